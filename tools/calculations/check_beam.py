from collections.abc import Iterator

from rcbeam.core.bars import STIRRUP_SIZES
from rcbeam.core.member.stated_beam import StatedReinforcement, check_stated_beam
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import whole_beam
from rcbeam.tools.calculations.arguments.bars import BarsGroup, column_earns_a_credit
from rcbeam.tools.calculations.arguments.cover import LESS_ON_A_JOIST, CoverGroup, covers_suit
from rcbeam.tools.calculations.arguments.floor import FloorGroup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup
from rcbeam.tools.calculations.arguments.loads import LoadsGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.service import ServiceGroup
from rcbeam.tools.calculations.arguments.stirrups import CalloutOrZones, StirrupsGroup, misplaced_zones, room_for_legs
from rcbeam.tools.calculations.beam_verdict import BeamResults, give_verdict
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, differ
from rcbeam.tools.parsing.bar_readers import SpacedBar
from rcbeam.tools.parsing.problems import Problem


def has_hooks(main: BarsGroup) -> bool:
    return any(item.hooks for item in main.bars or ())


def hooks_may_be_in_columns(given: CalculationCall, main: BarsGroup) -> bool:
    return has_hooks(main) and column_earns_a_credit(given, main)


def some_stirrups_lack_legs(shear: StirrupsGroup) -> bool:
    return isinstance(shear.stirrups, SpacedBar) or any(not item.legs for item in shear.items())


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

    takes = f"{whole_beam.LOADED} {whole_beam.SPECIFIED} bottom top bars stirrups legs paired_layers"
    requires = "bw h fc fy"
    differs = (
        *whole_beam.DIFFERS,
        LESS_ON_A_JOIST,
        differ("bw", about="Web width"),
        differ(
            "self_weight",
            about="Default section; with hf and q loads, slab (stem + tributary slab). none if in the dead load",
        ),
        differ(
            "use",
            about="Live: floor (default) ℓ/360, roof ℓ/180. Long-term: damageable partitions ℓ/480, others ℓ/240",
        ),
        differ("h", about="Total depth, with any slab"),
        differ("hf", about="Slab thickness; needs bf, or beam_spacing and position"),
        differ("position", about="Slab on both sides, on one, or a T alone"),
        differ("right", about="free: the last span overhangs", help="How the right end is held"),
        differ("column_height", about="Needed with columns", help="Floor to floor, below"),
        differ("bottom", about='Bars of the full length: "4#9", "2#10+1#8", "3Ø20"'),
        differ("top", about="The same; needed wherever it hogs", help="Top bars of the full length"),
        differ("bars", about="Further bars, from start to end"),
        differ("stirrups", reader=CalloutOrZones(), about='"#3@8", "Ø10@200", or zones. If omitted there are none'),
    )
    applies = (
        *whole_beam.LOADED_APPLIES,
        *whole_beam.SPECIFIED_APPLIES,
        When(has_hooks, "hook_side_cover hook_confined"),
        When(hooks_may_be_in_columns, "hook_in_column"),
        When(some_stirrups_lack_legs, "legs"),
    )
    rules = whole_beam.SPECIFIED_RULES
    undescribed = "hook_confined hook_in_column"


@Input.rule()
def zones_are_on_the_beam_and_apart(shear: StirrupsGroup, layout: LayoutGroup) -> Iterator[Problem]:
    if shear.items():
        yield from misplaced_zones(shear.items(), layout.geometry())


@Input.rule()
def bars_have_room(
    given: Input, outline: OutlineGroup, placing: CoverGroup, main: BarsGroup, shear: StirrupsGroup
) -> Iterator[Problem]:
    largest = main.largest_diameter()
    stirrup = max(shear.sizes_given(), default=None if outline.joist else STIRRUP_SIZES.of(given.system)[0])
    yield from covers_suit(given, placing, stirrup)
    yield from room_for_bars(given, placing.covering().inside(stirrup).to_bar + largest)


@Input.rule()
def stirrups_have_room(given: Input, placing: CoverGroup, shear: StirrupsGroup) -> Iterator[Problem]:
    if isinstance(shear.stirrups, SpacedBar):
        yield from room_for_legs(given, placing, "stirrups", shear.stirrups.bar, shear.legs)
    for item in shear.items():
        yield from room_for_legs(given, placing, item.label, item.stirrup, item.legs or shear.legs)


class CheckBeamResult(Answer):
    results: BeamResults


@calculation(
    Input,
    CheckBeamResult,
    question="Is this beam all right, given its spans, loads and bars?",
    example={
        "units": "US", "spans": [24], "bw": 14, "h": 24, "fc": 4000, "fy": 60000,
        "w_dead": 1.2, "w_live": 1.3, "bottom": "4#9", "stirrups": "#3@9",
    },
    long=True,
)  # fmt: skip
def check_beam(given: Input, sheet: Sheet) -> Outcome:
    """From 1-20 spans, loads and bars, checks flexure, shear, torsion, deflection, spacing and
    development all along it. Use it first: it factors and patterns the loads, adds self-weight and finds d.
    Also needs bottom, top or bars; and w_dead, w_live, q_dead, q_live, loads or wu. A cantilever has left:
    fixed, right: free and top bars. For a T-beam in a floor give hf, beam_spacing and position. Positions (ft|m) run
    from the left end, or from that of span_no. Not for deep beams, web openings, columns or prestress."""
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
    steel = StatedReinforcement(
        main.runs(beam.geometry), main.span_runs(beam.geometry), shear.zones(beam.geometry), main.side
    )
    survey, general = check_stated_beam(sheet, beam, specification, steel)
    return give_verdict(survey, general, given.detail, given.layout.shown_span())
