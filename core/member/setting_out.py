"""Where a bar stops, as it is measured on site: from the face of a support."""

from typing import NamedTuple

from rcbeam.core.analysis.model import SIDES, Geometry, Side
from rcbeam.core.engine.kinds import BySystem, System
from rcbeam.core.member.positions import node_at
from rcbeam.core.numerics import round_down, round_up

TAPE_STEP = BySystem(0.25, 1.0)  # the finest that a cut-off is given to


class SetOut(NamedTuple):
    """A bar's end lies `length` from the support's face at `face`."""

    face: float
    length: float


def set_out(geometry: Geometry, x: float, side: Side, system: System) -> SetOut:
    """That end of a bar, at `x`, from the nearest face. The length is rounded so that the bar is never the shorter.

    An end that lies within a support is measured from the face by which the bar enters it.
    """
    node = geometry.nearest_support(x)
    half_width = geometry.widths[node] / 2
    if abs(x - geometry.nodes[node]) <= half_width:
        face = geometry.nodes[node] + side.inward * half_width
    else:
        face = min(_faces_round(geometry, x), key=lambda face: abs(face - x))
    runs_past_it = (x - face) * side.outward > 0
    rounded = round_up if runs_past_it else round_down
    return SetOut(face, rounded(abs(x - face), TAPE_STEP.of(system)))


def _faces_round(geometry: Geometry, x: float) -> list[float]:
    """The faces of the supports of the span that holds `x`. A cantilever has one."""
    span = geometry.span_at(x)
    return [geometry.faces(span)[side] for side in SIDES if node_at(span, side) in geometry.supports]
