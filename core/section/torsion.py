"""Torsion with shear: the threshold, the size of the section, and the steel."""

from dataclasses import replace

from rcbeam.core.checks import Check, Checked, CheckId, failures
from rcbeam.core.engine.kinds import MOMENT, STRESS
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import flexure, geometry
from rcbeam.core.formulas import torsion as f
from rcbeam.core.model import Position, Section, Stirrup
from rcbeam.core.records import record
from rcbeam.core.section import shear
from rcbeam.core.section.concrete_shear import Web, capped_root_of
from rcbeam.core.section.explaining import as_it_applies, conclude, fold_only, shown_if
from rcbeam.core.section.flange import gross_area
from rcbeam.core.section.materials import lambda_of, usable_yield
from rcbeam.core.section.required_stirrups import StirrupNeed, least_spacing, stirrup_need
from rcbeam.core.section.stirrup_limits import most_for_stirrups
from rcbeam.core.sheet import Sheet


@record
class Twist:
    """A factored torque. `compatibility` says that other members can take it over once this one cracks."""

    Tu: float
    compatibility: bool = False
    position: Position | None = None  # of the beam in its slab

    @property
    def overhangs(self) -> int:
        """How many sides of the web have a flange (9.2.4.4)."""
        return 1 if self.position == "edge" else 2


@record
class Threshold:
    """`Tu` is the torsion to design for, or None where it may be neglected."""

    Tu: float | None
    phi: float
    phi_Tth: float
    Acp: float


@record
class TorsionSteel:
    """The spacing of closed stirrups and the longitudinal steel that torsion needs."""

    s_required: float
    Al_required: float
    ph: float
    At_s: float


@record
class _Tube:
    """The area inside the stirrup's centre line, and the length of that line."""

    Aoh: float
    ph: float


def torsion_threshold(sheet: Sheet, web: Web, twist: Twist) -> Threshold:
    """The torsion to design for: none under the threshold (22.7.4.1), and no more than cracks it if it can be shed."""
    rules = sheet.edition.torsion
    sheet = sheet.under("Threshold torque", "A torque under a quarter of that which cracks the beam may be neglected.")
    phi = shear.phi_for_shear(sheet)
    lam = lambda_of(sheet, web.concrete)
    root_fc = capped_root_of(sheet, web.concrete.fc)
    Acp, pcp = _outline(sheet, web.section, twist.overhangs)
    k_axial = []
    if web.Nu:
        Ag = gross_area(sheet, web.section)
        k_axial.append(as_it_applies(sheet, f.axial_factor, Nu=web.Nu, Ag=Ag, lam=lam, root_fc=root_fc))
    if sheet.keeps_steps:
        _record_constant(sheet.aside(), lam, root_fc, Acp, pcp, k_axial)
    terms = {"phi": phi, "lam": lam, "root_fc": root_fc, "Acp": Acp, "pcp": pcp, "k_axial": k_axial}
    phi_Tth = sheet(rules.threshold, **terms)

    matters = twist.Tu and sheet(f.matters, Tu=twist.Tu, phi_Tth=phi_Tth)
    may_shed = bool(matters) and twist.compatibility
    if may_shed:
        sheet.say("This is compatibility torsion: once the beam cracks, it twists and other members take the rest.")
    phi_Tcr = shown_if(sheet, may_shed)(rules.cracking, **terms)
    if not matters:
        return Threshold(None, phi, phi_Tth, Acp)
    Tu = sheet(f.compatibility_torsion, Tu=twist.Tu, phi_Tcr=phi_Tcr) if may_shed else twist.Tu
    if Tu < twist.Tu:
        shed = sheet.show(twist.Tu - Tu, MOMENT)
        sheet.warn("redistribution", f"The adjoining members must take the {shed} of torsion that this one sheds.")
    return Threshold(Tu, phi, phi_Tth, Acp)


def _record_constant(sheet: Sheet, lam: float, root_fc: float, Acp: float, pcp: float, k_axial: list[float]) -> None:
    """K, the part that the threshold and the cracking torque have in common. The code book has no symbol for it."""
    K = sheet(f.torsion_constant.named("K_0" if k_axial else "K"), lam=lam, root_fc=root_fc, Acp=Acp, pcp=pcp)
    if k_axial:
        sheet(f.with_axial_force, K=K, k_axial=k_axial[0])


def _outline(sheet: Sheet, section: Section, overhangs: int) -> tuple[float, float]:
    """Acp and pcp. The overhangs are left out where they would lower Acp²/pcp (9.2.4.4)."""
    bw, h, flange = section.bw, section.depth, section.flange
    title = "Area inside the outside perimeter"
    if flange and flange.bf > bw:
        mark = sheet.mark()
        b = sheet(f.flange_width, bf=flange.bf, bw=bw, sides=overhangs, h=h, hf=flange.hf)
        Acp = sheet(geometry.tee_area.named("Acp", title), bw=bw, h=h, bf=b, hf=flange.hf)
        pcp = sheet(f.perimeter, b=b, h=h)
        until = sheet.mark()
        if sheet(f.flange_helps, Acp=Acp, pcp=pcp, bw=bw, h=h):
            return Acp, pcp
        sheet.discard(mark, until, keeping=("b_torsion", "Acp"))
    return sheet(geometry.rectangle_area.named("Acp", title), bw=bw, h=h), sheet(f.perimeter, b=bw, h=h)


def torsion_steel(
    sheet: Sheet, web: Web, threshold: Threshold, stirrup: Stirrup, cover: float, Vu: float, Mu: float | None
) -> Checked[TorsionSteel | None]:
    """Closed stirrups for shear and torsion together, and the longitudinal steel (22.7.6.1, 9.6.4).

    None if the section is too small (22.7.7.1).
    """
    Tu, phi = threshold.Tu, threshold.phi
    assert Tu is not None, "torsion that may be neglected needs no steel"
    assert stirrup.bar, "the tool must require the stirrup's bar"
    if web.special:  # only shear may count stronger stirrups
        web = replace(web, special=replace(web.special, usable_fyt=None))
    need = _shear_beside(sheet, web, stirrup, cover, Vu, Mu)

    of_size = sheet.under("Size of the section", "See that shear and torsion together will not crush the concrete.")
    tube = _tube(of_size, web.section, cover, stirrup.bar.db)
    size = _check_size(of_size, web, tube, need, phi, Vu, Tu)
    if not size.ok or need.s_max is None:
        return Checked(None, [*need.legs, size, *failures(need.web_size)])

    of_stirrups = sheet.under("Closed stirrups", "Add what the torque asks of an outer leg to its share of the shear.")
    fyt = shear.stirrup_yield(of_stirrups, web)
    of_stirrups.say("The cracked tube carries Tn = 2·Ao·fyt·At/s, where Ao = 0.85·Aoh, and it needs φTn ≥ Tu.")
    At_s = of_stirrups(f.torsion_leg, Tu=Tu, phi=phi, Aoh=tube.Aoh, fyt=fyt)
    Av_s = of_stirrups(f.shear_legs, Vs=need.Vs_required, fyt=fyt, d=web.d)
    for_strength, s_max = _spacings(of_stirrups, web, stirrup, tube, fyt, At_s, Av_s, need.s_max)
    s_required = least_spacing(of_stirrups, for_strength, s_max)

    of_bars = sheet.under("Longitudinal steel", "Resist the pull along the beam that the inclined struts cause.")
    Al_required = _longitudinal_steel(of_bars, web, threshold.Acp, tube.ph, At_s, fyt)
    sheet.assume("The stirrups are closed, and the struts lie at 45°")
    return Checked(TorsionSteel(s_required, Al_required, tube.ph, At_s), [*need.legs, size])


def _shear_beside(sheet: Sheet, web: Web, stirrup: Stirrup, cover: float, Vu: float, Mu: float | None) -> StirrupNeed:
    """What the shear asks of the stirrups. The spacing that it would need alone is of no use, and is folded."""
    sheet = sheet.part("shear", "Shear beside the torque", "Find the stirrups' share of Vu, and its limit on spacing.")
    mark = sheet.mark()
    need = stirrup_need(sheet, web, stirrup, cover, Vu, Mu, at_least_minimum=True)
    fold_only(sheet, mark, "s_strength", "s_required")
    if sheet.keeps_steps:
        most_for_stirrups(sheet, web)  # the section's size takes it, however low the shear
    return need


def _tube(sheet: Sheet, section: Section, cover: float, ds: float) -> _Tube:
    sheet.say("Once cracked, the beam resists the torque as a thin tube along the centre line of its stirrups.")
    x1 = sheet(f.stirrup_side, side=section.bw, cover=cover, ds=ds)
    y1 = sheet(f.stirrup_side.named("y1", "Its depth"), side=section.depth, cover=cover, ds=ds)
    Aoh = sheet(geometry.rectangle_area.named("Aoh", "Area inside the stirrup's centre line"), bw=x1, h=y1)
    ph = sheet(f.perimeter.named("ph", "Length of that line"), b=x1, h=y1)
    return _Tube(Aoh, ph)


def _check_size(sheet: Sheet, web: Web, tube: _Tube, need: StirrupNeed, phi: float, Vu: float, Tu: float) -> Check:
    """The stress from shear and torsion together against that which crushes the struts (22.7.7.1)."""
    bw, d = web.section.bw, web.d
    v_shear = sheet(f.shear_stress, Vu=Vu, bw=bw, d=d)
    v_torsion = sheet(f.torsion_stress, Tu=Tu, ph=tube.ph, Aoh=tube.Aoh)
    v = sheet(f.combined_stress, v_shear=v_shear, v_torsion=v_torsion)
    v_max = sheet(f.stress_limit, phi=phi, Vc=need.Vc, Vs_max=need.Vs_max, bw=bw, d=d)
    title = "Size of the section, as shear stress with torsion"
    remedy = "Enlarge the section, above all its width, or use stronger concrete: more steel will not help."
    check = Check(CheckId.SECTION_SIZE, title, v, v_max, STRESS, "torsion_size", remedy)
    conclude(sheet, check, f.is_large_enough, v=v, v_max=v_max)
    return check


def _spacings(
    sheet: Sheet, web: Web, stirrup: Stirrup, tube: _Tube, fyt: float, At_s: float, Av_s: float, s_max_shear: float
) -> tuple[list[float], float]:
    """The spacing for strength, if there is one; and the greatest for torsion (9.7.6.3.3), shear and area (9.6.4)."""
    assert stirrup.bar
    assert stirrup.legs
    for_strength = []
    if At_s or Av_s:
        for_strength.append(sheet(f.combined_spacing, Ab=stirrup.bar.area, At_s=At_s, Av_s=Av_s, legs=stirrup.legs))
    limits = [as_it_applies(sheet, f.max_spacing, ph=tube.ph), named("s_max_shear", s_max_shear)]
    if stirrup.legs > 2:  # inner legs count toward the minimum for shear, but not that for torsion
        Av_s_min = sheet(sheet.edition.shear.min_stirrups, fc=web.concrete.fc, bw=web.section.bw, fyt=fyt)
        limits.append(sheet(f.spacing_for_minimum, Ab=stirrup.bar.area, Av_s_min=Av_s_min))
    return for_strength, sheet(
        geometry.shortest.named("s_max", "Greatest spacing, with the limit found for shear"), lengths=limits
    )


def _longitudinal_steel(sheet: Sheet, web: Web, Acp: float, ph: float, At_s: float, fyt: float) -> float:
    """Aℓ, for strength (22.7.6.1) and at least the minimum (9.6.4.3)."""
    assert web.fy, "the tool must require fy"
    fy = usable_yield(sheet, web.fy, "fy")
    Al = sheet(f.longitudinal, At_s=At_s, ph=ph, fyt=fyt, fy=fy)
    rule = sheet.edition.torsion.min_longitudinal
    Al_min = as_it_applies(
        sheet, rule, fc=web.concrete.fc, Acp=Acp, fy=fy, At_s=At_s, bw=web.section.bw, fyt=fyt, ph=ph
    )
    return sheet(flexure.larger_area.named("Al_required", "Longitudinal steel to add"), first=Al, second=Al_min)
