"""Reads a paper's claims: finds the figure that each name stands for, and keeps account of those it cannot."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rcbeam.core.engine.numbers import book_number
from rcbeam.tools.parsing.problems import InputError, Problem, Refusal, quoted
from rcbeam.tools.review.claims import MOST_CLAIMS, Claim, read_claim
from rcbeam.tools.review.names import Names, as_path, key
from rcbeam.tools.review.working import Figure, Working

_OF_OUR_BARS = "_provided"
_CHECKS_OF_THE_STEEL = ("eps_t", "tension_controlled", "phi", "Mn", "phi_Mn")
_LEADING = ("a", "c")  # the claims that those are worked from
_MOST_NAMES_LISTED = 150
_MOST_GUESSES = 10  # each is a search through every valid name


class Unmarked(NamedTuple):
    """A claim that could not be marked. `reason` completes a sentence that opens with its name."""

    name: str
    reason: str


class _Option(NamedTuple):
    """One reading of a claim. `place` is that of its working: those after the first are of what was chosen."""

    place: int
    name: str
    is_a_guess: bool
    figure: Figure
    agrees: bool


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
        # Where steel was chosen: the claims that were marked on the steel required instead, and those on that steel.
        self.on_required: list[Claim] = []
        self.on_chosen: list[Claim] = []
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

    def rest(self, workings: Sequence[Working], tolerance: float, *, is_as_ours: bool) -> list[list[Claim]]:
        """All that are left: for each working, those that are about it, in calculation order.

        The workings after the first check what was chosen, which `is_as_ours` if the tool chose the same.
        """
        names = [Names(working) for working in workings]
        read = {spelling: _options(spelling, value, names, tolerance) for spelling, value in self.left.items()}
        if not is_as_ours:
            read = {each: _of_theirs(each, self.left[each], read[each], names, tolerance) for each in read}
        found: list[list[Claim]] = [[] for _ in workings]
        for spelling, options in read.items():
            if not options:
                continue
            option = self._likeliest(spelling, read)
            chosen = next((other for other in options if other.place), None)
            is_our_own_step = is_as_ours and not option.is_a_guess
            if chosen and not is_our_own_step and (reason := _why_no_check(option, chosen, workings[0])):
                self._taken.add(option.name)
                self.unmarked.append(Unmarked(_plain(spelling), reason))
            elif claim := self.take(
                spelling, option.name, option.figure, workings[option.place], is_a_guess=option.is_a_guess
            ):
                found[option.place].append(claim)
                self._note_the_steel(spelling, claim, option, chosen)
        self._account_for([spelling for spelling, options in read.items() if not options], names[0])
        return [
            sorted(each, key=lambda claim: own.place(claim.name)) for each, own in zip(found, workings, strict=True)
        ]

    def _likeliest(self, spelling: str, read: Mapping[str, list[_Option]]) -> _Option:
        """The first reading that agrees with the claim. A wrong one is about the same steel as the claim it follows."""
        options = [option for option in read[spelling] if option.agrees]
        if not options:
            options = sorted(read[spelling], key=lambda option: bool(option.place) != _follows_chosen(spelling, read))
        return next((option for option in options if option.name not in self._taken), options[0])

    def _note_the_steel(self, spelling: str, claim: Claim, option: _Option, chosen: _Option | None) -> None:
        if option.place or (chosen and option.name.endswith(_OF_OUR_BARS)):
            self.on_chosen.append(claim)
            self.guesses.append(f"The claim {_plain(spelling)} is read as that of what was chosen (claims)")
        elif chosen and chosen.figure != option.figure and not chosen.agrees:
            self.on_required.append(claim)
            self.guesses.append(f"The claim {_plain(spelling)} is read as that of the steel required (claims)")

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


def _options(spelling: str, value: object, names: Sequence[Names], tolerance: float) -> list[_Option]:
    """Each reading of a claim."""
    options = []
    for place, each in enumerate(names):
        for name, is_a_guess, is_tentative in each.meanings(spelling):
            figure = each.working.figure(name)
            assert figure
            agrees = _agrees(value, name, each.working, tolerance)
            if agrees or not is_tentative:
                options.append(_Option(place, name, is_a_guess, figure, agrees))
    return options


def _of_theirs(
    spelling: str, value: object, options: list[_Option], names: Sequence[Names], tolerance: float
) -> list[_Option]:
    """What follows from our own bars says nothing of someone else's."""
    if theirs := [option for option in options if option.place or not option.name.endswith(_OF_OUR_BARS)]:
        return theirs
    return [each for each in _options(spelling.removesuffix(_OF_OUR_BARS), value, names, tolerance) if each.place]


def _follows_chosen(spelling: str, read: Mapping[str, list[_Option]]) -> bool:
    """Whether a claim that agrees with nothing was likelier worked for the steel chosen than for that required."""
    is_a_check = any(option.name in _CHECKS_OF_THE_STEEL for option in read[spelling])
    if not is_a_check and key(spelling) not in _LEADING:
        return False
    for leading in _LEADING:
        if leading != spelling and leading in read:
            return any(option.agrees for option in read[leading] if option.place)
    return is_a_check


def _why_no_check(option: _Option, chosen: _Option, working: Working) -> str:
    """Why a figure that should check the steel chosen does not; empty where it does, or is no such figure."""
    if option.place or not option.agrees or chosen.agrees or chosen.name not in _CHECKS_OF_THE_STEEL:
        return ""
    number, unit = chosen.figure.number, chosen.figure.kind.unit.of(working.given.system)
    due = str(chosen.figure.value).lower() if number is None else f"{book_number(number)} {unit}".rstrip()
    mend = f"claim it as {option.name}" if option.name != chosen.name else "leave it out"
    return (
        f"is that of the steel required, and does not check the steel chosen, which gives {due}. Rework it, or {mend}."
    )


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
