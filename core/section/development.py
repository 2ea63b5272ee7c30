"""The lengths that a bar needs to develop its yield strength."""

import math
from typing import NamedTuple

from rcbeam.core.bars import UP_TO_NO_6, UP_TO_NO_9, UP_TO_NO_11, UP_TO_NO_14, Bar
from rcbeam.core.checks import ALLOWANCE
from rcbeam.core.engine.kinds import BySystem
from rcbeam.core.formulas import development as f
from rcbeam.core.model import Concrete
from rcbeam.core.records import record
from rcbeam.core.section.concrete_shear import capped_root_of
from rcbeam.core.section.explaining import as_it_applies, skip_idle_limit
from rcbeam.core.section.materials import USUAL_FY, grade_of, lambda_of
from rcbeam.core.sheet import Sheet

_TOP_BAR_DEPTH = BySystem(12, 300)  # of fresh concrete below the bar
_GRADE_80 = BySystem(79_770, 550)  # from 550 MPa, in either system
_GRADE_FACTORS = {60: 1.0, 80: 1.15, 100: 1.3}
_HOOK_SIZE_FACTORS = ((UP_TO_NO_9, 1.0), (UP_TO_NO_11, 1.15), (UP_TO_NO_14, 1.3), (BySystem(math.inf, math.inf), 1.5))
TABLE_CONFINEMENT = 1.5  # the (cb + Ktr)/db on which the simplified lengths of Table 25.4.2.3 rest
LARGEST_LAPPED = UP_TO_NO_11
WEAK_CONCRETE = BySystem(3000, 21)  # under this f'c a compression lap is lengthened (25.5.5)
HOOK_COVER = BySystem(2.5, 65)  # at the side, from which a hook earns credit
_TAIL_COVER = BySystem(2, 50)  # which a 90° hook needs as well, for the cover factor


@record
class Embedment:
    """A bar in its concrete: all that its development length depends on. `spacing` is centre to centre."""

    bar: Bar
    concrete: Concrete
    fy: float
    bar_cover: float
    spacing: float
    top_bar: bool = False
    epoxy: bool = False
    Ktr: float = 0.0


@record
class Hook:
    """The credits that a hook may claim."""

    side_cover: float | None = None
    confined: bool = False
    in_column: bool = False
    tail_cover: float | None = None


class StraightLength(NamedTuple):
    """ℓd, and the same before its floor of 12 in, from which laps are taken."""

    ld: float
    by_formula: float


@record
class _Credit:
    """A factor on a hook's length, which is lower where a condition is met."""

    name: str
    title: str
    if_met: float
    otherwise: float
    condition: str

    def factor(self, sheet: Sheet, *, earned: bool) -> float:
        if earned:
            return sheet.note(self.name, self.title, self.if_met, f"With {self.condition}.", provision="ldh")
        return sheet.note(self.name, self.title, self.otherwise, f"Without {self.condition}.", provision="ldh")


_CONFINEMENT = _Credit("psi_r", "Confinement factor", 1.0, 1.6, "confining ties or a spacing of 6db")
_LOCATION = _Credit("psi_o", "Location factor", 1.0, 1.25, "a side cover of 6db, or 2.5 in (65 mm) in a column core")
_COVER = _Credit("psi_cc", "Cover factor", 0.7, 1.0, "a side cover of 2.5 in (65 mm)")
_COVER_AND_TAIL = _Credit("psi_cc", "Cover factor", 0.7, 1.0, "2.5 in (65 mm) at the side and 2 in (50 mm) behind")
_TIES = _Credit("psi_r", "Confinement factor", 0.8, 1.0, "ties at 3db along the hook")


def _bond(sheet: Sheet, concrete: Concrete) -> dict[str, float]:
    """λ and √f'c, as every development length takes them (25.4.1.4)."""
    if concrete.type == "normalweight":
        lam = lambda_of(sheet, concrete)
    else:
        value = sheet.edition.development.lightweight_bond
        lam = sheet.note("lam", "Lightweight factor", value, "For any lightweight concrete.", provision="ld_factors")
    return {"lam": lam, "root_fc": capped_root_of(sheet, concrete.fc, "ld_root_fc")}


def is_top_bar(sheet: Sheet, concrete_below: float) -> bool:
    """Whether so much fresh concrete below a bar weakens its bond (Table 25.4.2.5)."""
    return concrete_below > sheet.pick(_TOP_BAR_DEPTH)


def straight_length(sheet: Sheet, bar: Embedment) -> StraightLength:
    """The development length of a straight bar in tension, by the general equation (25.4.2.4)."""
    db = bar.bar.db
    psi = _straight_factors(sheet, bar)
    sheet.say("Bond fails when the concrete splits. Cover and spacing (cb) resist that, as do stirrups (Ktr).")
    cb = sheet(f.splitting_distance, bar_cover=bar.bar_cover, db=db, s=bar.spacing)
    confinement = as_it_applies(sheet, f.confinement, cb=cb, Ktr=bar.Ktr, db=db)
    bond = _bond(sheet, bar.concrete)
    rule = sheet.edition.development.straight_length
    by_formula = sheet(rule, fy=bar.fy, psi=psi, db=db, confinement=confinement, **bond)
    ld = sheet(f.at_least_a_foot, ld=by_formula)
    return StraightLength(ld, ld if skip_idle_limit(sheet) else by_formula)


def _straight_factors(sheet: Sheet, bar: Embedment) -> list[float]:
    """ψt with ψe, ψs and ψg (Table 25.4.2.5)."""

    def factor(name: str, title: str, value: float, why: str) -> float:
        return sheet.note(name, title, value, why, provision="ld_factors")

    db = bar.bar.db
    if bar.top_bar:
        psi_t = factor("psi_t", "Casting position factor", 1.3, "More than 12 in (300 mm) of concrete is cast below.")
    else:
        psi_t = factor("psi_t", "Casting position factor", 1.0, "At most 12 in (300 mm) of concrete is cast below.")
    psi = [psi_t]

    if bar.epoxy:
        if bar.bar_cover < 3 * db or bar.spacing - db < 6 * db:
            psi_e = factor("psi_e", "Coating factor", 1.5, "Epoxy, with cover under 3db or clear spacing under 6db.")
        else:
            psi_e = factor("psi_e", "Coating factor", 1.2, "Epoxy.")
        psi = [as_it_applies(sheet, f.casting_and_coating, psi_t=psi_t, psi_e=psi_e)]

    if db <= sheet.pick(UP_TO_NO_6):
        psi.append(factor("psi_s", "Size factor", 0.8, "No. 6 (19) or smaller."))
    else:
        psi.append(factor("psi_s", "Size factor", 1.0, "Larger than No. 6 (19)."))

    if sheet.edition.development.grade_factor:
        grade = grade_of(bar.fy, sheet.system)
        psi.append(factor("psi_g", "Grade factor", _GRADE_FACTORS[grade], f"Up to Grade {grade}."))
    return psi


def is_high_grade(sheet: Sheet, fy: float) -> bool:
    """Whether the bars are strong enough to need confining where they are developed (9.7.1.4)."""
    return sheet.edition.development.grade_factor and fy >= sheet.pick(_GRADE_80)


def lacks_confinement(sheet: Sheet, bar: Embedment) -> bool:
    """Whether high-strength bars have less Ktr than they need (9.7.1.4)."""
    least = sheet.evaluate(f.least_transverse_index, db=bar.bar.db)
    return is_high_grade(sheet, bar.fy) and bar.Ktr * (1 + ALLOWANCE) < least


def warn_of_confinement(sheet: Sheet) -> None:
    """Warn of the stirrups that high-strength bars need (9.7.1.4)."""
    sheet.warn("Ktr", "From Grade 80 (550) the code asks for stirrups that give Ktr ≥ 0.5db along ld and laps.")


def may_be_lapped(sheet: Sheet, bar: Bar) -> bool:
    """Whether the bar is small enough to be lapped in tension (25.5.1.1)."""
    return bar.db <= sheet.pick(LARGEST_LAPPED)


def lap_lengths(sheet: Sheet, bar: Bar, ld_formula: float) -> float | None:
    """The class B tension lap, with class A recorded beside it (Table 25.5.2.1). None for bars too large to lap."""
    if not may_be_lapped(sheet, bar):
        sheet.warn("no_laps", "Bars larger than No. 11 (36) may not be lapped in tension: use mechanical splices.")
        return None
    title = "Class A lap, where there is twice the steel needed and at most half is spliced"
    as_it_applies(sheet, f.at_least_a_foot.named("lap_A", title, "lap"), ld=ld_formula)
    return as_it_applies(sheet, f.class_b_lap, ld=ld_formula)


def hooked_length(sheet: Sheet, bar: Embedment, hook: Hook) -> float:
    """ℓdh, the development length of a bar with a standard hook (25.4.3)."""
    rules = sheet.edition.development
    psi = []
    if bar.epoxy:
        psi.append(sheet.note("psi_e_hook", "Coating factor", 1.2, "Epoxy.", provision="ldh"))
    if rules.hook_factors == "size, cover and ties":
        size = next(value for largest, value in _HOOK_SIZE_FACTORS if bar.bar.db <= sheet.pick(largest))
        psi.append(sheet.note("psi_s_hook", "Size factor", size, f"For {bar.bar.name}.", provision="ldh"))
    if rules.hook_factors == "confinement and location":
        psi += _confinement_and_location(sheet, bar, hook)
    else:
        psi += _cover_and_ties(sheet, bar, hook)
    by_formula = sheet(rules.hook_length, fy=bar.fy, psi=psi, db=bar.bar.db, **_bond(sheet, bar.concrete))
    ldh = sheet(f.hook_minimum, ldh=by_formula, db=bar.bar.db)
    skip_idle_limit(sheet)
    return ldh


def _confinement_and_location(sheet: Sheet, bar: Embedment, hook: Hook) -> list[float]:
    """ψr, ψo and ψc (Table 25.4.3.2)."""
    db = bar.bar.db
    side_cover = hook.side_cover or 0.0
    in_core = hook.in_column and side_cover >= sheet.pick(HOOK_COVER)
    small = db <= sheet.pick(UP_TO_NO_11)  # larger bars earn no credit
    return [
        _CONFINEMENT.factor(sheet, earned=small and (hook.confined or bar.spacing >= 6 * db)),
        _LOCATION.factor(sheet, earned=small and (in_core or side_cover >= 6 * db)),
        as_it_applies(sheet, f.hook_concrete_factor, fc=bar.concrete.fc),
    ]


def _cover_and_ties(sheet: Sheet, bar: Embedment, hook: Hook) -> list[float]:
    small = bar.bar.db <= sheet.pick(UP_TO_NO_11)
    covered = small and (hook.side_cover or 0.0) >= sheet.pick(HOOK_COVER)
    credit = _COVER
    if covered and hook.tail_cover:
        covered = hook.tail_cover >= sheet.pick(_TAIL_COVER)
        credit = _COVER_AND_TAIL
        if not covered:
            sheet.assume("The hook is of 90°, so with under 2 in (50 mm) beyond its tail it earns no credit for cover")
    elif covered:
        sheet.assume("A 90° hook has at least 2 in (50 mm) of cover beyond its tail")
    return [credit.factor(sheet, earned=covered), _TIES.factor(sheet, earned=small and hook.confined)]


def state_hook_claims(sheet: Sheet, hook: Hook) -> None:
    """Record what must be true on site for the credits that were claimed (Table 25.4.3.2)."""
    by_location = sheet.edition.development.hook_factors == "confinement and location"
    if hook.confined and by_location:
        sheet.assume("Ties of at least 0.4 of the hooked bars' area enclose the hooks, within 15db (hook_confined)")
    elif hook.confined:
        sheet.assume("Ties at no more than 3db enclose the hooks, all along ℓdh (hook_confined)")
    if hook.in_column:
        sheet.assume("The hooks end inside a column's core, with 2.5 in (65 mm) of side cover (hook_in_column)")


def compression_length(sheet: Sheet, bar: Embedment) -> float:
    """ℓdc, the development length of a bar in compression (25.4.9)."""
    return as_it_applies(sheet, f.compression_length, fy=bar.fy, db=bar.bar.db, **_bond(sheet, bar.concrete))


def compression_lap(sheet: Sheet, bar: Embedment, lap_B: float) -> float:
    """ℓsc, the lap of two such bars in compression (25.5.5). Only the last of its steps is `lap_comp`."""
    is_weak = bar.concrete.fc < sheet.pick(WEAK_CONCRETE)
    is_above_grade_80 = grade_of(bar.fy, sheet.system) == max(_GRADE_FACTORS)
    rule = f.compression_lap_to_grade_60 if bar.fy <= sheet.pick(USUAL_FY) else f.compression_lap
    lap = sheet(rule.named("lap_comp_basic") if is_weak or is_above_grade_80 else rule, fy=bar.fy, db=bar.bar.db)
    if is_above_grade_80:
        longer = f.compression_lap_above_grade_80
        lap = sheet(longer.named("lap_comp_grade") if is_weak else longer, lap=lap, lap_B=lap_B)
    return sheet(f.compression_lap_in_weak_concrete, lap=lap) if is_weak else lap
