"""A section with stated steel under service load: its modulus, its stiffness and its stresses."""

from typing import NamedTuple

from rcbeam.core.checks import Check
from rcbeam.core.formulas.materials import modular_ratio
from rcbeam.core.model import Concrete, ConcreteType, Face, Section
from rcbeam.core.section import cracked
from rcbeam.core.section.cracked import Cracked
from rcbeam.core.section.explaining import THE_SECTION, topic
from rcbeam.core.section.materials import check_materials, modulus_of
from rcbeam.core.section.outline import Outline, bent_section
from rcbeam.core.section.stated_steel import PlacedSteel, StatedSteel, place_steel
from rcbeam.core.sheet import Sheet


class ElasticMaterials(NamedTuple):
    """Any one of `fc`, `Ec` and `n` gives a cracked section; `fc` of lightweight concrete only with `wc`."""

    fc: float | None
    type: ConcreteType
    wc: float | None
    Ec: float | None
    n: float | None
    Es: float
    fy: float | None
    deduct_displaced: bool


class TransformedSection(NamedTuple):
    Ec: float | None
    placed: PlacedSteel
    cracked: Cracked


class ElasticProperties(NamedTuple):
    """`Mcr` needs h and f'c, and `Ie` a service moment too."""

    transformed: TransformedSection
    Mcr: float | None
    Ie: float | None
    checks: list[Check]


def transformed_section(
    sheet: Sheet, section: Section, stated: StatedSteel, materials: ElasticMaterials
) -> TransformedSection:
    """The cracked section with its steel taken as n times as much concrete, and the modulus Ec (19.2.2)."""
    placed = place_steel(topic(sheet, *THE_SECTION), stated, section, must_fit=False)
    of_materials = topic(sheet, *cracked.TRANSFORMED)
    Ec = _modulus(of_materials, materials)
    n = materials.n
    if not n:
        assert Ec, "the tool must require fc, Ec or n"
        n = of_materials(modular_ratio, Es=materials.Es, Ec=Ec)
    return TransformedSection(
        Ec, placed, cracked.cracked_section(sheet, section, placed.steel, n, materials.deduct_displaced)
    )


def _modulus(sheet: Sheet, materials: ElasticMaterials) -> float | None:
    """None where there is too little to find it."""
    lacks_weight = materials.type != "normalweight" and not materials.wc
    if materials.Ec or not materials.fc or lacks_weight:
        return materials.Ec
    return modulus_of(sheet, Concrete(materials.fc, materials.type, materials.wc))


def elastic_properties(
    sheet: Sheet,
    outline: Outline,
    tension_face: Face,
    stated: StatedSteel,
    materials: ElasticMaterials,
    Ma: float | None,
) -> ElasticProperties:
    """The cracked and gross inertias, the cracking moment, and under `Ma` the effective inertia and stresses (24.2.3).

    Each is found where there is enough to find it.
    """
    section = bent_section(topic(sheet, *THE_SECTION), outline, tension_face)
    fc = materials.fc
    checks = check_materials(sheet, fc, materials.fy) if fc else []
    transformed = transformed_section(sheet, section, stated, materials)
    Mcr = None
    Ie = None
    if section.h and fc:
        stiffness = cracked.stiffness_of(sheet, section, Concrete(fc, materials.type), transformed.cracked.Icr)
        Mcr = stiffness.Mcr
        if Ma is not None:
            of_member = sheet.under("Effective inertia", "Find the stiffness to use for deflections under Ma.")
            Ie = cracked.effective_inertia(of_member, stiffness, Ma)
            if Ma < Mcr:
                sheet.assume("Ma is under Mcr, but the stresses are those of a section that has already cracked")
    elif section.h:
        cracked.gross_section(sheet.under("Gross section", "Find the inertia before cracking, without steel."), section)
    if Ma is not None:
        cracked.service_stresses(sheet, transformed.cracked, Ma, fc, materials.fy)
        if Ie is None:
            sheet.leave_unchecked("Ie (give h and fc)")
    sheet.leave_unchecked("strength", "deflection")
    return ElasticProperties(transformed, Mcr, Ie, checks)
