"""The tool that gives another tool's answer as a calculation sheet or a drawing."""

import unicodedata
from collections.abc import Iterator
from pathlib import PurePath
from typing import Literal, NamedTuple

from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer, Attachment
from rcbeam.tools.answers.results import worst_of_each_kind
from rcbeam.tools.drawing import typesetter
from rcbeam.tools.framework.about_another_tool import AboutAnotherTool
from rcbeam.tools.framework.files import writable_path, write_atomically
from rcbeam.tools.framework.tool import Context, tool
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.problems import InputError, Problem, quoted
from rcbeam.tools.parsing.readers import Choice, Flag, Text

Format = Literal["pdf", "html", "markdown", "png", "svg"]


class _FileType(NamedTuple):
    media_type: str
    suffixes: tuple[str, ...]


_FILE_TYPES: dict[Format, _FileType] = {
    "pdf": _FileType("application/pdf", (".pdf",)),
    "html": _FileType("text/html", (".html", ".htm")),
    "markdown": _FileType("text/markdown", (".md", ".markdown", ".txt")),
    "png": _FileType("image/png", (".png",)),
    "svg": _FileType("image/svg+xml", (".svg",)),
}
_PICTURES = ("png", "svg")
_TYPESET = ("pdf", "png")
_LARGEST_RESULT = 1_000_000  # in bytes: some hosts refuse more
_LONGEST_LIST = 30  # that the answer repeats from its sheet
_SCRIPTS_IN_PDF = ("LATIN", "GREEK", "CYRILLIC", "HEBREW")


class Input(AboutAnotherTool):
    format: Format | None = argument(
        Choice(tuple(_FILE_TYPES), {"md": "markdown"}), "Default: by output_path, else pdf; png, svg: the drawing alone"
    )
    title: str | None = argument(Text(), help="For the sheet's heading")
    project: str | None = argument(Text(), help="For the sheet's heading")
    author: str | None = argument(Text(), help="For the sheet's heading")
    output_path: str | None = argument(
        Text(4096),
        "File to write in the server's folder; else it is attached",
        help="File to write; else the document is attached",
    )
    overwrite: bool = argument(Flag(), "Replace that file if it exists", default=False, stated=False)

    def chosen_format(self) -> Format:
        return self.format or self.format_of_path() or "pdf"

    def format_of_path(self) -> Format | None:
        suffix = PurePath(self.output_path or "").suffix.lower()
        return next((format for format, kind in _FILE_TYPES.items() if suffix in kind.suffixes), None)

    def nothing_to_draw(self, why: str) -> Problem:
        mend = "Use pdf, html or markdown for the calculation sheet."
        return self.problem("format", f'= "{self.chosen_format()}" is the drawing alone, and {why} {mend}')


@Input.rule()
def path_suits_the_format(given: Input) -> Iterator[Problem]:
    if given.output_path is not None and given.format_of_path() != (format := given.chosen_format()):
        mend = f"End it in {_FILE_TYPES[format].suffixes[0]}, or change format."
        yield given.problem("output_path", f"= {quoted(given.output_path)} is no name for a {format} file. {mend}")


@Input.rule()
def picture_can_be_drawn(given: Input) -> Iterator[Problem]:
    if given.chosen_format() not in _PICTURES:
        return
    if "drawing" not in given.inner.args:
        yield given.nothing_to_draw(f"{given.tool} has none.")
    elif given.inner.drawing is False:
        yield given.nothing_to_draw("arguments.drawing is false.")


@Input.rule()
def format_can_be_made(given: Input) -> Iterator[Problem]:
    if (format := given.chosen_format()) in _TYPESET and not typesetter.is_installed():
        mend = "Use html, which a browser can print to PDF, or svg for the drawing alone."
        yield given.problem("format", f"cannot be {format} here: {typesetter.MISSING}. {mend}")


class Results(r.Model):
    format: Format
    size: int = r.always("In bytes")
    attachment: str | None = r.about("The name of the attached document")
    path: str | None = r.about("Where the document was written")


class CalculationReportResult(Answer):
    results: Results


@tool(
    Input,
    CalculationReportResult,
    question="Can I have that as a calculation sheet or a drawing?",
    example={
        "tool": "flexural_capacity",
        "arguments": {"units": "US", "bw": 12, "h": 20, "As": "3#9", "fc": 4000, "fy": 60000, "Mu": 180},
        "format": "pdf",
        "title": "Beam B1",
    },
    writes_files=True,
)
def calculation_report(given: Input, context: Context) -> CalculationReportResult:
    """A calculation sheet to file or print, for any section, span or whole-beam tool: verdict, inputs, drawing,
    checks and typeset steps with their clauses. It runs that tool, and takes its status."""
    format = given.chosen_format()
    path = None
    if given.output_path is not None:
        path = writable_path("output_path", given.output_path, context, given.overwrite)
    inner = given.inner if given.inner.has("detail") else given.inner.varied(detail="steps")
    answer = given.calculation.solve(inner, context=context)
    context.stop_if_cancelled()
    data = _document(given, answer, context, drawn=inner.drawing is not False)

    name = f"{answer.tool}{_FILE_TYPES[format].suffixes[0]}"
    document = Attachment(name, _FILE_TYPES[format].media_type, data)
    what = "drawing" if format in _PICTURES else "calculation sheet"
    where = f"was written to {given.output_path}." if path else f"is attached as {name}.{_how_to_get_a_file(context)}"
    checks = answer.checks if len(answer.checks) <= _LONGEST_LIST else worst_of_each_kind(answer.checks)
    report = CalculationReportResult(
        tool="calculation_report",
        code=answer.code,
        units=answer.units,
        status=answer.status,
        summary=f"{answer.summary} The {what} {where}",
        inputs=given.echo() | {"arguments": {name: _brief(value) for name, value in answer.inputs.items()}},
        results=Results(format=format, size=len(data), attachment=None if path else name, path=given.output_path),
        checks=checks,
        assumptions=answer.assumptions,
        warnings=[*answer.warnings, *_warnings(given, checks_left_out=len(answer.checks) - len(checks))],
        not_checked=answer.not_checked,
        steps=[],
    )
    attachments = answer.attachments if path else [document, *answer.attachments]
    report._attachments = tuple(dict.fromkeys(attachments))  # a png report is also the drawing
    if path:
        context.stop_if_cancelled()
        write_atomically("output_path", path, data, given.overwrite)
    elif context.confined:
        _refuse_if_too_big(given, report, context)
    return report


def _document(given: Input, answer: Answer, context: Context, *, drawn: bool) -> bytes:
    # Imported here, since listing the tools does without them.
    from rcbeam.tools.drawing.pictures import drawing_pages, drawing_svg, png_of
    from rcbeam.tools.report import formats
    from rcbeam.tools.report.contents import Heading

    format = given.chosen_format()
    heading = Heading(given.title, given.project, given.author)
    if format == "markdown":
        return formats.as_markdown(answer, heading)
    if format not in _PICTURES:
        drawings = drawing_pages(answer, context) if drawn else []
        context.stop_if_cancelled()  # typesetting cannot be stopped
        write = formats.as_pdf if format == "pdf" else formats.as_html
        return write(answer, heading, drawings)
    svg = drawing_svg(answer, context)
    context.stop_if_cancelled()
    if svg is None:
        raise InputError([given.nothing_to_draw(f"{answer.tool} found nothing to draw. {answer.summary}")])
    return png_of(svg, context) if format == "png" else svg.encode()


def _how_to_get_a_file(context: Context) -> str:
    """Several hosts drop an attachment without a word."""
    if not context.confined:
        return ""
    if context.folder:
        return " If the user cannot open it, call again with output_path to save it in the server's folder."
    return (
        " If the user cannot open it, they must add --files DIR after serve in the host's settings for rcbeam;"
        " then output_path saves it in that folder."
    )


def _brief(echo: object) -> object:
    return f"{len(echo)} items" if isinstance(echo, list) and len(echo) > _LONGEST_LIST else echo


def _warnings(given: Input, checks_left_out: int) -> Iterator[r.Caution]:
    if checks_left_out:
        message = f"The worst check of each kind is listed here. The calculation sheet has {checks_left_out} more."
        yield r.Caution(id="checks_left_out", message=message)
    format = given.chosen_format()
    words = [name for name in ("title", "project", "author") if given.has(name)]
    unused = list(words) if format in _PICTURES else []
    if given.overwrite and not given.has("output_path"):
        unused.append("overwrite")
    if unused:
        yield r.Caution(id="unused", message=f"No effect on this report: {', '.join(unused)}.")
    if format == "pdf" and (foreign := [name for name in words if not all(map(_in_pdf_fonts, given.values[name]))]):
        message = f"The PDF's fonts may lack some characters of {', '.join(foreign)}. The html format shows them all."
        yield r.Caution(id="missing_glyphs", message=message)


def _in_pdf_fonts(character: str) -> bool:
    is_common_sign = character < "\u0370" or "\u2000" <= character < "\u2300"
    return is_common_sign or unicodedata.name(character, "").startswith(_SCRIPTS_IN_PDF)


def _refuse_if_too_big(given: Input, report: Answer, context: Context) -> None:
    """Base64, or the escapes of JSON, add up to a third; and the answer itself goes twice."""
    size = sum(len(each.data) for each in report.attachments) * 4 // 3 + 2 * len(report.model_dump_json())
    if size > _LARGEST_RESULT:
        folder = "" if context.folder else " (the server must be started with --files DIR)"
        why = f"the result would be {size / 1e6:.1f} MB, and hosts refuse more than 1 MB"
        mend = f'Give it{folder}; or put detail: "summary" in arguments, for a sheet without the steps.'
        raise InputError([given.problem("output_path", f"is missing: {why}. {mend}")])
