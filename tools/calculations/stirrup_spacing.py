from rcbeam.core.engine.kinds import FORCE, LENGTH
from rcbeam.core.section.required_stirrups import TIGHT_SPACING, Regime
from rcbeam.core.section.web_in_shear import SpacingForShear, spacing_for_shear
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import web
from rcbeam.tools.calculations.arguments.actions import ActionsGroup, magnitude
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup
from rcbeam.tools.calculations.headlines import stirrups_named
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, differ, never


class Input(CalculationCall):
    outline: OutlineGroup
    steel: SteelGroup
    shear: StirrupsGroup
    materials: MaterialsGroup
    placing: CoverGroup
    actions: ActionsGroup

    takes = f"{web.TAKES} increment Nu position Vu Mu"
    requires = "bw fc Vu"
    differs = (*web.DIFFERS, differ("Mu", about="Moment there, for the detailed Vc"))
    applies = (
        *web.APPLIES,
        web.LEGS_ARE_SPACED,
        When(always, "increment"),
        When(web.moment_counts, "Mu"),
        When(never, "wc"),
    )
    rules = (*web.RULES, web.there_is_a_stirrup_to_space, web.detailed_method_has_its_moment)


class Results(r.Model):
    regime: Regime
    s_provided: r.Length | None = r.about("Spacing to build; null where none is needed or none will do")
    s_required: r.Length | None = r.about("The least of s_strength and s_max")
    phi: float
    Vc: r.Force
    phi_Vc: r.Force
    Vs_required: r.Force
    Vs_max: r.Force
    s_strength: r.Length | None = r.about("Spacing that strength needs")
    s_max_Av_min: r.Length | None = r.about("Spacing that gives minimum stirrups")
    s_max_depth: r.Length | None = r.about("Spacing that the depth allows")
    s_max: r.Length | None = r.about("The lesser of those two")
    s_max_across: r.Length | None = r.about("Greatest spacing of legs across the web, from 318-19")
    d: r.Length


class StirrupSpacingResult(Answer):
    results: Results


@calculation(
    Input,
    StirrupSpacingResult,
    question="How far apart may stirrups be for this shear?",
    example={"units": "US", "bw": 12, "d": 21.5, "fc": 4000, "fyt": 60000, "stirrup": "#3", "Vu": 50},
)
def stirrup_spacing(given: Input, sheet: Sheet) -> Outcome:
    """Are stirrups needed for Vu at one section, and at what spacing? Also needs d or h; fyt or fy; and stirrup (#3 or
    Ø10 if none is named) or Av."""
    stated = web.stated(given.outline, given.materials, given.placing, given.steel, given.shear, given.actions.Nu)
    Vu = magnitude(given.actions.Vu, "Vu")
    Mu = magnitude(given.actions.Mu, "Mu")
    assert Vu is not None
    found = spacing_for_shear(sheet, stated, Vu, Mu, given.shear.increment)

    headline = _headline(sheet, found, stirrups_named(sheet, stated.stirrup), f"Vu = {sheet.show(Vu, FORCE)}")
    moot = () if found.s_required else ("increment",)
    return Outcome(headline, found.checks, "design", {"regime": found.regime}, moot=moot)


def _headline(sheet: Sheet, found: SpacingForShear, stirrups: str, shear: str) -> str:
    if found.regime == "none":
        return f"No stirrups are required for {shear}."
    if not found.s:
        return f"No spacing will do for {shear}."
    why = "stirrups carry part of it" if found.regime == "strength" else "minimum stirrups will do"
    headline = f"Use {stirrups} at {sheet.show(found.s, LENGTH)} for {shear}: {why}."
    if found.s < sheet.pick(TIGHT_SPACING):
        headline += " That is too close to build well: use a larger stirrup."
    return headline
