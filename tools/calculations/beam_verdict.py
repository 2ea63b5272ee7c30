"""The verdict on a whole beam, as check_beam and design_beam both give it."""

import math
from collections.abc import Sequence

from rcbeam.core.checks import Check, CheckId, worst
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.member.check import note_cautions
from rcbeam.core.member.survey import Survey
from rcbeam.core.member.working import explain_findings
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.answers.summary import Outcome, governing
from rcbeam.tools.framework.common import Detail


class BeamResults(r.Model):
    strength_ratio: float | None = r.about(
        "The greatest ratio for flexure, shear and torsion; null where there is no strength"
    )
    deflection_ratio: float | None = r.about("The greatest for deflection, where that is checked")
    max_ratio: float | None = r.about("The greatest ratio of any check; null where the governing limit is zero")
    governing: str = r.always("That check's id")


def give_verdict(survey: Survey, general: Sequence[Check], detail: Detail, shown_span: int | None) -> Outcome:
    """The outcome of a survey. `general` are the checks of the beam that have no place along it."""
    sheet = survey.sheet
    checks = [*general, *survey.checks]
    note_cautions(survey)
    if detail == "steps":
        explain_findings(sheet, survey.findings, shown_span)
    subject = BeamSubject(sheet, checks, survey.analysis, survey.beam.sections, survey.reinforcement, survey.findings)
    results = governing(sheet, checks)
    if shown_span is not None:
        checks = _checks_beside(survey, checks, shown_span)
    return Outcome(_headline(survey), checks, "check", results, subject)


def _checks_beside(survey: Survey, checks: list[Check], span: int) -> list[Check]:
    """Those of one span, and the worst of each kind from elsewhere."""
    leaders = {id(worst(each for each in checks if each.id == kind)) for kind in {check.id for check in checks}}
    elsewhere = {id(finding.check) for finding in survey.findings if finding.span != span} - leaders
    message = f"Beside span {span + 1}, only the worst check of each kind is listed. The verdict is the whole beam's."
    survey.sheet.warn("checks_left_out", message)
    return [check for check in checks if id(check) not in elsewhere]


def _headline(survey: Survey) -> str:
    """Where flexure, shear, torsion and deflection are nearest their limits."""
    sheet = survey.sheet
    parts = []
    for kind in (CheckId.FLEXURE, CheckId.SHEAR, CheckId.TORSION, CheckId.DEFLECTION):
        if checks := [check for check in survey.checks if check.id == kind and check.at is not None]:
            check = worst(checks)
            ratio = f"{check.ratio:.2f}" if math.isfinite(check.ratio) else "without any strength"
            amounts = f"{sheet.show(check.demand, check.kind)} against {sheet.show(check.limit, check.kind)}"
            # A deflection's title, after its place, says which one is limited.
            name = check.title.rpartition(": ")[2].lower() if kind == CheckId.DEFLECTION else kind
            parts.append(f"{name} {ratio} at {sheet.show(check.at or 0, DISTANCE)} ({amounts})")
    return f"Greatest ratios: {', '.join(parts)}." if parts else ""
