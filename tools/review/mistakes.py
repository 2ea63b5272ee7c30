"""The mistakes that people make in beam calculations, topic by topic.

Each is a change to the working: other arguments, other values for some steps, or an amended edition. The calculation
itself follows it through, so the only arithmetic here is the mistaken kind.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from rcbeam.core.analysis.uniform_loads import dead_and_live
from rcbeam.core.editions import ACI_318_11, ACI_318_14, EDITIONS, Edition
from rcbeam.core.editions.combinations import Case, CombinationTable
from rcbeam.core.engine.kinds import BySystem
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.model import USUAL_LEGS
from rcbeam.core.section.strength import PHI_TENSION
from rcbeam.core.steps import Step
from rcbeam.tools.review.causes import Cause, altering, amending, giving, operand, redone, setting, value_beside
from rcbeam.tools.review.working import Change, Working, override

_WEB_QUESTIONS = ("block_in_web", "axis_in_web")
_YIELD_QUESTIONS = ("yields", "comp_yields")

# The two 0.85s that people mix up.
_REMEMBERED_BETA1 = 0.85
_BLOCK_STRESS = 0.85  # of f'c

_MISSED_CONVERSIONS = BySystem((12, 1000), (1000,))  # of a moment: feet to inches, and kips to pounds or the like
_PSI_IN_A_KSI = 1000


def mistakes(working: Working) -> list[Cause]:
    """Each known mistake that would change this working."""
    # Loads first: on a long beam the search may not get through the rest.
    topics = (
        _load_factors, _loads, _flange, _depths, _steel, _block_depth, _block_stress, _phi,
        _stirrup_legs, _shear_demand, _shear_strength, _capacity_shear, _service, _bond, _units, _editions,
    )  # fmt: skip
    return [cause for topic in topics for cause in topic(working) if cause.change]


def _editions_differing(code: Edition, rule: Callable[[Edition], object]) -> list[Edition]:
    """The latest edition to have each other form of a rule."""
    latest = {rule(other): other for other in EDITIONS.values() if rule(other) != rule(code)}
    return list(latest.values())


def _load_factors(working: Working) -> Iterator[Cause]:
    code = working.given.code
    table = code.loads.combinations
    combines_loads = any(step.provision == "combinations" for step in working.steps.values())
    if not combines_loads and "spans" not in working.given.values:
        return

    def combining_by(other: CombinationTable) -> Change:
        return amending(working, loads={"combinations": other})

    yield Cause("The loads were left unfactored.", combining_by(_refactored(table, lambda case, factor: 1.0)))

    for other in _editions_differing(code, dead_and_live):
        text = f"The load factors are from another edition: {dead_and_live(other).name}, of {other.name}."
        yield Cause(text, combining_by(other.loads.combinations))

    on_dead = dead_and_live(code).factor("dead")
    on_live = dead_and_live(code).factor("live")
    exchanges = {("dead", on_dead): on_live, ("live", on_live): on_dead}
    exchanged = _refactored(table, lambda case, factor: exchanges.get((case, factor), factor))
    yield Cause("The factors on dead and live load changed places.", combining_by(exchanged))


def _refactored(table: CombinationTable, new_factor: Callable[[Case, float], float]) -> CombinationTable:
    """The same table, with each load factor replaced."""
    rows = []
    for row in table.rows:
        choices = [tuple((case, new_factor(case, factor)) for case, factor in choice) for choice in row]
        rows.append(tuple(choices))
    return replace(table, rows=tuple(rows))


def _loads(working: Working) -> Iterator[Cause]:
    values = working.given.values
    if working.with_symbol("w_self"):
        yield Cause("The beam's self-weight was left out.", giving(working, self_weight="none"))
    text = "Live load was put on every span at once, not in the worst pattern."
    yield Cause(text, giving(working, pattern_live=False))

    def as_simple_span(Mu: Step) -> float | None:
        on_two_pins = working.steps.get(f"M0{Mu.suffix}")
        span = operand(Mu, "span")
        return redone(on_two_pins, x=span / 2) if on_two_pins and span and Mu.value > 0 else None

    text = "The span was taken as simply supported, wu·L²/8, without the moments at its ends."
    yield Cause(text, altering(working.with_symbol("Mu"), as_simple_span))
    if "span" in values and "clear_span" in values:
        yield Cause("The span between centres was used for the clear span.", giving(working, clear_span=None))
        yield Cause("The clear span was used for the span between centres.", giving(working, span=None))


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

    for other in _editions_differing(code, lambda edition: edition.shear.phi):
        text = f"φ = {other.shear.phi} is from another edition, {other.name}; {code.name} has {code.shear.phi}."
        yield Cause(text, in_shear(other.shear.phi), topic="shear")
    if flexural:
        for other in _editions_differing(code, lambda edition: edition.flexure.tension_controlled_strain):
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


def _bond(working: Working) -> Iterator[Cause]:
    steps = working.with_symbol
    yield Cause("The top-bar factor ψt was left out.", setting(steps("psi_t"), to=1.0))
    yield Cause("The coating factor ψe was left out.", setting(steps("psi_e", "psi_e_hook"), to=1.0))
    yield Cause("The size factor ψs of small bars was left out.", setting(steps("psi_s"), to=1.0))

    def uncapped(step: Step) -> float:
        return float((operand(step, "cb") + operand(step, "Ktr")) / operand(step, "db"))

    yield Cause("(cb + Ktr)/db was not capped at 2.5.", altering(steps("confinement"), uncapped))


def _units(working: Working) -> Iterator[Cause]:
    """Conversions missed on the way in. Those missed on the way out show in the number itself: see `slips`."""
    given = working.given
    if "Mu" in given.values and working.with_symbol("Mn_required"):
        for factor in _MISSED_CONVERSIONS.of(given.system):
            text = f"Mu went into the formula too small by a factor of {factor:,}: a conversion of units was missed."
            yield Cause(text, giving(working, Mu=given.values["Mu"] / factor))
    if given.system == "US":
        text = "√f'c was taken in ksi, a factor of 1,000 under the root. The code's formulas need psi."
        yield Cause(text, altering(working.with_symbol("root_fc"), lambda step: step.value / math.sqrt(_PSI_IN_A_KSI)))


def _editions(working: Working) -> Iterator[Cause]:
    code = working.given.code
    for other in reversed(list(EDITIONS.values())):
        if other.name != code.name:
            text = f"It follows another edition, {other.name}, not {code.name} (code)."
            # 318-11 gives nearly the figures of 318-14, which is tried before it.
            is_rare = other is ACI_318_11 and code.name != ACI_318_14.name
            yield Cause(text, giving(working, code=other), sweeping=True, topic="rare" if is_rare else None)
