"""Running checks at many sections, and keeping the worst of each kind in each place."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Concatenate, NamedTuple, ParamSpec

from rcbeam.core.analysis.envelope import Analysis, Situation
from rcbeam.core.checks import Check, CheckId
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.model import Face
from rcbeam.core.numerics import NOISE
from rcbeam.core.records import record
from rcbeam.core.requirements import Trait
from rcbeam.core.sheet import Sheet

P = ParamSpec("P")

Work = Callable[[Sheet], list[Check]]
"""A procedure with its arguments filled in, so that it can be done again on another sheet."""

_WARNINGS_OF_ONE_SECTION = ("units", "Vs_capped", "redistribution")  # a survey would give them at every section


class Location(NamedTuple):
    """Where a check is made. Of the checks of one id whose locations have one name, only the worst is kept."""

    name: str  # it opens the check's title: "Span 2, sagging"
    span: int
    x: float
    face: Face | None = None  # of the bars that are checked
    situation: Situation | None = None  # the loads that govern there
    finer_names: Mapping[CheckId, str] | None = None  # for the kinds of check that are kept place by place within it

    def name_for(self, id: CheckId) -> str:
        """The name under which checks of that kind are kept."""
        return self.finer_names.get(id, self.name) if self.finer_names else self.name


@record
class Finding:
    """The worst check of one kind in one place, with the work that gave it."""

    check: Check
    span: int
    face: Face | None
    work: Work


class Findings:
    """The findings of the checks along one beam or slab.

    Each procedure runs without steps. Only those that govern are run again, by `explain_findings`, to show theirs.
    """

    def __init__(self, sheet: Sheet, analysis: Analysis) -> None:
        self.sheet = sheet
        self.analysis = analysis
        self.geometry = analysis.geometry
        self._quiet = sheet.quiet().ignoring(*_WARNINGS_OF_ONE_SECTION)
        self._worst: dict[tuple[CheckId, str], Finding] = {}

    def in_span(
        self, span: int, x: float, face: Face | None = None, situation: Situation | None = None, *, topic: str = ""
    ) -> Location:
        """A location named for its span, "Span 2", or with a `topic`, "Span 2, hooks"."""
        name = self.geometry.span_name(span)
        return Location(f"{name}, {topic}" if topic else name, span, x, face, situation)

    def run(
        self,
        location: Location,
        procedure: Callable[Concatenate[Sheet, P], list[Check]],
        /,
        *arguments: P.args,
        **keywords: P.kwargs,
    ) -> None:
        """Call `procedure(sheet, *arguments)`, and keep each of its checks that is the worst so far at `location`."""

        def work(sheet: Sheet) -> list[Check]:
            return procedure(sheet, *arguments, **keywords)

        self.sheet.checkpoint()
        for check in work(self._quiet):
            name = location.name_for(check.id)
            kept = self._worst.get((check.id, name))
            if kept is None or check.ratio > kept.check.ratio * (1 + NOISE):
                self._worst[check.id, name] = Finding(_located(check, location), location.span, location.face, work)

    @property
    def findings(self) -> list[Finding]:
        """The worst of each kind in each place, in the order in which the places were first checked."""
        return list(self._worst.values())

    @property
    def checks(self) -> list[Check]:
        """The check of each finding."""
        return [finding.check for finding in self._worst.values()]


class Survey(Findings):
    """The findings along a beam, with the steel that was checked."""

    def __init__(self, sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement) -> None:
        super().__init__(sheet, analysis)
        self.reinforcement = reinforcement
        self.beam = reinforcement.beam
        self.traits: set[Trait] = set()  # that the checks bring to light

    def moved_to(self, sheet: Sheet) -> "Survey":
        """A copy of a survey that was made during a search, on the answer's sheet, which takes over its cautions."""
        sheet.take_cautions(self.sheet)
        moved = Survey(sheet, self.analysis, self.reinforcement)
        moved.traits.update(self.traits)
        moved._worst.update(self._worst)
        return moved


def _located(check: Check, location: Location) -> Check:
    """The same check, saying where it was made and under which combination."""
    title = f"{location.name_for(check.id)}: {check.title[0].lower()}{check.title[1:]}"
    combination = location.situation.combination.name if location.situation else None
    return replace(check, title=title, at=location.x, combination=combination)
