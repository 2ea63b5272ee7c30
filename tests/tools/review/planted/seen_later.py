"""A second set of exercises. They showed faults in the first rules, which were then mended."""

from math import sqrt

from tests.tools.review.planted.seen import H_FOR_D, LOAD_MISTAKES, NEXT_BAR, NO_PHI, ONE_LEG, self_weight
from tests.tools.review.planted.student import exercise

NO_HALF = "division by 2 was left out"


@exercise(
    "flexural_capacity",
    no_top_steel="compression steel was left out|term Cs was left out",
    arm_is_d="term d' was left out",
    arm_plus="d' was added",
    no_steel_couple="term Mns was left out",
    no_half_a="a / 2 was left out",
)
def doubly_reinforced(s):
    s.fy = s.pick(40000, 280)
    d_comp = s.pick(2, 50)
    As_comp = float(f"{s.between((0.004, 0.008)) * s.bw * s.d:.3g}")
    As = float(f"{As_comp + 0.85 * s.fc * s.bw * s.beta1 * s.between((0.26, 0.3)) * s.d / s.fy:.3g}")
    Cs = s.write("", s.either(As_comp * (s.fy - 0.85 * s.fc), no_top_steel=0), s.kip)
    a = s.write("a", (As * s.fy - Cs) / (0.85 * s.fc * s.bw))
    c = s.write("c", a / s.beta1)
    s.need(0.003 * (c - d_comp) / c > 1.05 * s.fy / s.Es and c < 0.37 * s.d)
    concrete = s.write("", 0.85 * s.fc * s.bw * a * s.either(s.d - a / 2, no_half_a=s.d), s.kip_ft)
    arm = s.either(s.d - d_comp, arm_is_d=s.d, arm_plus=s.d + d_comp, no_steel_couple=0)
    Mn = s.write("Mn", concrete + s.write("", Cs * arm, s.kip_ft), s.kip_ft)
    s.write("phi_Mn", 0.9 * Mn, s.kip_ft)
    return s.arguments("bw", "d", "fc", "fy", As=As, As_comp=As_comp, d_comp=d_comp)


@exercise(
    "steel_limits",
    no_beta1="β1 was left out",
    no_085=r"0\.85 was left out",
    no_yield_strain="term εy was left out",
    lesser_minimum="overlooked|least, not the greatest",
    h_for_d=H_FOR_D,
)
def limits_on_steel(s):
    s.need(s.beta1 < 0.84)  # else leaving out β1 and leaving out 0.85 are one mistake
    d = s.either(s.d, h_for_d=s.h)
    stresses = s.pick(3, 0.25) * sqrt(s.fc), s.pick(200, 1.4)
    s.write("As_min", s.either(max(stresses), lesser_minimum=min(stresses)) * s.bw * d / s.fy)
    depth = 0.003 / (0.003 + s.either(s.fy / s.Es, no_yield_strain=0))
    rho_b = s.write("rho_b", s.either(0.85, no_085=1) * s.either(s.beta1, no_beta1=1) * s.fc / s.fy * depth)
    s.write("As_b", rho_b * s.bw * d)
    return s.arguments("bw", "h", "d", "fc", "fy")


@exercise(
    "effective_flange_width",
    no_web="term bw was left out",
    one_side="factor 2 was left out",
    six_thicknesses="constant 6 was used in place of 8",
    greatest="greatest, not the least|overlooked",
)
def flange_width(s):
    hf, ln, spacing = s.draw([3, 3.5, 4], [80, 90, 100]), s.draw([28, 30, 32], [9, 10]), s.draw([10, 12], [3, 3.5])
    overhangs = s.either(2, one_side=1) * s.either(8, six_thicknesses=6) * hf
    by_slab = s.write("bf_thickness", s.either(s.bw, no_web=0) + overhangs)
    by_span = ln * s.ft / 4 + (0 if s.code in ("318-99", "318-11") else s.bw)
    s.write("bf", s.either(min, greatest=max)(by_slab, by_span, spacing * s.ft))
    return s.arguments("bw", position="interior", hf=hf, span=ln, clear_span=ln, beam_spacing=spacing)


@exercise(
    "deflection",
    no_five="factor 5 was left out",
    span_cubed="power of ℓ",
    gross_inertia="gross inertia|Ig was used in place of Ie",
    steel_modulus="Es was used in place of Ec",
    no_self_weight="self-weight was left out|term w_?,?self was left out",
    limit_240="240 was used in place of 360",
    yt_is_h="yt was worked as h,|h was used in place of yt",
)
def sag_of_a_span(s):
    span = s.draw(range(22, 29), [7, 7.5, 8]) * s.ft
    dead, live = s.between((0.9, 1.5), (13, 22)), s.between((0.6, 1.2), (9, 18))
    As = float(f"{s.between((0.01, 0.016)) * s.bw * s.d:.3g}")
    Ec = s.write("Ec", s.pick(57000, 4700) * sqrt(s.fc))
    nAs = s.write("", s.Es / Ec * As)
    kd = (sqrt(nAs**2 + 2 * s.bw * nAs * s.d) - nAs) / s.bw
    Icr = s.write("Icr", s.bw * kd**3 / 3 + nAs * (s.d - kd) ** 2)
    Ig = s.write("Ig", s.bw * s.h**3 / 12)
    fr = s.pick(7.5, 0.7 if s.is_old else 0.62) * sqrt(s.fc)
    Mcr = s.write("Mcr", fr * Ig / s.either(s.h / 2, yt_is_h=s.h), s.kip_ft)
    w = (dead + live) * s.klf + (0 if s.mistake == "no_self_weight" else self_weight(s))
    Ma = s.write("Ma_total", w * span**2 / 8, s.kip_ft)
    s.need(Ma > Mcr)
    if s.is_new:
        Ie = s.write("Ie_total", Icr / (1 - (2 / 3 * Mcr / Ma) ** 2 * (1 - Icr / Ig)))
    else:
        Ie = s.write("Ie_total", Icr + (Mcr / Ma) ** 3 * (Ig - Icr))
    stiffness = s.either(Ec, steel_modulus=s.Es) * s.either(Ie, gross_inertia=Ig)
    s.write("delta_total", s.either(5, no_five=1) * w * span**3 * s.either(span, span_cubed=s.ft) / (384 * stiffness))
    s.write("delta_limit", span / s.either(360, limit_240=240))
    return s.arguments("bw", "h", "d", "fc", As=As, span=span / s.ft, support="simple", w_dead=dead, w_live=live)


@exercise(
    "torsion_design",
    one_cover="factor 2 was left out",
    half_perimeter="factor 2 was left out",
    Aoh_for_Ao=r"0\.85 was left out",
    gross_area="Acp was used in place of Aoh",
    no_two="factor 2 was left out",
    no_phi=NO_PHI,
    outer_perimeter="pcp was used in place of ph",
)
def torsion(s):
    s.need(s.bw >= s.pick(14, 350))
    name, ds, _ = s.bars[1]
    Acp, pcp = s.bw * s.h, 2 * (s.bw + s.h)
    Tu = float(f"{s.between((1.8, 2.6)) * s.pick(1, 0.083) * sqrt(s.fc) * Acp**2 / pcp / s.kip_ft:.3g}")
    x1, y1 = (side - s.either(2, one_cover=1) * s.pick(1.5, 40) - ds for side in (s.bw, s.h))
    Aoh = s.write("Aoh", x1 * y1)
    ph = s.write("ph", s.either(2, half_perimeter=1) * (x1 + y1))
    Ao = s.either(0.85, Aoh_for_Ao=1) * s.either(Aoh, gross_area=Acp)
    At_s = s.write("At_s", Tu * s.kip_ft / (s.either(2, no_two=1) * s.either(s.phi_shear, no_phi=1) * Ao * s.fy))
    s.write("Al", At_s * s.either(ph, outer_perimeter=pcp))
    return s.arguments("bw", "h", "d", "fc", "fy", stirrup=name, Tu=Tu, Vu=s.pick(30, 130))


@exercise(
    "development_length",
    no_top_factor="ψt was left out",
    cover_to_the_face="term db / 2 was left out",
    whole_diameter=NO_HALF,
    bar_smaller=NEXT_BAR,
    class_A="factor 1.3 was left out",
)
def development(s):
    s.need(s.units == "US")
    size, cover = s.draw([5, 6, 7]), s.draw([1.5, 1.875])
    db = s.bars[s.either(size, bar_smaller=size - 1)][1]
    cb = s.write("cb", cover + s.either(db / 2, cover_to_the_face=0, whole_diameter=db))
    confinement = s.write("", min(cb / db, 2.5))
    ld = s.write("ld", 3 / 40 * s.fy / sqrt(s.fc) * s.either(1.3, no_top_factor=1) / confinement * db)
    s.write("lap_B", s.either(1.3, class_A=1) * ld)
    return s.arguments("fc", "fy", bar=s.bars[size][0], bar_cover=cover, bar_spacing=8, top_bar=True)


@exercise(
    "stirrup_layout",
    at_the_face="at the face",
    whole_load=NO_HALF,
    h_from_the_face=H_FOR_D,
    shear_added="was added",
    Vc_kept="Vc was not taken off|term Vc was left out",
)
def shear_along_a_span(s):
    ln = s.draw(range(20, 29), [6, 7, 8]) * s.ft
    Vc = s.Vc_factor * sqrt(s.fc) * s.bw * s.d
    wu = float(f"{s.between((1.7, 2.3)) * s.phi_shear * Vc / (ln / 2 - s.d) / s.klf:.3g}") * s.klf
    at_face = s.write("Vu_face", wu * s.either(ln / 2, whole_load=ln), s.kip)
    x = s.either(s.d, at_the_face=0, h_from_the_face=s.h, shear_added=-s.d)
    Vu = s.write("Vu", at_face * (1 - x / (ln / 2)), s.kip)
    Vc = s.write("Vc", Vc, s.kip)
    s.write("Vs_required", Vu / s.phi_shear - s.either(Vc, Vc_kept=0), s.kip)
    return s.arguments("bw", "h", "d", "fc", fyt=s.fy, stirrup=s.bars[0][0], clear_span=ln / s.ft, wu=wu / s.klf)


@exercise(
    "size_section",
    **LOAD_MISTAKES,
    as_simple_span="² / 8,",
    depth_of_a_simple_span="16 was used in place of 8",
    no_self_weight="self-weight was left out|term w_?,?self was left out",
)
def cantilever(s):
    s.fy = s.pick(60000, 420)
    span, dead, live = s.draw([9, 10, 11], [3, 3.25, 3.5]), s.between((0.5, 1), (8, 15)), s.between((0.6, 1.2), (9, 18))
    s.need(span * s.ft > 4.2 * s.h)
    s.write("h_min", span * s.ft / s.either(8, depth_of_a_simple_span=16))
    weight = 0 if s.mistake == "no_self_weight" else self_weight(s) / s.klf
    wu = s.write("wu", s.factored(dead + weight, live))
    s.write("Mu", wu * span**2 / s.either(2, as_simple_span=8))
    return s.arguments("bw", "h", "fc", "fy", span=span, support="cantilever", w_dead=dead, w_live=live)


@exercise(
    "one_way_slab",
    centre_span="between centres was used|ℓ was used in place of ℓn",
    interior_for_first="² / 11,|11 was used in place of 10",
    integral_for_free="² / 14,|14 was used in place of 11",
    both_ends_continuous="28 was used in place of 24",
    other_ratio="0.002",
    unfactored="unfactored",
)
def slab_by_coefficients(s):
    s.fy = s.pick(60000, 420)
    span, h = s.draw([(11, 6), (12, 6.5), (14, 7.5)], [(3.5, 150), (4, 175), (4.5, 200)])
    dead, live, width = s.between((15, 40), (0.7, 2)), s.between((80, 150), (4, 7)), s.pick(12, 300)
    s.write("h_min", span * s.ft / s.either(24, both_ends_continuous=28))
    qu = s.write("qu", s.factored(dead + s.unit_weight * h / s.psf, live))
    ln = s.either(span - width / s.ft, centre_span=span)
    per_width = qu * s.psf * s.ft / s.klf
    s.write("Mu_pos", per_width * ln**2 / s.either(11, integral_for_free=14))
    s.write("Mu_neg", per_width * ln**2 / s.either(10, interior_for_first=11))
    s.write("As_shrinkage", s.either(0.0018, other_ratio=0.002) * s.ft * h)
    layout = {"spans": [span] * 3, "support_width": width, "method": "coefficients"}
    return s.arguments("fc", "fy", h=h, q_dead=dead, q_live=live, **layout)


@exercise(
    "check_section",
    no_stirrup="stirrup's diameter|term ds was left out",
    whole_bar=NO_HALF,
    whole_a="d − a, not|" + NO_HALF,
    bar_larger=NEXT_BAR,
    one_leg=ONE_LEG,
    no_phi=NO_PHI,
)
def whole_section(s):
    size, spacing = s.draw([4, 5, 6]), s.draw([6, 7], [150, 175])
    name, db, _ = s.bars[size]
    stirrup, ds, leg = s.bars[0]
    d = s.write("d_pos", s.h - s.pick(1.5, 40) - s.either(ds, no_stirrup=0) - s.either(db / 2, whole_bar=db))
    As = s.write("As_pos", 3 * s.bars[s.either(size, bar_larger=size + 1)][2])
    a = s.write("a_pos", As * s.fy / (0.85 * s.fc * s.bw))
    s.need(a / s.beta1 < 0.35 * d and 2 * leg * s.fy / spacing > s.pick(60, 0.41) * s.bw)
    s.write("phi_Mn_pos", s.either(0.9, no_phi=1) * As * s.fy * (d - s.either(a / 2, whole_a=a)), s.kip_ft)
    Vs = s.write("Vs", s.either(2, one_leg=1) * leg * s.fy * d / spacing, s.kip)
    s.write("phi_Vn", s.either(s.phi_shear, no_phi=1) * (s.Vc_factor * sqrt(s.fc) * s.bw * d + Vs), s.kip)
    steel = {"bottom": f"3{name}", "stirrups": f"{stirrup}@{spacing}"}
    return s.arguments("bw", "h", "fc", "fy", Mu=s.pick(60, 80), Vu=s.pick(20, 90), **steel)


EXERCISES = [
    doubly_reinforced, limits_on_steel, flange_width, sag_of_a_span, torsion, development, shear_along_a_span,
    cantilever, slab_by_coefficients, whole_section,
]  # fmt: skip
