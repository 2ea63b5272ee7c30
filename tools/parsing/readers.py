"""One reader for each sort of argument: it reads a value, publishes its schema, and echoes what it understood."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import field
from types import GenericAlias
from typing import Any, ClassVar

from rcbeam.core.editions import EDITIONS, Edition
from rcbeam.core.engine.kinds import RATIO, Kind, System
from rcbeam.core.engine.numbers import named, readable, six_digits
from rcbeam.core.records import record
from rcbeam.tools.parsing.codes import read_edition
from rcbeam.tools.parsing.placeholders import without_omitted
from rcbeam.tools.parsing.problems import InputError, Problem, Refusal, nearest, quoted
from rcbeam.tools.parsing.quantities import read_quantity, read_with_unit
from rcbeam.tools.parsing.units import Unit, output_unit, units_of

Json = dict[str, Any]
Range = tuple[float, float]
Quantified = float | str | Mapping[str, object]  # 12, "12 in" or {"value": 12, "unit": "in"}
NUMBER_OR_TEXT: Json = {"anyOf": [{"type": "number"}, {"type": "string"}]}
_NEGLIGIBLE = 1e-9  # what a spreadsheet leaves of a zero
# ASTM A615's, past and present, and other countries' in MPa. No other is guessed at: 250, 270 and 300 are strand's too.
_GRADES = {
    **{f"grade{ksi}": f"{ksi} ksi" for ksi in (40, 50, 60, 75, 80, 100)},
    **{f"grade{MPa}": f"{MPa} MPa" for MPa in (275, 280, 350, 400, 415, 420, 460, 500, 520, 550, 690)},
}


def quantity_json(value: float, kind: Kind, system: System) -> Json | float:
    scale, unit = kind.by_system[system]
    shown = six_digits(value / scale)
    return shown if kind is RATIO else {"value": shown, "unit": unit}


def as_text(echo: object) -> str:
    """An echoed argument or a result, as a sentence has it."""
    match echo:
        case str():
            return echo
        case bool():
            return str(echo).lower()
        case int() | float():
            return readable(echo, 6)
        case {"callout": str(callout), "value": _}:
            return callout
        case {"value": int() | float() as value, "unit": str(unit)}:
            return f"{readable(value, 6)} {unit}"
        case dict():
            return ", ".join(f"{name} {as_text(value)}" for name, value in echo.items())
        case list():
            return "; ".join(map(as_text, echo))
    return str(echo)


def decoded(given: object) -> object:
    """Some hosts send a list or an object as its JSON text."""
    if isinstance(given, str) and given.lstrip()[:1] in ("[", "{"):
        try:
            return json.loads(given)
        except (ValueError, RecursionError):
            raise Refusal("is not valid JSON. Check its brackets and double quotes.") from None
    return given


class Reader:
    needs_units: ClassVar[bool] = True
    is_quantity: ClassVar[bool] = False  # its value carries a symbol into the formulas
    written: ClassVar[Any] = str  # the type that a Python caller writes

    def read(self, given: object, system: System, name: str) -> Any:
        """Raises `Refusal`; or `InputError`, for problems inside the value."""
        raise NotImplementedError

    def implied(self, given: object) -> dict[str, object]:
        """Other arguments that the value settles, as "4L-10@200" settles `legs`."""
        return {}

    def split(self, text: str) -> list[str]:
        """Several values written as one text."""
        if re.fullmatch(r"\s*\d+,\d+\s*", text):
            raise Refusal("is ambiguous: its comma could part two values or mark decimals. Write 6+7 for two, or 6.7.")
        return re.split(r";|, |\+" if re.search(r";|, |\+|^[^,]*,[^,]*$", text) else ",", text)

    def schema(self) -> Json:
        return {"type": "string"}

    def written_type(self) -> Any:
        return self.written

    def unit_note(self) -> str:
        return ""

    def echo(self, value: Any, system: System) -> Any:
        return value

    def bare(self, value: Any, system: System) -> Any:
        """The shortest form that reads back as the same value."""
        return self.echo(value, system)


@record
class Measure(Reader):
    """A quantity. Its plausible range, in output units, is what catches a wrong unit."""

    is_quantity = True
    written = Quantified
    kind: Kind
    what: str
    us: Range
    si: Range | None = None
    zero: bool = False  # allowed beside the range
    signed: bool = False  # the range is that of its magnitude

    def range(self, system: System) -> Range:
        return self.si if system == "SI" and self.si else self.us

    def _holds(self, value: float, system: System) -> bool:
        low, high = self.range(system)
        if self.signed:
            value = abs(value)
        return low - abs(low) * 1e-9 <= value <= high * (1 + 1e-9) or (self.zero and value == 0)

    def read(self, given: object, system: System, name: str) -> float:
        if type(given) in (int, float) and abs(given) > _NEGLIGIBLE and self._holds(given, system):  # type: ignore[arg-type]
            return named(name, self.kind.internal(given, system))  # type: ignore[arg-type]
        value, unit = read_with_unit(decoded(given), self.kind, system, lambda value: self._holds(value, system))
        value = 0.0 if abs(value) < _NEGLIGIBLE else float(f"{value:.12g}")  # so that "1 ft" is exactly 12 in
        if not self._holds(value, system):
            raise Refusal(self._implausible(value, unit, system))
        return named(name, self.kind.internal(value, system))

    def _implausible(self, value: float, unit: Unit, system: System) -> str:
        own = output_unit(self.kind, system)
        low, high = self.range(system)
        number = value * own.size / unit.size
        others = [other for other in units_of(self.kind.name) if self._holds(number * other.size / own.size, system)]
        others.sort(key=lambda other: other.system != system)
        hint = " or ".join(f'"{number:g} {other.name}"' for other in others[:2] if value > 0)
        amount = f"{readable(value) if abs(value) < 1e15 else f'{value:g}'} {own.name}".rstrip()
        expected = f"expected {readable(low)} to {readable(high)} {own.name}".rstrip()
        return f"is not {self.what}: it reads as {amount}, {expected}." + (f" Did you mean {hint}?" if hint else "")

    def schema(self) -> Json:
        return {"type": "number"} if self.kind is RATIO else NUMBER_OR_TEXT

    def unit_note(self) -> str:
        return "" if self.kind is RATIO else "|".join(self.kind.unit)

    def echo(self, value: float, system: System) -> Any:
        return quantity_json(value, self.kind, system)

    def bare(self, value: float, system: System) -> Any:
        number = float(f"{self.kind.shown(value, system):.12g}")
        return int(number) if number.is_integer() else number


class Percentage(Measure):
    """A number of hundredths, with or without its sign."""

    def read(self, given: object, system: System, name: str) -> float:
        return super().read(given.strip().removesuffix("%") if isinstance(given, str) else given, system, name)

    def _implausible(self, value: float, unit: Unit, system: System) -> str:
        hint = f" Did you mean {100 * value:g}?" if self._holds(100 * value, system) else ""
        return super()._implausible(value, unit, system).partition(" Did you mean")[0] + hint


class YieldStrength(Measure):
    """A stress, or the name of a grade of bar, such as "Grade 60"."""

    def read(self, given: object, system: System, name: str) -> float:
        return super().read(_GRADES.get(_word(given), given) if isinstance(given, str) else given, system, name)


@record
class Count(Reader):
    needs_units = False
    written = int
    low: int
    high: int

    def read(self, given: object, system: System, name: str) -> int:
        value = read_quantity(given, RATIO, system)
        if not value.is_integer() or not self.low <= value <= self.high:
            raise Refusal(f"must be a whole number from {self.low} to {self.high}.")
        return int(value)

    def schema(self) -> Json:
        return {"type": "integer"}


def _word(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.lower())


@record
class Choice(Reader):
    """One of a few words, in any letter case.

    `also` maps other spellings to them, and `unclear` maps words that could mean several of them to the mend.
    """

    needs_units = False
    options: Sequence[str]
    also: Mapping[str, str] = field(default_factory=dict)
    unclear: Mapping[str, str] = field(default_factory=dict)

    def read(self, given: object, system: System, name: str) -> str:
        if isinstance(given, str) and given in self.options:
            return given
        word = _word(str(given)) if isinstance(given, str | bool) else ""
        for spelling, option in (*zip(self.options, self.options, strict=True), *self.also.items()):
            if _word(spelling) == word:
                return option
        if word in self.unclear:
            raise Refusal(f"does not say which kind. {self.unclear[word]}")
        guess = nearest(word, self.options)
        raise Refusal(f"is not one of {', '.join(self.options)}." + (f' Did you mean "{guess}"?' if guess else ""))

    def schema(self) -> Json:
        return {"type": "string", "enum": list(self.options)}


class Flag(Reader):
    needs_units = False
    written = bool

    def read(self, given: object, system: System, name: str) -> bool:
        word = str(given).strip().lower() if isinstance(given, str | bool) else ""
        if word not in ("true", "false", "yes", "no"):
            raise Refusal("must be true or false.")
        return word in ("true", "yes")

    def schema(self) -> Json:
        return {"type": "boolean"}


@record
class Text(Reader):
    needs_units = False
    longest: int = 200

    def read(self, given: object, system: System, name: str) -> str:
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            raise Refusal("must be text.")
        text = given if isinstance(given, str) else quoted(given)
        if len(text) > self.longest:
            raise Refusal(f"is too long: the limit is {self.longest:,} characters.")
        return text.encode(errors="replace").decode()


class Code(Reader):
    needs_units = False

    def read(self, given: object, system: System, name: str) -> Edition:
        return read_edition(given)

    def schema(self) -> Json:
        return {"type": "string", "enum": list(EDITIONS)}

    def echo(self, value: Edition, system: System) -> str:
        return value.name


@record
class WordOrNumber(Reader):
    is_quantity = True
    written = float | str
    word: str
    number: Measure

    def read(self, given: object, system: System, name: str) -> str | float:
        if isinstance(given, str) and _word(given) == _word(self.word):
            return self.word
        try:
            return self.number.read(given, system, name)
        except Refusal as refusal:
            raise Refusal(f'{refusal} It may also be "{self.word}".') from None

    def unit_note(self) -> str:
        return self.number.unit_note()

    def echo(self, value: str | float, system: System) -> Any:
        return value if isinstance(value, str) else self.number.echo(value, system)

    def bare(self, value: str | float, system: System) -> Any:
        return value if isinstance(value, str) else self.number.bare(value, system)

    def schema(self) -> Json:
        return NUMBER_OR_TEXT


@record
class ListOf(Reader):
    """A list. Plain values may also come as one text, such as "20, 24" or "#6 #8"."""

    item: Reader
    most: int
    least: int = 1

    def read(self, given: object, system: System, name: str) -> list[Any]:
        items = self.items(decoded(given))
        if not self.least <= len(items) <= self.most:
            excess = f" {name}[{self.most}] is the first too many." if len(items) > self.most else ""
            count = "1 item" if len(items) == 1 else f"{len(items)} items"
            raise Refusal(f"has {count}. Give from {self.least} to {self.most}.{excess}")
        values = []
        problems = []
        for index, item in enumerate(items):
            try:
                symbol = f"{name.rpartition('.')[2]}_{index + 1}"  # a formula has no use for the path to it
                values.append(read_named(self.item, item, system, f"{name}[{index}]", symbol))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return values

    def items(self, given: object) -> Sequence[object]:
        """As they were written."""
        if isinstance(given, list | tuple):
            return given
        if not isinstance(given, str) or self.item.schema().get("type") == "object":
            return [given]
        return self.item.split(given)

    def schema(self) -> Json:
        return {"type": "array", "items": self.item.schema()}

    def written_type(self) -> Any:
        return GenericAlias(Sequence, self.item.written_type()) | str

    def unit_note(self) -> str:
        return self.item.unit_note()

    def echo(self, value: list[Any], system: System) -> list[Any]:
        return [self.item.echo(item, system) for item in value]

    def bare(self, value: list[Any], system: System) -> list[Any]:
        return [self.item.bare(item, system) for item in value]


@record
class OneOrEach(Reader):
    """One value for all of some places, or a list with one for each. In text, semicolons part the list."""

    is_quantity = True
    each: ListOf

    def read(self, given: object, system: System, name: str) -> Any:
        given = decoded(given)
        if isinstance(given, str) and ";" in given:
            given = given.split(";")
        return (self.each if isinstance(given, list | tuple) else self.each.item).read(given, system, name)

    def items(self, given: object) -> Sequence[object]:
        """As they were written."""
        if isinstance(given, list | tuple):
            return given
        return given.split(";") if isinstance(given, str) else [given]

    def schema(self) -> Json:
        one = self.each.item.schema()
        return {"anyOf": [*one.get("anyOf", [one]), self.each.schema()]}

    def written_type(self) -> Any:
        return self.each.item.written_type() | GenericAlias(Sequence, self.each.item.written_type())

    def unit_note(self) -> str:
        return self.each.unit_note()

    def echo(self, value: Any, system: System) -> Any:
        return (self.each if isinstance(value, list) else self.each.item).echo(value, system)

    def bare(self, value: Any, system: System) -> Any:
        return (self.each if isinstance(value, list) else self.each.item).bare(value, system)


class AnyObject(Reader):
    """Named values that another tool will read."""

    needs_units = False
    written = Mapping[str, object] | str

    def read(self, given: object, system: System, name: str) -> dict[str, object]:
        given = decoded(given)
        if not isinstance(given, Mapping) or not all(isinstance(key, str) for key in given):
            raise Refusal('must be an object of names and values, such as {"bw": 12}.')
        return without_omitted(given)

    def schema(self) -> Json:
        return {"type": "object"}


def read_named(reader: Reader, given: object, system: System, path: str, symbol: str) -> Any:
    """Read one value, and turn a refusal into a problem that says where it stands."""
    try:
        return reader.read(given, system, symbol if reader.is_quantity else path)
    except Refusal as refusal:
        raise InputError([Problem(path, f"{path} = {quoted(given)} {refusal}")]) from None
