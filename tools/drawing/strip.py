"""The spans of a beam or a slab that are drawn side by side, and the stations along them."""

import math
from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from rcbeam.core.analysis.torques import Torques
from rcbeam.core.checks import CheckId
from rcbeam.core.member.positions import clamped, nudge
from rcbeam.core.member.slab_stations import LaidSlab
from rcbeam.core.member.stations import StationCapacity, StationDemand, capacities, demand_at, demands
from rcbeam.core.model import Face
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.drawing.along import WIDTH, Reach

_MOST_SPANS = 5  # side by side
_PITCH = 6  # between stations, on the page
_FEWEST_STEPS = 8  # in a span, however short


class Station(NamedTuple):
    """A place along the beam at which the diagrams are drawn."""

    span: int
    inside: float  # the place, moved off a support's centre line into its own span
    demand: StationDemand
    capacity: StationCapacity | None


class Strip:
    """Some spans of the subject. All its strips share one scale, and one `slab` if it has a slab's bars."""

    def __init__(self, sheet: Sheet, subject: BeamSubject, slab: LaidSlab | None, spans: range, scale: float) -> None:
        self.sheet = sheet
        self.subject = subject
        self.slab = slab
        self.spans = spans
        self.analysis = subject.analysis
        self.geometry = subject.analysis.geometry
        self.reach = Reach(self.geometry.nodes[spans.start], self.geometry.nodes[spans.stop], scale)

    @property
    def supports(self) -> list[int]:
        """The supported nodes that show."""
        return [node for node in self.geometry.supports if self.spans.start <= node <= self.spans.stop]

    @cached_property
    def stations(self) -> list[Station]:
        """In order. They take in each span's peaks and each failing check, so the figures named are the result's."""
        return [station for span in self.spans for station in self._stations_in(span)]

    def _stations_in(self, span: int) -> list[Station]:
        analysis, geometry = self.analysis, self.geometry
        start, end = geometry.ends_of(span)
        places = {start, end, analysis.peak_moment(span, "bottom").x, analysis.peak_moment(span, "top").x}
        places |= {x + way * nudge(geometry) for x in self._jumps(span) for way in (-1, 1)}
        places |= {check.at for check in self.subject.checks if not check.ok and check.at}
        steps = max(round((end - start) * self.reach.scale / _PITCH), _FEWEST_STEPS)
        along = demands(analysis, span, steps, self.subject.reinforcement)
        along += [demand_at(analysis, span, x) for x in places if start <= x <= end]
        along.sort(key=lambda demand: demand.x)
        inside = [clamped(each.x, start + geometry.tolerance, end - geometry.tolerance) for each in along]
        return [Station(span, *each) for each in zip(inside, along, self._capacities(span, inside), strict=True)]

    def _jumps(self, span: int) -> list[float]:
        """Where the torque or a slab's steel changes."""
        torques = Torques(self.analysis)
        jumps = torques.changes(span) if span in torques.spans else []
        if self.slab:
            return [*jumps, *(x for stretch in self.slab.stretches.values() for x in stretch)]
        return jumps

    def _capacities(self, span: int, places: list[float]) -> Sequence[StationCapacity | None]:
        if self.subject.reinforcement:
            return capacities(self.sheet.scratch(), self.analysis, self.subject.reinforcement, span, places)
        return self.slab.capacities(span, places) if self.slab else [None] * len(places)

    def moments_at(self, station: Station, face: Face) -> tuple[float, float]:
        """The moment that puts `face` in tension, or zero: in the envelope, and as it is designed for."""
        Mu = station.demand.M_max if face == "bottom" else -station.demand.M_min
        if Mu <= self.analysis.negligible:
            return 0.0, 0.0
        return Mu, clamped(self.analysis.moment_at(station.span, face, station.demand.x), 0, Mu)

    def failing_spans(self, ids: Collection[CheckId]) -> set[int]:
        """The spans in which one of these checks fails. Nothing is hatched that the checks let pass."""
        geometry = self.geometry
        failures = [check for check in self.subject.checks if check.id in ids and not check.ok]
        places = [check.at for check in failures if check.at is not None]
        return {geometry.span_at(x + way * geometry.tolerance) for x in places for way in (-1, 1)}


def strips_of(sheet: Sheet, subject: BeamSubject) -> list[Strip]:
    """The spans, in groups of nearly equal number."""
    nodes = subject.analysis.geometry.nodes
    count = len(nodes) - 1
    groups = math.ceil(count / _MOST_SPANS)
    ends = list(pairwise(count * i // groups for i in range(groups + 1)))
    scale = WIDTH / max(nodes[last] - nodes[first] for first, last in ends)
    slab = LaidSlab(sheet, subject.analysis, subject.slab) if subject.slab and subject.slab.bars else None
    return [Strip(sheet, subject, slab, range(first, last), scale) for first, last in ends]
