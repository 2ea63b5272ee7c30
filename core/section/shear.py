"""The shear strength of a section with given stirrups, or with none, and its checks."""

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, at_most
from rcbeam.core.engine.kinds import AREA_PER_LENGTH, FORCE
from rcbeam.core.formulas import shear as concrete_rules
from rcbeam.core.formulas import stirrups as f
from rcbeam.core.model import Stirrup, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section import stirrup_limits as limits
from rcbeam.core.section.concrete_shear import Web, concrete_shear, is_past_the_cap
from rcbeam.core.section.explaining import as_it_applies, conclude, shown_if, stands_alone, topic
from rcbeam.core.section.materials import usable_yield
from rcbeam.core.sheet import Sheet

SHARED_SHEAR = "The concrete and the stirrups share the shear: Vn = Vc + Vs, and the section needs φVn ≥ Vu."
ACROSS_A_CRACK = "A crack at 45° crosses d/s stirrups, and each of them yields."
_STIRRUPS = ("Stirrups", "Find how much web steel there is, and whether it reaches the code's minimum.")
_STRENGTH = ("Shear strength", "Find the shear that the section can carry.")
_DESIGN_STRENGTH = f.design_shear.named("phi_Vn", "Design shear strength", "strength")


@record
class ShearStrength:
    """A web's shear strength. Without stirrups, `Av_s` is zero and its minimum cannot be met."""

    phi: float
    Vc: float
    phi_Vc: float
    Vs: float
    Vs_max: float
    phi_Vn: float
    Av_s: float = 0.0
    Av_s_min: float = math.inf

    @property
    def has_min_stirrups(self) -> bool:
        return self.Av_s_min <= self.Av_s * (1 + ALLOWANCE)


class _WorkingStirrups(NamedTuple):
    """Stirrups as the formulas take them, and what they do for the concrete."""

    Av: float
    fyt: float
    s: float
    Av_s: float
    Av_s_min: float
    meets_minimum: bool
    lifts_cap: bool  # on √f'c


def phi_for_shear(sheet: Sheet) -> float:
    """φ for shear and torsion (Table 21.2.1)."""
    how = "For shear and torsion."
    return sheet.note("phi", "Strength reduction factor", sheet.edition.shear.phi, how, provision="phi_shear")


def stirrup_area(sheet: Sheet, stirrup: Stirrup) -> float:
    """Av, the area of all the legs (22.5.8.5)."""
    if not (stirrup.bar and stirrup.legs):
        return stirrup.Av
    rule = f.leg_area.named("Av", f"Area of the {stirrup.bar.name} legs")
    return sheet(rule, legs=stirrup.legs, Ab=stirrup.bar.area)


def stirrup_yield(sheet: Sheet, web: Web) -> float:
    """The stirrups' yield strength, as far as it may be counted (20.2.2.4)."""
    assert web.fyt is not None, "the tool must require fyt with stirrups"
    return usable_yield(sheet, web.fyt, cap=web.special.usable_fyt if web.special else None)


def shear_strength(
    sheet: Sheet, web: Web, stirrups: Stirrups | None, Vu: float | None, Mu: float | None
) -> ShearStrength:
    """φVn, as the sum of the concrete's and the stirrups' shares (22.5.1.1). Only the detailed Vc takes Vu and Mu."""
    working = _working(topic(sheet, *_STIRRUPS), web, stirrups) if stirrups else None
    sheet = topic(sheet, *_STRENGTH)
    sheet.say(SHARED_SHEAR)
    if working:
        Vc = concrete_shear(sheet, web, Vu, Mu, min_stirrups=working.meets_minimum, lift_cap=working.lifts_cap)
        Vs, Vs_max = _stirrups_share(sheet, web, working)
    else:
        Vc = concrete_shear(sheet, web, Vu, Mu, min_stirrups=False, lift_cap=False)
        Vs = sheet.note("Vs", "Strength of the stirrups", 0, "There are none.", FORCE)
        Vs_max = limits.most_for_stirrups(sheet.aside(), web)
    Vn = sheet(f.nominal_shear, Vc=Vc, Vs=Vs)
    phi = phi_for_shear(sheet)
    lacks_minimum = not (working and working.meets_minimum)  # and then the need for stirrups is judged by φVc
    phi_Vc = shown_if(sheet, lacks_minimum)(f.design_shear, phi=phi, V=Vc)
    phi_Vn = sheet(_DESIGN_STRENGTH, phi=phi, V=Vn)
    if working:
        return ShearStrength(phi, Vc, phi_Vc, Vs, Vs_max, phi_Vn, working.Av_s, working.Av_s_min)
    return ShearStrength(phi, Vc, phi_Vc, Vs, Vs_max, phi_Vn)


def _working(sheet: Sheet, web: Web, stirrups: Stirrups) -> _WorkingStirrups:
    rules = sheet.edition.shear
    fc, s = web.concrete.fc, stirrups.s
    Av = stirrup_area(sheet, stirrups.stirrup)
    fyt = stirrup_yield(sheet, web)
    Av_s = sheet.aside()(f.stirrup_density, Av=Av, s=s)
    Av_s_min = sheet(rules.min_stirrups, fc=fc, bw=web.section.bw, fyt=fyt)
    meets_minimum = sheet(f.has_minimum, Av=Av, s=s, Av_s_min=Av_s_min) or Av_s_min <= Av_s * (1 + ALLOWANCE)
    lifts_cap = meets_minimum
    if rules.stirrups_to_lift_cap and is_past_the_cap(sheet, fc):
        lifts_cap = Av_s >= as_it_applies(sheet, rules.stirrups_to_lift_cap, Av_s_min=Av_s_min, fc=fc)
    return _WorkingStirrups(Av, fyt, s, Av_s, Av_s_min, meets_minimum, lifts_cap)


def _stirrups_share(sheet: Sheet, web: Web, stirrups: _WorkingStirrups) -> tuple[float, float]:
    """Vs (22.5.8.5.3), and the most that the web allows (22.5.1.2), up to which it is counted."""
    Av, fyt, s, d = stirrups.Av, stirrups.fyt, stirrups.s, web.d
    Vs_max = limits.most_for_stirrups(sheet.aside(), web)
    sheet.say(ACROSS_A_CRACK)
    if sheet.evaluate(f.stirrup_strength, Av=Av, fyt=fyt, d=d, s=s) <= Vs_max:
        return sheet(f.stirrup_strength, Av=Av, fyt=fyt, d=d, s=s), Vs_max
    Vs = sheet(f.stirrup_strength.named("Vs_formula"), Av=Av, fyt=fyt, d=d, s=s)
    Vs_max = limits.most_for_stirrups(sheet, web)
    sheet.warn("Vs_capped", f"The stirrups count only up to Vs,max = {sheet.show(Vs_max, FORCE)}.")
    counted = concrete_rules.least_force.named("Vs", "Strength that may be counted", "Vs_max")
    return sheet(counted, V=[Vs, Vs_max]), Vs_max


def check_shear(
    sheet: Sheet,
    web: Web,
    stirrups: Stirrups | None,
    cover: float,
    Vu: float | None,
    Mu: float | None = None,
    id: CheckId = CheckId.STRENGTH,
) -> Checked[ShearStrength]:
    """The shear strength, with the checks of it (22.5), of minimum stirrups (9.6.3) and of their spacing (9.7.6.2).

    `Vu` and `Mu` are magnitudes. Without `Vu`, the stirrups must be fit to give their full strength.
    Stirrups that are too sparse to count do no harm where the web needs none.
    """
    if stirrups and Vu is not None and _is_better_without(sheet, web, stirrups, cover, Vu, Mu):
        sheet.assume("Stirrups too far apart to count are left out where the web needs none")
        sheet.say("The stirrups are too far apart to count, so the web is checked as if it had none.")
        stirrups = None
    return _check_shear(sheet, web, stirrups, cover, Vu, Mu, id)


def _is_better_without(sheet: Sheet, web: Web, stirrups: Stirrups, cover: float, Vu: float, Mu: float | None) -> bool:
    def passes(stirrups: Stirrups | None) -> bool:
        return _check_shear(sheet.scratch(), web, stirrups, cover, Vu, Mu, CheckId.SHEAR).ok

    return passes(None) and not passes(stirrups)


def _check_shear(
    sheet: Sheet, web: Web, stirrups: Stirrups | None, cover: float, Vu: float | None, Mu: float | None, id: CheckId
) -> Checked[ShearStrength]:
    strength = shear_strength(sheet, web, stirrups, Vu, Mu)
    checks: list[Check] = []
    Vs = strength.Vs
    if Vu is not None:
        Vs, checks = _check_strength(sheet, web, strength, Vu, id, has_stirrups=bool(stirrups))
    checks += _check_min_stirrups(sheet, web, stirrups, strength, Vu)
    if stirrups:
        checks += limits.check_spacing(topic(sheet, *limits.SPACING), web, stirrups, cover, Vs)
    return Checked(strength, checks)


def _check_strength(
    sheet: Sheet, web: Web, strength: ShearStrength, Vu: float, id: CheckId, *, has_stirrups: bool
) -> Checked[float]:
    """The shear left for the stirrups, with the checks of the strength and of the web's size (22.5.1)."""
    remedy = "Space the stirrups closer, or use larger ones." if has_stirrups else "Add stirrups."
    enough = Check(id, "Shear strength", Vu, strength.phi_Vn, FORCE, "strength", remedy)
    conclude(topic(sheet, *_STRENGTH), enough, f.is_strong_enough, phi_Vn=strength.phi_Vn, Vu=Vu)
    sheet.doubt_units("Vu", Vu, strength.phi_Vn, FORCE)

    sheet = topic(sheet, "Size of the web", "See that the web is large enough for the shear that its stirrups carry.")
    mark = sheet.mark()
    Vs = as_it_applies(sheet, f.required_stirrup_strength, Vu=Vu, phi=strength.phi, Vc=strength.Vc)
    Vs_max = limits.most_for_stirrups(sheet, web) if sheet.keeps_steps else strength.Vs_max
    web_size = limits.check_web_size(sheet, Vs, Vs_max)
    if Vs > Vs_max:
        enough = replace(enough, remedy="Enlarge the web: no stirrups can carry this shear.")
    elif not (has_stirrups and Vs):
        sheet.fold(mark, keeping=["Vs_required"] if has_stirrups else [])  # which their spacing depends on
    return Checked(Vs, [enough, web_size])


def _check_min_stirrups(
    sheet: Sheet, web: Web, stirrups: Stirrups | None, strength: ShearStrength, Vu: float | None
) -> list[Check]:
    if not strength.has_min_stirrups:
        sheet = topic(sheet, *limits.NEED)
        threshold = limits.unreinforced_limit(sheet, web, strength.phi, strength.phi_Vc)
        if Vu is not None and stands_alone(sheet):
            sheet(limits.NEEDS_STIRRUPS, V=Vu, limit=threshold)
        if Vu is not None and (Vu <= threshold or not stirrups):
            title = "Shear allowed without minimum stirrups"
            remedy = partial(_ask_for_minimum, sheet, threshold)
            return [at_most(CheckId.MIN_STIRRUPS, title, Vu, threshold, FORCE, "stirrups_needed", remedy)]
        if not stirrups:
            sheet.warn("min_stirrups", f"Above Vu = {sheet.show(threshold, FORCE)} the code requires stirrups.")
            return []
    assert stirrups
    needed, provided = strength.Av_s_min, strength.Av_s
    remedy = partial(limits.closer_than, sheet, stirrups.stirrup.Av / needed)
    return [Check(CheckId.MIN_STIRRUPS, "Minimum stirrups", needed, provided, AREA_PER_LENGTH, "Av_min", remedy)]


def _ask_for_minimum(sheet: Sheet, threshold: float) -> str:
    return f"Provide at least minimum stirrups, as the code does above Vu = {sheet.show(threshold, FORCE)}."
