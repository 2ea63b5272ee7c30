"""Ways of recording a step that spare its reader what does not apply."""

from typing import ParamSpec

from rcbeam.core.checks import Check
from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.limits import without_limits
from rcbeam.core.sheet import Sheet

P = ParamSpec("P")

THE_SECTION = ("The section", "Find the dimensions and the steel that the rest depends on.")


def as_it_applies(sheet: Sheet, rule: Formula[P, float], /, *_: P.args, **arguments: P.kwargs) -> float:
    """Work a formula that has a cap or a floor, and show that limit only where it binds."""
    value = sheet(rule, *_, **arguments)
    if not sheet.steps:
        return value
    plain = without_limits(rule).trace(sheet.system, arguments)
    try:
        is_idle = plain.compute(arguments) == value
    except (ArithmeticError, ValueError):  # the limit is what keeps a root real, say
        is_idle = False
    if is_idle:
        sheet.steps[-1].trace = plain
    return value


def skip_idle_limit(sheet: Sheet) -> bool:
    """Where the last step is a limit that left the step before it unchanged, let it show that step's working instead.

    Returns whether it did.
    """
    if not sheet.steps:
        return False
    worked, limited = sheet.steps[-2:]
    if worked.value != limited.value:
        return False
    worked.folded = True
    limited.trace = worked.trace
    limited.arguments = worked.arguments
    return True


def shown_if(sheet: Sheet, matters: bool) -> Sheet:
    """The sheet for a step that a reader needs only where it `matters`. Elsewhere it is folded."""
    return sheet if matters else sheet.aside()


def stands_alone(sheet: Sheet) -> bool:
    """Whether steps are kept, and are the whole explanation rather than one part of a longer one."""
    return sheet.steps is not None and not sheet.heading.part


def topic(sheet: Sheet, title: str, purpose: str) -> Sheet:
    """The sheet under a heading of its own. Within a part of a longer explanation, that part's heading is enough."""
    return sheet if sheet.heading.part else sheet.under(title, purpose)


def conclude(sheet: Sheet, check: Check, question: Formula[P, bool], /, *_: P.args, **arguments: P.kwargs) -> None:
    """Close a group with the comparison that a check makes. A longer explanation leaves that to its table of checks.

    A check passes a hair beyond its limit. There the bare comparison would contradict it, and is left out.
    """
    if stands_alone(sheet) and not sheet.is_aside and sheet.evaluate(question, *_, **arguments) == check.ok:
        sheet(question, *_, **arguments)


def against_demand(sheet: Sheet, symbol: str, check: Check, demand: str) -> None:
    """Say in the title of the latest step of that symbol, a strength, whether it carries the check's `demand`."""
    if sheet.steps:
        outcome = "is enough for" if check.ok else "falls short of"
        _end_title(sheet, symbol, f"{outcome} {demand} = {sheet.show(check.demand, check.kind)}")


def against_minimum(sheet: Sheet, symbol: str, is_met: bool, provided: str) -> None:
    """The same for a step that is a lower limit on `provided`."""
    _end_title(sheet, symbol, f"{provided} meets" if is_met else f"{provided} falls short of")


def against_maximum(sheet: Sheet, symbol: str, is_met: bool, provided: str) -> None:
    """The same for an upper limit."""
    _end_title(sheet, symbol, f"{provided} stays within" if is_met else f"{provided} exceeds")


def _end_title(sheet: Sheet, symbol: str, outcome: str) -> None:
    """A conclusion that costs no line of its own."""
    for step in reversed(sheet.steps or ()):
        if step.symbol == symbol:
            step.title = f"{step.title}, which {outcome}"
            return


def fold_only(sheet: Sheet, mark: int, *symbols: str) -> None:
    """Leave the steps of these symbols out of the text from `mark` on, with what was said to introduce them."""
    for step in (sheet.steps or [])[mark:]:
        if step.symbol in symbols:
            step.folded = True
            step.principles = ()
