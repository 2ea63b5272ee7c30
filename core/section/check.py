"""Every check on one section, from its bars and stirrups."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace

from rcbeam.core.bars import Bars
from rcbeam.core.checks import Check, Checked, CheckId, titled
from rcbeam.core.engine.kinds import MOMENT
from rcbeam.core.model import FACES, OPPOSITE, USUAL_LEGS, Concrete, Cover, Face, Materials, Section, Steel, Stirrups
from rcbeam.core.records import record
from rcbeam.core.requirements import Need, Scope, Trait, name_the_unchecked
from rcbeam.core.section import axial, cracks, detailing, layering, side_bars, ties
from rcbeam.core.section.concrete_shear import SpecialWeb, Web
from rcbeam.core.section.explaining import against_demand, against_maximum
from rcbeam.core.section.flexure import check_flexure
from rcbeam.core.section.layering import Arrangement
from rcbeam.core.section.shear import ShearStrength, check_shear
from rcbeam.core.section.side_bars import SideFace
from rcbeam.core.section.strength import Strength, moment_strength
from rcbeam.core.section.torsion import Twist, torsion_threshold
from rcbeam.core.section.torsion_cage import Cage, area_in_torsion, check_cage, check_face_in_torsion
from rcbeam.core.section.traits import ALONG_ANY_SPAN, traits_of
from rcbeam.core.sheet import Sheet

SIGN_NAMES: Mapping[Face, tuple[str, str]] = {"bottom": ("pos", "Sagging"), "top": ("neg", "Hogging")}
_SHEAR = ("Shear", "Find the shear that the section can carry, and the limits on its stirrups.")
_TORSION = ("Torsion", "A torque that is not negligible needs closed stirrups, and bars round the perimeter.")
_SKIN = ("Skin steel", "A deep web needs bars on its sides, to keep its cracks fine.")


@record
class ReinforcedSection:
    """A section with its materials, bars and stirrups. `side` are the bars on each side face.

    With `d`, the bars of either face count at that depth when they are in tension.
    """

    section: Section
    concrete: Concrete
    materials: Materials
    fyt: float
    cover: Cover
    bars: Mapping[Face, Bars]
    stirrups: Stirrups | None
    detailed_Vc: bool = False
    determinate: bool = False
    side: Bars | None = None
    joist: bool = False
    d: float | None = None
    special: SpecialWeb | None = None

    def web(self, d: float, As: float, Nu: float | None) -> Web:
        """Its web, with tension steel `As` at `d`."""
        fy = self.materials.fy
        return Web(
            self.section, d, self.concrete, self.fyt, fy, As, self.detailed_Vc, Nu, self.joist, special=self.special
        )

    def depth_to(self, arrangement: Arrangement) -> float:
        """The effective depth of a face's bars."""
        return self.d or self.section.depth - arrangement.y

    def steel_in_tension(self, sheet: Sheet, arrangement: Arrangement, opposite: Arrangement | None) -> Steel:
        """A face's bars as tension steel, with any at the opposite face as compression steel."""
        compression = layering.compression_layers(sheet, opposite) if opposite else ()
        if self.d:
            return Steel.at(layering.area_of(sheet, arrangement.bars), self.d, compression=compression)
        return layering.tension_steel(sheet, arrangement, self.section.depth, compression)


@record
class Actions:
    """The factored actions on a section.

    All but `Nu` are magnitudes. Each moment is listed under the face that it puts in tension. Where the
    bending `reverses`, the shear acts with either face in tension, whatever the moments. Where the same
    stirrups run on round bars that lie less deep, the shear acts at that depth too: `d_beyond`.
    """

    moments: Mapping[Face, float]
    Vu: float | None = None
    twist: Twist | None = None
    Nu: float | None = None
    reverses: bool = False
    d_beyond: float = math.inf

    @property
    def Mu(self) -> float | None:
        """The greater moment."""
        return max(self.moments.values(), default=None)

    def pulled_of(self, faces: Collection[Face]) -> list[Face]:
        """Those of the faces with bars that may be in tension under the shear."""
        bent = [face for face in self.moments if face in faces]
        return bent if bent and not self.reverses else list(faces)


@record
class SectionCheck:
    """What the checks of a section found. A face without bars has no arrangement and no strength."""

    reinforced: ReinforcedSection
    arrangements: Mapping[Face, Arrangement]
    strengths: Mapping[Face, Strength]
    web: Web
    shear: ShearStrength | None
    checks: list[Check]
    is_twisted: bool = False  # by more than may be neglected

    @property
    def side_face(self) -> SideFace:
        reinforced = self.reinforced
        return SideFace.between(reinforced.section.depth, self.arrangements, reinforced.cover, reinforced.side)


def check_lone_section(sheet: Sheet, reinforced: ReinforcedSection, actions: Actions) -> SectionCheck:
    """Every check of a section that is judged by itself (chapter 9), which leaves the rest of its beam unchecked."""
    found = check_reinforced_section(sheet, reinforced, actions)
    traits = traits_of_section(sheet, found, actions) | ALONG_ANY_SPAN
    if reinforced.side and not traits & {Trait.DEEP_WEB, Trait.TORSION}:
        sheet.assume("The side bars are not needed here, and add nothing to the strength")
    name_the_unchecked(sheet, Scope.SECTION, traits, lacking_in_section(sheet, found, actions))
    return found


def check_reinforced_section(sheet: Sheet, reinforced: ReinforcedSection, actions: Actions) -> SectionCheck:
    """Every check of one section: bar fit, flexure in both signs, shear, torsion and skin steel (chapter 9)."""
    arrangements, checks = _place_bars(sheet, reinforced)
    strengths, in_bending = _check_bending(sheet, reinforced, arrangements, actions)
    checks += in_bending

    in_tension = [strengths[face] for face in actions.pulled_of(strengths)]
    d = min(*(strength.problem.steel.d for strength in in_tension), actions.d_beyond)
    As = min(strength.problem.steel.As for strength in in_tension)
    web = reinforced.web(d, As, actions.Nu)
    shear, in_shear = _check_web(sheet.part("", *_SHEAR), reinforced, web, actions)
    found = SectionCheck(reinforced, arrangements, strengths, web, shear, checks + in_shear)

    side = found.side_face
    twisted, in_torsion = _check_torsion(sheet.part("torsion", *_TORSION), found, web, side, actions)
    faces = list(actions.moments or reinforced.bars)
    skin = side_bars.check_skin(sheet.part("", *_SKIN), side, d, As, reinforced.materials.fy, faces, spread=twisted)
    return replace(found, checks=found.checks + in_torsion + skin, is_twisted=twisted)


def _place_bars(sheet: Sheet, reinforced: ReinforcedSection) -> Checked[dict[Face, Arrangement]]:
    arrangements = {}
    checks = []
    for face, bars in reinforced.bars.items():
        part = sheet.part(face, "Bars", "The cover and the stirrup fix where the bars lie.")
        arrangements[face] = layering.arrange(part, bars, reinforced.section, reinforced.cover)
        checks.append(layering.check_fit(part, arrangements[face], f"Width for the {face} bars"))
        layering.say_layers(part, arrangements[face], face)
    if reinforced.stirrups:
        legs = reinforced.stirrups.stirrup.legs or USUAL_LEGS
        for face in FACES:
            checks += detailing.check_stirrup_anchorage(sheet, legs, face, reinforced.bars.get(face))
    return Checked(arrangements, checks)


def _check_bending(
    sheet: Sheet, reinforced: ReinforcedSection, arrangements: Mapping[Face, Arrangement], actions: Actions
) -> Checked[dict[Face, Strength]]:
    strengths = {}
    checks = []
    for face, (suffix, sense) in SIGN_NAMES.items():
        part = sheet.part(suffix, f"{sense} moment", f"The {face} of the section is in tension.")
        strength, of_face = check_face(part, reinforced, arrangements, face, actions)
        checks += titled(sense, of_face)
        if strength:
            strengths[face] = strength
    if actions.Nu and not any(face in strengths for face in actions.moments):
        checks += _check_axial_force_alone(sheet.tagged("axial"), reinforced, strengths, actions.Nu)
    return Checked(strengths, checks)


def traits_of_section(sheet: Sheet, found: SectionCheck, actions: Actions) -> set[Trait]:
    """The traits by which the code asks more of this section."""
    reinforced = found.reinforced
    section = reinforced.section.bent("top" if "top" in actions.moments else "bottom")
    traits = traits_of(sheet, section, found.web.d, reinforced.materials.fy)
    if reinforced.stirrups or actions.Vu is None:
        traits.add(Trait.STIRRUPS)
    if reinforced.joist:
        traits.add(Trait.JOIST)
    if found.is_twisted:
        traits.add(Trait.TORSION)
    if _relies_on_compression_bars(sheet, found, actions):
        traits.add(Trait.COMPRESSION_BARS)
    return traits


def _relies_on_compression_bars(sheet: Sheet, found: SectionCheck, actions: Actions) -> bool:
    if found.reinforced.stirrups:
        return any(check.provision == "ties" for check in found.checks)
    bent = [(found.strengths[face], Mu) for face, Mu in actions.moments.items() if face in found.strengths]
    return any(ties.needs_ties(sheet, strength, Mu, actions.Nu) for strength, Mu in bent)


def lacking_in_section(sheet: Sheet, found: SectionCheck, actions: Actions) -> dict[Need, str]:
    """What some check of the section needs and was not given, with how to give it."""
    reinforced = found.reinforced
    lacking = {}
    if not actions.moments:
        lacking[Need.DEMAND] = lacking[Need.MOMENT] = "give Mu"
    if actions.Vu is None:
        lacking[Need.SHEAR] = "give Vu"
    if actions.twist is None:
        lacking[Need.TORQUE] = "give Tu"
    if actions.Nu is None:
        lacking[Need.AXIAL] = "give Nu"
    if not reinforced.stirrups:
        lacking[Need.STIRRUPS] = lacking[Need.LEGS] = "give stirrups"
    if not reinforced.stirrups or len(reinforced.bars) < 2:
        lacking[Need.HANGERS] = "give stirrups, top and bottom"
    is_deep = side_bars.may_need_skin(sheet, reinforced.section.h, found.web.d)
    if not reinforced.side and (is_deep or side_bars.needs_torsion_bars(sheet, found.side_face)):
        lacking[Need.SIDE_BARS] = "give side"
    return lacking


def _check_web(
    sheet: Sheet, reinforced: ReinforcedSection, web: Web, actions: Actions
) -> Checked[ShearStrength | None]:
    if actions.Vu is None and not reinforced.stirrups:
        return Checked(None, [])
    cover = reinforced.cover.clear
    strength, checks = check_shear(sheet, web, reinforced.stirrups, cover, actions.Vu, actions.Mu, CheckId.SHEAR)
    for check in checks:
        if check.id == CheckId.SHEAR:
            against_demand(sheet, "phi_Vn", check, "Vu")
        elif check.id == CheckId.MAX_SPACING:
            against_maximum(sheet, "s_max_depth", check.ok, "s")
    return Checked(strength, checks)


def check_face(
    sheet: Sheet, reinforced: ReinforcedSection, arrangements: Mapping[Face, Arrangement], face: Face, actions: Actions
) -> Checked[Strength | None]:
    """The strength with that face in tension, and its checks if a moment puts it so (9.5.1.1, 9.6.1, 9.3.3.1)."""
    Mu = actions.moments.get(face)
    if Mu is None and actions.moments:  # nobody asked about this sign
        sheet = sheet.aside()
    if face not in arrangements:
        sheet.note("phi_Mn", "Design moment strength", 0, f"There are no {face} bars.", MOMENT)
        if Mu is None:
            return Checked(None, [])
        return Checked(
            None, [Check(CheckId.FLEXURE, "Flexural strength", Mu, 0, MOMENT, "strength", f"Add {face} bars.")]
        )

    section = reinforced.section.bent(face)
    other = arrangements.get(OPPOSITE[face])
    is_worked = Mu is not None or not actions.moments  # without any moment, shear still needs its d
    steel = reinforced.steel_in_tension(sheet if is_worked else sheet.scratch(), arrangements[face], other)
    if Mu is None:
        strength = moment_strength(sheet.scratch(), section, steel, reinforced.materials)
        return Checked(_idle_strength(sheet, strength, actions.Nu), [])

    flexure = check_flexure(
        sheet,
        section,
        steel,
        reinforced.materials,
        Mu,
        determinate=reinforced.determinate,
        Nu=actions.Nu,
        id=CheckId.FLEXURE,
    )
    of_strength = next(check for check in flexure.checks if check.provision == "strength")
    against_demand(sheet, "phi_Mn", of_strength, "Mu")

    outer = arrangements[face].rows[0]
    cracking = sheet.under("Crack control", "Compare the spacing of the outer bars with the code's limit.")
    spacing = cracks.check_usual_bar_spacing(cracking, section.bw, outer, reinforced.cover, reinforced.materials.fy)
    against_maximum(cracking, "s_max", spacing.ok, "s")
    checks = [*flexure.checks, spacing]
    if other and ties.needs_ties(sheet, flexure.strength, Mu, actions.Nu):
        sheet = sheet.under("Ties", "The section relies on its compression bars, so they must be held from buckling.")
        if reinforced.stirrups or actions.Vu is not None:  # a web that is checked for shear has the stirrups given
            checks += ties.check_ties(sheet, section, other.bars, reinforced.cover, reinforced.stirrups)
        else:
            ties.ask_for_ties(sheet, section, other.bars, reinforced.cover)
    return Checked(flexure.strength, checks)


def _idle_strength(sheet: Sheet, strength: Strength, Nu: float | None) -> Strength:
    """The strength in a sign that has no moment, as one step. An axial tension lowers it all the same."""
    if Nu and Nu < 0:
        beside = axial.strength_beside_tension(sheet.scratch(), strength, Nu, None, CheckId.FLEXURE)
        strength = replace(strength, phi_Mn=beside.value)
    how = "No moment of this sign was given, so its working and its steel limits are left out."
    sheet.note("phi_Mn", "Design moment strength", strength.phi_Mn, how, MOMENT, "strength")
    return strength


def _check_axial_force_alone(
    sheet: Sheet, reinforced: ReinforcedSection, strengths: Mapping[Face, Strength], Nu: float
) -> list[Check]:
    if Nu > 0:
        return axial.check_not_a_column(sheet, reinforced.section, reinforced.materials.fc, Nu, CheckId.FLEXURE)
    strength = next(iter(strengths.values()))
    return axial.strength_beside_tension(sheet.quiet(), strength, Nu, None, CheckId.FLEXURE).checks


def _check_torsion(sheet: Sheet, found: SectionCheck, web: Web, side: SideFace, actions: Actions) -> Checked[bool]:
    """Whether there is torsion that cannot be neglected, and its checks."""
    if actions.twist is None:
        return Checked(False, [])
    reinforced = found.reinforced
    threshold = torsion_threshold(sheet, web, actions.twist)
    cage = Cage(reinforced.stirrups, reinforced.cover, found.arrangements, side)
    Al, checks = check_cage(sheet, web, cage, actions.twist, threshold, actions.Vu or 0.0, actions.Mu)
    if Al is None:
        return Checked(threshold.Tu is not None, checks)
    for face in FACES:
        bars = reinforced.bars.get(face)
        Mu = actions.moments.get(face)
        part = sheet.part(face, *_TORSION)
        checks.append(
            check_face_in_torsion(part, face, area_in_torsion(bars), found.strengths.get(face), Al, Mu, actions.Nu)
        )
    return Checked(True, checks)
