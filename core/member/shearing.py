"""Shear along the beam: from each critical section, zone by zone."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.diagram import Stretch
from rcbeam.core.analysis.envelope import Analysis, Peak
from rcbeam.core.analysis.model import Side
from rcbeam.core.analysis.steps import explain_shear
from rcbeam.core.checks import Check, CheckId
from rcbeam.core.engine.kinds import AREA, DISTANCE, LENGTH, MOMENT
from rcbeam.core.member.bar_layout import BarLayout
from rcbeam.core.member.model import StirrupZone
from rcbeam.core.member.positions import clamped, evenly_spaced, just_inside, middle, node_at
from rcbeam.core.member.survey import Location, Survey
from rcbeam.core.model import FACES
from rcbeam.core.numerics import NOISE
from rcbeam.core.section.assumed import usual_offset
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.shear import check_shear
from rcbeam.core.sheet import Sheet

_SAMPLES = 8  # along a stretch, where the detailed Vc varies with the moment


class _ShearSection(NamedTuple):
    """All that the shear strength at a section depends on."""

    web: Web
    zone: StirrupZone | None
    Mu: float | None  # None where Vc does not depend on it


class _ShearStation(NamedTuple):
    """A section to check, and the shear that it is designed for."""

    x: float
    section: _ShearSection
    shear: Peak
    critical: tuple[float, float]  # the span's critical sections


def survey_shear(survey: Survey) -> None:
    """Check shear between the faces of the supports (9.5.3), with the stirrups' minimum and spacing (9.6.3, 9.7.6.2.2).

    Strength is reported for each stirrup zone; the other checks, for each span.
    """
    sheet = survey.sheet
    sheet.assume("Loads act on top of the beam, so shear may be taken at d from a support that it bears on")
    for span in survey.geometry.each_span:
        stations = _governing_stations(sheet, survey.analysis, survey.reinforcement, span)
        has_several_zones = len({station.section.zone for station in stations}) > 1
        name = survey.geometry.span_name(span)
        for station in stations:
            finer = {CheckId.SHEAR: f"{name}, {_zone_name(sheet, station.section.zone)}"} if has_several_zones else None
            location = Location(name, span, station.x, situation=station.shear.situation, finer_names=finer)
            survey.run(location, _check_station, survey.analysis, survey.beam.cover.clear, span, station)


def _zone_name(sheet: Sheet, zone: StirrupZone | None) -> str:
    return f"stirrups from {sheet.show(zone.start, DISTANCE)}" if zone else "without stirrups"


def _governing_stations(sheet: Sheet, analysis: Analysis, layout: BarLayout, span: int) -> list[_ShearStation]:
    """For each different section of the span, the station with the greatest shear. Of two that are equal, the first."""
    governing: dict[_ShearSection, _ShearStation] = {}
    for station in _stations(sheet, analysis, layout, span):
        kept = governing.get(station.section)
        if kept is None or station.shear.value > kept.shear.value * (1 + NOISE):
            governing[station.section] = station
    return list(governing.values())


def _stations(sheet: Sheet, analysis: Analysis, layout: BarLayout, span: int) -> Iterator[_ShearStation]:
    """A station for each stretch of the clear span; or several, where Vc varies with the moment."""
    critical = span_critical_sections(sheet, analysis, layout, span)
    for start, end in _stretches(analysis, layout, span, critical):
        web = web_at(sheet, analysis, layout, span, middle(start, end))
        zone = layout.zones.at(middle(start, end))
        needs_moment = sheet.edition.shear.Vc_needs_moment(detailed=web.detailed)
        parts = [(start, end)]
        if needs_moment:
            parts += _sampled(start, end, analysis.geometry.tolerance)
        for part in parts:
            shear = shear_to_design_for(analysis, span, critical, *part)
            Mu = greatest_moment(analysis, span, shear.x) if needs_moment else None
            yield _ShearStation(clamped(shear.x, start, end), _ShearSection(web, zone, Mu), shear, critical)


def _stretches(analysis: Analysis, layout: BarLayout, span: int, critical: tuple[float, float]) -> list[Stretch]:
    """The clear span, in stretches with the same bars, stirrups and face in tension.

    Those between the critical sections come first, so that they win a tie and are the ones reported.
    """
    inflections = [x for face in FACES for stretch in analysis.in_tension(face) for x in stretch]
    stretches = layout.stretches(*analysis.geometry.faces(span), also_at=[*critical, *layout.zones.edges, *inflections])
    left, right = critical
    between = [stretch for stretch in stretches if left <= middle(*stretch) <= right]
    beside_supports = [stretch for stretch in stretches if not left <= middle(*stretch) <= right]
    return between + beside_supports


def _sampled(start: float, end: float, tolerance: float) -> list[Stretch]:
    """A stretch's two ends, and points along it. An end is a sliver, to take the shear on its own side of a load."""
    sliver = tolerance / 2
    inner = evenly_spaced(start, end, _SAMPLES)[1:-1]
    return [(start, start + sliver), (end - sliver, end), *((x, x) for x in inner)]


def _check_station(sheet: Sheet, analysis: Analysis, cover: float, span: int, station: _ShearStation) -> list[Check]:
    """The shear checks at one station, with the source of each figure if the sheet keeps steps."""
    web, zone, Mu = station.section
    Vu = station.shear.value
    if sheet.keeps_steps:
        why = why_shear_is_taken_at(analysis, span, station.critical, station.shear.x)
        Vu = explain_shear(sheet, analysis, span, station.shear, "Vu", why)
        web = replace(web, d=sheet.note("d", "Effective depth", web.d, "To the bars in tension here.", LENGTH))
        if web.As and sheet.edition.shear.Vc_needs_steel(detailed=web.detailed):
            web = replace(web, As=sheet.note("As", "Tension steel", web.As, "The bars in tension here.", AREA))
        if Mu is not None:
            Mu = sheet.note(
                "Mu", "Moment there", Mu, "The greatest under any loading, which is on the safe side.", MOMENT
            )
    return check_shear(sheet, web, zone.stirrups if zone else None, cover, Vu, Mu, id=CheckId.SHEAR).checks


def why_shear_is_taken_at(analysis: Analysis, span: int, critical: tuple[float, float], x: float) -> str:
    """A sentence on what makes `x` a section to check."""
    if x in analysis.geometry.faces(span):
        return "At the support's face: no load here is taken to go straight into a support."
    if x in critical:
        return "At d from the support's face, since nearer loads go straight into the support."
    return "The shear is greatest there, in the length that has this steel."


def web_at(sheet: Sheet, analysis: Analysis, layout: BarLayout, span: int, x: float) -> Web:
    """The web that resists shear at `x` (22.5), with the d and As of the face in tension.

    If either face can be, the lesser count. Without bars in tension, those of the other face stand in; without any, d
    is that of a usual bar.
    """
    beam = layout.beam
    in_tension = [face for face in FACES if analysis.moment_at(span, face, x) > analysis.negligible]
    sets = [bars for face in in_tension if (bars := layout.bars_at(face, x))]
    if not sets:
        sets = [bars for face in FACES if (bars := layout.bars_at(face, x))]
    d = min(layout.depth(bars) for bars in sets) if sets else beam.h - usual_offset(sheet, beam.cover)
    As = min((bars.area for bars in sets), default=None)
    return beam.specification.web(beam.sections[span], d, As)


def critical_sections(analysis: Analysis, span: int, depths: tuple[float, float]) -> tuple[float, float]:
    """The positions of a span's left and right critical sections for shear (9.4.3.2), given d at each end."""
    left_d, right_d = depths
    return _critical_section(analysis, span, Side.LEFT, left_d), _critical_section(analysis, span, Side.RIGHT, right_d)


def _critical_section(analysis: Analysis, span: int, side: Side, d: float) -> float:
    """At d from the face; or at the face under uplift, with a concentrated load within d, or in a span up to 2d."""
    geometry = analysis.geometry
    node = node_at(span, side)
    x_face = geometry.faces(span)[side]
    at_d = x_face + side.inward * d
    lines, points = analysis.span_loads.concentrated(span, x_face, at_d, shorter_than=2 * d)
    bears_on_support = node in geometry.supports and not analysis.lifts(node)
    if bears_on_support and not lines and not points and geometry.clear_span(span) > 2 * d:
        return at_d
    return x_face


def span_critical_sections(sheet: Sheet, analysis: Analysis, layout: BarLayout, span: int) -> tuple[float, float]:
    """The positions of a span's critical sections for shear (9.4.3.2), with the d that its bars give at each face."""
    geometry = analysis.geometry

    def depth_at(side: Side) -> float:
        return web_at(sheet, analysis, layout, span, just_inside(geometry, geometry.faces(span)[side], side)).d

    return critical_sections(analysis, span, (depth_at(Side.LEFT), depth_at(Side.RIGHT)))


def shear_to_design_for(analysis: Analysis, span: int, critical: tuple[float, float], start: float, end: float) -> Peak:
    """The greatest Vu to design for from `start` to `end` (9.4.3.2).

    A section nearer a support than its `critical` section is designed for the shear there.
    """
    return analysis.worst_shear(span, clamped(start, *critical), clamped(end, *critical))


def greatest_moment(analysis: Analysis, span: int, x: float) -> float:
    """The greatest magnitude of Mu at `x`, of either sign."""
    return max(0.0, *(analysis.moment_at(span, face, x) for face in FACES))
