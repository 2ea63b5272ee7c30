"""The check of given steel against a torque: the closed stirrups, and the bars round them (22.7, 9.6.4, 9.7.5)."""

from collections.abc import Mapping
from dataclasses import replace

from rcbeam.core.bars import Bars
from rcbeam.core.checks import Check, Checked, CheckId, at_most, failures
from rcbeam.core.engine.kinds import AREA, LENGTH, MOMENT
from rcbeam.core.formulas import torsion as f
from rcbeam.core.model import Cover, Face, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section import axial, side_bars
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.layering import Arrangement
from rcbeam.core.section.required_steel import strength_steel
from rcbeam.core.section.side_bars import SideFace
from rcbeam.core.section.strength import Strength
from rcbeam.core.section.torsion import Threshold, Twist, torsion_steel
from rcbeam.core.sheet import Sheet


@record
class Cage:
    """The steel of one section, as torsion sees it. A face without bars has no arrangement."""

    stirrups: Stirrups | None
    cover: Cover
    main: Mapping[Face, Arrangement]
    side: SideFace


def check_cage(
    sheet: Sheet, web: Web, cage: Cage, twist: Twist, threshold: Threshold, Vu: float, Mu: float | None
) -> Checked[float | None]:
    """The checks of the section's size, its stirrups and the spread of its bars, with the Aℓ left for top and bottom.

    There is no Aℓ where the torque may be neglected, or where no steel of this kind could carry it.
    """
    stirrups = cage.stirrups
    if threshold.Tu is None or not stirrups or (stirrups.stirrup.legs or 0) < 2:
        title = "Torsion that may be neglected"
        remedy = "Add closed stirrups: torsion_design gives their spacing."
        check = at_most(CheckId.TORSION, title, twist.Tu, threshold.phi_Tth, MOMENT, "torsion_threshold", remedy)
        return Checked(None, [check])

    needed, checks = torsion_steel(sheet, web, threshold, stirrups.stirrup, cage.cover.clear, Vu, Mu)
    if needed is None:
        return Checked(None, checks + [replace(check, id=CheckId.TORSION) for check in failures(*checks)])
    # The legs are listed under shear, unless shear alone did without the stirrups.
    checks = [check for check in checks if check.id != CheckId.LEG_SPACING or not check.ok]
    title = "Stirrups for shear and torsion"
    remedy = f"Space closed stirrups at {sheet.show_limit(needed.s_required, LENGTH)} or less."
    checks.append(at_most(CheckId.TORSION, title, stirrups.s, needed.s_required, LENGTH, "torsion_steel", remedy))
    sheet = sheet.under("Bars round the stirrups", "See that the bars are spread round the section, and stiff enough.")
    checks += side_bars.check_torsion_bars(sheet, cage.side, cage.main, web.section.bw, stirrups.s)
    return Checked(side_bars.torsion_steel_for_faces(sheet, cage.side, needed.Al_required, needed.ph), checks)


def area_in_torsion(bars: Bars | None) -> float:
    """A face's bars count only if there is one for each corner (9.7.5.1)."""
    return bars.area if bars and len(bars) >= 2 else 0.0


def check_face_in_torsion(
    sheet: Sheet, face: Face, As: float, strength: Strength | None, Al: float, Mu: float | None, Nu: float | None = None
) -> Check:
    """A face's steel `As` against what bending, any axial tension and half of Aℓ need of it together (9.5.4.3)."""
    sheet = sheet.under("Top and bottom bars", "Add the steel for torsion to that for bending.")
    bending = _steel_for_bending(sheet, strength, Mu)
    if Nu and Nu < 0 and strength:
        bending.append(axial.steel_for_tension(sheet, strength.problem, Nu))
    rule = f.face_steel.named("As_needed", f"Steel that the {face} needs, with its share of Aℓ")
    needed = sheet(rule, As_strength=bending, Al=Al)
    remedy = f"Provide {sheet.show_limit(needed, AREA, least=True)} at the {face}, with a bar in each corner."
    return Check(
        CheckId.TORSION, f"The {face} bars, for bending and torsion", needed, As, AREA, "torsion_steel", remedy
    )


def _steel_for_bending(sheet: Sheet, strength: Strength | None, Mu: float | None) -> list[float]:
    """The steel that the moment takes of a face, as a term of a sum; no term without a moment."""
    if not strength or not Mu:
        return []
    problem = strength.problem
    steel = problem.steel
    needed = strength_steel(sheet, problem.section, steel, problem.materials, Mu)
    return [steel.As * Mu / strength.phi_Mn if needed is None else needed]
