"""Torsion of solid sections, by the thin-walled tube with struts at 45°."""

from collections.abc import Sequence
from math import prod

from rcbeam.core.engine.expression import coef, fraction, greatest, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Area, AreaPerLength, Decision, Force, Length, Moment, Ratio, Stress

_BAR_OVER_SPACING = 0.042


@formula("b_torsion", "Width of flange that works in torsion", "torsion_flange")
def flange_width(*, bf: Length, bw: Length, sides: Ratio, h: Length, hf: Length) -> Length:
    return least(bf, bw + sides * least(h - hf, 4 * hf))


@formula("pcp", "Outside perimeter")
def perimeter(*, b: Length, h: Length) -> Length:
    return 2 * (b + h)


@formula("flange_helps", "Do the overhangs raise Acp²/pcp?", "torsion_flange")
def flange_helps(*, Acp: Area, pcp: Length, bw: Length, h: Length) -> Decision:
    return Acp**2 / pcp > (bw * h) ** 2 / (2 * (bw + h))


@formula("K", "The section's torsion constant, λ√f'c·Acp²/pcp", "torsion_threshold")
def torsion_constant(*, lam: Ratio, root_fc: Stress, Acp: Area, pcp: Length) -> Moment:
    return lam * root_fc * Acp**2 / pcp


@formula("k_axial", "Factor for the axial force, with compression positive", "torsion_threshold")
def axial_factor(*, Nu: Force, Ag: Area, lam: Ratio, root_fc: Stress) -> Ratio:
    return sqrt(greatest(1 + Nu / (coef(us=4, si=0.33) * Ag * lam * root_fc), 0))


@formula("K", "The torsion constant, with the axial force", "torsion_threshold")
def with_axial_force(*, K: Moment, k_axial: Ratio) -> Moment:
    return K * k_axial


def _constant(lam: float, root_fc: float, Acp: float, pcp: float, k_axial: Sequence[float]) -> float:
    """`k_axial` holds the factor for an axial force, and is empty without one."""
    return torsion_constant.function(lam=lam, root_fc=root_fc, Acp=Acp, pcp=pcp) * prod(k_axial)


@formula("phi_Tth", "Torsion that may be neglected", "torsion_threshold")
def threshold(*, phi: Ratio, lam: Ratio, root_fc: Stress, Acp: Area, pcp: Length, k_axial: Sequence[Ratio]) -> Moment:
    return phi * coef(us=1, si=0.083) * _constant(lam, root_fc, Acp, pcp, k_axial)


@formula("phi_Tth", "Torsion that may be neglected", "torsion_threshold")
def threshold_1999(
    *, phi: Ratio, lam: Ratio, root_fc: Stress, Acp: Area, pcp: Length, k_axial: Sequence[Ratio]
) -> Moment:
    return phi * _constant(lam, root_fc, Acp, pcp, k_axial) / coef(us=1, si=12)


@formula("phi_Tcr", "Design cracking torsion", "torsion_cracking")
def cracking(*, phi: Ratio, lam: Ratio, root_fc: Stress, Acp: Area, pcp: Length, k_axial: Sequence[Ratio]) -> Moment:
    return phi * coef(us=4, si=0.33) * _constant(lam, root_fc, Acp, pcp, k_axial)


@formula("phi_Tcr", "Design cracking torsion", "torsion_cracking")
def cracking_1999(
    *, phi: Ratio, lam: Ratio, root_fc: Stress, Acp: Area, pcp: Length, k_axial: Sequence[Ratio]
) -> Moment:
    K = _constant(lam, root_fc, Acp, pcp, k_axial)
    return phi * coef(us=4 * K, si=K / 3)


@formula("torsion_matters", "Must torsion be designed for?", "torsion_threshold")
def matters(*, Tu: Moment, phi_Tth: Moment) -> Decision:
    return Tu >= phi_Tth


@formula("Tu_design", "Torque to design for", "torsion_cracking")
def compatibility_torsion(*, Tu: Moment, phi_Tcr: Moment) -> Moment:
    return least(Tu, phi_Tcr)


@formula("x1", "Width of the stirrup, between centre lines")
def stirrup_side(*, side: Length, cover: Length, ds: Length) -> Length:
    return side - 2 * cover - ds


@formula("v_shear", "Stress from shear", "torsion_size")
def shear_stress(*, Vu: Force, bw: Length, d: Length) -> Stress:
    return Vu / (bw * d)


@formula("v_torsion", "Stress from torsion", "torsion_size")
def torsion_stress(*, Tu: Moment, ph: Length, Aoh: Area) -> Stress:
    return Tu * ph / (1.7 * Aoh**2)


@formula("v_combined", "The two together", "torsion_size")
def combined_stress(*, v_shear: Stress, v_torsion: Stress) -> Stress:
    return sqrt(v_shear**2 + v_torsion**2)


@formula("v_max", "Stress that the section may carry", "torsion_size")
def stress_limit(*, phi: Ratio, Vc: Force, Vs_max: Force, bw: Length, d: Length) -> Stress:
    return phi * (Vc + Vs_max) / (bw * d)


@formula("section_will_do", "Is the section large enough?", "torsion_size")
def is_large_enough(*, v: Stress, v_max: Stress) -> Decision:
    return v <= v_max


@formula("At_s", "One leg for torsion", "torsion_steel")
def torsion_leg(*, Tu: Moment, phi: Ratio, Aoh: Area, fyt: Stress) -> AreaPerLength:
    return Tu / (2 * phi * 0.85 * Aoh * fyt)


@formula("Av_s", "All legs for shear", "Vs")
def shear_legs(*, Vs: Force, fyt: Stress, d: Length) -> AreaPerLength:
    return Vs / (fyt * d)


@formula("s_strength", "Spacing that an outer leg needs for both", "torsion_steel")
def combined_spacing(*, Ab: Area, At_s: AreaPerLength, Av_s: AreaPerLength, legs: Ratio) -> Length:
    return Ab / (At_s + Av_s / legs)


@formula("s_max_torsion", "Spacing that torsion allows", "torsion_spacing")
def max_spacing(*, ph: Length) -> Length:
    return least(ph / 8, coef(us=12, si=300))


@formula("s_max_outer_legs", "Spacing at which the two outer legs give the minimum", "torsion_min")
def spacing_for_minimum(*, Ab: Area, Av_s_min: AreaPerLength) -> Length:
    return 2 * Ab / Av_s_min


@formula("db_min", "Least diameter of a torsion bar", "torsion_bars")
def least_bar_diameter(*, s: Length) -> Length:
    return greatest(_BAR_OVER_SPACING * s, coef(us=0.375, si=9.5))


@formula("s_max_bar", "Spacing of stirrups that a torsion bar can span", "torsion_bars")
def spacing_for_bar(*, db: Length) -> Length:
    return db / _BAR_OVER_SPACING


@formula("s_max_bars", "Spacing of stirrups that such a bar can span", "torsion_bars")
def spacing_that_a_bar_spans(*, db: Length) -> Length:
    return db / 0.042


@formula("Al_faces", "Aℓ left for the top and bottom, after the side bars' share", "torsion_steel")
def left_for_faces(*, Al: Area, As_side: Area, n: Ratio, s: Length, ph: Length) -> Area:
    return Al - 2 * least(As_side, Al * n * s / ph)


@formula("Al", "Longitudinal steel for torsion", "torsion_steel")
def longitudinal(*, At_s: AreaPerLength, ph: Length, fyt: Stress, fy: Stress) -> Area:
    return At_s * ph * fyt / fy


@formula("Al_min", "Minimum longitudinal steel for torsion", "torsion_min")
def min_longitudinal(
    *, fc: Stress, Acp: Area, fy: Stress, At_s: AreaPerLength, bw: Length, fyt: Stress, ph: Length
) -> Area:
    credit = greatest(At_s, coef(us=25, si=0.175) * bw / fyt) * ph * fyt / fy
    return greatest(coef(us=5, si=0.42) * sqrt(fc) * Acp / fy - credit, 0)


@formula("Al_min", "Minimum longitudinal steel for torsion", "torsion_min")
def min_longitudinal_1999(
    *, fc: Stress, Acp: Area, fy: Stress, At_s: AreaPerLength, bw: Length, fyt: Stress, ph: Length
) -> Area:
    credit = greatest(At_s, coef(us=25, si=fraction(1, 6)) * bw / fyt) * ph * fyt / fy
    return greatest(coef(us=5, si=fraction(5, 12)) * sqrt(fc) * Acp / fy - credit, 0)


@formula("As_needed", "Steel that this face needs for bending, any tension and half of Al", "torsion_steel")
def face_steel(*, As_strength: Sequence[Area], Al: Area) -> Area:
    return sum(As_strength) + Al / 2
