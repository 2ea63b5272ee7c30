"""The one cost by which a whole beam's designs are ranked: its quantities, at the caller's prices or the usual ones."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.engine.kinds import PRICE_BY_AREA, PRICE_BY_VOLUME, UNIT_WEIGHT, WEIGHT, BySystem, System
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import quantities as f
from rcbeam.core.member.bar_schedule import STEEL_WEIGHT, ScheduleEntry, bar_schedule
from rcbeam.core.member.survey import Survey
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet

_COUPLER = 80  # bar diameters
_TOKEN = 0.001  # of its usual price, for what the caller does not price


class Prices(NamedTuple):
    """Of a yd³ {m³} of concrete, a lb {kg} of steel, a ft² {m²} of formwork, and the fixing of one piece of bar."""

    concrete: float
    steel: float
    formwork: float
    bar: float

    def internal(self, system: System) -> "Prices":
        """For quantities in lb-in or N-mm."""
        return self._replace(
            concrete=PRICE_BY_VOLUME.internal(self.concrete, system),
            formwork=PRICE_BY_AREA.internal(self.formwork, system),
        )


# In no currency. Only their proportions matter, and at these the cheapest beam is one that an office would draw.
USUAL_PRICES = BySystem(Prices(concrete=115, steel=0.7, formwork=3.25, bar=5), Prices(150, 1.5, 35, 5))


@record
class Bill:
    """A beam's bar schedule, and the cost of the whole beam."""

    schedule: Sequence[ScheduleEntry]
    steel_weight: float
    cost: float


def for_ranking(sheet: Sheet, prices: Prices) -> Prices:
    """The prices, with a token one in place of each zero: of two designs that cost the same, the leaner is better."""
    usual = sheet.pick(USUAL_PRICES)
    level = min(given / each for given, each in zip(prices, usual, strict=True) if given)
    return Prices(*(given or _TOKEN * level * each for given, each in zip(prices, usual, strict=True)))


def bill_of(sheet: Sheet, survey: Survey, prices: Prices) -> Bill:
    """The quantities of a beam from one end to the other, and their cost. A flange's overhangs are the slab's."""
    beam = survey.beam
    length = named("L", beam.geometry.length)
    schedule = bar_schedule(sheet, survey)
    weight = sum(entry.weight for entry in schedule)
    weight = sheet.note("steel_weight", "Weight of the steel", weight, "The sum of the bar schedule.", WEIGHT)
    if joints := [bar for run in beam.runs for bar in run.bars.each for _ in run.couplers]:
        how = f"Each is priced as {_COUPLER} diameters of its bar, which is a little more than a lap."
        density = UNIT_WEIGHT.internal(sheet.pick(STEEL_WEIGHT), sheet.system)
        of_couplers = density * sum(_COUPLER * bar.db * bar.area for bar in joints)
        priced_weight = sheet.note("priced_weight", "The steel, with its couplers", weight + of_couplers, how, WEIGHT)
    else:
        priced_weight = weight
    pieces = sheet.note("pieces", "Pieces of bar", sum(entry.count for entry in schedule), "Stirrups included.")
    volume = sheet(f.web_volume, bw=beam.bw, h=beam.h, L=length)
    if flange := beam.sections[0].flange:
        area = sheet(f.formed_area_below_flange, bw=beam.bw, h=beam.h, hf=flange.hf, L=length)
    else:
        area = sheet(f.formed_area, bw=beam.bw, h=beam.h, L=length)
    each = prices.internal(sheet.system)
    cost = sheet(
        f.cost,
        p_concrete=each.concrete,
        V=volume,
        p_steel=each.steel,
        W=priced_weight,
        p_formwork=each.formwork,
        A=area,
        p_bar=each.bar,
        n=pieces,
    )
    return Bill(schedule, weight, cost)
