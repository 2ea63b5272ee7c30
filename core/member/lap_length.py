"""The length that a lap splice needs (25.5)."""

from rcbeam.core.bars import Bar
from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, at_most, failures
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import development as f
from rcbeam.core.formulas.geometry import clear_spacing, longest
from rcbeam.core.member.bar_layout import BarLayout
from rcbeam.core.member.embedment import with_stirrups, without_stirrups
from rcbeam.core.member.lap import Lap
from rcbeam.core.member.model import Beam
from rcbeam.core.member.positions import middle
from rcbeam.core.member.survey import Survey
from rcbeam.core.section import development
from rcbeam.core.section.development import WEAK_CONCRETE
from rcbeam.core.section.layering import Arrangement
from rcbeam.core.sheet import Sheet


def survey_laps(survey: Survey) -> None:
    """Check the length of each lap (25.5.2)."""
    for lap in survey.reinforcement.laps:
        x = middle(lap.start, lap.end)
        survey.run(survey.in_span(survey.geometry.span_at(x), x, lap.face), _checks_of_lap, survey.reinforcement, lap)


def _checks_of_lap(sheet: Sheet, layout: BarLayout, lap: Lap) -> list[Check]:
    return check_lap(sheet, layout, lap).checks


def check_lap(sheet: Sheet, layout: BarLayout, lap: Lap) -> Checked[float]:
    """The length that the lap needs in tension, with the checks of its length and its bars' size (25.5.2, 25.5.1.1).

    Every lap is taken as class B, with no credit for excess steel.
    """
    smaller, larger = sorted((lap.lesser.largest, lap.greater.largest))
    bars = f"{lap.face} {lap.greater.callout}"
    remedy = "Bars larger than No. 11 (36) may not be lapped. Run them through, or use mechanical splices."
    largest = sheet.pick(development.LARGEST_LAPPED)
    size = at_most(CheckId.LAP, f"Lap of the {bars}, as bar size", larger.db, largest, LENGTH, "lap_size", remedy)

    needed = sheet(f.class_b_lap, ld=_ld_in_lap(sheet, layout, lap, smaller))
    if larger != smaller:
        ld_of_larger = _ld_in_lap(sheet.tagged("larger"), layout, lap, larger)
        needed = sheet(longest.named("lap", "Lap of unequal bars", "lap"), lengths=[needed, ld_of_larger])
    if not gap_between_pairs(sheet.scratch(), layout, lap):
        sheet.warn("layers", f"The lapped {bars} have room only one over the other.")
    remedy = f"Lengthen the lap to {sheet.show_limit(needed, LENGTH, least=True)}."
    length = Check(CheckId.LAP, f"Lap of the {bars}", needed, max(lap.length, 0), LENGTH, "lap", remedy)
    return Checked(needed, [*failures(size), length])


def _ld_in_lap(sheet: Sheet, layout: BarLayout, lap: Lap, bar: Bar) -> float:
    """ℓd of one of the lapped bars, before its floor.

    A lapped pair splits the concrete as one bar does, so the spacing is that between pairs.
    """
    outer = _most_crowded(layout, lap).rows[0]
    if clear := gap_between_pairs(sheet, layout, lap):
        spacing = sheet(f.spacing_of_pairs, clear=clear, db=bar.db)
    else:
        spacing = outer.spacing(layout.beam.bw)
    bare = without_stirrups(layout, bar, lap.face, outer.y, spacing)
    confined = with_stirrups(sheet, layout, bare, len(outer.bars), lap.start, lap.end)
    _, before_floor = development.straight_length(sheet, confined)
    return before_floor


def _most_crowded(layout: BarLayout, lap: Lap) -> Arrangement:
    """The layers along the lap that have the most bars in the outer one.

    Those need not be of the most bars: where four fill a layer, five may lie 3 + 2.
    """
    sets = lap.across_web, lap.passing + lap.greater, lap.greater
    return max(map(layout.arrangement, sets), key=lambda arrangement: len(arrangement.rows[0].bars))


def gap_between_pairs(sheet: Sheet, layout: BarLayout, lap: Lap) -> float | None:
    """The clear distance between lapped pairs in the outer layer; None where they cannot lie side by side (25.2)."""
    arrangement = _most_crowded(layout, lap)
    width = named("b_inside", arrangement.width_available)
    outer = arrangement.rows[0].bars
    gaps = len(outer) - 1
    if not gaps:
        return width
    paired = outer + lap.partners.first(len(outer))
    least = sheet.evaluate(clear_spacing, db=outer.largest.db, aggregate=layout.beam.cover.aggregate)
    clear = sheet.evaluate(f.clear_between_pairs, width=width, n=paired.counts, db=paired.diameters, gaps=gaps)
    if clear < least * (1 - ALLOWANCE):
        return None
    return sheet(f.clear_between_pairs, width=width, n=paired.counts, db=paired.diameters, gaps=gaps)


def compression_lap_length(sheet: Sheet, beam: Beam, lap: Lap) -> float:
    """The length that the lap needs in compression (25.5.5), taken for the larger of its bars."""
    materials = beam.specification.materials
    length = sheet(f.compression_lap, fy=materials.fy, db=max(lap.lesser.largest, lap.greater.largest).db)
    if materials.fc < sheet.pick(WEAK_CONCRETE):
        return sheet(f.compression_lap_in_weak_concrete, lap=length)
    return length
