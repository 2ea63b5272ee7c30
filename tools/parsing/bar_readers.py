"""Readers of bars: one size, a callout, an area or a callout, and stirrups."""

import re
from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from rcbeam.core.bars import Bar, Bars
from rcbeam.core.engine.kinds import AREA, LENGTH, System
from rcbeam.core.engine.numbers import six_digits
from rcbeam.core.records import record
from rcbeam.core.section.slab import SlabBars
from rcbeam.tools.parsing import callouts, stirrup_callouts
from rcbeam.tools.parsing.bar_sizes import must_be_deformed
from rcbeam.tools.parsing.problems import Refusal
from rcbeam.tools.parsing.quantities import read_quantity
from rcbeam.tools.parsing.readers import NUMBER_OR_TEXT, Json, Measure, Quantified, Reader, decoded


def _legs_implied(given: object) -> dict[str, object]:
    legs = stirrup_callouts.legs_in(given)
    return {} if legs is None else {"legs": legs}


@record
class BarSize(Reader):
    """Of a stirrup, which may be plain and may name its legs; or of a `main` bar."""

    main: bool = False

    def read(self, given: object, system: System, name: str) -> Bar:
        if self.main:
            return must_be_deformed(callouts.read_bar(given, system))
        return stirrup_callouts.read_stirrup_size(given, system)

    def implied(self, given: object) -> dict[str, object]:
        return {} if self.main else _legs_implied(given)

    def split(self, text: str) -> list[str]:
        return [part for part in re.split(r"[,;] ?| (?=[#Ø])", " ".join(text.split())) if part]

    def echo(self, value: Bar, system: System) -> str:
        return value.name


class Callout(Reader):
    def read(self, given: object, system: System, name: str) -> Bars:
        given = decoded(given)
        if isinstance(given, Mapping) and given.keys() == {"value", "unit", "callout"}:  # an echo of ours
            bars = callouts.read_bars(given["callout"], system)
            area = read_quantity({"value": given["value"], "unit": given["unit"]}, AREA, system)
            if abs(area / bars.area - 1) > 1e-4:
                raise Refusal("has a value that is not its callout's area. Give one or the other.")
            return bars
        return callouts.read_bars(given, system)

    def echo(self, value: Bars, system: System) -> Any:
        return {"value": six_digits(value.area), "unit": AREA.unit.of(system), "callout": value.callout}


@record
class AreaOrCallout(Reader):
    is_quantity = True
    written = Quantified
    area: Measure

    def read(self, given: object, system: System, name: str) -> Bars | float:
        given = decoded(given)
        if callouts.looks_like_callout(given) or (isinstance(given, Mapping) and "callout" in given):
            return Callout().read(given, system, name)
        return self.area.read(given, system, name)

    def schema(self) -> Json:
        return NUMBER_OR_TEXT

    def unit_note(self) -> str:
        return self.area.unit_note()

    def echo(self, value: Bars | float, system: System) -> Any:
        return Callout().echo(value, system) if isinstance(value, Bars) else self.area.echo(value, system)

    def bare(self, value: Bars | float, system: System) -> Any:
        return value.callout if isinstance(value, Bars) else self.area.bare(value, system)


@record
class SlabCallout(Reader):
    """A slab's bars, by size and spacing; or "none"."""

    spacing: Measure

    def read(self, given: object, system: System, name: str) -> SlabBars | Literal["none"]:
        if given is None or (isinstance(given, str) and given.strip().lower() == "none"):
            return "none"
        try:
            bar, spacing = stirrup_callouts.split_stirrups(given, system)
        except Refusal:
            bar = None
        if bar is None or stirrup_callouts.legs_in(given):
            form = '"#4@12"' if system == "US" else '"Ø12@200"'
            raise Refusal(f"is not a slab's callout. Give one size and one spacing, in the form {form}.")
        return SlabBars(must_be_deformed(bar), self.spacing.read(spacing, system, "s"))

    def echo(self, value: SlabBars | Literal["none"], system: System) -> str:
        return value if isinstance(value, str) else value.callout


class SpacedBar(NamedTuple):
    bar: Bar
    s: float


@record
class StirrupCallout(Reader):
    spacing: Measure

    def read(self, given: object, system: System, name: str) -> SpacedBar:
        bar, spacing = stirrup_callouts.split_stirrups(given, system)
        return SpacedBar(bar, self.spacing.read(spacing, system, "s"))

    def implied(self, given: object) -> dict[str, object]:
        return _legs_implied(given)

    def echo(self, value: SpacedBar, system: System) -> str:
        return f"{value.bar.name}@{LENGTH.shown(value.s, system):g}"
