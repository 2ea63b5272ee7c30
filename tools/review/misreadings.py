"""The ways in which a formula gets misread, found by rule from its own operator tree.

No rule knows one formula from another, so each serves every calculation, however its formulas are arranged.
"""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import combinations
from typing import NamedTuple

from rcbeam.core.engine.expression import Node, lift
from rcbeam.core.engine.kinds import DISTANCE, FORCE, LINE_LOAD, MOMENT, RATIO
from rcbeam.tools.review import lookalikes
from rcbeam.tools.review.chain import Chain, Operand
from rcbeam.tools.review.trees import Spot, borrowed, spots, unconverted, with_symbols

_SPANS = ("span", "ln", "clear_span")
_LITERAL = re.compile(r"[\d.]+")  # the name of a number that a procedure chose, such as a load factor


class Rarity(IntEnum):
    """How seldom a mistake is made. Those on the list of known mistakes are at 0."""

    USUAL = 1
    OCCASIONAL = 2
    RARE = 3


class Misreading(NamedTuple):
    """A formula as it was worked. `words` says what went wrong, with a place for each of `parts`."""

    tree: Node
    rarity: Rarity
    words: str
    parts: tuple[Node, ...] = ()
    is_habit: bool = True  # it would be repeated wherever the formula is used, whatever the numbers
    swap: tuple[Operand, Node] | None = None  # a quantity taken for another, which later steps may do too
    rightly: Node | None = None  # the right formula in the same form, where the step's own is in another
    misuses_parts: bool = True  # false where other mistakes in those parts would have the same effect


class Misreader:
    """Misreads the formula of one step."""

    def __init__(self, chain: Chain, id: str) -> None:
        self._chain = chain
        self._id = id
        self._step = chain.steps[id]
        assert self._step.trace
        self._tree = self._step.trace.tree
        self._operands = chain.operands(id)
        self._system = chain.working.given.system

    def misreadings(self) -> list[Misreading]:
        """The commonest first. Several may come to the same value, and then the first is the plainest to say."""
        return sorted(self._by_every_rule(), key=lambda misreading: misreading.rarity)

    def _by_every_rule(self) -> Iterator[Misreading]:
        yield from self._other_statics()
        yield from self._other_bars()
        rules = (self._limits, self._terms, self._factors, self._powers, self._constants, self._brackets)
        everywhere = list(spots(self._tree))
        for rule in rules:
            for spot in everywhere:
                yield from rule(spot)
        yield from self._other_quantities()
        yield from self._operands_mixed_up()
        yield from self._lengths_unconverted()

    def _terms(self, spot: Spot) -> Iterator[Misreading]:
        node, _, holding = spot
        if node.op not in ("+", "-"):
            return
        left, right = node.operands
        yield Misreading(holding(left), Rarity.USUAL, "The term {} was left out", (right,))
        if left.op not in ("+", "-"):  # what is taken from nothing is quietly made positive
            rarity = Rarity.USUAL if node.op == "+" else Rarity.RARE
            yield Misreading(holding(right), rarity, "The term {} was left out", (left,))
        flipped, words = ("-", "subtracted, not added") if node.op == "+" else ("+", "added, not subtracted")
        yield Misreading(
            holding(Node(flipped, node.operands)), Rarity.OCCASIONAL, f"The term {{}} was {words}", (right,)
        )

    def _factors(self, spot: Spot) -> Iterator[Misreading]:
        node, _, holding = spot
        if node.op not in ("*", "/") or _is_constant(node):
            return
        left, right = node.operands
        if node.op == "*":
            for factor, rest in ((left, right), (right, left)):
                if self._is_pure_number(factor):
                    yield Misreading(holding(rest), Rarity.USUAL, "The factor {} was left out", (factor,))
                    words = "It was divided by {}, not multiplied"
                    yield Misreading(holding(rest / factor), Rarity.OCCASIONAL, words, (factor,))
                elif factor.op == "symbol":
                    without = unconverted(rest, self._scale(factor))
                    yield Misreading(holding(without), Rarity.RARE, "The factor {} was left out", (factor,))
            return
        words = "The division by {} was left out"
        if self._is_pure_number(right):
            yield Misreading(holding(left), Rarity.USUAL, words, (right,))
            rarity = Rarity.RARE if _is_constant(right) else Rarity.OCCASIONAL
            yield Misreading(holding(left * right), rarity, "It was multiplied by {}, not divided", (right,))
        elif right.op == "symbol":
            yield Misreading(holding(unconverted(left, 1 / self._scale(right))), Rarity.RARE, words, (right,))
        if left.op == right.op == "symbol" and self._are_alike(left.leaf, right.leaf):
            yield Misreading(holding(right / left), Rarity.OCCASIONAL, "The ratio {} was turned upside down", (node,))

    def _limits(self, spot: Spot) -> Iterator[Misreading]:
        node, _, holding = spot
        if node.op not in ("min", "max"):
            return
        for limit in node.operands:
            rest = tuple(other for other in node.operands if other is not limit)
            without = rest[0] if len(rest) == 1 else Node(node.op, rest)
            yield Misreading(
                holding(without), Rarity.USUAL, "The limit {} was overlooked", (limit,), misuses_parts=False
            )
        other, words = ("max", "greatest, not the least") if node.op == "min" else ("min", "least, not the greatest")
        yield Misreading(holding(Node(other, node.operands)), Rarity.OCCASIONAL, f"What was taken is the {words}")

    def _powers(self, spot: Spot) -> Iterator[Misreading]:
        node, _, holding = spot
        if node.op == "sqrt":
            yield Misreading(holding(node.operands[0]), Rarity.OCCASIONAL, "The square root was not taken")
        if node.op != "^":
            return
        base, exponent = node.operands
        if not isinstance(exponent.leaf, int):
            yield Misreading(holding(base), Rarity.OCCASIONAL, "The power of {} was left out", (base,))
            yield Misreading(holding(Node("sqrt", (base,))), Rarity.OCCASIONAL, "{} has the wrong power", (base,))
            return
        for change in (-1, 1):
            power = exponent.leaf + change
            raised = unconverted(base**power if power > 1 else base, self._scale(base) ** -change)
            words = "The power of {} is wrong" if power > 1 else "The square on {} was left out"
            yield Misreading(holding(raised), Rarity.USUAL if change < 0 else Rarity.OCCASIONAL, words, (base,))

    def _constants(self, spot: Spot) -> Iterator[Misreading]:
        node, parent, holding = spot
        constant = self._constant(node)
        if constant is None or (parent is not None and _is_constant(parent)):
            return
        is_from_a_table = node.op == "symbol"
        divides = parent is not None and parent.op == "/" and parent.operands[1] is node
        has_root = any(operand.name in ("fc", "root_fc") for operand in self._operands)
        rarity = Rarity.USUAL if is_from_a_table else Rarity.OCCASIONAL
        if divides and constant == 2:  # a half is seldom misremembered
            rarity = Rarity.RARE
        for other in lookalikes.constants_like(
            constant, self._step, self._system, is_empirical=not divides and has_root
        ):
            words = "The constant {} was used in place of {}"
            yield Misreading(holding(lift(other)), rarity, words, (lift(other), node), is_habit=not is_from_a_table)

    def _brackets(self, spot: Spot) -> Iterator[Misreading]:
        node, _, holding = spot
        match node.op, node.operands:
            case "/", (above, Node("*", (first, last)) as below) if last.op == "symbol":
                words = "The brackets round {} were lost"
                keyed = unconverted(above / first * last, self._scale(last) ** -2)
                yield Misreading(holding(keyed), Rarity.RARE, words, (below,))
            case "+" | "-", (left, Node("/", (term, Node("number") as divisor))):
                words = "The division by {} was applied to more than {}"
                yield Misreading(holding(Node(node.op, (left, term)) / divisor), Rarity.RARE, words, (divisor, term))

    def _other_quantities(self) -> Iterator[Misreading]:
        present = {self._step.symbol, *(operand.name for operand in self._operands)}
        for place, operand in enumerate(self._operands):
            for name in lookalikes.quantities_like(operand.name):
                if name not in present and self._chain.quantity(name, self._id) not in (None, operand.value):
                    other = borrowed(name)
                    tree = with_symbols(self._tree, {place: other})
                    words = "{} was used in place of {}"
                    yield Misreading(tree, Rarity.USUAL, words, (other, _symbol(place)), swap=(operand, other))

    def _operands_mixed_up(self) -> Iterator[Misreading]:
        """Two of a kind in one formula: each in the other's place, or one in both, unless the other is a mere 1."""
        pairs = [pair for pair in combinations(range(len(self._operands)), 2) if self._are_alike(*pair)]
        for first, second in pairs:
            one, other = _symbol(first), _symbol(second)
            exchanged = with_symbols(self._tree, {first: other, second: one})
            yield Misreading(exchanged, Rarity.OCCASIONAL, "{} and {} changed places", (one, other))
        for node, _, holding in spots(self._tree):
            for pair in pairs:
                if node.op == "symbol" and node.leaf in pair and self._operands[node.leaf].value != 1:
                    other = _symbol(sum(pair) - node.leaf)
                    yield Misreading(holding(other), Rarity.RARE, "{} was used in place of {}", (other, node))

    def _other_bars(self) -> Iterator[Misreading]:
        for place, operand in enumerate(self._operands):
            if operand.parameter == "Ab":
                for bar, other in lookalikes.next_sizes(operand.value, self._system):
                    tree = with_symbols(self._tree, {place: lift(float(f"{other.area:.4g}"))})
                    words = f"The area is that of {other.name} bars, not {bar.name}"
                    yield Misreading(tree, Rarity.USUAL, words, is_habit=False)

    def _other_statics(self) -> Iterator[Misreading]:
        """A uniform load's moment as wℓ² over another number, however the step itself comes by it."""
        step = self._step
        kinds = [operand.kind for operand in self._operands]
        if step.kind is not MOMENT or not step.value or FORCE in kinds or kinds.count(LINE_LOAD) > 1:
            return
        span = self._at_hand(_SPANS)
        load = _symbol(kinds.index(LINE_LOAD)) if LINE_LOAD in kinds else self._at_hand(("wu",))
        if span is None or load is None:
            return

        def over(divisor: float) -> Node:
            moment = load * span**2 / divisor
            return -moment if step.value < 0 else moment

        rightly = over(float(f"{self._chain.value_of(over(1), self._id) / step.value:.3g}"))
        of_the_code = Rarity.USUAL if step.provision == "coefficient_moments" else Rarity.RARE
        for divisor in (*lookalikes.DIVISORS_OF_STATICS, *lookalikes.DIVISORS_OF_THE_CODE):
            rarity = Rarity.USUAL if divisor in lookalikes.DIVISORS_OF_STATICS else of_the_code
            yield Misreading(over(divisor), rarity, "The coefficient does not suit this span", rightly=rightly)
        unsquared = unconverted(load * span / lookalikes.DIVISORS_OF_STATICS[0], DISTANCE.scale.of(self._system))
        yield Misreading(unsquared, Rarity.OCCASIONAL, "The square on {} was left out", (span,), rightly=rightly)

    def _at_hand(self, names: Sequence[str]) -> Node | None:
        """A quantity by one of these names: in the formula, or for a factored moment, in the steps before it."""
        for place, operand in enumerate(self._operands):
            if operand.name in names:
                return _symbol(place)
        known = (name for name in names if self._step.symbol == "Mu" and self._chain.quantity(name, self._id))
        return next(map(borrowed, known), None)

    def _lengths_unconverted(self) -> Iterator[Misreading]:
        unit = DISTANCE.unit.of(self._system)
        for place, operand in enumerate(self._operands):
            if operand.kind is DISTANCE and self._step.kind.scale.of(self._system) == 1:
                node = _symbol(place)
                tree = with_symbols(self._tree, {place: unconverted(node, 1 / self._scale(node))})
                yield Misreading(tree, Rarity.OCCASIONAL, f"{{}} went in as {unit}, without being converted", (node,))

    def _constant(self, node: Node) -> float | None:
        """The value of a number: the formula's own, or one that a procedure chose."""
        if node.op == "number":
            return float(node.leaf)
        if _is_constant(node):
            return float(node.operands[0].leaf / node.operands[1].leaf)
        if node.op == "symbol" and _LITERAL.fullmatch(self._operands[node.leaf].name):
            return self._operands[int(node.leaf)].value
        return None

    def _is_pure_number(self, node: Node) -> bool:
        if node.op == "symbol":
            return self._operands[node.leaf].kind is RATIO
        return _is_constant(node)

    def _are_alike(self, first: int, second: int) -> bool:
        one, other = self._operands[first], self._operands[second]
        return one.kind is other.kind and one.value != other.value

    def _scale(self, node: Node) -> float:
        """The size of the unit that a symbol is written in."""
        return self._operands[node.leaf].kind.scale.of(self._system) if node.op == "symbol" else 1


def _symbol(place: int) -> Node:
    return Node("symbol", leaf=place)


def _is_constant(node: Node) -> bool:
    """Whether it is a number, or a fraction such as 2/3."""
    return node.op == "number" or (node.op == "/" and all(operand.op == "number" for operand in node.operands))
