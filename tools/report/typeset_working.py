"""The working as rows that are ready to be set, for the PDF, the web page and the view in a chat."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count

from rcbeam.core.engine.numbers import Spellings
from rcbeam.core.records import record
from rcbeam.core.steps import Step
from rcbeam.tools.answers.steps import Group
from rcbeam.tools.report.notation import Equation, typeset_line
from rcbeam.tools.report.words import plain_working


@record
class SetLine:
    number: int
    principle: str
    title: str
    equations: Sequence[Equation]
    note: str
    clause: str


@record
class SetGroup:
    heading: str
    purpose: str
    lines: Sequence[SetLine]


def typeset_groups(groups: Sequence[Group], worked: Mapping[str, Step], *, tight: bool = False) -> Iterator[SetGroup]:
    """The groups, with their lines numbered from 1. `worked` has the core's steps by id."""
    numbers = count(1)
    spellings = Spellings()
    for group in groups:
        lines = []
        for line in group.lines:
            step = line.step
            title = plain_working(step.title)
            if isinstance(step.value, bool):
                title += " Yes." if step.value else " No."
            equations = typeset_line(line, worked, spellings, tight=tight)
            note = plain_working(step.note or "")
            lines.append(
                SetLine(next(numbers), plain_working(line.principle), title, equations, note, line.clause or "")
            )
        yield SetGroup(plain_working(group.heading), plain_working(group.purpose), lines)
