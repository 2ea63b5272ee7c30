"""A frame beam: its elevation between two columns, with its bars and hoop zones; and a section at each place."""

import math
import textwrap
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from rcbeam.core.bars import NO_BARS
from rcbeam.core.checks import Check
from rcbeam.core.engine.kinds import DISTANCE, LENGTH
from rcbeam.core.engine.numbers import readable
from rcbeam.core.member.frame.check import FrameCheck
from rcbeam.core.member.frame.hoops import FIRST_HOOP
from rcbeam.core.member.frame.limits import through_bars
from rcbeam.core.member.frame.model import PLACE_NAMES, PLACES, Place
from rcbeam.core.member.sections_along import LaidBars
from rcbeam.core.member.setting_out import TAPE_STEP
from rcbeam.core.model import FACES, Face
from rcbeam.core.numerics import round_down, round_up
from rcbeam.core.section.check import SectionCheck
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import FrameSubject
from rcbeam.tools.drawing.along import WIDTH, Reach, mark_distances, row_title, stirrup_lines, to_full_width
from rcbeam.tools.drawing.beam_steel import stirrups_in_words
from rcbeam.tools.drawing.canvas import BLUE, CONCRETE, FAINT, GREY, LINE_HEIGHT, RED, SHADE, Box
from rcbeam.tools.drawing.marks import (
    THIN,
    Drawing,
    Part,
    break_line,
    count_of_legs,
    dimension_across,
    dimension_line,
    failure_name,
)
from rcbeam.tools.drawing.small_sections import SmallSection, draw_small_sections

# Sizes on the page.
_DEPTH = 84
_COLUMN_WIDTH = 26
_COLUMN_STUB = 26  # above and below the beam
_TO_BARS = 11
_BETWEEN_LAYERS = 7
_SECTION_HEIGHT = 140

_LETTERS_TO_A_LINE = 110


def parts_of_frame(sheet: Sheet, subject: FrameSubject) -> list[Part]:
    """Its elevation, and its three sections."""
    return [
        Part("member", partial(_elevation, sheet=sheet, subject=subject)),
        Part("sections", partial(_sections, sheet=sheet, found=subject.found)),
    ]


def _elevation(drawing: Drawing, sheet: Sheet, subject: FrameSubject) -> str:
    found = subject.found
    reach = Reach(0, found.beam.ln, WIDTH / found.beam.ln)
    _concrete(drawing, reach, found)
    _stirrups(drawing, sheet, reach, found)
    for face in FACES:
        _bars(drawing, reach, found, face)
    _zones(drawing, reach, found)
    _failures(drawing, subject.checks)
    mark_distances(drawing, reach)
    to_full_width(drawing)

    if found.zones.hoop:
        key = f"Shaded: hoop zones, {drawing.show(found.zones.hoop, LENGTH)} from each face"
        drawing.remarks.append(f"{key}, with no laps." if found.beam.is_special else f"{key}.")
    drawing.remarks.append("The depth is not to scale. Bars must run on past where they are drawn to stop.")
    return "The frame beam with its bars and stirrups"


def _concrete(drawing: Drawing, reach: Reach, found: FrameCheck) -> None:
    drawing.rectangle(Box(0, 0, WIDTH, _DEPTH), fill=CONCRETE, stroke="none")
    top, bottom = -_COLUMN_STUB, _DEPTH + _COLUMN_STUB
    for face, outward in ((0, -1), (WIDTH, 1)):
        back = face + outward * _COLUMN_WIDTH
        outline = [*break_line((face, top), (back, top)), *break_line((back, bottom), (face, bottom))]
        drawing.polygon(*outline, fill=CONCRETE, stroke="none")
        drawing.line((face, 0), *outline, (face, _DEPTH), width=1.5)
        if found.zones.hoop:
            drawing.rectangle(
                Box(face, 0, face - outward * reach.x(found.zones.hoop), _DEPTH), fill=SHADE, stroke="none"
            )
    for y in (0, _DEPTH):
        drawing.line((0, y), (WIDTH, y), width=1.5)


def _stretches(ln: float, at_ends: float) -> dict[Place, tuple[float, float]]:
    return dict(zip(PLACES, pairwise((0, at_ends, ln - at_ends, ln)), strict=True))


def _stirrups(drawing: Drawing, sheet: Sheet, reach: Reach, found: FrameCheck) -> None:
    ln = found.beam.ln
    for place, (start, end) in _stretches(ln, found.zones.end).items():
        if stirrups := found.steel.places[place].stirrups:
            s = stirrups.s
            first = ((end - start) % s + s) / 2 if place == "mid" else sheet.pick(FIRST_HOOP)  # the middle is centred
            from_start = [first + i * s for i in range(math.floor((end - start - first) / s) + 1)]
            places = sorted(end - x if place == "right" else start + x for x in from_start)
            stirrup_lines(drawing, map(reach.x, places), _TO_BARS - 4, _DEPTH - _TO_BARS + 4)


def _bars(drawing: Drawing, reach: Reach, found: FrameCheck, face: Face) -> None:
    """One line for the bars that run through, and one inside it at each place that has more."""
    edge, inward = (0, 1) if face == "top" else (_DEPTH, -1)
    y = edge + inward * _TO_BARS
    into_column = 0.75 * _COLUMN_WIDTH
    through = through_bars(found.cage, face)
    if through:
        drawing.line((-into_column, y), (WIDTH + into_column, y), stroke=BLUE, width=2.4)
        y += inward * _BETWEEN_LAYERS
    for place, (start, end) in _stretches(found.beam.ln, found.beam.ln / 4).items():
        bars = found.steel.places[place].bars.get(face)
        left = -into_column if place == "left" else reach.x(start) + 2
        right = WIDTH + into_column if place == "right" else reach.x(end) - 2
        if bars and bars != through:
            drawing.line((left, y), (right, y), stroke=BLUE, width=2.4)
        text = bars.callout if bars else f"no {face} bars"
        drawing.label(reach.x((start + end) / 2), edge - inward * 12, text, "middle", fill=BLUE)


def _zones(drawing: Drawing, reach: Reach, found: FrameCheck) -> None:
    ln = found.beam.ln
    above = -_COLUMN_STUB - 14
    dimension_across(drawing, 0, WIDTH, above, -_COLUMN_STUB, drawing.says("ln", ln, DISTANCE))
    y = _DEPTH + _COLUMN_STUB + 14
    row_title(drawing, y + 13, "Stirrups")
    stretches = _stretches(ln, found.zones.end)
    for x in stretches["mid"]:
        drawing.line((reach.x(x), _DEPTH + _COLUMN_STUB), (reach.x(x), y + 4), stroke=GREY, width=THIN)
    for place, (start, end) in stretches.items():
        if end > start:
            middle = reach.x((start + end) / 2)
            dimension_line(drawing, (reach.x(start), y), (reach.x(end), y))
            drawing.label(middle, y - 10, _length(drawing, end - start, place), "middle", fill=FAINT)
            line = y + 13 + (LINE_HEIGHT if _is_cramped(reach, start, end) else 0)
            drawing.label(middle, line, _callout(drawing, found, place), "middle")


def _length(drawing: Drawing, length: float, place: Place) -> str:
    """A zone's length. That of an end, with its closer stirrups, is never rounded down."""
    rounded = round_down if place == "mid" else round_up
    text = drawing.taped(rounded(length, TAPE_STEP.of(drawing.system)))
    return f"{text} mm" if drawing.system == "SI" else text


def _is_cramped(reach: Reach, start: float, end: float) -> bool:
    """Whether long hoop zones leave the middle too short for its label to stand beside theirs."""
    return reach.x(end) - reach.x(start) < WIDTH / 5


def _callout(drawing: Drawing, found: FrameCheck, place: Place) -> str:
    stirrups = found.steel.places[place].stirrups
    if not stirrups or not stirrups.stirrup.bar:
        return "none"
    legs = count_of_legs(stirrups.stirrup.legs or 0)
    return f"{stirrups.stirrup.bar.name} at {drawing.show(stirrups.s, LENGTH)}, {legs}"


def _sections(drawing: Drawing, sheet: Sheet, found: FrameCheck) -> str:
    draw_small_sections(drawing, [_section(sheet, found.sections[place], place) for place in PLACES], _SECTION_HEIGHT)
    to_full_width(drawing)
    section = found.beam.section
    return f"Sections, {readable(section.bw)} × {drawing.show(section.depth, LENGTH)}"


def _section(sheet: Sheet, found: SectionCheck, place: Place) -> SmallSection:
    reinforced = found.reinforced
    faces = {face: LaidBars(each, NO_BARS, stacked=False) for face, each in found.arrangements.items()}
    names = {face: [bars.callout] for face, bars in reinforced.bars.items()}
    foot = [f"{reinforced.side.callout} each side"] if reinforced.side else []
    stirrups = reinforced.stirrups
    foot.append(stirrups_in_words(sheet, stirrups) if stirrups and stirrups.stirrup.bar else "no stirrups")
    heading = [PLACE_NAMES[place]]
    return SmallSection(heading, reinforced.section, reinforced.cover, faces, names, stirrups, found.side_face, foot)


def _failures(drawing: Drawing, checks: Sequence[Check]) -> None:
    failed = ", ".join(dict.fromkeys(failure_name(check.id) for check in checks if not check.ok))
    for line in textwrap.wrap(failed and f"Fails: {failed}", _LETTERS_TO_A_LINE):
        drawing.label(WIDTH / 2, drawing.bounds.bottom + 14, line, "middle", fill=RED)
