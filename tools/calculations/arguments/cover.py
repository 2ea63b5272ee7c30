"""What places the main bars: the cover, the size of the aggregate, and the stirrup that they lie inside."""

from collections.abc import Iterator

from rcbeam.core.bars import STIRRUP_SIZES, Bar
from rcbeam.core.engine.kinds import BySystem
from rcbeam.core.model import Cover, Covering
from rcbeam.core.section.detailing import SLAB_COVER
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import DefaultWith, argument, differ
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Flag

_ROUNDED_COVER = 0.02  # as a share of bar_cover

# How `cover` differs in a tool that takes `joist`.
LESS_ON_A_JOIST = differ("cover", default_with=DefaultWith("joist", SLAB_COVER))


def cover_is_to_the_stirrup(placing: "CoverGroup") -> bool:
    return not placing.has("bar_cover")


def layers_are_stated(placing: "CoverGroup") -> bool:
    """Without the flag, the warning `layers` says how the bars lie."""
    return placing.has("paired_layers")


class CoverGroup(Group):
    cover: float = argument(
        m.COVER, "Clear, to the stirrup", default=BySystem(1.5, 40), applies=cover_is_to_the_stirrup
    )
    bar_cover: float | None = argument(m.COVER, "Or to the main bars")
    aggregate: float = argument(m.AGGREGATE, help="Greatest size of the aggregate", default=BySystem(0.75, 20))
    paired_layers: bool = argument(
        Flag(),
        "Bars lie 3+2, not 4+1",
        help="No bar lies alone in an inner layer: five lie 3 + 2, not 4 + 1",
        default=False,
        applies=layers_are_stated,
    )

    def covering(self) -> Covering:
        return Covering(self.bar_cover or self.cover, bool(self.bar_cover), self.aggregate, self.paired_layers)

    def round_bars(self, stirrup: Bar) -> Cover:
        """For a tool in which the stirrup only places the bars, so that `bar_cover` does without it."""
        return Cover(self.bar_cover, 0.0, self.aggregate) if self.bar_cover else self.covering().inside(stirrup)


def covers_suit(given: Call, placing: CoverGroup, stirrup: Bar | None) -> Iterator[Problem]:
    """The problem of a `bar_cover` that does not go with `cover`, or with that stirrup."""
    bar_cover = placing.bar_cover
    if not bar_cover:
        return
    if stirrup is None:
        yield from given.only_one("cover", "bar_cover")
    elif given.has("cover") and abs(placing.cover + stirrup.db - bar_cover) > _ROUNDED_COVER * bar_cover:
        yield given.conflict("bar_cover", f"is not {given.said('cover')} plus the stirrup. Give only one of them.")
    elif bar_cover <= stirrup.db:
        yield given.conflict("bar_cover", f"leaves the {stirrup.name} stirrups no cover. Measure it to the main bars.")


def stirrup_to_allow_for(placing: CoverGroup) -> Bar:
    """Before one is chosen: the lightest, unless a cover to the main bars must leave room for the heaviest."""
    lightest, *_, heaviest = STIRRUP_SIZES.of(placing.system)
    return heaviest if placing.bar_cover else lightest


def covers_suit_any(given: Call, placing: CoverGroup, stirrup: Bar, *, is_chosen: bool) -> Iterator[Problem]:
    """The same, where the stirrup may be chosen. Two covers would then fix its size."""
    twice = given.only_one("cover", "bar_cover") if is_chosen else ()
    yield from twice or covers_suit(given, placing, stirrup)
