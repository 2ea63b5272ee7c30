from collections.abc import Iterator

from rcbeam.core.engine.kinds import AREA, RATIO, Kind
from rcbeam.core.section.assumed import usual_bars
from rcbeam.core.section.limits_alone import Limits, SectionWithoutSteel, SteelLimits, limits_on_steel
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments.actions import ActionsGroup, flange_is_in_tension
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.calculations.arguments.stirrups import ONLY_PLACES_BARS, StirrupsGroup, covers_agree
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem


def depth_is_derived(given: Call) -> bool:
    return given.has("h") and not given.has("d")


def stirrup_places_the_bars(given: Call) -> bool:
    return depth_is_derived(given) and not given.has("bar_cover")


def has_a_flange(given: Call) -> bool:
    return given.has("hf")


class Input(CalculationCall):
    materials: MaterialsGroup
    outline: OutlineGroup
    steel: SteelGroup
    placing: CoverGroup
    shear: StirrupsGroup
    actions: ActionsGroup

    takes = "units code detail fc fy Es eps_ty bw d h bf hf dt bending determinate cover bar_cover stirrup"
    requires = "fc fy"
    differs = (ONLY_PLACES_BARS,)
    applies = (
        When(stirrup_places_the_bars, "stirrup cover"),
        When(depth_is_derived, "bar_cover"),
        When(always, "Es"),
        When(has_a_flange, "bending"),
        When(flange_is_in_tension, "determinate"),
    )
    rules = (covers_agree,)
    undescribed = "d bf"
    unlisted = "detail Es eps_ty dt bending determinate cover bar_cover stirrup"

    def section(self) -> SectionWithoutSteel | None:
        if not self.outline.bw:
            return None
        return SectionWithoutSteel(
            outline=self.outline.stated(),
            tension_face=self.actions.tension_face(),
            cover=self.placing.round_bars(self.shear.bar()),
            d=self.steel.d,
            dt=self.steel.dt,
            determinate=self.actions.determinate,
        )


@Input.rule()
def section_is_whole_or_absent(given: Input) -> Iterator[Problem]:
    if given.has("d", "h", "bf", "hf"):
        yield from given.needs_one("bw", why="the areas of steel depend on it")
    yield from given.needs("bw", "d", "h")


@Input.rule(if_given="hf")
def flange_in_compression_has_a_width(given: Input, actions: ActionsGroup) -> Iterator[Problem]:
    if actions.tension_face() == "bottom":
        yield from given.needs("hf", "bf")


@Input.rule(if_given="hf")
def steel_is_below_the_flange(given: Input) -> Iterator[Problem]:
    if not given.has("h"):
        yield from given.ordered("hf", "d", "For a rectangle, leave bf and hf out.")


@Input.rule()
def bars_have_room(given: Input, placing: CoverGroup, shear: StirrupsGroup) -> Iterator[Problem]:
    if depth_is_derived(given):
        to_centre = placing.round_bars(shear.bar()).to_bar + usual_bars(None, given.system).largest.db / 2
        yield from room_for_bars(given, to_centre)


class Results(r.Model):
    beta1: float
    rho_min: float = r.always("On bw")
    rho_b: float = r.always("Balanced; on the width of the compression face, as are the next two")
    rho_max: float = r.always("The edition's limit, without compression steel")
    rho_tension_controlled: float = r.always("The most with which the section is tension-controlled")
    d: r.Length | None = None
    As_min: r.Area | None = r.about("Needs a section, as do the rest")
    As_b: r.Area | None = r.about("Balanced steel")
    As_max: r.Area | None = r.about("The edition's limit, without compression steel")
    As_tension_controlled: r.Area | None = r.about("The most with which the section is tension-controlled")


class SteelLimitsResult(Answer):
    results: Results


@calculation(
    Input,
    SteelLimitsResult,
    question="What are the least, the balanced and the most steel?",
    example={"units": "US", "fc": 5000, "fy": 60000},
)
def steel_limits(given: Input, sheet: Sheet) -> Outcome:
    """β1, ρmin, ρb, ρmax; with bw and d or h, the areas."""
    found = limits_on_steel(sheet, given.materials.for_flexure(given.code), given.section())
    return Outcome(_headline(sheet, found), found.checks, quoting={"beta1": "β1 ="})


def _headline(sheet: Sheet, found: SteelLimits) -> str:
    headline = f"{_in_words(sheet, found.ratios, RATIO, ('ρmin', 'ρb', 'ρmax'))}."
    if found.areas:
        headline = f"{_in_words(sheet, found.areas, AREA, ('As,min', 'As,b', 'As,max'))}. As ratios, {headline}"
    if found.section and found.section.compression_flange:
        headline += " ρmin is on bw, and the others are on bf."
    return headline


def _in_words(sheet: Sheet, limits: Limits, kind: Kind, symbols: tuple[str, str, str]) -> str:
    minimum, balanced, maximum, tension_controlled = (sheet.show(each, kind) for each in limits)
    words = f"{symbols[0]} = {minimum}, {symbols[1]} = {balanced} and {symbols[2]} = {maximum}"
    if not sheet.edition.flexure.phi_follows_strain or tension_controlled == maximum:
        return words
    return f"{words}; tension-controlled up to {tension_controlled}"
