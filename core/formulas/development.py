"""Development, hooks, laps and cut-offs. `psi` holds the modification factors that apply."""

from collections.abc import Sequence
from math import prod

from rcbeam.core.engine.expression import coef, fraction, greatest, least, power
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Area, AreaPerLength, Decision, Distance, Force, Length, Moment, Ratio, Stress


@formula("cb", "Lesser of the cover to the bar's centre and half the spacing", "ld")
def splitting_distance(*, bar_cover: Length, db: Length, s: Length) -> Length:
    return least(bar_cover + db / 2, s / 2)


@formula("Ktr", "Transverse steel index, from the sparsest stirrups along the length", "ld")
def transverse_index(*, Av_s: AreaPerLength, fyt: Stress, n: Ratio) -> Length:
    """It takes `fyt` only because 318-99's formula does."""
    return 40 * Av_s / n


@formula("Ktr", "Transverse steel index, from the sparsest stirrups along the length", "ld")
def transverse_index_1999(*, Av_s: AreaPerLength, fyt: Stress, n: Ratio) -> Length:
    return Av_s * fyt / (coef(us=1500, si=10) * n)


@formula("Ktr_min", "Least transverse steel index for high-strength bars", "high_grade")
def least_transverse_index(*, db: Length) -> Length:
    return 0.5 * db


@formula("s_Ktr", "Spacing of stirrups that gives that index", "high_grade")
def spacing_for_high_grade(*, Av: Area, n: Ratio, db: Length) -> Length:
    """Ktr ≥ Ktr_min, solved for s: Av stands where Av/s did."""
    return transverse_index.function(Av_s=Av, fyt=0, n=n) / least_transverse_index.function(db=db)


@formula("confinement", "Confinement term", "ld")
def confinement(*, cb: Length, Ktr: Length, db: Length) -> Ratio:
    return least((cb + Ktr) / db, 2.5)


@formula("psi_te", "Casting and coating together", "ld_factors")
def casting_and_coating(*, psi_t: Ratio, psi_e: Ratio) -> Ratio:
    return least(psi_t * psi_e, 1.7)


@formula("ld_formula", "Development length by the general equation", "ld")
def straight_length(
    *, fy: Stress, psi: Sequence[Ratio], db: Length, lam: Ratio, root_fc: Stress, confinement: Ratio
) -> Length:
    return coef(us=3, si=1) * fy * prod(psi) * db / (coef(us=40, si=1.1) * lam * root_fc * confinement)


@formula("ld_formula", "Development length by the general equation", "ld")
def straight_length_1999(
    *, fy: Stress, psi: Sequence[Ratio], db: Length, lam: Ratio, root_fc: Stress, confinement: Ratio
) -> Length:
    return coef(us=3, si=9) * fy * prod(psi) * db / (coef(us=40, si=10) * lam * root_fc * confinement)


@formula("ld", "Development length in tension", "ld")
def at_least_a_foot(*, ld: Length) -> Length:
    return greatest(ld, coef(us=12, si=300))


@formula("lap_B", "Class B lap", "lap")
def class_b_lap(*, ld: Length) -> Length:
    return at_least_a_foot.function(ld=1.3 * ld)


@formula("lap_comp", "Compression lap", "lap_compression")
def compression_lap(*, fy: Stress, db: Length) -> Length:
    diameters = greatest(coef(us=0.0005, si=0.071) * fy, coef(us=0.0009, si=0.13) * fy - 24)
    return at_least_a_foot.function(ld=diameters * db)


@formula("lap_comp", "Compression lap, up to Grade 60 (420)", "lap_compression")
def compression_lap_to_grade_60(*, fy: Stress, db: Length) -> Length:
    return at_least_a_foot.function(ld=coef(us=0.0005, si=0.071) * fy * db)


@formula("lap_comp", "Compression lap, no less than the tension lap above Grade 80 (550)", "lap_compression")
def compression_lap_above_grade_80(*, lap: Length, lap_B: Length) -> Length:
    return greatest(lap, lap_B)


@formula("lap_comp", "Compression lap, a third longer where f'c is under 3000 psi (21 MPa)", "lap_compression")
def compression_lap_in_weak_concrete(*, lap: Length) -> Length:
    return fraction(4, 3) * lap


@formula("s_clear_pairs", "Clear distance between the lapped pairs", "lap")
def clear_between_pairs(*, width: Length, n: Sequence[Ratio], db: Sequence[Length], gaps: Ratio) -> Length:
    return (width - sum(count * diameter for count, diameter in zip(n, db, strict=True))) / gaps


@formula("available", "Room for the hook, from the column's face", "ldh")
def column_less_cover(*, column_depth: Length, tail_cover: Length) -> Length:
    return column_depth - tail_cover


@formula("s", "Spacing of single bars with that clear distance", "lap")
def spacing_of_pairs(*, clear: Length, db: Length) -> Length:
    return clear + db


@formula("ld_reduced", "The same, reduced for excess steel", "excess_steel")
def for_excess_steel(*, ld: Length, As_required: Area, As: Area, least_length: Length) -> Length:
    return greatest(ld * As_required / As, least_length)


@formula("h_room", "Depth open to a hook", "hook_shape")
def room_for_hook(*, h: Length, bar_cover: Length, cover: Length) -> Length:
    return h - bar_cover - cover


@formula("h_hook", "Depth of a 90° hook", "hook_shape")
def depth_of_90_hook(*, bend: Ratio, db: Length) -> Length:
    """The bar itself, the bend's radius and a tail of 12 db. `bend` is the inside diameter, in bar diameters."""
    return (1 + bend / 2 + 12) * db


@formula("h_hook", "Depth of a 180° hook", "hook_shape")
def depth_of_180_hook(*, bend: Ratio, db: Length) -> Length:
    return (bend + 2) * db


@formula("s_hook_ties", "Greatest spacing of ties along a hook", "hook_ties")
def hook_tie_spacing(*, db: Length) -> Length:
    return 3 * db


@formula("psi_c", "Concrete strength factor", "ldh")
def hook_concrete_factor(*, fc: Stress) -> Ratio:
    return least(fc / coef(us=15_000, si=105) + 0.6, 1)


@formula("ldh_formula", "Length of a standard hook, by the formula", "ldh")
def hook_length(*, fy: Stress, psi: Sequence[Ratio], db: Length, lam: Ratio, root_fc: Stress) -> Length:
    return coef(us=1, si=0.24) * fy * prod(psi) * db / (coef(us=50, si=1) * lam * root_fc)


@formula("ldh_formula", "Length of a standard hook, by the formula", "ldh")
def hook_length_1999(*, fy: Stress, psi: Sequence[Ratio], db: Length, lam: Ratio, root_fc: Stress) -> Length:
    return coef(us=1200, si=100) * db / (lam * root_fc) * fy / coef(us=60_000, si=420) * prod(psi)


@formula("ldh_formula", "Length of a standard hook, by the formula", "ldh")
def hook_length_2019(*, fy: Stress, psi: Sequence[Ratio], db: Length, lam: Ratio, root_fc: Stress) -> Length:
    return fy * prod(psi) * power(db, 1.5) / (coef(us=55, si=23) * lam * root_fc)


@formula("ldh", "Development length of a standard hook", "ldh")
def hook_minimum(*, ldh: Length, db: Length) -> Length:
    return greatest(ldh, 8 * db, coef(us=6, si=150))


@formula("ldc", "Development length in compression", "ldc")
def compression_length(*, fy: Stress, db: Length, lam: Ratio, root_fc: Stress) -> Length:
    by_bond = coef(us=1, si=0.24) * fy * db / (coef(us=50, si=1) * lam * root_fc)
    return greatest(by_bond, coef(us=0.0003, si=0.043) * fy * db, coef(us=8, si=200))


@formula("long_enough", "Is the embedment long enough?", "ld")
def is_long_enough(*, available: Length, needed: Length) -> Decision:
    return available >= needed


@formula("extension", "Length that a bar must run past its need", "cut_off")
def extension(*, d: Length, db: Length) -> Length:
    return greatest(d, 12 * db)


@formula("extension", "Length that a third of the top steel must run past the inflection", "past_inflection")
def past_inflection(*, d: Length, db: Length, ln: Distance) -> Length:
    return greatest(d, 12 * db, ln / 16)


@formula("As_through", "Steel that must run on", "bars_into_support")
def share_of_steel(*, As: Area, parts: Ratio) -> Area:
    return As / parts


@formula("V_cut", "Shear at which a bar may end in a tension zone", "cut_in_tension")
def shear_at_cut(*, phi_Vn: Force) -> Force:
    return fraction(2, 3) * phi_Vn


@formula("V_cut", "Shear at which a bar may end where twice the needed steel goes on", "cut_in_tension")
def shear_at_cut_with_spare_steel(*, phi_Vn: Force) -> Force:
    return fraction(3, 4) * phi_Vn


@formula("ld_max", "Longest development length that the moment's rise allows", "bar_size_at_support")
def longest_development(*, k: Ratio, Mn: Moment, Vu: Force, la: Length) -> Length:
    return k * Mn / Vu + la
