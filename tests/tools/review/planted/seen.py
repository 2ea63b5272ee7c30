"""The exercises that the rules were written and tuned against."""

from math import sqrt

from tests.tools.review.planted.student import exercise

H_FOR_D = r"h was used (for the effective depth|in place of d)"
NO_PHI = r"φ was omitted|φ\S* was left out"
ONE_LEG = r"one leg|legs was left out"
NEXT_BAR = r"that of \S+ bars|bars were taken as"
LOAD_MISTAKES = {
    "unfactored": "unfactored",
    "factors_exchanged": "changed places",
    "other_factors": "another edition",
    "no_live_load": r"live load was left out|term 1\.[67] × \S+ was left out",
}


def area_of_bars(s, count, size):
    area = s.bars[s.either(size, bar_smaller=size - 1, bar_larger=size + 1)][2]
    return count * area


@exercise(
    "flexural_capacity",
    bar_smaller=NEXT_BAR,
    bar_larger=NEXT_BAR,
    no_085=r"0\.85 was left out|a was used for the neutral|c was used for the block|β1 was left out",
    no_half_a="a / 2 was left out",
    whole_a="d − a, not|division by 2 was left out",
    plus_half_a="a / 2 was added",
    h_for_d=H_FOR_D,
    c_in_lever_arm="c was used (for the block|in place of a)",
    c_times_beta1="multiplied by β1",
    beta1_left="β1 was left at 0.85",
    no_minus_c="term c was left out",
    strain_over_d="d was used in place of c",
    no_phi=NO_PHI,
    phi_of_shear="φ of shear",
)
def rectangle(s):
    count, size = s.draw([2, 3, 4]), s.draw(range(3, 8))
    d = s.either(s.d, h_for_d=s.h)
    As = s.write("As", area_of_bars(s, count, size))
    a = s.write("a", As * s.fy / (s.either(0.85, no_085=1) * s.fc * s.bw))
    c = s.write("c", s.either(a / s.beta1, c_times_beta1=a * s.beta1, beta1_left=a / 0.85))
    s.need(c < 0.35 * s.d)
    s.write("eps_t", 0.003 * s.either((d - c) / c, no_minus_c=d / c, strain_over_d=(d - c) / d))
    arm = s.either(d - a / 2, no_half_a=d, whole_a=d - a, plus_half_a=d + a / 2, c_in_lever_arm=d - c / 2)
    Mn = s.write("Mn", As * s.fy * arm, s.kip_ft)
    s.write("phi_Mn", s.either(0.9, no_phi=1, phi_of_shear=s.phi_shear) * Mn, s.kip_ft)
    return s.arguments("bw", "h", "d", "fc", "fy", As=f"{count}{s.bars[size][0]}")


@exercise(
    "flexural_capacity",
    whole_flange="term bw was left out",
    whole_hf="division by 2 was left out",
    no_half_hf="hf / 2 was left out",
    as_rectangle="rectangle of width bf",
    no_web_moment="term Mnw was left out",
)
def tee(s):
    bf, hf = s.bw + s.draw([10, 14, 18], [250, 350, 450]), s.draw([2.5, 3, 3.5], [60, 75, 90])
    As = float(f"{0.85 * s.fc * ((bf - s.bw) * hf + s.bw * hf * s.between((1.4, 2))) / s.fy:.3g}")
    if s.mistake == "as_rectangle":
        a = s.write("a", As * s.fy / (0.85 * s.fc * bf))
        Mn = s.write("Mn", As * s.fy * (s.d - a / 2), s.kip_ft)
    else:
        Asf = s.write("Asf", 0.85 * s.fc * s.either(bf - s.bw, whole_flange=bf) * hf / s.fy)
        Asw = s.write("Asw", As - Asf)
        a = s.write("a", Asw * s.fy / (0.85 * s.fc * s.bw))
        Mnf = s.write("Mnf", Asf * s.fy * (s.d - s.either(hf / 2, whole_hf=hf, no_half_hf=0)), s.kip_ft)
        Mnw = s.write("Mnw", Asw * s.fy * (s.d - a / 2), s.kip_ft)
        Mn = s.write("Mn", Mnf + s.either(Mnw, no_web_moment=0), s.kip_ft)
    s.need(a / s.beta1 < 0.35 * s.d)
    s.write("phi_Mn", 0.9 * Mn, s.kip_ft)
    return s.arguments("bw", "d", "fc", "fy", bf=bf, hf=hf, As=As)


@exercise(
    "design_flexural_steel",
    **LOAD_MISTAKES,
    no_phi=NO_PHI,
    times_phi="wrong side|multiplied by φ",
    h_for_d=H_FOR_D,
    no_two="factor 2 was left out",
)
def steel_for_a_moment(s):
    size = s.fc * s.bw * s.d**2 / s.kip_ft
    dead, live = (float(f"{s.between((0.03, 0.06)) * size:.3g}") for _ in range(2))
    d = s.either(s.d, h_for_d=s.h)
    Mu = s.write("Mu", s.factored(dead, live)) * s.kip_ft
    Rn = s.write("Rn", Mu / (s.either(0.9, no_phi=1, times_phi=1 / 0.9) * s.bw * d**2))
    rho = s.write("rho", 0.85 * s.fc / s.fy * (1 - sqrt(1 - s.either(2, no_two=1) * Rn / (0.85 * s.fc))))
    s.need(rho * s.fy > s.pick(240, 1.7) and rho * s.fy / (0.85 * s.fc * s.beta1) < 0.35)
    s.write("As_required", rho * s.bw * d)
    return s.arguments("bw", "h", "d", "fc", "fy", M_dead=dead, M_live=live)


def concrete_shear(s, name="Vc"):
    factor = s.either(s.Vc_factor, Vc_doubled=s.pick(4, 0.33))
    return s.write(name, factor * s.either(sqrt(s.fc), no_root=s.fc) * s.bw * s.either(s.d, h_for_d=s.h), s.kip)


@exercise(
    "shear_capacity",
    one_leg=ONE_LEG,
    bar_larger=NEXT_BAR,
    h_for_d=H_FOR_D,
    no_root="square root",
    Vc_doubled="constant (4|0.33) was used",
    no_Vc="term Vc was left out",
    no_phi=NO_PHI,
    phi_of_flexure="φ of flexure",
)
def shear_strength(s):
    size, spacing = s.draw([0, 1]), s.draw([5, 6, 7, 8], [125, 150, 175, 200])
    Vc = concrete_shear(s)
    Av = s.write("Av", area_of_bars(s, s.either(2, one_leg=1), size))
    Vs = s.write("Vs", Av * s.fy * s.either(s.d, h_for_d=s.h) / spacing, s.kip)
    s.need(Av * s.fy / spacing > s.pick(60, 0.41) * s.bw)
    Vn = s.write("Vn", s.either(Vc, no_Vc=0) + Vs, s.kip)
    s.write("phi_Vn", s.either(s.phi_shear, no_phi=1, phi_of_flexure=0.9) * Vn, s.kip)
    return s.arguments("bw", "h", "d", "fc", fyt=s.fy, stirrup=s.bars[size][0], s=spacing)


@exercise(
    "stirrup_spacing",
    Vc_kept="Vc was not taken off|term Vc was left out",
    Vc_added="Vc was added",
    not_over_phi="without dividing by φ",
    no_phi=NO_PHI,
    one_leg=ONE_LEG,
)
def stirrups_for_a_shear(s):
    Vu = float(f"{s.between((2.2, 2.9)) * s.phi_shear * s.Vc_factor * sqrt(s.fc) * s.bw * s.d / s.kip:.3g}") * s.kip
    Vc = concrete_shear(s)
    phi = s.either(s.phi_shear, no_phi=1)
    Vs = s.either(Vu / phi - Vc, Vc_kept=Vu / phi, Vc_added=Vu / phi + Vc, not_over_phi=Vu - phi * Vc)
    Vs = s.write("Vs_required", Vs, s.kip)
    s.write("s_strength", s.either(2, one_leg=1) * s.bars[0][2] * s.fy * s.d / Vs)
    return s.arguments("bw", "d", "fc", fyt=s.fy, stirrup=s.bars[0][0], Vu=Vu / s.kip)


def cracking_moment(s):
    b, h = s.either((s.bw, s.h), b_and_h_exchanged=(s.h, s.bw))
    Ig = s.write("Ig", b * h ** s.either(3, h_squared=2) / s.either(12, over_three=3))
    yt = s.write("yt", s.either(s.h / 2, yt_is_h=s.h))
    fr = s.write("fr", s.pick(7.5, 0.7 if s.is_old else 0.62) * sqrt(s.fc))
    return Ig, s.write("Mcr", fr * Ig / yt, s.kip_ft)


@exercise(
    "cracked_moment_of_inertia",
    yt_is_h="division by 2 was left out: yt|h was used in place of yt",
    over_three="constant 3 was used in place of 12",
    h_squared="power of h",
    b_and_h_exchanged="changed places",
    own_centre="kd³/12",
    no_steel_term=r"term .*\(d − kd\)² was left out",
    no_concrete_term=r"term .*kd³ / 3 was left out",
    arm_not_squared="square on d − kd",
)
def cracked_section(s):
    As = float(f"{s.between((0.007, 0.016)) * s.bw * s.d:.3g}")
    cracking_moment(s)
    Ec = s.write("Ec", s.pick(57000, 4700) * sqrt(s.fc))
    nAs = s.write("n", s.Es / Ec) * As
    kd = s.write("kd", (sqrt(nAs**2 + 2 * s.bw * nAs * s.d) - nAs) / s.bw)
    concrete = s.either(s.bw * kd**3 / 3, own_centre=s.bw * kd**3 / 12, no_concrete_term=0)
    s.write("Icr", concrete + s.either(nAs * (s.d - kd) ** 2, no_steel_term=0, arm_not_squared=nAs * (s.d - kd)))
    return s.arguments("bw", "h", "d", "fc", As=As)


def self_weight(s):
    return s.write("w_self", s.unit_weight * s.bw * s.h, s.klf)


@exercise(
    "analyze_beam",
    **LOAD_MISTAKES,
    no_self_weight="self-weight was left out|term w_self was left out",
    over_twelve="² / 12",
    over_ten="² / 10",
    span_not_squared="square on",
)
def simple_span(s):
    span, dead, live = (
        s.draw(range(16, 31), [5, 6, 7, 8, 9]),
        s.between((0.6, 2), (9, 30)),
        s.between((0.8, 2), (12, 30)),
    )
    weight = 0 if s.mistake == "no_self_weight" else self_weight(s) / s.klf
    wu = s.write("wu_pos", s.factored(dead + weight, live))
    s.write("Mu_pos", wu * s.either(span**2, span_not_squared=span) / s.either(8, over_twelve=12, over_ten=10))
    return s.arguments("bw", "h", spans=[span], w_dead=dead, w_live=live)


@exercise(
    "one_way_slab",
    **LOAD_MISTAKES,
    no_self_weight="self-weight was left out|term w_self was left out",
    over_twelve="² / 12",
    beam_depth="16 was used in place of 20",
    h_for_d=H_FOR_D,
    minimum_on_d="d was used (in place of|for the total depth) h",
    minimum_of_a_beam="a beam's",
    no_phi=NO_PHI,
)
def simple_slab(s):
    s.fy = s.pick(60000, 420)
    span, h = s.draw([(10, 6), (11, 7), (12, 7.5), (13, 8)], [(3, 150), (3.4, 175), (3.8, 200), (4.2, 220)])
    dead, live = s.between((15, 40), (0.7, 2)), s.between((100, 200), (5, 10))
    name, db, _ = s.bars[1]
    d = s.either(h - s.pick(0.75, 20) - db / 2, h_for_d=h)
    s.write("h_min", span * s.ft / s.either(20, beam_depth=16))
    weight = s.either(s.unit_weight * h / s.psf, no_self_weight=0)
    qu = s.write("qu", s.factored(dead + weight, live) * s.psf, s.psf)
    Mu = s.write("Mu_pos", qu * s.ft * (span * s.ft) ** 2 / s.either(8, over_twelve=12), s.kip_ft)
    of_a_beam = max(s.pick(3, 0.25) * sqrt(s.fc), s.pick(200, 1.4)) * s.ft * d / s.fy
    As_min = s.write("As_min", s.either(0.0018 * s.ft * h, minimum_on_d=0.0018 * s.ft * d, minimum_of_a_beam=of_a_beam))
    Rn = s.write("", Mu / (s.either(0.9, no_phi=1) * s.ft * d**2))
    As = 0.85 * s.fc / s.fy * (1 - sqrt(1 - 2 * Rn / (0.85 * s.fc))) * s.ft * d
    s.write("spans.0.As_required", max(As, As_min))
    bars = f"{name}@{s.pick(6, 150)}"
    return s.arguments("fc", "fy", spans=[span], h=h, q_dead=dead, q_live=live, bottom=bars)


@exercise(
    "frame_beam",
    at_fy="not at 1.25 fy|factor 1.25 was left out",
    times_phi="multiplied by φ",
    no_half_a=r"a\S* / 2 was left out",
    one_hinge=r"term Mpr\S* was left out",
    hinges_opposed=r"Mpr\S* was subtracted",
    no_gravity="gravity load was left out|term Vg was left out",
    whole_gravity="division by 2 was left out",
)
def special_frame(s):
    s.need(not s.is_old)
    s.fy, s.bw = s.pick(60000, 420), s.draw([16, 18, 20], [400, 450, 500])
    ln, wu, size = s.draw(range(20, 29), [6, 7, 8]), s.between((2, 4), (30, 60)), s.draw([4, 5, 6])
    name, _, area = s.bars[size]
    moments = []
    for face, count in (("neg", 5), ("pos", 3)):
        force = count * area * s.either(1.25, at_fy=1) * s.fy
        a = s.write("", force / (0.85 * s.fc * s.bw))
        Mpr = s.either(1, times_phi=0.9) * force * s.either(s.d - a / 2, no_half_a=s.d)
        moments.append(s.write(f"ends.0.Mpr_{face}", Mpr, s.kip_ft))
    hinges = s.either(sum(moments), one_hinge=moments[0], hinges_opposed=moments[0] - moments[1])
    sway = s.write("V_sway", hinges / (ln * s.ft), s.kip)
    s.write("Ve", sway + s.either(wu * ln / 2, no_gravity=0, whole_gravity=wu * ln) * s.kip, s.kip)
    steel = {"top": f"5{name}", "bottom": f"3{name}", "stirrups": f"{s.bars[1][0]}@{s.pick(4, 100)}"}
    actions = {"Mu_neg": 100, "Mu_pos": 60, "Vu": 30}
    return s.arguments("bw", "h", "d", "fc", "fy", frame="special", clear_span=ln, wu=wu, **steel, **actions)


@exercise(
    "check_beam",
    unfactored="unfactored",
    over_twelve="² / 12",
    no_half_a="a / 2 was left out",
    bar_smaller=NEXT_BAR,
    no_phi=NO_PHI,
)
def whole_beam(s):
    span, dead, live = s.draw(range(18, 27), [6, 7, 8]), s.between((0.6, 1.2), (9, 18)), s.between((0.8, 1.4), (12, 20))
    size = s.draw([4, 5, 6])
    wu = s.write("wu_flexure_bottom", s.factored(dead + self_weight(s) / s.klf, live))
    s.write("Mu_flexure_bottom", wu * span**2 / s.either(8, over_twelve=12))
    d = s.h - s.pick(1.5, 40) - s.bars[0][1] - s.bars[size][1] / 2
    As = s.write("As_flexure_bottom", area_of_bars(s, 3, size))
    a = s.write("a_flexure_bottom", As * s.fy / (0.85 * s.fc * s.bw))
    s.need(a / s.beta1 < 0.35 * d)
    phi_Mn = s.either(0.9, no_phi=1) * As * s.fy * s.either(d - a / 2, no_half_a=d)
    s.write("phi_Mn_flexure_bottom", phi_Mn, s.kip_ft)
    steel = {"bottom": f"3{s.bars[size][0]}", "stirrups": f"{s.bars[0][0]}@{s.pick(7, 175)}"}
    return s.arguments("bw", "h", "fc", "fy", spans=[span], w_dead=dead, w_live=live, **steel)


EXERCISES = [
    rectangle, tee, steel_for_a_moment, shear_strength, stirrups_for_a_shear, cracked_section, simple_span, simple_slab,
    special_frame, whole_beam,
]  # fmt: skip
