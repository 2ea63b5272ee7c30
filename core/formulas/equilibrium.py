"""Strains, stresses and forces on a section at its strength. Steel stresses are positive in tension unless primed."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import greatest, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import (
    Area,
    Decision,
    Force,
    Length,
    PlainForce,
    PlainLineLoad,
    PlainMoment,
    Ratio,
    Stress,
)

EPS_CU = 0.003  # the strain at which concrete crushes


@formula("T", "Tension in the steel")
def steel_force(*, As: Area, fs: Stress) -> Force:
    return As * fs


@formula("T", "Tension in the steel")
def force_of_layers(*, As: Sequence[Area], fs: Sequence[Stress]) -> Force:
    return sum(area * stress for area, stress in zip(As, fs, strict=True))


@formula("C", "Compression in the concrete, which balances it")
def balancing_force(*, T: Force) -> Force:
    return T


@formula("Cc", "Compression left for the concrete, since Cc + Cs = T")
def force_left_for_concrete(*, T: Force, Cs: Sequence[Force]) -> Force:
    return T - sum(Cs)


@formula("Cw", "Compression in the web, which balances that steel")
def force_left_for_web(*, Asw: Area, fy: Stress, Cs: Sequence[Force]) -> Force:
    return force_left_for_concrete.function(T=steel_force.function(As=Asw, fs=fy), Cs=Cs)


@formula("C", "All the compression, which equals T")
def total_compression(*, parts: Sequence[Force]) -> Force:
    return sum(parts)


@formula("a", "Depth of the block that carries it, at a stress of 0.85 f'c", "stress_block")
def block_for_force(*, C: Force, fc: Stress, b: Length) -> Length:
    return C / (0.85 * fc * b)


@formula("Cs", "Force in the compression steel")
def compression_steel_force(*, As_comp: Area, fs_comp: Stress, fc: Sequence[Stress]) -> Force:
    """`fc` holds f'c where the bars displace concrete of the block, and is otherwise empty."""
    return As_comp * (fs_comp - sum(0.85 * strength for strength in fc))


@formula("a", "Depth of the stress block that balances the steel", "stress_block")
def block_depth(*, As: Area, fy: Stress, Cs: Sequence[Force], fc: Stress, b: Length) -> Length:
    return block_for_force.function(C=force_left_for_web.function(Asw=As, fy=fy, Cs=Cs), fc=fc, b=b)


@formula("block_in_web", "Does the block reach below the flange?")
def block_in_web(*, a: Length, hf: Length) -> Decision:
    return a > hf


@formula("Cf", "Force in the flange's overhangs", "stress_block")
def overhang_force(*, fc: Stress, bf: Length, bw: Length, hf: Length) -> Force:
    return 0.85 * fc * (bf - bw) * hf


@formula("Asf", "Steel that balances the overhangs")
def steel_for_force(*, C: Sequence[Force], fs: Stress) -> Area:
    return sum(C) / fs


@formula("Asw", "Steel left for the web")
def remaining_steel(*, As: Area, Asf: Area) -> Area:
    return As - Asf


@formula("c", "Depth of the neutral axis", "stress_block")
def axis_from_block(*, a: Length, beta1: Ratio) -> Length:
    return a / beta1


@formula("a", "Depth of the stress block", "stress_block")
def block_from_axis(*, beta1: Ratio, c: Length) -> Length:
    return beta1 * c


@formula("k2", "The concrete's term of k2·c² + k1·c − k0 = 0", "stress_block")
def quadratic_term(*, fc: Stress, b: Length, beta1: Ratio) -> PlainLineLoad:
    return 0.85 * fc * b * beta1


@formula("k1", "The forces that do not vary with c, compression positive")
def linear_term(
    *,
    As_elastic: Sequence[Area],
    Es: Stress,
    As_pushing: Sequence[Area],
    As_pulling: Sequence[Area],
    fy: Stress,
    As_displacing: Sequence[Area],
    fc: Stress,
    Cf: Sequence[Force],
) -> PlainForce:
    steel = EPS_CU * Es * sum(As_elastic) + sum(As_pushing) * fy - sum(As_pulling) * fy
    return steel - 0.85 * fc * sum(As_displacing) + sum(Cf)


@formula("k0", "The term of the steel that stays elastic, with fs = Es·εs")
def constant_term(*, Es: Stress, As: Sequence[Area], d: Sequence[Length]) -> PlainMoment:
    return EPS_CU * Es * sum(area * depth for area, depth in zip(As, d, strict=True))


@formula("c", "Depth of the neutral axis, the positive root")
def positive_root(*, k2: PlainLineLoad, k1: PlainForce, k0: PlainMoment) -> Length:
    return (sqrt(k1**2 + 4 * k2 * k0) - k1) / (2 * k2)


@formula("eps_s", "Strain in the tension steel", "strain")
def tensile_strain(*, d: Length, c: Length) -> Ratio:
    return EPS_CU * (d - c) / c


@formula("eps_comp", "Strain in the compression steel", "strain")
def compressive_strain(*, d_comp: Length, c: Length) -> Ratio:
    return EPS_CU * (c - d_comp) / c


@formula("yields", "Does it yield?")
def yields(*, eps_s: Ratio, eps_y: Ratio) -> Decision:
    return eps_s >= eps_y


@formula("displaces", "Do the bars lie inside the block, displacing concrete?")
def inside_block(*, d_comp: Length, a: Length) -> Decision:
    return d_comp < a


@formula("fs", "Stress in the steel", "steel_stress")
def elastic_stress(*, Es: Stress, eps_s: Ratio) -> Stress:
    return Es * eps_s


@formula("fs", "Stress in the steel, which yields", "steel_stress")
def yield_stress(*, fy: Stress) -> Stress:
    return fy


@formula("fs", "Stress in the steel, which yields in the opposite sense", "steel_stress")
def reversed_yield_stress(*, fy: Stress) -> Stress:
    return -fy


@formula("fs_net", "That stress, allowing for the concrete that the bars displace")
def net_of_concrete(*, fs: Stress, fc: Stress) -> Stress:
    return fs + 0.85 * fc


@formula("fs", "Stress in the tension steel", "steel_stress")
def tension_stress(*, Es: Stress, d: Length, c: Length, fy: Stress) -> Stress:
    return least(Es * EPS_CU * (d - c) / c, fy)


@formula("fs_comp", "Stress in the compression steel", "steel_stress")
def compression_stress_up_to_yield(*, Es: Stress, d_comp: Length, c: Length, fy: Stress) -> Stress:
    return least(Es * EPS_CU * (c - d_comp) / c, fy)


@formula("fs_comp", "Stress in the compression steel", "steel_stress")
def compression_stress(*, Es: Stress, d_comp: Length, c: Length, fy: Stress) -> Stress:
    """Bars far enough below the axis yield in tension."""
    return greatest(compression_stress_up_to_yield.function(Es=Es, d_comp=d_comp, c=c, fy=fy), -fy)


@formula("fs_mean", "Mean stress in the tension layers")
def mean_stress(*, As: Sequence[Area], fs: Sequence[Stress]) -> Stress:
    return sum(area * stress for area, stress in zip(As, fs, strict=True)) / sum(As)


@formula("Cc", "Force in the concrete block", "stress_block")
def block_force(*, fc: Stress, b: Length, a: Length) -> Force:
    return 0.85 * fc * b * a


@formula("Cc", "Force in the concrete block, flange and web", "stress_block")
def flanged_block_force(*, fc: Stress, bf: Length, bw: Length, hf: Length, a: Length) -> Force:
    return 0.85 * fc * ((bf - bw) * hf + bw * a)
