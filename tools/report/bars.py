"""A designed beam's bar schedule and the setting out of its stirrups, in the lengths that a tape measures."""

import re
from collections.abc import Iterator
from typing import Any, cast

from rcbeam.core.analysis.diagram import Stretch
from rcbeam.core.analysis.model import Geometry, Side
from rcbeam.core.engine.kinds import DISTANCE, LENGTH, System
from rcbeam.core.member.bar_schedule import ScheduleEntry, marked_rows
from rcbeam.core.member.setting_out import set_out
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.drawing.marks import Drawing
from rcbeam.tools.parsing.readers import Json
from rcbeam.tools.report.blocks import Block, Column, Heading, Row, Table
from rcbeam.tools.report.quantities import NO_BREAK, amount

_REACHES = ("reach_left", "reach_right")
_PLACE = re.compile(r"(?P<start>\d[\d,.]*) (?:ft|m)\b(?: to (?P<end>[\d,.]+) (?:ft|m)\b)?")  # of a coupler or a lap


def results_given_by_schedules(answer: Answer) -> tuple[str, ...]:
    return ("spans", "supports", "bar_schedule", "stirrup_schedule") if _designed(answer) else ()


def schedules(answer: Answer) -> Iterator[Block]:
    if not (subject := _designed(answer)):
        return
    system = cast(System, answer.units)
    written: Any = answer.results
    yield Heading("Bar schedule", level=2)
    columns = [
        Column("Mark"),
        Column("Number", is_amount=True),
        Column("Bar"),
        Column("Cut length", is_amount=True),
        Column("Weight", is_amount=True),
        Column("Shape and place", stretches=True),
    ]
    rows = []
    for entry, row in zip(subject.schedule, written.bar_schedule, strict=True):
        where = [_shape(entry, system), *_places(entry, subject.analysis.geometry, system)]
        length = _taped(entry.shape.length, system)
        weight = amount(row.weight.value, row.weight.unit)
        rows.append(Row([entry.mark, str(entry.count), row.bar, length, weight, " ".join(where)]))
    yield Table(columns, rows)
    if stirrups := list(_stirrups(subject, system)):
        yield Heading("Setting out of the stirrups", level=2)
        yield Table(
            [Column("Span"), Column("Stirrups, and how far the first of each row is from a face", stretches=True)],
            stirrups,
        )


def with_taped_reaches(support: Json, system: System) -> Json:
    """A slab's support, with the reach of its top bars from each face as a tape reads it."""
    lengths = {name: DISTANCE.internal(support[name]["value"], system) for name in _REACHES if name in support}
    return support | {name: _taped(length, system) for name, length in lengths.items()}


def with_splices_set_out(answer: Answer) -> Answer:
    """Its warnings place laps and couplers from the left end, as a caller would. A builder measures from a face."""
    if not (subject := _designed(answer)):
        return answer
    system = cast(System, answer.units)

    def from_a_face(place: re.Match[str]) -> str:
        start, end = (DISTANCE.internal(float(x.replace(",", "")), system) for x in place.groups(place["start"]))
        where = _from_a_face(subject.analysis.geometry, start, Side.LEFT, system)
        return f"{where} for {_taped(end - start, system)}" if place["end"] else where

    warnings = [
        each.model_copy(update={"message": _PLACE.sub(from_a_face, each.message)}) if each.id == "laps" else each
        for each in answer.warnings
    ]
    return answer.model_copy(update={"warnings": warnings})


def _designed(answer: Answer) -> BeamSubject | None:
    subject = answer._origin.subject
    return subject if isinstance(subject, BeamSubject) and subject.schedule else None


def _shape(entry: ScheduleEntry, system: System) -> str:
    shape = entry.shape
    words = shape.name[0].upper() + shape.name[1:]
    if sizes := [_size(size, system) for size in (shape.horizontal, shape.vertical) if size]:
        words += f", {' by '.join(sizes)} out to out"
    if shape.hooks:
        angles = " and ".join(dict.fromkeys(f"{hook.angle}°" for hook in shape.hooks))
        hook = shape.hooks[0]
        words += f"; {angles} hooks, bend {_size(hook.diameter, system)}, tail {_size(hook.tail, system)}"
    return f"{words}."


def _places(entry: ScheduleEntry, geometry: Geometry, system: System) -> Iterator[str]:
    for pieces in sorted(entry.places, key=lambda pieces: pieces.start):
        top_bar = (pieces.start, pieces.end) if pieces.face != "bottom" else None
        start = _from_a_face(geometry, pieces.start, Side.LEFT, system, top_bar)
        yield f"{pieces.face.capitalize()}: {pieces.count} from {start}."


def _from_a_face(geometry: Geometry, x: float, side: Side, system: System, top_bar: Stretch | None = None) -> str:
    """Where that end of a bar lies, such as "1700 mm left of the left face of support 2"."""
    face, length = set_out(geometry, x, side, system, top_bar)
    node = geometry.nearest_support(face)
    support = f"support{NO_BREAK}{geometry.supports.index(node) + 1}"
    if not geometry.widths[node]:
        origin = f"the centre of {support}"
    else:
        origin = f"the {'left' if face < geometry.nodes[node] else 'right'} face of {support}"
    return f"{_taped(length, system)} {'left' if x < face else 'right'} of {origin}" if length else origin


def _stirrups(subject: BeamSubject, system: System) -> Iterator[Row]:
    spans: dict[int, list[str]] = {}
    for row, marks in marked_rows(subject.schedule).items():
        first = f"{_taped(row.first, system)} from the {row.side.name.lower()}"
        marks = f"({marks})" if " " in marks else marks
        spans.setdefault(row.span, []).append(f"{row.count} × {marks} at {_size(row.stirrups.s, system)}, {first}")
    return (Row([str(span + 1), "; ".join(rows)]) for span, rows in spans.items())


def _size(length: float, system: System) -> str:
    return amount(length, LENGTH.unit.of(system))


def _taped(length: float, system: System) -> str:
    """In feet and inches, or in mm."""
    return (Drawing(system).taped(length) + ("" if system == "US" else " mm")).replace(" ", NO_BREAK)
