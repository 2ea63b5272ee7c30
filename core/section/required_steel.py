"""The steel that a moment needs."""

from dataclasses import replace

from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, at_most
from rcbeam.core.engine.kinds import AREA, LENGTH, MOMENT
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import equilibrium, geometry
from rcbeam.core.formulas import flexure as f
from rcbeam.core.model import Layer, Materials, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.section import steel_limits
from rcbeam.core.section.balance import TWO_COUPLES
from rcbeam.core.section.equilibrium import FlexureProblem, concrete_force, displaced_concrete
from rcbeam.core.section.explaining import shown_if
from rcbeam.core.section.flange import say_if_flange_is_idle
from rcbeam.core.section.layer_stress import compression_layer
from rcbeam.core.section.materials import eps_ty_of, other_eps_ty
from rcbeam.core.section.steel_target import (
    Target,
    block_moment,
    depth_required,
    design_target,
    target_of,
    without_steel,
)
from rcbeam.core.section.strength import PHI_TENSION, Behavior, limit_follows_yield, phi_step
from rcbeam.core.sheet import Sheet


@record
class RequiredAreas:
    """The areas of steel to provide, minimum steel included."""

    behavior: Behavior
    As_required: float
    As_comp_required: float


@record
class TooShallow:
    """No steel will do at this depth. At `d_required`, tension steel alone would."""

    d_required: float


@record
class _ForStrength:
    """The steel that strength alone needs, and the depths of its block and its neutral axis."""

    As: float
    a: float
    c: float
    compression: Layer | None = None


def design_steel(
    sheet: Sheet,
    section: Section,
    depths: tuple[float, float],
    materials: Materials,
    Mu: float,
    d_comp: float | None = None,
    determinate: bool = False,
) -> Checked[RequiredAreas | TooShallow]:
    """The steel that a moment needs (22.2, 9.6.1); or, with a failed check, the depth that it needs.

    `depths` are d and dt. Compression steel is added only if `d_comp` says where.
    """
    d, dt = depths
    needs = sheet.under("Strength needed", "The section must give φMn ≥ Mu.")
    phi = phi_for_design(needs)
    Mn = needs(f.required_moment, Mu=named("Mu", abs(Mu)), phi=phi)
    problem = without_steel(steel_limits.under_materials(sheet), section, d, dt, materials)

    limit = sheet.under("Limit of tension steel alone", "Find the greatest moment that needs no compression steel.")
    mark = sheet.mark()
    target = target_of(limit, problem)
    sheet.doubt_units("Mu", Mu, phi * target.Mn, MOMENT)
    beyond = limit(f.exceeds.named("beyond_target", "Is the moment needed greater than that?"), M=Mn, limit=target.Mn)
    if not beyond:
        sheet.fold(mark)
        found = _singly_reinforced(sheet, problem, Mn)
    elif not d_comp and Mn <= target.Mn * (1 + ALLOWANCE):
        sheet.say("The excess is no more than rounding, so tension steel alone will do.")
        found = _steel_for_moment(_under_tension_steel(sheet), sheet.aside(), problem, Mn)
    else:
        depth_step = sheet.mark()
        d_required = depth_required(limit, target, Mn)
        doubly = _add_compression_steel(sheet, target, Mn, d_comp) if d_comp else None
        if doubly is None:
            steel_limits.min_steel(limit.aside(), section, d, materials, determinate)
            check = _check_target(Mn, target, _remedy(sheet, target, Mn, d_required, d_comp))
            return Checked(TooShallow(d_required), [check])
        sheet.fold(depth_step, depth_step + 1)
        found = doubly

    limits = steel_limits.under_limits(sheet)
    if found.compression:
        As_comp = found.compression.As
        check = _check_with_compression_steel(sheet, target, found.As, found.compression)
    else:
        how = "Tension steel alone will do."
        As_comp = limits.aside().note("As_comp_required", "Compression steel needed", 0, how, AREA)
        check = _check_target(Mn, target, remedy="")
        _show_limit_on_area(limits, problem)
    As_required = _at_least_minimum(limits, problem, found.As, determinate)
    flange = section.compression_flange
    behavior: Behavior = "flanged" if flange and found.a > flange.hf else "rectangular"
    return Checked(RequiredAreas(behavior, As_required, As_comp), [check])


def phi_for_design(sheet: Sheet) -> float:
    """The φ that a design counts on (Table 21.2.2)."""
    return phi_step(sheet, PHI_TENSION, "The design keeps the section tension-controlled.")


def _at_least_minimum(sheet: Sheet, problem: FlexureProblem, As_strength: float, determinate: bool) -> float:
    As_min = steel_limits.min_steel(sheet, problem.section, problem.steel.d, problem.materials, determinate)
    As_required = sheet(f.larger_area, first=As_strength, second=As_min)
    if As_strength < As_min:
        mark = sheet.mark()
        relief = sheet(f.min_steel_relief, As_strength=As_strength)
        if relief < As_min:
            message = f"Minimum steel governs. The code also accepts 4/3 of the need, {sheet.show(relief, AREA)}."
            sheet.warn("min_steel_governs", message)
        else:
            sheet.fold(mark)
    return As_required


def _show_limit_on_area(sheet: Sheet, problem: FlexureProblem) -> None:
    """As,max, in an edition that limits the area of the steel and not its strain."""
    if sheet.keeps_steps and not sheet.edition.flexure.strain_limit:
        steel_limits.max_steel(sheet, problem, problem.eps_y, steel_limits.balanced_steel(sheet, problem))


def _under_tension_steel(sheet: Sheet) -> Sheet:
    return sheet.under("Tension steel", "With C = T and the steel at fy, the moment fixes the steel ratio.")


def _singly_reinforced(sheet: Sheet, problem: FlexureProblem, Mn: float) -> _ForStrength:
    """Tension steel alone, and then the strain that shows the section to be tension-controlled (Table 21.2.2)."""
    rules = sheet.edition.flexure
    if rules.phi_follows_strain:
        block = sheet.under("Ductility", "C = T gives the neutral axis, and the steel's strain then confirms φ.")
    else:
        block = sheet.under("Stress block", "C = T gives the depth of concrete that is in compression.")
    found = _steel_for_moment(_under_tension_steel(sheet), block, problem, Mn)
    if sheet.keeps_steps and rules.phi_follows_strain and found.c > 0:
        strain = equilibrium.tensile_strain.named("eps_t")
        eps_t = block(strain, d=problem.steel.dt, c=found.c)
        eps_ty = eps_ty_of(shown_if(block, limit_follows_yield(sheet)), problem.materials, problem.eps_y)
        eps_tc = block(rules.tension_controlled_strain, eps_ty=eps_ty)
        block(f.is_tension_controlled, eps_t=eps_t, eps_tc=eps_tc)
    return found


def _steel_for_moment(sheet: Sheet, block: Sheet, problem: FlexureProblem, Mn: float) -> _ForStrength:
    """Tension steel alone, by Rn and ρ, for a moment no greater than the target's. `block` takes a and c."""
    section, materials, d = problem.section, problem.materials, problem.steel.d
    fc, fy = materials.fc, materials.fy
    flange = section.compression_flange
    b = section.b
    Cf = None
    say_if_flange_is_idle(sheet, section)
    if flange and flange.hf < d:
        Mn_flange = block_moment(sheet, problem, flange.hf, "Mn_flange", "Moment if the block just fills the flange")
        if sheet(f.exceeds.named("block_in_web", "Must the block reach the web?"), M=Mn, limit=Mn_flange):
            sheet.say(TWO_COUPLES)
            Cf = sheet(equilibrium.overhang_force, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf)
            Mn = sheet(f.remaining_moment, M=Mn, carried=sheet(f.flange_couple, Cc=Cf, d=d, a=flange.hf))
            b = section.bw
        else:
            sheet.say("So design it as a rectangle as wide as the flange.")

    Rn = sheet(f.resistance_needed, Mn=Mn, b=b, d=d)
    rho = sheet(f.ratio_for_resistance, fc=fc, fy=fy, Rn=Rn)
    at_yield = sheet.mark()
    if Cf:
        Asw = sheet(f.area_at_ratio.named("Asw", "Steel for the web couple"), rho=rho, b=b, d=d)
        Asf = sheet(equilibrium.steel_for_force, C=[Cf], fs=fy)
        As = sheet(geometry.total_area.named("As_strength", f.area_at_ratio.title), As=[Asf, Asw])
    else:
        As = Asw = sheet(f.area_at_ratio, rho=rho, b=b, d=d)
    until = sheet.mark()

    a = block(equilibrium.block_depth, As=Asw, fy=fy, Cs=[], fc=fc, b=b)
    c = block(equilibrium.axis_from_block, a=a, beta1=problem.beta1)
    if c == 0 or sheet.evaluate(equilibrium.tension_stress, Es=materials.Es, d=d, c=c, fy=fy) >= fy:
        if sheet.keeps_steps:
            block.aside()(equilibrium.block_force, fc=fc, b=b, a=a)
        return _ForStrength(As, a, c)

    sheet.discard(at_yield, until, keeping=("Asw", "Asf", "As_strength"))
    block.say("The steel at d does not yield after all, so it takes more of it to balance the same block.")
    Cc = block(equilibrium.block_force, fc=fc, b=b, a=a)
    return _ForStrength(_steel_for(block, problem, [Cf, Cc] if Cf else [Cc], c), a, c)


def _steel_for(sheet: Sheet, problem: FlexureProblem, forces: list[float], c: float) -> float:
    """The tension steel that balances these forces of compression, with the axis at `c`."""
    fs = steel_limits.tension_stress(sheet, problem.steel, problem.materials, c, "fs")
    return sheet(equilibrium.steel_for_force.named("As_strength", f.area_at_ratio.title), C=forces, fs=fs)


def strength_steel(sheet: Sheet, section: Section, steel: Steel, materials: Materials, Mu: float) -> float | None:
    """What strength alone asks of tension steel at these depths (9.5.1.1). None if it takes compression steel too."""
    quiet = sheet.scratch()
    target = design_target(quiet, section, steel.d, steel.dt, materials)
    Mn = abs(Mu) / PHI_TENSION
    if Mn > target.Mn:
        return None
    As = _steel_for_moment(quiet, quiet, target.problem, Mn).As
    how = "From φMn = Mu with φ = 0.9, by way of Rn and ρ."
    return sheet.note("As_strength", "Tension steel that strength needs", As, how, AREA)


def worked_strength_steel(sheet: Sheet, section: Section, d: float, materials: Materials, Mu: float) -> float | None:
    """The same for one layer, with its steps. Those that only a check of the chosen steel needs are folded."""
    target = design_target(sheet.scratch(), section, d, d, materials)
    if Mu / PHI_TENSION > target.Mn:
        return None
    problem = without_steel(sheet.aside(), section, d, d, materials)
    part = sheet.tagged("needed")
    Mn = part(f.required_moment, Mu=Mu, phi=named("phi", PHI_TENSION))
    return _steel_for_moment(part, part.aside(), problem, Mn).As


def _add_compression_steel(sheet: Sheet, target: Target, Mn: float, d_comp: float) -> _ForStrength | None:
    """Both steels, with the neutral axis held at the target and the rest of the moment on a steel couple.

    None where bars at `d_comp` lie so near the axis that half the web would not hold enough of them.
    """
    problem, materials = target.problem, target.problem.materials
    section, d = problem.section, problem.steel.d
    displaced = displaced_concrete(materials, d_comp, target.a)
    fs_comp = sheet.evaluate(
        equilibrium.compression_stress, Es=materials.Es, d_comp=d_comp, c=target.a / problem.beta1, fy=materials.fy
    )
    most = sheet.evaluate(
        equilibrium.compression_steel_force, As_comp=section.bw * d / 2, fs_comp=fs_comp, fc=displaced
    )
    if sheet.evaluate(f.couple_force, M=Mn - target.Mn, d=d, d_comp=d_comp) >= most:
        return None

    couple = sheet.under("Compression steel", "The block stays at that limit, and a steel couple carries the rest.")
    rest = couple(f.remaining_moment.named("Mns", "Moment left for the steel couple"), M=Mn, carried=target.Mn)
    Cs = couple(f.couple_force, M=rest, d=d, d_comp=d_comp)
    a = couple(geometry.same_length.named("a", "Depth of the block"), x=target.a)
    c = couple(equilibrium.axis_from_block, a=a, beta1=problem.beta1)
    fs_comp = compression_layer(couple, _with_compression(problem, Layer(1.0, d_comp)), 0, c).stress
    title = "Compression steel needed, allowing for the concrete it displaces" if displaced else None
    As_comp = couple(f.compression_steel_needed.named("As_comp_required", title), Cs=Cs, fs_comp=fs_comp, fc=displaced)

    tension = sheet.under("Tension steel", "It balances both compressions: T = Cc + Cs.")
    Cc = concrete_force(tension, section, materials.fc, a)
    return _ForStrength(_steel_for(tension, problem, [Cc, Cs], c), target.a, c, Layer(As_comp, d_comp))


def _with_compression(problem: FlexureProblem, layer: Layer) -> FlexureProblem:
    return replace(problem, steel=replace(problem.steel, compression=(layer,)))


def _remedy(sheet: Sheet, target: Target, Mn: float, d_required: float, d_comp: float | None) -> str:
    problem = target.problem
    steel = "move the compression steel nearer the face" if d_comp else "give d_comp to add compression steel"
    remedy = f"Deepen the beam to d = {sheet.show_limit(d_required, LENGTH, least=True)}, widen it, or {steel}."
    if other := other_eps_ty(sheet, problem.materials):
        materials = replace(problem.materials, eps_ty=other)
        if Mn <= design_target(sheet.scratch(), problem.section, problem.steel.d, problem.steel.dt, materials).Mn:
            remedy += f" With eps_ty = {other}, which the code also permits, it has a solution."
    return remedy


def _check_with_compression_steel(sheet: Sheet, target: Target, As: float, compression: Layer) -> Check:
    quiet = sheet.scratch()
    problem = _with_compression(target.problem, compression)
    eps_ty = eps_ty_of(quiet, problem.materials, problem.eps_y)
    As_max = steel_limits.max_steel(quiet, problem, eps_ty, steel_limits.balanced_steel(quiet, problem))
    title = "Maximum steel, with that compression steel"
    return at_most(CheckId.MAX_STEEL, title, As, As_max, AREA, "max_steel", "Add compression steel or deepen the beam.")


def _check_target(Mn: float, target: Target, remedy: str) -> Check:
    return Check(CheckId.MAX_STEEL, "Nominal moment at the steel limit", Mn, target.Mn, MOMENT, "max_steel", remedy)
