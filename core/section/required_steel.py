"""The steel that a moment needs."""

from dataclasses import replace

from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId, at_most
from rcbeam.core.engine.kinds import AREA, LENGTH, MOMENT
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import equilibrium, geometry
from rcbeam.core.formulas import flexure as f
from rcbeam.core.model import Layer, Materials, Section, Steel
from rcbeam.core.numerics import boundary
from rcbeam.core.records import record
from rcbeam.core.section import steel_limits
from rcbeam.core.section.equilibrium import FlexureProblem, concrete_force, displaced_concrete
from rcbeam.core.section.materials import eps_ty_of, other_eps_ty
from rcbeam.core.section.strength import PHI_TENSION, Behavior, flexure_problem, phi_step
from rcbeam.core.sheet import Sheet


@record
class Target:
    """The most that the section should carry without compression steel."""

    problem: FlexureProblem
    As: float
    a: float
    Mn: float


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
    """The steel that strength alone needs, and the depth of its block."""

    As: float
    a: float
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
    phi = phi_step(sheet, PHI_TENSION, "The design keeps the section tension-controlled.")
    Mn = sheet(f.required_moment, Mu=Mu, phi=phi)
    target = design_target(sheet, section, d, dt, materials)
    As_min = steel_limits.min_steel(sheet, section, d, materials, determinate)
    sheet.doubt_units("Mu", Mu, phi * target.Mn, MOMENT)

    beyond = sheet(f.exceeds.named("beyond_target", "Is more needed than that?"), M=Mn, limit=target.Mn)
    if beyond and (d_comp or Mn > target.Mn * (1 + ALLOWANCE)):
        d_required = _depth_required(sheet, target, Mn)
        found = _add_compression_steel(sheet, target, Mn, d_comp) if d_comp else None
        if found is None:
            check = _check_target(Mn, target, _remedy(sheet, target, Mn, d_required, d_comp))
            return Checked(TooShallow(d_required), [check])
    else:
        found = _steel_for_moment(sheet, target.problem, Mn)

    As_strength = found.As
    if found.compression:
        As_comp = found.compression.As
        check = _check_with_compression_steel(sheet, target, As_strength, found.compression)
    else:
        As_comp = sheet.note("As_comp_required", "Compression steel needed", 0, "Tension steel alone will do.", AREA)
        check = _check_target(Mn, target, remedy="")
    As_required = sheet(f.larger_area, first=As_strength, second=As_min)
    if As_strength < As_min:
        relief = sheet(f.min_steel_relief, As_strength=As_strength)
        if relief < As_min:
            message = f"Minimum steel governs. The code also accepts 4/3 of the need, {sheet.show(relief, AREA)}."
            sheet.warn("min_steel_governs", message)
    flange = section.compression_flange
    behavior: Behavior = "flanged" if flange and found.a > flange.hf else "rectangular"
    return Checked(RequiredAreas(behavior, As_required, As_comp), [check])


def design_target(sheet: Sheet, section: Section, d: float, dt: float, materials: Materials) -> Target:
    """The most steel that a design uses without compression steel, and its moment.

    That keeps the section tension-controlled (Table 21.2.2); or, where φ is constant, at the limit on steel.
    """
    rules = sheet.edition.flexure
    problem = flexure_problem(sheet, section, Steel.at(1.0, d, dt), materials)  # only the steel's depths are known
    eps_ty = eps_ty_of(sheet, materials, problem.eps_y)
    As_max = steel_limits.max_steel(sheet, problem, eps_ty, steel_limits.balanced_steel(sheet, problem))
    name = "As_tension_controlled"
    title = "Most steel that the design will use"
    if rules.strain_limit:
        eps_tc = sheet(rules.tension_controlled_strain, eps_ty=eps_ty)
        if eps_tc == sheet.evaluate(rules.strain_limit, eps_ty=eps_ty):
            tag = "max"
            As = sheet(geometry.same_area.named(name, title), As=As_max)
        else:
            tag = "tc"
            As = steel_limits.steel_at_strain(sheet, problem, eps_tc, tag, name, title)
        c = named(f"c_{tag}", sheet.evaluate(f.axis_at_strain, d=dt, eps=eps_tc))
        a = sheet(equilibrium.block_from_axis.named(f"a_{tag}", "Block at that strain"), beta1=problem.beta1, c=c)
    else:
        As = sheet(geometry.same_area.named(name, title), As=As_max)
        a = _block_for_steel(sheet, problem, As)
    return Target(problem, As, a, _block_moment(sheet, problem, a, "Mn_target", "Moment that it gives"))


def _block_for_steel(sheet: Sheet, problem: FlexureProblem, As: float) -> float:
    section, fc, fy = problem.section, problem.materials.fc, problem.materials.fy
    flange = section.compression_flange
    rule = equilibrium.block_depth.named("a_max", "Block with that steel")
    if flange and sheet.evaluate(rule, As=As, fy=fy, Cs=[], fc=fc, b=flange.bf) > flange.hf:
        Cf = sheet(equilibrium.overhang_force, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf)
        return sheet(rule, As=As, fy=fy, Cs=[Cf], fc=fc, b=section.bw)
    return sheet(rule, As=As, fy=fy, Cs=[], fc=fc, b=section.b)


def _block_moment(sheet: Sheet, problem: FlexureProblem, a: float, name: str, title: str) -> float:
    section, fc, d = problem.section, problem.materials.fc, problem.steel.d
    flange = section.compression_flange
    if flange and a > flange.hf:
        rule = f.flanged_block_moment.named(name, title)
        return sheet(rule, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf, d=d, a=a)
    return sheet(f.block_moment.named(name, title), fc=fc, b=section.b, d=d, a=a)


def _steel_for_moment(sheet: Sheet, problem: FlexureProblem, Mn: float) -> _ForStrength:
    """Tension steel alone, by Rn and ρ, for a moment no greater than the target's."""
    section, materials, d = problem.section, problem.materials, problem.steel.d
    fc, fy = materials.fc, materials.fy
    flange = section.compression_flange
    b = section.b
    Cf = None
    if flange and flange.hf < d:
        Mn_flange = _block_moment(sheet, problem, flange.hf, "Mn_flange", "Moment with the block filling the flange")
        if sheet(f.exceeds.named("block_in_web", "Must the block reach the web?"), M=Mn, limit=Mn_flange):
            Cf = sheet(equilibrium.overhang_force, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf)
            Mnf = sheet(f.concrete_couple.named("Mnf", "Moment of the overhangs"), Cc=Cf, d=d, a=flange.hf)
            Mn = sheet(f.remaining_moment, M=Mn, carried=Mnf)
            b = section.bw
    Rn = sheet(f.resistance_needed, Mn=Mn, b=b, d=d)
    rho = sheet(f.ratio_for_resistance, fc=fc, fy=fy, Rn=Rn)
    mark = sheet.mark()
    if Cf:
        Asw = sheet(f.area_at_ratio.named("Asw", "Steel for the web"), rho=rho, b=b, d=d)
        Asf = sheet(equilibrium.steel_for_force, C=[Cf], fs=fy)
        As = sheet(geometry.total_area.named("As_strength", "Tension steel for strength"), As=[Asf, Asw])
    else:
        As = Asw = sheet(f.area_at_ratio, rho=rho, b=b, d=d)
    until = sheet.mark()
    a = sheet(equilibrium.block_depth, As=Asw, fy=fy, Cs=[], fc=fc, b=b)
    c = sheet(equilibrium.axis_from_block, a=a, beta1=problem.beta1)
    Cc = sheet(equilibrium.block_force, fc=fc, b=b, a=a)
    if c > 0 and sheet.evaluate(equilibrium.tension_stress, Es=materials.Es, d=d, c=c, fy=fy) < fy:
        sheet.discard(mark, until)
        As = _steel_for(sheet, problem, [Cf, Cc] if Cf else [Cc], c)
    return _ForStrength(As, a)


def _steel_for(sheet: Sheet, problem: FlexureProblem, forces: list[float], c: float) -> float:
    """The tension steel that balances these forces of compression, with the axis at `c`."""
    materials = problem.materials
    fs = steel_limits.tension_stress(sheet, problem.steel, materials, c, "fs") if c > 0 else materials.fy
    return sheet(equilibrium.steel_for_force.named("As_strength", "Tension steel for strength"), C=forces, fs=fs)


def strength_steel(sheet: Sheet, section: Section, steel: Steel, materials: Materials, Mu: float) -> float | None:
    """What strength alone asks of tension steel at these depths (9.5.1.1). None if it takes compression steel too."""
    quiet = sheet.scratch()
    target = design_target(quiet, section, steel.d, steel.dt, materials)
    Mn = abs(Mu) / PHI_TENSION
    if Mn > target.Mn:
        return None
    As = _steel_for_moment(quiet, target.problem, Mn).As
    how = "Solved from φMn = Mu with φ = 0.9, as design_flexural_steel shows."
    return sheet.note("As_strength", "Tension steel that strength needs", As, how, AREA)


def worked_strength_steel(sheet: Sheet, section: Section, d: float, materials: Materials, Mu: float) -> float | None:
    """The same for one layer, with its steps."""
    target = design_target(sheet.scratch(), section, d, d, materials)
    if Mu / PHI_TENSION > target.Mn:
        return None
    problem = flexure_problem(sheet, section, Steel.at(1.0, d), materials)
    part = sheet.tagged("needed")
    return _steel_for_moment(part, problem, part(f.required_moment, Mu=Mu, phi=named("phi", PHI_TENSION))).As


def _add_compression_steel(sheet: Sheet, target: Target, Mn: float, d_comp: float) -> _ForStrength | None:
    """Both steels, with the neutral axis held at the target and the rest of the moment on a couple of steel.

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

    a = sheet(geometry.same_length.named("a", "Depth of the block, held at the target"), x=target.a)
    c = sheet(equilibrium.axis_from_block, a=a, beta1=problem.beta1)
    rest = sheet(f.remaining_moment.named("Mns", "Moment left for the compression steel"), M=Mn, carried=target.Mn)
    Cs = sheet(f.couple_force, M=rest, d=d, d_comp=d_comp)
    fs_comp = sheet(equilibrium.compression_stress, Es=materials.Es, d_comp=d_comp, c=c, fy=materials.fy)
    As_comp = sheet(f.compression_steel_needed, Cs=Cs, fs_comp=fs_comp, fc=displaced)
    Cc = concrete_force(sheet, section, materials.fc, a)
    return _ForStrength(_steel_for(sheet, problem, [Cc, Cs], c), target.a, Layer(As_comp, d_comp))


def _depth_required(sheet: Sheet, target: Target, Mn: float) -> float:
    """The effective depth at which tension steel alone would carry `Mn`."""
    problem = target.problem
    d = problem.steel.d
    outer = problem.steel.dt - d

    def carried(depth: float) -> float:
        return design_target(sheet.scratch(), problem.section, depth, depth + outer, problem.materials).Mn

    # Strength grows at least in proportion to the depth.
    depth = boundary(lambda depth: carried(depth) >= Mn, d, 2 * d * Mn / target.Mn, halvings=48)
    how = "Solved for: the depth at which the most steel that the design will use gives Mn,required."
    return sheet.note("d_required", "Depth that would need no compression steel", depth, how, LENGTH)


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
    problem = replace(target.problem, steel=replace(target.problem.steel, compression=(compression,)))
    eps_ty = eps_ty_of(quiet, problem.materials, problem.eps_y)
    As_max = steel_limits.max_steel(quiet, problem, eps_ty, steel_limits.balanced_steel(quiet, problem))
    title = "Maximum steel, with that compression steel"
    return at_most(CheckId.MAX_STEEL, title, As, As_max, AREA, "max_steel", "Add compression steel or deepen the beam.")


def _check_target(Mn: float, target: Target, remedy: str) -> Check:
    return Check(CheckId.MAX_STEEL, "Nominal moment at the steel limit", Mn, target.Mn, MOMENT, "max_steel", remedy)
