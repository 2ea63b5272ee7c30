"""Loads, and the statics of a determinate span. `P` holds a point load, and is empty without one."""

from collections.abc import Sequence
from math import prod

from rcbeam.core.engine.expression import cbrt, coef, greatest, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import (
    Area,
    Distance,
    FloorLoad,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Ratio,
    Stress,
    UnitWeight,
    Volume,
)


@formula("tributary_width", "Tributary width of an edge beam, to its outer face")
def edge_tributary(*, beam_spacing: Distance, bw: Length) -> Distance:
    return beam_spacing / 2 + bw / 2


@formula("A_self", "Area of the stem")
def stem_area(*, bw: Length, h: Length, hf: Length) -> Area:
    return bw * (h - hf)


@formula("A_self", "Area of the stem and its tributary slab")
def stem_and_slab_area(*, bw: Length, h: Length, hf: Length, tributary_width: Distance) -> Area:
    return bw * (h - hf) + tributary_width * hf


@formula("w_self", "Self-weight")
def self_weight(*, wc: UnitWeight, A: Area) -> LineLoad:
    """In SI, `wc` is a mass, and gravity makes it a weight."""
    return wc * coef(us=1, si=9.80665) * A


@formula("wD", "Service load")
def line_load(*, w: Sequence[LineLoad], q: Sequence[FloorLoad], tributary_width: Distance) -> LineLoad:
    return sum(w) + sum(load * tributary_width for load in q)


@formula("w", "Service line load")
def line_load_at_level(*, wD: LineLoad, share: Sequence[Ratio], wL: LineLoad) -> LineLoad:
    return wD + prod(share) * wL


@formula("P", "Service point load")
def point_load_at_level(*, P_dead: Sequence[Force], share: Sequence[Ratio], P_live: Force) -> Force:
    return sum(P_dead) + prod(share) * P_live


@formula("wu", "Factored load", "combinations")
def factored_load(*, factor: Sequence[Ratio], w: Sequence[LineLoad]) -> LineLoad:
    return sum(gamma * load for gamma, load in zip(factor, w, strict=True))


@formula("Pu", "Factored point load", "combinations")
def factored_force(*, factor: Sequence[Ratio], P: Sequence[Force]) -> Force:
    return sum(gamma * load for gamma, load in zip(factor, P, strict=True))


@formula("Mu", "Factored moment", "combinations")
def factored_moment(*, factor: Sequence[Ratio], M: Sequence[Moment]) -> Moment:
    return sum(gamma * moment for gamma, moment in zip(factor, M, strict=True))


@formula("w_live_max", "Service live load that this leaves", "combinations")
def live_load_left(*, wu: LineLoad, dead_factor: Ratio, wD: LineLoad, live_factor: Ratio) -> LineLoad:
    return greatest((wu - dead_factor * wD) / live_factor, 0)


@formula("Mu", "Moment at midspan")
def simple_moment(*, w: LineLoad, P: Sequence[Force], span: Distance) -> Moment:
    return w * span**2 / 8 + sum(P) * span / 4


@formula("Mu", "Moment at the support")
def cantilever_moment(*, w: LineLoad, P: Sequence[Force], span: Distance) -> Moment:
    return w * span**2 / 2 + sum(P) * span


@formula("delta", "Immediate deflection at midspan")
def simple_deflection(*, w: LineLoad, P: Sequence[Force], span: Distance, Ec: Stress, Ie: Inertia) -> Length:
    return (5 * w * span**4 / 384 + sum(P) * span**3 / 48) / (Ec * Ie)


@formula("delta", "Immediate deflection at the tip")
def cantilever_deflection(*, w: LineLoad, P: Sequence[Force], span: Distance, Ec: Stress, Ie: Inertia) -> Length:
    return (w * span**4 / 8 + sum(P) * span**3 / 3) / (Ec * Ie)


@formula("Mu", "Moment there, with the end moments", "analysis")
def span_moment(*, M0: Moment, M_left: Moment, M_right: Moment, x: Distance, span: Distance) -> Moment:
    return M0 + M_left + (M_right - M_left) * x / span


@formula("V0", "Shear there")
def free_shear(*, wu: LineLoad, span: Distance, x: Distance) -> Force:
    return wu * (span / 2 - x)


@formula("Vu", "Shear there, by magnitude")
def shear_magnitude(*, V0: Force) -> Force:
    return abs(V0)


@formula("Vu", "Shear there, with the end moments", "analysis")
def span_shear(*, V0: Force, M_left: Moment, M_right: Moment, span: Distance) -> Force:
    return abs(V0 + (M_right - M_left) / span)


@formula("Vu_face", "Shear at the face of the support")
def face_shear(*, wu: LineLoad, ln: Distance) -> Force:
    return wu * ln / 2


@formula("Vu_mid", "Shear at midspan, with live load on half the span")
def midspan_shear(*, live_factor: Ratio, wL: LineLoad, ln: Distance) -> Force:
    return live_factor * wL * ln / 8


@formula("x", "Critical section, from the face", "critical_section")
def critical_section(*, d: Length, ln: Distance) -> Distance:
    return least(d, ln / 2)


@formula("Vu", "Shear there")
def shear_along(*, Vu_face: Force, Vu_mid: Sequence[Force], x: Distance, ln: Distance) -> Force:
    return Vu_face - (Vu_face - sum(Vu_mid)) * x / (ln / 2)


@formula("Mu", "Moment there")
def moment_along(*, wu: LineLoad, x: Distance, ln: Distance) -> Moment:
    return wu * x * (ln - x) / 2


@formula("wu", "Load that brings the shear there to that strength")
def load_for_shear(*, V: Force, ln: Distance, x: Distance) -> LineLoad:
    return V / (ln / 2 - x)


@formula("wu_flexure", "Load that flexure allows")
def load_for_moment(*, phi_Mn: Moment, span: Distance) -> LineLoad:
    return 8 * phi_Mn / span**2


@formula("span_max", "Span at which the moment reaches φMn")
def span_for_moment(*, phi_Mn: Moment, wu: LineLoad) -> Distance:
    return sqrt(8 * phi_Mn / wu)


@formula("wu_max", "Greatest factored load")
def least_load(*, wu: Sequence[LineLoad]) -> LineLoad:
    return least(*wu)


@formula("Rn", "Nominal moment per bd² at that ratio")
def resistance_factor(*, rho: Ratio, fy: Stress, fc: Stress) -> Stress:
    return rho * fy * (1 - rho * fy / (1.7 * fc))


@formula("bd2_required", "bd² needed")
def bd2_required(*, Mu: Moment, phi: Ratio, Rn: Stress) -> Volume:
    return Mu / (phi * Rn)


@formula("bw_at_ratio", "Width at which that proportion gives the bd²")
def width_at_proportion(*, bd2_required: Volume, d_over_b: Ratio) -> Length:
    return cbrt(bd2_required / d_over_b**2)


@formula("d_at_ratio", "Depth at that proportion")
def depth_at_proportion(*, d_over_b: Ratio, bw: Length) -> Length:
    return d_over_b * bw


@formula("bd2", "bd² provided")
def bd2(*, bw: Length, d: Length) -> Volume:
    return bw * d**2


@formula("rho", "Steel ratio, at 0.6 of the most allowed")
def moderate_ratio(*, As: Area, b: Length, d: Length) -> Ratio:
    return 0.6 * As / (b * d)


@formula("V0_part", "The same, with that live load absent")
def shear_with_part_absent(*, V0: Force, V_gain: Force) -> Force:
    return V0 + V_gain


# Point loads anywhere on a determinate span. `at` runs from its left end, and `w` is empty without a uniform load.


@formula("R_left", "Reaction at the left support")
def left_reaction(*, w: Sequence[LineLoad], P: Sequence[Force], at: Sequence[Distance], span: Distance) -> Force:
    return sum(w) * span / 2 + sum(load * (span - place) / span for load, place in zip(P, at, strict=True))


@formula("R_right", "Reaction at the right support")
def right_reaction(*, w: Sequence[LineLoad], P: Sequence[Force], at: Sequence[Distance], span: Distance) -> Force:
    return sum(w) * span / 2 + sum(load * place / span for load, place in zip(P, at, strict=True))


@formula("V0", "Shear there: the reaction, less the loads on the way")
def shear_from_reaction(*, R: Force, w: Sequence[LineLoad], x: Sequence[Distance], P: Sequence[Force]) -> Force:
    return R - sum(w) * sum(x) - sum(P)


@formula("Mu", "Moment there")
def moment_from_reaction(
    *, R: Force, w: Sequence[LineLoad], x: Distance, P: Sequence[Force], at: Sequence[Distance]
) -> Moment:
    return R * x - sum(w) * x**2 / 2 - sum(load * (x - place) for load, place in zip(P, at, strict=True))


@formula("Mu", "Moment at the support")
def root_moment(*, w: Sequence[LineLoad], P: Sequence[Force], at: Sequence[Distance], span: Distance) -> Moment:
    return sum(w) * span**2 / 2 + sum(load * place for load, place in zip(P, at, strict=True))


@formula("Mu", "Factored moment, with the self-weight", "combinations")
def moment_with_weight(*, Mu_given: Moment, factor: Ratio, M_self: Moment) -> Moment:
    return Mu_given + factor * M_self
