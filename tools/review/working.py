"""One way through a calculation, right or mistaken, and every figure that it yields."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import field
from functools import cached_property
from typing import Any, NamedTuple

from rcbeam.core.checks import Check
from rcbeam.core.engine import kinds
from rcbeam.core.engine.kinds import LENGTH, RATIO, Kind
from rcbeam.core.engine.numbers import six_digits
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.answers.schemas import in_output_units
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments.stirrups import CalloutOrZones
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.framework.tool import Cancelled, Context
from rcbeam.tools.parsing.problems import Refusal
from rcbeam.tools.review.textbook import carried_on, with_textbook_steps

Value = float | bool | str
Finished = tuple[Sheet, Outcome]

STIRRUP_SPACING = "s_stirrups"  # the name of the spacing within a callout of stirrups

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


class Tie(NamedTuple):
    """The id of the step that gives a figure. `sign` is -1 where the step has the magnitude of a hogging moment."""

    id: str
    sign: int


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
        finished: Finished,
        untouched: "Working | None" = None,
    ) -> None:
        self.calculation = calculation
        self.given = given
        self.overrides = overrides
        self.results = results  # by path: "zones.0.s"
        self.finished = finished
        self._steps = steps
        self._untouched = untouched  # the working without overrides that this one comes from
        self._figures: dict[str, Figure | None] = {}
        self._ties: dict[str, Tie | None] = {}

    @staticmethod
    def of(
        calculation: Calculation[..., Any], given: CalculationCall, overrides: Mapping[str, float], context: Context
    ) -> "Working":
        """Work the calculation."""
        sheet, outcome = calculation.work(given, overrides, context)
        steps = sheet.identified_steps()
        results = in_output_units(calculation.results_model, calculation.results(given, steps, outcome), given.system)
        steps = with_textbook_steps(calculation.name, given, steps, overrides)
        return Working(calculation, given, overrides, steps, dict(_flattened(results)), (sheet, outcome))

    def changed(self, change: Change, context: Context) -> "Working | None":
        """The calculation worked again with one more change; None where that cannot be followed through."""
        try:
            given = self.given.varied(**change.arguments)
            overrides = carried_on(self.calculation.name, given, self._steps, change.overrides)
            working = Working.of(self.calculation, given, {**self.overrides, **overrides}, context)
        except Cancelled:
            raise
        except Exception:  # a procedure may count on anything that the rules and its own steps ensure
            return None
        if working.overrides:
            working._untouched = self._untouched or self
        return working

    def with_steps(self, steps: dict[str, Step], overrides: Mapping[str, float]) -> "Working":
        """The same calculation with other steps, which follow from those further overrides."""
        overrides = {**self.overrides, **overrides}
        untouched = self._untouched or self
        return Working(self.calculation, self.given, overrides, steps, self.results, self.finished, untouched)

    @property
    def sheet(self) -> Sheet:
        return self.finished[0]

    @property
    def subject(self) -> object:
        return self.finished[1].subject

    @property
    def checks(self) -> Sequence[Check]:
        return self.finished[1].checks

    @property
    def designed(self) -> Mapping[str, Any]:
        """The results that are no steps, whole: a design's bars, and the call that checks it."""
        return self.finished[1].results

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
        figure = self.results.get(name) or (None if self.step(name) else self._input(name))
        # A whole beam's results come from its analysis, which no override reaches: only its steps follow one.
        if (figure is None or self.overrides) and (tie := self.tie(name)) and (step := self.step(tie.id)):
            figure = Figure(self._shown(step, tie.sign), step.kind)
        if figure and figure.number is not None and not math.isfinite(figure.number):
            return None
        return figure

    def _input(self, name: str) -> Figure | None:
        """A number that the problem gives. A hand calculation often begins by listing them."""
        if name == STIRRUP_SPACING:
            return self._spacing_of_stirrups()
        value = self.given.values.get(name)
        if not isinstance(value, float):
            return None
        return dict(_flattened(self.given.args[name].reader.echo(value, self.given.system))).get("")

    def _spacing_of_stirrups(self) -> Figure | None:
        """Where they have one callout, given or designed."""
        callout = self.given.bare().get("stirrups") or self.designed.get("stirrups")
        if isinstance(callout, str):
            with suppress(Refusal):
                return Figure(CalloutOrZones.callout.read(callout, self.given.system, "stirrups").s, LENGTH)
        return None

    def tie(self, name: str) -> Tie | None:
        """The step that gives a figure. A result of another name is tied to one as they stand with no overrides."""
        if self.step(name):
            return Tie(name, 1)
        return (self._untouched or self)._tie_by_value(name)

    def _tie_by_value(self, name: str) -> Tie | None:
        if name not in self._ties:
            self._ties[name] = self._find_tie(name)
        return self._ties[name]

    def _find_tie(self, name: str) -> Tie | None:
        """Of the steps with the result's size and a like symbol, the one whose id is most like its name."""
        figure = self.results.get(name)
        if figure is None or not figure.number or name in self.given.values:
            return None
        last = name.split(".")[-1]
        alike = [
            id
            for id, step in self.steps.items()
            if stem(id) == stem(last) and not step.trial
            if math.isclose(abs(self._shown(step)), abs(figure.number), rel_tol=_SAME_FIGURE)
        ]
        if not alike:
            return None
        best = max(alike, key=lambda id: (id.startswith(last), bool(self.steps[id].trace)))
        return Tie(best, 1 if self.steps[best].value * figure.number > 0 else -1)

    def step_of(self, name: str) -> Step | None:
        """The step that gives a figure, if one does."""
        tie = self.tie(name)
        return self.step(tie.id) if tie else None

    def place(self, name: str) -> tuple[float, int]:
        """A key that sorts figures into calculation order: inputs, then steps, then what is only a result."""
        if step := self.step_of(name):
            return self._places[id(step)], 0
        for settling in _SETTLED_BY.get(name, ()):
            if settling in self.steps:
                return self._places[id(self.steps[settling])], 1  # just after it
        among_results = list(self.results).index(name) if name in self.results else 0
        return (-math.inf if name in self.given.values else math.inf), among_results

    def with_symbol(self, *symbols: str) -> list[Step]:
        """The steps that have one of these symbols, in any part of the calculation. Trials are left out."""
        return [step for step in self.steps.values() if step.symbol in symbols and not step.trial]

    @cached_property
    def _places(self) -> dict[int, int]:
        return {id(step): place for place, step in enumerate(self.steps.values())}

    def _shown(self, step: Step, sign: int = 1) -> float:
        if isinstance(step.value, bool):
            return step.value
        return six_digits(sign * step.kind.shown(step.value, self.given.system))


def stem(name: str) -> str:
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
