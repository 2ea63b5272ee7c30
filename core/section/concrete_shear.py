"""The concrete's share of the shear strength."""

from rcbeam.core.editions.shear import VcByEquations, VcByTable
from rcbeam.core.editions.topic import EditionFormula
from rcbeam.core.engine.kinds import AREA, FORCE, STRESS
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import flexure, floors
from rcbeam.core.formulas import shear as f
from rcbeam.core.model import Concrete, Section
from rcbeam.core.records import record
from rcbeam.core.section.explaining import as_it_applies, shown_if, skip_idle_limit
from rcbeam.core.section.flange import gross_area
from rcbeam.core.section.materials import USUAL_FY, lambda_of
from rcbeam.core.section.steel_limits import min_steel_rule
from rcbeam.core.sheet import Sheet

_NOTHING = literal(0)


@record
class SpecialWeb:
    """How the web of a special moment frame differs in shear from any other (18.6.5.2, 20.2.2.4)."""

    counts_Vc: bool
    usable_fyt: EditionFormula | None  # None: no more than in any beam


@record
class Web:
    """A section as shear sees it. `fy` serves only to find As,min where `As` is not known."""

    section: Section
    d: float
    concrete: Concrete
    fyt: float | None = None
    fy: float | None = None
    As: float | None = None
    detailed: bool = False
    Nu: float | None = None
    joist: bool = False
    special: SpecialWeb | None = None

    @property
    def is_pulled(self) -> bool:
        """Whether it carries an axial tension."""
        return self.Nu is not None and self.Nu < 0


def concrete_shear(
    sheet: Sheet, web: Web, Vu: float | None, Mu: float | None, *, min_stirrups: bool, lift_cap: bool
) -> float:
    """Vc, the concrete's share of the shear strength (22.5.5). A joist has a tenth more (9.8.1.5).

    `min_stirrups` says whether the web has at least those, and `lift_cap` whether they free √f'c of its cap (22.5.3).
    """
    if web.special and not web.special.counts_Vc:
        how = "A hinge cracks through as the frame sways to and fro, so the hoops carry all of its shear."
        return sheet.note("Vc", "Concrete shear strength", 0, how, FORCE, "special_Vc")
    Vc = _of_a_beam(sheet, web, Vu, Mu, min_stirrups=min_stirrups, lift_cap=lift_cap)
    if not web.joist:
        return Vc
    return sheet(floors.joist_shear, Vc_beam=sheet.recast("Vc_beam", "Concrete shear strength, as of a beam", Vc))


def _of_a_beam(
    sheet: Sheet, web: Web, Vu: float | None, Mu: float | None, *, min_stirrups: bool, lift_cap: bool
) -> float:
    lam = lambda_of(sheet, web.concrete)
    root_fc = _root_fc(sheet, web.concrete.fc, lift_cap)
    method = sheet.edition.shear.Vc
    if isinstance(method, VcByTable):
        return _by_table(sheet, method, web, lam, root_fc, min_stirrups)
    if web.detailed and not web.is_pulled:
        assert Vu is not None, "the tool must require Vu for the detailed formula"
        assert Mu is not None, "and Mu"
        return _detailed(sheet, method, web, lam, root_fc, Vu, Mu)
    return _simple(sheet, method, web, lam, root_fc)


def is_past_the_cap(sheet: Sheet, fc: float) -> bool:
    """Whether √f'c is more than shear may count without stirrups (22.5.3)."""
    return sheet.evaluate(sheet.edition.shear.capped_root, fc=fc) < sheet.evaluate(f.full_root, fc=fc)


def capped_root_of(sheet: Sheet, fc: float, provision: Provision = "root_fc") -> float:
    """√f'c, as far as it may be counted (22.5.3). The cap is shown only where it binds."""
    rule = sheet.edition.shear.capped_root
    if not sheet.keeps_steps:
        return sheet(rule, fc=fc)
    if is_past_the_cap(sheet, fc):
        return sheet(rule.named("root_fc", provision=provision), fc=fc)
    return sheet(f.full_root.named("root_fc", "Root of f'c, which the code takes as a stress", provision), fc=fc)


def _root_fc(sheet: Sheet, fc: float, lift_cap: bool) -> float:
    if lift_cap and (not sheet.keeps_steps or is_past_the_cap(sheet, fc)):
        return sheet(f.full_root, fc=fc)
    return capped_root_of(sheet, fc)


def _simple(sheet: Sheet, rules: VcByEquations, web: Web, lam: float, root_fc: float) -> float:
    if not web.Nu:
        return sheet(rules.simple, lam=lam, root_fc=root_fc, bw=web.section.bw, d=web.d)
    plain = rules.simple.named("Vc_0", "Concrete shear strength without axial force")
    Vc = sheet(plain, lam=lam, root_fc=root_fc, bw=web.section.bw, d=web.d)
    sheet.say("Compression holds cracks shut and adds to Vc; tension, a negative Nu, takes from it.")
    rule = f.with_compression if web.Nu > 0 else rules.with_tension
    return as_it_applies(sheet, rule, Vc=Vc, Nu=web.Nu, Ag=gross_area(sheet, web.section))


def _detailed(sheet: Sheet, rules: VcByEquations, web: Web, lam: float, root_fc: float, Vu: float, Mu: float) -> float:
    """By the equation that takes in the steel and the moment. Its bound is shown only where it governs."""
    bw, d, Nu = web.section.bw, web.d, web.Nu
    sheet.say("The detailed equation gives more Vc where the tension steel is heavy and the moment is low.")
    mark = sheet.mark()
    cap = sheet(rules.detailed_cap.named("Vc_max_0" if Nu else "Vc_max"), lam=lam, root_fc=root_fc, bw=bw, d=d)
    if Nu:
        cap = sheet(rules.cap_with_compression, cap=cap, Nu=Nu, Ag=gross_area(sheet, web.section))
    after_cap = sheet.mark()

    if Nu:
        Mm = sheet(f.modified_moment, Mu=Mu, Nu=Nu, h=web.section.depth, d=d)
        if Mm <= 0:
            return sheet(f.least_force.named("Vc", "Concrete shear strength: the bound, as Mm ≤ 0"), V=[cap])
        Vd_M = sheet(f.free_shear_span_ratio, Vu=Vu, d=d, Mm=Mm)
    elif Mu:
        Vd_M = as_it_applies(sheet, f.shear_span_ratio, Vu=Vu, d=d, Mu=Mu)
    else:
        how = "With no moment, its limit applies."
        Vd_M = sheet.note("Vd_M", f.shear_span_ratio.title, 1, how, provision="Vc_detailed")

    by_formula = sheet(rules.detailed, lam=lam, root_fc=root_fc, rho_w=_rho_w(sheet, web), Vd_M=Vd_M, bw=bw, d=d)
    Vc = sheet(f.least_force, V=[by_formula, cap])
    if skip_idle_limit(sheet):
        sheet.fold(mark, after_cap)
    return Vc


def _by_table(sheet: Sheet, table: VcByTable, web: Web, lam: float, root_fc: float, min_stirrups: bool) -> float:
    """By the row of Table 22.5.5.1 that applies. A bound is shown only where it governs."""
    sigma_N = []
    if web.Nu:
        Ag = gross_area(sheet, web.section)
        sigma_N.append(as_it_applies(sheet, f.axial_stress, Nu=web.Nu, Ag=Ag, fc=web.concrete.fc))

    row: EditionFormula
    if not min_stirrups:
        sheet.say("Without minimum stirrups, Vc falls as the member gets deeper and its tension steel lighter.")
        row = f.row_c
        factors = {"lambda_s": as_it_applies(sheet, f.size_factor, d=web.d), "rho_w": _rho_w(sheet, web)}
    elif web.detailed:
        row = f.row_b
        factors = {"rho_w": _rho_w(sheet, web)}
    else:
        row = table.simple
        factors = {}

    common = {"lam": lam, "root_fc": root_fc, "bw": web.section.bw, "d": web.d}
    has_floor = table.has_floor and not web.is_pulled
    lowest = sheet.evaluate(f.table_floor, **common) if has_floor else 0.0
    if lowest <= sheet.evaluate(row, sigma_N=sigma_N, **common, **factors) <= sheet.evaluate(f.table_cap, **common):
        return sheet(row, sigma_N=sigma_N, **common, **factors)

    Vc = sheet(row.named("Vc_formula"), sigma_N=sigma_N, **common, **factors)
    is_low = Vc < lowest
    Vc_min = shown_if(sheet, is_low)(f.table_floor, **common) if has_floor else _NOTHING
    Vc_max = shown_if(sheet, not is_low)(f.table_cap, **common)
    if is_low:
        return sheet(f.raised_to_floor, Vc=Vc, Vc_min=Vc_min)
    return sheet(f.least_force.named("Vc", "Concrete shear strength, held to its bound", "Vc_bounds"), V=[Vc, Vc_max])


def _rho_w(sheet: Sheet, web: Web) -> float:
    bw, As = web.section.bw, web.As
    if As is None:
        fy = named("fy", web.fy or web.fyt or sheet.pick(USUAL_FY))
        rule = min_steel_rule(sheet, fy).named("As_min", "Tension steel, not given and so taken at its minimum")
        As = sheet(rule, fc=web.concrete.fc, bw=bw, d=web.d, fy=fy)
        grade = f"As,min = {sheet.show(As, AREA)} with fy = {sheet.show(fy, STRESS)}"
        sheet.assume(f"Without stirrups Vc depends on the tension steel, taken as {grade} (As)")
    return sheet(flexure.web_ratio, As=As, b=bw, d=web.d)
