"""The moment that a section can carry."""

from typing import Literal

from rcbeam.core.formulas import equilibrium
from rcbeam.core.formulas import flexure as f
from rcbeam.core.formulas.materials import yield_strain
from rcbeam.core.model import Materials, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.section.balance import Balance, balance
from rcbeam.core.section.equilibrium import FlexureProblem
from rcbeam.core.section.explaining import fold_only
from rcbeam.core.section.materials import beta1_of, eps_ty_of
from rcbeam.core.sheet import Sheet

Control = Literal["tension", "transition", "compression"]
Behavior = Literal["rectangular", "flanged"]
PHI_TENSION = 0.9
PHI_COMPRESSION = 0.65  # with ties, not spirals


@record
class Strength:
    """A section's moment strength, with the state in which it reaches it."""

    problem: FlexureProblem
    balance: Balance
    eps_t: float
    eps_ty: float
    control: Control
    phi: float
    Mn: float
    phi_Mn: float

    @property
    def has_full_phi(self) -> bool:
        """Whether φ is not reduced: the section is tension-controlled, or the edition's φ is constant."""
        return self.phi == PHI_TENSION

    @property
    def behavior(self) -> Behavior:
        return "flanged" if self.balance.Cf else "rectangular"


def flexure_problem(sheet: Sheet, section: Section, steel: Steel, materials: Materials) -> FlexureProblem:
    """The section with β1 (Table 22.2.2.4.3) and the steel's yield strain (20.2.2.1)."""
    beta1 = beta1_of(sheet, materials.fc)
    eps_y = sheet(yield_strain, fy=materials.fy, Es=materials.Es)
    return FlexureProblem(section, steel, materials, beta1, eps_y)


def moment_strength(sheet: Sheet, section: Section, steel: Steel, materials: Materials) -> Strength:
    """Mn by strain compatibility (22.3.1.1), with its φ (Table 21.2.2)."""
    problem = flexure_problem(sheet, section, steel, materials)
    forces = balance(sheet, problem)
    sheet = sheet.under("Strength", "Take moments of the internal forces to find Mn, then reduce it by φ.")
    Mn = _nominal_moment(sheet, problem, forces)
    eps_t = forces.eps_s[0]
    if steel.dt != steel.tension[0].depth:
        eps_t = sheet(equilibrium.tensile_strain.named("eps_t", "Strain in the outer layer"), d=steel.dt, c=forces.c)
    mark = sheet.mark()
    eps_ty = eps_ty_of(sheet, materials, problem.eps_y)
    control, phi = _classify(sheet, eps_t, eps_ty)
    if control == "tension" and not limit_follows_yield(sheet):
        fold_only(sheet, mark, "eps_ty")
    phi_Mn = sheet(f.design_moment, phi=phi, Mn=Mn)
    return Strength(problem, forces, eps_t, eps_ty, control, phi, Mn, phi_Mn)


def limit_follows_yield(sheet: Sheet) -> bool:
    """Whether the edition's εtc depends on εty. Where it does not, a tension-controlled section has no use for εty."""
    return sheet.edition.flexure.tension_controlled_strain is f.tension_controlled_past_yield


def phi_step(sheet: Sheet, phi: float, why: str) -> float:
    """Record a φ for flexure that is looked up, not calculated (Table 21.2.2)."""
    how = why if sheet.edition.flexure.phi_follows_strain else "Constant for flexure in this edition."
    return sheet.note("phi", "Strength reduction factor", phi, how, provision="phi_flexure")


def _classify(sheet: Sheet, eps_t: float, eps_ty: float) -> tuple[Control, float]:
    """How the section fails, and its φ. Where φ is constant the steps that classify it are not shown."""
    phi_varies = sheet.edition.flexure.phi_follows_strain
    shown = sheet if phi_varies else sheet.quiet()
    eps_tc = shown(sheet.edition.flexure.tension_controlled_strain, eps_ty=eps_ty)
    control: Control = "transition"
    if shown(f.is_tension_controlled, eps_t=eps_t, eps_tc=eps_tc):
        control = "tension"
    elif shown(f.is_compression_controlled, eps_t=eps_t, eps_ty=eps_ty):
        control = "compression"

    if not phi_varies:
        return control, phi_step(sheet, PHI_TENSION, "")
    if control == "tension":
        return control, phi_step(sheet.so(), PHI_TENSION, "The section is tension-controlled.")
    if control == "compression":
        return control, phi_step(sheet.so(), PHI_COMPRESSION, "The section is compression-controlled.")
    return control, sheet.so()(f.transition_phi, eps_t=eps_t, eps_ty=eps_ty, eps_tc=eps_tc)


def _nominal_moment(sheet: Sheet, problem: FlexureProblem, forces: Balance) -> float:
    """Each compression force times its lever arm about the resultant tension."""
    steel, flange, a = problem.steel, problem.section.flange, forces.a
    d = steel.d
    if len(set(forces.fs)) > 1:
        areas = [layer.As for layer in steel.tension]
        d = sheet(f.tension_resultant, As=areas, fs=forces.fs, d=[layer.depth for layer in steel.tension])
    if not forces.Cf and not forces.Cs:
        return sheet(f.concrete_couple, Cc=forces.T, d=d, a=a)

    if forces.Cf and flange:
        parts = [
            sheet(f.flange_couple, Cc=forces.Cf, d=d, a=flange.hf),
            sheet(f.concrete_couple.named("Mnw", "Moment of the web couple"), Cc=forces.Cc, d=d, a=a),
        ]
    else:
        parts = [sheet(f.concrete_couple.named("Mnc", "Moment of the concrete"), Cc=forces.Cc, d=d, a=a)]
    if forces.Cs:
        depths = [layer.depth for layer in steel.compression]
        parts.append(sheet(f.compression_steel_couple, Cs=forces.Cs, d=d, d_comp=depths))
    return sheet(f.total_moment, parts=parts)
