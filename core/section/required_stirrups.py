"""The spacing that a shear needs."""

from collections.abc import Sequence
from typing import Literal

from rcbeam.core.checks import Check, Checked, CheckId
from rcbeam.core.engine.kinds import FORCE, LENGTH, BySystem
from rcbeam.core.formulas import geometry
from rcbeam.core.formulas import stirrups as f
from rcbeam.core.model import Stirrup
from rcbeam.core.records import record
from rcbeam.core.section import shear
from rcbeam.core.section import stirrup_limits as limits
from rcbeam.core.section.concrete_shear import Web, concrete_shear
from rcbeam.core.section.explaining import as_it_applies, shown_if, topic
from rcbeam.core.sheet import Sheet

Regime = Literal["none", "minimum", "strength", "section_too_small"]
TIGHT_SPACING = BySystem(3, 75)  # closer than this, concrete is hard to place
_TO_BUILD = ("Spacing to provide", "Round the spacing that is needed down to one that is easy to set out.")
_FOR_STRENGTH = ("Spacing for strength", "Find how close the stirrups must stand to carry their share.")
_GREATEST_SPACING = geometry.shortest.named("s_max", "Greatest spacing")
_NEEDS_VS = f.exceeds.named("needs_Vs", "Must stirrups carry shear?")
_BY_STRENGTH = geometry.shortest.named("s_required", "Spacing needed, governed by strength")
_BY_A_LIMIT = geometry.shortest.named("s_required", "Spacing needed, governed by a limit")


@record
class StirrupNeed:
    """What a shear asks of the stirrups. There is no spacing where none are needed, or none would do."""

    regime: Regime
    Vc: float
    web_size: Check
    Vs_required: float
    Vs_max: float
    s_max: float | None = None
    s_required: float | None = None
    legs: Sequence[Check] = ()

    @property
    def checks(self) -> list[Check]:
        return [self.web_size, *self.legs]


def stirrup_need(
    sheet: Sheet,
    web: Web,
    stirrup: Stirrup,
    cover: float,
    Vu: float,
    Mu: float | None = None,
    *,
    at_least_minimum: bool = False,
) -> StirrupNeed:
    """The greatest spacing of this stirrup, by strength (22.5.8.5.3), minimum area (9.6.3) and depth (9.7.6.2.2).

    `Vu` and `Mu` are magnitudes. `at_least_minimum` is for a web that has stirrups whatever its shear.
    """
    of_need = topic(sheet, *limits.NEED)
    phi = shear.phi_for_shear(of_need)
    Vc = None if at_least_minimum else _concrete_alone(of_need, web, phi, Vu, Mu)
    if Vc is not None:
        aside = of_need.aside()
        Vs = aside(f.required_stirrup_strength, Vu=Vu, phi=phi, Vc=Vc)
        Vs_max = limits.most_for_stirrups(aside, web)
        return StirrupNeed("none", Vc, limits.check_web_size(aside, Vs, Vs_max), Vs, Vs_max)

    sheet = topic(sheet, "Shear for the stirrups", "Find the share of Vu that the stirrups must carry.")
    Vc = _Vc_with_stirrups(sheet, web, Vu, Mu)
    phi_Vc = sheet(f.design_shear, phi=phi, V=Vc)
    sheet.say(shear.SHARED_SHEAR)
    by_strength = sheet(_NEEDS_VS, V=Vu, limit=phi_Vc)
    Vs = as_it_applies(sheet.so(), f.required_stirrup_strength, Vu=Vu, phi=phi, Vc=Vc)
    of_web = shown_if(sheet, by_strength)
    Vs_max = limits.most_for_stirrups(of_web, web)
    web_size = limits.check_web_size(of_web, Vs, Vs_max)
    if not web_size.ok:
        sheet.doubt_units("Vu", Vu, phi * (Vc + Vs_max), FORCE)
        return StirrupNeed("section_too_small", Vc, web_size, Vs, Vs_max)

    sheet = topic(sheet, *(_FOR_STRENGTH if by_strength else limits.SPACING))
    if not (by_strength or at_least_minimum):
        sheet.say("Strength asks nothing of the stirrups, so the code's minimum will do.")
    Av = shear.stirrup_area(sheet, stirrup)
    fyt = shear.stirrup_yield(sheet, web)
    for_strength = []
    if by_strength:
        sheet.say(shear.ACROSS_A_CRACK)
        for_strength.append(sheet(f.spacing_for_strength, Av=Av, fyt=fyt, d=web.d, Vs=Vs))
    s_max, legs = _greatest_spacing(topic(sheet, *limits.SPACING), web, stirrup, cover, Av, fyt, Vs)
    s_required = least_spacing(topic(sheet, *_TO_BUILD), for_strength, s_max)
    return StirrupNeed("strength" if by_strength else "minimum", Vc, web_size, Vs, Vs_max, s_max, s_required, legs)


def _greatest_spacing(
    sheet: Sheet, web: Web, stirrup: Stirrup, cover: float, Av: float, fyt: float, Vs: float
) -> Checked[float]:
    """The spacing that the minimum area (9.6.3) and the depth (9.7.6.2.2) allow, with the check of the legs."""
    Av_s_min = sheet(sheet.edition.shear.min_stirrups, fc=web.concrete.fc, bw=web.section.bw, fyt=fyt)
    by_area = sheet(f.spacing_for_density, Av=Av, Av_s=Av_s_min)
    by_depth, close = limits.spacing_by_depth(sheet, web, Vs)
    s_max = sheet(_GREATEST_SPACING, lengths=[by_area, by_depth])
    return Checked(s_max, limits.check_legs(sheet, web, stirrup, cover, close))


def least_spacing(sheet: Sheet, for_strength: list[float], s_max: float) -> float:
    """The spacing needed: the lesser of that for strength, if there is one, and the greatest allowed."""
    strength_governs = for_strength and for_strength[0] < s_max
    return sheet(_BY_STRENGTH if strength_governs else _BY_A_LIMIT, lengths=[*for_strength, s_max])


def shear_without_stirrups(sheet: Sheet, web: Web, Vu: float, Mu: float | None) -> float:
    """The greatest shear at which the web may go without stirrups (9.6.3.1). Only the detailed Vc takes Vu and Mu."""
    phi = shear.phi_for_shear(sheet)
    phi_Vc = sheet(f.design_shear, phi=phi, V=concrete_shear(sheet, web, Vu, Mu, min_stirrups=False, lift_cap=False))
    return sheet(limits.ALLOWED_WITHOUT, V=[phi_Vc, limits.unreinforced_limit(sheet, web, phi, phi_Vc)])


def _Vc_with_stirrups(sheet: Sheet, web: Web, Vu: float, Mu: float | None) -> float:
    # 318-99 lifts the cap on √f'c only with more than minimum stirrups, which a design does not count on.
    lift_cap = sheet.edition.shear.stirrups_to_lift_cap is None
    return concrete_shear(sheet, web, Vu, Mu, min_stirrups=True, lift_cap=lift_cap)


def _concrete_alone(sheet: Sheet, web: Web, phi: float, Vu: float, Mu: float | None) -> float | None:
    """Vc, where the web may go without stirrups; otherwise None."""
    quiet = sheet.scratch()
    needs_no_Vc = sheet.edition.shear.stirrup_threshold and not (web.joist or limits.is_shallow(sheet, web))
    if needs_no_Vc and Vu > limits.threshold_without_Vc(quiet, web, phi):
        sheet(limits.NEEDS_STIRRUPS, V=Vu, limit=limits.threshold_without_Vc(sheet, web, phi))
        return None

    mark = sheet.mark()
    Vc = concrete_shear(sheet, web, Vu, Mu, min_stirrups=False, lift_cap=False)
    phi_Vc = sheet(f.design_shear, phi=phi, V=Vc)
    until = sheet.mark()
    threshold = limits.unreinforced_limit(sheet, web, phi, phi_Vc)
    if phi_Vc < threshold:
        sheet.say("Even below that, the concrete must carry the whole shear by itself.")
    if not sheet(limits.NEEDS_STIRRUPS, V=Vu, limit=min(threshold, phi_Vc)):
        sheet.doubt_units("Vu", Vu, phi_Vc, FORCE)
        return Vc
    if sheet.keeps_steps and _stirrups_change_Vc(quiet, web, Vu, Mu):
        sheet.discard(mark, until, keeping=("lambda_s", "As_min", "rho_w", "Vc", "phi_Vc"))
    return None


def _stirrups_change_Vc(sheet: Sheet, web: Web, Vu: float, Mu: float | None) -> bool:
    bare = concrete_shear(sheet, web, Vu, Mu, min_stirrups=False, lift_cap=False)
    return bare != _Vc_with_stirrups(sheet, web, Vu, Mu)


def practical_spacing(sheet: Sheet, s_required: float, increment: float, stirrup: Stirrup) -> Checked[float | None]:
    """The spacing rounded down to the increment; or None, with a failed check, where the stirrups would touch."""
    s = topic(sheet, *_TO_BUILD)(f.practical_spacing, s=s_required, increment=increment)
    remedy = "Use a larger stirrup or more legs."
    touching = stirrup.bar.db if stirrup.bar else 0.0
    if s <= touching:
        needed = max(increment, 2 * touching)
        title = "A spacing that can be built"
        return Checked(None, [Check(CheckId.MAX_SPACING, title, needed, s, LENGTH, "stirrup_spacing", remedy)])
    if s < sheet.pick(TIGHT_SPACING):
        sheet.warn("tight_spacing", f"Stirrups at {sheet.show(s, LENGTH)} leave little room for concrete. {remedy}")
    return Checked(s, [])
