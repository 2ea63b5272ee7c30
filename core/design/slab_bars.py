"""The search for a slab's bars, by size and spacing."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from rcbeam.core.bars import Bar
from rcbeam.core.engine.kinds import LENGTH, BySystem
from rcbeam.core.formulas.floors import spacing_for_area
from rcbeam.core.member.slab_model import Demand, Place, Slab
from rcbeam.core.model import FACES, Cover, Face, Section
from rcbeam.core.numerics import round_down
from rcbeam.core.section import slab as strip
from rcbeam.core.section.slab import SlabBars, SlabLimits
from rcbeam.core.sheet import Sheet

SPACING_STEP = BySystem(1, 25)
_COMFORTABLE = BySystem(5, 125)  # a size that must stand closer comes after those that need not
_PER_BAR = 0.04  # what placing each bar in the strip's first foot adds, as a share of the steel's cost
_FOOT = BySystem(12, 300)
_MOST_SIZES_TRIED = 3  # for each face

BarsByPlace = dict[Place, SlabBars]


def spaced(sheet: Sheet, section: Section, cover: Cover, bar: Bar, As: float, s_max: float) -> SlabBars | None:
    """That bar at the widest practical spacing that gives the area; None where it would stand too close (25.2)."""
    s = round_down(
        min(sheet.evaluate(spacing_for_area, Ab=bar.area, b=section.bw, As=As), s_max), sheet.pick(SPACING_STEP)
    )
    return SlabBars(bar, s) if s >= strip.closest_spacing(sheet, cover, bar) else None


def bar_choices(
    sheet: Sheet, bare: Slab, demands: Mapping[Place, Demand], limits: SlabLimits, sizes: Sequence[Bar], surplus: float
) -> Iterator[BarsByPlace]:
    """Bars for every place, with one size to a face: the cheapest first, and then with smaller ones."""
    by_face = [_face_choices(sheet, bare, face, demands, limits, sizes, surplus) for face in FACES]
    for bottom, top in product(*by_face):
        yield bottom | top


def _face_choices(
    sheet: Sheet,
    bare: Slab,
    face: Face,
    demands: Mapping[Place, Demand],
    limits: SlabLimits,
    sizes: Sequence[Bar],
    surplus: float,
) -> list[BarsByPlace]:
    moments = {place: demand.peak.value for place, demand in demands.items() if place.face == face}
    if not moments:
        return [{}]
    section = bare.section.bent(face)
    trial = sheet.scratch()

    def bars_for(bar: Bar, Mu: float) -> SlabBars | None:
        d = strip.depth_of(trial, section, bare.cover, bar)
        As = strip.required_steel(trial, section, d, bare.specification.materials, Mu, limits.As_min)
        return spaced(trial, section, bare.cover, bar, As * surplus, limits.s_max) if As else None

    choices = {}
    for bar in sizes:
        found = {place: bars for place, Mu in moments.items() if (bars := bars_for(bar, Mu))}
        if len(found) == len(moments) and 2 * (bare.cover.clear + bar.db) <= section.depth:
            choices[bar] = found
    if not choices:
        return []
    best = min(choices, key=lambda bar: _rating(sheet, list(choices[bar].values())))
    return [choices[bar] for bar in sorted(choices, reverse=True) if bar <= best][:_MOST_SIZES_TRIED]


def _rating(sheet: Sheet, sets: Sequence[SlabBars]) -> tuple[float, float]:
    """How far the closest bars are under a comfortable spacing, and a rough cost."""
    crowding = max(sheet.pick(_COMFORTABLE) - min(bars.s for bars in sets), 0)
    return crowding, sum(bars.bar.area / bars.s * (1 + _PER_BAR * sheet.pick(_FOOT) / bars.s) for bars in sets)


def shrinkage_bars(sheet: Sheet, slab: Slab, sizes: Sequence[Bar]) -> SlabBars | None:
    """The cheapest bars across the span (24.4.3); None where no size fits."""
    limits = strip.shrinkage_limits(sheet, slab.section, slab.specification.materials.fy)
    choices = [
        bars for bar in sizes if (bars := spaced(sheet, slab.section, slab.cover, bar, limits.As_min, limits.s_max))
    ]
    chosen = min(choices, key=lambda bars: _rating(sheet, [bars]), default=None)
    if chosen and sheet.keeps_steps:
        rule = spacing_for_area.named("s_required_shrinkage", f"Spacing of {chosen.bar.name} bars for that area")
        sheet(rule, Ab=chosen.bar.area, b=slab.section.bw, As=limits.As_min)
        how = "The lesser of the two, rounded down."
        sheet.note("s_shrinkage", f"Spacing chosen: {chosen.callout}", chosen.s, how, LENGTH)
    return chosen
