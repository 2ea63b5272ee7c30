from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from rcbeam.core.bars import Bar
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.section.bar_lengths import Anchoring, bar_lengths, room_in_column, spacing_from_clear
from rcbeam.core.section.development import Embedment
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments.bars import BarsGroup, column_earns_a_credit
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import When, always, argument, differ, never
from rcbeam.tools.parsing.bar_readers import BarSize
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag, Measure

_BAR_SPACING = Measure(LENGTH, "a spacing of bars", (0.5, 180), (12, 4500))
_TRANSVERSE_INDEX = Measure(LENGTH, "a transverse steel index", (0, 20), (0, 500))
_EMBEDMENT = Measure(LENGTH, "an embedment", (1, 2400), (25, 60_000))
_LAPS = {"lap_B": "A Class B lap is", "lap_A": "Class A, where it is permitted, is", "lap_comp": "A compression lap is"}


def length_is_checked(given: Call) -> bool:
    return given.has("available") or (given.has("column_depth") and given.has("anchorage"))


class Input(CalculationCall):
    materials: MaterialsGroup
    placing: CoverGroup
    main: BarsGroup
    bar: Bar = argument(BarSize(main=True), 'Such as "#8" or "Ø20"', required=True)
    bar_spacing: float | None = argument(_BAR_SPACING, "Centre to centre")
    clear_spacing: float | None = argument(_BAR_SPACING, "Or between bars", help="Or the clear distance between bars")
    top_bar: bool = argument(Flag(), "Over 12 in (300 mm) of concrete is cast below", default=False)
    Ktr: float = argument(_TRANSVERSE_INDEX, help="Transverse reinforcement index", default=0)
    available: float | None = argument(_EMBEDMENT, "To get a verdict")
    anchorage: Anchoring = argument(
        Choice(get_args(Anchoring)), "What available is; lap is Class B", default="straight"
    )
    column_depth: float | None = argument(
        m.SIZE, "Or, with tail_cover: does a hook fit?", help="Or the column's size along the bar, to check a hook"
    )
    tail_cover: float | None = argument(m.COVER, help="From the back of the hook to the column's far face")

    takes = """units code detail concrete wc epoxy hook_side_cover hook_confined hook_in_column
        bar fc fy bar_cover bar_spacing clear_spacing top_bar Ktr available anchorage column_depth tail_cover"""
    requires = "fc fy bar_cover"
    differs = (differ("bar_cover", about="Least clear cover to the bar itself"),)
    applies = (
        When(always, "top_bar epoxy Ktr hook_confined"),
        When(column_earns_a_credit, "hook_in_column"),
        When(length_is_checked, "anchorage"),
        When(never, "wc"),
    )


@Input.rule()
def bars_are_apart(given: Input) -> Iterator[Problem]:
    yield from given.needs_one("bar_spacing", "clear_spacing")
    yield from given.only_one("bar_spacing", "clear_spacing")
    if given.bar_spacing and given.bar_spacing <= given.bar.db:
        yield given.conflict("bar_spacing", "is no more than the bar's diameter. Measure it centre to centre.")


@Input.rule()
def column_has_room_for_a_hook(given: Input) -> Iterator[Problem]:
    yield from given.only_one("available", "column_depth")
    yield from given.needs("column_depth", "tail_cover")
    yield from given.needs("tail_cover", "column_depth")
    yield from given.ordered("tail_cover", "column_depth", "Check both.")
    if given.has("column_depth") and given.has("anchorage") and given.anchorage != "hook":
        yield given.conflict("anchorage", "is not checked from column_depth, which is for a hook. Give available.")


class Results(r.Model):
    ld: r.Length = r.always("Straight, in tension, by the general equation")
    ldh: r.Length = r.always("With a standard hook")
    ldc: r.Length = r.always("In compression")
    lap_A: r.Length | None = r.about("Class A tension lap; null for bars too large to lap")
    lap_B: r.Length | None = r.about("Class B tension lap")
    lap_comp: r.Length | None = r.about("Compression lap; null for bars too large to lap")


class DevelopmentLengthResult(Answer):
    results: Results


@calculation(
    Input,
    DevelopmentLengthResult,
    question="How long must an embedment, hook or lap be?",
    example={"units": "US", "bar": "#8", "fc": 4000, "fy": 60000, "bar_cover": 1.875, "bar_spacing": 3.6},
)
def development_length(given: Input, sheet: Sheet) -> Outcome:
    """A bar's development lengths, hooks and laps, in tension and compression. Also needs bar_spacing or
    clear_spacing."""
    assert given.materials.fy
    assert given.placing.bar_cover
    embedded = Embedment(
        bar=given.bar,
        concrete=given.materials.stated_concrete(),
        fy=given.materials.fy,
        bar_cover=given.placing.bar_cover,
        spacing=given.bar_spacing or spacing_from_clear(sheet, given.bar, given.clear_spacing or 0.0),
        top_bar=given.top_bar,
        epoxy=given.main.epoxy,
        Ktr=given.Ktr,
    )
    available, anchorage = given.available, given.anchorage
    if given.column_depth and given.tail_cover:
        available, anchorage = room_in_column(sheet, given.column_depth, given.tail_cover), "hook"
    hook = replace(given.main.hook(), tail_cover=given.tail_cover)
    found = bar_lengths(sheet, embedded, hook, available, anchorage)

    ld, ldh, ldc = (sheet.show(length, LENGTH) for length in (found.ld, found.ldh, found.ldc))
    headline = f"A {given.bar.name} bar needs ℓd = {ld} straight, ℓdh = {ldh} hooked, and ℓdc = {ldc} in compression."
    if given.column_depth and available:
        headline = f"The column has room for a hook of {sheet.show(available, LENGTH)}. {headline}"
    return Outcome(headline, found.checks, basis="check" if available else None, quoting=_LAPS)
