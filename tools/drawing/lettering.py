"""Symbols as the code book sets them: an italic letter with its subscript."""

import re
from functools import lru_cache
from typing import NamedTuple

from rcbeam.tools.answers.symbols import symbol

_WORD = re.compile(r"at|(?!fyt|fpr|pcp|dagg)[a-z]{3,}")  # "cover" is not c with a subscript
_FACTOR = re.compile(r"φ(?=[A-Z])|n(?=A)|E(?=I)|k(?=d$)|b(?=d²)")  # φMn is φ times Mn
_LETTER = re.compile(r"([^\W\d_²])('?)([^\W²]*)|(.)")

# In ems: a little more than Libertinus Serif or Times needs.
_WIDTH_BY_LETTERS = {" \u2009.,:;'′|ijlt": 0.28, '()/-fr²³⁴·I"': 0.36, "=+−×<>≤≥φ": 0.58, "mw½¼¾…": 0.79, "MW@": 0.92}
_WIDTHS = {letter: width for letters, width in _WIDTH_BY_LETTERS.items() for letter in letters}
_CAPITAL_WIDTH = 0.72
_USUAL_WIDTH = 0.52


class Glyph(NamedTuple):
    """A letter in italics; or a word or sign, upright."""

    text: str
    italic: bool = False
    primed: bool = False
    subscript: str = ""

    @property
    def with_prime(self) -> str:
        return f"{self.text}′" if self.primed else self.text


@lru_cache(maxsize=2048)
def glyphs(name: str) -> tuple[Glyph, ...]:
    """The glyphs of a symbol: `phi_Mn_pos` is φ, then M with the subscript "n,pos"."""
    head, *tail = symbol(name).split("_")
    if _WORD.fullmatch(head):
        return (Glyph(" ".join([head, *tail])),)
    factor = _FACTOR.match(head)
    found = [Glyph(factor[0], italic=True)] if factor else []
    for letter, prime, subscript, sign in _LETTER.findall(head, len(found)):
        found.append(Glyph(letter, italic=True, primed=bool(prime), subscript=subscript) if letter else Glyph(sign))
    last = found.pop()
    return (*found, last._replace(subscript=",".join(filter(None, [last.subscript, *tail]))))


def text_width(text: str) -> float:
    """The width of upright text, in ems."""
    return sum(_WIDTHS.get(letter, _CAPITAL_WIDTH if letter.isupper() else _USUAL_WIDTH) for letter in text)
