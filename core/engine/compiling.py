"""From an operator tree to the Python functions that compute it and that spell it out.

A search works a formula thousands of times, and walking its tree each time would be several times slower.
The source is printed from our own tree. Nothing that a caller wrote ever reaches it.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from rcbeam.core.engine.expression import Node
from rcbeam.core.engine.kinds import Kind
from rcbeam.core.engine.numbers import Named, SpeltNumber, spell
from rcbeam.core.engine.printing import write
from rcbeam.core.numerics import NOISE

Arguments = Mapping[str, Any]
# The formula and its substitution, or each symbol's name and number; then what a calculator would make of them.
Speller = Callable[[Arguments, int, dict[float, SpeltNumber]], tuple[Any, Any, float]]

_CALCULATOR = {"sqrt": math.sqrt, "floor": math.floor, "ceil": math.ceil}
_FORGIVING = {**_CALCULATOR, "floor": lambda x: math.floor(x + NOISE), "ceil": lambda x: math.ceil(x - NOISE)}

_SPELL_ONE_SYMBOL = """
    x = {value}
    name{place} = x.symbol if type(x) is Named else {name!r}
    {to_shown_unit}
    text{place}, read{place} = known.get(x) or spell(x, digits, known)"""
_SPELL = """
def function(arguments, digits, known):{each_symbol}
    try:
        result = float({arithmetic})
    except (ArithmeticError, ValueError, TypeError):  # rounding emptied a divisor or turned a root negative
        result = nan
    return {names}, {numbers}, result"""


class Symbol(NamedTuple):
    """A parameter of a formula, or one item of a parameter that is a sequence."""

    parameter: str
    item: int | None
    scale: float  # of the unit that it is shown in
    name: str  # for a number that brings none of its own
    kind: Kind

    @property
    def to_shown_unit(self) -> str:
        """The source that puts its value, x, in the unit that it is shown in."""
        return "" if self.scale == 1 else f"x /= {float(self.scale)!r}"

    @property
    def value(self) -> str:
        """The source that looks it up."""
        whole = f"arguments[{self.parameter!r}]"
        return whole if self.item is None else f"{whole}[{self.item}]"


def computer(symbols: Sequence[Symbol], *trees: Node) -> Callable[[Arguments], Any]:
    """A function of the formula's arguments, which gives the value of one tree, or a tuple for several."""
    values = ", ".join(_arithmetic(tree, lambda place: symbols[place].value) for tree in trees)
    return _compiled(f"def function(arguments): return {values}", _FORGIVING)


def speller(symbols: Sequence[Symbol], formula: Node, substitution: Node, *, as_text: bool) -> Speller:
    """A function of the formula's arguments, of the digits wanted, and of the numbers already spelt to those."""
    if as_text:
        names = "f'" + write(formula, lambda place: f"{{name{place}}}") + "'"
        numbers = "f'" + write(substitution, lambda place: f"{{text{place}}}") + "'"
    else:
        names = "[" + ", ".join(f"name{place}" for place in range(len(symbols))) + "]"
        numbers = "[" + ", ".join(f"text{place}" for place in range(len(symbols))) + "]"
    source = _SPELL.format(
        each_symbol="".join(
            _SPELL_ONE_SYMBOL.format(
                place=place, value=symbol.value, name=symbol.name, to_shown_unit=symbol.to_shown_unit
            )
            for place, symbol in enumerate(symbols)
        ),
        arithmetic=_arithmetic(substitution, lambda place: f"read{place}"),
        names=names,
        numbers=numbers,
    )
    return _compiled(source, {**_CALCULATOR, "Named": Named, "spell": spell, "nan": math.nan})


def _arithmetic(tree: Node, symbol: Callable[[int], str]) -> str:
    return write(tree, symbol).replace("^", "**")


def _compiled(source: str, known: Mapping[str, Any]) -> Callable[..., Any]:
    names = dict(known)
    exec(source, names)
    function: Callable[..., Any] = names["function"]
    return function
