"""A step of the working, the heading that it stands under, and the ids that steps are given."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rcbeam.core.engine.compiling import Arguments
from rcbeam.core.engine.formula import Trace
from rcbeam.core.engine.kinds import Kind
from rcbeam.core.engine.provisions import Provision

Sentence = str | Callable[[], str]

_HEADINGS_KEPT = 256  # every call opens the same few


class Heading(NamedTuple):
    """The title of a group of steps, and one sentence on what the group is for."""

    title: str = ""
    purpose: str = ""
    part: str = ""  # the title of the part that the group is in, which opens its own
    lead: str = ""  # stands before the title of every part, to tell one section of a member from another

    def of_part(self, title: str, purpose: str) -> "Heading":
        """The heading of another part of the same section."""
        title = self.lead + title
        return Heading(title, purpose, title, self.lead)

    def within_part(self, title: str, purpose: str) -> "Heading":
        """The heading of another group of the same part: "Sagging moment: forces". So open it with a word."""
        return _within(self.part, self.lead, title, purpose)


@lru_cache(maxsize=_HEADINGS_KEPT)
def _within(part: str, lead: str, title: str, purpose: str) -> Heading:
    if part:
        title = f"{part}: {title[0].lower()}{title[1:]}"
    return Heading(title, purpose, part, lead)


@dataclass(slots=True)
class Step:
    """One line of the working. Its id is `symbol` with `suffix`.

    A formula's step has its `trace` and `arguments`; any other has a `note` that says where its value came from.
    """

    symbol: str
    suffix: str
    heading: Heading
    folded: bool  # kept in the data, and left out of the text
    title: str
    value: float
    kind: Kind
    provision: Provision | None
    trace: Trace | None = None
    arguments: Arguments | None = None
    note: str | None = None
    trial: bool = False
    principles: tuple[Sentence, ...] = ()  # to be read before it
    reason: "Step | None" = None  # the decision that it follows from


def identified(steps: Iterable[Step]) -> dict[str, Step]:
    """The steps by unique id. Of a step and its repeats one stays: the first that is not folded, if there is one."""
    found: dict[str, Step] = {}
    dropped = None
    for step in steps:
        if dropped and dropped.heading == step.heading:  # what was said before the repeat is still to be read
            step.principles = dropped.principles + step.principles
            dropped.principles = ()
        dropped = None
        id = step.symbol + step.suffix
        if step.trial or id in found:
            id = _numbered_id(step, found)
            if id in found and (step.folded or not found[id].folded):
                dropped = step
                continue
            found.pop(id, None)
        found[id] = step
    return found


def _numbered_id(step: Step, found: Mapping[str, Step]) -> str:
    """The first id that is free, or that the same step already has. Each trial gets one of its own."""
    stem = step.symbol + step.suffix
    ending = "_trial" if step.trial else ""
    id = stem + ending
    count = 1
    while id in found and (step.trial or found[id].value != step.value):
        count += 1
        id = f"{stem}_{count}{ending}"
    return id
