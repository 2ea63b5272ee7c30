"""A calculation: a tool that works on a sheet, from which its answer is written."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ParamSpec, TypeVar, cast

from rcbeam.core.analysis.coefficients import OutsideTheMethod
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.answers.answer import Answer, Origin
from rcbeam.tools.answers.results import Caution, Model, Status
from rcbeam.tools.answers.schemas import in_output_units, kinds_of
from rcbeam.tools.answers.summary import Outcome, conditions_of, status_of, summary_of
from rcbeam.tools.answers.working import written_check, written_steps
from rcbeam.tools.drawing import typesetter
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.framework.defaults import fragile_defaults
from rcbeam.tools.framework.refusals import outside_the_method
from rcbeam.tools.framework.slab_strips import point_to_slab_tool
from rcbeam.tools.framework.tool import Context, Result, Tool
from rcbeam.tools.parsing.problems import InputError
from rcbeam.tools.parsing.readers import Json

P = ParamSpec("P")
Given = TypeVar("Given", bound=CalculationCall)

_NOT_ECHOED = ("units", "code", "detail", "drawing")


@dataclass(eq=False, repr=False)
class Calculation(Tool[P, Result]):
    arguments: type[CalculationCall]
    long: bool = False  # even without a drawing

    def is_long(self, arguments: Mapping[str, object]) -> bool:
        return self.long or bool(arguments.get("drawing"))

    def run(self, arguments: Mapping[str, object], context: Context | None = None) -> Result:
        return self.solve(self.arguments.read(arguments), context=context)

    def work(
        self, given: CalculationCall, overrides: Mapping[str, float] | None = None, context: Context | None = None
    ) -> tuple[Sheet, Outcome]:
        """The calculation itself. `overrides` replaces the values of steps, by id, for a review."""
        sheet = Sheet(given.units, given.code, overrides or {})
        if context:
            sheet.checkpoint = context.stop_if_cancelled
        try:
            return sheet, self.function(given, sheet)
        except OutsideTheMethod as unmet:  # a condition on the self-weight, which no rule could ask before the size
            raise InputError([outside_the_method(given, unmet)]) from None

    def solve(self, given: CalculationCall, *, context: Context | None = None) -> Result:
        """The answer to a call that has been read."""
        sheet, outcome = self.work(given, context=context)
        point_to_slab_tool(sheet, given)
        steps = sheet.identified_steps()
        status = status_of(sheet, outcome)
        assumed, unused = given.applicability(outcome.moot)
        if status == "pass" and outcome.basis == "check" and not outcome.bears_other_defaults:
            self._doubt_defaults(given, assumed, sheet)
        answer = self.result.model_validate(
            {
                "tool": self.name,
                "code": sheet.edition.name,
                "units": sheet.system,
                "status": status,
                "summary": summary_of(sheet, outcome),
                "inputs": {name: value for name, value in given.echo().items() if name not in _NOT_ECHOED},
                "results": in_output_units(self.results_model, self.results(given, steps, outcome), sheet.system),
                "checks": [written_check(sheet, check) for check in outcome.checks],
                "steps": written_steps(sheet, steps) if given.detail == "steps" else [],
                "assumptions": list(dict.fromkeys([*given.assumptions(assumed), *sheet.assumptions])),
                "warnings": _warnings(sheet, status, unused),
                "not_checked": list(dict.fromkeys(sheet.not_checked)),
            }
        )
        is_brief = given.detail == "summary" and not given.has("show_span")
        answer._origin = Origin(outcome.subject, steps, outcome.checks, is_brief)
        if given.drawing:
            _attach_drawing(answer, context)
        return answer

    def _doubt_defaults(self, given: CalculationCall, assumed: Collection[str], sheet: Sheet) -> None:
        def passes_with(others: Mapping[str, object]) -> bool:
            other = given.varied(**others)
            return not other.breaks_a_rule() and self.function(other, sheet.scratch()).ok

        if message := fragile_defaults(given, assumed, passes_with):
            sheet.warn("rests_on_default", message)

    @cached_property
    def results_model(self) -> type[Model]:
        return cast(type[Model], self.result.model_fields["results"].annotation)

    def results(self, given: CalculationCall, steps: Mapping[str, Step], outcome: Outcome) -> dict[str, Any]:
        """In lb-in or N-mm. A number comes from the step of its name, or else from the input."""
        found: dict[str, Any] = {}
        for name in kinds_of(self.results_model):
            if name in steps:
                found[name] = steps[name].value
            elif isinstance(value := given.values.get(name), float):
                found[name] = value
        found.update(outcome.results)
        return found


def calculation(
    arguments: type[Given], result: type[Result], *, question: str, example: Mapping[str, object], long: bool = False
) -> Callable[[Callable[[Given, Sheet], Outcome]], Calculation[..., Result]]:
    """Makes a tool of a function that works on a sheet. The docstring is the description that a model reads.

    A `long` one may take more than a few milliseconds.
    """
    return lambda function: Calculation(function, arguments, result, example, question, long=long)


def _attach_drawing(answer: Answer, context: Context | None) -> None:
    if typesetter.is_installed():
        from rcbeam.tools.drawing.pictures import attach_drawing  # here, so that the server starts without it

        attach_drawing(answer, context)
    else:
        message = f"There is no drawing: {typesetter.MISSING}. calculation_report gives it as svg."
        answer.warnings.append(Caution(id="no_drawing", message=message))


def _warnings(sheet: Sheet, status: Status, unused: Sequence[str]) -> list[Json]:
    warnings = [*conditions_of(sheet, status), *dict.fromkeys(sheet.warnings)]
    if unused:
        warnings.append(("unused", f"No effect on this answer: {', '.join(unused)}."))
    return [{"id": id, "message": message} for id, message in warnings]
