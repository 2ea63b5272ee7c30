"""Bringing a brief sheet within its pages. Only the working gives way, and what it loses is named."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from rcbeam.tools.report.working import Working

Layout = Callable[[Working], Sequence[float]]
"""Where each printed group begins and where the last one ends, in pages from the top of the first."""

_SPARE = 0.02  # of a page: for naming what is left out, and for lines that move to the next page


def fitted(working: Working, most_pages: int, layout: Layout) -> Working:
    """The working as it is; or else without its teaching; or else with only the worthiest parts that there is room for.

    One part stays in any case: it is better to run over than to give no working at all.
    """
    if layout(working)[-1] <= most_pages:
        return working
    terse = tried = replace(working, is_terse=True)
    heights = [0.0] * len(terse.parts)
    spare = 0.0
    while (places := layout(tried))[-1] > most_pages and len(tried.parts) > 1:
        # A part grows where another that shared its steps has gone, so each choice is made afresh.
        spans = zip(tried.groups, pairwise(places), strict=True)
        printed = {group.lines[0].step.id: end - start for group, (start, end) in spans}
        heights = [max(height, _height(terse, number, printed)) for number, height in enumerate(heights)]
        spare = 2 * spare or _SPARE
        tried = terse.keeping(_worthiest(terse, heights, room=most_pages - places[0] - spare))
    return tried


def _height(working: Working, number: int, printed: Mapping[str, float]) -> float:
    return sum(printed.get(line.step.id, 0) for group in working.parts[number].groups for line in group.lines)


def _worthiest(working: Working, heights: Sequence[float], room: float) -> list[int]:
    """The numbers of the parts to keep."""
    parts = working.parts
    in_order = sorted(range(len(parts)), key=lambda number: parts[number].worth, reverse=True)
    kept = []
    broken_chains = set()
    for number in in_order:
        if heights[number] <= room and parts[number].chain not in broken_chains:
            kept.append(number)
            room -= heights[number]
        else:
            broken_chains.add(parts[number].chain)
    return kept or in_order[:1]
