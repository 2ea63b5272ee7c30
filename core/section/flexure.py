"""The flexure checks on a section: strength, ductility and minimum steel."""

from dataclasses import replace

from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, at_most
from rcbeam.core.engine.kinds import AREA, MOMENT, RATIO
from rcbeam.core.engine.numbers import named
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import flexure as f
from rcbeam.core.model import Materials, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.section import axial, steel_limits
from rcbeam.core.section.explaining import against_demand, against_maximum, against_minimum, stands_alone
from rcbeam.core.section.materials import other_eps_ty
from rcbeam.core.section.required_steel import strength_steel, worked_strength_steel
from rcbeam.core.section.strength import Strength, moment_strength
from rcbeam.core.sheet import Sheet


@record
class Flexure:
    """A section's strength and the limits on its steel, with their checks."""

    strength: Strength
    As_min: float
    As_b: float | None  # None on a sheet that keeps no steps
    checks: list[Check]


def check_flexure(
    sheet: Sheet,
    section: Section,
    steel: Steel,
    materials: Materials,
    Mu: float | None,
    *,
    determinate: bool = False,
    Nu: float | None = None,
    id: CheckId = CheckId.STRENGTH,
) -> Flexure:
    """The checks of strength (9.5.1.1), minimum steel (9.6.1) and ductility (9.3.3.1).

    `Mu` counts by magnitude; without it strength is found but not checked. `id` names the check of strength.
    """
    strength = moment_strength(sheet, section, steel, materials)
    checks: list[Check] = []
    if Nu and Nu > 0:
        checks += axial.check_not_a_column(sheet, section, materials.fc, Nu, id)
    elif Nu:
        sheet.recast("phi_Mn", "Design moment strength without the axial tension", strength.phi_Mn)
        sheet.discard(sheet.mark() - 1, keeping=("phi_Mn",))
        phi_Mn, checks = axial.strength_beside_tension(sheet, strength, Nu, Mu, id)
        strength = replace(strength, phi_Mn=phi_Mn)

    def remedy() -> str:
        is_short = abs(Mu or 0) > strength.phi_Mn and not Nu
        return "Add tension steel or deepen the beam." + (_with_other_eps_ty(sheet, strength, Mu) if is_short else "")

    if Mu is not None:
        of_strength = Check(id, "Flexural strength", abs(Mu), strength.phi_Mn, MOMENT, "strength", remedy)
        checks.append(of_strength)
        if stands_alone(sheet):
            against_demand(sheet, "phi_Mn", of_strength, "Mu")
        sheet.doubt_units("Mu", Mu, strength.phi_Mn, MOMENT)

    limits = steel_limits.under_limits(sheet)
    As_min, (minimum,) = check_min_steel(limits, section, steel, materials, Mu, determinate)
    against_minimum(limits, "As_relief" if minimum.provision == "min_steel_relief" else "As_min", minimum.ok, "As")
    As_b, maximum = check_max_steel(limits, strength, Mu)
    return Flexure(strength, As_min, As_b, [*checks, minimum, *maximum])


def check_min_steel(
    sheet: Sheet, section: Section, steel: Steel, materials: Materials, Mu: float | None, determinate: bool
) -> Checked[float]:
    """As,min (9.6.1.2), and the check of the steel against it; or against 4/3 of the need, if less (9.6.1.3)."""
    As_min = steel_limits.min_steel(sheet, section, steel.d, materials, determinate)
    needed = As_min
    title = "Minimum steel"
    provision: Provision = "min_steel"
    if steel.As < As_min and Mu is not None:
        As_strength = strength_steel(sheet.aside(), section, steel, materials, Mu)
        if As_strength is not None and sheet.keeps_steps:
            sheet.say("As is less than that. The code waives the minimum where As is a third more than Mu needs.")
            worked_strength_steel(sheet, section, steel.d, materials, named("Mu", abs(Mu)))
        if As_strength is not None and (relief := sheet(f.min_steel_relief, As_strength=As_strength)) < As_min:
            needed = relief
            title = "Minimum steel, as 4/3 of the need"
            provision = "min_steel_relief"

    def remedy() -> str:
        return f"Raise As to {sheet.show_limit(needed, AREA, least=True)}."

    return Checked(As_min, [Check(CheckId.MIN_STEEL, title, needed, steel.As, AREA, provision, remedy)])


def check_max_steel(sheet: Sheet, strength: Strength, Mu: float | None = None) -> Checked[float | None]:
    """The check of ductility (9.3.3.1), and the balanced steel As,b where that was worked out.

    A section that passes by its strain needs As,b and As,max only as results, so their steps are folded.
    """
    by_strain = _check_strain(sheet, strength)
    if by_strain and by_strain.ok and not sheet.keeps_steps:
        return Checked(None, [by_strain])

    problem = strength.problem
    start = sheet.mark()
    balanced = steel_limits.balanced_steel(sheet, problem)
    after_balanced = sheet.mark()
    As_max = steel_limits.max_steel(sheet, problem, strength.eps_ty, balanced)
    check = by_strain or at_most(CheckId.MAX_STEEL, "Maximum steel", problem.steel.As, As_max, AREA, "max_steel", "")
    if not by_strain:
        against_maximum(sheet, "As_max", check.ok, "As")
    elif strength.control == "tension":  # it has shown that it meets the limit, in finding its φ
        sheet.fold(start)
    else:
        against_minimum(sheet, "eps_min", check.ok, "this section")
        sheet.fold(start, None if check.ok else after_balanced, keeping=("eps_min",))
    if not check.ok:
        check = replace(check, remedy=lambda: _less_steel(sheet, As_max) + _with_other_eps_ty(sheet, strength, Mu))
    return Checked(balanced.As_b, [check])


def _less_steel(sheet: Sheet, As_max: float) -> str:
    if As_max > 0:
        return f"Reduce As to {sheet.show_limit(As_max, AREA)}, add compression steel or deepen the beam."
    return "Deepen the beam, or move the steel of the other face nearer to it."


def is_ductile(sheet: Sheet, strength: Strength) -> bool:
    """Whether the section meets the limit on its steel (9.3.3.1)."""
    by_strain = _check_strain(sheet, strength)
    return by_strain.ok if by_strain else check_max_steel(sheet.scratch(), strength).ok


def _check_strain(sheet: Sheet, strength: Strength) -> Check | None:
    """The check of εt, as yet without a remedy. None in an edition that limits the area of the steel instead."""
    rule = sheet.edition.flexure.strain_limit
    if rule is None:
        return None
    eps_min = sheet.evaluate(rule, eps_ty=strength.eps_ty)
    return Check(CheckId.MAX_STEEL, "Ductility, as the strain εt", eps_min, strength.eps_t, RATIO, "max_steel", "")


def record_ratios(sheet: Sheet, flexure: Flexure) -> None:
    """Record the steel and its limits again, as the ratios that textbooks compare (9.3.3.1, 9.6.1.2).

    They are results that the working does not use, so their steps are folded.
    """
    if flexure.As_b is None:
        return
    section, steel = flexure.strength.problem.section, flexure.strength.problem.steel
    sheet = steel_limits.under_limits(sheet)
    mark = sheet.mark()
    sheet(f.steel_ratio, As=steel.As, b=section.b, d=steel.d)
    sheet(f.web_ratio, As=steel.As, b=section.bw, d=steel.d)
    sheet(f.minimum_ratio, As=flexure.As_min, b=section.bw, d=steel.d)
    sheet(f.balanced_ratio, As=flexure.As_b, b=section.b, d=steel.d)
    sheet.fold(mark)


def _with_other_eps_ty(sheet: Sheet, strength: Strength, Mu: float | None) -> str:
    """A sentence for the remedy, where the section would pass with the other εty that the code permits."""
    problem = strength.problem
    other = other_eps_ty(sheet, problem.materials)
    if not other:
        return ""
    again = moment_strength(sheet.scratch(), problem.section, problem.steel, replace(problem.materials, eps_ty=other))
    if is_ductile(sheet, again) and abs(Mu or 0) <= again.phi_Mn * (1 + ALLOWANCE):
        return f" With eps_ty = {other}, which the code also permits, it passes."
    return ""
