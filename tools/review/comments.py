"""What a teacher writes at the head of the paper: the summary of a review."""

from collections.abc import Sequence

from rcbeam.core.engine.kinds import Kind, System
from rcbeam.core.engine.numbers import book_number, plain
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.symbols import symbol_in_text
from rcbeam.tools.parsing.problems import listed
from rcbeam.tools.review.marking import Mark
from rcbeam.tools.review.reading import Reading, Unmarked
from rcbeam.tools.review.working import Value

_MOST_NAMES = 6  # in one list
_BEAM = {"fail": "The beam FAILS", "pass": "The beam passes", "info": "The beam was not checked against a demand"}


def summary(marks: Sequence[Mark], reading: Reading, tolerance: float, answer: Answer, *, choice_fails: bool) -> str:
    """What was found of the claims, and the beam's own verdict. That comes first where right claims might mislead."""
    beam = _about_the_beam(answer)
    if choice_fails and answer.status != "fail":
        beam = f"The beam FAILS with what was chosen. Our own answer: {answer.summary}"
    unmarked = reading.unmarked
    left = _about_unmarked(unmarked)
    steel = _about_which_steel(reading)
    if wrong := [mark for mark in marks if not mark.ok]:
        sentences = [_about_wrong_claims(wrong), left, steel, beam]
    elif not marks:
        sentences = [left, beam]
    else:
        claims = _about_right_claims(marks, tolerance, "other " if unmarked else "")
        if answer.status == "fail" or answer.verdict_is_withheld:
            sentences = [beam, left, f"{claims}, but that does not make the beam safe.", steel]
        else:
            sentences = [left, f"{claims}.", steel, _about_choices(marks), beam]
    return " ".join(filter(None, sentences))


def _about_unmarked(unmarked: Sequence[Unmarked]) -> str:
    if not unmarked:
        return ""
    (name, reason), *others = unmarked
    also = f" Nor could {listed([each.name for each in others], _MOST_NAMES)} be marked." if others else ""
    return f"The paper cannot be passed while a claim is unmarked: {name} {reason}{also}"


def _about_which_steel(reading: Reading) -> str:
    marked_on = {"required, not that chosen": reading.on_required, "chosen": reading.on_chosen}
    return " ".join(
        f"Marked on the steel {steel}: {listed([symbol_in_text(claim.name) for claim in claims], _MOST_NAMES)}."
        for steel, claims in marked_on.items()
        if claims
    )


def _about_right_claims(marks: Sequence[Mark], tolerance: float, other: str) -> str:
    subject = f"The {other}claim is" if len(marks) == 1 else f"All {len(marks)} {other}claims are"
    within = "" if all(mark.is_choice for mark in marks) else f" to within {plain(100 * tolerance)}%"
    text = f"{subject} right{within}"
    if names := [mark.claim.symbol for mark in marks if mark.verdict == "alternative"]:
        text += f", {listed(names, _MOST_NAMES)} by a permitted alternative"
    return text


def _about_choices(marks: Sequence[Mark]) -> str:
    chosen = [_as_claimed(mark) for mark in marks if mark.is_choice]
    return f"Your choice of {listed(chosen, _MOST_NAMES)} is adequate." if chosen else ""


def _about_wrong_claims(wrong: Sequence[Mark]) -> str:
    first, *later = wrong
    if first.is_choice:
        together = [mark for mark in wrong if mark.is_choice and mark.cause == first.cause]
        later = [mark for mark in later if mark not in together]
        opening = f"Your choice of {listed([_as_claimed(mark) for mark in together], _MOST_NAMES)} is not adequate."
    else:
        correct = _said(first.correct.value, first.claim.kind, first.claim.system)
        opening = f"The first wrong value is {_as_claimed(first)}; it should be {correct}."
    sentences = [opening, first.cause or ""]
    labels = {"carried_forward": "Rightly worked from a wrong value", "wrong": "Fresh errors after it"}
    for verdict, label in labels.items():
        if names := [mark.claim.symbol for mark in later if mark.verdict == verdict]:
            sentences.append(f"{label}: {listed(names, _MOST_NAMES)}.")
    return " ".join(sentences)


def _about_the_beam(answer: Answer) -> str:
    if answer.verdict_is_withheld:
        return answer.summary.replace("No verdict", "No verdict on the beam", 1)
    if answer.summary.startswith("Passes"):  # with any condition on the pass in the same sentence
        return answer.summary.replace("Passes", _BEAM["pass"], 1)
    return f"{_BEAM[answer.status]}. {answer.summary.replace('Fails: ', '', 1)}"


def _as_claimed(mark: Mark) -> str:
    claim = mark.claim
    return f"{claim.symbol} = {_said(claim.value, claim.kind, claim.system)}"


def _said(value: Value, kind: Kind, system: System) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return value
    return f"{book_number(value)} {kind.unit.of(system)}".rstrip()
