"""How a moment or a shear comes about by the code's approximate coefficients (6.5), step by step."""

from rcbeam.core.analysis.coefficients import ByCoefficients, Coefficient
from rcbeam.core.analysis.envelope import Peak
from rcbeam.core.analysis.figures import cleaned
from rcbeam.core.analysis.model import SIDES, Side
from rcbeam.core.analysis.shear_gain import explain_gain
from rcbeam.core.analysis.shown_loads import uniform_load
from rcbeam.core.engine.kinds import DISTANCE, MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import floors
from rcbeam.core.formulas import loads as f
from rcbeam.core.sheet import Sheet

_PRINCIPLE = "The code's coefficients allow for every pattern of live load. ℓn is the clear span."


def moment_by_coefficients(sheet: Sheet, analysis: ByCoefficients, span: int, peak: Peak, name: str) -> float:
    """A peak of the code's table; or a point of the parabola that passes through it (6.5.2)."""
    geometry = analysis.geometry
    faces = geometry.faces(span)
    wu = _load(sheet, analysis, span, peak)
    ln = named("ln", geometry.clear_span(span))

    def from_table(row: Coefficient, ln: float) -> float:
        rule = floors.coefficient_moment.named(name, f"Moment by the coefficient for {row.place}")
        return sheet(rule, wu=wu, ln=ln, divisor=literal(row.divisor))

    if peak.situation.basis == "sagging coefficient":
        if not cleaned(analysis, peak.diagram.shear(peak.x) * ln):
            return from_table(analysis.sagging_coefficient(span), ln)
        how = f"Of the parabola that peaks at wu·ℓn²/{analysis.sagging_coefficient(span).divisor:g}."
    else:
        for side in SIDES:
            if peak.x == faces[side] and (row := analysis.hogging_coefficient(span, side)):
                spans = analysis.hogging_spans(span, side)
                return from_table(row, sheet(floors.mean_clear_span, ln=spans) if len(set(spans)) > 1 else ln)
        how = "By the coefficient for that support."

    def at_face(side: Side) -> float:
        end = side.name.lower()
        M = cleaned(analysis, peak.diagram.moment(faces[side]))
        return sheet.note(f"M_{end}", f"Moment at the {end} face", M, how, MOMENT, "coefficient_moments")

    sheet.say("Between the places that the table gives, the moment follows the parabola of the load.")
    left, right = at_face(Side.LEFT), at_face(Side.RIGHT)
    x = sheet.note("x", "Section, from the left face", peak.x - faces[0], "Where this moment governs.", DISTANCE)
    M0 = sheet(f.moment_along.named("M0", "Moment there, were the span on two pins"), wu=wu, x=x, ln=ln)
    return sheet(f.span_moment.named(name), M0=M0, x=x, span=ln, M_left=left, M_right=right)


def shear_by_coefficients(sheet: Sheet, analysis: ByCoefficients, span: int, peak: Peak, name: str, why: str) -> float:
    """The code's shear at a face (6.5.4), less the load between that face and the section."""
    geometry = analysis.geometry
    side = Side.LEFT if peak.diagram.shear(peak.x) + peak.gain > 0 else Side.RIGHT
    wu = _load(sheet, analysis, span, peak)
    x = abs(peak.x - geometry.faces(span)[side])
    x = sheet.note("x", f"Section, from the {side.name.lower()} face", x, why, DISTANCE)
    gains = [explain_gain(sheet, analysis, span, peak, abs(peak.gain))] if peak.gain else []
    k = literal(analysis.shear_factor(span, side))
    ln = named("ln", geometry.clear_span(span))
    return sheet(floors.coefficient_shear.named(name), k=k, wu=wu, ln=ln, x=x, V_gain=gains)


def _load(sheet: Sheet, analysis: ByCoefficients, span: int, peak: Peak) -> float:
    sheet.say(_PRINCIPLE)
    wu = uniform_load(sheet, analysis, span, peak.situation)
    assert wu is not None, "the method's conditions leave only uniform loads"
    return wu
