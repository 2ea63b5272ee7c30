"""Crack control: the spacing of the bars, the width of a crack, and skin steel."""

from collections.abc import Sequence

from rcbeam.core.engine.expression import cbrt, coef, fraction, least
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import (
    Area,
    AreaPerLength,
    Decision,
    ForcePerWidth,
    Length,
    Ratio,
    Stress,
)


@formula("fs", "Service stress, by the code's default", "bar_spacing")
def default_fs(*, fy: Stress) -> Stress:
    return fraction(2, 3) * fy


@formula("fs", "Service stress, by the code's default", "bar_spacing")
def default_fs_1999(*, fy: Stress) -> Stress:
    return 0.6 * fy


@formula("s_max", "Greatest spacing of the bars", "bar_spacing")
def max_bar_spacing(*, fs: Stress, cc: Length) -> Length:
    relief = coef(us=40_000, si=280) / fs
    return least(coef(us=15, si=380) * relief - 2.5 * cc, coef(us=12, si=300) * relief)


@formula("s_max", "Greatest spacing of the bars", "bar_spacing")
def max_bar_spacing_1999(*, fs: Stress, cc: Length) -> Length:
    return least(coef(us=540_000, si=95_000) / fs - 2.5 * cc, coef(us=12, si=300) * coef(us=36_000, si=252) / fs)


@formula("bar_cover", "Clear cover to the main bars")
def cover_from_centre(*, dc: Length, db: Length) -> Length:
    return dc - db / 2


@formula("s", "Spacing of the outer layer's bars")
def bar_spacing(*, bw: Length, dc: Length, n: Ratio) -> Length:
    return (bw - 2 * dc) / (n - 1)


@formula("bars_close_enough", "Are the bars close enough?", "bar_spacing")
def bars_are_close_enough(*, s: Length, s_max: Length) -> Decision:
    return s <= s_max


@formula("n_bars", "Number of bars, counted in the largest size")
def equivalent_bars(*, As: Area, Ab: Area) -> Ratio:
    return As / Ab


@formula("A", "Concrete round each bar, in a band centred on the steel", "crack_width")
def area_per_bar(*, y: Length, bw: Length, n_bars: Ratio) -> Area:
    return 2 * y * bw / n_bars


@formula("z", "Crack control factor", "crack_width")
def z_factor(*, fs: Stress, dc: Length, A: Area) -> ForcePerWidth:
    return fs * cbrt(dc * A)


@formula("w", "Crack width by Gergely-Lutz", "crack_width")
def crack_width(*, beta: Ratio, z: ForcePerWidth) -> Length:
    return coef(us=0.076, si=11.0) * beta * z / 1_000_000


@formula("cracks_fine_enough", "Are the cracks fine enough?", "crack_width")
def cracks_are_fine_enough(*, w: Length, w_limit: Length) -> Decision:
    return w <= w_limit


@formula("skin_required", "Is the web deep enough to need skin steel?", "skin")
def needs_skin(*, depth: Length) -> Decision:
    return depth > coef(us=36, si=900)


@formula("skin_s_max", "Greatest spacing of skin bars", "skin")
def skin_spacing_1999(*, d: Length) -> Length:
    return least(d / 6, coef(us=12, si=300))


@formula("skin_As_s", "Skin steel on each face, as area per depth", "skin")
def skin_area_1999(*, d: Length) -> AreaPerLength:
    """The code book gives 0.012(d − 30) in² for each foot of depth."""
    return coef(us=0.012 * (d - 30) / 12, si=(d - 750) / 1000)


@formula("Ab_skin", "Area that each skin bar needs; all of them need not pass half of As", "skin")
def skin_bar_area_1999(*, As_s: AreaPerLength, s: Length, As: Area, d: Length) -> Area:
    return least(As_s, As / (2 * d)) * s


@formula("s_side", "Spacing of the side bars, spread between the top and bottom bars")
def side_bar_spacing(*, h: Length, y: Sequence[Length], n: Ratio) -> Length:
    return (h - sum(y)) / (n + 1)


@formula("s_side", "Spacing of the side bars, from the tension bars to mid-depth", "skin")
def skin_bar_spacing(*, h: Length, y: Length, n: Ratio) -> Length:
    return (h / 2 - y) / n
