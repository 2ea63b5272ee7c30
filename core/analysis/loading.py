"""From a beam's outline and the loads as they were given to its sections and its analysis."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

from rcbeam.core.analysis.assumptions import note_assumptions
from rcbeam.core.analysis.coefficients import ByCoefficients, is_short_slab, require_light_live_load
from rcbeam.core.analysis.columns import with_column_springs
from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.loads import DistributedLoad, Loading, signed_sizes
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.analysis.redistribution import Redistributed, hinge_nodes
from rcbeam.core.analysis.uniform_loads import UniformLoads, service_loads
from rcbeam.core.checks import Checked
from rcbeam.core.editions.combinations import UncombinedLoad
from rcbeam.core.engine.numbers import named
from rcbeam.core.model import Flange, Position, Section
from rcbeam.core.records import record
from rcbeam.core.section.flange import effective_part, slab_flange
from rcbeam.core.sheet import Sheet

T = TypeVar("T")

_OF_LOADS = "Gather the loads on each unit of length, with the member's own weight."
LOADS = ("Loads", _OF_LOADS)
_OF_FLANGE = "Only the slab near the web works with it."


@record
class FlangeFromSlab:
    """A slab from which each span takes its own effective flange."""

    hf: float
    position: Position
    beam_spacing: float


@record
class GivenFlange:
    """A flange of given width. All of it weighs; the code limits how much of it works."""

    flange: Flange
    beam_spacing: float | None

    @property
    def hf(self) -> float:
        """The flange's thickness."""
        return self.flange.hf


@record
class Method:
    """How the moments for strength are found: elastically, perhaps redistributed; or by the code's coefficients."""

    coefficients: bool = False
    redistribution: float = 0.0  # per cent
    of_slab: bool = False  # short slabs have coefficients of their own


ELASTIC = Method()


@record
class BeamUnderLoad:
    """A beam and its loads, before its web is known. `uniform` stands on every span, beside `loading`."""

    geometry: Geometry
    flange: GivenFlange | FlangeFromSlab | None
    uniform: UniformLoads
    loading: Loading
    method: Method = ELASTIC
    beam_spacing: float | None = None  # where it is known, from any argument


def flange_span(sheet: Sheet, span: float, clear_span: float) -> float:
    """Of a span's two lengths, the one on which the edition limits a flange's width (Table 6.3.2.1)."""
    return named("ln", clear_span) if sheet.edition.geometry.flange_on_clear_span else named("span", span)


def _flange_spans(sheet: Sheet, geometry: Geometry) -> list[float]:
    return [flange_span(sheet, geometry.spans[span], geometry.clear_span(span)) for span in geometry.each_span]


def sections_of(sheet: Sheet, loaded: BeamUnderLoad, bw: float, h: float | None) -> Checked[tuple[Section, ...]]:
    """The section of each span, with the flange that works in it (6.3.2)."""
    geometry = loaded.geometry
    slab = loaded.flange
    count = len(geometry.spans)
    if slab is None:
        return Checked((Section(bw, h),) * count, [])
    if isinstance(slab, FlangeFromSlab):
        flanges = _slab_flanges(sheet, geometry, bw, slab)
    elif _only_hogs(loaded):  # the limits are for a flange in compression
        flanges = [slab.flange]
    elif slab.flange.position == "isolated":
        flange, checks = effective_part(sheet, bw, slab.flange)
        return Checked((Section(bw, h, flange),) * count, checks)
    else:
        flanges = _effective_parts(sheet, geometry, bw, slab)
    return Checked(tuple(Section(bw, h, flange) for flange in flanges), [])


def _slab_flanges(sheet: Sheet, geometry: Geometry, bw: float, slab: FlangeFromSlab) -> list[Flange]:
    """Each span's effective flange, from the slab."""
    lengths = _flange_spans(sheet, geometry)
    by_length = {}
    for length, part in _each_length_once(sheet, lengths, numbered=len(set(lengths)) > 1):
        width = slab_flange(part, slab.position, bw, slab.hf, length, slab.beam_spacing)
        by_length[length] = Flange(width.bf, slab.hf, slab.position)
    return [by_length[length] for length in lengths]


def _only_hogs(loaded: BeamUnderLoad) -> bool:
    """Whether the beam is a lone cantilever with no upward load and no couple."""
    is_lone_cantilever = len(loaded.geometry.spans) == 1 and loaded.geometry.is_cantilever(0)
    loading = loaded.loading
    return (
        is_lone_cantilever and not loading.couples and min(signed_sizes(loading.lines, loading.points), default=0) >= 0
    )


def _effective_parts(sheet: Sheet, geometry: Geometry, bw: float, given: GivenFlange) -> list[Flange]:
    """The part of the given flange that works in each span. The limit by span is not meant for a cantilever."""
    lengths = [
        None if geometry.is_cantilever(span) else length for span, length in enumerate(_flange_spans(sheet, geometry))
    ]
    by_length = {
        length: effective_part(part, bw, given.flange, length, given.beam_spacing).value  # a slab has no check
        for length, part in _each_length_once(sheet, lengths, numbered=True)
    }
    return [by_length[length] for length in lengths]


def _each_length_once(sheet: Sheet, lengths: list[T], *, numbered: bool) -> Iterator[tuple[T, Sheet]]:
    """Each length, with a part of the sheet that is named for the first span to have it."""
    for length in dict.fromkeys(lengths):
        number = lengths.index(length) + 1
        title = f"Effective flange of span {number}" if len(set(lengths)) > 1 else "Effective flange"
        yield length, sheet.part(f"span{number}" if numbered else "", title, _OF_FLANGE)


def analyse(sheet: Sheet, loaded: BeamUnderLoad, sections: tuple[Section, ...]) -> Analysis:
    """The analysis (chapter 6) of the beam under its loads and its own weight, in every combination (Table 5.3.1)."""
    if loaded.uniform.wu is None:
        loading = replace(loaded.loading, lines=(*_uniform_lines(sheet, loaded, sections), *loaded.loading.lines))
    else:
        loading = _factored_loading(sheet, loaded, loaded.uniform.wu)
    geometry = with_column_springs(sheet, loaded.geometry, sections)
    table = sheet.edition.loads.combinations
    method = loaded.method
    if method.coefficients:
        short_slab = method.of_slab and is_short_slab(sheet, geometry)
        analysis: Analysis = ByCoefficients(geometry, loading, table, short_slab=short_slab)
    elif method.redistribution and hinge_nodes(geometry):
        analysis = Redistributed(geometry, loading, table, method.redistribution)
    else:
        analysis = Analysis(geometry, loading, table)
    note_assumptions(sheet, analysis)
    return analysis


def analyse_within_method(sheet: Sheet, loaded: BeamUnderLoad, sections: tuple[Section, ...]) -> Analysis:
    """The same, for the size that an answer gives. Raises `OutsideTheMethod` if its own weight is too light (6.5.1)."""
    analysis = analyse(sheet, loaded, sections)
    if isinstance(analysis, ByCoefficients):
        require_light_live_load(sheet, analysis)
    return analysis


def _factored_loading(sheet: Sheet, loaded: BeamUnderLoad, wu: float) -> Loading:
    placed = loaded.loading
    if placed.cases and not placed.factored:
        raise UncombinedLoad(placed.cases)
    if placed.cases:
        sheet.assume(
            "The factored loads all act at once: nothing is added, not even self-weight, and none is patterned"
        )
    else:
        name = "qu" if loaded.method.of_slab else "wu"
        sheet.assume(
            f"{name} is the whole factored load, on every span at once: nothing is added, and it is not patterned"
        )
    whole = DistributedLoad("dead", 0.0, loaded.geometry.length, wu, wu)
    return replace(placed, lines=(whole, *placed.lines), pattern_live=True, factored=True)


def _uniform_lines(sheet: Sheet, loaded: BeamUnderLoad, sections: tuple[Section, ...]) -> list[DistributedLoad]:
    """Each span's uniform dead and live load. Spans of one weight share their steps."""
    if isinstance(loaded.flange, GivenFlange):  # all of it weighs, however much of it works
        sections = (replace(sections[0], flange=loaded.flange.flange),) * len(sections)
    weight_varies = loaded.uniform.self_weight == "section" and len(set(sections)) > 1
    if not weight_varies:
        sections = (sections[0],) * len(sections)

    lines = []
    by_section: dict[Section, tuple[float, float]] = {}
    for span, section in enumerate(sections):
        if section not in by_section:
            if weight_varies:
                part = sheet.part(f"span{span + 1}", f"Loads on span {span + 1}", _OF_LOADS)
            else:
                part = sheet.part("", *LOADS)
            by_section[section] = service_loads(part, loaded.uniform, section)
        dead, live = by_section[section]
        start, end = loaded.geometry.ends_of(span)
        if dead:
            lines.append(DistributedLoad("dead", start, end, dead, dead))
        if live:
            lines.append(DistributedLoad("live", start, end, live, live))
    return lines
