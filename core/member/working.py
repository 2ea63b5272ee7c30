"""The working of a beam or a slab: a part for the worst check of each kind, with what a reader needs of it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rcbeam.core.checks import MAIN_CHECKS, Check, CheckId, all_hold
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.engine.numbers import Named
from rcbeam.core.member.survey import Finding, Work
from rcbeam.core.model import Face
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step

_PURPOSES = {
    CheckId.FLEXURE: "Where the moment comes nearest to the strength, find Mu and then φMn.",
    CheckId.SHEAR: "Where the shear comes nearest to the strength, find Vu and then what resists it.",
    CheckId.TORSION: "Find the torque, and what it asks of the section.",
    CheckId.DEFLECTION: "Deflection follows from the service loads and the stiffness that cracking leaves.",
    CheckId.DEVELOPMENT: "A bar can carry its force only if it runs far enough into the concrete.",
    CheckId.LAP: "Lapped bars hand their force on through the concrete between them.",
    CheckId.REDISTRIBUTION: "A support may shed moment only as far as its steel lets it turn.",
    CheckId.INTEGRITY: "Some steel must hold the floor together should a support be lost.",
    CheckId.SIDE_BARS: "Bars on the sides keep the cracks of a deep web narrow.",
    CheckId.TIE_SIZE: "Bars that are relied on in compression must be tied against buckling.",
    CheckId.MIN_STEEL: "There must be enough steel to take the tension when the concrete cracks.",
    CheckId.MAX_STEEL: "The steel must yield well before the concrete crushes.",
    CheckId.BAR_SPACING: "Bars that lie close together keep the cracks narrow.",
    CheckId.BAR_FIT: "Concrete must be able to pass between the bars.",
    CheckId.SECTION_SIZE: "The web must not crush before the stirrups yield.",
    CheckId.MIN_STIRRUPS: "There must be enough stirrups to hold a diagonal crack as it forms.",
    CheckId.MAX_SPACING: "Every diagonal crack must cross a stirrup.",
    CheckId.LEG_SPACING: "The legs must be spread across a wide web.",
    CheckId.STIRRUP_ANCHORAGE: "Each bend of a stirrup needs a bar to anchor it.",
    CheckId.DEEP_BEAM: "Beam theory holds only in a span that is long for its depth.",
}
# Limits that come with the working of a section's strength, and that are worked again only where they fail.
_DETAILS = frozenset({
    CheckId.MIN_STEEL, CheckId.MAX_STEEL, CheckId.BAR_SPACING, CheckId.BAR_FIT, CheckId.SECTION_SIZE,
    CheckId.MIN_STIRRUPS, CheckId.MAX_SPACING, CheckId.LEG_SPACING,
})  # fmt: skip


@record
class WorkedPart:
    """One piece of work, with the governing checks that it gives. It is named for the first of them."""

    suffix: str  # with which that of each of its steps begins
    checks: Sequence[Check]
    work: Work


def worked_parts(findings: Sequence[Finding], span: int | None = None) -> list[WorkedPart]:
    """The parts for the worst of `findings` of each kind and face, in the whole beam or in one span.

    Failures come first, and then the main checks, so that they survive should the answer be cut short.
    """
    by_work: dict[Work, list[Finding]] = {}
    for finding in _governing([finding for finding in findings if span is None or finding.span == span]):
        by_work.setdefault(finding.work, []).append(finding)
    parts = [WorkedPart(_suffix(own[0]), [each.check for each in own], work) for work, own in by_work.items()]
    return sorted(parts, key=lambda part: (all_hold(part.checks), part.checks[0].id not in MAIN_CHECKS))


def part_of(step: Step, parts: Sequence[WorkedPart]) -> WorkedPart | None:
    """The part that a step belongs to; None for one that serves them all, such as a load."""
    matching = [part for part in parts if f"{step.suffix}_".startswith(f"{part.suffix}_")]
    return max(matching, key=lambda part: len(part.suffix), default=None)


def _suffix(finding: Finding) -> str:
    return f"_{finding.check.id}_{finding.face}" if finding.face else f"_{finding.check.id}"


def _governing(findings: Sequence[Finding]) -> list[Finding]:
    """The worst finding of each kind and face, in the order given. Of two that are equal, the later."""
    worst: dict[tuple[CheckId, Face | None], Finding] = {}
    for finding in sorted(findings, key=lambda finding: finding.check.ratio):
        worst[finding.check.id, finding.face] = finding
    return [finding for finding in findings if worst[finding.check.id, finding.face] is finding]


def explain_findings(sheet: Sheet, findings: Sequence[Finding], span: int | None) -> None:
    """Record the steps of each of the `worked_parts`. A detail that holds is shown only once, and briefly."""
    shown: set[CheckId] = set()
    for part in worked_parts(findings, span):
        mark = sheet.mark()
        own = _sheet_for(sheet, part)
        checks = part.work(own.without_warnings())  # the survey has given them already
        steps = (sheet.steps or [])[mark:]
        kinds = {check.id for check in part.checks}
        if not (kinds <= _DETAILS and all_hold(part.checks)):
            shown |= {check.id for check in checks}
            concluded = [check for check in part.checks if not check.ok] or part.checks[:1]
        else:
            concluded = [check for check in part.checks if check.id not in shown]
            shown |= kinds
            _fold_all_but_sources(steps, concluded, own)
        if last := next((step for step in reversed(steps) if not step.folded), None):
            own = replace(own, heading=last.heading)
        for check in part.checks:
            again = next((each for each in checks if check.title.endswith(each.title[1:])), check)
            _conclude(own if last and check in concluded else own.aside(), again)


def _sheet_for(sheet: Sheet, part: WorkedPart) -> Sheet:
    """Its first heading names the check and its place. The lesser ones need only say which part they are in."""
    check = part.checks[0]
    title = f"{check.title}, at {sheet.show(check.at or 0, DISTANCE)}"
    own = sheet.part(part.suffix.removeprefix("_"), title, _PURPOSES.get(check.id, ""))
    place, _, _ = check.title.partition(":")
    if check.id != CheckId.FLEXURE:
        place = f"{place.partition(',')[0]}, {check.id.replace('_', ' ')}"
    return replace(own, heading=own.heading._replace(part=place))


def _fold_all_but_sources(steps: Sequence[Step], checks: Sequence[Check], part: Sheet) -> None:
    """Leave, under the part's own heading, only the steps that the checks' two sides are worked from."""
    wanted = {side for check in checks for side in (check.demand, check.limit)}
    reasons = []
    for step in reversed(steps):
        is_source = step.value in wanted and not (step.trial or isinstance(step.value, bool))
        if is_source:
            wanted.remove(step.value)
            wanted.update(_worked_operands(step))
            reasons.append(step.reason)
        elif not any(step is reason for reason in reasons):
            step.folded = True
        step.principles = ()
        step.heading = part.heading


def _worked_operands(step: Step) -> Iterator[float]:
    for argument in (step.arguments or {}).values():
        numbers = argument if isinstance(argument, Sequence) else [argument]
        yield from (number for number in numbers if isinstance(number, Named))


def _conclude(sheet: Sheet, check: Check) -> None:
    """Close a part with the two sides of a check that has a ratio."""
    if check.limit <= 0 or not math.isfinite(check.ratio):
        return
    demand, limit = sheet.show(check.demand, check.kind), sheet.show(check.limit, check.kind)
    sides = f"{demand}, where {limit} is allowed" if check.is_ceiling else f"It needs {demand} and has {limit}"
    sheet.note("ratio", check.title, check.ratio, f"{sides}, so it {'holds' if check.ok else 'fails'}.")
