"""The code's limits on stirrups: when a web needs them, the most that they may carry, and their spacing."""

import math
from functools import partial

from rcbeam.core.checks import ALLOWANCE, Check, CheckId, at_most
from rcbeam.core.engine.kinds import FORCE, LENGTH
from rcbeam.core.engine.limits import without_limits
from rcbeam.core.formulas import shear as concrete_rules
from rcbeam.core.formulas import stirrups as f
from rcbeam.core.model import USUAL_LEGS, Stirrup, Stirrups
from rcbeam.core.section.concrete_shear import Web, is_past_the_cap
from rcbeam.core.section.explaining import as_it_applies, conclude
from rcbeam.core.section.materials import lambda_of
from rcbeam.core.sheet import Sheet

NEED = ("Need for stirrups", "Find the shear that the web may carry without minimum stirrups.")
SPACING = ("Limits on spacing", "Keep the stirrups close enough to catch every inclined crack.")
NEEDS_STIRRUPS = f.exceeds.named("needs_stirrups", "Are stirrups required?", "stirrups_needed")
ALLOWED_WITHOUT = concrete_rules.least_force.named("V_allowed", "Shear allowed without stirrups", "stirrups_needed")
_LEGS_CLOSE_ENOUGH = f.is_close_enough.named("legs_close_enough", "Are the legs close enough?")


def unreinforced_limit(sheet: Sheet, web: Web, phi: float, phi_Vc: float) -> float:
    """The shear above which the code asks for minimum stirrups (9.6.3.1). `phi_Vc` is that of a web without them."""
    if web.joist or is_shallow(sheet, web):
        title = f"Shear above which a {'joist' if web.joist else 'shallow beam'} needs stirrups"
        return sheet(concrete_rules.least_force.named("V_threshold", title, "stirrups_needed"), V=[phi_Vc])
    if sheet.edition.shear.stirrup_threshold:
        return threshold_without_Vc(sheet, web, phi)
    return sheet(f.half_concrete, phi_Vc=phi_Vc)


def threshold_without_Vc(sheet: Sheet, web: Web, phi: float) -> float:
    """That shear, in an edition that gives it by a formula of its own, for a beam that has no exemption (9.6.3.1)."""
    rule = sheet.edition.shear.stirrup_threshold
    assert rule
    lam = lambda_of(sheet, web.concrete)
    return sheet(rule, phi=phi, lam=lam, fc=web.concrete.fc, bw=web.section.bw, d=web.d)


def is_shallow(sheet: Sheet, web: Web) -> bool:
    """Whether the beam is shallow enough to need no minimum stirrups below φVc (9.6.3.1)."""
    bw, h, flange = web.section.bw, web.section.h, web.section.flange
    if h is None:
        return False

    def ask(sheet: Sheet) -> bool:
        if not sheet.edition.shear.shallow_needs_slab:
            return sheet(f.shallow_1999, h=h, hf=[flange.hf] if flange else [], bw=bw)
        if flange and flange.is_slab:
            return sheet(f.shallow_with_slab, h=h, hf=flange.hf, bw=bw)
        return sheet(f.shallow, h=h)

    quiet = sheet.scratch()
    if ask(quiet):
        return ask(sheet)  # the question is shown only where it matters
    if flange and flange.position is None and quiet(f.shallow_with_slab, h=h, hf=flange.hf, bw=bw):
        sheet.assume("The flange is not known to be a slab, so it earns no exemption from minimum stirrups (position)")
    return False


def most_for_stirrups(sheet: Sheet, web: Web) -> float:
    """Vs,max, beyond which the web would crush (22.5.1.2)."""
    rule = sheet.edition.shear.max_stirrup_strength
    return as_it_applies(sheet, rule, fc=web.concrete.fc, bw=web.section.bw, d=web.d)


def check_web_size(sheet: Sheet, Vs_required: float, Vs_max: float) -> Check:
    """The shear left to the stirrups against the most that the web may have (22.5.1.2)."""
    remedy = "Widen or deepen the web, or use stronger concrete: more stirrups will not help."
    check = Check(CheckId.SECTION_SIZE, "Size of the web, as the most Vs", Vs_required, Vs_max, FORCE, "Vs_max", remedy)
    conclude(sheet, check, f.web_is_large_enough, Vs=Vs_required, Vs_max=Vs_max)
    return check


def check_spacing(sheet: Sheet, web: Web, stirrups: Stirrups, cover: float, Vs: float) -> list[Check]:
    """The spacing of stirrups that carry `Vs`, along the beam and across its web (Table 9.7.6.2.2)."""
    s_max, close = spacing_by_depth(sheet, web, Vs)
    remedy = partial(closer_than, sheet, s_max)
    along = at_most(CheckId.MAX_SPACING, "Stirrup spacing", stirrups.s, s_max, LENGTH, "stirrup_spacing", remedy)
    conclude(sheet, along, f.is_close_enough, s=stirrups.s, s_max=s_max)
    return [along, *check_legs(sheet, web, stirrups.stirrup, cover, close)]


def closer_than(sheet: Sheet, s_max: float) -> str:
    """The remedy for stirrups that stand too far apart."""
    return f"Space the stirrups at {sheet.show_limit(s_max, LENGTH)} or less."


def spacing_by_depth(sheet: Sheet, web: Web, Vs: float) -> tuple[float, bool]:
    """The greatest spacing along the beam, and whether a high Vs has halved it (Table 9.7.6.2.2)."""
    test = sheet.edition.shear.halves_spacing
    if sheet.keeps_steps and not is_past_the_cap(sheet, web.concrete.fc):
        test = without_limits(test)
    close = sheet(test, Vs=Vs, fc=web.concrete.fc, bw=web.section.bw, d=web.d)
    return as_it_applies(sheet.so(), f.close_spacing if close else f.spacing_along, d=web.d), close


def check_legs(sheet: Sheet, web: Web, stirrup: Stirrup, cover: float, close: bool) -> list[Check]:
    """The spacing of the legs across the web, in the editions that limit it (Table 9.7.6.2.2).

    Its steps are folded in a web that is itself narrower than the limit.
    """
    if not sheet.edition.shear.limits_leg_spacing:
        return []
    mark = sheet.mark()
    limit = as_it_applies(sheet, f.close_spacing_across if close else f.spacing_across, d=web.d)
    gaps = max((stirrup.legs or USUAL_LEGS) - 1, 1)
    ds = stirrup.bar.db if stirrup.bar else 0.0
    across = sheet(f.leg_spacing, bw=web.section.bw, cover=cover, ds=ds, legs=gaps + 1)
    is_narrow = web.section.bw <= limit
    if is_narrow:
        sheet.fold(mark)

    legs = math.ceil(across * gaps / limit - ALLOWANCE) + 1
    remedy = f"Use at least {legs} legs, evenly spaced."
    if stirrup.legs is None and across > limit:
        sheet.warn("leg_spacing", f"Av does not say how many legs there are, and two would be too far apart. {remedy}")
        sheet.pass_only_if(f"the stirrups have at least {legs} legs")
        return []
    title = "Spacing of legs across the web"
    check = at_most(CheckId.LEG_SPACING, title, across, limit, LENGTH, "stirrup_spacing", remedy)
    if not is_narrow:
        conclude(sheet, check, _LEGS_CLOSE_ENOUGH, s=across, s_max=limit)
    return [check]
