"""A rectangular section for one span, or for a moment, sized by bd² as the textbooks do."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from rcbeam.core.bars import Bar
from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, all_hold, at_most, failures, worst
from rcbeam.core.design.flexural_steel import BarOptions, BentSection, bar_options, show_bars
from rcbeam.core.design.outcomes import FailedChecks, Found, Miss, MomentTooGreat, NearMiss, NoBarsFit, NoDesign
from rcbeam.core.design.size import NARROWEST, SIZE_STEP, WIDEST, Rating, Size, SizeLimits, practical_sizes, search_size
from rcbeam.core.design.span_demand import Demand, GivenMoment, SpanLengths, SpanLoading
from rcbeam.core.engine.kinds import DENSITY, LENGTH, RATIO, VOLUME
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import flexure, geometry
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.notes import note_loads_near_supports
from rcbeam.core.member.proportions import check_not_deep, is_on_deep_limit, min_depth_of, traits_of_span
from rcbeam.core.model import Concrete, Cover, Face, Materials, Section, Stirrup
from rcbeam.core.numerics import round_up
from rcbeam.core.records import record
from rcbeam.core.requirements import Need, Scope, Trait
from rcbeam.core.section.assumed import USUAL_BAR, usual_offset
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.explaining import conclude
from rcbeam.core.section.required_steel import TooShallow, design_steel, phi_for_design
from rcbeam.core.section.required_stirrups import stirrup_need
from rcbeam.core.section.steel_limits import under_materials
from rcbeam.core.section.steel_target import target_of, without_steel
from rcbeam.core.section.unchecked import name_unchecked_beside
from rcbeam.core.sheet import Sheet

_D_TO_WIDTH = 2  # the textbooks' usual proportion
_ANY_STIRRUP = Stirrup(Av=1.0)  # the limit on the web's size does not depend on it

MostAllowed = Literal["max"]


@record
class SectionToSize:
    """A simple span, a cantilever or a moment alone. `bw`, `h` and `d` fix what would otherwise be chosen."""

    lengths: SpanLengths | None
    tension_face: Face
    loading: SpanLoading | GivenMoment
    concrete: Concrete
    materials: Materials
    cover: Cover
    sizes: Sequence[Bar]
    rho: float | MostAllowed | None = None
    bw: float | None = None
    h: float | None = None
    d: float | None = None
    d_over_b: float | None = None  # for a size that is wholly free


@record
class SizedSection:
    """A section with its moment and bars. Where no size works it is the nearest, and a check fails or bars lack."""

    section: Section
    demand: Demand
    h_min: float | None  # None without a span
    bars: BarOptions | MomentTooGreat | NoBarsFit
    checks: list[Check]


@record
class _LoadedSection:
    """One size under the loads and its own weight, with the checks that need no bars."""

    section: Section
    d: float
    demand: Demand
    h_min: float | None
    checks: list[Check]


class _OnDeepLimit(NoDesign):
    """A depth that we choose may not be exactly on the limit for a deep beam."""

    @property
    def failed(self) -> frozenset[CheckId]:
        return frozenset({CheckId.DEEP_BEAM})


def size_by_bd2(sheet: Sheet, span: SectionToSize) -> SizedSection:
    """The shallowest practical section that has the minimum depth (9.3.1.1), the bd² for its moment, a web that can
    carry its shear, and room for bars. Each trial has its own self-weight."""
    search = search_size(_sizes(sheet, span), _least_depth, lambda size: _try(sheet.scratch(), span, size))
    size = search.candidate if isinstance(search, Found) else min(search.misses, key=_shortfall).candidate

    how = "The smallest practical size that works, each trial with its own self-weight."
    if isinstance(span.loading, GivenMoment) and span.loading.weight is None:
        how = "The smallest practical size that works."
    sheet = sheet.under("Size", "All that follows depends on the size, so start from one and then prove it.")
    bw = span.bw or sheet.note("bw", "Width chosen", size.bw, how, LENGTH)
    of_depth = how if span.bw else "Chosen together with the width."
    if span.d:
        of_depth = "Follows from d and the cover."
    h = span.h or sheet.note("h", "Depth chosen", size.h, of_depth, LENGTH)
    loaded = _load(sheet, span, Size(bw, h))
    bars, of_steel = _choose_bars(sheet, span, loaded)
    too_small = _check_web(sheet, span, loaded)
    if too_small:
        sheet.warn("shear", "This web is too small for the shear, whatever the stirrups.")

    _note_the_scope(sheet, span, loaded, has_bars=not isinstance(bars, NoDesign))
    return SizedSection(loaded.section, loaded.demand, loaded.h_min, bars, loaded.checks + of_steel + too_small)


def _note_the_scope(sheet: Sheet, span: SectionToSize, loaded: _LoadedSection, *, has_bars: bool) -> None:
    section, lengths, fy = loaded.section, span.lengths, span.materials.fy
    lacking = {} if has_bars else {Need.BARS: "no bars were found"}
    if lengths is None:  # the size is then judged only as the steel for a moment is
        name_unchecked_beside(sheet, Scope.STEEL, section, loaded.d, fy, lacking)
        return

    along = traits_of_span(section, lengths.span, lengths.support)
    if span.concrete.type != "normalweight" and not span.concrete.wc:
        lightest = sheet.show(sheet.pick(sheet.edition.geometry.lightweight_depth_up_to), DENSITY)
        sheet.pass_only_if(f"the concrete weighs over {lightest}, or else the least depth is greater (give wc)")
    if isinstance(span.loading, GivenMoment):
        along.add(Trait.POINT_LOADS)  # for all that is known
        lacking[Need.SHEAR] = "give the loads in place of Mu, for the size of the web"
        sheet.leave_unchecked("how Mu was found")
    if analysis := loaded.demand.analysis:
        along.add(Trait.POINT_LOADS)
        note_loads_near_supports(sheet, analysis, section.depth)
        mend = "Where they are heavy, work out the deflection with check_beam."
        sheet.warn("min_depth", f"The table of least depths takes no account of point loads. {mend}")
    name_unchecked_beside(sheet, Scope.SIZE, section, loaded.d, fy, lacking, along=along)


def _sizes(sheet: Sheet, span: SectionToSize) -> list[Size]:
    """The sizes to try. With both dimensions free, each depth has its usual width and the next.

    With a proportion, it has only the width that is nearest to that.
    """
    step = sheet.pick(SIZE_STEP)
    offset = usual_offset(sheet, span.cover)
    h = span.h
    if span.d and not h:
        h = round_up(span.d + offset, step / 2)
    if span.bw or h:
        return practical_sizes(sheet, SizeLimits(span.bw, h))

    sizes = practical_sizes(sheet, SizeLimits(bw_max=sheet.pick(WIDEST) + step))
    if span.d_over_b:
        return [size for size in sizes if abs(size.bw - (size.h - offset) / span.d_over_b) <= step / 2]
    depths = {size.h for size in sizes}
    usual = {h: max(round_up((h - offset) / _D_TO_WIDTH, step), sheet.pick(NARROWEST)) for h in depths}
    return [size for size in sizes if usual[size.h] <= size.bw <= usual[size.h] + step]


def _least_depth(size: Size) -> Rating:
    return Rating(drawback=size.h, cost=size.bw * size.h)


def _try(sheet: Sheet, span: SectionToSize, size: Size) -> BarOptions | NoDesign:
    loaded = _load(sheet, span, size)
    if not span.h and not span.d and is_on_deep_limit(loaded.checks):
        return _OnDeepLimit()
    if not all_hold(loaded.checks):
        return NearMiss(loaded.checks, loaded)
    if too_small := _check_web(sheet, span, loaded):
        return FailedChecks(too_small)
    return _choose_bars(sheet, span, loaded).value


def _shortfall(miss: Miss[Size]) -> float:
    """How far a size is from having its depth and its bd². At 1 it has both, and lacks only a web or bars."""
    if isinstance(miss.reason, _OnDeepLimit):
        return math.inf
    if isinstance(miss.reason, NearMiss | MomentTooGreat):
        return worst(miss.reason.checks).ratio
    return 1.0


def _load(sheet: Sheet, span: SectionToSize, size: Size) -> _LoadedSection:
    """One size under its loads, with the checks of its depth (9.3.1.1, 9.9.1.1) and its bd²."""
    bw, h = size
    materials, lengths = span.materials, span.lengths
    section = Section(bw, h, tension_face=span.tension_face)
    checks = []
    h_min = None
    if lengths:
        h_min = min_depth_of(sheet, lengths.span, lengths.support, materials.fy, span.concrete.wc)
        checks.append(_check_min_depth(sheet, h_min, h))
    d = span.d
    if d is None:
        how = f"Cover, stirrup and half of a {sheet.show(sheet.pick(USUAL_BAR), LENGTH)} bar, in one layer."
        y = sheet.note("y", "From the face to the steel", usual_offset(sheet, span.cover), how, LENGTH)
        d = sheet(geometry.depth_from_far_face, h=h, y=y)
    if lengths:
        checks.append(check_not_deep(sheet, lengths.clear_span, h, d, cantilever=lengths.support == "cantilever"))

    loads = sheet.under("Factored moment", "Find the moment that this section must carry.")
    demand = span.loading.on(loads, lengths, section, d)
    rho, of_ratio = _steel_ratio(sheet, span, section, d)
    checks += of_ratio

    sheet = sheet.under("Size for that ratio", "The ratio fixes the moment that each unit of bd² carries.")
    phi = phi_for_design(sheet)
    Rn = sheet(f.resistance_factor, rho=rho, fy=materials.fy, fc=materials.fc)
    needed = sheet(f.bd2_required, Mu=demand.Mu, phi=phi, Rn=Rn)
    if span.d_over_b:
        exact = sheet(f.width_at_proportion, bd2_required=needed, d_over_b=span.d_over_b)
        sheet(f.depth_at_proportion, d_over_b=span.d_over_b, bw=exact)
    provided = sheet(f.bd2, bw=bw, d=d)
    remedy = f"Deepen the beam to d = {sheet.show(math.sqrt(needed / bw), LENGTH)}, or widen it."
    of_size = Check(CheckId.SECTION_SIZE, "bd² for the steel ratio", needed, provided, VOLUME, "strength", remedy)
    checks.append(of_size)
    conclude(sheet, of_size, flexure.has_bd2, bd2=provided, bd2_required=needed)
    sheet.aside()(flexure.area_at_ratio.named("As_at_rho", "Steel at that ratio"), rho=rho, b=named("bw", bw), d=d)
    return _LoadedSection(section, d, demand, h_min, checks)


def _check_min_depth(sheet: Sheet, h_min: float, h: float) -> Check:
    remedy = f"Deepen the beam to {sheet.show(h_min, LENGTH)}, or show by the deflection tool that it is stiff enough."
    return Check(CheckId.MIN_DEPTH, "Minimum depth", h_min, h, LENGTH, "min_depth", remedy)


def _steel_ratio(sheet: Sheet, span: SectionToSize, section: Section, d: float) -> Checked[float]:
    """The ratio to size for. Without `rho` it is a moderate one; but a given size is held only to the limit."""
    start = sheet.mark()
    problem = without_steel(under_materials(sheet), section, d, d, span.materials)
    sheet = sheet.under("Steel ratio", "More steel allows a smaller beam, but only while the section stays ductile.")
    most = target_of(sheet, problem).As
    sheet.fold(sheet.mark() - 2)  # the block and the moment with that steel, which sizing does not use
    checks = []
    if isinstance(span.rho, float):
        limit = most / (section.bw * d)
        if span.rho <= limit * (1 + ALLOWANCE):
            sheet.fold(start)
            return Checked(sheet.note("rho", "Steel ratio to size for", span.rho, "As given."), [])
        remedy = 'Lower rho, or use "max".'
        checks.append(at_most(CheckId.MAX_STEEL, "Steel ratio asked for", span.rho, limit, RATIO, "max_steel", remedy))
    elif span.rho is None and not (span.bw and (span.h or span.d)):
        sheet.assume("The steel ratio is 0.6 of the most allowed, which leaves room for the bars (rho)")
        return Checked(sheet(f.moderate_ratio, As=most, b=section.bw, d=d), [])
    rho = sheet(flexure.steel_ratio.named("rho", "Steel ratio, at the most allowed"), As=most, b=section.bw, d=d)
    return Checked(rho, checks)


def _choose_bars(
    sheet: Sheet, span: SectionToSize, loaded: _LoadedSection
) -> Checked[BarOptions | MomentTooGreat | NoBarsFit]:
    part = sheet.part("", "This section")
    areas, checks = design_steel(part, loaded.section, (loaded.d, loaded.d), span.materials, loaded.demand.Mu)
    if isinstance(areas, TooShallow):
        d = sheet.show_limit(areas.d_required, LENGTH, least=True)
        remedy = f"Deepen the beam to d = {d}, or widen it. For compression steel, use design_section."
        checks = [replace(check, remedy=remedy) for check in checks]
        return Checked(MomentTooGreat(checks, loaded.d, areas.d_required), checks)
    bent = BentSection(loaded.section, span.materials, span.cover, span.sizes, loaded.demand.Mu, span.d)
    options = bar_options(sheet, bent)
    show_bars(part, options)
    return Checked(options, checks)


def _check_web(sheet: Sheet, span: SectionToSize, loaded: _LoadedSection) -> list[Check]:
    """A failed check where the shear is known, and no stirrups could carry it (22.5.1.2)."""
    if loaded.demand.Vu is None:
        return []
    web = Web(loaded.section, loaded.d, span.concrete, span.materials.fy)
    return failures(stirrup_need(sheet.scratch(), web, _ANY_STIRRUP, span.cover.clear, loaded.demand.Vu).web_size)
