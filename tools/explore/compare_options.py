"""The tool that works one calculation with each of several changes, and sets the answers side by side."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Self

from rcbeam.core.engine.kinds import System
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.markdown import figure
from rcbeam.tools.explore.columns import named_columns, sought_columns, unknown_columns, usual_columns
from rcbeam.tools.explore.comparison import CompareOptionsResult, Results, Row, merged, options_named, row_of
from rcbeam.tools.explore.echoes import echoed, in_order
from rcbeam.tools.explore.options import Tried, try_option
from rcbeam.tools.explore.paths import steps_of
from rcbeam.tools.framework.about_another_tool import NamesAnotherTool
from rcbeam.tools.framework.tool import Context, tool
from rcbeam.tools.parsing.argument import argument, differ
from rcbeam.tools.parsing.placeholders import is_omitted
from rcbeam.tools.parsing.problems import InputError, Problem
from rcbeam.tools.parsing.readers import AnyObject, ListOf, Text

MOST_OPTIONS = 50
_MOST_COLUMNS = 12
_MOST_VALUES_IN_SUMMARY = 6  # options; the table has them all
_IN_THE_ROWS = (r.PROVISO, r.NO_VERDICT)
_VERDICTS = {
    "pass": "Pass",
    "conditional pass": "Pass, provided that the condition in the note is met",
    "fail": "Fail",
    "no verdict": "No verdict",
    "info": "No demand was checked",
    "error": "Could not be worked",
}


class _Option(AnyObject):
    def read(self, given: object, system: System, name: str) -> Any:
        return given  # it is read when it is tried, so that a bad one spoils no other


class Input(NamesAnotherTool):
    options: list[object] = argument(
        ListOf(_Option(), MOST_OPTIONS),
        "Up to 50. Each changes arguments or paths (spans.0); null omits one; {} changes none",
        required=True,
    )
    show: list[str] | None = argument(
        ListOf(Text(), _MOST_COLUMNS),
        "Optional result names or paths: phi_Mn, phi_Vn, As_required, deflection_ratio",
        help="Up to 12 result names or paths (`spans.0.bottom`); by default the tool's leading results",
    )

    differs = (differ("arguments", about="That tool's, as far as the options share them"),)

    @classmethod
    def read(cls, written: Mapping[str, object], system: System | None = None, path: str = "") -> Self:
        """Options that only leave arguments out would be taken for a host's placeholder, but their text is not."""
        options = written.get("options")
        if isinstance(options, list | tuple) and any(options) and is_omitted(options):
            written = {**written, "options": json.dumps(options, default=dict, skipkeys=True)}
        return super().read(written, system, path)


@Input.rule()
def columns_are_results(given: Input) -> Iterator[Problem]:
    yield from unknown_columns(given.calculation, given.show or ())


@tool(
    Input,
    CompareOptionsResult,
    question="How do these sizes, strengths or editions compare?",
    example={
        "tool": "flexural_capacity",
        "arguments": {"units": "US", "bw": 12, "h": 20, "As": "3#9", "fc": 4000, "fy": 60000},
        "options": [{}, {"As": "4#8"}, {"fc": 5000}],
        "show": ["phi_Mn"],
    },
)
def compare_options(given: Input, context: Context) -> CompareOptionsResult:
    """What if? Runs another tool once for each option, such as sizes, bars, strengths or editions, and gives one
    table of verdicts, ratios and results. Each row has its own status."""
    tried = []
    for option in given.options:
        tried.append(try_option(given, option, context))
        context.progress(len(tried), len(given.options))
    _refuse_shared_faults(tried)

    asked = [name for name in given.show or () if name != "status"]  # every row has that
    shown = [column for name in asked for column in named_columns(given.calculation, name)]
    answers = {number: each.answer for number, each in enumerate(tried, 1) if each.answer}
    columns = list(dict.fromkeys(shown or [*sought_columns(answers.values()), *usual_columns(given.calculation)]))
    rows = [row_of(each, columns) for each in tried]
    systems = dict.fromkeys(answer.units for answer in answers.values())
    return CompareOptionsResult(
        tool="compare_options",
        code=", ".join(dict.fromkeys(answer.code for answer in answers.values())) or "none",
        units=", ".join(systems) or given.system_of(given.arguments) or "none",
        status="info",
        summary=_summary(given, rows),
        inputs={
            "tool": given.tool,
            "arguments": echoed(in_order(given.calculation.arguments, given.arguments)),
            "show": columns,
        },
        results=Results(rows=rows),
        checks=[],
        assumptions=[*_about_units(given, systems), *merged(answers, lambda answer: answer.assumptions)],
        warnings=list(_warnings(given, answers)),
        not_checked=merged(answers, lambda answer: answer.not_checked),
        steps=[],
    )


def _refuse_shared_faults(tried: Sequence[Tried]) -> None:
    """Raises `InputError` where every option has the same problem, with an argument that none of them changes."""
    changed = {steps_of(name)[0] for each in tried for name in each.option}
    shared = [problem for problem in tried[0].problems if all(problem in each.problems for each in tried)]
    shared = [problem for problem in shared if steps_of(problem.argument)[0] not in {"option", "tool", *changed}]
    if shared:
        raise InputError(Problem(f"arguments.{each.argument}", f"In every option, {each.message}") for each in shared)


def _summary(given: Input, rows: Sequence[Row]) -> str:
    sentences = [f"{len(rows)} option{'s' if len(rows) > 1 else ''} of {given.tool}."]
    for verdict, words in _VERDICTS.items():
        if numbers := [number for number, row in enumerate(rows, 1) if row.verdict == verdict]:
            sentences.append(f"{words}: {options_named(numbers).lower()}.")
    if len(rows) <= _MOST_VALUES_IN_SUMMARY:
        sentences += _leading_values(rows)
    return " ".join(sentences)


def _leading_values(rows: Sequence[Row]) -> Iterator[str]:
    """The strength ratio and the first result that is shown, each as a sentence that runs through the options."""
    columns: dict[str, list[object]] = {"strength_ratio": [row.strength_ratio for row in rows]}
    for name in list(rows[0].values)[:1]:
        columns[name] = [row.values[name] for row in rows]
    for name, values in columns.items():
        figures = [figure(value) for value in values]
        if any(figures):
            yield f"In order, {name} = {'; '.join(each or 'none' for each in figures)}."


def _about_units(given: Input, systems: Mapping[str, None]) -> Iterator[str]:
    if (own := given.system_of(given.arguments)) and systems.keys() - {own}:
        yield f"Bare numbers in arguments are in {own} units for every option; an option's own are in its units"


def _warnings(given: Input, answers: Mapping[int, Answer]) -> Iterator[r.Caution]:
    ids = dict.fromkeys(warning.id for answer in answers.values() for warning in answer.warnings)
    for id in ids:
        if id not in _IN_THE_ROWS:
            yield from (r.Caution(id=id, message=message) for message in _messages(answers, id))
    if idle := [f"arguments.{name}" for name in ("detail", "drawing") if name in given.arguments]:
        yield r.Caution(id="unused", message=f"No effect on this answer: {', '.join(idle)}.")


def _messages(answers: Mapping[int, Answer], id: str) -> list[str]:
    return merged(answers, lambda answer: (warning.message for warning in answer.warnings if warning.id == id))
