"""From a whole beam as it was stated to its analysis and its checks."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis import figures
from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.loading import (
    ELASTIC,
    BeamUnderLoad,
    FlangeFromSlab,
    GivenFlange,
    Method,
    analyse_within_method,
    sections_of,
)
from rcbeam.core.analysis.loads import Loading
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.analysis.stated_loads import StatedLoads, loads_of
from rcbeam.core.bars import STIRRUP_SIZES, Bar, Bars
from rcbeam.core.checks import Check, Checked
from rcbeam.core.member.check import survey_beam
from rcbeam.core.member.model import BarRun, Beam, Integrity, Specification, StirrupZone
from rcbeam.core.member.one_span import state_centres
from rcbeam.core.member.scope import check_depths
from rcbeam.core.member.service import Service
from rcbeam.core.member.survey import Survey
from rcbeam.core.model import Concrete, Covering, Materials, Position, Section
from rcbeam.core.records import record
from rcbeam.core.section.bar_lengths import credited_hook
from rcbeam.core.section.detailing import check_cover, check_slab_cover
from rcbeam.core.section.development import Hook, state_hook_claims
from rcbeam.core.section.joist import check_joist
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.stated_web import StirrupGrade, stirrups_fyt
from rcbeam.core.sheet import Sheet


@record
class StatedBeam:
    """Its spans, concrete and loads. `uniform` stands on every span, beside `loading`."""

    geometry: Geometry
    bw: float | None
    h: float | None
    flange: GivenFlange | FlangeFromSlab | None
    uniform: StatedLoads
    loading: Loading
    method: Method = ELASTIC
    beam_spacing: float | None = None
    height_above_is_assumed: bool = False


@record
class StatedSpecification:
    """Its materials and choices, whether or not this beam has a use for each."""

    concrete: Concrete
    materials: Materials
    grade: StirrupGrade
    covering: Covering
    service: Service
    n: float | None
    detailed_Vc: bool
    epoxy: bool
    hook: Hook
    compatibility: bool = False
    integrity: Integrity | None = None  # in a frame, `position` stands in for it
    position: Position = "interior"
    joist: bool = False


@record
class StatedReinforcement:
    """`span_runs` were each given for one span, and come from left to right."""

    runs: Sequence[BarRun]
    span_runs: Sequence[BarRun]
    zones: tuple[StirrupZone, ...]
    side: Bars | None


class AnalysedBeam(NamedTuple):
    """A beam's analysis, with the checks that need no steel."""

    analysis: Analysis
    sections: tuple[Section, ...]  # one for each span; empty where no web was stated
    checks: list[Check]


def under_load(sheet: Sheet, beam: StatedBeam) -> BeamUnderLoad:
    """The beam and its loads, without its web."""
    state_centres(sheet, beam.geometry)
    if beam.geometry.column_nodes and beam.height_above_is_assumed:
        sheet.assume("Columns stand above the beam too, as tall as those below (column_height_above)")
    return BeamUnderLoad(
        beam.geometry, beam.flange, loads_of(sheet, beam.uniform), beam.loading, beam.method, beam.beam_spacing
    )


def specification_of(sheet: Sheet, stated: StatedSpecification, geometry: Geometry, *, hooked: bool) -> Specification:
    """The specification, with what it assumes of the stirrups and of any hooks."""
    return Specification(
        concrete=stated.concrete,
        materials=stated.materials,
        fyt=stirrups_fyt(sheet, stated.grade, stated.materials.fy),
        covering=stated.covering,
        service=stated.service,
        n=stated.n,
        detailed_Vc=stated.detailed_Vc,
        epoxy=stated.epoxy,
        hook=_claims_of_hooks(sheet, stated.hook, geometry) if hooked else Hook(),
        compatibility=stated.compatibility,
        integrity=stated.integrity or _integrity_in_a_frame(sheet, geometry, stated.position),
        joist=stated.joist,
    )


def _integrity_in_a_frame(sheet: Sheet, geometry: Geometry, position: Position) -> Integrity | None:
    """A beam on columns is part of a cast floor, so 9.7.7 applies to it."""
    if not geometry.column_nodes:
        return None
    integrity: Integrity = "perimeter" if position == "edge" else "interior"
    sheet.assume(f"For structural integrity this is {'a' if position == 'edge' else 'an'} {integrity} beam (integrity)")
    return integrity


def _claims_of_hooks(sheet: Sheet, claimed: Hook, geometry: Geometry) -> Hook:
    if claimed.side_cover or not geometry.column_nodes:
        return credited_hook(sheet, claimed)
    sheet.assume("Hooks take the side cover of a beam that is centred on its columns, and no other (hook_side_cover)")
    state_hook_claims(sheet, claimed)
    return claimed


def check_rib_and_cover(sheet: Sheet, loaded: BeamUnderLoad, beam: Beam) -> list[Check]:
    """The failed checks of the cover (Table 20.5.1.3.1), and of a joist's proportions (9.8)."""
    if not beam.specification.joist:
        return check_cover(sheet, beam.specification.covering, _largest_stirrup(beam.zones))
    section = beam.sections[0]
    if isinstance(loaded.flange, GivenFlange):  # the ribs stand at least as far apart as all of it is wide
        section = replace(section, flange=loaded.flange.flange)
    largest = max(run.bars.largest for run in beam.runs)
    return check_joist(sheet, section, None, loaded.beam_spacing) + check_slab_cover(sheet, beam.cover, largest)


def analyse_stated_beam(sheet: Sheet, beam: StatedBeam) -> AnalysedBeam:
    """The envelopes under every combination and pattern (5.3, 6.4), with the check that no span is deep (9.9)."""
    loaded = under_load(sheet, beam)
    sections, checks = sections_of(sheet, loaded, beam.bw, beam.h) if beam.bw else Checked((), [])
    weightless = (Section(0.0),) * len(beam.geometry.spans)
    analysis = analyse_within_method(sheet, loaded, sections or weightless)
    if beam.h:
        checks += check_depths(sheet.quiet(), beam.geometry, beam.h)
    figures.warn_of_uplift(sheet, analysis)
    sheet.leave_unchecked("strength and deflection (check_beam does those)")
    return AnalysedBeam(analysis, sections, checks)


def check_stated_beam(
    sheet: Sheet, beam: StatedBeam, stated: StatedSpecification, steel: StatedReinforcement
) -> Checked[Survey]:
    """The survey of every check along the beam (chapter 9), and the checks of its flange, materials and cover."""
    assert beam.bw, "the tool must require it"
    loaded = under_load(sheet, beam)
    sections, checks = sections_of(sheet, loaded, beam.bw, beam.h)
    runs = (*steel.runs, *_run_on(sheet, beam.geometry, steel.span_runs))
    specification = specification_of(sheet, stated, beam.geometry, hooked=any(any(run.hooks) for run in runs))
    stirrup = _largest_stirrup(steel.zones)
    checks += check_materials(sheet, stated.materials.fc, stated.materials.fy)
    if stirrup is None and not stated.joist:
        stirrup = sheet.pick(STIRRUP_SIZES)[0]
        sheet.assume(f"There are no stirrups, but the bars are placed as if inside {stirrup.name} ones")
    cover = stated.covering.inside(stirrup)
    analysis = analyse_within_method(sheet, loaded, sections)
    reinforced = Beam(
        beam.geometry, sections, specification, cover, runs, steel.zones, steel.side, analysis.span_loads.turned_tips
    )
    checks += check_rib_and_cover(sheet, loaded, reinforced)
    return Checked(survey_beam(sheet, analysis, reinforced), checks)


def _largest_stirrup(zones: Sequence[StirrupZone]) -> Bar | None:
    bars = [zone.stirrups.stirrup.bar for zone in zones]
    return max(filter(None, bars), default=None)


def _run_on(sheet: Sheet, geometry: Geometry, span_runs: Sequence[BarRun]) -> list[BarRun]:
    """The runs, with each pair that meets over a support made one."""
    joined: list[BarRun] = []
    for run in span_runs:
        if before := next((each for each in joined if _meet(each, run, geometry)), None):
            sheet.assume("The same bars given for two neighbouring spans run on over the support between them")
            joined.remove(before)
            run = replace(run, start=before.start, hooks=(before.hooks[0], run.hooks[1]))
        joined.append(run)
    return joined


def _meet(left: BarRun, right: BarRun, geometry: Geometry) -> bool:
    alike = (left.face, left.bars) == (right.face, right.bars) and not left.hooks[1] and not right.hooks[0]
    return alike and left.end == right.start and left.end in geometry.nodes
