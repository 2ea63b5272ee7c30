from collections.abc import Iterator

from rcbeam.core.engine.kinds import AREA, LENGTH, MOMENT
from rcbeam.core.section.side_bars import TORSION_BAR_SPACING
from rcbeam.core.section.web_in_shear import SteelForTorsion, steel_for_torsion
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
from rcbeam.tools.calculations.arguments.stirrups import CLOSED_LEGS, StirrupsGroup
from rcbeam.tools.calculations.headlines import stirrups_named
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, differ, never
from rcbeam.tools.parsing.problems import Problem


def closed_stirrup_has_room(
    given: CalculationCall, outline: OutlineGroup, placing: CoverGroup, shear: StirrupsGroup
) -> Iterator[Problem]:
    if outline.h and outline.h <= 2 * placing.cover + shear.bar().db:
        yield given.conflict("h", f"leaves no room for a stirrup inside {given.said('cover')}. Check both.")


class Input(CalculationCall):
    outline: OutlineGroup
    steel: SteelGroup
    shear: StirrupsGroup
    materials: MaterialsGroup
    placing: CoverGroup
    actions: ActionsGroup

    takes = """units code detail bw h bf hf d fyt concrete wc cover aggregate vc_method fc fy stirrup legs As
        increment position compatibility Nu Tu Vu Mu"""
    requires = "bw h fc fy stirrup Tu Vu"
    differs = (
        *web.DIFFERS,
        differ("fy", about=""),
        differ("stirrup", about='Size of the closed stirrup, such as "#4"'),
        differ("legs", reader=CLOSED_LEGS),
        differ("Mu", about="For the detailed Vc"),
    )
    applies = (
        *web.APPLIES,
        When(always, "compatibility cover increment fy"),
        When(web.moment_counts, "Mu"),
        When(never, "wc"),
    )
    rules = (*web.RULES, closed_stirrup_has_room, web.detailed_method_has_its_moment)


class Results(r.Model):
    torsion_required: bool = r.always("False where Tu may be neglected; the spacings are then for shear alone")
    s_provided: r.Length | None = None
    Al_required: r.Area | None = r.about("Longitudinal steel, in addition to that for flexure")
    phi_Tth: r.Moment = r.always("Threshold torsion")
    phi_Tcr: r.Moment = r.always("Cracking torsion")
    Aoh: r.Area | None = None
    ph: r.Length | None = None
    At_s: r.AreaPerLength | None = r.about("One leg, for torsion")
    Av_s: r.AreaPerLength | None = r.about("All legs, for shear")
    s_strength: r.Length | None = None
    s_max: r.Length | None = r.about("The least of the limits for torsion, shear and minimum area")
    Al: r.Area | None = None
    Al_min: r.Area | None = None
    d: r.Length


class TorsionDesignResult(Answer):
    results: Results


@calculation(
    Input,
    TorsionDesignResult,
    question="What steel does this torque need?",
    example={"units": "US", "bw": 16, "h": 26, "d": 23.5, "fc": 4000, "fy": 60000, "stirrup": "#4", "Tu": 30, "Vu": 60},
)
def torsion_design(given: Input, sheet: Sheet) -> Outcome:
    """Torsion with shear on a solid section: threshold, section size, closed stirrups and longitudinal steel. With no
    shear, give Vu 0."""
    stated = web.stated(given.outline, given.materials, given.placing, given.steel, given.shear, given.actions.Nu)
    twist = given.actions.twist(given.outline)
    Vu = magnitude(given.actions.Vu, "Vu")
    Mu = magnitude(given.actions.Mu, "Mu")
    assert twist
    assert Vu is not None
    found = steel_for_torsion(sheet, stated, twist, Vu, Mu, given.shear.increment)

    required = found.threshold.Tu is not None
    return Outcome(
        _headline(sheet, found, stirrups_named(sheet, stated.stirrup)),
        found.checks,
        basis=None if required and found.Al_required is None else "design",
        results={"torsion_required": required},
        moot=("increment",) if found.s_required is None else (),
    )


def _headline(sheet: Sheet, found: SteelForTorsion, stirrups: str) -> str:
    if found.s_required is not None:
        stirrups += f" at {sheet.show(found.s or found.s_required, LENGTH)}"
    if found.threshold.Tu is None:
        neglected = f"Torsion may be neglected: it is under φTth = {sheet.show(found.threshold.phi_Tth, MOMENT)}."
        if found.regime == "none":
            return f"{neglected} Shear needs no stirrups."
        return f"{neglected} For shear use {stirrups}." if found.s_required else neglected
    if found.Al_required is None:
        return f"No steel will do for Tu = {sheet.show(found.threshold.Tu, MOMENT)}."
    Al = sheet.show(found.Al_required, AREA)
    spread = f"with a bar in each corner and at most {sheet.show(sheet.pick(TORSION_BAR_SPACING), LENGTH)} between bars"
    return f"Use closed {stirrups}, and add Aℓ = {Al} round the perimeter, {spread}."
