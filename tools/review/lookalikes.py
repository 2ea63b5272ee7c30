"""What people take for one another: quantities that stand side by side, the code's constants, and sizes of bar."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from rcbeam.core.bars import (
    CANADIAN_BARS,
    INCH_BARS,
    METRIC_DIAMETERS,
    SOFT_METRIC_BARS,
    Bar,
    canadian_bar,
    metric_bar,
    numbered_bar,
)
from rcbeam.core.engine.kinds import BySystem, System
from rcbeam.core.steps import Step

T = TypeVar("T")

_QUANTITIES = (
    "h d", "d dt", "h hf", "a c", "a hf", "bw bf", "b bw", "bw d",
    "span ln clear_span", "sw beam_spacing", "yt kd d",
    "cover bar_cover", "bar_cover dc", "cc dc", "db ds", "As As_comp", "As Asw Asf", "Acp Aoh", "pcp ph",
    "fy fyt", "fy fs", "fy fs_service", "fy fs_comp", "fy f_pr", "fc fy", "Ec Es", "eps_t eps_y", "Ig Icr Ie",
    "Vu Vs_required", "Vu Vu_face", "Vc phi_Vc", "Ma Mcr", "Ma_dead Ma_total", "Ie_dead Ie_total",
    "wD w_total", "w_live w_total", "delta_dead delta_total", "rho rho_comp",
)  # fmt: skip
_FAMILIES = [family.split() for family in _QUANTITIES]

_MOST_DECIMALS = 4
_STRAINS = (0.002, 0.003, 0.0035)
_CONSTANTS = (
    (2, 3), (2, 4), (3, 12), (4, 8), (6, 8), (8, 12), (3, 5), (48, 384), (180, 240, 360, 480), (1.2, 1.4), (1.6, 1.7),
    (1.3, 1.7), (2 / 3, 0.6), _STRAINS,
)  # fmt: skip
# Those that multiply √f'c or hide a unit: in one system, and in the other's place.
_EMPIRICAL = BySystem(
    ((2, 4, 8), (6, 7.5), (2, 0.17), (7.5, 0.62), (57_000, 4700), (50, 200)),
    ((0.17, 0.33, 0.66), (1 / 6, 0.33), (0.62, 0.7), (0.17, 2), (0.62, 7.5), (4700, 57_000), (4700, 5000), (0.35, 1.4)),
)
_ROWS_OF_LEAST_DEPTH = ((16, 18.5, 21, 8), (20, 24, 28, 10), (16, 20), (18.5, 24), (21, 28), (8, 10))
_ROWS_OF_SHEAR = ((1, 1.15),)

# Of wℓ². The first are those of statics, and the rest the code's approximate ones.
DIVISORS_OF_STATICS = (8, 12, 2, 24, 10, 4)
DIVISORS_OF_THE_CODE = (9, 11, 14, 16)


def quantities_like(name: str) -> list[str]:
    """The names of the quantities that get used in this one's place."""
    return _others(name, _FAMILIES)


def constants_like(constant: float, step: Step, system: System, *, is_empirical: bool) -> list[float]:
    """The numbers that get used in this one's place, in that step."""
    if step.symbol.startswith("h_min"):
        return _others(constant, _ROWS_OF_LEAST_DEPTH)
    if step.provision == "coefficient_shears":
        return _others(constant, _ROWS_OF_SHEAR)
    others = _others(constant, [*_CONSTANTS, *(_EMPIRICAL.of(system) if is_empirical else ())])
    return [round(other, _MOST_DECIMALS) for other in others]


def _others(one: T, families: Iterable[Sequence[T]]) -> list[T]:
    return list(dict.fromkeys(other for family in families if one in family for other in family if other != one))


def next_sizes(area: float, system: System) -> Iterator[tuple[Bar, Bar]]:
    """The standard bar of that area, with each size beside it in its own series."""
    for series in _series(system):
        for place, bar in enumerate(series):
            if math.isclose(bar.area, area):
                yield from ((bar, other) for other in series[max(place - 1, 0) : place + 2] if other != bar)
                return


def _series(system: System) -> Iterator[list[Bar]]:
    yield [numbered_bar(number, system) for number in INCH_BARS]
    yield [metric_bar(diameter, system) for diameter in METRIC_DIAMETERS]
    yield [numbered_bar(number, system) for number in SOFT_METRIC_BARS]
    yield [canadian_bar(size, system) for size in CANADIAN_BARS]
