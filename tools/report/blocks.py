"""What a sheet is made of, as plain data that each format lays out in its own way."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

from rcbeam.core.records import record


@record
class Heading:
    text: str
    level: int = 1


@record
class Remark:
    """A line in small type, such as the key to a table."""

    text: str


@record
class Notes:
    items: Sequence[str]


@record
class Fact:
    words: str
    symbol: str  # as formulas spell it; empty where there is none
    value: str


@record
class Facts:
    items: Sequence[Fact]


@record
class Column:
    words: str
    symbol: str = ""
    unit: str = ""
    is_amount: bool = False  # so it is set to the right, and never wraps
    stretches: bool = False  # over the width that the others leave


@record
class Row:
    """`note` runs under the cells."""

    cells: Sequence[str]
    note: str = ""
    fails: bool = False


@record
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]

    def without_empty_columns(self) -> "Table":
        used = [any(row.cells[number] for row in self.rows) for number in range(len(self.columns))]
        rows = [replace(row, cells=list(compress(row.cells, used))) for row in self.rows]
        return Table(list(compress(self.columns, used)), rows)


@record
class Ratio:
    words: str
    detail: str  # where it is, and of what amounts
    share: float  # of its bar, whose tick at four fifths stands for a ratio of 1
    text: str
    fails: bool


@record
class Ratios:
    items: Sequence[Ratio]


@record
class Picture:
    svg: str
    caption: str
    width: float  # in the SVG's pixels


Block = Heading | Remark | Notes | Facts | Table | Ratios | Picture
