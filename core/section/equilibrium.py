"""A section whose concrete crushes, and which of its layers of steel have yielded by then."""

from typing import Literal

from rcbeam.core.formulas import equilibrium as f
from rcbeam.core.formulas.equilibrium import EPS_CU
from rcbeam.core.model import Layer, Materials, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet

State = Literal["pulling", "elastic", "pushing"]  # the first and the last have yielded


@record
class FlexureProblem:
    """A section with its steel and materials, whose strength is to be found."""

    section: Section
    steel: Steel
    materials: Materials
    beta1: float
    eps_y: float


@record
class Piece:
    """A range of c over which the balance of forces is one quadratic."""

    in_web: bool
    states: tuple[State, ...]
    displacing: tuple[bool, ...]

    def those(self, steel: Steel, state: State) -> list[Layer]:
        """The layers that are in that state."""
        return [layer for layer, its in zip(steel.layers, self.states, strict=True) if its == state]


def displaced_concrete(materials: Materials, depth: float, a: float) -> list[float]:
    """f'c, where bars at `depth` take the place of concrete in the block; otherwise nothing. Formulas take it so."""
    return [materials.fc] if materials.deduct_displaced and depth < a else []


def concrete_force(sheet: Sheet, section: Section, fc: float, a: float, name: str = "Cc") -> float:
    """The force in a stress block of depth `a`, in the flange and the web together (22.2.2.4.1)."""
    flange = section.compression_flange
    if flange and a > flange.hf:
        return sheet(f.flanged_block_force.named(name), fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf, a=a)
    return sheet(f.block_force.named(name), fc=fc, b=section.b, a=a)


def find_piece(sheet: Sheet, problem: FlexureProblem) -> Piece:
    """The first piece at whose end compression has overtaken tension, and which so holds the smallest root."""
    flange, eps_y = problem.section.compression_flange, problem.eps_y
    ends = [flange.hf / problem.beta1] if flange else []
    for layer in problem.steel.layers:
        ends.append(layer.depth * EPS_CU / (EPS_CU + eps_y))  # it stops yielding in tension
        ends.append(layer.depth / problem.beta1)  # it enters the block
        if eps_y < EPS_CU:
            ends.append(layer.depth * EPS_CU / (EPS_CU - eps_y))  # it yields in compression
    quiet = sheet.scratch()
    start = 0.0
    for end in sorted(ends):
        piece = _piece_at(problem, (start + end) / 2)
        if _net_compression(quiet, problem, piece, end) >= 0:
            break
        start = end
    return piece


def _piece_at(problem: FlexureProblem, c: float) -> Piece:
    a = problem.beta1 * c
    states: list[State] = []
    displacing = []
    for layer in problem.steel.layers:
        strain = f.tensile_strain.function(d=layer.depth, c=c)
        if abs(strain) < problem.eps_y:
            states.append("elastic")
        else:
            states.append("pulling" if strain > 0 else "pushing")
        displacing.append(bool(displaced_concrete(problem.materials, layer.depth, a)))
    flange = problem.section.compression_flange
    return Piece(flange is not None and a > flange.hf, tuple(states), tuple(displacing))


def _net_compression(quiet: Sheet, problem: FlexureProblem, piece: Piece, c: float) -> float:
    """C − T, with the axis at `c`."""
    materials = problem.materials
    force = concrete_force(quiet, problem.section, materials.fc, problem.beta1 * c)
    for layer, displacing in zip(problem.steel.layers, piece.displacing, strict=True):
        fs = quiet(f.compression_stress, Es=materials.Es, d_comp=layer.depth, c=c, fy=materials.fy)
        force += quiet(f.compression_steel_force, As_comp=layer.As, fs_comp=fs, fc=[materials.fc] if displacing else [])
    return force
