"""One span of a continuous beam, as it is worked by hand: its end moments, its reactions and its elastic curve.

Sagging, a downward deflection and a clockwise turn are positive. `w` is empty without a uniform load. A point load
stands at `a` from one end of its span, and at `b` from the other.
"""

from collections.abc import Sequence

from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import CurvatureLoad, Distance, Force, Length, LineLoad, Moment, Ratio, RotationLoad

# Service loads


@formula("w", "Service load")
def total_line_load(*, w: Sequence[LineLoad]) -> LineLoad:
    return sum(w)


@formula("P", "Service point load")
def total_point_load(*, P: Sequence[Force]) -> Force:
    return sum(P)


@formula("Ma", "Service moment")
def moment_magnitude(*, M: Moment) -> Moment:
    return abs(M)


@formula("Ma_sustained", "Service moment, sustained load")
def sustained_moment(*, Ma_dead: Moment, Ma_total: Moment, k_sustained: Ratio) -> Moment:
    return Ma_dead + k_sustained * (Ma_total - Ma_dead)


# End moments


@formula("M", "Moment of a cantilever")
def overhang_moment(*, w: Sequence[LineLoad], span: Distance, P: Sequence[Force], a: Sequence[Distance]) -> Moment:
    """`span` and `a` run from the section toward the tip."""
    return -(sum(w) * span**2 / 2 + sum(load * arm for load, arm in zip(P, a, strict=True)))


@formula("M", "Moment at a support", "analysis")
def three_moments_uniform(
    *, w: Sequence[LineLoad], span: Sequence[Distance], M_far: Sequence[Moment], far_span: Sequence[Distance]
) -> Moment:
    of_loads = sum(load * length**3 / 4 for load, length in zip(w, span, strict=True))
    of_far_ends = sum(M * length for M, length in zip(M_far, far_span, strict=True))
    return -((of_loads + of_far_ends) / (2 * sum(span)))


@formula("M", "Moment at a support", "analysis")
def three_moments(
    *, K: Sequence[Moment], span: Sequence[Distance], M_far: Sequence[Moment], far_span: Sequence[Distance]
) -> Moment:
    of_loads = sum(term * length for term, length in zip(K, span, strict=True))
    of_far_ends = sum(M * length for M, length in zip(M_far, far_span, strict=True))
    return -((of_loads + of_far_ends) / (2 * sum(span)))


@formula("K", "Load term")
def load_term(*, w: Sequence[LineLoad], span: Distance, P: Sequence[Force], a: Sequence[Distance]) -> Moment:
    """6EI/ℓ times the angle at one end of the span on two pins. `a` runs from the other end."""
    return sum(w) * span**2 / 4 + sum(load * far * (1 - (far / span) ** 2) for load, far in zip(P, a, strict=True))


@formula("FEM", "Fixed-end moment")
def fixed_end_moment(
    *, w: Sequence[LineLoad], span: Distance, P: Sequence[Force], a: Sequence[Distance], b: Sequence[Distance]
) -> Moment:
    """At the end from which `a` runs."""
    of_points = sum(load * near * far**2 / span**2 for load, near, far in zip(P, a, b, strict=True))
    return -(sum(w) * span**2 / 12 + of_points)


@formula("M_left", "Moment at the span's left end", "analysis")
def slope_deflection_left(
    *, FEM: Sequence[Moment], EI_theta_left: RotationLoad, EI_theta_right: RotationLoad, span: Distance
) -> Moment:
    return sum(FEM) + 2 * (2 * EI_theta_left + EI_theta_right) / span


@formula("M_right", "Moment at the span's right end", "analysis")
def slope_deflection_right(
    *, FEM: Sequence[Moment], EI_theta_left: RotationLoad, EI_theta_right: RotationLoad, span: Distance
) -> Moment:
    return sum(FEM) - 2 * (EI_theta_left + 2 * EI_theta_right) / span


@formula("M", "The cap, which the elastic moment exceeds", "redistribution")
def capped_moment(*, M_cap: Moment) -> Moment:
    return -M_cap


# Along the span


@formula("x", "Place of zero shear")
def zero_shear_at(*, span: Distance, M_left: Moment, M_right: Moment, w: LineLoad) -> Distance:
    return span / 2 + (M_right - M_left) / (w * span)


@formula("x", "The moment is greatest at midspan")
def midspan(*, span: Distance) -> Distance:
    return span / 2


@formula("Vu", "Shear there: the loads between the section and the tip")
def overhang_shear(*, w: Sequence[LineLoad], x_tip: Distance, P: Sequence[Force]) -> Force:
    return abs(sum(w) * x_tip + sum(P))


@formula("V_gain", "Shear gained")
def shear_gained(
    *,
    factor: Ratio,
    w: Sequence[LineLoad],
    x_off: Distance,
    P: Sequence[Force],
    a: Sequence[Distance],
    span: Distance,
    M_off: Sequence[Moment],
) -> Force:
    """What the far support would take of the loads that are left off: those within `x_off` of the near one.

    `factor` and `M_off` carry the sign of the shear.
    """
    on_pins = sum(w) * x_off**2 / 2 + sum(load * near for load, near in zip(P, a, strict=True))
    return (factor * on_pins + sum(M_off)) / span


@formula("T_gain", "Torque gained")
def torque_gained(
    *, factor: Ratio, w: Sequence[LineLoad], e: Sequence[Length], x_off: Distance, span: Distance
) -> Moment:
    return factor * abs(sum(load * arm for load, arm in zip(w, e, strict=True))) * x_off**2 / (2 * span)


@formula("R", "Reaction")
def reaction(
    *,
    w: Sequence[LineLoad],
    span: Sequence[Distance],
    P: Sequence[Force],
    a: Sequence[Distance],
    its_span: Sequence[Distance],
    M_far: Sequence[Moment],
    M_near: Sequence[Moment],
    held_span: Sequence[Distance],
) -> Force:
    """From the spans on both sides. `a` runs from a span's far end."""
    of_lines = sum(load * length / 2 for load, length in zip(w, span, strict=True))
    of_points = sum(load * far / length for load, far, length in zip(P, a, its_span, strict=True))
    of_moments = sum((far - near) / length for far, near, length in zip(M_far, M_near, held_span, strict=True))
    return of_lines + of_points + of_moments


# The elastic curve, times EI


@formula("EI_delta_loads", "EI times the deflection there, were the span on two pins")
def sag_from_loads(
    *,
    w: Sequence[LineLoad],
    x: Distance,
    span: Distance,
    P_left: Sequence[Force],
    a: Sequence[Distance],
    P_right: Sequence[Force],
    b: Sequence[Distance],
) -> CurvatureLoad:
    """`P_left` stand to the left of the section, and `P_right` to its right."""

    def of_point(P: float, to_load: float, to_section: float) -> float:
        return P * to_load * to_section * (span**2 - to_load**2 - to_section**2) / (6 * span)

    to_the_left = sum(of_point(P, near, span - x) for P, near in zip(P_left, a, strict=True))
    to_the_right = sum(of_point(P, near, x) for P, near in zip(P_right, b, strict=True))
    return sum(w) * x * (span**3 - 2 * span * x**2 + x**3) / 24 + to_the_left + to_the_right


@formula("EI_delta", "EI times the deflection at midspan")
def sag_at_midspan(*, w: LineLoad, span: Distance) -> CurvatureLoad:
    return 5 * w * span**4 / 384


@formula("EI_delta", "The same, with the end moments")
def sag_with_end_moments(
    *,
    EI_delta: Sequence[CurvatureLoad],
    M_left: Sequence[Moment],
    M_right: Sequence[Moment],
    x: Distance,
    span: Distance,
) -> CurvatureLoad:
    return sum(EI_delta) + x * (span - x) * (sum(M_left) * (2 * span - x) + sum(M_right) * (span + x)) / (6 * span)


@formula("EI_delta", "EI times the drop of the tip")
def drop_of_tip(
    *,
    w: Sequence[LineLoad],
    span: Distance,
    P: Sequence[Force],
    a: Sequence[Distance],
    EI_delta_turn: Sequence[CurvatureLoad],
) -> CurvatureLoad:
    """`a` runs from the root."""
    of_points = sum(load * arm**2 * (3 * span - arm) / 6 for load, arm in zip(P, a, strict=True))
    return sum(w) * span**4 / 8 + of_points + sum(EI_delta_turn)


@formula("EI_delta_turn", "EI times the drop of the tip as the support turns")
def drop_from_turning(
    *, K: Sequence[Moment], M_near: Moment, M_far: Sequence[Moment], span_behind: Distance, span: Distance
) -> CurvatureLoad:
    return -((sum(K) + 2 * M_near + sum(M_far)) * span_behind * span / 6)


@formula("EI_delta", "The same, under sustained load")
def sustained_sag(*, dead: CurvatureLoad, total: CurvatureLoad, k_sustained: Ratio) -> CurvatureLoad:
    return dead + k_sustained * (total - dead)
