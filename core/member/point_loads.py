"""A simple span or a cantilever under point loads. It is analysed as a whole beam is, and explained by statics."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis, Situation
from rcbeam.core.analysis.loading import BeamUnderLoad, analyse
from rcbeam.core.analysis.loads import Loading, PointLoad
from rcbeam.core.analysis.model import Geometry, Side
from rcbeam.core.analysis.shear_gain import explain_gain
from rcbeam.core.analysis.uniform_loads import UniformLoads
from rcbeam.core.editions.combinations import SYMBOLS, Case
from rcbeam.core.engine.kinds import DISTANCE, LINE_LOAD
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.one_span import OneSpan
from rcbeam.core.model import Section
from rcbeam.core.numerics import NOISE
from rcbeam.core.records import record
from rcbeam.core.section.explaining import skip_idle_limit
from rcbeam.core.sheet import Sheet

SPAN = 0  # the number by which the analysis knows the only span


@record
class StatedPoint:
    """A downward load. Without `at` it stands at midspan, or at a cantilever's tip. A factored one is held as dead."""

    case: Case
    P: float
    at: float | None


class FactoredLoads(NamedTuple):
    """The loads of one combination: the uniform load, if there is any, and a point load at each place."""

    wu: list[float]
    Pu: list[float]
    at: list[float]


def geometry_of(one: OneSpan) -> Geometry:
    """The span as a whole beam, with a cantilever's support on the left. Its two lengths give the supports' width."""
    length = one.span or one.clear_span
    assert length, "the tool must require one of them"
    in_supports = length - (one.clear_span or length)
    if one.support == "cantilever":
        return Geometry((length,), "fixed", "free", support_width=2 * in_supports)
    return Geometry((length,), support_width=in_supports)


class PointLoadedSpan:
    """One span under point loads and uniform loads, in every combination (Table 5.3.1)."""

    def __init__(
        self, sheet: Sheet, one: OneSpan, uniform: UniformLoads, points: Sequence[StatedPoint], section: Section
    ) -> None:
        self.geometry = geometry_of(one)
        self._is_cantilever = one.support == "cantilever"
        self._span = named("span" if one.span else "clear_span", self.geometry.length)
        usual_place = self._span if self._is_cantilever else self._span / 2
        placed = tuple(
            PointLoad(each.case, usual_place if each.at is None else self.geometry.snapped(each.at), each.P, SPAN)
            for each in points
        )
        loading = Loading((), placed, factored=uniform.wu is not None)
        self.analysis: Analysis = analyse(sheet, BeamUnderLoad(self.geometry, None, uniform, loading), (section,))
        self.places = sorted({point.at for point in placed})
        self._shown: dict[Situation, FactoredLoads] = {}
        _note_positions(sheet, one, points)
        left, right = self.geometry.faces(SPAN)
        if self.places[0] < left or self.places[-1] > right:
            sheet.assume("A point load that stands over a support goes straight into it, and adds no shear of its own")

    def is_symmetric(self) -> bool:
        """Whether the loads are their own mirror image."""
        points = self.analysis.loading.points
        near = self.geometry.tolerance

        def load_at(case: Case, x: float) -> float:
            return sum(each.P for each in points if each.case == case and abs(each.at - x) <= near)

        return all(
            math.isclose(load_at(each.case, each.at), load_at(each.case, self._span - each.at)) for each in points
        )

    def factored(self, sheet: Sheet, situation: Situation) -> FactoredLoads:
        """The loads in one situation (Table 5.3.1). Their steps are recorded only the first time."""
        if situation in self._shown:
            return self._shown[situation]
        tags = [""] if len(self.places) == 1 else [f"_{number}" for number in range(1, len(self.places) + 1)]
        places = [named(f"at{tag}", at) for tag, at in zip(tags, self.places, strict=True)]
        wu = self._uniform(sheet, situation)
        Pu = [self._point(sheet, situation, f"Pu{tag}", at) for tag, at in zip(tags, places, strict=True)]
        loads = FactoredLoads(wu, Pu, places)
        if sheet.keeps_steps:
            self._shown[situation] = loads
        return loads

    def _uniform(self, sheet: Sheet, situation: Situation) -> list[float]:
        lines = [line for line in self.analysis.loading.lines if line.w and situation.factor(line.case, SPAN)]
        if not lines:
            sheet.note("wu", "Factored load", 0.0, "This combination has no uniform load.", LINE_LOAD)
        if not lines or self.analysis.loading.factored:
            return [line.w for line in lines]
        rule = f.factored_load.named("wu", f"Factored load: {situation.combination.name} governs")
        factors = [literal(situation.factor(line.case, SPAN)) for line in lines]
        return [sheet(rule, factor=factors, w=[line.w for line in lines])]

    def _point(self, sheet: Sheet, situation: Situation, name: str, at: float) -> float:
        here = [each for each in self.analysis.loading.points if each.at == at and situation.factor(each.case, SPAN)]
        if not here or self.analysis.loading.factored:
            return named(name, sum((each.P for each in here), 0.0))
        rule = f.factored_force.named(name, f"Factored point load at {sheet.show(at, DISTANCE)}")
        factors = [literal(situation.factor(each.case, SPAN)) for each in here]
        return sheet(rule, factor=factors, P=[named(f"P{SYMBOLS[each.case]}", each.P) for each in here])

    def greatest_moment(self, sheet: Sheet) -> tuple[float, FactoredLoads]:
        """The greatest factored moment, by magnitude, and the loads that cause it."""
        peak = self.analysis.peak_moment(SPAN, "top" if self._is_cantilever else "bottom")
        loads = self.factored(sheet, peak.situation)
        if self._is_cantilever:
            return sheet(f.root_moment, w=loads.wu, P=loads.Pu, at=loads.at, span=self._span), loads
        if loads.wu and loads.at == [self._span / 2]:
            return sheet(f.simple_moment, w=loads.wu[0], P=loads.Pu, span=self._span), loads

        R = self._reaction(sheet, loads, Side.LEFT)
        x = sheet.note("x", "Place of the greatest moment", peak.x, "Where the shear passes through zero.", DISTANCE)
        passed = sum(at < x for at in loads.at)
        return sheet(f.moment_from_reaction, R=R, w=loads.wu, x=x, P=loads.Pu[:passed], at=loads.at[:passed]), loads

    def _reaction(self, sheet: Sheet, loads: FactoredLoads, side: Side) -> float:
        rule = f.left_reaction if side is Side.LEFT else f.right_reaction
        return sheet(rule.named("R"), w=loads.wu, P=loads.Pu, at=loads.at, span=self._span)

    def position(self, side: Side, x: float) -> float:
        """From the left end, of the section at `x` from that side's face.

        On a point load it is the section just past it; but at midspan, the one that is still in this half.
        """
        step = NOISE * self._span
        half = self.geometry.clear_span(SPAN) / 2
        return self.geometry.faces(SPAN)[side] + side.inward * min(x + step, half - step)

    def shear_at(self, sheet: Sheet, side: Side, x: float) -> float:
        """The greatest factored shear, by magnitude, at `x` from one face of a simple span (6.4.2)."""
        position = self.position(side, x)
        peak = self.analysis.worst_shear(SPAN, position, position)
        if not sheet.keeps_steps:
            return peak.value

        loads = self.factored(sheet, peak.situation)
        R = self._reaction(sheet, loads, side)
        passed = [P for P, at in zip(loads.Pu, loads.at, strict=True) if side.inward * (position - at) > 0]
        from_centre = [x]
        if to_face := self.geometry.end_width(side) / 2:
            from_centre.append(named("half_support", to_face))
        V = sheet(f.shear_from_reaction, R=R, w=loads.wu, x=from_centre, P=passed)
        if peak.gain:
            gain = explain_gain(sheet, self.analysis, SPAN, peak, side.inward * peak.gain)
            V = sheet(f.shear_with_part_absent, V0=V, V_gain=gain)
        Vu = sheet(f.shear_magnitude, V0=V)
        skip_idle_limit(sheet)
        return Vu


def _note_positions(sheet: Sheet, one: OneSpan, points: Sequence[StatedPoint]) -> None:
    is_cantilever = one.support == "cantilever"
    if any(point.at is None for point in points):
        sheet.assume(f"A point load without a position stands at {'the tip' if is_cantilever else 'midspan'} (at)")
    if any(point.at is not None for point in points):
        origin = "centre" if one.span else "face"
        sheet.assume(f"Positions run from the {origin} of the {'' if is_cantilever else 'left '}support")
