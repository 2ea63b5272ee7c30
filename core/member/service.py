"""Deflection with time, and the limits on it, for any span."""

from itertools import pairwise
from typing import Literal

from rcbeam.core.checks import ALLOWANCE, Check, CheckId, at_most
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import flexure
from rcbeam.core.formulas import service as f
from rcbeam.core.model import Section, Steel
from rcbeam.core.records import record
from rcbeam.core.requirements import Need
from rcbeam.core.sheet import Sheet

MemberUse = Literal["floor", "roof", "damageable", "not_damageable"]
"""What the beam carries: a floor or a roof alone, or partitions that deflection can or cannot damage."""

# Table 24.2.2: the deflection allowed is the span over this.
DIVISORS: dict[MemberUse, int] = {"floor": 360, "roof": 180, "damageable": 480, "not_damageable": 240}
# Table 24.2.4.1.3: months under sustained load, and the time factor ξ.
_TIME_FACTORS = ((3, 1.0), (6, 1.2), (12, 1.4), (60, 2.0))


@record
class Service:
    """How the beam is used, as far as its deflection depends on that."""

    use: MemberUse = "floor"
    sustained_live: float = 0.0  # the part of the live load that stays on
    months: float = 60  # for which it stays

    @property
    def limits_long_term(self) -> bool:
        """Whether the limit is on the deflection after partitions are attached, and not on that of live load alone."""
        return self.use in ("damageable", "not_damageable")

    @property
    def lacking(self) -> dict[Need, str]:
        """What to give to have long-term deflection checked; nothing, where it is."""
        return {} if self.limits_long_term else {Need.LONG_TERM: "give use: damageable or not_damageable"}


@record
class LimitedDeflection:
    """The deflection that the beam's use limits, down positive, and its check."""

    delta: float
    check: Check


def creep_multiplier(sheet: Sheet, section: Section, steel: Steel, months: float) -> float:
    """λΔ, by which creep and shrinkage add to the immediate deflection under sustained load (24.2.4.1)."""
    sheet.say("Creep and shrinkage multiply the deflection under sustained load; compression bars hold them back.")
    rho_comp = named("rho_comp", 0.0)
    if steel.compression:
        As_comp = named("As_comp", sum(layer.As for layer in steel.compression))
        steel_ratio = flexure.steel_ratio.named("rho_comp", "Compression steel ratio")
        rho_comp = sheet(steel_ratio, As=As_comp, b=section.b, d=steel.d)
    return sheet(f.long_term_multiplier, xi=_time_factor(sheet, months), rho_comp=rho_comp)


def _time_factor(sheet: Sheet, months: float) -> float:
    """ξ from the code's table, in a straight line between its rows."""
    for (t1, xi_1), (t2, xi_2) in pairwise(_TIME_FACTORS):
        if t1 < months < t2:
            return sheet(f.time_factor, months=months, t1=t1, t2=t2, xi_1=xi_1, xi_2=xi_2)
    xi = max(xi for t, xi in _TIME_FACTORS if t <= months)
    return sheet.note("xi", "Time factor", xi, f"From the table, at {months:g} months.", provision="long_term")


def check_deflection(
    sheet: Sheet,
    delta_sustained: float,
    delta_live: float,
    multiplier: float,
    span: float,
    service: Service,
    projection: float | None = None,
    *,
    shows_creep: bool = True,
) -> LimitedDeflection:
    """The deflection that the beam's use limits, with its check (Table 24.2.2).

    `multiplier` is λΔ. `projection` is a cantilever's clear length, on which some editions take its limit.
    Without `shows_creep`, the long-term deflection is folded unless it is the one limited.
    """
    with_creep = sheet if service.limits_long_term or shows_creep else sheet.aside()
    long_term = with_creep(f.long_term_deflection, lambda_delta=multiplier, delta_sustained=delta_sustained)
    after_attachment = with_creep(f.after_attachment, delta_long_term=long_term, delta_live=delta_live)
    span = length_for_limit(sheet, span, projection)
    limit = sheet(f.deflection_limit, span=span, divisor=literal(DIVISORS[service.use]))
    _caution_on_other_limits(sheet, service, span, delta_live, after_attachment)

    if service.limits_long_term:
        delta = after_attachment
        title = "Deflection after attachment"
        remedy = "Deepen the beam, or add compression steel."
    else:
        delta = delta_live
        title = "Live-load deflection"
        remedy = "Deepen the beam, or add tension steel."
    return LimitedDeflection(delta, at_most(CheckId.DEFLECTION, title, abs(delta), limit, LENGTH, "deflection", remedy))


def length_for_limit(sheet: Sheet, span: float, projection: float | None) -> float:
    """The ℓ of Table 24.2.2: the span; or, in some editions, a multiple of a cantilever's clear `projection`."""
    cantilever_factor = sheet.edition.service.cantilever_span_factor
    if projection and cantilever_factor != 1:
        return sheet(f.limit_span, times=literal(cantilever_factor), span=projection)
    return span


def caution_on_live_load(sheet: Sheet, service: Service, part_of_span: float) -> None:
    """A floor must keep to ℓ/360 under live load too, which the limit of ℓ/240 after attachment does not ensure."""
    if service.use == "not_damageable" and part_of_span * DIVISORS["floor"] > 1 + ALLOWANCE:
        sheet.pass_only_if("this is a roof: live load alone deflects it more than a floor's ℓ/360")


def _caution_on_other_limits(
    sheet: Sheet, service: Service, span: float, delta_live: float, after_attachment: float
) -> None:
    """Say so where the beam exceeds a limit of the table that may apply beside the one for its use."""
    caution_on_live_load(sheet, service, abs(delta_live) / span)
    under_partitions = sheet.evaluate(f.deflection_limit, span=span, divisor=DIVISORS["not_damageable"])
    if not service.limits_long_term and abs(after_attachment) > under_partitions:
        message = "With creep, deflection exceeds ℓ/240, the limit even under partitions that it could not damage."
        sheet.warn("long_term", message)
