"""The strengths of a strip of one-way slab whose span and loads are not known."""

from typing import NamedTuple

from rcbeam.core.checks import Check, CheckId
from rcbeam.core.engine.kinds import LENGTH, MOMENT
from rcbeam.core.model import Concrete, Cover, Materials, Section
from rcbeam.core.section import slab
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.detailing import check_slab_cover
from rcbeam.core.section.explaining import against_demand
from rcbeam.core.section.flexure import Flexure, check_max_steel, record_ratios
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.required_steel import strength_steel
from rcbeam.core.section.slab import SlabBars
from rcbeam.core.section.strength import Strength, moment_strength
from rcbeam.core.sheet import Sheet


class StatedStrip(NamedTuple):
    """The bars of the tension face are placed by their clear cover, or else by `d`."""

    section: Section
    bars: SlabBars
    cover: float | None
    d: float | None
    aggregate: float
    concrete: Concrete
    materials: Materials


class StripStrength(NamedTuple):
    strength: Strength
    phi_Vc: float
    checks: list[Check]


def strip_strength(sheet: Sheet, stated: StatedStrip, Mu: float | None) -> StripStrength:
    """φMn (22.3) and φVc (22.5.5), with a slab's checks of the steel (7.6.1.1, 7.3.3.1, 7.7.2) and of any moment."""
    strip, bars, materials = stated.section, stated.bars, stated.materials
    sheet = sheet.under("Section and materials", "Find the steel in the strip, and its depth.")
    cover = _cover_of(sheet, stated)
    checks = [*check_materials(sheet, materials.fc, materials.fy), *check_slab_cover(sheet, cover, bars.bar)]
    steel = slab.steel_of(sheet, strip, cover, bars)
    strength = moment_strength(sheet, strip, steel, materials)
    if Mu is not None:
        needed = strength_steel(sheet.scratch(), strip, steel, materials, Mu)
        remedy = slab.closer_bars(sheet, strip, bars, needed or None)
        checks.append(
            Check(CheckId.STRENGTH, "Flexural strength", abs(Mu), strength.phi_Mn, MOMENT, "slab_strength", remedy)
        )
        against_demand(sheet, "phi_Mn", checks[-1], "Mu")
        sheet.doubt_units("Mu", Mu, strength.phi_Mn, MOMENT)

    of_steel = sheet.under("Limits on the steel", "A slab has its own least steel, and its own greatest spacing.")
    limits = slab.slab_limits(of_steel, strip, cover, materials.fy)
    checks += slab.check_slab_steel(of_steel, strength, cover, limits, bars)
    As_b = check_max_steel(of_steel, strength).value
    record_ratios(sheet, Flexure(strength, limits.As_min, As_b, []))

    of_shear = sheet.part("shear", "Shear", "Find the shear that the strip can carry where these bars are in tension.")
    phi_Vc = slab.slab_shear_strength(of_shear, Web(strip, steel.d, stated.concrete, None, As=steel.As), None)
    if Mu is None:
        sheet.leave_unchecked("the moment that it must carry (give Mu)")
    sheet.leave_unchecked(
        "shear against φVc, deflection, anchorage, and the steel across the span (use one_way_slab)",
        "cover for weather, soil or fire",
    )
    return StripStrength(strength, phi_Vc, checks)


def _cover_of(sheet: Sheet, stated: StatedStrip) -> Cover:
    clear = stated.cover
    if not clear:
        assert stated.d, "the tool must require a cover or d"
        left = stated.section.depth - stated.d - stated.bars.bar.db / 2
        clear = sheet.note("bar_cover", "Cover to the bars", left, "What h leaves beyond bars at the given d.", LENGTH)
    return Cover(clear, 0.0, stated.aggregate)
