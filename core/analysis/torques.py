"""The torque along a beam, from its torques and eccentric loads.

Every support holds the twist, so each span stands alone. Its torque is then to the twisting loads what a simple span's
shear is to its loads, or a cantilever's. So each span is analysed as that beam, with every combination and every part
of its live load.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis, Peak
from rcbeam.core.analysis.figures import greatest_peak
from rcbeam.core.analysis.loads import DistributedLoad, Loading, PointLoad
from rcbeam.core.analysis.model import SIDES, EndCondition, Geometry, Side
from rcbeam.core.editions.combinations import SYMBOLS
from rcbeam.core.engine.kinds import DISTANCE, MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import floors as f
from rcbeam.core.formulas.statics import torque_gained
from rcbeam.core.sheet import Sheet


class _TwistedSpan(NamedTuple):
    """The beam whose shear is one span's torque. Its positions run from that span's left end."""

    origin: float
    analogue: Analysis


class Torques:
    """The factored torque in each span, by magnitude."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        spans = {span: _twisted_span(analysis, span) for span in analysis.geometry.each_span if analysis.loading.twists}
        self._spans = {span: twisted for span, twisted in spans.items() if twisted.analogue.cases}

    @property
    def spans(self) -> list[int]:
        """Those that are twisted."""
        return list(self._spans)

    def greatest(self, span: int, start: float, end: float) -> Peak:
        """The greatest torque from `start` to `end` in a twisted span. Its diagram is the analogue's."""
        origin, analogue = self._spans[span]
        local = analogue.geometry.snapped
        peak = analogue.worst_shear(0, local(start - origin), local(end - origin))
        return replace(peak, x=origin + peak.x)

    def greatest_of_all(self) -> tuple[int, Peak] | None:
        """The span with the greatest torque, and that torque; None where none is twisted."""
        if not self._spans:
            return None
        index, peak = greatest_peak(self.greatest(span, *self._analysis.geometry.ends_of(span)) for span in self._spans)
        return self.spans[index], peak

    def at(self, span: int, x: float) -> float:
        """The torque at `x`, in any span."""
        return self.greatest(span, x, x).value if span in self._spans else 0.0

    def changes(self, span: int) -> list[float]:
        """Where a twisting load starts, ends or stands in a twisted span."""
        origin, analogue = self._spans[span]
        return [origin + x for x in analogue.breaks[0][1:-1]]

    def is_concentrated_between(self, span: int, start: float, end: float, shorter_than: float) -> bool:
        """Whether a concentrated torque acts there, as 9.4.4.3 asks."""
        origin, analogue = self._spans[span]
        return any(analogue.span_loads.concentrated(0, start - origin, end - origin, shorter_than))

    def explain(self, sheet: Sheet, span: int, peak: Peak) -> float:
        """The torque at a peak, with its steps."""
        T0 = max(peak.value - abs(peak.gain), 0.0)
        name = "T0" if peak.gain else "Tu"
        sheet.say("The supports hold the twist, so a span's torque varies as the shear of a span on its own does.")
        if self._is_uniform(span) and T0:
            T0 = self._explain_uniform(sheet, span, peak, name)
        else:
            how = "Each torque (P·e or w·e) is shared between the supports by the lever rule, as a load would be."
            if self._analysis.geometry.is_cantilever(span):
                how = "The sum of the torques (P·e or w·e) between the section and the tip."
            T0 = sheet.note(name, f"Torque there, under {peak.situation.combination.name}", T0, how, MOMENT)
        if not peak.gain:
            return T0
        return sheet(f.torque_with_part_absent, T0=T0, T_gain=self._explain_gain(sheet, span, peak))

    def _explain_gain(self, sheet: Sheet, span: int, peak: Peak) -> float:
        gain = min(abs(peak.gain), peak.value)
        start, end = self._analysis.geometry.ends_of(span)
        live = [line for line in self._twisting_lines(span) if line.case == "live"]
        sheet.say("Live load between a section and the nearer support lessens the torque there, so it is left off.")
        if self._is_uniform(span) and live:
            x_off = named("x_off", min(peak.x - start, end - peak.x))
            title = f"Torque gained with no live load on those {sheet.show(x_off, DISTANCE)}"
            rule = torque_gained.named("T_gain", title)
            factor, length = literal(peak.situation.factor("live", 0)), named("span", end - start)
            w, e = [named("wL", line.w) for line in live], [named("e", line.e) for line in live]
            if math.isclose(sheet.evaluate(rule, factor=factor, w=w, e=e, x_off=x_off, span=length), gain):
                return sheet(rule, factor=factor, w=w, e=e, x_off=x_off, span=length)
        how = "The torque here, found in the same way, of the live loads that are left off."
        return sheet.note("T_gain", "Torque gained with live load on part of the span", gain, how, MOMENT)

    def _twisting_lines(self, span: int) -> list[DistributedLoad]:
        start, end = self._analysis.geometry.ends_of(span)
        return [line for line in self._analysis.loading.lines if line.e and line.overlaps(start, end)]

    def _is_uniform(self, span: int) -> bool:
        analogue = self._spans[span].analogue
        lines = analogue.loading.lines
        return len(analogue.breaks[0]) == 2 and not analogue.loading.points and not any(line.slope for line in lines)

    def _explain_uniform(self, sheet: Sheet, span: int, peak: Peak, name: str) -> float:
        geometry = self._analysis.geometry
        start, end = geometry.ends_of(span)
        tips = [geometry.ends_of(span)[side] for side in SIDES if geometry.end_at(span + side) == "free"]
        untwisted, words = (tips[0], "the tip") if tips else ((start + end) / 2, "midspan")
        x = sheet.note("x", f"Section, from {words}", abs(peak.x - untwisted), "Where this torque governs.", DISTANCE)
        lines = [line for line in self._twisting_lines(span) if peak.situation.factor(line.case, 0)]
        is_factored = self._analysis.loading.factored
        return sheet(
            f.uniform_torque.named(name, f"Torque there, under {peak.situation.combination.name}"),
            factor=[literal(peak.situation.factor(line.case, 0)) for line in lines],
            w=[named("wu" if is_factored else f"w{SYMBOLS[line.case]}", line.w) for line in lines],
            e=[named("e", line.e) for line in lines],
            x=x,
        )


def _twisted_span(analysis: Analysis, span: int) -> _TwistedSpan:
    geometry = analysis.geometry
    loading = analysis.loading
    start, end = geometry.ends_of(span)

    def held(side: Side) -> EndCondition:
        if geometry.end_at(span + side) == "free":
            return "free"
        return "fixed" if geometry.is_cantilever(span) else "pin"

    alone = Geometry((geometry.spans[span],), held(Side.LEFT), held(Side.RIGHT))

    def local(x: float) -> float:
        return alone.snapped(x - start)

    lines = []
    for line in loading.lines:
        if line.e and line.overlaps(start, end):
            left, right = max(line.start, start), min(line.end, end)
            lines.append(
                DistributedLoad(line.case, local(left), local(right), line.at(left) * line.e, line.at(right) * line.e)
            )

    on_supports = {geometry.nodes[node] for node in geometry.supports}
    torques = [(point.case, point.at, point.P * point.e) for point in loading.points]
    torques += [(torque.case, torque.at, torque.value) for torque in loading.torques]
    points = [
        PointLoad(case, local(x), T, 0) for case, x, T in torques if T and start <= x <= end and x not in on_supports
    ]
    twisting = Loading(tuple(lines), tuple(points), loading.pattern_live, loading.factored)
    return _TwistedSpan(start, Analysis(alone, twisting, analysis.table))
