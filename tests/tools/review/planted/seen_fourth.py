"""Exercises that the rules were tuned on last: ties between mistakes, and bw for d."""

from math import sqrt

from tests.tools.review.planted.seen import H_FOR_D, LOAD_MISTAKES, NEXT_BAR, ONE_LEG
from tests.tools.review.planted.seen_last import NO_TWO
from tests.tools.review.planted.seen_later import NO_HALF
from tests.tools.review.planted.student import exercise

NO_WEIGHT = "self-weight was left out|term w_?,?self was left out"


@exercise(
    "flexural_capacity",
    phi_left="φ was left at 0.9",
    no_yield_strain="term εy was left out",
    no_base="term 0.65 was left out",
    a_for_c="a was used (for the neutral axis|in place of c)|β1 was left out",
    bw_for_d="bw was used in place of d|changed places",
)
def in_the_transition(s):
    s.need(not s.is_old)
    s.fy = s.pick(60000, 420)
    As = float(f"{0.85 * s.fc * s.bw * s.beta1 * s.between((0.42, 0.46)) * s.d / s.fy:.3g}")
    a = s.write("a", As * s.fy / (0.85 * s.fc * s.bw))
    c = s.write("c", s.either(a / s.beta1, a_for_c=a))
    strain = s.write("eps_t", 0.003 * (s.d - c) / c)
    yielding = s.fy / s.Es
    share = (strain - s.either(yielding, no_yield_strain=0)) / (0.003 if s.is_new else 0.005 - yielding)
    phi = s.either(0.65, no_base=0) + 0.25 * s.either(share, a_for_c=min(share, 1))
    phi = s.write("phi", s.either(phi, phi_left=0.9))
    Mn = s.write("Mn", As * s.fy * (s.either(s.d, bw_for_d=s.bw) - a / 2), s.kip_ft)
    s.write("phi_Mn", phi * Mn, s.kip_ft)
    return s.arguments("bw", "d", "fc", "fy", As=As, eps_ty="fy/Es")


@exercise(
    "effective_flange_width",
    eight_thicknesses="constant 8 was used in place of 6",
    eighth_of_span="constant 8 was used in place of 12",
    whole_gap=NO_HALF,
    centre_spacing="term bw was left out|was used in place of sw",
    span_in_feet="without being converted",
)
def edge_flange(s):
    hf, ln, spacing = s.draw([4, 5, 6], [100, 125, 150]), s.draw(range(18, 29), [6, 7, 8]), s.draw([8, 10], [2.5, 3])
    span = ln * s.either(s.ft, span_in_feet=1)
    by_span = s.write("bf_span", s.bw + span / s.either(12, eighth_of_span=8))
    by_slab = s.write("bf_thickness", s.bw + s.either(6, eight_thicknesses=8) * hf)
    gap = spacing * s.ft - s.either(s.bw, centre_spacing=0)
    s.write("bf", min(by_span, by_slab, s.write("bf_spacing", s.bw + gap / s.either(2, whole_gap=1))))
    return s.arguments("bw", position="edge", hf=hf, span=ln, clear_span=ln, beam_spacing=spacing)


@exercise(
    "deflection",
    dead_added="was added",
    on_total="Δtotal was used in place of Δdead",
    no_multiplier="λΔ was left out",
    no_live_part="term Δlive was left out",
    span_cubed="power of ℓ",
    over_four="constant 4 was used in place of 8",
)
def sag_of_a_cantilever(s):
    span = s.draw([11, 12], [3.4, 3.6]) * s.ft
    As = float(f"{s.between((0.01, 0.016)) * s.bw * s.d:.3g}")
    Ec, Ig = s.pick(57000, 4700) * sqrt(s.fc), s.bw * s.h**3 / 12
    nAs = s.Es / Ec * As
    kd = (sqrt(nAs**2 + 2 * s.bw * nAs * s.d) - nAs) / s.bw
    Icr = s.bw * kd**3 / 3 + nAs * (s.d - kd) ** 2
    Mcr = s.pick(7.5, 0.7 if s.is_old else 0.62) * sqrt(s.fc) * Ig / (s.h / 2)
    dead, live = (float(f"{s.between((1.3, 2)) * 2 * Mcr / span**2 / s.klf:.3g}") for _ in range(2))

    def sag(name, w):
        cracked = Mcr / (w * s.klf * span**2 / 2)
        Ie = Icr / (1 - (2 / 3 * cracked) ** 2 * (1 - Icr / Ig)) if s.is_new else Icr + cracked**3 * (Ig - Icr)
        load = w * s.klf * span**3 * s.either(span, span_cubed=s.ft)
        return s.write(name, load / (s.either(8, over_four=4) * Ec * Ie))

    by_dead, by_all = sag("delta_dead", dead), sag("delta_total", dead + live)
    by_live = s.write("delta_live", s.either(by_all - by_dead, dead_added=by_all + by_dead))
    creep = s.write("delta_long_term", s.either(2, no_multiplier=1) * s.either(by_dead, on_total=by_all))
    s.write("delta_after_attachment", creep + s.either(by_live, no_live_part=0))
    loads = {"w_dead": dead, "w_live": live, "self_weight": "none"}
    return s.arguments("bw", "h", "d", "fc", As=As, span=span / s.ft, support="cantilever", **loads)


@exercise(
    "size_section",
    no_phi="φ was omitted|φ was left out",
    no_second_term="term .*1.7.* was left out",
    no_17="1.7 was left out",
    d_not_squared="square on d",
    h_for_d=H_FOR_D,
)
def size_for_a_moment(s):
    rho, d = s.draw([0.009, 0.01, 0.011]), s.either(s.d, h_for_d=s.h)
    Mu = float(f"{0.7 * rho * s.fy * s.bw * s.d**2 / s.kip_ft:.3g}")
    share = s.either(rho * s.fy / (s.either(1.7, no_17=1) * s.fc), no_second_term=0)
    Rn = s.write("Rn", rho * s.fy * (1 - share))
    s.write("bd2_required", Mu * s.kip_ft / (s.either(0.9, no_phi=1) * Rn))
    s.write("bd2", s.bw * s.either(d**2, d_not_squared=d))
    s.write("As_at_rho", rho * s.bw * d)
    return s.arguments("bw", "h", "d", "fc", "fy", Mu=Mu, rho=rho)


@exercise(
    "stirrup_spacing",
    one_leg=ONE_LEG,
    bar_larger=NEXT_BAR,
    whole_depth=NO_HALF,
    quarter_depth="constant 4 was used in place of 2|d / 4",
    h_for_d=H_FOR_D,
    halved_limit="constant (4|0.33) was used",
)
def limits_on_stirrups(s):
    s.need(not s.is_old and s.h < s.pick(24, 600))
    d = s.either(s.d, h_for_d=s.h)
    Vu = float(f"{1.3 * s.phi_shear * s.Vc_factor * sqrt(s.fc) * s.bw * s.d / s.kip:.3g}")
    s.write("Vs_max", s.either(s.pick(8, 0.66), halved_limit=s.pick(4, 0.33)) * sqrt(s.fc) * s.bw * d, s.kip)
    Av = s.write("Av", s.either(2, one_leg=1) * s.bars[s.either(0, bar_larger=1)][2])
    s.write("s_max_Av_min", Av * s.fy / (max(s.pick(0.75, 0.062) * sqrt(s.fc), s.pick(50, 0.35)) * s.bw))
    s.write("s_max_depth", d / s.either(2, whole_depth=1, quarter_depth=4))
    return s.arguments("bw", "h", "d", "fc", fyt=s.fy, stirrup=s.bars[0][0], Vu=Vu)


@exercise(
    "shear_capacity",
    no_size_effect="λs was left out",
    square_root="wrong power",
    no_root_of_two="square root was not taken",
    ratio_on_h=H_FOR_D,
    no_one="term 1 was left out",
)
def web_without_stirrups(s):
    s.need(s.is_new and s.d > s.pick(21, 530))
    As = float(f"{s.between((0.008, 0.016)) * s.bw * s.d:.3g}")
    under_root = 2 / (s.either(1, no_one=0) + s.d * s.pick(0.1, 0.004))
    size = s.write("lambda_s", s.either(sqrt(under_root), no_size_effect=1, no_root_of_two=under_root))
    rho = s.write("rho_w", As / (s.bw * s.either(s.d, ratio_on_h=s.h)))
    Vc = s.pick(8, 0.66) * size * rho ** s.either(1 / 3, square_root=1 / 2) * sqrt(s.fc) * s.bw * s.d
    s.need(s.code == "318-19")  # 318-25 has a floor, which a mistake may reach
    s.write("phi_Vc", 0.75 * s.write("Vc", Vc, s.kip), s.kip)
    return s.arguments("bw", "h", "d", "fc", As=As)


@exercise(
    "one_way_slab",
    **LOAD_MISTAKES,
    no_self_weight=NO_WEIGHT,
    as_simple_span="² / 8,",
    depth_of_a_simple_span="20 was used in place of 10",
    three_thicknesses="3 was used in place of 5|overlooked",
)
def cantilevered_slab(s):
    s.fy = s.pick(60000, 420)
    span, h = s.draw([(4, 5), (4.25, 5.5)], [(1.2, 125), (1.3, 140)])
    dead, live = s.between((15, 40), (0.7, 2)), s.between((60, 100), (3, 5))
    s.write("h_min", span * s.ft / s.either(10, depth_of_a_simple_span=20))
    qu = s.write("qu", s.factored(dead + s.either(s.unit_weight * h / s.psf, no_self_weight=0), live))
    s.write("Mu_neg", qu * s.psf * s.ft / s.klf * span**2 / s.either(2, as_simple_span=8))
    s.write("s_max_shrinkage", min(s.either(5, three_thicknesses=3) * h, s.pick(18, 450)))
    return s.arguments("fc", "fy", spans=[span], left="fixed", right="free", h=h, q_dead=dead, q_live=live)


@exercise(
    "frame_beam",
    zone_of_one_depth=NO_TWO,
    zone_by_d="d was used (in place of|for the total depth) h",
    no_085=r"0\.85 was left out",
    whole_a="d − a, not|" + NO_HALF,
    no_gravity="gravity load was left out|term Vg was left out",
)
def intermediate_frame(s):
    s.need(not s.is_old)
    s.fy, s.bw = s.pick(60000, 420), s.draw([16, 18], [400, 450])
    ln, wu = s.draw(range(20, 29), [6, 7, 8]), s.between((2, 4), (30, 60))
    name, _, area = s.bars[s.draw([5, 6])]
    s.write("hoop_zone", s.either(2, zone_of_one_depth=1) * s.either(s.h, zone_by_d=s.d))
    moments = []
    for face, count in (("neg", 4), ("pos", 3)):
        a = s.write(f"a_{face}_left", count * area * s.fy / (s.either(0.85, no_085=1) * s.fc * s.bw))
        Mn = count * area * s.fy * (s.d - s.either(a / 2, whole_a=a))
        moments.append(s.write(f"ends.0.Mn_{face}", Mn, s.kip_ft))
    sway = s.write("V_sway", sum(moments) / (ln * s.ft), s.kip)
    s.write("Ve", sway + s.either(wu * ln / 2, no_gravity=0) * s.kip, s.kip)
    steel = {"top": f"4{name}", "bottom": f"3{name}", "stirrups": f"{s.bars[1][0]}@{s.pick(4, 100)}"}
    actions = {"Mu_neg": 100, "Mu_pos": 60, "Vu": 30}
    return s.arguments("bw", "h", "d", "fc", "fy", frame="intermediate", clear_span=ln, wu=wu, **steel, **actions)


EXERCISES = [
    in_the_transition, edge_flange, sag_of_a_cantilever, size_for_a_moment, limits_on_stirrups, web_without_stirrups,
    cantilevered_slab, intermediate_frame,
]  # fmt: skip
