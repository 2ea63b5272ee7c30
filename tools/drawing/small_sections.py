"""Small cross-sections in a row, each with its bars named: those along a beam, or of a frame beam."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rcbeam.core.bars import Bar
from rcbeam.core.member.sections_along import LaidBars
from rcbeam.core.model import USUAL_LEGS, Cover, Face, Section, Stirrups
from rcbeam.core.section.side_bars import SideFace
from rcbeam.tools.drawing.along import WIDTH, below
from rcbeam.tools.drawing.canvas import BLUE, CONCRETE, FAINT, INK, WHITE, XY
from rcbeam.tools.drawing.marks import Drawing, break_line
from rcbeam.tools.drawing.section import (
    View,
    across_the_web,
    bar_radius,
    draw_hoop,
    draw_side_bars,
    largest_outermost,
    within_the_web,
)

# Sizes on the page.
_WIDEST = 150
_NARROWEST_WEB = 30
_SHORTEST = 28
_FLANGE = 13  # drawn beyond the web, on each side that has one
_LINE = 16.5
_BETWEEN = 10  # two sections
_ROW = -128, WIDTH + 22  # its left and its right


class SmallSection(NamedTuple):
    """One section, and what is written with it."""

    heading: Sequence[str]
    section: Section
    cover: Cover
    faces: Mapping[Face, LaidBars]
    names: Mapping[Face, Sequence[str]]
    stirrups: Stirrups | None
    side: SideFace
    foot: Sequence[str]


def draw_small_sections(drawing: Drawing, sections: Sequence[SmallSection], tallest: float) -> None:
    """Draws them side by side at one scale, in as few rows as will hold them."""
    section = sections[0].section
    scale = min(tallest / section.depth, _WIDEST / section.bw)
    x_scale, y_scale = max(scale, _NARROWEST_WEB / section.bw), max(scale, _SHORTEST / section.depth)
    view = View(section.bent("bottom"), section.depth, x_scale, y_scale)
    above = max(len(each.heading) + len(each.names.get("top", ())) for each in sections)
    cells = [_cell(Drawing(drawing.system), view, each, above) for each in sections]

    left, right = _ROW
    pitch = max(2 * max(-cell.bounds.left, cell.bounds.right) for cell in cells) + _BETWEEN
    rows = math.ceil(len(cells) / max((right - left) // pitch, 1))
    in_a_row = math.ceil(len(cells) / rows)
    pitch = min((right - left) / in_a_row, 2 * pitch)
    for first in range(0, len(cells), in_a_row):
        row = cells[first : first + in_a_row]
        y = below(drawing) + 14 - min(cell.bounds.top for cell in row)
        for index, cell in enumerate(row):
            drawing.insert(cell, (left + right) / 2 + (index - (in_a_row - 1) / 2) * pitch, y)

    if any(laid.partners for each in sections for laid in each.faces.values()):
        drawing.remarks.append("An open circle is the second bar of a lap.")
    if any(each.stirrups and (each.stirrups.stirrup.legs or 0) > USUAL_LEGS for each in sections):
        drawing.remarks.append("Inner legs are drawn evenly spaced. Each must hold a bar.")
    if x_scale != y_scale:
        drawing.remarks.append("The width and the depth are drawn to different scales.")


def _cell(cell: Drawing, view: View, each: SmallSection, lines_above: int) -> Drawing:
    """Drawn with the middle of its top at the origin."""
    cell.polygon(*_outline(view, each.section), fill=CONCRETE, width=1.3)
    inset = within_the_web(view, each.cover.to_bar)
    if each.stirrups:
        draw_hoop(cell, view, each.cover, each.stirrups, inset, ())
    for face, laid in each.faces.items():
        _bars(cell, view, face, laid, view.half_web - inset)
    draw_side_bars(cell, view, each.side, view.half_web - inset)

    for index, text in enumerate(each.heading):
        y = -12 - _LINE * (lines_above - 1 - index)
        cell.label(0, y, text, "middle", bold=True)
    for index, text in enumerate(reversed(each.names.get("top", ()))):
        cell.label(0, -11 - _LINE * index, text, "middle", fill=BLUE)
    under = [(text, BLUE) for text in each.names.get("bottom", ())] + [(text, FAINT) for text in each.foot]
    for index, (text, colour) in enumerate(under):
        cell.label(0, view.height + 11 + _LINE * index, text, "middle", fill=colour)
    return cell


def _outline(view: View, section: Section) -> list[XY]:
    """A flange is broken off near the web. An edge beam's is on one side."""
    web = view.half_web
    bare: list[XY] = [(web, 0), (web, view.height)]
    flange = section.flange
    if not flange or flange.bf <= section.bw:
        return bare + [(-x, y) for x, y in reversed(bare)]
    soffit = flange.hf * view.y_scale
    overhang = (flange.bf - section.bw) * view.x_scale / (1 if flange.position == "edge" else 2)
    tip = [(web + min(overhang, _FLANGE), y) for y in (0, soffit)]
    right = [*(break_line(*tip) if overhang > _FLANGE else tip), (web, soffit), (web, view.height)]
    return right + [(-x, y) for x, y in reversed(bare if flange.position == "edge" else right)]


def _bars(cell: Drawing, view: View, face: Face, laid: LaidBars, half: float) -> None:
    """Draws each layer spread across the web. A lap's partners go with the outer bars first."""
    scale = min(view.x_scale, view.y_scale)
    inward = 1 if face == "top" else -1
    waiting = list(laid.partners.each)
    for row in laid.arrangement.rows:
        y = (row.y if face == "top" else view.h - row.y) * view.y_scale
        bars = largest_outermost(row.bars)
        partners = _paired(len(bars), waiting)
        beside = [partner.db * scale if partner and not laid.stacked else 0.0 for partner in partners]
        widths = [bar.db * scale + more for bar, more in zip(bars, beside, strict=True)]
        for bar, partner, more, middle in zip(bars, partners, beside, across_the_web(widths, half), strict=True):
            to_the_middle = 1 if middle <= 0 else -1
            x = middle - to_the_middle * more / 2
            cell.circle(x, y, bar_radius(bar, scale))
            if partner:
                apart = (bar.db + partner.db) * scale / 2
                centre = (x, y + inward * apart) if laid.stacked else (x + to_the_middle * apart, y)
                cell.circle(*centre, bar_radius(partner, scale), fill=WHITE, stroke=INK)


def _paired(count: int, waiting: list[Bar]) -> list[Bar | None]:
    """A partner or none for each place in a layer, from the corners inward. They are taken out of `waiting`."""
    partners: list[Bar | None] = [None] * count
    for index in sorted(range(count), key=lambda index: min(index, count - 1 - index)):
        if waiting:
            partners[index] = waiting.pop(0)
    return partners
