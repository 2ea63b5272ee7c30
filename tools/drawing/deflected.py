"""The deflected shape: in each span, the curve whose greatest value was checked."""

from collections.abc import Mapping, Sequence

from rcbeam.core.analysis.envelope import Situation
from rcbeam.core.checks import Check, CheckId
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.member.deflected_shape import DeflectedSpan, deflected_spans
from rcbeam.core.member.positions import evenly_spaced, middle
from rcbeam.core.member.stiffening_bars import in_service
from rcbeam.tools.drawing.along import Curve, Plot, row_title, table_row
from rcbeam.tools.drawing.canvas import BLUE, DASHED, INK, RED, WHITE
from rcbeam.tools.drawing.marks import Drawing, some_numbers
from rcbeam.tools.drawing.strip import Strip

_HEIGHT = 56
_STEPS = 24  # along each span


def deflection_checks(strip: Strip) -> dict[int, Check]:
    """By span, where the deflection was calculated; nothing where no span moves."""
    findings = [each for each in strip.subject.findings if each.check.id == CheckId.DEFLECTION]
    checks = {each.span: each.check for each in findings if each.span in strip.spans}
    return checks if any(check.demand for check in checks.values()) else {}


def draw_deflection(drawing: Drawing, strip: Strip) -> str:
    """Draws the curves above a table of their greatest values, and returns the title."""
    checks = deflection_checks(strip)
    reinforcement = strip.subject.reinforcement
    member = in_service(reinforcement) if reinforcement else strip.slab and strip.slab.in_service
    assert member
    spans = deflected_spans(strip.sheet, strip.analysis, member, sorted(checks))
    governing = max(spans, key=lambda each: checks[each.span].ratio)
    own = [_curve(each, each.worst.situation) for each in spans]
    others = [
        _curve(each, governing.worst.situation) for each in spans if each.worst.situation != governing.worst.situation
    ]

    values = [delta for curve in (*own, *others) for _, delta in curve]
    plot = Plot.fitted(drawing, strip.reach, values, _HEIGHT, upward=False)
    plot.axis()
    for curve in others:
        plot.line(curve, width=0.8, dash=DASHED)
    for each, curve in zip(spans, own, strict=True):
        colour = BLUE if checks[each.span].ok else RED
        drawing.line(*(plot.at(*point) for point in curve), stroke=colour, width=1.8)
        drawing.circle(*plot.at(each.worst.x, each.at(each.worst.x)), 3, fill=colour)
    for node in strip.supports:
        x, y = plot.at(strip.geometry.nodes[node], 0)
        if strip.geometry.end_at(node) == "fixed" or strip.geometry.column_at(node):
            drawing.line((x, y - 9), (x, y + 9), width=2.2)
        else:
            drawing.polygon((x, y), (x + 5, y + 9), (x - 5, y + 9), fill=WHITE)
    row_title(drawing, plot.middle, "Deflection")
    _table(drawing, strip, spans, checks)

    drawing.remarks.append("Each span is under the loads that are worst for it, with its own {Ie}.")
    if others:
        drawing.remarks.append(f"Dashed: the other spans under the loads of span {governing.span + 1}.")
    if len(spans) < len(strip.spans):
        drawing.remarks.append("A span without a curve was not checked for deflection.")
    if not member.specification.service.limits_long_term:
        return "Immediate deflection under service live load"
    if early := [each.span + 1 for each in spans if not each.worst.with_creep]:
        drawing.remarks.append(f"Creep would lessen it in span {some_numbers(early)}, and is left out there.")
    return "Deflection after partitions are attached: creep under sustained load, and service live load"


def _curve(deflected: DeflectedSpan, situation: Situation) -> Curve:
    places = evenly_spaced(*deflected.analysis.geometry.ends_of(deflected.span), _STEPS)
    return [(x, deflected.at(x, situation)) for x in sorted({*places, deflected.worst.x})]


def _table(drawing: Drawing, strip: Strip, spans: Sequence[DeflectedSpan], checks: Mapping[int, Check]) -> None:
    greatest, limits, loads = [], [], []
    for each in spans:
        x = strip.reach.x(middle(*strip.geometry.ends_of(each.span)))
        check = checks[each.span]
        delta = each.at(each.worst.x)
        text = drawing.show(abs(delta), LENGTH)
        greatest.append((x, f"{text} up" if delta < 0 else text, BLUE if check.ok else RED))
        limits.append((x, drawing.show(check.limit, LENGTH), INK))
        loads.append((x, _live_loads(each.worst.situation), INK))
    table_row(drawing, "Greatest", greatest)
    table_row(drawing, "Limit", limits)
    if len(strip.geometry.spans) > 1 or not strip.analysis.cases <= {"dead", "live"}:
        table_row(drawing, "Live load on", loads)


def _live_loads(situation: Situation) -> str:
    """Such as "spans 1, 3", or "span 2, with snow"."""
    numbers = [span + 1 for span in situation.pattern]
    text = f"{'spans' if len(numbers) > 1 else 'span'} {some_numbers(numbers)}" if numbers else "no span"
    if situation.combination.factor("snow"):
        return f"{text}, with snow"
    return f"{text}, with roof" if situation.combination.factor("roof_live") else text
