"""The anchorage of the bars that hold an end: a fixed one, or one in a column or an edge beam."""

from rcbeam.core.analysis.envelope import Peak
from rcbeam.core.analysis.model import Side
from rcbeam.core.checks import Check, CheckId, all_hold
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.member.bond import PlacedRun
from rcbeam.core.member.embedment import shown_length
from rcbeam.core.member.positions import node_at
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.survey import Location, Survey
from rcbeam.core.model import FACES, Face
from rcbeam.core.section.flexure import check_flexure
from rcbeam.core.sheet import Sheet


def survey_fixed_end(survey: Survey, side: Side) -> None:
    """Check that the bars develop fy in a fixed end of known width, at each face that is ever in tension (25.4.10.2).

    Bars that fall short are let be, if those that are anchored carry the moment without them.
    """
    geometry = survey.geometry
    analysis = survey.analysis
    reinforcement = survey.reinforcement
    if not geometry.end_width(side):
        return
    span = geometry.end_span(side)
    x_face = geometry.faces(span)[side]
    start, end = sorted((geometry.limits[side], x_face))
    for face in FACES:
        if not geometry.is_built_in(side, face):
            continue
        peak = analysis.peak_moment(span, face, start, end)
        if peak.value <= analysis.negligible:
            continue
        runs = reinforcement.runs_at(face, x_face)
        anchored = [each for each in runs if each.anchorages[side].embedment(x_face) >= each.anchorages[side].length]
        if _will_do_alone(survey.sheet.scratch(), reinforcement, span, face, peak, anchored):
            runs = anchored
        location = Location(geometry.support_name(node_at(span, side)), span, x_face, face, peak.situation)
        for placed in runs:
            survey.run(location, _check_embedment, reinforcement, placed, side, x_face)


def _will_do_alone(
    sheet: Sheet, reinforcement: Reinforcement, span: int, face: Face, peak: Peak, runs: list[PlacedRun]
) -> bool:
    """Whether those runs pass the checks of flexure under the peak, without the face's other bars."""
    cut = reinforcement.cross_section(span, face, peak.x, only=runs)
    if cut is None:
        return False
    beam = reinforcement.beam
    layers = reinforcement.for_strength(sheet, cut)
    determinate = beam.geometry.is_determinate(span)
    flexure = check_flexure(
        sheet, cut.section, layers, beam.specification.materials, peak.value, determinate=determinate
    )
    return all_hold(flexure.checks)


def _check_embedment(
    sheet: Sheet, reinforcement: Reinforcement, placed: PlacedRun, side: Side, x_face: float
) -> list[Check]:
    """The check of the lesser of ℓd and ℓdh against the bars' length behind the support's face."""
    anchorage = placed.anchorages[side]
    hooked = anchorage.length < anchorage.ld
    sheet.say("The bars yield at the support's face, so all of their development length must lie behind it.")
    needed = shown_length(sheet, reinforcement, anchorage, hooked=hooked)
    there = max(anchorage.embedment(x_face), 0)
    provision: Provision = "ldh" if hooked else "ld"
    if placed.run.hooks[side] and reinforcement.beam.geometry.ends[side] == "column":
        remedy = "Use smaller bars, enlarge the column, or claim hook_confined."
    elif placed.run.hooks[side]:
        remedy = "Use smaller bars, widen the support, or claim hook_confined and hook_side_cover."
    else:
        remedy = "Use smaller bars, widen the support, or hook them."
    return [Check(CheckId.DEVELOPMENT, f"Anchorage of the {placed.run.name}", needed, there, LENGTH, provision, remedy)]
