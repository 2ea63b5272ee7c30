"""The elastic section, gross and cracked: its stiffness and its stresses."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import fraction, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import (
    Area,
    Decision,
    Inertia,
    Length,
    Moment,
    Ratio,
    Stress,
    Volume,
)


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
