"""Each design, from what was stated of its section, span or beam."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.stated_loads import StatedLoads, loads_of
from rcbeam.core.analysis.uniform_loads import combine
from rcbeam.core.bars import Bar, Bars
from rcbeam.core.checks import Check, CheckId, absent, all_hold
from rcbeam.core.design.bare_beam import BareBeam
from rcbeam.core.design.beam import SizedBeam, design_beam
from rcbeam.core.design.cost import Prices
from rcbeam.core.design.flexural_steel import BentSection, FlexuralSteel, design_flexural_steel
from rcbeam.core.design.outcomes import MomentTooGreat, NoBarsFit, NoDesign
from rcbeam.core.design.practice import bar_stock
from rcbeam.core.design.section import BareSection, SectionSteel, design_section
from rcbeam.core.design.size import SizeLimits
from rcbeam.core.design.span_demand import GivenMoment, SpanLengths, SpanLoading
from rcbeam.core.design.stirrups import StirrupLimits
from rcbeam.core.design.uniform_span import MostAllowed, SectionToSize, SizedSection, size_by_bd2
from rcbeam.core.formulas.loads import factored_moment
from rcbeam.core.member.one_span import OneSpan, length_of
from rcbeam.core.member.point_loads import StatedPoint
from rcbeam.core.member.stated_beam import StatedBeam, StatedSpecification, specification_of, under_load
from rcbeam.core.model import Concrete, Cover, Face, Materials
from rcbeam.core.records import record
from rcbeam.core.section.check import Actions
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.outline import Outline, bent_section
from rcbeam.core.section.stated_section import StatedSection
from rcbeam.core.section.stated_web import stirrups_fyt
from rcbeam.core.sheet import Sheet


class ServiceMoments(NamedTuple):
    """The unfactored moments on a section."""

    dead: float
    live: float


@record
class SectionToReinforce:
    """A section under a factored moment, or under service moments. `d_comp` allows compression steel."""

    outline: Outline
    tension_face: Face
    materials: Materials
    cover: Cover
    sizes: Sequence[Bar]
    moment: float | ServiceMoments
    d: float | None
    dt: float | None
    d_comp: float | None
    determinate: bool


class SteelForMoment(NamedTuple):
    """The factored moment, and the steel for it or why there is none."""

    Mu: float
    steel: FlexuralSteel | MomentTooGreat
    checks: list[Check]


@record
class SpanToSize:
    """`bw`, `h` and `d` fix what would otherwise be chosen. With `Mu`, the loads hold at most a self-weight."""

    one: OneSpan | None
    tension_face: Face
    Mu: float | None
    uniform: StatedLoads
    points: Sequence[StatedPoint]
    concrete: Concrete
    materials: Materials
    cover: Cover
    sizes: Sequence[Bar]
    rho: float | MostAllowed | None
    bw: float | None
    h: float | None
    d: float | None
    d_over_b: float | None


@record
class BeamChoices:
    """What a whole beam's steel and depth may be chosen from, and the side bars if they were given."""

    sizes: Sequence[Bar] | None
    stirrups: StirrupLimits
    prices: Prices
    side: Bars | None
    h_max: float | None


def steel_for_moment(sheet: Sheet, stated: SectionToReinforce) -> SteelForMoment:
    """The factored moment (5.3), and the steel that it needs (22.2, 9.6.1)."""
    section = bent_section(sheet, stated.outline, stated.tension_face, determinate=stated.determinate)
    Mu = stated.moment
    if isinstance(Mu, ServiceMoments):
        sheet.assume("M_dead includes the self-weight")
        factoring = sheet.under("Factored moment", "The load factors allow for loads greater than expected.")
        Mu, _ = combine(factoring, factored_moment, "M", Mu.dead, Mu.live)
    bent = BentSection(
        section,
        stated.materials,
        stated.cover,
        stated.sizes,
        Mu,
        stated.d,
        stated.dt,
        stated.d_comp,
        stated.determinate,
    )
    steel = design_flexural_steel(sheet, bent)
    checks = list(steel.checks)
    if isinstance(steel, FlexuralSteel) and isinstance(steel.bars, NoBarsFit):
        checks += _without_bars(sheet, stated.d, paired_would_do=bool(steel.paired))
    return SteelForMoment(Mu, steel, checks)


def section_for_span(sheet: Sheet, stated: SpanToSize) -> SizedSection:
    """The shallowest practical section for the span or the moment (9.3.1.1, 22.2), with every check of it."""
    materials = stated.materials
    lengths = None
    if one := stated.one:
        length = length_of(sheet, one, clear=False)
        lengths = SpanLengths(length, one.clear_span or length, one)
    checks = check_materials(sheet, materials.fc, materials.fy)
    span = SectionToSize(
        lengths=lengths,
        tension_face=stated.tension_face,
        loading=_loading_of(sheet, stated),
        concrete=stated.concrete,
        materials=materials,
        cover=stated.cover,
        sizes=stated.sizes,
        rho=stated.rho,
        bw=stated.bw,
        h=stated.h,
        d=stated.d,
        d_over_b=stated.d_over_b,
    )
    sized = size_by_bd2(sheet, span)
    checks += sized.checks
    if all_hold(checks) and isinstance(sized.bars, NoBarsFit):
        checks += _without_bars(sheet, stated.d)
    return replace(sized, checks=checks)


def _loading_of(sheet: Sheet, stated: SpanToSize) -> SpanLoading | GivenMoment:
    if stated.Mu is None:
        return SpanLoading(loads_of(sheet, stated.uniform), stated.points)
    weight = stated.uniform.uniform
    is_asked_for = weight.self_weight != "none" and not stated.uniform.weight_is_assumed
    return GivenMoment(stated.Mu, weight if is_asked_for else None)


def _without_bars(sheet: Sheet, d: float | None, *, paired_would_do: bool = False) -> list[Check]:
    """The failed check for want of bars. A depth that was given rules, so then there is only a warning."""
    remedy = "Widen or deepen the beam, allow other bar_sizes, or allow compression steel."
    why = "No bars of these sizes both fit the web and pass at their own depth."
    if paired_would_do:
        why = "With the outer layer full, the bars that pass leave one alone in the inner layer."
        remedy = "Use design_section, which can move a bar in from the outer layer."
    sheet.warn("no_bar_options", f"{why} {remedy}")
    return [] if d else [absent(CheckId.BAR_FIT, "No choice of bars fits the web", "bar_fit", remedy)]


def design_stated_section(
    sheet: Sheet, stated: StatedSection, actions: Actions, sizes: Sequence[Bar] | None, stirrups: StirrupLimits
) -> SectionSteel | NoDesign:
    """Bars and stirrups that pass every check of the section (chapter 9). Any that were stated are not used.

    Without `sizes`, the bars are of the office's sizes.
    """
    section = bent_section(sheet, stated.outline, "bottom")
    stock = bar_stock(sheet, section.bw, section.depth, sizes)
    bare = BareSection(
        section=section,
        concrete=stated.concrete,
        materials=stated.materials,
        fyt=stirrups_fyt(sheet, stated.grade, stated.materials.fy),
        covering=stated.covering,
        stock=stock,
        stirrups=stirrups,
        detailed_Vc=stated.detailed_Vc,
        determinate=stated.determinate,
        side=stated.side,
    )
    return design_section(sheet, bare, actions)


def design_stated_beam(sheet: Sheet, beam: StatedBeam, stated: StatedSpecification, choices: BeamChoices) -> SizedBeam:
    """The size, where it was not stated, and the steel with which the beam passes every check (chapter 9).

    Bars are hooked only into supports that have a width.
    """
    loaded = under_load(sheet, beam)
    specification = specification_of(sheet, stated, beam.geometry, hooked=any(beam.geometry.widths))
    specification = replace(specification, covering=replace(specification.covering, paired_layers=True))
    bare = BareBeam(loaded, specification, choices.sizes, choices.stirrups, choices.prices, choices.side)
    return design_beam(sheet, bare, SizeLimits(beam.bw, beam.h, None if beam.h else choices.h_max))
