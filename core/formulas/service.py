"""The section under service load: stiffness, stresses, deflection and cracks."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import cbrt, coef, fraction, greatest, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import (
    Area,
    AreaPerLength,
    CurvatureLoad,
    Decision,
    Distance,
    ForcePerWidth,
    Inertia,
    Length,
    Moment,
    Ratio,
    Stress,
    Volume,
)

# The cracked section


@formula("nAs", "Transformed area of the steel")
def transformed(*, n: Ratio, As: Area) -> Area:
    return n * As


@formula("nAs", "Transformed area of the steel in compression, less the concrete that it displaces")
def transformed_displacing(*, n: Ratio, As: Area) -> Area:
    return (n - 1) * As


@formula("Af", "Area of the flange's overhangs")
def overhang_area(*, bf: Length, bw: Length, hf: Length) -> Area:
    return (bf - bw) * hf


@formula("A_sum", "Sum of those areas")
def area_sum(*, nAs: Sequence[Area], Af: Sequence[Area]) -> Area:
    return sum(nAs) + sum(Af)


@formula("Q_sum", "First moment about the compression face")
def first_moment(*, nAs: Sequence[Area], d: Sequence[Length], Af: Sequence[Area], hf: Length) -> Volume:
    return sum(area * depth for area, depth in zip(nAs, d, strict=True)) + sum(area * hf / 2 for area in Af)


@formula("kd", "Depth of the neutral axis, the positive root")
def cracked_axis(*, A: Area, Q: Volume, b: Length) -> Length:
    return (sqrt(A**2 + 2 * b * Q) - A) / b


@formula("axis_in_web", "Is the axis below the flange?")
def axis_in_web(*, kd: Length, hf: Length) -> Decision:
    return kd > hf


@formula("Q_compression", "First moment of what is in compression")
def moment_in_compression(
    *, b: Length, kd: Length, Af: Sequence[Area], hf: Length, nAs: Sequence[Area], d: Sequence[Length]
) -> Volume:
    overhangs = sum(area * (kd - hf / 2) for area in Af)
    return b * kd**2 / 2 + overhangs + sum(area * (kd - depth) for area, depth in zip(nAs, d, strict=True))


@formula("Q_tension", "First moment of the steel in tension")
def moment_in_tension(*, nAs: Sequence[Area], d: Sequence[Length], kd: Length) -> Volume:
    return sum(area * (depth - kd) for area, depth in zip(nAs, d, strict=True))


@formula("Icr", "Cracked moment of inertia")
def cracked_inertia(
    *, b: Length, kd: Length, nAs: Sequence[Area], d: Sequence[Length], Af: Sequence[Area], hf: Length
) -> Inertia:
    overhangs = sum(area * (hf**2 / 12 + (kd - hf / 2) ** 2) for area in Af)
    return b * kd**3 / 3 + overhangs + sum(area * (depth - kd) ** 2 for area, depth in zip(nAs, d, strict=True))


@formula("yt", "Centroid to the tension face")
def half_depth(*, h: Length) -> Length:
    return h / 2


@formula("y_top", "Centroid of the gross section, from the top")
def tee_centroid(*, bw: Length, h: Length, Af: Area, hf: Length) -> Length:
    return (bw * h**2 / 2 + Af * hf / 2) / (bw * h + Af)


@formula("Ig", "Gross moment of inertia")
def rectangle_inertia(*, bw: Length, h: Length) -> Inertia:
    return bw * h**3 / 12


@formula("Ig", "Gross moment of inertia")
def tee_inertia(*, bw: Length, h: Length, Af: Area, hf: Length, y_top: Length) -> Inertia:
    return bw * h * (h**2 / 12 + (h / 2 - y_top) ** 2) + Af * (hf**2 / 12 + (y_top - hf / 2) ** 2)


@formula("Mcr", "Cracking moment", "Ie")
def cracking_moment(*, fr: Stress, Ig: Inertia, yt: Length) -> Moment:
    return fr * Ig / yt


@formula("fs", "Service stress in the tension steel")
def steel_stress(*, n: Ratio, Ma: Moment, d: Length, kd: Length, Icr: Inertia) -> Stress:
    return n * Ma * (d - kd) / Icr


@formula("fc_service", "Service stress at the compression face")
def concrete_stress(*, Ma: Moment, kd: Length, Icr: Inertia) -> Stress:
    return Ma * kd / Icr


# Deflection


@formula("cracked", "Has it cracked?", "Ie")
def past_cracking(*, Ma: Moment, Mcr: Moment) -> Decision:
    return Ma > Mcr


@formula("cracked", "Has it cracked, allowing for restraint?", "Ie")
def past_two_thirds_cracking(*, Ma: Moment, Mcr: Moment) -> Decision:
    return Ma > fraction(2, 3) * Mcr


@formula("Ie", "Effective moment of inertia (Branson)", "Ie")
def branson(*, Mcr: Moment, Ma: Moment, Ig: Inertia, Icr: Inertia) -> Inertia:
    return least((Mcr / Ma) ** 3 * Ig + (1 - (Mcr / Ma) ** 3) * Icr, Ig)


@formula("Ie", "Effective moment of inertia (Bischoff)", "Ie")
def bischoff(*, Mcr: Moment, Ma: Moment, Ig: Inertia, Icr: Inertia) -> Inertia:
    return least(Icr / (1 - (fraction(2, 3) * Mcr / Ma) ** 2 * (1 - Icr / Ig)), Ig)


@formula("Ie", "Effective moment of inertia, uncracked", "Ie")
def uncracked(*, Ig: Inertia) -> Inertia:
    return Ig


@formula("Ie", "Effective inertia of the span: the mean of sagging and hogging", "Ie_span")
def span_inertia(*, Ie_pos: Inertia, Ie_neg: Sequence[Inertia]) -> Inertia:
    return (Ie_pos + sum(Ie_neg) / len(Ie_neg)) / 2


@formula("restraint", "How far this end restrains the span: in full from half of the sagging moment", "Ie_span")
def end_restraint(*, Ma_end: Moment, Ma_pos: Moment) -> Ratio:
    return least(2 * Ma_end / Ma_pos, 1)


@formula("Ie", "Effective inertia of the span: each end counts as far as it restrains", "Ie_span")
def restrained_span_inertia(*, Ie_pos: Inertia, Ie_neg: Sequence[Inertia], r: Sequence[Ratio]) -> Inertia:
    at_ends = sum(k * Ie for k, Ie in zip(r, Ie_neg, strict=True)) / sum(r)
    return Ie_pos + greatest(*r) / 2 * (at_ends - Ie_pos)


@formula("Ie", "An overhang's support can only soften the span", "Ie_span")
def softer_inertia(*, Ie_neg: Inertia, Ie_pos: Inertia) -> Inertia:
    return least(Ie_neg, Ie_pos)


@formula("delta", "Immediate deflection")
def deflection(*, EI_delta: CurvatureLoad, Ec: Stress, Ie: Inertia) -> Length:
    return EI_delta / (Ec * Ie)


@formula("delta", "Immediate deflection")
def tip_deflection(
    *, EI_delta: CurvatureLoad, EI_delta_turn: CurvatureLoad, Ec: Stress, Ie_root: Inertia, Ie: Inertia
) -> Length:
    return (EI_delta - EI_delta_turn) / (Ec * Ie_root) + EI_delta_turn / (Ec * Ie)


@formula("delta_live", "Immediate deflection from live load")
def live_deflection(*, delta_total: Length, delta_dead: Length) -> Length:
    return delta_total - delta_dead


@formula("xi", "Time factor, between two rows of the table", "long_term")
def time_factor(*, months: Ratio, t1: Ratio, t2: Ratio, xi_1: Ratio, xi_2: Ratio) -> Ratio:
    return xi_1 + (xi_2 - xi_1) * (months - t1) / (t2 - t1)


@formula("lambda_delta", "Multiplier for creep and shrinkage", "long_term")
def long_term_multiplier(*, xi: Ratio, rho_comp: Ratio) -> Ratio:
    return xi / (1 + 50 * rho_comp)


@formula("delta_long_term", "Deflection added by creep and shrinkage", "long_term")
def long_term_deflection(*, lambda_delta: Ratio, delta_sustained: Length) -> Length:
    return lambda_delta * delta_sustained


@formula("delta_after_attachment", "Deflection after partitions are attached", "deflection")
def after_attachment(*, delta_long_term: Length, delta_live: Length) -> Length:
    return delta_long_term + delta_live


@formula("delta_limit", "Deflection allowed", "deflection")
def deflection_limit(*, span: Distance, divisor: Ratio) -> Length:
    return span / divisor


@formula("stiff_enough", "Is the beam stiff enough?", "deflection")
def is_stiff_enough(*, delta: Length, delta_limit: Length) -> Decision:
    return delta <= delta_limit


@formula("l_limit", "Length on which a cantilever's limit is taken", "deflection")
def limit_span(*, times: Ratio, span: Distance) -> Distance:
    return times * span


# Cracks


@formula("fs", "Service stress, by the code's default", "bar_spacing")
def default_fs(*, fy: Stress) -> Stress:
    return fraction(2, 3) * fy


@formula("fs", "Service stress, by the code's default", "bar_spacing")
def default_fs_1999(*, fy: Stress) -> Stress:
    return 0.6 * fy


@formula("s_max", "Greatest spacing of the bars", "bar_spacing")
def max_bar_spacing(*, fs: Stress, cc: Length) -> Length:
    relief = coef(us=40_000, si=280) / fs
    return least(coef(us=15, si=380) * relief - 2.5 * cc, coef(us=12, si=300) * relief)


@formula("s_max", "Greatest spacing of the bars", "bar_spacing")
def max_bar_spacing_1999(*, fs: Stress, cc: Length) -> Length:
    return least(coef(us=540_000, si=95_000) / fs - 2.5 * cc, coef(us=12, si=300) * coef(us=36_000, si=252) / fs)


@formula("bar_cover", "Clear cover to the main bars")
def cover_from_centre(*, dc: Length, db: Length) -> Length:
    return dc - db / 2


@formula("s", "Spacing of the outer layer's bars")
def bar_spacing(*, bw: Length, dc: Length, n: Ratio) -> Length:
    return (bw - 2 * dc) / (n - 1)


@formula("bars_close_enough", "Are the bars close enough?", "bar_spacing")
def bars_are_close_enough(*, s: Length, s_max: Length) -> Decision:
    return s <= s_max


@formula("n_bars", "Number of bars, counted in the largest size")
def equivalent_bars(*, As: Area, Ab: Area) -> Ratio:
    return As / Ab


@formula("A", "Concrete round each bar, in a band centred on the steel", "crack_width")
def area_per_bar(*, y: Length, bw: Length, n_bars: Ratio) -> Area:
    return 2 * y * bw / n_bars


@formula("z", "Crack control factor", "crack_width")
def z_factor(*, fs: Stress, dc: Length, A: Area) -> ForcePerWidth:
    return fs * cbrt(dc * A)


@formula("w", "Crack width by Gergely-Lutz", "crack_width")
def crack_width(*, beta: Ratio, z: ForcePerWidth) -> Length:
    return coef(us=0.076, si=11.0) * beta * z / 1_000_000


@formula("cracks_fine_enough", "Are the cracks fine enough?", "crack_width")
def cracks_are_fine_enough(*, w: Length, w_limit: Length) -> Decision:
    return w <= w_limit


@formula("skin_required", "Is the web deep enough to need skin steel?", "skin")
def needs_skin(*, depth: Length) -> Decision:
    return depth > coef(us=36, si=900)


@formula("skin_s_max", "Greatest spacing of skin bars", "skin")
def skin_spacing_1999(*, d: Length) -> Length:
    return least(d / 6, coef(us=12, si=300))


@formula("skin_As_s", "Skin steel on each face, as area per depth", "skin")
def skin_area_1999(*, d: Length) -> AreaPerLength:
    """The code book gives 0.012(d − 30) in² for each foot of depth."""
    return coef(us=0.012 * (d - 30) / 12, si=(d - 750) / 1000)


@formula("Ab_skin", "Area that each skin bar needs; all of them need not pass half of As", "skin")
def skin_bar_area_1999(*, As_s: AreaPerLength, s: Length, As: Area, d: Length) -> Area:
    return least(As_s, As / (2 * d)) * s


@formula("s_side", "Spacing of the side bars, spread between the top and bottom bars")
def side_bar_spacing(*, h: Length, y: Sequence[Length], n: Ratio) -> Length:
    return (h - sum(y)) / (n + 1)


@formula("s_side", "Spacing of the side bars, from the tension bars to mid-depth", "skin")
def skin_bar_spacing(*, h: Length, y: Length, n: Ratio) -> Length:
    return (h / 2 - y) / n
