"""The steel that the actions ask of each place, as areas to compare with those of an analysis program."""

from collections.abc import Mapping
from dataclasses import replace

from rcbeam.core.engine.kinds import AREA, AREA_PER_LENGTH, LENGTH, MOMENT
from rcbeam.core.formulas import flexure, torsion
from rcbeam.core.model import FACES, OPPOSITE, Face, Stirrup
from rcbeam.core.records import record
from rcbeam.core.section import axial, shear, steel_limits
from rcbeam.core.section.check import Actions, SectionCheck
from rcbeam.core.section.required_steel import RequiredAreas, design_steel, strength_steel
from rcbeam.core.section.required_stirrups import stirrup_need
from rcbeam.core.section.torsion import TorsionSteel, torsion_steel, torsion_threshold
from rcbeam.core.sheet import Sheet


@record
class Required:
    """`As` is for moment and axial tension, and `Av_s` for shear. Torsion's steel is in addition to both.

    An area is None where no steel would do.
    """

    As: Mapping[Face, float | None]
    Av_s: float | None
    torsion: TorsionSteel | None


def required_steel(
    sheet: Sheet, found: SectionCheck, actions: Actions, least: Mapping[Face, float], place: str
) -> Required:
    """What strength (22.2, 22.5) and the minimums (9.6) need at the depths that the bars have.

    `least` is the steel that a seismic frame wants in a face whatever its moment. `place` opens each title.
    """
    quiet = sheet.scratch()
    needs = {face: _for_moment(quiet, found, actions, face) for face in FACES}
    areas: dict[Face, float | None] = {}
    for face, need in needs.items():
        areas[face] = None
        if need:
            opposite = needs[OPPOSITE[face]]
            As = max(need.As_required, opposite.As_comp_required if opposite else 0.0, least.get(face, 0.0))
            how = _what_sets(sheet, found, actions, face, As, least.get(face)) if sheet.keeps_steps else ""
            areas[face] = sheet.note(f"As_{face}_required", f"{place}, {face} steel", As, how, AREA)
    return Required(areas, _for_shear(sheet, found, actions, f"{place}, stirrups"), _for_torsion(quiet, found, actions))


def _what_sets(sheet: Sheet, found: SectionCheck, actions: Actions, face: Face, As: float, least: float | None) -> str:
    """A sentence on how the area `As` of that face is found."""
    if not As:
        return "This face is never in tension."
    if As == least:
        return "The minimum steel, which a special frame needs whatever the moment."
    Mu = actions.moments.get(face)
    steel = (found.strengths.get(face) or found.strengths[OPPOSITE[face]]).problem.steel
    section, materials = found.reinforced.section.bent(face), found.reinforced.materials
    trial = sheet.scratch()
    for_strength = strength_steel(trial, section, steel, materials, Mu) if Mu else None
    if Mu and As == for_strength:
        return f"The least that gives φMn = Mu = {sheet.show(Mu, MOMENT)}, at d = {sheet.show(steel.d, LENGTH)}."
    As_min = steel_limits.min_steel(trial, section, steel.d, materials, determinate=False)
    if for_strength and As == min(As_min, trial(flexure.min_steel_relief, As_strength=for_strength)):
        return "The minimum steel." if As == As_min else "A third more than the moment needs, in place of the minimum."
    return "For the moment with any axial tension; or as compression steel for the opposite moment, if that is more."


def _for_moment(sheet: Sheet, found: SectionCheck, actions: Actions, face: Face) -> RequiredAreas | None:
    """A face without bars is taken at the depth of the other's."""
    reinforced = found.reinforced
    section, materials = reinforced.section.bent(face), reinforced.materials
    problem = (found.strengths.get(face) or found.strengths[OPPOSITE[face]]).problem
    steel = problem.steel
    for_tension = axial.steel_for_tension(sheet, problem, actions.Nu) if actions.Nu else 0.0
    Mu = actions.moments.get(face)
    if not Mu:
        return RequiredAreas("rectangular", for_tension, 0.0)
    As = strength_steel(sheet, section, steel, materials, Mu)
    if As is not None:
        As_min = steel_limits.min_steel(sheet, section, steel.d, materials, determinate=False)
        minimum = min(As_min, sheet(flexure.min_steel_relief, As_strength=As))
        return RequiredAreas("rectangular", max(As + for_tension, minimum), 0.0)
    d_comp = steel.compression[0].depth if steel.compression else section.depth - steel.dt
    doubly, _ = design_steel(sheet, section, (steel.d, steel.dt), materials, Mu, d_comp)
    return replace(doubly, As_required=doubly.As_required + for_tension) if isinstance(doubly, RequiredAreas) else None


def _for_shear(sheet: Sheet, found: SectionCheck, actions: Actions, title: str) -> float | None:
    if actions.Vu is None:
        return None
    web = found.web
    quiet = sheet.scratch()
    any_stirrup = Stirrup(Av=1.0)
    need = stirrup_need(quiet, web, any_stirrup, found.reinforced.cover.clear, actions.Vu)
    if need.regime == "none":
        return sheet.note("Av_s_required", title, 0.0, "The shear is so low that none are needed.", AREA_PER_LENGTH)
    if need.regime == "section_too_small":
        return None
    fyt = shear.stirrup_yield(quiet, web)
    minimum = sheet.edition.shear.min_stirrups.named("Av_s_required", f"{title}: the minimum")
    for_strength = torsion.shear_legs.named("Av_s_required", f"{title}, for Vs = Vu/φ − Vc")
    fc, bw, Vs = web.concrete.fc, web.section.bw, need.Vs_required
    if quiet(for_strength, Vs=Vs, fyt=fyt, d=web.d) > quiet(minimum, fc=fc, bw=bw, fyt=fyt):
        return sheet(for_strength, Vs=Vs, fyt=fyt, d=web.d)
    return sheet(minimum, fc=fc, bw=bw, fyt=fyt)


def _for_torsion(sheet: Sheet, found: SectionCheck, actions: Actions) -> TorsionSteel | None:
    reinforced = found.reinforced
    if not (found.is_twisted and actions.twist and reinforced.stirrups):
        return None
    threshold = torsion_threshold(sheet, found.web, actions.twist)
    stirrup, cover = reinforced.stirrups.stirrup, reinforced.cover.clear
    return torsion_steel(sheet, found.web, threshold, stirrup, cover, actions.Vu or 0.0, None).value
