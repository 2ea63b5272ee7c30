"""Main bars by the face that they lie on, the sizes to choose them from, and what anchors them."""

from collections.abc import Iterator
from typing import Literal

from rcbeam.core.analysis.model import Geometry
from rcbeam.core.bars import MAIN_BAR_SIZES, Bar, Bars
from rcbeam.core.member.model import MOST_RUNS, BarRun
from rcbeam.core.model import Face
from rcbeam.core.section.bar_lengths import column_core_counts
from rcbeam.core.section.development import Hook
from rcbeam.tools.calculations.arguments.layout import LayoutGroup
from rcbeam.tools.calculations.arguments.stretches import StretchGroup, off_the_beam
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.bar_readers import BarSize, Callout
from rcbeam.tools.parsing.call import Call, Item
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag, ListOf


class BarItem(Call):
    stretch: StretchGroup
    face: Face = argument(Choice(("bottom", "top")), help="Where they lie", required=True)
    callout: Bars = argument(Callout(), help="Such as `2#8`", required=True)
    hooks: Literal["left", "right", "both"] | None = argument(
        Choice(("left", "right", "both")), help="The ends that have a standard hook"
    )

    def run(self, geometry: Geometry) -> BarRun:
        hooks = self.hooks in ("left", "both"), self.hooks in ("right", "both")
        return BarRun(self.face, self.callout, *self.stretch.extent(geometry), hooks)


def column_earns_a_credit(given: CalculationCall, main: "BarsGroup") -> bool:
    return column_core_counts(given.code, main.hook_side_cover)


class BarsGroup(Group):
    bottom: Bars | None = argument(Callout(), 'Bars, such as "4#9" or "3Ø20"')
    top: Bars | None = argument(Callout(), help="Top bars")
    side: Bars | None = argument(Callout(), "Bars on each side face")
    bars: list[BarItem] | None = argument(
        ListOf(Item(BarItem), MOST_RUNS, least=0), help="Bars that run part of the way, beside `bottom` and `top`"
    )
    bar_sizes: list[Bar] | None = argument(ListOf(BarSize(main=True), 20), help="Sizes to choose from")

    epoxy: bool = argument(Flag(), help="The bars are epoxy-coated", default=False)
    hook_side_cover: float | None = argument(
        m.SIDE_COVER, help="Cover to the side of a hook; without it no credit is taken"
    )
    hook_confined: bool = argument(
        Flag(), "Ties at 3db or less along it; 318-19: ties of 0.4 of the bars' area", default=False
    )
    hook_in_column: bool = argument(
        Flag(), "It ends inside the core, with 2.5 in|65 mm of side cover", default=False, applies=column_earns_a_credit
    )

    def by_face(self) -> dict[Face, Bars]:
        """`bottom` and `top`, where they were given."""
        faces: dict[Face, Bars | None] = {"bottom": self.bottom, "top": self.top}
        return {face: bars for face, bars in faces.items() if bars}

    def runs(self, geometry: Geometry) -> list[BarRun]:
        """Those that run the full length, and then those placed from the beam's left end."""
        full = [BarRun(face, bars, *geometry.limits) for face, bars in self.by_face().items()]
        return full + _from_the_left([item.run(geometry) for item in self.bars or () if not item.stretch.span_no])

    def span_runs(self, geometry: Geometry) -> list[BarRun]:
        """Those that were each given for one span."""
        return _from_the_left([item.run(geometry) for item in self.bars or () if item.stretch.span_no])

    def largest_diameter(self) -> float:
        callouts = [*self.by_face().values(), *(item.callout for item in self.bars or ())]
        return max((bars.largest.db for bars in callouts), default=0)

    def sizes(self) -> list[Bar]:
        """To choose from, the smallest first."""
        return sorted(set(self.bar_sizes or MAIN_BAR_SIZES.of(self.system)))

    def hook(self) -> Hook:
        return Hook(self.hook_side_cover, self.hook_confined, self.hook_in_column)


def _from_the_left(runs: list[BarRun]) -> list[BarRun]:
    return sorted(runs, key=lambda run: run.ends)


@BarsGroup.rule("bars")
def beam_has_bars_on_it(given: Call, main: BarsGroup, layout: LayoutGroup) -> Iterator[Problem]:
    if not main.bars:
        yield from given.needs_one("bottom", "top", why="the beam has no bars")
    for item in main.bars or ():
        yield from off_the_beam(item, item.stretch, layout.geometry())
