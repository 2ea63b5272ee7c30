"""Mistakes in a section's flexure, and in φ."""

from collections.abc import Iterator

from rcbeam.core.engine.provisions import Provision
from rcbeam.core.section.strength import PHI_TENSION
from rcbeam.core.steps import Step
from rcbeam.tools.review.causes import (
    Cause,
    altering,
    amending,
    editions_differing,
    giving,
    operand,
    redone,
    setting,
    value_beside,
)
from rcbeam.tools.review.working import Change, Working, override

_WEB_QUESTIONS = ("block_in_web", "axis_in_web")
_YIELD_QUESTIONS = ("yields", "comp_yields")

# The two 0.85s that people mix up.
_REMEMBERED_BETA1 = 0.85
_BLOCK_STRESS = 0.85  # of f'c


def _flange(working: Working) -> Iterator[Cause]:
    values = working.given.values
    is_in_web = working.with_symbol(*_WEB_QUESTIONS)
    decided = ("behavior", *_WEB_QUESTIONS)
    text = "The T was treated as a rectangle of width bf, although the compression reaches below the flange."
    yield Cause(text, setting(is_in_web, to=False), decides=decided)
    text = "The section was split into flange and web, although the compression stays within the flange."
    yield Cause(text, setting(is_in_web, to=True), decides=decided)
    if "hf" in values:
        text = "bw was used for bf: the flange was left out."
        yield Cause(text, giving(working, bf=values.get("bw")), topic="flexure")
    if "bf" in values:
        text = "The flange was counted in compression, although the moment puts it in tension."
        yield Cause(text, giving(working, bending="positive"))
        text = "bf was used for bw, as if the T were a rectangle as wide as its flange."
        yield Cause(text, giving(working, bw=values["bf"]))


def _depths(working: Working) -> Iterator[Cause]:
    values = working.given.values
    chosen_h = next((step.value for step in working.with_symbol("h")), None)
    h = values.get("h") or chosen_h
    text = "The total depth h was used for the effective depth d."
    if h and "d" in values:
        yield Cause(text, giving(working, d=h, dt=None))
        if working.with_symbol("Ig", "w_self"):
            yield Cause("The effective depth d was used for the total depth h.", giving(working, h=values["d"]))
    elif h:
        yield Cause(text, setting(working.with_symbol("d", "dt"), to=h))
    yield Cause("εt was taken at the centroid d, not at the outer layer dt.", giving(working, dt=None))
    clear_cover = altering(working.with_symbol("bar_cover"), lambda step: operand(step, "cover"))
    yield Cause("The stirrup's diameter was left out of the cover to the bars.", clear_cover)


def _steel(working: Working) -> Iterator[Cause]:
    questions = [step for step in working.steps.values() if step.symbol.startswith(_YIELD_QUESTIONS)]
    if all_yielding := setting(questions, to=True):
        steel = _elastic_steel(questions)
        text = f"The {steel} was assumed to yield, but its strain is below εy: its stress is Es·εs, not fy."
        yield Cause(text, all_yielding, decides=_YIELD_QUESTIONS)
        if full_phi := setting(_phi_steps(working, "phi_flexure"), to=PHI_TENSION):
            yield Cause(f"{text} φ was also left at 0.9.", all_yielding | full_phi)
    if working.given.values.get("As_comp"):
        yield Cause("The compression steel was left out.", giving(working, As_comp=None, d_comp=None))
    elif working.with_symbol("eps_comp") and working.given.has("top"):
        yield Cause("The top bars were left out.", giving(working, top=None))


def _elastic_steel(questions: list[Step]) -> str:
    """What to call the steel that these steps found not to yield."""
    elastic = [step for step in questions if not step.value and not step.trial]
    names = {"compression steel" if step.symbol.startswith("comp") else "tension steel" for step in elastic}
    return names.pop() if len(names) == 1 else "steel"


def _block_depth(working: Working) -> Iterator[Cause]:
    block_depths = working.with_symbol("a")
    axis_depths = working.with_symbol("c")
    moments = working.with_symbol("Mn", "Mnw", "Mnc")

    text = "β1 was left at 0.85, although it falls for stronger concrete."
    yield Cause(text, setting(working.with_symbol("beta1"), to=_REMEMBERED_BETA1))

    # In the lever arm alone; or from the start, where c must be held so that it does not follow the new a.
    text = "The neutral axis depth c was used for the block depth a = β1·c."
    in_lever_arms = altering(moments, lambda step: redone(step, a=value_beside(working, step, "c")))
    yield Cause(text, in_lever_arms)
    if block_depths:
        from_the_start = altering(block_depths, lambda step: value_beside(working, step, "c")) | in_lever_arms
        for step in axis_depths:
            from_the_start |= override(step, step.value)
        yield Cause(text, from_the_start)

    text = "The block depth a was used for the neutral axis depth c = a/β1."
    yield Cause(text, altering(axis_depths, lambda step: value_beside(working, step, "a")))

    not_halved = altering(moments, lambda step: redone(step, a=2 * (operand(step, "a") or 0)))
    yield Cause("The lever arm was taken as d − a, not d − a/2.", not_halved)


def _block_stress(working: Working) -> Iterator[Cause]:
    block_depths = working.with_symbol("a")

    def stressed_to(a: Step, share_of_fc: float) -> float | None:
        fc = operand(a, "fc") or 0
        return redone(a, fc=fc * share_of_fc / _BLOCK_STRESS)

    def stressed_to_beta1(a: Step) -> float | None:
        return stressed_to(a, value_beside(working, a, "beta1") or _BLOCK_STRESS)

    text = "The 0.85 was left out of the block's stress, 0.85·f'c."
    yield Cause(text, altering(block_depths, lambda a: stressed_to(a, 1)))
    if any(step.value != _BLOCK_STRESS for step in working.with_symbol("beta1")):
        text = "β1 was used for the 0.85 in the block's stress, 0.85·f'c."
        yield Cause(text, altering(block_depths, stressed_to_beta1))


def _phi_steps(working: Working, provision: Provision) -> list[Step]:
    return [step for step in working.with_symbol("phi") if step.provision == provision]


def _phi(working: Working) -> Iterator[Cause]:
    code = working.given.code
    flexural = _phi_steps(working, "phi_flexure")

    def in_shear(phi: float) -> Change:
        return amending(working, shear={"phi": phi}) if _phi_steps(working, "phi_shear") else Change()

    yield Cause("φ was omitted.", setting(flexural, to=1.0) | in_shear(1.0))
    text = "φ was left at 0.9, as ACI 318-99 has it, although the section is not tension-controlled."
    yield Cause(text, setting(flexural, to=PHI_TENSION))

    for other in editions_differing(code, lambda edition: edition.shear.phi):
        text = f"φ = {other.shear.phi} is from another edition, {other.name}; {code.name} has {code.shear.phi}."
        yield Cause(text, in_shear(other.shear.phi), topic="shear")
    if flexural:
        for other in editions_differing(code, lambda edition: edition.flexure.tension_controlled_strain):
            limits = amending(
                working,
                flexure={"tension_controlled_strain": other.flexure.tension_controlled_strain},
                materials={"grade_60_yields_at_0_002": other.materials.grade_60_yields_at_0_002},
            )
            yield Cause(f"φ follows the strain limits of another edition, {other.name}.", limits, topic="flexure")

    yield Cause("The φ of flexure, 0.9, was used for shear or torsion.", in_shear(PHI_TENSION), topic="shear")
    yield Cause(f"The φ of shear, {code.shear.phi}, was used for flexure.", setting(flexural, to=code.shear.phi))
    inverted = altering(flexural, lambda step: 1 / step.value if step.value else None) | in_shear(1 / code.shear.phi)
    yield Cause("φ is on the wrong side: it multiplies the strength, or divides the demand.", inverted)


TOPICS = (_flange, _depths, _steel, _block_depth, _block_stress, _phi)
