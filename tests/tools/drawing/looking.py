"""Drawing a specimen, and reading what is in an SVG."""

from functools import cache
from xml.etree import ElementTree

from rcbeam.tools.drawing.canvas import RED
from rcbeam.tools.drawing.pictures import drawing_svg, figures_of
from rcbeam.tools.framework import registry
from tests.tools.drawing.specimens import SPECIMENS, US


@cache
def answer_of(name):
    tool, arguments = SPECIMENS[name]
    return registry.load(tool).run(arguments)


@cache
def svg_of(name):
    return drawing_svg(answer_of(name))


def drawn(tool, **arguments):
    return drawing_svg(registry.load(tool).run(US | arguments))


def figure(answer, name):
    """The answer's only figure of that name."""
    (found,) = [each for each in figures_of(answer) if each.name == name]
    return found


def elements(svg, tag):
    return list(ElementTree.fromstring(svg).iterfind(f".//{{*}}{tag}"))


def labels(svg):
    return ["".join(text.itertext()) for text in elements(svg, "text")]


def outline(svg):
    """The corners of the concrete, which is the first thing drawn."""
    return [tuple(map(float, point.split(","))) for point in elements(svg, "polygon")[0].get("points").split()]


def hatched(svg):
    """Where each failing stretch begins and ends, as a share of the beam's 740 units of length."""
    boxes = [
        (float(box.get("x")), float(box.get("width"))) for box in elements(svg, "rect") if box.get("stroke") == RED
    ]
    return [(left / 740, (left + width) / 740) for left, width in boxes]
