"""The part of a slab that works with a beam."""

from itertools import pairwise

from rcbeam.core.engine.kinds import DISTANCE, LENGTH
from rcbeam.tools.answers.subjects import FlangeSubject
from rcbeam.tools.drawing.canvas import BLUE, CHAIN, CONCRETE, GREY, SHADE, XY
from rcbeam.tools.drawing.marks import THIN, Drawing, break_line, captions, dimension_across, dimension_line

# Sizes on the page.
_WIDTH = 640
_THICKEST_SLAB = 70
_THINNEST_SLAB = 8
_STEM = 64

_TITLES = {"interior": "Interior T-beam", "edge": "Edge L-beam", "isolated": "Isolated T-beam"}


def draw_flange(drawing: Drawing, subject: FlangeSubject) -> str:
    """Draws the slab on its webs with the effective flange shaded, and returns the title."""
    flange = subject.section.flange
    bw = subject.section.bw
    available = subject.available
    position = subject.position
    assert flange
    webs = {"interior": [-available, 0.0, available], "edge": [0.0, available], "isolated": [0.0]}[position]
    beyond = available / 2 if position == "isolated" else bw / 2 + available / 8
    start = -bw / 2 if position == "edge" else webs[0] - beyond
    end = webs[-1] + beyond
    scale = min(_WIDTH / (end - start), _THICKEST_SLAB / flange.hf)
    soffit = max(flange.hf * scale, _THINNEST_SLAB)
    web = bw * scale / 2
    foot = soffit + _STEM

    def stem(centre: float) -> list[XY]:
        """From right to left. It is broken off, since its depth is not known."""
        x = centre * scale
        return [(x + web, soffit), *break_line((x + web, foot), (x - web, foot)), (x - web, soffit)]

    def slab_end(x: float, *, goes_on: bool) -> list[XY]:
        ends = [(x * scale, 0.0), (x * scale, soffit)]
        return break_line(*ends) if goes_on else ends

    underside = [point for centre in reversed(webs) for point in stem(centre)]
    right_end = slab_end(end, goes_on=position != "isolated")
    left_end = slab_end(start, goes_on=position == "interior")
    floor = [*right_end, *underside, *reversed(left_end)]
    left = -web if position == "edge" else -flange.bf * scale / 2
    right = left + flange.bf * scale
    drawing.polygon(*floor, fill=CONCRETE, stroke="none")
    drawing.polygon((left, 0), (right, 0), (right, soffit), *stem(0), (left, soffit), fill=SHADE, stroke=BLUE)
    drawing.polygon(*floor, width=1.5)

    dimension_across(drawing, left, right, -16, 0, drawing.says("bf", flange.bf))
    dimension_across(drawing, -web, web, foot + 18, foot, drawing.says("bw", bw))
    dimension_line(drawing, (end * scale + 14, 0), (end * scale + 14, soffit))
    drawing.label(end * scale + 22, soffit / 2, drawing.says("hf", flange.hf))
    if position == "isolated":
        dimension_across(drawing, start * scale, end * scale, -50, 0, f"real width {drawing.show(available, LENGTH)}")
    else:
        for centre in webs:
            drawing.line((centre * scale, -4), (centre * scale, foot + 4), stroke=GREY, width=THIN, dash=CHAIN)
        for first, second in pairwise(webs):
            spacing = drawing.show(available, DISTANCE)
            dimension_across(drawing, first * scale, second * scale, foot + 54, foot + 38, spacing)
    captions(drawing, [((start + end) * scale / 2, f"{_TITLES[position]}: the effective flange is shaded")])
    if soffit > flange.hf * scale:
        drawing.remarks.append("The slab is drawn thicker than it is.")
    return f"{_TITLES[position]} and its effective flange"
