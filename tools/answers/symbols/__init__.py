"""From the ASCII of formulas to the code book's symbols and signs."""

import re
from functools import lru_cache

from rcbeam.core.engine.numbers import power_of_ten
from rcbeam.tools.answers.symbols import flexure, member, shear

TABLES = (flexure.SYMBOLS, shear.SYMBOLS, member.SYMBOLS)
_WHOLE = {name: written for table in TABLES for name, written in table.items()}
_GREEK = {
    "phi": "φ", "eps": "ε", "rho": "ρ", "beta": "β", "lambda": "λ", "psi": "ψ", "delta": "Δ", "xi": "ξ", "sigma": "σ",
}  # fmt: skip
_NAME = re.compile(r"[A-Za-z_]\w*(?![\w(])")
_POWER = re.compile(r"\^([234])(?![\d.])")
_SUPERSCRIPT = {"2": "²", "3": "³", "4": "⁴"}
_ROOT_OF_ONE_TERM = re.compile(r"√\(([\w.']+)\)(?![²³⁴^])")
_LONG_NUMBER = re.compile(r"(/ )?(?<![\w.])(\d{7,}(?:\.\d+)?|0\.0000\d+)(?![\w.])(\^)?")


@lru_cache(maxsize=2048)
def symbol(name: str) -> str:
    """A name as the code book writes it, with `_` before each further subscript: `phi_Mn_pos` is φMn_pos."""
    parts = name.split("_")
    for length in range(len(parts), 0, -1):
        if head := _WHOLE.get("_".join(parts[:length])):
            return "_".join([head, *parts[length:]])
    if parts[0] in _GREEK:
        return _GREEK[parts[0]] + "_".join(parts[1:])
    return name


@lru_cache(maxsize=2048)
def symbol_in_text(name: str) -> str:
    """A symbol where nothing can be set low. A second subscript follows a comma, as in the book: As,min, but s_max."""
    head, *subscripts = symbol(name).split("_")
    if not subscripts:
        return head
    if head.endswith(")"):
        return head + ",".join(subscripts)
    has_subscript = len(head.rstrip("'")) > 1
    return head + ("," if has_subscript else "_") + ",".join(subscripts)


@lru_cache(maxsize=2048)
def algebra(formula: str) -> str:
    """A formula with the usual signs, and the code book's symbols."""
    return arithmetic(_NAME.sub(lambda match: symbol_in_text(match[0]), formula))


def arithmetic(text: str) -> str:
    """A substitution with the usual signs (×, √, ≥, ²), and powers of ten for long numbers."""
    if "000" in text:
        text = _LONG_NUMBER.sub(_with_power_of_ten, text)
    text = text.replace("*", "×").replace("-", "−").replace(">=", "≥").replace("<=", "≤")
    if "^" in text:
        text = _POWER.sub(lambda match: _SUPERSCRIPT[match[1]], text)
    if "sqrt" in text:
        text = _ROOT_OF_ONE_TERM.sub(r"√\1", text.replace("sqrt", "√"))
    return text


def _with_power_of_ten(match: re.Match[str]) -> str:
    """The same number, digit for digit. It becomes a product, so a divisor or a base needs brackets."""
    divided_by, number, raised = match.groups("")
    written = power_of_ten(number).removeprefix("1 × ")
    if raised or (divided_by and "×" in written):
        written = f"({written})"
    return divided_by + written + raised
