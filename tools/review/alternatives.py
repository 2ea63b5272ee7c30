"""Choices that the code leaves open, or that textbooks make differently. They are not mistakes."""

from collections.abc import Iterator
from itertools import chain

from rcbeam.core.engine.kinds import DENSITY, LENGTH, BySystem
from rcbeam.core.engine.numbers import with_unit
from rcbeam.core.model import Concrete, Materials, YieldStrain
from rcbeam.core.section.development import TABLE_CONFINEMENT
from rcbeam.core.section.materials import modulus_of, other_eps_ty
from rcbeam.tools.review.causes import Cause, CauseTopic, altering, blank_sheet, giving, operand, setting
from rcbeam.tools.review.working import Change, Working

Choices = Iterator[tuple[str, Change]]

_DEPTH_ALLOWANCES = BySystem((2.5, 3.5), (60, 65, 90))  # from the face to the steel, in one layer and in two
_TEXTBOOK_WEIGHTS = BySystem((145, 150), (2300, 2400))  # of normalweight concrete, plain and reinforced


def alternatives(working: Working) -> list[Cause]:
    """Each permitted choice that would change this working."""
    by_topic: dict[CauseTopic | None, Choices] = {
        "flexure": chain(_flexure(working), _estimated_depths(working)),
        "shear": _shear(working),
        None: _stiffness_and_bond(working),
    }
    return [
        Cause(text, change, permitted=True, topic=topic)
        for topic, choices in by_topic.items()
        for text, change in choices
        if change
    ]


def _flexure(working: Working) -> Choices:
    given = working.given
    if working.with_symbol("eps_comp", "fs_comp") or "As_comp" in given.values or "layers" in given.values:
        text = "the concrete displaced by the compression bars is {} (deduct_displaced_concrete)"
        yield text.format("ignored"), giving(working, deduct_displaced_concrete=False)
        yield text.format("deducted"), giving(working, deduct_displaced_concrete=True)

    if working.with_symbol("V_sway"):
        text = "the compression steel {} in the strengths for capacity shear (mpr_compression_steel)"
        yield text.format("counts"), giving(working, mpr_compression_steel=True)
        yield text.format("does not count"), giving(working, mpr_compression_steel=False)

    if "eps_ty" in given.args and "fy" in given.values:
        # Only the rounded yield strain has a step of its own.
        in_use: YieldStrain = "0.002" if working.with_symbol("eps_ty") else "fy/Es"
        materials = Materials(given.value_of("fc"), given.value_of("fy"), given.value_of("Es"), in_use)
        if other := other_eps_ty(blank_sheet(working), materials):
            as_argument = other if other == "fy/Es" else float(other)
            yield f"εty is taken as {other} (eps_ty)", giving(working, eps_ty=as_argument)


def _estimated_depths(working: Working) -> Choices:
    """A textbook designs the steel for a d that it assumes. A greater one than ours holds only for a single layer."""
    given = working.given
    depth, layers = working.figure("d"), working.figure("bar_options.0.n_layers")
    if not (depth and depth.number and layers and given.has("h")) or given.has("d", "cover", "bar_cover"):
        return
    for allowance in _DEPTH_ALLOWANCES.of(given.system):
        d = given.values["h"] - allowance
        if d < depth.number or layers.value == 1:
            less = with_unit(allowance, LENGTH, given.system)
            yield f"d is estimated as h − {less}, to be confirmed once the bars are chosen (d)", giving(working, d=d)


def _shear(working: Working) -> Choices:
    text = "live load covers whole spans, not the part that gives the most shear"
    yield text, setting(working.with_symbol("V_gain"), to=0.0)
    if working.with_symbol("Vc"):
        yield "Vc is by the simple formula (vc_method)", giving(working, vc_method="simple")
        if _has_what_the_detailed_Vc_needs(working):
            yield "Vc is by the detailed formula (vc_method)", giving(working, vc_method="detailed")


def _has_what_the_detailed_Vc_needs(working: Working) -> bool:
    given = working.given
    if "bottom" in given.args:  # a tool that takes every bar finds the rest
        return True
    needed = ("As", "Vu", "Mu") if given.code.shear.Vc_needs_moment(detailed=True) else ("As",)
    return all(name in given.values for name in needed if name in given.args)


def _stiffness_and_bond(working: Working) -> Choices:
    given = working.given
    if ratios := working.with_symbol("n"):
        whole = round(ratios[0].value)
        yield f"n is rounded to {whole} (n)", setting(ratios, to=whole)

    moduli = working.with_symbol("Ec")
    if moduli and "wc" not in given.values and "Ec" not in given.values:
        for wc in _TEXTBOOK_WEIGHTS.of(given.system):
            Ec = modulus_of(blank_sheet(working), Concrete(operand(moduli[0], "fc"), wc=wc))
            yield f"Ec is from a unit weight of {with_unit(wc, DENSITY, given.system)} (wc)", setting(moduli, to=Ec)

    simplified = altering(working.with_symbol("confinement"), lambda step: min(step.value, TABLE_CONFINEMENT))
    yield "ℓd is from the simplified table, which takes (cb + Ktr)/db as 1.5", simplified
