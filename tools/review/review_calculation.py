"""The tool that marks a hand calculation: it works the problem rightly, marks each claim, and says what it found."""

from collections.abc import Iterator, Sequence

from rcbeam.core.engine.kinds import RATIO, Kind, System
from rcbeam.core.engine.numbers import plain, readable, six_digits
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.markdown import answer_blocks
from rcbeam.tools.framework.about_another_tool import AboutAnotherTool
from rcbeam.tools.framework.common import DETAIL, DETAIL_HELP, Detail
from rcbeam.tools.framework.tool import Context, tool
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.problems import InputError, Problem, listed
from rcbeam.tools.parsing.readers import AnyObject, Json, Measure
from rcbeam.tools.review.allowance import Allowance, Trials
from rcbeam.tools.review.claims import read_claims
from rcbeam.tools.review.marking import Mark, Marker, Marking
from rcbeam.tools.review.working import Value, Working

_MOST_FAILURES = 20
_MOST_NAMES = 6  # in one list of the summary
_BEAM = {"fail": "The beam FAILS", "pass": "The beam passes", "info": "The beam was not checked against a demand"}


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
            read_claims(given.claims, given.right(Context()))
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


class Results(r.Model):
    claims: list[MarkedClaim] = r.always("In calculation order")
    first_wrong: str | None = r.always("The name of the first claim that is not ok")
    calculation_status: r.Status = r.always("The beam's own verdict; status is that of the claims")
    calculation_failures: list[r.WrittenCheck] = r.always("The checks that the beam itself fails")


class ReviewCalculationResult(Answer):
    results: Results

    def markdown(self) -> str:
        """The title gives both verdicts, lest a bare PASS be taken for the beam's."""
        beam = self.results.calculation_status.upper()
        if any(warning.id == r.NO_VERDICT for warning in self.warnings):
            beam = "NO VERDICT"
        verdicts = f"claims {self.status.upper()}, beam {beam}"
        return "\n\n".join([f"# {self.tool}: {verdicts} ({self.code}, {self.units})", *answer_blocks(self)]) + "\n"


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
    calculation = given.calculation
    call = given.inner
    trials = Trials(context)
    right = given.right(trials.context)
    claims = read_claims(given.claims, right)
    answer: Answer = calculation.solve(call.varied(detail=given.detail or call.detail), context=context)
    marks = Marker(right, claims, given.tolerance, Allowance(right, trials.count, context)).marks()
    first_wrong = next((mark for mark in marks if not mark.ok), None)

    warnings = list(answer.warnings)
    if given.detail and call.has("detail") and call.detail != given.detail:
        warnings.append(r.Caution(id="unused", message="No effect on this answer: arguments.detail."))
    review = ReviewCalculationResult.model_validate(
        {
            **dict(answer),
            "tool": "review_calculation",
            "status": "fail" if first_wrong else "pass",
            "summary": _summary(marks, given.tolerance, answer),
            "inputs": {"tool": calculation.name, "arguments": answer.inputs, "tolerance": given.tolerance},
            "results": {
                "claims": [_mark_json(mark) for mark in marks],
                "first_wrong": first_wrong.claim.name if first_wrong else None,
                "calculation_status": answer.status,
                "calculation_failures": [check for check in answer.checks if not check.ok][:_MOST_FAILURES],
            },
            "checks": [_claims_check(marks)],
            "assumptions": [*given.assumptions(given.applicability().assumed), *answer.assumptions],
            "warnings": warnings,
        }
    )
    review._attachments = answer.attachments
    return review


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

    def value_json(value: Value) -> object:
        if isinstance(value, bool | str):
            return value
        number = six_digits(value)
        return number if claim.kind is RATIO else {"value": number, "unit": claim.kind.unit.of(claim.system)}

    return {
        "name": claim.name,
        "claimed": value_json(claim.value),
        "correct": value_json(mark.correct.value),
        "ok": mark.ok,
        "verdict": mark.verdict,
        "likely_cause": mark.cause,
        "carried_from": mark.carried_from,
    }


def _summary(marks: Sequence[Mark], tolerance: float, answer: Answer) -> str:
    """What was found of the claims, and the beam's own verdict. That comes first where right claims might mislead."""
    beam = _about_the_beam(answer)
    if wrong := [mark for mark in marks if not mark.ok]:
        return f"{_about_wrong_claims(wrong)} {beam}"
    claims = _about_right_claims(marks, tolerance)
    if answer.status == "fail" or answer.verdict_is_withheld:
        return f"{beam} {claims}, but that does not make the beam safe."
    return f"{claims}. {beam}"


def _about_right_claims(marks: Sequence[Mark], tolerance: float) -> str:
    subject = "The claim is" if len(marks) == 1 else f"All {len(marks)} claims are"
    text = f"{subject} right to within {plain(100 * tolerance)}%"
    if names := [mark.claim.name for mark in marks if mark.verdict == "alternative"]:
        text += f", {listed(names, _MOST_NAMES)} by a permitted alternative"
    return text


def _about_wrong_claims(wrong: Sequence[Mark]) -> str:
    first, *later = wrong
    claim = first.claim
    claimed = _said(claim.value, claim.kind, claim.system)
    correct = _said(first.correct.value, claim.kind, claim.system)
    sentences = [f"The first wrong value is {claim.name} = {claimed}; it should be {correct}.", first.cause or ""]
    for verdict, label in (("carried_forward", "Only carried forward"), ("wrong", "Fresh errors after it")):
        if names := [mark.claim.name for mark in later if mark.verdict == verdict]:
            sentences.append(f"{label}: {listed(names, _MOST_NAMES)}.")
    return " ".join(sentences)


def _about_the_beam(answer: Answer) -> str:
    if answer.verdict_is_withheld:
        return answer.summary.replace("No verdict", "No verdict on the beam", 1)
    if answer.summary.startswith("Passes"):  # with any condition on the pass in the same sentence
        return answer.summary.replace("Passes", _BEAM["pass"], 1)
    return f"{_BEAM[answer.status]}. {answer.summary.replace('Fails: ', '', 1)}"


def _said(value: Value, kind: Kind, system: System) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return value
    return f"{readable(value)} {kind.unit.of(system)}".rstrip()
