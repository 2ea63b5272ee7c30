"""What `calculation_report` takes."""

from collections.abc import Iterator
from datetime import date
from pathlib import PurePath
from typing import Literal, NamedTuple

from rcbeam.core.engine.kinds import System
from rcbeam.tools.drawing import typesetter
from rcbeam.tools.framework.about_another_tool import AboutAnotherTool, ToolName
from rcbeam.tools.framework.registry import CALCULATIONS
from rcbeam.tools.parsing.argument import argument, differ
from rcbeam.tools.parsing.problems import Problem, quoted
from rcbeam.tools.parsing.readers import Choice, Flag, Text

Format = Literal["pdf", "html", "markdown", "png", "svg"]


class _FileType(NamedTuple):
    media_type: str
    suffixes: tuple[str, ...]


FILE_TYPES: dict[Format, _FileType] = {
    "pdf": _FileType("application/pdf", (".pdf",)),
    "html": _FileType("text/html", (".html", ".htm")),
    "markdown": _FileType("text/markdown", (".md", ".markdown", ".txt")),
    "png": _FileType("image/png", (".png",)),
    "svg": _FileType("image/svg+xml", (".svg",)),
}
PICTURES = ("png", "svg")
_TYPESET = ("pdf", "png")
TITLE_BLOCK = ("title", "project", "job", "revision", "author", "checked_by", "date")
OF_A_PAGE = ("offset", "max_rows", "output_path", "overwrite")  # a schedule's sheet has every row, and is the only file
_IN_THE_BLOCK = "For the title block"
_WITH_A_SHEET = (*CALCULATIONS, "find_limit", "compare_options", "check_schedule")


class _Date(Text):
    """Any text; or, from Python, a date."""

    def read(self, given: object, system: System, name: str) -> str:
        return super().read(str(given) if isinstance(given, date) else given, system, name)


class Input(AboutAnotherTool):
    format: Format | None = argument(
        Choice(tuple(FILE_TYPES), {"md": "markdown"}), "Default: by output_path, else pdf; png, svg: the drawing alone"
    )
    length: Literal["brief", "full"] = argument(
        Choice(("brief", "full")),
        "Default brief: all checks, governing working",
        help="`brief` gives every check's result and the governing working once; `full` gives every step",
        default="brief",
        stated=False,
    )
    title: str | None = argument(Text(), help="For the sheet's heading")
    project: str | None = argument(Text(), help=_IN_THE_BLOCK)
    job: str | None = argument(Text(), help="The job's number, for the title block")
    revision: str | None = argument(Text(), help=_IN_THE_BLOCK)
    author: str | None = argument(Text(), help=_IN_THE_BLOCK)
    checked_by: str | None = argument(Text(), help=_IN_THE_BLOCK)
    date: str | None = argument(_Date(), help="For the title block, as it is to be printed. No clock is read")
    output_path: str | None = argument(
        Text(4096),
        "File to write in the server's folder; else it is attached",
        help="File to write; else the document is attached",
    )
    overwrite: bool = argument(Flag(), help="Replace that file if it exists", default=False, stated=False)

    differs = (differ("tool", reader=ToolName(_WITH_A_SHEET), about="Any tool but review_calculation"),)

    def chosen_format(self) -> Format:
        return self.format or self.format_of_path() or "pdf"

    def format_of_path(self) -> Format | None:
        suffix = PurePath(self.output_path or "").suffix.lower()
        return next((format for format, kind in FILE_TYPES.items() if suffix in kind.suffixes), None)

    def nothing_to_draw(self, why: str) -> Problem:
        mend = "Use pdf, html or markdown for the calculation sheet."
        return self.problem("format", f'= "{self.chosen_format()}" is the drawing alone, and {why} {mend}')


@Input.rule()
def path_suits_the_format(given: Input) -> Iterator[Problem]:
    if given.output_path is not None and given.format_of_path() != (format := given.chosen_format()):
        mend = f"End it in {FILE_TYPES[format].suffixes[0]}, or change format."
        yield given.problem("output_path", f"= {quoted(given.output_path)} is no name for a {format} file. {mend}")


@Input.rule()
def picture_can_be_drawn(given: Input) -> Iterator[Problem]:
    if given.chosen_format() not in PICTURES:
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
