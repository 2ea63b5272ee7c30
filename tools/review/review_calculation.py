"""The tool that marks a hand calculation: it works the problem rightly, marks each claim, and says what it found."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from rcbeam.core.engine.kinds import RATIO, Kind
from rcbeam.core.engine.numbers import six_digits
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.markdown import answer_blocks
from rcbeam.tools.answers.working import written_check
from rcbeam.tools.framework.about_another_tool import AboutAnotherTool
from rcbeam.tools.framework.common import DETAIL, DETAIL_HELP, Detail
from rcbeam.tools.framework.tool import Context, tool
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.problems import InputError, Problem, listed
from rcbeam.tools.parsing.readers import AnyObject, Json, Measure
from rcbeam.tools.review.allowance import Allowance, Trials
from rcbeam.tools.review.choices import Judge, Judged
from rcbeam.tools.review.comments import summary
from rcbeam.tools.review.marking import Mark, Marker, Marking
from rcbeam.tools.review.reading import Reading, Unmarked
from rcbeam.tools.review.working import Value, Working

_MOST_FAILURES = 20


class Input(AboutAnotherTool):
    claims: dict[str, object] = argument(
        AnyObject(),
        "Values as written, by result name or step id: a, c, eps_t, phi, Mn, phi_Mn, rho, As_required, Vc, Vs, "
        "phi_Vn, s_required, kd, Icr, ld",
        required=True,
    )
    tolerance: float = argument(
        Measure(RATIO, "a relative tolerance", (0, 0.2)), "Relative; default 0.01", default=0.01
    )
    detail: Detail | None = argument(DETAIL, help=DETAIL_HELP)

    def right(self, context: Context) -> Working:
        """The calculation as it should be worked."""
        return Working.of(self.calculation, self.inner.varied(detail="steps"), {}, context)


@Input.rule()
def claims_are_readable(given: Input) -> Iterator[Problem]:
    """Reading them takes a whole calculation, which cannot be cancelled here: so only to complete a refusal."""
    if given.unreadable or given.present - given.args.keys():
        try:
            reading = Reading(given.claims)
            judged = Judge(given.right(Context()), reading, 0, Context()).judged()
            reading.rest([judged.working, *judged.checked], 0, is_as_ours=judged.is_as_ours)
        except InputError as error:
            yield from error.problems


class MarkedClaim(r.Model):
    name: str
    claimed: r.Quantity | bool | float | str
    correct: r.Quantity | bool | float | str
    ok: bool
    verdict: Marking = r.always("wrong is a fresh error; alternative is a permitted one, and ok")
    likely_cause: str | None = r.always("A mistake is named only if it reproduces the claimed value")
    carried_from: str | None = r.unless_none("The earlier claim whose error this one carries")


class UnmarkedClaim(r.Model):
    name: str
    reason: str


class Results(r.Model):
    claims: list[MarkedClaim] = r.always("In calculation order")
    first_wrong: str | None = r.always("The name of the first claim that is not ok")
    unmarked: list[UnmarkedClaim] | None = r.unless_none("Claims that could not be marked. They withhold a pass")
    calculation_status: r.Status = r.always("The beam's own verdict, with any choices; status is that of the claims")
    calculation_failures: list[r.WrittenCheck] = r.always("The checks that the beam itself fails")


class ReviewCalculationResult(Answer):
    results: Results

    def markdown(self) -> str:
        """The title gives both verdicts, lest a bare PASS be taken for the beam's."""
        beam = self.results.calculation_status.upper()
        if any(warning.id == r.NO_VERDICT for warning in self.warnings):
            beam = "NO VERDICT"
        claims = "NOT ALL MARKED" if self.status == "info" else self.status.upper()
        verdicts = f"claims {claims}, beam {beam}"
        return "\n\n".join([f"# {self.tool}: {verdicts} ({self.code}, {self.units})", *answer_blocks(self)]) + "\n"


class _Paper(NamedTuple):
    marks: list[Mark]
    reading: Reading
    judged: Judged


@tool(
    Input,
    ReviewCalculationResult,
    question="Where did this hand calculation go wrong?",
    example={
        "tool": "flexural_capacity",
        "arguments": {"units": "US", "bw": 12, "h": 20, "d": 17.5, "As": 3, "fc": 4000, "fy": 60000},
        "claims": {"a": 4.41, "Mn": 266.9, "phi_Mn": "240.2 kip-ft"},
    },
)
def review_calculation(given: Input, context: Context) -> ReviewCalculationResult:
    """Marks someone's values for another tool's problem: the first wrong one, its likely cause, and errors carried
    forward. status judges the claims; calculation_status judges the beam."""
    paper = _marked(given, context)
    marks, unmarked = paper.marks, paper.reading.unmarked
    first_wrong = next((mark for mark in marks if not mark.ok), None)

    call = given.inner
    beam = paper.judged.working
    answer: Answer = beam.calculation.solve(beam.given.varied(detail=given.detail or call.detail), context=context)
    choice_fails = any(mark.is_choice and not mark.ok for mark in marks)
    failed = [check.model_dump() for check in answer.checks if not check.ok]
    failed += [written_check(beam.sheet, check) for check in paper.judged.failures]

    review = ReviewCalculationResult.model_validate(
        {
            **dict(answer),
            "tool": "review_calculation",
            "status": "fail" if first_wrong else "info" if unmarked else "pass",
            "summary": summary(marks, paper.reading, given.tolerance, answer, choice_fails=choice_fails),
            "inputs": {"tool": beam.calculation.name, "arguments": answer.inputs, "tolerance": given.tolerance},
            "results": {
                "claims": [_mark_json(mark) for mark in marks],
                "first_wrong": first_wrong.claim.name if first_wrong else None,
                "unmarked": [{"name": name, "reason": f"{name} {reason}"} for name, reason in unmarked] or None,
                "calculation_status": "fail" if choice_fails else answer.status,
                "calculation_failures": failed[:_MOST_FAILURES],
            },
            "checks": [_claims_check(marks)],
            "assumptions": [
                *paper.reading.guesses,
                *given.assumptions(given.applicability().assumed),
                *answer.assumptions,
            ],
            "warnings": _warnings(given, paper, answer),
        }
    )
    review._attach(answer.attachments)
    return review


def _marked(given: Input, context: Context) -> _Paper:
    """The choices are judged first, since the other claims may be worked from them."""
    reading = Reading(given.claims)
    trials = Trials(context)
    judged = Judge(given.right(trials.context), reading, given.tolerance, context).judged()
    workings = [judged.working, *judged.checked]
    spent = judged.cost
    by_working = []
    about_each = reading.rest(workings, given.tolerance, is_as_ours=judged.is_as_ours)
    for working, claims in zip(workings, about_each, strict=True):
        allowance = Allowance(working, trials.count, context, spent)
        marks = Marker(working, claims, given.tolerance, allowance).marks()
        by_working.append([mark for mark in marks if not mark.unsettled])
        reading.unmarked += [Unmarked(mark.claim.name, mark.unsettled) for mark in marks if mark.unsettled]
        spent = allowance.spent
    calculated, *of_choices = by_working
    return _Paper([*judged.before, *calculated, *judged.after, *chain(*of_choices)], reading, judged)


def _warnings(given: Input, paper: _Paper, answer: Answer) -> list[r.Caution]:
    warnings = list(answer.warnings)
    if paper.reading.unmarked:
        names = listed([each.name for each in paper.reading.unmarked])
        message = f"Not marked, so the claims cannot pass: {names}. {paper.reading.valid_names}".rstrip()
        warnings.append(r.Caution(id="unmarked", message=message))
    for proviso in dict.fromkeys(paper.judged.provisos):
        if all(proviso not in warning.message for warning in warnings):
            warnings.append(r.Caution(id=r.PROVISO, message=f"The choice is adequate only provided that {proviso}."))
    if given.detail and given.inner.has("detail") and given.inner.detail != given.detail:
        warnings.append(r.Caution(id="unused", message="No effect on this answer: arguments.detail."))
    return warnings


def _claims_check(marks: Sequence[Mark]) -> r.WrittenCheck:
    wrong = len([mark for mark in marks if not mark.ok])
    remedy = "Correct the first wrong value, and work on from there." if wrong else None
    return r.WrittenCheck(
        id="claims",
        title="Wrong claims",
        ok=not wrong,
        demand=wrong,
        limit=0,
        unit="",
        ratio=None,
        clause="",
        remedy=remedy,
    )


def _mark_json(mark: Mark) -> Json:
    claim = mark.claim

    def value_json(value: Value, kind: Kind) -> object:
        if isinstance(value, bool | str):
            return value
        number = six_digits(value)
        return number if kind is RATIO else {"value": number, "unit": kind.unit.of(claim.system)}

    return {
        "name": claim.name,
        "claimed": value_json(claim.value, claim.kind),
        "correct": value_json(mark.correct.value, mark.correct.kind),
        "ok": mark.ok,
        "verdict": mark.verdict,
        "likely_cause": mark.cause,
        "carried_from": mark.carried_from,
    }
