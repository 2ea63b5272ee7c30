"""Every check along a strip of one-way slab (chapter 7), on the analysis and the section procedures of beams."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from rcbeam.core.analysis.envelope import Analysis, Peak
from rcbeam.core.analysis.model import SIDES, Geometry
from rcbeam.core.analysis.steps import explain_shear
from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId
from rcbeam.core.engine.kinds import AREA, LENGTH
from rcbeam.core.engine.numbers import named
from rcbeam.core.member.bending import shown_moment
from rcbeam.core.member.deflection import survey_deflection
from rcbeam.core.member.positions import clamped, middle, node_at, span_beyond
from rcbeam.core.member.proportions import Continuity, continuity_of, min_thickness_of
from rcbeam.core.member.shearing import critical_sections, shear_to_design_for, why_shear_is_taken_at
from rcbeam.core.member.slab_bar_ends import survey_bar_ends
from rcbeam.core.member.slab_model import Demand, Place, Slab
from rcbeam.core.member.stiffness_sections import InService, StiffeningCut
from rcbeam.core.member.survey import Findings, Location
from rcbeam.core.model import FACES, Face
from rcbeam.core.section import slab as strip
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.slab import SlabLimits
from rcbeam.core.sheet import Sheet

_RESTRAINING_OVERHANG = 1 / 3  # of the span behind it: a shorter one does too little to count as continuity


def min_thickness(sheet: Sheet, geometry: Geometry, fy: float, wc: float | None) -> float:
    """The greatest of the spans' least thicknesses (Table 7.3.1.1). A cantilever's is on its clear projection."""

    def of_span(sheet: Sheet, span: int) -> float:
        length = geometry.clear_span(span) if geometry.is_cantilever(span) else geometry.spans[span]
        return min_thickness_of(sheet, named("span", length), _continuity(geometry, span), fy, wc)

    return of_span(sheet, max(geometry.each_span, key=partial(of_span, sheet.scratch())))


def _continuity(geometry: Geometry, span: int) -> Continuity:
    if geometry.is_cantilever(span):
        return "cantilever"
    continuous = 0
    for side in SIDES:
        beyond = span_beyond(geometry, span, side)
        if beyond is not None and geometry.is_cantilever(beyond):
            continuous += geometry.spans[beyond] >= _RESTRAINING_OVERHANG * geometry.spans[span]
        else:
            continuous += not geometry.is_hinged(node_at(span, side))
    return continuity_of(continuous)


def survey_slab(
    sheet: Sheet, analysis: Analysis, slab: Slab, demands: dict[Place, Demand], limits: SlabLimits, h_min: float
) -> Checked[Findings]:
    """The worst check of each kind in each span and at each support; and beside those, any check of thickness."""
    findings = Findings(sheet, analysis)
    for place, demand in demands.items():
        location = Location(place.name(slab.geometry), demand.span, demand.peak.x, place.face, demand.peak.situation)
        findings.run(location, _check_bending, analysis, slab, limits, place, demand)
    for span in slab.geometry.each_span:
        for web, shear, why in _shear_sections(sheet, analysis, slab, span):
            findings.run(
                findings.in_span(span, shear.x, situation=shear.situation),
                _check_shear,
                analysis,
                span,
                web,
                shear,
                why,
            )
    of_thickness = _check_deflection(findings, slab, h_min)
    survey_bar_ends(findings, slab, demands)
    return Checked(findings, of_thickness)


def _check_bending(
    sheet: Sheet, analysis: Analysis, slab: Slab, limits: SlabLimits, place: Place, demand: Demand
) -> list[Check]:
    Mu = shown_moment(sheet, analysis, demand.span, demand.peak)
    section = slab.section.bent(place.face)
    return strip.check_slab_bending(
        sheet, section, slab.cover, slab.specification.materials, limits, slab.bars.get(place), Mu
    )


def _shear_sections(sheet: Sheet, analysis: Analysis, slab: Slab, span: int) -> Iterator[tuple[Web, Peak, str]]:
    """Each length of the span that has the same bars in tension, with its greatest shear and why it is there."""
    geometry = slab.geometry
    left, right = geometry.faces(span)
    left_d, right_d = (slab_web_at(sheet, analysis, slab, span, x).d for x in (left, right))
    critical = critical_sections(analysis, span, (left_d, right_d))
    inflections = [x for face in FACES for stretch in analysis.in_tension(face) for x in stretch]
    cuts = sorted({clamped(x, left, right) for x in (left, right, middle(left, right), *critical, *inflections)})
    for start, end in pairwise(cuts):
        if end - start > geometry.tolerance:
            web = slab_web_at(sheet, analysis, slab, span, middle(start, end))
            shear = shear_to_design_for(analysis, span, critical, start, end)
            yield web, shear, why_shear_is_taken_at(analysis, span, critical, shear.x)


def slab_web_at(sheet: Sheet, analysis: Analysis, slab: Slab, span: int, x: float) -> Web:
    """With the d and As of the face in tension; the lesser, if either can be. Failing those, any bars stand in."""
    in_tension = [face for face in FACES if analysis.moment_at(span, face, x) > analysis.negligible]
    sets = [bars for face in in_tension if (bars := slab.bars_at(span, face, x))] or list(slab.bars.values())
    steels = [strip.steel_of(sheet.scratch(), slab.section, slab.cover, bars) for bars in sets]
    return slab.specification.web(slab.section, min(steel.d for steel in steels), min(steel.As for steel in steels))


def _check_shear(sheet: Sheet, analysis: Analysis, span: int, web: Web, shear: Peak, why: str) -> list[Check]:
    Vu = shear.value
    if sheet.keeps_steps:
        Vu = explain_shear(sheet, analysis, span, shear, "Vu", why)
        web = replace(web, d=sheet.note("d", "Effective depth", web.d, "To the bars in tension here.", LENGTH))
        if web.As and sheet.edition.shear.Vc_needs_steel(detailed=False):
            web = replace(web, As=sheet.note("As", "Tension steel", web.As, "The bars in tension here.", AREA))
    return [strip.check_slab_shear(sheet, web, Vu)]


def is_settled_by_thickness(slab: Slab, h_min: float) -> bool:
    """Whether the table's thickness does for deflection: not under anything that it could damage (7.3.1.1)."""
    return slab.section.depth * (1 + ALLOWANCE) >= h_min and slab.specification.service.use != "damageable"


def _check_deflection(findings: Findings, slab: Slab, h_min: float) -> list[Check]:
    """The check of thickness, where that will do or there are no service loads. Otherwise it is calculated (7.3.2)."""
    sheet = findings.sheet
    if not is_settled_by_thickness(slab, h_min) and not findings.analysis.loading.factored:
        member = InService(slab.specification, slab.section.depth, partial(stiffening_cut, slab), "Thicken the slab.")
        survey_deflection(findings, member)
        return []
    if slab.specification.service.use == "damageable":
        reason = "under partitions that it could damage, deflection must be calculated. Give q_dead and q_live."
        findings.sheet.withhold_verdict(reason)
    h = slab.section.depth
    thickness = sheet.show_limit(h_min, LENGTH, least=True)
    remedy = f"Thicken the slab to {thickness}, or give q_dead and q_live to have its deflection calculated."
    return [
        Check(CheckId.DEFLECTION, "Thickness, in place of a deflection check", h_min, h, LENGTH, "slab_depth", remedy)
    ]


def stiffening_cut(slab: Slab, span: int, face: Face, x: float) -> StiffeningCut | None:
    section = slab.section.bent(face)
    bars = slab.bars_at(span, face, x)
    return StiffeningCut(section, lambda sheet: strip.steel_of(sheet, section, slab.cover, bars)) if bars else None
