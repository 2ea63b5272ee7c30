"""Checks: a demand against its limit. A procedure returns its checks, and its caller passes them on."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from operator import attrgetter
from typing import Generic, NamedTuple, TypeVar

from rcbeam.core.engine.kinds import RATIO, Kind
from rcbeam.core.engine.provisions import Provision

T = TypeVar("T", covariant=True)

Remedy = str | Callable[[], str]  # most checks pass, so figures in a remedy are best left unwritten until it is read

ALLOWANCE = 1e-4  # so that a value on its limit passes


class CheckId(StrEnum):
    """Answers give these in lower case. They are public, so none may be renamed."""

    MATERIALS = auto()
    STRENGTH = auto()  # in a tool that checks one kind of strength; the others say which, by the next three
    FLEXURE = auto()
    SHEAR = auto()
    TORSION = auto()
    MIN_STEEL = auto()
    MAX_STEEL = auto()
    SECTION_SIZE = auto()
    MIN_STIRRUPS = auto()
    MAX_SPACING = auto()
    LEG_SPACING = auto()
    STIRRUP_ANCHORAGE = auto()
    TIE_SIZE = auto()
    COVER = auto()
    BAR_FIT = auto()
    BAR_SPACING = auto()
    SIDE_BARS = auto()
    CRACK_WIDTH = auto()
    FLANGE_THICKNESS = auto()
    MIN_DEPTH = auto()
    DEEP_BEAM = auto()
    DEFLECTION = auto()
    DEVELOPMENT = auto()
    LAP = auto()
    LENGTH = auto()
    REDISTRIBUTION = auto()
    INTEGRITY = auto()
    JOIST = auto()
    FRAME_SIZE = auto()
    FRAME_STEEL = auto()
    MOMENT_RATIO = auto()
    CAPACITY_SHEAR = auto()
    HOOP_SPACING = auto()
    HOOP_LEGS = auto()
    JOINT_DEPTH = auto()


MAIN_CHECKS = (CheckId.FLEXURE, CheckId.SHEAR, CheckId.DEFLECTION)  # a reader looks for these first
# What an existing beam is rated by: its strengths, and all that they rest on. LENGTH is one bar's development.
CHECKS_OF_STRENGTH = (
    CheckId.STRENGTH, CheckId.FLEXURE, CheckId.SHEAR, CheckId.TORSION, CheckId.SECTION_SIZE, CheckId.CAPACITY_SHEAR,
    CheckId.DEVELOPMENT, CheckId.LENGTH, CheckId.LAP, CheckId.DEEP_BEAM,
)  # fmt: skip


@dataclass(slots=True)
class Check:
    """`demand` is what is needed and `limit` what there is. Never change one: `replace` it."""

    id: CheckId
    title: str
    demand: float
    limit: float
    kind: Kind
    provision: Provision
    remedy: Remedy
    is_ceiling: bool = False  # a summary says "9 in, at most 8 in" of these, and "needs 9 in, has 8 in" of the rest
    at: float | None = None
    combination: str | None = None
    ratio: float = field(init=False)
    ok: bool = field(init=False)

    def __post_init__(self) -> None:
        if self.limit > 0:
            self.ratio = self.demand / self.limit
        else:
            self.ratio = math.inf if self.demand > self.limit else 0.0
        self.ok = self.ratio <= 1 + ALLOWANCE

    @property
    def remedy_text(self) -> str:
        return self.remedy if isinstance(self.remedy, str) else self.remedy()


class Checked(NamedTuple, Generic[T]):
    """What a procedure found, and the checks that it made on the way."""

    value: T
    checks: list[Check]

    @property
    def ok(self) -> bool:
        return all_hold(self.checks)


_HOLDS = attrgetter("ok")
_RATIO_OF = attrgetter("ratio")


def at_most(
    id: CheckId, title: str, value: float, limit: float, kind: Kind, provision: Provision, remedy: Remedy
) -> Check:
    """A check of a value that may not exceed `limit`, such as a spacing."""
    return Check(id, title, value, limit, kind, provision, remedy, is_ceiling=True)


def absent(id: CheckId, title: str, provision: Provision, remedy: str) -> Check:
    """The failed check for something that must be there and is not. It has no ratio."""
    return Check(id, title, 1, 0, RATIO, provision, remedy)


def all_hold(checks: Iterable[Check]) -> bool:
    """Whether none of the checks fails."""
    return all(map(_HOLDS, checks))


def failures(*checks: Check) -> list[Check]:
    """Those that fail. A detail is listed only then, since one that sits on its limit must not be said to govern."""
    return [check for check in checks if not check.ok]


def worst(checks: Iterable[Check]) -> Check:
    """The check with the greatest ratio."""
    return max(checks, key=_RATIO_OF)


def titled(place: str, checks: Iterable[Check]) -> list[Check]:
    """The same checks, with titles that say where they apply."""
    return [replace(check, title=f"{place}: {check.title.lower()}") for check in checks]
