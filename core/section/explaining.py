"""Ways of recording a step that spare its reader what does not apply."""

from typing import ParamSpec

from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.limits import without_limits
from rcbeam.core.sheet import Sheet

P = ParamSpec("P")


def as_it_applies(sheet: Sheet, rule: Formula[P, float], /, *_: P.args, **arguments: P.kwargs) -> float:
    """Work a formula that has a cap or a floor, and show that limit only where it binds."""
    if sheet.keeps_steps:
        plain = without_limits(rule)
        if sheet.evaluate(plain, *_, **arguments) == sheet.evaluate(rule, *_, **arguments):
            rule = plain
    return sheet(rule, *_, **arguments)
