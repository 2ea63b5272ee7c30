"""Looks for a mistake by rule: misreads each step that a claim rests on, and sees whether the claim comes of it."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from rcbeam.core.engine.expression import Node, lift
from rcbeam.core.engine.numbers import with_unit
from rcbeam.core.steps import Step
from rcbeam.tools.answers.symbols import symbol_in_text
from rcbeam.tools.review.causes import Cause
from rcbeam.tools.review.chain import Chain, Operand
from rcbeam.tools.review.claims import Claim
from rcbeam.tools.review.misreadings import Misreader, Misreading
from rcbeam.tools.review.trees import spots, with_symbols, written
from rcbeam.tools.review.working import Change, Figure, Tie, Working, stem

_OUT_OF_SIGHT = 1  # added to the rarity of a mistake in a step that was not claimed: there are many such steps
_WORTH_ROUNDING = 0.03  # the most that rounded values, raised to a power, move a claim


class Explanation(NamedTuple):
    """A mistake, and the working that it leads to. `unrounded` is the claim's figure without the paper's rounding."""

    cause: Cause
    working: Working
    unrounded: float | None


class RuleSearch:
    """The search for one claim, in one working. `pay` is told of the steps to be worked, and says if they may be."""

    def __init__(self, chain: Chain, claim: Claim, standing: Sequence[Claim], pay: Callable[[int], bool]) -> None:
        self._chain = chain
        self._claim = claim
        self._pay = pay
        self._cleared: dict[str, Node] = {}  # the steps that were worked rightly, and each one's value as written
        for other in standing:
            if other.number is not None and (tie := chain.working.tie(other.name)) and tie.id in chain.steps:
                step = chain.steps[tie.id]
                written_down = step.kind.internal(abs(other.number), other.system)
                self._cleared[tie.id] = lift(math.copysign(written_down, step.value))

    def explanations(self) -> Iterator[Explanation]:
        """Each misreading that gives the claim. The nearest step's come first."""
        chain = self._chain
        tie = chain.working.tie(self._claim.name)
        if not self._claim.number or tie is None or tie.id not in chain.steps:
            return
        upstream = chain.upstream(tie.id)
        for id in reversed(upstream):
            if id not in self._cleared and id not in chain.working.overrides and chain.steps[id].trace:
                for habitual in self._habits(id, upstream):
                    yield from self._in_step(id, habitual, tie, upstream)

    def _in_step(self, id: str, habitual: Collection[str], tie: Tie, upstream: list[str]) -> Iterator[Explanation]:
        chain = self._chain
        through = upstream[min(upstream.index(each) for each in habitual if each in upstream) :]
        tried = set()
        for misreading, misread in self._misread(id, habitual, through):
            if not self._pay(len(through)):
                return
            values = chain.followed(misread, through)
            if not values or tie.id not in values or values[id] == chain.steps[id].value:
                continue
            if (values[id], values[tie.id]) in tried:
                continue
            tried.add((values[id], values[tie.id]))
            exact = self._figure(tie, values)
            if not self._claim.is_within(_WORTH_ROUNDING, exact):
                continue
            rounded = self._as_rounded(misread, tie, upstream, exact)
            if rounded is not None and self._pay(len(chain.steps)):
                working = chain.reworked(rounded | misread)
                yield Explanation(self._cause(id, misreading, misread, working, tie), working, exact.number)

    def _misread(
        self, id: str, habitual: Collection[str], through: list[str]
    ) -> Iterator[tuple[Misreading, dict[str, Node]]]:
        """Each misreading of a step, with the tree of every step that it is made in."""
        twins = self._twins(id)
        for misreading in Misreader(self._chain, id).misreadings():
            misread = dict.fromkeys(habitual if misreading.is_habit else twins, misreading.tree)
            yield misreading, misread
            if misreading.swap and (later := self._swapped(*misreading.swap, through)).keys() - misread.keys():
                yield misreading._replace(words=f"{misreading.words}, here and in the steps after"), later | misread

    def _swapped(self, quantity: Operand, other: Node, through: list[str]) -> dict[str, Node]:
        """The trees of the steps that use a quantity, with another in its place."""
        trees = {}
        for id in through:
            trace = self._chain.steps[id].trace
            operands = enumerate(self._chain.operands(id))
            places = [place for place, each in operands if (each.name, each.value) == (quantity.name, quantity.value)]
            if trace and places and id not in self._cleared:
                trees[id] = with_symbols(trace.tree, dict.fromkeys(places, other))
        return trees

    def _as_rounded(
        self, misread: dict[str, Node], tie: Tie, upstream: list[str], exact: Figure
    ) -> dict[str, Node] | None:
        """The earlier values as they were written, if the claim was worked from those; none of them, if from the
        calculator's own. None where it comes of neither."""
        written_down = {id: value for id, value in self._cleared.items() if id in upstream}
        if written_down and not self._claim.is_reproduced_by(exact) and self._pay(len(upstream)):
            values = self._chain.followed(written_down | misread, upstream)
            if values and self._claim.is_nearly(self._figure(tie, values)):
                return written_down
        return {} if self._claim.is_nearly(exact) else None

    def _figure(self, tie: Tie, values: dict[str, float]) -> Figure:
        return Figure(tie.sign * self._chain.steps[tie.id].kind.shown(values[tie.id], self._claim.system))

    def _twins(self, id: str) -> list[str]:
        """The step, and its repeats in other parts of the calculation."""
        step = self._chain.steps[id]
        return [other for other, twin in self._like(step) if (twin.symbol, twin.value) == (step.symbol, step.value)]

    def _habits(self, id: str, upstream: Collection[str]) -> list[set[str]]:
        """The steps that a misreading may be repeated in: those that work the formula for a like quantity, in its
        part or on the way to the claim; and then, if there are more, all that work it on the way."""
        step = self._chain.steps[id]
        same_formula = dict(self._like(step))
        narrow = set(self._twins(id)) | {
            other
            for other, like in same_formula.items()
            if stem(like.symbol) == stem(step.symbol) and (like.suffix == step.suffix or other in upstream)
        }
        wide = narrow | {other for other in same_formula if other in upstream}
        return [narrow] if wide == narrow else [narrow, wide]

    def _like(self, step: Step) -> Iterator[tuple[str, Step]]:
        for id, other in self._chain.steps.items():
            if other.trace is step.trace and id not in self._cleared:
                yield id, other

    def _cause(self, id: str, misreading: Misreading, misread: dict[str, Node], working: Working, tie: Tie) -> Cause:
        is_claimed = id == tie.id
        text = self._in_words(id, misreading)
        if not is_claimed:
            step = self._chain.steps[id]
            theirs, ours = (with_unit(each.value, step.kind, self._claim.system) for each in (working.steps[id], step))
            text += f" That makes {symbol_in_text(step.symbol)} = {theirs}, not {ours}, and the rest follows."
        change = Change(overrides={each: working.steps[each].value for each in misread})
        operands = self._chain.operands(id)
        misused = misreading.parts if misreading.misuses_parts else ()
        nodes = (spot.node for part in misused for spot in spots(part))
        sources = (operands[node.leaf].source for node in nodes if node.op == "symbol")
        rarity = misreading.rarity + (0 if is_claimed else _OUT_OF_SIGHT)
        return Cause(text, change, rarity=rarity, misused=tuple(filter(None, sources)))

    def _in_words(self, id: str, misreading: Misreading) -> str:
        step = self._chain.steps[id]
        assert step.trace
        names = [operand.name for operand in self._chain.operands(id)]
        what = misreading.words.format(*(written(part, names) for part in misreading.parts))
        theirs = written(misreading.tree, names)
        ours = written(step.trace.tree if misreading.rightly is None else misreading.rightly, names)
        symbol = symbol_in_text(step.symbol)
        if theirs == ours:
            return f"{what}, in {symbol} = {ours}."
        return f"{what}: {symbol} was worked as {theirs}, but it is {ours}."
