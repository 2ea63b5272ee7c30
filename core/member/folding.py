"""Shortening the working of a member, which does the same things at several places."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from rcbeam.core.engine.numbers import Named
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step


def steps_since(sheet: Sheet, mark: int) -> list[Step]:
    """Those recorded from `mark` on; none where steps are not kept."""
    return (sheet.steps or [])[mark:]


def continuing(sheet: Sheet) -> Sheet:
    """The same sheet, under whichever heading the last step that is shown has."""
    last = next((step for step in reversed(sheet.steps or ()) if not step.folded), None)
    return replace(sheet, heading=last.heading) if last else sheet


def fold_away(steps: Iterable[Step]) -> None:
    """Leave these steps out of the text, with what was said to introduce them."""
    for step in steps:
        step.folded = True
        step.principles = ()


def sources_of(steps: Sequence[Step], values: Iterable[float]) -> list[Step]:
    """The last step to give each of those values, with all the steps and decisions that it is worked from."""
    unfound = set(values)
    operands: set[tuple[str, float]] = set()
    sources = []
    for step in reversed(steps):
        if step.trial or isinstance(step.value, bool):
            continue
        if step.value in unfound or (step.symbol, step.value) in operands:
            unfound.discard(step.value)
            operands.discard((step.symbol, step.value))
            operands.update(_named_operands(step))
            sources += [step, step.reason] if step.reason else [step]
    return sources


def _named_operands(step: Step) -> Iterator[tuple[str, float]]:
    for argument in (step.arguments or {}).values():
        numbers = argument if isinstance(argument, Sequence) else [argument]
        yield from ((number.symbol, number) for number in numbers if isinstance(number, Named))
