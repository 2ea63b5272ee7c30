"""Stirrups, and how the concrete's share of the shear is found."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, Literal

from rcbeam.core.analysis.model import Geometry
from rcbeam.core.bars import Bar
from rcbeam.core.design.stirrups import StirrupLimits
from rcbeam.core.engine.kinds import BySystem, System
from rcbeam.core.member.model import StirrupZone
from rcbeam.core.model import USUAL_LEGS, Stirrup, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section.stated_web import StirrupGrade
from rcbeam.tools.calculations.arguments.cover import CoverGroup, covers_suit
from rcbeam.tools.calculations.arguments.stretches import MOST_ITEMS, StretchGroup, off_the_beam
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument, differ
from rcbeam.tools.parsing.bar_readers import BarSize, SpacedBar, StirrupCallout
from rcbeam.tools.parsing.call import Call, Item
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Count, Json, ListOf, Reader, decoded

_LEGS = Count(1, 12)
CLOSED_LEGS = Count(2, 12)

# How `stirrup` differs in a tool where it does nothing but place the main bars.
ONLY_PLACES_BARS = differ("stirrup", about="Size, to place the bars", default=BySystem("#3", "Ø10"))


class StirrupItem(Call):
    stretch: StretchGroup
    stirrup: Bar = argument(BarSize(), help="Bar size of the stirrups", required=True)
    legs: int | None = argument(_LEGS, help="Legs of each stirrup")
    s: float = argument(m.STIRRUP_SPACING, help="Spacing of the stirrups", required=True)


@record
class CalloutOrZones(Reader):
    callout = StirrupCallout(m.STIRRUP_SPACING)
    zones = ListOf(Item(StirrupItem), MOST_ITEMS, least=0)

    def read(self, given: object, system: System, name: str) -> Any:
        given = decoded(given)
        return (self.callout if isinstance(given, str) else self.zones).read(given, system, name)

    def implied(self, given: object) -> dict[str, object]:
        return self.callout.implied(given)

    def schema(self) -> Json:
        return {"anyOf": [self.callout.schema(), self.zones.schema()]}

    def written_type(self) -> Any:
        return self.zones.written_type()

    def echo(self, value: Any, system: System) -> Any:
        return (self.zones if isinstance(value, list) else self.callout).echo(value, system)


def no_bar_is_named(shear: "StirrupsGroup") -> bool:
    return not shear.has("stirrup")


class StirrupsGroup(Group):
    """A tool takes one stirrup, as `stirrup` or `Av`; or `stirrups`, which have a spacing or zones too."""

    stirrup: Bar | None = argument(BarSize(), 'Bar size, such as "#3" or "Ø10"')
    Av: float | None = argument(m.STIRRUP_AREA, "Area of all legs, in place of stirrup", applies=no_bar_is_named)
    s: float | None = argument(m.STIRRUP_SPACING, "Stirrup spacing")
    stirrups: SpacedBar | list[StirrupItem] | None = argument(StirrupCallout(m.STIRRUP_SPACING), '"#3@8" or "Ø10@200"')
    legs: int = argument(_LEGS, help="Legs of each stirrup", default=USUAL_LEGS)
    fyt: float | None = argument(m.FY, help="Yield strength of the stirrups; default fy")
    vc_method: Literal["simple", "detailed"] = argument(
        Choice(("simple", "detailed")), help="Which of the code's formulas gives Vc", default="simple"
    )
    increment: float = argument(
        m.INCREMENT, "Rounds spacings", help="Spacings are rounded down to it", default=BySystem(0.5, 10)
    )

    @property
    def detailed(self) -> bool:
        return self.vc_method == "detailed"

    def bar(self) -> Bar:
        """The one that the main bars of a section lie inside."""
        bar = self.stirrups.bar if isinstance(self.stirrups, SpacedBar) else self.stirrup
        assert bar, "the tool must give stirrup a default, as ONLY_PLACES_BARS does"
        return bar

    def one_stirrup(self) -> Stirrup | None:
        if self.stirrup:
            return Stirrup.of(self.stirrup, self.legs)
        return Stirrup(self.Av, self.legs if self.has("legs") else None) if self.Av else None

    def evenly_spaced(self) -> Stirrups | None:
        """Those of a callout."""
        if not isinstance(self.stirrups, SpacedBar):
            return None
        return Stirrups(Stirrup.of(self.stirrups.bar, self.legs), self.stirrups.s)

    def items(self) -> list[StirrupItem]:
        return self.stirrups if isinstance(self.stirrups, list) else []

    def zones(self, geometry: Geometry) -> tuple[StirrupZone, ...]:
        if all_along := self.evenly_spaced():
            return (StirrupZone(all_along, *geometry.limits),)
        return tuple(
            StirrupZone(
                Stirrups(Stirrup.of(item.stirrup, item.legs or self.legs), item.s), *item.stretch.extent(geometry)
            )
            for item in self.items()
        )

    def limits(self) -> StirrupLimits:
        """For a design, which chooses whatever of the stirrup was not given."""
        bar = self.stirrup if self.has("stirrup") else None
        return StirrupLimits(self.increment, bar, self.legs if self.has("legs") else None)

    def sizes_given(self) -> list[Bar]:
        if isinstance(self.stirrups, SpacedBar):
            return [self.stirrups.bar]
        if self.stirrups:
            return [item.stirrup for item in self.stirrups]
        return [self.stirrup] if self.stirrup and self.has("stirrup") else []

    def plain_bar(self) -> Bar | None:
        return next((bar for bar in self.sizes_given() if bar.plain), None)

    def grade(self) -> StirrupGrade:
        return StirrupGrade(self.fyt, self.plain_bar())


@StirrupsGroup.rule("fyt")
def plain_stirrups_have_their_own_strength(given: Call, shear: StirrupsGroup) -> Iterator[Problem]:
    yield from plain_bar_has_its_strength(given, shear.plain_bar())


def plain_bar_has_its_strength(given: Call, plain: Bar | None) -> Iterator[Problem]:
    """The problem of stirrups of a plain bar without `fyt`."""
    if plain and not given.has("fyt"):
        why = f"{plain.name} is a plain bar, commonly of mild steel (250 MPa), so fy cannot stand in for it"
        yield given.problem("fyt", f"is missing: {why}. Give the stirrups' own yield strength.")


def covers_agree(given: Call, placing: CoverGroup, shear: StirrupsGroup) -> Iterator[Problem]:
    """For a tool whose stirrup only places the bars to list among its rules."""
    if given.has("cover"):
        yield from covers_suit(given, placing, shear.bar())


def room_for_legs(given: Call, placing: CoverGroup, name: str, bar: Bar, legs: int) -> Iterator[Problem]:
    """The problem of legs that cannot stand in the web with a bar's width between them."""
    bw = given.values.get("bw")
    if bw and legs > USUAL_LEGS and (2 * legs - 1) * bar.db > bw - 2 * placing.cover:
        yield given.problem(name, f"has {legs} legs of {bar.name}, too many to stand in {given.said('bw')}. Use fewer.")


def misplaced_zones(items: list[StirrupItem], geometry: Geometry) -> Iterator[Problem]:
    """The problems of zones that are off the beam; or else of those that overlap."""
    if problems := [problem for item in items for problem in off_the_beam(item, item.stretch, geometry)]:
        yield from problems
        return
    for before, after in pairwise(sorted(items, key=lambda item: item.stretch.extent(geometry))):
        if after.stretch.extent(geometry)[0] < before.stretch.extent(geometry)[1] - geometry.tolerance:
            yield Problem(after.label, f"{after.label} overlaps {before.label}. Begin it where that one ends.")
