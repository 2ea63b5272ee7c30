"""The working of a beam or a slab: a part for the worst check of each kind, with what a reader needs of it."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rcbeam.core.checks import MAIN_CHECKS, Check, CheckId, all_hold
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.member.abridging import Worked, abridge
from rcbeam.core.member.folding import continuing, fold_away, sources_of, steps_since
from rcbeam.core.member.survey import Finding, Work
from rcbeam.core.model import Face
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step

_PURPOSES = {
    CheckId.FLEXURE: "Find Mu and φMn where they come closest.",
    CheckId.SHEAR: "Find the shear and the strength where they come closest.",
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
_OF_A_FACE_IN_TORSION = "Add the steel for torsion to that for bending."
# Limits that come with the working of a section's strength, and that are worked again only where they fail.
_DETAILS = frozenset({
    CheckId.MIN_STEEL, CheckId.MAX_STEEL, CheckId.BAR_SPACING, CheckId.BAR_FIT, CheckId.SECTION_SIZE,
    CheckId.MIN_STIRRUPS, CheckId.MAX_SPACING, CheckId.LEG_SPACING, CheckId.SIDE_BARS, CheckId.DEEP_BEAM,
})  # fmt: skip
_FIRST = (*MAIN_CHECKS, CheckId.TORSION)


@record
class WorkedPart:
    """One piece of work, with the governing checks that it gives. It is named for the first of them."""

    suffix: str  # with which that of each of its steps begins
    checks: Sequence[Check]
    work: Work
    face: Face | None


def worked_parts(findings: Sequence[Finding], span: int | None = None) -> list[WorkedPart]:
    """The parts for the worst of `findings` of each kind and face, in the whole beam or in one span.

    Failures come first, and then the main checks, so that they survive should the answer be cut short.
    """
    by_work: dict[Work, list[Finding]] = {}
    for finding in _governing([finding for finding in findings if span is None or finding.span == span]):
        by_work.setdefault(finding.work, []).append(finding)
    parts = [
        WorkedPart(_suffix(own[0]), [each.check for each in own], work, own[0].face) for work, own in by_work.items()
    ]
    return sorted(parts, key=lambda part: (all_hold(part.checks), _leading(part).id not in _FIRST))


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
    shown = {CheckId.DEEP_BEAM}  # the table of checks says all that there is to say of one that holds
    parts = worked_parts(findings, span)
    worked = []
    for part in parts:
        mark = sheet.mark()
        own = _sheet_for(sheet, part)
        checks = part.work(own.without_warnings())  # the survey has given them already
        if CheckId.FLEXURE in shown:
            _fold_materials(own, mark)
            if part.checks[0].id == CheckId.FLEXURE:
                _run_together(own, mark, "This section is worked as the one above.")
        if _is_face_in_torsion(part):
            _run_together(own, mark, own.heading.purpose)
        kinds = {check.id for check in part.checks}
        if kinds <= _DETAILS and all_hold(part.checks):
            _keep_only_sources(own, mark, [check for check in part.checks if check.id not in shown])
            shown |= kinds
        elif _is_lesser_face(part, parts):
            fold_away(steps_since(own, mark))
        else:
            shown |= {check.id for check in checks}
        first, *others = part.checks
        again = next((check for check in checks if first.title.endswith(check.title[1:])), first)
        _conclude(own, mark, again, [check for check in others if not check.ok or check is _leading(part)])
        if steps := steps_since(own, mark):
            worked.append(Worked(steps, _leading(part), part.checks))
    abridge(worked)


def _fold_materials(part: Sheet, mark: int) -> None:
    """β1 and εy depend only on the materials, and so does the decision on β1."""
    steps = [step for step in steps_since(part, mark) if step.symbol in ("beta1", "eps_y")]
    fold_away([*steps, *(step.reason for step in steps if step.reason)])


def _leading(part: WorkedPart) -> Check:
    """The check that a reader knows the part by."""
    return min(part.checks, key=lambda check: check.id in _DETAILS)


def _is_face_in_torsion(part: WorkedPart) -> bool:
    return part.face is not None and _leading(part).id == CheckId.TORSION


def _is_always_worked(part: WorkedPart) -> bool:
    return _leading(part).id in _FIRST and not _is_face_in_torsion(part)


def _is_lesser_face(part: WorkedPart, parts: Sequence[WorkedPart]) -> bool:
    """Whether it holds, and the other face's bars come nearer to the same kind of limit. Strength is shown for both."""
    kind = _leading(part).id
    if _is_always_worked(part) or not all_hold(part.checks):
        return False
    alike = [other for other in parts if _leading(other).id == kind and not _is_always_worked(other)]
    return part is not max(alike, key=lambda other: _leading(other).ratio)


def _sheet_for(sheet: Sheet, part: WorkedPart) -> Sheet:
    """Its first heading names the check and its place. The lesser ones need only say which part they are in."""
    check = _leading(part)
    title = f"{check.title}, at {sheet.show(check.at or 0, DISTANCE)}"
    purpose = _OF_A_FACE_IN_TORSION if _is_face_in_torsion(part) else _PURPOSES.get(check.id, "")
    own = sheet.part(part.suffix.removeprefix("_"), title, purpose)
    place, _, _ = check.title.partition(":")
    if "," not in place or check.id == CheckId.SHEAR:
        place = f"{place.partition(',')[0]}, {check.id.replace('_', ' ')}"
    return replace(own, heading=own.heading._replace(part=place))


def _run_together(part: Sheet, mark: int, purpose: str) -> None:
    """Do without the lesser headings, in a part that is short or is like an earlier one."""
    heading = part.heading._replace(purpose=purpose)
    for step in steps_since(part, mark):
        step.heading = heading


def _keep_only_sources(part: Sheet, mark: int, checks: Sequence[Check]) -> None:
    """Leave, under the part's own heading, only the steps that the checks' two sides are worked from."""
    steps = steps_since(part, mark)
    sources = set(map(id, sources_of(steps, (side for check in checks for side in (check.demand, check.limit)))))
    fold_away(step for step in steps if id(step) not in sources)
    for step in steps:
        step.principles = ()
        step.heading = part.heading


def _conclude(sheet: Sheet, mark: int, check: Check, others: Sequence[Check]) -> None:
    """Compare a check's two sides, and those of the `others`. Where no working is shown, this is folded too."""
    if sheet.steps is None or check.limit <= 0 or not math.isfinite(check.ratio):
        return
    shown = [place for place in range(mark, len(sheet.steps)) if not sheet.steps[place].folded]
    sides = [place for place in shown if sheet.steps[place].value in (check.demand, check.limit)]
    how = " ".join([_compared(sheet, check), *(f"{each.title}. {_compared(sheet, each)}" for each in others)])
    (continuing(sheet) if shown else sheet.aside()).note("ratio", check.title, check.ratio, how)
    if sides and not others and check.id in _FIRST:  # it belongs with the strength, before the limits on the steel
        step = sheet.steps.pop()
        step.heading = sheet.steps[sides[-1]].heading
        sheet.steps.insert(sides[-1] + 1, step)


def _compared(sheet: Sheet, check: Check) -> str:
    demand, limit = sheet.show(check.demand, check.kind), sheet.show(check.limit, check.kind)
    sides = f"That is {demand} where {limit} is allowed" if check.is_ceiling else f"It needs {demand} and has {limit}"
    return f"{sides}, so it {'holds' if check.ok else 'fails'}."
