"""Material properties, and the edition's limits on them."""

from rcbeam.core.checks import Check, CheckId, at_most, failures, worst
from rcbeam.core.editions.topic import EditionFormula
from rcbeam.core.engine.kinds import STRESS, BySystem, System
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import materials as f
from rcbeam.core.model import Concrete, Materials, YieldStrain
from rcbeam.core.sheet import Sheet

MIN_FC = BySystem(2500, 17)
NORMAL_WEIGHT = BySystem(150, 2400)
HEAVIEST_LIGHTWEIGHT = BySystem(135, 2160)  # by the definition of lightweight concrete (2.3)
USUAL_FY = BySystem(60_000, 420)
USUAL_ES = BySystem(29_000_000, 200_000)
_GRADE_60 = BySystem((59_900, 60_920), (413, 420))  # 60,000 psi and 420 MPa, in either system
_GRADE_80_UP_TO = BySystem(80_000, 552)
_ROUNDED_STRAIN = 0.02  # how far a number may be from fy/Es, as a share of it, and still mean that
_GREATEST_BETA1 = 0.85
_LEAST_BETA1 = 0.65
_LAMBDA = {"sand-lightweight": 0.85, "all-lightweight": 0.75}


def check_materials(sheet: Sheet, fc: float | None, fy: float | None = None) -> list[Check]:
    """The least f'c (19.2.1.1) and the greatest fy (20.2.2.4): those that fail, or else the nearer its limit."""
    checks = []
    if fc is not None:
        fc_min = sheet.pick(MIN_FC)
        least = Check(
            CheckId.MATERIALS, "Least concrete strength", fc_min, fc, STRESS, "min_fc",
            lambda: f"Use concrete of at least {sheet.show(fc_min, STRESS)}.",
        )  # fmt: skip
        checks.append(least)
    if fy is not None:
        fy_max = sheet.pick(sheet.edition.materials.fy_max)
        greatest = at_most(
            CheckId.MATERIALS, "Greatest steel strength", fy, fy_max, STRESS, "max_fy",
            lambda: f"Design with fy of at most {sheet.show(fy_max, STRESS)}.",
        )  # fmt: skip
        checks.append(greatest)
    return failures(*checks) or [worst(checks)]


def is_grade_60(fy: float, system: System) -> bool:
    """Whether fy is that of Grade 60 (420), in either system's figure."""
    low, high = _GRADE_60.of(system)
    return low <= fy <= high


def grade_of(fy: float, system: System) -> int:
    """The steel's grade: 60, 80 or 100. One in between counts as the next one up."""
    if fy <= _GRADE_60.of(system)[1]:
        return 60
    return 80 if fy <= _GRADE_80_UP_TO.of(system) else 100


def beta1_of(sheet: Sheet, fc: float) -> float:
    """β1, the depth of the stress block over that of the neutral axis (Table 22.2.2.4.3)."""
    rules = sheet.edition.materials
    title = f.falling_beta1.title
    falls_from = literal(sheet.pick(rules.beta1_falls_from))
    if sheet(f.beta1_is_greatest, fc=fc, limit=falls_from):
        return sheet.so().note("beta1", title, _GREATEST_BETA1, "The block's depth is β1 times c.", provision="beta1")
    least_from = literal(sheet.pick(rules.beta1_least_from))
    if not sheet.evaluate(f.beta1_is_least, fc=fc, limit=least_from):
        return sheet.so()(f.falling_beta1, fc=fc, limit=falls_from)
    sheet.fold(sheet.mark() - 1)
    sheet(f.beta1_is_least, fc=fc, limit=least_from)
    return sheet.so().note("beta1", title, _LEAST_BETA1, "The code lets it fall no further.", provision="beta1")


def permitted_yield_strain(eps_ty: float, fy: float, Es: float, system: System) -> YieldStrain | None:
    """Which of the code's two values of εty a number is (21.2.2.1); None if neither."""
    if eps_ty == 0.002 and is_grade_60(fy, system):
        return "0.002"
    return "fy/Es" if abs(eps_ty * Es / fy - 1) < _ROUNDED_STRAIN else None


def _takes_0_002(sheet: Sheet, materials: Materials) -> bool:
    """Whether εty is taken as 0.002, and not as fy/Es (21.2.2.1)."""
    if materials.eps_ty:
        return materials.eps_ty == "0.002"
    return sheet.edition.materials.grade_60_yields_at_0_002 and is_grade_60(materials.fy, sheet.system)


def other_eps_ty(sheet: Sheet, materials: Materials) -> YieldStrain | None:
    """The other εty that the code permits, where it gives a choice (21.2.2.1)."""
    if sheet.edition.flexure.phi_follows_strain and is_grade_60(materials.fy, sheet.system):
        return "fy/Es" if _takes_0_002(sheet, materials) else "0.002"
    return None


def eps_ty_of(sheet: Sheet, materials: Materials, eps_y: float) -> float:
    """εty, the yield strain by which a section is classified (21.2.2.1)."""
    rounded = _takes_0_002(sheet, materials)
    if not materials.eps_ty and (other := other_eps_ty(sheet, materials)):
        taken = "0.002" if rounded else "fy/Es"
        sheet.assume(f"εty = {taken}; the code also allows {other} for this grade (eps_ty)")
    if rounded:
        how = "The code allows it for Grade 60 (420)."
        return sheet.note("eps_ty", "Yield strain to classify by", 0.002, how, provision="eps_ty")
    return eps_y


def lambda_of(sheet: Sheet, concrete: Concrete) -> float:
    """λ, the factor for lightweight concrete (19.2.4)."""
    if concrete.type == "normalweight":
        sheet.say("For normalweight concrete, the lightweight factor λ is 1.")
        return named("lam", 1.0)
    how = f"For {concrete.type} concrete."
    return sheet.note("lam", "Lightweight factor", _LAMBDA[concrete.type], how, provision="lambda")


def modulus_of(sheet: Sheet, concrete: Concrete) -> float:
    """Ec: as given, or from the unit weight, or that of normalweight concrete (19.2.2.1)."""
    if concrete.Ec is not None:
        return concrete.Ec
    if concrete.wc is not None:
        return sheet(f.concrete_modulus_by_weight, wc=concrete.wc, fc=concrete.fc)
    return sheet(f.concrete_modulus, fc=concrete.fc)


def usable_yield(sheet: Sheet, fy: float, symbol: str = "fyt", cap: EditionFormula | None = None) -> float:
    """The yield strength that shear and torsion may count: Grade 60's at most, without another `cap` (20.2.2.4)."""
    cap = cap or f.capped_yield
    if sheet.evaluate(cap, fyt=fy) == fy:
        return fy
    used = sheet(cap.named(f"{symbol}_used"), fyt=fy)
    sheet.warn(f"{symbol}_capped", f"Shear and torsion may count only {sheet.show(used, STRESS)} of {symbol}.")
    return used
