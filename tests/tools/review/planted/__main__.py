"""Prints the figures of docs/review.md."""

from collections import Counter

from tests.tools.review.planted import measure, seen, seen_fourth, seen_last, seen_later, unseen

_FIRST_SEED = 2000  # the rules were tuned on lower ones
_NUMBERS_TO_A_SEED = 4


def shares(trials):
    outcomes = Counter(trial.outcome for trial in trials)
    return f"{len(trials)} papers: " + ", ".join(
        f"{name} {count / len(trials):.1%}" for name, count in outcomes.most_common()
    )


def report(name, exercises, count):
    seeds = range(_FIRST_SEED, _FIRST_SEED + count)
    trials = [trial for exercise in exercises for trial in measure.each_planted(exercise, seeds)]
    for trial in trials:
        if trial.outcome != "right":
            print(f"  {trial.outcome}: {trial.call['tool']}, {trial.mistake}, {trial.call['claims']}: {trial.said}")
    print(f"{name}, planted:", shares(trials))
    more_seeds = range(_FIRST_SEED, _FIRST_SEED + _NUMBERS_TO_A_SEED * count)
    print(f"{name}, from nowhere:", shares([measure.at_random(each, s) for each in exercises for s in more_seeds]))
    clean = Counter(measure.unmistaken(each, seed).status for each in exercises for seed in seeds)
    print(f"{name}, without a mistake:", dict(clean), flush=True)


report("unseen", unseen.EXERCISES, 12)
report("seen", seen.EXERCISES + seen_later.EXERCISES + seen_last.EXERCISES + seen_fourth.EXERCISES, 5)
