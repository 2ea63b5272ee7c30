from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from rcbeam.core.design.practice import bar_stock
from rcbeam.core.member.frame.stated import StatedFrameBeam
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import frame
from rcbeam.tools.calculations.arguments.actions import overhangs_are_certain
from rcbeam.tools.calculations.arguments.cover import CoverGroup, covers_suit_any, stirrup_to_allow_for
from rcbeam.tools.calculations.arguments.frame import EnvelopesGroup, FrameGroup, FrameSteelGroup, GravityGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.stirrups import room_for_legs
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, differ
from rcbeam.tools.parsing.problems import Problem

_NOT_PASSED_ON = ("detail", "drawing", "bar_sizes", "increment", "legs")


class Input(CalculationCall):
    kind: FrameGroup
    outline: OutlineGroup
    materials: MaterialsGroup
    placing: CoverGroup
    forces: EnvelopesGroup
    gravity: GravityGroup
    steel: FrameSteelGroup

    takes = """units code detail drawing frame clear_span bw h fc fy Mu_neg Mu_pos Vu Tu Nu top bottom stirrups legs
        wu Vg w_dead w_live SDS column_depth slab_steel d fyt cover concrete bf hf position aggregate
        mpr_compression_steel side Vu_2E live_factor self_weight wc bar_cover compatibility stirrup bar_sizes increment
        paired_layers Es eps_ty deduct_displaced_concrete"""
    unlisted = """side Vu_2E live_factor wc bar_cover compatibility bar_sizes increment
        Es eps_ty deduct_displaced_concrete"""
    undescribed = "bf position cover"
    requires = "bw h fc fy"
    differs = (differ("detail", default="summary"),)
    applies = (When(frame.is_weighed, "wc"),)


Input.rule(if_given="Tu")(overhangs_are_certain)


@Input.rule()
def bars_have_room(given: Input, placing: CoverGroup, steel: FrameSteelGroup) -> Iterator[Problem]:
    yield from given.needs("hf", "bf")
    named = steel.stirrup_bars()
    stirrup = max(named, default=stirrup_to_allow_for(placing))
    yield from covers_suit_any(given, placing, stirrup, is_chosen=not named)
    legs = max((steel.legs_of(each) for each in steel.given_stirrups()), default=steel.legs or 0)
    yield from room_for_legs(given, placing, "stirrups" if steel.stirrups else "legs", stirrup, legs)
    bars = [each.largest for along in steel.given_bars().values() for each in along.values() if each]
    largest = max(bars + ([steel.largest_size()] if frame.bars_are_chosen(steel) else []), default=stirrup)
    yield from room_for_bars(given, placing.covering().inside(stirrup).to_bar + largest.db / 2)


class PlaceResults(r.Model):
    place: str
    Mu_neg: r.Moment | None = r.about("Never positive")
    Mu_pos: r.Moment | None = None
    Vu: r.Force | None = r.about("In the middle, no less than at the quarter points")
    Tu: r.Moment | None = None
    As_top_required: r.Area | None = r.about("For moment, tension and the minimum; null where no steel would do")
    As_bottom_required: r.Area | None = None
    Av_s_required: r.AreaPerLength | None = r.about("For Vu, or for Ve where there is one")
    At_s_required: r.AreaPerLength | None = r.unless_none("One more leg's worth on each side, for torsion")
    Al_required: r.Area | None = r.unless_none("More longitudinal steel, for torsion")
    top: str | None = None
    bottom: str | None = None
    stirrups: str | None = None


class EndResults(r.Model):
    place: str
    Mn_neg: r.Moment
    Mn_pos: r.Moment
    Mpr_neg: r.Moment | None = r.about("Special frames")
    Mpr_pos: r.Moment | None = None
    Ve: r.Force


class Results(r.Model):
    strength_ratio: float | None = r.about("The greatest ratio for flexure, shear, capacity shear and torsion")
    max_ratio: float | None = r.about("The greatest ratio of any check; null where the governing limit is zero")
    governing: str = r.always("That check's id")
    places: list[PlaceResults] = r.always("The left quarter, the middle half and the right quarter")
    legs: int | None = r.about("Of the stirrups; the most, if they differ")
    side: str | None = r.about("Bars on each side face")
    end_zone: r.Length = r.always("From each face, to where the end stirrups stop")
    ends: list[EndResults] | None = r.about("Left and right, by magnitude. Intermediate and special frames")
    Ve: r.Force | None = r.about("Capacity shear at the end with more; at least Vu")
    V_sway: r.Force | None = r.about("The part of it that the end moments cause")
    Vc_hoop_zone: r.Force | None = r.about("At that end")
    s_hoop_strength: r.Length | None = r.about("Spacing of its hoops that Ve needs")
    hoop_zone: r.Length | None = r.about("From each face. A special frame has no laps within it")
    s_hoop_max: r.Length | None = r.about("Spacing that detailing allows there")
    s_lap_max: r.Length | None = r.about("Spacing of hoops over a lap, in a special frame")
    ldh: r.Length | None = r.about("Of the largest bar, hooked in a joint")
    column_depth_min: r.Length | None = r.about("For that bar to pass through a joint")
    beam: dict[str, Any] = r.always("Complete arguments that check this beam")


class FrameBeamResult(Answer):
    results: Results


@calculation(
    Input,
    FrameBeamResult,
    question="Is this beam of a frame all right, or what steel does it need, for the forces from my analysis?",
    example={
        "units": "SI", "frame": "special", "clear_span": 6, "bw": 400, "h": 600, "fc": 28, "fy": 420,
        "Mu_neg": [320, 40, 300], "Mu_pos": 140, "Vu": [190, 90, 180], "wu": 35,
    },
)  # fmt: skip
def frame_beam(given: Input, sheet: Sheet) -> Outcome:
    """Checks or designs one span of a gravity or seismic frame from factored envelopes: Mu_neg, Mu_pos, Vu. Actions and
    steel: [left quarter, middle half, right quarter], or one value for all three. Omitted top, bottom or stirrups
    (hoops) are designed. Also needs, if intermediate or special, wu, Vg, or w_dead with SDS."""
    from rcbeam.tools.calculations.frame_verdict import frame_verdict  # here, so that the server starts without it

    if given.detail == "summary":
        sheet = sheet.quiet()  # a schedule designs thousands, and their steps would cost a fifth of the time
    if not given.has("legs") and frame.stirrups_take_their_legs(given.steel):
        sheet.assume("The stirrups have 2 legs (legs)")
    passed_on = {name: value for name, value in given.bare().items() if name not in _NOT_PASSED_ON}
    call = {"units": given.units, "code": given.code.name} | passed_on
    stock = bar_stock(sheet, given.value_of("bw"), given.value_of("h"), given.steel.bar_sizes)
    return frame_verdict(sheet, _stated(given), given.steel.choices(stock), call)


def _layers_are_paired(given: Input) -> bool:
    """Bars that were given lie as in any check. Where all are chosen, five may lie 3 + 2."""
    return given.placing.paired_layers if given.has("paired_layers", "top", "bottom") else True


def _stated(given: Input) -> StatedFrameBeam:
    kind = given.kind
    return StatedFrameBeam(
        frame=kind.frame,
        ln=kind.clear_span,
        outline=given.outline.stated(),
        concrete=given.materials.stated_concrete(),
        materials=given.materials.for_flexure(given.code),
        grade=given.steel.grade(),
        covering=replace(given.placing.covering(), paired_layers=_layers_are_paired(given)),
        usual_stirrup=given.steel.usual_stirrup(),
        envelopes=given.forces.envelopes(),
        gravity=given.gravity.stated(given.materials.wc),
        d=kind.d,
        compatibility=given.forces.compatibility,
        column_depth=kind.column_depth,
        slab_steel=kind.slab_steel,
        counts_compression_steel=kind.mpr_compression_steel,
    )
