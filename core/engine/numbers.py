"""Numbers as a calculation book writes them."""

import math
from bisect import bisect
from collections import defaultdict
from decimal import Decimal

from rcbeam.core.engine.kinds import Kind, System

FEWEST_DIGITS = 4  # of a number in a substitution
MOST_DIGITS = 17  # which tell any two floats apart

_GENERAL = tuple(f"%.{digits}g" for digits in range(MOST_DIGITS + 1))
_GROUPED_FROM = 10_000
_SMALL = 1e-4  # a number under this gets a power of ten
_LARGE = 1e6  # and so does one from this up
_DECADES = [10.0**exponent for exponent in range(-4, 6)]
_TO_SIX_DIGITS = [10.0**exponent for exponent in range(10, -1, -1)]  # for a number below each decade, or above all
_NO_FRACTIONS = 2.0**52  # a float this large is whole, so adding it rounds; `round` takes longer
_CLEAR_OF_A_TIE = 0.4999
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SLACK = 1e-6  # of the last digit, so that rounding error does not cost a whole one

SpeltNumber = tuple[str, float]


class Named(float):
    """A number that remembers its symbol, so that passing `d=dt` prints `dt`."""

    __slots__ = ("symbol",)
    symbol: str


def named(symbol: str, value: float) -> float:
    """The same number, which formulas will print under that symbol."""
    number = Named(value)
    number.symbol = symbol
    return number


def literal(value: float) -> float:
    """A factor that a procedure chose, to be printed in the formula as itself."""
    return named(f"{value:g}", value)


def plain(value: float, digits: int = 4) -> str:
    """At least `digits` significant digits, and never an exponent."""
    text = _GENERAL[digits] % (value + 0.0)  # adding zero turns -0 into 0
    if "e" not in text:
        return text
    if abs(value) >= 1:
        return f"{value:.0f}"
    return f"{value:.{digits - 1 - math.floor(math.log10(abs(value)))}f}".rstrip("0")


def six_digits(value: float) -> float:
    """A number as an answer's data has it. Rounding it as text takes twice as long, so that is left for ties."""
    if _SMALL <= value < _LARGE:
        factor = _TO_SIX_DIGITS[bisect(_DECADES, value)]
        scaled = value * factor
        whole = scaled + _NO_FRACTIONS - _NO_FRACTIONS
        if -_CLEAR_OF_A_TIE < scaled - whole < _CLEAR_OF_A_TIE:
            return whole / factor
    return float(_GENERAL[6] % (value + 0.0))


def _significant(value: float, digits: int) -> str:
    """Just `digits` significant digits, with zeros in place of an exponent."""
    text = _GENERAL[digits] % (value + 0.0)
    return text if "e" not in text else f"{Decimal(text):f}"


def spell(value: float, digits: int, known: dict[float, SpeltNumber]) -> SpeltNumber:
    """A number as a substitution has it, and what that reads as. It is added to those `known` at these digits."""
    if value < 0.0:
        text, read = spell(-value, digits, known)
        spelt = (f"(-{text})", -read)
    elif value % 1 == 0 and value < _LARGE:  # as most inputs are; rounding to digits is slow
        spelt = (str(int(value)), float(value))
    else:
        # A step's own value is shown from its six digits, and must look the same where a later step takes it.
        text = _GENERAL[digits] % (six_digits(value) if digits < 6 else value)
        spelt = (text if "e" not in text else f"{Decimal(text):f}", float(text))
    known[value] = spelt
    return spelt


class Spellings:
    """The numbers that have been spelt, by their digits. One answer prints the same few many times."""

    def __init__(self) -> None:
        self.by_digits: defaultdict[int, dict[float, SpeltNumber]] = defaultdict(dict)


def readable(value: float, digits: int = 4) -> str:
    """As it was given: in full, with commas between the thousands of a large number."""
    return f"{value:,.0f}" if abs(value) >= _GROUPED_FROM else plain(value, digits)


def book_number(value: float, digits: int = 4) -> str:
    """A computed value, to no more digits than it deserves: 17.56, 40,840, 845.3 × 10⁶."""
    size = abs(value)
    if _SMALL <= size < _GROUPED_FROM or size == 0 or not math.isfinite(size):
        return plain(value, digits)
    if _GROUPED_FROM <= size < _LARGE:
        return f"{value if size == int(size) else float(_significant(value, digits)):,.0f}"
    return power_of_ten(_significant(value, digits))


def power_of_ten(number: str) -> str:
    """The same digits, times a power of a thousand."""
    exact = Decimal(number)
    exponent = exact.adjusted() // 3 * 3
    return f"{exact.scaleb(-exponent).normalize():f} × 10{str(exponent).translate(_RAISED)}"


def rounded_safely(value: float, *, up: bool) -> float:
    """Four digits, on the side of a limit that passes."""
    if value <= 0:
        return value
    fourth_digit = 10.0 ** (math.floor(math.log10(value)) - 3)
    count = value / fourth_digit
    return fourth_digit * (math.ceil(count - _SLACK) if up else math.floor(count + _SLACK))


def with_unit(value: float, kind: Kind, system: System, digits: int = 4) -> str:
    """A value in lb-in or N-mm, as prose has it: "206.5 kip-ft"."""
    return f"{book_number(kind.shown(value, system), digits)} {kind.unit.of(system)}".rstrip()
