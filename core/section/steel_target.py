"""The most that a design asks of a section before it adds compression steel."""

from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import equilibrium, geometry
from rcbeam.core.formulas import flexure as f
from rcbeam.core.model import Materials, Section, Steel
from rcbeam.core.numerics import boundary
from rcbeam.core.records import record
from rcbeam.core.section import steel_limits
from rcbeam.core.section.equilibrium import FlexureProblem
from rcbeam.core.section.explaining import shown_if
from rcbeam.core.section.materials import eps_ty_of
from rcbeam.core.section.strength import flexure_problem, limit_follows_yield
from rcbeam.core.sheet import Sheet

_AREA = ("As_tension_controlled", "Most steel that the design will use")


@record
class Target:
    """The most that the section should carry without compression steel."""

    problem: FlexureProblem
    As: float
    a: float
    Mn: float


def without_steel(sheet: Sheet, section: Section, d: float, dt: float, materials: Materials) -> FlexureProblem:
    """A section of whose steel only the depths are known."""
    return flexure_problem(sheet, section, Steel.at(1.0, d, dt), materials)


def design_target(sheet: Sheet, section: Section, d: float, dt: float, materials: Materials) -> Target:
    """The most steel that a design uses without compression steel, and its moment.

    That keeps the section tension-controlled (Table 21.2.2); or, where φ is constant, at the limit on steel.
    """
    return target_of(sheet, without_steel(sheet, section, d, dt, materials))


def target_of(sheet: Sheet, problem: FlexureProblem) -> Target:
    """The same, once β1 and εy are known. Limits that do not set it are folded."""
    rules = sheet.edition.flexure
    eps_ty = eps_ty_of(shown_if(sheet, limit_follows_yield(sheet)), problem.materials, problem.eps_y)
    start = sheet.mark()
    balanced = steel_limits.balanced_steel(sheet, problem)
    after_balanced = sheet.mark()
    As_max = steel_limits.max_steel(sheet, problem, eps_ty, balanced)
    if not rules.strain_limit:
        As = named("As_max", sheet.aside()(geometry.same_area.named(*_AREA), As=As_max))
        return _target(sheet, problem, As, _block_for_steel(sheet, problem, As))

    after_maximum = sheet.mark()
    eps_tc = sheet(rules.tension_controlled_strain, eps_ty=eps_ty)
    if eps_tc == sheet.evaluate(rules.strain_limit, eps_ty=eps_ty):
        tag = "max"
        As = named("As_max", sheet(geometry.same_area.named(*_AREA), As=As_max))
        sheet.fold(start, after_balanced)
        sheet.fold(after_maximum)
    else:
        tag = "tc"
        As = steel_limits.steel_at_strain(sheet, problem, eps_tc, tag, *_AREA)
        sheet.fold(start, after_maximum)
    c = named(f"c_{tag}", sheet.evaluate(f.axis_at_strain, d=problem.steel.dt, eps=eps_tc))
    a = sheet(equilibrium.block_from_axis.named(f"a_{tag}", "Block at that strain"), beta1=problem.beta1, c=c)
    return _target(sheet, problem, As, a)


def _target(sheet: Sheet, problem: FlexureProblem, As: float, a: float) -> Target:
    return Target(problem, As, a, block_moment(sheet, problem, a, "Mn_target", "Moment that it gives"))


def _block_for_steel(sheet: Sheet, problem: FlexureProblem, As: float) -> float:
    section, fc, fy = problem.section, problem.materials.fc, problem.materials.fy
    flange = section.compression_flange
    rule = equilibrium.block_depth.named("a_max", "Block with that steel")
    if flange and sheet.evaluate(rule, As=As, fy=fy, Cs=[], fc=fc, b=flange.bf) > flange.hf:
        Cf = sheet(equilibrium.overhang_force, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf)
        return sheet(rule, As=As, fy=fy, Cs=[Cf], fc=fc, b=section.bw)
    return sheet(rule, As=As, fy=fy, Cs=[], fc=fc, b=section.b)


def block_moment(sheet: Sheet, problem: FlexureProblem, a: float, name: str, title: str) -> float:
    """The moment about the tension steel of a stress block of depth `a` (22.2.2.4.1)."""
    section, fc, d = problem.section, problem.materials.fc, problem.steel.d
    flange = section.compression_flange
    if flange and a > flange.hf:
        rule = f.flanged_block_moment.named(name, title)
        return sheet(rule, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf, d=d, a=a)
    return sheet(f.block_moment.named(name, title), fc=fc, b=section.b, d=d, a=a)


def depth_required(sheet: Sheet, target: Target, Mn: float) -> float:
    """The effective depth at which tension steel alone would carry `Mn`."""
    problem = target.problem
    d = problem.steel.d
    outer = problem.steel.dt - d

    def carried(depth: float) -> float:
        return design_target(sheet.scratch(), problem.section, depth, depth + outer, problem.materials).Mn

    # Strength grows at least in proportion to the depth.
    depth = boundary(lambda depth: carried(depth) >= Mn, d, 2 * d * Mn / target.Mn, halvings=48)
    how = "Found by repeating these steps with a greater d, until the limit reaches the moment needed."
    return sheet.note("d_required", "Depth that would need no compression steel", depth, how, LENGTH)
