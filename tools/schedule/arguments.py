"""What `check_schedule` takes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Literal, Self

from rcbeam.core.editions import Edition
from rcbeam.core.engine.kinds import System
from rcbeam.tools.framework.common import DETAIL, DETAIL_HELP, UNITS, Detail
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.placeholders import is_omitted
from rcbeam.tools.parsing.problems import Problem, Refusal, quoted
from rcbeam.tools.parsing.readers import AnyObject, Choice, Code, Count, Flag, Json, ListOf, Reader, Text, decoded
from rcbeam.tools.schedule import table as t

_PATH = Text(1000)
_LONGEST_ECHO = 1500


class Beams(Reader):
    """Each is read later, so that a bad one spoils no other."""

    needs_units = False
    written = Sequence[Mapping[str, object]] | str

    def read(self, given: object, system: System, name: str) -> Sequence[object]:
        if not isinstance(beams := decoded(given), list | tuple):
            raise Refusal('must be a list of objects, such as [{"mark": "B1", "spans": [20]}].')
        return beams

    def schema(self) -> Json:
        return {"type": "array", "items": {"type": "object"}}

    def echo(self, value: Sequence[object], system: System) -> str:
        return f"a list of {len(value):,}"


class CsvText(Text):
    def echo(self, value: str, system: System) -> str:
        return f"{len(value):,} characters"


class CommonArguments(AnyObject):
    def echo(self, value: Json, system: System) -> str:
        return t.clipped(t.text_of(value), _LONGEST_ECHO)


class CaseNames(Text):
    """An item of a list. A name such as 1.2D+1.6L must not be split at its sign."""

    def split(self, text: str) -> list[str]:
        return re.split(r" *; *|, +", text.strip())


class BySection(CommonArguments):
    written = Mapping[str, Mapping[str, object]] | str

    def read(self, given: object, system: System, name: str) -> Json:
        sections = super().read(given, system, name)
        if not all(isinstance(decoded(arguments), Mapping) for arguments in sections.values()):
            raise Refusal('must give an object of arguments for each name, such as {"B1": {"bw": 300, "h": 600}}.')
        return {section: AnyObject().read(arguments, system, name) for section, arguments in sections.items()}


class Input(Call):
    units: System | None = argument(UNITS, "Required here, in common or per row")
    code: Edition | None = argument(Code(), help="The edition")
    beams: Sequence[object] | None = argument(Beams(), "Rows: mark and arguments")
    csv: str | None = argument(CsvText(t.LARGEST_FILE), "Or CSV text; headings such as Span (m)")
    input_path: str | None = argument(
        _PATH, "Or a CSV or XLSX file in the server's folder", help="Or a CSV or XLSX file", written=str | Path
    )
    sheet: str | None = argument(Text(), help="The worksheet to read")
    mode: Literal["check", "design"] = argument(
        Choice(("check", "design")), help="Check the rows' steel, or design it", default="check"
    )
    common: Json | None = argument(
        CommonArguments(), "Arguments for all rows: fc, fy, frame", help="Arguments for rows without their own"
    )
    sections: dict[str, Json] | None = argument(BySection(), "Exports: arguments by section name")
    combinations: list[str] | None = argument(
        ListOf(CaseNames(), 300, least=0), "Exports: names or * patterns; default all"
    )
    gravity_combination: str | None = argument(Text(), "Seismic exports need it: its face shears are Vg")
    group: bool = argument(Flag(), "Group like frame beams into types", default=False)
    ignore_columns: list[str] | None = argument(
        ListOf(Text(100), 100, least=0), help="Headings of columns that are not to be read"
    )
    ignore_notes: list[str] | None = argument(
        ListOf(Text(100), 1000, least=0),
        "Rows, by number, whose notes and remarks have no bearing",
        written=Sequence[str | int] | str | int,
    )
    offset: int = argument(Count(0, t.MOST_ROWS), "Rows to skip", default=0)
    max_rows: int = argument(Count(0, t.MOST_ROWS), "Per page", default=50)
    output_path: str | None = argument(_PATH, "Write all results to this .csv or .xlsx", written=str | Path)
    overwrite: bool = argument(Flag(), help="Replace the file if it exists", default=False)
    detail: Detail | None = argument(DETAIL, help=DETAIL_HELP)

    @classmethod
    def read(cls, written: Mapping[str, object], system: System | None = None, path: str = "") -> Self:
        """Beside another source, [{}] is a host's placeholder. Alone, it is a row that takes everything from common."""
        written = {name: str(value) if isinstance(value, Path) else value for name, value in written.items()}
        beams = written.get("beams")
        if isinstance(beams, list) and all(is_omitted(written.get(name)) for name in ("beams", "csv", "input_path")):
            written["beams"] = [{"mark": f"row {number}"} for number in range(1, len(beams) + 1)]
        return super().read(written, system, path)

    def in_common(self, name: str) -> object:
        """None where it is missing or unreadable; the rest of `common` is read with the rows."""
        try:
            return self.args[name].reader.read((self.common or {}).get(name), "US", name)
        except Refusal:
            return None

    @property
    def source(self) -> str:
        return next(filter(self.has, ("beams", "csv", "input_path")))


@Input.rule()
def there_is_one_source(given: Input) -> Iterator[Problem]:
    yield from given.needs_one("beams", "csv", "input_path")
    yield from given.only_one("beams", "csv", "input_path")
    yield from given.only_one("csv", "input_path")
    yield from given.needs("sheet", "input_path")


@Input.rule()
def output_has_a_format(given: Input) -> Iterator[Problem]:
    if given.overwrite:
        yield from given.needs("overwrite", "output_path")
    if given.output_path is not None and not given.output_path.lower().endswith((".csv", ".xlsx")):
        yield given.problem("output_path", f"= {quoted(given.output_path)} must end in .csv or .xlsx.")


@Input.rule()
def common_agrees(given: Input) -> Iterator[Problem]:
    for name in ("units", "code"):
        if given.has(name) and given.in_common(name) not in (None, given.value_of(name)):
            yield given.conflict(name, f"is not common.{name}. Give it once.")
