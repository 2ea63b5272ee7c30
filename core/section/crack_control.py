"""Crack control of one face, from its bars and their cover."""

from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.bars import Bars
from rcbeam.core.checks import Check, failures
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas.cracks import cover_from_centre
from rcbeam.core.formulas.geometry import depth_from_far_face, same_length
from rcbeam.core.model import Cover, Section
from rcbeam.core.numerics import NOISE
from rcbeam.core.records import record
from rcbeam.core.requirements import Scope
from rcbeam.core.section import cracks, layering, side_bars
from rcbeam.core.section.explaining import shown_if
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.unchecked import name_unchecked_beside
from rcbeam.core.sheet import Sheet

_ONE_LAYER = 1.05  # h − d within this many times the outer layer's offset says that there is no other layer
_FAR_BEYOND = 1.25  # times the offset that the cover gives: more than rounding a depth would explain
_TO_OUTER_BARS = same_length.named("dc", "From the tension face to the centre of the outer bars")


@record
class TensionFace:
    """`dc`, from the face to the nearest bar's centre, takes the place of the cover. `fs` is the service stress."""

    section: Section
    bars: Bars
    fy: float
    cover: Cover
    d: float | None = None
    dc: float | None = None
    fs: float | None = None
    exposure: cracks.Exposure | None = None


class CrackControl(NamedTuple):
    spacing: Check
    w: float
    skin_required: bool | None  # None where the depth is not known
    checks: list[Check]


def control_of_cracks(sheet: Sheet, face: TensionFace) -> CrackControl:
    """The check of the bars' spacing (24.3.2), the crack width by Gergely-Lutz, and any need of skin bars (9.7.2.3)."""
    section, bars, d = face.section, face.bars, face.d
    h = section.h
    checks = check_materials(sheet, None, face.fy)
    sheet.assume("The side cover equals the cover on the tension face")
    of_bars = sheet.under("The bars", "Find where the bars stand in the section.")
    cover = face.cover
    if face.dc:
        cover = Cover(of_bars(cover_from_centre, dc=face.dc, db=bars.largest.db), 0.0, cover.aggregate)
    placed = _place_bars(of_bars, face, cover)
    checks += failures(layering.check_fit(of_bars, placed))
    dc = shown_if(of_bars, not face.dc)(_TO_OUTER_BARS, x=placed.rows[0].y)
    outer = replace(placed.rows[0], y=dc)
    bar_cover = named("bar_cover", cover.to_bar)

    of_spacing = sheet.under("Bar spacing", "Compare the spacing of the outer bars with the code's limit.")
    of_spacing.say(cracks.CLOSE_BARS)
    fs = face.fs or of_spacing(sheet.edition.service.default_fs, fy=face.fy)
    spacing = cracks.check_bar_spacing(of_spacing, section.bw, outer, bar_cover, fs)

    of_cracks = sheet.under("Crack width", "Estimate the widest crack, by the method of ACI 318-95.")
    y = _offset_of_centroid(of_cracks, placed, h, d)
    if y == dc:
        y = dc  # the book's symbol, for bars in one layer
    w, of_width = cracks.check_crack_width(of_cracks, section.bw, bars, dc, y, fs, face.exposure)

    of_skin = sheet.under("Skin steel", "A deep web needs bars on its sides, where cracks would otherwise open wide.")
    skin = side_bars.skin_needed(of_skin, h, h - y if h and not d else d, bar_cover, fs)
    if skin:
        side_bars.ask_for_skin(sheet, skin)
    skin_is_known = skin or h or (d and sheet.edition.service.skin_on_d)

    name_unchecked_beside(sheet, Scope.CRACKS, section, d, face.fy, {})
    if not face.exposure:
        sheet.leave_unchecked("crack width (give exposure)")
    return CrackControl(spacing, w, bool(skin) if skin_is_known else None, [*checks, spacing, *of_width])


def _place_bars(sheet: Sheet, face: TensionFace, cover: Cover) -> layering.Arrangement:
    """The bars in their layers. Where `dc` says where their one layer is, the working is folded."""
    h, d, bars = face.section.h, face.d, face.bars
    in_one_layer = h and d and h - d <= _ONE_LAYER * (cover.to_bar + bars.largest.db / 2)
    mark = sheet.mark()
    placed = layering.arrange(sheet, bars, face.section, cover, most_layers=1 if in_one_layer else layering.MAX_LAYERS)
    layering.say_layers(sheet, placed)
    if face.dc and len(placed.rows) == 1 and placed.fits:
        sheet.fold(mark)
    return placed


def _offset_of_centroid(sheet: Sheet, placed: layering.Arrangement, h: float | None, d: float | None) -> float:
    """From the tension face: h − d where the bars can stand there, and else as they were laid out."""
    name = "y_centroid"
    title = "Tension face to the steel's centroid"
    if not h or not d or h - d < placed.rows[0].y * (1 - NOISE):
        return layering.centroid_offset(sheet, placed, name, title)
    y = sheet(depth_from_far_face.named(name, title), h=h, y=d)
    if y > _FAR_BEYOND * placed.y:
        sheet.warn("cover", "h − d is well beyond where this cover puts the bars. If it is right, give dc too.")
    return y
