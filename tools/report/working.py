"""Which of an answer's steps a sheet prints, and which of them it can best do without."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, groupby
from typing import NamedTuple

from rcbeam.core.checks import CheckId
from rcbeam.core.member.working import WorkedPart, part_of, worked_parts
from rcbeam.core.records import record
from rcbeam.core.steps import Step
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.results import WrittenCheck, severity
from rcbeam.tools.answers.steps import Group, grouped, said_once
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.report.checks import LEADING
from rcbeam.tools.report.words import plain_working

_IN_THE_TABLE = ("ratio", "max_ratio", "strength_ratio", "deflection_ratio")  # steps that only repeat a check's row
_LOADS = "Loads"  # the heading of their steps
_AMPLE = 0.75  # a deflection ratio under which its long working governs nothing
_TIE = 1e-4  # between the ratios of places that are alike, as in a symmetric beam
_MOST_NAMED = 8  # of the parts that are left out


class Worth(NamedTuple):
    """How much a reader needs a part. The least is the first to be left out."""

    is_of_the_loads: bool = False
    shows_a_failure: bool = False
    governs: bool = False
    leads_up: bool = False  # it checks nothing, but later parts rest on it, such as where the bars lie
    is_worst_of_its_kind: bool = False
    is_of_strength: bool = False
    ratio: float = 0.0
    lateness: int = 0  # of a group in a calculation that has no parts, whose conclusion matters most


@record
class Part:
    """Groups of steps that stand or go together. It makes no sense without the worthier parts of its `chain`."""

    title: str
    groups: Sequence[Group]
    worth: Worth
    chain: int


@record
class Working:
    parts: Sequence[Part]
    worked: Mapping[str, Step]  # the core's steps by id
    is_full: bool = False
    is_terse: bool = False  # without the sentences that only teach
    left_out: Sequence[Part] = ()

    @property
    def groups(self) -> list[Group]:
        """As they are printed. A brief sheet has no folded step, and nothing twice."""
        groups = [group for part in self.parts for group in part.groups]
        if self.is_full:
            return groups
        return list(map(_terse, said_once(groups))) if self.is_terse else said_once(groups)

    @property
    def opening(self) -> str:
        if self.is_full:
            return "Every step is given."
        opening = "The governing working is given once. The full sheet has every step"
        in_order = sorted(self.left_out, key=lambda part: part.worth, reverse=True)
        titles = list(dict.fromkeys(plain_working(part.title) for part in in_order if part.title))
        if len(titles) > _MOST_NAMED:
            titles[_MOST_NAMED:] = [f"and {len(titles) - _MOST_NAMED} more"]
        return (
            f"{opening}, with these, for which there is no room here: {'; '.join(titles)}." if titles else f"{opening}."
        )

    def keeping(self, numbers: Collection[int]) -> "Working":
        """With only those of its parts."""
        kept = [part for number, part in enumerate(self.parts) if number in numbers]
        left_out = [part for number, part in enumerate(self.parts) if number not in numbers]
        return replace(self, parts=kept, left_out=left_out)


def _terse(group: Group) -> Group:
    """A principle that holds an equation stays, since the next step rests on it."""
    lines = [line if "=" in line.principle else line._replace(principle="") for line in group.lines]
    return Group(group.heading, "", lines)


def working_of(answer: Answer, *, full: bool) -> Working | None:
    """None where the answer has no steps."""
    worked = answer._origin.steps
    if not answer.steps or worked is None:
        return None
    groups = grouped(answer.steps)
    if full:
        return Working([Part("", groups, Worth(), 0)], worked, is_full=True)
    for group in groups:
        group.lines = [line for line in group.lines if worked[line.step.id].symbol not in _IN_THE_TABLE]
    shown = [group for group in groups if not all(line.step.folded for line in group.lines)]
    parts = list(_parts(answer, worked, shown))
    return Working(_with_what_leads_up(parts), worked) if parts else None


def _with_what_leads_up(parts: Sequence[Part]) -> list[Part]:
    """A chain without a check leads up to others, if any follow. Every check rests on the loads."""
    checking = {part.chain for part in parts if part.worth._replace(lateness=0) != Worth()}
    return [
        replace(part, worth=Worth(is_of_the_loads=part.title == _LOADS, leads_up=True))
        if part.chain not in checking and part.chain < max(checking, default=0)
        else part
        for part in parts
    ]


def _parts(answer: Answer, worked: Mapping[str, Step], groups: Sequence[Group]) -> Iterator[Part]:
    """A chain is the working of one check along a beam, or one part of any other calculation.

    It is cut wherever what follows serves only a lesser check, such as the limits that follow a strength.
    """
    findings = answer._origin.subject.findings if isinstance(answer._origin.subject, BeamSubject) else ()
    show_span = answer.inputs.get("show_span")
    along = worked_parts(findings, show_span and show_span - 1)

    def owner(group: Group) -> WorkedPart | str:
        step = worked[group.lines[0].step.id]
        return part_of(step, along) or step.heading.part

    for chain, (key, run) in enumerate(groupby(groups, owner)):
        own = list(run)
        if isinstance(key, WorkedPart):
            checks = [check for check in answer.checks if any(check.title == each.title for each in key.checks)]
        else:
            checks = [] if along else answer.checks
        worths = _worths(answer, own, checks, is_of_those=isinstance(key, WorkedPart))
        if not key:
            worths = [worth._replace(lateness=number) for number, worth in enumerate(worths)]
        for worth, pairs in groupby(zip(worths, own, strict=True), lambda pair: pair[0]):
            alike = [group for _, group in pairs]
            yield Part(alike[0].heading, alike, worth, chain)


def _worths(
    answer: Answer, groups: Sequence[Group], checks: Sequence[WrittenCheck], *, is_of_those: bool
) -> list[Worth]:
    """For each group, that of the worthiest check of which it or a later group finds the demand or the limit.

    Where the groups are known to be the working of those checks, one whose values they do not show needs them all.
    """
    own = [Worth()] * len(groups)
    for check in checks:
        finding = [number for number, group in enumerate(groups) if _finds_a_side(group, check)]
        if finding or is_of_those:
            last = finding[-1] if finding else -1
            own[last] = max(own[last], _worth(answer, check, is_of_those))
    return list(accumulate(reversed(own), max))[::-1]


def _finds_a_side(group: Group, check: WrittenCheck) -> bool:
    sides = ((check.demand, check.unit), (check.limit, check.unit))
    steps = (line.step for line in group.lines if not line.step.folded and not isinstance(line.step.value, bool))
    return any((step.value, step.unit) in sides for step in steps if step.value)


def _worth(answer: Answer, check: WrittenCheck, is_worst_of_its_face: bool) -> Worth:
    fails, ratio = severity(check)
    _, greatest = max(severity(other) for other in answer.checks if other.id == check.id)
    is_worst = math.isclose(ratio, greatest, rel_tol=_TIE)
    is_of_strength = check.id in LEADING and not (check.id == CheckId.DEFLECTION and ratio < _AMPLE)
    governs = is_worst and (fails or is_of_strength)
    return Worth(
        shows_a_failure=fails and is_worst,
        governs=governs,
        is_worst_of_its_kind=is_worst or is_worst_of_its_face,
        is_of_strength=is_of_strength,
        ratio=ratio,
    )
