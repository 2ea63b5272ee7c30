"""Bringing a brief sheet within its pages. Only the working gives way, and a part is thinned before it is left out."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from rcbeam.tools.report.parts import Part
from rcbeam.tools.report.thinning import Form
from rcbeam.tools.report.working import Working

Layout = Callable[[Working], Sequence[float]]
"""Where each printed group begins and where the last one ends, in pages from the top of the first."""

_SPARE = 0.02  # of a page: for naming what is left out, and for lines that move to the next page


def fitted(working: Working, most_pages: int, layout: Layout) -> Working:
    """The working as it is; or else without its teaching; or else with each part as full as there is room for.

    One part stays in any case: it is better to run over than to give no working at all.
    """
    ruler = _Ruler(working, layout)
    whole, terse = ([form] * len(working.parts) for form in (Form.WHOLE, Form.TERSE))
    if ruler.end_of(terse) <= most_pages:
        return working.in_forms(whole if ruler.end_of(whole) <= most_pages else terse)
    spare = _SPARE
    while any(forms := _forms(working.parts, ruler, room=most_pages - ruler.start - spare)):
        if ruler.end_of(forms) <= most_pages:
            return working.in_forms(forms)
        spare *= 2
    forms[_by_worth(working.parts)[0]] = Form.VALUES
    return working.in_forms(forms)


class _Ruler:
    """Lays the working out, and keeps the height of each part in each form that it has seen."""

    def __init__(self, working: Working, layout: Layout) -> None:
        self._working = working
        self._layout = layout
        self._part_of = {line.step.id: number for number, part in enumerate(working.parts) for line in part.lines}
        self._heights: dict[tuple[int, Form], float] = {}
        self.start = 0.0

    def end_of(self, forms: Sequence[Form]) -> float:
        tried = self._working.in_forms(forms)
        places = self._layout(tried)
        self.start = places[0]
        heights = [0.0] * len(forms)
        for group, (start, end) in zip(tried.groups, pairwise(places), strict=True):
            heights[self._part_of[group.lines[0].step.id]] += end - start
        for key, height in zip(enumerate(forms), heights, strict=True):
            # A part grows where another that shared its steps has gone.
            self._heights[key] = max(height, self._heights.get(key, 0))
        return places[-1]

    def height(self, number: int, form: Form) -> float:
        if form and (number, form) not in self._heights:
            self.end_of([form] * len(self._working.parts))
        return self._heights.get((number, form), 0)


def _forms(parts: Sequence[Part], ruler: _Ruler, room: float) -> list[Form]:
    """Every needed part has its outline before a lesser one has anything. Room left over goes to other steps."""
    forms = [Form.LEFT_OUT] * len(parts)

    def grow(numbers: Sequence[int], form: Form) -> None:
        """Give that form to each of those parts that there is room for."""
        nonlocal room
        broken_chains = set()
        for number in numbers:
            more = ruler.height(number, form) - ruler.height(number, forms[number])
            if more <= room and parts[number].chain not in broken_chains:
                forms[number] = form
                room -= more
            elif not forms[number]:
                broken_chains.add(parts[number].chain)

    in_order = _by_worth(parts)
    needed = [number for number in in_order if parts[number].worth.is_needed]
    lesser = [number for number in in_order if number not in needed]
    if sum(ruler.height(number, Form.OUTLINE) for number in needed) > room:
        grow(needed, Form.VALUES)
        grow([number for number in needed if forms[number]], Form.OUTLINE)
    else:
        grow([*needed, *lesser], Form.OUTLINE)
        grow([number for number in lesser if not forms[number]], Form.VALUES)
        grow([number for number in in_order if forms[number]], Form.TERSE)
    return forms


def _by_worth(parts: Sequence[Part]) -> list[int]:
    """Their numbers, the worthiest first."""
    return sorted(range(len(parts)), key=lambda number: parts[number].worth, reverse=True)
