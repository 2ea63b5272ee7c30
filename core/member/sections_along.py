"""What a saw would find at each support and at the middle of each span."""

from collections.abc import Mapping
from typing import Literal

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.bars import Bars
from rcbeam.core.member.bar_layout import BarLayout
from rcbeam.core.member.lap_length import gap_between_pairs
from rcbeam.core.member.positions import just_inside, middle
from rcbeam.core.model import FACES, Face, Section, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section.layering import Arrangement
from rcbeam.core.section.side_bars import SideFace


@record
class LaidBars:
    """The bars of one face in their layers. In a lap, each of the `partners` touches one of those."""

    arrangement: Arrangement
    partners: Bars
    stacked: bool  # the pairs have room only one over the other


@record
class SectionAlong:
    """The section at a support or a midspan. A face without bars is not among `faces`."""

    kind: Literal["support", "span"]
    number: int  # of that support or span, from 1
    x: float
    section: Section
    faces: Mapping[Face, LaidBars]
    stirrups: Stirrups | None
    side: SideFace


def sections_along(analysis: Analysis, layout: BarLayout) -> list[SectionAlong]:
    """From left to right. A support is cut at its face, on the side that hogs more; a cantilever only there."""
    geometry = analysis.geometry
    found = [
        _section_at(layout, "support", number, _at_support(analysis, node))
        for number, node in enumerate(geometry.supports, 1)
    ]
    found += [
        _section_at(layout, "span", span + 1, middle(*geometry.ends_of(span))) for span in geometry.supported_spans
    ]
    return sorted(found, key=lambda each: each.x)


def _at_support(analysis: Analysis, node: int) -> float:
    geometry = analysis.geometry
    chosen: tuple[float, float] | None = None
    for span, side in geometry.spans_beside(node):
        x = just_inside(geometry, geometry.faces(span)[side], side)
        Mu = analysis.moment_at(span, "top", geometry.faces(span)[side])
        if chosen is None or Mu > chosen[0] + analysis.negligible:
            chosen = Mu, x
    assert chosen
    return chosen[1]


def _section_at(layout: BarLayout, kind: Literal["support", "span"], number: int, x: float) -> SectionAlong:
    beam = layout.beam
    faces = {face: laid for face in FACES if (laid := _laid_at(layout, face, x))}
    side = SideFace.between(beam.h, {face: laid.arrangement for face, laid in faces.items()}, beam.cover, beam.side)
    section = beam.sections[beam.geometry.span_at(x)]
    return SectionAlong(kind, number, x, section, faces, layout.zones.stirrups_at(x), side)


def _laid_at(layout: BarLayout, face: Face, x: float) -> LaidBars | None:
    """Every bar that is there, whether or not it counts, in the layers that the checks give them (25.2)."""
    bars = Bars.joined(run.bars for run in layout.beam.runs if run.face == face and run.start <= x < run.end)
    if not bars:
        return None
    laps = [lap for lap in layout.laps if lap.face == face and lap.joined and lap.start <= x < lap.end]
    partners = Bars.joined(lap.lesser for lap in laps)
    stacked = any(gap_between_pairs(layout.scratch, layout, lap) is None for lap in laps)
    return LaidBars(layout.arrangement(bars - partners), partners, stacked)
