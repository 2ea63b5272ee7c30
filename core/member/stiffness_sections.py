"""The sections that set a span's stiffness, with their bars and their service moments."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from rcbeam.core.analysis.diagram import Diagram
from rcbeam.core.analysis.envelope import DEAD_ALONE, SIGN, Analysis, Situation
from rcbeam.core.analysis.model import SIDES, Geometry, Side
from rcbeam.core.member.model import Specification
from rcbeam.core.member.positions import clamped, just_inside, node_at, span_beyond
from rcbeam.core.member.service_situations import service_situations
from rcbeam.core.model import Face, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet

SectionTag = Literal["pos", "neg", "left", "right", "root"]
"""It ends the ids of a section's steps."""


class StiffeningCut(NamedTuple):
    """A section, and what records its layers of steel on a sheet."""

    section: Section
    layers: Callable[[Sheet], Steel]


@record
class InService:
    """All that deflection needs of a beam or a slab. `cut_at` takes a span, a face in tension and a position."""

    specification: Specification
    h: float
    cut_at: Callable[[int, Face, float], StiffeningCut | None]  # None where that face has no bars
    remedy: str | None = None  # for too much deflection, where a beam's would not suit


class ServicePeak(NamedTuple):
    """The greatest service moment that puts a face in tension, with its place and its cause."""

    Ma: float  # negative where the face is always in compression
    x: float
    situation: Situation


@record
class StiffnessSection:
    """A section that sets the span's stiffness, with its service moments."""

    tag: SectionTag
    cut: StiffeningCut
    dead: ServicePeak
    total: ServicePeak
    is_overhung: bool  # it is at an end that only an overhang restrains

    @property
    def Ma_total(self) -> float:
        return max(self.total.Ma, 0)


class _Candidate(NamedTuple):
    """Where to look for a section: at the greatest tension in `face` from `start` to `end`."""

    tag: SectionTag
    face: Face
    start: float
    end: float
    is_overhung: bool = False


_Diagrams = Sequence[tuple[Situation, Diagram]]


def stiffness_sections(analysis: Analysis, member: InService, span: int) -> list[StiffnessSection]:
    """Midspan and then each restrained end; for a cantilever, its root (24.2.3.6, 24.2.3.7).

    One that has no bars is left out if it is never in tension. If it is in tension, there are none at all.
    """
    geometry = analysis.geometry
    start, end = geometry.ends_of(span)
    diagrams = [(each, analysis.diagram(span, each)) for each in (DEAD_ALONE, *service_situations(analysis, span))]
    sections = []
    for candidate in _candidates(geometry, span, diagrams):
        total = _service_peak(diagrams, candidate)
        x = clamped(total.x, just_inside(geometry, start, Side.LEFT), just_inside(geometry, end, Side.RIGHT))
        if cut := member.cut_at(span, candidate.face, x):
            dead = _service_peak(diagrams[:1], candidate)
            sections.append(StiffnessSection(candidate.tag, cut, dead, total, candidate.is_overhung))
        elif total.Ma > analysis.negligible:
            return []
    return sections


def _service_peak(diagrams: _Diagrams, candidate: _Candidate) -> ServicePeak:
    """The greatest moment of any of the diagrams there."""
    sign = SIGN[candidate.face]
    peaks = [diagram.peak_moment(candidate.start, candidate.end, sign) for _, diagram in diagrams]
    peak = max(peaks)
    return ServicePeak(*peak, diagrams[peaks.index(peak)][0])


def _candidates(geometry: Geometry, span: int, diagrams: _Diagrams) -> list[_Candidate]:
    """Where to look for the span's sections. A span with only one takes the face that has the greater moment."""
    start, end = geometry.ends_of(span)
    if geometry.is_cantilever(span):
        both_faces = [_Candidate("root", "top", start, end), _Candidate("root", "bottom", start, end)]
        return [max(both_faces, key=lambda candidate: _service_peak(diagrams, candidate)[:2])]

    sagging = _Candidate("pos", "bottom", start, end)
    restrained = [side for side in SIDES if not geometry.is_hinged(node_at(span, side))]
    if restrained:
        return [sagging, *(_at_support(geometry, span, side) for side in restrained)]
    pushed_upward = _Candidate("neg", "top", start, end)
    return [max(sagging, pushed_upward, key=lambda candidate: _service_peak(diagrams, candidate).Ma)]


def _at_support(geometry: Geometry, span: int, side: Side) -> _Candidate:
    x = geometry.ends_of(span)[side]
    beyond = span_beyond(geometry, span, side)
    has_column = bool(geometry.column_at(node_at(span, side)))
    is_overhung = beyond is not None and geometry.is_cantilever(beyond) and not has_column
    return _Candidate("left" if side is Side.LEFT else "right", "top", x, x, is_overhung)
