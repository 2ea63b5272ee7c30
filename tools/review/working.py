"""One way through a calculation, right or mistaken, and every figure that it yields."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import field
from functools import cached_property
from typing import Any

from rcbeam.core.engine import kinds
from rcbeam.core.engine.kinds import RATIO, Kind
from rcbeam.core.engine.numbers import six_digits
from rcbeam.core.records import record
from rcbeam.core.steps import Step
from rcbeam.tools.answers.schemas import in_output_units
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.framework.tool import Cancelled, Context

Value = float | bool | str

_KIND_OF_UNIT = {unit: kind for kind in vars(kinds).values() if isinstance(kind, Kind) for unit in kind.unit}
_SAME_FIGURE = 1e-5  # figures keep six digits
# A word is settled by the first of these steps that the calculation has.
_SETTLED_BY = {
    "behavior": ("block_in_web", "a"),
    "control": ("compression_controlled", "tension_controlled", "eps_t"),
    "regime": ("needs_Vs", "needs_stirrups"),
}


@record
class Figure:
    """A value that can be claimed. A number is in the output unit of its kind."""

    value: Value
    kind: Kind = RATIO

    @property
    def number(self) -> float | None:
        """The value; None for a word, or for a yes or no."""
        return None if isinstance(self.value, bool | str) else self.value


@record
class Change:
    """Other arguments (None leaves one out), and other values for steps, in lb-in or N-mm."""

    arguments: Mapping[str, object] = field(default_factory=dict)
    overrides: Mapping[str, float] = field(default_factory=dict)

    def __or__(self, other: "Change") -> "Change":
        return Change({**self.arguments, **other.arguments}, {**self.overrides, **other.overrides})

    def __bool__(self) -> bool:
        return bool(self.arguments or self.overrides)


def override(step: Step, value: float) -> Change:
    """The change that gives one step that value."""
    return Change(overrides={step.symbol + step.suffix: value})


class Working:
    """A calculation as it was worked for the call `given`, with `overrides` in place of some steps' own values."""

    def __init__(
        self,
        calculation: Calculation[..., Any],
        given: CalculationCall,
        overrides: Mapping[str, float],
        steps: dict[str, Step],
        results: dict[str, Figure],
        subject: object,
    ) -> None:
        self.calculation = calculation
        self.given = given
        self.overrides = overrides
        self.results = results  # by path: "zones.0.s"
        self.subject = subject
        self._steps = steps
        self._figures: dict[str, Figure | None] = {}

    @staticmethod
    def of(
        calculation: Calculation[..., Any], given: CalculationCall, overrides: Mapping[str, float], context: Context
    ) -> "Working":
        """Work the calculation."""
        sheet, outcome = calculation.work(given, overrides, context)
        steps = sheet.identified_steps()
        results = in_output_units(calculation.results_model, calculation.results(given, steps, outcome), given.system)
        return Working(calculation, given, overrides, steps, dict(_flattened(results)), outcome.subject)

    def changed(self, change: Change, context: Context) -> "Working | None":
        """The calculation worked again with one more change; None where that cannot be followed through."""
        try:
            given = self.given.varied(**change.arguments)
            return Working.of(self.calculation, given, {**self.overrides, **change.overrides}, context)
        except Cancelled:
            raise
        except Exception:  # a procedure may count on anything that the rules and its own steps ensure
            return None

    @cached_property
    def steps(self) -> dict[str, Step]:
        """Every step, by id. For one of them use `step`, which may cost less."""
        return self._steps

    def step(self, id: str) -> Step | None:
        return self._steps.get(id)

    def figure(self, name: str) -> Figure | None:
        """The result or the step of that name; None if there is none, or it is not finite."""
        if name not in self._figures:
            self._figures[name] = self._find_figure(name)
        return self._figures[name]

    def _find_figure(self, name: str) -> Figure | None:
        figure = self.results.get(name)
        # A whole beam's results come from its analysis, which no override reaches: only its steps follow one.
        if (figure is None or self.overrides) and (step := self.step(name)):
            figure = Figure(self._shown(step), step.kind)
        if figure and figure.number is not None and not math.isfinite(figure.number):
            return None
        return figure

    def step_of(self, name: str) -> Step | None:
        """The step that gives a figure. One inside a list has an id of its own, and is known by symbol and value."""
        if name in self.steps or "." not in name:
            return self.steps.get(name)
        figure = self.results.get(name)
        if figure is None or isinstance(figure.value, str) or not figure.value:
            return None
        stem = _stem(name.split(".")[-1])
        for id, step in self.steps.items():
            is_alike = _stem(id) == stem and not step.trial
            if is_alike and math.isclose(self._shown(step), figure.value, rel_tol=_SAME_FIGURE):
                return step
        return None

    def place(self, name: str) -> tuple[float, int]:
        """A key that sorts figures into calculation order: inputs, then steps, then what is only a result."""
        if step := self.step_of(name):
            return self._places[id(step)], 0
        for settling in _SETTLED_BY.get(name, ()):
            if settling in self.steps:
                return self._places[id(self.steps[settling])], 1  # just after it
        among_results = list(self.results).index(name)
        return (-math.inf if name in self.given.values else math.inf), among_results

    def with_symbol(self, *symbols: str) -> list[Step]:
        """The steps that have one of these symbols, in any part of the calculation. Trials are left out."""
        return [step for step in self.steps.values() if step.symbol in symbols and not step.trial]

    @cached_property
    def _places(self) -> dict[int, int]:
        return {id(step): place for place, step in enumerate(self.steps.values())}

    def _shown(self, step: Step) -> float:
        if isinstance(step.value, bool):
            return step.value
        return six_digits(step.kind.shown(step.value, self.given.system))


def _stem(name: str) -> str:
    """The first word of a name: "phi" of "phi_Vn_zone1"."""
    return name.split("_")[0]


def _flattened(value: object, path: str = "") -> Iterator[tuple[str, Figure]]:
    """Each figure within the results, with its path."""
    match value:
        case {"value": int() | float() as number, "unit": str(unit)}:
            yield path, Figure(number, _KIND_OF_UNIT[unit])
        case dict() | list():
            for key, item in value.items() if isinstance(value, dict) else enumerate(value):
                yield from _flattened(item, f"{path}.{key}" if path else str(key))
        case bool() | int() | float() | str():
            yield path, Figure(value)
