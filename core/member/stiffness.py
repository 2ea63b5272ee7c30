"""The stiffness of each span under service load: its effective moment of inertia (24.2.3)."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.figures import described
from rcbeam.core.analysis.steps import explain_service_moment, skip_idle_magnitude
from rcbeam.core.engine.kinds import MOMENT
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import service as f
from rcbeam.core.formulas import statics
from rcbeam.core.formulas.materials import modular_ratio
from rcbeam.core.member.folding import steps_since
from rcbeam.core.member.model import Specification
from rcbeam.core.member.positions import span_behind
from rcbeam.core.member.service import creep_multiplier
from rcbeam.core.member.stiffness_sections import (
    InService,
    SectionTag,
    ServicePeak,
    StiffnessSection,
    stiffness_sections,
)
from rcbeam.core.model import Steel
from rcbeam.core.records import record
from rcbeam.core.section.cracked import cracked_section, effective_inertia, stiffness_of
from rcbeam.core.section.explaining import fold_only
from rcbeam.core.section.materials import modulus_of
from rcbeam.core.sheet import Sheet

LoadLevel = Literal["dead", "total", "sustained"]
Inertias = Mapping[LoadLevel, float]

_HEADINGS: Mapping[SectionTag, str] = {
    "pos": "The sagging section",
    "neg": "The hogging section",
    "left": "The left support",
    "right": "The right support",
    "root": "The cantilever's root",
}
_OF_A_SECTION = "Its stiffness Ie falls from Ig toward Icr as the service moment passes the cracking moment."
_OF_ANOTHER_SECTION = "Its Ie is found in the same way, so only the main figures are shown."
_ON_THE_WAY = ("K_", "FEM_", "EI_theta_", "R0", "M0")  # to a service moment
_OUTLINE = ("y", "Ig", "Mcr", "Ma_", "Ie", "cracked")  # the steps shown of such a section
_OF_ICR = ("As", "d", "kd", "Icr")


@record
class SpanStiffness:
    """What a span's deflections are worked from."""

    Ec: float
    Ie: Inertias  # it has "sustained" only where some of the live load is
    multiplier: float  # λΔ, for creep and shrinkage
    Ie_root: Inertias | None = None  # of an overhang itself, where the span behind has lowered `Ie`


def span_stiffness(sheet: Sheet, analysis: Analysis, member: InService, span: int) -> SpanStiffness | None:
    """Ec, the span's Ie at each level of load (24.2.3.5, 24.2.3.6), and its multiplier for creep (24.2.4.1).

    None where the span lacks bars at a section that is in tension.
    """
    own = _own_stiffness(sheet, analysis, member, span)
    return own and _with_span_behind(sheet, analysis, member, span, own)


def _own_stiffness(sheet: Sheet, analysis: Analysis, member: InService, span: int) -> SpanStiffness | None:
    sections = stiffness_sections(analysis, member, span)
    if not sections:
        return None
    given = member.specification
    Ec = modulus_of(sheet, given.concrete)
    n = given.n or sheet(modular_ratio, Es=given.materials.Es, Ec=Ec)
    is_averaged = len(sections) > 1

    inertias = []
    for section in sections:
        is_first = section is sections[0]
        part = sheet.tagged(section.tag) if is_averaged else sheet
        part = part.under(_HEADINGS[section.tag], _OF_A_SECTION if is_first else _OF_ANOTHER_SECTION)
        mark = sheet.mark()
        layers = section.cut.layers(part)
        if len(layers.tension) > 1 and not (is_first and given.service.limits_long_term):
            fold_only(part, mark, "As", "d")  # only ρ′ needs the layers as one
        inertias.append(_section_inertias(part, analysis, span, given, section, layers, n))
        if is_first:  # ρ′ is that of midspan, or of a cantilever's root
            for_creep = part if given.service.limits_long_term else part.aside()
            multiplier = creep_multiplier(for_creep, section.cut.section, layers, given.service.months)
        else:
            _keep_outline(part, mark)

    if is_averaged:
        part = sheet.under("The whole span", "One Ie stands for the span: a mean of its sections'.")
        return SpanStiffness(Ec, _averaged(part, sections, inertias), multiplier)
    return SpanStiffness(Ec, {level: named(f"Ie_{level}", value) for level, value in inertias[0].items()}, multiplier)


def _keep_outline(sheet: Sheet, mark: int) -> None:
    """Of a section that is worked as the one before it was, show only the main figures: Icr's only if it cracks."""
    steps = steps_since(sheet, mark)
    is_cracked = any(step.value for step in steps if step.symbol.startswith("cracked"))
    outline = (*_OUTLINE, *_OF_ICR) if is_cracked else _OUTLINE
    for step in steps:
        step.folded |= not step.symbol.startswith(outline) or step.symbol.endswith("_sustained")
        step.principles = ()


def _section_inertias(
    sheet: Sheet,
    analysis: Analysis,
    span: int,
    given: Specification,
    section: StiffnessSection,
    layers: Steel,
    n: float,
) -> Inertias:
    """Ie of one section at each level of load (24.2.3.5)."""
    shape = section.cut.section
    Icr = cracked_section(sheet, shape, layers, n, given.materials.deduct_displaced).Icr
    stiffness = stiffness_of(sheet, shape, given.concrete, Icr)

    def inertia(level: LoadLevel, Ma: float) -> float:
        return named(f"Ie_{section.tag}", effective_inertia(sheet, stiffness, Ma, f"_{level}"))

    inertias: dict[LoadLevel, float] = {}
    Ma_dead = _service_moment(sheet, analysis, span, section.dead, "dead")
    inertias["dead"] = inertia("dead", Ma_dead)
    Ma_total = _service_moment(sheet, analysis, span, section.total, "total")
    inertias["total"] = inertia("total", Ma_total)
    if share := given.service.sustained_live:
        Ma = sheet(statics.sustained_moment, Ma_dead=Ma_dead, Ma_total=Ma_total, k_sustained=share)
        inertias["sustained"] = inertia("sustained", Ma)
    return inertias


def _service_moment(sheet: Sheet, analysis: Analysis, span: int, peak: ServicePeak, level: LoadLevel) -> float:
    """Ma, by magnitude, with its steps; zero where the face is not in tension."""
    if not sheet.keeps_steps:
        return max(peak.Ma, 0)
    name = f"Ma_{level}"
    if peak.Ma <= analysis.negligible:
        return sheet.note(
            name, f"Service moment, {level} load", max(peak.Ma, 0), "This face is not in tension.", MOMENT
        )
    loads = "dead load" if level == "dead" else described(analysis, peak.situation)
    sheet.say("A service moment is found as a factored one is." if level == "dead" else f"Now under {loads}.")
    mark = sheet.mark()
    M = explain_service_moment(sheet.tagged(f"Ma_{level}"), analysis, span, peak.situation, peak.x)
    if not analysis.geometry.is_determinate(span):  # the strength's working has the long way in full
        for step in steps_since(sheet, mark):
            step.folded |= step.symbol.startswith(_ON_THE_WAY)
    Ma = sheet(statics.moment_magnitude.named(name, f"Service moment under {loads}"), M=M)
    skip_idle_magnitude(sheet)
    return Ma


def _averaged(sheet: Sheet, sections: Sequence[StiffnessSection], inertias: Sequence[Inertias]) -> Inertias:
    """The code's mean of midspan and the ends (24.2.3.6), with each end counted as far as it restrains the span."""
    midspan, *ends = sections  # where midspan has neither bars nor tension, the left end stands for it
    at_midspan, *at_ends = inertias
    restraints = _restraints(sheet, midspan, ends)
    averaged = {}
    for level, Ie_pos in at_midspan.items():
        Ie_neg = [_end_inertia(sheet, end, level, Ie[level], Ie_pos) for end, Ie in zip(ends, at_ends, strict=True)]
        name = f"Ie_{level}"
        if max(restraints) == 0:
            averaged[level] = named(name, Ie_pos)
        elif min(restraints) == 1:
            averaged[level] = sheet(f.span_inertia.named(name), Ie_pos=Ie_pos, Ie_neg=Ie_neg)
        else:
            averaged[level] = sheet(f.restrained_span_inertia.named(name), Ie_pos=Ie_pos, Ie_neg=Ie_neg, r=restraints)
    return averaged


def _restraints(sheet: Sheet, midspan: StiffnessSection, ends: Sequence[StiffnessSection]) -> list[float]:
    """How far each end restrains the span, from 0 to 1. There are steps only if some end falls short of 1."""
    Ma_pos = named("Ma_pos", midspan.Ma_total)
    if Ma_pos == 0 or all(sheet.evaluate(f.end_restraint, Ma_end=end.Ma_total, Ma_pos=Ma_pos) == 1 for end in ends):
        return [1.0 for _ in ends]
    return [
        sheet(f.end_restraint.named(f"r_{end.tag}"), Ma_end=named(f"Ma_{end.tag}", end.Ma_total), Ma_pos=Ma_pos)
        for end in ends
    ]


def _end_inertia(sheet: Sheet, end: StiffnessSection, level: LoadLevel, Ie_neg: float, Ie_pos: float) -> float:
    """The Ie that an end brings to the mean: its own, but beside an overhang no more than midspan's."""
    if end.is_overhung and Ie_neg > Ie_pos:
        return sheet(f.softer_inertia.named(f"Ie_{end.tag}_{level}"), Ie_neg=Ie_neg, Ie_pos=Ie_pos)
    return Ie_neg


def _with_span_behind(
    sheet: Sheet, analysis: Analysis, member: InService, span: int, own: SpanStiffness
) -> SpanStiffness:
    """The span's `own` stiffness; for an overhang, with the Ie of the span behind wherever that is less."""
    behind = span_behind(analysis.geometry, span)
    other = None if behind is None else _own_stiffness(sheet.scratch(), analysis, member, behind)
    if behind is None or other is None or all(other.Ie[level] >= Ie for level, Ie in own.Ie.items()):
        return own
    part = sheet.under("The span behind", "It turns the support, so its Ie, found as above, is used if that is less.")
    if sheet.keeps_steps:
        _show_briefly(part, analysis, member, behind)
    Ie = dict(own.Ie)
    for level, Ie_behind in other.Ie.items():
        if Ie_behind < Ie[level]:
            rule = f.softer_inertia.named(f"Ie_{level}_behind", f"The lesser Ie, {level} load")
            Ie[level] = part(rule, Ie_neg=own.Ie[level], Ie_pos=named(f"Ie_span{behind + 1}", Ie_behind))
    return replace(own, Ie=Ie, Ie_root=own.Ie)


def _show_briefly(sheet: Sheet, analysis: Analysis, member: InService, span: int) -> None:
    """Record another span's stiffness under this heading, with only the figures that its Ie is worked from."""
    mark = sheet.mark()
    _own_stiffness(sheet.tagged("behind"), analysis, member, span)
    for step in steps_since(sheet, mark):
        step.folded |= not step.symbol.startswith(("Icr", "Mcr", "Ma_", "Ie_", "r_"))
        section = step.heading.title.rpartition(": ")[2]
        step.title = f"{section.capitalize()}: {step.title[0].lower()}{step.title[1:]}"
        step.heading = sheet.heading
        step.principles = ()
