"""The moment that a section with known steel can carry."""

from typing import NamedTuple

from rcbeam.core.checks import Check
from rcbeam.core.model import Face, Materials, Section, Steel
from rcbeam.core.requirements import Need, Scope
from rcbeam.core.section.flexure import Flexure, check_flexure, record_ratios
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.outline import Outline, bent_section
from rcbeam.core.section.stated_steel import PlacedSteel, StatedSteel, place_steel
from rcbeam.core.section.unchecked import name_unchecked_beside
from rcbeam.core.sheet import Sheet


class Flexing(NamedTuple):
    """How a section is bent. `Mu` counts by magnitude, and `Nu` is positive in compression."""

    tension_face: Face
    Mu: float | None = None
    Nu: float | None = None
    determinate: bool = False


class MomentCapacity(NamedTuple):
    section: Section
    placed: PlacedSteel
    flexure: Flexure
    checks: list[Check]


def moment_capacity(
    sheet: Sheet, outline: Outline, stated: StatedSteel, materials: Materials, flexing: Flexing
) -> MomentCapacity:
    """The design moment strength (22.3), with the checks of it (9.5.1.1) and of the steel's limits (9.6.1, 9.3.3.1)."""
    Mu, Nu = flexing.Mu, flexing.Nu
    sheet = sheet.under("Section and materials", "Find the properties that the rest of the working uses.")
    section = bent_section(sheet, outline, flexing.tension_face, determinate=flexing.determinate)
    placed = place_steel(sheet, stated, section, must_fit=True)
    steel = placed.steel
    of_materials = check_materials(sheet, materials.fc, materials.fy)
    flexure = check_flexure(sheet, section, steel, materials, Mu, determinate=flexing.determinate, Nu=Nu)
    record_ratios(sheet, flexure)
    _note_the_scope(sheet, section, stated, steel, materials.fy, flexing)
    return MomentCapacity(section, placed, flexure, [*placed.checks, *of_materials, *flexure.checks])


def _note_the_scope(
    sheet: Sheet, section: Section, stated: StatedSteel, steel: Steel, fy: float, flexing: Flexing
) -> None:
    """Say what the strength assumes, and list what the code asks beside it."""
    if section.compression_flange and not section.compression_flange.position:
        sheet.assume("The neutral axis is level: the slab must restrain an L-beam sideways")
    lacking = {}
    if flexing.Mu is None:
        lacking[Need.DEMAND] = "give Mu"
    if flexing.Nu is None:
        lacking[Need.AXIAL] = "give Nu"
    if not stated.tension_bars_are_laid_out:
        lacking[Need.BARS] = "give h and As as bars, without d"
    name_unchecked_beside(sheet, Scope.FLEXURE, section, steel.d, fy, lacking, compression_bars=bool(steel.compression))
