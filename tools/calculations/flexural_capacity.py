from collections.abc import Iterator

from rcbeam.core.engine.kinds import FORCE, LENGTH, MOMENT
from rcbeam.core.engine.numbers import plain
from rcbeam.core.section.moment_capacity import Flexing, moment_capacity
from rcbeam.core.section.other_defaults import surely_bears_other_defaults
from rcbeam.core.section.slab_strip import strip_strength
from rcbeam.core.section.strength import Behavior, Control, Strength
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import SectionSubject
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import slab_flange, slab_strip
from rcbeam.tools.calculations.arguments.actions import ActionsGroup, flange_is_in_tension, sign_is_confirmed
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.slab_flange import SlabFlangeGroup
from rcbeam.tools.calculations.arguments.steel import PLACING_APPLIES, SteelGroup, moot_in_one_layer
from rcbeam.tools.calculations.arguments.stirrups import ONLY_PLACES_BARS, StirrupsGroup, covers_agree
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, never
from rcbeam.tools.parsing.problems import Problem

_CONTROL = {"tension": "tension-controlled", "transition": "in the transition", "compression": "compression-controlled"}


def is_a_slab(steel: SteelGroup) -> bool:
    return steel.slab_bars is not None


class Input(CalculationCall):
    materials: MaterialsGroup
    outline: OutlineGroup
    slab: SlabFlangeGroup
    steel: SteelGroup
    placing: CoverGroup
    shear: StirrupsGroup
    actions: ActionsGroup

    takes = f"""units code detail Es eps_ty concrete wc fc fy bw h bf hf d dt d_comp cover aggregate bar_cover stirrup
        As slab_bars As_comp layers bending determinate deduct_displaced_concrete Nu drawing Mu {slab_flange.TAKES}"""
    requires = "fc fy bw"
    differs = (ONLY_PLACES_BARS, *slab_flange.DIFFERS)
    applies = (
        *PLACING_APPLIES,
        When(always, "deduct_displaced_concrete Es"),
        When(flange_is_in_tension, "determinate"),
        When(is_a_slab, "concrete"),
        When(never, "wc"),
        *slab_flange.APPLIES,
    )
    rules = (covers_agree,)


Input.rule(if_given="slab_bars")(slab_strip.strip_is_described)


@Input.rule(if_given="hf")
def flange_in_compression_has_a_width(given: Input, actions: ActionsGroup) -> Iterator[Problem]:
    hogging = actions.bending == "negative" or (actions.Mu or 0) < 0
    if not hogging or actions.Nu:  # an axial force acts at the gross centroid
        yield from given.needs("hf", "bf", "beam_spacing")


@Input.rule()
def tension_face_is_certain(given: Input, actions: ActionsGroup) -> Iterator[Problem]:
    yield from sign_is_confirmed(given, actions, "Mu")


class Results(r.Model):
    phi_Mn: r.Moment = r.always("Design moment strength")
    Mn: r.Moment = r.always("Nominal moment strength")
    phi: float
    control: Control
    behavior: Behavior
    d: r.Length
    beta1: float
    a: r.Length = r.always("Depth of the stress block")
    c: r.Length = r.always("Depth of the neutral axis")
    eps_y: float = r.always("fy / Es")
    eps_t: float = r.always("Strain in the outer tension layer")
    eps_comp: float | None = r.about("Strain in the outer compression layer, compression positive")
    fs: r.Stress = r.always("Stress in the tension steel; of its outer layer, if there are several")
    fs_comp: r.Stress | None = r.about("Stress in the outer compression layer, compression positive")
    rho: float = r.always("On the width of the compression face")
    rho_w: float = r.always("On bw")
    rho_min: float = r.always("As_min on bw")
    rho_b: float = r.always("As_b on the width of the compression face")
    As_b: r.Area = r.always("Balanced steel, without compression steel")
    As_min: r.Area
    As_max: r.Area = r.always("The code's limit, with the compression steel given")
    Asf: r.Area | None = r.about("Steel that balances the flange's overhangs")
    Asw: r.Area | None = r.about("The rest of the tension steel")
    Mnf: r.Moment | None = r.about("Moment of the overhangs")
    Mnw: r.Moment | None = r.about("Moment of the web's concrete")
    bf: r.Length | None = r.unless_none("Effective flange width, where it was found from the slab")
    phi_Vc: r.Force | None = r.unless_none("Design shear strength of a strip with slab_bars")


class FlexuralCapacityResult(Answer):
    results: Results


@calculation(
    Input,
    FlexuralCapacityResult,
    question="What moment can this section carry?",
    example={"units": "US", "bw": 12, "d": 17.5, "As": "3#9", "fc": 4000, "fy": 60000, "Mu": 180},
)
def flexural_capacity(given: Input, sheet: Sheet) -> Outcome:
    """φMn and steel limits of a rectangular, T or L section, singly or doubly reinforced. With Mu it gives a verdict.
    Also needs As with d or h; layers; or slab_bars with h and cover."""
    if given.steel.slab_bars:
        return _of_a_strip(given, sheet)
    steel = given.steel.stated(given.placing.round_bars(given.shear.bar()))
    flexing = given.actions.flexing()
    in_a_slab = given.outline.beam_spacing
    outline = given.slab.around(sheet, given.outline) if in_a_slab else given.outline.stated()
    found = moment_capacity(sheet, outline, steel, given.materials.for_flexure(given.code), flexing)

    placed, strength = found.placed, found.flexure.strength
    of_span = given.slab.checks(sheet, outline.h, placed.steel.d, flexing.tension_face) if in_a_slab else []
    return Outcome(
        _headline(sheet, strength, flexing) + (slab_flange.width_found(sheet, outline) if in_a_slab else ""),
        of_span + found.checks,
        basis=None if flexing.Mu is None else "check",
        results={
            "d": placed.steel.d,
            "behavior": strength.behavior,
            "control": strength.control,
            "bf": outline.bf if in_a_slab else None,
        },
        subject=SectionSubject(found.section, placed.steel, placed.bars, strength, cover=placed.cover),
        moot=moot_in_one_layer(placed.steel),
        bears_other_defaults=surely_bears_other_defaults(sheet, steel, flexing, found.flexure),
    )


def _of_a_strip(given: Input, sheet: Sheet) -> Outcome:
    flexing = given.actions.flexing()
    concrete, materials = given.materials.stated_concrete(), given.materials.for_flexure(given.code)
    strip = slab_strip.stated(given.outline, given.steel, given.placing, concrete, materials, flexing)
    strength, phi_Vc, checks = strip_strength(sheet, strip, flexing.Mu)
    steel = strength.problem.steel
    shear = f"Shear is not checked: Vu may be up to φVc = {sheet.show(phi_Vc, FORCE)}."
    width = sheet.show(strip.section.bw, LENGTH)
    return Outcome(
        f"{_headline(sheet, strength, flexing)} {shear} These are for a strip {width} wide.",
        checks,
        basis=None if flexing.Mu is None else "check",
        results={"d": steel.d, "behavior": strength.behavior, "control": strength.control, "phi_Vc": phi_Vc},
        subject=SectionSubject(strip.section, steel, (None,), strength),
        moot=("stirrup", "deduct_displaced_concrete", *(() if given.has("cover") else ("cover",))),
    )


def _headline(sheet: Sheet, strength: Strength, flexing: Flexing) -> str:
    headline = f"φMn = {sheet.show(strength.phi_Mn, MOMENT)}"
    if flexing.Mu is not None:
        headline += f" for Mu = {sheet.show(abs(flexing.Mu), MOMENT)}"
    if flexing.Nu:
        headline += f" beside Nu = {sheet.show(flexing.Nu, FORCE)}"
    state = f"εt = {plain(strength.eps_t, 3)}, φ = {plain(strength.phi, 3)}"
    if sheet.edition.flexure.phi_follows_strain:
        state = f"the section is {_CONTROL[strength.control]} ({state})"
    return f"{headline}, {flexing.tension_face} in tension; {state}. Mn = {sheet.show(strength.Mn, MOMENT)}."
