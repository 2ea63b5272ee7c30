"""The uniform load that each stretch of a simple span can carry in shear."""

from collections.abc import Sequence

from rcbeam.core.checks import Check, CheckId, titled
from rcbeam.core.design.zones import first_stirrup_at
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.positions import evenly_spaced
from rcbeam.core.model import Stirrups
from rcbeam.core.records import record
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.shear import ShearStrength, check_shear, shear_strength
from rcbeam.core.section.stirrup_limits import ALLOWED_WITHOUT, unreinforced_limit
from rcbeam.core.sheet import Sheet

_GAP = 1e-4  # of the span; less between zones is rounding
_SAMPLES = 20  # along a stretch, where the detailed Vc varies
_SHORT_OF_MIDSPAN = 0.999  # where there is no shear, and so no limit to the load


@record
class StirrupStretch:
    """From the support's face. `number` counts the zones as they were given."""

    start: float
    end: float
    stirrups: Stirrups | None
    number: int = 0

    @property
    def name(self) -> str:
        return f"zone {self.number}" if self.stirrups else "no stirrups"


@record
class ShearAllowance:
    """The factored load `wu` at which the shear at `x` from the face reaches the stretch's `capacity`."""

    stretch: StirrupStretch
    x: float
    strength: ShearStrength
    capacity: float
    wu: float


def shear_allowances(
    sheet: Sheet, web: Web, zones: Sequence[StirrupStretch], ln: float, *, d_inside: bool
) -> list[ShearAllowance]:
    """The load that each zone, and each gap between zones, allows (22.5, 9.4.3), from the face to midspan."""
    if d_inside:
        message = "Later zones are checked at d past their start. The code allows that only beside a support."
        sheet.warn("zone_check", message)
    found: list[ShearAllowance] = []
    for stretch in _with_gaps(zones, ln):
        where = f"{sheet.show(stretch.start, DISTANCE)} to {sheet.show(stretch.end, DISTANCE)}"
        suffix = f"zone{stretch.number}" if stretch.stirrups else f"bare{len(found) + 1}"
        part = sheet.part(
            suffix, f"{stretch.name.capitalize()}, {where}", "Find the load that this length can carry in shear."
        )
        found.append(_allowance(part, web, stretch, ln, d_inside=d_inside))
    return found


def _with_gaps(zones: Sequence[StirrupStretch], ln: float) -> list[StirrupStretch]:
    """The zones in order, with a bare stretch wherever they leave one before midspan."""
    stretches = []
    reached = 0.0
    for zone in sorted(zones, key=lambda zone: zone.start):
        lead = first_stirrup_at(zone.stirrups.s) if zone.stirrups and reached == 0 else 0.0
        if zone.start > reached + max(_GAP * ln, lead):
            stretches.append(StirrupStretch(reached, zone.start, None))
        stretches.append(zone)
        reached = zone.end
    if reached < ln / 2 - _GAP * ln:
        stretches.append(StirrupStretch(reached, ln / 2, None))
    return stretches


def _shear_and_moment(sheet: Sheet, wu: float, ln: float, x: float) -> tuple[float, float]:
    """Vu and Mu at `x` from the face, under a uniform load."""
    return sheet.evaluate(f.free_shear, wu=wu, span=ln, x=x), sheet.evaluate(f.moment_along, wu=wu, x=x, ln=ln)


def _allowance(sheet: Sheet, web: Web, stretch: StirrupStretch, ln: float, *, d_inside: bool) -> ShearAllowance:
    """The load that one stretch allows. Between the face and d, it carries the shear at d."""
    first = stretch.start + web.d if d_inside and stretch.stirrups else max(stretch.start, web.d)
    first = min(first, _SHORT_OF_MIDSPAN * ln / 2)

    def at(sheet: Sheet, x: float) -> ShearAllowance:
        # Vu·d/Mu is the same for any uniform load, so a unit load serves the detailed Vc.
        strength = shear_strength(sheet, web, stretch.stirrups, *_shear_and_moment(sheet, 1.0, ln, x))
        capacity = strength.phi_Vn
        if not stretch.stirrups:
            limit = unreinforced_limit(sheet, web, strength.phi, strength.phi_Vc)
            capacity = sheet(ALLOWED_WITHOUT, V=[capacity, limit])
        sheet.say("A uniform load gives Vu = wu·(ℓn/2 − x), and the greatest load makes that equal to the strength.")
        return ShearAllowance(stretch, x, strength, capacity, sheet(f.load_for_shear, V=capacity, ln=ln, x=x))

    x = first
    if web.detailed:
        last = max(min(stretch.end, _SHORT_OF_MIDSPAN * ln / 2), first)
        x = min(evenly_spaced(first, last, _SAMPLES), key=lambda x: at(sheet.scratch(), x).wu)
    how = "Where Vu is greatest beside the strength." if web.detailed else _why_there(stretch, web.d, x)
    return at(sheet, sheet.note("x", "Section checked, from the face", x, how, DISTANCE, "critical_section"))


def _why_there(stretch: StirrupStretch, d: float, x: float) -> str:
    if x == d:
        return "At d from the face, which is the critical section."
    if x == stretch.start:
        return "At the start of this length, where its shear is greatest."
    if x == stretch.start + d:
        return "At d past the start of this length."
    return "Just short of midspan."


def check_zones(
    sheet: Sheet, web: Web, allowances: Sequence[ShearAllowance], cover: float, ln: float, wu: float
) -> list[Check]:
    """The minimum and the spacing of each zone's stirrups under the greatest load (9.6.3, 9.7.6.2).

    Strength is left out, since that is what the load was found from.
    """
    quiet = sheet.quiet().ignoring("units")
    checks = []
    for allowance in allowances:
        if stirrups := allowance.stretch.stirrups:
            Vu, Mu = _shear_and_moment(sheet, wu, ln, allowance.x)
            _, of_zone = check_shear(quiet, web, stirrups, cover, Vu, Mu)
            detailing = [check for check in of_zone if check.id not in (CheckId.STRENGTH, CheckId.SECTION_SIZE)]
            checks += titled(allowance.stretch.name.capitalize(), detailing)
    return checks
