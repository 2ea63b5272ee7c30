"""Balanced, maximum and minimum steel."""

from typing import NamedTuple

from rcbeam.core.editions.topic import EditionFormula
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import equilibrium
from rcbeam.core.formulas import flexure as f
from rcbeam.core.model import Layer, Materials, Section, Steel
from rcbeam.core.section.equilibrium import FlexureProblem, concrete_force, displaced_concrete
from rcbeam.core.section.explaining import as_it_applies
from rcbeam.core.sheet import Sheet


class Balanced(NamedTuple):
    """The steel that just yields as the concrete crushes, and the depth of its neutral axis."""

    As_b: float
    c_b: float


class _Role(NamedTuple):
    """What an area of steel is called. `tag` ends the ids of the steps that lead to it."""

    tag: str
    name: str
    title: str
    provision: Provision | None = None


_BALANCED_AXIS = f.axis_at_strain.named("c_b", "Neutral axis at which the steel just yields")
_BALANCED_STEEL = _Role("b", "As_b", "Balanced steel")


def under_materials(sheet: Sheet) -> Sheet:
    """The sheet, under the heading for β1 and εy."""
    return sheet.under("Materials", "Find the shape of the concrete's stress block, and the steel's yield strain.")


def under_limits(sheet: Sheet) -> Sheet:
    """The sheet, under the heading for the least and the most steel."""
    return sheet.under("Limits on the steel", "With too little steel, or too much, a beam fails without warning.")


def min_steel(sheet: Sheet, section: Section, d: float, materials: Materials, determinate: bool) -> float:
    """As,min (9.6.1.2). A statically determinate beam with its flange in tension needs more."""
    rules = sheet.edition.flexure
    fc, fy, bw = materials.fc, materials.fy, section.bw
    if determinate and section.flange and section.tension_face == "top":
        if rules.min_steel_flange_in_tension:
            return sheet(rules.min_steel_flange_in_tension, fc=fc, bw=bw, bf=section.flange.bf, d=d, fy=fy)
        bw = sheet(f.min_steel_width, bf=section.flange.bf, bw=bw)
    return sheet(min_steel_rule(sheet, fy), fc=fc, bw=bw, d=d, fy=fy)


def min_steel_rule(sheet: Sheet, fy: float) -> EditionFormula:
    """The edition's formula for As,min, without its cap on fy where that does not bind."""
    if sheet.keeps_steps and sheet.evaluate(f.fy_for_min_steel, fy=fy) == fy:
        return f.min_steel
    return sheet.edition.flexure.min_steel


def balanced_steel(sheet: Sheet, problem: FlexureProblem) -> Balanced:
    """The balanced steel of the section, without any compression steel (22.2)."""
    c_b = sheet(_BALANCED_AXIS, d=problem.steel.d, eps=problem.eps_y)
    As_b = _steel_for_axis(sheet, problem, c_b, problem.materials.fy, (), _BALANCED_STEEL)
    return Balanced(As_b, c_b)


def max_steel(sheet: Sheet, problem: FlexureProblem, eps_ty: float, balanced: Balanced) -> float:
    """As,max, for the compression steel that there is (9.3.3.1)."""
    if strain_limit := sheet.edition.flexure.strain_limit:
        eps_min = sheet(strain_limit, eps_ty=eps_ty)
        return steel_at_strain(sheet, problem, eps_min, "max", "As_max", "Maximum steel")
    compression = problem.steel.compression
    areas = [layer.As for layer in compression]
    stresses = _compression_stresses(sheet, compression, problem.materials, balanced.c_b, "b")
    return sheet(
        f.three_quarters_balanced, As_b=balanced.As_b, As_comp=areas, fs_comp=stresses, fy=problem.materials.fy
    )


def steel_at_strain(sheet: Sheet, problem: FlexureProblem, eps_t: float, tag: str, name: str, title: str) -> float:
    """The tension steel with which the outer layer reaches `eps_t` as the concrete crushes (22.2)."""
    steel = problem.steel
    c = sheet(f.axis_at_strain.named(f"c_{tag}"), d=steel.dt, eps=eps_t)
    fs = tension_stress(sheet, steel, problem.materials, c, f"fs_{tag}")
    role = _Role(tag, name, title, "max_steel" if tag == "max" else "strain_class")
    return _steel_for_axis(sheet, problem, c, fs, steel.compression, role)


def _steel_for_axis(
    sheet: Sheet, problem: FlexureProblem, c: float, fs: float, compression: tuple[Layer, ...], role: _Role
) -> float:
    """The tension steel, at `fs`, that puts the neutral axis at `c`. A plain block takes one line."""
    section, materials, beta1 = problem.section, problem.materials, problem.beta1
    flange = section.compression_flange
    if not compression and not (flange and beta1 * c > flange.hf):
        rule = f.steel_for_axis.named(role.name, role.title, role.provision)
        return sheet(rule, fc=materials.fc, b=section.b, beta1=beta1, c=c, fs=fs)

    a = sheet(equilibrium.block_from_axis.named(f"a_{role.tag}", "Block at that axis"), beta1=beta1, c=c)
    forces = [concrete_force(sheet, section, materials.fc, a, f"C_{role.tag}")]
    stresses = _compression_stresses(sheet, compression, materials, c, role.tag)
    for layer, fs_comp in zip(compression, stresses, strict=True):
        force = equilibrium.compression_steel_force.named(f"Cs_{role.tag}")
        forces.append(sheet(force, As_comp=layer.As, fs_comp=fs_comp, fc=displaced_concrete(materials, layer.depth, a)))
    return sheet(equilibrium.steel_for_force.named(role.name, role.title, role.provision), C=forces, fs=fs)


def tension_stress(sheet: Sheet, steel: Steel, materials: Materials, c: float, name: str) -> float:
    """The tension steel's mean stress with the axis at `c` (20.2.2.1). It is a step only where it is under fy."""
    rule = equilibrium.tension_stress
    Es, fy = materials.Es, materials.fy
    if all(sheet.evaluate(rule, Es=Es, d=layer.depth, c=c, fy=fy) >= fy for layer in steel.tension):
        return fy
    if len(steel.tension) == 1:
        return as_it_applies(sheet, rule.named(name), Es=Es, d=steel.tension[0].depth, c=c, fy=fy)
    each = [
        as_it_applies(sheet, rule.named(f"{name}_{i}"), Es=Es, d=layer.depth, c=c, fy=fy)
        for i, layer in enumerate(steel.tension, 1)
    ]
    return sheet(equilibrium.mean_stress.named(f"{name}_mean"), As=[layer.As for layer in steel.tension], fs=each)


def _compression_stresses(
    sheet: Sheet, layers: tuple[Layer, ...], materials: Materials, c: float, tag: str
) -> list[float]:
    stresses = []
    for layer in layers:
        rule = equilibrium.compression_stress_up_to_yield if layer.depth < c else equilibrium.compression_stress
        rule = rule.named(f"fs_comp_{tag}")
        stresses.append(as_it_applies(sheet, rule, Es=materials.Es, d_comp=layer.depth, c=c, fy=materials.fy))
    return stresses
