"""Mistakes in stiffness, in bond, and in a slab's detailing."""

from collections.abc import Iterator

from rcbeam.core.engine.kinds import BySystem
from rcbeam.core.model import Materials, Section
from rcbeam.core.section.steel_limits import min_steel
from rcbeam.core.steps import Step
from rcbeam.tools.review.causes import (
    Cause,
    altering,
    blank_sheet,
    giving,
    operand,
    redone,
    setting,
)
from rcbeam.tools.review.working import Working

_SHRINKAGE_RATIOS = (0.0018, 0.002)
_COVER_OF_A_BEAM = BySystem(1.5, 40)


def _service(working: Working) -> Iterator[Cause]:
    effective = working.with_symbol("Ie", "Ie_dead", "Ie_total")
    for symbol, name in (("Ig", "gross"), ("Icr", "cracked")):
        if inertias := working.with_symbol(symbol):
            text = f"The {name} inertia {symbol} was used for the effective inertia Ie."
            yield Cause(text, setting(effective, to=inertias[0].value))

    def about_own_centre(Icr: Step) -> float | None:
        kd = operand(Icr, "kd")
        return Icr.value - operand(Icr, "b") * kd**3 / 4 if kd else None  # a third, less a twelfth

    text = "The compression zone's inertia was taken as b·kd³/12; about the neutral axis it is b·kd³/3."
    yield Cause(text, altering(working.with_symbol("Icr"), about_own_centre))
    text = "The compression steel was left out of the long-term multiplier."
    yield Cause(text, altering(working.with_symbol("lambda_delta"), lambda step: redone(step, rho_comp=0)))


def _bond(working: Working) -> Iterator[Cause]:
    steps = working.with_symbol
    yield Cause("The top-bar factor ψt was left out.", setting(steps("psi_t"), to=1.0))
    yield Cause("The coating factor ψe was left out.", setting(steps("psi_e", "psi_e_hook"), to=1.0))
    yield Cause("The size factor ψs of small bars was left out.", setting(steps("psi_s"), to=1.0))

    def uncapped(step: Step) -> float:
        return float((operand(step, "cb") + operand(step, "Ktr")) / operand(step, "db"))

    yield Cause("(cb + Ktr)/db was not capped at 2.5.", altering(steps("confinement"), uncapped))


def _slab(working: Working) -> Iterator[Cause]:
    if not working.with_symbol("As_shrinkage"):
        return
    given = working.given
    least_areas = working.with_symbol("As_min")
    depth = working.figure("d")
    if least_areas and depth and depth.number:
        strip = Section(operand(least_areas[0], "b"), operand(least_areas[0], "h"))
        materials = Materials(given.values["fc"], given.values["fy"], given.value_of("Es"), "fy/Es")
        of_a_beam = min_steel(blank_sheet(working), strip, depth.number, materials, determinate=False)
        text = "The minimum steel is a beam's. A slab's is its shrinkage steel, on the gross area b·h."
        yield Cause(text, setting(least_areas, to=of_a_beam))

    ratios = working.with_symbol("rho_min")
    for ratio in _SHRINKAGE_RATIOS:
        text = f"The least steel ratio was taken as {ratio}, which is for another grade or edition."
        yield Cause(text, setting(ratios, to=ratio))
    if not given.has("cover"):
        text = "The cover is a beam's. A slab has less, and no stirrups."
        yield Cause(text, giving(working, cover=_COVER_OF_A_BEAM.of(given.system)))
    if given.value_of("method") == "coefficients":
        text = "The span between centres was used for the clear span ℓn, which the coefficients ask for."
        yield Cause(text, giving(working, support_width=None))


TOPICS = (_service, _bond, _slab)
