"""A beam's sections at its supports and midspans. Those that are alike share a letter, and are drawn once."""

from collections.abc import Sequence
from string import ascii_uppercase
from typing import NamedTuple

from rcbeam.core.member.sections_along import SectionAlong, sections_along
from rcbeam.core.model import FACES
from rcbeam.tools.drawing.along import Reach, in_one_line
from rcbeam.tools.drawing.beam_steel import DrawnRun, DrawnSteel, stirrups_in_words
from rcbeam.tools.drawing.marks import Drawing, some_numbers
from rcbeam.tools.drawing.small_sections import SmallSection, draw_small_sections
from rcbeam.tools.drawing.strip import Strip

_TALLEST = 104  # on the page


class Lettered(NamedTuple):
    """One section, and every place that has it."""

    letter: str
    drawn: SmallSection
    places: list[SectionAlong]


def lettered_sections(strip: Strip, steel: DrawnSteel) -> list[Lettered]:
    """The sections of the whole beam that differ, from the left."""
    reinforcement = strip.subject.reinforcement
    if not reinforcement:
        return []
    found: list[Lettered] = []
    for place in sections_along(strip.analysis, reinforcement):
        names = {face: _names_at([run for run in steel.main if run.face == face], place.x) for face in FACES}
        foot = [f"{name} at sides" for name in dict.fromkeys(_names_at(steel.side, place.x))]
        foot += stirrups_in_words(strip.sheet, place.stirrups).split(", ") if place.stirrups else ["no stirrups"]
        cover = reinforcement.beam.cover
        drawn = SmallSection((), place.section, cover, place.faces, names, place.stirrups, place.side, foot)
        if alike := next((each for each in found if each.drawn._replace(section=place.section) == drawn), None):
            alike.places.append(place)
        else:
            found.append(Lettered(_letter(len(found)), drawn, [place]))
    return found


def _names_at(runs: Sequence[DrawnRun], x: float) -> list[str]:
    names = [name for run in runs if run.start <= x < run.end for name in run.names]
    return sorted(names, key=lambda name: (name.index(":"), name))


def _letter(index: int) -> str:
    """A to Z, and then AA."""
    rounds, rest = divmod(index, len(ascii_uppercase))
    return ascii_uppercase[rest] * (rounds + 1)


def first_met_in(reach: Reach, sections: Sequence[Lettered]) -> list[Lettered]:
    """Those that are drawn with this part of the beam."""
    return [each for each in sections if reach.start <= each.places[0].x < reach.end]


def draw_cutting_lines(drawing: Drawing, reach: Reach, sections: Sequence[Lettered], top: float) -> None:
    """Marks above the elevation where each section is taken."""
    cuts = sorted(
        (reach.x(place.x), each.letter)
        for each in sections
        for place in each.places
        if reach.start <= place.x <= reach.end
    )
    middles = in_one_line([x for x, _ in cuts], [letter for _, letter in cuts])
    y = min(drawing.bounds.top, top - 9)
    for (x, letter), middle in zip(cuts, middles, strict=True):
        drawing.line((x, top - 2), (x, y - 2), width=1.6)
        drawing.label(middle, y - 11, letter, "middle", bold=True)


def draw_sections(drawing: Drawing, sections: Sequence[Lettered], size: str) -> str:
    """Draws the sections in a row, and returns the title."""
    draw_small_sections(drawing, [each.drawn._replace(heading=_heading(each)) for each in sections], _TALLEST)
    return f"Sections at the faces of the supports and at midspan, {size}"


def _heading(section: Lettered) -> list[str]:
    """Its letter, and its places. Supports and spans each take a line."""
    lines = []
    for kind in ("support", "span"):
        if numbers := [place.number for place in section.places if place.kind == kind]:
            lines.append(f"{kind}{'s' if len(numbers) > 1 else ''} {some_numbers(numbers)}")
    return [f"{section.letter}: {lines[0]}", *(f"and {line}" for line in lines[1:])]
