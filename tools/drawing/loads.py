"""The loads on a beam, a row for each case. Line loads that overlap are drawn as their sum."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import get_args

from rcbeam.core.analysis.loads import DistributedLoad, Loading, acting_throughout
from rcbeam.core.editions.combinations import Case
from rcbeam.core.engine.kinds import FORCE, LINE_LOAD, MOMENT
from rcbeam.core.engine.numbers import readable
from rcbeam.core.member.positions import clamped
from rcbeam.tools.drawing.along import Reach, label_extent, row_title
from rcbeam.tools.drawing.canvas import BLUE, INK, LINE_HEIGHT, PALE, label_box
from rcbeam.tools.drawing.marks import Drawing, arrow

# Sizes on the page.
_LINE_LOAD_HEIGHT = 15  # of the greatest in its row
_POINT_LOAD_HEIGHT = 41
_TURN_RADIUS = 10
_PITCH = 22  # between a line load's arrows


def draw_loads(drawing: Drawing, reach: Reach, loading: Loading, top: float, *, has_patterns: bool) -> float:
    """Draws a row for each case, and returns the y of the last one's foot. Dead load is last, on the beam."""
    for case in reversed(get_args(Case)):
        lines = _summed([line for line in loading.lines if line.case == case], reach)
        points: dict[float, float] = defaultdict(float)
        for point in loading.points:
            if point.case == case and point.P and reach.start <= point.at <= reach.end:
                points[point.at] += point.P
        moments = _moments(loading, case, reach)
        if not lines and not points and not moments:
            continue
        top += LINE_HEIGHT + 5 + (_POINT_LOAD_HEIGHT if points or moments else _LINE_LOAD_HEIGHT)
        patterned = case == "live" and loading.pattern_live and has_patterns
        title = "Factored" if loading.factored else case_name(case)
        if patterned:
            row_title(drawing, top - 19, title, "patterned")
        else:
            row_title(drawing, top - 10, title)
        _line_loads(drawing, reach, lines, top)
        _point_loads(drawing, reach, points, top)
        for at, symbol, value in moments:
            _moment(drawing, reach, at, f"{symbol} {drawing.show(value, MOMENT)}", top, clockwise=value > 0)
        _name_line_loads(drawing, reach, lines, top, [reach.x(at) for at in (*points, *(each[0] for each in moments))])
    if any(load.e for load in loading.lines) or any(load.e for load in loading.points):
        drawing.remarks.append("Some loads stand off the web's centre line: see the torque.")
    return top


def case_name(case: Case) -> str:
    return case.replace("_", " ").capitalize()


def _moments(loading: Loading, case: Case, reach: Reach) -> list[tuple[float, str, float]]:
    """The place, the symbol and the size of each couple and torque that shows."""
    return [
        (each.at, symbol, each.value)
        for symbol, moments in (("Couple", loading.couples), ("Torque", loading.torques))
        for each in moments
        if each.case == case and each.value and reach.start <= each.at <= reach.end
    ]


def _moment(drawing: Drawing, reach: Reach, at: float, text: str, foot: float, *, clockwise: bool) -> None:
    """Draws a couple or a torque, as a turning arrow on a stalk."""
    x, y = reach.x(at), foot - _POINT_LOAD_HEIGHT + _TURN_RADIUS
    angles = [math.radians(degrees) for degrees in range(-210, 31, 30)]
    arc = [(x + _TURN_RADIUS * math.cos(angle), y + _TURN_RADIUS * math.sin(angle)) for angle in angles]
    if not clockwise:
        arc.reverse()
    drawing.line((x, foot), (x, y), width=0.8)
    drawing.line(*arc[:-1], width=1.4)
    arrow(drawing, arc[-2], arc[-1], width=1.4, head=5)
    _label_if_free(drawing, reach, x, foot - _POINT_LOAD_HEIGHT - 10, text, INK)


def _summed(lines: Sequence[DistributedLoad], reach: Reach) -> list[DistributedLoad]:
    """The sum of the loads, as loads that do not overlap, with neighbours of one intensity joined."""
    places = sorted({clamped(x, reach.start, reach.end) for line in lines for x in (line.start, line.end)})
    summed: list[DistributedLoad] = []
    for start, end in pairwise(places):
        acting = acting_throughout(lines, start, end)
        w, w_end = (sum(line.at(x) for line in acting) for x in (start, end))
        if summed and summed[-1].end == start and summed[-1].w == summed[-1].w_end == w == w_end:
            summed[-1] = replace(summed[-1], end=end)
        elif w or w_end:
            summed.append(DistributedLoad(lines[0].case, start, end, w, w_end))
    return summed


def _line_loads(drawing: Drawing, reach: Reach, lines: Sequence[DistributedLoad], foot: float) -> None:
    """Draws line loads. An upward one is as tall as a downward one, with its arrows turned."""
    greatest = max((abs(w) for line in lines for w in (line.w, line.w_end)), default=1)

    def height(w: float) -> float:
        return _LINE_LOAD_HEIGHT * abs(w) / greatest

    for line in lines:
        left, right = reach.x(line.start), reach.x(line.end)
        crossing = [] if line.changes_sign_at is None else [(reach.x(line.changes_sign_at), foot)]
        top = [(left, foot - height(line.w)), *crossing, (right, foot - height(line.w_end))]
        drawing.polygon((left, foot), *top, (right, foot), fill=PALE, stroke=BLUE, width=0.8)
        count = round((right - left) / _PITCH)
        for x in (line.start + (line.end - line.start) * (i + 0.5) / count for i in range(count)):
            if height(w := line.at(x)) > 6:
                ends = (reach.x(x), foot - height(w)), (reach.x(x), foot)
                arrow(drawing, *(ends if w > 0 else ends[::-1]), colour=BLUE, width=0.7, head=5)


def _point_loads(drawing: Drawing, reach: Reach, points: dict[float, float], foot: float) -> None:
    """Draws point loads. Where they crowd, the greatest are named."""
    for at, P in sorted(points.items(), key=lambda point: -abs(point[1])):
        ends = (reach.x(at), foot - _POINT_LOAD_HEIGHT), (reach.x(at), foot)
        arrow(drawing, *(ends if P > 0 else ends[::-1]), width=1.4, head=8)
        _label_if_free(drawing, reach, reach.x(at), ends[0][1] - 10, drawing.show(P, FORCE), INK)


def _name_line_loads(
    drawing: Drawing, reach: Reach, lines: Sequence[DistributedLoad], foot: float, arrows: list[float]
) -> None:
    """Names each line load in the widest gap between the point loads that stand on it."""
    for line in sorted(lines, key=lambda line: line.start - line.end):
        left, right = reach.x(line.start), reach.x(line.end)
        gaps = pairwise([left, *sorted(x for x in arrows if left < x < right), right])
        start, end = max(gaps, key=lambda gap: round(gap[1] - gap[0]))
        text = drawing.show(line.w_end, LINE_LOAD)
        if not math.isclose(line.w, line.w_end):
            text = f"{readable(LINE_LOAD.shown(line.w, drawing.system))} to {text}"
        _label_if_free(drawing, reach, (start + end) / 2, foot - _LINE_LOAD_HEIGHT - 10, text, BLUE)


def _label_if_free(drawing: Drawing, reach: Reach, middle: float, y: float, text: str, fill: str) -> None:
    left = label_extent(reach, middle, text)[0]
    if drawing.is_free(label_box(left, y, text)):
        drawing.label(left, y, text, fill=fill, backed=True)
    else:
        drawing.remarks.append("There is no room to name every load.")
