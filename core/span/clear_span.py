"""The clear span of a single beam, and the check that it is long enough for these closed forms."""

from rcbeam.core.checks import Check
from rcbeam.core.engine.numbers import named
from rcbeam.core.member.one_span import OneSpan, length_of
from rcbeam.core.member.proportions import check_not_deep
from rcbeam.core.sheet import Sheet


def clear_span_of(sheet: Sheet, one: OneSpan) -> float:
    """ℓn; or the span between centres in its place, if that is all there is."""
    return named("ln", length_of(sheet, one, clear=True))


def check_slender(sheet: Sheet, ln: float, h: float | None, d: float, *, cantilever: bool = False) -> Check:
    """The check that this is no deep beam (9.9.1.1). Its working is shown only where it fails."""
    mark = sheet.mark()
    sheet = sheet.under("Proportions", "See that the span is long enough for beam theory to hold.")
    check = check_not_deep(sheet, ln, h, d, cantilever=cantilever)
    if check.ok:
        sheet.fold(mark)
    return check
