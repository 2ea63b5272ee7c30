"""The concrete's outline: the web, the depth, and any flange with the slab that it is part of."""

from collections.abc import Iterator
from typing import get_args

from rcbeam.core.analysis.loading import FlangeFromSlab, GivenFlange
from rcbeam.core.model import Flange, Position
from rcbeam.core.section.outline import Outline
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import Alias, argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag

_POSITIONS = Choice(get_args(Position), {"exterior": "edge", "spandrel": "edge"})


def flange_is_a_slab(outline: "OutlineGroup") -> bool:
    """Whether the call says where a flange stands. Without that, it is not known to be a slab."""
    return outline.has("hf") and outline.has("position", "beam_spacing")


class OutlineGroup(Group):
    bw: float | None = argument(m.SIZE, help="Web width", alias=Alias("b", unless=("bf", "hf")))
    h: float | None = argument(m.SIZE, help="Total depth")
    bf: float | None = argument(m.FLANGE_WIDTH, help="Effective flange width, with `hf`")
    hf: float | None = argument(m.FLANGE_THICKNESS, help="Flange thickness")
    beam_spacing: float | None = argument(m.BEAM_SPACING, "Webs, centre to centre")
    position: Position = argument(
        _POSITIONS, "Slab on both sides, on one, or a T alone", default="interior", applies=flange_is_a_slab
    )
    joist: bool = argument(Flag(), "A joist rib", help="A rib of joist construction (9.8)", default=False, stated=False)

    def stated(self) -> Outline:
        assert self.bw, "the tool must require it"
        return Outline(self.bw, self.h, self.bf, self.hf, self._flange_position())

    def flange_of_beam(self) -> GivenFlange | FlangeFromSlab | None:
        """A whole beam's flange: of a given width, or else a slab from which each span takes its own."""
        if self.hf and self.bf:
            return GivenFlange(Flange(self.bf, self.hf, self._flange_position()), self.beam_spacing)
        return FlangeFromSlab(self.hf, self.position, self.beam_spacing) if self.hf and self.beam_spacing else None

    def _flange_position(self) -> Position | None:
        return self.position if flange_is_a_slab(self) else None


@OutlineGroup.rule("hf h", if_given="bf")
def flange_has_a_thickness(given: Call) -> Iterator[Problem]:
    yield from given.needs("bf", "hf")


@OutlineGroup.rule("bw", if_given="bf")
def flange_is_wider_than_the_web(given: Call) -> Iterator[Problem]:
    yield from given.ordered("bw", "bf", "The flange cannot be narrower than the web.", blame="bf", or_equal=True)


@OutlineGroup.rule("h", if_given="hf")
def flange_is_thinner_than_the_beam(given: Call) -> Iterator[Problem]:
    yield from given.ordered("hf", "h", "For a rectangle, leave bf and hf out.")


@OutlineGroup.rule("bw", if_given="beam_spacing")
def webs_are_apart(given: Call) -> Iterator[Problem]:
    yield from given.ordered("bw", "beam_spacing", "Measure it centre to centre.", blame="beam_spacing")


def steel_is_inside(given: Call) -> Iterator[Problem]:
    """The problems of a `d` that stands for the bars of both faces."""
    yield from given.ordered("d", "h", "The steel must lie inside the concrete.")
    if given.value_of("d") <= given.value_of("h") / 2:
        yield given.conflict("d", f"is not more than half of {given.said('h')}. Measure it from the compression face.")


def room_for_bars(given: Call, to_bar: float) -> Iterator[Problem]:
    """The problems of a web or a depth that is used up by `to_bar` from each side."""
    for name, whole in (("bw", "the web"), ("h", "the depth")):
        size = given.value_of(name)
        if size and size <= 2 * to_bar:
            mend = "Check both, or use one_way_slab for a slab." if _may_be_a_slab(given) else "Check both."
            yield given.conflict(name, f"leaves no room for bars: cover and stirrups take all of {whole}. {mend}")


def _may_be_a_slab(given: Call) -> bool:
    bw, h = given.value_of("bw"), given.value_of("h")
    return bool(bw and h and bw > h)
