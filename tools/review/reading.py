"""Reads a paper's claims: finds the figure that each name stands for, and keeps account of those it cannot."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rcbeam.tools.parsing.problems import InputError, Problem, Refusal, quoted
from rcbeam.tools.review.claims import MOST_CLAIMS, Claim, read_claim
from rcbeam.tools.review.names import Meaning, Names, as_path
from rcbeam.tools.review.working import Figure, Working

_OF_OUR_BARS = "_provided"
_MOST_NAMES_LISTED = 150
_MOST_GUESSES = 10  # each is a search through every valid name


class Unmarked(NamedTuple):
    """A claim that could not be marked. `reason` completes a sentence that opens with its name."""

    name: str
    reason: str


class Reading:
    """The claims of one paper, as they are taken one by one. Raises `InputError`."""

    def __init__(self, written: Mapping[str, object]) -> None:
        if not 1 <= len(written) <= MOST_CLAIMS:
            example = 'such as {"a": 5.88, "Mn": "291 kip-ft"}'
            message = f"claims has {len(written)} values. Give 1 to {MOST_CLAIMS}, {example}."
            raise InputError([Problem("claims", message)])
        self.left = dict(written)
        self.unmarked: list[Unmarked] = []
        self.guesses: list[str] = []  # a sentence for each name that was not simply another spelling of ours
        self.valid_names = ""  # a sentence, where some name was unknown
        self._taken: set[str] = set()
        self._problems: list[Problem] = []

    def take(self, spelling: str, name: str, like: Figure, working: Working, *, is_a_guess: bool) -> Claim | None:
        """The claim of that spelling, as one of the figure `name`; None where its value cannot be read."""
        value = self.left.pop(spelling)
        try:
            if name in self._taken:
                raise Refusal(f"is a second claim of {name}. Keep one.")
            self._taken.add(name)
            claim = read_claim(name, value, like, working)
        except Refusal as refusal:
            path = f"claims.{_plain(spelling)}"
            self._problems.append(Problem(path, f"{path} = {quoted(value)} {refusal}"))
            return None
        if is_a_guess:
            self.guesses.append(f"The claim {_plain(spelling)} is read as {name} (claims)")
        return claim

    def rest(self, workings: Sequence[Working], tolerance: float) -> list[list[Claim]]:
        """All that are left: for each working, those that are about it, in calculation order.

        A claim goes to the first working that has its name, unless only a later one agrees with it.
        """
        names = [Names(working) for working in workings]
        found: list[list[Claim]] = [[] for _ in workings]
        unknown = []
        for spelling, value in list(self.left.items()):
            options = _options(spelling, names)
            agreeing = [option for option in options if _agrees(value, option[1].name, workings[option[0]], tolerance)]
            if not options:
                unknown.append(spelling)
                continue
            untaken = [option for option in agreeing or options if option[1].name not in self._taken]
            place, (name, is_a_guess) = (untaken or agreeing or options)[0]
            working = workings[place]
            figure = working.figure(name)
            assert figure
            if claim := self.take(spelling, name, figure, working, is_a_guess=is_a_guess):
                found[place].append(claim)
                if place:
                    self.guesses.append(f"The claim {_plain(spelling)} is read as that of what was chosen (claims)")
        self._account_for(unknown, names[0])
        return [
            sorted(each, key=lambda claim: own.place(claim.name)) for each, own in zip(found, workings, strict=True)
        ]

    def _account_for(self, unknown: list[str], names: Names) -> None:
        """An unknown name is refused only where the call is refused anyway, or there is nothing else to mark."""
        if unknown:
            self.valid_names = _valid_names(names.valid)
        unread = [
            Unmarked(_plain(spelling), names.why_unread(spelling, guess=index < _MOST_GUESSES))
            for index, spelling in enumerate(unknown)
        ]
        self.unmarked += unread
        if self._problems or not self._taken:
            problems = [
                Problem(f"claims.{name}", f"claims.{name} {reason}" + ("" if index else f" {self.valid_names}"))
                for index, (name, reason) in enumerate(unread)
            ]
            raise InputError([*problems, *self._problems])


def _options(spelling: str, names: Sequence[Names]) -> list[tuple[int, Meaning]]:
    """Each meaning of a name, with the place of its working. Those after the first are of what was chosen."""
    options = [(place, meaning) for place, each in enumerate(names) for meaning in each.meanings(spelling)]
    if len(names) == 1:
        return options
    # What follows from our own bars says nothing of someone else's.
    theirs = [(place, meaning) for place, meaning in options if place or not meaning.name.endswith(_OF_OUR_BARS)]
    return theirs or [(1, meaning) for meaning in names[1].meanings(spelling.removesuffix(_OF_OUR_BARS))]


def _plain(spelling: str) -> str:
    """A caller's name, fit to stand in a message."""
    return quoted(as_path(spelling)).strip('"')


def _agrees(value: object, name: str, working: Working, tolerance: float) -> bool:
    figure = working.figure(name)
    try:
        return figure is not None and read_claim(name, value, figure, working).is_within(tolerance, figure)
    except Refusal:
        return False


def _valid_names(valid: list[str]) -> str:
    listed = ", ".join(valid[:_MOST_NAMES_LISTED])
    if len(valid) > _MOST_NAMES_LISTED:
        listed += f', and {len(valid) - _MOST_NAMES_LISTED} more, which the tool shows with detail: "steps"'
    return f"The valid names are {listed}."
