"""A third set of exercises. They too showed faults, most of which were then mended."""

from math import sqrt

from tests.tools.review.planted.seen import H_FOR_D, LOAD_MISTAKES, NEXT_BAR, NO_PHI, ONE_LEG, self_weight
from tests.tools.review.planted.seen_later import NO_HALF
from tests.tools.review.planted.student import exercise

NO_TWO = "factor 2 was left out"


@exercise(
    "crack_control",
    full_yield="2 / 3 was left out|fy was used in place of fs",
    old_stress="constant 0.6 was used|318-99",
    gaps_are_bars="term 1 was left out",
    one_cover=NO_TWO,
    no_cover_term=r"term 2\.5 × \S+ was left out|limit .* was overlooked",
    cover_to_stirrup="stirrup's diameter|term ds was left out|cover was used in place of",
)
def spacing_for_cracks(s):
    s.need(not s.is_old)
    count, size, cover = s.draw([3, 4]), s.draw([3, 4]), s.pick(2, 50)
    s.bw, s.fy = s.draw([16, 18], [400, 450]), s.pick(60000, 420)
    cc = cover + s.either(s.bars[0][1], cover_to_stirrup=0)
    fs = s.write("fs", s.either(2 / 3, full_yield=1, old_stress=0.6) * s.fy)
    inside = s.bw - s.either(2, one_cover=1) * (cc + s.bars[size][1] / 2)
    s.write("s", inside / s.either(count - 1, gaps_are_bars=count))
    ratio = s.pick(40000, 280) / fs
    s.write("s_max", min(s.pick(15, 380) * ratio - s.either(2.5 * cc, no_cover_term=0), s.pick(12, 300) * ratio))
    return s.arguments("bw", "h", "fy", cover=cover, As=f"{count}{s.bars[size][0]}")


@exercise(
    "max_uniform_load",
    at_the_face="term x was left out|at the face",
    whole_span=NO_HALF,
    one_leg=ONE_LEG,
    no_Vc="term Vc was left out",
    no_phi=NO_PHI,
    bar_larger=NEXT_BAR,
)
def load_that_stirrups_allow(s):
    ln, spacing = s.draw(range(20, 27), [6, 7, 8]), s.draw([6, 7], [150, 175])
    Av = s.either(2, one_leg=1) * s.bars[s.either(0, bar_larger=1)][2]
    s.need(2 * s.bars[0][2] * s.fy / spacing > s.pick(60, 0.41) * s.bw)
    Vc = s.write("Vc", s.Vc_factor * sqrt(s.fc) * s.bw * s.d, s.kip)
    Vs = s.write("zones.0.Vs", Av * s.fy * s.d / spacing, s.kip)
    strength = s.write("zones.0.phi_Vn", s.either(s.phi_shear, no_phi=1) * (s.either(Vc, no_Vc=0) + Vs), s.kip)
    s.write("wu_max", strength / (s.either(0.5, whole_span=1) * ln * s.ft - s.either(s.d, at_the_face=0)), s.klf)
    zones = [{"start": 0, "end": ln / 2, "s": spacing}]
    return s.arguments("bw", "d", "fc", fyt=s.fy, stirrup=s.bars[0][0], clear_span=ln, zones=zones)


@exercise(
    "design_flexural_steel",
    whole_flange="term bw was left out",
    no_half_hf="hf / 2 was left out",
    flange_added="was added",
    no_flange_steel="term Asf was left out",
    web_on_flange="bf was used in place of bw",
    no_phi=NO_PHI,
)
def steel_for_a_tee(s):
    bf, hf = s.bw + s.draw([6, 8, 10], [150, 200, 250]), s.draw([2.5, 3], [60, 75])
    a = hf * s.between((1.5, 1.8))
    s.need(a / s.beta1 < 0.3 * s.d)
    Mu = 0.9 * 0.85 * s.fc * ((bf - s.bw) * hf * (s.d - hf / 2) + s.bw * a * (s.d - a / 2))
    Mu = float(f"{Mu / s.kip_ft:.3g}")
    Mn = s.write("Mn_required", Mu / s.either(0.9, no_phi=1)) * s.kip_ft
    Asf = s.write("Asf", 0.85 * s.fc * s.either(bf - s.bw, whole_flange=bf) * hf / s.fy)
    Mnf = s.write("Mnf", Asf * s.fy * s.either(s.d - hf / 2, no_half_hf=s.d), s.kip_ft)
    Mnw = s.write("Mnw", s.either(Mn - Mnf, flange_added=Mn + Mnf), s.kip_ft)
    b = s.either(s.bw, web_on_flange=bf)
    Rn = s.write("", Mnw / (b * s.d**2))
    s.need(0 < Rn < 0.4 * s.fc)
    Asw = s.write("Asw", 0.85 * s.fc / s.fy * (1 - sqrt(1 - 2 * Rn / (0.85 * s.fc))) * b * s.d)
    s.write("As_required", s.either(Asf, no_flange_steel=0) + Asw)
    return s.arguments("bw", "d", "fc", "fy", bf=bf, hf=hf, Mu=Mu)


@exercise(
    "cracked_moment_of_inertia",
    no_n="factor n was left out",
    arm_is_d="term kd was left out",
    gross_inertia="Ig was used in place of Icr",
    ratio_inverted="upside down|changed places|divided by n,",
    h_for_d=H_FOR_D,
)
def service_stresses(s):
    As = float(f"{s.between((0.008, 0.015)) * s.bw * s.d:.3g}")
    Ma = float(f"{s.between((0.35, 0.45)) * As * s.fy * s.d / s.kip_ft:.3g}")
    Ec, d = s.pick(57000, 4700) * sqrt(s.fc), s.either(s.d, h_for_d=s.h)
    n = s.write("n", s.either(s.Es / Ec, ratio_inverted=Ec / s.Es))
    kd = s.write("kd", (sqrt((n * As) ** 2 + 2 * s.bw * n * As * d) - n * As) / s.bw)
    Icr = s.write("Icr", s.bw * kd**3 / 3 + n * As * (d - kd) ** 2)
    inertia = s.either(Icr, gross_inertia=s.bw * s.h**3 / 12)
    s.need(Ma * s.kip_ft > s.pick(7.5, 0.7) * sqrt(s.fc) * s.bw * s.h**2 / 6)
    s.write("fs", s.either(n, no_n=1) * Ma * s.kip_ft * s.either(d - kd, arm_is_d=d) / inertia)
    s.write("fc_service", Ma * s.kip_ft * kd / inertia)
    return s.arguments("bw", "h", "d", "fc", "fy", As=As, Ma=Ma)


@exercise(
    "torsion_design",
    area_not_squared="square on Acp",
    half_perimeter=NO_TWO,
    cracking_is_threshold="factor 4 was left out|constant",
    no_phi=NO_PHI,
    d_for_h="d was used (in place of|for the total depth) h",
)
def threshold_torque(s):
    s.need(s.units == "US")
    h = s.either(s.h, d_for_h=s.d)
    Acp = s.write("Acp", s.bw * h)
    pcp = s.write("pcp", s.either(2, half_perimeter=1) * (s.bw + h))
    torque = s.either(s.phi_shear, no_phi=1) * sqrt(s.fc) * s.either(Acp**2, area_not_squared=Acp) / pcp
    s.write("phi_Tth", torque, s.kip_ft)
    s.write("phi_Tcr", s.either(4, cracking_is_threshold=1) * torque, s.kip_ft)
    return s.arguments("bw", "h", "d", "fc", "fy", stirrup="#4", Tu=12, Vu=20)


@exercise(
    "bar_fit",
    one_cover=NO_TWO,
    no_stirrup="stirrup's diameter|term ds was left out",
    no_gaps="term .*s_?,?min was left out",
    bar_smaller=NEXT_BAR,
)
def width_for_bars(s):
    count, size = s.draw([3, 4, 5]), s.draw([6, 7])
    _, db, area = s.bars[s.either(size, bar_smaller=size - 1)]
    s.write("As", count * area)
    gap = s.write("s_clear", max(s.pick(1, 25), db, 4 / 3 * s.pick(0.75, 20)))
    to_bar = s.pick(1.5, 40) + s.either(s.bars[0][1], no_stirrup=0)
    s.write("bw_one_layer", count * db + s.either((count - 1) * gap, no_gaps=0) + s.either(2, one_cover=1) * to_bar)
    return s.arguments(bw=s.pick(20, 500), bars=f"{count}{s.bars[size][0]}", aggregate=s.pick(0.75, 20))


@exercise(
    "analyze_beam",
    **LOAD_MISTAKES,
    as_simple_span="² / 8,|simply supported",
    over_ten="² / 10,",
    whole_shear=NO_HALF,
)
def fixed_ends(s):
    span = s.draw(range(18, 31), [6, 7, 8, 9])
    dead, live = s.between((0.6, 2), (9, 30)), s.between((0.8, 2), (12, 30))
    wu = s.write("", s.factored(dead + self_weight(s) / s.klf, live))
    s.write("Mu_neg", -wu * span**2 / s.either(12, over_ten=10))
    s.write("Mu_pos", wu * span**2 / s.either(24, as_simple_span=8))
    s.write("Vu_max", wu * span / s.either(2, whole_shear=1))
    return s.arguments("bw", "h", spans=[span], left="fixed", right="fixed", w_dead=dead, w_live=live)


@exercise(
    "one_way_slab",
    no_half_bar="term db / 2 was left out",
    whole_bar=NO_HALF,
    bar_larger=NEXT_BAR,
    no_half_a="a / 2 was left out",
    no_085=r"0\.85 was left out",
    no_phi=NO_PHI,
)
def strength_of_a_slab(s):
    s.fy, s.fc = s.pick(60000, 420), s.draw([3000, 4000], [21, 28])
    h, spacing, size = s.draw([5.5, 6, 6.5], [140, 150, 160]), s.draw([7, 8, 9], [125, 150]), 2
    name, db, _ = s.bars[size]
    d = s.write("d", h - s.pick(0.75, 20) - s.either(db / 2, no_half_bar=0, whole_bar=db))
    As = s.write("As_flexure_bottom", s.bars[s.either(size, bar_larger=size + 1)][2] * s.ft / spacing)
    a = s.write("a_flexure_bottom", As * s.fy / (s.either(0.85, no_085=1) * s.fc * s.ft))
    s.need(a / 0.85 < 0.35 * d)
    arm = s.either(d - a / 2, no_half_a=d)
    s.write("phi_Mn_flexure_bottom", s.either(0.9, no_phi=1) * As * s.fy * arm, s.kip_ft)
    loads = {"q_dead": s.pick(20, 1), "q_live": s.pick(100, 5)}
    return s.arguments("fc", "fy", spans=[s.pick(9, 2.7)], h=h, bottom=f"{name}@{spacing}", **loads)


EXERCISES = [
    spacing_for_cracks, load_that_stirrups_allow, steel_for_a_tee, service_stresses, threshold_torque, width_for_bars,
    fixed_ends, strength_of_a_slab,
]  # fmt: skip
