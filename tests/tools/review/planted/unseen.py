"""Exercises that were written after the last change to the rules. None was changed for them."""

from math import sqrt

from tests.tools.review.planted.seen import H_FOR_D, NEXT_BAR, ONE_LEG
from tests.tools.review.planted.seen_later import NO_HALF
from tests.tools.review.planted.student import exercise

NO_PHI = "φ was omitted|φ was left out"


@exercise(
    "flexural_capacity",
    whole_a="d − a, not|" + NO_HALF,
    half_added="was added",
    half_c="c was used (for the block depth|in place of a)",
    h_for_d=H_FOR_D,
    d_for_bw="d was used in place of (b|bw)\\b",
    no_085=r"0\.85 was left out",
    no_phi=NO_PHI,
)
def by_the_lever_arm(s):
    As = float(f"{s.between((0.007, 0.011)) * s.bw * s.d:.3g}")
    T = s.write("T", As * s.fy, s.kip)
    a = s.write("a", T / (s.either(0.85, no_085=1) * s.fc * s.either(s.bw, d_for_bw=s.d)))
    drop = s.either(a / 2, whole_a=a, half_added=-a / 2, half_c=a / s.beta1 / 2)
    jd = s.write("jd", s.either(s.d, h_for_d=s.h) - drop)
    s.write("phi_Mn", s.either(0.9, no_phi=1) * s.write("Mn", T * jd, s.kip_ft), s.kip_ft)
    return s.arguments("bw", "h", "d", "fc", "fy", As=As)


@exercise(
    "stirrup_spacing",
    no_Vc="Vc was not taken off|term Vc was left out",
    Vc_added="was added",
    phi_of_flexure="φ of flexure",
    h_for_d=H_FOR_D,
    one_leg=ONE_LEG,
    bar_larger=NEXT_BAR,
    not_divided="without dividing by φ",
)
def by_the_area_per_length(s):
    d, phi = s.either(s.d, h_for_d=s.h), s.either(s.phi_shear, phi_of_flexure=0.9)
    Vu = float(f"{s.between((1.9, 2.6)) * s.phi_shear * s.Vc_factor * sqrt(s.fc) * s.bw * s.d / s.kip:.3g}")
    phi_Vc = s.write("phi_Vc", phi * s.Vc_factor * sqrt(s.fc) * s.bw * d, s.kip)
    phi_Vs = s.write("phi_Vs", Vu * s.kip - s.either(phi_Vc, no_Vc=0, Vc_added=-phi_Vc), s.kip)
    Av_s = s.write("Av/s", phi_Vs / (s.either(phi, not_divided=1) * s.fy * d))
    s.write("s_strength", s.either(2, one_leg=1) * s.bars[s.either(0, bar_larger=1)][2] / Av_s)
    return s.arguments("bw", "h", "d", "fc", fyt=s.fy, stirrup=s.bars[0][0], Vu=Vu)


@exercise(
    "design_flexural_steel",
    no_phi=NO_PHI,
    times_phi="φ is on the wrong side|multiplied by φ",
    h_for_d=H_FOR_D,
    sides_exchanged="changed places",
    no_root="square root was not taken",
    no_two="2 was left out",
    area_on_h=H_FOR_D,
)
def by_the_resistance(s):
    Mu = float(f"{s.between((0.007, 0.01)) * 0.8 * s.fy * s.bw * s.d**2 / s.kip_ft:.3g}")
    d = s.either(s.d, h_for_d=s.h)
    Mn = s.write("Mn,req", Mu * s.kip_ft / s.either(0.9, no_phi=1, times_phi=1 / 0.9), s.kip_ft)
    Rn = s.write("Rn", Mn / s.either(s.bw * d**2, sides_exchanged=d * s.bw**2))
    under_root = 1 - s.either(2, no_two=1) * Rn / (0.85 * s.fc)
    s.need(under_root > 0)
    rho = s.write("rho", 0.85 * s.fc / s.fy * (1 - s.either(sqrt(under_root), no_root=under_root)))
    As = s.write("As_strength", rho * s.bw * s.either(d, area_on_h=s.h))
    s.write("T", As * s.fy, s.kip)
    return s.arguments("bw", "h", "d", "fc", "fy", Mu=Mu)


EXERCISES = [by_the_lever_arm, by_the_area_per_length, by_the_resistance]
