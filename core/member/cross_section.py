"""A cut through a beam, and its bars as the layers of steel that the procedures of one section take."""

from rcbeam.core.bars import Bars
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.member.bar_layout import BarLayout
from rcbeam.core.model import Layer, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.section import layering
from rcbeam.core.section.layering import Arrangement
from rcbeam.core.sheet import Sheet


@record
class CrossSection:
    """What a cut through the beam finds, for one sign of moment."""

    section: Section
    tension: Bars
    compression: Bars | None
    share: float = 1.0  # of the tension bars' yield force, that is developed there
    reversible: bool = False  # the compression bars are developed for tension too


def shown_arrangement(
    sheet: Sheet, layout: BarLayout, bars: Bars, tag: str = "", *, show_fit: bool = False
) -> Arrangement:
    """The layers in which those bars lie (25.2). On a sheet that keeps steps they are placed again, to show them."""
    if not sheet.keeps_steps:
        return layout.arrangement(bars)
    return layering.arrange(sheet, bars, layout.beam.sections[0], layout.beam.cover, tag, show_fit=show_fit)


def steel_of(sheet: Sheet, layout: BarLayout, cut: CrossSection) -> Steel:
    """The layers of all the cut's bars, with the tension steel reduced to its developed share (9.7.3.2)."""
    compression: tuple[Layer, ...] = ()
    if cut.compression:
        compression = layering.compression_layers(sheet, shown_arrangement(sheet, layout, cut.compression, "_comp"))
    share = cut.share
    if share < 1:
        how = "Each bar counts in proportion to its embedment over its development length."
        share = sheet.note("share", "Part of the steel that is developed here", share, how, provision="anchorage")
    tension = shown_arrangement(sheet, layout, cut.tension)
    return layering.tension_steel(sheet, tension, cut.section.depth, compression, share)


def briefly_noted_steel(sheet: Sheet, layout: BarLayout, cut: CrossSection) -> Steel:
    """The layers of all the cut's bars, with a note of each depth in place of the steps that find it."""
    steel = steel_of(layout.scratch, layout, cut)
    tension = _noted_layers(sheet, steel.tension, layout.arrangement(cut.tension), "")
    compression: tuple[Layer, ...] = ()
    if cut.compression:
        compression = _noted_layers(sheet, steel.compression, layout.arrangement(cut.compression), "_comp")
    return layering.steel_from_layers(sheet, tension, compression)


def _noted_layers(sheet: Sheet, layers: tuple[Layer, ...], arrangement: Arrangement, tag: str) -> tuple[Layer, ...]:
    """The same layers, with the area and the depth of each recorded on the sheet."""
    how = "Placed as for flexure."
    noted = []
    for number, (layer, row) in enumerate(zip(layers, arrangement.rows, strict=True), start=1):
        suffix = f"{tag}_{number}" if len(layers) > 1 else tag
        As = layering.area_of(sheet, row.bars, f"As{suffix}")
        depth = sheet.note(f"d{suffix}", f"Depth of {row.bars.callout}", layer.depth, how, LENGTH)
        noted.append(Layer(As, depth))
    return tuple(noted)
