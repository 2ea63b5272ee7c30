"""A choice has no one right value. It is right if it is adequate, which the real checks settle."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rcbeam.core.checks import MAIN_CHECKS, Check, CheckId, failures, worst
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.summary import describe
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.problems import InputError, Refusal
from rcbeam.tools.review.allowance import Trials, price_of
from rcbeam.tools.review.causes import blank_sheet
from rcbeam.tools.review.choosable import STAGES, Stage, Trial
from rcbeam.tools.review.claims import Claim
from rcbeam.tools.review.marking import Mark
from rcbeam.tools.review.picking import NO_FIGURE, Picker, area_of_bars
from rcbeam.tools.review.reading import Reading, Unmarked
from rcbeam.tools.review.working import Figure, Working, stem

_THE_SAME = 1e-5  # as our own choice: figures keep six digits
_MOST_BLAMED_SINGLY = 6
_MOST_FAILURES_NAMED = 2
_OF_THE_PROBLEM = (CheckId.MATERIALS, CheckId.LEG_SPACING)  # our own choice fails these only as the problem has it
_OURS = {"bars": "bar_options.0.callout", "comp_bars": "bar_options.0.comp_callout"}


class _Finding(NamedTuple):
    """What the checks make of some choices. `fault` says why they are not adequate, and `doubt` why none can say."""

    sheet: Sheet
    checks: Sequence[Check] = ()
    workings: Sequence[Working] = ()
    fault: str = ""
    doubt: str = ""


@dataclass
class Judged:
    """The marks of a paper's choices, and the calculation as it stands with them."""

    working: Working  # that the other claims are about
    before: list[Mark] = field(default_factory=list)  # those that the working rests on
    after: list[Mark] = field(default_factory=list)  # those that rest on the working
    checked: list[Working] = field(default_factory=list)  # the checks of these, which have figures of their own
    failures: list[Check] = field(default_factory=list)  # of these checks
    is_as_ours: bool = True  # what was checked is the tool's own choice, but for rounding
    provisos: list[str] = field(default_factory=list)
    cost: float = 0.0


class Judge:
    """Takes the choices out of a paper's claims, and judges them stage by stage."""

    def __init__(self, right: Working, reading: Reading, tolerance: float, context: Context) -> None:
        self._stages = STAGES.get(right.calculation.name, [])
        self._picker = Picker(right, reading, tolerance)
        self._reading = reading
        self._tolerance = tolerance
        self._context = context
        self._judged = Judged(right)
        self._size: dict[str, object] = {}

    def judged(self) -> Judged:
        for stage in self._stages:
            if claims := self._picker.take(stage, self._judged.working):
                marks = self._judged.before if stage.replaces else self._judged.after
                marks += self._settled([self._borne_out(mark, claims) for mark in self._marks(stage, claims)], claims)
        return self._judged

    def _settled(self, marks: list[Mark], claims: list[Claim]) -> list[Mark]:
        """The marks, but for those that would pass what may be no choice at all."""
        working = self._judged.working
        settled = []
        for mark in marks:
            if mark.ok and (reason := self._picker.why_unsettled(mark, claims, working)):
                self._reading.unmarked.append(Unmarked(stem(mark.claim.name), reason))
                continue
            settled.append(mark)
            if mark.ok:
                self._reading.guesses += self._picker.assumed(mark, claims, working)
        return settled

    def _borne_out(self, mark: Mark, claims: list[Claim]) -> Mark:
        """The mark, unless it passes an area that is not that of the paper's own bars."""
        area = area_of_bars(claims) if mark.ok and mark.claim.name == "As_provided" else None
        if area is None or mark.claim.is_within(self._tolerance, area):
            return mark
        return Mark(mark.claim, area, "wrong", "It is not the area of the bars that were chosen.")

    def _marks(self, stage: Stage, claims: list[Claim]) -> list[Mark]:
        judged = self._judged
        ours = {claim.name: judged.working.figure(_OURS.get(claim.name, claim.name)) or NO_FIGURE for claim in claims}
        others = [claim for claim in claims if not self._is_ours(claim, ours[claim.name])]
        if not others and self._ours_will_do(claims):
            self._keep_size(stage, claims)
            if self._reading.left and not stage.is_one_choice:  # the other claims may be of the tool that checks it
                checks = self._try(stage, claims).workings[:1]
                judged.checked += [each for each in checks if each.calculation is not judged.working.calculation]
            return [Mark(claim, ours[claim.name], "right") for claim in claims]

        finding = self._try(stage, claims)
        is_blameless = not others and finding.checks and _hold_but_for_the_problem(finding.checks)
        faults = {} if is_blameless else self._faults(stage, claims, others or claims, finding)
        self._keep_size(stage, claims)
        self._adopt(stage, finding)
        if finding.workings and not stage.replaces:
            judged.is_as_ours &= all(claim.is_within(self._tolerance, ours[claim.name]) for claim in claims)
        marks = []
        for claim in claims:
            correct = ours[claim.name]
            if claim.name in faults:
                marks.append(Mark(claim, correct, "wrong", faults[claim.name], is_choice=True))
            elif finding.doubt and claim in others:
                self._reading.unmarked.append(Unmarked(claim.name, finding.doubt))
            elif claim in others:
                marks.append(Mark(claim, correct, "right", _why_adequate(finding), is_choice=True))
            else:
                marks.append(Mark(claim, correct, "right"))
        return marks

    def _is_ours(self, claim: Claim, ours: Figure) -> bool:
        """Nothing is built to a steel ratio, so that alone may be rounded."""
        return claim.is_within(self._tolerance if claim.name == "rho" else _THE_SAME, ours)

    def _ours_will_do(self, claims: list[Claim]) -> bool:
        """Where our design fails, it is only the nearest attempt: unless the choice has no part in that."""
        is_only_a_ratio = all(claim.name == "rho" for claim in claims)
        return is_only_a_ratio or _hold_but_for_the_problem(self._judged.working.checks)

    def _keep_size(self, stage: Stage, claims: list[Claim]) -> None:
        if stage.is_one_choice:
            self._size |= {claim.name: claim.value for claim in claims}

    def _faults(self, stage: Stage, claims: list[Claim], suspects: list[Claim], finding: _Finding) -> dict[str, str]:
        """Why each choice that is to blame is inadequate. One is let off only if the checks pass with it."""
        if not finding.fault:
            return {}
        together = dict.fromkeys((claim.name for claim in suspects), finding.fault)
        if stage.is_one_choice or not 1 < len(suspects) <= _MOST_BLAMED_SINGLY:
            return together
        alone = {claim.name: fault for claim in suspects if (fault := self._try(stage, [claim]).fault)}
        rest = [claim for claim in claims if claim.name not in alone]
        if not alone or not rest:
            return alone or together
        without_those = self._try(stage, rest)
        return together | alone if without_those.fault or without_those.doubt else alone

    def _adopt(self, stage: Stage, finding: _Finding) -> None:
        judged = self._judged
        judged.provisos += finding.sheet.provisos
        if stage.replaces and finding.workings:
            judged.working = finding.workings[0]
        else:
            judged.checked += finding.workings[:1]
            judged.failures += failures(*finding.checks)

    def _try(self, stage: Stage, claims: list[Claim]) -> _Finding:
        working = self._judged.working
        sheet = blank_sheet(working)
        choices = {claim.name: claim.value for claim in claims}
        checks: list[Check] = []
        workings = []
        try:
            for test in stage.tests(working, self._size | choices if "rho" in choices else choices):
                if isinstance(test, Check):
                    checks.append(test)
                    continue
                try:
                    workings.append(self._work(test))
                except InputError as error:
                    return _refused(sheet, test, error)
                checks += workings[-1].checks
                sheet.take_cautions(workings[-1].sheet)
        except Refusal as refusal:
            return _Finding(sheet, fault=f"It cannot be built as it stands: it {refusal}")

        if failed := sorted(failures(*checks), key=lambda check: -check.ratio):
            named = "; ".join(list(dict.fromkeys(describe(sheet, check) for check in failed))[:_MOST_FAILURES_NAMED])
            return _Finding(sheet, checks, workings, fault=f"It fails a check: {named}. {failed[0].remedy_text}")
        return _Finding(sheet, checks, workings, doubt=_doubt(sheet, checks, workings))

    def _work(self, trial: Trial) -> Working:
        calculation = registry.load(trial.tool)
        assert isinstance(calculation, Calculation)
        given = calculation.arguments.read(trial.arguments | {"detail": "steps"})
        trials = Trials(self._context)
        working = Working.of(calculation, given, {}, trials.context)
        self._judged.cost += price_of(trial.tool, trials.count)
        return working


def _hold_but_for_the_problem(checks: Sequence[Check]) -> bool:
    return all(check.id in _OF_THE_PROBLEM for check in failures(*checks))


def _refused(sheet: Sheet, trial: Trial, error: InputError) -> _Finding:
    """A refusal is the choice's fault only if it is about the choice."""
    if problem := next(filter(trial.is_about_the_choice, error.problems), None):
        return _Finding(sheet, fault=f"It cannot be built as it stands: {problem.message}")
    reason = f"is a choice that {trial.tool} cannot check for this problem: {error.problems[0].message}"
    return _Finding(sheet, doubt=reason)


def _doubt(sheet: Sheet, checks: Sequence[Check], workings: Sequence[Working]) -> str:
    """Why checks that hold do not show the choice to be adequate; empty where they do."""
    if sheet.reservations:
        return f"is a choice that the checks cannot settle. {sheet.reservations[0]}"
    if any(working.designed.get("bar_options") == [] for working in workings):
        return "is a choice for which no bars of the usual sizes were found."
    if not checks:
        return "is a choice that cannot be checked from this much. Give the whole design to the tool that checks one."
    return ""


def _why_adequate(finding: _Finding) -> str:
    if finding.fault:
        return "A choice, and adequate once the faulty one is put right."
    main = [check for check in finding.checks if check.id in (*MAIN_CHECKS, CheckId.STRENGTH, CheckId.SECTION_SIZE)]
    tightest = describe(finding.sheet, worst(main or finding.checks))
    text = f"A choice, and an adequate one: it passes every check. {tightest}."
    if provisos := dict.fromkeys(finding.sheet.provisos):
        text += f" That is provided that {'; and that '.join(provisos)}."
    return text
