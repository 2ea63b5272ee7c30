"""Hoops where a frame beam yields: how far they reach, how close they stand, and which bars they hold."""

from collections.abc import Sequence

from rcbeam.core.bars import Bar
from rcbeam.core.checks import Check, CheckId, absent, at_most, failures
from rcbeam.core.engine.kinds import LENGTH, RATIO, BySystem
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import seismic as f
from rcbeam.core.formulas.cracks import bar_spacing
from rcbeam.core.member.frame.limits import has_grade_80_rules
from rcbeam.core.member.frame.model import ENDS, Cage, FrameBeam, Place
from rcbeam.core.model import USUAL_LEGS, Face, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section.layering import BarRow
from rcbeam.core.sheet import Sheet

FIRST_HOOP = BySystem(2, 50)  # from the face of the column, at most
HELD_BARS_APART = BySystem(14, 350)
_CLEAR_OF_A_HELD_BAR = BySystem(6, 150)


@record
class Zones:
    """Lengths from each face: that of the end stirrups, and within it the one that the code wants hoops in."""

    end: float
    hoop: float | None


def zones_of(sheet: Sheet, beam: FrameBeam) -> Zones:
    """The hoop zone (18.4.2.4, 18.6.4.1), and the length of the end stirrups, which cover it."""
    if not beam.yields:
        return Zones(sheet.evaluate(f.end_zone, ln=beam.ln, hoop_zone=[]), None)
    provision: Provision = "special_hoop_zone" if beam.is_special else "intermediate_hoops"
    hoop = sheet(f.hoop_zone.named("hoop_zone", provision=provision), h=beam.section.depth)
    return Zones(sheet(f.end_zone, ln=beam.ln, hoop_zone=[hoop]), hoop)


def _provision(beam: FrameBeam, place: Place) -> Provision:
    if place in ENDS:
        return "special_hoops" if beam.is_special else "intermediate_hoops"
    return "special_stirrups" if beam.is_special else "intermediate_stirrups"


def hoop_spacing(sheet: Sheet, beam: FrameBeam, d: float, db: float, hoop: Bar) -> float:
    """The spacing at which hoops confine a hinge and keep bars of diameter `db` from buckling (18.4.2.4, 18.6.4.4)."""
    if not beam.is_special:
        rule = f.hoop_spacing_wide
    elif has_grade_80_rules(sheet, beam.materials.fy):
        rule = f.hoop_spacing_grade_80
    else:
        rule = sheet.edition.seismic.special.hoop_spacing
    return sheet(rule.named("s_hoop_max", provision=_provision(beam, "left")), d=d, db=db, ds=named("ds", hoop.db))


def greatest_spacing(sheet: Sheet, beam: FrameBeam, cage: Cage, place: Place, hoop: Bar) -> float:
    """What a frame's detailing allows of the stirrups at that place (18.4.2.4-5, 18.6.4)."""
    if place in ENDS:
        return spacing_round_bars(sheet, beam, cage, beam.under_stirrups_of(place), hoop)
    d = named("d", min(each.d for each in cage[place].values()))
    return sheet(f.spacing_between_zones.named("s_max_frame", provision=_provision(beam, place)), d=d)


def spacing_round_bars(sheet: Sheet, beam: FrameBeam, cage: Cage, places: Sequence[Place], hoop: Bar) -> float:
    """The `hoop_spacing` for the least depth and the smallest bar of those places (18.4.2.4, 18.6.4.4)."""
    placed = [each for place in places for each in cage[place].values()]
    d = named("d", min(each.d for each in placed))
    return hoop_spacing(sheet, beam, d, named("db", min(each.bars.smallest.db for each in placed)), hoop)


def check_spacing(sheet: Sheet, beam: FrameBeam, place: Place, stirrups: Stirrups | None, s_max: float) -> Check:
    """The stirrups of a place against their `greatest_spacing` (18.4.2.4-5, 18.6.4)."""
    what = "hoops" if place in ENDS else "stirrups"

    def remedy() -> str:
        return f"Provide {what} there at {sheet.show_limit(s_max, LENGTH)} or less."

    if not stirrups:
        return absent(CheckId.HOOP_SPACING, f"No {what}", _provision(beam, place), remedy())
    if place in ENDS and (stirrups.stirrup.legs or USUAL_LEGS) < USUAL_LEGS:
        return absent(CheckId.HOOP_SPACING, "One leg does not make a hoop", _provision(beam, place), remedy())
    title = "Spacing of the hoops" if place in ENDS else "Spacing between the hoop zones"
    return at_most(CheckId.HOOP_SPACING, title, stirrups.s, s_max, LENGTH, _provision(beam, place), remedy)


def check_held_bars(sheet: Sheet, beam: FrameBeam, cage: Cage, hinge: Place, legs: int | None) -> list[Check]:
    """The legs of a special frame's hoops against the bars that need one (18.6.4.2)."""
    checks = []
    for place in beam.under_stirrups_of(hinge):
        for face, placed in cage[place].items():
            outer = placed.arrangement.rows[0]
            part = sheet.tagged(face) if place == hinge else sheet.quiet()
            checks += _check_layer(part, beam.section.bw, outer, legs or USUAL_LEGS, face)
    return checks


def _check_layer(sheet: Sheet, bw: float, outer: BarRow, legs: int, face: Face) -> list[Check]:
    """Just enough legs would always govern, so a count that holds is shown by the distances that it leaves."""
    needed = legs_needed(sheet, bw, outer)
    title = f"Legs that hold the outer {face} bars"
    remedy = f"Use {needed:g} legs, by adding crossties; or use fewer, larger bars."
    checks = failures(Check(CheckId.HOOP_LEGS, title, needed, legs, RATIO, "special_legs", remedy))
    s = outer.spacing(bw)
    skips_bars = not checks and legs < len(outer.bars)
    if not checks:
        clear = s - outer.bars.smallest.db if skips_bars else 0.0
        title = f"Clear distance from any outer {face} bar to one that a leg holds"
        clear_max = sheet.pick(_CLEAR_OF_A_HELD_BAR)
        checks.append(at_most(CheckId.HOOP_LEGS, title, clear, clear_max, LENGTH, "special_legs", remedy))
    if sheet.edition.seismic.special.limits_held_spacing:
        apart, s_max = 2 * s if skips_bars else s, sheet.pick(HELD_BARS_APART)
        title = f"Spacing of the {face} bars that are held"
        remedy = f"Use more {face} bars, with crossties to hold them."
        checks.append(at_most(CheckId.HOOP_LEGS, title, apart, s_max, LENGTH, "special_legs", remedy))
    return checks


def legs_needed(sheet: Sheet, bw: float, outer: BarRow) -> float:
    """Corner and alternate bars need a leg each; and all do where they stand far apart (18.6.4.2, 25.7.2.3)."""
    n = len(outer.bars)
    if n <= USUAL_LEGS:
        return USUAL_LEGS
    rule = bar_spacing.named("s_bars", f"Spacing of the outer layer of {outer.bars.callout}", "special_legs")
    s = sheet(rule, bw=bw, dc=outer.y, n=named("N", n))
    if not sheet(
        f.near_a_held_bar, s=s, db=outer.bars.smallest.db, clear_max=literal(sheet.pick(_CLEAR_OF_A_HELD_BAR))
    ):
        return n
    limits_spacing = sheet.edition.seismic.special.limits_held_spacing
    if limits_spacing and not sheet(f.alternate_bars_are_near, s=s, s_max=literal(sheet.pick(HELD_BARS_APART))):
        return n
    return sheet(f.legs_for_alternate_bars, n=named("N", n))
