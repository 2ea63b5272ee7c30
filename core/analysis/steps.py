"""How a moment or a shear of the envelope comes about, step by step."""

import math

from rcbeam.core.analysis.coefficient_steps import moment_by_coefficients, shear_by_coefficients
from rcbeam.core.analysis.coefficients import ByCoefficients
from rcbeam.core.analysis.diagram import Diagram
from rcbeam.core.analysis.end_moments import elastic_end_moments, end_moments_at
from rcbeam.core.analysis.envelope import Analysis, Peak, Situation
from rcbeam.core.analysis.figures import cleaned, cleaned_force, described
from rcbeam.core.analysis.frame import EndMoments
from rcbeam.core.analysis.model import SIDES, Side
from rcbeam.core.analysis.shear_gain import explain_gain
from rcbeam.core.analysis.shown_loads import ShownLoads, shown_loads, span_length
from rcbeam.core.analysis.spandrel import SPANDREL_DIVISOR, free_moment
from rcbeam.core.engine.kinds import DISTANCE, FORCE, MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import floors, statics
from rcbeam.core.formulas import loads as f
from rcbeam.core.formulas.seismic import same_moment
from rcbeam.core.section.explaining import skip_idle_limit
from rcbeam.core.sheet import Sheet

_SUPERPOSITION = "A span acts as one on two pins, with its end moments added. Sagging is positive."
_FREE_REACTION = "Left reaction, on two pins"
_FROM_THE_LEFT = "Section, from the span's left end"


def explain_moment(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, name: str) -> float:
    """The moment at a peak, with its steps (6.6). One that a coefficient gives outright is a magnitude."""
    if isinstance(analysis, ByCoefficients):
        return moment_by_coefficients(sheet, analysis, span, peak, name)
    _say_what_governs(sheet, analysis, "moment", peak)
    if _is_restraint_of_spandrel(sheet, analysis, span, peak):
        return _spandrel_moment(sheet, analysis, span, peak, name)
    if tip := _tip_of(analysis, span):
        return _cantilever_moment(sheet, analysis, span, peak, name, *tip)
    ends = end_moments_at(sheet, analysis, span, peak, only=_end_at(analysis, span, peak.x))
    return _moment_between(sheet, analysis, span, peak, ends, name)


def explain_service_moment(sheet: Sheet, analysis: Analysis, span: int, situation: Situation, x: float) -> float:
    """The elastic moment at `x` under service loads, with its steps (24.2.3)."""
    diagram = analysis.diagram(span, situation)
    is_before = abs(diagram.moment(x, before=True)) > abs(diagram.moment(x))
    end = _end_at(analysis, span, x)
    ends = elastic_end_moments(sheet, analysis, span, situation, only=end)
    if end is not None:
        return ends[end]
    return _moment_between(sheet, analysis, span, Peak(0.0, x, situation, diagram, before=is_before), ends, "M")


def _say_what_governs(sheet: Sheet, analysis: Analysis, effect: str, peak: Peak) -> None:
    if not analysis.loading.factored:
        place = sheet.show(peak.x, DISTANCE)
        sheet.say(f"The {effect} at {place} is greatest under {described(analysis, peak.situation)}.")


def _end_at(analysis: Analysis, span: int, x: float) -> Side | None:
    return next((side for side in SIDES if x == analysis.geometry.ends_of(span)[side]), None)


def _tip_of(analysis: Analysis, span: int) -> list[Side]:
    """The span's free end; empty if it has none."""
    return [side for side in SIDES if analysis.geometry.end_at(span + side) == "free"]


def _moment_between(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, ends: EndMoments, name: str) -> float:
    """The span on two pins, plus the line between its end moments. At an end, that end's moment is all of it."""
    end = _end_at(analysis, span, peak.x) if any(ends) else None
    along = sheet if end is None else sheet.aside()
    loads = shown_loads(along, analysis, span, peak.situation)
    x = _place_of_moment(along, analysis, span, peak, loads, ends)
    if not any(ends):
        return _free_moment(along, analysis, span, peak, loads, x, name, "Moment there")
    if end is None:
        sheet.say(_SUPERPOSITION)
    M0 = _free_moment(along, analysis, span, peak, loads, x, "M0", "Moment there, on two pins")
    if end is not None:
        return sheet(same_moment.named(name, "Moment at the support", "analysis"), M=ends[end])
    length = span_length(analysis, span)
    return sheet(f.span_moment.named(name), M0=M0, x=x, span=length, M_left=ends.left, M_right=ends.right)


def _place_of_moment(
    sheet: Sheet, analysis: Analysis, span: int, peak: Peak, loads: ShownLoads | None, ends: EndMoments
) -> float:
    before, after = (cleaned_force(analysis, peak.diagram.shear(peak.x, before=each)) for each in (True, False))
    if loads and loads.w and not loads.points and not after:
        if not cleaned(analysis, ends.right - ends.left):
            return sheet(statics.midspan, span=loads.length)
        rule = statics.zero_shear_at.named("x", "The moment peaks where the shear is zero")
        return sheet(rule, span=loads.length, M_left=ends.left, M_right=ends.right, w=loads.w[0])
    if before * after <= 0:
        why = "The shear changes sign there, so the moment peaks."
    elif peak.x in analysis.geometry.faces(span):
        why = "The face of the support."
    else:
        why = "Where this moment governs."
    return sheet.note("x", _FROM_THE_LEFT, peak.x - analysis.geometry.nodes[span], why, DISTANCE)


def _free_moment(
    sheet: Sheet, analysis: Analysis, span: int, peak: Peak, loads: ShownLoads | None, x: float, name: str, title: str
) -> float:
    """The moment at the peak, were the span on two pins."""
    if loads and loads.w and not loads.points:
        return sheet(f.moment_along.named(name, title), wu=loads.w[0], x=x, ln=loads.length)
    if loads and loads.points and not _tip_of(analysis, span):
        passed = loads.between(-math.inf, peak.x)
        rule = f.moment_from_reaction.named(name, title)
        return sheet(
            rule, R=_free_reaction(sheet, loads), w=loads.w, x=x, P=passed.P, at=passed.distances_from(Side.LEFT)
        )
    free = analysis.diagram(span, peak.situation, simply_supported=True)
    _state_free_reaction(sheet, free)
    how = "R0 times x, less the moments of the loads on the way, plus any clockwise couple there."
    return sheet.note(name, title, cleaned(analysis, free.moment(peak.x, before=peak.before)), how, MOMENT)


def _free_reaction(sheet: Sheet, loads: ShownLoads) -> float:
    rule = f.left_reaction.named("R0", _FREE_REACTION)
    return sheet(rule, w=loads.w, P=loads.P, at=loads.distances_from(Side.LEFT), span=loads.length)


def _state_free_reaction(sheet: Sheet, free: Diagram) -> None:
    how = "The moment of the span's loads about its right end, over ℓ."
    sheet.note("R0", _FREE_REACTION, free.shear(free.breaks[0]), how, FORCE)


def _cantilever_moment(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, name: str, tip: Side) -> float:
    """From the loads beyond the section. The way that serves any span stays in the data."""
    loads = shown_loads(sheet, analysis, span, peak.situation)
    at_root = _end_at(analysis, span, peak.x) is tip.other
    general = sheet if loads is None or at_root else sheet.aside()
    ends = end_moments_at(general, analysis, span, peak)
    beyond = loads and _beyond(loads, peak.x, tip)
    if beyond is None or beyond.is_empty or at_root:
        return _moment_between(general, analysis, span, peak, ends, name)
    _moment_between(general, analysis, span, peak, ends, "M")
    x_tip = _from_tip(sheet, analysis, span, peak, tip, "Where this moment governs.")
    arms = [named("arm", abs(point.x - peak.x)) for point in beyond.points]
    rule = statics.overhang_moment.named(name, "Moment of the loads between the section and the tip", "analysis")
    return sheet(rule, w=beyond.w, span=x_tip, P=beyond.P, a=arms)


def _beyond(loads: ShownLoads, x: float, tip: Side) -> ShownLoads:
    return loads.between(x, math.inf) if tip is Side.RIGHT else loads.between(-math.inf, x)


def _from_tip(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, tip: Side, why: str) -> float:
    return sheet.note(
        "x_tip", "Section, from the tip", abs(analysis.geometry.ends_of(span)[tip] - peak.x), why, DISTANCE
    )


def _is_restraint_of_spandrel(sheet: Sheet, analysis: Analysis, span: int, peak: Peak) -> bool:
    geometry = analysis.geometry
    at_face = any(geometry.end_at(span + side) == "spandrel" and peak.x == geometry.faces(span)[side] for side in SIDES)
    if not at_face or peak.situation.basis != "spandrel":
        return False
    M0 = free_moment(geometry, span, peak.diagram)
    return bool(M0) and not cleaned(analysis, sheet.evaluate(floors.third_of_free_moment, M0=M0) - peak.value)


def _spandrel_moment(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, name: str) -> float:
    loads = shown_loads(sheet, analysis, span, peak.situation)
    sheet.say("An edge beam twists, so it restrains the span only a little.")
    if loads and loads.w and not loads.points:
        rule = floors.coefficient_moment.named(name, "Hogging moment taken at an edge beam")
        ln = named("ln", analysis.geometry.clear_span(span))
        return sheet(rule, wu=loads.w[0], ln=ln, divisor=literal(SPANDREL_DIVISOR))
    M0 = free_moment(analysis.geometry, span, peak.diagram)
    how = "By statics, where its shear changes sign."
    M0 = sheet.note("M0", "Greatest moment of a simple span between the faces", M0, how, MOMENT)
    return sheet(floors.third_of_free_moment.named(name), M0=M0)


def explain_shear(sheet: Sheet, analysis: Analysis, span: int, peak: Peak, name: str, why: str) -> float:
    """The shear at a peak, with its steps (6.6). `why` is a sentence on why the section is where it is."""
    if isinstance(analysis, ByCoefficients):
        return shear_by_coefficients(sheet, analysis, span, peak, name, why)
    _say_what_governs(sheet, analysis, "shear", peak)
    loads = shown_loads(sheet, analysis, span, peak.situation)
    for tip in _tip_of(analysis, span):
        beyond = loads and _beyond(loads, _beside(peak), tip)
        if beyond and not beyond.is_empty and not peak.gain:
            _shear_between(sheet.aside(), analysis, span, peak, loads, "V", why)  # as for any span, for the data
            x_tip = _from_tip(sheet, analysis, span, peak, tip, why)
            return sheet(statics.overhang_shear.named(name, provision="analysis"), w=beyond.w, x_tip=x_tip, P=beyond.P)
    return _shear_between(sheet, analysis, span, peak, loads, name, why)


def _shear_between(
    sheet: Sheet, analysis: Analysis, span: int, peak: Peak, loads: ShownLoads | None, name: str, why: str
) -> float:
    """The span on two pins, plus the shear from its end moments."""
    ends = end_moments_at(sheet, analysis, span, peak)
    x = sheet.note("x", _FROM_THE_LEFT, peak.x - analysis.geometry.nodes[span], why, DISTANCE)
    if any(ends):
        sheet.say(_SUPERPOSITION)
    title = "Shear there, on two pins" if any(ends) else "Shear there"
    if loads and loads.w and not loads.points:
        V0 = sheet(f.free_shear.named("V0", title), wu=loads.w[0], span=loads.length, x=x)
    elif loads and loads.points and not _tip_of(analysis, span):
        passed = loads.between(-math.inf, _beside(peak))
        V0 = sheet(
            f.shear_from_reaction.named("V0", title), R=_free_reaction(sheet, loads), w=loads.w, x=[x], P=passed.P
        )
    else:
        free = analysis.diagram(span, peak.situation, simply_supported=True)
        V0 = free.shear(peak.x, before=_is_before(peak))
        _state_free_reaction(sheet, free)
        V0 = sheet.note("V0", title, V0, "R0, less the loads on the way.", FORCE)
    if peak.gain:
        V0 = sheet(f.shear_with_part_absent, V0=V0, V_gain=explain_gain(sheet, analysis, span, peak, peak.gain))
    if any(ends):
        length = span_length(analysis, span)
        return sheet(f.span_shear.named(name), V0=V0, span=length, M_left=ends.left, M_right=ends.right)
    Vu = sheet(f.shear_magnitude.named(name, "Shear there, by magnitude" if V0 < 0 else "Shear there"), V0=V0)
    skip_idle_magnitude(sheet)
    return Vu


def skip_idle_magnitude(sheet: Sheet) -> None:
    """Where the last step only took the magnitude of a positive value that was worked, show the two as one."""
    if sheet.steps and len(sheet.steps) > 1 and sheet.steps[-2].trace:
        skip_idle_limit(sheet)


def _is_before(peak: Peak) -> bool:
    """Whether the peak is the shear just before its place. A point load there makes the two sides differ."""
    before, after = (abs(peak.diagram.shear(peak.x, before=each) + peak.gain) for each in (True, False))
    return abs(before - peak.value) < abs(after - peak.value)


def _beside(peak: Peak) -> float:
    """A place next to the peak's and within its span, on the side of any point load there that has its shear."""
    first, *_, last = peak.diagram.breaks
    is_before = peak.x == last or (peak.x != first and _is_before(peak))
    return math.nextafter(peak.x, -math.inf if is_before else math.inf)
