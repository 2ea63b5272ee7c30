"""Whether a set of bars fits a web, and how wide a web would hold them in one layer."""

from dataclasses import replace

from rcbeam.core.bars import Bar, Bars
from rcbeam.core.checks import Check
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.formulas import geometry as f
from rcbeam.core.model import Cover, Covering, Section
from rcbeam.core.records import record
from rcbeam.core.requirements import Scope
from rcbeam.core.section import layering
from rcbeam.core.section.detailing import check_cover
from rcbeam.core.section.explaining import conclude
from rcbeam.core.section.layering import Arrangement
from rcbeam.core.section.unchecked import name_unchecked_beside
from rcbeam.core.sheet import Sheet

_STEEL = ("Steel provided", "What the bars give to a calculation of strength.")


@record
class BarsInWeb:
    """Bars that may stand in up to `most_layers`, at one face of a section."""

    bars: Bars
    section: Section
    cover: Cover
    most_layers: int


@record
class Fit:
    """Bars that do not fit are spread evenly over the layers that they were allowed."""

    arrangement: Arrangement
    bw_one_layer: float
    bars_per_layer: int  # of the largest size
    clear_spacing: float | None  # None for a lone bar
    d: float | None
    checks: list[Check]


def fit_of_bars(sheet: Sheet, web: BarsInWeb) -> Fit:
    """The bars in layers at the least clear spacing (25.2), with the check that the fullest layer has room."""
    bars, section, cover = web.bars, web.section, web.cover
    laying = sheet.under(
        "Fit", "Each layer must lie inside the stirrups, with gaps that the concrete can pass through."
    )
    arrangement = layering.arrange(laying, bars, section, cover, most_layers=web.most_layers, show_fit=True)
    check = layering.check_fit(sheet, arrangement)
    conclude(laying, check, f.layer_fits, b_bars=arrangement.width_needed, b_inside=arrangement.width_available)
    if not check.ok:
        check = replace(check, remedy=check.remedy_text + _with_more_layers(sheet, web))

    spare = sheet.under("Room in a layer", "What this web holds, and what web would hold all the bars side by side.")
    clear_spacing = _clear_spacing(spare, arrangement)
    bars_per_layer = _most_in_a_layer(spare, web, bars.largest)
    bw_one_layer = _web_for_one_layer(spare, bars, cover)

    depth = sheet.under(*_STEEL)
    layering.area_of(depth, bars)
    d = None
    if section.h:
        y = layering.centroid_offset(depth, arrangement, "y_centroid", "From the face to the steel's centroid")
        d = depth(f.depth_from_far_face, h=section.h, y=y)
    _note_the_scope(sheet, section, cover, d)
    return Fit(arrangement, bw_one_layer, bars_per_layer, clear_spacing, d, [check])


def least_width(sheet: Sheet, bars: Bars, cover: Cover) -> tuple[float, int]:
    """The narrowest web that holds the bars in one layer (25.2.1), and how many of the largest it holds."""
    across = sheet.under("Least width", "Add up the bars, the least gaps between them, and the cover at each side.")
    bw = _web_for_one_layer(across, bars, cover)
    bars_per_layer = _most_in_a_layer(across, BarsInWeb(bars, Section(bw), cover, most_layers=1), bars.largest)
    layering.area_of(sheet.under(*_STEEL), bars)
    _note_the_scope(sheet, Section(bw), cover, None)
    return bw, bars_per_layer


def _with_more_layers(sheet: Sheet, web: BarsInWeb) -> str:
    """A sentence for the remedy, where more layers would do, or would but for the depth."""
    unlimited = layering.arrange(sheet.scratch(), web.bars, Section(web.section.bw), web.cover)
    if not unlimited.fits:
        return ""
    layers = len(unlimited.rows)
    if layering.arrange(sheet.scratch(), web.bars, web.section, web.cover).fits:
        return f" With max_layers = {layers} they fit, in {unlimited.layers}."
    return f" The {layers} layers that they need would pass the middle of the depth."


def _clear_spacing(sheet: Sheet, arrangement: Arrangement) -> float | None:
    """The clear distance in the tightest layer, with its bars spread evenly across the web."""

    def between(sheet: Sheet, layer: Bars) -> float:
        rule = f.clear_between_bars.named("clear_spacing", f"Clear distance between {layer.callout}, spread evenly")
        return sheet(rule, b_inside=arrangement.width_available, N=layer.counts, db=layer.diameters)

    layers = [row.bars for row in arrangement.rows if len(row.bars) > 1]
    if not layers:
        return None
    return between(sheet, min(layers, key=lambda layer: between(sheet.scratch(), layer)))


def _most_in_a_layer(sheet: Sheet, web: BarsInWeb, bar: Bar) -> int:
    def fit(count: int) -> bool:
        return layering.arrange(sheet.scratch(), Bars.of((count, bar)), web.section, web.cover, most_layers=1).fits

    count = 0
    while fit(count + 1):
        count += 1
    how = "One more, with its gap, would be wider than the room inside the stirrups."
    sheet.note("bars_per_layer", f"Most {bar.name} bars that one layer holds", count, how, provision="bar_fit")
    return count


def _web_for_one_layer(sheet: Sheet, bars: Bars, cover: Cover) -> float:
    s_clear = sheet(f.clear_spacing, db=bars.largest.db, aggregate=cover.aggregate)
    bar_cover = layering.cover_to_bars(sheet, cover)
    return sheet(f.web_for_layer, N=bars.counts, db=bars.diameters, s_clear=s_clear, bar_cover=bar_cover)


def _note_the_scope(sheet: Sheet, section: Section, cover: Cover, d: float | None) -> None:
    sheet.assume("The corner bars touch the stirrup's legs, with no allowance for its bends, and no bars are lapped")
    for short in check_cover(sheet, Covering(cover.clear, to_main_bars=False, aggregate=cover.aggregate), None):
        sheet.warn("cover", f"The fit is found with {sheet.show(cover.clear, LENGTH)} of cover. {short.remedy_text}")
    name_unchecked_beside(sheet, Scope.FIT, section, d, None, {})
