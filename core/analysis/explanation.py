"""The explanation of an analysis: its governing figures, then those of each span and support."""

from collections.abc import Sequence

from rcbeam.core.analysis.cases import Pattern
from rcbeam.core.analysis.coefficients import ByCoefficients
from rcbeam.core.analysis.columns import JointMoments
from rcbeam.core.analysis.envelope import Analysis, Peak, Situation
from rcbeam.core.analysis.figures import SpanFigures, SupportFigures, cleaned, cleaned_force, described, greatest_peak
from rcbeam.core.analysis.shown_loads import shown_loads
from rcbeam.core.analysis.steps import explain_moment, explain_shear
from rcbeam.core.analysis.torques import Torques
from rcbeam.core.editions.combinations import SYMBOLS, Case, Combination, alone
from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.kinds import FORCE, MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import floors, statics
from rcbeam.core.formulas import loads as f
from rcbeam.core.sheet import Sheet


def explain_figures(
    sheet: Sheet, analysis: Analysis, spans: list[SpanFigures], supports: list[SupportFigures], shown: Sequence[int]
) -> None:
    """Records the beam's governing figures, then the sagging moment and reactions of the spans `shown`."""

    def moment(suffix: str, heading: str, purpose: str, span: int, peak: Peak) -> None:
        if cleaned(analysis, peak.value) > 0:
            explain_moment(sheet.part(suffix, heading, purpose), analysis, span, peak, "Mu")

    for_bottom_bars = "This sets the span's bottom bars."
    sagging_span, sagging = greatest_peak(each.sagging for each in spans)
    moment("pos", f"The greatest sagging moment, in span {sagging_span + 1}", for_bottom_bars, sagging_span, sagging)
    span, hogging = greatest_peak(each.hogging for each in spans)
    has_faces = analysis.geometry.column_nodes and not isinstance(analysis, ByCoefficients)
    purpose = "This is the moment on the support's centre line." if has_faces else "This sets the top bars."
    moment("neg", f"The greatest hogging moment, worked from span {span + 1}", purpose, span, hogging)
    if has_faces:
        span, hogging = greatest_peak(analysis.peak_moment(span, "top") for span in analysis.geometry.each_span)
        purpose = "The top bars need carry only the moment at a column's face."
        moment("neg_face", f"The greatest hogging moment to design for, in span {span + 1}", purpose, span, hogging)
    span, shear = greatest_peak(each.shear for each in spans)
    part = sheet.part(
        "max", f"The greatest shear, in span {span + 1}", "The stirrups are designed for this shear, or less."
    )
    explain_shear(part, analysis, span, shear, "Vu", "Where the shear is greatest.")
    _explain_torque(sheet, analysis)
    for span in shown:
        if span != sagging_span:
            moment(f"span{span + 1}", f"Sagging in span {span + 1}", for_bottom_bars, span, spans[span].sagging)
    for number, support in enumerate(supports, 1):
        if support.node in shown or support.node - 1 in shown:
            name = analysis.geometry.support_name(support.node)
            part = sheet.part(f"support{number}", name, "Find the most that this support must carry.")
            _explain_reaction(part, analysis, support.node, support.greatest.situation)
            if support.joint:
                _explain_joint(part, analysis, support.joint)


def _explain_torque(sheet: Sheet, analysis: Analysis) -> None:
    torques = Torques(analysis)
    if greatest := torques.greatest_of_all():
        span, peak = greatest
        purpose = "Loads off the web's centre line twist the beam between its supports."
        torques.explain(sheet.part("torque", f"The greatest torque, in span {span + 1}", purpose), span, peak)


def _explain_reaction(sheet: Sheet, analysis: Analysis, node: int, situation: Situation) -> None:
    """Records the greatest reaction as the sum of each case's reaction times its factor (Table 5.3.1)."""
    terms, pattern = situation.combination.terms, situation.pattern
    shed = cleaned_force(analysis, analysis.factored_reaction(node, situation) - analysis.reaction(node, situation))
    if analysis.loading.factored and not shed:  # there is nothing to add up
        _reaction_to(sheet.aside(), analysis, node, "dead", pattern, "R_D")
        _reaction_to(sheet, analysis, node, "dead", pattern, "Ru_max")
        return
    parts = [_reaction_to(sheet, analysis, node, case, pattern, f"R_{SYMBOLS[case]}") for case, _ in terms]
    factors = [literal(factor) for _, factor in terms]
    if shed:
        how = "Each span's change of end moments, over its length."
        parts.append(sheet.note("R_shed", "Change by redistribution", shed, how, FORCE, "redistribution"))
        factors.append(literal(1))
    sheet(f.factored_force.named("Ru_max", "Greatest reaction"), factor=factors, P=parts)


def _reaction_to(sheet: Sheet, analysis: Analysis, node: int, case: Case, pattern: Pattern, name: str) -> float:
    """The reaction to one case: worked from the spans beside the support, where their loads are plain enough."""
    situation = Situation(alone(case), pattern)
    title = f"Reaction to {described(analysis, Situation(_unfactored(analysis, case), pattern))}"
    R = analysis.reaction(node, situation)
    if isinstance(analysis, ByCoefficients):
        how = "The code's shears at the faces beside it, and the load over its own width."
        return sheet.note(name, title, R, how, FORCE)
    terms = _terms_of_reaction(sheet.quiet(), analysis, node, situation)
    rule: Formula[..., float] = statics.reaction.named(name, title)
    if not terms or cleaned_force(analysis, sheet.evaluate(rule, **terms) - R):
        how = "The end shears of the spans beside it, found as above, and any load that stands on it."
        return sheet.note(name, title, R, how, FORCE)
    if terms["M_far"]:
        sheet.say(
            "Each span gives a support its share on two pins, plus its far end's moment less its near one's, over ℓ. "
            "The end moments are found as above, for each load by itself."
        )
    return sheet(rule, **terms)


def _terms_of_reaction(sheet: Sheet, analysis: Analysis, node: int, situation: Situation) -> dict[str, list[float]]:
    """The arguments of the formula for a reaction; none where a span's loads cannot be written so."""
    names = ("w", "span", "P", "a", "its_span", "M_far", "M_near", "held_span")
    terms: dict[str, list[float]] = {name: [] for name in names}

    def add(**values: float) -> None:
        for name, value in values.items():
            terms[name].append(value)

    for span, near in analysis.geometry.spans_beside(node):
        loads = shown_loads(sheet, analysis, span, situation, numbered=len(analysis.geometry.spans) > 1)
        if loads is None:
            return {}
        for w in loads.w:
            add(w=w, span=loads.length)
        for point in loads.points:
            if point.from_ends[near.other]:  # a load on a tip acts only through the end moment
                add(P=point.P, a=point.from_ends[near.other], its_span=loads.length)
        moments = [cleaned(analysis, M) for M in analysis.elastic_end_moments(span, situation)]
        if any(moments):
            add(
                M_far=named("M_far", moments[near.other]), M_near=named("M_near", moments[near]), held_span=loads.length
            )
    return terms if any(terms.values()) else {}


def _unfactored(analysis: Analysis, case: Case) -> Combination:
    """One case alone, named by its symbol."""
    return Combination(((case, 1.0),), "the factored loads" if analysis.loading.factored else SYMBOLS[case])


def _explain_joint(sheet: Sheet, analysis: Analysis, joint: JointMoments) -> None:
    """Records the columns' moment as what the beam leaves unbalanced."""
    sheet.say("The columns take whatever moment the beam leaves unbalanced at the joint.")
    how = f"Under {described(analysis, joint.situation)}."

    def beside(name: str, title: str, M: float) -> float:
        return sheet.note(name, title, M, how, MOMENT) if cleaned(analysis, M) else named(name, 0.0)

    before = beside("M_before", "The beam's moment just left of the joint", joint.before)
    after = beside("M_after", "The beam's moment just right of the joint", joint.after)
    couples = [beside("C", "Couple on the joint", joint.couple)] if joint.couple else []
    sheet(floors.unbalanced_moment, M_before=before, M_after=after, C=couples)
