"""How the moments at the ends of a span come about: by statics, three moments or slope-deflection (6.6).

The solver has found them all at once. Here each is shown to satisfy the equation that a hand calculation would set up.
"""

import math
from typing import Literal

from rcbeam.core.analysis.envelope import Analysis, Peak, Situation
from rcbeam.core.analysis.figures import cleaned
from rcbeam.core.analysis.frame import FIXED, PINNED, EndMoments
from rcbeam.core.analysis.model import SIDES, Side
from rcbeam.core.analysis.redistribution import Redistributed
from rcbeam.core.analysis.shown_loads import shown_loads, span_length
from rcbeam.core.engine.kinds import MOMENT, ROTATION_LOAD
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import floors
from rcbeam.core.formulas import statics as f
from rcbeam.core.sheet import Sheet

_Method = Literal["couple", "overhang", "three moments", "slope-deflection"]

_THREE_MOMENTS = (
    "The beam keeps one slope over a support, which ties the moment there to those at the supports beside it: "
    "the three-moment equation."
)
_SOLVED_TOGETHER = "There is one such equation at each support, and they are solved together."
_SLOPE_DEFLECTION = (
    "Each end moment is that of a span with fixed ends, changed as its joints turn (slope-deflection). The clockwise "
    "turns θ are solved together, so that at each joint the beam's two moments differ by the columns' E·Kc·θ."
)


def end_moments_at(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, only: Side | None = None) -> EndMoments:
    """The end moments of the peak's diagram, as they are taken for strength. A zero has no step.

    Where the reader needs `only` one, the other is folded unless that one is worked from it.
    """
    situation = peak.situation
    moments = {}
    for side in _in_working_order(analysis, span, situation):
        M = cleaned(analysis, peak.diagram.moment(analysis.geometry.ends_of(span)[side]))
        part = _sheet_for(sheet, analysis, span, side, situation, only)
        moments[side] = _for_strength(part, analysis, span, side, situation, M) if M else named(_name(side), 0.0)
    return EndMoments(moments[Side.LEFT], moments[Side.RIGHT])


def elastic_end_moments(
    sheet: Sheet, analysis: Analysis, span: int, situation: Situation, only: Side | None = None
) -> EndMoments:
    """The same, of the elastic beam."""
    moments = {}
    for side in _in_working_order(analysis, span, situation):
        moments[side] = named(_name(side), 0.0)
        if cleaned(analysis, analysis.elastic_end_moments(span, situation)[side]):
            part = _sheet_for(sheet, analysis, span, side, situation, only)
            moments[side] = _elastic(part, analysis, span, side, situation, _name(side), _title(side))
    return EndMoments(moments[Side.LEFT], moments[Side.RIGHT])


def _name(side: Side) -> str:
    return f"M_{side.name.lower()}"


def _title(side: Side) -> str:
    return f"Moment at the span's {side.name.lower()} end"


def _in_working_order(analysis: Analysis, span: int, situation: Situation) -> list[Side]:
    """An end that statics gives comes first, since the other's equation needs it."""
    return sorted(SIDES, key=lambda side: _method(analysis, span, side, situation) == "three moments")


def _sheet_for(
    sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, only: Side | None
) -> Sheet:
    if only is None or only is side:
        return sheet
    is_in_its_equation = _method(analysis, span, only, situation) == "three moments"
    return sheet if is_in_its_equation and not analysis.geometry.is_hinged(span + side) else sheet.aside()


def _method(analysis: Analysis, span: int, side: Side, situation: Situation) -> _Method:
    geometry = analysis.geometry
    node = span + side
    x = geometry.nodes[node]
    if any(each.at == x and situation.factor(each.case, each.span) for each in analysis.loading.couples):
        return "couple"
    is_overhung = any(geometry.is_cantilever(each) for each, _ in geometry.spans_beside(node))
    if geometry.is_cantilever(span) or (is_overhung and geometry.frame.springs[node] == PINNED):
        return "overhang"
    return "three moments" if set(geometry.frame.springs) <= {PINNED, FIXED} else "slope-deflection"


def _for_strength(sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, M: float) -> float:
    name, title = _name(side), _title(side)
    if situation.basis == "spandrel" and analysis.geometry.end_at(span + side) == "spandrel":
        return sheet.note(name, title, M, "That which gives wu·ℓn²/24 at the edge beam's face.", MOMENT, "analysis")
    if not (isinstance(analysis, Redistributed) and analysis.shed(span, side, situation)):
        return _elastic(sheet, analysis, span, side, situation, name, title)

    end = side.name.lower()
    _elastic(sheet, analysis, span, side, situation, f"{name}_elastic", f"Elastic moment at the span's {end} end")
    sheet.say("A support that yields holds no more than a reduced moment, and the spans take the rest.")
    how = "Found in the same way, under the pattern of live load that makes it greatest."
    M_peak = sheet.note(f"M_peak_{end}", "Greatest elastic hogging there", analysis.peaks[span, side], how, MOMENT)
    cap = sheet(floors.reduced_moment.named(f"M_cap_{end}"), M_peak=M_peak, percent=named("percent", analysis.percent))
    if cleaned(analysis, M + cap):  # a couple on the support makes its two sides differ
        return sheet.note(name, title, M, "The elastic moment, less what exceeds that cap.", MOMENT, "redistribution")
    return sheet(f.capped_moment.named(name, title), M_cap=cap)


def _elastic(
    sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, name: str, title: str
) -> float:
    """One end moment. One that has been worked already, as the end of the next span perhaps, is only quoted."""
    M = analysis.elastic_end_moments(span, situation)[side]
    if not _is_worked_above(sheet, M):
        return _worked(sheet, analysis, span, side, situation, name, title)
    mark = sheet.mark()
    M = _worked(sheet, analysis, span, side, situation, name, title)
    sheet.fold(mark)
    return sheet.note(name, title, M, "As found above.", MOMENT, "analysis")


def _is_worked_above(sheet: Sheet, M: float) -> bool:
    names = tuple(map(_name, SIDES))
    shown = (step for step in sheet.steps or () if not step.folded and step.symbol.startswith(names))
    return any(step.trace and math.isclose(step.value, M) for step in shown)


def _worked(
    sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, name: str, title: str
) -> float:
    M = analysis.elastic_end_moments(span, situation)[side]
    match _method(analysis, span, side, situation):
        case "overhang":
            return _from_overhang(sheet, analysis, span, side, situation, name, title)
        case "three moments":
            return _by_three_moments(sheet, analysis, span, side, situation, name, title)
        case "slope-deflection":
            return _by_slope_deflection(sheet, analysis, span, side, situation, name, title)
        case "couple":
            how = "From the elastic analysis: the moments on the two sides of this end differ by the couple on it."
            return sheet.note(name, title, M, how, MOMENT, "analysis")


def _from_overhang(
    sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, name: str, title: str
) -> float:
    geometry = analysis.geometry
    overhang, root = span, side
    if not geometry.is_cantilever(span):
        overhang, root = span + side.outward, side.other
    loads = shown_loads(sheet, analysis, overhang, situation, numbered=overhang != span)
    if loads is None:
        M = analysis.elastic_end_moments(span, situation)[side]
        return sheet.note(name, title, M, "The moment of the cantilever's loads about its support.", MOMENT, "analysis")
    rule = f.overhang_moment.named(name, f"{title}, from the cantilever's loads", "analysis")
    return sheet(rule, w=loads.w, span=loads.length, P=loads.P, a=loads.distances_from(root))


def _by_three_moments(
    sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, name: str, title: str
) -> float:
    beside = analysis.geometry.spans_beside(span + side)
    loads = [shown_loads(sheet, analysis, each, situation, numbered=each != span) for each, _ in beside]
    lengths = [span_length(analysis, each, numbered=each != span) for each, _ in beside]
    sheet.say(_THREE_MOMENTS)
    if len(beside) == 1:
        sheet.say("A fixed end stays level, so its equation has only one span.")

    M_far, far_span = [], []
    for (each, near), length in zip(beside, lengths, strict=True):
        if M := _far_moment(sheet, analysis, each, near.other, situation, is_own=each == span):
            M_far.append(M)
            far_span.append(length)

    w = [each.w[0] for each in loads if each and each.w and not each.points]
    if len(w) == len(beside):
        return sheet(f.three_moments_uniform.named(name, title), w=w, span=lengths, M_far=M_far, far_span=far_span)
    K = [load_term(sheet, analysis, each, near, situation, numbered=each != span) for each, near in beside]
    return sheet(f.three_moments.named(name, title), K=K, span=lengths, M_far=M_far, far_span=far_span)


def _far_moment(sheet: Sheet, analysis: Analysis, span: int, far: Side, situation: Situation, *, is_own: bool) -> float:
    """The moment at the far end of a span in a three-moment equation. The worked span's has a step of its own."""
    M = cleaned(analysis, analysis.elastic_end_moments(span, situation)[far])
    if not M:
        return 0.0
    is_unknown = _method(analysis, span, far, situation) == "three moments"
    if is_unknown:
        sheet.say(_SOLVED_TOGETHER)
    if is_own:
        is_shed = isinstance(analysis, Redistributed) and analysis.shed(span, far, situation)
        return named(f"{_name(far)}_elastic" if is_shed else _name(far), M)
    number = analysis.geometry.supports.index(span + far) + 1
    how = "From that solution." if is_unknown else "By statics, from the loads at and beyond it."
    return sheet.note(f"M_{number}", f"Moment at support {number}", M, how, MOMENT)


def load_term(
    sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, *, numbered: bool = False
) -> float:
    """K, by which a span's loads enter the three-moment equation at that end of it."""
    name = f"K_{span + 1}" if numbered else f"K_{side.name.lower()}"
    title = f"Load term of span {span + 1}, at its {side.name.lower()} end"
    loads = shown_loads(sheet, analysis, span, situation, numbered=numbered)
    if loads is None:
        free = analysis.diagram(span, situation, simply_supported=True)
        K = 6 * free.rotations[side] / analysis.geometry.spans[span]
        how = "Six times the first moment of its simple-span moment diagram about the other end, over ℓ²."
        return sheet.note(name, title, K, how, MOMENT)
    if loads.is_empty:
        return named(name, 0.0)
    a = loads.distances_from(side.other)
    return sheet(f.load_term.named(name, title), w=loads.w, span=loads.length, P=loads.P, a=a)


def _by_slope_deflection(
    sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation, name: str, title: str
) -> float:
    FEM = _fixed_end_moment(sheet, analysis, span, side, situation)
    sheet.say(_SLOPE_DEFLECTION)
    rotations = analysis.diagram(span, situation).rotations
    length = span_length(analysis, span)

    def turn(end: Side) -> float:
        EI_theta = end.inward * cleaned(analysis, rotations[end] / length) * length
        words = end.name.lower()
        title = f"EI times the turn of the {words} joint"
        return sheet.note(f"EI_theta_{words}", title, EI_theta, "From that solution.", ROTATION_LOAD)

    rule = (f.slope_deflection_left, f.slope_deflection_right)[side].named(name, title)
    return sheet(rule, FEM=FEM, EI_theta_left=turn(Side.LEFT), EI_theta_right=turn(Side.RIGHT), span=length)


def _fixed_end_moment(sheet: Sheet, analysis: Analysis, span: int, side: Side, situation: Situation) -> list[float]:
    """Empty for a span without load."""
    name, title = f"FEM_{side.name.lower()}", f"Fixed-end moment at the {side.name.lower()} end"
    loads = shown_loads(sheet, analysis, span, situation)
    if loads is None:
        angles = analysis.diagram(span, situation, simply_supported=True).rotations
        FEM = (2 * angles[side.other] - 4 * angles[side]) / analysis.geometry.spans[span]
        return [sheet.note(name, title, FEM, "The sum of those that the tables give for each load.", MOMENT)]
    if loads.is_empty:
        return []
    a, b = loads.distances_from(side), loads.distances_from(side.other)
    return [sheet(f.fixed_end_moment.named(name, title), w=loads.w, span=loads.length, P=loads.P, a=a, b=b)]
