from collections.abc import Iterator

from rcbeam.core.design.flexural_steel import BarOptions, FlexuralSteel
from rcbeam.core.design.outcomes import MomentTooGreat, NoBarsFit
from rcbeam.core.design.stated import SectionToReinforce, ServiceMoments, steel_for_moment
from rcbeam.core.engine.kinds import AREA, LENGTH, MOMENT
from rcbeam.core.model import Face
from rcbeam.core.section.strength import Behavior
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import slab_flange
from rcbeam.tools.calculations.arguments.actions import ActionsGroup
from rcbeam.tools.calculations.arguments.bars import BarsGroup
from rcbeam.tools.calculations.arguments.cover import CoverGroup, cover_is_to_the_stirrup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.slab_flange import SlabFlangeGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup, compression_steel_in_its_half
from rcbeam.tools.calculations.arguments.stirrups import ONLY_PLACES_BARS, StirrupsGroup, covers_agree
from rcbeam.tools.calculations.bar_options import BarOption, best_option, option_subject, options_json
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, differ, never
from rcbeam.tools.parsing.problems import Problem

_NOTICEABLY_LESS = 0.99  # of the given d


def moment_is_negative(actions: ActionsGroup) -> bool:
    return (actions.Mu or actions.M_dead or actions.M_live or 0) < 0


def bending_sets_the_face(actions: ActionsGroup) -> bool:
    return actions.has("bending") or not moment_is_negative(actions)


def face_in_tension(actions: ActionsGroup) -> Face:
    return actions.tension_face() if bending_sets_the_face(actions) else "top"


def flange_hogs(actions: ActionsGroup) -> bool:
    return actions.has("hf") and face_in_tension(actions) == "top"


def allows_compression_steel(steel: SteelGroup) -> bool:
    return steel.has("d_comp")


class Input(CalculationCall):
    materials: MaterialsGroup
    outline: OutlineGroup
    slab: SlabFlangeGroup
    steel: SteelGroup
    placing: CoverGroup
    shear: StirrupsGroup
    main: BarsGroup
    actions: ActionsGroup

    takes = f"""units code detail Es eps_ty concrete wc fc fy bw h bf hf d dt d_comp cover aggregate bar_cover stirrup
        bar_sizes bending determinate deduct_displaced_concrete drawing Mu M_dead M_live {slab_flange.TAKES}"""
    requires = "fc fy bw"
    differs = (
        ONLY_PLACES_BARS,
        *slab_flange.DIFFERS,
        differ("d_comp", about="Allows compression steel, at this depth"),
        differ("Mu", about="Factored moment; negative puts the top in tension"),
    )
    applies = (
        When(bending_sets_the_face, "bending"),
        When(allows_compression_steel, "d_comp deduct_displaced_concrete"),
        When(always, "Es"),
        When(flange_hogs, "determinate"),
        When(cover_is_to_the_stirrup, "stirrup cover"),
        When(always, "aggregate"),
        When(never, "concrete wc"),
        *slab_flange.APPLIES,
    )
    rules = (covers_agree,)


@Input.rule()
def flange_in_compression_has_a_width(given: Input, actions: ActionsGroup) -> Iterator[Problem]:
    if face_in_tension(actions) == "bottom":
        yield from given.needs("hf", "bf", "beam_spacing")


@Input.rule()
def there_is_a_depth(given: Input) -> Iterator[Problem]:
    yield from given.needs_one("d", "h")
    if given.outline.h and not given.has("d"):
        to_bar = given.placing.round_bars(given.shear.bar()).to_bar
        yield from room_for_bars(given, to_bar + given.main.sizes()[-1].db / 2)
        yield from compression_steel_in_its_half(given, given.steel, given.outline.h)


@Input.rule()
def moment_is_given_once(given: Input) -> Iterator[Problem]:
    yield from given.needs_one("Mu", "M_dead", "M_live")
    yield from given.only_one("Mu", "M_dead", "M_live")


@Input.rule()
def moment_has_one_sign(given: Input, actions: ActionsGroup) -> Iterator[Problem]:
    if (actions.M_dead or 0) * (actions.M_live or 0) < 0:
        yield given.conflict("M_live", f"and {given.said('M_dead')} differ in sign. Design each face from its own Mu.")
    elif moment_is_negative(actions) and given.has("bending") and actions.bending == "positive":
        yield given.conflict("bending", "contradicts the negative moment. Leave it out, or correct the sign.")


class Results(r.Model):
    As_required: r.Area | None = r.about("Tension steel to provide; null where there is no solution")
    As_comp_required: r.Area | None = r.about("Compression steel to provide")
    Mu: r.Moment
    Mn_required: r.Moment
    d: r.Length
    a: r.Length | None = r.about("Depth of the stress block, for As_strength")
    c: r.Length | None = r.about("Depth of the neutral axis, for As_strength")
    behavior: Behavior | None = None
    As_strength: r.Area | None = r.about("Tension steel for strength alone")
    As_min: r.Area
    As_b: r.Area = r.always("Balanced steel")
    As_max: r.Area = r.always("The code's limit, without compression steel")
    As_tension_controlled: r.Area = r.always("The most that a design uses without compression steel")
    d_required: r.Length | None = r.about("Where d is too little, the depth that needs no compression steel")
    bar_options: list[BarOption]
    bf: r.Length | None = r.unless_none("Effective flange width, where it was found from the slab")


class DesignFlexuralSteelResult(Answer):
    results: Results


@calculation(
    Input,
    DesignFlexuralSteelResult,
    question="How much steel does this moment need?",
    example={"units": "SI", "bw": 300, "h": 550, "fc": 28, "fy": 420, "Mu": 250},
)
def design_flexural_steel(given: Input, sheet: Sheet) -> Outcome:
    """The steel As that a rectangular or T section needs for a moment, with bar options that fit. With no solution,
    gives the depth that would work. Also needs d or h; and Mu, or M_dead and M_live."""
    actions = given.actions
    in_a_slab = given.outline.beam_spacing
    stated = SectionToReinforce(
        outline=given.slab.around(sheet, given.outline) if in_a_slab else given.outline.stated(),
        tension_face=face_in_tension(actions),
        materials=given.materials.for_flexure(given.code),
        cover=given.placing.round_bars(given.shear.bar()),
        sizes=given.main.sizes(),
        moment=ServiceMoments(actions.M_dead or 0.0, actions.M_live or 0.0) if actions.Mu is None else actions.Mu,
        d=given.steel.d,
        dt=given.steel.dt,
        d_comp=given.steel.d_comp,
        determinate=actions.determinate,
    )
    Mu, found, checks = steel_for_moment(sheet, stated)
    if in_a_slab:
        checks = given.slab.checks(sheet, stated.outline.h, found.d, stated.tension_face) + checks

    depth = sheet.show(found.d, LENGTH)
    moment = f"Mu = {sheet.show(abs(Mu), MOMENT)} at d = {depth}, {stated.tension_face} in tension"
    bf = stated.outline.bf if in_a_slab else None
    flange = slab_flange.width_found(sheet, stated.outline) if in_a_slab else ""
    if isinstance(found, MomentTooGreat):
        return Outcome(f"No steel will do for {moment}.{flange}", checks, results={"bar_options": [], "bf": bf})
    steel = f"As = {sheet.show(found.As_required, AREA)}"
    if found.As_comp_required:
        steel += f" with A's = {sheet.show(found.As_comp_required, AREA)}"
    results = {"behavior": found.behavior, "bar_options": options_json(found.bars), "bf": bf}
    headline = f"{steel} for {moment}. {_bars(found)}{_shallower(sheet, stated.d, found.bars)}{flange}"
    return Outcome(headline, checks, "design", results, option_subject(found.bars, stated.cover))


def _bars(found: FlexuralSteel) -> str:
    if not found.paired:
        return best_option(found.bars)
    paired = f"{found.paired.bars.callout} in {found.paired.layers}"
    return f"A full outer layer would leave one bar alone within, so none is offered; {paired} would do."


def _shallower(sheet: Sheet, d: float | None, options: BarOptions | NoBarsFit) -> str:
    """Why the bars may be more than the area at the given `d` suggests."""
    if not d or isinstance(options, NoBarsFit) or options.best.steel.d >= _NOTICEABLY_LESS * d:
        return ""
    own = sheet.show(options.best.steel.d, LENGTH)
    return f" They are chosen for d = {own}, where h, the cover and their layers put them."
