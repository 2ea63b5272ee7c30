"""Stirrups along a simple span, under uniform load and point loads."""

from collections.abc import Sequence
from dataclasses import field, replace
from itertools import pairwise
from typing import NamedTuple

from rcbeam.core.analysis.model import SIDES, Side
from rcbeam.core.analysis.stated_loads import StatedLoads, loads_of
from rcbeam.core.analysis.uniform_loads import factored_loads
from rcbeam.core.checks import Check, all_hold, failures, worst
from rcbeam.core.design.zones import ZoneFromFace, search_zones
from rcbeam.core.engine.kinds import DISTANCE, FORCE, LENGTH, MOMENT
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.notes import note_loads_near_supports
from rcbeam.core.member.one_span import OneSpan
from rcbeam.core.member.point_loads import SPAN, FactoredLoads, PointLoadedSpan, StatedPoint
from rcbeam.core.member.proportions import assumed_h, traits_of_span
from rcbeam.core.model import Stirrup
from rcbeam.core.numerics import boundary, round_down
from rcbeam.core.records import record
from rcbeam.core.requirements import Scope, Trait
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.explaining import fold_only, shown_if, topic
from rcbeam.core.section.required_stirrups import StirrupNeed, practical_spacing, shear_without_stirrups, stirrup_need
from rcbeam.core.section.stated_web import StatedWeb, name_unchecked_beside_web, web_of
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.clear_span import check_slender, clear_span_of
from rcbeam.core.span.half_span import Actions, HalfSpan, PointLoadedHalf, UniformHalf

_STATIONS = 120  # from the critical section to midspan
_MOST_ZONES = 3  # more are a nuisance on site
_LOADS = ("Loads", "Find the factored load on the span.")
_SHEAR = ("Shear along the span", "Find the shear at the critical section, which also serves from there to the face.")
_STOP = ("End of the stirrups", "Find how far from the face the web needs stirrups.")


@record
class CriticalSection:
    """The section at `x` from the face, with what it needs. `s` is the practical spacing, if there is one."""

    x: float
    actions: Actions
    need: StirrupNeed
    s: float | None = None


@record
class HalfSpanLayout:
    """The stirrups of half the span. It has no zones where none are needed, or none will do."""

    half: HalfSpan
    critical: CriticalSection
    checks: list[Check]
    zones: list[ZoneFromFace] = field(default_factory=list)
    x_no_stirrups: float | None = None  # None: they are needed all the way
    allowed: Sequence[tuple[float, float]] = ()  # the far end of each short stretch, and its practical spacing

    @property
    def is_found(self) -> bool:
        return bool(self.zones) or self.x_no_stirrups is not None


class SpanStirrups(NamedTuple):
    """The layouts, and what they were found for. `checks` include their own."""

    from_each_face: HalfSpanLayout  # safe at either end. Its critical section is the one with more shear
    halves: list[HalfSpanLayout]  # the left and the right, where the loads make them differ; or else that one
    web: Web
    stirrup: Stirrup
    point_loads: list[tuple[float, float]]  # from the left face, and factored
    checks: list[Check]


@record
class _Stirruped:
    """A web with one size of stirrup, whose spacings are rounded down to `increment`."""

    web: Web
    stirrup: Stirrup
    cover: float
    increment: float

    def actions_at(self, sheet: Sheet, half: HalfSpan, x: float) -> Actions:
        """The actions at `x`. The moment is shown only where Vc depends on it."""
        mark = sheet.mark()
        actions = half.actions_at(sheet, x)
        if not sheet.edition.shear.Vc_needs_moment(detailed=self.web.detailed):
            fold_only(sheet, mark, "Mu")
        return actions

    def need(self, sheet: Sheet, actions: Actions, *, at_least_minimum: bool = False) -> StirrupNeed:
        Vu, Mu = actions
        return stirrup_need(sheet, self.web, self.stirrup, self.cover, Vu, Mu, at_least_minimum=at_least_minimum)


def stirrups_along_span(
    sheet: Sheet, one: OneSpan, stated: StatedWeb, uniform: StatedLoads, points: Sequence[StatedPoint], increment: float
) -> SpanStirrups:
    """The zones of stirrups from each face (9.4.3, 22.5, 9.6.3, 9.7.6.2), with the checks of the web and the span."""
    assert stated.stirrup, "the tool must require it"
    web, checks = web_of(sheet, stated)
    ln = clear_span_of(sheet, one)
    checks.append(check_slender(sheet, ln, web.section.h, web.d))
    beam = _Stirruped(web, stated.stirrup, stated.covering.clear, increment)
    along = traits_of_span(web.section, ln, "simple")

    if points:
        span = PointLoadedSpan(sheet, one, loads_of(sheet, uniform), points, web.section)
        loads = _loads_at_the_heavier_end(sheet.part("", *_LOADS), span)
        halves = _point_loaded_halves(sheet, beam, span, ln)
        note_loads_near_supports(sheet, span.analysis, web.section.h or assumed_h(sheet, web.d))
        along.add(Trait.POINT_LOADS)
        left_face = span.geometry.faces(SPAN)[Side.LEFT]
        point_loads = [(at - left_face, Pu) for at, Pu in zip(loads.at, loads.Pu, strict=True)]
    else:
        halves = [_layout(sheet, beam, _uniform_half(sheet, uniform, web, ln))]
        point_loads = []

    layout = halves[0]
    if len(halves) > 1:
        layout = _for_either_end(*halves)
        purpose = "Give both ends, at each distance from a face, what the more demanding one needs."
        _show_either_end(sheet.part("", "One layout for either end", purpose), layout)
    name_unchecked_beside_web(sheet, Scope.LAYOUT, stated, web.d, {}, along=along, stirrups=bool(layout.zones))
    return SpanStirrups(layout, halves, web, stated.stirrup, point_loads, checks + layout.checks)


def _uniform_half(sheet: Sheet, uniform: StatedLoads, web: Web, ln: float) -> UniformHalf:
    loads = factored_loads(sheet.under(*_LOADS), loads_of(sheet, uniform), web.section)
    sheet = sheet.under(*_SHEAR)
    sheet.say("Under a uniform load the shear falls in a straight line from the face to midspan.")
    Vu_face = sheet(f.face_shear, wu=loads.wu, ln=ln)
    Vu_mid = [sheet(f.midspan_shear, live_factor=loads.live_factor, wL=loads.wL, ln=ln)] if loads.wL else []
    return UniformHalf(ln, loads.wu, Vu_face, Vu_mid)


def _loads_at_the_heavier_end(sheet: Sheet, span: PointLoadedSpan) -> FactoredLoads:
    """The factored loads of the combination that gives the greatest shear."""
    return span.factored(sheet, span.analysis.peak_shear(SPAN, *span.geometry.faces(SPAN)).situation)


def _point_loaded_halves(sheet: Sheet, beam: _Stirruped, span: PointLoadedSpan, ln: float) -> list[HalfSpanLayout]:
    if span.is_symmetric():
        sheet.say("The loads are symmetric, so one half of the span serves for both.")
        return [_layout(sheet, beam, PointLoadedHalf(ln, span, Side.LEFT))]
    halves = []
    for side in SIDES:
        name = side.name.lower()
        of_half = sheet.section(name, f"{name.title()} half", f"Design the stirrups beside the {name} support.")
        halves.append(_layout(of_half, beam, PointLoadedHalf(ln, span, side)))
    return halves


def _for_either_end(left: HalfSpanLayout, right: HalfSpanLayout) -> HalfSpanLayout:
    """One layout that has, at each distance from a face, what both halves need there."""
    heavier = max(left, right, key=lambda layout: layout.critical.actions.Vu)
    both = left.checks + right.checks
    titles = dict.fromkeys(check.title for check in both)
    checks = [worst(check for check in both if check.title == title) for title in titles]
    if not (left.is_found and right.is_found):
        return HalfSpanLayout(heavier.half, heavier.critical, checks)

    stop = None
    if left.x_no_stirrups is not None and right.x_no_stirrups is not None:
        stop = max(left.x_no_stirrups, right.x_no_stirrups)
    allowed = [*left.allowed, *right.allowed]
    midspan = heavier.half.ln / 2
    zones = search_zones(allowed, stop or midspan, midspan, _MOST_ZONES) if allowed else []
    return HalfSpanLayout(heavier.half, heavier.critical, checks, zones, stop, allowed)


def _show_either_end(sheet: Sheet, layout: HalfSpanLayout) -> None:
    critical = layout.critical
    for name, title, value, kind in (
        ("Vu", "Shear at the critical section", critical.actions.Vu, FORCE),
        ("Mu", "Moment there", critical.actions.Mu, MOMENT),
        ("Vc", "Concrete shear strength", critical.need.Vc, FORCE),
        ("Vs_required", "Shear left for the stirrups", critical.need.Vs_required, FORCE),
        ("s_required", "Spacing needed", critical.need.s_required, LENGTH),
        ("s_provided", "Spacing to provide", critical.s, LENGTH),
    ):
        if value is not None:
            shown_if(sheet, name == "s_provided").note(name, title, value, "That of the end with more shear.", kind)
    if layout.x_no_stirrups is not None:
        _note_stop(sheet, layout.x_no_stirrups, "The farther of the two.")


def _layout(sheet: Sheet, beam: _Stirruped, half: HalfSpan) -> HalfSpanLayout:
    """The layout; or, where the critical section already fails, its checks without any zones."""
    of_shear = topic(sheet, *_SHEAR)
    x = half.critical_section(of_shear, beam.web.d)
    actions = beam.actions_at(of_shear, half, x)
    need = beam.need(sheet, actions)
    bare = HalfSpanLayout(half, CriticalSection(x, actions, need), need.checks)
    if need.regime == "section_too_small":
        return bare
    if need.s_required:
        s, too_close = practical_spacing(sheet, need.s_required, beam.increment, beam.stirrup)
        if not s:
            return replace(bare, checks=bare.checks + too_close)
        bare = replace(bare, critical=replace(bare.critical, s=s))
    return _with_zones(sheet, beam, bare)


def _with_zones(sheet: Sheet, beam: _Stirruped, bare: HalfSpanLayout) -> HalfSpanLayout:
    """`bare`, with zones as far as stirrups are needed; or with a failed check, where they would stand too close."""
    half, increment = bare.half, beam.increment
    midspan = half.ln / 2
    trial = sheet.scratch()

    def may_go_without(x: float) -> bool:
        return beam.need(sheet.scratch(), half.actions_at(trial, x)).regime == "none"

    # The need can grow again towards midspan: past a point load, or as the detailed Vc falls. So every station counts.
    stations = half.stations(bare.critical.x, midspan, _STATIONS)
    last_in_need = next((i for i in reversed(range(len(stations))) if not may_go_without(stations[i])), None)
    if last_in_need is None:
        return replace(bare, x_no_stirrups=_note_stop(sheet.under(*_STOP), 0.0, "No section needs any."))
    stop = None
    if (first_without := last_in_need + 1) < len(stations):
        stop = boundary(may_go_without, stations[last_in_need], stations[first_without])
        stop = _show_stop(sheet.under(*_STOP), beam, half, stop)
        stations = stations[: first_without + 1]

    needs = [beam.need(trial, half.actions_at(trial, x), at_least_minimum=True) for x in stations]
    checks = list(bare.checks)
    if all_hold(checks):
        checks += failures(*(check for need in needs for check in need.checks))[:1]
    required = [need.s_required or 0.0 for need in needs]
    if min(required) < increment:
        _, too_close = practical_spacing(sheet.quiet(), min(required), increment, beam.stirrup)
        return replace(bare, checks=checks + too_close)

    # The length up to each station takes the closer of the spacings at its two ends.
    spacings = [round_down(min(at_ends), increment) for at_ends in pairwise([required[0], *required])]
    allowed = list(zip(stations, spacings, strict=True))
    zones = search_zones(allowed, stop or midspan, midspan, _MOST_ZONES)
    for number, zone in enumerate(zones[1:], start=2):
        purpose = "The shear is lower here, so the stirrups may stand farther apart."
        _show_zone(sheet.part(f"zone{number}", f"Zone {number}", purpose), beam, bare, zone)
    return replace(bare, checks=checks, zones=zones, x_no_stirrups=stop, allowed=allowed)


def _show_stop(sheet: Sheet, beam: _Stirruped, half: HalfSpan, x: float) -> float:
    """Where the stirrups may stop, between the shear that the bare web may carry and the shear there, as proof."""
    if not sheet.keeps_steps:
        return x
    at_stop = sheet.tagged("stop")
    shear_without_stirrups(at_stop, beam.web, *half.actions_at(sheet.scratch(), x))
    x = _note_stop(sheet, x, "Solved for: from here to midspan, Vu is no more than that.")
    beam.actions_at(at_stop, half, x)
    return x


def _note_stop(sheet: Sheet, x: float, how: str) -> float:
    return sheet.note("x_no_stirrups", "Where stirrups may stop, from the face", x, how, DISTANCE, "stirrups_needed")


def _show_zone(sheet: Sheet, beam: _Stirruped, layout: HalfSpanLayout, zone: ZoneFromFace) -> None:
    how = "The last stirrup of the zone before, past the point from which this spacing will do."
    start = sheet.note("x", "Start of the zone", max(zone.start, layout.critical.x), how, DISTANCE)
    # For its steps alone: every station has been checked.
    _ = beam.need(sheet, beam.actions_at(sheet, layout.half, start), at_least_minimum=True)
    sheet.note("s", "Spacing in this zone", zone.s, "A round spacing that is no wider than that.", LENGTH)
