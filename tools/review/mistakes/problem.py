"""Mistakes in reading the problem: its bars, its units and its edition."""

import math
from collections.abc import Iterator

from rcbeam.core.bars import Bar, Bars
from rcbeam.core.editions import ACI_318_11, ACI_318_14, EDITIONS
from rcbeam.core.engine.kinds import BySystem
from rcbeam.tools.review.causes import (
    Cause,
    altering,
    giving,
)
from rcbeam.tools.review.lookalikes import next_sizes
from rcbeam.tools.review.working import Working

_MISSED_CONVERSIONS = BySystem((12, 1000), (1000,))  # of a moment: feet to inches, and kips to pounds or the like
_PSI_IN_A_KSI = 1000


def _bar_sizes(working: Working) -> Iterator[Cause]:
    """Bars of the next size, with their diameter and all that follows. A misread area alone is found by rule."""
    for name, given in working.given.values.items():
        if isinstance(given, Bar | Bars) and not working.given.has("spans"):
            bar = given if isinstance(given, Bar) else given.largest
            for _, other in next_sizes(bar.area, working.given.system):
                size = other if isinstance(given, Bar) else Bars.of((given.counts[0], other), *given.groups[1:])
                yield Cause(f"The bars were taken as {other.name}, not {bar.name}.", giving(working, **{name: size}))


def _units(working: Working) -> Iterator[Cause]:
    """Conversions missed on the way in. Those missed on the way out show in the number itself: see `slips`."""
    given = working.given
    if "Mu" in given.values and working.with_symbol("Mn_required"):
        for factor in _MISSED_CONVERSIONS.of(given.system):
            text = f"Mu went into the formula too small by a factor of {factor:,}: a conversion of units was missed."
            yield Cause(text, giving(working, Mu=given.values["Mu"] / factor))
    if given.system == "US":
        text = "√f'c was taken in ksi, a factor of 1,000 under the root. The code's formulas need psi."
        yield Cause(text, altering(working.with_symbol("root_fc"), lambda step: step.value / math.sqrt(_PSI_IN_A_KSI)))


def _editions(working: Working) -> Iterator[Cause]:
    code = working.given.code
    for other in reversed(list(EDITIONS.values())):
        if other.name != code.name:
            text = f"It follows another edition, {other.name}, not {code.name} (code)."
            # 318-11 gives nearly the figures of 318-14, which is tried before it.
            is_rare = other is ACI_318_11 and code.name != ACI_318_14.name
            yield Cause(text, giving(working, code=other), sweeping=True, topic="rare" if is_rare else None)


TOPICS = (_bar_sizes, _units, _editions)
