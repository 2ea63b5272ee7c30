from collections.abc import Iterator
from dataclasses import replace

from rcbeam.core.engine.kinds import FORCE, MOMENT
from rcbeam.core.model import OPPOSITE, Face
from rcbeam.core.section.check import Actions, SectionCheck
from rcbeam.core.section.stated_section import check_stated_section
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import SectionSubject
from rcbeam.tools.answers.summary import Outcome, governing
from rcbeam.tools.calculations.arguments import whole_section
from rcbeam.tools.calculations.arguments.actions import ActionsGroup
from rcbeam.tools.calculations.arguments.bars import BarsGroup
from rcbeam.tools.calculations.arguments.cover import LESS_ON_A_JOIST, CoverGroup, covers_suit
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars, steel_is_inside
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup, room_for_legs
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.problems import Problem

_NO_STRENGTH = 1e-9  # to divide by


class Input(CalculationCall):
    materials: MaterialsGroup
    outline: OutlineGroup
    placing: CoverGroup
    main: BarsGroup
    shear: StirrupsGroup
    actions: ActionsGroup
    d: float | None = argument(
        m.SIZE, "Default from the bars", help="Effective depth, in place of that of the bars' layers"
    )

    takes = f"{whole_section.TAKES} joist paired_layers d"
    requires = whole_section.REQUIRES
    differs = (*whole_section.DIFFERS, LESS_ON_A_JOIST)
    applies = whole_section.APPLIES
    rules = whole_section.RULES


Input.rule(if_given="d")(steel_is_inside)


@Input.rule()
def there_are_bars(given: Input) -> Iterator[Problem]:
    yield from given.needs_one("bottom", "top")
    yield from given.needs("legs", "stirrups")


@Input.rule()
def bars_have_room(
    given: Input, outline: OutlineGroup, placing: CoverGroup, main: BarsGroup, shear: StirrupsGroup
) -> Iterator[Problem]:
    largest = main.largest_diameter()
    if stirrup := whole_section.placing_bar(outline, shear):
        yield from room_for_legs(given, placing, "stirrups", stirrup, shear.legs)
    yield from covers_suit(given, placing, stirrup)
    yield from room_for_bars(given, placing.covering().inside(stirrup).to_bar + largest / 2)


class Results(r.Model):
    strength_ratio: float | None = r.about("The greatest ratio for flexure, shear and torsion")
    max_ratio: float | None = r.about("The greatest ratio of any check; null where the governing limit is zero")
    governing: str = r.always("That check's id")
    phi_Mn_pos: r.Moment = r.always("With the bottom in tension")
    phi_Mn_neg: r.Moment = r.always("With the top in tension")
    phi_Vn: r.Force | None = None


class CheckSectionResult(Answer):
    results: Results


@calculation(
    Input,
    CheckSectionResult,
    question="Is this section all right for these factored actions?",
    example={
        "units": "US", "bw": 12, "h": 24, "bottom": "4#8", "top": "2#6", "stirrups": "#3@8",
        "fc": 4000, "fy": 60000, "Mu": 250, "Vu": 45,
    },
)  # fmt: skip
def check_section(given: Input, sheet: Sheet) -> Outcome:
    """One verdict on a section from its bars, stirrups and factored actions: both signs of moment, shear, torsion,
    steel limits, bar fit and spacing. Also needs bottom or top; and Mu, Mu_pos, Mu_neg, Vu or Tu."""
    stated = whole_section.stated(
        given.code, given.outline, given.materials, given.placing, given.main, given.shear, given.actions
    )
    actions = given.actions.on_section(given.outline)
    verdict = section_verdict(sheet, check_stated_section(sheet, replace(stated, d=given.d), actions), actions)
    return verdict if stated.stirrup_bar else replace(verdict, moot=["stirrup"])


def section_verdict(sheet: Sheet, found: SectionCheck, actions: Actions) -> Outcome:
    results = governing(sheet.aside(), found.checks)  # the summary has said it
    return Outcome(_headline(sheet, found, actions), found.checks, "check", results, _subject(found, actions))


def _headline(sheet: Sheet, found: SectionCheck, actions: Actions) -> str:
    parts = []
    for face, Mu in actions.moments.items():
        strength = sheet.show(found.strengths[face].phi_Mn if face in found.strengths else 0, MOMENT)
        parts.append(f"φMn = {strength} for Mu = {sheet.show(Mu, MOMENT)}, {face} in tension.")
    if found.shear:
        demand = "" if actions.Vu is None else f" for Vu = {sheet.show(actions.Vu, FORCE)}"
        parts.append(f"φVn = {sheet.show(found.shear.phi_Vn, FORCE)}{demand}.")
    return " ".join(parts)


def _subject(found: SectionCheck, actions: Actions) -> SectionSubject:
    """The section as it is drawn: for the sign of moment that is nearer its strength."""

    def usage(face: Face) -> float:
        return actions.moments.get(face, -1) / (found.strengths[face].phi_Mn or _NO_STRENGTH)

    face = max(found.strengths, key=usage)
    strength = found.strengths[face]
    arranged = found.arrangements
    reinforced = found.reinforced
    bars = tuple(row.bars for each in (face, OPPOSITE[face]) if each in arranged for row in arranged[each].rows)
    section, steel = strength.problem.section, strength.problem.steel
    return SectionSubject(
        section, steel, bars, strength, cover=reinforced.cover, stirrups=reinforced.stirrups, side=found.side_face
    )
