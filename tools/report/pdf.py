"""A sheet as a PDF. The typst source never changes: everything else reaches it as data."""

import json
from collections.abc import Callable
from typing import Any

from rcbeam.tools.drawing.fonts import needs_machine_fonts
from rcbeam.tools.report.document import Document
from rcbeam.tools.report.fitting import fitted
from rcbeam.tools.report.markup import resource
from rcbeam.tools.report.math_layout import typeset_symbol
from rcbeam.tools.report.typeset_working import SetGroup, typeset_groups
from rcbeam.tools.report.working import Working


def as_pdf(document: Document, checkpoint: Callable[[], None]) -> bytes:
    """The PDF, within its pages if less working can bring that about.

    `checkpoint` is called between tries, since typesetting itself cannot be stopped.
    """
    import typst  # slow to load

    source = resource("sheet.typ").encode()

    above: float | None = None  # the pages that stand above the working

    def options(working: Working | None, skip: float | None = None) -> dict[str, Any]:
        checkpoint()
        data = json.dumps(_data(document, working) | {"skip": skip}, default=_fields, ensure_ascii=False)
        return {"sys_inputs": {"sheet": data}, "ignore_system_fonts": not needs_machine_fonts([data])}

    def places(working: Working) -> list[float]:
        """What stands above is the slowest to set and never changes, so after the first try it is left blank."""
        nonlocal above
        heading, *groups = json.loads(typst.query(source, "<place>", field="value", **options(working, above)))
        above = above or heading
        return list(groups)

    working, most_pages = document.body.working, document.body.most_pages
    if working and most_pages:
        working = fitted(working, most_pages, places)
    # Tags for screen readers would more than double its size; the web page serves those readers better.
    pdf = typst.compile(source, pdf_tags=False, **options(working))
    assert isinstance(pdf, bytes)
    return pdf


def _data(document: Document, working: Working | None) -> dict[str, object]:
    return {
        **{name: getattr(document, name) for name in ("title", "fields", "status", "verdict", "summary", "paper")},
        "blocks": document.body.blocks,
        "opening": working.opening if working else "",
        "groups": _groups(working) if working else [],
    }


def _groups(working: Working) -> list[SetGroup]:
    return list(typeset_groups(working.groups, working.worked, tight=not working.is_full, quoted=working.quoted))


def _fields(block: object) -> dict[str, object]:
    """A record as JSON, with its kind, and with its symbol typeset."""
    fields = vars(block) | {"kind": type(block).__name__}
    if symbol := fields.get("symbol"):
        fields["symbol"] = typeset_symbol(symbol)
    return fields
