"""The curve of which the deflection check takes the greatest value, for a drawing."""

from collections.abc import Sequence

from rcbeam.core.analysis.columns import at_service
from rcbeam.core.analysis.envelope import DEAD_ALONE, Analysis, Situation
from rcbeam.core.member.deflection import Candidate, EI_at_tip, candidates_in, weights_of
from rcbeam.core.member.positions import root_side
from rcbeam.core.member.service import Service
from rcbeam.core.member.stiffness import Inertias, SpanStiffness, span_stiffness
from rcbeam.core.member.stiffness_sections import InService
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet


@record
class DeflectedSpan:
    """A span with the stiffness that its check has, and the place and the loads that govern it."""

    analysis: Analysis
    span: int
    service: Service
    stiffness: SpanStiffness
    worst: Candidate

    def at(self, x: float, situation: Situation | None = None) -> float:
        """The deflection that the beam's use limits (24.2.2), down positive: under the governing loads, or others."""
        bending, turning = self._EI_parts(x, situation or self.worst.situation)
        dead_bending, dead_turning = self._EI_parts(x, DEAD_ALONE)
        Ie = self.stiffness.Ie
        from_bending = self._limited(self.worst.Ie_root or Ie, bending, dead_bending)
        return from_bending + self._limited(Ie, turning, dead_turning)

    def _limited(self, Ie: Inertias, EI_total: float, EI_dead: float) -> float:
        weights = weights_of(Ie, self.stiffness.multiplier, self.service, with_creep=self.worst.with_creep)
        return (weights.total * EI_total + weights.dead * EI_dead) / self.stiffness.Ec

    def _EI_parts(self, x: float, situation: Situation) -> tuple[float, float]:
        """EI times the deflection at `x`: from the span's own bending, and from the turning of a cantilever's root."""
        geometry = self.analysis.geometry
        below_chord = self.analysis.diagram(self.span, situation).sag(x)
        root = root_side(geometry, self.span)
        if root is None:
            return below_chord, 0.0
        tip = EI_at_tip(self.analysis, self.span, situation)
        toward_tip = abs(x - geometry.ends_of(self.span)[root]) / geometry.spans[self.span]
        return below_chord + toward_tip * tip.bending, toward_tip * tip.turning


def deflected_spans(sheet: Sheet, analysis: Analysis, member: InService, spans: Sequence[int]) -> list[DeflectedSpan]:
    """Those spans, each as its deflection was checked (24.2). They must be spans that had that check."""
    analysis = at_service(analysis)
    service = member.specification.service
    found = []
    for span in spans:
        stiffness = span_stiffness(sheet.scratch(), analysis, member, span)
        assert stiffness, "a span whose deflection was checked has a stiffness"
        worst = max(candidates_in(sheet, analysis, span, stiffness, service), key=lambda candidate: candidate.size)
        found.append(DeflectedSpan(analysis, span, service, stiffness, worst))
    return found
