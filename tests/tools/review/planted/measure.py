"""Hands each student's lines to a review, and judges what it says."""

import itertools
import random
import re
from typing import NamedTuple

from rcbeam.tools import review_calculation
from tests.tools.review.planted.student import NotThisExercise, Student

_NOTICEABLE = 0.02  # a mistake that moves no claim by this much hides in the tolerance
_MOST_DRAWS = 200
_NO_CAUSE = ("No known cause", "No mistake of method", "No one cause")


class Trial(NamedTuple):
    outcome: str
    mistake: str
    said: str
    call: dict


def planted(exercise, mistake, seed):
    """The outcome for one student: the `right` cause, that one `second` to another, a `wrong` one, or `none`."""
    arguments, claims, _ = _paper(exercise, mistake, seed)
    call = {"tool": exercise.tool, "arguments": arguments, "claims": claims, "detail": "summary"}
    said = _first_cause(call)
    if not said or said.startswith(_NO_CAUSE):
        return Trial("none", mistake, said, call)
    first, _, second = said.partition(" Another: ")
    for outcome, cause in (("right", first), ("second", second)):
        if re.search(exercise.mistakes[mistake], cause):
            return Trial(outcome, mistake, said, call)
    return Trial("wrong", mistake, said, call)


def each_planted(exercise, seeds):
    return [planted(exercise, mistake, seed) for mistake in exercise.mistakes for seed in seeds]


def at_random(exercise, seed):
    """The outcome for a right paper that ends in a number from nowhere, between half and twice the right one."""
    arguments, claims, digits = _paper(exercise, None, seed)
    chance = random.Random(f"number {seed}")
    last = list(claims)[-1]
    factor = 2 ** (chance.choice([-1, 1]) * chance.uniform(0.04, 1))
    claims[last] = float(f"{claims[last] * factor:.{digits}g}")
    call = {"tool": exercise.tool, "arguments": arguments, "claims": claims, "detail": "summary"}
    said = _first_cause(call)
    if not said or said.startswith(_NO_CAUSE):
        return Trial("none", "", said, call)
    return Trial("possible" if "only a possibility" in said else "named", "", said, call)


def unmistaken(exercise, seed):
    """The review of a paper without a mistake."""
    arguments, claims, _ = _paper(exercise, None, seed)
    return review_calculation(tool=exercise.tool, arguments=arguments, claims=claims, detail="summary")


def _first_cause(call):
    return next((claim.likely_cause for claim in review_calculation(**call).results.claims if not claim.ok), "")


def _paper(exercise, mistake, seed):
    """The problem, the lines that are handed in (all, some, or one alone), and their digits."""
    for draw in itertools.islice(itertools.count(), _MOST_DRAWS):
        key = f"{exercise.work.__name__} {mistake} {seed} {draw}"
        careful, student = Student(key), Student(key, mistake)
        try:
            exercise.work(careful)
            arguments = exercise.work(student)
        except NotThisExercise:
            continue
        names = list(student.lines)
        count = student.random.choice([len(names), (len(names) + 1) // 2, 1])
        chosen = student.random.sample(names, count)
        claims = {name: value for name, value in student.lines.items() if name in chosen}
        errors = [abs(value / careful.lines[name] - 1) for name, value in claims.items()]
        if mistake is None or max(errors) > _NOTICEABLE:
            return arguments, claims, student.digits
    raise AssertionError(f"No problem was drawn in which {mistake} shows.")
