"""The figures of a whole beam or slab. A long one is drawn a few spans at a time."""

from collections.abc import Callable, Sequence
from functools import partial

from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.drawing.along import mark_distances, to_full_width
from rcbeam.tools.drawing.bar_rows import draw_bar_rows
from rcbeam.tools.drawing.beam_sections import (
    Lettered,
    draw_cutting_lines,
    draw_sections,
    first_met_in,
    lettered_sections,
)
from rcbeam.tools.drawing.beam_steel import DrawnSteel, steel_of_beam, steel_of_slab
from rcbeam.tools.drawing.deflected import deflection_checks, draw_deflection
from rcbeam.tools.drawing.elevation import draw_elevation, draw_failures, draw_spans
from rcbeam.tools.drawing.envelopes import draw_envelopes
from rcbeam.tools.drawing.marks import Drawing, Part
from rcbeam.tools.drawing.reactions import draw_loads_and_reactions
from rcbeam.tools.drawing.steel_areas import draw_steel_areas
from rcbeam.tools.drawing.strip import Strip, strips_of


def parts_of_beam(sheet: Sheet, subject: BeamSubject) -> list[Part]:
    """Its figures in order, each kind for every strip in turn."""
    strips = strips_of(sheet, subject)

    def along(name: str, draw: Callable[[Drawing, Strip], str], each: Sequence[Strip] = strips) -> list[Part]:
        return [Part(name, partial(_along, draw=draw, strip=strip)) for strip in each]

    of_analysis = along("loads", draw_loads_and_reactions) + along("envelopes", draw_envelopes)
    if subject.reinforcement:
        steel = steel_of_beam(sheet, subject.reinforcement, subject.schedule)
    elif slab := strips[0].slab:
        steel = steel_of_slab(sheet, slab, subject.across)
    else:
        return of_analysis

    sections = lettered_sections(strips[0], steel)
    by_strip = [first_met_in(strip.reach, sections) for strip in strips]
    return [
        *along("member", lambda drawing, strip: _member(drawing, strip, steel, sections)),
        *(Part("sections", partial(_sections, sections=each, size=steel.size)) for each in by_strip if each),
        *of_analysis,
        *along("steel", draw_steel_areas),
        *along("deflection", draw_deflection, [strip for strip in strips if deflection_checks(strip)]),
    ]


def _along(drawing: Drawing, draw: Callable[[Drawing, Strip], str], strip: Strip) -> str:
    """Draws a figure that runs along the strip, and returns its title."""
    strip.sheet.checkpoint()
    title = draw(drawing, strip)
    mark_distances(drawing, strip.reach)
    to_full_width(drawing)
    spans = strip.spans
    return title if spans == strip.geometry.each_span else f"{title}, spans {spans.start + 1} to {spans.stop}"


def _member(drawing: Drawing, strip: Strip, steel: DrawnSteel, sections: Sequence[Lettered]) -> str:
    reach, geometry = strip.reach, strip.geometry
    top, _ = draw_elevation(drawing, reach, geometry, strip.spans, steel, 0)
    draw_cutting_lines(drawing, reach, sections, top)
    draw_spans(drawing, reach, geometry, strip.spans)
    draw_bar_rows(drawing, reach, geometry, steel)
    draw_failures(drawing, reach, strip.subject.checks)
    if drawing.system == "SI":
        drawing.remarks.append("Bare lengths are in mm.")
    drawing.remarks.append("The depth is not to scale.")
    return f"The {'slab' if steel.is_slab else 'beam'} with its steel"


def _sections(drawing: Drawing, sections: Sequence[Lettered], size: str) -> str:
    title = draw_sections(drawing, sections, size)
    to_full_width(drawing)
    return title
