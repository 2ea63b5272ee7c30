"""How far a slab's top bars must run past each support (7.7.3)."""

from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.model import Side
from rcbeam.core.engine.kinds import DISTANCE, LENGTH, BySystem
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import development as f
from rcbeam.core.formulas import floors
from rcbeam.core.formulas.geometry import longest
from rcbeam.core.member.positions import middle
from rcbeam.core.member.slab_model import Place, Slab, holding_nodes
from rcbeam.core.model import Face
from rcbeam.core.section import development
from rcbeam.core.section import slab as section_rules
from rcbeam.core.section.development import Embedment
from rcbeam.core.section.slab import SlabBars
from rcbeam.core.sheet import Sheet

_LENGTH_STEP = BySystem(3.0, 50.0)  # to which the reach of top bars is rounded up


class Reach(NamedTuple):
    """How far the top bars of a support run into one span beside it, from the support's face."""

    span: int
    side: Side  # the span's end at which that support is
    length: float


def top_bar_reaches(sheet: Sheet, analysis: Analysis, slab: Slab, node: int) -> list[Reach]:
    """One for each span beside the support. All the bars stop together (7.7.3.8.4)."""
    geometry = slab.geometry
    bars = slab.bars[Place("top", node)]
    reaches: list[Reach] = []
    for span, side in geometry.spans_beside(node):
        toward = side.other.name.lower()
        part = sheet.part(toward, f"{sheet.group}, to the {toward}", sheet.heading.purpose)
        length = _reach(part, analysis, slab, bars, span, side, is_first=not reaches)
        room = room_for_top_bars(slab, span, side)
        if length > room and not geometry.is_cantilever(span):
            length = part.note(
                "reach_to_end", "Length that the slab has for them", room, "To its end's cover.", DISTANCE
            )
        reaches.append(Reach(span, side, length))
    return reaches


def room_for_top_bars(slab: Slab, span: int, side: Side) -> float:
    """From the face at that side, across the span and on to the cover at the slab's end."""
    geometry = slab.geometry
    to_end = abs(geometry.limits[side.other] - geometry.faces(span)[side])
    return max(to_end + geometry.end_width(side.other) / 2 - slab.cover.clear, 0.0)


def _reach(
    sheet: Sheet, analysis: Analysis, slab: Slab, bars: SlabBars, span: int, side: Side, *, is_first: bool
) -> float:
    """Past the inflection; or, where the span may hog all along, far enough past its middle to lap the other's bars."""
    geometry = slab.geometry
    ln = named("ln", geometry.clear_span(span))
    if geometry.is_cantilever(span):
        return sheet.note("reach", "Length of the top bars past the face", ln, "They run to the tip.", DISTANCE)
    faces = geometry.faces(span)
    hogging = [each for each in analysis.in_tension("top") if each[0] <= faces[side] <= each[1]]
    needed = abs(hogging[0][side.other] - faces[side]) if hogging else 0.0
    worked_before = not is_first and not geometry.is_cantilever(span - 1)
    working = sheet.scratch() if worked_before else sheet.without_warnings()
    ld, by_formula = development.straight_length(working, embedment_of(sheet, slab, bars, "top"))
    if worked_before:
        ld = sheet.aside().note("ld", "Development length in tension", ld, "As to the left.", LENGTH, "ld")

    to_middle = abs(middle(*geometry.ends_of(span)) - faces[side])
    d = section_rules.depth_of(sheet.scratch(), slab.section, slab.cover, bars.bar)
    extension = sheet(f.past_inflection, d=d, db=bars.bar.db, ln=ln)
    if needed >= ln and len(holding_nodes(geometry, span)) == 2:
        x = sheet.note("x", "From the face to midspan", to_middle, "The span can hog all along.", DISTANCE)
        lap = sheet(f.class_b_lap, ld=named("ld", by_formula))
        extension = sheet(longest.named("past_midspan", "Length past midspan"), lengths=[extension, lap])
    else:
        x = sheet.note(
            "x", "From the face to the inflection", needed, "Where the hogging of the envelope ends.", DISTANCE
        )
    return sheet(floors.top_bar_reach, x=x, extension=extension, ld=ld, increment=literal(sheet.pick(_LENGTH_STEP)))


def embedment_of(sheet: Sheet, slab: Slab, bars: SlabBars, face: Face) -> Embedment:
    """What the development length of those bars depends on."""
    given = slab.specification
    cover = slab.cover.clear
    top_bar = face == "top" and development.is_top_bar(sheet, slab.section.depth - cover - bars.bar.db)
    return Embedment(bars.bar, given.concrete, given.materials.fy, cover, bars.s, top_bar, given.epoxy)
