"""A demand shaded along the beam, with what resists it drawn over it, and the figures at its peaks."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from rcbeam.core.engine.kinds import Kind
from rcbeam.core.engine.numbers import readable
from rcbeam.core.numerics import NOISE
from rcbeam.tools.drawing.along import Plot, Reach
from rcbeam.tools.drawing.marks import Drawing

_WORTH_DRAWING = 1e-6  # of the diagram's greatest value
_WORTH_NAMING = 0.02  # of the same
_NEIGHBOURS = 3  # the stations on each side that a summit must top


class Ordinate(NamedTuple):
    """One sign of a diagram at one station, in magnitudes."""

    span: int
    x: float
    envelope: float
    designed_for: float
    strength: float | None
    fails: bool


BySign = Mapping[int, list[Ordinate]]


def draw_diagram(
    drawing: Drawing, reach: Reach, by_sign: BySign, height: float, *, upward: bool
) -> tuple[Plot, BySign]:
    """Draws a diagram. Returns its plot, and the ordinates of each sign that has anything to show."""
    greatest = max(each.envelope for along in by_sign.values() for each in along)
    by_sign = {
        sign: along
        for sign, along in by_sign.items()
        if max(each.envelope for each in along) > _WORTH_DRAWING * greatest
    }
    values = [sign * max(each.envelope, each.strength or 0) for sign, along in by_sign.items() for each in along]
    plot = Plot.fitted(drawing, reach, [0, *values], height, upward=upward)
    for sign, along in by_sign.items():
        if any(each.designed_for != each.envelope for each in along):
            plot.area([(each.x, sign * each.envelope) for each in along], faint=True)
        plot.area([(each.x, sign * each.designed_for) for each in along])
    plot.axis()
    for sign, along in by_sign.items():
        for fails, group in groupby(along, key=lambda each: each.fails):
            if fails and (stretch := list(group)):
                plot.hatch(stretch[0].x, stretch[-1].x, [sign * each.designed_for for each in stretch])
        if strengths := [(each.x, sign * each.strength) for each in along if each.strength is not None]:
            plot.line(strengths)
    return plot, by_sign


def by_span(along: Sequence[Ordinate]) -> Iterator[list[Ordinate]]:
    """The ordinates of each span that is worth naming: the greatest first, should there not be room for all."""
    spans = [list(span) for _, span in groupby(along, key=lambda each: each.span)]
    greatest = max(each.envelope for each in along)
    for span in sorted(spans, key=lambda span: -round(max(each.envelope for each in span))):
        if max(each.envelope for each in span) > _WORTH_NAMING * greatest:
            yield span


def summits(along: Sequence[Ordinate], height: Callable[[Ordinate], float]) -> Iterator[Ordinate]:
    """The highest ordinate in each half of each span, where it is higher than its neighbours too."""
    for span in by_span(along):
        middle = (span[0].x + span[-1].x) / 2
        halves = [each for each in span if each.x <= middle], [each for each in span if each.x > middle]
        for peak in sorted((max(half, key=height) for half in halves), key=height, reverse=True):
            index = along.index(peak)
            near = along[max(index - _NEIGHBOURS, 0) : index + _NEIGHBOURS + 1]
            if height(peak) > 0 and all(height(each) <= height(peak) * (1 + NOISE) for each in near):
                yield peak


def lean_from_the_ends(reach: Reach, x: float) -> int:
    """Which way a label at `x` must lean to stay over the beam."""
    if x == reach.start:
        return 1
    return -1 if x == reach.end else 0


def figures_at(drawing: Drawing, peak: Ordinate, sign: int, kind: Kind) -> tuple[str, str]:
    """The demand and the strength there, as they are written."""
    needed, provided = (kind.shown(sign * value, drawing.system) for value in (peak.designed_for, peak.strength or 0))
    return readable(needed), readable(provided)


def name_peak(plot: Plot, peak: Ordinate, sign: int, figures: tuple[str, str], lean: int) -> None:
    """Writes the demand and the strength at a peak, each beyond its own curve unless the other is in the way."""
    demand = peak.designed_for
    strength = peak.strength or 0
    needed, provided = figures
    if demand > strength or (peak.envelope < strength and plot.has_room(peak.envelope, strength)):
        plot.write(peak.x, sign * peak.envelope, needed, "outside", lean=lean, demand=True)
    elif demand:
        plot.write(peak.x, sign * demand, needed, "base", lean=lean, demand=True, hatched=peak.fails)
    if strength >= demand > 0:
        plot.write(peak.x, sign * max(strength, peak.envelope), provided, "outside", lean=lean)
    elif strength:
        plot.write(peak.x, sign * strength, provided, "inside", lean=lean)
