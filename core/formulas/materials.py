"""Properties of concrete and steel."""

from rcbeam.core.engine.expression import coef, least, power, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Decision, Density, Ratio, Stress


@formula("ordinary_strength", "Is f'c low enough for the deepest block?", "beta1")
def beta1_is_greatest(*, fc: Stress, limit: Stress) -> Decision:
    return fc <= limit


@formula("high_strength", "Is f'c high enough for the shallowest block?", "beta1")
def beta1_is_least(*, fc: Stress, limit: Stress) -> Decision:
    return fc >= limit


@formula("beta1", "Stress block factor", "beta1")
def falling_beta1(*, fc: Stress, limit: Stress) -> Ratio:
    return 0.85 - 0.05 * (fc - limit) / coef(us=1000, si=7)


@formula("eps_y", "Yield strain of the steel", "steel_stress")
def yield_strain(*, fy: Stress, Es: Stress) -> Ratio:
    return fy / Es


@formula("Ec", "Modulus of normalweight concrete", "Ec")
def concrete_modulus(*, fc: Stress) -> Stress:
    return coef(us=57_000, si=4700) * sqrt(fc)


@formula("Ec", "Modulus of concrete, from its unit weight", "Ec")
def concrete_modulus_by_weight(*, wc: Density, fc: Stress) -> Stress:
    return coef(us=33, si=0.043) * power(wc, 1.5) * sqrt(fc)


@formula("n", "Modular ratio")
def modular_ratio(*, Es: Stress, Ec: Stress) -> Ratio:
    return Es / Ec


@formula("fr", "Modulus of rupture", "fr")
def rupture_modulus(*, lam: Ratio, fc: Stress) -> Stress:
    return coef(us=7.5, si=0.62) * lam * sqrt(fc)


@formula("fr", "Modulus of rupture", "fr")
def rupture_modulus_1999(*, lam: Ratio, fc: Stress) -> Stress:
    return coef(us=7.5, si=0.7) * lam * sqrt(fc)


@formula("fyt_used", "Yield strength that may be counted", "max_fyt")
def capped_yield(*, fyt: Stress) -> Stress:
    return least(fyt, coef(us=60_000, si=420))
