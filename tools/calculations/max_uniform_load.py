from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

from rcbeam.core.engine.kinds import DISTANCE, LINE_LOAD
from rcbeam.core.engine.numbers import with_unit
from rcbeam.core.model import Stirrups
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.longest_span import longest_span
from rcbeam.core.span.max_load import SpanWithStirrups, greatest_load
from rcbeam.core.span.shear_allowances import StirrupStretch
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import web
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup, clear_span_is_missing
from rcbeam.tools.calculations.arguments.loads import LoadsGroup, depth_to_weigh, is_weighed, self_weight_can_be_found
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup, edition_limits_strain
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import When, argument, differ
from rcbeam.tools.parsing.call import Call, Item
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Count, ListOf

_ROUNDING = 1.0001  # of figures copied from a layout


class ZoneItem(Call):
    start: float = argument(m.POSITION, help="Where it begins", required=True)
    end: float = argument(m.POSITION, help="Where it ends", required=True)
    s: float = argument(m.STIRRUP_SPACING, help="Spacing of the stirrups", required=True)
    count: int | None = argument(Count(1, 2000), help="Number of stirrups, as `stirrup_layout` gives it")


@ZoneItem.rule()
def zone_has_a_length(given: ZoneItem) -> Iterator[Problem]:
    yield from given.ordered("start", "end", "Measure both from the support's face.")


@ZoneItem.rule()
def stirrups_fill_the_zone(given: ZoneItem) -> Iterator[Problem]:
    if given.count and (given.count + 0.5) * given.s < given.end - given.start:
        yield given.conflict("count", "is too few to fill the zone at that spacing. Correct it, or leave it out.")


def has_later_zones(given: "Input") -> bool:
    return len(given.zones or ()) > 1


def has_tension_steel(steel: SteelGroup) -> bool:
    return steel.has("As")


def strain_is_limited(given: CalculationCall) -> bool:
    return given.has("As") and edition_limits_strain(given)


def has_dead_load(loading: LoadsGroup) -> bool:
    return loading.has("w_dead", "self_weight", "w_live") and not loading.has("wu")


def has_self_weight(loading: LoadsGroup) -> bool:
    return has_dead_load(loading) and is_weighed(loading)


class Input(CalculationCall):
    outline: OutlineGroup
    steel: SteelGroup
    shear: StirrupsGroup
    materials: MaterialsGroup
    placing: CoverGroup
    layout: LayoutGroup
    loading: LoadsGroup
    zones: list[ZoneItem] | None = argument(
        ListOf(Item(ZoneItem), 20), "From the support's face, to midspan at most (ft|m)"
    )
    zone_check: Literal["start", "d_inside"] = argument(
        Choice(("start", "d_inside")), "Where a later zone is checked", default="start"
    )

    takes = f"{web.TAKES} Es eps_ty span clear_span w_dead self_weight position zones zone_check w_live wu"
    requires = "bw fc"
    differs = (
        *web.DIFFERS,
        differ("w_live", about="With no span", help="Service live load, in place of a span: the longest is found"),
        differ("wu", about="Or factored", help="Or one factored load, to which nothing is added"),
    )
    applies = (
        *web.APPLIES,
        When(has_later_zones, "zone_check"),
        When(has_tension_steel, "As fy Es span"),
        When(strain_is_limited, "eps_ty"),
        When(clear_span_is_missing, "span"),
        When(has_self_weight, "wc"),
        web.LEGS_ARE_SPACED,
    )
    rules = web.RULES


@Input.rule()
def either_the_span_or_the_load_is_sought(given: Input, loading: LoadsGroup) -> Iterator[Problem]:
    if not given.has("w_live", "wu"):
        yield from given.needs_one("span", "clear_span", why="without w_live or wu, it is the load that is sought")
        return
    load = "wu" if given.has("wu") else "w_live"
    for name in ("span", "clear_span", "zones"):
        if given.has(name):
            mend = f"Leave {name} out for the longest span in flexure, or {load} for the greatest load."
            yield given.problem(load, f"cannot be given with {name}. {mend} For a verdict, use check_beam.")
    yield from given.needs_one("As", why="the longest span depends on it")
    yield from given.needs("w_live", "w_dead")
    if not (loading.wu or loading.w_live or loading.w_dead or has_self_weight(loading)):
        yield given.conflict(load, "leaves the beam with no load. Give one.")


@Input.rule()
def there_is_steel(given: Input) -> Iterator[Problem]:
    if given.has("zones"):
        yield from given.needs_one("stirrup", "Av")
    else:
        yield from given.needs("stirrup", "zones") or given.needs("Av", "zones") or given.needs_one("zones", "As")
    yield from given.needs("As", "fy")
    yield from given.needs("eps_ty", "fy")


@Input.rule()
def zones_do_not_overlap(given: Input) -> Iterator[Problem]:
    for before, after in pairwise(sorted(given.zones or (), key=lambda zone: zone.start)):
        if after.start * _ROUNDING < before.end:
            yield after.conflict("start", f"overlaps {before.label}. Begin it where that one ends.")


@Input.rule()
def zones_end_by_midspan(given: Input, layout: LayoutGroup) -> Iterator[Problem]:
    half = (layout.clear_span or layout.span or 0) / 2
    for zone in given.zones or ():
        if half and zone.end > half * _ROUNDING:
            midspan = with_unit(half, DISTANCE, given.system)
            yield zone.conflict("end", f"is past midspan, {midspan}. Give one half; the other mirrors it.")


@Input.rule()
def dead_load_can_be_found(given: Input, loading: LoadsGroup, materials: MaterialsGroup) -> Iterator[Problem]:
    if has_dead_load(loading):
        yield from depth_to_weigh(given, loading)
        yield from self_weight_can_be_found(given, loading, materials)
    if loading.self_weight == "slab":
        yield given.conflict("self_weight", 'needs a tributary width. Use "stem", and put the slab in w_dead.')


class ZoneCapacity(r.Model):
    Vs: r.Force
    phi_Vn: r.Force
    wu: r.LineLoad
    at: r.Distance = r.always("The section checked, from the face")


class Results(r.Model):
    wu_max: r.LineLoad = r.always("Greatest factored load")
    governed_by: str = r.always('"zone 1" and so on, "no stirrups" or "flexure"')
    w_live_max: r.LineLoad | None = r.about("Service live load over the whole span; needs w_dead")
    wu_shear: r.LineLoad = r.always("Without zones it is that of a web with no stirrups, and does not limit wu_max")
    wu_flexure: r.LineLoad | None = r.about("Needs As")
    Vc: r.Force = r.always("In the zone nearest the support")
    zones: list[ZoneCapacity]
    d: r.Length
    span_max: r.Distance | None = r.unless_none("Longest span in flexure, where a load was given in place of a span")


class MaxUniformLoadResult(Answer):
    results: Results


@calculation(
    Input,
    MaxUniformLoadResult,
    question="What uniform load can this simple span carry?",
    example={
        "units": "US", "bw": 16, "d": 18, "fc": 3000, "fyt": 60000, "stirrup": "#3", "clear_span": 20,
        "zones": [{"start": 0, "end": 5, "s": 4}, {"start": 5, "end": 10, "s": 9}],
    },
)  # fmt: skip
def max_uniform_load(given: Input, sheet: Sheet) -> Outcome:
    """Greatest uniform load on a simple span and, with w_dead, the live load left; or its longest span. For other
    beams use find_limit. Also needs span or clear_span (to find it: w_dead and w_live, or wu); d or h; fy; and As
    (flexure), zones with stirrup or Av (shear), or both."""
    stated = web.stated(given.outline, given.materials, given.placing, given.steel, given.shear)
    zones = [
        StirrupStretch(zone.start, zone.end, Stirrups(stated.stirrup, zone.s), number)
        for number, zone in enumerate(given.zones or (), 1)
        if stated.stirrup
    ]
    materials = given.materials.for_flexure(given.code) if stated.As else None
    loads = given.loading.uniform(given.outline, given.materials)
    seeks_span = given.has("w_live", "wu")
    beam = SpanWithStirrups(
        one=longest_span(sheet, stated, materials, loads) if seeks_span and materials else given.layout.one_span(),
        web=stated,
        zones=zones,
        d_inside=given.zone_check == "d_inside",
        materials=materials,
        dead=loads if has_dead_load(given.loading) and not seeks_span else None,
    )
    found = greatest_load(sheet, beam)

    headline = f"wu,max = {sheet.show(found.wu_max, LINE_LOAD)}, factored, governed by {found.governed_by}."
    if seeks_span and beam.one.span:
        span, wu = sheet.show_limit(beam.one.span, DISTANCE), sheet.show(found.wu_max, LINE_LOAD)
        headline = f"The longest span is {span}, under wu = {wu}. Deflection is not checked, and may govern."
    if found.w_live_max is not None:
        headline += f" That leaves {sheet.show(found.w_live_max, LINE_LOAD)} of service live load."
    if not stated.As:
        headline += " This is for shear alone."
    if not zones:
        bare = sheet.show(found.wu_shear, LINE_LOAD)
        headline += f" This is for flexure alone: with no stirrups, shear allows wu = {bare}."
    rows = [
        {"Vs": each.strength.Vs, "phi_Vn": each.strength.phi_Vn, "wu": each.wu, "at": each.x} for each in found.zones
    ]
    return Outcome(headline, found.checks, results={"governed_by": found.governed_by, "zones": rows})
