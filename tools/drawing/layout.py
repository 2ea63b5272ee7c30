"""Stirrups along a simple span, above the shear that they carry: half of it, or both halves where they differ."""

from collections.abc import Iterable

from rcbeam.core.engine.kinds import DISTANCE, FORCE, LENGTH
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.layout import HalfSpanLayout
from rcbeam.core.span.layout_shear import LayoutShear, StrengthAt
from rcbeam.tools.answers.subjects import LayoutSubject
from rcbeam.tools.drawing.along import (
    WIDTH,
    Curve,
    Dimension,
    Plot,
    Reach,
    label_extent,
    mark_distances,
    row_title,
    stirrup_lines,
)
from rcbeam.tools.drawing.canvas import BLUE, CHAIN, CONCRETE, DASHED, FAINT, GREY, XY, Box, label_box, label_width
from rcbeam.tools.drawing.marks import (
    THIN,
    Drawing,
    arrow,
    count_of_legs,
    dimension_across,
    dimension_line,
    spread,
)

# Sizes on the page.
_DEPTH = 74
_SUPPORT_WIDTH = 22
_FOOT = _DEPTH + 20
_ARROW = 30
_SHEAR_HEIGHT = 170


@record
class _Half:
    """Half of the span as it is drawn. The right one runs backwards from its face."""

    shear: LayoutShear
    is_right: bool

    @property
    def layout(self) -> HalfSpanLayout:
        return self.shear.layout

    @property
    def inward(self) -> int:
        return -1 if self.is_right else 1

    def along(self, x: float) -> float:
        """From the left face, of a place at `x` from this half's own."""
        return self.layout.half.ln - x if self.is_right else x

    def curve(self, points: Iterable[XY]) -> Curve:
        return [(self.along(x), value) for x, value in points]


def draw_layout(drawing: Drawing, sheet: Sheet, subject: LayoutSubject) -> str:
    """Draws the stirrups above the shear diagram, and returns the title."""
    halves = [
        _Half(LayoutShear(sheet, layout, subject.web, subject.stirrup), is_right=index > 0)
        for index, layout in enumerate(subject.halves)
    ]
    is_whole = len(halves) > 1
    length = subject.halves[0].half.ln / 2 * len(halves)
    reach = Reach(0, length, WIDTH / length)
    _concrete(drawing, is_whole=is_whole)
    top = _point_loads(drawing, reach, subject)
    between = "face to face of the supports" if is_whole else "face of the support to midspan"
    dimension_across(drawing, 0, WIDTH, top - 16, top, f"{between}, {drawing.show(length, DISTANCE)}")
    _stirrups(drawing, reach, subject, halves)
    _shear(drawing, reach, halves)

    key = f"Shaded: {{Vu}}{', by magnitude' if subject.point_loads else ''}, "
    key += "taken nearer the face as at the critical section."
    if any(layout.is_found for layout in subject.halves):
        key += " Heavy line: {phi_Vn}."
    if any(layout.zones for layout in subject.halves):
        key += " Dashed: {phi_Vc}."
    drawing.remarks.insert(0, key)
    mark_distances(drawing, reach)
    if is_whole:
        return "Stirrups between the faces of the supports, and the shear that they carry"
    return "Stirrups from the face of a support to midspan, and the shear that they carry"


def _concrete(drawing: Drawing, *, is_whole: bool) -> None:
    left = -_SUPPORT_WIDTH
    right = WIDTH + _SUPPORT_WIDTH if is_whole else WIDTH
    outline = [(right, 0), (left, 0), (left, _DEPTH), (right, _DEPTH)]
    drawing.rectangle(Box(left, _DEPTH, 0, _FOOT), fill=GREY)
    if is_whole:
        drawing.rectangle(Box(WIDTH, _DEPTH, right, _FOOT), fill=GREY)
        outline.append((right, 0))
    drawing.rectangle(Box(left, 0, right, _DEPTH), fill=CONCRETE, stroke="none")
    drawing.line(*outline, width=1.5)
    midspan = WIDTH / 2 if is_whole else WIDTH
    drawing.line((midspan, -12), (midspan, _FOOT), width=THIN, dash=CHAIN)


def _point_loads(drawing: Drawing, reach: Reach, subject: LayoutSubject) -> float:
    """Draws those that stand on this length, and returns how high they reach on the page."""
    shown = [(reach.x(at), Pu) for at, Pu in subject.point_loads if Pu and 0 <= at <= reach.end]
    for x, _ in shown:
        arrow(drawing, (x, -_ARROW), (x, 0), width=1.4, head=8)
    for x, Pu in shown:
        text = drawing.says("Pu", Pu, FORCE)
        if drawing.is_free(label_box(x, -_ARROW - 11, text, "middle")):
            drawing.label(x, -_ARROW - 11, text, "middle")
    return -_ARROW - 20 if shown else 0


def _stirrups(drawing: Drawing, reach: Reach, subject: LayoutSubject, halves: list[_Half]) -> None:
    stirrup = subject.stirrup
    size = [f"{stirrup.bar.name}, {count_of_legs(stirrup.legs)}"] if stirrup.bar and stirrup.legs else []
    row_title(drawing, _DEPTH / 2, "Stirrups", *size)
    stretches = []
    ends = []  # of zones: along the drawing, and from their own face
    for half in halves:
        midspan = half.layout.half.ln / 2
        for zone in half.layout.zones:
            places = sorted(reach.x(half.along(min(x, midspan))) for x in zone.places)
            stirrup_lines(drawing, places, 7, _DEPTH - 7, heavy=True)
        stretches += _stretches(drawing, half)
        ends += [(half.along(zone.end), zone.end) for zone in half.layout.zones if zone.end < midspan]

    y = _FOOT + 12
    stretches.sort()
    middles = spread([reach.x((each.start + each.end) / 2) for each in stretches], label_width("00 at 00.0 mm") + 8)
    for (start, end, text), middle in zip(stretches, middles, strict=True):
        drawing.line((reach.x(end), _DEPTH + 3), (reach.x(end), y + 4), stroke=GREY, width=THIN)
        dimension_line(drawing, (reach.x(start), y), (reach.x(end), y))
        drawing.label(middle, y + 13, text, "middle")
    ends.sort()
    for (_, end), x in zip(ends, spread([reach.x(at) for at, _ in ends], label_width("00.000 m")), strict=True):
        drawing.label(x, y + 32, drawing.show(end, DISTANCE), "middle", fill=FAINT)
    if len(halves) > 1 and ends:
        drawing.remarks.append("The ends of the zones are measured from the nearer face.")


def _stretches(drawing: Drawing, half: _Half) -> list[Dimension]:
    """Each zone, and any length beyond them, with what is written under it."""
    zones = half.layout.zones
    midspan = half.layout.half.ln / 2
    found = [Dimension(zone.start, zone.end, f"{zone.count} at {drawing.show(zone.s, LENGTH)}") for zone in zones]
    last = zones[-1].end if zones else 0
    if last < midspan:
        found.append(Dimension(last, midspan, "none needed" if half.layout.is_found else "no layout was found"))
    if half.is_right:
        return [Dimension(half.along(end), half.along(start), text) for start, end, text in found]
    return found


def _shear(drawing: Drawing, reach: Reach, halves: list[_Half]) -> None:
    by_half = [half.shear.strengths() for half in halves]
    values = [Vu for half in halves for _, Vu in half.shear.shears_from(0)]
    values += [each.phi_Vn for by_zone in by_half for zone in by_zone for each in zone]
    plot = Plot.fitted(drawing, reach, values, _SHEAR_HEIGHT, upward=True)
    row_title(drawing, plot.middle, "Shear")
    for half in halves:
        _demand(plot, half)
    plot.axis()
    for half, by_zone in zip(halves, by_half, strict=True):
        strengths = [each for zone in by_zone for each in zone]
        if strengths:
            plot.line(half.curve((each.x, each.phi_Vn) for each in strengths))
        if half.layout.zones:
            plot.line(half.curve((each.x, each.phi_Vc) for each in strengths), width=1, dash=DASHED)
    for half, by_zone in zip(halves, by_half, strict=True):
        _figures(drawing, plot, half, by_zone)


def _demand(plot: Plot, half: _Half) -> None:
    x, (Vu, _) = half.layout.critical.x, half.layout.critical.actions
    plot.area(half.curve(half.shear.shears_from(0)), faint=True)
    plot.area(half.curve([(0, Vu), *half.shear.shears_from(x)]))
    plot.line(half.curve([(x, 0), (x, Vu)]), width=THIN)


def _figures(drawing: Drawing, plot: Plot, half: _Half, by_zone: list[list[StrengthAt]]) -> None:
    reach = plot.reach
    critical = half.layout.critical
    strengths = [each for zone in by_zone for each in zone]
    for zone in by_zone:
        # The strength where the zone's shear is greatest is written at its far end, above whatever lies under it.
        text = drawing.says("phi_Vn", zone[0].phi_Vn, FORCE)
        end = zone[-1].x
        start = max(end - (1.1 * label_width(text) + 8) / reach.scale, 0)
        highest = max([half.shear.Vu(start), *(each.phi_Vn for each in strengths if start <= each.x <= end)])
        plot.write(half.along(end), highest, text, "outside", lean=-half.inward)
    place = f"{drawing.show(critical.x, LENGTH)} from the face" if critical.x else "the face"
    at_critical = f"{drawing.says('Vu', critical.actions.Vu, FORCE)} at {place}"
    left, _ = label_extent(reach, reach.x(half.along(critical.x)), at_critical)
    drawing.label(left, plot.zero + 13, at_critical, fill=BLUE)
    if half.layout.zones:
        phi_Vc = strengths[0].phi_Vc
        plot.write(half.along(critical.x), phi_Vc, drawing.says("phi_Vc", phi_Vc, FORCE), "inside", lean=half.inward)
