"""A beam's bars, drawn out under its elevation: their marks, their cut-offs from the supports' faces, their splices."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.analysis.model import SIDES, Geometry, Side
from rcbeam.core.member.setting_out import TAPE_STEP, set_out
from rcbeam.core.model import Face
from rcbeam.core.numerics import round_up
from rcbeam.tools.drawing.along import Dimension, Reach, dimension_chain, label_extent, lanes, row_title, table_row
from rcbeam.tools.drawing.beam_steel import DrawnRun, DrawnSteel
from rcbeam.tools.drawing.canvas import BLUE, GUIDE, INK, label_width
from rcbeam.tools.drawing.marks import THIN, Drawing, dimension_line, spread

FROM_THE_TOP: tuple[Face, Face] = ("top", "bottom")

# Sizes on the page.
_HOOK = 9
_BEYOND = 20  # the most by which a bar is drawn past an end support's centre line
_FOR_A_NAME = 20  # above a bar
_FOR_A_CUT_OFF = 22  # below it
_CLEAR = 4  # round each label and bar


class _CutOff(NamedTuple):
    """A dimension on the page, to a bar's end from a face or along a lap. Its text is centred on `middle`."""

    face: float
    end: float
    text: str
    middle: float


class _Laid(NamedTuple):
    """A run with what is written about it. Its name is centred on `middle`, and all of it takes `room`."""

    run: DrawnRun
    name: str
    middle: float
    cut_offs: list[_CutOff]
    room: tuple[float, float]


def draw_bar_rows(drawing: Drawing, reach: Reach, geometry: Geometry, steel: DrawnSteel) -> None:
    """Draws each face's bars with their splices, then any side bars, and names the zones of stirrups."""
    for face in FROM_THE_TOP:
        if runs := runs_that_show(reach, steel.main, face):
            _drawn_out(drawing, reach, geometry, runs, f"{face.capitalize()} bars")
        _couplers(drawing, reach, steel, face)
    if runs := runs_that_show(reach, steel.side, "top"):
        _drawn_out(drawing, reach, geometry, runs, "Side bars")
    if zones := [zone for zone in steel.zones if reach.overlaps(zone.start, zone.end) or reach.holds(zone.start)]:
        dimension_chain(drawing, reach, drawing.bounds.bottom + 14, zones, "Stirrups", *steel.stirrup_sizes)
    if steel.across:
        table_row(
            drawing, "Across", [(reach.width / 2, f"at least {steel.across}, for shrinkage and temperature", INK)]
        )


def runs_that_show(reach: Reach, runs: Sequence[DrawnRun], face: Face) -> list[DrawnRun]:
    """The bars of one face that show. The longest come first, so that they lie outermost."""
    shown = [run for run in runs if run.face == face and reach.overlaps(run.start, run.end)]
    return sorted(shown, key=lambda run: (round(reach.x(run.start) - reach.x(run.end)), run.start))


def draw_bar(drawing: Drawing, reach: Reach, run: DrawnRun, y: float, width: float, beyond: float) -> None:
    """Draws a run of bars with its hooks. One that goes on past the part that is drawn ends in dots."""
    turned = y + (_HOOK if run.face == "top" else -_HOOK)
    shows = [reach.start <= end <= reach.end for end in (run.start, run.end)]
    ends = [reach.x(run.tips[side], beyond if shows[side] else 0) for side in SIDES]
    drawing.line(*((x, y) for x in ends), width=width)
    for side, x in zip(SIDES, ends, strict=True):
        if not shows[side]:
            drawing.line((x, y), (x + 12 * side.outward, y), width=width, dash="2 2")
        elif run.hooks[side]:
            drawing.line((x + 2 * side.inward, y), (x, y), (x, turned), width=width)


def _drawn_out(drawing: Drawing, reach: Reach, geometry: Geometry, runs: Sequence[DrawnRun], title: str) -> None:
    laid = [_laid_out(drawing, reach, geometry, run) for run in runs]
    laid = min(laid, sorted(laid, key=lambda each: each.room), key=lambda order: max(_lanes_of(order)))
    in_lanes = _lanes_of(laid)
    top = drawing.bounds.bottom + 4
    bottom = top
    levels = []
    for lane in range(max(in_lanes) + 1):
        levels.append(bottom + _FOR_A_NAME)
        is_dimensioned = any(each.cut_offs for each, its in zip(laid, in_lanes, strict=True) if its == lane)
        bottom = levels[-1] + (_FOR_A_CUT_OFF if is_dimensioned else _CLEAR)

    for x in _faces_that_show(reach, geometry):
        drawing.line((x, top + _CLEAR), (x, bottom), stroke=GUIDE, width=THIN)
    row_title(drawing, levels[0] - 5, title)
    for each, lane in zip(laid, in_lanes, strict=True):
        y = levels[lane]
        drawing.label(each.middle, y - 10, each.name, "middle", backed=True)
        for cut_off in each.cut_offs:
            drawing.label(cut_off.middle, y + 15, cut_off.text, "middle", fill=BLUE, backed=True)
        for cut_off in each.cut_offs:
            dimension_line(drawing, (cut_off.face, y + 5), (cut_off.end, y + 5), colour=BLUE)
        draw_bar(drawing, reach, each.run, y, 2, _BEYOND)
    if any(each.cut_offs for each in laid):
        drawing.remarks.append(_how_to_measure(geometry))


def _lanes_of(laid: Sequence[_Laid]) -> list[int]:
    return lanes((each.room for each in laid), 0)


def _how_to_measure(geometry: Geometry) -> str:
    widths = [geometry.widths[node] for node in geometry.supports]
    if not any(widths):
        return "Cut-offs are from the supports' centre lines, since their widths are not known."
    if not all(widths):
        return "Cut-offs are from the face of a support, or from its centre line if its width is not known."
    return "Cut-offs are from the face of a support."


def _faces_that_show(reach: Reach, geometry: Geometry) -> list[float]:
    nodes = [node for node in geometry.supports if reach.start <= geometry.nodes[node] <= reach.end]
    faces = {geometry.faces(span)[side] for node in nodes for span, side in geometry.spans_beside(node)}
    return sorted(reach.x(face, _BEYOND) for face in faces)


def _laid_out(drawing: Drawing, reach: Reach, geometry: Geometry, run: DrawnRun) -> _Laid:
    name = " + ".join(run.names)
    left, right = reach.x(run.start), reach.x(run.end)
    label = label_extent(reach, (left + right) / 2, name)
    cut_offs = _cut_offs(drawing, reach, geometry, run)
    taken = [left, right, *label]
    for each in cut_offs:
        taken += [each.middle - label_width(each.text) / 2, each.middle + label_width(each.text) / 2]
    faces = [each.face for each in cut_offs]  # the dimensions of two runs may meet at one
    room = min(min(taken) - _CLEAR, *faces, left), max(max(taken) + _CLEAR, *faces, right)
    return _Laid(run, name, sum(label) / 2, cut_offs, room)


def _cut_offs(drawing: Drawing, reach: Reach, geometry: Geometry, run: DrawnRun) -> list[_CutOff]:
    found = []
    for side, end in zip(SIDES, (run.start, run.end), strict=True):
        if not (run.cut_off[side] and reach.start <= end <= reach.end):
            continue
        if side is Side.LEFT and run.lap > 0:  # it is measured from the end of the bars that it laps
            length = round_up(run.lap, TAPE_STEP.of(drawing.system))
            found.append(_on_the_page(reach, end + run.lap, end, f"lap {drawing.taped(length)}"))
        else:
            top_bar = run.tips if run.face == "top" else None
            face, length = set_out(geometry, run.tips[side], side, drawing.system, top_bar)
            found.append(_on_the_page(reach, face, run.tips[side], drawing.taped(length)))
    found.sort(key=lambda each: each.middle)
    middles = spread([each.middle for each in found], 2 * _CLEAR, [label_width(each.text) for each in found])
    return [each._replace(middle=middle) for each, middle in zip(found, middles, strict=True)]


def _on_the_page(reach: Reach, face: float, tip: float, text: str) -> _CutOff:
    face, tip = reach.x(face, _BEYOND), reach.x(tip, _BEYOND)
    return _CutOff(face, tip, text, sum(label_extent(reach, (face + tip) / 2, text)) / 2)


def _couplers(drawing: Drawing, reach: Reach, steel: DrawnSteel, face: Face) -> None:
    places = {x for its_face, x in steel.couplers if its_face == face and reach.start <= x <= reach.end}
    if couplers := [Dimension(x, x, "coupler") for x in sorted(places)]:
        dimension_chain(drawing, reach, drawing.bounds.bottom + 8, couplers, "Couplers")
