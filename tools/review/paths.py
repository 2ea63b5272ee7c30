"""The ways in which someone may have worked a calculation, each one departure on from another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from rcbeam.tools.review.allowance import Allowance
from rcbeam.tools.review.alternatives import alternatives
from rcbeam.tools.review.by_rule import RuleSearch
from rcbeam.tools.review.causes import Cause, CauseTopic
from rcbeam.tools.review.chain import Chain
from rcbeam.tools.review.claims import Claim
from rcbeam.tools.review.mistakes import mistakes
from rcbeam.tools.review.working import Working

_NEAR_ENOUGH = 0.1  # of an estimate to the claim, for a dear reworking to be worth its price
_MOST_DEAR_GUESSES = 3


@dataclass(eq=False)
class Path:
    """The calculation as someone may have worked it: `parent`'s, and then one more departure."""

    working: Working
    parent: "Path | None" = None
    cause: Cause | None = None  # None where a right claim leads back from the parent's value
    origin: str = ""  # the claim at which the departure first showed
    without_rounding: float | None = None  # the claim's figure, where the working took the paper's rounded values
    branches: "dict[Cause, Path | None]" = field(default_factory=dict)  # those tried so far

    @cached_property
    def causes(self) -> list[Cause]:
        """The departures that could come next."""
        return [*alternatives(self.working), *mistakes(self.working)]

    @cached_property
    def chain(self) -> Chain:
        return Chain(self.working)

    @property
    def is_sweeping(self) -> bool:
        """Whether the last departure includes narrower ones."""
        return self.cause is not None and self.cause.sweeping

    def departures(self, name: str) -> "list[tuple[Path, Cause]]":
        """The departures that bear on a figure, or may, the earliest first."""
        if not self.parent:
            return []
        earlier = self.parent.departures(name)
        figure = self.working.figure(name)
        if self.cause and (figure is None or figure != self.parent.working.figure(name)):
            return [*earlier, (self, self.cause)]
        return earlier

    def reach(self) -> int:
        """How many steps the last departure alters. An alternative comes before any mistake."""
        if not self.parent or not self.cause or self.cause.permitted:
            return 0
        before = self.parent.working
        after = self.working
        altered = (id for id, step in after.steps.items() if before.steps.get(id, step).value != step.value)
        return len([id for id in altered if before.figure(id) != after.figure(id)])

    def unrounded(self, name: str) -> float | None:
        """The figure that the path was tried for, as its departures alone would make it."""
        return self.without_rounding or self.number(name)

    def number(self, name: str) -> float | None:
        """The figure of that name on this path, if it is a number."""
        figure = self.working.figure(name)
        return figure.number if figure else None


class Suspects:
    """Paths that may explain a claim. Each is worked once, when it is first wanted."""

    def __init__(self, right: Path, allowance: Allowance) -> None:
        self._right = right
        self._allowance = allowance

    def alternatives(self, claim: Claim) -> Iterator[Path]:
        """One permitted choice away from the right working."""
        return self._branches(self._right, [cause for cause in self._usual(claim) if cause.permitted])

    def first_departures(self, claim: Claim) -> Iterator[Path]:
        """One choice or one mistake away from the right working."""
        return self._branches(self._right, self._usual(claim))

    def misreadings(self, parent: Path, claim: Claim, standing: Sequence[Claim]) -> Iterator[Path]:
        """Each misread formula that leads from the parent to the claim, in any step but the `standing` claims'."""
        if not self._allowance.pay_for_rules(len(parent.working.steps)):
            return
        search = RuleSearch(parent.chain, claim, standing, self._allowance.pay_for_rules)
        for cause, working, exact in search.explanations():
            yield Path(working, parent, cause, without_rounding=exact)

    def last_resorts(self) -> Iterator[Path]:
        """Even dear causes of another topic, which can reach a claim through the bars that a design chooses."""
        return self._branches(self._right, [cause for cause in self._right.causes if cause not in self._right.branches])

    def after(self, parent: Path, claim: Claim) -> Iterator[Path]:
        """One more departure from a path that has left the right one already."""
        if not self._allowance.allows_guessing():
            yield from filter(None, parent.branches.values())
            return
        dear = [cause for cause in parent.causes if self._allowance.is_dear(parent.working, cause.change)]
        likely = self._likeliest(parent, dear, claim)
        for cause in parent.causes:
            is_wanted = cause not in dear or cause in likely
            if cause in parent.branches or (is_wanted and self._allowance.allows_guessing()):
                yield from self._branches(parent, [cause])

    def mistakes_after_an_alternative(self, claim: Claim, only: str = "") -> Iterator[Path]:
        """One mistake on from each permitted choice that bears on the claim: any, or `only` the one of that text."""
        for parent in self.alternatives(claim):
            if not parent.departures(claim.name):
                continue
            if only:
                yield from self._branches(parent, [cause for cause in parent.causes if cause.text == only])
            else:
                yield from (path for path in self.after(parent, claim) if path.cause and not path.cause.permitted)

    def _usual(self, claim: Claim) -> list[Cause]:
        """All first departures but those that are dear, of another topic, and not yet paid for."""
        right = self._right
        topics = _topics_of(right.working, claim.name)
        return [
            cause
            for cause in right.causes
            if cause.topic in topics
            or cause in right.branches
            or not self._allowance.is_dear(right.working, cause.change)
        ]

    def _likeliest(self, parent: Path, causes: list[Cause], claim: Claim) -> list[Cause]:
        """The few causes that would come nearest to the claim, on top of the parent's departures.

        Each one's effect is estimated from its effect alone, as a proportion or as an amount.
        """
        right = self._right.number(claim.name)
        so_far = parent.number(claim.name)
        if not causes or not claim.number or not right or not so_far or so_far == right:
            return []
        misses: dict[str, float] = {}
        for path in self.first_departures(claim):
            alone = path.number(claim.name)
            if path.cause and alone is not None and alone != right:
                estimates = so_far * alone / right, so_far + alone - right
                misses[path.cause.text] = min(abs(estimate / claim.number - 1) for estimate in estimates)
        near = [cause for cause in causes if misses.get(cause.text, math.inf) <= _NEAR_ENOUGH]
        return sorted(near, key=lambda cause: misses[cause.text])[:_MOST_DEAR_GUESSES]

    def _branches(self, parent: Path, causes: list[Cause]) -> Iterator[Path]:
        for cause in causes:
            if cause not in parent.branches:
                working = self._allowance.rework(parent.working, cause.change)
                parent.branches[cause] = Path(working, parent, cause) if working else None
            if branch := parent.branches[cause]:
                yield branch


def _topics_of(working: Working, name: str) -> set[CauseTopic | None]:
    """The topics that bear on a figure, by the φ of its part. One outside any part may depend on anything."""
    step = working.step(name)
    if step is None or not step.suffix:
        return {None, "flexure", "shear"}
    provisions = {other.provision for other in working.with_symbol("phi") if other.suffix == step.suffix}
    if "phi_shear" not in provisions:
        return {None, "flexure"}
    return {None, "shear", "flexure"} if "phi_flexure" in provisions else {None, "shear"}
