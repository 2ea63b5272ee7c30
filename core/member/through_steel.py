"""The share of the bottom steel that must enter the supports, and of the top steel that must pass the inflections."""

from rcbeam.core.analysis.model import SIDES, Side
from rcbeam.core.checks import Check, CheckId
from rcbeam.core.engine.kinds import AREA, LENGTH
from rcbeam.core.engine.numbers import literal
from rcbeam.core.formulas import development as f
from rcbeam.core.member.bond import INTO_SUPPORT, PlacedRun
from rcbeam.core.member.model import Beam
from rcbeam.core.member.positions import clamped, just_inside, just_outside, node_at
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.survey import Survey
from rcbeam.core.model import Face
from rcbeam.core.sheet import Sheet

# One part in so many of the steel at the peak must run on.
PARTS_INTO_SIMPLE_SUPPORT = 3  # 9.7.3.8.1
PARTS_INTO_OTHER_SUPPORT = 4  # 9.7.3.8.2
PARTS_PAST_INFLECTION = 3  # 9.7.3.8.4


def survey_into_supports(survey: Survey) -> None:
    """Check that enough of each sagging span's bottom steel enters each of its supports (9.7.3.8.1, 9.7.3.8.2)."""
    geometry = survey.geometry
    analysis = survey.analysis
    for span in geometry.each_span:
        peak = analysis.peak_moment(span, "bottom")
        if geometry.is_cantilever(span) or peak.value <= analysis.negligible:
            continue
        for side in SIDES:
            location = survey.in_span(span, geometry.faces(span)[side], "bottom", peak.situation)
            survey.run(location, _check_into_support, survey.reinforcement, span, side, peak.x)


def _check_into_support(
    sheet: Sheet, reinforcement: Reinforcement, span: int, side: Side, x_peak: float
) -> list[Check]:
    """The check of the bottom steel that runs from the peak into one support; none where the peak has no bars."""
    bars = reinforcement.bars_at("bottom", x_peak)
    if not bars:
        return []
    geometry = reinforcement.beam.geometry
    node = node_at(span, side)
    x_face = geometry.faces(span)[side]
    embedment = sheet.pick(INTO_SUPPORT) if geometry.widths[node] else 0.0
    entering = [
        placed
        for placed in reinforcement.runs_at("bottom", just_inside(geometry, x_face, side))
        if placed.anchorages[side].embedment(x_face) >= embedment - geometry.tolerance
    ]
    provided = _area_running_on(reinforcement, "bottom", entering, side, x_face, x_peak)

    parts = PARTS_INTO_SIMPLE_SUPPORT if geometry.is_hinged(node) else PARTS_INTO_OTHER_SUPPORT
    sheet.say("Loads can shift and supports settle, so a part of the bottom steel must run into each support.")
    As = sheet.note("As", "Bottom steel at the greatest moment", bars.area, f"The area of {bars.callout}.", AREA)
    needed = sheet(f.share_of_steel, As=As, parts=literal(parts))
    remedy = _into_support_remedy(sheet, reinforcement.beam, node, needed)
    title = "Bottom steel into the support"
    return [Check(CheckId.DEVELOPMENT, title, needed, provided, AREA, "bars_into_support", remedy)]


def _into_support_remedy(sheet: Sheet, beam: Beam, node: int, needed: float) -> str:
    geometry = beam.geometry
    embedment = sheet.pick(INTO_SUPPORT)
    area = sheet.show_limit(needed, AREA, least=True)
    remedy = f"Run {area} of the bottom bars {sheet.show(embedment, LENGTH)} into the support"
    is_end_support = geometry.end_at(node) is not None
    width = geometry.widths[node]
    if is_end_support and width and width - beam.cover.clear < embedment:
        return f"{remedy}, which must be widened to take them."
    return f"{remedy}."


def survey_past_inflections(survey: Survey, side: Side) -> None:
    """Check that enough of each support's top steel runs past the inflection on that side of it (9.7.3.8.4)."""
    geometry = survey.geometry
    analysis = survey.analysis
    restraints = [geometry.nodes[node] for node in geometry.supports if geometry.end_at(node) != "pin"]
    for hogging in analysis.in_tension("top"):
        start, end = hogging
        x = hogging[side]
        supports = [support for support in restraints if start <= support <= end]
        if not supports or not 0 < x < geometry.length:
            continue
        x_support = min(supports) if side is Side.LEFT else max(supports)
        span = geometry.span_at(x)
        location = survey.in_span(span, x, "top", analysis.peak_moment(span, "top", x, x).situation)
        survey.run(location, _check_past_inflection, survey.reinforcement, span, side, x, x_support)


def _check_past_inflection(
    sheet: Sheet, reinforcement: Reinforcement, span: int, side: Side, x: float, x_support: float
) -> list[Check]:
    """The check of the top steel that runs from a support past the inflection at `x`; none where it has no bars."""
    geometry = reinforcement.beam.geometry
    bars = reinforcement.bars_at("top", just_outside(geometry, x_support, side))
    if not bars:
        return []
    sheet.say("The point of inflection can shift, so a third of the top steel must run on past it.")
    extension = sheet(f.past_inflection, d=reinforcement.depth(bars), db=bars.largest.db, ln=geometry.clear_span(span))
    x_beyond = clamped(x + side.outward * (extension - geometry.tolerance), 0, geometry.length)
    passing = [placed for placed in reinforcement.runs_at("top", x) if _extends_to(placed, x_beyond)]
    provided = _area_running_on(reinforcement, "top", passing, side, x, x_support)

    As = sheet.note("As", "Top steel at the support", bars.area, f"The area of {bars.callout}.", AREA)
    share_of_steel = f.share_of_steel.named("As_through", provision="past_inflection")
    needed = sheet(share_of_steel, As=As, parts=literal(PARTS_PAST_INFLECTION))
    title = "Top steel past the inflection"
    remedy = f"Run a third of the top bars {sheet.show_limit(extension, LENGTH, least=True)} past the inflection."
    return [Check(CheckId.DEVELOPMENT, title, needed, provided, AREA, "past_inflection", remedy)]


def _extends_to(placed: PlacedRun, x: float) -> bool:
    """Whether the bars count at `x`, or reach it through a lap."""
    return placed.counts_at(x) or placed.reaches(x)


def _area_running_on(
    reinforcement: Reinforcement, face: Face, outer: list[PlacedRun], side: Side, x: float, x_peak: float
) -> float:
    """The area of the runs `outer`, at `x` on that side of a peak, that is continuous with the steel at the peak.

    A run that stops short of the peak counts as far as overlapping bars hand its force on, at the weakest joint.
    """
    unbroken = [placed for placed in outer if _extends_to(placed, x_peak)]
    if len(unbroken) == len(outer):
        return _area(outer)
    pieces = [placed for placed in reinforcement.runs_on(face) if placed not in unbroken]

    def developed_area(piece: PlacedRun, joint: float) -> float:
        """An end that is anchored beyond `x`, or that reaches the peak, does not limit the piece."""
        toward_x = 1.0 if piece in outer else _part_developed(piece, side, joint)
        toward_peak = 1.0 if piece.reaches(x_peak) else _part_developed(piece, side.other, joint)
        return piece.run.bars.area * min(toward_x, toward_peak)

    start, end = sorted((x, x_peak))
    joints = {joint for piece in pieces for joint in (piece.start, piece.end) if start <= joint <= end}
    handed_on = [sum(developed_area(piece, joint) for piece in pieces if piece.counts_at(joint)) for joint in joints]
    return min(_area(outer), _area(unbroken) + min(handed_on, default=0.0))


def _part_developed(placed: PlacedRun, side: Side, x: float) -> float:
    """The part of their yield force that the bars develop between `x` and that end."""
    anchorage = placed.anchorages[side]
    return clamped(anchorage.embedment(x) / anchorage.length, 0.0, 1.0)


def _area(runs: list[PlacedRun]) -> float:
    return sum(placed.run.bars.area for placed in runs)
