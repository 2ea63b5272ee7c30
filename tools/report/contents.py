"""What goes on the sheet of one calculation, and in what order."""

import math
from collections.abc import Iterator, Sequence
from typing import cast

from rcbeam.core.engine.kinds import System
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.markdown import CALLS
from rcbeam.tools.answers.subjects import BeamSubject, FrameSubject
from rcbeam.tools.drawing.pictures import Figure
from rcbeam.tools.parsing.readers import Json
from rcbeam.tools.report import bars
from rcbeam.tools.report.blocks import Block, Heading, Picture, Remark
from rcbeam.tools.report.checks import governing_ratios, table_of_checks
from rcbeam.tools.report.document import Body, assumptions_of, not_checked_of, warnings_of
from rcbeam.tools.report.quantities import KEY_TO_PLACES, blocks_of
from rcbeam.tools.report.reactions import reactions
from rcbeam.tools.report.working import working_of

_OF_THE_MEMBER = ("member", "section", "sections")  # the figures that stand under the verdict
_SAID_ELSEWHERE = ("strength_ratio", "deflection_ratio", "max_ratio", "governing", "slab")
_ONLY_IN_FULL = ("envelope", "alternatives")
_LEADING_RESULTS = 9

# The pages of a brief sheet.
_PAGES_BY_TOOL = {"flexural_capacity": 2, "design_section": 4}
_SECTION_PAGES = 3
_MEMBER_PAGES = 6  # up to `_USUAL_SPANS`
_USUAL_SPANS = 3
_PAGES_A_FURTHER_SPAN = 0.5


def body_of(answer: Answer, figures: Sequence[Figure], *, full: bool) -> Body:
    """Page one settles it. Then come what it rests on, every check, and the working."""
    return Body(list(_blocks(answer, figures, full)), working_of(answer, full=full), None if full else _pages(answer))


def _blocks(answer: Answer, figures: Sequence[Figure], full: bool) -> Iterator[Block]:
    yield from governing_ratios(answer)
    leading = [figure for figure in figures if figure.name in _OF_THE_MEMBER] or figures
    yield from map(_picture, leading)
    yield from warnings_of(bars.with_splices_set_out(answer))
    yield Heading("Inputs")
    yield from blocks_of(answer.inputs, answer.tool, given=True)
    yield from _how_to_read(answer)
    yield from assumptions_of(answer)
    if further := [figure for figure in figures if figure not in leading]:
        yield Heading("Along the member")
        yield from map(_picture, further)
    results = _results(answer, full)
    if blocks := [*blocks_of(results, answer.tool), *bars.schedules(answer), *(() if figures else reactions(answer))]:
        yield Heading("Results")
        yield from blocks
    if answer.checks:
        yield Heading("Checks")
        yield from table_of_checks(answer, brief=not full)
    yield from not_checked_of(answer)


def _how_to_read(answer: Answer) -> Iterator[Block]:
    if answer.tool == "frame_beam":
        yield KEY_TO_PLACES
    if answer.tool == "one_way_slab":
        width = "1 ft" if answer.units == "US" else "1 m"
        yield Remark(f"Every force, moment and area on this sheet is for a strip {width} wide.")


def _picture(figure: Figure) -> Picture:
    return Picture(figure.svg, figure.caption, figure.width)


def _results(answer: Answer, full: bool) -> Json:
    """Without those that other blocks give. Past its first few, a brief sheet leaves a step's value to that step."""
    results = answer.results.model_dump(mode="json", exclude_none=True)
    if supports := results.get("supports"):
        results["supports"] = [bars.with_taped_reaches(each, cast(System, answer.units)) for each in supports]
    call, _ = CALLS.get(answer.tool, ("", ""))
    left_out = {call, *_SAID_ELSEWHERE, *bars.results_given_by_schedules(answer)}
    left_out.update(name for name, value in results.items() if answer.inputs.get(name) == value)
    if not full:
        left_out.update(_ONLY_IN_FULL)
        left_out.update({step.id for step in answer.steps}.intersection(list(results)[_LEADING_RESULTS:]))
    return {name: value for name, value in results.items() if name not in left_out}


def _pages(answer: Answer) -> int:
    if isinstance(answer._origin.subject, BeamSubject | FrameSubject) or "spans" in answer.inputs:
        further_spans = max(0, len(answer.inputs.get("spans", ())) - _USUAL_SPANS)
        return _MEMBER_PAGES + math.ceil(further_spans * _PAGES_A_FURTHER_SPAN)
    return _PAGES_BY_TOOL.get(answer.tool, _SECTION_PAGES)
