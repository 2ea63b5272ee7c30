"""What `check_schedule` answers."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal

from pydantic import ConfigDict, Field, PrivateAttr

from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.markdown import shown, table
from rcbeam.tools.calculations.frame_beam import PlaceResults


class Counts(r.Model):
    model_config = ConfigDict(serialize_by_alias=True)

    pass_: int = Field(alias="pass")
    fail: int
    error: int


class RowResult(r.Model):
    row: int = r.always("As a spreadsheet numbers it; in a list or an export, from 1")
    story: str | None = r.unless_none("Of a frame beam")
    mark: str
    status: Literal["pass", "fail", "error"]
    strength_ratio: float | None = r.about("The greatest for flexure, shear and torsion")
    deflection_ratio: float | None = r.unless_none("Where deflection is checked")
    max_ratio: float | None
    governing: str | None
    not_checked: list[str]
    error: str | None
    remedy: str | None = r.unless_none()


class GoverningCombinations(r.Model):
    Mu_neg: str | None = r.unless_none()
    Mu_pos: str | None = r.unless_none()
    Vu: str | None = r.unless_none()
    Tu: str | None = r.unless_none()


class RowPlace(PlaceResults):
    combinations: GoverningCombinations | None = r.unless_none("Where each action is from, in an export")


class FullRow(RowResult):
    warnings: list[str] | None = r.unless_none()
    bw: r.Length | None = r.unless_none("From here on, the design")
    h: r.Length | None = r.unless_none()
    bottom: str | None = r.unless_none()
    top: str | None = r.unless_none()
    side: str | None = r.unless_none("On each side face")
    bars: str | None = r.unless_none("JSON text, as check_beam reads it")
    stirrups: str | None = r.unless_none("A callout, or zones as JSON text")
    legs: int | None = r.unless_none()
    paired_layers: bool | None = r.unless_none("No bar lies alone in an inner layer")
    redistribution: float | None = r.unless_none("The percentage taken, where any was asked for")
    steel_weight: r.Weight | None = r.unless_none()
    section: str | None = r.unless_none("From here on, of a frame beam. Its section's name in the analysis")
    type: str | None = r.unless_none("With group: beams of one type have the same size and steel")
    end_zone: r.Length | None = r.unless_none("From each face, to where the end stirrups stop")
    places: list[RowPlace] | None = r.unless_none("Left, mid and right")
    beam: dict[str, Any] | None = r.unless_none("The arguments with which frame_beam checks it, and shows its steps")


class Results(r.Model):
    counts: Counts = r.always("Of the whole schedule")
    worst: list[RowResult] = r.always("Ten rows of the whole schedule: failures, then errors, then passes")
    rows: list[FullRow] = r.always("This page, in the schedule's order")
    next_offset: int | None = r.about("The offset of the next page; null on the last")
    unused_columns: list[str]
    output_path: str | None = None


class CheckScheduleResult(Answer):
    results: Results
    _row_inputs: Mapping[int, Mapping[str, Any]] = PrivateAttr({})  # as each row's tool read them, for a sheet

    def markdown(self) -> str:
        """Where `worst` holds just the rows of the page, the text has them once. Places get a table of their own."""
        results = self.results
        is_repeated = {row.row for row in results.worst} == {row.row for row in results.rows}
        flat = [row.model_copy(update={"places": None, "beam": None}) for row in results.rows]
        shorter = results.model_copy(update={"worst": None if is_repeated else results.worst, "rows": flat})
        text = Answer.markdown(self.model_copy(update={"results": shorter}))
        return "\n".join([text, *_of_frame_beams(results.rows)])


def _of_frame_beams(rows: Sequence[FullRow]) -> Iterator[str]:
    places = [
        {"row": row.row, "mark": row.mark, **place.model_dump(mode="json", exclude_none=True)}
        for row in rows
        for place in row.places or ()
    ]
    if places:
        columns = list(dict.fromkeys(column for place in places for column in place))
        yield f"## Places\n\n{table(columns, ([shown(place.get(each)) for each in columns] for place in places))}\n"
    if calls := {str(row.row): row.beam for row in rows if row.beam}:
        lines = "\n".join(f"{row}: {json.dumps(beam, ensure_ascii=False)}" for row, beam in calls.items())
        yield f"## Each row as the arguments of frame_beam\n\n```\n{lines}\n```\n"
