"""An answer as Markdown: the verdict first, then everything that the structured result holds."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from rcbeam.core.checks import CheckId
from rcbeam.core.engine.numbers import book_number
from rcbeam.tools.answers.results import AnswerFields, WrittenCheck, severity, worst_of_each_kind
from rcbeam.tools.answers.steps import converts_units, explanation, steps_markdown
from rcbeam.tools.answers.summary import OF_STRENGTH_RATIO
from rcbeam.tools.parsing.readers import as_text

_MARKUP = re.compile(r"[\\`*\[\]<>|~&]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])")
_MAYBE_MARKUP = frozenset("\\`*[]<>|~&_")
_NAME_AND_VALUE = re.compile(r"[A-Za-z]\w* = ")
_FEW_CHECKS = 6  # a table of so many is short enough whole
_KINDS_WITH_A_ROW = (*OF_STRENGTH_RATIO, CheckId.DEFLECTION)
_CONVERSIONS = {
    "US": "A factor found only in the numbers converts units: 1000 for lb and kip, 12 for in and ft, or a product.",
    "SI": "A factor found only in the numbers converts units: a power of 1000, for N and kN or for mm and m.",
}
# For each tool with a result that is a whole call, to be passed on as it is: that result, and the tool that takes it.
CALLS = {
    "design_beam": ("beam", "check_beam"),
    "design_section": ("section", "check_section"),
    "frame_beam": ("beam", "frame_beam"),
    "find_limit": ("arguments", "the tool at the limit"),
}


def escaped(text: str) -> str:
    """A user's text on one line, with no markup of its own."""
    text = " ".join(text.split())
    return text if _MAYBE_MARKUP.isdisjoint(text) else _MARKUP.sub(lambda match: "\\" + match[0], text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def answer_markdown(answer: AnswerFields, results: Iterable[str] | None = None, *, brief: bool = False) -> str:
    title = f"# {answer.tool}: {answer.status.upper()} ({answer.code}, {answer.units})"
    return "\n\n".join([title, *answer_blocks(answer, results, brief=brief)]) + "\n"


def answer_blocks(answer: AnswerFields, results: Iterable[str] | None = None, *, brief: bool = False) -> Iterator[str]:
    """Everything under the title, a block at a time. `results` is for a tool that lays its own out.

    The `brief` form gives no row to a lesser check that passes, and runs the inputs and the defaults together.
    """
    yield escaped(answer.summary)
    if answer.warnings:
        yield _listed("Warnings", [escaped(warning.message) for warning in answer.warnings])
    yield "## Results"
    yield from results or _result_blocks(answer)
    if answer.checks:
        yield "## Checks"
        yield from _brief_checks(answer.checks) if brief else [_checks(answer.checks)]
    if answer.not_checked:
        yield _listed("Not checked", [escaped(topic) for topic in answer.not_checked])
    inputs = [f"{name} = {escaped(as_text(value))}" for name, value in answer.inputs.items()]
    yield _listed("Inputs", _run_together(inputs) if brief else inputs)
    if assumptions := [escaped(assumption) for assumption in answer.assumptions]:
        yield _listed("Assumptions", _run_together(assumptions) if brief else assumptions)
    if answer.steps:
        yield "## Steps"
        groups = explanation(answer.steps)
        if converts_units(groups):
            yield _CONVERSIONS[answer.units]
        yield steps_markdown(groups)


def _result_blocks(answer: AnswerFields) -> Iterator[str]:
    results = answer.results.model_dump(mode="json", exclude_none=True)
    name, tool = CALLS.get(answer.tool, ("", ""))
    call = results.pop(name, None)
    yield from _results(results)
    if call:
        yield f"{name}, the arguments for {tool}:\n\n```json\n{json.dumps(call, ensure_ascii=False)}\n```"


def _listed(title: str, items: Iterable[str]) -> str:
    return f"## {title}\n\n" + "\n".join(f"- {item}" for item in items)


def _run_together(items: Sequence[str]) -> list[str]:
    """The items that are `name = value` as one, and then the sentences."""
    values = [item for item in items if _NAME_AND_VALUE.match(item)]
    sentences = [item for item in items if item not in values]
    return [" · ".join(values), *sentences] if values else sentences


def figure(value: Any) -> str:
    """A number or a quantity, to about four digits; nothing for any other result."""
    if isinstance(value, float):
        return book_number(value)
    if isinstance(value, dict) and value.keys() == {"value", "unit"}:
        return f"{book_number(value['value'])} {value['unit']}"
    return ""


def shown(value: Any) -> str:
    """Any result."""
    return "" if value is None else figure(value) or escaped(as_text(value))


def _results(results: Mapping[str, Any]) -> Iterator[str]:
    def is_table(value: Any) -> bool:
        return isinstance(value, list) and bool(value) and isinstance(value[0], dict)

    tables = {name: value for name, value in results.items() if is_table(value)}
    singles = [name for name in results if name not in tables]
    if singles:
        yield "\n".join(f"- {name} = {shown(results[name]) or 'none'}" for name in singles)
    for name, rows in tables.items():
        columns = list(dict.fromkeys(column for row in rows for column in row))
        yield f"{name}:\n\n" + table(columns, ([shown(row.get(column)) for column in columns] for row in rows))


def _brief_checks(checks: Sequence[WrittenCheck]) -> Iterator[str]:
    """A row for each failure and for the worst of each main kind, and one sentence on all the others."""
    if len(checks) <= _FEW_CHECKS:
        yield _checks(checks)
        return
    leading = [check for check in worst_of_each_kind(checks) if check.id in _KINDS_WITH_A_ROW]
    leading.append(max(checks, key=severity))
    rows = [check for check in checks if not check.ok or any(check is each for each in leading)]
    yield _checks(rows)
    if others := [check for check in checks if not any(check is row for row in rows)]:
        lesser = sorted(worst_of_each_kind(others), key=severity, reverse=True)
        ratios = ", ".join(check.id if check.ratio is None else f"{check.id} {check.ratio:.2f}" for check in lesser)
        count = "1 more check passes" if len(others) == 1 else f"{len(others)} more checks pass"
        yield f'{count}, with ratios up to: {ratios}. detail: "steps" gives each a row.'


def _checks(checks: Sequence[WrittenCheck]) -> str:
    placed = any(check.at for check in checks)

    def row(check: WrittenCheck) -> list[str]:
        where = [shown(check.at and check.at.model_dump()), check.combination or ""] if placed else []
        amounts = [f"{book_number(amount)} {check.unit}".rstrip() for amount in (check.demand, check.limit)]
        ratio = "–" if check.ratio is None else f"{check.ratio:.3f}"
        verdict = "ok" if check.ok else f"**FAILS.** {check.remedy}"
        return [f"{check.title} ({check.id})", *where, *amounts, ratio, check.clause, verdict]

    header = ["Check", *(["At", "Combination"] if placed else []), "Demand", "Limit", "Ratio", "Clause", "Verdict"]
    return table(header, map(row, checks))
