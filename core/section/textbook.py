"""Steps that a textbook has and our working lacks, such as jd and φVs. A review adds them to it."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from rcbeam.core.engine.formula import Formula
from rcbeam.core.formulas import equilibrium, flexure, stirrups, textbook, torsion
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step


class Extra(NamedTuple):
    """A step to follow the step `after`. `taking` names the quantity for each parameter of another name."""

    after: str
    formula: Formula[..., Any]
    taking: Mapping[str, str] = {}
    in_every_part: bool = True


def _ratio_of(area: str, name: str, title: str) -> Extra:
    return Extra(area, flexure.steel_ratio.named(name, title), {"As": area, "b": "bw"})


_PHI_VS = stirrups.design_shear.named("phi_Vs", "Design strength of the stirrups")

# These hold where a rectangular block and the tension steel are the only forces.
_OF_ONE_COUPLE = (
    Extra("a", textbook.lever_arm),
    Extra("jd", textbook.lever_arm_ratio),
    Extra("a", textbook.block_ratio),
)
# And these, only where there is no flange either.
_OF_A_RECTANGLE = (
    Extra("rho", textbook.reinforcement_index),
    _ratio_of("As_min", "rho_min", "Least steel ratio"),
    _ratio_of("As_max", "rho_max", "Greatest steel ratio"),
    _ratio_of("As_b", "rho_b", "Balanced steel ratio"),
)
_T_OF_A_DESIGN = Extra("As_strength", equilibrium.steel_force, {"As": "As_strength", "fs": "fy"})
_OF_ANY_SECTION = (Extra("c", textbook.axis_ratio), Extra("beta1", textbook.stress_ratio))
_OF_ANY_WEB = (
    Extra("phi_Vc", textbook.required_shear),
    Extra("phi_Vc", stirrups.half_concrete.named("half_phi_Vc", "Half the design strength of the concrete")),
)

OF_FLEXURAL_STRENGTH = (*_OF_ANY_SECTION, Extra("phi", flexure.required_moment), *_OF_ONE_COUPLE, *_OF_A_RECTANGLE)
OF_FLEXURAL_DESIGN = (*_OF_ANY_SECTION, *_OF_ONE_COUPLE, *_OF_A_RECTANGLE, _T_OF_A_DESIGN)
OF_SHEAR_STRENGTH = (*_OF_ANY_WEB, Extra("Vs", _PHI_VS, {"V": "Vs"}))
OF_SHEAR_DESIGN = (
    *_OF_ANY_WEB,
    Extra("Vs_required", _PHI_VS, {"V": "Vs_required"}),
    Extra("Vs_required", torsion.shear_legs, {"Vs": "Vs_required"}),
    Extra("Av_s_min", textbook.governing_stirrups),
    Extra("Av_s_min", textbook.governing_stirrups, {"Av_s": "Av_s_min"}),  # where strength asks for none
)
OF_A_CRITICAL_SECTION = tuple(extra._replace(in_every_part=False) for extra in OF_SHEAR_DESIGN)
OF_A_SECTION_CHECK = (*_OF_ANY_SECTION, *_OF_ONE_COUPLE, *_OF_A_RECTANGLE, *OF_SHEAR_STRENGTH)

# The step of our own working that each of these would lead to, and the power of it that it varies with.
_LEADS_TO = {"jd": (("Mn",), 1), "phi_Vs": (("Vs", "Vs_required"), 1), "Av_s": (("s_strength",), -1)}
_STRENGTHS = ("Mn", "Rn", "s_strength", "Vc")
_SIGNS_OF_A_FLANGE = ("bf", "hf")
_SIGNS_OF_MORE_FORCES = ("block_in_web", "axis_in_web", "As_comp", "d_comp", "eps_comp", "layers", "Pu", "Nu")


def with_extras(
    steps: dict[str, Step], extras: Sequence[Extra], given: Mapping[str, object], new_sheet: Callable[[str], Sheet]
) -> dict[str, Step]:
    """The steps, each followed by those that a textbook works from it. One that lacks a quantity is left out.

    `new_sheet` gives an empty sheet whose ids end in a suffix.
    """
    extras = _that_apply(extras, steps, given)
    known = dict(steps)
    ordered: dict[str, Step] = {}

    def add(id: str, step: Step) -> None:
        known[id] = ordered[id] = step
        if step.trial or id != step.symbol + step.suffix:
            return
        for extra in extras:
            follows = extra.after == step.symbol and (extra.in_every_part or not step.suffix)
            if follows and (new_id := extra.formula.name + step.suffix) not in known:
                sheet = new_sheet(step.suffix)
                arguments = _arguments(extra, step.suffix, known, given)
                if all(value is not None for value in arguments.values()):
                    sheet(extra.formula, **arguments)
                    add(new_id, sheet.identified_steps()[new_id])

    for id, step in steps.items():
        add(id, step)
    return ordered


def _that_apply(extras: Sequence[Extra], steps: Mapping[str, Step], given: Mapping[str, object]) -> list[Extra]:
    signs = {step.symbol for step in steps.values() if not step.trial and step.value is not False}
    signs |= {name for name, value in given.items() if value}
    ruled_out: list[Extra] = []
    if signs.intersection(_SIGNS_OF_MORE_FORCES):
        ruled_out = [*_OF_ONE_COUPLE, *_OF_A_RECTANGLE, _T_OF_A_DESIGN]
    elif signs.intersection(_SIGNS_OF_A_FLANGE):
        ruled_out = [*_OF_A_RECTANGLE]
    return [extra for extra in extras if extra not in ruled_out]


def led_to(sheet: Sheet, steps: Mapping[str, Step], overrides: Mapping[str, float]) -> dict[str, float]:
    """What wrong values of these steps lead to. None of our own steps is worked from them, so it must be told."""
    carried = {}
    for id, value in overrides.items():
        step = steps.get(id)
        if step and step.symbol in _LEADS_TO and step.value and value:
            symbols, power = _LEADS_TO[step.symbol]
            if led := next(filter(None, (steps.get(symbol + step.suffix) for symbol in symbols)), None):
                carried[led.symbol + led.suffix] = led.value * (value / step.value) ** power
    rho = steps.get("rho")
    if "m" in overrides and rho and rho.arguments and "Rn" in rho.arguments:
        Rn, fy = overrides.get("Rn", rho.arguments["Rn"]), rho.arguments["fy"]
        carried["rho"] = sheet.evaluate(textbook.ratio_by_m, m=overrides["m"], Rn=Rn, fy=fy)
    return carried


def _arguments(extra: Extra, suffix: str, steps: Mapping[str, Step], given: Mapping[str, object]) -> dict[str, Any]:
    parameters = extra.formula.function.__annotations__.keys() - {"return"}
    return {name: _quantity(extra.taking.get(name, name), suffix, steps, given) for name in parameters}


def _quantity(name: str, suffix: str, steps: Mapping[str, Step], given: Mapping[str, object]) -> float | None:
    """A step of this part; or else a number as its strength was worked with, which may be capped; or as given."""
    if step := steps.get(name + suffix):
        return step.value
    for strength in filter(None, (steps.get(symbol + suffix) for symbol in _STRENGTHS)):
        if isinstance(used := (strength.arguments or {}).get(name), float):
            return used
    value = given.get(name)
    return abs(value) if isinstance(value, float) else None
