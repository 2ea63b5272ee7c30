"""What goes on the sheet of a schedule: the worst rows, and then every row with its inputs and its verdict."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.parsing.readers import Json, decoded
from rcbeam.tools.report.blocks import Block, Column, Heading, Ratios, Row, Table
from rcbeam.tools.report.checks import KEY_TO_VERDICTS, VERDICT_COLUMNS, ratio_bar, verdict_cells
from rcbeam.tools.report.document import Body, assumptions_of, not_checked_of, warnings_of
from rcbeam.tools.report.labels import in_a_sentence, label
from rcbeam.tools.report.quantities import KEY_TO_PLACES, as_read, blocks_of, size_in_words, tables_of, value_in_words
from rcbeam.tools.report.words import capital, one_line, plain, symbol_in_prose

_STEEL = ("top", "bottom", "stirrups")
_SIZE = ("bw", "h")
_ALSO_DESIGNED = ("bars", "side", "legs", "type", "end_zone", "redistribution", "paired_layers", "steel_weight")
_NOT_INPUTS = ("units", "code", "common", "csv", "beams", "sections", "detail")  # or given row by row
_WORST = 5
_OF_A_ROW = re.compile(r"Row \d+: (.{1,60})")


def schedule_body(answer: Answer, *, full: bool) -> Body:
    results = answer.results.model_dump(mode="json", exclude_none=True)
    return Body(list(_blocks(answer, results, full)), marks=[one_line(row["mark"]) for row in results["rows"]])


def _blocks(answer: Any, results: Json, full: bool) -> Iterator[Block]:
    rows: list[Json] = results["rows"]
    inputs: Mapping[int, Json] = answer._row_inputs
    shared = _shared([each for each in inputs.values() if each])
    notes = {note: number for number, note in enumerate(_distinct_warnings(rows), 1)}

    yield from _worst(results["worst"])
    yield from warnings_of(answer.model_copy(update={"warnings": _of_the_whole(answer, list(notes))}))
    yield Heading("Inputs common to every beam" + ("" if all(inputs.values()) else " that was read"))
    own = {name: value for name, value in answer.inputs.items() if name not in _NOT_INPUTS}
    yield from blocks_of(own | shared, given=True)
    yield Heading("Beams")
    yield _table(rows, inputs, shared, notes)
    yield KEY_TO_VERDICTS
    if any(row.get("places") for row in rows):
        yield KEY_TO_PLACES
    if notes:
        yield Heading("Notes on the beams", level=2)
        listed = [Row([str(number), plain(note)]) for note, number in notes.items()]
        yield Table([Column("Note"), Column("Warning or condition", stretches=True)], listed)
    yield from assumptions_of(_without_saying_all_rows(answer, rows))
    yield from not_checked_of(answer)
    if full:
        yield from _places(rows)


def _shared(inputs: Sequence[Json]) -> Json:
    """What every row that could be read has alike, but for its size and its steel."""
    first = inputs[0] if inputs else {}
    names = [name for name in first if name not in (*_SIZE, *_STEEL)]
    return {name: first[name] for name in names if all(each.get(name) == first[name] for each in inputs)}


def _distinct_warnings(rows: Sequence[Json]) -> list[str]:
    return list(dict.fromkeys(warning for row in rows for warning in row.get("warnings", ())))


def _of_the_whole(answer: Answer, notes: Sequence[str]) -> list[Any]:
    """The answer's warnings, without those that only sample the rows' own."""

    def is_a_sample(message: str) -> bool:
        found = _OF_A_ROW.match(message.partition(" The like in ")[0])
        return found is not None and any(note.startswith(found[1]) for note in notes)

    return [warning for warning in answer.warnings if not is_a_sample(warning.message)]


def _without_saying_all_rows(answer: Answer, rows: Sequence[Json]) -> Answer:
    """An assumption ends with the rows that it is for, which is worth saying only where that is not all of them."""
    first, last = rows[0]["row"], rows[-1]["row"]
    ending = f": rows {first}-{last}" if first < last else f": row {first}"
    return answer.model_copy(update={"assumptions": [each.removesuffix(ending) for each in answer.assumptions]})


def _worst(rows: Sequence[Json]) -> Iterator[Block]:
    bars = []
    for row in [row for row in rows if row["status"] != "error"][:_WORST]:
        fails = row["status"] == "fail"
        of_a_pass = {what: row[f"{what}_ratio"] for what in ("strength", "deflection") if f"{what}_ratio" in row}
        if fails or not of_a_pass:
            what, ratio = _governing(row), row.get("max_ratio")
        else:
            what, ratio = max(of_a_pass.items(), key=lambda pair: pair[1])
        bars.append(ratio_bar(_name(row), f"Row {row['row']}: {in_a_sentence(what)}", ratio, fails=fails))
    if bars:
        yield Ratios(bars)


def _table(rows: Sequence[Json], inputs: Mapping[int, Json], shared: Json, notes: Mapping[str, int]) -> Table:
    """Under each row stand its other inputs, and then what is wrong with it."""
    steel = [Column(label(name).words) for name in _STEEL]
    columns = [Column("Row"), Column("Mark"), Column("Size", is_amount=True), *steel, *VERDICT_COLUMNS]
    lines = []
    for row in rows:
        values = {name: value for name, value in inputs[row["row"]].items() if name not in shared} | _designed(row)
        callouts = {name: callout for name in _STEEL if (callout := _callout(values.get(name)))}
        cells = [str(row["row"]), _name(row), size_in_words(values), *_steel_cells(callouts, values)]
        others = "; ".join(_said(name, value) for name, value in values.items() if name not in (*_SIZE, *callouts))
        remarks = [others and f"{capital(others)}.", plain(row.get("remedy", "")), plain(row.get("error", ""))]
        if numbers := [str(notes[warning]) for warning in row.get("warnings", ())]:
            remarks.append(f"See note{'s' if len(numbers) > 1 else ''} {', '.join(numbers)}.")
        note = " ".join(filter(None, remarks))
        lines.append(Row([*cells, *verdict_cells(row, _result(row))], note, fails=row["status"] in ("fail", "error")))
    return Table(columns, lines).without_empty_columns()


def _designed(row: Json) -> Json:
    """The size and the steel that were chosen, or that a frame beam has."""
    found = {name: decoded(row[name]) for name in (*_SIZE, *_STEEL, *_ALSO_DESIGNED) if name in row}
    if lists := {name: value for name, value in found.items() if isinstance(value, list)}:  # of bare numbers
        found |= as_read("check_beam", lists, {"units": "US" if row["bw"]["unit"] == "in" else "SI"})
    for name in _STEEL if row.get("places") else ():
        by_place = [place.get(name, "none") for place in row["places"]]
        found[name] = by_place[0] if len(set(by_place)) == 1 else " / ".join(by_place)
    return found


def _callout(value: object) -> str:
    """Nothing for steel that one callout cannot give, such as zones of stirrups."""
    if isinstance(value, dict):
        return str(value.get("callout", ""))
    return value if isinstance(value, str) else ""


def _steel_cells(callouts: Mapping[str, str], values: Json) -> Iterator[str]:
    """Each points to the line below, where that has more of the same steel."""
    in_lists = {run.get("face") for run in values.get("bars", ())} | (values.keys() - callouts.keys())
    for name in _STEEL:
        yield ", and ".join(filter(None, [callouts.get(name), "see below" if name in in_lists else ""]))


def _said(name: str, value: object) -> str:
    words, symbol = label(name)
    text = value_in_words(name, value)
    return f"{symbol_in_prose(symbol)} = {text}" if symbol else f"{in_a_sentence(words)}: {text}"


def _name(row: Json) -> str:
    return one_line(f"{row.get('story', '')} {row['mark']}")


def _governing(row: Json) -> str:
    return label(row.get("governing", ""), "check").words


def _result(row: Json) -> str:
    if row["status"] == "error":
        return "NO VERDICT" if "governing" in row else "NOT CHECKED"
    if row["status"] == "fail":
        return "FAILS"
    return (
        "ok with proviso" if any(each.startswith("This passes provided") for each in row.get("warnings", ())) else "ok"
    )


def _places(rows: Sequence[Json]) -> Iterator[Block]:
    framed = [row for row in rows if row.get("places")]
    if framed:
        yield Heading("Actions and steel by place")
    for row in framed:
        yield Heading(f"{_name(row)}, row {row['row']}", level=2)
        yield from tables_of("places", row["places"])
