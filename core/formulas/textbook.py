"""Figures that textbooks write down on the way, and that our own working does without."""

from rcbeam.core.engine.expression import greatest, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import AreaPerLength, Force, Length, Ratio, Stress


@formula("jd", "Lever arm")
def lever_arm(*, d: Length, a: Length) -> Length:
    return d - a / 2


@formula("j", "Lever arm, as a part of d")
def lever_arm_ratio(*, jd: Length, d: Length) -> Ratio:
    return jd / d


@formula("c_over_d", "Depth of the neutral axis, as a part of d")
def axis_ratio(*, c: Length, d: Length) -> Ratio:
    return c / d


@formula("a_over_d", "Depth of the block, as a part of d")
def block_ratio(*, a: Length, d: Length) -> Ratio:
    return a / d


@formula("omega", "Reinforcement index")
def reinforcement_index(*, rho: Ratio, fy: Stress, fc: Stress) -> Ratio:
    return rho * fy / fc


@formula("m", "Ratio of the steel's stress to the block's")
def stress_ratio(*, fy: Stress, fc: Stress) -> Ratio:
    return fy / (0.85 * fc)


@formula("rho", "Steel ratio, by way of m")
def ratio_by_m(*, m: Ratio, Rn: Stress, fy: Stress) -> Ratio:
    return (1 - sqrt(1 - 2 * m * Rn / fy)) / m


@formula("Av_s_required", "Stirrups needed, for strength or as the minimum", "Av_min")
def governing_stirrups(*, Av_s: AreaPerLength, Av_s_min: AreaPerLength) -> AreaPerLength:
    return greatest(Av_s, Av_s_min)


@formula("Vn_required", "Nominal shear strength needed", "strength")
def required_shear(*, Vu: Force, phi: Ratio) -> Force:
    return Vu / phi
