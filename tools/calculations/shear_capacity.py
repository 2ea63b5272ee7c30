from collections.abc import Iterator

from rcbeam.core.engine.kinds import FORCE, LENGTH
from rcbeam.core.section.web_in_shear import shear_strength_of_web
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import WebSubject
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import web
from rcbeam.tools.calculations.arguments.actions import ActionsGroup, magnitude
from rcbeam.tools.calculations.arguments.cover import LESS_ON_A_JOIST, CoverGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup
from rcbeam.tools.calculations.headlines import stirrups_named
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, differ, never
from rcbeam.tools.parsing.problems import Problem


class Input(CalculationCall):
    outline: OutlineGroup
    steel: SteelGroup
    shear: StirrupsGroup
    materials: MaterialsGroup
    placing: CoverGroup
    actions: ActionsGroup

    takes = f"{web.TAKES} Nu position s Vu Mu joist drawing"
    requires = "bw fc"
    differs = (
        *web.DIFFERS,
        LESS_ON_A_JOIST,
        differ("Vu", about="Factored shear, to get a verdict"),
        differ("Mu", about="Moment there, for the detailed Vc"),
    )
    applies = (*web.APPLIES, web.LEGS_ARE_SPACED, When(web.moment_counts, "Mu"), When(never, "wc"))
    rules = web.RULES
    unlisted = "drawing"


@Input.rule()
def stirrups_have_a_spacing(given: Input) -> Iterator[Problem]:
    yield from given.needs("s", "stirrup", "Av")
    yield from given.needs("stirrup" if given.has("stirrup") else "Av", "s")


@Input.rule()
def detailed_method_has_its_actions(given: Input, shear: StirrupsGroup) -> Iterator[Problem]:
    yield from web.action_for_detailed_Vc(given, shear, "Vu")
    yield from web.action_for_detailed_Vc(given, shear, "Mu")


class Results(r.Model):
    phi_Vn: r.Force = r.always("Design shear strength")
    Vn: r.Force
    phi: float
    lambda_s: float | None = r.about("Size effect factor: from 318-19, with less than minimum stirrups")
    Vc: r.Force
    phi_Vc: r.Force
    Vs: r.Force = r.always("Strength of the stirrups, up to Vs_max")
    Vs_max: r.Force
    d: r.Length


class ShearCapacityResult(Answer):
    results: Results


@calculation(
    Input,
    ShearCapacityResult,
    question="What shear can this section carry?",
    example={"units": "US", "bw": 12, "d": 21.5, "fc": 4000, "fyt": 60000, "stirrup": "#3", "s": 8, "Vu": 45},
)
def shear_capacity(given: Input, sheet: Sheet) -> Outcome:
    """Shear strength φVn and φVc of a section with given stirrups, or none. With Vu it gives a verdict. Also needs d or
    h; for stirrups, stirrup or Av, s, and fyt or fy."""
    stated = web.stated(given.outline, given.materials, given.placing, given.steel, given.shear, given.actions.Nu)
    s = given.shear.s
    Vu = magnitude(given.actions.Vu, "Vu")
    strength, checks = shear_strength_of_web(sheet, stated, s, Vu, magnitude(given.actions.Mu, "Mu"))

    demand = "" if Vu is None else f" for Vu = {sheet.show(Vu, FORCE)}"
    spacing = f" at {sheet.show(s, LENGTH)}" if s and stated.stirrup else ""
    stirrups = stirrups_named(sheet, stated.stirrup) + spacing
    headline = f"φVn = {sheet.show(strength.phi_Vn, FORCE)}{demand}, with {stirrups}."
    if stated.stirrup:
        headline += f" Vc = {sheet.show(strength.Vc, FORCE)} and Vs = {sheet.show(strength.Vs, FORCE)}."
    return Outcome(headline, checks, basis=None if Vu is None else "check", subject=WebSubject(stated, s, strength))
