"""The concrete's share of one-way shear. `root_fc` is √f'c after the code's cap; `lam` is the lightweight factor λ."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import cbrt, coef, fraction, greatest, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Area, Force, Length, Moment, Ratio, Stress

# To 318-14


@formula("root_fc", "√f'c, as far as it may be counted", "root_fc")
def capped_root(*, fc: Stress) -> Stress:
    return least(sqrt(fc), coef(us=100, si=8.3))


@formula("root_fc", "√f'c, as far as it may be counted", "root_fc")
def capped_root_1999(*, fc: Stress) -> Stress:
    return least(sqrt(fc), coef(us=100, si=fraction(25, 3)))


@formula("root_fc", "√f'c, uncapped because there are enough stirrups", "root_fc")
def full_root(*, fc: Stress) -> Stress:
    return sqrt(fc)


@formula("Vc", "Concrete shear strength", "Vc")
def simple(*, lam: Ratio, root_fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=2, si=0.17) * lam * root_fc * bw * d


@formula("Vc", "Concrete shear strength", "Vc")
def simple_1999(*, lam: Ratio, root_fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=2, si=fraction(1, 6)) * lam * root_fc * bw * d


@formula("Vd_M", "Ratio of shear to moment", "Vc_detailed")
def shear_span_ratio(*, Vu: Force, d: Length, Mu: Moment) -> Ratio:
    return least(Vu * d / Mu, 1)


@formula("Mm", "Moment, less the relief of the compression", "Vc_compression")
def modified_moment(*, Mu: Moment, Nu: Force, h: Length, d: Length) -> Moment:
    return Mu - Nu * (4 * h - d) / 8


@formula("Vd_M", "Ratio of shear to that moment, which may exceed 1", "Vc_compression")
def free_shear_span_ratio(*, Vu: Force, d: Length, Mm: Moment) -> Ratio:
    return Vu * d / Mm


@formula("Vc_formula", "Concrete shear strength by the detailed formula", "Vc_detailed")
def detailed(*, lam: Ratio, root_fc: Stress, rho_w: Ratio, Vd_M: Ratio, bw: Length, d: Length) -> Force:
    return (coef(us=1.9, si=0.16) * lam * root_fc + coef(us=2500, si=17) * rho_w * Vd_M) * bw * d


@formula("Vc_formula", "Concrete shear strength by the detailed formula", "Vc_detailed")
def detailed_1999(*, lam: Ratio, root_fc: Stress, rho_w: Ratio, Vd_M: Ratio, bw: Length, d: Length) -> Force:
    stress = coef(us=1.9, si=1) * lam * root_fc + coef(us=2500, si=120) * rho_w * Vd_M
    return stress / coef(us=1, si=7) * bw * d


@formula("Vc_max", "Upper bound on Vc", "Vc_detailed")
def detailed_cap(*, lam: Ratio, root_fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=3.5, si=0.29) * lam * root_fc * bw * d


@formula("Vc_max", "Upper bound on Vc", "Vc_detailed")
def detailed_cap_1999(*, lam: Ratio, root_fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=3.5, si=0.3) * lam * root_fc * bw * d


@formula("Vc_max", "Upper bound on Vc, with compression", "Vc_compression")
def cap_with_compression(*, cap: Force, Nu: Force, Ag: Area) -> Force:
    return cap * sqrt(1 + coef(us=1, si=0.29) * Nu / (coef(us=500, si=1) * Ag))


@formula("Vc_max", "Upper bound on Vc, with compression", "Vc_compression")
def cap_with_compression_1999(*, cap: Force, Nu: Force, Ag: Area) -> Force:
    return cap * sqrt(1 + coef(us=1, si=0.3) * Nu / (coef(us=500, si=1) * Ag))


@formula("Vc", "Concrete shear strength, with compression", "Vc_compression")
def with_compression(*, Vc: Force, Nu: Force, Ag: Area) -> Force:
    return Vc * (1 + Nu / (coef(us=2000, si=14) * Ag))


@formula("Vc", "Concrete shear strength, with tension", "Vc_tension")
def with_tension(*, Vc: Force, Nu: Force, Ag: Area) -> Force:
    return Vc * greatest(1 + Nu / (coef(us=500, si=3.5) * Ag), 0)


@formula("Vc", "Concrete shear strength, with tension", "Vc_tension")
def with_tension_1999(*, Vc: Force, Nu: Force, Ag: Area) -> Force:
    return Vc * greatest(1 + coef(us=1, si=0.3) * Nu / (coef(us=500, si=1) * Ag), 0)


@formula("Vc", "Concrete shear strength", "Vc_detailed")
def least_force(*, V: Sequence[Force]) -> Force:
    return least(*V)


# From 318-19. `sigma_N` holds the axial term, and is empty without one.


@formula("sigma_N", "Axial term, with compression positive", "Vc")
def axial_stress(*, Nu: Force, Ag: Area, fc: Stress) -> Stress:
    return least(Nu / (6 * Ag), 0.05 * fc)


@formula("lambda_s", "Size effect factor", "size_effect")
def size_factor(*, d: Length) -> Ratio:
    return least(sqrt(2 / (1 + coef(us=d / 10, si=0.004 * d))), 1)


@formula("Vc", "Concrete shear strength, row (a): at least minimum stirrups", "Vc")
def row_a(*, lam: Ratio, root_fc: Stress, sigma_N: Sequence[Stress], bw: Length, d: Length) -> Force:
    return (coef(us=2, si=0.17) * lam * root_fc + sum(sigma_N)) * bw * d


@formula("Vc", "Concrete shear strength, row (b): at least minimum stirrups", "Vc")
def row_b(*, lam: Ratio, rho_w: Ratio, root_fc: Stress, sigma_N: Sequence[Stress], bw: Length, d: Length) -> Force:
    return (coef(us=8, si=0.66) * lam * cbrt(rho_w) * root_fc + sum(sigma_N)) * bw * d


@formula("Vc", "Concrete shear strength, row (c): less than minimum stirrups", "Vc")
def row_c(
    *, lambda_s: Ratio, lam: Ratio, rho_w: Ratio, root_fc: Stress, sigma_N: Sequence[Stress], bw: Length, d: Length
) -> Force:
    return row_b.function(lam=lambda_s * lam, rho_w=rho_w, root_fc=root_fc, sigma_N=sigma_N, bw=bw, d=d)


@formula("Vc_max", "Upper bound on Vc", "Vc_bounds")
def table_cap(*, lam: Ratio, root_fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=5, si=0.42) * lam * root_fc * bw * d


@formula("Vc_min", "Lower bound on Vc", "Vc_bounds")
def table_floor(*, lam: Ratio, root_fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=1, si=0.083) * lam * root_fc * bw * d


@formula("Vc", "Concrete shear strength, raised to its lower bound", "Vc_bounds")
def raised_to_floor(*, Vc: Force, Vc_min: Force) -> Force:
    return greatest(Vc, Vc_min)
