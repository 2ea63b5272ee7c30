"""Deflection under service load: a span's stiffness, what time adds, and the limits."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import greatest, least
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import (
    CurvatureLoad,
    Decision,
    Distance,
    Inertia,
    Length,
    Moment,
    Ratio,
    Stress,
)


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
