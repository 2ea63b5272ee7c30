"""A span's loads in one situation, as a hand calculation writes them down: one uniform load and a few point loads."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis, Situation
from rcbeam.core.analysis.model import Side
from rcbeam.core.editions.combinations import SYMBOLS
from rcbeam.core.engine.kinds import DISTANCE, FORCE, LINE_LOAD
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import loads as f
from rcbeam.core.formulas import statics
from rcbeam.core.sheet import Sheet

_MOST_POINTS = 4  # on a span: with more, a formula is longer than anyone would read


class ShownPoint(NamedTuple):
    """The point loads at one place `x`, with its distances from the span's left end and from its right."""

    P: float
    x: float
    from_ends: tuple[float, float]


class ShownLoads(NamedTuple):
    """`w` holds the uniform load, if there is one. Every number has its symbol."""

    length: float
    w: list[float]
    points: list[ShownPoint]

    @property
    def P(self) -> list[float]:
        return [point.P for point in self.points]

    @property
    def is_empty(self) -> bool:
        return not self.w and not self.points

    def distances_from(self, side: Side) -> list[float]:
        """Of each point load, from that end of the span."""
        return [point.from_ends[side] for point in self.points]

    def between(self, start: float, end: float) -> "ShownLoads":
        """With only the point loads that stand strictly between those two places."""
        return self._replace(points=[point for point in self.points if start < point.x < end])


def span_length(analysis: Analysis, span: int, *, numbered: bool = False) -> float:
    """ℓ; or with the span's number, where the working is of another span."""
    return named(f"span_{span + 1}" if numbered else "span", analysis.geometry.spans[span])


def shown_loads(
    sheet: Sheet, analysis: Analysis, span: int, situation: Situation, *, numbered: bool = False
) -> ShownLoads | None:
    """The loads that bend the span. None where they include a couple, a partial or varying load, or many points."""
    w = uniform_load(sheet, analysis, span, situation, numbered=numbered)
    geometry, loading = analysis.geometry, analysis.loading
    start, end = geometry.ends_of(span)
    held = {geometry.nodes[node] for node in geometry.supports}
    acting = [point for point in loading.points if point.P and situation.factor(point.case, point.span)]
    places = sorted({point.at for point in acting if start <= point.at <= end} - held)
    has_couple = any(
        start <= each.at <= end and each.at not in held and situation.factor(each.case, each.span)
        for each in loading.couples
    )
    if w is None or has_couple or len(places) > _MOST_POINTS:
        return None
    points = [_point_load(sheet, analysis, span, situation, x) for x in places]
    return ShownLoads(span_length(analysis, span, numbered=numbered), [w] if w else [], points)


def uniform_load(
    sheet: Sheet, analysis: Analysis, span: int, situation: Situation, *, numbered: bool = False
) -> float | None:
    """The sum of the span's line loads, each times its factor (Table 5.3.1); None unless all are uniform."""
    start, end = analysis.geometry.ends_of(span)
    lines = [each for each in analysis.loading.lines if each.overlaps(start, end) and situation.factor(each.case, span)]
    if any(line.slope or line.start > start or line.end < end for line in lines):
        return None
    tag = f"_{span + 1}" if numbered else ""
    if analysis.loading.factored:
        return named(f"wu{tag}", sum(line.w for line in lines))

    terms = [(case, factor) for case, factor in situation.combination.terms if situation.factor(case, span)]
    terms = [term for term in terms if analysis.span_loads.uniform(span, term[0])] or terms
    loads = [named(f"w{SYMBOLS[case]}", analysis.span_loads.uniform(span, case)) for case, _ in terms]
    for (case, _), w in zip(terms, loads, strict=True):
        _say_what_adds_up(sheet, f"w{SYMBOLS[case]}", w, [line.w for line in lines if line.case == case])
    where = f" on span {span + 1}" if len(analysis.geometry.spans) > 1 else ""
    if not _is_unfactored(situation):
        rule = f.factored_load.named(f"wu{tag}", f"Factored load{where}")
        shown = sheet if any(loads) else sheet.aside()
        return shown(rule, factor=[literal(factor) for _, factor in terms], w=loads)
    if len(loads) > 1 and any(loads):
        return sheet(statics.total_line_load.named(f"w{tag}", f"Service load{where}"), w=loads)
    return loads[0] if loads else 0.0


def _say_what_adds_up(sheet: Sheet, symbol: str, total: float, parts: Sequence[float]) -> None:
    """Where one case has several uniform loads on a span, its total would come from nowhere."""
    if sheet.keeps_steps and len(parts) > 1:
        terms = " + ".join(sheet.show(w, LINE_LOAD) for w in parts).replace("+ -", "− ")
        sheet.say(f"With the uniform loads that are listed, {symbol} = {terms} = {sheet.show(total, LINE_LOAD)}.")


def _point_load(sheet: Sheet, analysis: Analysis, span: int, situation: Situation, x: float) -> ShownPoint:
    """Point loads are numbered along the whole beam, so that each keeps its symbol in every part of the working."""
    points = analysis.loading.points
    number = sorted({point.at for point in points}).index(x) + 1
    start, end = analysis.geometry.ends_of(span)
    a, b = named(f"a_{number}", x - start), named(f"b_{number}", end - x)
    here = [point for point in points if point.at == x and point.P and situation.factor(point.case, point.span)]
    loads = [named(f"P{SYMBOLS[point.case]}", point.P) for point in here]
    title = f"Point load, a = {sheet.show(a, DISTANCE)} and b = {sheet.show(b, DISTANCE)} from span {span + 1}'s ends"
    if analysis.loading.factored:
        name, P = f"Pu_{number}", sheet.note(f"Pu_{number}", title, sum(loads), "As given.", FORCE)
    elif _is_unfactored(situation):
        name, P = f"P_{number}", sheet(statics.total_point_load.named(f"P_{number}", title), P=loads)
    else:
        factors = [literal(situation.factor(point.case, point.span)) for point in here]
        name, P = f"Pu_{number}", sheet(f.factored_force.named(f"Pu_{number}", title), factor=factors, P=loads)
    return ShownPoint(named(name, P), x, (a, b))


def _is_unfactored(situation: Situation) -> bool:
    return all(factor == 1 for _, factor in situation.combination.terms)
