"""What an answer says of a checked frame beam beside its checks: the steel needed, and what is left unchecked."""

from collections.abc import Mapping

from rcbeam.core.engine.kinds import FORCE
from rcbeam.core.formulas import stirrups as stirrup_rules
from rcbeam.core.member.frame.check import FrameCheck
from rcbeam.core.member.frame.limits import least_special_steel
from rcbeam.core.member.frame.model import ENDS, PLACE_NAMES, PLACES, Place
from rcbeam.core.member.frame.required import Required, required_steel
from rcbeam.core.member.proportions import unbraced_length
from rcbeam.core.model import Face, Steel
from rcbeam.core.records import record
from rcbeam.core.requirements import Need, Scope, Trait, name_the_unchecked
from rcbeam.core.section.check import lacking_in_section, traits_of_section
from rcbeam.core.section.explaining import as_it_applies
from rcbeam.core.section.shear import stirrup_yield
from rcbeam.core.sheet import Sheet

_ARGUMENTS = {Need.MOMENT: "give Mu_neg and Mu_pos", Need.DEMAND: "give Mu_neg and Mu_pos"}
_ANYWHERE = (Need.SIDE_BARS, Need.STIRRUPS, Need.LEGS, Need.HANGERS)  # the others are named if all places lack them


@record
class HoopZone:
    """The end with the greater capacity shear. There is no `s_strength` without hoops, or if Vc alone will do."""

    Ve: float
    phi_Vn: float
    V_sway: float
    Vc: float
    s_strength: float | None
    s_max: float


def governing_hoop_zone(sheet: Sheet, found: FrameCheck) -> HoopZone | None:
    """The hoops that the greater capacity shear needs (22.5.8.5.3); None in a frame that has no such shear."""
    if not found.hinging:
        return None
    shears = found.hinging.shears
    end = max(ENDS, key=lambda end: shears[end].Ve)
    section = found.sections[end]
    assert section.shear
    sheet = sheet.part("", "The hoop zone with the greater shear", "Find the spacing that its strength needs.")
    Ve = sheet.note("Ve", "Capacity shear", shears[end].Ve, f"That of the {end} end.", FORCE)
    V_sway = sheet.aside().note("V_sway", "The sway's part of it", shears[end].V_sway, "As above.", FORCE)
    Vc = sheet.note("Vc_hoop_zone", "The concrete's share of the strength", section.shear.Vc, "As above.", FORCE)
    Vs = as_it_applies(sheet, stirrup_rules.required_stirrup_strength, Vu=Ve, phi=section.shear.phi, Vc=Vc)
    s = None
    if Vs > 0 and (stirrups := section.reinforced.stirrups):
        rule = stirrup_rules.spacing_for_strength.named("s_hoop_strength")
        fyt = stirrup_yield(sheet.scratch(), section.web)
        s = sheet(rule, Av=stirrups.stirrup.Av, fyt=fyt, d=section.web.d, Vs=Vs)
    return HoopZone(Ve, section.shear.phi_Vn, V_sway, Vc, s, min(found.hinging.s_max[end] for end in ENDS))


def steel_needed(sheet: Sheet, found: FrameCheck) -> dict[Place, Required]:
    """The areas that each place needs (22.2, 22.5, 9.6, 18.6.3.1)."""
    needed = {}
    for place in PLACES:
        part = sheet.part(place, "Steel needed", "These are the areas to compare with an analysis program's.")
        least = _least_of_frame(sheet.scratch(), found, place)
        needed[place] = required_steel(part, found.sections[place], found.actions[place], least, PLACE_NAMES[place])
    return needed


def _least_of_frame(sheet: Sheet, found: FrameCheck, place: Place) -> Mapping[Face, float]:
    if not found.beam.is_special:
        return {}
    return {
        face: least_special_steel(sheet, found.beam, place, face, Steel.at(0.0, placed.d))
        for face, placed in found.cage[place].items()
    }


def name_what_is_unchecked(sheet: Sheet, found: FrameCheck) -> None:
    """List the requirements that apply to this beam and were not checked."""
    beam = found.beam
    traits = {Trait.POINT_LOADS}
    lacks = []
    for place in PLACES:
        traits |= traits_of_section(sheet, found.sections[place], found.actions[place])
        lacks.append(lacking_in_section(sheet, found.sections[place], found.actions[place]))
    if found.steel.side and not traits & {Trait.DEEP_WEB, Trait.TORSION}:
        sheet.assume("The side bars are not needed here, and add nothing to the strength")
    if beam.ln > unbraced_length(beam.section):
        traits.add(Trait.SLENDER)
    if beam.yields:
        traits.add(Trait.SWAYS)
    if beam.is_special:
        traits.add(Trait.SPECIAL)

    lacking = {
        need: _ARGUMENTS.get(need, mend)
        for at_place in lacks
        for need, mend in at_place.items()
        if need in _ANYWHERE or all(need in other for other in lacks)
    }
    if beam.frame == "gravity":
        lacking[Need.SEISMIC_FRAME] = "give a frame other than gravity"
    if not beam.column_depth:
        lacking[Need.COLUMN_DEPTH] = "give column_depth"
    sheet.assume("The bars of each place are fully developed throughout it, so they must reach beyond it")
    name_the_unchecked(sheet, Scope.FRAME, traits, lacking)
