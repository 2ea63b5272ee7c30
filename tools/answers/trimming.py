"""An answer as a host gets it: within what a model will be shown, and saying what was left out."""

import json
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rcbeam.core.checks import MAIN_CHECKS
from rcbeam.core.records import record
from rcbeam.tools.answers.answer import Answer, Attachment
from rcbeam.tools.answers.markdown import CALLS
from rcbeam.tools.answers.results import Caution, WrittenCheck, severity, worst_of_each_kind
from rcbeam.tools.answers.step_cuts import StepCut, cuts_of_data, cuts_of_text, steps_after

HOST_LIMIT = 38_000  # characters of text, and as many of data: Codex prints 40,000
BRIEF = 19_500  # the aim for the summary of an everyday beam
_MOST_BRIEF_SPANS = 5
_LONG_LIST = 2000  # characters

Measurer = Callable[[Answer], int]


@record
class Shown:
    """Most hosts show a model only the text or only the data, so each is shortened no more than it must be."""

    text: str
    data: dict[str, Any]
    attachments: Sequence[Attachment]

    @property
    def room_left(self) -> int:
        """For a document in line, which hosts count with whichever of the two they show."""
        return HOST_LIMIT - max(len(self.text), len(json.dumps(self.data)))


def shown_to_host(answer: Answer) -> Shown:
    """The answer's text and data, each shortened if it must be."""
    text = answer.markdown()
    data = answer.model_dump(mode="json")
    text_is_long = len(text) > _aim(answer)
    data_is_long = len(_compact(data) if answer.steps else json.dumps(data)) > _aim(answer)
    if not text_is_long and not data_is_long:
        return Shown(text, data, answer.attachments)

    if text_is_long:
        text = _shortened(answer, _text_size, cuts_of_text(answer.steps)).markdown()
    if data_is_long:
        data = _shortened(answer, _data_size, cuts_of_data(answer.steps)).model_dump(mode="json")
    excess = max(len(text), len(_compact(data))) - HOST_LIMIT
    if excess <= 0:
        return Shown(text, data, answer.attachments)

    whole = Attachment(f"{answer.tool}.json", "application/json", answer.model_dump_json().encode())
    shown = shown_to_host(answer.abridged() or _without_longest_result(answer, excess, whole.name))
    return replace(shown, attachments=(*answer.attachments, whole))


def size_of(answer: Answer) -> int:
    """The characters of its text or of its data, whichever has more."""
    return max(_text_size(answer), _data_size(answer))


def _text_size(answer: Answer) -> int:
    return len(answer.markdown())


def _data_size(answer: Answer) -> int:
    """The characters of its JSON. Room is left for a host's own spaces and escapes, but not at the cost of a step."""
    data = answer.model_dump(mode="json")
    return len(_compact(data) if answer.steps else json.dumps(data))


def _compact(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def _aim(answer: Answer) -> int:
    """The most characters that this answer should have."""
    spans = answer.inputs.get("spans", ())
    return BRIEF if 0 < len(spans) <= _MOST_BRIEF_SPANS and not answer.steps else HOST_LIMIT


@record
class _Echo:
    """A long list among the inputs."""

    name: str


_Omission = WrittenCheck | _Echo | StepCut


def _shortened(answer: Answer, size: Measurer, cuts: Sequence[StepCut]) -> Answer:
    """The answer within its aim.

    Passing checks go first, then long echoes, the `cuts` of the steps, and lesser failures.
    """
    passing = _lesser_checks(answer, ok=True)
    failing = _lesser_checks(answer, ok=False)
    # Brevity is only an aim: it costs passing checks and nothing else. Steps cost no check that brevity would keep.
    if answer.steps:
        first = _fewest(answer.model_copy(update={"steps": []}), passing, size, BRIEF)
    else:
        first = _fewest(answer, passing, size, _aim(answer))
    early = len(passing) if size is _text_size else first  # a reader would rather have the working than those rows
    omissions: list[_Omission] = [*passing[:early], *_long_echoes(answer.inputs), *cuts, *passing[early:], *failing]
    return _without(answer, omissions[: max(first, _fewest(answer, omissions, size, HOST_LIMIT))])


def _fewest(answer: Answer, omissions: Sequence[_Omission], size: Measurer, room: int) -> int:
    """How many of the omissions bring the answer within the room; all of them, if none do."""
    return bisect_left(range(len(omissions)), True, key=lambda count: size(_without(answer, omissions[:count])) <= room)


def _lesser_checks(answer: Answer, *, ok: bool) -> list[WrittenCheck]:
    """Those that a worse one of their kind can stand for, the least telling first."""
    worst = set(map(id, worst_of_each_kind(answer.checks)))
    lesser = [check for check in answer.checks if check.ok == ok and id(check) not in worst]
    return sorted(lesser, key=lambda check: (check.id in MAIN_CHECKS, severity(check)))


def _long_echoes(inputs: Mapping[str, Any]) -> Iterator[_Echo]:
    for name, value in inputs.items():
        if isinstance(value, dict):  # another tool's arguments
            yield from _long_echoes(value)
        elif isinstance(value, list) and len(json.dumps(value)) > _LONG_LIST:
            yield _Echo(name)


def _without(answer: Answer, omissions: Sequence[_Omission]) -> Answer:
    checks = [each for each in omissions if isinstance(each, WrittenCheck)]
    echoes = [each.name for each in omissions if isinstance(each, _Echo)]
    steps, missing = steps_after(answer.steps, [each for each in omissions if isinstance(each, StepCut)])
    left_out = set(map(id, checks))
    return answer.model_copy(
        update={
            "inputs": _counted(answer.inputs, echoes),
            "checks": [check for check in answer.checks if id(check) not in left_out],
            "steps": steps,
            "warnings": [*answer.warnings, *_notices(answer, checks, echoes, missing)],
        }
    )


def _counted(inputs: Mapping[str, Any], names: Sequence[str]) -> dict[str, Any]:
    """The inputs, with each named list replaced by its length."""
    counted = dict(inputs)
    for name, value in inputs.items():
        if isinstance(value, dict):
            counted[name] = _counted(value, names)
        elif isinstance(value, list) and name in names:
            counted[name] = f"{len(value)} items"
    return counted


def _notices(answer: Answer, checks: Sequence[WrittenCheck], echoes: Sequence[str], steps: str) -> Iterator[Caution]:
    how_to_ask = "calculation_report with length: full gives them all."
    if len(answer.inputs.get("spans", ())) > 1 and "show_span" not in answer.inputs:
        how_to_ask += " Or ask for one span with show_span."
    for name in echoes:
        message = f"All of {name} was used, but is not echoed. calculation_report lists it."
        yield Caution(id="inputs_left_out", message=message)
    if steps:
        yield Caution(id="steps_left_out", message=f"{steps} {how_to_ask}")
    if checks:
        failing = sum(not check.ok for check in checks)
        which = f"{failing} of them failing" if failing else "all passing"
        message = f"{len(checks)} checks are left out, {which}; the worst of each kind is listed. {how_to_ask}"
        yield Caution(id="checks_left_out", message=message)


def _without_longest_result(answer: Answer, excess: int, attached_as: str) -> Answer:
    """The answer without its longest result. That goes whole: part of a beam's arguments would pass for a beam.

    Arguments for the next call stay, if leaving out the other long results would save the `excess`.
    """
    results = answer.results.model_dump(mode="json")
    sizes = {name: size for name, value in results.items() if (size := len(_compact(value))) >= _LONG_LIST}
    if not sizes:
        raise ValueError(f"Nothing more can be left out of this answer of {answer.tool}.")
    call, _ = CALLS.get(answer.tool, ("", ""))
    others = {name: size for name, size in sizes.items() if name != call}
    if sum(others.values()) >= excess:
        sizes = others
    name = max(sizes, key=sizes.__getitem__)
    emptied = answer.results.model_copy(update={name: [] if isinstance(results[name], list) else None})
    message = (
        f"The result {name} was found, but is too long to show. The whole answer is attached as {attached_as}; "
        "the rcbeam command also prints it."
    )
    warnings = [*answer.warnings, Caution(id="results_left_out", message=message)]
    return answer.model_copy(update={"results": emptied, "warnings": warnings})
