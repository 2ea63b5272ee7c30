"""A one-way slab from what was stated of it: its thickness where that is free, and its bars where none were given."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.loading import LOADS, BeamUnderLoad, Method, analyse, analyse_within_method
from rcbeam.core.analysis.loads import Loading
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.analysis.uniform_loads import UniformLoads
from rcbeam.core.bars import Bar, metric_bar, numbered_bar
from rcbeam.core.checks import Check, CheckId, absent, failures
from rcbeam.core.design.slab_bars import BarsByPlace, bar_choices
from rcbeam.core.engine.kinds import LENGTH, BySystem
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import floors as f
from rcbeam.core.member.model import Specification
from rcbeam.core.member.one_span import state_centres
from rcbeam.core.member.scope import check_depths
from rcbeam.core.member.slab import min_thickness, survey_slab
from rcbeam.core.member.slab_figures import factored_floor_load
from rcbeam.core.member.slab_model import Demand, Place, Slab, demands_of
from rcbeam.core.member.survey import Findings
from rcbeam.core.model import Section
from rcbeam.core.numerics import round_up
from rcbeam.core.records import record
from rcbeam.core.section.detailing import check_slab_cover
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.outline import STRIP_WIDTH
from rcbeam.core.section.slab import SlabBars, SlabLimits, slab_limits
from rcbeam.core.sheet import Sheet

SLAB_BAR_SIZES = BySystem(
    tuple(numbered_bar(number, "US") for number in (4, 5, 6, 7, 8)),
    tuple(metric_bar(diameter, "SI") for diameter in (10, 12, 16, 20, 25)),
)
_LIMITS = ("Limits on the steel", "Whatever its moment, a face in tension needs this much steel, this close.")
_THICKNESS_STEP = BySystem(0.5, 10)
_MOST_THICKNESSES = 80  # only there to end the search
_MORE_STEEL = (1.25, 1.6, 2.2, 3.0)  # on the area, where the slab cannot thicken
_HELPED_BY_STEEL = frozenset({CheckId.SHEAR, CheckId.DEFLECTION, CheckId.DEVELOPMENT})
_HELPED_BY_DEPTH = frozenset(
    {CheckId.FLEXURE, CheckId.SHEAR, CheckId.DEFLECTION, CheckId.MAX_STEEL, CheckId.BAR_SPACING}
)


@record
class StatedSlab:
    """Floor loads, or else `qu` alone. `bars` is None where they are to be chosen, from `sizes`."""

    geometry: Geometry
    h: float | None
    specification: Specification
    uniform: UniformLoads
    qu: float | None
    pattern_live: bool
    by_coefficients: bool
    bars: Mapping[Place, SlabBars] | None
    sizes: Sequence[Bar]


class CheckedSlab(NamedTuple):
    """A slab with the findings along it. `general` are the checks that have no place there."""

    slab: Slab
    findings: Findings | None  # None where no bars could be chosen
    general: list[Check]
    analysis: Analysis
    demands: Mapping[Place, Demand]
    limits: SlabLimits
    h_min: float
    qu: float

    @property
    def checks(self) -> list[Check]:
        return self.general + (self.findings.checks if self.findings else [])

    @property
    def failed(self) -> set[CheckId]:
        return {check.id for check in failures(*self.checks)}


def work_slab(sheet: Sheet, stated: StatedSlab) -> CheckedSlab:
    """The slab with every check of chapter 7, once whatever was left open is chosen."""
    state_centres(sheet, stated.geometry)
    of_thickness = sheet.part("", "Thickness", "A slab as thick as the table asks needs no check of its deflection.")
    h_min = min_thickness(of_thickness, stated.geometry, stated.specification.materials.fy, stated.uniform.wc)
    if stated.h:
        h = stated.h
        bars = (
            stated.bars
            if stated.bars is not None
            else _choose_bars(sheet, stated, h, h_min, may_thicken=False).slab.bars
        )
    else:
        chosen = _choose_thickness(sheet, stated, h_min)
        h = _explain_thickness(of_thickness, chosen.slab.section.depth, h_min)
        bars = chosen.slab.bars
    return _check(sheet, stated, h, h_min, bars, is_final=True)


def _explain_thickness(sheet: Sheet, h: float, h_min: float) -> float:
    step = literal(sheet.pick(_THICKNESS_STEP))
    if sheet.evaluate(f.rounded_thickness, h_min=h_min, increment=step) == h:
        return sheet(f.rounded_thickness, h_min=h_min, increment=step)
    how = "Thicknesses were tried upward from that one, and this is the first to hold its bars and pass every check."
    return sheet.note("h", "Thickness chosen", h, how, LENGTH)


def _choose_thickness(sheet: Sheet, stated: StatedSlab, h_min: float) -> CheckedSlab:
    """The first thickness, from the table's, that passes; or the first whose faults more depth would not mend."""
    step = sheet.pick(_THICKNESS_STEP)
    bars = [each.bar for each in stated.bars.values()] if stated.bars else stated.sizes[:1]
    for_bars = 2 * (stated.specification.covering.clear + max(bars).db)
    least = round_up(max(h_min, for_bars), step)
    trials = []
    for h in (least + step * i for i in range(_MOST_THICKNESSES)):
        if stated.bars is None:
            trial = _choose_bars(sheet, stated, h, h_min, may_thicken=True)
        else:
            trial = _check(sheet.scratch(), stated, h, h_min, stated.bars)
        if not trial.failed:
            return trial
        trials.append(trial)
        if CheckId.DEEP_BEAM in trial.failed or trial.failed.isdisjoint(_HELPED_BY_DEPTH):
            break
    return min(trials, key=lambda trial: len(trial.failed))


def _choose_bars(sheet: Sheet, stated: StatedSlab, h: float, h_min: float, *, may_thicken: bool) -> CheckedSlab:
    """The first choice of bars that passes; or else the one with the fewest kinds of failure."""
    bare = _check(sheet.scratch(), stated, h, h_min, {})

    def choices(surplus: float) -> Iterator[BarsByPlace]:
        return bar_choices(sheet, bare.slab, bare.demands, bare.limits, stated.sizes, surplus)

    trials = []
    for surplus in (1.0, *_MORE_STEEL):
        for bars in choices(surplus):
            trials.append(_check(sheet.scratch(), stated, h, h_min, bars))
            if not trials[-1].failed:
                return trials[-1]
            if trials[-1].failed.isdisjoint({CheckId.DEVELOPMENT, CheckId.MAX_STEEL}):
                break  # smaller bars mend nothing else
        wants = {CheckId.DEVELOPMENT} if may_thicken else _HELPED_BY_STEEL
        if not trials or not trials[-1].failed <= wants:
            break
    return min(trials, key=lambda trial: len(trial.failed), default=bare)


def _check(
    sheet: Sheet, stated: StatedSlab, h: float, h_min: float, bars: Mapping[Place, SlabBars], *, is_final: bool = False
) -> CheckedSlab:
    materials = stated.specification.materials
    section = Section(named("b", sheet.pick(STRIP_WIDTH)), h)
    sections = (section,) * len(stated.geometry.spans)
    analysis = (analyse_within_method if is_final else analyse)(sheet, _under_load(sheet, stated, section.bw), sections)
    qu = factored_floor_load(sheet.part("", *LOADS), analysis, section.bw)
    demands = demands_of(analysis)
    slab = Slab(stated.geometry, section, stated.specification, bars)
    limits = slab_limits(sheet.part("", *_LIMITS), section, slab.cover, materials.fy)

    general = check_materials(sheet, materials.fc, materials.fy)
    general += failures(*check_depths(sheet.quiet(), stated.geometry, h))
    if not bars:
        remedy = "Thicken the slab, or allow other bar_sizes."
        general.append(
            absent(CheckId.FLEXURE, "No bars that fit can carry the moment and stay ductile", "strength", remedy)
        )
        return CheckedSlab(slab, None, general, analysis, demands, limits, h_min, qu)
    general += check_slab_cover(sheet, slab.cover, max(each.bar for each in bars.values()))
    findings, of_thickness = survey_slab(sheet, analysis, slab, demands, limits, h_min)
    return CheckedSlab(slab, findings, general + of_thickness, analysis, demands, limits, h_min, qu)


def _under_load(sheet: Sheet, stated: StatedSlab, b: float) -> BeamUnderLoad:
    if stated.qu is None:
        uniform = replace(stated.uniform, tributary_width=b)
    else:
        uniform = UniformLoads(wu=sheet.part("", *LOADS)(f.strip_load, qu=stated.qu, b=b))
    method = Method(coefficients=stated.by_coefficients, of_slab=True)
    return BeamUnderLoad(stated.geometry, None, uniform, Loading((), pattern_live=stated.pattern_live), method)
