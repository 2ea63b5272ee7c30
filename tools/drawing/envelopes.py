"""Moment, shear and torque envelopes, with the design strength drawn over them and failing stretches hatched."""

from collections.abc import Mapping

from rcbeam.core.analysis.torques import Torques
from rcbeam.core.checks import CheckId
from rcbeam.core.engine.kinds import FORCE, MOMENT
from rcbeam.core.model import Face
from rcbeam.tools.drawing.along import Plot, row_title
from rcbeam.tools.drawing.diagrams import (
    BySign,
    Ordinate,
    by_span,
    draw_diagram,
    figures_at,
    lean_from_the_ends,
    name_peak,
    summits,
)
from rcbeam.tools.drawing.marks import Drawing
from rcbeam.tools.drawing.strip import Station, Strip

FACE_BY_SIGN: Mapping[int, Face] = {1: "bottom", -1: "top"}  # that a moment puts in tension

_MOMENT_HEIGHT = 140
_SHEAR_HEIGHT = 110
_TORQUE_HEIGHT = 40
_SHEAR_CHECKS = {CheckId.SHEAR, CheckId.SECTION_SIZE, CheckId.MIN_STIRRUPS, CheckId.MAX_SPACING, CheckId.LEG_SPACING}


def draw_envelopes(drawing: Drawing, strip: Strip) -> str:
    """Draws the diagrams one under another, and returns the title."""
    drawn = [*_moments(drawing, strip).values(), *_shears(drawing, strip).values()]
    _torques(drawing, strip)

    remarks = drawing.remarks
    remarks.append("Shaded: {Mu}, on the side in tension, and {Vu}.")
    if strip.stations[0].capacity:
        remarks.append("Heavy lines and bold figures: {phi_Mn} and {phi_Vn}.")
        remarks.append("Near a support, {Vu} is that at the critical section.")
    if strip.geometry.column_nodes:
        remarks.append("Within a column, {Mu} is that at its face.")
    if any(each.fails for along in drawn for each in along):
        remarks.append("Hatched: fails.")
    return "Moment and shear envelopes"


def _moments(drawing: Drawing, strip: Strip) -> BySign:
    failing = strip.failing_spans({CheckId.FLEXURE})

    def ordinate(station: Station, sign: int) -> Ordinate:
        span, _, demand, capacity = station
        Mu, designed_for = strip.moments_at(station, FACE_BY_SIGN[sign])
        if capacity is None:
            return Ordinate(span, demand.x, Mu, designed_for, strength=None, fails=False)
        strength = capacity.phi_Mn_pos if sign > 0 else capacity.phi_Mn_neg
        fails = span in failing and not capacity.carries(sign * designed_for)
        return Ordinate(span, demand.x, Mu, designed_for, strength, fails)

    ordinates = {sign: [ordinate(station, sign) for station in strip.stations] for sign in (1, -1)}
    plot, by_sign = draw_diagram(drawing, strip.reach, ordinates, _MOMENT_HEIGHT, upward=False)
    row_title(drawing, plot.middle, "Moment", MOMENT.unit.of(drawing.system))
    for sign, along in by_sign.items():
        for peak in summits(along, lambda each: each.envelope):
            lean = lean_from_the_ends(strip.reach, peak.x)
            name_peak(plot, peak, sign, figures_at(drawing, peak, sign, MOMENT), lean)
    return by_sign


def _shears(drawing: Drawing, strip: Strip) -> BySign:
    """A stretch fails in strength, or in its stirrups' minimum or spacing."""
    failing = strip.failing_spans(_SHEAR_CHECKS)

    def ordinate(station: Station, sign: int) -> Ordinate:
        span, _, demand, capacity = station
        V, opposite = (demand.V_max, -demand.V_min) if sign > 0 else (-demand.V_min, demand.V_max)
        if capacity is None:
            return Ordinate(span, demand.x, max(V, 0), max(V, 0), strength=None, fails=False)
        fails = not capacity.shear_ok and span in failing and V >= opposite
        return Ordinate(span, demand.x, max(V, 0), min(max(V, 0), capacity.Vu), capacity.phi_Vn, fails)

    ordinates = {sign: [ordinate(station, sign) for station in strip.stations] for sign in (1, -1)}
    plot, by_sign = draw_diagram(drawing, strip.reach, ordinates, _SHEAR_HEIGHT, upward=True)
    row_title(drawing, plot.middle, "Shear", FORCE.unit.of(drawing.system))
    for sign, along in by_sign.items():
        for span in by_span(along):
            peak = max(span, key=lambda each: (round(each.designed_for, 3), each.envelope))
            name_peak(plot, peak, sign, figures_at(drawing, peak, sign, FORCE), _toward_the_middle(span, peak))
    return by_sign


def _torques(drawing: Drawing, strip: Strip) -> None:
    """Draws the torque by magnitude, where there is any."""
    torques = Torques(strip.analysis)
    along = []
    for station in strip.stations:
        Tu = torques.at(station.span, station.demand.x)
        along.append(Ordinate(station.span, station.demand.x, Tu, Tu, strength=None, fails=False))
    if not any(each.envelope for each in along):
        return
    plot = Plot.fitted(drawing, strip.reach, [each.envelope for each in along], _TORQUE_HEIGHT, upward=True)
    plot.area([(each.x, each.envelope) for each in along])
    plot.axis()
    row_title(drawing, plot.middle, "Torque", MOMENT.unit.of(drawing.system))
    for span in by_span(along):
        peak = max(span, key=lambda each: round(each.envelope, 3))
        name_peak(plot, peak, 1, figures_at(drawing, peak, 1, MOMENT), _toward_the_middle(span, peak))


def _toward_the_middle(span: list[Ordinate], peak: Ordinate) -> int:
    return 1 if peak.x < (span[0].x + span[-1].x) / 2 else -1
