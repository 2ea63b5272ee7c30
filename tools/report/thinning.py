"""The shorter forms of a part of the working. In each, every value that a formula uses is still given."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from enum import IntEnum

from rcbeam.core.steps import Step
from rcbeam.tools.answers.steps import Group, Line, sentences

_MECHANICS = ("analysis", "strain", "steel_stress")  # provisions that only permit statics and compatibility
_WORKED_ANYWAY = re.compile(r"eps_t|Icr|delta_\w+|Rn|As_strength|As_required")  # whatever their clause
_GIVEN_ANYWAY = re.compile(r"[MVT]u|Ma_\w+|As|d|c|Av")
_COMBINATION = re.compile(r"\d\.\d+D\b")  # of loads


class Form(IntEnum):
    """How much of a part is printed."""

    LEFT_OUT = 0
    VALUES = 1  # those of the outline's steps, with no formula
    OUTLINE = 2  # the steps that apply a rule of the code, and the values that they use
    TERSE = 3  # every step, without the sentences that only teach
    WHOLE = 4


def is_a_rule(step: Step) -> bool:
    """Whether an outline works it."""
    return step.provision not in (None, *_MECHANICS) or bool(_WORKED_ANYWAY.fullmatch(step.symbol))


def is_looked_for(step: Step) -> bool:
    """Whether a checker wants its value, even where no formula that is printed uses it."""
    return is_a_rule(step) or bool(_GIVEN_ANYWAY.fullmatch(step.symbol))


def values_used(lines: Iterable[Line], worked: Mapping[str, Step]) -> Iterator[float]:
    """The sizes of all that their formulas take. A value passes from step to step as it is, so that finds its step."""
    for line in lines:
        for step in filter(None, (line.step, line.reason)):
            for value in (worked[step.id].arguments or {}).values():
                yield from map(abs, value if isinstance(value, Iterable) else [value])


def terse(group: Group) -> Group:
    """A principle stays where the next step rests on it: it holds an equation, or the step has no formula."""
    lines = [line if "=" in line.principle or not line.step.formula else _untaught(line) for line in group.lines]
    return Group(group.heading, "", lines)


def thinned(group: Group, kept: Collection[str]) -> Group:
    """With all but the steps of those ids folded."""
    return Group(
        group.heading, "", [_untaught(line if line.step.id in kept else _folded(line)) for line in group.lines]
    )


def pointing_to_the_full_sheet(line: Line) -> Line:
    """For a working with gaps, in which the step that a note calls "above" may be missing."""
    if not (note := line.step.note) or not note.endswith(" above."):
        return line
    return line._replace(step=line.step.model_copy(update={"note": note.replace(" above.", " in the full sheet.")}))


def _untaught(line: Line) -> Line:
    """Of its principle, only what names the loads that are acting."""
    return line._replace(principle=" ".join(filter(_COMBINATION.search, sentences(line.principle))))


def _folded(line: Line) -> Line:
    return line._replace(step=line.step.model_copy(update={"folded": True}))
