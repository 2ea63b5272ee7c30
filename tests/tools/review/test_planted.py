"""How often a planted mistake is named. docs/review.md has the figures of a far longer run."""

from collections import Counter

import pytest

from tests.tools.review.planted import measure, seen, seen_fourth, seen_last, seen_later, unseen

EXERCISES = seen.EXERCISES + seen_later.EXERCISES + seen_last.EXERCISES + seen_fourth.EXERCISES + unseen.EXERCISES


@pytest.mark.parametrize("exercise", EXERCISES, ids=lambda exercise: exercise.work.__name__)
def test_a_paper_without_a_mistake_passes(exercise):
    assert [measure.unmistaken(exercise, seed).status for seed in range(2)] == ["pass"] * 2


@pytest.mark.sweep
def test_nearly_every_planted_mistake_gets_its_own_cause():
    trials = [trial for exercise in EXERCISES for trial in measure.each_planted(exercise, seeds=range(1))]
    outcomes = Counter(trial.outcome for trial in trials)
    assert outcomes["right"] >= 0.95 * len(trials), [trial for trial in trials if trial.outcome != "right"]
    assert outcomes["wrong"] < 0.01 * len(trials), [trial for trial in trials if trial.outcome == "wrong"]


@pytest.mark.sweep
def test_a_number_from_nowhere_seldom_gets_a_cause():
    outcomes = Counter(measure.at_random(exercise, seed).outcome for exercise in EXERCISES for seed in range(2))
    assert outcomes["named"] <= 0.1 * outcomes.total()
