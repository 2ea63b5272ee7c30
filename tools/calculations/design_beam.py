from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from rcbeam.core.bars import STIRRUP_SIZES
from rcbeam.core.design.cost import USUAL_PRICES, Prices, bill_of
from rcbeam.core.design.outcomes import NearMiss, NoDesign
from rcbeam.core.design.practice import OFFICE_INCREMENT
from rcbeam.core.design.redistribution import redistribution_in
from rcbeam.core.design.stated import BeamChoices, design_stated_beam
from rcbeam.core.engine.kinds import WEIGHT
from rcbeam.core.member.main_bars import bars_by_place
from rcbeam.core.member.survey import Survey
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome, governing
from rcbeam.tools.calculations.arguments import whole_beam
from rcbeam.tools.calculations.arguments.bars import BarsGroup, column_earns_a_credit
from rcbeam.tools.calculations.arguments.cover import LESS_ON_A_JOIST, CoverGroup, covers_suit
from rcbeam.tools.calculations.arguments.floor import FloorGroup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup
from rcbeam.tools.calculations.arguments.loads import LoadsGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.prices import PriceList
from rcbeam.tools.calculations.arguments.service import ServiceGroup
from rcbeam.tools.calculations.arguments.stirrups import CLOSED_LEGS, StirrupsGroup
from rcbeam.tools.calculations.beam_verdict import BeamResults, give_verdict
from rcbeam.tools.calculations.check_beam import check_beam
from rcbeam.tools.calculations.design_summary import prices_named, size_named, steel_named, what_drove_it
from rcbeam.tools.calculations.no_design import checks_of
from rcbeam.tools.calculations.written_beam import written_beam
from rcbeam.tools.calculations.written_schedule import ScheduledBars, ScheduledStirrups, with_schedule
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import When, always, argument, differ
from rcbeam.tools.parsing.call import Item
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Json

_NOT_PASSED_ON = ("detail", "drawing", "show_span", "legs")


def supports_have_a_width(layout: LayoutGroup) -> bool:
    return any(layout.geometry().widths)


def hooks_may_be_in_columns(given: CalculationCall, layout: LayoutGroup, main: BarsGroup) -> bool:
    return supports_have_a_width(layout) and column_earns_a_credit(given, main)


def depth_is_chosen(outline: OutlineGroup) -> bool:
    return not outline.has("h")


class Input(CalculationCall):
    outline: OutlineGroup
    materials: MaterialsGroup
    loading: LoadsGroup
    layout: LayoutGroup
    placing: CoverGroup
    shear: StirrupsGroup
    main: BarsGroup
    service: ServiceGroup
    floor: FloorGroup
    h_max: float | None = argument(m.SIZE, help="Greatest depth that may be chosen", applies=depth_is_chosen)
    prices: PriceList | None = argument(
        Item(PriceList), "Per yd³|m³, lb|kg, ft²|m², piece", help="To rank designs by, in any currency or in carbon"
    )

    takes = f"{whole_beam.LOADED} {whole_beam.SPECIFIED} bar_sizes increment h_max stirrup legs prices"
    requires = "fc fy"
    differs = (
        *whole_beam.DIFFERS,
        LESS_ON_A_JOIST,
        differ("increment", default=OFFICE_INCREMENT),
        differ("stirrup", about="", help="Bar size of the stirrups; chosen when omitted"),
        differ("legs", reader=CLOSED_LEGS, default=None, help="Legs of each stirrup; chosen when omitted"),
    )
    applies = (
        *whole_beam.LOADED_APPLIES,
        *whole_beam.SPECIFIED_APPLIES,
        When(supports_have_a_width, "hook_side_cover hook_confined"),
        When(hooks_may_be_in_columns, "hook_in_column"),
        When(always, "increment"),
    )
    rules = whole_beam.SPECIFIED_RULES
    # check_beam describes these, and this tool's description says so.
    undescribed = """n months sustained_live hook_confined hook_in_column compatibility integrity joist show_span
        column_height_above redistribution side bar_cover increment drawing bf columns"""


@Input.rule()
def depth_is_within_its_limit(given: Input) -> Iterator[Problem]:
    yield from given.ordered("h", "h_max", "Leave one of them out.", or_equal=True)
    yield from given.ordered("hf", "h_max", "The beam must be deeper than its flange.")


@Input.rule()
def joist_has_a_width(given: Input, outline: OutlineGroup) -> Iterator[Problem]:
    if outline.joist:
        yield from given.needs_one("bw", why="a rib's width comes from its forms, and is not chosen")


@Input.rule()
def bars_have_room(
    given: Input, outline: OutlineGroup, placing: CoverGroup, shear: StirrupsGroup, main: BarsGroup
) -> Iterator[Problem]:
    yield from given.only_one("cover", "bar_cover")
    stirrup = shear.stirrup or STIRRUP_SIZES.of(given.system)[-1]
    yield from covers_suit(given, placing, stirrup)
    needed = placing.covering().inside(stirrup).to_bar + main.sizes()[-1].db
    if outline.joist:  # a narrow rib has room for only the smallest bars
        needed = placing.covering().inside(shear.stirrup).to_bar + main.sizes()[0].db
    yield from room_for_bars(given, needed)
    if given.h_max and given.h_max <= 2 * needed:
        yield given.conflict("h_max", "leaves no room for bars inside the cover. Check its unit.")


class SpanBars(r.Model):
    span: int
    bottom: str | None = r.about("Where its sagging peaks, or else at its middle")


class SupportBars(r.Model):
    support: int
    top: str | None = r.about("Over it")


class OtherSize(r.Model):
    bw: r.Length
    h: r.Length
    cost: float
    strength_ratio: float


class Results(BeamResults):
    bw: r.Length
    h: r.Length
    spans: list[SpanBars]
    supports: list[SupportBars]
    size_driver: str | None = r.unless_none("The detail that makes a chosen size larger than strength needs")
    steel_weight: r.Weight | None = None
    concrete_volume: r.ConcreteVolume | None = r.about("Of the web, over its whole depth")
    formwork_area: r.FormedArea | None = r.about("Of the soffit and the sides")
    cost: float | None = r.about("At prices")
    alternatives: list[OtherSize] = r.always("The next three sizes by cost, where the size was chosen")
    redistribution: float | None = r.unless_none("The percentage taken, where any was asked for")
    bar_schedule: list[ScheduledBars]
    stirrup_schedule: list[ScheduledStirrups]
    beam: dict[str, Any] | None = r.about("Complete arguments for check_beam; null where there is no design")


class DesignBeamResult(Answer):
    results: Results


@calculation(
    Input,
    DesignBeamResult,
    question="What section, bars and stirrups do these spans and loads need?",
    example={"units": "SI", "spans": [6, 7], "fc": 28, "fy": 420, "w_dead": 18, "w_live": 20, "support_width": 400},
    long=True,
)
def design_beam(given: Input, sheet: Sheet) -> Outcome:
    """Designs a whole beam from spans and loads, given as for check_beam: bw and h where omitted, bars, cut-offs,
    stirrup zones and a bar schedule. Also needs w_dead, w_live, q_dead, q_live,
    loads or wu."""
    main, shear = given.main, given.shear
    beam = whole_beam.stated(given.layout, given.outline, given.loading, given.materials)
    specification = whole_beam.specification(
        given.code,
        given.materials,
        given.placing,
        shear,
        main,
        given.service,
        given.loading,
        given.outline,
        given.floor,
    )
    listed = given.prices if given.prices and given.prices.values else None
    prices = listed.prices() if listed else sheet.pick(USUAL_PRICES)
    sizes = main.sizes() if main.bar_sizes else None
    choices = BeamChoices(sizes, shear.limits(), prices, main.side, given.h_max)
    sized = design_stated_beam(sheet, beam, specification, choices)

    size = size_named(sheet, sized.size)
    nothing: Json = {
        "spans": [],
        "supports": [],
        "alternatives": [],
        "bar_schedule": [],
        "stirrup_schedule": [],
        "redistribution": None,
    }
    survey = sized.steel.attempt if isinstance(sized.steel, NearMiss) else sized.steel
    if isinstance(survey, NoDesign):
        checks = [*sized.checks, *checks_of(survey)]
        return Outcome(f"No design was found at {size}.", checks, results=nothing | governing(sheet, checks))
    verdict = give_verdict(survey, sized.checks, given.detail, given.layout.shown_span())
    if not verdict.ok:
        headline = f"No design was found at {size}; the checks are those of the nearest attempt."
        return replace(verdict, headline=headline, basis=None, results={**nothing, **verdict.results})

    bars = bars_by_place(survey.analysis, survey.reinforcement)
    bill = bill_of(sheet.part("", "Quantities and cost", "Designs are ranked by this cost."), survey, prices)
    if not listed:
        sheet.assume(f"The cost is in no currency, at {prices_named(sheet, prices)} (prices)")
    elif unpriced := [name for name in Prices._fields if not listed.has(name)]:
        sheet.assume(f"The cost leaves out {' and '.join(unpriced)}, for want of a price (prices)")
    verdict = with_schedule(verdict, survey, bill.schedule)
    results = {
        **verdict.results,
        "spans": [{"span": n, "bottom": each and each.callout} for n, each in enumerate(bars.bottom, 1)],
        "supports": [{"support": n, "top": each and each.callout} for n, each in enumerate(bars.top, 1)],
        "size_driver": sized.driven and sized.driven.driver.value,
        "alternatives": [_alternative(sheet, other, prices) for other in sized.alternatives],
        "beam": _to_check(given, survey),
    }
    sentences = [
        steel_named(sheet, survey.reinforcement, bars),
        *what_drove_it(sheet, survey.reinforcement, sized),
        f"It has {sheet.show(bill.steel_weight, WEIGHT)} of steel.",
        verdict.headline,
    ]
    if not (prices.concrete or prices.formwork or (given.outline.bw and given.outline.h)):
        sentences.append("Concrete and formwork have no price, so nothing holds the size down: add them to prices.")
    if asked := given.layout.redistribution:
        results["redistribution"] = results["beam"]["redistribution"] = taken = redistribution_in(survey)
        sentences.append(f"It takes {taken:g}% of redistribution, of the {asked:g}% asked for.")
    return replace(verdict, headline=" ".join(sentences), basis="design", results=results, chosen=size, told=["layers"])


def _alternative(sheet: Sheet, survey: Survey, prices: Prices) -> Json:
    trial = sheet.scratch()
    ratio = governing(trial, survey.checks)["strength_ratio"]
    return {
        "bw": survey.beam.bw,
        "h": survey.beam.h,
        "cost": bill_of(trial, survey, prices).cost,
        "strength_ratio": ratio,
    }


def _to_check(given: Input, survey: Survey) -> Json:
    """check_beam's arguments: what was given, in bare numbers, and what was chosen."""
    taken = check_beam.arguments.args.keys() - _NOT_PASSED_ON
    kept = {name: value for name, value in given.bare().items() if name in taken}
    if survey.reinforcement.has_inner_layers:
        kept["paired_layers"] = True
    return {"units": given.units, "code": given.code.name} | kept | written_beam(survey.beam, given.units)
