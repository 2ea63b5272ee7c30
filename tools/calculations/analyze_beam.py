from collections.abc import Iterator, Sequence
from typing import Any

from rcbeam.core.analysis import figures
from rcbeam.core.analysis.columns import share_below
from rcbeam.core.analysis.envelope import Analysis, Peak
from rcbeam.core.analysis.explanation import explain_figures
from rcbeam.core.analysis.figures import SpanFigures, SupportFigures
from rcbeam.core.analysis.model import Side
from rcbeam.core.analysis.torques import Torques
from rcbeam.core.engine.kinds import DISTANCE, FORCE, MOMENT
from rcbeam.core.member import stations
from rcbeam.core.member.stated_beam import analyse_stated_beam
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import whole_beam
from rcbeam.tools.calculations.arguments.floor import FloorGroup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup, has_columns
from rcbeam.tools.calculations.arguments.loads import LoadsGroup, depth_to_weigh, is_weighed
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, never
from rcbeam.tools.parsing.problems import Problem

_MOST_REACTIONS_IN_SUMMARY = 6
_ENVELOPE_POINTS = 40  # in all
_FEWEST_INTERVALS, _MOST_INTERVALS = 2, 10  # to a span


class Input(CalculationCall):
    outline: OutlineGroup
    materials: MaterialsGroup
    loading: LoadsGroup
    layout: LayoutGroup
    floor: FloorGroup

    takes = whole_beam.LOADED
    differs = whole_beam.DIFFERS
    applies = (
        *whole_beam.LOADED_APPLIES,
        When(is_weighed, "wc"),
        When(never, "concrete compatibility integrity joist"),
    )
    unlisted = "compatibility integrity joist"  # so that one call serves the three tools
    rules = whole_beam.LOADED_RULES


@Input.rule()
def self_weight_has_a_section(given: Input, loading: LoadsGroup) -> Iterator[Problem]:
    if is_weighed(loading):
        yield from given.needs_one("bw", why='the self-weight depends on it, unless self_weight is "none"')
        yield from depth_to_weigh(given, loading)


@Input.rule()
def slab_has_a_web(given: Input, outline: OutlineGroup) -> Iterator[Problem]:
    yield from given.needs("hf", "bw")
    if given.has("q_dead", "q_live") and outline.position == "edge":
        yield from given.needs_one("bw", "tributary_width", why="an edge beam's tributary width depends on it")


@Input.rule()
def frame_has_a_section(given: Input, layout: LayoutGroup) -> Iterator[Problem]:
    if has_columns(layout):
        for name in ("bw", "h"):
            yield from given.needs_one(name, why="the beam's stiffness beside its columns depends on it")


class SpanResult(r.Model):
    Mu_pos: r.Moment = r.always("Zero where the span never sags")
    at: r.Distance = r.always("From the beam's left end")
    combination: str = r.always("That governs Mu_pos")
    Vu_left: r.Force = r.always("By magnitude, at the centre line")
    Vu_right: r.Force
    combination_left: str
    combination_right: str
    Mu_left: r.Moment = r.always("The most hogging at the centre line, ≤ 0. A coefficient's is that at the face")
    Mu_right: r.Moment
    Mu_left_face: r.Moment = r.always("The most hogging at the support's face, ≤ 0")
    Mu_right_face: r.Moment
    Vu_left_face: r.Force = r.always("By magnitude, at the support's face")
    Vu_right_face: r.Force
    Tu_left: r.Moment | None = r.unless_none("The torque by magnitude, at the centre line; only if the beam is twisted")
    Tu_right: r.Moment | None = r.unless_none()


class SupportResult(r.Model):
    at: r.Distance
    Mu: r.Moment = r.always("The greatest hogging moment on either side, ≤ 0")
    combination: str = r.always("That governs Mu")
    Ru_max: r.Force
    Ru_min: r.Force = r.always("Negative is uplift")
    combination_max: str
    combination_min: str
    R_dead: r.Force | None = r.about("Service; null with wu")
    R_live: r.Force | None = r.about("Service, under its worst pattern")
    R_roof_live: r.Force | None = r.unless_none("Service, where there is such load")
    R_snow: r.Force | None = r.unless_none("As given, where there is such load")
    R_wind: r.Force | None = r.unless_none("As given, where there is such load")
    Mu_columns: r.Moment | None = r.unless_none("The most that the columns take between them, by magnitude")
    Mu_column_below: r.Moment | None = r.unless_none("The part of it that the column below takes")


class EnvelopePoint(r.Model):
    at: r.Distance
    M_max: r.Moment
    M_min: r.Moment
    V_max: r.Force
    V_min: r.Force


class Results(r.Model):
    Mu_pos: r.Moment
    Mu_neg: r.Moment = r.always("≤ 0")
    Vu_max: r.Force
    Tu_max: r.Moment | None = r.unless_none("The greatest torque, where there is any")
    combination_pos: str
    combination_neg: str
    combination_shear: str
    spans: list[SpanResult]
    supports: list[SupportResult] = r.always("From the left; a free end is not one")
    envelope: list[EnvelopePoint] | None = r.about("Coarse, and only with steps")


class AnalyzeBeamResult(Answer):
    results: Results


@calculation(
    Input,
    AnalyzeBeamResult,
    question="What are the factored moments, shears and reactions?",
    example={"units": "US", "spans": [20, 24], "bw": 12, "h": 24, "w_dead": 1, "w_live": 1.5},
    long=True,
)
def analyze_beam(given: Input, sheet: Sheet) -> Outcome:
    """Factored moments, shears and reactions of 1-20 spans, over all load combinations and live-load patterns.
    Arguments are as for check_beam. Also needs w_dead, w_live, q_dead, q_live, loads or wu; and, for service loads, bw
    and h: ask, unless the user says that the dead load includes self-weight."""
    beam = whole_beam.stated(given.layout, given.outline, given.loading, given.materials)
    analysis, sections, checks = analyse_stated_beam(sheet, beam)

    spans = [figures.span_figures(analysis, span) for span in range(len(beam.geometry.spans))]
    supports = [figures.support_figures(analysis, node) for node in beam.geometry.supports]
    _, pos = figures.greatest_peak(span.sagging for span in spans)
    _, neg = figures.greatest_peak(span.hogging for span in spans)
    _, shear = figures.greatest_peak(span.shear for span in spans)
    torques = Torques(analysis)
    twist = torques.greatest_of_all()
    results = {
        "Mu_pos": _moment(analysis, pos),
        "Mu_neg": -_moment(analysis, neg),
        "Vu_max": shear.value,
        "Tu_max": twist[1].value if twist else None,
        "combination_pos": pos.situation.combination.name,
        "combination_neg": neg.situation.combination.name,
        "combination_shear": shear.situation.combination.name,
        "spans": [_span_row(analysis, each) | _torques(torques, analysis, span) for span, each in enumerate(spans)],
        "supports": [_support_row(analysis, each) for each in supports],
    }
    if given.detail == "steps":
        only = given.layout.shown_span()
        shown = range(len(spans)) if only is None else [only]
        explain_figures(sheet, analysis, spans, supports, shown)
        results["envelope"] = _envelope(analysis, shown)
    headline = _headline(sheet, analysis, pos, neg, shear, twist[1] if twist else None)
    if len(supports) <= _MOST_REACTIONS_IN_SUMMARY:
        reactions = ", ".join(
            sheet.show(figures.cleaned_force(analysis, each.greatest.value), FORCE) for each in supports
        )
        headline += f" Greatest factored reactions, from the left: {reactions}."
    return Outcome(headline, checks, results=results, subject=BeamSubject(sheet, checks, analysis, sections))


def _headline(sheet: Sheet, analysis: Analysis, pos: Peak, neg: Peak, shear: Peak, torque: Peak | None) -> str:
    def figure(name: str, value: str, peak: Peak) -> str:
        return f"{name} = {value} at {sheet.show(peak.x, DISTANCE)} ({figures.described(analysis, peak.situation)})."

    parts = []
    if _moment(analysis, pos):
        parts.append(figure("Mu_pos", sheet.show(pos.value, MOMENT), pos))
    if _moment(analysis, neg):
        parts.append(figure("Mu_neg", sheet.show(-neg.value, MOMENT), neg))
    _, at_face = figures.greatest_peak(analysis.peak_moment(span, "top") for span in analysis.geometry.each_span)
    if _moment(analysis, at_face) not in (0.0, _moment(analysis, neg)):
        parts.append(figure("To design for, at a face, Mu", sheet.show(-at_face.value, MOMENT), at_face))
    parts.append(figure("Vu_max", sheet.show(shear.value, FORCE), shear))
    if torque:
        parts.append(f"Tu_max = {sheet.show(torque.value, MOMENT)} at {sheet.show(torque.x, DISTANCE)}.")
    return " ".join(parts)


def _moment(analysis: Analysis, peak: Peak) -> float:
    return max(figures.cleaned(analysis, peak.value), 0.0)


def _span_row(analysis: Analysis, span: SpanFigures) -> dict[str, Any]:
    left, right = span.end_shears
    return {
        "Mu_pos": _moment(analysis, span.sagging),
        "at": span.sagging.x,
        "combination": span.sagging.situation.combination.name,
        "Vu_left": figures.cleaned_force(analysis, left.value),
        "Vu_right": figures.cleaned_force(analysis, right.value),
        "combination_left": left.situation.combination.name,
        "combination_right": right.situation.combination.name,
        "Mu_left": -_moment(analysis, span.end_hogging[Side.LEFT]),
        "Mu_right": -_moment(analysis, span.end_hogging[Side.RIGHT]),
        "Mu_left_face": -_moment(analysis, span.face_hogging[Side.LEFT]),
        "Mu_right_face": -_moment(analysis, span.face_hogging[Side.RIGHT]),
        "Vu_left_face": figures.cleaned_force(analysis, span.face_shears[Side.LEFT].value),
        "Vu_right_face": figures.cleaned_force(analysis, span.face_shears[Side.RIGHT].value),
    }


def _torques(torques: Torques, analysis: Analysis, span: int) -> dict[str, float]:
    left, right = analysis.geometry.ends_of(span)
    return {"Tu_left": torques.at(span, left), "Tu_right": torques.at(span, right)} if torques.spans else {}


def _support_row(analysis: Analysis, support: SupportFigures) -> dict[str, Any]:
    service = {f"R_{case}": R for case, R in support.service.items()}
    return {
        "at": analysis.geometry.nodes[support.node],
        "Mu": -_moment(analysis, support.hogging),
        "combination": support.hogging.situation.combination.name,
        "Ru_max": figures.cleaned_force(analysis, support.greatest.value),
        "Ru_min": figures.cleaned_force(analysis, support.least.value),
        "combination_max": support.greatest.situation.combination.name,
        "combination_min": support.least.situation.combination.name,
        **({} if analysis.loading.factored else service),
        **_column_moments(analysis, support),
    }


def _column_moments(analysis: Analysis, support: SupportFigures) -> dict[str, float]:
    columns = analysis.geometry.columns
    if not columns:
        return {}
    Mu = figures.cleaned(analysis, support.joint.on_columns) if support.joint else 0.0
    return {"Mu_columns": Mu, "Mu_column_below": Mu * share_below(columns)}


def _envelope(analysis: Analysis, spans: Sequence[int]) -> list[dict[str, float]]:
    even = _ENVELOPE_POINTS // len(spans) // 2 * 2  # so that midspan is a point
    intervals = min(max(even, _FEWEST_INTERVALS), _MOST_INTERVALS)
    rows = []
    for span in spans:
        start = analysis.geometry.nodes[span]
        length = analysis.geometry.spans[span]
        for i in range(intervals + 1):
            demand = stations.demand_at(analysis, span, start + length * i / intervals)
            moments = {"M_max": demand.M_max, "M_min": demand.M_min}
            shears = {"V_max": demand.V_max, "V_min": demand.V_min}
            rows.append(
                {"at": demand.x}
                | {name: figures.cleaned(analysis, M) for name, M in moments.items()}
                | {name: figures.cleaned_force(analysis, V) for name, V in shears.items()}
            )
    return rows
