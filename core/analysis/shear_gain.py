"""How much a shear grows when the live load stands on only a part of its span, step by step."""

import math
from dataclasses import replace

from rcbeam.core.analysis.envelope import Analysis, Peak, Situation
from rcbeam.core.analysis.figures import cleaned
from rcbeam.core.analysis.model import Side
from rcbeam.core.analysis.shown_loads import shown_loads
from rcbeam.core.analysis.statics import span_diagram
from rcbeam.core.editions.combinations import alone
from rcbeam.core.engine.kinds import DISTANCE, FORCE, MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import statics as f
from rcbeam.core.sheet import Sheet

_SAME_GAIN = 1e-6  # the envelope finds it from a fitted influence line, which is not exact to the last digit
_PRINCIPLE = (
    "Live load between a section and the nearer support lessens the shear there, so it is left off. "
    "The shear gains what the far support would have taken of it."
)


def explain_gain(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, gain: float) -> float:
    """V_gain: the peak's gain, with the sign that the working gives the shear."""
    near = Side.LEFT if peak.gain > 0 else Side.RIGHT
    x_near = analysis.geometry.ends_of(span)[near]
    start, end = sorted((x_near, peak.x))
    x_off = named("x_off", end - start)
    factor = literal(math.copysign(peak.situation.factor("live", span), gain))
    sheet.say(_PRINCIPLE)
    if live := shown_loads(sheet.quiet(), analysis, span, Situation(alone("live"), (span,))):
        off = live.between(start, end)
        reach = sheet.show(x_off, DISTANCE)
        rule = f.shear_gained.named("V_gain", f"Shear gained with no live load on the {reach} to the support's centre")
        P = [named("PL", each) for each in off.P]
        a = off.distances_from(near)
        # Where the end moments are set by the code, they may stay as they are.
        for M_off in ([], [_change_of_end_moments(analysis, span, near, start, end) * factor]):
            found = sheet.evaluate(rule, factor=factor, w=off.w, x_off=x_off, P=P, a=a, span=off.length, M_off=M_off)
            if math.isclose(found, gain, rel_tol=_SAME_GAIN):
                order = "near less far" if gain > 0 else "far less near"
                title = f"End moments of that load alone, {order}"
                M_off = [sheet.note("M_off", title, M, "By the same elastic analysis.", MOMENT) for M in M_off]
                return sheet(rule, factor=factor, w=off.w, x_off=x_off, P=P, a=a, span=off.length, M_off=M_off)
    how = "The shear here, by the same analysis, of each part of the span's live load that relieves this section."
    return sheet.note("V_gain", "Shear gained with live load on part of the span", gain, how, FORCE)


def _change_of_end_moments(analysis: Analysis, span: int, near: Side, start: float, end: float) -> float:
    """The moment at the near end less that at the far one, under only the live load from `start` to `end`."""
    lines, points = analysis.span_loads.patterned(span)
    lines = [replace(line, start=start, end=end) for line in lines if start < end]
    diagram = span_diagram(analysis.geometry, span, lines, [point for point in points if start < point.at < end])
    ends = analysis.geometry.ends_of(span)
    return cleaned(analysis, diagram.moment(ends[near]) - diagram.moment(ends[near.other]))
