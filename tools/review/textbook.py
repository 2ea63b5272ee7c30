"""Steps that a textbook has and our working lacks, such as jd and φVs. They are added so that they can be claimed."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from rcbeam.core.engine.formula import Formula
from rcbeam.core.formulas import equilibrium, flexure, stirrups, textbook, torsion
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.framework.common import CalculationCall


class _Extra(NamedTuple):
    """A step to follow the step `after`. `taking` names the quantity for each parameter of another name."""

    after: str
    formula: Formula[..., Any]
    taking: Mapping[str, str] = {}


def _ratio_of(area: str, name: str, title: str) -> _Extra:
    return _Extra(area, flexure.steel_ratio.named(name, title), {"As": area, "b": "bw"})


_PHI_VS = stirrups.design_shear.named("phi_Vs", "Design strength of the stirrups")

# These hold for a rectangle with tension steel alone.
_OF_A_RECTANGLE = (
    _Extra("a", textbook.lever_arm),
    _Extra("jd", textbook.lever_arm_ratio),
    _Extra("a", textbook.block_ratio),
    _Extra("rho", textbook.reinforcement_index),
    _ratio_of("As_min", "rho_min", "Least steel ratio"),
    _ratio_of("As_max", "rho_max", "Greatest steel ratio"),
    _ratio_of("As_b", "rho_b", "Balanced steel ratio"),
)
_T_OF_A_DESIGN = _Extra("As_strength", equilibrium.steel_force, {"As": "As_strength", "fs": "fy"})
_OF_ANY_SECTION = (_Extra("c", textbook.axis_ratio), _Extra("beta1", textbook.stress_ratio))
_OF_ANY_WEB = (
    _Extra("phi_Vc", textbook.required_shear),
    _Extra("phi_Vc", stirrups.half_concrete.named("half_phi_Vc", "Half the design strength of the concrete")),
)
_OF_GIVEN_STIRRUPS = (*_OF_ANY_WEB, _Extra("Vs", _PHI_VS, {"V": "Vs"}))
_BY_TOOL = {
    "flexural_capacity": (*_OF_ANY_SECTION, _Extra("phi", flexure.required_moment), *_OF_A_RECTANGLE),
    "design_flexural_steel": (*_OF_ANY_SECTION, *_OF_A_RECTANGLE, _T_OF_A_DESIGN),
    "check_section": (*_OF_ANY_SECTION, *_OF_A_RECTANGLE, *_OF_GIVEN_STIRRUPS),
    "shear_capacity": _OF_GIVEN_STIRRUPS,
    "stirrup_spacing": (
        *_OF_ANY_WEB,
        _Extra("Vs_required", _PHI_VS, {"V": "Vs_required"}),
        _Extra("Vs_required", torsion.shear_legs, {"Vs": "Vs_required"}),
    ),
}
# The step of our own working that each of these would lead to, and the power of it that it varies with.
_LEADS_TO = {"jd": (("Mn",), 1), "phi_Vs": (("Vs", "Vs_required"), 1), "Av_s": (("s_strength",), -1)}
_STRENGTHS = ("Mn", "Rn", "s_strength", "Vc")
_SIGNS_OF_MORE_THAN_A_RECTANGLE = ("bf", "hf", "As_comp", "d_comp", "eps_comp", "layers", "Pu", "Nu")


def with_textbook_steps(
    tool: str, given: CalculationCall, steps: dict[str, Step], overrides: Mapping[str, float]
) -> dict[str, Step]:
    """The steps, each followed by those that a textbook works from it. One that lacks a quantity is left out."""
    extras = _BY_TOOL.get(tool)
    if not extras:
        return steps
    symbols = {step.symbol for step in steps.values() if not step.trial}
    if any(name in symbols or given.values.get(name) for name in _SIGNS_OF_MORE_THAN_A_RECTANGLE):
        extras = tuple(extra for extra in extras if extra not in (*_OF_A_RECTANGLE, _T_OF_A_DESIGN))
    known = dict(steps)
    ordered: dict[str, Step] = {}

    def add(id: str, step: Step) -> None:
        known[id] = ordered[id] = step
        if step.trial or id != step.symbol + step.suffix:
            return
        for extra in extras:
            if extra.after == step.symbol and (new_id := extra.formula.name + step.suffix) not in known:
                sheet = Sheet(given.system, given.code, overrides, suffix=step.suffix)
                arguments = _arguments(extra, step.suffix, known, given)
                if all(value is not None for value in arguments.values()):
                    sheet(extra.formula, **arguments)
                    add(new_id, sheet.identified_steps()[new_id])

    for id, step in steps.items():
        add(id, step)
    return ordered


def carried_on(tool: str, steps: Mapping[str, Step], overrides: Mapping[str, float]) -> dict[str, float]:
    """The overrides, with what they lead to. None of our own steps is worked from a textbook's, so it must be told."""
    carried = {}
    for id, value in overrides.items():
        step = steps.get(id)
        if tool in _BY_TOOL and step and step.symbol in _LEADS_TO and step.value and value:
            symbols, power = _LEADS_TO[step.symbol]
            if led := next(filter(None, (steps.get(symbol + step.suffix) for symbol in symbols)), None):
                carried[led.symbol + led.suffix] = led.value * (value / step.value) ** power
    return carried | dict(overrides)


def _arguments(extra: _Extra, suffix: str, steps: Mapping[str, Step], given: CalculationCall) -> dict[str, Any]:
    parameters = extra.formula.function.__annotations__.keys() - {"return"}
    return {name: _quantity(extra.taking.get(name, name), suffix, steps, given) for name in parameters}


def _quantity(name: str, suffix: str, steps: Mapping[str, Step], given: CalculationCall) -> float | None:
    """A step of this part; or else a number as its strength was worked with, which may be capped; or as given."""
    if step := steps.get(name + suffix):
        return step.value
    for strength in filter(None, (steps.get(symbol + suffix) for symbol in _STRENGTHS)):
        if isinstance(used := (strength.arguments or {}).get(name), float):
            return used
    value = given.values.get(name)
    return abs(value) if isinstance(value, float) else None
