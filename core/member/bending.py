"""Flexure along the beam in both signs, with the steel limits, crack control, and ties round compression bars."""

from dataclasses import field, replace

from rcbeam.core.analysis.envelope import Analysis, Peak
from rcbeam.core.analysis.model import SIDES, Geometry
from rcbeam.core.analysis.steps import explain_moment
from rcbeam.core.checks import ALLOWANCE, Check, CheckId
from rcbeam.core.engine.kinds import LENGTH, MOMENT
from rcbeam.core.engine.numbers import named
from rcbeam.core.member.bent_stretches import BentStretch, bent_stretches
from rcbeam.core.member.cross_section import CrossSection
from rcbeam.core.member.folding import continuing
from rcbeam.core.member.model import Beam, StirrupZone
from rcbeam.core.member.positions import clamped, middle, node_at
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.survey import Location, Survey
from rcbeam.core.model import FACES, Face
from rcbeam.core.records import record
from rcbeam.core.requirements import Trait
from rcbeam.core.section import cracks, flexure, ties
from rcbeam.core.section.strength import moment_strength
from rcbeam.core.sheet import Sheet


@record
class _Region:
    """The stretches of one span that have the same name, the same face in tension and the same bars."""

    name: str
    span: int
    face: Face
    cut: CrossSection | None  # None where that face has no bars
    stretches: list[BentStretch] = field(default_factory=list)

    def at(self, peak: Peak) -> Location:
        """The location of a check under that moment."""
        return Location(self.name, self.span, peak.x, self.face, peak.situation)


def survey_bending(survey: Survey) -> None:
    """Check flexural strength (9.5.2), the steel limits (9.6.1, 9.3.3) and bar spacing (24.3) wherever there is moment.

    Bars count as far as they are developed. Compression bars that the strength relies on must be tied (9.7.6.4).
    """
    for face in FACES:
        for span in survey.geometry.each_span:
            for region in _regions(survey.analysis, survey.reinforcement, span, face):
                _survey_region(survey, region)
                _survey_ties(survey, region)


def _regions(analysis: Analysis, reinforcement: Reinforcement, span: int, face: Face) -> list[_Region]:
    """The span's stretches, gathered so that each section is checked only once."""
    regions: dict[tuple[str, CrossSection | None], _Region] = {}
    for stretch in bent_stretches(analysis, reinforcement, span, face):
        name = _region_name(analysis.geometry, span, face, stretch.critical.x)
        region = regions.get((name, stretch.cut))
        if region is None:
            region = regions[name, stretch.cut] = _Region(name, span, face, stretch.cut)
        region.stretches.append(stretch)
    return list(regions.values())


def _region_name(geometry: Geometry, span: int, face: Face, x: float) -> str:
    """Sagging is named for its span, and hogging for the nearer support that restrains the span, if one does."""
    if face == "bottom":
        return f"{geometry.span_name(span)}, sagging"
    nodes = [node_at(span, side) for side in SIDES]
    restrained = [node for node in nodes if geometry.end_at(node) not in ("pin", "free")]
    if not restrained:
        return f"{geometry.span_name(span)}, hogging"
    nearest = min(restrained, key=lambda node: abs(geometry.nodes[node] - x))
    return f"{geometry.support_name(nearest)}, hogging"


def _survey_region(survey: Survey, region: _Region) -> None:
    """Check strength at the region's weakest section, and the limits on its steel under its greatest moment."""
    analysis = survey.analysis
    reinforcement = survey.reinforcement
    weakest = max(region.stretches, key=lambda stretch: stretch.severity)
    peak = max((stretch.peak for stretch in region.stretches), key=lambda peak: peak.value)
    if region.cut and weakest.share == 1 and weakest.critical is peak:  # one section governs everything
        survey.run(region.at(peak), _check_section, analysis, reinforcement, region.span, region.cut, peak)
        return
    survey.run(region.at(weakest.critical), _check_strength, analysis, reinforcement, region, weakest)
    if region.cut:
        share = max(stretch.greatest_share for stretch in region.stretches)
        survey.run(region.at(peak), _check_limits, reinforcement, region.span, region.cut, share, peak.value)


def shown_moment(sheet: Sheet, analysis: Analysis, span: int, peak: Peak) -> float:
    """Mu at that peak, with its working if the sheet keeps steps."""
    if not sheet.keeps_steps:
        return peak.value
    return named("Mu", abs(explain_moment(sheet, analysis, span, peak, "Mu")))


def _check_section(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, span: int, cut: CrossSection, peak: Peak
) -> list[Check]:
    """The checks of strength, steel limits and spacing, of a section whose bars are fully developed."""
    Mu = shown_moment(sheet, analysis, span, peak)
    steel = reinforcement.for_strength(sheet, cut)
    materials = reinforcement.beam.specification.materials
    determinate = analysis.geometry.is_determinate(span)
    found = flexure.check_flexure(sheet, cut.section, steel, materials, Mu, determinate=determinate, id=CheckId.FLEXURE)
    return [*found.checks, _check_spacing(continuing(sheet), reinforcement, cut)]


def _check_strength(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, region: _Region, weakest: BentStretch
) -> list[Check]:
    """The check of strength alone, with the steel that is developed at the stretch's critical section."""
    Mu = shown_moment(sheet, analysis, region.span, weakest.critical)
    if region.cut and weakest.share > 0:
        if weakest.share < 1 and sheet.keeps_steps:
            _say_what_is_short(sheet, reinforcement, region, weakest.critical.x)
        steel = reinforcement.for_strength(sheet, replace(region.cut, share=weakest.share))
        phi_Mn = moment_strength(sheet, region.cut.section, steel, reinforcement.beam.specification.materials).phi_Mn
    else:
        phi_Mn = sheet.note("phi_Mn", "Design moment strength", 0, f"No {region.face} bars are developed here.", MOMENT)
    remedy = _remedy(reinforcement.beam, region, weakest.critical.x)
    return [Check(CheckId.FLEXURE, "Flexural strength", Mu, phi_Mn, MOMENT, "strength", remedy)]


def _say_what_is_short(sheet: Sheet, reinforcement: Reinforcement, region: _Region, x: float) -> None:
    """The lengths that the developed share of the steel at `x` is found from. A fixed end anchors from its face."""
    geometry = reinforcement.beam.geometry
    anchored_from = clamped(x, *geometry.faces(region.span)) if geometry.is_in_built_in_end(x, region.face) else x
    for placed in reinforcement.runs_at(region.face, x):
        if placed.share(anchored_from) < 1:
            end = min(placed.anchorages, key=lambda each: each.embedment(anchored_from) / each.length)
            has, needs = (sheet.show(max(each, 0), LENGTH) for each in (end.embedment(anchored_from), end.length))
            sheet.say(f"The {placed.run.name} are embedded {has} here, and need {needs} to be developed.")


def _remedy(beam: Beam, region: _Region, x: float) -> str:
    """What to do about a section at `x` whose bars are missing or not developed."""
    geometry = beam.geometry
    face = region.face
    if region.cut:
        return f"The {face} bars are not fully developed here: extend or hook them, use smaller ones, or add more."
    if any(abs(x - geometry.limits[side]) < beam.h / 2 for side in geometry.widthless_ends):
        return f"Run the {face} bars to the beam's end, or give support_width if they stop inside the support."
    return f"Add {face} bars here."


def _check_limits(
    sheet: Sheet, reinforcement: Reinforcement, span: int, cut: CrossSection, share: float, Mu: float
) -> list[Check]:
    """The checks of minimum steel and spacing on all the bars, and of the strain limit on their developed `share`."""
    materials = reinforcement.beam.specification.materials
    steel = reinforcement.for_strength(sheet, cut)
    determinate = reinforcement.beam.geometry.is_determinate(span)
    _, checks = flexure.check_min_steel(sheet, cut.section, steel, materials, Mu, determinate)
    checks.append(_check_spacing(continuing(sheet), reinforcement, cut))
    if share == 0:
        return checks
    if share != 1:
        steel = reinforcement.for_strength(sheet.tagged("developed"), replace(cut, share=share))
    return checks + flexure.check_max_steel(sheet, moment_strength(sheet, cut.section, steel, materials)).checks


def _check_spacing(sheet: Sheet, reinforcement: Reinforcement, cut: CrossSection) -> Check:
    """The check of the outer tension bars' spacing, for crack control (24.3.2)."""
    beam = reinforcement.beam
    outer = reinforcement.outer_row(cut.tension)
    return cracks.check_usual_bar_spacing(sheet, cut.section.bw, outer, beam.cover, beam.specification.materials.fy)


def _survey_ties(survey: Survey, region: _Region) -> None:
    """Check the stirrups as ties, in each zone where the region relies on its compression bars (9.7.6.4)."""
    cut = region.cut
    if not (cut and cut.compression):
        return
    for zone, peak in _relying_on_compression_bars(survey, region, cut).items():
        survey.traits.add(Trait.COMPRESSION_BARS)
        stirrups = zone.stirrups if zone else None
        survey.run(region.at(peak), ties.check_ties, cut.section, cut.compression, survey.beam.cover, stirrups)


def _relying_on_compression_bars(survey: Survey, region: _Region, cut: CrossSection) -> dict[StirrupZone | None, Peak]:
    """The first moment in each stirrup zone, between the supports' faces, that only the compression bars make safe."""
    analysis = survey.analysis
    reinforcement = survey.reinforcement
    left_face, right_face = survey.geometry.faces(region.span)
    strength = reinforcement.strength(cut)
    tied = strength.phi_Mn * (1 + ALLOWANCE)
    untied = max(ties.untied_strength(survey.sheet, strength) * (1 + ALLOWANCE), analysis.negligible)
    relying: dict[StirrupZone | None, Peak] = {}
    for stretch in region.stretches:
        if stretch.peak.value <= untied:
            continue
        zone_edges = reinforcement.zones.edges_between(stretch.start, stretch.end)
        for start, end in reinforcement.stretches(stretch.start, stretch.end, also_at=zone_edges):
            peak = analysis.peak_moment(region.span, region.face, start, end)
            if start < right_face and end > left_face and untied < peak.value <= tied:
                relying.setdefault(reinforcement.zones.at(middle(start, end)), peak)
    return relying
