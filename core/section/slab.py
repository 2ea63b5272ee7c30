"""One section of a strip of one-way slab: its least steel, the spacing of its bars, and its strength (chapter 7)."""

from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.bars import Bar
from rcbeam.core.checks import Check, CheckId, at_most, failures
from rcbeam.core.engine.kinds import AREA, FORCE, LENGTH, MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import floors as f
from rcbeam.core.formulas import geometry
from rcbeam.core.formulas.flexure import larger_area
from rcbeam.core.formulas.stirrups import design_shear
from rcbeam.core.model import Cover, Materials, Section, Steel
from rcbeam.core.section.concrete_shear import Web, concrete_shear
from rcbeam.core.section.flexure import check_max_steel
from rcbeam.core.section.materials import USUAL_FY, is_grade_60
from rcbeam.core.section.required_steel import worked_strength_steel
from rcbeam.core.section.shear import phi_for_shear
from rcbeam.core.section.strength import Strength, moment_strength
from rcbeam.core.sheet import Sheet

_USUAL_RATIO = 0.0018  # of steel to concrete, for shrinkage and as the minimum
_RATIO_OF_MILD_STEEL = 0.002
_MAIN_SPACING = 3  # times h
_SHRINKAGE_SPACING = 5


class SlabBars(NamedTuple):
    """Bars of one size at one spacing."""

    bar: Bar
    s: float

    @property
    def callout(self) -> str:
        return f"{self.bar.name}@{self.s:g}"


class SlabLimits(NamedTuple):
    """What a face in tension must have, whatever its moment."""

    As_min: float
    s_max: float


def slab_limits(sheet: Sheet, strip: Section, cover: Cover, fy: float) -> SlabLimits:
    """As,min (7.6.1.1), and the greatest spacing by thickness (7.7.2.3) and for crack control (24.3.2)."""
    As_min = sheet(f.share_of_slab, rho=_least_ratio(sheet, fy), b=named("b", strip.bw), h=strip.depth)
    by_thickness = sheet(f.slab_spacing, times=literal(_MAIN_SPACING), h=strip.depth, widest=_widest(sheet))
    rules = sheet.edition.service
    fs = sheet(rules.default_fs.named("fs_service"), fy=fy)
    for_cracks = sheet(
        rules.max_bar_spacing.named("s_max_cracks", "Greatest spacing for crack control"), fs=fs, cc=cover.clear
    )
    return SlabLimits(
        As_min, sheet(geometry.shortest.named("s_max", "Greatest spacing"), lengths=[by_thickness, for_cracks])
    )


def shrinkage_limits(sheet: Sheet, strip: Section, fy: float) -> SlabLimits:
    """The same, for the bars across the span that hold shrinkage and temperature cracks (24.4.3)."""
    area = f.share_of_slab.named("As_shrinkage", "Steel across the span", "shrinkage_steel")
    spacing = f.slab_spacing.named("s_max_shrinkage", "Its greatest spacing", "shrinkage_spacing")
    return SlabLimits(
        sheet(area, rho=_least_ratio(sheet, fy), b=named("b", strip.bw), h=strip.depth),
        sheet(spacing, times=literal(_SHRINKAGE_SPACING), h=strip.depth, widest=_widest(sheet)),
    )


def _widest(sheet: Sheet) -> float:
    return literal(sheet.pick(sheet.edition.floors.widest_slab_spacing))


def _least_ratio(sheet: Sheet, fy: float) -> float:
    by_grade = sheet.edition.floors.shrinkage_ratio
    if by_grade is None:
        ratio, why = _USUAL_RATIO, "For every grade."
    elif is_grade_60(fy, sheet.system):
        ratio, why = _USUAL_RATIO, "For Grade 60 (420)."
    elif fy < sheet.pick(USUAL_FY):
        ratio, why = _RATIO_OF_MILD_STEEL, "Below Grade 60 (420)."
    else:
        return sheet(by_grade, fy=fy)
    return sheet.note("rho_min", "Least steel ratio of a slab", ratio, why, provision="shrinkage_steel")


def depth_of(sheet: Sheet, strip: Section, cover: Cover, bar: Bar) -> float:
    """d, to bars that lie at the cover."""
    y = sheet(geometry.outer_layer_offset, bar_cover=cover.clear, db=bar.db)
    return sheet(geometry.depth_from_far_face, h=strip.depth, y=y)


def steel_of(sheet: Sheet, strip: Section, cover: Cover, bars: SlabBars) -> Steel:
    """The bars in the strip, as its tension steel."""
    d = depth_of(sheet, strip, cover, bars.bar)
    rule = f.spaced_area.named("As", f"Area of {bars.callout} in the strip")
    return Steel.at(sheet(rule, Ab=bars.bar.area, b=named("b", strip.bw), s=bars.s), d)


def required_steel(
    sheet: Sheet, strip: Section, d: float, materials: Materials, Mu: float, As_min: float
) -> float | None:
    """The steel for a moment (7.5.1.1), and no less than As,min. None where the slab is too thin to stay ductile."""
    As_strength = worked_strength_steel(sheet, strip, d, materials, Mu)
    return None if As_strength is None else sheet(larger_area, first=As_strength, second=As_min)


def closest_spacing(sheet: Sheet, cover: Cover, bar: Bar) -> float:
    """The least spacing at which concrete passes between the bars (25.2.1)."""
    s_clear = sheet.evaluate(geometry.clear_spacing, db=bar.db, aggregate=cover.aggregate)
    return sheet.evaluate(f.closest_spacing, s_clear=s_clear, db=bar.db)


def check_slab_bending(
    sheet: Sheet,
    strip: Section,
    cover: Cover,
    materials: Materials,
    limits: SlabLimits,
    bars: SlabBars | None,
    Mu: float,
) -> list[Check]:
    """The checks of strength (7.5.1.1), the steel's limits (7.6.1.1, 7.3.3.1) and its spacing (7.7.2)."""
    face = strip.tension_face
    if bars is None:
        sheet.note("phi_Mn", "Design moment strength", 0, f"There are no {face} bars.", MOMENT)
        return [Check(CheckId.FLEXURE, "Flexural strength", Mu, 0, MOMENT, "slab_strength", f"Give {face} bars here.")]

    steel = steel_of(sheet, strip, cover, bars)
    for_moment = sheet.under("Steel needed", "Find the least steel for that moment, and then check the bars provided.")
    needed = required_steel(for_moment, strip, steel.d, materials, Mu, limits.As_min)
    strength = moment_strength(for_moment, strip, steel, materials)
    remedy = closer_bars(sheet, strip, bars, needed)
    of_strength = Check(CheckId.FLEXURE, "Flexural strength", Mu, strength.phi_Mn, MOMENT, "slab_strength", remedy)
    return [of_strength, *check_slab_steel(sheet, strength, cover, limits, bars)]


def closer_bars(sheet: Sheet, strip: Section, bars: SlabBars, As: float | None) -> str:
    """The remedy that gives the strip that area; or that there is none."""
    if As is None:
        return "Thicken the slab: no steel can carry this moment and stay ductile."
    s = sheet.show_limit(sheet.evaluate(f.spacing_for_area, Ab=bars.bar.area, b=strip.bw, As=As), LENGTH)
    return f"Space the {strip.tension_face} {bars.bar.name} bars at {s} or less, or use larger ones."


def check_slab_steel(sheet: Sheet, strength: Strength, cover: Cover, limits: SlabLimits, bars: SlabBars) -> list[Check]:
    """The checks of the steel's limits (7.6.1.1, 7.3.3.1) and its spacing (7.7.2)."""
    strip, steel = strength.problem.section, strength.problem.steel
    face = strip.tension_face
    closer = closer_bars(sheet, strip, bars, limits.As_min)
    (ductility,) = check_max_steel(sheet.scratch(), strength).checks
    widest = f"Space the {face} bars at {sheet.show_limit(max(limits.s_max, 0), LENGTH)} or less."
    crowded = "Use larger bars, farther apart."
    least = closest_spacing(sheet, cover, bars.bar)
    return [
        Check(CheckId.MIN_STEEL, "Minimum steel", limits.As_min, steel.As, AREA, "slab_min_steel", closer),
        replace(ductility, provision="slab_strain", remedy="Thicken the slab, or use less steel."),
        at_most(CheckId.BAR_SPACING, "Bar spacing", bars.s, max(limits.s_max, 0), LENGTH, "slab_spacing", widest),
        *failures(Check(CheckId.BAR_FIT, "Room between the bars", least, bars.s, LENGTH, "bar_fit", crowded)),
    ]


def slab_shear_strength(sheet: Sheet, web: Web, Vu: float | None) -> float:
    """φVc, all of which a slab may use without stirrups (7.6.3.1, 22.5.5)."""
    sheet.say("A slab has no stirrups, so the concrete alone must carry the shear.")
    phi = phi_for_shear(sheet)
    Vc = concrete_shear(sheet, web, Vu, None, min_stirrups=False, lift_cap=False)
    return sheet(design_shear, phi=phi, V=Vc)


def check_slab_shear(sheet: Sheet, web: Web, Vu: float) -> Check:
    """The shear against φVc (7.5.1.1)."""
    phi_Vc = slab_shear_strength(sheet, web, Vu)
    more_steel = ", or add tension steel there" if sheet.edition.shear.Vc_needs_steel(detailed=False) else ""
    remedy = f"Thicken the slab{more_steel}."
    return Check(CheckId.SHEAR, "Shear strength without stirrups", Vu, phi_Vc, FORCE, "Vc", remedy)
