"""Whether the bars fit the web, all along a beam."""

from rcbeam.core.bars import Bars
from rcbeam.core.checks import Check
from rcbeam.core.member.bar_layout import BarLayout
from rcbeam.core.member.cross_section import shown_arrangement
from rcbeam.core.member.positions import middle
from rcbeam.core.member.survey import Survey
from rcbeam.core.model import FACES, Face
from rcbeam.core.section import layering
from rcbeam.core.sheet import Sheet


def survey_fit(survey: Survey) -> None:
    """Check the clear spacing (25.2) of each set of bars in each span, whether or not it is in tension."""
    reinforcement = survey.reinforcement
    for span in survey.geometry.each_span:
        middles = [middle(start, end) for start, end in reinforcement.stretches(*survey.geometry.ends_of(span))]
        for face in FACES:
            last_at = {reinforcement.bars_at(face, x): x for x in middles}
            for bars, x in last_at.items():
                if bars:
                    survey.run(survey.in_span(span, x, face), _check_fit, reinforcement, bars, face)


def _check_fit(sheet: Sheet, layout: BarLayout, bars: Bars, face: Face) -> list[Check]:
    arrangement = shown_arrangement(sheet, layout, bars, show_fit=True)
    return [layering.check_fit(sheet, arrangement, f"Width for the {face} {bars.callout}")]
