"""The limits on tension steel before there is any: as ratios from the materials alone, or as areas in a section."""

from functools import cache
from typing import NamedTuple

from rcbeam.core.checks import Check
from rcbeam.core.editions.topic import EditionFormula
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import STRESS, Ratio, Stress
from rcbeam.core.formulas import flexure as f
from rcbeam.core.formulas.materials import yield_strain
from rcbeam.core.model import Cover, Face, Materials, Section, Steel
from rcbeam.core.numerics import NOISE
from rcbeam.core.records import record
from rcbeam.core.section import steel_limits
from rcbeam.core.section.assumed import depth_from_h
from rcbeam.core.section.explaining import shown_if
from rcbeam.core.section.materials import beta1_of, check_materials, eps_ty_of
from rcbeam.core.section.outline import Outline, bent_section
from rcbeam.core.section.strength import flexure_problem, limit_follows_yield
from rcbeam.core.sheet import Sheet

_DEPTH = ("Effective depth", "The bars are not known yet, so take a usual size.")
_MINIMUM = ("Minimum steel", "Once cracked, the section must carry more than the moment that cracked it.")
_BALANCED = (
    "Balanced steel",
    "This much yields just as the concrete crushes: the strains give c, and C = T gives the steel.",
)
_MAXIMUM = ("Maximum steel", "The steel must yield well before the concrete crushes, to give warning.")
_TENSION_CONTROLLED = (
    "Tension-controlled steel",
    "Up to this much, the steel reaches εtc before the concrete crushes.",
)


class Limits(NamedTuple):
    """Four amounts of tension steel, as ratios or as areas."""

    minimum: float
    balanced: float
    maximum: float
    tension_controlled: float


@record
class SectionWithoutSteel:
    """Without `d`, a layer of usual bars is laid inside the cover."""

    outline: Outline
    tension_face: Face
    cover: Cover
    d: float | None
    dt: float | None
    determinate: bool


class SteelLimits(NamedTuple):
    """There are `areas` only in a `section`. The checks are those of the materials."""

    ratios: Limits
    checks: list[Check]
    areas: Limits | None = None
    section: Section | None = None


def limits_on_steel(sheet: Sheet, materials: Materials, stated: SectionWithoutSteel | None) -> SteelLimits:
    """The minimum (9.6.1.2), balanced (22.2), maximum (9.3.3.1) and tension-controlled steel (Table 21.2.2)."""
    checks = check_materials(sheet, materials.fc, materials.fy)
    _note_the_scope(sheet)
    if stated is None:
        sheet.assume("The section is a rectangle, with its tension steel in one layer (bw, and d or h)")
        return SteelLimits(_ratios_of_any_rectangle(sheet, materials), checks)

    section = bent_section(sheet, stated.outline, stated.tension_face, determinate=stated.determinate)
    d = stated.d or depth_from_h(sheet.under(*_DEPTH), section, stated.cover, None)
    if stated.d and not stated.dt and sheet.edition.flexure.phi_follows_strain:
        sheet.assume("The tension steel is in one layer; a deeper outer layer allows a little more (dt)")
    if section.compression_flange:
        sheet.leave_unchecked("The flange's effective width: all of bf is counted")
    steel = Steel.at(1.0, d, stated.dt)  # only its depths are known
    ratios, areas = _in_section(sheet, section, steel, materials, determinate=stated.determinate)
    return SteelLimits(ratios, checks, areas, section)


def _note_the_scope(sheet: Sheet) -> None:
    sheet.assume("There is no compression steel, which would raise the maximum")
    if not sheet.edition.flexure.phi_follows_strain:
        sheet.assume("Tension-controlled means εt ≥ 0.005, as in later editions; in this one φ does not depend on it")
    sheet.leave_unchecked(
        "Any steel against these limits, and the waiver of the minimum at 4/3 of the need: use flexural_capacity",
        "The other limits of slabs and of special moment frames",
    )


def _in_section(
    sheet: Sheet, section: Section, steel: Steel, materials: Materials, *, determinate: bool
) -> tuple[Limits, Limits]:
    """The ratios and the areas. The minimum's ratio is on the web, and the others on the compression face."""
    d = steel.d
    of_materials = steel_limits.under_materials(sheet)
    problem = flexure_problem(of_materials, section, steel, materials)
    eps_ty = eps_ty_of(shown_if(of_materials, limit_follows_yield(sheet)), materials, problem.eps_y)

    part = sheet.under(*_MINIMUM)
    As_min = steel_limits.min_steel(part, section, d, materials, determinate)
    rho_min = part(f.minimum_ratio, As=As_min, b=section.bw, d=d)

    part = sheet.under(*_BALANCED)
    balanced = steel_limits.balanced_steel(part, problem)
    rho_b = part(f.balanced_ratio, As=balanced.As_b, b=section.b, d=d)

    part = sheet.under(*_MAXIMUM)
    As_max = steel_limits.max_steel(part, problem, eps_ty, balanced)
    rho_max = part(f.steel_ratio.named("rho_max", "Maximum ratio"), As=As_max, b=section.b, d=d)

    part = sheet.under(*_TENSION_CONTROLLED)
    eps_tc = part(sheet.edition.flexure.tension_controlled_strain, eps_ty=eps_ty)
    As_tc = steel_limits.steel_at_strain(part, problem, eps_tc, "tc", "As_tension_controlled", "Steel at that strain")
    rho_tc = part(f.steel_ratio.named("rho_tension_controlled", "Its ratio"), As=As_tc, b=section.b, d=d)
    return Limits(rho_min, rho_b, rho_max, rho_tc), Limits(As_min, balanced.As_b, As_max, As_tc)


def _ratios_of_any_rectangle(sheet: Sheet, materials: Materials) -> Limits:
    """The same limits for each unit of b·d, which leaves the size out of them."""
    rules = sheet.edition.flexure
    fc, fy = materials.fc, materials.fy
    of_materials = steel_limits.under_materials(sheet)
    beta1 = beta1_of(of_materials, fc)
    eps_y = of_materials(yield_strain, fy=fy, Es=materials.Es)
    eps_ty = eps_ty_of(shown_if(of_materials, limit_follows_yield(sheet)), materials, eps_y)

    def at_strain(part: Sheet, eps: float, rule: EditionFormula) -> float:
        return part(rule, beta1=beta1, fc=fc, fs=_stress_at(part, materials, eps), eps=eps)

    rho_min = sheet.under(*_MINIMUM)(_as_a_ratio(steel_limits.min_steel_rule(sheet, fy)), fc=fc, fy=fy)
    rho_b = at_strain(sheet.under(*_BALANCED), eps_y, f.ratio_at_strain.named("rho_b", "Balanced ratio"))

    part = sheet.under(*_MAXIMUM)
    if rules.strain_limit:
        eps_min = part(rules.strain_limit, eps_ty=eps_ty)
        rho_max = at_strain(part, eps_min, f.ratio_at_strain.named("rho_max", "Maximum ratio", "max_steel"))
    else:
        rho_max = part(f.three_quarters_balanced_ratio, rho_b=rho_b)

    part = sheet.under(*_TENSION_CONTROLLED)
    eps_tc = part(rules.tension_controlled_strain, eps_ty=eps_ty)
    rho_tc = at_strain(part, eps_tc, f.ratio_at_strain.named("rho_tension_controlled", "Ratio at that strain"))
    return Limits(rho_min, rho_b, rho_max, rho_tc)


def _stress_at(sheet: Sheet, materials: Materials, eps: float) -> float:
    """The steel's stress at that strain. Only a grade beyond the edition's can fall short of yield."""
    c = sheet.evaluate(f.axis_at_strain, d=1.0, eps=eps)
    fs = steel_limits.tension_stress(sheet.scratch(), Steel.at(1.0, 1.0), materials, c, "fs")
    if fs >= materials.fy * (1 - NOISE):
        return materials.fy
    return sheet.note("fs", "Stress in the steel", fs, "Es times that strain, which is short of yield.", STRESS)


@cache
def _as_a_ratio(min_steel: EditionFormula) -> EditionFormula:
    """An edition's formula for As,min, for each unit of bw·d."""

    @formula("rho_min", "Minimum ratio", "min_steel")
    def min_ratio(*, fc: Stress, fy: Stress) -> Ratio:
        return min_steel.function(fc=fc, bw=1, d=1, fy=fy)

    return min_ratio
