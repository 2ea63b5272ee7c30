"""A whole beam's steps fall into parts, one for each governing check.

A wrong value in one part reaches neither the other parts nor the design. So that part alone is worked again, and only
once one of its figures is asked for.
"""

from collections.abc import Callable, Mapping
from functools import cached_property

from rcbeam.core.member.survey import Finding
from rcbeam.core.member.working import explain_findings, worked_parts
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.review.working import Change, Figure, Working

Part = str  # the suffix of its steps
Steps = dict[str, Step]


class Parts:
    """The parts of one working, `whole`."""

    @staticmethod
    def are_in(working: Working) -> bool:
        """Whether the working is of a whole beam with its steel."""
        return isinstance(working.subject, BeamSubject) and working.subject.reinforcement is not None

    def __init__(self, whole: Working) -> None:
        assert isinstance(whole.subject, BeamSubject)
        self.whole = whole
        self._span = whole.given.values["show_span"] - 1 if whole.given.has("show_span") else None
        findings = whole.subject.findings
        self._findings: dict[Part, list[Finding]] = {
            part.suffix: [each for each in findings if any(each.check is check for check in part.checks)]
            for part in worked_parts(findings, self._span)
        }

        self.part_of: dict[str, Part] = {}  # by a step's id
        self._sizes: dict[Part, int] = {}
        self._worked: dict[tuple[Part, frozenset[tuple[str, float]]], Steps] = {}
        for part in self._findings:
            steps = self._work(part, whole.overrides)
            if steps.keys() <= whole.steps.keys():
                self.part_of |= dict.fromkeys(steps, part)
                self._sizes[part] = len(steps)

    def hold(self, change: Change) -> bool:
        """Whether every step that the change alters lies in some part."""
        return change.overrides.keys() <= self.part_of.keys()

    def narrowed(self, change: Change, name: str) -> Change:
        """What of the change lies in the same part as the named figure; all of it, if that lies in none."""
        if (part := self.part_of.get(name)) is None:
            return change
        return Change(overrides=self._within(part, change.overrides))

    def steps(self, part: Part, overrides: Mapping[str, float], pay: Callable[[int], bool]) -> Steps:
        """The part's steps under those overrides; none where they cannot be followed through, or paid for."""
        own = self._within(part, overrides)
        key = part, frozenset(own.items())
        if key not in self._worked and pay(self._sizes[part]):
            self._worked[key] = self._work(part, {**self.whole.overrides, **own})
            self.part_of |= dict.fromkeys(self._worked[key], part)  # a mistake may take another branch
        return self._worked.get(key, {})

    def _within(self, part: Part, overrides: Mapping[str, float]) -> dict[str, float]:
        return {id: value for id, value in overrides.items() if self.part_of.get(id) == part}

    def _work(self, part: Part, overrides: Mapping[str, float]) -> Steps:
        given = self.whole.given
        sheet = Sheet(given.system, given.code, overrides)
        try:
            explain_findings(sheet, self._findings[part], self._span)
        except Exception:  # as in Working.changed
            return {}
        return sheet.identified_steps()


class Replay(Working):
    """The whole working, with other values for some steps of its parts."""

    def __init__(self, parts: Parts, overrides: Mapping[str, float], pay: Callable[[int], bool]) -> None:
        whole = parts.whole
        super().__init__(whole.calculation, whole.given, overrides, whole.steps, whole.results, whole.finished, whole)
        self.parts = parts
        self._pay = pay
        altered = (id for id, value in overrides.items() if whole.overrides.get(id) != value)
        self._altered = dict.fromkeys(parts.part_of[id] for id in altered)
        self._replayed: dict[Part, Steps] = {}

    def figure(self, name: str) -> Figure | None:
        is_altered = self.parts.part_of.get(name) in self._altered
        return super().figure(name) if is_altered else self.parts.whole.figure(name)

    def step(self, id: str) -> Step | None:
        part = self.parts.part_of.get(id)
        return self._steps_of(part).get(id) if part and part in self._altered else self.parts.whole.step(id)

    @cached_property
    def steps(self) -> Steps:
        part_of = self.parts.part_of
        steps = {id: step for id, step in self.parts.whole.steps.items() if part_of.get(id) not in self._altered}
        for part in self._altered:
            steps |= self._steps_of(part)
        return steps

    def _steps_of(self, part: Part) -> Steps:
        if part not in self._replayed:
            self._replayed[part] = self.parts.steps(part, self.overrides, self._pay)
        return self._replayed[part]
