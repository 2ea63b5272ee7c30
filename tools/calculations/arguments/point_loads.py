"""Point loads on one span: `P_dead`, `P_live` or `Pu` with `at`, or the point loads of a whole beam's `loads`."""

from collections.abc import Iterator
from typing import Literal, cast

from rcbeam.core.editions.combinations import Case
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.engine.numbers import with_unit
from rcbeam.core.member.point_loads import StatedPoint, geometry_of
from rcbeam.tools.calculations.arguments.layout import LayoutGroup
from rcbeam.tools.calculations.arguments.loads import SERVICE_LOADS, LoadsGroup, factored_loads_stand_alone
from rcbeam.tools.calculations.arguments.stretches import MIDSPAN, PlaceOnSpan, distance_along
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument, differ
from rcbeam.tools.parsing.call import Call, Item
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, ListOf, OneOrEach

_MOST_POINTS = 20
_PLACE = PlaceOnSpan(MIDSPAN, m.POSITION)
_FLAT = ("P_dead", "P_live", "Pu")
_OF_A_WHOLE_BEAM = ("w", "w_end", "start", "end", "span_no", "M", "T", "e")
_FOR_MORE = "Use check_beam or design_beam for any other load."

ANY_LOAD = (*SERVICE_LOADS, "wu", *_FLAT, "loads")
TAKES = "loads P_dead P_live Pu at"


def has_point_loads(given: Call) -> bool:
    return given.has("loads", *_FLAT)


class PointItem(Call):
    case: Literal["dead", "live", "factored"] = argument(
        Choice(("dead", "live", "factored")), help="Sets its load factors. `factored` goes with `wu`", required=True
    )
    P: float = argument(m.DOWN_FORCE, help="A downward point load", required=True)
    at: float | str | None = argument(
        _PLACE, help="From the left support, or as `L/3`; default midspan, or a cantilever's tip"
    )

    @classmethod
    def unknown_name(cls, name: str) -> str:
        if name in _OF_A_WHOLE_BEAM:
            return f"is not taken here, where loads holds only point loads: case, P and at. {_FOR_MORE}"
        return super().unknown_name(name)


DIFFERS = (
    differ("loads", reader=ListOf(Item(PointItem), _MOST_POINTS, least=0), about="", help="Point loads"),
    differ("P_dead", about="Service point load", help="Service dead point load, at each place in `at`"),
    differ("P_live", help="Service live point load, at each place in `at`"),
)


class PointLoadsGroup(Group):
    Pu: float | None = argument(m.DOWN_FORCE, "Or factored, with wu", help="Or a factored point load, beside `wu`")
    at: float | str | list[float | str] | None = argument(
        OneOrEach(ListOf(_PLACE, _MOST_POINTS)),
        "Of P; default midspan or tip",
        help="Where `P_dead`, `P_live` or `Pu` stands, from the left support: one place or several, "
        "each a distance, `midspan`, or a share such as `2L/3`. Default midspan, or a cantilever's tip",
    )

    def places(self) -> list[float | str | None]:
        return [*self.at] if isinstance(self.at, list) else [self.at]

    def stated(self, loading: LoadsGroup, layout: LayoutGroup) -> list[StatedPoint]:
        """Those of both forms. The core holds a factored load as the dead case."""
        flat: list[tuple[Case, float | None]] = [("dead", loading.P_dead), ("live", loading.P_live), ("dead", self.Pu)]
        points = [
            StatedPoint(case, P, _distance(layout, at)) for at in self.places() for case, P in flat if P is not None
        ]
        for item in _items(loading):
            points.append(StatedPoint("live" if item.case == "live" else "dead", item.P, _distance(layout, item.at)))
        return points


def _distance(layout: LayoutGroup, at: float | str | None) -> float | None:
    return None if at is None else distance_along(geometry_of(layout.one_span()).length, at)


def _items(loading: LoadsGroup) -> list[PointItem]:
    return cast(list[PointItem], loading.loads or [])  # as `DIFFERS` reads them


@PointLoadsGroup.rule()
def point_loads_are_given_in_one_way(given: Call) -> Iterator[Problem]:
    if given.has("loads"):
        yield from given.only_one("loads", *_FLAT, "at")
    else:
        yield from given.needs("at", *_FLAT)


@PointLoadsGroup.rule()
def loads_are_all_factored_or_none(given: Call, loading: LoadsGroup) -> Iterator[Problem]:
    if given.has("Mu") or (given.has("loads") and given.has(*_FLAT)):  # other rules refuse these
        return
    if given.has("loads"):
        yield from factored_loads_stand_alone(given, loading)
    elif given.has("Pu") and given.has("P_dead", "P_live", *SERVICE_LOADS):
        mend = "Give it unfactored, as P_dead and P_live; or give wu and Pu alone."
        yield given.conflict("Pu", f"is factored, and cannot stand beside service loads. {mend}")
    elif given.has("wu") and given.has("P_dead", "P_live"):
        mend = "Give Pu, which is factored; or give w_dead and w_live in place of wu."
        yield given.conflict("P_dead" if given.has("P_dead") else "P_live", f"is a service load, but wu is not. {mend}")
    elif given.has("Pu"):
        yield from factored_loads_stand_alone(given, loading)


@PointLoadsGroup.rule()
def point_loads_are_on_the_span(
    given: Call, points: PointLoadsGroup, loading: LoadsGroup, layout: LayoutGroup
) -> Iterator[Problem]:
    if not given.has("span", "clear_span"):
        return
    geometry = geometry_of(layout.one_span())
    origin = "the support" if layout.support == "cantilever" else "the left support"
    length = with_unit(geometry.length, DISTANCE, given.system, 6)
    held = [geometry.nodes[node] for node in geometry.supports]
    for owner, places in [(given, points.places()), *((item, [item.at]) for item in _items(loading))]:
        snapped = [geometry.snapped(distance_along(geometry.length, at)) for at in places if at is not None]
        if any(x > geometry.length for x in snapped):
            yield owner.conflict("at", f"is beyond the span, which is {length} long. Measure it from {origin}.")
        elif any(x in held for x in snapped):
            yield owner.conflict("at", f"puts a load on a support, not on the span. Measure it from {origin}.")
        elif len(set(snapped)) < len(snapped):
            yield owner.conflict("at", "names one place twice. Give each place once.")
