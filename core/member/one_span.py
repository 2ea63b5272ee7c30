"""Spans, of which either length may have been stated: between the centres of the supports, or between their faces."""

from rcbeam.core.analysis.model import Geometry
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.model import Support
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet


@record
class OneSpan:
    """`span` runs between the centres of the supports, and `clear_span` between their faces."""

    span: float | None
    clear_span: float | None
    support: Support = "simple"


def length_of(sheet: Sheet, one: OneSpan, *, clear: bool) -> float:
    """The clear span or the span between centres; or the other, if that is all there is."""
    lengths = {"span": one.span, "clear_span": one.clear_span}
    wanted, other = ("clear_span", "span") if clear else ("span", "clear_span")
    if not lengths[wanted]:
        sheet.assume(f"{other} stands in for {wanted}, which was not given")
    length = lengths[wanted] or lengths[other]
    assert length, "the tool must require one of them"
    return length


def state_centres(sheet: Sheet, geometry: Geometry) -> None:
    """Say what spans are analysed, where clear ones were stated."""
    if geometry.from_clear_spans:
        spans = ", ".join(sheet.show(span, DISTANCE) for span in geometry.spans)
        sheet.assume(f"The clear spans are analysed as {spans} between centres, from which positions are measured")
