"""Flexural strength, the limits on steel, and the steel for a moment."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import coef, fraction, greatest, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Area, Decision, Force, Length, Moment, Ratio, Stress, Volume
from rcbeam.core.formulas.equilibrium import EPS_CU

# Strength


@formula("Mn", "Nominal moment", "Mn")
def steel_couple(*, As: Area, fs: Stress, d: Length, a: Length) -> Moment:
    return concrete_couple.function(Cc=As * fs, d=d, a=a)


@formula("Mn", "Nominal moment", "Mn")
def concrete_couple(*, Cc: Force, d: Length, a: Length) -> Moment:
    return Cc * (d - a / 2)


flange_couple = concrete_couple.named("Mnf", "Moment of the flange couple")


@formula("Mns", "Moment of the compression steel", "Mn")
def compression_steel_couple(*, Cs: Sequence[Force], d: Length, d_comp: Sequence[Length]) -> Moment:
    return sum(force * (d - depth) for force, depth in zip(Cs, d_comp, strict=True))


@formula("d_T", "Depth at which T acts")
def tension_resultant(*, As: Sequence[Area], fs: Sequence[Stress], d: Sequence[Length]) -> Length:
    forces = [area * stress for area, stress in zip(As, fs, strict=True)]
    return sum(force * depth for force, depth in zip(forces, d, strict=True)) / sum(forces)


@formula("Mn", "Nominal moment", "Mn")
def total_moment(*, parts: Sequence[Moment]) -> Moment:
    return sum(parts)


@formula("eps_tc", "Strain from which a section is tension-controlled", "strain_class")
def tension_controlled_fixed(*, eps_ty: Ratio) -> Ratio:
    return 0.005


@formula("eps_tc", "Strain from which a section is tension-controlled", "strain_class")
def tension_controlled_past_yield(*, eps_ty: Ratio) -> Ratio:
    return eps_ty + 0.003


@formula("tension_controlled", "Is the section tension-controlled?", "strain_class")
def is_tension_controlled(*, eps_t: Ratio, eps_tc: Ratio) -> Decision:
    return eps_t >= eps_tc


@formula("compression_controlled", "Is it compression-controlled?", "strain_class")
def is_compression_controlled(*, eps_t: Ratio, eps_ty: Ratio) -> Decision:
    return eps_t <= eps_ty


@formula("phi", "Strength reduction factor, in the transition from 0.65 to 0.9", "phi_flexure")
def transition_phi(*, eps_t: Ratio, eps_ty: Ratio, eps_tc: Ratio) -> Ratio:
    return 0.65 + 0.25 * (eps_t - eps_ty) / (eps_tc - eps_ty)


@formula("phi_Mn", "Design moment strength", "strength")
def design_moment(*, phi: Ratio, Mn: Moment) -> Moment:
    return phi * Mn


# Limits on the steel


@formula("rho", "Steel ratio")
def steel_ratio(*, As: Area, b: Length, d: Length) -> Ratio:
    return As / (b * d)


web_ratio = steel_ratio.named("rho_w", "Steel ratio on the web")
minimum_ratio = steel_ratio.named("rho_min", "Minimum ratio")
balanced_ratio = steel_ratio.named("rho_b", "Balanced ratio")


@formula("As_min", "Minimum steel", "min_steel")
def min_steel(*, fc: Stress, bw: Length, d: Length, fy: Stress) -> Area:
    return greatest(coef(us=3, si=0.25) * sqrt(fc), coef(us=200, si=1.4)) * bw * d / fy


@formula("fy_min_steel", "Yield strength that minimum steel may count", "min_steel")
def fy_for_min_steel(*, fy: Stress) -> Stress:
    return least(fy, coef(us=80_000, si=550))


@formula("As_min", "Minimum steel", "min_steel")
def min_steel_capped_fy(*, fc: Stress, bw: Length, d: Length, fy: Stress) -> Area:
    return min_steel.function(fc=fc, bw=bw, d=d, fy=fy_for_min_steel.function(fy=fy))


@formula("As_min", "Minimum steel, determinate with the flange in tension", "min_steel_flange")
def min_steel_flange_1999(*, fc: Stress, bw: Length, bf: Length, d: Length, fy: Stress) -> Area:
    return least(coef(us=6, si=0.5) * sqrt(fc) * bw * d / fy, min_steel.function(fc=fc, bw=bf, d=d, fy=fy))


@formula("b_min_steel", "Width for minimum steel, determinate with the flange in tension", "min_steel_flange")
def min_steel_width(*, bf: Length, bw: Length) -> Length:
    return least(bf, 2 * bw)


@formula("As_relief", "Steel that the code accepts in place of the minimum", "min_steel_relief")
def min_steel_relief(*, As_strength: Area) -> Area:
    return fraction(4, 3) * As_strength


@formula("eps_min", "Least εt that a beam may have", "max_steel")
def strain_limit_fixed(*, eps_ty: Ratio) -> Ratio:
    return 0.004


@formula("eps_min", "Least εt that a beam may have", "max_steel")
def strain_limit_past_yield(*, eps_ty: Ratio) -> Ratio:
    return eps_ty + 0.003


@formula("c", "Neutral axis at that strain", "strain")
def axis_at_strain(*, d: Length, eps: Ratio) -> Length:
    return EPS_CU * d / (EPS_CU + eps)


@formula("As", "Steel that puts the neutral axis there")
def steel_for_axis(*, fc: Stress, b: Length, beta1: Ratio, c: Length, fs: Stress) -> Area:
    return 0.85 * fc * b * beta1 * c / fs


@formula("As_max", "Maximum steel", "max_steel")
def three_quarters_balanced(*, As_b: Area, As_comp: Sequence[Area], fs_comp: Sequence[Stress], fy: Stress) -> Area:
    return 0.75 * As_b + sum(area * stress for area, stress in zip(As_comp, fs_comp, strict=True)) / fy


@formula("rho", "Steel ratio at that strain")
def ratio_at_strain(*, beta1: Ratio, fc: Stress, fs: Stress, eps: Ratio) -> Ratio:
    """The steel of a rectangle, for each unit of b·d."""
    return steel_for_axis.function(fc=fc, b=1, beta1=beta1, c=axis_at_strain.function(d=1, eps=eps), fs=fs)


@formula("rho_max", "Maximum ratio", "max_steel")
def three_quarters_balanced_ratio(*, rho_b: Ratio) -> Ratio:
    return three_quarters_balanced.function(As_b=rho_b, As_comp=[], fs_comp=[], fy=1)


@formula("s_ties", "Greatest spacing of ties round compression bars", "ties")
def tie_spacing(*, db: Length, ds: Length, bw: Length, h: Length) -> Length:
    return least(16 * db, 48 * ds, bw, h)


# Design


@formula("Mn_required", "Nominal moment needed", "strength")
def required_moment(*, Mu: Moment, phi: Ratio) -> Moment:
    return Mu / phi


@formula("Mn", "Moment of the block", "Mn")
def block_moment(*, fc: Stress, b: Length, d: Length, a: Length) -> Moment:
    return 0.85 * fc * b * a * (d - a / 2)


@formula("Mn", "Moment of the block, overhangs and web", "Mn")
def flanged_block_moment(*, fc: Stress, bf: Length, bw: Length, hf: Length, d: Length, a: Length) -> Moment:
    return 0.85 * fc * ((bf - bw) * hf * (d - hf / 2) + bw * a * (d - a / 2))


@formula("exceeds", "Is it more?")
def exceeds(*, M: Moment, limit: Moment) -> Decision:
    return M > limit


@formula("Mnw", "Moment left for the web")
def remaining_moment(*, M: Moment, carried: Moment) -> Moment:
    return M - carried


@formula("Rn", "Coefficient of resistance")
def resistance_needed(*, Mn: Moment, b: Length, d: Length) -> Stress:
    return Mn / (b * d**2)


@formula("rho", "Steel ratio that gives it", "stress_block")
def ratio_for_resistance(*, fc: Stress, fy: Stress, Rn: Stress) -> Ratio:
    return 0.85 * fc / fy * (1 - sqrt(1 - 2 * Rn / (0.85 * fc)))


@formula("As_strength", "Tension steel for strength")
def area_at_ratio(*, rho: Ratio, b: Length, d: Length) -> Area:
    return rho * b * d


@formula("large_enough", "Is the section large enough?")
def has_bd2(*, bd2: Volume, bd2_required: Volume) -> Decision:
    return bd2 >= bd2_required


@formula("Cs", "Force needed in the compression steel")
def couple_force(*, M: Moment, d: Length, d_comp: Length) -> Force:
    return M / (d - d_comp)


@formula("As_comp_required", "Compression steel needed")
def compression_steel_needed(*, Cs: Force, fs_comp: Stress, fc: Sequence[Stress]) -> Area:
    return Cs / (fs_comp - sum(0.85 * strength for strength in fc))


@formula("As_required", "Tension steel to provide")
def larger_area(*, first: Area, second: Area) -> Area:
    return greatest(first, second)


# Axial force. A tension counts here by its magnitude.


@formula("Nu_column", "Compression from which the member is a column", "axial")
def column_threshold(*, fc: Stress, Ag: Area) -> Force:
    return 0.10 * fc * Ag


@formula("As_share", "This face's share of the steel for the axial tension", "axial")
def near_steel_for_tension(*, Nu: Force, y: Length, d: Length, d_comp: Length, fy: Stress) -> Area:
    """Here and in the next two formulas, 0.9 is φ for tension."""
    return Nu * abs(y - d_comp) / (d - d_comp) / (0.9 * fy)


@formula("As_comp_axial", "Steel needed at the other face", "axial")
def far_steel_for_tension(*, M_axial: Moment, Mu: Moment, d: Length, d_comp: Length, fy: Stress) -> Area:
    return (M_axial - Mu) / ((d - d_comp) * 0.9 * fy)


@formula("phi_Mn_faces", "Moment that the rest carries, between the two faces", "axial")
def moment_between_faces(*, As: Area, As_axial: Area, fy: Stress, d: Length, d_comp: Length) -> Moment:
    return 0.9 * (As - As_axial) * fy * (d - d_comp)


@formula("As_left", "Steel left for bending")
def steel_left(*, As: Area, taken: Area, As_face: Area) -> Area:
    return As * (1 - taken / As_face)


@formula("As_axial", "Steel that the axial tension takes", "axial")
def steel_for_all_tension(*, Nu: Force, phi: Ratio, fy: Stress) -> Area:
    return Nu / (phi * fy)


@formula("M_axial", "Moment of the tension about the steel", "axial")
def moment_of_tension(*, Nu: Force, d: Length, y: Length) -> Moment:
    return Nu * (d - y)
