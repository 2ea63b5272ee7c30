"""Where a bar stops, as it is measured on site: from the face of a support."""

from typing import NamedTuple

from rcbeam.core.analysis.diagram import Stretch
from rcbeam.core.analysis.model import SIDES, Geometry, Side
from rcbeam.core.engine.kinds import BySystem, System
from rcbeam.core.member.positions import node_at
from rcbeam.core.numerics import round_down, round_up

TAPE_STEP = BySystem(0.25, 1.0)  # the finest that a cut-off is given to


class SetOut(NamedTuple):
    """A bar's end lies `length` from the support's face at `face`."""

    face: float
    length: float


def set_out(geometry: Geometry, x: float, side: Side, system: System, top_bar: Stretch | None = None) -> SetOut:
    """That end of a bar, at `x`. The length is rounded so that the bar is never the shorter.

    Give the two ends of a `top_bar`, which is measured from the support that it passes over.
    """
    origin = _face_to_measure_from(geometry, x, side, top_bar)
    runs_past_it = (x - origin) * side.outward > 0
    rounded = round_up if runs_past_it else round_down
    return SetOut(origin, rounded(abs(x - origin), TAPE_STEP.of(system)))


def _face_to_measure_from(geometry: Geometry, x: float, side: Side, top_bar: Stretch | None) -> float:
    """Within a support, the face by which the bar enters. In a span, the nearer; for a top bar, one that it crosses."""
    node = geometry.nearest_support(x)
    half_width = geometry.widths[node] / 2
    if abs(x - geometry.nodes[node]) <= half_width:
        return geometry.nodes[node] + side.inward * half_width
    span = geometry.span_at(x)
    faces = [geometry.faces(span)[end] for end in SIDES if node_at(span, end) in geometry.supports]
    crossed = [each for each in faces if top_bar and top_bar[Side.LEFT] <= each <= top_bar[Side.RIGHT]]
    return min(crossed or faces, key=lambda each: abs(each - x))
