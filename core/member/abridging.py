"""Saying less of the checks that have most to spare, where a member's working has grown too long to read."""

from collections.abc import Sequence
from itertools import dropwhile
from typing import NamedTuple

from rcbeam.core.checks import MAIN_CHECKS, Check, CheckId, all_hold
from rcbeam.core.member.folding import fold_away
from rcbeam.core.steps import Step

_MOST_STEPS = 200  # shown; with its table of checks, the working of two spans then fits in an answer
_QUOTED = ("beta1", "eps_y", "phi_Mn", "ratio")
_AT_MIDSPAN = "_deflection_pos"
_AT_SUPPORTS = ("_deflection_left", "_deflection_right")
_OF_END_MOMENTS = "The fixed-end moments and the turns θ are found as above."
_OF_THE_SUPPORTS = "The Ie of each support is found as midspan's is, from its own bars and moments."
_OF_THE_LESSER_FACE = "This face has more to spare. Its Mn is found as the other's is, and is only quoted."


class Worked(NamedTuple):
    """A part of the working, the check that it is known by, and all those that it gives."""

    steps: Sequence[Step]
    leading: Check
    checks: Sequence[Check]

    @property
    def ratio(self) -> float:
        return max(check.ratio for check in self.checks)


def abridge(parts: Sequence[Worked]) -> None:
    """Fold the lesser rules that hold, the slackest first; then what only repeats a method shown elsewhere.

    What fails, and what governs the member, stay whole. The worst flexure, shear, torsion and deflection stay worked.
    """
    governing = max(parts, key=lambda part: part.ratio, default=None)
    spare = [part for part in parts if part is not governing and all_hold(part.checks)]
    spare.sort(key=lambda part: part.ratio)
    for shorten in (_fold_lesser_rule, _fold_limits, _quote_supports, _quote_lesser_face, _quote_end_moments):
        for part in spare:
            if not _is_long(parts):
                return
            shorten(part, parts)


def _is_long(parts: Sequence[Worked]) -> bool:
    return sum(not step.folded for part in parts for step in part.steps) > _MOST_STEPS


def _fold_lesser_rule(part: Worked, _: Sequence[Worked]) -> None:
    if part.leading.id not in (*MAIN_CHECKS, CheckId.TORSION):
        fold_away(part.steps)


def _fold_limits(part: Worked, _: Sequence[Worked]) -> None:
    """Those on the steel and the stirrups, which follow a strength's ratio. The table of checks has them."""
    if part.leading.id in (CheckId.FLEXURE, CheckId.SHEAR):
        fold_away(_after("ratio", part.steps))


def _quote_supports(part: Worked, _: Sequence[Worked]) -> None:
    """Keep the way to the stiffness of midspan, but not to that of the supports, nor to the end moments in service."""
    at_supports = [step for step in part.steps if step.suffix.startswith(_AT_SUPPORTS)]
    if not at_supports or not any(step.suffix == _AT_MIDSPAN for step in part.steps):
        return
    fold_away(at_supports)
    for step in part.steps:  # what was said before these still introduces the moment that they lead to
        step.folded |= step.symbol in ("M_left", "M_right") or (step.symbol == "x" and "_Ma_" in step.suffix)
    after = dropwhile(lambda step: step is not at_supports[-1], part.steps)
    next(step for step in after if not step.folded).principles += (_OF_THE_SUPPORTS,)


def _quote_lesser_face(part: Worked, parts: Sequence[Worked]) -> None:
    """Keep the way to its moment, on which later parts draw, but not the way to its strength."""
    faces = [each for each in parts if each.leading.id == CheckId.FLEXURE]
    if part.leading.id != CheckId.FLEXURE or part is (greater := max(faces, key=lambda each: each.leading.ratio)):
        return
    full_purpose = faces[0].steps[0].heading.purpose  # the second face's refers to the first
    fold_away(step for step in _after("Mu", part.steps) if step.symbol not in _QUOTED)
    heading = part.steps[0].heading._replace(purpose=_OF_THE_LESSER_FACE)
    for step in part.steps:
        step.heading = heading
    heading = greater.steps[0].heading
    for step in greater.steps:
        if step.heading == heading:
            step.heading = heading._replace(purpose=full_purpose)


def _quote_end_moments(part: Worked, parts: Sequence[Worked]) -> None:
    """Slope-deflection is shown once. Under other loads, only its last equations are."""
    steps = _toward_end_moments(part)
    if steps and part is not next(each for each in parts if _toward_end_moments(each)):
        for step in steps:
            step.folded = True
        steps[0].principles += (_OF_END_MOMENTS,)


def _toward_end_moments(part: Worked) -> list[Step]:
    return [step for step in part.steps if not step.folded and step.symbol.startswith(("FEM_", "EI_theta_"))]


def _after(symbol: str, steps: Sequence[Step]) -> list[Step]:
    """The steps that follow the first of that symbol."""
    return list(dropwhile(lambda step: step.symbol != symbol, steps))[1:]
