"""The part of a whole beam that one load, one set of bars or one zone of stirrups covers."""

import re
from collections.abc import Iterator

from rcbeam.core.analysis.model import Geometry
from rcbeam.core.engine.kinds import DISTANCE, System
from rcbeam.core.engine.numbers import with_unit
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem, Refusal
from rcbeam.tools.parsing.readers import Count, WordOrNumber

MOST_SPANS = 20
MOST_ITEMS = 200
SPAN_NUMBER = Count(1, MOST_SPANS)
MIDSPAN = "midspan"
_SHORTEST = 4  # times the beam's tolerance, within which each end may have moved to a support
_SHARE = re.compile(r"([1-9]?) ?L ?/ ?([1-9]\d?)", re.IGNORECASE)


class PlaceOnSpan(WordOrNumber):
    """A distance, `MIDSPAN`, or a share of the span such as "2L/3"."""

    def read(self, given: object, system: System, name: str) -> str | float:
        if isinstance(given, str) and (share := _SHARE.fullmatch(given.strip())):
            if _share_of_span(share[0]) > 1:
                raise Refusal("is more than the whole span. Give a share of it, or a distance.")
            return f"{share[1]}L/{share[2]}"
        return super().read(given, system, name)


def distance_along(length: float, place: float | str) -> float:
    """From the left end of a span of that length, to a place in figures or in words."""
    return length * _share_of_span(place) if isinstance(place, str) else place


def _share_of_span(place: str) -> float:
    share = _SHARE.fullmatch(place)
    return int(share[1] or 1) / int(share[2]) if share else 1 / 2


class StretchGroup(Group):
    """The whole beam, one span, or a part of either."""

    span_no: int | None = argument(
        SPAN_NUMBER, help="From 1. Positions then run from this span's left end, not the beam's"
    )
    start: float | None = argument(m.POSITION, help="Where it begins")
    end: float | None = argument(m.POSITION, help="Where it ends")

    def reach(self, geometry: Geometry) -> tuple[float, float]:
        """The ends of its span, or of the beam."""
        return geometry.limits if self.span_no is None else geometry.ends_of(self.span_no - 1)

    def position(self, geometry: Geometry, x: float | str) -> float:
        """One of its positions, in figures or in words, measured from the beam's left end."""
        first, last = self.reach(geometry)
        return geometry.snapped(first + distance_along(last - first, x))

    def extent(self, geometry: Geometry) -> tuple[float, float]:
        """Its start and its end, from the beam's left end."""
        end = self.reach(geometry)[1] if self.end is None else self.position(geometry, self.end)
        return self.position(geometry, self.start or 0.0), end


@StretchGroup.rule()
def start_comes_first(given: Call) -> Iterator[Problem]:
    yield from given.ordered("start", "end", "Measure both from the left.")


def off_the_beam(item: Call, stretch: StretchGroup, geometry: Geometry) -> Iterator[Problem]:
    """The problems of an item that does not lie on this beam."""
    if stretch.span_no and stretch.span_no > len(geometry.spans):
        yield item.conflict("span_no", f"is not a span. Count them from 1 to {len(geometry.spans)}.")
        return
    if isinstance(item.values.get("at"), str) and len(geometry.spans) > 1 and not stretch.span_no:
        yield item.conflict("at", f"could be in any of {len(geometry.spans)} spans. Give span_no.")
    first, last = stretch.reach(geometry)
    whole = f"span {stretch.span_no}" if stretch.span_no else "the beam"
    limit = f"the end of {whole}, {with_unit(last - first, DISTANCE, item.system, 6)} from its left end"
    past = [name for name in ("start", "end", "at") if stretch.position(geometry, item.values.get(name, 0)) > last]
    for name in past:
        yield item.conflict(name, f"is beyond {limit}. Correct it, or span_no.")
    start, end = stretch.extent(geometry)
    if not past and end - start <= _SHORTEST * geometry.tolerance:
        yield item.conflict("start" if item.has("start") else "end", f"leaves it no length within {whole}.")


def measured_from_a_face(item: Call, stretch: StretchGroup, geometry: Geometry) -> Iterator[Problem]:
    """The problem of a load at the whole clear length: it is meant for the far end, and would fall short of it."""
    if not geometry.from_clear_spans or (stretch.span_no or 0) > len(geometry.spans):
        return
    spans = [stretch.span_no - 1] if stretch.span_no else geometry.each_span
    clear = sum(map(geometry.clear_span, spans))
    first, last = stretch.reach(geometry)
    for name in ("at", "end"):
        x = item.values.get(name)
        if isinstance(x, float) and abs(x - clear) <= geometry.tolerance < last - first - clear:
            far_end = with_unit(last - first, DISTANCE, item.system, 6)
            yield item.conflict(name, f"is the clear length, but positions run from centres. The far end is {far_end}.")
