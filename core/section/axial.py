"""Axial force beside bending: compression that makes a column, and tension that takes steel."""

from rcbeam.core.checks import Check, Checked, CheckId
from rcbeam.core.engine.kinds import AREA, FORCE, LENGTH, MOMENT
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import flexure as f
from rcbeam.core.model import Layer, Section, Steel
from rcbeam.core.section.cracked import gross_section
from rcbeam.core.section.equilibrium import FlexureProblem
from rcbeam.core.section.explaining import against_maximum, fold_only
from rcbeam.core.section.flange import gross_area
from rcbeam.core.section.layering import steel_from_layers
from rcbeam.core.section.strength import PHI_TENSION, Strength, moment_strength
from rcbeam.core.sheet import Sheet

_REMEDY = "Add steel at both faces for the axial tension."


def column_threshold(sheet: Sheet, section: Section, fc: float) -> float:
    """The compression from which a member is a column: 0.10 f'c Ag (9.5.2)."""
    return sheet(f.column_threshold, fc=fc, Ag=gross_area(sheet, section))


def check_not_a_column(sheet: Sheet, section: Section, fc: float, Nu: float, id: CheckId) -> list[Check]:
    """A failed check where the compression makes the member a column (9.5.2); otherwise none."""
    purpose = "A small compression may be left out of the flexural strength, but a large one makes a column."
    limit = column_threshold(sheet.under("Axial compression", purpose), section, fc)
    is_a_beam = Nu < limit
    against_maximum(sheet, "Nu_column", is_a_beam, "Nu")
    if is_a_beam:
        sheet.assume("Compression under 0.10 f'c Ag is left out of the flexural strength, as the code allows")
        return []
    remedy = f"From Nu = {sheet.show(limit, FORCE)} the member is a column, which is out of scope."
    return [Check(id, "Compression that makes a column, which is out of scope", Nu, 0, FORCE, "axial", remedy)]


def steel_for_tension(sheet: Sheet, problem: FlexureProblem, Nu: float) -> float:
    """The steel for the tension face's share of an axial tension, which acts at the gross centroid (22.4)."""
    steel, fy = problem.steel, problem.materials.fy
    Nu = _magnitude(Nu)
    if not steel.compression:
        return sheet(f.steel_for_all_tension, Nu=Nu, phi=PHI_TENSION, fy=fy)
    y = _centroid(sheet, problem.section)
    return sheet(f.near_steel_for_tension, Nu=Nu, y=y, d=steel.d, d_comp=steel.compression[0].depth, fy=fy)


def _magnitude(Nu: float) -> float:
    return named("Nu_tension", abs(Nu))


def _centroid(sheet: Sheet, section: Section) -> float:
    y = section.depth - gross_section(sheet.scratch(), section).yt
    return sheet.note("y_N", "Depth at which the pull acts", y, "The centroid of the gross section.", LENGTH)


def strength_beside_tension(
    sheet: Sheet, strength: Strength, Nu: float, Mu: float | None, id: CheckId
) -> Checked[float]:
    """φMn of a section that also carries an axial tension (9.5.2).

    Moved to the tension steel, the force takes part of that steel and leaves a moment that helps.
    """
    problem = strength.problem
    steel, fy = problem.steel, problem.materials.fy
    Nu = _magnitude(Nu)
    purpose = "Move the pull, Nt = −Nu, to the tension steel: it takes part of that steel, and leaves a helpful moment."
    sheet = sheet.part("", "With the axial tension", purpose)
    part = sheet.tagged("Nu")
    y = _centroid(part, problem.section)
    M_axial = part(f.moment_of_tension, Nu=Nu, d=steel.d, y=y)
    checks = _check_far_face(part, problem, M_axial, abs(Mu or 0.0), id)

    taken = part(f.steel_for_all_tension, Nu=Nu, phi=strength.phi, fy=fy)
    if taken < steel.As:
        steel_left = steel_from_layers(part, _layers_left(part, steel, taken), steel.compression)
        mark = sheet.mark()
        rest = moment_strength(part, problem.section, steel_left, problem.materials)
        fold_only(sheet, mark, "beta1", "eps_y")
        sheet = sheet.under("Total", "The moment of the tension adds to what the remaining steel carries.")
        phi_Mn = sheet.tagged("Nu")(f.total_moment.named("phi_Mn_sum", "Both together"), parts=[rest.phi_Mn, M_axial])
    else:
        part.say("That is all the steel, so no concrete is left in compression, and the two faces share the force.")
        near = steel_for_tension(part, problem, Nu)
        checks.append(Check(id, "Steel for the axial tension", near, steel.As, AREA, "axial", _REMEDY))
        d_comp = steel.compression[0].depth if steel.compression else steel.d
        phi_Mn = part(f.moment_between_faces, As=steel.As, As_axial=near, fy=fy, d=steel.d, d_comp=d_comp)

    title = "Design moment strength beside the tension"
    how = "That moment, but no more than the strength without the tension."
    return Checked(sheet.note("phi_Mn", title, min(max(phi_Mn, 0), strength.phi_Mn), how, MOMENT, "strength"), checks)


def _layers_left(sheet: Sheet, steel: Steel, taken: float) -> tuple[Layer, ...]:
    """The tension steel, once the axial tension has taken its share from each layer in proportion."""
    left = []
    for number, layer in enumerate(steel.tension, 1):
        As = sheet(f.steel_left, As=layer.As, taken=taken, As_face=steel.As)
        left.append(Layer(named(f"As_left_{number}", As) if len(steel.tension) > 1 else As, layer.depth))
    return tuple(left)


def _check_far_face(sheet: Sheet, problem: FlexureProblem, M_axial: float, Mu: float, id: CheckId) -> list[Check]:
    """Until Mu reaches the moment of the tension about the steel, the other face is in tension too."""
    steel = problem.steel
    if not steel.compression:
        title = "Moment that keeps the face without bars in compression"
        return [Check(id, title, max(M_axial, 0), Mu, MOMENT, "axial", _REMEDY)]
    if Mu >= M_axial:
        return []
    far = steel.compression[0]
    needed = sheet(
        f.far_steel_for_tension, M_axial=M_axial, Mu=Mu, d=steel.d, d_comp=far.depth, fy=problem.materials.fy
    )
    return [Check(id, "Steel at the other face for the axial tension", needed, far.As, AREA, "axial", _REMEDY)]
