"""Mistakes in shear, and in a frame's capacity shear."""

from collections.abc import Iterator

from rcbeam.core.model import USUAL_LEGS
from rcbeam.core.section.strength import PHI_TENSION
from rcbeam.core.steps import Step
from rcbeam.tools.review.causes import (
    Cause,
    altering,
    giving,
    operand,
    redone,
    setting,
    value_beside,
)
from rcbeam.tools.review.working import Working


def _stirrup_legs(working: Working) -> Iterator[Cause]:
    values = working.given.values
    if "Av" in values:
        one_leg = giving(working, Av=values["Av"] / values.get("legs", USUAL_LEGS), stirrup=None)
    else:
        one_leg = altering(working.with_symbol("Av"), lambda step: redone(step, legs=1))
    if one_leg:
        yield Cause("Only one leg of the stirrup was counted in Av.", one_leg | giving(working, legs=1), topic="shear")


def _shear_demand(working: Working) -> Iterator[Cause]:
    def at_nearer_support(V0: Step) -> float | None:
        span = operand(V0, "span")
        if not span or V0.suffix != "_shear":
            return None
        return redone(V0, x=span if operand(V0, "x") > span / 2 else 0)

    if at_centre := altering(working.with_symbol("V0"), at_nearer_support):
        whole_span_loaded = setting(working.with_symbol("V_gain"), to=0.0)  # which is the worst, at a support
        text = "The shear was taken at the support's centre, not at d from its face. That errs on the safe side."
        yield Cause(text, at_centre | whole_span_loaded)

    critical_sections = [step for step in working.with_symbol("x") if step.provision == "critical_section"]
    text = "The shear was taken at the face of the support, not at d from it. That errs on the safe side."
    yield Cause(text, setting(critical_sections, to=0.0))
    text = "The shear was run to zero at midspan, without live load on half the span."
    yield Cause(text, setting(working.with_symbol("Vu_mid"), to=0.0))
    text = "A later zone was checked at d inside it, not where it begins (zone_check)."
    yield Cause(text, giving(working, zone_check="d_inside"))


def _shear_strength(working: Working) -> Iterator[Cause]:
    values = working.given.values
    steps = working.with_symbol

    text = "The concrete's share Vc was not taken off the shear that the stirrups carry."
    yield Cause(text, altering(steps("Vs_required"), lambda step: redone(step, Vc=0)))
    text = "Vu itself was taken for Vs. The stirrups carry Vu/φ − Vc."
    yield Cause(text, altering(steps("Vs_required"), lambda step: operand(step, "Vu")))
    text = "Vu − φVc was taken for Vs, without dividing by φ."
    yield Cause(text, altering(steps("Vs_required"), lambda step: step.value * (operand(step, "phi") or 1)))
    text = "The spacing limits were not halved, although Vs is more than half of Vs,max."
    yield Cause(text, setting(steps("close_spacing"), to=False), decides=("close_spacing",))
    text = "The limits on spacing were overlooked: this is the spacing for strength alone."
    yield Cause(text, altering(steps("s_required"), lambda step: value_beside(working, step, "s_strength")))
    yield Cause("The size effect λs was left out.", setting(steps("lambda_s"), to=1.0))
    yield Cause("The lightweight factor λ was left out.", setting(steps("lam"), to=1.0))
    text = "The stirrups' full yield strength was counted, past the code's cap for shear."
    yield Cause(text, altering(steps("fyt_used"), lambda step: operand(step, "fyt")))
    if "fy" in values and "fyt" in values:
        text = "The main bars' fy was used for the stirrups' fyt."
        yield Cause(text, giving(working, fyt=values["fy"]), topic="shear")


def _capacity_shear(working: Working) -> Iterator[Cause]:
    steps = working.with_symbol
    text = "The probable moments were found with the bars at fy, not at 1.25 fy."
    yield Cause(text, altering(steps("f_pr"), lambda step: operand(step, "fy")))
    text = "The probable moments were multiplied by φ = 0.9, which does not apply to them."
    worked = [step for step in steps("Mpr_neg", "Mpr_pos") if operand(step, "a")]
    yield Cause(text, altering(worked, lambda step: PHI_TENSION * step.value))
    text = "The stress block of the probable moments was found at fy, and only the force at 1.25 fy."
    at_fy = altering(steps("a_pr_neg", "a_pr_pos"), lambda step: redone(step, fy=working.given.value_of("fy")))
    yield Cause(text, at_fy)
    if not steps("V_sway"):
        return
    text = "The gravity load was left out of the capacity shear."
    yield Cause(text, altering(steps("Ve", "V_hinges"), lambda step: redone(step, Vg=0.0)))
    if working.given.value_of("SDS"):
        yield Cause("The earthquake's vertical effect, 0.2 SDS, was left out.", giving(working, SDS=0.0))
    text = "Vc was counted in the hoop zones, although the sway causes half of their shear or more."
    yield Cause(text, setting(steps("sway_dominates"), to=False), decides=("sway_dominates",))


TOPICS = (_stirrup_legs, _shear_demand, _shear_strength, _capacity_shear)
