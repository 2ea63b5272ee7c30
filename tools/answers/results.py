"""The parts that an answer is made of, and what each tool declares its results with."""

from collections.abc import Sequence
from functools import partial
from operator import is_
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from rcbeam.core.engine import kinds

Status = Literal["pass", "fail", "info"]
NO_VERDICT = "no_verdict"  # the warning of an answer whose checks hold but cannot settle it
PROVISO = "provided_that"  # the warning of a pass that needs more than was given
SLAB_STRIP = "slab_strip"  # the warning of a beam that looks like a strip of slab


def unless_none(description: str | None = None) -> Any:
    """A field that is left out where it does not apply, to keep long answers short."""
    return Field(default=None, description=description, exclude_if=partial(is_, None))


def always(description: str) -> Any:
    """A result that every answer has."""
    return Field(description=description)


def about(description: str) -> Any:
    """A result, null where it does not apply."""
    return Field(default=None, description=description)


class Model(BaseModel):
    # Validators are built on first use: listing twenty tools must not pay for twenty calls.
    model_config = ConfigDict(defer_build=True, allow_inf_nan=False, extra="forbid")


class Quantity(Model):
    value: float
    unit: str


Length = Annotated[Quantity, kinds.LENGTH]
Distance = Annotated[Quantity, kinds.DISTANCE]
Area = Annotated[Quantity, kinds.AREA]
AreaPerLength = Annotated[Quantity, kinds.AREA_PER_LENGTH]
Volume = Annotated[Quantity, kinds.VOLUME]
Inertia = Annotated[Quantity, kinds.INERTIA]
Stress = Annotated[Quantity, kinds.STRESS]
FloorLoad = Annotated[Quantity, kinds.FLOOR_LOAD]
Force = Annotated[Quantity, kinds.FORCE]
Moment = Annotated[Quantity, kinds.MOMENT]
LineLoad = Annotated[Quantity, kinds.LINE_LOAD]
ForcePerWidth = Annotated[Quantity, kinds.FORCE_PER_WIDTH]
Weight = Annotated[Quantity, kinds.WEIGHT]
ConcreteVolume = Annotated[Quantity, kinds.CONCRETE_VOLUME]
FormedArea = Annotated[Quantity, kinds.FORMED_AREA]


class WrittenCheck(Model):
    id: str
    title: str
    ok: bool
    demand: float
    limit: float
    unit: str
    ratio: float | None = Field(description="demand / limit; above 1 fails; null where the limit is zero")
    clause: str
    remedy: str | None = unless_none()
    at: Quantity | None = unless_none("From the beam's left end")
    combination: str | None = unless_none()


def worst_of_each_kind(checks: Sequence[WrittenCheck]) -> list[WrittenCheck]:
    worst = {check.id: check for check in sorted(checks, key=severity)}
    return [check for check in checks if check is worst[check.id]]


def severity(check: WrittenCheck) -> tuple[bool, float]:
    """A key to sort by. A failure against a limit of zero has no ratio, and is the worst there is."""
    without_ratio = 0.0 if check.ok else float("inf")
    return not check.ok, without_ratio if check.ratio is None else check.ratio


class WrittenStep(Model):
    id: str
    title: str
    formula: str | None
    substitution: str | None = Field(description="Arithmetic that gives value; null where there is a note")
    value: float | bool
    unit: str
    clause: str | None
    note: str | None = unless_none()
    symbol: str | None = unless_none("What formulas call it, where that is not its id")
    heading: str | None = unless_none("A new part of the calculation begins here")
    purpose: str | None = unless_none("What that part is for")
    principle: str | None = unless_none("To be read before this step")
    follows: bool | None = unless_none("It follows from the decision before it")
    folded: bool | None = unless_none("A reader can do without it, so the text leaves it out")
    sides: list[float] | None = unless_none("The two values that a decision compares")
    sides_unit: str | None = unless_none()


class Caution(Model):
    id: str
    message: str


class AnswerFields(Model):
    """The fields that every answer has."""

    tool: str
    code: str
    units: str
    status: Status
    summary: str
    inputs: dict[str, Any]
    results: Model
    checks: list[WrittenCheck]
    assumptions: list[str]
    warnings: list[Caution]
    not_checked: list[str]
    steps: list[WrittenStep]
