"""What a trial section of one span must carry: from uniform loads, from point loads too, or a moment as given."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.loading import LOADS
from rcbeam.core.analysis.uniform_loads import UniformLoads, dead_and_live, factored_loads, service_loads
from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.kinds import MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.one_span import OneSpan
from rcbeam.core.member.point_loads import SPAN, PointLoadedSpan, StatedPoint
from rcbeam.core.member.shearing import critical_sections, shear_to_design_for
from rcbeam.core.model import Section, Support
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet


class SpanLengths(NamedTuple):
    """A span's two lengths, of which one may stand in for the other, and what was stated of it."""

    span: float
    clear_span: float
    stated: OneSpan

    @property
    def support(self) -> Support:
        return self.stated.support


class Demand(NamedTuple):
    """The greatest moment, by magnitude. A moment that was given tells nothing of the loads or the shear."""

    Mu: float
    wu: float | None = None
    Vu: float | None = None  # at the critical section
    analysis: Analysis | None = None  # where there are point loads


@record
class SpanLoading:
    """Uniform loads, with any point loads."""

    uniform: UniformLoads
    points: Sequence[StatedPoint]

    def on(self, sheet: Sheet, lengths: SpanLengths | None, section: Section, d: float) -> Demand:
        """The factored moment (5.3) and shear (9.4.3.2), with this section's own weight if that is added."""
        assert lengths, "the tool must require a span"
        if self.points:
            span = PointLoadedSpan(sheet, lengths.stated, self.uniform, self.points, section)
            Mu, loads = span.greatest_moment(sheet.part("", *LOADS))
            critical = critical_sections(span.analysis, SPAN, (d, d))
            Vu = shear_to_design_for(span.analysis, SPAN, critical, *span.geometry.faces(SPAN)).value
            return Demand(Mu, sum(loads.wu, 0.0), Vu, span.analysis)

        wu = factored_loads(sheet, self.uniform, section).wu
        Mu = sheet(_moment_formula(lengths), w=wu, P=[], span=lengths.span)
        ln = lengths.clear_span
        if lengths.support == "cantilever":
            ln *= 2  # as half of a simple span
        x = sheet.evaluate(f.critical_section, d=d, ln=ln)
        return Demand(Mu, wu, sheet.evaluate(f.free_shear, wu=wu, span=ln, x=x))


@record
class GivenMoment:
    """A factored moment, by magnitude. `weight` holds the self-weight alone, where that is to be added."""

    Mu: float
    weight: UniformLoads | None

    def on(self, sheet: Sheet, lengths: SpanLengths | None, section: Section, d: float) -> Demand:
        """The moment as it is, or with that of this section's factored weight (5.3)."""
        if self.weight is None:
            sheet.assume("Mu is the whole factored moment: no self-weight is added to it (self_weight, with a span)")
            return Demand(sheet.note("Mu", "Factored moment", self.Mu, "As given, by magnitude.", MOMENT))
        assert lengths, "the tool must require a span"
        combination = dead_and_live(sheet.edition)
        sheet.assume(f"Mu comes from {combination.name} without the self-weight, which is added with that factor")
        w_self, _ = service_loads(sheet, self.weight, section)
        rule = _moment_formula(lengths).named("M_self", "Moment of the self-weight")
        M_self = sheet(rule, w=w_self, P=[], span=lengths.span)
        factor = literal(combination.factor("dead"))
        return Demand(sheet(f.moment_with_weight, Mu_given=named("Mu_given", self.Mu), factor=factor, M_self=M_self))


def _moment_formula(lengths: SpanLengths) -> Formula[..., float]:
    return f.cantilever_moment if lengths.support == "cantilever" else f.simple_moment
