"""The steel for one moment on one section: the area that it needs, and bars that someone could order."""

from collections.abc import Sequence
from dataclasses import replace

from rcbeam.core.bars import Bar, Bars, middling
from rcbeam.core.checks import Check
from rcbeam.core.design.bars import CORNER_BARS, BarRules, BarSet, Bending, search_bars
from rcbeam.core.design.outcomes import MomentTooGreat, NoBarsFit
from rcbeam.core.engine.kinds import LENGTH, MOMENT
from rcbeam.core.model import Cover, Materials, Section
from rcbeam.core.records import record
from rcbeam.core.requirements import Need, Scope
from rcbeam.core.section.layering import Arrangement, area_of, arrange, tension_steel
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.required_steel import TooShallow, design_steel
from rcbeam.core.section.strength import Behavior
from rcbeam.core.section.unchecked import name_unchecked_beside
from rcbeam.core.sheet import Sheet

_MOST_OPTIONS = 5


@record
class BentSection:
    """A section under one moment, before it has bars. `Mu` counts by magnitude.

    With `d`, no bars count as deeper than that; without it, h and the cover give each option its own depth.
    """

    section: Section
    materials: Materials
    cover: Cover
    sizes: Sequence[Bar]
    Mu: float
    d: float | None = None
    dt: float | None = None
    d_comp: float | None = None  # allows compression steel, at this depth
    determinate: bool = False
    legs: int = CORNER_BARS  # of the stirrups: each needs a bar to bend round


@record
class BarOptions:
    """At least one set of bars, the best first."""

    ranked: Sequence[BarSet]

    @property
    def best(self) -> BarSet:
        return self.ranked[0]


@record
class FlexuralSteel:
    """The areas that the moment needs at `d`, and bars for it."""

    d: float
    As_required: float
    As_comp_required: float
    behavior: Behavior
    bars: BarOptions | NoBarsFit
    checks: list[Check]
    paired: Arrangement | None = None  # where no bars fit, some that would with an inner layer in pairs


def design_flexural_steel(sheet: Sheet, bent: BentSection) -> FlexuralSteel | MomentTooGreat:
    """The steel that a moment needs (22.2, 9.6.1), with bar options. The checks include those of the materials."""
    section = bent.section
    materials = bent.materials
    checks = check_materials(sheet, materials.fc, materials.fy)
    bars = bar_options(sheet, bent)
    d = bent.d or _depth_of_best(sheet, bent, bars)
    areas, of_steel = design_steel(sheet, section, (d, bent.dt or d), materials, bent.Mu, bent.d_comp, bent.determinate)
    checks += of_steel
    if not isinstance(areas, TooShallow):
        show_bars(sheet, bars)

    lacking = {Need.BARS: "no bars were found"} if isinstance(bars, NoBarsFit) else {}
    doubly = not isinstance(areas, TooShallow) and areas.As_comp_required != 0
    name_unchecked_beside(sheet, Scope.STEEL, section, d, materials.fy, lacking, compression_bars=doubly)
    if isinstance(areas, TooShallow):
        return MomentTooGreat(checks, d, areas.d_required)
    paired = _in_paired_layers(sheet, bent) if isinstance(bars, NoBarsFit) else None
    return FlexuralSteel(d, areas.As_required, areas.As_comp_required, areas.behavior, bars, checks, paired)


def bar_options(sheet: Sheet, bent: BentSection) -> BarOptions | NoBarsFit:
    """The fewest bars of each size that fit (25.2) and pass (9.5.1.1), by fewest layers and then by least steel.

    Only where no size has any does symmetry give way, and after it crack control.
    """
    strict = _strict_rules(bent)
    for rules in (strict, replace(strict, symmetric=False), replace(strict, symmetric=False, crack_control=False)):
        if ranked := _ranked_bars(sheet, bent, rules):
            return BarOptions(ranked[:_MOST_OPTIONS])
    return NoBarsFit(bent.section.tension_face)


def _strict_rules(bent: BentSection) -> BarRules:
    return BarRules(
        bent.section, bent.materials, bent.cover, bent.sizes, bent.legs, at_centroid=True, d=bent.d, d_comp=bent.d_comp
    )


def _ranked_bars(sheet: Sheet, bent: BentSection, rules: BarRules) -> list[BarSet]:
    bending = Bending(bent.section, abs(bent.Mu), bent.determinate)
    return search_bars(sheet, rules, lambda counter: counter.least_for(bending), _fewest_layers)


def _in_paired_layers(sheet: Sheet, bent: BentSection) -> Arrangement | None:
    """Bars that will do if the outer layer gives one up to a lone bar within, as 2 + 2 for 3 + 1.

    They are no option: their callout alone would be laid with the outer layer full, and so at another depth.
    """
    if not bent.section.h:
        return None
    cover = replace(bent.cover, paired_layers=True)
    ranked = _ranked_bars(sheet, bent, replace(_strict_rules(bent), cover=cover, d_comp=None))
    return arrange(sheet.scratch(), ranked[0].bars, bent.section, cover) if ranked else None


def show_bars(sheet: Sheet, options: BarOptions | NoBarsFit) -> None:
    """Record the areas and the strength of the best option, to set beside what is needed."""
    if not sheet.keeps_steps or isinstance(options, NoBarsFit):
        return
    best = options.best
    sheet = sheet.under("Bars", "Of the bars that fit and will do, these have the fewest layers, then the least steel.")
    area_of(sheet, best.bars, "As_provided")
    if best.compression:
        area_of(sheet, best.compression, "As_comp_provided", ", in compression")
    how = f"From C = T again, with these bars at d = {sheet.show(best.steel.d, LENGTH)}."
    sheet.note("phi_Mn_provided", "Their design strength", best.strength.phi_Mn, how, MOMENT, "strength")


def _fewest_layers(option: BarSet) -> tuple[float, ...]:
    return option.n_layers, option.area, len(option.bars)


def _depth_of_best(sheet: Sheet, bent: BentSection, options: BarOptions | NoBarsFit) -> float:
    """The effective depth of the best option; or, without one, of one layer of a middling size."""
    if isinstance(options, BarOptions):
        bars = options.best.bars
        sheet.assume(f"d is that of {bars.callout} (d)")
    else:
        bars = Bars.of((CORNER_BARS, middling(bent.sizes)))
        sheet.assume(f"d is that of one layer of {bars.largest.name} (d)")
    sheet = sheet.under("Effective depth", f"d depends on the bars, so try {bars.callout}.")
    arrangement = arrange(sheet, bars, bent.section, bent.cover)
    mark = sheet.mark()
    steel = tension_steel(sheet, arrangement, bent.section.depth)
    if len(steel.tension) == 1:  # its area is not yet of use
        sheet.fold(mark, keeping=("d",))
    return steel.d
