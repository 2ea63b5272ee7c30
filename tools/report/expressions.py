"""The engine's tree of a formula, or of its substitution, laid out with fractions, roots and powers."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rcbeam.core.engine.expression import Node
from rcbeam.core.engine.formula import Spelt
from rcbeam.core.engine.numbers import plain
from rcbeam.core.engine.printing import CONSTANT_DIGITS
from rcbeam.tools.report.math_layout import COMMA, MINUS_SIGN, SLASH, Math, row, typeset_number, typeset_symbol

OPERATORS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SUM = ("+", "-")
_PRODUCT = ("*", "/")
_SPARE = 2.0  # in ems: left on a line that brackets or a root would otherwise fill


def typeset_expression(expression: Spelt, room: float, *, stacked: bool = True) -> Math:
    """The layout, for lines `room` ems long. Unless its fractions are `stacked`, they are written with a slash.

    A fraction, a root or a pair of tall brackets cannot be broken, so one that is too wide is written in line.
    """
    return _Setter(expression, room, stacked).whole(expression.tree)


class _Quotient(NamedTuple):
    above: list[Node]
    below: list[Node]


class _Setter:
    def __init__(self, expression: Spelt, room: float, stacked: bool) -> None:
        self._texts = expression.texts
        self._room = room
        self._stacked = stacked
        self._is_algebra = any(self._text(leaf)[0].isalpha() for leaf in _leaves(expression.tree))

    def whole(self, node: Node) -> Math:
        """The node, with no brackets round it."""
        match node.op, node.operands:
            case _, ():
                text = self._text(node)
                return typeset_symbol(text) if text[0].isalpha() else typeset_number(text)
            case "neg", (inner,):
                return row([MINUS_SIGN, self._factor(inner)])
            case "^", (base, exponent):
                return self._power(base, exponent)
            case op, _ if op in _SUM:
                return self._sum(node)
            case op, _ if op in _PRODUCT:
                return self._product(node)
        return self._function(node.op, [self.whole(operand) for operand in node.operands])

    def _text(self, leaf: Node) -> str:
        return self._texts[int(leaf.leaf)] if leaf.op == "symbol" else plain(leaf.leaf, CONSTANT_DIGITS)

    def _is_negative(self, node: Node) -> bool:
        return node.op == "neg" if node.operands else self._text(node).startswith("-")

    def _factor(self, node: Node) -> Math:
        """The node, in brackets if it is a sum or is negative."""
        return self._fenced(self.whole(node)) if node.op in _SUM or self._is_negative(node) else self.whole(node)

    def _fenced(self, inner: Math, brackets: str = "()") -> Math:
        tall = Math("fence", brackets, (inner,))
        if tall.width <= self._room - _SPARE:
            return tall
        return row([Math("sign", brackets[0]), inner, Math("sign", brackets[1])])

    def _sum(self, node: Node) -> Math:
        (_, first), *others = _chain(node, _SUM)
        parts = [self.whole(first)]
        for op, term in others:
            parts += [Math("operator", OPERATORS[op]), self._factor(term)]
        return row(parts)

    def _function(self, name: str, arguments: list[Math]) -> Math:
        inner = arguments[0]
        for argument in arguments[1:]:
            inner = row([inner, COMMA, argument])
        if name in _FENCES:
            return self._fenced(inner, _FENCES[name])
        if name == "sqrt" and inner.width <= self._room - _SPARE:
            return Math("root", parts=(inner,))
        return row([Math("word", "√" if name == "sqrt" else name), self._fenced(inner)])

    def _power(self, base: Node, exponent: Node) -> Math:
        raised = self.whole(exponent)
        if raised.shape == "fraction" and all(part.shape == "number" for part in raised.parts):
            raised = row([raised.parts[0], Math("word", "/"), raised.parts[1]])
        lowered = self.whole(base)
        is_primed = len(lowered.parts) > 1
        if base.operands or lowered.shape in ("row", "root", "scaled") or is_primed:
            lowered = self._fenced(lowered)
        *before, last = lowered.parts if lowered.shape == "row" else (lowered,)
        return row([*before, Math("power", parts=(last, raised))])

    def _product(self, node: Node) -> Math:
        """`a * b / c / d * e` is the fraction ab over cd, times e."""
        quotients = [_Quotient([], [])]
        for op, operand in _chain(node, _PRODUCT):
            if op == "/":
                quotients[-1].below.append(operand)
            elif quotients[-1].below:
                quotients.append(_Quotient([operand], []))
            else:
                quotients[-1].above.append(operand)
        *others, last = map(self._quotient, quotients)
        return self._times([*(self._fenced(each) if each.shape == "row" else each for each in others), last])

    def _quotient(self, quotient: _Quotient) -> Math:
        in_line = self._times(map(self._factor, quotient.above))
        if not quotient.below:
            return in_line
        numerator, divisor = map(self._side_of_a_fraction, quotient)
        fraction = Math("fraction", parts=(numerator, divisor))
        if self._stacked and fraction.width <= self._room:
            return fraction
        if divisor.shape in ("row", "fraction", "scaled"):
            divisor = self._fenced(divisor)
        return row([in_line, SLASH, divisor])

    def _side_of_a_fraction(self, factors: list[Node]) -> Math:
        """The bar itself groups a lone sum, which so needs no brackets."""
        return self.whole(factors[0]) if len(factors) == 1 else self._times(map(self._factor, factors))

    def _times(self, factors: Iterable[Math]) -> Math:
        """The product. Symbols stand side by side, unless that could read as a number, a word or a mixed fraction."""
        parts: list[Math] = []
        for factor in factors:
            if parts:
                could_mislead = _opens_with_a_number(factor) or _is_a_word(parts[-1]) or _is_a_word(factor)
                parts.append(Math("space") if self._is_algebra and not could_mislead else Math("operator", "×"))
            parts.append(factor)
        return row(parts)


def _leaves(node: Node) -> Iterator[Node]:
    if not node.operands:
        yield node
    for operand in node.operands:
        yield from _leaves(operand)


def _chain(node: Node, operators: tuple[str, str]) -> list[tuple[str, Node]]:
    """The terms of a sum or the factors of a product, each after its operator.

    `a + (b - c)` is one chain, since it needs no brackets; but in `a - (b - c)` the bracket is one term.
    """
    joins, _ = operators
    if node.op not in operators:
        return [(joins, node)]
    left, right = node.operands
    return _chain(left, operators) + (_chain(right, operators) if node.op == joins else [(node.op, right)])


def _opens_with_a_number(math: Math) -> bool:
    while math.shape in ("row", "power", "fraction", "scaled"):
        math = math.parts[0]
    return math.shape == "number"


def _is_a_word(math: Math) -> bool:
    return math.shape == "word" and math.text.isalpha()
