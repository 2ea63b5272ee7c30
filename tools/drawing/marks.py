"""The draughtsman's marks: arrows, dimensions, break lines, and labels that keep out of each other's way."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, pairwise
from statistics import fmean
from typing import NamedTuple

from rcbeam.core.checks import CheckId
from rcbeam.core.engine.kinds import LENGTH, RATIO, Kind, System
from rcbeam.core.engine.numbers import with_unit
from rcbeam.core.records import record
from rcbeam.tools.drawing.canvas import GREY, INK, LINE_HEIGHT, XY, Canvas, label_width

THIN = 0.6  # the width of a line that is no part of the beam
_QUARTERS = ("", "¼", "½", "¾")
_PLAINER = {
    CheckId.MIN_STEEL: "minimum steel",
    CheckId.MAX_STEEL: "ductility",
    CheckId.LENGTH: "embedment",
    CheckId.MIN_STIRRUPS: "minimum stirrups",
    CheckId.MAX_SPACING: "stirrup spacing",
}
_MOST_LISTED = 4
_INCHES_TO_A_FOOT = 12


class Drawing(Canvas):
    """A canvas for one answer, which writes numbers in that answer's units."""

    def __init__(self, system: System) -> None:
        super().__init__()
        self.system = system
        self.remarks: list[str] = []  # its key, and what should not be read from it: for its caption

    def show(self, value: float, kind: Kind = RATIO) -> str:
        return with_unit(value, kind, self.system)

    def says(self, name: str, value: float, kind: Kind = LENGTH) -> str:
        """A symbol and its value, for a label: "{d} = 20 in"."""
        return f"{{{name}}} = {self.show(value, kind)}"

    def taped(self, length: float) -> str:
        """A length to the quarter inch or the millimetre, as a tape reads it: 5'-7½", or 1700."""
        if self.system == "SI":
            return f"{length:.0f}"
        inches, quarters = divmod(round(length * len(_QUARTERS)), len(_QUARTERS))
        feet, inches = divmod(inches, _INCHES_TO_A_FOOT)
        rest = f'{inches}{_QUARTERS[quarters]}"'
        return f"{feet}'-{rest}" if feet else rest


class Part(NamedTuple):
    """One figure of an answer. `draw` puts it on an empty drawing, and returns its title."""

    name: str
    draw: Callable[[Drawing], str]


def some_numbers(numbers: Sequence[int]) -> str:
    """Such as "1, 3"; or of a long list, "1, 3, 5, …"."""
    if len(numbers) > _MOST_LISTED:
        return f"{some_numbers(numbers[: _MOST_LISTED - 1])}, …"
    return ", ".join(map(str, numbers))


def failure_name(id: CheckId) -> str:
    """A kind of check, in a word or two."""
    return _PLAINER.get(id) or id.replace("_", " ")


def count_of_legs(legs: int) -> str:
    return "1 leg" if legs == 1 else f"{legs} legs"


def arrow(canvas: Canvas, tail: XY, tip: XY, *, colour: str = INK, width: float = 1.6, head: float = 9) -> None:
    length = math.dist(tail, tip)
    dx, dy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
    x, y = tip[0] - dx, tip[1] - dy
    canvas.line(tail, (x, y), stroke=colour, width=width)
    canvas.polygon(tip, (x - dy / 3, y + dx / 3), (x + dy / 3, y - dx / 3), fill=colour, stroke="none")


def dimension_line(canvas: Canvas, start: XY, end: XY, colour: str = INK) -> None:
    """Draws a line between slashes, which unlike arrowheads fit however short it is."""
    canvas.line(start, end, stroke=colour, width=THIN)
    for x, y in (start, end):
        canvas.line((x - 3, y + 3), (x + 3, y - 3), stroke=colour, width=1.1)


def dimension_across(canvas: Canvas, left: float, right: float, y: float, edge: float, text: str) -> None:
    """A horizontal dimension at `y` of something at `edge`, with its text on the far side."""
    away = math.copysign(1, y - edge)
    for x in (left, right):
        canvas.line((x, edge + 3 * away), (x, y + 3 * away), stroke=GREY, width=THIN)
    dimension_line(canvas, (left, y), (right, y))
    canvas.label((left + right) / 2, y + 12 * away, text, "middle")


def dimension_down(canvas: Canvas, x: float, start: XY, end: XY, text: str) -> None:
    """A vertical dimension at `x`, to the left of the two points that it measures."""
    for edge, y in (start, end):
        canvas.line((edge - 3, y), (x - 4, y), stroke=GREY, width=THIN)
    dimension_line(canvas, (x, start[1]), (x, end[1]))
    canvas.label(x - 12, (start[1] + end[1]) / 2, text, "middle", upward=True)


def break_line(start: XY, end: XY) -> list[XY]:
    """The points of an edge where the member goes on, though the drawing stops."""
    length = math.dist(start, end)
    size = min(length / 5, 5) / length
    dx, dy = (end[0] - start[0]) * size, (end[1] - start[1]) * size
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    zigzag = [
        (x - dx, y - dy),
        (x - dx / 2 - dy, y - dy / 2 + dx),
        (x + dx / 2 + dy, y + dy / 2 - dx),
        (x + dx, y + dy),
    ]
    return [start, *zigzag, end]


def spread(wanted: Sequence[float], gap: float, widths: Sequence[float] = ()) -> list[float]:
    """Positions as near as can be to the rising `wanted`, with `gap` between things of those `widths`."""
    steps = [gap + (first + second) / 2 for first, second in pairwise(widths or [0.0] * len(wanted))]
    offsets = list(accumulate(steps, initial=0.0))
    clusters: list[list[float]] = []  # each member's wish for where the very first position would be
    for position, offset in zip(wanted, offsets, strict=False):
        clusters.append([position - offset])
        while len(clusters) > 1 and fmean(clusters[-2]) > fmean(clusters[-1]):
            clusters[-2:] = [clusters[-2] + clusters[-1]]
    origins = [fmean(cluster) for cluster in clusters for _ in cluster]
    return [origin + offset for origin, offset in zip(origins, offsets, strict=False)]


@record
class PointLabel:
    """A label, and the point that it is about."""

    x: float
    y: float
    text: str
    colour: str = INK


def column_of_notes(canvas: Canvas, x: float, notes: Iterable[PointLabel]) -> None:
    """Writes the labels in a column. Leaders run level as far as `x`, and there fan out so that none touch."""
    ordered = sorted(notes, key=lambda note: note.y)
    for note, y in zip(ordered, spread([note.y for note in ordered], LINE_HEIGHT), strict=True):
        canvas.line((note.x, note.y), (x, note.y), (x + 10, y), stroke=GREY, width=THIN)
        canvas.label(x + 13, y, note.text, fill=note.colour)


def captions(canvas: Canvas, titles: Iterable[tuple[float, str]]) -> None:
    """Writes each title under everything so far, centred on its x."""
    y = canvas.bounds.bottom + 20
    free = -math.inf  # where the last caption ends
    for x, title in titles:
        free = canvas.label(max(x, free + 0.6 * label_width(title)), y, title, "middle", bold=True).right


def closing_line(canvas: Canvas, text: str) -> None:
    """Writes at the foot the figures that the drawing leads to."""
    canvas.label((canvas.bounds.left + canvas.bounds.right) / 2, canvas.bounds.bottom + 18, text, "middle")
