"""Inputs and results as facts and tables, under an engineer's names for them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rcbeam.core.engine.numbers import book_number, readable
from rcbeam.tools.framework import registry
from rcbeam.tools.parsing.problems import InputError, Refusal
from rcbeam.tools.parsing.readers import Json, as_text
from rcbeam.tools.parsing.reading import system_of
from rcbeam.tools.report.blocks import Block, Column, Fact, Facts, Heading, Remark, Row, Table
from rcbeam.tools.report.labels import choice_in_words, in_a_sentence, label
from rcbeam.tools.report.words import default_in, one_line

NO_BREAK = "\u00a0"
KEY_TO_PLACES = Remark(
    "Three values are for the left quarter, the middle half and the right quarter of the clear span."
)
_GIVEN_DIGITS = 6  # enough to make the same call again
_MOST_COLUMNS = 11  # that fit the page; a wider table is turned on its side
_MOST_TURNED_COLUMNS = 5
_NUMBERED_AS = {"spans": "Span", "supports": "Support", "layers": "Layer", "zones": "Zone", "loads": "Load"}


def amount(value: float, unit: str = "", *, given: bool = False) -> str:
    """A number with its unit: in full if it was given, and otherwise to the digits that it deserves."""
    number = readable(value, _GIVEN_DIGITS) if given else book_number(value)
    return f"{number.replace('-', '−')} {unit}".rstrip().replace(" ", NO_BREAK)


def value_in_words(name: str, value: Any, *, given: bool = False) -> str:
    """Any value of an answer's inputs or results."""
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case int() | float():
            return amount(value, given=given)
        case str():
            return choice_in_words(name, one_line(value))
        case {"callout": str(callout), "value": area, "unit": unit}:
            return f"{callout} ({amount(area, unit)})"
        case {"value": int() | float() as number, "unit": str(unit)}:
            return amount(number, unit, given=given)
        case dict():
            return ", ".join(_pair(key, each, given) for key, each in value.items())
        case list() if unit := _unit_of(value):
            return ", ".join(amount(each["value"], given=given) for each in value) + NO_BREAK + unit
        case list():
            texts = [value_in_words(name, each, given=given) or "none" for each in value]
            return ", ".join(f"({text})" for text in texts) if any(map(_is_an_item, value)) else ", ".join(texts)
    return one_line(as_text(value))


def _pair(name: str, value: Any, given: bool) -> str:
    return f"{in_a_sentence(label(one_line(name)).words)} {value_in_words(name, value, given=given)}"


def as_read(tool: str, written: Mapping[str, object], others: Mapping[str, object]) -> Json:
    """Some arguments of a tool with their units, as it reads them beside the `others`; or as written, if it cannot."""
    arguments = registry.load(tool).arguments.args
    system = system_of(arguments, {**others, **written})

    def read(name: str, value: object) -> object:
        if value is None or system is None or name not in arguments:
            return value
        reader = arguments[name].reader
        try:
            return reader.echo(reader.read(value, system, name), system)
        except (Refusal, InputError):
            return value

    return {name: read(name, value) for name, value in written.items()}


def size_in_words(values: Mapping[str, Any]) -> str:
    """Such as "12 × 24 in"; nothing where either is not known."""
    if not all(isinstance(values.get(name), dict) for name in ("bw", "h")):
        return ""
    bw, h = values["bw"], values["h"]
    return NO_BREAK.join([amount(bw["value"]), "×", amount(h["value"], h["unit"])])


def default_facts(assumptions: Sequence[str]) -> list[Fact]:
    """Those of the assumptions that only state a default."""
    defaults = filter(None, map(default_in, assumptions))
    return [
        Fact(*label(name), value) for name, value in defaults if name != "code" or "(" in value
    ]  # see the title block


def blocks_of(values: Mapping[str, Any], tool: str = "", *, given: bool = False) -> Iterator[Block]:
    """First the single values; then a table for each list of items."""
    tables = {name: rows for name, rows in values.items() if isinstance(rows, list) and any(map(_is_an_item, rows))}
    singles = [
        Fact(*label(name, tool), value_in_words(name, value, given=given) or "none")
        for name, value in values.items()
        if name not in tables and value != []
    ]
    if singles:
        yield Facts(singles)
    for name, rows in tables.items():
        yield Heading(label(name).words, level=2)
        yield from tables_of(name, rows, given=given)


def tables_of(name: str, items: Sequence[Json], *, given: bool = False) -> Iterator[Table]:
    """One table, with its units in the header; or several, where it is too wide."""
    keys = list(dict.fromkeys(key for item in sorted(items, key=len, reverse=True) for key in item))
    columns = []
    cells = []
    if (counted := _NUMBERED_AS.get(name)) and counted.lower() not in keys:
        columns.append(Column(counted))
        cells.append([str(number) for number in range(1, len(items) + 1)])
    for key in keys:
        values = [item.get(key) for item in items]
        present = [value for value in values if value is not None]
        if unit := _unit_of(present):
            values = [value and value["value"] for value in values]
        is_amount = bool(unit) or all(type(value) is float for value in present)
        words = key.capitalize() if key in ("span", "support") else label(key, name).words
        symbol = "" if key in ("span", "support") else label(key, name).symbol
        columns.append(Column(words, symbol, unit, is_amount))
        cells.append([value_in_words(key, value, given=given) for value in values])
    if len(columns) <= _MOST_COLUMNS:
        yield Table(columns, [Row(row) for row in zip(*cells, strict=True)])
    else:
        yield from _turned(columns, cells)


def _turned(columns: Sequence[Column], cells: Sequence[Sequence[str]]) -> Iterator[Table]:
    """A row for each column but the first, which names the items."""
    names = [f"{columns[0].words} {each}" if each.isdecimal() else each.capitalize() for each in cells[0]]
    for start in range(0, len(names), _MOST_TURNED_COLUMNS):
        some = slice(start, start + _MOST_TURNED_COLUMNS)
        rows = [
            Row([column.words + (f" ({column.unit})" if column.unit else ""), *values[some]])
            for column, values in zip(columns[1:], cells[1:], strict=True)
        ]
        yield Table([Column(""), *(Column(name, is_amount=True) for name in names[some])], rows)


def _is_an_item(value: object) -> bool:
    return isinstance(value, dict) and "value" not in value


def _unit_of(values: Sequence[Any]) -> str:
    """The unit, if they are all bare quantities of the same one."""
    if not all(isinstance(value, dict) and value.keys() == {"value", "unit"} for value in values):
        return ""
    units = {value["unit"] for value in values}
    return str(units.pop()) if len(units) == 1 else ""
