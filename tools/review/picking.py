"""Picks out the claims that are choices. A bare As or s may be what is required or what is provided."""

import math
import re
from contextlib import suppress

from rcbeam.core.bars import MAIN_BAR_SIZES
from rcbeam.core.engine.kinds import AREA, LENGTH, RATIO, BySystem, Kind
from rcbeam.tools.parsing.callouts import looks_like_callout, read_bars
from rcbeam.tools.parsing.problems import Refusal
from rcbeam.tools.parsing.stirrup_callouts import split_stirrups
from rcbeam.tools.review.choosable import Stage
from rcbeam.tools.review.claims import Claim, read_claim
from rcbeam.tools.review.marking import Mark
from rcbeam.tools.review.names import as_path, key
from rcbeam.tools.review.reading import Reading
from rcbeam.tools.review.working import Figure, Working

NO_FIGURE = Figure("none")

_Steps = BySystem[tuple[float, ...]]
_BUILDABLE_STEPS: _Steps = BySystem((0.25,), (5,))  # a length that is no multiple of one was calculated, not chosen
_USUAL_STEPS: _Steps = BySystem((0.5,), (10, 25))  # and a spacing that is a multiple of one was chosen
_USUAL_COUNTS = range(2, 9)
_AS_TABULATED = 5e-4  # tables give the areas of bars to four digits at most
_SYNONYMS = {"b": "bw", "t": "h", "thickness": "h", "rebar": "bars"}
_BARE_SPACINGS = ("s", "spacing")
_REQUIRED = {"As_provided": "As_required", "s_provided": "s_required"}
# Any of these beside a bare name shows that it is of what is provided.
_SIGNS_OF_A_CHOICE = {
    "As_provided": ("As_required", "As_strength", "bars", "phi_Mn", "phi_Mn_provided"),
    "s_provided": ("s_required", "s_strength", "phi_Vn"),
}


class Picker:
    """Takes each stage's choices out of the claims of one paper."""

    def __init__(self, right: Working, reading: Reading, tolerance: float) -> None:
        self._right = right
        self._stated = right.given
        self._reading = reading
        self._tolerance = tolerance
        self._on_paper = {key(spelling) for spelling in reading.left}
        self._bare: dict[str, str] = {}  # the choices that were claimed as a bare As or s, with that spelling
        self._has_a_size = False

    def take(self, stage: Stage, working: Working) -> list[Claim]:
        """The claims that are this stage's choices."""
        claims = []
        left = self._reading.left
        names = {spelling: _in_stage(stage, self._path(spelling, value, working)) for spelling, value in left.items()}
        if "h" in names.values() or self._stated.has("h"):  # d then follows from it
            names = {spelling: name for spelling, name in names.items() if name != "d"}
        for spelling, name in _with_one_spacing(names).items():
            if name is None or self._stated.has(name.split(".")[-1]):  # what the problem gives is no choice
                continue
            kind = next(kind for pattern, kind in stage.kinds.items() if re.fullmatch(pattern, name))
            is_callout = kind is None or (kind is AREA and looks_like_callout(left[spelling]))
            like = NO_FIGURE if is_callout else working.figure(name) or Figure(1.0, kind or RATIO)
            if claim := self._reading.take(spelling, name, like, working, is_a_guess=key(name) != key(spelling)):
                claims.append(claim)
                if name in _REQUIRED and key(spelling) in ("As", *_BARE_SPACINGS):
                    self._bare[name] = key(spelling)
        self._has_a_size |= stage.is_one_choice and bool(claims)
        return claims

    def why_unsettled(self, mark: Mark, claims: list[Claim], working: Working) -> str:
        """Why a claim that is right as a choice may be a miscalculated requirement; empty where it is not one."""
        claim = mark.claim
        if claim.name == "rho" and mark.is_choice and self._stated.has("bw") and self._stated.has("h", "d"):
            return "is no choice where the size is given. Review the steel as a problem of design_flexural_steel."
        if claim.name == "d" and mark.is_choice and not (self._is_round(claim.value) or self._is_just_deep(working)):
            return "is adequate, but is neither a round depth nor the one required. Claim the h that was chosen."
        if not self._is_open_to_doubt(mark, claims, working) or self._is_plainly_chosen(claim):
            return ""
        required = _REQUIRED[claim.name]
        return f"would be adequate as {claim.name}, but wrong as {required}. Claim it by one of those names."

    def assumed(self, mark: Mark, claims: list[Claim], working: Working) -> list[str]:
        """What was taken on trust in passing a choice."""
        if not self._is_open_to_doubt(mark, claims, working):
            return []
        spelling, required = self._bare[mark.claim.name], _REQUIRED[mark.claim.name]
        return [f"The claim {spelling} has the look of a choice; as {required} it would be wrong (claims)"]

    def _is_open_to_doubt(self, mark: Mark, claims: list[Claim], working: Working) -> bool:
        """Whether it is a bare name that is not the value required, and nothing else shows to be the one provided."""
        claim = mark.claim
        if claim.name not in self._bare or (claim.name == "s_provided" and not mark.is_choice):
            return False
        signs = {key(name) for name in _SIGNS_OF_A_CHOICE[claim.name]}
        if signs & self._on_paper or area_of_bars(claims) or self._on_paper.issuperset(_BARE_SPACINGS):
            return False
        return not claim.is_within(self._tolerance, working.figure(_REQUIRED[claim.name]))

    def _is_plainly_chosen(self, claim: Claim) -> bool:
        """A usual spacing is; and so is the area of some usual bars, in a paper that chooses its size."""
        return self._is_round(claim.value, _USUAL_STEPS) if claim.name == "s_provided" else self._has_a_size

    def _is_just_deep(self, working: Working) -> bool:
        """Whether the size that was chosen is the one required. The square on d doubles the tolerance."""
        has, needs = (working.step(id) for id in ("bd2", "bd2_required"))
        return bool(has and needs and math.isclose(has.value, needs.value, rel_tol=2 * self._tolerance))

    def _path(self, spelling: str, value: object, working: Working) -> str:
        """Our name for a claim, should it be a choice. A bare As or s is one only by the look of its value."""
        path = as_path(spelling)
        plain = key(path)
        if plain in ("As", "Ascomp") and looks_like_callout(value):
            return "bars" if plain == "As" else "comp_bars"
        if plain == "As" and self._is_steel_provided(value, working):
            return "As_provided"
        if plain in (*_BARE_SPACINGS, key("s_provided")) and self._names_a_stirrup(value):
            return "stirrups"
        if plain in _BARE_SPACINGS and self._is_round(value):
            return "s_provided"
        return _SYNONYMS.get(plain, path)

    def _names_a_stirrup(self, value: object) -> bool:
        with suppress(Refusal):
            return bool(split_stirrups(value, self._stated.system)[0])
        return False

    def _is_round(self, value: object, steps: _Steps = _BUILDABLE_STEPS) -> bool:
        length = self._number(value, LENGTH)
        return any(math.isclose(length / step, round(length / step)) for step in steps.of(self._stated.system))

    def _is_steel_provided(self, value: object, working: Working) -> bool:
        """Whether an area is that of some usual bars, or stands beside a claim of the area required."""
        if self._on_paper & {key("As_required"), key("As_provided")}:
            return key("As_provided") not in self._on_paper
        area = self._number(value, AREA)
        required = working.figure("As_required")
        if required and required.number and math.isclose(area, required.number, rel_tol=self._tolerance):
            return False
        areas = (count * bar.area for bar in MAIN_BAR_SIZES.of(self._stated.system) for count in _USUAL_COUNTS)
        return any(math.isclose(area, each, rel_tol=_AS_TABULATED) for each in areas)

    def _number(self, value: object, kind: Kind) -> float:
        """Zero where it cannot be read, which is refused in its turn."""
        try:
            return read_claim("", value, Figure(1.0, kind), self._right).number or 0.0
        except Refusal:
            return 0.0


def area_of_bars(claims: list[Claim]) -> Figure | None:
    """Of the bars among these choices, if there are any."""
    for claim in claims:
        if claim.name == "bars":
            with suppress(Refusal):
                return Figure(read_bars(str(claim.value), claim.system).area, AREA)
    return None


def _in_stage(stage: Stage, path: str) -> str | None:
    for pattern in stage.kinds:
        if re.fullmatch(pattern, path):
            return path
        if pattern.isidentifier() and key(pattern) == key(path):
            return pattern
    return None


def _with_one_spacing(names: dict[str, str | None]) -> dict[str, str | None]:
    """A bare spacing is no choice beside a plainer claim of the one chosen. It is left to be read as any other."""
    for bare in _BARE_SPACINGS:
        others = {spelling: name for spelling, name in names.items() if (key(spelling), name) != (bare, "s_provided")}
        if {"s_provided", "stirrups"} & set(others.values()):
            names = others
    return names
