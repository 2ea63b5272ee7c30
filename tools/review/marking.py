"""Marks claims in calculation order, following each mistake through as a teacher would."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from rcbeam.core.records import record
from rcbeam.tools.review.allowance import Allowance
from rcbeam.tools.review.causes import Cause
from rcbeam.tools.review.claims import FEWEST_CLAIMED_DIGITS, Claim
from rcbeam.tools.review.paths import Path, Suspects
from rcbeam.tools.review.rivals import as_possibilities, doubt, mistaken_for, rivals
from rcbeam.tools.review.slips import digit_slip, evident_slip, scale_slip
from rcbeam.tools.review.working import Change, Figure, Working, override

Marking = Literal["right", "alternative", "wrong", "carried_forward"]

_ROUNDING = "The rounding of earlier values has grown past the tolerance. Keep more digits."
_NO_KNOWN_CAUSE = "No known cause fits."
_CUT_SHORT = "No known cause fits, of those tried before the search reached its limit. Give fewer claims or spans."
_TOO_MANY = "No one cause can be named: several mistakes give this value. Claim the steps before it."
_POSSIBLE = " This is only a possibility: more digits, or the steps before it, would settle it."
_WIDEST_FOLLOWED = 1e7  # times the right value; procedures are not built for more
_MOST_WORDINGS = 6  # that one mistake has, among the list and the rules
_MOST_RIVALS = 2  # that are named after the likeliest cause
_MOST_DOUBT_UNSAID = 2
_MOST_DOUBT = 4  # with more, a fit is likelier to be chance
_FACTOR = re.compile(r"phi(?!_[A-Z])|beta1|psi|lam")  # how the names of factors begin, whose two digits are exact


@record
class Mark:
    """The verdict on one claim."""

    claim: Claim
    correct: Figure
    verdict: Marking
    cause: str | None = None
    carried_from: str | None = None
    is_choice: bool = False  # other than ours, and so judged by whether it is adequate
    unsettled: str = ""  # why the verdict cannot be given after all: the rest of a sentence about the claim

    @property
    def ok(self) -> bool:
        return self.verdict in ("right", "alternative")


class Marker:
    """Marks the claims of one review. It follows each path that they have been found to take, for those to come."""

    def __init__(self, right: Working, claims: Sequence[Claim], tolerance: float, allowance: Allowance) -> None:
        self.right = Path(right)
        self.claims = claims
        self.tolerance = tolerance
        self.allowance = allowance
        self.suspects = Suspects(self.right, allowance)
        self.followed: list[Path] = []
        self.marked: list[Mark] = []
        self.as_rounded = Change()  # the right claims so far, to the digits that they were given with

    @property
    def latest(self) -> Path:
        """Where the claims so far have led."""
        return self.followed[-1] if self.followed else self.right

    def marks(self) -> list[Mark]:
        """A mark for each claim, in their order."""
        for claim in self.claims:
            correct = self.right.working.figure(claim.name)
            assert correct, "claims are read against the right working"
            self.marked.append(self._mark(claim, correct))
        return self.marked

    def _mark(self, claim: Claim, correct: Figure) -> Mark:
        """The first that fits: right, carried forward, one mistake, a slip in units, two mistakes, or nothing known."""
        if claim.is_within(self.tolerance, correct):
            return self._mark_right(claim, correct)
        for path in reversed(self.followed):
            if self._agrees(claim, path) and path.departures(claim.name):
                return self._mark_on(path, claim, correct)
        if as_written := self._from_the_numbers_written(claim):
            return self._mark_on(as_written, claim, correct)

        fitting = self._fitting(claim, self._one_departure_on(claim))
        if self._are_too_many(fitting, claim):
            return self._mark_wrong(claim, correct, _TOO_MANY)
        if fitting and not doubt(fitting[0], claim):
            return self._adopt(fitting, claim, correct)
        if evident := self._slip(claim, evident_slip):
            as_likely = [path.cause.text for path in fitting if path.cause and doubt(path, claim) <= _MOST_DOUBT_UNSAID]
            return self._mark_wrong(claim, correct, as_possibilities([evident, *as_likely[:1]]))
        if self._comes_of_rounding(claim):
            return self._mark_wrong(claim, correct, _ROUNDING)
        if fitting:
            return self._adopt(self._made_exact(fitting[0], claim) or fitting, claim, correct)
        if slip := self._slip(claim, scale_slip):
            return self._mark_wrong(claim, correct, slip)
        if fitting := self._fitting_less_likely(claim):
            return self._adopt(fitting, claim, correct)
        return self._mark_unexplained(claim, correct)

    def _from_the_numbers_written(self, claim: Claim) -> Path | None:
        """The path from the last fresh error as it was written, if that gives the claim.

        The mistake that explains an error need not be made again in the steps after it.
        """
        erring = next((path for path in reversed(self.followed) if path.cause and not path.cause.permitted), None)
        if not erring or not erring.parent or not erring.cause or not self.allowance.allows_guessing():
            return None
        wrong = next(other for other in self.claims if other.name == erring.origin)
        parent, change = erring.parent, _as_claimed(self.right.working, wrong)
        if (erring.cause.change == change) or self.allowance.is_dear(parent.working, change):
            return None
        working = self.allowance.rework(parent.working, change)
        path = working and Path(working, parent, erring.cause, erring.origin)
        if not path or not self._explains(path, claim):
            return None
        self.followed.append(path)
        return path

    def _mark_unexplained(self, claim: Claim, correct: Figure) -> Mark:
        """A slip of the pen is suggested only where every method was tried, and the number was not worked on with."""
        slip = self._slip(claim, digit_slip)
        known = len(self.followed)
        mark = self._mark_wrong(claim, correct, _CUT_SHORT if self.allowance.ran_out else _NO_KNOWN_CAUSE)
        later = self.claims[len(self.marked) + 1 :]
        was_used = any(self._explains(path, other) for path in self.followed[known:] for other in later)
        return replace(mark, cause=slip) if slip and not was_used and not self.allowance.ran_out else mark

    def _mark_wrong(self, claim: Claim, correct: Figure, cause: str) -> Mark:
        """The mark of a claim that no path gives. Its value is followed as it stands."""
        change = _as_claimed(self.right.working, claim)
        parents = [self.right, self.latest] if self.followed else [self.right]
        for parent in parents:
            self._follow(claim, change, Cause(cause, change), parent)
        return Mark(claim, correct, "wrong", cause)

    def _mark_right(self, claim: Claim, correct: Figure) -> Mark:
        """The mark of a claim within the tolerance. It names any alternative that accounts for its last digits."""
        if claim.is_magnitude:
            return Mark(claim, correct, "alternative", "A permitted alternative: hogging is given by its magnitude.")
        is_slightly_off = claim.digits >= FEWEST_CLAIMED_DIGITS and not claim.is_reproduced_by(correct)
        if is_slightly_off and (fitting := self._fitting(claim, self.suspects.alternatives(claim))):
            return self._mark_on(fitting[0], claim, correct)
        change = _as_claimed(self.right.working, claim)
        self.as_rounded |= change
        if not self._agrees(claim, self.latest):
            self._follow(claim, change, None, self.latest)
        return Mark(claim, correct, "right")

    def _mark_on(self, path: Path, claim: Claim, correct: Figure) -> Mark:
        """The mark of a claim that this path gives: an alternative, a fresh error, or one carried forward."""
        departures = path.departures(claim.name)
        errors = [(each.origin, cause) for each, cause in departures if not cause.permitted]
        choices = " and ".join(cause.text for _, cause in departures if cause.permitted)
        if not errors:
            return Mark(claim, correct, "alternative", f"A permitted alternative: {choices}.")
        last_origin, last_cause = errors[-1]
        if last_origin == claim.name:
            also = f" Besides, as is permitted, {choices}." if choices else ""
            return Mark(claim, correct, "wrong", last_cause.text + also)
        origins = [origin for origin, _ in errors]
        symbols = " and ".join(other.symbol for other in self.claims if other.name in origins)
        text = f"Rightly worked from the wrong {symbols}; there is no fresh error here."
        return Mark(claim, correct, "carried_forward", text, carried_from=origins[0])

    def _adopt(self, fitting: list[Path], claim: Claim, correct: Figure) -> Mark:
        """The mark by the first of the paths that fit, which is followed from now on."""
        path = fitting[0]
        assert path.cause
        assert path.parent
        path.origin = claim.name
        so_far = self.latest
        self.followed.append(path)
        if path.cause.rarity:  # a misreading kept to the right working's branches, which the later claims may leave
            self._follow(claim, path.cause.change, path.cause, path.parent)
        if path.parent is self.right and so_far is not self.right:  # the earlier departures may still be in play
            self._follow(claim, path.cause.change, path.cause, so_far)

        mark = self._mark_on(path, claim, correct)
        if mark.ok:
            return replace(mark, unsettled=self._why_perhaps_chance(fitting, claim))
        return replace(mark, cause=self._with_reservation(mark.cause or "", fitting, claim))

    def _why_perhaps_chance(self, fitting: list[Path], claim: Claim) -> str:
        """Why the permitted alternative that fits does not clear the claim; empty where it does."""
        path = fitting[0]
        assert path.cause
        opening = f"is right only if {path.cause.text}, which is permitted"
        for other in self.claims:
            if other.is_reproduced_by(self.right.working.figure(other.name)) and not self._agrees(other, path):
                return f"{opening}; but {other.symbol} was not worked that way."
        witnesses = [other for other in self.claims if other.name == "d" or self._explains(path, other)]
        if "d" in path.cause.change.arguments and claim.name != "d" and witnesses == [claim]:
            return f"{opening}; but nothing else on the paper shows that. Claim d too."
        if mistake := mistaken_for(fitting, claim):
            return f"{opening}; but a mistake gives this number too. {mistake.text} Claim the steps before it."
        return ""

    def _with_reservation(self, cause: str, fitting: list[Path], claim: Claim) -> str:
        """The first of the causes that fit. It is not asserted where it is not the only one, or is far from sure."""
        first = fitting[0]
        assert first.cause
        if claim.number is None or claim.name.startswith(first.cause.decides):
            return cause
        if others := rivals(fitting, claim)[:_MOST_RIVALS]:
            return as_possibilities([cause, *(path.cause.text for path in others if path.cause)])
        is_unsure = doubt(first, claim) > _MOST_DOUBT_UNSAID and not self._settles(first, claim)
        return cause + _POSSIBLE if is_unsure else cause

    def _follow(self, claim: Claim, change: Change, cause: Cause | None, parent: Path) -> None:
        """Work on from `parent` with the change, so that later claims can be told to carry this one forward."""
        if claim is self.claims[-1]:
            return
        if working := self.allowance.rework(parent.working, change):
            self.followed.append(Path(working, parent, cause, claim.name))

    def _one_departure_on(self, claim: Claim) -> Iterator[Path]:
        """The paths one departure on from the right working, or from where the earlier claims have led."""
        yield from self.suspects.first_departures(claim)
        yield from self._misreadings(self.right, claim)
        if self.followed:
            yield from self.suspects.after(self.latest, claim)
            yield from self._misreadings(self.latest, claim)

    def _misreadings(self, parent: Path, claim: Claim) -> Iterator[Path]:
        """There are so many that one is let in only if every claim that the parent gives still stands."""
        working = parent.working
        standing = [other for other in self.claims if other.is_nearly(working.figure(other.name))]
        for path in self.suspects.misreadings(parent, claim, standing):
            if all(other.is_nearly(path.working.figure(other.name)) for other in standing):
                yield path

    def _made_exact(self, rough: Path, claim: Claim) -> list[Path]:
        """The same listed mistake after a permitted choice, where that accounts for the claim's last digits."""
        assert rough.cause
        if rough.cause.rarity or claim.digits <= FEWEST_CLAIMED_DIGITS:
            return []
        again = self.suspects.mistakes_after_an_alternative(claim, rough.cause.text)
        return [path for path in self._fitting(claim, again) if not doubt(path, claim)]

    def _fitting_less_likely(self, claim: Claim) -> list[Path]:
        after_an_alternative = self._fitting(claim, self.suspects.mistakes_after_an_alternative(claim))
        return after_an_alternative or self._fitting(claim, self.suspects.last_resorts())

    def _fitting(self, claim: Claim, suspects: Iterable[Path]) -> list[Path]:
        """Of the suspects that give the claim, those that agree with the most claims; the likeliest first."""
        scores = {
            path: len([other for other in self.claims if self._agrees(other, path)])
            for path in suspects
            if self._explains(path, claim) and self._is_credible(path, claim)
        }
        top_score = max(scores.values(), default=0)
        best = (path for path, score in scores.items() if score == top_score)
        return sorted(best, key=lambda path: (doubt(path, claim), path.is_sweeping, path.reach()))

    def _are_too_many(self, fitting: list[Path], claim: Claim) -> bool:
        """Whether so many mistakes give the number that it says nothing, as when it sits on a minimum."""
        if not fitting or _FACTOR.match(claim.name):
            return False
        cause = fitting[0].cause
        if cause and (cause.permitted or cause.decides):
            return False
        wordings = {path.cause.text for path in fitting if path.cause and doubt(path, claim) <= _MOST_DOUBT_UNSAID}
        equals = [path for path in rivals(fitting, claim) if doubt(path, claim) == doubt(fitting[0], claim)]
        return len(wordings) > _MOST_WORDINGS or len(equals) > _MOST_RIVALS

    def _explains(self, path: Path, claim: Claim) -> bool:
        """Whether it is the path's last departure that gives the claim."""
        assert path.parent
        figure = path.working.figure(claim.name)
        before = path.parent.working.figure(claim.name)
        return figure != before and claim.is_nearly(figure) and not claim.is_reproduced_by(before)

    def _is_credible(self, path: Path, claim: Claim) -> bool:
        assert path.cause
        doubted = doubt(path, claim)
        # An alternative clears the claim, so it must fit exactly, and have been taken all along.
        earlier = (mark.claim for mark in self.marked if mark.ok)
        if path.cause.permitted and (doubted or not all(self._agrees(other, path) for other in earlier)):
            return False
        if claim.number is not None:
            return doubted <= _MOST_DOUBT
        # Many mistakes flip a yes or a word, so one is named only if it is about that, or also explains a number.
        numbers = (other for other in self.claims if other.number is not None)
        return self._settles(path, claim) or any(self._explains(path, other) for other in numbers)

    def _settles(self, path: Path, claim: Claim) -> bool:
        """Whether so short a claim is evidence enough: it is what the cause decides, or else a factor."""
        assert path.cause
        return claim.name.startswith(path.cause.decides) or bool(_FACTOR.match(claim.name))

    def _agrees(self, claim: Claim, path: Path) -> bool:
        return claim.is_within(self.tolerance, path.working.figure(claim.name))

    def _slip(self, claim: Claim, slip_from: Callable[[Claim, float], str | None]) -> str | None:
        """A slip in the number itself, from the right value or from the one that the earlier claims lead to."""
        values = [path.number(claim.name) for path in (self.right, self.latest)] if claim.number else []
        slips = (slip_from(claim, abs(due) if claim.is_magnitude else due) for due in values if due)
        return next(filter(None, slips), None)

    def _comes_of_rounding(self, claim: Claim) -> bool:
        """Whether the right claims before it, as they were rounded, lead to this one.

        A difference of nearly equal numbers, or a step down to a practical size, magnifies small errors.
        """
        if not self.allowance.allows_guessing():
            return False
        change = self.allowance.narrowed(self.right.working, self.as_rounded, claim.name)
        working = self.allowance.rework(self.right.working, change)
        return working is not None and claim.is_reproduced_by(working.figure(claim.name))


def _as_claimed(right: Working, claim: Claim) -> Change:
    """The change that puts a claimed value in the place of the right one."""
    step = right.step_of(claim.name)
    figure = right.figure(claim.name)
    if isinstance(claim.value, str) or figure is None:
        return Change()
    if isinstance(claim.value, bool):
        return override(step, claim.value) if step else Change()
    value = -claim.value if claim.is_magnitude else claim.value
    if figure.value and not 1 / _WIDEST_FOLLOWED < value / float(figure.value) < _WIDEST_FOLLOWED:
        return Change()
    if step and (tie := right.tie(claim.name)):
        return override(step, step.kind.internal(tie.sign * value, claim.system))
    is_input = isinstance(right.given.values.get(claim.name), float)
    return Change({claim.name: claim.kind.internal(value, claim.system)} if is_input else {})
