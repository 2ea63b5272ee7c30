"""Weighing the mistakes that all give one number: how doubtful each is, and which are truly different."""

import math
from collections.abc import Sequence

from rcbeam.tools.review.causes import Cause
from rcbeam.tools.review.claims import Claim
from rcbeam.tools.review.paths import Path

_ROUGH_FIT = 2  # the doubt that it adds, on the scale of a mistake's rarity
_ALWAYS_A_RIVAL = 2  # the doubt of a usual mistake in a step that was not claimed
_MARGIN = 1  # of doubt, within which another mistake is about as likely
_MARGIN_OF_A_TIE = 2  # where it gives the very same number
_USUAL = 1  # the doubt of a usual mistake in the claimed step
_SAME_VALUE = 1e-4


def doubt(path: Path, claim: Claim) -> int:
    """0 for a listed mistake that gives the claim to its last digit; more for a rarer one, or a rougher fit."""
    assert path.cause
    return path.cause.rarity + (0 if claim.is_reproduced_by(path.working.figure(claim.name)) else _ROUGH_FIT)


def rivals(fitting: Sequence[Path], claim: Claim) -> list[Path]:
    """The mistakes that are about as likely as the first that fits. Each is there once, however it is worded."""
    first, *others = fitting
    distinct = [first]
    for path in others:
        margin = _MARGIN_OF_A_TIE if path.unrounded(claim.name) == first.unrounded(claim.name) else _MARGIN
        is_likely = doubt(path, claim) <= max(doubt(first, claim) + margin, _ALWAYS_A_RIVAL)
        if is_likely and _is_a_mistake(path) and not any(_are_one(path, other, claim) for other in distinct):
            distinct.append(path)
    return distinct[1:]


def as_possibilities(causes: Sequence[str]) -> str:
    """The cause, if there is but one. Of several, none is asserted."""
    if len(causes) == 1:
        return causes[0]
    opening = "More than one mistake gives this number, and no claim tells them apart. One possibility: "
    return opening + " Another: ".join(causes)


def mistaken_for(fitting: Sequence[Path], claim: Claim) -> Cause | None:
    """A usual mistake that gives the claim as well as the alternative does that fits first, and is not the same."""
    first, *others = fitting
    for path in others:
        is_usual = _is_a_mistake(path) and doubt(path, claim) <= _USUAL
        if is_usual and path.unrounded(claim.name) != first.unrounded(claim.name):
            return path.cause
    return None


def _is_a_mistake(path: Path) -> bool:
    """A particular one: neither a permitted alternative, nor a cause that includes others."""
    return bool(path.cause and not path.cause.permitted and not path.is_sweeping)


def _are_one(one: Path, other: Path, claim: Claim) -> bool:
    """Whether two causes are one mistake: they give one value, and no step before the claim would tell them apart."""
    assert one.cause
    assert other.cause
    if one.cause.text == other.cause.text:
        return True
    values = one.unrounded(claim.name), other.unrounded(claim.name)
    if values[0] is None or values[1] is None:
        return True
    if not math.isclose(values[0], values[1], rel_tol=_SAME_VALUE):
        return False
    return bool(_origins(one, claim) & _origins(other, claim)) or _alters(one, other) or _alters(other, one)


def _origins(path: Path, claim: Claim) -> set[str | None]:
    """Where the path's last departure is made, on the way to the claim. A habit is made in several steps."""
    parent, cause = path.parent, path.cause
    assert parent
    assert cause
    tie = parent.working.tie(claim.name)
    upstream = parent.chain.upstream(tie.id) if tie and tie.id in parent.chain.steps else []
    if cause.rarity:  # its working may hold the paper's rounded values too
        return {id for id in upstream if id in cause.change.overrides} or {None}
    return {next((id for id in upstream if path.number(id) != parent.number(id)), None)}


def _alters(path: Path, other: Path) -> bool:
    """Whether the path alters a step that the other misuses, as φ = 1 does for φ left out of a formula."""
    assert path.parent
    assert other.cause
    return any(path.number(id) != path.parent.number(id) for id in other.cause.misused)
