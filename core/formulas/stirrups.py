"""Stirrups: when they are needed, what they carry, and how far apart they may be."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import coef, floor, fraction, greatest, least, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Area, AreaPerLength, Decision, Force, Length, Ratio, Stress
from rcbeam.core.formulas.shear import capped_root, capped_root_1999, table_floor


@formula("phi_Vc", "Design strength of the concrete")
def design_shear(*, phi: Ratio, V: Force) -> Force:
    return phi * V


@formula("V_threshold", "Shear above which minimum stirrups are required", "stirrups_needed")
def half_concrete(*, phi_Vc: Force) -> Force:
    return 0.5 * phi_Vc


@formula("V_threshold", "Shear above which minimum stirrups are required", "stirrups_needed")
def stirrup_threshold(*, phi: Ratio, lam: Ratio, fc: Stress, bw: Length, d: Length) -> Force:
    return phi * table_floor.function(lam=lam, root_fc=sqrt(fc), bw=bw, d=d)


@formula("shallow", "Is the beam shallow enough to go without minimum stirrups?", "stirrups_needed")
def shallow(*, h: Length) -> Decision:
    return h <= coef(us=10, si=250)


@formula("shallow", "Is the beam shallow enough to go without minimum stirrups?", "stirrups_needed")
def shallow_with_slab(*, h: Length, hf: Length, bw: Length) -> Decision:
    return h <= greatest(coef(us=10, si=250), least(greatest(2.5 * hf, 0.5 * bw), coef(us=24, si=600)))


@formula("shallow", "Is the beam shallow enough to go without minimum stirrups?", "stirrups_needed")
def shallow_1999(*, h: Length, hf: Sequence[Length], bw: Length) -> Decision:
    return h <= greatest(coef(us=10, si=250), *(2.5 * thickness for thickness in hf), 0.5 * bw)


@formula("exceeds", "Is it more?")
def exceeds(*, V: Force, limit: Force) -> Decision:
    return V > limit


@formula("Av", "Area of the stirrup's legs")
def leg_area(*, legs: Ratio, Ab: Area) -> Area:
    return legs * Ab


@formula("Av_s_min", "Minimum stirrups, as area per length", "Av_min")
def min_stirrups(*, fc: Stress, bw: Length, fyt: Stress) -> AreaPerLength:
    return greatest(coef(us=0.75, si=0.062) * sqrt(fc), coef(us=50, si=0.35)) * bw / fyt


@formula("Av_s_min", "Minimum stirrups, as area per length", "Av_min")
def min_stirrups_1999(*, fc: Stress, bw: Length, fyt: Stress) -> AreaPerLength:
    return coef(us=50 * bw / fyt, si=bw / (3 * fyt))


@formula("Av_s_uncapped", "Stirrups that lift the cap on √f'c", "root_fc")
def stirrups_to_lift_cap_1999(*, Av_s_min: AreaPerLength, fc: Stress) -> AreaPerLength:
    return Av_s_min * least(fc / coef(us=5000, si=35), 3)


@formula("Av_s", "Stirrups provided, as area per length")
def stirrup_density(*, Av: Area, s: Length) -> AreaPerLength:
    return Av / s


@formula("has_min_stirrups", "Are there at least minimum stirrups?", "Av_min")
def has_minimum(*, Av: Area, s: Length, Av_s_min: AreaPerLength) -> Decision:
    return stirrup_density.function(Av=Av, s=s) >= Av_s_min


@formula("Vs", "Strength of the stirrups", "Vs")
def stirrup_strength(*, Av: Area, fyt: Stress, d: Length, s: Length) -> Force:
    return Av * fyt * d / s


@formula("Vs_max", "Most that stirrups may carry before the web crushes", "Vs_max")
def max_stirrup_strength(*, fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=8, si=0.66) * sqrt(fc) * bw * d


@formula("Vs_max", "Most that stirrups may carry before the web crushes", "Vs_max")
def max_stirrup_strength_2011(*, fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=8, si=0.66) * capped_root.function(fc=fc) * bw * d


@formula("Vs_max", "Most that stirrups may carry before the web crushes", "Vs_max")
def max_stirrup_strength_1999(*, fc: Stress, bw: Length, d: Length) -> Force:
    return coef(us=8, si=fraction(2, 3)) * capped_root_1999.function(fc=fc) * bw * d


@formula("Vn", "Nominal shear strength", "Vn")
def nominal_shear(*, Vc: Force, Vs: Force) -> Force:
    return Vc + Vs


@formula("strong_in_shear", "Is the section strong enough?", "strength")
def is_strong_enough(*, phi_Vn: Force, Vu: Force) -> Decision:
    return phi_Vn >= Vu


@formula("Vs_required", "Shear left for the stirrups", "Vs")
def required_stirrup_strength(*, Vu: Force, phi: Ratio, Vc: Force) -> Force:
    return greatest(Vu / phi - Vc, 0)


@formula("web_will_do", "Is the web large enough?", "Vs_max")
def web_is_large_enough(*, Vs: Force, Vs_max: Force) -> Decision:
    return Vs <= Vs_max


@formula("s_strength", "Spacing that strength needs", "Vs")
def spacing_for_strength(*, Av: Area, fyt: Stress, d: Length, Vs: Force) -> Length:
    return Av * fyt * d / Vs


@formula("s_max_Av_min", "Spacing that gives minimum stirrups", "Av_min")
def spacing_for_density(*, Av: Area, Av_s: AreaPerLength) -> Length:
    return Av / Av_s


@formula("close_spacing", "Is Vs high enough to halve the spacing limits?", "stirrup_spacing")
def halves_spacing(*, Vs: Force, fc: Stress, bw: Length, d: Length) -> Decision:
    return Vs > coef(us=4, si=0.33) * sqrt(fc) * bw * d


@formula("close_spacing", "Is Vs high enough to halve the spacing limits?", "stirrup_spacing")
def halves_spacing_2011(*, Vs: Force, fc: Stress, bw: Length, d: Length) -> Decision:
    return Vs > coef(us=4, si=0.33) * capped_root.function(fc=fc) * bw * d


@formula("close_spacing", "Is Vs high enough to halve the spacing limits?", "stirrup_spacing")
def halves_spacing_1999(*, Vs: Force, fc: Stress, bw: Length, d: Length) -> Decision:
    return Vs > coef(us=4, si=fraction(1, 3)) * capped_root_1999.function(fc=fc) * bw * d


@formula("s_max_depth", "Spacing that the depth allows", "stirrup_spacing")
def spacing_along(*, d: Length) -> Length:
    return least(d / 2, coef(us=24, si=600))


@formula("s_max_depth", "Spacing that the depth allows", "stirrup_spacing")
def close_spacing(*, d: Length) -> Length:
    return least(d / 4, coef(us=12, si=300))


@formula("s_max_across", "Greatest spacing of legs across the web", "stirrup_spacing")
def spacing_across(*, d: Length) -> Length:
    return least(d, coef(us=24, si=600))


@formula("s_max_across", "Greatest spacing of legs across the web", "stirrup_spacing")
def close_spacing_across(*, d: Length) -> Length:
    return least(d / 2, coef(us=12, si=300))


@formula("s_across", "Spacing of the legs across the web")
def leg_spacing(*, bw: Length, cover: Length, ds: Length, legs: Ratio) -> Length:
    return (bw - 2 * cover - ds) / (legs - 1)


@formula("close_enough", "Are the stirrups close enough?", "stirrup_spacing")
def is_close_enough(*, s: Length, s_max: Length) -> Decision:
    return s <= s_max


@formula("s_provided", "Spacing to provide, as a multiple of the increment Δs")
def practical_spacing(*, s: Length, increment: Length) -> Length:
    return floor(s / increment) * increment
