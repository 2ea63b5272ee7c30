"""The strain in one layer of steel, whether it yields, and so its stress (22.2.1.2, 20.2.2.1)."""

from functools import cache
from typing import NamedTuple

from rcbeam.core.engine.formula import Formula
from rcbeam.core.formulas import equilibrium as f
from rcbeam.core.section.equilibrium import FlexureProblem
from rcbeam.core.sheet import Sheet


class LayerState(NamedTuple):
    """Strain and stress are positive in the sense that the layer is named for: tension, or compression."""

    name: str  # of its steel, for a sentence
    strain: float
    yields: bool
    stress: float


class _Roles(NamedTuple):
    """The formulas of one layer, under its ids and titles."""

    name: str
    strain: Formula[..., float]
    yields: Formula[..., bool]
    at_yield: Formula[..., float]
    elastic: Formula[..., float]
    reversed: Formula[..., float]


def numbered(name: str, index: int) -> str:
    """A layer's id. The outermost takes the bare name, which is the result's."""
    return f"{name}_{index + 1}" if index else name


def tension_layer(sheet: Sheet, problem: FlexureProblem, index: int, c: float) -> LayerState:
    """The state of that layer of the tension steel, with the neutral axis at `c`."""
    steel = problem.steel
    depth = steel.tension[index].depth
    roles = _in_tension(index, len(steel.tension) > 1, index == 0 and depth == steel.dt)
    return _state(sheet, problem, roles, sheet(roles.strain, d=depth, c=c))


def compression_layer(sheet: Sheet, problem: FlexureProblem, index: int, c: float) -> LayerState:
    """The same for a layer of the compression steel."""
    layers = problem.steel.compression
    roles = _in_compression(index, len(layers) > 1)
    return _state(sheet, problem, roles, sheet(roles.strain, d_comp=layers[index].depth, c=c))


def _state(sheet: Sheet, problem: FlexureProblem, roles: _Roles, strain: float) -> LayerState:
    materials = problem.materials
    if strain < 0:
        sheet.say("The strain is negative: these bars lie on the other side of the neutral axis.")
    yields = sheet(roles.yields, eps_s=strain, eps_y=problem.eps_y)
    if yields:
        stress = sheet.so()(roles.at_yield, fy=materials.fy)
    elif strain <= -problem.eps_y:
        stress = sheet(roles.reversed, fy=materials.fy)
    else:
        stress = sheet.so()(roles.elastic, Es=materials.Es, eps_s=strain)
    return LayerState(roles.name, strain, yields, stress)


@cache
def _in_tension(index: int, is_one_of_several: bool, is_outermost: bool) -> _Roles:
    name = f"tension layer {index + 1}" if is_one_of_several else "the tension steel"
    strain = f.tensile_strain.named("eps_t" if is_outermost else numbered("eps_s", index), f"Strain in {name}")
    return _roles(name, strain, numbered("yields", index), numbered("fs", index))


@cache
def _in_compression(index: int, is_one_of_several: bool) -> _Roles:
    name = f"compression layer {index + 1}" if is_one_of_several else "the compression steel"
    strain = f.compressive_strain.named(numbered("eps_comp", index), f"Strain in {name}")
    return _roles(name, strain, numbered("comp_yields", index), numbered("fs_comp", index))


def _roles(name: str, strain: Formula[..., float], question: str, stress: str) -> _Roles:
    return _Roles(
        name,
        strain,
        f.yields.named(question, f"Does {name} yield?"),
        f.yield_stress.named(stress, f"Stress in {name}, which yields"),
        f.elastic_stress.named(stress, f"Stress in {name}, which does not yield"),
        f.reversed_yield_stress.named(stress, f"Stress in {name}, which yields in the opposite sense"),
    )
