"""The values that someone claims: how they are read, and when they agree with a figure."""

import math
from contextlib import suppress
from functools import cached_property
from typing import get_args

from rcbeam.core.engine.kinds import MOMENT, Kind, System
from rcbeam.core.numerics import NOISE
from rcbeam.core.records import record
from rcbeam.tools.answers.symbols import symbol_in_text
from rcbeam.tools.parsing.callouts import looks_like_callout, read_bars
from rcbeam.tools.parsing.problems import Refusal
from rcbeam.tools.parsing.quantities import read_with_unit
from rcbeam.tools.parsing.readers import Choice, Flag, Text, decoded
from rcbeam.tools.parsing.units import Unit, output_unit
from rcbeam.tools.review.working import Figure, Value, Working

MOST_CLAIMS = 100
FEWEST_CLAIMED_DIGITS = 3  # "8" is taken for 8.00: at one digit, almost any mistake would reproduce it
_MOST_DIGITS = 10  # beyond them lies the error of converting units
_DRIFT = 0.001  # what rounding along the way adds to a hand calculation
_ROUGH_DRIFT = 0.003  # the same, where some steps are cut to three digits
_ROUGHEST_DRIFT = 0.006  # and where all are, as the claim itself is
_NEGLIGIBLE = 1e-9  # a claim that is no more is taken for zero
_HUGE = 1e30
_PLAUSIBLE_FACTOR = 30  # about √1,000, so that only one reading of a comma can be this near the right value


@record
class Claim:
    """Someone's `value` for a figure, in the output unit of `kind`. `unit` is the one that it was written in."""

    name: str
    value: Value
    kind: Kind
    system: System
    unit: Unit | None = None
    is_magnitude: bool = False  # of a hogging moment, which was written without its sign

    @cached_property
    def number(self) -> float | None:
        """The value; None for a word, or for a yes or no."""
        return Figure(self.value).number

    @property
    def symbol(self) -> str:
        """Its name as the book writes it. One that also says where in a member it lies stays as it is."""
        is_plain = self.number is not None and "." not in self.name and self.name.count("_") < 2
        return symbol_in_text(self.name) if is_plain else self.name

    def as_written(self, number: float) -> float:
        """A number in the unit that the claim was written in."""
        return number * output_unit(self.kind, self.system).size / self.unit.size if self.unit else number

    @cached_property
    def digits(self) -> int:
        """How many significant digits were written, not counting zeros at the end."""
        digits, _ = digits_and_power(self.as_written(self.number or 0), _MOST_DIGITS)
        return len(digits.rstrip("0"))

    def is_within(self, tolerance: float, figure: Figure | None) -> bool:
        """Whether the claim is within that part of the figure. Words must be the same."""
        if figure is None:
            return False
        due = figure.number
        if due is None or self.number is None:
            return _spelt(figure.value) == _spelt(self.value)
        if self.is_magnitude:
            due = abs(due)
        return abs(self.number - due) <= (tolerance + NOISE) * abs(due) + _NEGLIGIBLE

    def is_reproduced_by(self, figure: Figure | None) -> bool:
        """Whether the figure gives the claim to its last digit. The tolerance would let coincidences in."""
        return self.is_within(self._half_a_digit + _DRIFT, figure)

    def is_nearly(self, figure: Figure | None) -> bool:
        """Whether the figure would give the claim, were the steps before it roughly rounded."""
        drift = _ROUGH_DRIFT if self.digits > FEWEST_CLAIMED_DIGITS else _ROUGHEST_DRIFT
        return self.is_within(self._half_a_digit + drift, figure)

    @cached_property
    def _half_a_digit(self) -> float:
        written = abs(self.as_written(self.number or 0))
        if not written:
            return 0.0
        last_digit = 10.0 ** (math.floor(math.log10(written)) + 1 - max(self.digits, FEWEST_CLAIMED_DIGITS))
        return last_digit / 2 / written


def digits_and_power(number: float, count: int) -> tuple[str, str]:
    """The first `count` significant digits of a number, rounded, and its power of ten."""
    mantissa, _, power = f"{abs(number):.{count - 1}e}".partition("e")
    return mantissa.replace(".", ""), power


def _spelt(value: Value) -> str:
    return "".join(str(value).lower().split())


def read_claim(name: str, written: object, figure: Figure, right: Working) -> Claim:
    """A value as it was written, for a figure like that one. Raises `Refusal`."""
    system = right.given.system
    if isinstance(figure.value, bool):
        return Claim(name, Flag().read(written, system, name), figure.kind, system)
    if isinstance(figure.value, str):
        return Claim(name, _word(name, written, right), figure.kind, system)

    def is_near(reading: float) -> bool:  # settles whether a comma marks thousands
        due = abs(float(figure.value))
        return due / _PLAUSIBLE_FACTOR <= abs(reading) <= due * _PLAUSIBLE_FACTOR

    number, unit = read_with_unit(decoded(written), figure.kind, system, is_near)
    if abs(number) > _HUGE:
        raise Refusal("is too large to be a value of a beam. Check its exponent.")
    is_magnitude = figure.kind is MOMENT and figure.value < 0 < number
    return Claim(name, number if abs(number) > _NEGLIGIBLE else 0.0, figure.kind, system, unit, is_magnitude)


def _word(name: str, written: object, right: Working) -> str:
    """A claimed word or callout, spelt as the answer would spell it."""
    system = right.given.system
    field = right.calculation.results_model.model_fields.get(name)
    options = [word for word in get_args(field.annotation) if isinstance(word, str)] if field else []
    if options:
        return Choice(options, {f"{word}-controlled": word for word in options}).read(written, system, name)
    text = Text().read(written, system, name)
    if looks_like_callout(text):
        with suppress(Refusal):
            return read_bars(text, system).callout
    return text
