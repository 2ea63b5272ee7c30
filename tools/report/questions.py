"""What goes on the sheets of a limit and of a comparison."""

from collections.abc import Iterator, Mapping
from typing import Any

from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.framework import registry
from rcbeam.tools.parsing.problems import InputError, Refusal
from rcbeam.tools.parsing.readers import Json
from rcbeam.tools.parsing.reading import system_of
from rcbeam.tools.report.blocks import Block, Column, Heading, Row, Table
from rcbeam.tools.report.checks import KEY_TO_VERDICTS, VERDICT_COLUMNS, verdict_cells
from rcbeam.tools.report.document import Body, assumptions_of, not_checked_of, warnings_of
from rcbeam.tools.report.quantities import blocks_of, value_in_words
from rcbeam.tools.report.words import capital, named, one_line, plain

_RESULTS = {"pass": "ok", "fail": "FAILS", "info": "no verdict", "error": "NOT CHECKED"}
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
    results = [Column(capital(named(name)), is_amount=True) for name in shown]
    columns = [Column("Option"), Column("Change", stretches=True), *results, *VERDICT_COLUMNS]
    lines = []
    for number, row in enumerate(rows, 1):
        changed = _with_units(tool, shared, row["option"])
        changes = (f"{named(one_line(name))} {_given(name, value) or 'omitted'}" for name, value in changed.items())
        values = [value_in_words(name, row["values"][name]) for name in shown]
        result = "ok with proviso" if row["status"] == "pass" and row.get("note") else _RESULTS[row["status"]]
        cells = [str(number), capital("; ".join(changes)) or "As given", *values, *verdict_cells(row, result)]
        lines.append(Row(cells, plain(row.get("error") or row.get("note") or ""), fails=row["status"] == "fail"))

    yield Heading("Options")
    yield Table(columns, lines).without_empty_columns()
    if any(row["governing"] for row in rows):
        yield KEY_TO_VERDICTS
    yield from warnings_of(answer)
    yield Heading("Inputs, where an option does not change them")
    inputs = _with_units(tool, shared, answer.inputs["arguments"])
    yield from blocks_of({name: value for name, value in inputs.items() if name not in ("units", "detail")}, given=True)
    yield from assumptions_of(answer)
    yield from not_checked_of(answer)


def _given(name: str, value: object) -> str:
    return value_in_words(name, value, given=True)


def _with_units(tool: str, shared: Mapping[str, object], written: Json) -> Json:
    """Each value as the tool reads it; or as it was written, where the tool cannot."""
    arguments = registry.load(tool).arguments.args
    system = system_of(arguments, {**shared, **written})

    def read(name: str, value: object) -> object:
        if value is None or system is None:
            return value
        try:
            reader = arguments[name].reader
            return reader.echo(reader.read(value, system, name), system)
        except (KeyError, Refusal, InputError):
            return value

    return {name: read(name, value) for name, value in written.items()}
