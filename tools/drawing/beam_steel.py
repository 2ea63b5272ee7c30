"""What a drawing says of a beam's or a slab's steel, under its marks. A design's are those of its schedule."""

import math
from collections import Counter
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from rcbeam.core.analysis.model import SIDES, Side
from rcbeam.core.bars import Bars
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.numbers import readable
from rcbeam.core.member.bar_pieces import Pieces
from rcbeam.core.member.bar_schedule import ScheduleEntry, marked_rows
from rcbeam.core.member.bond import tip_of
from rcbeam.core.member.model import BarRun, Beam
from rcbeam.core.member.positions import clamped
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.slab_stations import LaidSlab
from rcbeam.core.model import USUAL_LEGS, Face, Stirrups
from rcbeam.core.section.slab import SlabBars
from rcbeam.core.sheet import Sheet
from rcbeam.tools.drawing.along import Dimension
from rcbeam.tools.drawing.marks import count_of_legs


class DrawnRun(NamedTuple):
    """Bars that lie side by side from `start` to `end`, which are within the beam's length."""

    face: Face
    names: tuple[str, ...]  # such as "B1: 2#8"
    start: float
    end: float
    hooks: tuple[bool, bool]
    tips: tuple[float, float]  # where the steel really stops, which may be beyond an end support's centre line
    cut_off: tuple[bool, bool]  # whether each end needs a dimension: one that runs to the beam's end does not
    lap: float = 0.0  # by which its left end laps other bars


class DrawnSteel(NamedTuple):
    size: str  # of the concrete
    main: Sequence[DrawnRun]
    side: Sequence[DrawnRun] = ()
    couplers: Sequence[tuple[Face, float]] = ()
    zones: Sequence[Dimension] = ()
    stirrups: Sequence[float] = ()  # where each stands
    stirrup_sizes: Sequence[str] = ()  # such as "S1: #3"
    is_slab: bool = False
    across: str = ""  # a slab's bars across its span


class _Marks:
    """Marks for bars that have no schedule, by the schedule's rule: those that are alike share one."""

    def __init__(self) -> None:
        self._given: dict[tuple[Face, Hashable], str] = {}
        self._counts = Counter[Face]()

    def of(self, face: Face, kind: Hashable) -> str:
        if (face, kind) not in self._given:
            self._counts[face] += 1
            self._given[face, kind] = f"{face[0].upper()}{self._counts[face]}"
        return self._given[face, kind]


def steel_of_slab(sheet: Sheet, laid: LaidSlab, across: SlabBars | None) -> DrawnSteel:
    """The slab's bars, from left to right."""
    slab = laid.slab
    geometry = slab.geometry
    marks = _Marks()
    runs = []
    for place, (start, end) in sorted(laid.stretches.items()):
        bars = slab.bars[place]
        left, right = (place.face == "top" and place.number == geometry.end_node(side) for side in SIDES)
        name = f"{marks.of(place.face, (bars, round(end - start), left + right))}: {bars.callout}"
        cut_off = start > geometry.tolerance, end < geometry.length - geometry.tolerance
        runs.append(DrawnRun(place.face, (name,), start, end, (left, right), (start, end), cut_off))
    return DrawnSteel(
        f"{sheet.show(slab.section.depth, LENGTH)} thick", runs, is_slab=True, across=across.callout if across else ""
    )


def steel_of_beam(sheet: Sheet, reinforcement: Reinforcement, schedule: Sequence[ScheduleEntry]) -> DrawnSteel:
    """The steel of a design if there is a `schedule`, and otherwise of the beam that was given."""
    beam = reinforcement.beam
    size = f"{readable(beam.bw)} × {sheet.show(beam.h, LENGTH)}"
    couplers = [(run.face, x) for run in beam.runs for x in run.couplers]
    steel = DrawnSteel(size, (), couplers=couplers)
    steel = _as_scheduled(sheet, steel, beam, schedule) if schedule else _as_given(sheet, steel, beam)
    return steel._replace(main=[run._replace(lap=_lap_of(run, reinforcement)) for run in steel.main])


def _lap_of(drawn: DrawnRun, reinforcement: Reinforcement) -> float:
    """The length of any lap in which the run begins."""
    geometry = reinforcement.beam.geometry
    end = drawn.end if drawn.cut_off[Side.RIGHT] else geometry.length
    for lap in reinforcement.laps:
        ends = [x for run in lap.after for x in (run.end, *run.couplers)]
        is_among_them = any(abs(x - each) <= geometry.tolerance for x in ends for each in (end, drawn.end))
        if lap.face == drawn.face and lap.start == drawn.start and is_among_them:
            return lap.length
    return 0.0


def _as_given(sheet: Sheet, steel: DrawnSteel, beam: Beam) -> DrawnSteel:
    marks = _Marks()
    main = []
    for run in beam.runs:
        left, right = (
            tip if math.isfinite(tip := tip_of(sheet, beam, run, side)) else run.ends[side] for side in SIDES
        )
        names = tuple(
            f"{marks.of(run.face, (bar, round(right - left), sum(run.hooks)))}: {bar.times(count)}"
            for count, bar in run.bars.groups
        )
        is_left_cut, is_right_cut = (
            run.ends[side] != beam.geometry.limits[side] and _is_cut_off(sheet, beam, tip, side)
            for side, tip in zip(SIDES, (left, right), strict=True)
        )
        main.append(DrawnRun(run.face, names, *run.ends, run.hooks, (left, right), (is_left_cut, is_right_cut)))
    side = []
    if beam.side:
        limits = beam.geometry.limits
        name = f"K1: {(beam.side + beam.side).callout}"
        side.append(DrawnRun("top", (name,), *limits, (False, False), limits, (False, False)))
    zones = [Dimension(zone.start, zone.end, stirrups_in_words(sheet, zone.stirrups)) for zone in beam.zones]
    return steel._replace(main=main, side=side, zones=zones, stirrups=_spread_over_zones(beam))


def _as_scheduled(sheet: Sheet, steel: DrawnSteel, beam: Beam, schedule: Sequence[ScheduleEntry]) -> DrawnSteel:
    marked = [(entry.mark, pieces) for entry in schedule for pieces in entry.places]
    main = _marked_runs(sheet, beam, [(mark, pieces) for mark, pieces in marked if pieces.face != "side"])
    side = _marked_runs(sheet, beam, [(mark, pieces) for mark, pieces in marked if pieces.face == "side"])
    rows = marked_rows(schedule)
    sizes = list(
        dict.fromkeys(f"{marks}: {bar.name}" for row, marks in rows.items() if (bar := row.stirrups.stirrup.bar))
    )
    zones = []
    stirrups = []
    for row, marks in rows.items():
        places = row.places(beam.geometry)
        spacing = sheet.show(row.stirrups.s, LENGTH).removesuffix(" mm")  # as every other length on the drawing
        text = f"{row.count} at {spacing}"
        zones.append(Dimension(places[0], places[-1], f"{marks}: {text}" if len(sizes) > 1 else text))
        stirrups += places
    return steel._replace(main=main, side=side, zones=zones, stirrups=stirrups, stirrup_sizes=sizes)


def stirrups_in_words(sheet: Sheet, stirrups: Stirrups) -> str:
    """Such as "#3 at 8 in", or "#4 at 6 in, 4 legs"."""
    stirrup = stirrups.stirrup
    assert stirrup.bar
    legs = f", {count_of_legs(stirrup.legs)}" if stirrup.legs and stirrup.legs != USUAL_LEGS else ""
    return f"{stirrup.bar.name} at {sheet.show(stirrups.s, LENGTH)}{legs}"


def _spread_over_zones(beam: Beam) -> list[float]:
    """Places for stirrups of which only the spacing is known."""
    places = []
    for zone in beam.zones:
        length = zone.end - zone.start
        count = round(length / zone.stirrups.s)
        places += [zone.start + length * (i + 0.5) / count for i in range(count)]
    return places


def _is_cut_off(sheet: Sheet, beam: Beam, tip: float, side: Side) -> bool:
    """Whether a bar stops anywhere but at the cover from the beam's end."""
    at_the_cover = tip_of(sheet, beam, BarRun("top", Bars(()), *beam.geometry.limits), side)
    return abs(tip - at_the_cover) > beam.geometry.tolerance


def _marked_runs(sheet: Sheet, beam: Beam, marked: Sequence[tuple[str, Pieces]]) -> list[DrawnRun]:
    """One run for the pieces that lie side by side."""
    names: dict[DrawnRun, list[str]] = {}
    for mark, pieces in marked:
        tips = pieces.start, pieces.end
        start, end = (clamped(x, *beam.geometry.limits) for x in tips)
        left, right = (_is_cut_off(sheet, beam, tips[side], side) for side in SIDES)
        face: Face = "bottom" if pieces.face == "bottom" else "top"
        run = DrawnRun(face, (), start, end, pieces.hooks, tips, (left, right))
        names.setdefault(run, []).append(f"{mark}: {pieces.shape.bar.times(pieces.count)}")
    return [run._replace(names=tuple(each)) for run, each in names.items()]
