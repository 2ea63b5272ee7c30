"""A cross-section to scale, with its bars, stirrup and dimensions."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcbeam.core.bars import Bar, Bars
from rcbeam.core.engine.kinds import AREA, LENGTH
from rcbeam.core.model import USUAL_LEGS, Cover, Layer, Section, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section.layering import arrange
from rcbeam.core.section.side_bars import SideFace
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import SectionSubject
from rcbeam.tools.drawing.canvas import CHAIN, CONCRETE, FAINT, INK, SHADE, XY, Box
from rcbeam.tools.drawing.marks import (
    THIN,
    Drawing,
    PointLabel,
    break_line,
    column_of_notes,
    count_of_legs,
    dimension_across,
    dimension_down,
    dimension_line,
)

# Sizes on the page.
_TALLEST = 250
_SHORTEST = 120
_WIDEST_WEB = 220
_NARROWEST_WEB = 44
_WIDEST_FLANGE = 270
_SMALLEST_BAR = 1.6

_LIKELY_DEPTH = 1.13  # of the deepest steel's, for a section that has no h
_MOST_SHRINKING = 0.7  # of the scale, to show a flange whole


class _BarsAt(NamedTuple):
    depth: float
    bars: Bars


@record
class View:
    """A section on the page: its top at y = 0, and its web centred on x = 0."""

    section: Section
    h: float  # where the section has none, enough to hold the bars
    x_scale: float
    y_scale: float

    @classmethod
    def of(cls, subject: SectionSubject) -> "View":
        """The view that fits the page. A very slender or very flat section takes two scales."""
        section = subject.section
        flange = section.flange
        h = section.h or _LIKELY_DEPTH * max(subject.steel.dt, flange.hf if flange else 0)
        scale = min(_TALLEST / h, _WIDEST_WEB / section.bw)
        if flange and _WIDEST_FLANGE / flange.bf > _MOST_SHRINKING * scale:
            scale = min(scale, _WIDEST_FLANGE / flange.bf)
        return cls(section, h, max(scale, _NARROWEST_WEB / section.bw), max(scale, _SHORTEST / h))

    @property
    def height(self) -> float:
        return self.h * self.y_scale

    @property
    def half_web(self) -> float:
        return self.section.bw * self.x_scale / 2

    @property
    def half_width(self) -> float:
        flange = self.section.flange
        return min(flange.bf * self.x_scale, _WIDEST_FLANGE) / 2 if flange else self.half_web

    @property
    def is_cut_short(self) -> bool:
        flange = self.section.flange
        return flange is not None and flange.bf * self.x_scale > _WIDEST_FLANGE + 0.01

    @property
    def inward(self) -> int:
        """The way that y runs from the compression face."""
        return 1 if self.section.tension_face == "bottom" else -1

    def y(self, depth: float) -> float:
        """Where a depth from the compression face is on the page."""
        return depth * self.y_scale if self.inward > 0 else self.height - depth * self.y_scale

    def outline(self, x: float = 0.0, depth: float | None = None) -> list[XY]:
        """The corners of the concrete, centred on `x`; or of as much as lies within `depth` of the compression face."""
        top, bottom = sorted((self.y(0), self.y(min(depth or self.h, self.h))))
        soffit = self.section.flange.hf * self.y_scale if self.section.flange else 0.0
        side: list[XY] = []
        if top < soffit:
            tip = [(self.half_width, top), (self.half_width, min(soffit, bottom))]
            side += break_line(*tip) if self.is_cut_short else tip
        if bottom > soffit:
            side += [(self.half_web, max(soffit, top)), (self.half_web, bottom)]
        return [(x + dx, y) for dx, y in side] + [(x - dx, y) for dx, y in reversed(side)]

    def remarks(self) -> Iterator[str]:
        """What should not be read from this view."""
        if self.x_scale != self.y_scale:
            yield "The width and the depth are drawn to different scales."
        if self.is_cut_short:
            yield "The flange is drawn shorter than it is."
        if not self.section.h:
            yield "{h} was not given, so the concrete beyond the bars is not to scale."


def draw_section(drawing: Drawing, sheet: Sheet, subject: SectionSubject, compressed: float, axis: float) -> View:
    """Draws the section, shaded as deep as `compressed`, with its neutral axis at depth `axis`. Returns its view."""
    view = View.of(subject)
    drawing.remarks += view.remarks()
    drawing.polygon(*view.outline(), fill=CONCRETE, stroke="none")
    drawing.polygon(*view.outline(depth=compressed), fill=SHADE, stroke="none")
    drawing.polygon(*view.outline(), width=1.5)
    neutral_axis(drawing, -view.half_width - 8, view.half_width + 8, view.y(axis))
    rows = [_rows(sheet, subject, view, *each) for each in zip(subject.steel.layers, subject.bars, strict=True)]
    inset = _inset(subject, view)
    notes = [*_stirrup(drawing, subject, view, inset, rows), *draw_dimensions(drawing, subject, view)]
    for layer, bars, its_rows in zip(subject.steel.layers, subject.bars, rows, strict=True):
        for depth, row in its_rows:
            _row_of_bars(drawing, view, row, view.y(depth), view.half_web - inset)
        if not bars:
            strip(drawing, view, 0, layer.depth, layer.As, view.half_web - inset)
        notes.append(
            PointLabel(view.half_web - inset, view.y(layer.depth), _layer_label(drawing, subject, layer, bars))
        )
    if subject.side and subject.side.bars:
        x, y = draw_side_bars(drawing, view, subject.side, view.half_web - inset)[0]
        notes.append(PointLabel(x, y, f"{subject.side.bars.callout} each side"))
    column_of_notes(drawing, view.half_width + 16, notes)
    return view


def neutral_axis(drawing: Drawing, left: float, right: float, y: float) -> None:
    drawing.line((left, y), (right, y), width=THIN, dash=CHAIN)


def strip(drawing: Drawing, view: View, x: float, depth: float, area: float, half: float, fill: str = INK) -> None:
    """Draws an area of steel as a band, to scale unless it would be too thin to see or too thick to fit."""
    room = min(depth, view.h - depth, view.h / 16) * view.y_scale
    thickness = max(min(area * view.x_scale * view.y_scale / (2 * half), 1.6 * room), 2)
    y = view.y(depth)
    drawing.rectangle(Box(x - half, y - thickness / 2, x + half, y + thickness / 2), fill=fill, width=THIN)


def _rows(sheet: Sheet, subject: SectionSubject, view: View, layer: Layer, bars: Bars | None) -> list[_BarsAt]:
    """The rows in which a layer is drawn. Bars that were calculated at their centroid are spread about it."""
    if not bars:
        return []
    in_tension = layer in subject.steel.tension
    if subject.cover and len(subject.steel.tension if in_tension else subject.steel.compression) == 1:
        arranged = arrange(sheet, bars, subject.section, subject.cover)
        deeper = 1 if in_tension else -1  # the way that the outermost row lies
        rows = [_BarsAt(layer.depth + (arranged.y - row.y) * deeper, row.bars) for row in arranged.rows]
        if all(row.largest.db / 2 < depth < view.h - row.largest.db / 2 for depth, row in rows):
            return rows
    return [_BarsAt(layer.depth, bars)]


def _inset(subject: SectionSubject, view: View) -> float:
    """From the side of the web to the bars: the cover if it is known, or else one that looks like the bottom's."""
    cover = subject.cover.to_bar if subject.cover else 0.75 * min(view.h - subject.steel.dt, subject.section.bw / 4)
    return within_the_web(view, cover)


def within_the_web(view: View, cover: float) -> float:
    """The cover on the page, kept small enough to leave room for bars."""
    return min(cover * view.x_scale, 0.7 * view.half_web)


def largest_outermost(bars: Bars) -> list[Bar]:
    """A layer's bars from left to right, in pairs from the corners inward. Any odd ones are in the middle."""
    half = [bar for count, bar in bars.groups for _ in range(count // 2)]
    odd = [bar for count, bar in bars.groups if count % 2]
    return [*half, *odd, *reversed(half)]


def across_the_web(widths: Sequence[float], half: float) -> list[float]:
    """The middles of things of those widths, spread with equal gaps from −`half` to `half`. A lone one is central."""
    if len(widths) == 1:
        return [0.0]
    gap = (2 * half - sum(widths)) / (len(widths) - 1)
    return [-half + sum(widths[:index]) + index * gap + width / 2 for index, width in enumerate(widths)]


def _row_of_bars(drawing: Drawing, view: View, bars: Bars, y: float, half: float) -> None:
    scale = min(view.x_scale, view.y_scale)
    in_order = largest_outermost(bars)
    for bar, x in zip(in_order, across_the_web([bar.db * scale for bar in in_order], half), strict=True):
        drawing.circle(x, y, bar_radius(bar, scale))


def bar_radius(bar: Bar, scale: float) -> float:
    """On the page, and never too small to see."""
    return max(bar.db * scale / 2, _SMALLEST_BAR)


def draw_side_bars(drawing: Drawing, view: View, side: SideFace, half: float) -> list[XY]:
    """Draws any side bars, evenly between the top and bottom ones. Returns the centres of those on the right."""
    scale = min(view.x_scale, view.y_scale)
    bars = side.bars.each if side.bars else ()
    top, bottom = side.offsets["top"], view.h - side.offsets["bottom"]
    centres = []
    for number, bar in enumerate(bars, 1):
        x = half - bar.db * scale / 2
        y = (top + (bottom - top) * number / (len(bars) + 1)) * view.y_scale
        for across in (-x, x):
            drawing.circle(across, y, bar_radius(bar, scale))
        centres.append((x, y))
    return centres


def _stirrup(
    drawing: Drawing, subject: SectionSubject, view: View, inset: float, rows: list[list[_BarsAt]]
) -> Iterator[PointLabel]:
    """Draws the stirrup and yields its label."""
    cover = subject.cover
    every = [row for layer in rows for row in layer]
    if not cover or not cover.stirrup_db or not every:
        return
    half = draw_hoop(drawing, view, cover, subject.stirrups, inset, every)
    if subject.stirrups and (bar := subject.stirrups.stirrup.bar):
        legs = subject.stirrups.stirrup.legs or USUAL_LEGS
        text = f"{bar.name} at {drawing.show(subject.stirrups.s, LENGTH)}"
        if legs != USUAL_LEGS:
            text += f", {count_of_legs(legs)}"
        yield PointLabel(half, view.y(0.6 * view.h), text)


def draw_hoop(
    drawing: Drawing,
    view: View,
    cover: Cover,
    stirrups: Stirrups | None,
    inset: float,
    every: Sequence[_BarsAt],
    reaching: float = 0.0,
) -> float:
    """Draws the legs, and returns half their width. They go round the bars even if a given depth leaves less cover.

    Without bars, they go at least as deep as `reaching`.
    """
    thickness = max(cover.stirrup_db * min(view.x_scale, view.y_scale), 1.2)
    near = min([cover.to_bar, *(depth - bars.largest.db / 2 for depth, bars in every)])
    far = max((depth + bars.largest.db / 2 for depth, bars in every), default=reaching)
    far = max(far, view.h - cover.to_bar) if view.section.h else far
    top, bottom = sorted((view.y(near), view.y(far)))
    top -= thickness / 2
    bottom += thickness / 2
    half = view.half_web - inset + thickness / 2
    radius = min(2 * thickness, half / 2)
    drawing.rectangle(Box(-half, top, half, bottom), stroke=FAINT, width=thickness, radius=radius)
    legs = (stirrups and stirrups.stirrup.legs) or USUAL_LEGS
    for leg in range(1, legs - 1):
        x = half * (2 * leg / (legs - 1) - 1)
        drawing.line((x, top), (x, bottom), stroke=FAINT, width=thickness)
    return half


def draw_dimensions(drawing: Drawing, subject: SectionSubject, view: View) -> Iterator[PointLabel]:
    """Draws the dimensions, and yields the label of the one that goes in the column at the right."""
    section = view.section
    flange = section.flange
    d = subject.steel.d
    wide = view.half_width
    web = view.half_web
    compression_edge = -wide if view.inward > 0 else -web
    dimension_down(drawing, -wide - 22, (compression_edge, view.y(0)), (-web, view.y(d)), drawing.says("d", d))
    if section.h:
        dimension_down(drawing, -wide - 50, (-wide, 0), (-web, view.height), drawing.says("h", section.h))
    dimension_across(drawing, -web, web, view.height + 16, view.height, drawing.says("bw", section.bw))
    if flange:
        dimension_across(drawing, -wide, wide, -16, 0, drawing.says("bf", flange.bf))
        soffit = flange.hf * view.y_scale
        dimension_line(drawing, (wide + 11, 0), (wide + 11, soffit))
        yield PointLabel(wide + 11, soffit / 2, drawing.says("hf", flange.hf))


def _layer_label(drawing: Drawing, subject: SectionSubject, layer: Layer, bars: Bars | None) -> str:
    if subject.steel.tension == (layer,):
        area = drawing.says("As", layer.As, AREA)
        return f"{bars.callout}, {area}" if bars else area
    steel = bars.callout if bars else drawing.show(layer.As, AREA)
    if subject.steel.compression == (layer,):
        return f"{steel}, {drawing.says('d_comp', layer.depth)}"
    return f"{steel}, depth {drawing.show(layer.depth, LENGTH)}"
