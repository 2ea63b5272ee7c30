"""Whether the steel at each support is ductile enough for the moment that it sheds (6.6.5)."""

from dataclasses import replace

from rcbeam.core.analysis.redistribution import Redistributed
from rcbeam.core.checks import ALLOWANCE, Check, CheckId, all_hold, at_most
from rcbeam.core.engine.kinds import MOMENT, RATIO
from rcbeam.core.formulas import floors as f
from rcbeam.core.member.cross_section import CrossSection
from rcbeam.core.member.positions import just_inside, node_at
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.survey import Location, Survey
from rcbeam.core.numerics import round_down
from rcbeam.core.requirements import Trait
from rcbeam.core.section import ties
from rcbeam.core.section.steel_limits import balanced_steel
from rcbeam.core.section.strength import Strength, moment_strength
from rcbeam.core.sheet import Sheet

_LEAST_STRAIN = 0.0075  # below which nothing may be shed
_MOST_NET_RATIO = 0.5  # the same, in an edition that goes by (ρ − ρ')/ρb


def survey_redistribution(survey: Survey) -> None:
    """Check the percentage against what the top steel permits, on each side of each support that sheds moment."""
    analysis = survey.analysis
    if not isinstance(analysis, Redistributed):
        return
    geometry = survey.geometry
    survey.traits.add(Trait.REDISTRIBUTED)
    for span, side in analysis.peaks:
        x = analysis.bent_length(span, "top")[side]
        cut = _at_hinge(
            survey, span, just_inside(geometry, x, side), just_inside(geometry, geometry.faces(span)[side], side)
        )
        location = Location(geometry.support_name(node_at(span, side)), span, x)
        M_face = analysis.elastic_hogging_at(span, x) if geometry.column_at(node_at(span, side)) else None
        survey.run(location, _check_hinge, survey.reinforcement, cut, analysis.percent, M_face)


def _at_hinge(survey: Survey, span: int, x: float, x_face: float) -> CrossSection | None:
    """The cut at a hinge. Its bottom bars make it more ductile only if the stirrups by the face tie them (9.7.6.4)."""
    reinforcement = survey.reinforcement
    cut = reinforcement.cross_section(span, "top", x)
    if cut is None or cut.compression is None:
        return cut
    stirrups = reinforcement.zones.stirrups_at(x_face)
    are_tied = all_hold(
        ties.check_ties(survey.sheet.scratch(), cut.section, cut.compression, survey.beam.cover, stirrups)
    )
    return cut if are_tied else replace(cut, compression=None)


def _check_hinge(
    sheet: Sheet, reinforcement: Reinforcement, cut: CrossSection | None, percent: float, M_face: float | None
) -> list[Check]:
    """At a column the hinge is at the face, whose elastic moment is `M_face`.

    What is shed on the centre line is a greater part of that, so the part that the steel there needs is checked too.
    """
    permitted = needed = 0.0
    if cut:
        steel = reinforcement.for_strength(sheet, cut)
        strength = moment_strength(sheet, cut.section, steel, reinforcement.beam.specification.materials)
        sheet = sheet.under("What it may shed", "The more the steel strains, the more moment may be shed.")
        permitted = _permitted(sheet, strength)
        if M_face and M_face > strength.phi_Mn:
            M_face = sheet.note(
                "M_elastic", "Elastic moment at the face", M_face, "The greatest of any pattern.", MOMENT
            )
            needed = sheet(f.redistribution_needed, phi_Mn=strength.phi_Mn, M_elastic=M_face)

    title = "Redistribution, in per cent" if permitted else "No redistribution is permitted with this top steel"
    remedy = f"Take redistribution down to {round_down(permitted, 0.1):g}, or deepen the beam to need less top steel."
    if permitted and needed > percent:
        title = "Redistribution at the face, in per cent"
        if percent <= permitted:
            remedy = "Add top steel here: the face sheds a greater part of its moment than the centre line does."
    return [at_most(CheckId.REDISTRIBUTION, title, max(percent, needed), permitted, RATIO, "redistribution", remedy)]


def _permitted(sheet: Sheet, strength: Strength) -> float:
    """The percentage by which this section's moment may be reduced."""

    def none(why: str) -> float:
        return sheet.note("percent_max", "Redistribution permitted", 0, why, provision="redistribution")

    if sheet.edition.floors.redistributes_by_strain:
        if strength.eps_t * (1 + ALLOWANCE) < _LEAST_STRAIN:
            return none(f"None, since εt is under {_LEAST_STRAIN}.")
        return sheet(f.redistribution_by_strain, eps_t=strength.eps_t)

    steel = strength.problem.steel
    compressed = [layer.As for layer, fs in zip(steel.compression, strength.balance.fs_comp, strict=True) if fs > 0]
    As_b = balanced_steel(sheet, strength.problem).As_b
    net_ratio = sheet(f.net_over_balanced, As=steel.As, As_comp=compressed, As_b=As_b)
    if net_ratio > _MOST_NET_RATIO * (1 + ALLOWANCE):
        return none(f"None, since ρ − ρ' is over {_MOST_NET_RATIO}ρb.")
    return sheet(f.redistribution_by_ratio, net_ratio=net_ratio)
