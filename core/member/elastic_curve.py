"""EI times a deflection under service loads, as the tables of deflections give it, step by step."""

import math

from rcbeam.core.analysis.end_moments import elastic_end_moments, load_term
from rcbeam.core.analysis.envelope import Analysis, Situation
from rcbeam.core.analysis.figures import cleaned
from rcbeam.core.analysis.model import Side
from rcbeam.core.analysis.shown_loads import shown_loads, span_length
from rcbeam.core.engine.kinds import CURVATURE_LOAD, DISTANCE, MOMENT
from rcbeam.core.formulas import statics as f
from rcbeam.core.member.positions import middle, span_behind
from rcbeam.core.sheet import Sheet

_INTEGRATED = "The moment diagram of its loads, integrated twice; or the sum of the tables' values for each load."


def explain_sag(sheet: Sheet, analysis: Analysis, span: int, situation: Situation, x: float, level: str) -> float:
    """EIΔ at `x` in a span between two supports. `level` names the loads, and ends the ids of their steps."""
    own = sheet.tagged(level)
    name = f"EI_delta_{level}"
    start, end = analysis.geometry.ends_of(span)
    length = span_length(analysis, span)
    left, right = ([M] if M else [] for M in elastic_end_moments(own, analysis, span, situation))
    loads = shown_loads(own, analysis, span, situation)
    is_simple = not left and not right
    is_at_middle = math.isclose(x, middle(start, end), abs_tol=analysis.geometry.tolerance)
    if loads and loads.w and not loads.points and is_simple and is_at_middle:
        return sheet(f.sag_at_midspan.named(name), w=loads.w[0], span=length)

    why = "Where the deflection that is limited peaks, found by trial."
    local = own.note("x", "Section, from the span's left end", x - start, why, DISTANCE)
    on_pins = (name, "EI times the deflection there") if is_simple else ("EI_delta_0", "EI times the sag, on two pins")
    target = sheet if is_simple else own
    free = []
    if loads is None or (loads.is_empty and is_simple):
        sag = analysis.diagram(span, situation, simply_supported=True).sag(x)
        free.append(target.note(*on_pins, sag, _INTEGRATED, CURVATURE_LOAD))
    elif not loads.is_empty:
        before, after = loads.between(start, x), loads.between(math.nextafter(x, start), end)
        a, b = before.distances_from(Side.LEFT), after.distances_from(Side.RIGHT)
        rule = f.sag_from_loads.named(*on_pins)
        free.append(target(rule, w=loads.w, x=local, span=length, P_left=before.P, a=a, P_right=after.P, b=b))
    if is_simple:
        return free[0]
    return sheet(f.sag_with_end_moments.named(name), EI_delta=free, M_left=left, M_right=right, x=local, span=length)


def explain_turning(
    sheet: Sheet, analysis: Analysis, span: int, root: Side, situation: Situation, EI_turn: float, level: str
) -> float:
    """The part of a tip's EIΔ, `EI_turn`, that comes from the turning of its support."""
    name = f"EI_delta_turn_{level}"
    rule = f.drop_from_turning.named(name)
    behind = span_behind(analysis.geometry, span)
    if behind is None:
        how = "The columns turn by their moment over E·Kc, and the tip drops by that angle times ℓ."
        return sheet.note(name, rule.title, EI_turn, how, CURVATURE_LOAD)

    own = sheet.tagged(level)
    own.say("The support turns with the span behind, and the tip moves by that angle times the overhang's length.")
    near = root.other
    moments = analysis.elastic_end_moments(behind, situation)
    how = f"Of span {behind + 1} under these loads, found as its other moments are."
    M_near = own.note("M_near", "Moment at the overhang's support", moments[near], how, MOMENT)
    M_far = []
    if cleaned(analysis, moments[near.other]):
        M_far.append(own.note("M_far", "Moment at the support behind", moments[near.other], how, MOMENT))
    K = load_term(own, analysis, behind, near, situation, numbered=True)
    length, its_length = span_length(analysis, span), span_length(analysis, behind, numbered=True)
    return sheet(rule, K=[K] if K else [], M_near=M_near, M_far=M_far, span_behind=its_length, span=length)


def explain_drop(
    sheet: Sheet,
    analysis: Analysis,
    span: int,
    root: Side,
    situation: Situation,
    EI_drop: float,
    turn: float,
    level: str,
) -> float:
    """EIΔ of a cantilever's tip, `EI_drop`: its own bending, and the part `turn` from its support."""
    rule = f.drop_of_tip.named(f"EI_delta_{level}")
    loads = shown_loads(sheet.tagged(level), analysis, span, situation)
    if loads is None or (loads.is_empty and not turn):
        return sheet.note(rule.name, rule.title, EI_drop, f"{_INTEGRATED} Any turning is added.", CURVATURE_LOAD)
    a = loads.distances_from(root)
    return sheet(rule, w=loads.w, span=loads.length, P=loads.P, a=a, EI_delta_turn=[turn] if turn else [])
