"""A cause is a change to a calculation that someone might make. These are the means of writing one."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from rcbeam.core.editions import EDITIONS, Edition
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.review.working import Change, Working, override

CauseTopic = Literal["flexure", "shear", "rare"]


@dataclass(frozen=True, eq=False)
class Cause:
    """A mistake or a permitted alternative: what to say of it, and what it changes. With no change it cannot apply."""

    text: str
    change: Change
    permitted: bool = False
    decides: tuple[str, ...] = ()  # the names of the words and the yes-or-no figures that it settles outright
    sweeping: bool = False  # it includes narrower causes, which are named before it
    rarity: int = 0  # how much less usual it is than a mistake on the list
    misused: tuple[str, ...] = ()  # the ids of the steps whose values a misread formula leaves out or misplaces
    topic: CauseTopic | None = None  # where reworking is dear, it is tried last for a claim of another topic


def altering(steps: Iterable[Step], value_for: Callable[[Step], float | None]) -> Change:
    """The change that gives each step another value. One whose `value_for` is None, or its own, is let be."""
    change = Change()
    for step in steps:
        value = value_for(step)
        if value is not None and value != step.value:
            change |= override(step, value)
    return change


def setting(steps: Iterable[Step], *, to: float) -> Change:
    """The change that gives all these steps one value."""
    return altering(steps, lambda step: to)


def giving(working: Working, **arguments: object) -> Change:
    """The change that gives those of the arguments that the tool takes, and that would differ. None leaves one out."""
    given = working.given
    taken = {name: value for name, value in arguments.items() if name in given.args}
    return Change({name: value for name, value in taken.items() if value != given.value_of(name)})


def amending(working: Working, **topics: Mapping[str, Any]) -> Change:
    """The change to the same edition with some of its rules replaced, topic by topic: `shear={"phi": 1.0}`."""
    code = working.given.code
    amended = {topic: replace(getattr(code, topic), **rules) for topic, rules in topics.items()}
    return giving(working, code=replace(code, **amended))


def editions_differing(code: Edition, rule: Callable[[Edition], object]) -> list[Edition]:
    """The latest edition to have each other form of a rule."""
    latest = {rule(other): other for other in EDITIONS.values() if rule(other) != rule(code)}
    return list(latest.values())


def blank_sheet(working: Working) -> Sheet:
    """A sheet on which to ask the core for a value. It keeps no steps."""
    return Sheet(working.given.system, working.given.code, steps=None)


def value_beside(working: Working, step: Step, symbol: str) -> float | None:
    """The value of another step in the same part of the calculation."""
    other = working.steps.get(symbol + step.suffix)
    return other.value if other else None


def operand(step: Step, name: str) -> Any:
    """What went into the step's formula under that name; None if nothing did."""
    return step.arguments.get(name) if step.arguments else None


def redone(step: Step, **operands: float | None) -> float | None:
    """The step's own formula on other numbers; None if it does not use them, or has no value for them."""
    if not step.trace or not step.arguments:
        return None
    if any(value is None or name not in step.arguments for name, value in operands.items()):
        return None
    try:
        return float(step.trace.compute({**step.arguments, **operands}))
    except (ArithmeticError, ValueError):
        return None
