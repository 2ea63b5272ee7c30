"""An answer's working cut into parts, each with how much a reader needs it."""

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
from rcbeam.tools.answers.steps import Group, Line, grouped, said_once
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.report.checks import LEADING, is_as_severe
from rcbeam.tools.report.thinning import Form, values_used

_IN_THE_TABLE = ("ratio", "max_ratio", "strength_ratio", "deflection_ratio")  # steps that only repeat a check's row
_LOADS = "Loads"  # the heading of their steps
_AMPLE = 0.75  # a deflection ratio under which its long working governs nothing


class Worth(NamedTuple):
    """How much a reader needs a part. The least is the first to be left out."""

    is_of_the_loads: bool = False
    shows_a_failure: bool = False
    governs: bool = False
    is_of_strength: bool = False
    leads_up: bool = False  # later parts rest on it, as they do on where the bars lie
    is_worst_of_its_kind: bool = False
    ratio: float = 0.0
    lateness: int = 0  # of a group in a calculation that has no parts, whose conclusion matters most

    @property
    def is_needed(self) -> bool:
        """A checker cannot sign without it: it is a strength, a deflection or a failure, or what those rest on."""
        return self.leads_up or self.governs or self.is_of_strength or self.ratio > 1


@record
class Part:
    """Groups of steps that stand or go together. It makes no sense without the worthier parts of its `chain`."""

    title: str
    groups: Sequence[Group]
    worth: Worth
    chain: int
    compared: Collection[str] = ()  # the ids of the steps that find a check's demand or limit
    form: Form = Form.WHOLE

    @property
    def lines(self) -> list[Line]:
        return [line for group in self.groups for line in group.lines]


def parts_of(answer: Answer, worked: Mapping[str, Step]) -> list[Part]:
    """Those of a brief sheet. `worked` has the core's steps by id."""
    groups = grouped(answer.steps)
    for group in groups:
        group.lines = [line for line in group.lines if worked[line.step.id].symbol not in _IN_THE_TABLE]
    shown = [unfolded for group in groups for unfolded in said_once([group])]
    return _with_their_sources(_with_what_leads_up(list(_parts(answer, worked, shown))), worked)


def _with_what_leads_up(parts: Sequence[Part]) -> list[Part]:
    """A chain without a check leads up to others, if any follow. Every check rests on the loads."""
    checking = {part.chain for part in parts if part.worth._replace(lateness=0) != Worth()}
    return [
        replace(part, worth=Worth(is_of_the_loads=part.title == _LOADS, leads_up=True))
        if part.chain not in checking and part.chain < max(checking, default=0)
        else part
        for part in parts
    ]


def _with_their_sources(parts: Sequence[Part], worked: Mapping[str, Step]) -> list[Part]:
    """A part also leads up where it is the first to find a value that a needed part uses, such as a depth."""
    first_in: dict[float, int] = {}
    for number, part in enumerate(parts):
        for line in part.lines:
            if line.step.formula and not isinstance(line.step.value, bool):
                first_in.setdefault(abs(worked[line.step.id].value), number)
    marked = list(parts)
    for number in reversed(range(len(parts))):
        used = values_used(parts[number].lines, worked) if marked[number].worth.is_needed else ()
        for source in {first_in.get(value, number) for value in used if value}:
            if source < number and not marked[source].worth.is_needed:
                marked[source] = replace(parts[source], worth=parts[source].worth._replace(leads_up=True))
    return marked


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
            compared = {id for group in alike for check in checks for id in _sides_found(group, check)}
            yield Part(alike[0].heading, alike, worth, chain, compared)


def _worths(
    answer: Answer, groups: Sequence[Group], checks: Sequence[WrittenCheck], *, is_of_those: bool
) -> list[Worth]:
    """For each group, that of the worthiest check of which it or a later group finds the demand or the limit.

    Where the groups are known to be the working of those checks, one whose values they do not show needs them all.
    """
    own = [Worth()] * len(groups)
    for check in checks:
        finding = [number for number, group in enumerate(groups) if _sides_found(group, check)]
        if finding or is_of_those:
            last = finding[-1] if finding else -1
            own[last] = max(own[last], _worth(answer, check, is_of_those))
    return list(accumulate(reversed(own), max))[::-1]


def _sides_found(group: Group, check: WrittenCheck) -> list[str]:
    """The ids of the steps that give its demand or its limit."""
    sides = ((check.demand, check.unit), (check.limit, check.unit))
    steps = (line.step for line in group.lines if not isinstance(line.step.value, bool))
    return [step.id for step in steps if step.value and (abs(step.value), step.unit) in sides]


def _worth(answer: Answer, check: WrittenCheck, is_worst_of_its_face: bool) -> Worth:
    fails, ratio = severity(check)
    is_worst = is_as_severe(check, max((other for other in answer.checks if other.id == check.id), key=severity))
    is_of_strength = check.id in LEADING
    is_ample = check.id == CheckId.DEFLECTION and ratio < _AMPLE
    governs = is_worst and (fails or (is_of_strength and not is_ample))
    return Worth(
        shows_a_failure=fails and is_worst,
        governs=governs,
        is_worst_of_its_kind=is_worst or is_worst_of_its_face,
        is_of_strength=is_of_strength,
        ratio=ratio,
    )
