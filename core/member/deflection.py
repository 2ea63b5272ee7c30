"""Deflection of each span, from the elastic curve and the span's stiffness (24.2)."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from rcbeam.core.analysis.columns import at_service, column_rotation
from rcbeam.core.analysis.diagram import Diagram
from rcbeam.core.analysis.envelope import DEAD_ALONE, Analysis, Situation
from rcbeam.core.analysis.figures import described
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.checks import Check
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import service as f
from rcbeam.core.formulas import statics
from rcbeam.core.member.elastic_curve import explain_drop, explain_sag, explain_turning
from rcbeam.core.member.positions import evenly_spaced, middle, node_at, root_side, span_behind
from rcbeam.core.member.scope import is_bracket
from rcbeam.core.member.service import Service, caution_on_live_load, check_deflection, length_for_limit
from rcbeam.core.member.service_situations import service_situations, state_service_loads
from rcbeam.core.member.stiffness import Inertias, LoadLevel, SpanStiffness, span_stiffness
from rcbeam.core.member.stiffness_sections import InService
from rcbeam.core.member.survey import Findings
from rcbeam.core.numerics import boundary
from rcbeam.core.sheet import Sheet

_SAMPLES = 8  # along a span, between which to look for a level point of the elastic curve
_HALVINGS = 16  # to close in on one: to two millionths of the span


class Candidate(NamedTuple):
    """A place and a loading at which a span's deflection may govern."""

    size: float  # Ec times the deflection, up or down, over the length that limits it
    x: float
    situation: Situation
    with_creep: bool
    Ie_root: Inertias | None = None  # where an overhang's own bending is worked apart from its turning


class _Weights(NamedTuple):
    """Ec times the deflection that is limited = `total` × EIδ under total load + `dead` × EIδ under dead load."""

    total: float
    dead: float


class _AtTip(NamedTuple):
    """EI times the drop of a cantilever's tip: from its own bending, and from the turning of its support."""

    bending: float
    turning: float


class _Elastic(NamedTuple):
    """EI times a deflection, and the part of it that a cantilever's support causes by turning."""

    whole: float
    turn: float


def survey_deflection(survey: Findings, member: InService) -> None:
    """Check each span's deflection against the limit for the beam's use (24.2.2). It needs service loads."""
    sheet = survey.sheet
    analysis = at_service(survey.analysis)
    if analysis.loading.factored:
        return
    state_service_loads(sheet, analysis)
    for span in survey.geometry.each_span:
        if is_bracket(sheet, survey.geometry, span, member.h):
            sheet.leave_unchecked(f"deflection of span {span + 1}, which only turns with the span behind it")
            continue
        stiffness = span_stiffness(sheet.scratch(), analysis, member, span)
        if stiffness is None:
            sheet.leave_unchecked(f"deflection of span {span + 1}, which lacks bars where it is in tension")
            continue
        service = member.specification.service
        candidates = list(candidates_in(sheet, analysis, span, stiffness, service))
        worst = max(candidates, key=lambda candidate: candidate.size)
        location = survey.in_span(span, worst.x, situation=worst.situation)
        survey.run(location, _check_span, analysis, member, span, stiffness, worst)
        # Live load alone may be worst under another pattern than the one that governs with creep.
        live = max(candidate.size for candidate in candidates if not candidate.with_creep)
        caution_on_live_load(sheet, service, live / stiffness.Ec)


def check_sag(sheet: Sheet, analysis: Analysis, member: InService) -> list[Check]:
    """Each span's deflection with creep against ℓ/240 (24.2.2); nothing where the beam's use has limited it already."""
    given = member.specification
    if given.service.limits_long_term:
        return []
    survey = Findings(sheet.scratch(), analysis)
    under_partitions = replace(given, service=replace(given.service, use="not_damageable"))
    survey_deflection(survey, replace(member, specification=under_partitions))
    return survey.checks


# Finding where, and under which loads, a span deflects most


def candidates_in(
    sheet: Sheet, analysis: Analysis, span: int, stiffness: SpanStiffness, service: Service
) -> Iterator[Candidate]:
    """The span's greatest deflection under each pattern of service load.

    A limit that includes creep is tried without it too: creep may work against the live load, as on an overhang, and
    a partition meets the live load first.
    """
    root = root_side(analysis.geometry, span)
    for with_creep in [True, False] if service.limits_long_term else [False]:
        if root is None:
            yield from _between_supports(analysis, span, stiffness, service, with_creep=with_creep)
        else:
            tip = analysis.geometry.ends_of(span)[root.other]
            yield from _at_tip(sheet, analysis, span, tip, stiffness, service, with_creep=with_creep)


def _between_supports(
    analysis: Analysis, span: int, stiffness: SpanStiffness, service: Service, *, with_creep: bool
) -> Iterator[Candidate]:
    dead = analysis.diagram(span, DEAD_ALONE)
    weights = weights_of(stiffness.Ie, stiffness.multiplier, service, with_creep=with_creep)
    for situation in service_situations(analysis, span):
        parts = [(weights.total, analysis.diagram(span, situation)), (weights.dead, dead)]
        curve = Diagram.combined(dead.breaks, parts, 0, 0)
        x = _greatest_sag_at(curve)
        yield Candidate(abs(curve.sag(x)) / analysis.geometry.spans[span], x, situation, with_creep)


def _at_tip(
    sheet: Sheet,
    analysis: Analysis,
    span: int,
    tip: float,
    stiffness: SpanStiffness,
    service: Service,
    *,
    with_creep: bool,
) -> Iterator[Candidate]:
    """A cantilever's deflections, each over the length that limits it, which may differ between a rise and a drop.

    An overhang with a softer span behind is tried with its own Ie too. The lower one is not always on the safe side,
    since the deflection under dead load is subtracted.
    """
    geometry = analysis.geometry
    length_for_drop = length_for_limit(sheet.scratch(), geometry.spans[span], geometry.clear_span(span))
    length_for_rise = _longer_span_behind(geometry, span) or length_for_drop
    turning = weights_of(stiffness.Ie, stiffness.multiplier, service, with_creep=with_creep)
    ways_of_bending: list[tuple[_Weights, Inertias | None]] = [(turning, None)]
    if own := stiffness.Ie_root:
        ways_of_bending.append((weights_of(own, stiffness.multiplier, service, with_creep=with_creep), own))

    dead = EI_at_tip(analysis, span, DEAD_ALONE)
    for situation in service_situations(analysis, span):
        total = EI_at_tip(analysis, span, situation)
        from_turning = turning.total * total.turning + turning.dead * dead.turning
        for bending, Ie_root in ways_of_bending:
            drop = bending.total * total.bending + bending.dead * dead.bending + from_turning
            size = abs(drop) / (length_for_rise if drop < 0 else length_for_drop)
            yield Candidate(size, tip, situation, with_creep, Ie_root)


def weights_of(Ie: Inertias, multiplier: float, service: Service, *, with_creep: bool) -> _Weights:
    """The weights that give the live-load deflection; `with_creep`, plus the long-term one under sustained load."""
    total = 1 / Ie["total"]
    dead = -1 / Ie["dead"]
    if with_creep:
        creep = multiplier / Ie.get("sustained", Ie["dead"])
        total += creep * service.sustained_live
        dead += creep * (1 - service.sustained_live)
    return _Weights(total, dead)


def _greatest_sag_at(curve: Diagram) -> float:
    """Where a span between two supports is furthest from its chord, up or down."""

    def is_descending(x: float) -> bool:
        return curve.slope(x) > 0

    start, end = curve.breaks[0], curve.breaks[-1]
    places = [middle(start, end)]
    descends = {x: is_descending(x) for x in evenly_spaced(start, end, _SAMPLES)}
    for left, right in pairwise(descends):
        if descends[left] and not descends[right]:
            places.append(boundary(is_descending, fails_at=right, holds_at=left, halvings=_HALVINGS))
        elif descends[right] and not descends[left]:
            places.append(boundary(is_descending, fails_at=left, holds_at=right, halvings=_HALVINGS))
    return max(places, key=lambda x: abs(curve.sag(x)))


def _longer_span_behind(geometry: Geometry, span: int) -> float | None:
    """The length of the span behind an overhang, if it is the longer. The rise of the tip is held to its limit."""
    behind = span_behind(geometry, span)
    if behind is None or geometry.spans[behind] <= geometry.spans[span]:
        return None
    return geometry.spans[behind]


def EI_at_tip(analysis: Analysis, span: int, situation: Situation) -> _AtTip:
    geometry = analysis.geometry
    root = root_side(geometry, span)
    assert root is not None, "only a cantilever has a tip"
    turn = 0.0
    behind = span_behind(geometry, span)
    if behind is not None:
        turn = analysis.diagram(behind, situation).rotations[root.other]
    elif geometry.column_at(node := node_at(span, root)):
        turn = root.outward * column_rotation(analysis, node, situation)
    length = geometry.spans[span]
    return _AtTip(-analysis.diagram(span, situation).rotations[root] * length, -turn * length)


# Checking it there


def _check_span(
    sheet: Sheet,
    analysis: Analysis,
    member: InService,
    span: int,
    stiffness: SpanStiffness,
    worst: Candidate,
) -> list[Check]:
    """The check of the span's worst deflection. On a sheet that keeps steps, its stiffness is worked again first."""
    geometry = analysis.geometry
    service = member.specification.service
    if sheet.keeps_steps:
        stiffness = span_stiffness(sheet, analysis, member, span) or stiffness

    delta = _immediate_deflections(sheet, analysis, span, stiffness, service, worst)
    sheet = sheet.under("The limit", "Only the deflection that comes after the dead load's first sag is limited.")
    live = sheet(f.live_deflection, delta_total=delta["total"], delta_dead=delta["dead"])
    sustained = delta.get("sustained", delta["dead"])
    multiplier = stiffness.multiplier
    if service.limits_long_term and not worst.with_creep:
        how = "Creep would lessen this deflection, so it is checked before any has happened."
        multiplier = sheet.note("lambda_delta_new", "Multiplier for creep, at first", 0, how, provision="long_term")

    length = named("span", geometry.spans[span])
    projection = geometry.clear_span(span) if geometry.is_cantilever(span) else None
    longer = _longer_span_behind(geometry, span)
    if longer and check_deflection(sheet.scratch(), sustained, live, multiplier, length, service).delta < 0:
        sheet.assume("The rise of an overhang's tip is held to the limit of the span behind it, whose sag it is")
        length = named("span_behind", longer)
        projection = None
    check = check_deflection(sheet, sustained, live, multiplier, length, service, projection, shows_creep=False).check
    return [replace(check, remedy=member.remedy) if member.remedy else check]


def _immediate_deflections(
    sheet: Sheet, analysis: Analysis, span: int, stiffness: SpanStiffness, service: Service, worst: Candidate
) -> dict[LoadLevel, float]:
    """The immediate deflection at the worst place, under each level of load with its own Ie (24.2.3)."""
    delta = {}
    elastic: dict[LoadLevel, _Elastic] = {}
    for level, Ie in stiffness.Ie.items():
        part = sheet.under(f"Under {level} load", _purpose(sheet, analysis, level, worst.situation))
        if level == "sustained":
            elastic[level] = _sustained(part, elastic["dead"], elastic["total"], service.sustained_live)
        else:
            situation = DEAD_ALONE if level == "dead" else worst.situation
            elastic[level] = _elastic(part, analysis, span, situation, worst.x, level)
        EI_delta, turn = elastic[level]
        name = f"delta_{level}", "Immediate deflection"
        if worst.Ie_root:
            part.say("The drop has two parts: the overhang's bending takes its own Ie, and the turning the lesser Ie.")
            rule, Ie_root = f.tip_deflection.named(*name), worst.Ie_root[level]
            delta[level] = part(rule, EI_delta=EI_delta, EI_delta_turn=turn, Ec=stiffness.Ec, Ie_root=Ie_root, Ie=Ie)
        else:
            delta[level] = part(f.deflection.named(*name), EI_delta=EI_delta, Ec=stiffness.Ec, Ie=Ie)
    return delta


def _purpose(sheet: Sheet, analysis: Analysis, level: LoadLevel, worst: Situation) -> str:
    if level == "dead":
        return "Find EI times the deflection, down positive, and divide by this load's own stiffness."
    if level == "total":
        return f"The same under {described(analysis, worst)}." if sheet.keeps_steps else ""
    return "Creep acts on the dead load and on the part of the live load that stays."


def _elastic(sheet: Sheet, analysis: Analysis, span: int, situation: Situation, x: float, level: LoadLevel) -> _Elastic:
    """At `x`; but for a cantilever at its tip, whatever `x`."""
    root = root_side(analysis.geometry, span)
    if root is None:
        if sheet.keeps_steps:
            return _Elastic(explain_sag(sheet, analysis, span, situation, x, level), 0.0)
        return _Elastic(analysis.diagram(span, situation).sag(x), 0.0)
    bending, turn = EI_at_tip(analysis, span, situation)
    if not sheet.keeps_steps:
        return _Elastic(bending + turn, turn)
    if turn:
        turn = explain_turning(sheet, analysis, span, root, situation, turn, level)
    return _Elastic(explain_drop(sheet, analysis, span, root, situation, bending + turn, turn, level), turn)


def _sustained(sheet: Sheet, dead: _Elastic, total: _Elastic, share: float) -> _Elastic:
    """The beam is elastic, so that part of the live load adds the same part of its effect."""
    k = named("k_sustained", share)
    turn = 0.0
    if dead.turn or total.turn:
        rule = statics.sustained_sag.named("EI_delta_turn_sustained", "The part from turning")
        turn = sheet(rule, dead=dead.turn, total=total.turn, k_sustained=k)
    rule = statics.sustained_sag.named("EI_delta_sustained", "EI times the deflection")
    return _Elastic(sheet(rule, dead=dead.whole, total=total.whole, k_sustained=k), turn)
