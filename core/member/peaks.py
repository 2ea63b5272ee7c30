"""Bars must be developed on each side of every section of greatest stress (9.7.3.2)."""

import math
from typing import NamedTuple

from rcbeam.core.analysis.diagram import Diagram, Stretch
from rcbeam.core.analysis.envelope import SIGN, Analysis, Peak
from rcbeam.core.analysis.model import SIDES, Geometry, Side
from rcbeam.core.checks import Check, CheckId
from rcbeam.core.engine.kinds import AREA, LENGTH, MOMENT
from rcbeam.core.formulas import development as f
from rcbeam.core.member.bond import AT_THE_BEAMS_END, IN_AN_END_SUPPORT, PlacedRun
from rcbeam.core.member.cross_section import CrossSection
from rcbeam.core.member.embedment import least_length, shown_length
from rcbeam.core.member.model import Beam
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.scope import NEAR_A_SUPPORT
from rcbeam.core.member.survey import Location, Survey
from rcbeam.core.model import FACES, Face, Section
from rcbeam.core.numerics import NOISE
from rcbeam.core.section.cracked import cracking_moment, gross_section
from rcbeam.core.section.required_steel import strength_steel
from rcbeam.core.sheet import Sheet

_LEVELS_OFF = 0.5  # a load that takes this much of the shear makes a peak, though the moment still creeps up


class _Way(NamedTuple):
    """One way to develop an end of a bar: straight, or by its hook."""

    hooked: bool
    full: float  # the length for the yield strength
    floor: float  # below which excess steel cannot bring it

    def stress(self, embedment: float) -> float:
        """The part of the yield strength that this embedment develops."""
        return min(embedment / self.full, 1) if embedment >= self.floor else 0.0


class _CountedBars(NamedTuple):
    """The best developed runs at a section, down to the `shortest`, which sets the stress of them all."""

    shortest: PlacedRun
    stress: float  # as a part of the yield strength
    As: float


def survey_peaks(survey: Survey) -> None:
    """Check the length of the bars on each side of each peak of moment at which some are not developed (9.7.3.2)."""
    geometry = survey.geometry
    analysis = survey.analysis
    for span in geometry.each_span:
        for face in FACES:
            for x in critical_places(analysis, span, face):
                is_inside_fixed_end = geometry.is_in_built_in_end(x, face) and x not in geometry.faces(span)
                if is_inside_fixed_end or all(placed.share(x) == 1 for placed in survey.reinforcement.runs_at(face, x)):
                    continue
                peak = analysis.peak_moment(span, face, x, x)
                location = Location(f"{_name_of(geometry, span, x)}, peak moment", span, x, face, peak.situation)
                survey.run(location, _check_peak, survey.reinforcement, span, face, peak)


def _name_of(geometry: Geometry, span: int, x: float) -> str:
    """The name of the span, or of the support if `x` is at or behind its face."""
    left, right = geometry.faces(span)
    return geometry.span_name(span) if left < x < right else geometry.support_name(geometry.nearest_support(x))


def critical_places(analysis: Analysis, span: int, face: Face) -> list[float]:
    """Where the tension in `face` peaks in a span (9.7.3.2). A peak at a support is also taken at its face."""
    geometry = analysis.geometry
    sign = SIGN[face]
    start, end = bent = analysis.bent_length(span, face)
    places = set()
    for _, diagram in analysis.envelopes[span]:
        within = [(x, M) for x, M in diagram.turning_points if start < x < end]
        for x, M in [(start, diagram.moment(start)), *within, (end, diagram.moment(end))]:
            if sign * M > analysis.negligible and _is_peak(analysis, bent, diagram, sign, x):
                is_on_envelope = sign * M >= analysis.moment_at(span, face, x) * (1 - NOISE)
                if is_on_envelope:
                    places.add(x)
    places.add(analysis.peak_moment(span, face).x)
    places |= {geometry.faces(span)[side] for side in SIDES if geometry.ends_of(span)[side] in places}
    return sorted(x for x in places if analysis.moment_at(span, face, x) > analysis.negligible)


def _is_peak(analysis: Analysis, bent: Stretch, diagram: Diagram, sign: float, x: float) -> bool:
    """Whether `sign` × M peaks at a turning point of the diagram, or under a load levels off there."""
    start, end = bent
    rise_before = sign * diagram.shear(x, before=True)
    fall_after = -sign * diagram.shear(x)
    if x in diagram.jumps:
        return True
    if x == start:
        return fall_after > 0
    if x == end:
        return rise_before > 0
    if x in analysis.break_points:
        is_level = rise_before == 0 and fall_after == 0
        return is_level or rise_before + fall_after > _LEVELS_OFF * max(abs(rise_before), abs(fall_after))
    return sign * diagram.curvature(x) < 0


def _check_peak(sheet: Sheet, reinforcement: Reinforcement, span: int, face: Face, peak: Peak) -> list[Check]:
    """The check of each end of the shortest bars that the peak needs; none where fully developed bars will do."""
    x = peak.x
    cut = reinforcement.cross_section(span, face, x)
    assert cut
    trial = sheet.scratch()
    As_required = _steel_needed(trial, reinforcement, cut, peak.value)
    lenient_at_pin = _pin_has_its_own_rule(trial, reinforcement.beam, span, cut.section, peak)
    counted = _counted_bars(trial, reinforcement.runs_at(face, x), x, As_required, lenient_at_pin=lenient_at_pin)
    if counted.stress == 1:
        return []

    sheet.say("On each side of a peak of moment, the bars must run far enough to develop their stress there.")
    how = f"The least that gives φMn = Mu = {sheet.show(peak.value, MOMENT)}." if sheet.keeps_steps else ""
    As_required = sheet.note("As_required", "Steel that the moment needs", As_required, how, AREA)
    As = sheet.note("As", "Steel that is counted", counted.As, "These bars, and all that are better developed.", AREA)
    checks = []
    for side in _short_sides(reinforcement.beam.geometry, counted.shortest, x):
        ways = _ways(trial, counted.shortest, side, lenient_at_pin=lenient_at_pin)
        best = min(ways, key=lambda way: _shortened(trial, way.full, way.floor, As_required, As))
        needed = shown_length(sheet, reinforcement, counted.shortest.anchorages[side], hooked=best.hooked)
        if best.floor < best.full:
            needed = _shortened(sheet, needed, best.floor, As_required, As)
        checks.append(_check_length(sheet, counted.shortest, side, x, needed))
    return checks


def _steel_needed(sheet: Sheet, reinforcement: Reinforcement, cut: CrossSection, Mu: float) -> float:
    """The area that Mu needs for strength; or all the cut's tension steel, where that is too little."""
    materials = reinforcement.beam.specification.materials
    As_required = strength_steel(sheet, cut.section, reinforcement.for_strength(sheet, cut), materials, Mu)
    return min(As_required or math.inf, cut.tension.area)


def _pin_has_its_own_rule(sheet: Sheet, beam: Beam, span: int, section: Section, peak: Peak) -> bool:
    """Whether the limit on bar size at a pin (9.7.3.8.3) stands in for the full length from this peak to it.

    It does for a peak too slight to crack the section, as in a short span beside a long one, and for one within 2h of
    a face, where beam theory gives no length. A design can choose its bars, and does without this.
    """
    given = beam.specification
    if given.full_length_to_pins:
        return False
    from_face = min(abs(peak.x - x_face) for x_face in beam.geometry.faces(span))
    if from_face <= NEAR_A_SUPPORT * section.depth:
        return True
    return peak.value <= cracking_moment(sheet, gross_section(sheet, section), given.concrete)


def _counted_bars(
    sheet: Sheet, runs: list[PlacedRun], x: float, As_required: float, *, lenient_at_pin: bool
) -> _CountedBars:
    """The choice among `runs` that has the area required and the greatest force at `x`.

    Bars strain together, so the shortest of those that are counted limits them all. Shorter ones may be left out.
    """
    stresses = {placed: _stress(sheet, placed, x, lenient_at_pin=lenient_at_pin) for placed in runs}
    choices = []
    As = 0.0
    for placed in sorted(runs, key=lambda placed: stresses[placed], reverse=True):
        As += placed.run.bars.area
        if As >= As_required * (1 - NOISE):
            choices.append(_CountedBars(placed, stresses[placed], As))
    return max(choices, key=lambda choice: choice.stress * choice.As)


def _stress(sheet: Sheet, placed: PlacedRun, x: float, *, lenient_at_pin: bool) -> float:
    """The part of their yield strength that the bars develop at `x`: at their worse end, in its better way."""
    if placed.share(x) == 1:
        return 1.0
    by_side = []
    for side in SIDES:
        embedment = placed.anchorages[side].embedment(x)
        by_side.append(max(way.stress(embedment) for way in _ways(sheet, placed, side, lenient_at_pin=lenient_at_pin)))
    return min(by_side)


def _ways(sheet: Sheet, placed: PlacedRun, side: Side, *, lenient_at_pin: bool) -> list[_Way]:
    """The ways to develop that end, each with the floor down to which excess steel may shorten it (25.4.10).

    The code allows no shortening at an end support, and none below its least lengths. Toward the tip of an overhang,
    where bars can be no longer, and toward a pin if `lenient_at_pin`, a straight length is free of both limits.
    """
    anchorage = placed.anchorages[side]
    has_no_room = anchorage.ending == "free tip" or (anchorage.ending == "pinned end" and lenient_at_pin)
    may_shorten = has_no_room or anchorage.ending not in IN_AN_END_SUPPORT
    if has_no_room:
        floor = 0.0
    elif may_shorten:
        floor = least_length(sheet)
    else:
        floor = anchorage.ld
    straight = _Way(hooked=False, full=anchorage.ld, floor=floor)
    if not anchorage.ldh:
        return [straight]

    hook_floor = anchorage.ldh
    if may_shorten and sheet.edition.development.excess_steel_shortens_hooks:
        hook_floor = sheet.evaluate(f.hook_minimum, ldh=0.0, db=placed.run.bars.largest.db)
    return [straight, _Way(hooked=True, full=anchorage.ldh, floor=hook_floor)]


def _shortened(sheet: Sheet, full: float, floor: float, As_required: float, As: float) -> float:
    """The `full` length, shortened for excess steel down to `floor`."""
    return sheet(f.for_excess_steel, ld=full, As_required=As_required, As=As, least_length=floor)


def _short_sides(geometry: Geometry, placed: PlacedRun, x: float) -> list[Side]:
    """The sides of `x` on which the bars lack their full length. Anchorage in a fixed end has a check of its own."""
    sides = []
    for anchorage in placed.anchorages:
        has_its_own_check = anchorage.ending == "fixed end" and geometry.is_in_built_in_end(x, placed.run.face)
        if anchorage.embedment(x) < anchorage.length and not has_its_own_check:
            sides.append(anchorage.side)
    return sides


def _check_length(sheet: Sheet, placed: PlacedRun, side: Side, x: float, needed: float) -> Check:
    """The check of the length `needed` against that from `x` to the bars' end."""
    anchorage = placed.anchorages[side]
    there = max(anchorage.embedment(x), 0)
    if anchorage.ending not in AT_THE_BEAMS_END:
        remedy = f"Extend them by {sheet.show_limit(needed - there, LENGTH, least=True)}, or use smaller bars."
    elif placed.run.hooks[side]:
        remedy = "Use smaller bars, or more of them."
    else:
        remedy = "Use smaller bars, or hook them."
    title = f"Length of the {placed.run.name} to the {side.name.lower()}"
    return Check(CheckId.DEVELOPMENT, title, needed, there, LENGTH, "anchorage", remedy)
