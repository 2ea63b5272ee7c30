"""Where bars may be cut off (9.7.3.3 to 9.7.3.5)."""

from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.model import SIDES, Side
from rcbeam.core.bars import Bars
from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, all_hold, at_most
from rcbeam.core.engine.kinds import FORCE, LENGTH, MOMENT
from rcbeam.core.formulas import development as f
from rcbeam.core.member.bond import AT_THE_BEAMS_END, PlacedRun, ending_of
from rcbeam.core.member.lap import lap_between
from rcbeam.core.member.lap_length import check_lap
from rcbeam.core.member.model import BarRun
from rcbeam.core.member.positions import clamped, just_inside, just_outside, nudge
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.shearing import greatest_moment, web_at
from rcbeam.core.member.survey import Survey
from rcbeam.core.model import Face
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.development import may_be_lapped
from rcbeam.core.section.shear import check_shear
from rcbeam.core.sheet import Sheet

_SPARE_STRENGTH = 2  # times Mu: where the bars that go on have this, more shear is allowed at a cut-off (9.7.3.5)


class BarEnd(NamedTuple):
    """Bars of one face, and the place where they stop."""

    face: Face
    bars: Bars
    span: int
    x: float


class _CutOff(NamedTuple):
    """An end of a run of bars, away from the beam's ends."""

    placed: PlacedRun
    side: Side
    span: int

    @property
    def run(self) -> BarRun:
        """The bars that are cut off."""
        return self.placed.run

    @property
    def x(self) -> float:
        """Where they end."""
        return self.run.ends[self.side]

    def overlap_with(self, other: PlacedRun) -> float:
        """The length from this end back to where `other`, which passes it, begins."""
        return (other.run.ends[self.side.other] - self.x) * self.side.inward


def survey_cutoffs(survey: Survey) -> None:
    """Check each end at which bars are cut off: their extension (9.7.3.3, 9.7.3.4), and the shear there (9.7.3.5)."""
    geometry = survey.geometry
    for placed in survey.reinforcement.placed:
        run = placed.run
        for side in SIDES:
            if _is_cut_off(survey.sheet, survey.reinforcement, run, side):
                x = run.ends[side]
                within_the_bars = x + side.inward * geometry.tolerance
                span = geometry.span_at(within_the_bars)
                peak = survey.analysis.peak_moment(span, run.face, x, x)
                location = survey.in_span(span, x, run.face, peak.situation)
                survey.run(location, _check_cut_off, survey.analysis, survey.reinforcement, _CutOff(placed, side, span))


def _is_cut_off(sheet: Sheet, reinforcement: Reinforcement, run: BarRun, side: Side) -> bool:
    """Whether that end is a cut-off. It is not at an end of the beam, nor where a lap takes over all its force."""
    if ending_of(sheet, reinforcement.beam, run, side) in AT_THE_BEAMS_END:
        return False
    lap = reinforcement.lap_at(run, side)
    return not (lap and lap.hands_all_over(side))


def _check_cut_off(sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, cut_off: _CutOff) -> list[Check]:
    """The checks of one cut-off: any laps that it relies on, its extension, and the shear if it is in tension."""
    run = cut_off.run
    x = cut_off.x
    beyond = just_outside(analysis.geometry, x, cut_off.side)
    continuing = [each for each in reinforcement.runs_at(run.face, beyond) if each is not cut_off.placed]
    checks = _check_overlaps(sheet, analysis, reinforcement, cut_off, continuing)
    remaining, extension_checks = _check_extension(sheet, analysis, reinforcement, cut_off, continuing)
    checks += extension_checks
    if continuing:
        web = web_at(sheet.scratch(), analysis, reinforcement, cut_off.span, x)
        end = BarEnd(run.face, run.bars, cut_off.span, x)
        checks += check_cut_in_tension(sheet, analysis, reinforcement, web, end, remaining)
    return checks


def _check_overlaps(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, cut_off: _CutOff, continuing: list[PlacedRun]
) -> list[Check]:
    """The checks, as laps, of the short overlaps that the cut-off cannot do without. The longest are counted first.

    Bars that begin within this run can take over its force only through a lap.
    """
    doubtful = [other for other in continuing if _may_be_short_of_a_lap(sheet, reinforcement, cut_off, other)]
    counted = [other for other in continuing if other not in doubtful]
    checks: list[Check] = []
    for other in sorted(doubtful, key=cut_off.overlap_with, reverse=True):
        if _check_extension(sheet.scratch(), analysis, reinforcement, cut_off, counted).ok:
            break
        if cut_off.side is Side.LEFT:
            lap = lap_between(reinforcement.beam, before=(other.run,), after=(cut_off.run,))
        else:
            lap = lap_between(reinforcement.beam, before=(cut_off.run,), after=(other.run,))
        checks += check_lap(sheet, reinforcement, lap).checks
        if not all_hold(checks):
            break
        counted.append(other)
    return checks


def _may_be_short_of_a_lap(sheet: Sheet, reinforcement: Reinforcement, cut_off: _CutOff, other: PlacedRun) -> bool:
    """Whether `other` begins within the run that is cut off, by an overlap that is not sure to work as a lap."""
    run = cut_off.run
    side = cut_off.side
    overlap = cut_off.overlap_with(other)
    runs_all_along = overlap >= run.length - nudge(reinforcement.beam.geometry)
    if runs_all_along or reinforcement.lap_at(other.run, side.other):
        return False
    if not (may_be_lapped(sheet, run.bars.largest) and may_be_lapped(sheet, other.run.bars.largest)):
        return True
    ld = max(cut_off.placed.anchorages[side].ld, other.anchorages[side.other].ld)
    return overlap < sheet.evaluate(f.class_b_lap, ld=ld)


def _check_extension(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, cut_off: _CutOff, continuing: list[PlacedRun]
) -> Checked[float]:
    """φMn of the `continuing` bars, with the check that those cut off run far enough past where that will do.

    There is no check where it will do all along the bars that are cut off.
    """
    run = cut_off.run
    side = cut_off.side
    x = cut_off.x
    present = reinforcement.bars_at(run.face, just_inside(analysis.geometry, x, side)) or run.bars
    sheet.say("The moment diagram can shift, so bars must run on past the point where the others could do alone.")
    extension = sheet(f.extension, d=reinforcement.depth(present), db=run.bars.largest.db)
    theoretical_end = clamped(x + side.inward * extension, run.start, run.end)
    reaching = [other for other in continuing if other.reaches(theoretical_end)]
    remaining = reinforcement.developed_strength(cut_off.span, run.face, theoretical_end, reaching)
    how = "Found as for flexure, with those bars as far as they are developed there."
    remaining = sheet.note("phi_Mn", "Strength of the bars that go on", remaining, how, MOMENT)

    past = _length_past_need(analysis, cut_off, remaining)
    if past is None:
        return Checked(remaining, [])
    how = "From the end of the bars to where the envelope first exceeds that strength."
    past = sheet.note("provided", "Length past the need", past, how, LENGTH)
    title = f"Cut-off of the {run.name}"
    remedy = f"Extend the {run.bars.callout} by {sheet.show_limit(extension - past, LENGTH, least=True)} or more."
    return Checked(remaining, [Check(CheckId.DEVELOPMENT, title, extension, past, LENGTH, "cut_off", remedy)])


def _length_past_need(analysis: Analysis, cut_off: _CutOff, remaining: float) -> float | None:
    """From the cut-off back to where the moment first exceeds `remaining`; None if it never does along the run."""
    run = cut_off.run
    above = analysis.stretches_above(run.face, remaining * (1 + ALLOWANCE), run.start, run.end)
    needed = [(start, end) for start, end in above if end > run.start and start < run.end]
    if not needed:
        return None
    if cut_off.side is Side.LEFT:
        return max(min(start for start, _ in needed) - run.start, 0)
    return max(run.end - max(end for _, end in needed), 0)


def check_cut_in_tension(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, web: Web, end: BarEnd, remaining: float
) -> list[Check]:
    """The check of the shear in `web` where bars end in tension (9.7.3.5); none in compression or over a support.

    Such an end invites a diagonal crack, so there must be shear strength to spare. `remaining` is φMn of the bars that
    go on. The code's third way, by extra stirrups along the end, is not tried.
    """
    face, bars, span, x = end
    Mu = analysis.moment_at(span, face, x)
    left_face, right_face = analysis.geometry.faces(span)
    if Mu <= analysis.negligible or not left_face <= x <= right_face:
        return []
    Vu = analysis.worst_shear(span, x, x).value
    stirrups = reinforcement.zones.stirrups_at(x)
    shear = check_shear(
        sheet.scratch(), web, stirrups, reinforcement.beam.cover.clear, Vu, greatest_moment(analysis, span, x)
    )
    sheet.say("A bar that ends in tension invites a diagonal crack, so there must be shear strength to spare.")
    sheet.note("Vu_end", "Shear where the bars end", Vu, "From the envelope.", FORCE)
    how = "Found as in the check of shear, with the stirrups here."
    phi_Vn = sheet.note("phi_Vn", "Design shear strength there", shear.value.phi_Vn, how, FORCE)

    is_small_enough = may_be_lapped(sheet, bars.largest)  # this rule, like that for laps, stops at No. 11 (36)
    if is_small_enough and remaining >= _SPARE_STRENGTH * Mu:
        limit = sheet(f.shear_at_cut_with_spare_steel, phi_Vn=phi_Vn)
    else:
        limit = sheet(f.shear_at_cut, phi_Vn=phi_Vn)
    title = f"Shear where the {face} {bars.callout} end in tension"
    remedy = f"Run the {bars.callout} on to where the {face} is in compression, or space the stirrups closer here."
    return [at_most(CheckId.DEVELOPMENT, title, Vu, limit, FORCE, "cut_in_tension", remedy)]
