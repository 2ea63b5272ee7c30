"""The working as rows that are ready to be set, for the PDF, the web page and the view in a chat."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import count, groupby

from rcbeam.core.engine.numbers import Spellings
from rcbeam.core.records import record
from rcbeam.core.steps import Step
from rcbeam.tools.answers.steps import Group, Line
from rcbeam.tools.report.notation import Equation, typeset_line, typeset_values
from rcbeam.tools.report.words import plain_working

_QUOTED = "From the full sheet"  # the title of a line of values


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
    is_run_in: bool = False  # it is one line of values, and the heading stands as that line's title


def typeset_groups(
    groups: Sequence[Group], worked: Mapping[str, Step], *, tight: bool = False, quoted: Collection[str] = ()
) -> Iterator[SetGroup]:
    """The groups, with their lines numbered from 1. `worked` has the core's steps by id.

    The steps whose ids are `quoted` are given by their values alone, several to a line.
    """
    numbers = count(1)
    spellings = Spellings()

    def set_line(line: Line) -> SetLine:
        step = line.step
        title = plain_working(step.title)
        if isinstance(step.value, bool):
            title += " Yes." if step.value else " No."
        equations = typeset_line(line, worked, spellings, tight=tight)
        note = plain_working(step.note or "")
        return SetLine(next(numbers), plain_working(line.principle), title, equations, note, line.clause or "")

    def set_values(run: Sequence[Line]) -> SetLine:
        note = plain_working(" ".join(line.principle for line in run))
        return SetLine(next(numbers), "", _QUOTED, [typeset_values([line.step for line in run])], note, "")

    for group in groups:
        lines: list[SetLine] = []
        for is_quoted, alike in groupby(group.lines, lambda line: line.step.id in quoted):
            run = list(alike)
            lines += [set_values(run)] if is_quoted else map(set_line, run)
        is_run_in = all(line.step.id in quoted for line in group.lines)
        yield SetGroup(plain_working(group.heading), plain_working(group.purpose), lines, is_run_in)
