"""The greatest uniform load on a simple span with given stirrups and steel."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.analysis.stated_loads import StatedLoads, loads_of
from rcbeam.core.analysis.uniform_loads import combine, dead_and_live, service_loads
from rcbeam.core.checks import Check, Checked, CheckId
from rcbeam.core.engine.kinds import FORCE, LINE_LOAD
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.one_span import OneSpan, length_of
from rcbeam.core.member.proportions import traits_of_span
from rcbeam.core.model import Materials, Steel
from rcbeam.core.records import record
from rcbeam.core.requirements import Need, Scope
from rcbeam.core.section.explaining import as_it_applies
from rcbeam.core.section.flexure import check_flexure
from rcbeam.core.section.stated_steel import shown_area
from rcbeam.core.section.stated_web import StatedWeb, name_unchecked_beside_web, web_of
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.clear_span import check_slender, clear_span_of
from rcbeam.core.span.shear_allowances import ShearAllowance, StirrupStretch, check_zones, shear_allowances

_NOTICEABLY_LESS = 0.999  # of the live load; a smaller difference draws no warning


@record
class SpanWithStirrups:
    """`zones` run from each support's face. `d_inside` checks a later zone at d past its start.

    With no zones the stirrups are unknown, and the load is the one that flexure allows.
    """

    one: OneSpan
    web: StatedWeb
    zones: Sequence[StirrupStretch]
    d_inside: bool
    materials: Materials | None  # for flexure, where the web has its tension steel
    dead: StatedLoads | None  # to find the live load that is left


class GreatestLoad(NamedTuple):
    """The greatest factored load, what limits it, and any service live load that it leaves."""

    wu_max: float
    wu_shear: float
    governed_by: str
    w_live_max: float | None
    zones: list[ShearAllowance]  # in the order given
    checks: list[Check]


def greatest_load(sheet: Sheet, beam: SpanWithStirrups) -> GreatestLoad:
    """The factored load that shear (22.5) and flexure (22.3) allow, with the checks of the steel under it."""
    stated = beam.web
    web, checks = web_of(sheet, stated, counts_bars=bool(stated.As))
    ln = clear_span_of(sheet, beam.one)
    checks.append(check_slender(sheet, ln, web.section.h, web.d))
    allowances = shear_allowances(sheet, web, beam.zones, ln, d_inside=beam.d_inside and len(beam.zones) > 1)
    zones = [each for each in allowances if each.stretch.stirrups]

    phi_Mn = None
    if stated.As:
        of_flexure = sheet.part("", "Flexure", "Find the moment that the section can carry at midspan.")
        phi_Mn, in_flexure = _moment_strength(of_flexure, beam, web.d)
        checks += in_flexure

    purpose = "The beam carries the least of the loads that its parts allow."
    sheet = sheet.part(
        "", "The greatest load", purpose if zones else "The stirrups are unknown, so only flexure counts."
    )
    Vc = (zones or allowances)[0].strength.Vc
    sheet.aside().note("Vc", "Concrete shear strength", Vc, "In the zone nearest the support.", FORCE)
    by_stretch = [named(f"wu_{i}", each.wu) for i, each in enumerate(allowances, 1)]
    wu_shear = sheet(f.least_load.named("wu_shear", "Load that shear allows"), wu=by_stretch)
    limits = [wu_shear] if zones else []
    governed_by = min(allowances, key=lambda each: each.wu).stretch.name
    if phi_Mn is not None:
        sheet.say("In flexure, the moment at midspan may reach φMn.")
        wu_flexure = sheet(f.load_for_moment, phi_Mn=phi_Mn, span=length_of(sheet, beam.one, clear=False))
        limits.append(wu_flexure)
        if wu_flexure < wu_shear or not zones:
            governed_by = "flexure"
    wu_max = sheet(f.least_load, wu=limits)
    checks += check_zones(sheet, web, allowances, stated.covering.clear, ln, wu_max)

    w_live_max = None
    if beam.dead:
        sheet = sheet.part("", "Live load", "Take the factored dead load off, and find the service live load left.")
        dead, _ = service_loads(sheet, loads_of(sheet, beam.dead), web.section)
        w_live_max, of_dead = _live_load_left(sheet, wu_max, dead, allowances if zones else (), ln)
        checks += of_dead

    lacking = {} if stated.As else {Need.DEMAND: "give As", Need.MOMENT: "give As"}
    if not zones:
        lacking = {Need.SHEAR: "give zones", Need.STIRRUPS: "give zones"}
        if wu_shear < wu_max:
            bare = sheet.show(wu_shear, LINE_LOAD)
            sheet.warn("needs_stirrups", f"This load needs stirrups. Without any, shear allows only wu = {bare}.")
    along = traits_of_span(web.section, ln, "simple")
    name_unchecked_beside_web(sheet, Scope.LOAD, stated, web.d, lacking, along=along)
    as_given = sorted(zones, key=lambda each: each.stretch.number)
    return GreatestLoad(wu_max, wu_shear, governed_by, w_live_max, as_given, checks)


def _moment_strength(sheet: Sheet, beam: SpanWithStirrups, d: float) -> Checked[float]:
    assert beam.web.As
    assert beam.materials, "the tool must require fy with As"
    steel = Steel.at(shown_area(sheet, beam.web.As, "As"), d)
    flexure = check_flexure(sheet, beam.web.section, steel, beam.materials, None)
    return Checked(flexure.strength.phi_Mn, flexure.checks)


def _live_load_left(
    sheet: Sheet, wu_max: float, dead: float, allowances: Sequence[ShearAllowance], ln: float
) -> Checked[float]:
    """The service live load over the whole span. Covering the dead load is no verdict, so only a failure is a check."""
    both = dead_and_live(sheet.edition)
    dead_factor = literal(both.factor("dead"))
    live_factor = literal(both.factor("live"))
    mark = sheet.mark()
    wu_dead, _ = combine(sheet, f.factored_load.named("wu_dead", "Factored dead load alone"), "w", dead, 0.0)
    if wu_dead > wu_max:
        remedy = "The beam cannot carry its dead load. Strengthen what governs."
        check = Check(CheckId.STRENGTH, "Dead load alone", wu_dead, wu_max, LINE_LOAD, "strength", remedy)
        none = sheet.note("w_live_max", "Service live load that this leaves", 0, "Dead load takes it all.", LINE_LOAD)
        return Checked(none, [check])
    sheet.fold(mark)
    w_live = as_it_applies(
        sheet, f.live_load_left, wu=wu_max, dead_factor=dead_factor, wD=dead, live_factor=live_factor
    )

    if allowances:
        _warn_of_half_span_live(sheet, w_live, dead_factor * dead, live_factor, allowances, ln)
    return Checked(w_live, [])


def _warn_of_half_span_live(
    sheet: Sheet, w_live: float, wu_dead: float, live_factor: float, allowances: Sequence[ShearAllowance], ln: float
) -> None:
    """Warn where shear allows less than `w_live`, should the live load stand on only half the span."""

    def shear_from(wu: float, Vu_mid: float, x: float) -> float:
        Vu_face = sheet.evaluate(f.face_shear, wu=wu, ln=ln)
        return sheet.evaluate(f.shear_along, Vu_face=Vu_face, Vu_mid=[Vu_mid], x=x, ln=ln)

    Vu_mid_per_live = sheet.evaluate(f.midspan_shear, live_factor=live_factor, wL=1.0, ln=ln)
    patterned = min(
        (each.capacity - shear_from(wu_dead, 0, each.x)) / shear_from(live_factor, Vu_mid_per_live, each.x)
        for each in allowances
    )
    if patterned < w_live * _NOTICEABLY_LESS:
        lower = sheet.show(max(patterned, 0), LINE_LOAD)
        message = f"w_live_max covers the whole span. If it can stand on half the span, shear allows only {lower}."
        sheet.warn("pattern_live", message)
