"""What a beam is used for, and how long its loads stay."""

from typing import get_args

from rcbeam.core.engine.kinds import RATIO
from rcbeam.core.member.service import MemberUse, Service
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.readers import Choice, Measure

_FRACTION = Measure(RATIO, "a fraction", (0, 1))
_DURATION = Measure(RATIO, "a duration that the code covers", (3, 1200))


class ServiceGroup(Group):
    use: MemberUse = argument(
        Choice(get_args(MemberUse)),
        "damageable: under partitions that crack",
        help="Sets the deflection limit: ℓ/360 and ℓ/180 on live load; ℓ/480 and ℓ/240 after partitions are attached",
        default="floor",
    )
    sustained_live: float = argument(_FRACTION, "Fraction", help="Fraction of the live load that stays", default=0)
    months: float = argument(_DURATION, "Of sustained load", default=60)

    def stated(self) -> Service:
        return Service(self.use, self.sustained_live, self.months)
