"""Torsion along the beam, with the shear and the moments beside it (9.5.4).

Each action is its own envelope's, though the three may come from different loads.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.diagram import Stretch
from rcbeam.core.analysis.envelope import Analysis, Peak
from rcbeam.core.analysis.model import SIDES
from rcbeam.core.analysis.torques import Torques
from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, absent, all_hold
from rcbeam.core.engine.kinds import AREA, FORCE, LENGTH, MOMENT
from rcbeam.core.member.folding import continuing
from rcbeam.core.member.positions import evenly_spaced, just_inside, node_at
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.shearing import greatest_moment, shear_to_design_for, span_critical_sections, web_at
from rcbeam.core.member.survey import Survey
from rcbeam.core.member.twisting import TwistedSpan
from rcbeam.core.model import FACES, Face
from rcbeam.core.numerics import NOISE
from rcbeam.core.requirements import Trait
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.side_bars import SideFace
from rcbeam.core.section.torsion import torsion_threshold
from rcbeam.core.section.torsion_cage import Cage, area_in_torsion, check_cage, check_face_in_torsion
from rcbeam.core.sheet import Sheet


class _Station(NamedTuple):
    """A section with its steel, and the torque and the shear that it is designed for."""

    x: float
    web: Web
    cage: Cage
    torque: Peak
    Vu: float
    Mu: float
    is_extension: bool  # the torque is under the threshold, but within bt + d of one that is not


def survey_torsion(survey: Survey) -> None:
    """Check each twisted span: that its torque may be neglected, or else its size and its steel for it."""
    torques = Torques(survey.analysis)
    for span in torques.spans:
        twisted = _twisted_span(survey, torques, span)
        critical = span_critical_sections(survey.sheet, survey.analysis, survey.reinforcement, span)
        if not twisted.needed:
            x = twisted.torque(*survey.geometry.faces(span)).x
            _survey_station(survey, twisted, _station(survey, twisted, critical, x, (x, x)))
            continue
        survey.traits.add(Trait.TORSION)
        stations = list(_stations(survey, twisted, critical))
        for station in stations:
            _survey_station(survey, twisted, station)
        _note_cautions(survey, twisted, max(stations, key=lambda station: station.torque.value))


def _twisted_span(survey: Survey, torques: Torques, span: int) -> TwistedSpan:
    """With the least d at the span's faces."""
    geometry = survey.geometry
    places = [just_inside(geometry, geometry.faces(span)[side], side) for side in SIDES]
    webs = [web_at(survey.sheet, survey.analysis, survey.reinforcement, span, x) for x in places]
    compatibility = survey.beam.specification.compatibility
    return TwistedSpan(
        survey.sheet, geometry, torques, span, min(webs, key=lambda web: web.d), compatibility=compatibility
    )


def _stations(survey: Survey, twisted: TwistedSpan, for_shear: Stretch) -> Iterator[_Station]:
    """Both ends of each length that has the same steel and loads, and places between them at most h apart."""
    analysis = survey.analysis
    reinforcement = survey.reinforcement
    span = twisted.span
    sliver = survey.geometry.tolerance / 2
    divisions = [
        *twisted.critical,
        *twisted.torques.changes(span),
        *(x for stretch in twisted.needed for x in stretch),
        *analysis.breaks[span],
        *(analysis.peak_moment(span, face).x for face in FACES),
        *reinforcement.zones.edges,
        *(x for placed in reinforcement.placed for x in placed.kinks()),
    ]
    for reinforced in twisted.reinforced:
        for start, end in reinforcement.stretches(*reinforced, also_at=divisions):
            for x in evenly_spaced(start + sliver, end - sliver, math.ceil((end - start) / survey.beam.h)):
                station = _station(survey, twisted, for_shear, x, (max(x - sliver, start), min(x + sliver, end)))
                yield station._replace(is_extension=station.torque.value < twisted.phi_Tth)


def _station(survey: Survey, twisted: TwistedSpan, for_shear: Stretch, x: float, around: Stretch) -> _Station:
    """`for_shear` runs between the span's critical sections for shear."""
    sheet, analysis, reinforcement, beam = survey.sheet, survey.analysis, survey.reinforcement, survey.beam
    span = twisted.span
    main = {face: reinforcement.arrangement(bars) for face in FACES if (bars := reinforcement.bars_at(face, x))}
    cage = Cage(
        reinforcement.zones.stirrups_at(x), beam.cover, main, SideFace.between(beam.h, main, beam.cover, beam.side)
    )
    Vu = shear_to_design_for(analysis, span, for_shear, *around).value
    web = web_at(sheet, analysis, reinforcement, span, x)
    return _Station(x, web, cage, twisted.torque(*around), Vu, greatest_moment(analysis, span, x), is_extension=False)


def _survey_station(survey: Survey, twisted: TwistedSpan, station: _Station) -> None:
    span = twisted.span
    situation = station.torque.situation
    x = survey.geometry.snapped(station.x)
    survey.run(survey.in_span(span, x, situation=situation, topic="torsion"), _check_cage, twisted, station)
    Al, _ = _steel_left_for_faces(survey.sheet.scratch(), twisted, station)  # its checks were kept just above
    if Al is None:
        return
    for face in FACES:
        location = survey.in_span(span, x, face, situation, topic=f"torsion at the {face}")
        survey.run(location, _check_face, survey.analysis, survey.reinforcement, span, station, face, Al)


def _check_cage(sheet: Sheet, twisted: TwistedSpan, station: _Station) -> list[Check]:
    return _steel_left_for_faces(sheet, twisted, station).checks


def _steel_left_for_faces(sheet: Sheet, twisted: TwistedSpan, station: _Station) -> Checked[float | None]:
    """The Aℓ that the top and the bottom must supply, with the checks of the section's size and its stirrups."""
    web, Vu, Tu = station.web, station.Vu, station.torque.value
    if station.is_extension:
        how = "The threshold: torsion steel runs on for bt + d past where the torque falls below it."
        Tu = sheet.note("Tu", "Torque taken there", twisted.phi_Tth, how, MOMENT, "torsion_bars")
    elif sheet.keeps_steps:
        Tu = twisted.torques.explain(sheet, twisted.span, station.torque)
    twist = twisted.twist(Tu)
    threshold = torsion_threshold(sheet, web, twist)
    if threshold.Tu is not None and sheet.keeps_steps:
        beside = continuing(sheet)
        Vu = beside.note("Vu", "Shear there", Vu, "From the envelope, as for the check of shear.", FORCE)
        web = replace(web, d=beside.note("d", "Effective depth", web.d, "To the bars in tension here.", LENGTH))
    Al, checks = check_cage(sheet, web, station.cage, twist, threshold, Vu, station.Mu)
    if station.is_extension and Al is None and all_hold(checks):  # a torque on the threshold passes without stirrups
        remedy = "Use closed stirrups wherever the torque is over the threshold, and for bt + d beyond."
        checks = [absent(CheckId.TORSION, "No closed stirrups where torsion needs them", "torsion_bars", remedy)]
    return Checked(Al, checks)


def _check_face(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, span: int, station: _Station, face: Face, Al: float
) -> list[Check]:
    """The check of one face's developed bars against bending and its half of Aℓ together."""
    x = station.x
    Al = sheet.note(
        "Al", "Aℓ that the top and bottom must supply", Al, "As for the stirrups, with the torque here.", AREA
    )
    cut = reinforcement.cross_section(span, face, x)
    Mu = analysis.moment_at(span, face, x)
    if cut is None or Mu <= analysis.negligible:
        strength = None
    else:
        strength = reinforcement.strength(cut)
        Mu = sheet.note("Mu", "Moment there", Mu, "From the envelope.", MOMENT)

    whole = area_in_torsion(cut.tension if cut else None)
    As = whole if station.is_extension or not whole else _developed_area(reinforcement, span, face, x)
    check = check_face_in_torsion(sheet, face, As, strength, Al, Mu)
    if As < whole * (1 - NOISE):
        remedy = f"The {face} bars are not fully developed here: extend or hook them, use smaller ones, or add more."
        check = replace(check, remedy=remedy)
    return [check]


def _developed_area(reinforcement: Reinforcement, span: int, face: Face, x: float) -> float:
    """A face's developed steel. At an end support's face, only bars that develop fy count (9.7.5.4)."""
    geometry = reinforcement.beam.geometry
    sides = [side for side in SIDES if abs(x - geometry.faces(span)[side]) <= geometry.tolerance]
    ends = [side for side in sides if geometry.is_end_support(node_at(span, side))]
    area = 0.0
    for placed in reinforcement.runs_at(face, x):
        anchorages = [placed.anchorages[side] for side in ends]
        if all(each.embedment(x) * (1 + ALLOWANCE) >= each.length for each in anchorages):
            area += placed.run.bars.area * placed.share(x)
    return area


def _note_cautions(survey: Survey, twisted: TwistedSpan, worst: _Station) -> None:
    """What the span's torsion asks of its supports, and of the members beside it."""
    sheet = survey.sheet
    geometry = survey.geometry
    Tu = worst.torque.value
    carried = torsion_threshold(sheet.quiet(), worst.web, twisted.twist(Tu)).Tu  # this warns of any that is shed
    if carried and carried < Tu:
        sheet.pass_only_if("the adjoining members take the torque that compatibility sheds")
    if survey.beam.specification.compatibility and geometry.is_cantilever(twisted.span):
        sheet.assume("A cantilever needs its torque for equilibrium, so compatibility sheds none of it")
    if survey.beam.specification.integrity != "perimeter":
        sheet.pass_only_if("the stirrups are closed where they carry torsion")
    sheet.leave_unchecked("the supports, for the torque that they take")
    for side in SIDES:
        node = node_at(twisted.span, side)
        if twisted.twists_support(side) and geometry.is_end_support(node):
            if not geometry.widths[node]:
                sheet.pass_only_if(
                    "the bars for torsion are developed in the end supports (give support_width to check that)"
                )
            elif survey.beam.side:
                sheet.pass_only_if("the side bars are developed in the end supports")
