"""A section that is a strip of slab, with its bars given by their spacing."""

from collections.abc import Iterator

from rcbeam.core.model import Concrete, Materials
from rcbeam.core.section.moment_capacity import Flexing
from rcbeam.core.section.slab import SlabBars
from rcbeam.core.section.slab_strip import StatedStrip
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem

_OF_BEAMS = ("As", "layers", "As_comp", "d_comp", "dt", "bf", "hf", "beam_spacing", "stirrup", "Nu")


def strip_is_described(given: Call, outline: OutlineGroup, steel: SteelGroup, placing: CoverGroup) -> Iterator[Problem]:
    """The problems of a call that gives `slab_bars`."""
    yield from given.only_one("slab_bars", *_OF_BEAMS)
    yield from given.needs_one("h", why="a slab's least steel and greatest spacing depend on it")
    yield from given.needs_one("cover", "d", "bar_cover")
    yield from given.only_one("d", "cover", "bar_cover")
    yield from given.only_one("cover", "bar_cover")
    if not isinstance(steel.slab_bars, SlabBars):
        yield given.problem("slab_bars", "gives no bars. Give their size and spacing.")
    elif outline.h and given.has("cover", "bar_cover", "d"):
        radius = steel.slab_bars.bar.db / 2
        d = steel.d or outline.h - (placing.bar_cover or placing.cover) - radius
        if not radius < d < outline.h - radius:
            yield given.conflict("h", "leaves no room for the bars at that cover or d. Check both.")


def stated(
    outline: OutlineGroup,
    steel: SteelGroup,
    placing: CoverGroup,
    concrete: Concrete,
    materials: Materials,
    flexing: Flexing,
) -> StatedStrip:
    """A slab has no stirrups, so either cover is to the bars."""
    assert isinstance(steel.slab_bars, SlabBars), "a rule asks for them"
    cover = None if steel.d else placing.bar_cover or placing.cover
    section = outline.stated().section(flexing.tension_face)
    return StatedStrip(section, steel.slab_bars, cover, steel.d, placing.aggregate, concrete, materials)
