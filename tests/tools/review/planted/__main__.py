"""Prints the figures of docs/review.md. An argument sets the number of seeds for each mistake."""

import sys
from collections import Counter

from tests.tools.review.planted import measure, seen, seen_last, seen_later, unseen

_FIRST_SEED = 1000  # the rules were tuned on lower ones
_NUMBERS_TO_A_SEED = 4


def shares(trials):
    outcomes = Counter(trial.outcome for trial in trials)
    return f"{len(trials)} papers: " + ", ".join(
        f"{name} {count / len(trials):.1%}" for name, count in outcomes.most_common()
    )


def main(count):
    seeds = range(_FIRST_SEED, _FIRST_SEED + count)
    more_seeds = range(_FIRST_SEED, _FIRST_SEED + _NUMBERS_TO_A_SEED * count)
    for name, exercises in (("unseen", unseen.EXERCISES), ("seen", seen.EXERCISES + seen_later.EXERCISES + seen_last.EXERCISES)):
        trials = [trial for exercise in exercises for trial in measure.each_planted(exercise, seeds)]
        for trial in trials:
            if trial.outcome != "right":
                print(f"  {trial.outcome}: {trial.call['tool']}, {trial.mistake}, {trial.call['claims']}: {trial.said}")
        print(f"{name}, planted:", shares(trials))
        print(f"{name}, from nowhere:", shares([measure.at_random(each, s) for each in exercises for s in more_seeds]))
        clean = Counter(measure.unmistaken(each, seed).status for each in exercises for seed in seeds)
        print(f"{name}, without a mistake:", dict(clean), flush=True)


main(int(sys.argv[1]) if sys.argv[1:] else 12)
