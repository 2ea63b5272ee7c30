"""A beam's elevation: its concrete and supports, with any steel in place; and under it, where it fails."""

from collections.abc import Sequence

from rcbeam.core.analysis.model import Geometry, Side
from rcbeam.core.checks import Check
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.tools.drawing.along import Dimension, Reach, dimension_chain, label_extent, lanes, row_title, stirrup_lines
from rcbeam.tools.drawing.bar_rows import FROM_THE_TOP, draw_bar, runs_that_show
from rcbeam.tools.drawing.beam_steel import DrawnSteel
from rcbeam.tools.drawing.canvas import CONCRETE, GREY, LINE_HEIGHT, RED, WHITE, XY, Box
from rcbeam.tools.drawing.marks import THIN, Drawing, break_line, failure_name

# Sizes on the page.
_DEPTH = 46
_SLAB_DEPTH = 28
_BARE_DEPTH = 10  # of a beam that is drawn without its steel
_SUPPORT_HEIGHT = 13
_WIDEST_HALF_SUPPORT = 20
_COLUMN_ABOVE = 12
_COVER = 6
_CLOSE_TOGETHER = 30

_FAILURES_TO_A_LINE = 3


def draw_elevation(
    drawing: Drawing, reach: Reach, geometry: Geometry, spans: range, steel: DrawnSteel | None, top: float
) -> tuple[float, float]:
    """Draws the beam on its supports, with any steel in place. Returns the y of its top and its bottom."""
    if geometry.columns and geometry.columns.height_above:
        top += _COLUMN_ABOVE
    bottom = top + _BARE_DEPTH
    if steel:
        bottom = top + (_SLAB_DEPTH if steel.is_slab else _DEPTH)

    def half_support(node: int) -> float:
        return min(geometry.widths[node] * reach.scale / 2, _WIDEST_HALF_SUPPORT)

    def edge(node: int, side: Side) -> list[XY]:
        """From top to bottom. Where the beam goes on beyond the drawing, it is broken off."""
        end = geometry.end_at(node)
        projection = {"free": 0, "fixed": half_support(node), None: 16}.get(end, max(half_support(node), 5))
        x = reach.x(geometry.nodes[node]) + side.outward * projection
        return [(x, top), (x, bottom)] if end else break_line((x, top), (x, bottom))

    outline = [*edge(spans.start, Side.LEFT), *reversed(edge(spans.stop, Side.RIGHT))]
    for node in geometry.column_nodes:
        if spans.start <= node <= spans.stop:
            _column(drawing, geometry, node, reach.x(geometry.nodes[node]), (top, bottom), max(half_support(node), 5))
    drawing.polygon(*outline, fill=CONCRETE, width=1.4)
    for node in geometry.supports:
        if spans.start <= node <= spans.stop:
            x = reach.x(geometry.nodes[node])
            if geometry.end_at(node) == "fixed":
                _wall(drawing, x, half_support(node), (top - 9, bottom + 9), Side.LEFT if node == 0 else Side.RIGHT)
            elif geometry.end_at(node) == "spandrel":
                half = max(half_support(node), 5)
                drawing.rectangle(Box(x - half, top, x + half, bottom + _SUPPORT_HEIGHT), fill=CONCRETE, width=1.4)
            elif not geometry.column_at(node):
                _bearing(drawing, x, bottom, half_support(node))
    if steel:
        _steel_in_place(drawing, reach, steel, top, bottom, max(half_support(spans.start), half_support(spans.stop)))
        row_title(drawing, (top + bottom) / 2, "Slab" if steel.is_slab else "Beam", steel.size)
    return top, bottom


def draw_spans(drawing: Drawing, reach: Reach, geometry: Geometry, spans: range) -> None:
    """Dimensions the spans, between centre lines."""
    lengths = [Dimension(*geometry.ends_of(span), drawing.show(geometry.spans[span], DISTANCE)) for span in spans]
    title = "Spans" if len(spans) == len(geometry.spans) else f"Spans {spans.start + 1}–{spans.stop}"
    dimension_chain(drawing, reach, drawing.bounds.bottom + 9, lengths, title)


def _wall(drawing: Drawing, centre: float, half: float, height: tuple[float, float], side: Side) -> None:
    """Draws a fixed end, as wide as its support if that is known."""
    top, bottom = height
    x = centre + side.outward * half
    if half:
        drawing.rectangle(Box(centre - half, top, centre + half, bottom), fill=CONCRETE, width=1.2)
    drawing.line((x, top), (x, bottom), width=2.2)
    for y in range(0, int(bottom - top) - 5, 6):
        drawing.line((x, top + y), (x + 8 * side.outward, top + y + 8), width=0.8)


def _column(drawing: Drawing, geometry: Geometry, node: int, x: float, beam: tuple[float, float], half: float) -> None:
    """Draws a column that is broken off below the beam, and above it unless this is a roof."""
    top, bottom = beam
    foot = break_line((x + half, bottom + _SUPPORT_HEIGHT), (x - half, bottom + _SUPPORT_HEIGHT))
    head: list[XY] = [(x - half, top), (x + half, top)]
    if geometry.columns and geometry.columns.height_above:
        head = break_line((x - half, top - _COLUMN_ABOVE), (x + half, top - _COLUMN_ABOVE))
    drawing.polygon(*head, *foot, fill=CONCRETE, width=1.2)


def _bearing(drawing: Drawing, x: float, y: float, half: float) -> None:
    """Draws a support: a block where its width shows, or else a triangle."""
    foot = y + _SUPPORT_HEIGHT
    if half >= 4:
        drawing.rectangle(Box(x - half, y, x + half, foot), fill=GREY)
    else:
        drawing.polygon((x, y), (x + 8, foot), (x - 8, foot), fill=WHITE, width=1.2)


def _steel_in_place(
    drawing: Drawing, reach: Reach, steel: DrawnSteel, top: float, bottom: float, beyond: float
) -> None:
    places = (reach.x(x) for x in sorted(steel.stirrups) if reach.start <= x <= reach.end)
    stirrup_lines(drawing, places, top + _COVER - 2, bottom - _COVER + 2)
    for face in FROM_THE_TOP:
        inward = 1 if face == "top" else -1
        y = top + _COVER if face == "top" else bottom - _COVER
        runs = runs_that_show(reach, steel.main, face)
        for run, lane in zip(runs, lanes(((reach.x(run.start), reach.x(run.end)) for run in runs), 2), strict=True):
            draw_bar(drawing, reach, run, y + inward * 4 * min(lane, 4), 1.7, max(beyond - 2, 0))


def draw_failures(drawing: Drawing, reach: Reach, checks: Sequence[Check]) -> None:
    """Marks every check that fails, at its place: the diagrams show only those of strength."""
    shown = [(check.at, check) for check in checks if not check.ok and check.at is not None]
    failures = sorted((reach.x(at), check.id) for at, check in shown if reach.start <= at <= reach.end)
    if not failures:
        return
    groups = [[failures[0]]]  # those that stand close together share a label
    for x, id in failures[1:]:
        if x - groups[-1][0][0] > _CLOSE_TOGETHER:
            groups.append([])
        groups[-1].append((x, id))
    notes = [
        ((group[0][0] + group[-1][0]) / 2, text)
        for group in groups
        for text in _in_lines(list(dict.fromkeys(failure_name(id) for _, id in group)))
    ]
    labels = [label_extent(reach, x, text) for x, text in notes]
    label_lanes = lanes(labels, 8)

    y = drawing.bounds.bottom + 10
    row_title(drawing, y + 12, "Fails")
    for (x, _), lane in zip(notes, label_lanes, strict=True):
        if lane:
            drawing.line((x, y + 9), (x, y + 10 + lane * LINE_HEIGHT), stroke=RED, width=THIN)
    for x in sorted({round(x) for x, _ in failures}):
        drawing.polygon((x, y), (x + 4.5, y + 9), (x - 4.5, y + 9), fill=RED, stroke="none")
    for (_, text), label, lane in zip(notes, labels, label_lanes, strict=True):
        drawing.label(sum(label) / 2, y + 18 + lane * LINE_HEIGHT, text, "middle", fill=RED, backed=True)


def _in_lines(names: Sequence[str]) -> list[str]:
    return [", ".join(names[i : i + _FAILURES_TO_A_LINE]) for i in range(0, len(names), _FAILURES_TO_A_LINE)]
