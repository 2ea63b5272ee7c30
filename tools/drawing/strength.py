"""A section at its strength, beside its strains, and its stress block and forces."""

from typing import NamedTuple

from rcbeam.core.engine.kinds import FORCE, MOMENT, RATIO, STRESS
from rcbeam.core.section.internal_forces import InternalForces, internal_forces
from rcbeam.core.section.strength import Strength
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import SectionSubject
from rcbeam.tools.drawing.canvas import BLUE, GREY, INK, PALE, SHADE, Box, label_width
from rcbeam.tools.drawing.marks import (
    THIN,
    Drawing,
    PointLabel,
    arrow,
    captions,
    closing_line,
    column_of_notes,
    dimension_line,
)
from rcbeam.tools.drawing.section import View, draw_section, neutral_axis

# Sizes on the page.
_STRAIN_WIDTH = 100
_BLOCK_WIDTH = 34
_ARROW = 36


class _Strain(NamedTuple):
    symbol: str
    depth: float
    value: float


def draw_strength(drawing: Drawing, sheet: Sheet, subject: SectionSubject, strength: Strength, axial: bool) -> str:
    """Draws the section, its strains and its forces side by side, and returns the title."""
    view = draw_section(drawing, sheet, subject, strength.balance.a, strength.balance.c)
    within = internal_forces(sheet, strength)
    strains = _strains(drawing, view, strength, within.eps_cu)
    forces = _forces(drawing, view, strength.balance.a, within)
    captions(drawing, [(0, "Section"), (strains, "Strains"), (forces + _BLOCK_WIDTH, "Stresses and forces")])
    figures = [
        drawing.says("Mn", strength.Mn, MOMENT),
        drawing.says("phi", strength.phi, RATIO),
        drawing.says("phi_Mn", strength.phi_Mn, MOMENT),
        f"{view.section.tension_face} in tension",
    ]
    if axial:
        drawing.remarks.append("These figures are for bending alone, without {Nu}.")
    closing_line(drawing, ", ".join(figures))
    return "The section, its strains, and its stresses and forces at nominal strength"


def _strains(drawing: Drawing, view: View, strength: Strength, eps_cu: float) -> float:
    """Draws the strains, with shortening to the right of their axis, and returns that axis's x."""
    steel = strength.problem.steel
    balance = strength.balance
    scale = _STRAIN_WIDTH / (eps_cu + max(strength.eps_t, 0))
    depth = drawing.says("c", balance.c)
    x = drawing.bounds.right + 14 + max(strength.eps_t * scale, label_width(depth) + 18)
    face = view.y(0)
    axis = view.y(balance.c)
    outer = view.y(steel.dt)
    drawing.polygon((x, face), (x + eps_cu * scale, face), (x, axis), fill=SHADE, stroke=BLUE)
    drawing.polygon((x, axis), (x - strength.eps_t * scale, outer), (x, outer), fill=PALE, stroke=BLUE)
    drawing.line((x, 0), (x, view.height), width=1.3)
    neutral_axis(drawing, x - 26, x + 12, axis)
    _depth_from_face(drawing, view, x, balance.c, depth)

    strains = [_Strain("eps_t", steel.dt, strength.eps_t)]
    for layer, eps in zip(steel.tension, balance.eps_s, strict=True):
        if layer.depth != steel.dt:
            strains.append(_Strain("eps_s", layer.depth, eps))
    for layer, eps in zip(steel.compression, balance.eps_comp, strict=True):
        strains.append(_Strain("eps_comp", layer.depth, eps))
    notes = [PointLabel(x + eps_cu * scale, face, drawing.says("eps_cu", eps_cu, RATIO))]
    for strain in strains:
        shortening = strain.value if strain.symbol == "eps_comp" else -strain.value
        tip = x + shortening * scale
        y = view.y(strain.depth)
        drawing.line((x, y), (tip, y), stroke=BLUE)
        notes.append(PointLabel(max(x, tip), y, drawing.says(strain.symbol, strain.value, RATIO)))
    column_of_notes(drawing, x + eps_cu * scale + 2, notes)
    return x


def _forces(drawing: Drawing, view: View, a: float, within: InternalForces) -> float:
    """Draws the stress block and the forces, and returns the x of their axis."""
    face = view.y(0)
    depth = drawing.says("a", a)
    x = drawing.bounds.right + 30 + label_width(depth)
    drawing.rectangle(Box(x, face, x + _BLOCK_WIDTH, view.y(a)), fill=SHADE, stroke=BLUE)
    drawing.line((x, 0), (x, view.height), width=1.3)
    _depth_from_face(drawing, view, x, a, depth)

    notes = []
    end = x + _BLOCK_WIDTH + _ARROW
    for force in within.forces:
        y = view.y(force.depth)
        near = x + _BLOCK_WIDTH if force.depth <= a else x
        colour = BLUE if force.source == "concrete" else INK
        if force.is_compression:
            arrow(drawing, (end, y), (near, y), colour=colour)
        else:
            arrow(drawing, (near, y), (end, y), colour=colour)
        notes.append(PointLabel(end, y, drawing.says(force.symbol, force.value, FORCE), colour))
    column_of_notes(drawing, end + 1, notes)
    stress = f"0.85{drawing.says('fc', within.block_stress, STRESS)}"
    drawing.label(x + _BLOCK_WIDTH + 20, face - 29 * view.inward, stress, "end")
    drawing.line((x + 17, face - 19 * view.inward), (x + 17, face), stroke=GREY, width=THIN)
    return x


def _depth_from_face(drawing: Drawing, view: View, x: float, depth: float, text: str) -> None:
    """Dimensions a depth to the left of the axis at `x`. The text of a short one stands clear of its inner end."""
    face = view.y(0)
    inner = view.y(depth)
    dimension_line(drawing, (x - 10, face), (x - 10, inner))
    drawing.label(x - 17, inner - view.inward * max(abs(inner - face) / 2, 11), text, "end")
