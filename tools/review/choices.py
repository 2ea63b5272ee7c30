"""A choice has no one right value. It is right if it is adequate, which the real checks settle."""

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from rcbeam.core.bars import MAIN_BAR_SIZES
from rcbeam.core.checks import MAIN_CHECKS, Check, CheckId, all_hold, failures, worst
from rcbeam.core.engine.kinds import AREA, LENGTH, RATIO, BySystem, Kind
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.summary import describe
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.callouts import looks_like_callout, read_bars
from rcbeam.tools.parsing.problems import InputError, Refusal
from rcbeam.tools.review.allowance import Trials, price_of
from rcbeam.tools.review.causes import blank_sheet
from rcbeam.tools.review.choosable import STAGES, Stage, Trial
from rcbeam.tools.review.claims import Claim, read_claim
from rcbeam.tools.review.marking import Mark
from rcbeam.tools.review.names import as_path, key
from rcbeam.tools.review.reading import Reading, Unmarked
from rcbeam.tools.review.working import Figure, Working, stem

_THE_SAME = 1e-5  # as our own choice: figures keep six digits
_MOST_BLAMED_SINGLY = 6
_MOST_FAILURES_NAMED = 2
_BUILDABLE_STEP = BySystem(0.25, 5)  # a spacing that is no multiple of it was calculated, not chosen
_USUAL_COUNTS = range(2, 9)
_AS_TABULATED = 5e-4  # tables give the areas of bars to four digits at most
_OURS = {"bars": "bar_options.0.callout", "comp_bars": "bar_options.0.comp_callout"}
_SYNONYMS = {"b": "bw", "t": "h", "thickness": "h", "rebar": "bars"}
_NONE = Figure("none")
# A bare name may be of what is required or of what is provided. Any of these beside it shows that it is the second.
_REQUIRED = {"As_provided": ("As_required", "As_strength"), "s_provided": ("s_required", "s_strength")}


class _Finding(NamedTuple):
    """What the checks make of some choices. `fault` says why they are not adequate, and `doubt` why none can say."""

    sheet: Sheet
    checks: Sequence[Check] = ()
    workings: Sequence[Working] = ()
    fault: str = ""
    doubt: str = ""


@dataclass
class Judged:
    """The marks of a paper's choices, and the calculation as it stands with them."""

    working: Working  # that the other claims are about
    before: list[Mark] = field(default_factory=list)  # those that the working rests on
    after: list[Mark] = field(default_factory=list)  # those that rest on the working
    checked: list[Working] = field(default_factory=list)  # the checks of these, which have figures of their own
    failures: list[Check] = field(default_factory=list)  # of these checks
    provisos: list[str] = field(default_factory=list)
    cost: float = 0.0


class Judge:
    """Takes the choices out of a paper's claims, and judges them stage by stage."""

    def __init__(self, right: Working, reading: Reading, tolerance: float, context: Context) -> None:
        self._stages = STAGES.get(right.calculation.name, [])
        self._stated = right.given
        self._reading = reading
        self._tolerance = tolerance
        self._context = context
        self._judged = Judged(right)
        self._size: dict[str, object] = {}
        self._on_paper = {key(spelling) for spelling in reading.left}
        self._bare: set[str] = set()  # the choices that were claimed as a bare As or s

    def judged(self) -> Judged:
        for stage in self._stages:
            if claims := self._take(stage):
                marks = self._judged.before if stage.replaces else self._judged.after
                for mark in self._marks(stage, claims):
                    mark = self._borne_out(mark, claims)
                    if mark.ok and (reason := self._why_unsettled(mark, claims)):
                        self._reading.unmarked.append(Unmarked(stem(mark.claim.name), reason))
                    else:
                        marks.append(mark)
        return self._judged

    def _borne_out(self, mark: Mark, claims: list[Claim]) -> Mark:
        """The mark, unless it passes an area that is not that of the paper's own bars."""
        area = self._area_of_bars(claims) if mark.ok and mark.claim.name == "As_provided" else None
        if area is None or mark.claim.is_within(self._tolerance, area):
            return mark
        return Mark(mark.claim, area, "wrong", "It is not the area of the bars that were chosen.")

    def _area_of_bars(self, claims: list[Claim]) -> Figure | None:
        for claim in claims:
            if claim.name == "bars":
                with suppress(Refusal):
                    return Figure(read_bars(str(claim.value), claim.system).area, AREA)
        return None

    def _why_unsettled(self, mark: Mark, claims: list[Claim]) -> str:
        """Why a claim that is right as a choice may be a miscalculated requirement; empty where it is not one."""
        claim, working = mark.claim, self._judged.working
        if claim.name == "rho" and mark.is_choice and self._stated.has("bw") and self._stated.has("h", "d"):
            return "is no choice where the size is given. Review the steel as a problem of design_flexural_steel."
        if claim.name == "d" and mark.is_choice and not (self._is_a_round_length(claim.value) or self._is_just_deep()):
            return "is adequate, but is neither a round depth nor the one required. Claim the h that was chosen."
        if claim.name not in self._bare or (claim.name == "s_provided" and not mark.is_choice):
            return ""
        required, *_ = signs = _REQUIRED[claim.name]
        is_shown_chosen = self._on_paper & set(map(key, signs)) or self._area_of_bars(claims)
        if is_shown_chosen or claim.is_within(self._tolerance, working.figure(required)):
            return ""
        return f"would be adequate as {claim.name}, but wrong as {required}. Claim it by one of those names."

    def _is_just_deep(self) -> bool:
        """Whether the size that was chosen is the one required. The square on d doubles the tolerance."""
        has, needs = (self._judged.working.step(id) for id in ("bd2", "bd2_required"))
        return bool(has and needs and math.isclose(has.value, needs.value, rel_tol=2 * self._tolerance))

    def _take(self, stage: Stage) -> list[Claim]:
        """The claims that are this stage's choices."""
        working = self._judged.working
        claims = []
        names = {spelling: self._name(stage, spelling, value) for spelling, value in self._reading.left.items()}
        if "h" in names.values() or self._stated.has("h"):  # d then follows from it
            names = {spelling: name for spelling, name in names.items() if name != "d"}
        for spelling, name in names.items():
            if name is None or self._stated.has(name.split(".")[-1]):  # what the problem gives is no choice
                continue
            kind = _kind_of(stage, name)
            is_callout = kind is None or (kind is AREA and looks_like_callout(self._reading.left[spelling]))
            like = _NONE if is_callout else working.figure(name) or Figure(1.0, kind or RATIO)
            if claim := self._reading.take(spelling, name, like, working, is_a_guess=key(name) != key(spelling)):
                claims.append(claim)
                if name in _REQUIRED and key(spelling) in ("As", "s", "spacing"):
                    self._bare.add(name)
        return claims

    def _name(self, stage: Stage, spelling: str, value: object) -> str | None:
        """The choice of this stage that a claim is, if any. A bare As or s is one only by the look of its value."""
        path = as_path(spelling)
        plain = key(path)
        if plain in ("As", "Ascomp") and looks_like_callout(value):
            path = "bars" if plain == "As" else "comp_bars"
        elif plain == "As" and self._is_steel_provided(value):
            path = "As_provided"
        elif plain in ("s", "spacing") and self._is_a_round_length(value):
            path = "s_provided"
        path = _SYNONYMS.get(plain, path)
        for pattern in stage.kinds:
            if re.fullmatch(pattern, path):
                return path
            if pattern.isidentifier() and key(pattern) == key(path):
                return pattern
        return None

    def _is_a_round_length(self, value: object) -> bool:
        steps = self._number(value, LENGTH) / _BUILDABLE_STEP.of(self._stated.system)
        return math.isclose(steps, round(steps))

    def _is_steel_provided(self, value: object) -> bool:
        """Whether an area is that of some usual bars, or stands beside a claim of the area required."""
        if self._on_paper & {key("As_required"), key("As_provided")}:
            return key("As_provided") not in self._on_paper
        area = self._number(value, AREA)
        required = self._judged.working.figure("As_required")
        if required and required.number and math.isclose(area, required.number, rel_tol=self._tolerance):
            return False
        areas = (count * bar.area for bar in MAIN_BAR_SIZES.of(self._stated.system) for count in _USUAL_COUNTS)
        return any(math.isclose(area, each, rel_tol=_AS_TABULATED) for each in areas)

    def _number(self, value: object, kind: Kind) -> float:
        """Zero where it cannot be read, which is refused in its turn."""
        try:
            return read_claim("", value, Figure(1.0, kind), self._judged.working).number or 0.0
        except Refusal:
            return 0.0

    def _marks(self, stage: Stage, claims: list[Claim]) -> list[Mark]:
        judged = self._judged
        ours = {claim.name: judged.working.figure(_OURS.get(claim.name, claim.name)) or _NONE for claim in claims}
        others = [claim for claim in claims if not self._is_ours(claim, ours[claim.name])]
        if not others and all_hold(judged.working.checks):
            self._keep_size(stage, claims)
            return [Mark(claim, ours[claim.name], "right") for claim in claims]

        finding = self._try(stage, claims)
        faults = self._faults(stage, claims, others or claims, finding)
        self._keep_size(stage, claims)
        self._adopt(stage, finding)
        marks = []
        for claim in claims:
            correct = ours[claim.name]
            if claim.name in faults:
                marks.append(Mark(claim, correct, "wrong", faults[claim.name], is_choice=True))
            elif finding.doubt and claim in others:
                self._reading.unmarked.append(Unmarked(claim.name, finding.doubt))
            elif claim in others:
                marks.append(Mark(claim, correct, "right", _why_adequate(finding), is_choice=True))
            else:
                marks.append(Mark(claim, correct, "right"))
        return marks

    def _is_ours(self, claim: Claim, ours: Figure) -> bool:
        """Nothing is built to a steel ratio, so that alone may be rounded."""
        return claim.is_within(self._tolerance if claim.name == "rho" else _THE_SAME, ours)

    def _keep_size(self, stage: Stage, claims: list[Claim]) -> None:
        if stage.is_one_choice:
            self._size |= {claim.name: claim.value for claim in claims}

    def _faults(self, stage: Stage, claims: list[Claim], suspects: list[Claim], finding: _Finding) -> dict[str, str]:
        """Why each choice that is to blame is inadequate. One is let off only if the checks pass with it."""
        if not finding.fault:
            return {}
        together = dict.fromkeys((claim.name for claim in suspects), finding.fault)
        if stage.is_one_choice or not 1 < len(suspects) <= _MOST_BLAMED_SINGLY:
            return together
        alone = {claim.name: fault for claim in suspects if (fault := self._try(stage, [claim]).fault)}
        rest = [claim for claim in claims if claim.name not in alone]
        if not alone or not rest:
            return alone or together
        without_those = self._try(stage, rest)
        return together | alone if without_those.fault or without_those.doubt else alone

    def _adopt(self, stage: Stage, finding: _Finding) -> None:
        judged = self._judged
        judged.provisos += finding.sheet.provisos
        if stage.replaces and finding.workings:
            judged.working = finding.workings[0]
        else:
            judged.checked += finding.workings[:1]
            judged.failures += failures(*finding.checks)

    def _try(self, stage: Stage, claims: list[Claim]) -> _Finding:
        working = self._judged.working
        sheet = blank_sheet(working)
        choices = {claim.name: claim.value for claim in claims}
        checks: list[Check] = []
        workings = []
        try:
            for test in stage.tests(working, self._size | choices if "rho" in choices else choices):
                if isinstance(test, Check):
                    checks.append(test)
                    continue
                workings.append(self._work(test))
                checks += workings[-1].checks
                sheet.take_cautions(workings[-1].sheet)
        except InputError as error:
            return _Finding(sheet, fault=f"It cannot be built as it stands: {error.problems[0].message}")
        except Refusal as refusal:
            return _Finding(sheet, fault=f"It cannot be built as it stands: it {refusal}")

        if failed := sorted(failures(*checks), key=lambda check: -check.ratio):
            named = "; ".join(list(dict.fromkeys(describe(sheet, check) for check in failed))[:_MOST_FAILURES_NAMED])
            return _Finding(sheet, checks, workings, fault=f"It fails a check: {named}. {failed[0].remedy_text}")
        return _Finding(sheet, checks, workings, doubt=_doubt(sheet, checks, workings))

    def _work(self, trial: Trial) -> Working:
        calculation = registry.load(trial.tool)
        assert isinstance(calculation, Calculation)
        given = calculation.arguments.read(trial.arguments | {"detail": "steps"})
        trials = Trials(self._context)
        working = Working.of(calculation, given, {}, trials.context)
        self._judged.cost += price_of(trial.tool, trials.count)
        return working


def _kind_of(stage: Stage, name: str) -> Kind | None:
    kinds: Mapping[str, Kind | None] = stage.kinds
    return next(kind for pattern, kind in kinds.items() if re.fullmatch(pattern, name))


def _doubt(sheet: Sheet, checks: Sequence[Check], workings: Sequence[Working]) -> str:
    """Why checks that hold do not show the choice to be adequate; empty where they do."""
    if sheet.reservations:
        return f"is a choice that the checks cannot settle. {sheet.reservations[0]}"
    if any(working.designed.get("bar_options") == [] for working in workings):
        return "is a choice for which no bars of the usual sizes were found."
    if not checks:
        return "is a choice that cannot be checked from this much. Give the whole design to the tool that checks one."
    return ""


def _why_adequate(finding: _Finding) -> str:
    if finding.fault:
        return "A choice, and adequate once the faulty one is put right."
    main = [check for check in finding.checks if check.id in (*MAIN_CHECKS, CheckId.STRENGTH, CheckId.SECTION_SIZE)]
    tightest = describe(finding.sheet, worst(main or finding.checks))
    text = f"A choice, and an adequate one: it passes every check. {tightest}."
    if provisos := dict.fromkeys(finding.sheet.provisos):
        text += f" That is provided that {'; and that '.join(provisos)}."
    return text
