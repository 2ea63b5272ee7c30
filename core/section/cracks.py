"""Crack control: the spacing of the tension bars, and the Gergely-Lutz width."""

from typing import Literal

from rcbeam.core.bars import Bars
from rcbeam.core.checks import Check, Checked, CheckId, at_most
from rcbeam.core.engine.kinds import LENGTH, BySystem
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import cracks as f
from rcbeam.core.model import Cover
from rcbeam.core.section.explaining import as_it_applies, conclude
from rcbeam.core.section.layering import BarRow, area_of
from rcbeam.core.sheet import Sheet

Exposure = Literal["interior", "exterior"]
CLOSE_BARS = "Bars that stand close together keep the cracks fine."
_WIDTH_LIMITS = {"interior": BySystem(0.016, 0.41), "exterior": BySystem(0.013, 0.33)}
_STRAIN_GRADIENT = 1.2  # β: the strain at the face over that at the steel, as usually taken for beams


def check_bar_spacing(sheet: Sheet, bw: float, outer: BarRow, bar_cover: float, fs: float) -> Check:
    """The spacing of the outer bars against the limit for crack control (24.3.2).

    The side cover is taken to equal the cover on the tension face.
    """
    if len(outer.bars) > 1:
        s = sheet(f.bar_spacing, bw=bw, dc=outer.y, n=named("n_bars", len(outer.bars)))
    else:
        s = sheet.note("s", "Spacing of the bars", bw, "With one bar, the width of the face counts.", LENGTH)
    s_max = as_it_applies(sheet, sheet.edition.service.max_bar_spacing, fs=fs, cc=bar_cover)
    remedy = "Use more, smaller bars in the outer layer." if s_max > 0 else "Reduce the cover or the steel stress."
    title = "Bar spacing for crack control"
    check = at_most(CheckId.BAR_SPACING, title, s, max(s_max, 0), LENGTH, "bar_spacing", remedy)
    conclude(sheet, check, f.bars_are_close_enough, s=s, s_max=s_max)
    return check


def check_usual_bar_spacing(sheet: Sheet, bw: float, outer: BarRow, cover: Cover, fy: float) -> Check:
    """That check, at the service stress that the code allows us to assume (24.3.2)."""
    sheet.say(CLOSE_BARS)
    fs = sheet(sheet.edition.service.default_fs.named("fs_service"), fy=fy)
    return check_bar_spacing(sheet, bw, outer, cover.to_bar, fs)


def controls_cracks(sheet: Sheet, bw: float, outer: BarRow, cover: Cover, fy: float) -> bool:
    """Whether the outer bars are close enough for crack control (24.3.2)."""
    return check_usual_bar_spacing(sheet.scratch(), bw, outer, cover, fy).ok


def check_crack_width(
    sheet: Sheet, bw: float, bars: Bars, dc: float, y: float, fs: float, exposure: Exposure | None
) -> Checked[float]:
    """The crack width by Gergely-Lutz (318-95, 10.6), checked if the exposure is known.

    `y` runs from the tension face to the steel's centroid.
    """
    sheet.say("A crack widens with the steel's stress, its cover dc, and the concrete round each bar.")
    n_bars: float = len(bars)
    if len(bars.groups) > 1:
        n_bars = sheet(f.equivalent_bars, As=area_of(sheet, bars), Ab=bars.largest.area)
    A = sheet(f.area_per_bar, y=y, bw=bw, n_bars=n_bars)
    z = sheet(f.z_factor, fs=fs, dc=dc, A=A)
    sheet.say(f"The strain at the face is taken as β = {_STRAIN_GRADIENT} times that at the steel.")
    w = sheet(f.crack_width, beta=_STRAIN_GRADIENT, z=z)
    sheet.assume("The crack width is by Gergely-Lutz with β = 1.2: the method of ACI 318-95, which later editions drop")
    if not exposure:
        return Checked(w, [])
    limit = sheet.pick(_WIDTH_LIMITS[exposure])
    limit = sheet.note("w_limit", "Crack width allowed", limit, f"For {exposure} exposure.", LENGTH, "crack_width")
    remedy = "Use more, smaller bars, or lower the steel stress."
    check = at_most(CheckId.CRACK_WIDTH, "Crack width (318-95 method)", w, limit, LENGTH, "crack_width", remedy)
    conclude(sheet, check, f.cracks_are_fine_enough, w=w, w_limit=limit)
    return Checked(w, [check])
