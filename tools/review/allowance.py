"""The bound on a review's work. It counts work and not time, so that the same call gives the same answer.

Work is priced in designs of a whole beam. With the right working and the answer, a review stays within 30 of them.
"""

import math
from dataclasses import replace

from rcbeam.tools.framework.tool import Cancelled, Context
from rcbeam.tools.review.parts import Parts, Replay
from rcbeam.tools.review.working import Change, Working

_IN_ALL = 22.0
_FOR_DEAR_WORK = 21.0  # the rest is kept for carrying errors forward

# The price of working a tool's calculation again, as measured on two spans.
_REWORKING = {
    "design_beam": 1.1,
    "check_beam": 0.55,
    "analyze_beam": 0.14,
    # These are priced under their cost, so that all their causes are still tried.
    "frame_beam": 0.12,
    "design_section": 0.08,
    "stirrup_layout": 0.08,
    "size_section": 0.08,
}
_REWORKING_A_SECTION = 0.0295  # any other tool
_TRIALS_OF_A_DEAR_SLAB = 1000  # a slab's cost varies a thousandfold, so it is priced by its trials, up to one design
_DEAR = 0.5  # from this price, a reworking is made only where it is likely to pay
_FINDING_PARTS = 0.75
_MOST_STEPS_BY_RULE = 20_000  # for misreadings, whose steps cost far less than a calculation's
_STEPS_TO_A_SPAN = 750  # that cost as much to replay as the span does to design


class Trials:
    """Counts a calculation's trials, by how often it asks whether it is cancelled. They measure a search's length."""

    def __init__(self, context: Context, most: float = math.inf) -> None:
        self.count = 1
        self.context = replace(context, cancelled=self._must_stop)  # for the calculation that is counted
        self._outer = context
        self._most = most

    @property
    def were_too_many(self) -> bool:
        return self.count > self._most

    def _must_stop(self) -> bool:
        self.count += 1
        return self.were_too_many or self._outer.cancelled()


def price_of(tool: str, trials: int) -> float:
    """What it costs to work a calculation of that tool once."""
    if tool == "one_way_slab":
        return min(trials / _TRIALS_OF_A_DEAR_SLAB, 1.0)
    return _REWORKING.get(tool, _REWORKING_A_SECTION)


class Allowance:
    """Makes each reworking that a review can still afford. `ran_out` says that something was left untried."""

    def __init__(self, right: Working, trials: int, context: Context, spent: float = 0.0) -> None:
        self.ran_out = False
        self.spent = spent
        self._steps_by_rule = 0
        self._context = context
        self._usual_trials = trials
        self._price = price_of(right.calculation.name, trials)
        self._reworking_is_dear = self._price >= _DEAR
        spans = right.given.values.get("spans")
        self._price_of_a_step = 1 / (_STEPS_TO_A_SPAN * (len(spans) if spans else 1))
        self._parts: dict[Working, Parts | None] = {}

    def allows_guessing(self) -> bool:
        """Whether there is enough left to guess at two mistakes in one value.

        A cheap calculation has no replays, and keeps half for carrying errors forward.
        """
        return self._is_under(_FOR_DEAR_WORK if self._reworking_is_dear else _IN_ALL / 2)

    def is_dear(self, working: Working, change: Change) -> bool:
        """Whether the change needs a whole beam to be worked again."""
        return self._reworking_is_dear and not self._parts_to_replay(working, change)

    def rework(self, working: Working, change: Change) -> Working | None:
        """The working with one more change; None where that is empty, cannot be followed through, or costs too much."""
        self._context.stop_if_cancelled()
        if not change or not self._is_under(_IN_ALL):
            return None
        if parts := self._parts_to_replay(working, change):
            return Replay(parts, {**working.overrides, **change.overrides}, self._pay_for_steps)
        if self._reworking_is_dear:
            return self._by_the_trial(working, change) if self._is_under(_FOR_DEAR_WORK - self._price / 2) else None
        self.spent += self._price
        return working.changed(change, self._context)

    def pay_for_rules(self, steps: int) -> bool:
        """Whether so many more steps may be worked in following misreadings."""
        self._context.stop_if_cancelled()
        self._steps_by_rule += steps
        if self._steps_by_rule > _MOST_STEPS_BY_RULE:
            self.ran_out = True
        return self._steps_by_rule <= _MOST_STEPS_BY_RULE

    def narrowed(self, working: Working, change: Change, name: str) -> Change:
        """Of a change to steps, only what lies in the same part of a whole beam as the named figure."""
        parts = self._parts_of(working) if change else None
        return parts.narrowed(change, name) if parts else change

    def _by_the_trial(self, working: Working, change: Change) -> Working | None:
        """A mistake can make a design's search far longer, so it pays for each trial, and stops when it cannot."""
        price_of_a_trial = self._price / self._usual_trials
        left = _FOR_DEAR_WORK + self._price / 2 - self.spent  # the last reworking may overrun by half its price
        trials = Trials(self._context, most=left / price_of_a_trial)
        try:
            return working.changed(change, trials.context)
        except Cancelled:
            if not trials.were_too_many:
                raise
            self.ran_out = True
            return None
        finally:
            self.spent += price_of_a_trial * trials.count

    def _parts_to_replay(self, working: Working, change: Change) -> Parts | None:
        parts = None if change.arguments else self._parts_of(working)
        return parts if parts and parts.hold(change) else None

    def _parts_of(self, working: Working) -> Parts | None:
        if isinstance(working, Replay):
            return working.parts
        if working not in self._parts and Parts.are_in(working) and self._is_under(_FOR_DEAR_WORK):
            self.spent += _FINDING_PARTS
            self._parts[working] = Parts(working)
        return self._parts.get(working)

    def _pay_for_steps(self, count: int) -> bool:
        self._context.stop_if_cancelled()
        if not self._is_under(_IN_ALL):
            return False
        self.spent += count * self._price_of_a_step
        return True

    def _is_under(self, limit: float) -> bool:
        """Whether less than `limit` has been spent. If not, something is about to be left untried."""
        if self.spent < limit:
            return True
        self.ran_out = True
        return False
