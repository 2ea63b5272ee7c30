from collections.abc import Iterator

from rcbeam.core.engine.kinds import INERTIA, LENGTH, MOMENT
from rcbeam.core.section.elastic import elastic_properties
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import transformed
from rcbeam.tools.calculations.arguments.actions import ActionsGroup, magnitude, sign_is_confirmed
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup, weight_if_lightweight
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup, moot_in_one_layer
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup, covers_agree
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem


def has_a_cracking_moment(given: Call) -> bool:
    return given.has("h") and given.has("fc")


def fy_is_checked(given: Call) -> bool:
    return given.has("fc", "Ma")


class Input(CalculationCall):
    outline: OutlineGroup
    steel: SteelGroup
    placing: CoverGroup
    shear: StirrupsGroup
    materials: MaterialsGroup
    actions: ActionsGroup

    takes = f"{transformed.TAKES} bending drawing Ma"
    requires = "bw"
    differs = transformed.DIFFERS
    applies = (*transformed.APPLIES, When(has_a_cracking_moment, "concrete"), When(fy_is_checked, "fy"))
    rules = (covers_agree,)


@Input.rule()
def flange_in_compression_has_a_width(given: Input, actions: ActionsGroup) -> Iterator[Problem]:
    if actions.bending == "positive" and (actions.Ma or 0) >= 0:
        yield from given.needs("hf", "bf")


@Input.rule()
def there_is_a_modulus(given: Input, materials: MaterialsGroup) -> Iterator[Problem]:
    yield from given.needs_one("fc", "Ec", "n")
    if not given.has("Ec", "n"):
        yield from weight_if_lightweight(given, materials, "modulus")


@Input.rule()
def tension_face_is_certain(given: Input, actions: ActionsGroup) -> Iterator[Problem]:
    yield from sign_is_confirmed(given, actions, "Ma")


class Results(r.Model):
    Icr: r.Inertia = r.always("Cracked moment of inertia")
    kd: r.Length = r.always("Depth of the neutral axis")
    n: float
    Ec: r.Stress | None = None
    Ig: r.Inertia | None = r.about("Gross moment of inertia; needs h")
    yt: r.Length | None = r.about("Gross centroid to the tension face")
    Mcr: r.Moment | None = r.about("Cracking moment; needs h and fc")
    Ie: r.Inertia | None = r.about("Effective moment of inertia; needs Ma too")
    fs: r.Stress | None = r.about("Stress at the tension steel's centroid, on the cracked section")
    fc_service: r.Stress | None = r.about("Stress at the compression face, on the cracked section")


class CrackedMomentOfInertiaResult(Answer):
    results: Results


@calculation(
    Input,
    CrackedMomentOfInertiaResult,
    question="What are the cracked section's neutral axis, inertia and stresses?",
    example={"units": "US", "bw": 12, "h": 20, "d": 17, "As": "3#9", "fc": 3000, "Ma": 85},
)
def cracked_moment_of_inertia(given: Input, sheet: Sheet) -> Outcome:
    """Cracked transformed section: kd and Icr. With h and fc also Ig and Mcr; with Ma, Ie and service stresses. Also
    needs As with d or h, or layers; and fc, Ec or n."""
    steel = given.steel.stated(given.placing.round_bars(given.shear.bar()))
    face = given.actions.tension_face()
    Ma = magnitude(given.actions.Ma, "Ma")
    found = elastic_properties(sheet, given.outline.stated(), face, steel, given.materials.for_service(), Ma)

    cracked = found.transformed.cracked
    headline = (
        f"Icr = {sheet.show(cracked.Icr, INERTIA)} with kd = {sheet.show(cracked.kd, LENGTH)}, {face} in tension."
    )
    if found.Mcr is not None:
        headline += f" Mcr = {sheet.show(found.Mcr, MOMENT)}."
    if found.Ie is not None:
        headline += f" Ie = {sheet.show(found.Ie, INERTIA)}."
    if Ma is None and given.has("dt"):
        sheet.warn("unused", "No effect on this answer: dt, without Ma.")
    subject = transformed.subject(found.transformed)
    stresses = {"fs": "The steel's stress is", "fc_service": "The concrete's is"}
    return Outcome(headline, found.checks, subject=subject, moot=moot_in_one_layer(cracked.steel), quoting=stresses)
