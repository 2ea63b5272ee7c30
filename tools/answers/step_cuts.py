"""How the steps of a long answer are shortened. Programs read them by id, so whatever only explains goes first."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Literal

from rcbeam.core.records import record
from rcbeam.tools.answers.results import WrittenStep

Loss = Literal["prose", "repeats", "folded", "all"]
_LOSSES: Sequence[Loss] = ("prose", "repeats", "folded", "all")

_NO_PROSE = dict.fromkeys(("purpose", "principle", "sides", "sides_unit"))
# By symbol. The checks and the results say these too.
_REPEATS = frozenset({
    "ratio", "strength_ratio", "deflection_ratio", "pieces", "concrete_volume", "formwork_area", "cost",
})  # fmt: skip
_PROOFS = frozenset({"T", "C", "M", "R0", "ordinary_strength"})  # once folded, these explain nothing


@record
class StepCut:
    """What the steps lose, from a heading to the end."""

    loss: Loss
    start: int


def cuts_of_text(steps: Sequence[WrittenStep]) -> list[StepCut]:
    """Whole groups go, the last first, so that what stays can still be followed."""
    return [StepCut("all", start) for start in _last_groups(steps)]


def cuts_of_data(steps: Sequence[WrittenStep]) -> list[StepCut]:
    """The same, once every group has lost its prose, then the steps that repeat, and then the folded ones."""
    return [StepCut(loss, start) for loss in _LOSSES for start in _last_groups(steps)]


def _last_groups(steps: Sequence[WrittenStep]) -> list[int]:
    return [number for number, step in enumerate(steps) if step.heading or number == 0][::-1]


def steps_after(steps: Sequence[WrittenStep], cuts: Sequence[StepCut]) -> tuple[list[WrittenStep], str]:
    """The steps that the cuts leave, and in words which are missing; no words if none is."""
    start = {loss: min((cut.start for cut in cuts if cut.loss == loss), default=len(steps)) for loss in _LOSSES}
    end = start["all"]
    plain = [*steps[: start["prose"]], *map(_without_prose, steps[start["prose"] : end])]
    kept = list(_needed(plain[:end], start["repeats"], start["folded"]))
    missing = []
    if end < len(steps):
        missing.append(f"The last {len(steps) - end} of {len(steps)} steps are left out.")
    if spared := end - len(kept):
        missing.append(f"{spared} steps that a reader can do without are left out.")
    return kept, " ".join(missing)


def _without_prose(step: WrittenStep) -> WrittenStep:
    return step.model_copy(update=_NO_PROSE) if step.purpose or step.principle or step.sides else step


def _needed(steps: Sequence[WrittenStep], repeats_from: int, folded_from: int) -> Iterator[WrittenStep]:
    """The steps but for the repeats and the folded ones. The first that stays under a heading takes that over."""
    heading = None
    for number, (step, following) in enumerate(zip_longest(steps, steps[1:])):
        heading = step.heading or heading
        line = following if following and following.follows else step  # a decision goes with what follows from it
        if (number >= repeats_from and _is_repeat(line)) or (number >= folded_from and line.folded):
            continue
        yield step if heading == step.heading else step.model_copy(update={"heading": heading})
        heading = None


def _is_repeat(step: WrittenStep) -> bool:
    symbol = step.symbol or step.id
    return not step.follows and (symbol in _REPEATS or (bool(step.folded) and symbol in _PROOFS))
