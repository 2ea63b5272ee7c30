"""Ties round compression bars that a section relies on."""

from dataclasses import replace

from rcbeam.core.bars import FROM_NO_3, FROM_NO_4, UP_TO_NO_10, Bars
from rcbeam.core.checks import ALLOWANCE, Check, CheckId, absent, at_most, failures
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.formulas import flexure as f
from rcbeam.core.model import Cover, Section, Stirrups
from rcbeam.core.section.axial import strength_beside_tension
from rcbeam.core.section.flexure import is_ductile
from rcbeam.core.section.strength import Strength, moment_strength
from rcbeam.core.sheet import Sheet


def tie_spacing(sheet: Sheet, section: Section, bars: Bars, cover: Cover) -> float:
    """The greatest spacing of ties round compression bars (9.7.6.4.3)."""
    sheet.say("Bars that are counted on in compression must be tied, or they could buckle.")
    return sheet(f.tie_spacing, db=bars.smallest.db, ds=cover.stirrup_db, bw=section.bw, h=section.depth)


def untied_strength(sheet: Sheet, strength: Strength, Nu: float | None = None) -> float:
    """The φMn that the section has without tying its compression bars (9.7.6.4).

    It is zero if only those bars make the section ductile. A tension `Nu` lowers it, as it does the strength with them.
    """
    problem = strength.problem
    if not any(fs > 0 for fs in strength.balance.fs_comp):
        return strength.phi_Mn
    alone = moment_strength(sheet.scratch(), problem.section, replace(problem.steel, compression=()), problem.materials)
    if not is_ductile(sheet, alone):
        return 0.0
    if Nu and Nu < 0:
        return strength_beside_tension(sheet.scratch(), alone, Nu, None, CheckId.FLEXURE).value
    return alone.phi_Mn


def needs_ties(sheet: Sheet, strength: Strength, Mu: float, Nu: float | None) -> bool:
    """Whether the section relies on its compression bars, for strength or for ductility (9.7.6.4)."""
    return untied_strength(sheet, strength, Nu) * (1 + ALLOWANCE) < Mu <= strength.phi_Mn * (1 + ALLOWANCE)


def ask_for_ties(sheet: Sheet, section: Section, bars: Bars, cover: Cover) -> None:
    """Make a pass depend on ties round the compression bars, where no stirrups are described (9.7.6.4)."""
    spacing = sheet.show_limit(tie_spacing(sheet, section, bars, cover), LENGTH)
    sheet.warn("ties", f"The section relies on its compression bars: tie them at {spacing} or less.")
    sheet.pass_only_if(f"ties are added round the compression bars, at {spacing} or less")


def check_ties(sheet: Sheet, section: Section, bars: Bars, cover: Cover, stirrups: Stirrups | None) -> list[Check]:
    """The spacing and size of stirrups that tie compression bars (9.7.6.4)."""
    limit = tie_spacing(sheet, section, bars, cover)
    remedy = f"The section relies on its compression bars: tie them at {sheet.show_limit(limit, LENGTH)} or less."
    if not stirrups:
        return [absent(CheckId.MAX_SPACING, "No ties round the compression bars", "ties", remedy)]
    checks = [
        at_most(CheckId.MAX_SPACING, "Ties round the compression bars", stirrups.s, limit, LENGTH, "ties", remedy)
    ]
    if tie := stirrups.stirrup.bar:
        remedy = "Use ties of at least No. 3 (10 mm), or No. 4 (12 mm) round bars larger than No. 10 (32 mm)."
        size = Check(CheckId.TIE_SIZE, "Diameter of the ties", least_tie(sheet, bars), tie.db, LENGTH, "ties", remedy)
        checks += failures(size)
    return checks


def least_tie(sheet: Sheet, bars: Bars) -> float:
    """The least diameter of a tie round `bars` (9.7.6.4.2)."""
    return sheet.pick(FROM_NO_3 if bars.largest.db <= sheet.pick(UP_TO_NO_10) else FROM_NO_4)
