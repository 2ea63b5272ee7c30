"""Slips in a number itself, which need no reworking to recognise: its scale, its sign and its digits."""

import math
from collections.abc import Iterator

from rcbeam.core.engine.kinds import RATIO
from rcbeam.core.engine.numbers import readable
from rcbeam.tools.parsing.units import units_of
from rcbeam.tools.review.claims import FEWEST_CLAIMED_DIGITS, Claim, digits_and_power
from rcbeam.tools.review.working import Figure

_FACTORS = (12, 1000, 12_000, 1_000_000, 10, 100)  # the likeliest first
_PERHAPS = "No mistake of method that was tried gives this number. It may be a slip in copying"
_INCH_FACTORS = (144, 1728, 1_728_000)  # square and cubic feet, and the last with kips


def evident_slip(claim: Claim, due: float) -> str | None:
    """What slipped, if the claim is the value that was `due` but for its sign, its unit or coarse rounding."""
    assert claim.number is not None
    if claim.is_reproduced_by(Figure(-due)):
        return "The sign is reversed."
    if claim.digits == 2 and f"{claim.as_written(claim.number):.1e}" == f"{claim.as_written(due):.1e}":
        return "It is rounded to two digits, which is coarser than the tolerance."
    for ratio, words in _scalings(claim, due):
        if reason := _other_unit(claim, ratio):
            return f"{words}: {reason}."
    return None


def scale_slip(claim: Claim, due: float) -> str | None:
    """What slipped, if the claim is the value that was `due` but for a familiar factor."""
    for _, words in _scalings(claim, due):
        return f"{words}: a conversion of units or a decimal point has slipped."
    return None


def _scalings(claim: Claim, due: float) -> Iterator[tuple[float, str]]:
    factors = (*_FACTORS, *_INCH_FACTORS) if claim.system == "US" else _FACTORS
    for factor in factors:
        for ratio, way in ((factor, "large"), (1 / factor, "small")):
            if claim.is_nearly(Figure(due * ratio)):
                yield ratio, f"It is too {way} by a factor of {factor:,}"


def _other_unit(claim: Claim, ratio: float) -> str | None:
    if claim.kind is RATIO and ratio == 100:
        return "if it is a percentage, write it with %"
    for unit in units_of(claim.kind.name):
        if claim.unit and unit.system == claim.unit.system and math.isclose(claim.unit.size / unit.size, ratio):
            return f"the number is right in {unit.name}, but stands for {claim.unit.name}"
    return None


def digit_slip(claim: Claim, due: float) -> str | None:
    """A guess, if the claim is the value that was `due` but for a digit or two. Many wrong numbers are, by chance."""
    assert claim.number is not None
    claimed = claim.as_written(claim.number)
    due = claim.as_written(due)
    most_written = claim.digits + 1  # a last digit of zero leaves no trace
    for count in range(max(claim.digits, FEWEST_CLAIMED_DIGITS), most_written + 1):
        theirs, their_power = digits_and_power(claimed, count)
        ours, our_power = digits_and_power(due, count)
        if their_power != our_power or claimed * due <= 0:
            continue
        differing = [place for place in range(count) if theirs[place] != ours[place]]
        rounded_due = float(f"{due:.{count}g}")
        pair = f"{readable(claimed, count)} is {readable(rounded_due, count)}"
        if len(differing) == 2 and sorted(theirs) == sorted(ours):
            return f"{_PERHAPS}: {pair} with two digits swapped."
        # Any near miss differs in its last digit alone.
        if len(differing) == 1 and count == claim.digits and differing != [count - 1]:
            return f"{_PERHAPS}: {pair} with one digit changed."
    return None
