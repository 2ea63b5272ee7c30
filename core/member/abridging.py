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
    for part in sorted(spare, key=lambda part: part.ratio):
        if part.leading.id not in (*MAIN_CHECKS, CheckId.TORSION) and _is_long(parts):
            fold_away(part.steps)
    for part in spare:
        if part.leading.id == CheckId.DEFLECTION and _is_long(parts):
            _quote_supports(part)

    faces = [part for part in parts if part.leading.id == CheckId.FLEXURE]
    if len(faces) > 1 and _is_long(parts):
        lesser, greater = sorted(faces, key=lambda part: part.leading.ratio)
        if any(part is lesser for part in spare):
            _quote_strength(lesser, greater, full_purpose=faces[0].steps[0].heading.purpose)


def _is_long(parts: Sequence[Worked]) -> bool:
    return sum(not step.folded for part in parts for step in part.steps) > _MOST_STEPS


def _quote_supports(deflection: Worked) -> None:
    """Keep the way to the stiffness of midspan, but not to that of the supports, nor to the end moments in service."""
    at_supports = [step for step in deflection.steps if step.suffix.startswith(_AT_SUPPORTS)]
    if not at_supports or not any(step.suffix == _AT_MIDSPAN for step in deflection.steps):
        return
    fold_away(at_supports)
    for step in deflection.steps:  # what was said before these still introduces the moment that they lead to
        step.folded |= step.symbol in ("M_left", "M_right") or (step.symbol == "x" and "_Ma_" in step.suffix)
    after = dropwhile(lambda step: step is not at_supports[-1], deflection.steps)
    next(step for step in after if not step.folded).principles += (_OF_THE_SUPPORTS,)


def _quote_strength(lesser: Worked, greater: Worked, full_purpose: str) -> None:
    """Keep the way to the lesser face's moment, on which later parts draw, but not the way to its strength."""
    from_moment = list(dropwhile(lambda step: step.symbol != "Mu", lesser.steps))
    fold_away(step for step in from_moment[1:] if step.symbol not in _QUOTED)
    heading = lesser.steps[0].heading._replace(purpose=_OF_THE_LESSER_FACE)
    for step in lesser.steps:
        step.heading = heading
    heading = greater.steps[0].heading
    for step in greater.steps:
        if step.heading == heading:
            step.heading = heading._replace(purpose=full_purpose)
