"""The working as a sheet prints it: each part in the form that there is room for, and a word on what is missing."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rcbeam.core.records import record
from rcbeam.core.steps import Step
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.steps import Group, Line, grouped, said_once
from rcbeam.tools.report.parts import Part, Worth, parts_of
from rcbeam.tools.report.thinning import (
    Form,
    is_a_rule,
    is_looked_for,
    pointing_to_the_full_sheet,
    terse,
    thinned,
    values_used,
)
from rcbeam.tools.report.words import plain_working

_MOST_NAMED = 8  # of the parts that are left out
_THIN = (Form.VALUES, Form.OUTLINE)


@record
class Working:
    parts: Sequence[Part]
    worked: Mapping[str, Step]  # the core's steps by id
    is_full: bool = False

    def in_forms(self, forms: Sequence[Form]) -> "Working":
        return replace(self, parts=[replace(part, form=form) for part, form in zip(self.parts, forms, strict=True)])

    @property
    def groups(self) -> list[Group]:
        """As they are printed. A brief sheet has no folded step, and nothing twice."""
        if self.is_full:
            return [group for part in self.parts for group in part.groups]
        groups = said_once([group for part in self.parts for group in self._in_its_form(part)])
        if any(part.form < Form.TERSE for part in self.parts):
            return [replace(group, lines=list(map(pointing_to_the_full_sheet, group.lines))) for group in groups]
        return groups

    @property
    def quoted(self) -> set[str]:
        """The ids of the steps that are given by their value alone, if they are given at all."""
        thin = [part for part in self.parts if part.form in _THIN]
        ids = {line.step.id for part in thin for line in part.lines}
        return ids - {line.step.id for part in thin for line in self._worked_lines(part)}

    @property
    def opening(self) -> str:
        if self.is_full:
            return "Every step is given."
        opening = "The governing working is given once"
        if any(part.form in _THIN for part in self.parts):
            opening += ", with lesser steps left out or given by their value"
        opening += ". The full sheet has every step"
        left_out = sorted((part for part in self.parts if not part.form), key=lambda part: part.worth, reverse=True)
        titles = list(dict.fromkeys(plain_working(part.title) for part in left_out if part.title))
        if len(titles) > _MOST_NAMED:
            titles[_MOST_NAMED:] = [f"and {len(titles) - _MOST_NAMED} more"]
        if titles:
            opening += f", with these, for which there is no room here: {'; '.join(titles)}"
        return f"{opening}."

    def _in_its_form(self, part: Part) -> Sequence[Group]:
        if part.form in _THIN:
            kept = {line.step.id for line in self._kept_lines(part)}
            return [thinned(group, kept) for group in part.groups]
        if part.form == Form.TERSE:
            return list(map(terse, part.groups))
        return part.groups if part.form == Form.WHOLE else []

    def _worked_lines(self, part: Part) -> list[Line]:
        """Those that are printed with their formulas."""
        if part.form == Form.OUTLINE:
            return [line for line in part.lines if is_a_rule(self.worked[line.step.id]) or line is part.lines[-1]]
        return part.lines if part.form > Form.OUTLINE else []

    def _kept_lines(self, part: Part) -> Iterator[Line]:
        """Of a thin part: its rules, the two sides of its checks, and whatever a formula that is printed uses."""
        users = [other for other in self.parts if other.chain == part.chain or part.worth.leads_up]
        used = set(values_used((line for other in users for line in self._worked_lines(other)), self.worked))
        worked_lines = self._worked_lines(part)
        for line in part.lines:
            step = self.worked[line.step.id]
            is_wanted = is_looked_for(step) or abs(step.value) in used or line.step.id in part.compared
            if line in worked_lines or (is_wanted and not isinstance(step.value, bool)):
                yield line


def working_of(answer: Answer, *, full: bool) -> Working | None:
    """None where the answer has no steps."""
    worked = answer._origin.steps
    if not answer.steps or worked is None:
        return None
    if full:
        return Working([Part("", grouped(answer.steps), Worth(), 0)], worked, is_full=True)
    parts = parts_of(answer, worked)
    return Working(parts, worked) if parts else None
