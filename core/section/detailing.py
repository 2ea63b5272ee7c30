"""Details that either hold or do not: the least cover, and a bar in each bend of a stirrup."""

from rcbeam.core.bars import UP_TO_NO_11, Bar, Bars
from rcbeam.core.checks import Check, CheckId, failures
from rcbeam.core.engine.kinds import LENGTH, RATIO, BySystem
from rcbeam.core.model import Cover, Covering, Face
from rcbeam.core.sheet import Sheet

_LEAST_COVER = BySystem(1.5, 40)
_LEAST_COVER_ACCEPTED = BySystem(1.4999, 38)  # 1.5 in is enough in either system
SLAB_COVER = BySystem(0.75, 20)
_SLAB_COVER_ACCEPTED = BySystem(0.7499, 19)  # and so is 3/4 in


def check_cover(sheet: Sheet, covering: Covering, stirrup: Bar | None) -> list[Check]:
    """A failed check where the cover is less than a beam needs in the mildest exposure (Table 20.5.1.3.1)."""
    return check_clear_cover(sheet, covering.inside(stirrup).clear if stirrup else covering.clear)


def check_clear_cover(sheet: Sheet, cover: float, member: str = "beam", steel: str = "stirrups") -> list[Check]:
    """The same for the cover to the outermost steel of a beam or a column (Table 20.5.1.3.1)."""
    if cover >= sheet.pick(_LEAST_COVER_ACCEPTED):
        return []
    least = sheet.pick(_LEAST_COVER)
    remedy = f"A {member} needs {sheet.show(least, LENGTH)} of cover to its {steel}, and more outdoors."
    return failures(Check(CheckId.COVER, "Least cover", least, cover, LENGTH, "cover", remedy))


def check_slab_cover(sheet: Sheet, cover: Cover, largest: Bar) -> list[Check]:
    """The same for a slab or a joist, which need less unless their bars are over No. 11 (Table 20.5.1.3.1)."""
    has_small_bars = largest.db <= sheet.pick(UP_TO_NO_11)
    if cover.clear >= sheet.pick(_SLAB_COVER_ACCEPTED if has_small_bars else _LEAST_COVER_ACCEPTED):
        return []
    least = sheet.pick(SLAB_COVER if has_small_bars else _LEAST_COVER)
    remedy = f"A slab or a joist with these bars needs {sheet.show(least, LENGTH)} of cover, and more outdoors."
    return [Check(CheckId.COVER, "Least cover", least, cover.clear, LENGTH, "cover", remedy)]


def check_stirrup_anchorage(sheet: Sheet, legs: int, face: Face, bars: Bars | None) -> list[Check]:
    """A failed check where a face lacks a bar for each leg to bend round (25.7.1).

    A face without any bars is taken to get hangers.
    """
    if bars is None:
        sheet.pass_only_if(f"hanger bars are added at the {face}, one for each leg of the stirrups")
        return []
    title = f"The {face} bars, as one for each leg of the stirrups"
    remedy = f"Use at least {legs} {face} bars, so that each bend of the stirrups holds one, or use fewer legs."
    return failures(Check(CheckId.STIRRUP_ANCHORAGE, title, legs, len(bars), RATIO, "stirrup_anchorage", remedy))
