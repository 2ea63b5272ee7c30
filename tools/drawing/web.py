"""A web in shear: its section, beside a length of it with the stirrups that a crack would cross."""

import math

from rcbeam.core.engine.kinds import AREA, FORCE
from rcbeam.core.model import Steel, Stirrups
from rcbeam.core.section.stated_web import web_of
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import SectionSubject, WebSubject
from rcbeam.tools.drawing.along import stirrup_lines
from rcbeam.tools.drawing.beam_steel import stirrups_in_words
from rcbeam.tools.drawing.canvas import BLUE, CONCRETE, DASHED
from rcbeam.tools.drawing.marks import Drawing, break_line, captions, closing_line, dimension_across
from rcbeam.tools.drawing.section import View, draw_dimensions, draw_hoop, within_the_web

_LONGEST = 400  # on the page
_DEPTHS_SHOWN = 1.5  # times d
_PAST_THE_STEEL = 1.03  # times d: the least depth to which a stirrup is drawn
_FEWEST_SPACES = 2
_MOST_STIRRUPS = 400  # more could not be told apart


def draw_web(drawing: Drawing, sheet: Sheet, subject: WebSubject) -> str:
    """Draws the section and the side of the web, and returns the title."""
    stated, strength = subject.stated, subject.strength
    web, _ = web_of(sheet, stated)
    stirrups = Stirrups(stated.stirrup, subject.s) if stated.stirrup and subject.s else None
    outline = SectionSubject(web.section, Steel.at(1.0, web.d), ())  # only the steel's depth is drawn
    view = View.of(outline)
    drawing.remarks += ["Dashed: the tension steel.", *view.remarks()]

    drawing.polygon(*view.outline(), fill=CONCRETE, width=1.5)
    cover = stated.covering.inside(stirrups.stirrup.bar if stirrups else None)
    inset = within_the_web(view, cover.to_bar)
    if stirrups and stirrups.stirrup.bar:
        draw_hoop(drawing, view, cover, stirrups, inset, (), reaching=_PAST_THE_STEEL * web.d)
    half = view.half_web - inset
    drawing.line((-half, view.y(web.d)), (half, view.y(web.d)), width=2, dash=DASHED)
    for note in draw_dimensions(drawing, outline, view):
        drawing.label(note.x + 8, note.y, note.text)

    middle = _side(drawing, sheet, view, web.d, stirrups)
    captions(drawing, [(0, "Section"), (middle, "Side, with a crack at 45°")])
    figures = {"Vc": strength.Vc, "Vs": strength.Vs, "phi_Vn": strength.phi_Vn}
    closing_line(drawing, ", ".join(drawing.says(name, value, FORCE) for name, value in figures.items()))
    return "The web with its stirrups" if stirrups else "The web, without stirrups"


def _side(drawing: Drawing, sheet: Sheet, view: View, d: float, stirrups: Stirrups | None) -> float:
    """Draws a length of the web, and returns the x of its middle."""
    length = max(_DEPTHS_SHOWN * d, _FEWEST_SPACES * stirrups.s if stirrups else 0)
    scale = min(view.y_scale, _LONGEST / length)
    left = drawing.bounds.right + 50
    right = left + length * scale
    middle = (left + right) / 2
    ends = [*break_line((right, 0), (right, view.height)), *break_line((left, view.height), (left, 0))]
    drawing.polygon(*ends, fill=CONCRETE, width=1.5)
    steel = view.y(d)
    drawing.line((left, steel), (right, steel), width=2, dash=DASHED)
    if stirrups:
        _stirrups(drawing, sheet, view, stirrups, middle, length * scale, stirrups.s * scale)
    drawing.line((middle - d * scale / 2, steel), (middle + d * scale / 2, view.y(0)), stroke=BLUE, width=1.6)
    if scale != view.y_scale:
        drawing.remarks.append("The side is drawn shorter than it is.")
    return middle


def _stirrups(
    drawing: Drawing, sheet: Sheet, view: View, stirrups: Stirrups, middle: float, length: float, pitch: float
) -> None:
    """Draws them with one space centred on `middle`. `length` and `pitch` are on the page."""
    each_way = min(math.ceil(length / pitch / 2 - 0.5), _MOST_STIRRUPS // 2)
    places = [middle + (index + 0.5) * pitch for index in range(-each_way, each_way)]
    stirrup_lines(drawing, places, 8, view.height - 8, heavy=True)
    text = f"{drawing.says('Av', stirrups.stirrup.Av, AREA)}, {drawing.says('s', stirrups.s)}"
    if stirrups.stirrup.bar:
        text = stirrups_in_words(sheet, stirrups)
    dimension_across(drawing, middle - pitch / 2, middle + pitch / 2, view.height + 16, view.height, text)
