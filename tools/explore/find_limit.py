"""The tool that finds how far one argument of a calculation can go."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, partial
from typing import Any, Literal

from pydantic import PrivateAttr

from rcbeam.core.checks import CHECKS_OF_STRENGTH, CheckId
from rcbeam.core.design.limit import Limit, search_limit
from rcbeam.core.engine.kinds import RATIO, System
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer, Origin
from rcbeam.tools.explore.attempts import Attempt, Remarks, attempt_at
from rcbeam.tools.explore.echoes import as_json, in_order
from rcbeam.tools.explore.limit_words import NO_LIMITS, Caution, Wording, limited_by, worst_failures
from rcbeam.tools.explore.variable import Variable, variable_at
from rcbeam.tools.framework.about_another_tool import NamesAnotherTool
from rcbeam.tools.framework.common import DETAIL, Detail
from rcbeam.tools.framework.tool import Context, tool
from rcbeam.tools.parsing.argument import Unreadable, argument
from rcbeam.tools.parsing.problems import InputError, Problem, Refusal, quoted
from rcbeam.tools.parsing.readers import Choice, Json, ListOf, Text

_SPANS = ("spans", "span", "clear_span")
_PLACED = ("loads", "bars", "stirrups", "zones")  # lists whose items may have positions
_POSITIONS = {"at", "start", "end"}
_DEPTHS = ("d", "dt", "layers")


class _Checks(ListOf):
    def schema(self) -> Json:
        return {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}]}


class Input(NamesAnotherTool):
    vary: str = argument(
        Text(),
        "A numeric argument, or a path: h, spans.0, loads.0.P, stirrups.s",
        help="A numeric argument, or a path counted from 0: `h`, `spans.0`, `loads.0.P`, `stirrups.s`. "
        "The search starts from its value in `arguments`, which may be omitted",
        required=True,
    )
    find: Literal["max", "min"] = argument(
        Choice(("max", "min"), {"maximum": "max", "greatest": "max", "minimum": "min", "least": "min"}),
        help="The greatest value that passes, or the least. A value counts with its sign",
        required=True,
    )
    checks: list[str] = argument(
        _Checks(Choice(("all", *map(str, CheckId))), most=len(CheckId)),
        '"all" (default); "strength" (flexure, shear, torsion, anchorage) to rate an existing beam; '
        'or ids: ["flexure"] if stirrups are unknown',
        help="The checks that count: `all`, a list of their ids, or `strength`, which stands for flexure, shear, "
        "torsion, section size, capacity shear, development, laps and deep beam",
        default="all",
        stated=False,
    )
    detail: Detail | None = argument(DETAIL, help="`steps` adds the working at the limit")

    @property
    def direction(self) -> int:
        return 1 if self.find == "max" else -1

    def ids(self) -> set[str] | None:
        """Those of the checks that count; None for all."""
        if "all" in self.checks:
            return None
        return {*self.checks, *(CHECKS_OF_STRENGTH if "strength" in self.checks else ())}

    def counted(self) -> str:
        return "all checks" if self.ids() is None else f"the checks of {', '.join(self.checks)}"

    def problems_at(self, arguments: Mapping[str, object]) -> list[Problem]:
        try:
            self.calculation.arguments.read(arguments, path="arguments.")
        except InputError as error:
            return error.problems
        return []

    def variable_in(self, system: System) -> Variable:
        return variable_at(self.calculation.arguments, self.arguments, self.vary, system)

    @cached_property
    def variable(self) -> Variable:
        return self.variable_in(self.system_of(self.arguments) or "US")

    @cached_property
    def start(self) -> float:
        """The value that was given; or else the first guess that has the fewest problems."""
        if (given := self.variable.given_value()) is not None:
            return given
        return min(self.variable.guesses(), key=lambda guess: len(self.problems_at(self.variable.arguments_at(guess))))


@Input.rule()
def there_is_a_call_to_start_from(given: Input) -> Iterator[Problem]:
    try:
        variable = given.variable
    except (Refusal, Unreadable) as refusal:
        if isinstance(refusal, Refusal):
            yield given.problem("vary", f"= {quoted(given.vary)} {refusal}")
        yield from given.problems_at(given.arguments)
        return
    yield from given.problems_at(given.arguments if variable.is_unreadable() else variable.arguments_at(given.start))


LimitedBy = Literal["check", "no_verdict", "no_demand", "refusal", "range"]


class Results(r.Model):
    value: r.Quantity | float | None = r.about("The limit, in the argument's own unit; null where no value passes")
    governing: str | None = r.about("The id of the check that fails just beyond it, or that keeps any from passing")
    limited_by: LimitedBy | None = r.about("What lies beyond. `refusal` and `range` are no engineering limits")
    other_failures: list[str] = r.always("The ids of checks that did not count, and that fail at the limit")
    trials: int = r.always("How many values were tried")
    arguments: dict[str, Any] | None = r.about("The tool's arguments at the limit")


class FindLimitResult(Answer):
    results: Results
    _member: Answer = PrivateAttr()  # the other tool's own answer at the value shown, for a sheet


@tool(
    Input,
    FindLimitResult,
    question="What is the most that this can carry or span, or the least size or strength that will do?",
    example={
        "tool": "check_beam",
        "arguments": {
            "units": "US", "spans": [14], "bw": 12, "h": 18, "fc": 4000, "fy": 60000,
            "w_dead": 1, "bottom": "3#6", "stirrups": "#3@7",
        },
        "vary": "w_live",
        "find": "max",
    },
)  # fmt: skip
def find_limit(given: Input, context: Context) -> FindLimitResult:
    """The greatest or least value of one argument at which another tool passes or finds a design: greatest load,
    longest span, least depth or fc. The rest stay as given; the one varied may be
    omitted, but for loads.0.P give its case and at."""
    variable = given.variable
    attempt = partial(attempt_at, calculation=given.calculation, variable=variable, ids=given.ids(), context=context)
    search = search_limit(attempt, variable.scale, given.start, given.direction)
    limit = search.limit
    _refuse_what_was_not_checked(given, search.trials)
    shown = limit.last if limit else min(search.trials, key=partial(_shortfall, start=given.start))

    inner = given.calculation.arguments.read(variable.arguments_at(shown.value))
    detail = given.detail or (inner.detail if inner.has("detail") else "summary")
    answer: Answer = given.calculation.solve(inner.varied(detail=detail), context=context)

    wording = Wording(variable, given.direction, given.counted(), search.trials)
    cautions = [*_unmade_checks(given, search.trials), *_what_stays(given)]
    if limit:
        cautions += wording.cautions(limit, variable.given_value())
        there = wording.of_other_failures(shown) if answer.status == "fail" else f"At the limit: {answer.summary}"
        summary = [wording.of_limit(limit), *(message for _, message in cautions), there]
        cautions += _conditions(limit, answer)
    else:
        summary = [wording.of_no_pass(shown), *(message for _, message in cautions)]
    found = FindLimitResult.model_validate(
        {
            **dict(answer),
            "tool": "find_limit",
            "status": "info" if limit else "fail",
            "summary": " ".join(summary),
            "inputs": _inputs(given, answer),
            "results": {
                **(_at_limit(given, limit) if limit else _without_limit(shown)),
                "trials": len(search.trials),
            },
            "assumptions": [*_assumptions(variable), *answer.assumptions],
            "warnings": [*({"id": id, "message": message} for id, message in cautions), *answer.warnings],
        }
    )
    found._origin = Origin(is_brief=detail == "summary", attachments=answer.attachments)
    found._member = answer
    return found


def _refuse_what_was_not_checked(given: Input, trials: Sequence[Attempt]) -> None:
    """Raises `InputError` where the trials could say nothing of a limit."""
    if all(trial.obstacle == "refusal" for trial in trials):
        raise InputError(next(trial for trial in trials if trial.value == given.start).work.problems)
    lacks_a_demand = any(trial.obstacle == "no_demand" and trial.value for trial in trials)  # at zero, any may
    if lacks_a_demand and not any(trial.passes for trial in trials):
        mend = "Give it a demand to check, such as a load or Mu; or use a tool that checks or designs."
        raise InputError(
            [given.problem("arguments", f"get no verdict from {given.tool}, so there is no limit. {mend}")]
        )
    made = _ids_made(trials)
    if (ids := given.ids()) and ids.isdisjoint(made):
        fault = f"= {quoted(given.checks)} names no check that {given.tool} made here, at any value of {given.vary}."
        raise InputError([given.problem("checks", f"{fault} It made {', '.join(made)}.")])


def _ids_made(trials: Sequence[Attempt]) -> list[str]:
    return sorted({check.id for trial in trials for check in trial.work.checks})


def _shortfall(trial: Attempt, start: float) -> tuple[bool, int, float, float]:
    """A key that puts first the trial that is nearest to passing."""
    excess = sum(check.ratio - 1 for check in worst_failures(trial.checks) if math.isfinite(check.ratio))
    return trial.obstacle == "refusal", len(trial.faults), round(excess, 2), abs(trial.value - start)


def _unmade_checks(given: Input, trials: Sequence[Attempt]) -> Iterator[Caution]:
    if given.ids() is None:
        return
    if any(trial.is_design for trial in trials):
        yield "unused", "A design must meet every check, so checks has no effect."
    elif unmade := [id for id in given.checks if id not in ("strength", *_ids_made(trials))]:
        yield "check_not_made", f"{given.tool} listed no check of {', '.join(unmade)} at any value."


def _what_stays(given: Input) -> Iterator[Caution]:
    """Arguments that a reader might expect to follow the variable, and that do not."""
    name = given.variable.argument
    values = given.calculation.arguments.read(given.variable.arguments_at(given.start)).bare()
    if name in _SPANS and (placed := [each for each in _PLACED if _has_positions(values.get(each))]):
        yield "held_fixed", f"The positions in {', '.join(placed)} stay as given, and do not move with the span."
    if name == "h" and (depths := [each for each in _DEPTHS if each in values]):
        yield "held_fixed", f"The depth of the steel stays as given in {', '.join(depths)}, and does not follow h."


def _has_positions(items: object) -> bool:
    """Whether any item has a distance. "midspan" is none: it moves with the span."""
    objects = [item for item in items if isinstance(item, dict)] if isinstance(items, list) else []
    return any(isinstance(item.get(name), int | float) for item in objects for name in _POSITIONS)


def _conditions(limit: Limit[Remarks], answer: Answer) -> Iterator[Caution]:
    """The warnings that repeat, as data, what the summary says of the limit."""
    if limited_by(limit) in NO_LIMITS:
        yield "no_limit", "The value is only as far as the input is accepted. No check limits it."
    if answer.status == "fail":  # whose own warnings leave its provisos out
        yield "other_checks_fail", "The member fails checks that did not count: see other_failures."
        yield from ((r.PROVISO, f"The limit holds provided that {each}.") for each in limit.last.work.provisos)


def _assumptions(variable: Variable) -> Iterator[str]:
    yield f"Every argument but {variable.path} stays as given"
    if bars := variable.given_bars():
        yield f"{variable.path} is varied as an area, in place of the bars {bars.callout}"


def _inputs(given: Input, answer: Answer) -> Json:
    """`arguments` are those of the checks and steps that the answer lists."""
    start = given.variable.given_value()
    inputs = {"tool": given.tool, "vary": given.variable.path, "find": given.find, "checks": given.checks}
    return (
        inputs | ({} if start is None else {"start": _quantity(given.variable, start)}) | {"arguments": answer.inputs}
    )


def _quantity(variable: Variable, value: float) -> Json | float:
    return value if variable.kind is RATIO else {"value": value, "unit": variable.kind.unit.of(variable.system)}


def _governing(trial: Attempt | None) -> str | None:
    failed = worst_failures(trial.checks) if trial else []
    return str(failed[0].id) if failed else None


def _at_limit(given: Input, limit: Limit[Remarks]) -> Json:
    variable = given.variable
    return {
        "value": _quantity(variable, limit.last.value),
        "governing": _governing(limit.beyond),
        "limited_by": limited_by(limit),
        "other_failures": [str(check.id) for check in worst_failures(limit.last.work.checks)],
        "arguments": as_json(in_order(given.calculation.arguments, variable.arguments_at(limit.last.value))),
    }


def _without_limit(nearest: Attempt) -> Json:
    return {"governing": _governing(nearest), "other_failures": []}
