"""Deflection of a simple span or a cantilever, in closed form."""

from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.loading import flange_span
from rcbeam.core.analysis.stated_loads import StatedLoads, loads_of
from rcbeam.core.analysis.uniform_loads import combine, service_loads
from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, at_most
from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.kinds import MOMENT, STRESS
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import loads
from rcbeam.core.formulas import service as f
from rcbeam.core.member.one_span import OneSpan, length_of
from rcbeam.core.member.proportions import traits_of_span
from rcbeam.core.member.service import LimitedDeflection, Service, check_deflection, creep_multiplier
from rcbeam.core.model import Concrete, Materials, Section, Steel, Support
from rcbeam.core.records import record
from rcbeam.core.requirements import Need, Scope, Trait
from rcbeam.core.section.cracked import Cracked, Stiffness, effective_inertia, service_stresses, stiffness_of
from rcbeam.core.section.elastic import ElasticMaterials, TransformedSection, transformed_section
from rcbeam.core.section.explaining import THE_SECTION, conclude
from rcbeam.core.section.flange import effective_part
from rcbeam.core.section.materials import USUAL_FY, check_materials
from rcbeam.core.section.outline import Outline, bent_section
from rcbeam.core.section.stated_steel import StatedSteel
from rcbeam.core.section.strength import moment_strength
from rcbeam.core.section.unchecked import name_unchecked_beside
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.clear_span import check_slender

# The heading and the purpose of each level of load.
_LEVELS = {
    "dead": ("Under dead load", "Find the immediate deflection, with the Ie that this load leaves."),
    "total": ("Under dead and live load", "More load may crack the beam further, so Ie is found afresh."),
    "sustained": ("Under sustained load", "Only the dead load and the live load that stays cause creep."),
}


@record
class SpanInService:
    """The point loads stand at midspan, or at the tip of a cantilever, whose tension steel is at the top."""

    one: OneSpan
    outline: Outline
    beam_spacing: float | None
    steel: StatedSteel
    materials: ElasticMaterials
    uniform: StatedLoads
    P_dead: float
    P_live: float
    service: Service


class SpanDeflection(NamedTuple):
    """A span's deflections, and the section that they were found for."""

    transformed: TransformedSection
    limited: LimitedDeflection
    delta_sustained_in_time: float
    checks: list[Check]


class _Load(NamedTuple):
    w: float
    P: float

    @property
    def points(self) -> list[float]:
        return [self.P] if self.P else []


@record
class _LoadedSpan:
    span: float
    support: Support
    dead: _Load
    live: _Load

    @property
    def moment(self) -> Formula[..., float]:
        return loads.cantilever_moment if self.support == "cantilever" else loads.simple_moment

    @property
    def sag(self) -> Formula[..., float]:
        return loads.cantilever_deflection if self.support == "cantilever" else loads.simple_deflection


class _AtLevel(NamedTuple):
    Ma: float
    delta: float


class _Immediate(NamedTuple):
    delta_sustained: float
    delta_live: float
    Ma: float  # under the whole service load


def deflection_of_span(sheet: Sheet, beam: SpanInService) -> SpanDeflection:
    """The immediate (24.2.3) and long-term (24.2.4) deflections, with the check of the one that is limited (24.2.2).

    A deflection means little on a beam that cannot carry its loads, so its strength is checked too.
    """
    materials = beam.materials
    service = beam.service
    support = beam.one.support
    assert materials.fc, "the tool must require it"
    cantilever = support == "cantilever"
    of_section = sheet.under(*THE_SECTION)
    whole = bent_section(of_section, beam.outline, "top" if cantilever else "bottom")
    span = length_of(sheet, beam.one, clear=False)
    clear_span = beam.one.clear_span or span
    checks = check_materials(sheet, materials.fc, materials.fy)
    section, of_flange = _effective_section(of_section, whole, span, clear_span, beam.beam_spacing)
    checks += of_flange

    transformed = transformed_section(sheet, section, beam.steel, materials)
    assert transformed.Ec, "the tool must require wc of lightweight concrete"
    steel = transformed.placed.steel
    checks.append(check_slender(sheet, clear_span, section.h, steel.d, cantilever=cantilever))
    stiffness = stiffness_of(sheet, section, Concrete(materials.fc, materials.type), transformed.cracked.Icr)

    of_loads = sheet.under("Service loads", "Deflection is found under the loads without their factors.")
    w_dead, w_live = service_loads(of_loads, loads_of(sheet, beam.uniform), whole)
    loaded = _LoadedSpan(span, support, _Load(w_dead, beam.P_dead), _Load(w_live, beam.P_live))
    immediate = _immediate(sheet, loaded, stiffness, transformed.Ec, service.sustained_live)
    checks += _check_elastic(sheet, transformed.cracked, immediate.Ma, materials)
    in_time = sheet.under("Long-term deflection, and the limit", "Find what time adds, then apply the code's limit.")
    multiplier = creep_multiplier(in_time, section, steel, service.months)
    projection = clear_span if cantilever else None
    limited = check_deflection(
        in_time, immediate.delta_sustained, immediate.delta_live, multiplier, span, service, projection
    )
    checks.append(limited.check)
    delta = named("delta_after_attachment" if service.limits_long_term else "delta_live", limited.check.demand)
    conclude(in_time, limited.check, f.is_stiff_enough, delta=delta, delta_limit=limited.check.limit)

    for_strength = Materials(materials.fc, materials.fy or sheet.pick(USUAL_FY), materials.Es)
    part = sheet.part("strength", "Strength", "A deflection means little unless the beam can carry its loads.")
    checks += _check_carries(part, loaded, section, steel, for_strength, fy_is_known=bool(materials.fy))

    along = traits_of_span(section, span, support)
    if beam.P_dead or beam.P_live:
        along.add(Trait.POINT_LOADS)
    lacking = service.lacking
    if not materials.fy:
        lacking[Need.DEMAND] = "give fy"
    doubly = bool(steel.compression)
    name_unchecked_beside(
        sheet, Scope.DEFLECTION, section, steel.d, materials.fy, lacking, along=along, compression_bars=doubly
    )
    return SpanDeflection(transformed, limited, immediate.delta_sustained * (1 + multiplier), checks)


def _effective_section(
    sheet: Sheet, whole: Section, span: float, clear_span: float, beam_spacing: float | None
) -> Checked[Section]:
    """The section with only as much of its flange as works (6.3.2)."""
    if not whole.compression_flange:
        return Checked(whole, [])
    length = flange_span(sheet, span, clear_span)
    flange, checks = effective_part(sheet, whole.bw, whole.compression_flange, length, beam_spacing)
    return Checked(replace(whole, flange=flange), checks)


def _immediate(sheet: Sheet, loaded: _LoadedSpan, stiffness: Stiffness, Ec: float, sustained_live: float) -> _Immediate:
    """The immediate deflections (24.2.3). Each level of load has its own Ie."""
    dead = _under(sheet, loaded, stiffness, Ec, "dead", share_of_live=0)
    total = _under(sheet, loaded, stiffness, Ec, "total", share_of_live=1)
    of_total = sheet.under(*_LEVELS["total"])
    of_total.say("Since Ie depends on the load, the live load's deflection is found as a difference.")
    delta_live = of_total(f.live_deflection, delta_total=total.delta, delta_dead=dead.delta)
    sustained = _under(sheet, loaded, stiffness, Ec, "sustained", sustained_live) if sustained_live else dead
    return _Immediate(sustained.delta, delta_live, total.Ma)


def _under(
    sheet: Sheet, loaded: _LoadedSpan, stiffness: Stiffness, Ec: float, level: str, share_of_live: float
) -> _AtLevel:
    """The moment and the deflection under the dead load and a share of the live."""
    sheet = sheet.under(*_LEVELS[level])
    share = [] if share_of_live == 1 else [share_of_live]  # the whole of it prints no factor
    w = loaded.dead.w
    if share_of_live and loaded.live.w:
        line_load = loads.line_load_at_level.named(f"w_{level}", f"Line load, {level}")
        w = sheet(line_load, wD=w, share=share, wL=loaded.live.w)
    P = loaded.dead.points
    if share_of_live and loaded.live.P:
        point_load = loads.point_load_at_level.named(f"P_{level}", f"Point load, {level}")
        P = [sheet(point_load, P_dead=P, share=share, P_live=loaded.live.P)]
    moment = loaded.moment.named(f"Ma_{level}", f"{loaded.moment.title}, {level} load")
    Ma = sheet(moment, w=w, P=P, span=loaded.span)
    Ie = effective_inertia(sheet, stiffness, Ma, f"_{level}")
    sag = loaded.sag.named(f"delta_{level}", f"{loaded.sag.title}, {level} load")
    return _AtLevel(Ma, sheet(sag, w=w, P=P, span=loaded.span, Ec=Ec, Ie=Ie))


def _check_elastic(sheet: Sheet, cracked: Cracked, Ma: float, materials: ElasticMaterials) -> list[Check]:
    """A failed check where the bars yield under the service load."""
    fy = materials.fy
    fs = service_stresses(sheet.quiet(), cracked, Ma, materials.fc, fy)
    if not fy or fs <= fy:
        return []
    remedy = "The bars yield under service load, so no elastic deflection holds. Check the beam's strength."
    return [at_most(CheckId.DEFLECTION, "Steel stress at service load", fs, fy, STRESS, "Ie", remedy)]


def _check_carries(
    sheet: Sheet, loaded: _LoadedSpan, section: Section, steel: Steel, materials: Materials, *, fy_is_known: bool
) -> list[Check]:
    """The check of flexural strength. With fy only assumed, a shortfall withholds the verdict instead."""
    rule = loaded.moment

    def moment_under(case: str, load: _Load) -> float:
        return sheet(rule.named(f"M_{case}", f"{rule.title}, {case} load"), w=load.w, P=load.points, span=loaded.span)

    M_dead = moment_under("dead", loaded.dead)
    M_live = moment_under("live", loaded.live)
    Mu, _ = combine(sheet, loads.factored_moment, "M", M_dead, M_live)
    phi_Mn = moment_strength(sheet.scratch(), section, steel, materials).phi_Mn
    how = f"By the stress block, with fy = {sheet.show(materials.fy, STRESS)}."
    phi_Mn = sheet.note("phi_Mn", "Design moment strength", phi_Mn, how, MOMENT, "strength")
    if fy_is_known:
        remedy = "The beam cannot carry its loads. Add tension steel or deepen it."
        return [Check(CheckId.STRENGTH, "Flexural strength", Mu, phi_Mn, MOMENT, "strength", remedy)]
    if Mu > phi_Mn * (1 + ALLOWANCE):
        figures = f"Mu = {sheet.show(Mu, MOMENT)} against φMn = {sheet.show(phi_Mn, MOMENT)}"
        sheet.withhold_verdict(f"with ordinary bars the beam could not carry its loads ({figures}). Give fy.")
    return []
