"""One item of `loads`: a line load, a point load, a couple or a torque."""

from collections.abc import Iterator
from typing import Literal, get_args

from rcbeam.core.analysis.loads import DistributedLoad, PointLoad, PointMoment
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.editions.combinations import Case
from rcbeam.tools.calculations.arguments.stretches import MIDSPAN, PlaceOnSpan, StretchGroup
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice

_AT_ONE_PLACE = ("P", "M", "T")


class LoadItem(Call):
    stretch: StretchGroup
    case: Case | Literal["factored"] = argument(
        Choice((*get_args(Case), "factored")), help="Sets its load factors. `factored` goes with `wu`", required=True
    )
    w: float | None = argument(m.LINE_LOAD, help="A line load; with `w_end`, its value at `start`")
    w_end: float | None = argument(m.LINE_LOAD, help="Its value at `end`, for a load that varies linearly")
    P: float | None = argument(m.FORCE, help="A point load")
    at: float | str | None = argument(
        PlaceOnSpan(MIDSPAN, m.POSITION),
        help="Where `P`, `M` or `T` acts: a distance, `midspan`, or a share such as `2L/3`",
    )
    M: float | None = argument(m.MOMENT, help="A couple, clockwise positive")
    T: float | None = argument(m.MOMENT, help="A torque, which turns the way of a positive `P` × `e`")
    e: float | None = argument(m.ECCENTRICITY, help="How far `w` or `P` stands to one side of the web's centre line")

    @property
    def held_as(self) -> Case:
        """The core holds a factored load as the dead case."""
        return "dead" if self.case == "factored" else self.case

    @property
    def twists(self) -> bool:
        return bool(self.T or self.e)

    def line(self, geometry: Geometry, w: float) -> DistributedLoad:
        w_end = w if self.w_end is None else self.w_end
        return DistributedLoad(self.held_as, *self.stretch.extent(geometry), w, w_end, self.e or 0.0)

    def point(self, geometry: Geometry, P: float) -> PointLoad:
        x, span = self._place(geometry)
        return PointLoad(self.held_as, x, P, span, self.e or 0.0)

    def moment(self, geometry: Geometry, value: float) -> PointMoment:
        x, span = self._place(geometry)
        return PointMoment(self.held_as, x, value, span)

    def _place(self, geometry: Geometry) -> tuple[float, int]:
        x = self.stretch.position(geometry, self.at or 0.0)
        span_no = self.stretch.span_no
        return x, span_no - 1 if span_no else geometry.span_at(x)


@LoadItem.rule()
def load_is_of_one_sort(given: LoadItem) -> Iterator[Problem]:
    yield from given.needs_one("w", *_AT_ONE_PLACE)
    for index, name in enumerate(_AT_ONE_PLACE):
        yield from given.only_one(name, *_AT_ONE_PLACE[index + 1 :], "w", "w_end", "start", "end")
        yield from given.needs(name, "at")
    yield from given.needs("at", *_AT_ONE_PLACE)
    if given.has("e") and given.has("M", "T") and not given.has("w", "P"):
        yield given.problem("e", "is the eccentricity of w or P. A couple or a torque has none: leave it out.")
