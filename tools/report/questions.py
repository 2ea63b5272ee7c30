"""What goes on the sheets of a limit and of a comparison."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.parsing.readers import Json
from rcbeam.tools.report.blocks import Block, Column, Heading, Row, Table
from rcbeam.tools.report.checks import KEY_TO_VERDICTS, VERDICT_COLUMNS, verdict_cells
from rcbeam.tools.report.document import Body, assumptions_of, not_checked_of, warnings_of
from rcbeam.tools.report.quantities import as_read, blocks_of, value_in_words
from rcbeam.tools.report.words import capital, named, one_line, plain

_RESULTS = {"pass": "ok", "fail": "FAILS", "info": "no verdict", "error": "NOT CHECKED"}
_MOST_BESIDE_VERDICTS = 2  # results; more have tables of their own
_MOST_IN_A_TABLE = 6
_OF_EVERY_OPTION = ("strength_ratio", "max_ratio", "governing")


def at_the_limit(limit: Any) -> Answer:
    """The member's own answer at the limit, with what the search says of it."""
    member: Answer = limit._member
    return member.model_copy(update={name: getattr(limit, name) for name in ("summary", "assumptions", "warnings")})


def comparison_body(answer: Answer, shared: Mapping[str, object]) -> Body:
    """`shared` are the arguments that the options start from, as they were written."""
    return Body(list(_comparison(answer, shared)))


def _comparison(answer: Answer, shared: Mapping[str, object]) -> Iterator[Block]:
    rows: list[Json] = answer.results.model_dump(mode="json")["rows"]
    tool = answer.inputs["tool"]
    shown = [name for name in answer.inputs["show"] if name not in _OF_EVERY_OPTION]
    beside, apart = (shown, []) if len(shown) <= _MOST_BESIDE_VERDICTS else ([], shown)
    columns = [Column("Option"), Column("Change", stretches=True), *map(_column, beside), *VERDICT_COLUMNS]
    lines = []
    for number, row in enumerate(rows, 1):
        changed = as_read(tool, row["option"], shared)
        changes = (f"{named(one_line(name))} {_given(name, value) or 'omitted'}" for name, value in changed.items())
        result = "ok with proviso" if row["status"] == "pass" and row.get("note") else _RESULTS[row["status"]]
        cells = [
            str(number),
            capital("; ".join(changes)) or "As given",
            *_values(row, beside),
            *verdict_cells(row, result),
        ]
        note = plain(row.get("error") or row.get("note") or "")
        lines.append(Row(cells, note, fails=row["status"] in ("fail", "error")))

    yield Heading("Options")
    yield Table(columns, lines).without_empty_columns()
    if any(row["governing"] for row in rows):
        yield KEY_TO_VERDICTS
    for start in range(0, len(apart), _MOST_IN_A_TABLE):
        names = apart[start : start + _MOST_IN_A_TABLE]
        results = [Row([str(number), *_values(row, names)]) for number, row in enumerate(rows, 1)]
        yield Table([Column("Option"), *map(_column, names)], results)
    yield from warnings_of(answer)
    yield Heading("Inputs, where an option does not change them")
    inputs = as_read(tool, answer.inputs["arguments"], shared)
    yield from blocks_of({name: value for name, value in inputs.items() if name not in ("units", "detail")}, given=True)
    yield from assumptions_of(answer)
    yield from not_checked_of(answer)


def _column(path: str) -> Column:
    return Column(capital(named(path)), is_amount=True)


def _values(row: Json, names: Sequence[str]) -> list[str]:
    return [value_in_words(name, row["values"][name]) for name in names]


def _given(name: str, value: object) -> str:
    return value_in_words(name, value, given=True)
