"""An SVG that grows to hold whatever is drawn on it, and knows where its labels stand. y runs downward."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import Literal, NamedTuple

from rcbeam.tools.drawing.lettering import Glyph, glyphs, text_width

XY = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

# Each colour differs from its neighbours in lightness too, so that a drawing survives a grey printer.
INK = "#1a1a1a"
FAINT = "#555"
GREY = "#777"
GUIDE = "#bbb"
WHITE = "#fff"
CONCRETE = "#eeedea"
SHADE = "#b4cbe2"
PALE = "#e3ecf5"
BLUE = "#1f4e79"
RED = "#b3261e"

DASHED = "5 3"
CHAIN = "12 3 2 3"

FONT_SIZE = 14
LINE_HEIGHT = 19
_FONTS = "'Libertinus Serif','Times New Roman','Liberation Serif',Times,serif"
_SUBSCRIPT_SIZE = 0.75  # of the font's
_SUBSCRIPT_DROP = 3
_BOLD_WIDTH = 1.08  # of the same text in plain type
_MARGIN = 8


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box", gap: float = 0.0) -> bool:
        """Whether the two overlap, or stand side by side within `gap`."""
        beside = self.left >= other.right + gap or other.left >= self.right + gap
        return not (beside or self.top >= other.bottom or other.top >= self.bottom)


class Canvas:
    """The shapes and labels of one SVG. In a label, `{phi_Mn}` is set as a symbol."""

    def __init__(self) -> None:
        self.labels: list[Box] = []
        self._bounds = Box(math.inf, math.inf, -math.inf, -math.inf)
        self._shapes: list[str] = []
        self._texts: list[str] = []

    @property
    def bounds(self) -> Box:
        return self._bounds

    def line(self, *points: XY, stroke: str = INK, width: float = 1.0, dash: str = "") -> None:
        self._shapes.append(f'<polyline points="{self._through(points)}"{_paint("none", stroke, width, dash)}/>')

    def polygon(self, *points: XY, fill: str = "none", stroke: str = INK, width: float = 1.0) -> None:
        self._shapes.append(f'<polygon points="{self._through(points)}"{_paint(fill, stroke, width)}/>')

    def rectangle(
        self, box: Box, *, fill: str = "none", stroke: str = INK, width: float = 1.0, radius: float = 0.0
    ) -> None:
        left, right = sorted((box.left, box.right))
        top, bottom = sorted((box.top, box.bottom))
        self._hold([(left, top), (right, bottom)])
        place = f'x="{_n(left)}" y="{_n(top)}" width="{_n(right - left)}" height="{_n(bottom - top)}"'
        corners = f' rx="{_n(radius)}"' if radius else ""
        self._shapes.append(f"<rect {place}{corners}{_paint(fill, stroke, width)}/>")

    def circle(self, x: float, y: float, radius: float, *, fill: str = INK, stroke: str = "none") -> None:
        self._hold([(x - radius, y - radius), (x + radius, y + radius)])
        self._shapes.append(f'<circle cx="{_n(x)}" cy="{_n(y)}" r="{_n(radius)}"{_paint(fill, stroke, 1)}/>')

    def label(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Anchor = "start",
        *,
        fill: str = INK,
        bold: bool = False,
        upward: bool = False,
        backed: bool = False,
    ) -> Box:
        """Writes a line whose middle is at `y`, and returns its box. A `backed` one hides the lines behind it."""
        box = label_box(x, y, text, anchor, bold=bold)
        style = ""
        if anchor != "start":
            style += f' text-anchor="{anchor}"'
        if fill != INK:
            style += f' fill="{fill}"'
        if bold:
            style += ' font-weight="bold"'
        if upward:
            box = Box(x + box.top - y, y - (box.right - x), x + box.bottom - y, y - (box.left - x))
            style += f' transform="rotate(-90 {_n(x)} {_n(y)})"'
        if backed:
            self.rectangle(box, fill=WHITE, stroke="none")
        self._hold([(box.left, box.top), (box.right, box.bottom)])
        self.labels.append(box)
        self._texts.append(f'<text x="{_n(x)}" y="{_n(y + 0.3 * FONT_SIZE)}"{style}>{_markup(text)}</text>')
        return box

    def measured(self, box: Box, start: float, end: float) -> None:
        """Says, for a page that follows a pointer, which distances along the beam a box's two sides stand for."""
        place = f'x="{_n(box.left)}" y="{_n(box.top)}" width="{_n(box.right - box.left)}"'
        size = f'height="{_n(box.bottom - box.top)}" data-start="{start:g}" data-end="{end:g}"'
        self._shapes.append(f'<rect class="along" {place} {size} fill="none"/>')

    def widen(self, left: float, right: float) -> None:
        """Keeps that width, so that figures which are set one under another line up."""
        self._hold([(left, self._bounds.top), (right, self._bounds.top)])

    def insert(self, other: "Canvas", x: float, y: float) -> None:
        """Adds all of another canvas, with its origin at that point."""
        shift = f'<g transform="translate({_n(x)} {_n(y)})">'
        self._shapes += [shift, *other._shapes, "</g>"]
        self._texts += [shift, *other._texts, "</g>"]
        self.labels += [Box(box.left + x, box.top + y, box.right + x, box.bottom + y) for box in other.labels]
        left, top, right, bottom = other.bounds
        self._hold([(left + x, top + y), (right + x, bottom + y)])

    def is_free(self, box: Box) -> bool:
        """Whether a box keeps clear of every label so far."""
        return not any(box.meets(other, gap=6) for other in self.labels)

    @property
    def frame(self) -> tuple[int, int, int, int]:
        """The SVG's left, top, width and height."""
        left, top, right, bottom = self._bounds
        x, y = math.floor(left - _MARGIN), math.floor(top - _MARGIN)
        return x, y, math.ceil(right + _MARGIN) - x, math.ceil(bottom + _MARGIN) - y

    def svg(self, title: str) -> str:
        x, y, width, height = self.frame
        size = f'width="{width}" height="{height}"'
        return "\n".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{x} {y} {width} {height}" role="img">',
                f"<title>{escape(title, quote=False)}</title>",
                f'<rect x="{x}" y="{y}" {size} fill="{WHITE}"/>',
                '<g stroke-linejoin="round">',
                *self._shapes,
                f'</g>\n<g font-family="{_FONTS}" font-size="{FONT_SIZE}" fill="{INK}">',
                *self._texts,
                "</g>\n</svg>\n",
            ]
        )

    def _through(self, points: Sequence[XY]) -> str:
        """The points as SVG lists them, without repeats."""
        self._hold(points)
        written = [f"{_n(x)},{_n(y)}" for x, y in points]
        return " ".join(point for point, before in zip(written, ["", *written], strict=False) if point != before)

    def _hold(self, points: Iterable[XY]) -> None:
        """Widens the bounds to take in the points."""
        xs, ys = zip(*points, strict=True)
        left, top, right, bottom = self._bounds
        self._bounds = Box(min(left, *xs), min(top, *ys), max(right, *xs), max(bottom, *ys))


def label_width(text: str) -> float:
    ems = (text_width(each.with_prime) + _SUBSCRIPT_SIZE * text_width(each.subscript) for each in _glyphs_of(text))
    return FONT_SIZE * sum(ems)


def label_box(x: float, y: float, text: str, anchor: Anchor = "start", *, bold: bool = False) -> Box:
    """The room that a label would take."""
    width = label_width(text) * (_BOLD_WIDTH if bold else 1)
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    return Box(left, y - 0.55 * FONT_SIZE, left + width, y + 0.6 * FONT_SIZE)


def _glyphs_of(text: str) -> Iterator[Glyph]:
    """The glyphs of a label. A hyphen before a number becomes a minus sign, but not in feet and inches."""
    for index, part in enumerate(re.split(r"\{(\w+)\}", text)):
        is_in_braces = index % 2 == 1
        if is_in_braces:
            yield from glyphs(part)
        elif part:
            yield Glyph(re.sub(r"(?<![\w'])-(?=\d)", "−", part))


def _markup(text: str) -> str:
    """A label as the content of an SVG text."""
    spans = []
    after_subscript = False
    for glyph in _glyphs_of(text):
        style = ' font-style="italic"' if glyph.italic else ""
        if after_subscript:
            style += f' dy="-{_SUBSCRIPT_DROP}"'
        content = escape(glyph.with_prime, quote=False)
        spans.append(f"<tspan{style}>{content}</tspan>" if style else content)
        after_subscript = bool(glyph.subscript)
        if glyph.subscript:
            size = _n(FONT_SIZE * _SUBSCRIPT_SIZE)
            spans.append(f'<tspan dy="{_SUBSCRIPT_DROP}" font-size="{size}">{escape(glyph.subscript)}</tspan>')
    return "".join(spans)


def _paint(fill: str, stroke: str, width: float, dash: str = "") -> str:
    paint = f' fill="{fill}"'
    if stroke != "none":
        paint += f' stroke="{stroke}" stroke-width="{width:.2g}"'
    if dash:
        paint += f' stroke-dasharray="{dash}"'
    return paint


def _n(value: float) -> str:
    """A coordinate to one decimal, and never as -0."""
    return f"{round(value, 1) + 0.0:g}"
