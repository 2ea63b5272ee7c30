"""A sheet as one web page."""

from functools import cache

from jinja2 import Environment, StrictUndefined, Template

from rcbeam.tools.report.document import Document
from rcbeam.tools.report.markup import group_html, resource, symbol_html, working_style
from rcbeam.tools.report.typeset_working import typeset_groups


def as_html(document: Document) -> bytes:
    working = document.body.working
    groups = list(typeset_groups(working.groups, working.worked)) if working else []
    style = resource("sheet.css") + working_style()
    return _template().render(sheet=document, working=working, groups=groups, style=style).encode()


@cache
def _template() -> Template:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True
    )
    environment.filters |= {"symbol": symbol_html, "worked": group_html, "kind": lambda block: type(block).__name__}
    return environment.from_string(resource("sheet.html.jinja"))
