"""The steel that is required along a beam or a slab, against that which is provided."""

from rcbeam.core.checks import CheckId
from rcbeam.core.engine.kinds import AREA
from rcbeam.core.member.steel_along import SteelAtStation, steel_at
from rcbeam.core.model import Face
from rcbeam.tools.drawing.along import row_title
from rcbeam.tools.drawing.canvas import DASHED
from rcbeam.tools.drawing.diagrams import Ordinate, draw_diagram, figures_at, lean_from_the_ends, name_peak, summits
from rcbeam.tools.drawing.envelopes import FACE_BY_SIGN
from rcbeam.tools.drawing.marks import Drawing
from rcbeam.tools.drawing.strip import Station, Strip

_HEIGHT = 130


def draw_steel_areas(drawing: Drawing, strip: Strip) -> str:
    """Draws the top steel above the axis and the bottom steel below it, and returns the title."""
    steel = {sign: [_steel_at(strip, each, face) for each in strip.stations] for sign, face in FACE_BY_SIGN.items()}
    ordinates = {sign: _ordinates(strip, along) for sign, along in steel.items()}
    plot, by_sign = draw_diagram(drawing, strip.reach, ordinates, _HEIGHT, upward=False)
    row_title(drawing, plot.middle, "Steel", AREA.unit.of(drawing.system))

    remarks = drawing.remarks
    remarks.append("Top steel is above the axis. Shaded: required for strength; paler, as a minimum.")
    remarks.append("Heavy line and bold figures: provided.")
    for sign, along in by_sign.items():
        if any(each.developed < each.provided for each in steel[sign]):
            developed = [(at.x, sign * each.developed) for at, each in zip(along, steel[sign], strict=True)]
            plot.line(developed, width=0.8, dash=DASHED)
            remarks.append("Dashed: developed.")
    for sign, along in by_sign.items():
        for peak in summits(along, lambda each: each.designed_for):
            required = peak._replace(designed_for=peak.envelope)
            needed, provided = figures_at(drawing, required, 1, AREA)
            if steel[sign][along.index(peak)].for_strength.is_more:
                needed = f"> {needed}"
                remarks.append("Where a figure has >, tension steel alone will not do.")
            name_peak(plot, required, sign, (needed, provided), lean_from_the_ends(strip.reach, peak.x))
    if any(each.fails for along in by_sign.values() for each in along):
        remarks.append("Hatched: fails.")
    if strip.analysis.loading.twists:
        remarks.append("The steel required leaves out that for torsion.")
    return "Steel required and steel provided"


def _steel_at(strip: Strip, station: Station, face: Face) -> SteelAtStation:
    if strip.slab:
        return strip.slab.steel_at(station.span, face, station.inside)
    reinforcement = strip.subject.reinforcement
    assert reinforcement
    return steel_at(strip.sheet, strip.analysis, reinforcement, station.span, face, station.inside)


def _ordinates(strip: Strip, along: list[SteelAtStation]) -> list[Ordinate]:
    too_weak = strip.failing_spans({CheckId.FLEXURE})
    too_light = strip.failing_spans({CheckId.MIN_STEEL})
    ordinates = []
    for (span, _, demand, _), steel in zip(strip.stations, along, strict=True):
        fails = (span in too_weak and not steel.is_strong_enough) or (span in too_light and not steel.has_the_minimum)
        ordinates.append(Ordinate(span, demand.x, steel.required, steel.for_strength.As, steel.provided, fails))
    return ordinates
