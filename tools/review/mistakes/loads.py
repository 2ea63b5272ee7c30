"""Mistakes in the loads, their factors and their statics."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from rcbeam.core.analysis.uniform_loads import dead_and_live
from rcbeam.core.editions.combinations import Case, CombinationTable
from rcbeam.core.steps import Step
from rcbeam.tools.review.causes import (
    Cause,
    altering,
    amending,
    editions_differing,
    giving,
    operand,
    redone,
)
from rcbeam.tools.review.working import Change, Working

_NEXT_TO_NOTHING = 1e-9
_NO_FACTOR = 1 + _NEXT_TO_NOTHING  # at exactly 1, the steps would be named as those of a service load


def _load_factors(working: Working) -> Iterator[Cause]:
    code = working.given.code
    table = code.loads.combinations
    combines_loads = any(step.provision == "combinations" for step in working.steps.values())
    if not combines_loads and "spans" not in working.given.values:
        return

    def combining_by(other: CombinationTable) -> Change:
        return amending(working, loads={"combinations": other})

    yield Cause("The loads were left unfactored.", combining_by(_refactored(table, lambda case, factor: _NO_FACTOR)))

    for other in editions_differing(code, dead_and_live):
        text = f"The load factors are from another edition: {dead_and_live(other).name}, of {other.name}."
        yield Cause(text, combining_by(other.loads.combinations))

    on_dead = dead_and_live(code).factor("dead")
    on_live = dead_and_live(code).factor("live")
    exchanges = {("dead", on_dead): on_live, ("live", on_live): on_dead}
    exchanged = _refactored(table, lambda case, factor: exchanges.get((case, factor), factor))
    yield Cause("The factors on dead and live load changed places.", combining_by(exchanged))
    dead_alone = _refactored(table, lambda case, factor: on_dead if case == "dead" else _NEXT_TO_NOTHING)
    yield Cause("The live load was left out.", combining_by(dead_alone), topic="rare")


def _refactored(table: CombinationTable, new_factor: Callable[[Case, float], float]) -> CombinationTable:
    """The same table, with each load factor replaced."""
    rows = []
    for row in table.rows:
        choices = [tuple((case, new_factor(case, factor)) for case, factor in choice) for choice in row]
        rows.append(tuple(choices))
    return replace(table, rows=tuple(rows))


def _loads(working: Working) -> Iterator[Cause]:
    values = working.given.values
    if working.with_symbol("w_self"):
        yield Cause("The self-weight was left out.", giving(working, self_weight="none"))
    text = "Live load was put on every span at once, not in the worst pattern."
    yield Cause(text, giving(working, pattern_live=False))

    def as_simple_span(Mu: Step) -> float | None:
        on_two_pins = working.steps.get(f"M0{Mu.suffix}")
        span = operand(Mu, "span")
        return redone(on_two_pins, x=span / 2) if on_two_pins and span and Mu.value > 0 else None

    text = "The span was taken as simply supported, wu·L²/8, without the moments at its ends."
    yield Cause(text, altering(working.with_symbol("Mu"), as_simple_span))
    if "span" in values and "clear_span" in values:
        yield Cause("The span between centres was used for the clear span.", giving(working, clear_span=None))
        yield Cause("The clear span was used for the span between centres.", giving(working, span=None))


TOPICS = (_load_factors, _loads)
