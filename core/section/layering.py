"""From a callout to bars in layers: where they stand, and whether they fit."""

import math
from collections.abc import Iterator
from itertools import islice

from rcbeam.core.bars import Bar, Bars
from rcbeam.core.checks import ALLOWANCE, Check, CheckId
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import geometry as f
from rcbeam.core.formulas.cracks import bar_spacing
from rcbeam.core.model import Cover, Layer, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet

MAX_LAYERS = 3
_ROUNDED_DEPTH = 1.02  # people round d, as to h − 2.5 in


@record
class BarRow:
    """One layer of bars across the web."""

    bars: Bars
    y: float  # from the face that the bars lie against

    def spacing(self, bw: float) -> float:
        """Centre to centre, with the side cover equal to the face's. A lone bar has the whole web."""
        count = len(self.bars)
        return bar_spacing.function(bw=bw, dc=self.y, n=count) if count > 1 else bw


@record
class Arrangement:
    """The bars of one face, outer layer first."""

    rows: tuple[BarRow, ...]
    width_needed: float
    width_available: float

    @property
    def fits(self) -> bool:
        return self.width_needed <= self.width_available * (1 + ALLOWANCE)

    @property
    def bars(self) -> Bars:
        return Bars.joined(row.bars for row in self.rows)

    @property
    def layers(self) -> str:
        """In words: "one layer", or "2 layers (4 + 2)"."""
        if len(self.rows) == 1:
            return "one layer"
        return f"{len(self.rows)} layers ({' + '.join(str(len(row.bars)) for row in self.rows)})"

    @property
    def y(self) -> float:
        """From the face to the centroid."""
        return sum(row.bars.area * row.y for row in self.rows) / sum(row.bars.area for row in self.rows)


def area_of(sheet: Sheet, bars: Bars, name: str = "As", where: str = "") -> float:
    """The area of the bars, as a step of that name. `where` ends its title."""
    areas = [bar.area for _, bar in bars.groups]
    return sheet(f.bar_area.named(name, f"Area of {bars.callout}{where}"), N=bars.counts, Ab=areas)


def cover_to_bars(sheet: Sheet, cover: Cover) -> float:
    """The clear cover to the main bars: that to the stirrup (20.5.1), and the stirrup itself."""
    return sheet(f.cover_to_bar, cover=cover.clear, ds=cover.stirrup_db) if cover.stirrup_db else cover.clear


def arrange(
    sheet: Sheet,
    bars: Bars,
    section: Section,
    cover: Cover,
    tag: str = "",
    most_layers: int = MAX_LAYERS,
    *,
    show_fit: bool = False,
) -> Arrangement:
    """The bars in layers at the least clear spacing (25.2): the outer layer is filled first, with the largest bars.

    Bars that cannot fit are spread evenly over the layers, and do not `fit`. `tag` ends the ids of the steps.
    Where one layer holds the bars, the steps that show it are folded, unless `show_fit`.
    """
    bar_cover = cover_to_bars(sheet, cover)
    mark = sheet.mark()
    available = sheet(f.width_inside, bw=section.bw, bar_cover=bar_cover)
    s_clear = sheet(f.clear_spacing.named(f"s_clear{tag}"), db=bars.largest.db, aggregate=cover.aggregate)

    layers = [bars]
    fullest = bars
    if _is_too_wide(sheet, bars, available, s_clear):
        layers = list(islice(_fill(sheet, bars, available, s_clear), most_layers + 1))
        if cover.paired_layers:
            layers = _without_a_lone_bar(layers)
        room = _layers_with_room(sheet, bars.largest, section, bar_cover, min(len(layers), most_layers))
        if len(layers) > room:
            each = math.ceil(len(bars) / room)
            layers = [bars.first(i + each) - bars.first(i) for i in range(0, len(bars), each)]
        fullest = max(layers, key=lambda layer: _width(sheet, layer, s_clear))
        if len(layers) > 1:
            sheet.say(lambda: _why_layers(sheet, bars, s_clear, layers))

    width = f.layer_width.named(f"b_bars{tag}", f"Width that a layer of {fullest.callout} needs")
    needed = sheet(width, N=fullest.counts, db=fullest.diameters, s_clear=s_clear)
    if not show_fit and len(layers) == 1 and needed <= available:
        sheet.fold(mark)
    return Arrangement(_stack(sheet, layers, bar_cover, tag), needed, available)


def _why_layers(sheet: Sheet, bars: Bars, s_clear: float, layers: list[Bars]) -> str:
    width = sheet.show(_width(sheet, bars, s_clear), LENGTH)
    return f"In one layer {bars.callout} would need {width}, so lay {', then '.join(each.callout for each in layers)}."


def offset_in_one_layer(sheet: Sheet, bars: Bars, bw: float, cover: Cover) -> float | None:
    """From the face to the centre of the bars; None unless one layer holds them all (25.2). It records no step."""
    available = sheet.evaluate(f.width_inside, bw=bw, bar_cover=cover.to_bar)
    s_clear = sheet.evaluate(f.clear_spacing, db=bars.largest.db, aggregate=cover.aggregate)
    if _width(sheet, bars, s_clear) > available:
        return None
    return sheet.evaluate(f.outer_layer_offset, bar_cover=cover.to_bar, db=bars.largest.db)


def _stack(sheet: Sheet, layers: list[Bars], bar_cover: float, tag: str) -> tuple[BarRow, ...]:
    """Each layer at its distance from the face."""
    rows: list[BarRow] = []
    for number, layer in enumerate(layers, 1):
        name = f"y{tag}" if len(layers) == 1 else f"y{tag}_{number}"
        title = f"From the face to the centre of {layer.callout}"
        db = layer.largest.db
        if rows:
            outer = rows[-1]
            y = sheet(
                f.next_layer_offset.named(name, f"{title}, beyond the least clear gap"),
                y=outer.y,
                db_outer=outer.bars.largest.db,
                db=db,
            )
        else:
            y = sheet(f.outer_layer_offset.named(name, title), bar_cover=bar_cover, db=db)
        rows.append(BarRow(layer, y))
    return tuple(rows)


def _width(sheet: Sheet, bars: Bars, s_clear: float) -> float:
    return sheet.evaluate(f.layer_width, N=bars.counts, db=bars.diameters, s_clear=s_clear)


def _is_too_wide(sheet: Sheet, bars: Bars, available: float, s_clear: float) -> bool:
    """Whether some of the bars must go in another layer. A layer keeps its two corner bars, whether or not they fit."""
    return len(bars) > 2 and _width(sheet, bars, s_clear) > available * (1 + ALLOWANCE)


def _fill(sheet: Sheet, bars: Bars, available: float, s_clear: float) -> Iterator[Bars]:
    """The layers, outer first."""
    while _is_too_wide(sheet, bars, available, s_clear):
        room = available * (1 + ALLOWANCE) + s_clear  # the last bar needs no gap after it
        fitting = 0
        for count, bar in bars.groups:
            taken = max(min(count, math.floor(room / (bar.db + s_clear))), 0)
            room -= taken * (bar.db + s_clear)
            fitting += taken
            if taken < count:
                break
        layer = bars.first(max(fitting, 2))
        yield layer
        bars -= layer
    if bars:
        yield bars


def _without_a_lone_bar(layers: list[Bars]) -> list[Bars]:
    """The same layers, but a lone bar in the last is joined by one from the layer before, if that can spare it."""
    *outer, before, last = layers
    if len(last) > 1 or len(before) <= 2:
        return layers
    kept = before.first(len(before) - 1)
    return [*outer, kept, before - kept + last]


def _layers_with_room(sheet: Sheet, bar: Bar, section: Section, bar_cover: float, most: int) -> int:
    """How many layers, up to `most`, keep to their own half of the depth."""
    count = 1
    y = sheet.evaluate(f.outer_layer_offset, bar_cover=bar_cover, db=bar.db)
    while count < most:
        y = sheet.evaluate(f.next_layer_offset, y=y, db_outer=bar.db, db=bar.db)
        if section.h and y + bar.db / 2 > section.h / 2:
            break
        count += 1
    return count


def centroid_offset(sheet: Sheet, arrangement: Arrangement, name: str, title: str) -> float:
    """From the face to the centroid of the bars."""
    rows = arrangement.rows
    if len(rows) == 1:
        return rows[0].y
    return sheet(f.centroid.named(name, title), As=[row.bars.area for row in rows], d=[row.y for row in rows])


def check_fit(sheet: Sheet, arrangement: Arrangement, title: str = "Width for the bars") -> Check:
    """The width that the fullest layer needs against that inside the cover (25.2)."""
    needed, available = arrangement.width_needed, arrangement.width_available
    title = f"{title}, in {arrangement.layers}"

    def remedy() -> str:
        return f"Widen the web by {sheet.show(needed - available, LENGTH)}, or use fewer, larger bars."

    return Check(CheckId.BAR_FIT, title, needed, max(available, 0), LENGTH, "bar_fit", remedy)


def say_layers(sheet: Sheet, arrangement: Arrangement, which: str = "") -> None:
    """Warn of more than one layer, which lowers d and may not be what the caller has drawn."""
    if len(arrangement.rows) > 1 and arrangement.fits:
        bars = f"{which} {arrangement.bars.callout}".strip()
        sheet.warn("layers", f"The {bars} stand in {arrangement.layers}.")


def tension_steel(
    sheet: Sheet, arrangement: Arrangement, h: float, compression: tuple[Layer, ...] = (), share: float = 1.0
) -> Steel:
    """The arranged bars as tension steel, with their depths from the other face.

    `share` is the part of the bars' area that is developed.
    """
    title = "Effective depth"
    tag = ""
    layers = []
    for number, row in enumerate(arrangement.rows, 1):
        if len(arrangement.rows) > 1:
            title = f"Depth of layer {number}"
            tag = f"_{number}"
        As = _developed(sheet, row.bars, f"As{tag}", share)
        layers.append(Layer(As, sheet(f.depth_from_far_face.named(f"d{tag}", title), h=h, y=row.y)))
    return steel_from_layers(sheet, tuple(layers), compression)


def compression_layers(sheet: Sheet, arrangement: Arrangement, share: float = 1.0) -> tuple[Layer, ...]:
    """The arranged bars as compression steel, with their depths from their own face."""
    tags = [""] if len(arrangement.rows) == 1 else [f"_{i}" for i in range(1, len(arrangement.rows) + 1)]
    layers = []
    for tag, row in zip(tags, arrangement.rows, strict=True):
        where = f", in compression at d' = {sheet.show(row.y, LENGTH)}" if sheet.keeps_steps else ""
        layers.append(Layer(_developed(sheet, row.bars, f"As_comp{tag}", share, where), named(f"d_comp{tag}", row.y)))
    return tuple(layers)


def _developed(sheet: Sheet, bars: Bars, name: str, share: float, where: str = "") -> float:
    if share == 1:
        return area_of(sheet, bars, name, where)
    return sheet(f.developed_area.named(name), As=area_of(sheet, bars, f"{name}_full", where), share=share)


def steel_from_layers(sheet: Sheet, tension: tuple[Layer, ...], compression: tuple[Layer, ...]) -> Steel:
    """The layers as one `Steel`, with the total area and the centroid of those in tension."""
    if len(tension) == 1:
        return Steel.at(tension[0].As, tension[0].depth, compression=compression)
    areas = [layer.As for layer in tension]
    depths = [layer.depth for layer in tension]
    As = sheet(f.total_area, As=areas)
    d = sheet(f.centroid, As=areas, d=depths)
    return Steel(tension, As, d, max(depths), compression)


def warn_unless_depth_is_reached(sheet: Sheet, bars: Bars, section: Section, cover: Cover, d: float) -> None:
    """Warn where the bars could not stand at a given `d`. That `d` still rules."""
    arrangement = arrange(sheet.scratch(), bars, section, cover)
    layers = len(arrangement.rows)
    web = f"a {sheet.show(section.bw, LENGTH)} web"
    if not arrangement.fits:
        sheet.warn("bar_fit", f"{bars.callout} does not fit {web} with this cover, even in layers.")
    elif section.h and d > _ROUNDED_DEPTH * (section.h - arrangement.y):
        reached = sheet.show(section.h - arrangement.y, LENGTH)
        sheet.warn("bar_fit", f"{bars.callout} in {layers} layer(s) reaches only d = {reached} with this cover.")
    elif layers > 1 and not section.h:
        sheet.warn("bar_fit", f"{bars.callout} needs {layers} layers in {web}. Make sure that d is to their centroid.")
