"""From a call to its document: runs the tool that it names, and sets out the answer in the format that it asks for."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, cast

from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.results import Caution
from rcbeam.tools.drawing.fonts import missing_letters
from rcbeam.tools.drawing.pictures import drawing_svg, figures_of, png_of
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.problems import InputError
from rcbeam.tools.report.arguments import OF_A_PAGE, PICTURES, TITLE_BLOCK, Input
from rcbeam.tools.report.contents import body_of
from rcbeam.tools.report.document import Body, Document, TitleBlock, document_of
from rcbeam.tools.report.markdown import as_markdown
from rcbeam.tools.report.pdf import as_pdf
from rcbeam.tools.report.questions import at_the_limit, comparison_body
from rcbeam.tools.report.schedule import schedule_body
from rcbeam.tools.report.words import one_line


class Report(NamedTuple):
    answer: Answer
    data: bytes
    cautions: list[Caution]


def report(given: Input, context: Context) -> Report:
    answer = _answer(given, context)
    context.stop_if_cancelled()
    format = given.chosen_format()
    if format in PICTURES:
        return Report(answer, _picture(given, answer, context), [])
    words = TitleBlock(**{name: one_line(given.value_of(name)) for name in TITLE_BLOCK})
    document = document_of(answer, words, _body(given, answer, context))
    if format == "markdown":
        return Report(answer, as_markdown(document), [])
    if format == "html":
        from rcbeam.tools.report.page import as_html  # Jinja is slow to load

        return Report(answer, as_html(document), [])
    return Report(answer, as_pdf(document, context.stop_if_cancelled), list(_missing_glyphs(words, document)))


def _answer(given: Input, context: Context) -> Answer:
    """Every tool is reached through the registry, with the caller's context, so that its files stay confined."""
    inner = given.inner
    if given.tool == "check_schedule":
        inner = inner.varied(**dict.fromkeys(OF_A_PAGE))
    elif "detail" in inner.args and not inner.has("detail"):
        inner = inner.varied(detail="steps")
    if given.tool in registry.CALCULATIONS:
        return cast(Answer, given.calculation.solve(inner, context=context))
    return cast(Answer, registry.load(given.tool).function(inner, replace(context, paged=False)))


def _body(given: Input, answer: Answer, context: Context) -> Body:
    full = given.length == "full"
    if given.tool == "check_schedule":
        return schedule_body(answer, full=full)
    if given.tool == "compare_options":
        return comparison_body(answer, given.inner.value_of("arguments"))
    if given.tool == "find_limit":
        answer = at_the_limit(answer)
    is_drawn = given.chosen_format() != "markdown" and given.inner.value_of("drawing") is not False
    return body_of(answer, figures_of(answer, context) if is_drawn else [], full=full)


def _picture(given: Input, answer: Answer, context: Context) -> bytes:
    svg = drawing_svg(answer, context)
    context.stop_if_cancelled()
    if svg is None:
        raise InputError([given.nothing_to_draw(f"{answer.tool} found nothing to draw. {answer.summary}")])
    return png_of(svg, context) if given.chosen_format() == "png" else svg.encode()


def _missing_glyphs(words: TitleBlock, document: Document) -> Iterator[Caution]:
    """The user's words are in the title block; and, for a schedule, in its marks and headings too."""
    places = [name for name, text in vars(words).items() if missing_letters(text)]
    if not places and missing_letters(
        json.dumps([document.summary, document.body.blocks], default=vars, ensure_ascii=False)
    ):
        places = ["arguments"]
    if places:
        fault = f"No font on this machine has some characters of {', '.join(places)}, so the PDF shows boxes for them."
        mend = "Install a font for that script, or use the html format, which takes the reader's fonts."
        yield Caution(id="missing_glyphs", message=f"{fault} {mend}")
