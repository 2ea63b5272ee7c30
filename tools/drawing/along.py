"""What drawings along a beam share: one scale of length, rows of labelled stretches, and diagrams."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.member.positions import clamped
from rcbeam.core.records import record
from rcbeam.tools.drawing.canvas import (
    BLUE,
    GREY,
    INK,
    LINE_HEIGHT,
    PALE,
    RED,
    SHADE,
    XY,
    Box,
    Canvas,
    label_box,
    label_width,
)
from rcbeam.tools.drawing.marks import THIN, Drawing, dimension_line, spread

WIDTH = 740  # of the longest length of beam, on the page
_MARGIN_TITLES = -34  # where the titles of the rows end
_FRAME = -132, WIDTH + 28  # the left and the right of every figure along a beam
_HATCH = 6  # between the lines of hatching
_OVERRUN = 20  # by which a label may pass the beam's ends
_FULLEST_LINE = 0.9  # of the width, that labels may fill
_CLOSEST_STIRRUPS = 2.5  # that can be told apart

Curve = Sequence[XY]  # a position along the beam, and the value there
Place = Literal["outside", "inside", "base"]  # just beyond a curve, just within it, or down by the axis


@record
class Reach:
    """The part of a beam that is drawn, from x = 0 on the page."""

    start: float
    end: float
    scale: float

    def x(self, position: float, beyond: float = 0.0) -> float:
        """Where a position along the beam falls on the page, kept within `beyond` of the part that is drawn."""
        return clamped((position - self.start) * self.scale, -beyond, self.width + beyond)

    @property
    def width(self) -> float:
        return (self.end - self.start) * self.scale

    def overlaps(self, start: float, end: float) -> bool:
        """Whether any of a stretch shows."""
        return self.x(end) - self.x(start) > 0.01

    def holds(self, position: float) -> bool:
        """Whether a position is within it, and not on either end."""
        return self.start < position < self.end


class Dimension(NamedTuple):
    """A stretch along the beam, and what is written under it."""

    start: float
    end: float
    text: str


def below(canvas: Canvas) -> float:
    """The foot of everything so far."""
    return canvas.bounds.bottom if math.isfinite(canvas.bounds.bottom) else 0.0


def mark_distances(drawing: Drawing, reach: Reach) -> None:
    """Says what distance along the beam each place in the finished figure stands for."""
    box = Box(0, drawing.bounds.top, reach.width, drawing.bounds.bottom)
    drawing.measured(box, *(DISTANCE.shown(x, drawing.system) for x in (reach.start, reach.end)))


def to_full_width(canvas: Canvas) -> None:
    """Gives a finished figure the width that all of a beam's share."""
    canvas.widen(*_FRAME)


def row_title(canvas: Canvas, y: float, title: str, *more: str) -> None:
    """Writes a row's title in the left margin, with `more` lines under it."""
    top = y - len(more) * LINE_HEIGHT / 2
    for index, line in enumerate((title, *more)):
        canvas.label(_MARGIN_TITLES, top + index * LINE_HEIGHT, line, "end", bold=index == 0)


def lanes(stretches: Iterable[tuple[float, float]], gap: float) -> list[int]:
    """For each stretch in turn, the first lane in which it keeps `gap` clear of the others."""
    taken: list[list[tuple[float, float]]] = []
    found = []
    for start, end in stretches:
        clear = (all(start >= right + gap or end + gap <= left for left, right in lane) for lane in taken)
        found.append(next((index for index, is_clear in enumerate(clear) if is_clear), len(taken)))
        if found[-1] == len(taken):
            taken.append([])
        taken[found[-1]].append((start, end))
    return found


def label_extent(reach: Reach, middle: float, text: str) -> tuple[float, float]:
    """A label's left and right: centred on `middle`, unless it would run far past the beam's ends."""
    width = label_width(text)
    left = max(min(middle - width / 2, reach.width + _OVERRUN - width), -_OVERRUN)
    return left, left + width


def in_one_line(wanted: Sequence[float], texts: Sequence[str], gap: float = 8) -> list[float]:
    """The middles of labels that stand side by side, as near the rising `wanted` as the page's width allows."""
    widths = [label_width(text) for text in texts]
    middles = spread(wanted, gap, widths)
    edge: float = WIDTH + _OVERRUN
    for index in reversed(range(len(middles))):
        middles[index] = min(middles[index], edge - widths[index] / 2)
        edge = middles[index] - widths[index] / 2 - gap
    edge = -_OVERRUN - gap
    for index, width in enumerate(widths):
        middles[index] = max(middles[index], edge + width / 2)
        edge = middles[index] + width / 2 + gap
    return middles


def table_row(canvas: Canvas, title: str, cells: Sequence[tuple[float, str, str]]) -> None:
    """Writes a line under everything so far. Each cell is an x on the page, a text and its colour."""
    y = below(canvas) + 10
    row_title(canvas, y, title)
    middles = in_one_line([x for x, _, _ in cells], [text for _, text, _ in cells])
    for middle, (_, text, colour) in zip(middles, cells, strict=True):
        canvas.label(middle, y, text, "middle", fill=colour)


def dimension_chain(canvas: Canvas, reach: Reach, y: float, chain: Sequence[Dimension], *title: str) -> None:
    """Draws dimensions in a row. A label that has no room under its own stands aside or lower, on a leader."""
    chain = sorted(chain)
    wanted = [(reach.x(each.start) + reach.x(each.end)) / 2 for each in chain]
    row_title(canvas, y + 6 + (len(title) - 1) * LINE_HEIGHT / 2, *title)
    for each in chain:
        dimension_line(canvas, (reach.x(each.start), y), (reach.x(each.end), y))
    lines = math.ceil(sum(label_width(each.text) + 8 for each in chain) / (_FULLEST_LINE * WIDTH))
    for line in reversed(range(lines)):  # so that the nearer labels hide the leaders of the farther
        own = chain[line::lines]
        middles = in_one_line(wanted[line::lines], [each.text for each in own])
        for each, x, middle in zip(own, wanted[line::lines], middles, strict=True):
            drop = 14 + line * LINE_HEIGHT
            if line or not reach.x(each.start) - 4 <= middle <= reach.x(each.end) + 4:
                canvas.line((x, y), (middle, y + drop - 7), stroke=GREY, width=THIN)
            canvas.label(middle, y + drop, each.text, "middle", backed=lines > 1)


@record
class Plot:
    """A diagram. With a negative `scale`, positive values are drawn upward."""

    canvas: Canvas
    reach: Reach
    zero: float
    middle: float
    scale: float

    @classmethod
    def fitted(cls, canvas: Canvas, reach: Reach, values: Sequence[float], height: float, *, upward: bool) -> "Plot":
        """A plot under everything so far, scaled to hold `values`, with room for a label above it."""
        low, high = min(0, *values), max(0, *values)
        scale = height / (high - low or 1)
        above = high * scale if upward else -low * scale
        top = below(canvas) + 30
        return cls(canvas, reach, top + above, top + height / 2, -scale if upward else scale)

    def at(self, position: float, value: float) -> XY:
        """Where a value is on the page."""
        return self.reach.x(position), self.zero + value * self.scale

    def area(self, curve: Curve, *, faint: bool = False) -> None:
        """Shades between a curve and the axis."""
        points = self._points([(curve[0][0], 0), *curve, (curve[-1][0], 0)])
        self.canvas.polygon(*points, fill=PALE if faint else SHADE, stroke=GREY if faint else BLUE, width=0.9)

    def line(self, curve: Curve, *, width: float = 1.8, dash: str = "") -> None:
        self.canvas.line(*self._points(curve), width=width, dash=dash)

    def axis(self) -> None:
        self.canvas.line((0, self.zero), (self.reach.width, self.zero))

    def hatch(self, start: float, end: float, values: Sequence[float]) -> None:
        """Marks a failing stretch, over the range of `values`."""
        left, right = self.reach.x(start), self.reach.x(end)
        left, right = min(left, (left + right) / 2 - 2), max(right, (left + right) / 2 + 2)
        ys = [self.zero + value * self.scale for value in (0, *values)]
        top, bottom = min(ys) - 2, max(ys) + 2
        for step in range(1, math.ceil((right - left + bottom - top) / _HATCH)):
            along = step * _HATCH  # of each diagonal, from the top left corner
            lower = left + max(along - (bottom - top), 0), min(top + along, bottom)
            upper = min(left + along, right), top + max(along - (right - left), 0)
            self.canvas.line(lower, upper, stroke=RED, width=THIN)
        self.canvas.rectangle(Box(left, top, right, bottom), stroke=RED, width=1.2)

    def write(
        self,
        position: float,
        value: float,
        text: str,
        place: Place,
        *,
        lean: int = 0,
        demand: bool = False,
        hatched: bool = False,
    ) -> None:
        """Writes by a point of a curve, if there is room. `lean` moves it to the right (1) or the left (-1)."""
        x, y = self.at(position, value)
        outward = math.copysign(1, value * self.scale)
        depth = abs(y - self.zero)
        if place == "outside":
            y += 11 * outward
        elif depth < LINE_HEIGHT:  # too shallow to hold it, so it goes across the axis
            y = self.zero - 11 * outward
        elif place == "inside":
            y -= 11 * outward
        else:
            y = self.zero + outward * max(10, 0.3 * depth)
        x = sum(label_extent(self.reach, x + lean * (label_width(text) / 2 + 4), text)) / 2
        if self.canvas.is_free(label_box(x, y, text, "middle", bold=not demand)):
            fill = BLUE if demand else INK
            backed = place == "inside" or (place == "base" and (hatched or depth < LINE_HEIGHT))
            self.canvas.label(x, y, text, "middle", fill=fill, bold=not demand, backed=backed)

    def has_room(self, first: float, second: float) -> bool:
        """Whether a label fits between two values."""
        return abs((second - first) * self.scale) > LINE_HEIGHT + 4

    def _points(self, curve: Curve) -> list[XY]:
        """The curve on the page. Of a level run, only its ends are kept."""
        points: list[XY] = []
        for _, level in groupby((self.at(*point) for point in curve), key=lambda point: round(point[1], 1)):
            run = list(level)
            points += [run[0], run[-1]]
        return points


def stirrup_lines(canvas: Canvas, places: Iterable[float], top: float, bottom: float, *, heavy: bool = False) -> None:
    """Draws a line for each stirrup. Those too close to tell apart are thinned out."""
    last = -math.inf
    for x in places:
        if x - last >= _CLOSEST_STIRRUPS:
            canvas.line((x, top), (x, bottom), stroke=INK if heavy else GREY, width=1.2 if heavy else 0.7)
            last = x
