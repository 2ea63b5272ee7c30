"""What the floor round a whole beam asks of it, and does for it."""

from typing import get_args

from rcbeam.core.member.model import Integrity
from rcbeam.tools.calculations.arguments.loads import is_twisted
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.readers import Choice, Flag

_INTEGRITY = Choice(get_args(Integrity), {"edge": "perimeter", "exterior": "perimeter", "spandrel": "perimeter"})


class FloorGroup(Group):
    integrity: Integrity | None = argument(
        _INTEGRITY,
        "With columns, default from position",
        help="Check structural integrity (9.7.7) for such a beam. With `columns`, `position` gives the default",
    )
    compatibility: bool = argument(Flag(), "Torque may redistribute; default false", default=False, applies=is_twisted)
