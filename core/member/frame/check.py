"""Every check of a frame beam with its steel: those of three sections, and those of its kind of frame."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from rcbeam.core.checks import Check, CheckId
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import seismic as f
from rcbeam.core.member.folding import steps_since
from rcbeam.core.member.frame import hoops, limits
from rcbeam.core.member.frame.capacity_shear import CapacityShear, capacity_shears, shear_provision
from rcbeam.core.member.frame.governing_places import fold_lesser_places
from rcbeam.core.member.frame.hoops import Zones
from rcbeam.core.member.frame.joint import Joint, check_joint
from rcbeam.core.member.frame.model import (
    ENDS,
    PLACE_NAMES,
    PLACES,
    Cage,
    FrameBeam,
    FrameSteel,
    Place,
    PlacedBars,
)
from rcbeam.core.member.frame.span_hinge import ask_for_hoops_in_span, span_hinge
from rcbeam.core.member.frame.strengths import YieldMoments, check_moment_ratios, yield_moments
from rcbeam.core.member.proportions import check_not_deep
from rcbeam.core.model import Face
from rcbeam.core.records import record
from rcbeam.core.section import layering
from rcbeam.core.section.check import Actions, ReinforcedSection, SectionCheck, check_reinforced_section
from rcbeam.core.section.concrete_shear import SpecialWeb
from rcbeam.core.section.detailing import check_cover
from rcbeam.core.sheet import Sheet

_Placed = tuple[Place | None, Check]  # with the place that its title must name

_LISTED_AT_EVERY_PLACE = (CheckId.FLEXURE, CheckId.SHEAR, CheckId.CAPACITY_SHEAR)

_PROPORTIONS = ("Proportions", "The member must be slender enough to bend as a beam.")
_FRAME_STEEL = ("Steel that the frame asks for", "A sway can reverse the moments, so both faces have limits.")
_HOOP_ZONES = ("Hoop zones", "Find how far from each column the hinges, and so the hoops, reach.")
_MOMENT_RATIOS = (
    "Moment ratios",
    "A real sway can outdo the analysis, so no section may be much weaker than the ends.",
)
_LAPS = ("Laps", "A lap needs close hoops, since its cover may spall.")
_JOINTS = ("The joints", "The columns must be deep enough to hold the bars that pass through or end in them.")
_IN_A_HINGE = "Hoops confine the hinge, and keep its bars from buckling."
_BETWEEN_HINGES = "Between the hinges, every diagonal crack must still cross a stirrup."


@record
class Hinging:
    """What is found of a beam whose ends yield. `s_max` is the spacing that detailing allows at each place."""

    moments: YieldMoments
    shears: Mapping[Place, CapacityShear]
    s_max: Mapping[Place, float]
    joint: Joint
    s_lap_max: float | None


@record
class FrameCheck:
    """What the checks of a frame beam found. `actions` are those that each section was checked for."""

    beam: FrameBeam
    steel: FrameSteel
    cage: Cage
    zones: Zones
    actions: Mapping[Place, Actions]
    sections: Mapping[Place, SectionCheck]
    hinging: Hinging | None
    checks: list[Check]


def check_frame_beam(sheet: Sheet, beam: FrameBeam, steel: FrameSteel) -> FrameCheck:
    """Every check of the beam's steel: as three sections (chapter 9), and as part of its frame (18.3, 18.4, 18.6)."""
    plain = {place: beam.reinforced(steel.places[place], steel.side) for place in PLACES}
    cage = {place: place_bars(sheet, reinforced) for place, reinforced in plain.items()}
    checks = _anywhere(_check_outline(sheet.part("", *_PROPORTIONS), beam, steel, cage))
    checks += _anywhere(limits.check_frame_steel(sheet.part("", *_FRAME_STEEL), beam, cage))
    zones = hoops.zones_of(sheet.part("", *_HOOP_ZONES), beam)

    hinging = None
    if beam.yields:
        hinging, of_hinges = _check_hinging(sheet, beam, steel, cage, zones)
        checks += of_hinges

    shears = hinging.shears if hinging else {}
    actions = {place: beam.actions_on(cage, place, shears[place].Ve if shears else None) for place in PLACES}
    reinforced = {place: replace(plain[place], special=special_web(sheet, beam, shears.get(place))) for place in PLACES}
    if hinging and (hinge := span_hinge(sheet, beam, hinging.moments.Mpr, shears["mid"], zones)):
        ask_for_hoops_in_span(sheet, beam, cage, hinge, reinforced["mid"])
    mark = sheet.mark()
    sections = _check_sections(sheet, reinforced, actions)
    if sheet.keeps_steps:
        fold_lesser_places(steps_since(sheet, mark), sections)
    for place in PLACES:
        checks += [(place, check) for check in _with_capacity_shear(beam, place, sections[place].checks)]
    listed = _worth_listing(checks)
    _doubt_units(sheet, listed)
    return FrameCheck(beam, steel, cage, zones, actions, sections, hinging, listed)


def place_bars(sheet: Sheet, reinforced: ReinforcedSection) -> dict[Face, PlacedBars]:
    """The bars of each face in their layers (25.2). It records no step."""
    quiet = sheet.scratch()
    placed = {}
    for face, bars in reinforced.bars.items():
        arrangement = layering.arrange(quiet, bars, reinforced.section, reinforced.cover)
        placed[face] = PlacedBars(bars, arrangement, reinforced.depth_to(arrangement))
    return placed


def special_web(sheet: Sheet, beam: FrameBeam, shear: CapacityShear | None) -> SpecialWeb | None:
    """How the web differs from any beam's under that shear (18.6.5.2, 20.2.2.4); None outside a special frame."""
    return SpecialWeb(shear.counts_Vc, sheet.edition.seismic.special.usable_fyt) if shear and beam.is_special else None


def _check_outline(sheet: Sheet, beam: FrameBeam, steel: FrameSteel, cage: Cage) -> list[Check]:
    d = named("d", max(placed.d for bars in cage.values() for placed in bars.values()))
    checks = [check_not_deep(sheet, beam.ln, beam.section.h, d)]
    stirrup_bars = [bar for each in steel.places.values() if (bar := each.stirrup_bar)]
    checks += check_cover(sheet, beam.covering, max(stirrup_bars, default=None))
    return checks + (limits.check_proportions(sheet, beam, d) if beam.is_special else [])


def _check_hinging(
    sheet: Sheet, beam: FrameBeam, steel: FrameSteel, cage: Cage, zones: Zones
) -> tuple[Hinging, list[_Placed]]:
    moments = yield_moments(sheet, beam, cage)
    checks = _anywhere(check_moment_ratios(sheet.part("", *_MOMENT_RATIOS), beam.frame, moments.Mn).values())
    shears = capacity_shears(sheet, beam, moments.at_hinges, zones)

    ends_are_alike = steel.places["left"] == steel.places["right"]
    s_max = {}
    for place in PLACES:
        purpose = _IN_A_HINGE if place in ENDS else _BETWEEN_HINGES
        name = "both ends" if ends_are_alike and place in ENDS else PLACE_NAMES[place].lower()
        part = sheet.part(place, f"Hoops and stirrups: {name}", purpose)
        if ends_are_alike and place == "right":
            part = part.aside()
        stirrups = steel.places[place].stirrups
        hoop = steel.places[place].stirrup_bar or beam.usual_stirrup
        s_max[place] = hoops.greatest_spacing(part, beam, cage, place, hoop)
        at_place = [hoops.check_spacing(part, beam, place, stirrups, s_max[place])]
        if beam.is_special and place in ENDS and stirrups:
            at_place += hoops.check_held_bars(part, beam, cage, place, stirrups.stirrup.legs)
        checks += [(place, check) for check in at_place]
    first = sheet.show(sheet.pick(hoops.FIRST_HOOP), LENGTH)
    sheet.assume(f"The end stirrups are closed hoops with seismic hooks, the first within {first} of the face")

    s_lap_max = None
    if beam.is_special:
        d = named("d", min(placed.d for placed in cage["mid"].values()))
        s_lap_max = sheet.part("", *_LAPS)(f.spacing_over_lap, d=d)

    db = max(placed.bars.largest.db for end in ENDS for placed in cage[end].values())
    bar_cover = max(beam.reinforced(steel.places[end], None).cover.to_bar for end in ENDS)
    joint = check_joint(sheet.part("", *_JOINTS), beam, db, bar_cover)
    return Hinging(moments, shears, s_max, joint, s_lap_max), checks + _anywhere(joint.checks)


def _check_sections(
    sheet: Sheet, reinforced: Mapping[Place, ReinforcedSection], actions: Mapping[Place, Actions]
) -> dict[Place, SectionCheck]:
    """Ends that are alike are worked once."""
    sheet = sheet.ignoring("units")  # an envelope is often near zero in one place, which says nothing of its units

    def check(place: Place, name: str) -> SectionCheck:
        section = reinforced[place]
        if section.d:
            for bars in section.bars.values():
                layering.warn_unless_depth_is_reached(sheet, bars, section.section, section.cover, section.d)
        return check_reinforced_section(sheet.section(place, name), section, actions[place])

    if (reinforced["left"], actions["left"]) != (reinforced["right"], actions["right"]):
        return {place: check(place, PLACE_NAMES[place]) for place in PLACES}
    at_ends = check("left", "Both ends")
    return {"left": at_ends, "mid": check("mid", PLACE_NAMES["mid"]), "right": at_ends}


def _with_capacity_shear(beam: FrameBeam, place: Place, of_section: Iterable[Check]) -> list[Check]:
    """Where the section was checked for Ve, that check is named so, and Vu is held against the same strength."""
    checks = []
    Vu = beam.Vu[place]
    for check in of_section:
        if beam.yields and check.id == CheckId.SHEAR:
            provision = shear_provision(beam)
            checks.append(replace(check, id=CheckId.CAPACITY_SHEAR, title="Capacity shear", provision=provision))
            checks += [] if Vu is None else [replace(check, demand=Vu)]
        else:
            checks.append(check)
    return checks


def _anywhere(checks: Iterable[Check]) -> list[_Placed]:
    return [(None, check) for check in checks]


def _doubt_units(sheet: Sheet, checks: list[Check]) -> None:
    for name, id in (("Mu", CheckId.FLEXURE), ("Vu", CheckId.SHEAR)):
        if strengths := [check for check in checks if check.id == id and check.provision == "strength"]:
            greatest = max(strengths, key=lambda check: check.demand)
            sheet.doubt_units(name, greatest.demand, greatest.limit, greatest.kind)


def _worth_listing(checks: list[_Placed]) -> list[Check]:
    """Every check of strength and every failure; and of the others, the nearest to its limit for each provision."""
    alike: dict[object, list[_Placed]] = {}
    for place, check in checks:
        alike.setdefault((check.id, check.provision, check.kind), []).append((place, check))
    listed = []
    for group in alike.values():
        failed = [(place, check) for place, check in group if not check.ok]
        nearest = max(group, key=lambda placed: placed[1].ratio)
        listed += group if nearest[1].id in _LISTED_AT_EVERY_PLACE else failed or [nearest]
    return [_titled(place, check) for place, check in listed]


def _titled(place: Place | None, check: Check) -> Check:
    if place is None:
        return check
    joined_by = "," if ":" in check.title else ":"  # as in "Left end, sagging: flexural strength"
    return replace(check, title=f"{PLACE_NAMES[place]}{joined_by} {check.title[0].lower()}{check.title[1:]}")
