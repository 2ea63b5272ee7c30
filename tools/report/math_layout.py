"""Mathematics as a tree of shapes, which the PDF and the page each set in their own way."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from rcbeam.core.engine.numbers import power_of_ten
from rcbeam.tools.drawing.lettering import glyphs, text_width

Shape = Literal[
    "letter", "word", "number", "scaled", "operator", "sign", "space", "row", "fraction", "root", "power", "script",
    "fence",
]  # fmt: skip

# In ems, erring on the wide side.
_FIXED_WIDTHS = {"operator": 1.3, "space": 0.2, "sign": 0.65}
_BAR_OVERHANG = 0.3
_PRIME_WIDTH = 0.3
_ENCLOSURE_WIDTH = 1.2  # a root's sign, or two brackets
# Beside upright text of full size.
_TEXT_SCALE = 1.1
_SUBSCRIPT_SCALE = 0.85
_EXPONENT_SCALE = 0.75

_MOST_UNGROUPED_DIGITS = 4
_LONG_NUMBER = re.compile(r"\d{4,}000|0\.0000\d+")  # shorter with a power of ten
_AMOUNT = re.compile(r"([-−]?)([\d.,]+)(?: × 10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))? ?(.*)")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


class Math(NamedTuple):
    """A `script` has its subscript as `text`, and a prime as a second part. A `fence` has its two brackets.

    A `scaled` is a number times a power of ten: a row that is never broken.
    """

    shape: Shape
    text: str = ""
    parts: tuple["Math", ...] = ()

    @property
    def width(self) -> float:
        """In ems."""
        widths = [part.width for part in self.parts]
        match self.shape:
            case "row" | "scaled":
                return sum(widths)
            case "fraction":
                return max(widths) + _BAR_OVERHANG
            case "power":
                return widths[0] + _EXPONENT_SCALE * widths[1]
            case "script":
                return widths[0] + _SUBSCRIPT_SCALE * text_width(self.text) + _PRIME_WIDTH * (len(widths) - 1)
            case "root" | "fence":
                return sum(widths) + _ENCLOSURE_WIDTH
        return _FIXED_WIDTHS.get(self.shape) or _TEXT_SCALE * text_width(self.text)


MINUS_SIGN = Math("sign", "−")
SLASH = Math("sign", "/")
COMMA = Math("word", ", ")


def row(parts: Iterable[Math]) -> Math:
    """The parts side by side. A row holds no other row, and one part needs none."""
    flat = [each for part in parts for each in (part.parts if part.shape == "row" else (part,))]
    return flat[0] if len(flat) == 1 else Math("row", parts=tuple(flat))


def typeset_number(text: str) -> Math:
    """The number with a thin space between its thousands, since a comma parts the arguments of min and max."""
    if text.startswith("-"):
        return row([MINUS_SIGN, typeset_number(text[1:])])
    if _LONG_NUMBER.fullmatch(text):
        return typeset_amount(power_of_ten(text))
    whole, point, decimals = text.partition(".")
    if len(whole) > _MOST_UNGROUPED_DIGITS:
        whole = f"{int(whole):,}".replace(",", "\u2009")
    return Math("number", whole + point + decimals)


def typeset_amount(text: str) -> Math:
    """A value as the text of an answer has it: "−845.3 × 10⁶ mm⁴"."""
    found = _AMOUNT.fullmatch(text)
    if found is None:  # it is infinite
        return Math("word", text)
    sign, digits, exponent, unit = found.groups("")
    number = typeset_number(digits.replace(",", ""))
    if exponent:
        power = Math("power", parts=(Math("number", "10"), typeset_number(exponent.translate(_LOWERED))))
        number = Math("scaled", parts=(power,) if digits == "1" else (number, Math("sign", "×"), power))
    return row([*([MINUS_SIGN] if sign else []), number, *([Math("word", f" {unit}")] if unit else [])])


def is_a_number(math: Math) -> bool:
    parts = math.parts if math.shape == "row" else (math,)
    return [part.shape in ("number", "scaled") for part in parts if part != MINUS_SIGN] == [True]


@lru_cache(maxsize=2048)
def typeset_symbol(name: str) -> Math:
    """The symbol as the code book sets it: `phi_Mn` is φ, then M with the subscript n."""
    parts = []
    for glyph in glyphs(name):
        base = Math("letter" if glyph.italic else "word", glyph.text)
        if glyph.primed:
            parts.append(Math("script", glyph.subscript, (base, Math("sign", "′"))))
        elif glyph.subscript:
            parts.append(Math("script", glyph.subscript, (base,)))
        else:
            parts.append(base)
    if parts[0].text == "√":
        return Math("root", parts=(row(parts[1:]),))
    return row(parts)
