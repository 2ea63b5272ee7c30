"""The limit on the size of bottom bars where sagging begins: they must gain strength as fast as the moment grows."""

from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis, Peak
from rcbeam.core.analysis.model import Side
from rcbeam.core.checks import Check, CheckId, at_most
from rcbeam.core.engine.kinds import FORCE, LENGTH, MOMENT
from rcbeam.core.engine.numbers import literal
from rcbeam.core.formulas import development as f
from rcbeam.core.member.bond import Anchorage, PlacedRun
from rcbeam.core.member.embedment import shown_length
from rcbeam.core.member.positions import just_inside, node_at
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.survey import Survey
from rcbeam.core.sheet import Sheet

CONFINED_BY_REACTION = 1.3  # on Mn/Vu, where a support presses on the bars' ends (9.7.3.8.3)


class _ZeroMoment(NamedTuple):
    """An end of a sagging length: a pinned support, or a point of inflection."""

    span: int
    side: Side
    at_pin: bool
    peak: Peak  # just inside it, under the loads that make the beam sag there


def survey_bar_size(survey: Survey, side: Side) -> None:
    """Check ℓd of the bottom bars against Mn/Vu + ℓa, at that end of each sagging length (9.7.3.8.3).

    Bars that are hooked past a pin's centre line are exempt. So are all at a pin of unknown width, being assumed
    anchored there.
    """
    geometry = survey.geometry
    analysis = survey.analysis
    for sagging in analysis.in_tension("bottom"):
        x = sagging[side]
        inside = just_inside(geometry, x, side)
        span = geometry.span_at(inside)
        at_beams_end = x == geometry.limits[side]
        at_pin = at_beams_end and geometry.is_hinged(geometry.end_node(side)) and geometry.end_width(side) > 0
        if geometry.is_cantilever(span) or (at_beams_end and not at_pin):
            continue
        zero = _ZeroMoment(span, side, at_pin, analysis.peak_moment(span, "bottom", inside, inside))
        location = survey.in_span(span, x, "bottom", zero.peak.situation)
        for placed in survey.reinforcement.runs_at("bottom", inside):
            if not (at_pin and _is_hooked_past(placed.anchorages[side], x)):
                survey.run(location, _check_bar_size, analysis, survey.reinforcement, placed, zero)


def _is_hooked_past(anchorage: Anchorage, centre_line: float) -> bool:
    return anchorage.ldh is not None and anchorage.embedment(centre_line) >= 0


def _check_bar_size(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, placed: PlacedRun, zero: _ZeroMoment
) -> list[Check]:
    """The check of one run; none where there is no shear."""
    x = zero.peak.x
    cut = reinforcement.cross_section(zero.span, "bottom", x)
    shear = abs(zero.peak.diagram.shear(x))
    if cut is None or not shear:
        return []
    anchorage = placed.anchorages[zero.side]
    ld = shown_length(sheet, reinforcement, anchorage, hooked=False)
    sheet.say("From a point of zero moment, the bars must gain strength at least as fast as the moment grows.")
    how = f"Of {cut.tension.callout}, all at yield."
    Mn = sheet.note("Mn", "Nominal moment there", reinforcement.strength(cut).Mn, how, MOMENT)
    Vu = sheet.note("Vu", "Shear there", shear, "Under the loads that make the beam sag there.", FORCE)

    if zero.at_pin:
        is_at_face = x == analysis.geometry.faces(zero.span)[zero.side]  # as the coefficients' moments are
        past = anchorage.embedment(analysis.geometry.limits[zero.side] if is_at_face else x)
        la = sheet.note("la", "Embedment", past, "Past the support's centre line.", LENGTH)
        k = 1 if analysis.lifts(node_at(zero.span, zero.side)) else CONFINED_BY_REACTION
        title = f"Size of the {placed.run.name} at the support"
        remedy = "Use smaller bars, run more of them through, or hook them."
    else:
        d = reinforcement.for_strength(sheet.scratch(), cut).d
        counted = min(anchorage.embedment(x), sheet.evaluate(f.extension, d=d, db=placed.run.bars.largest.db))
        la = sheet.note("la", "Embedment", max(counted, 0), "Past the inflection, counted up to d or 12db.", LENGTH)
        k = 1
        title = f"Size of the {placed.run.name} at the inflection"
        remedy = "Use smaller bars, run more of them through."
    longest = sheet(f.longest_development, k=literal(k), Mn=Mn, Vu=Vu, la=la)
    return [at_most(CheckId.DEVELOPMENT, title, ld, longest, LENGTH, "bar_size_at_support", remedy)]
