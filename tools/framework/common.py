"""What every calculation takes."""

from typing import Literal

from rcbeam.core.editions import DEFAULT_EDITION, Edition
from rcbeam.core.engine.kinds import System
from rcbeam.tools.parsing.argument import USUAL_UNITS, argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.readers import Choice, Code, Flag

Detail = Literal["steps", "summary"]
DETAIL = Choice(("steps", "summary"))
DETAIL_HELP = "`summary` leaves the steps out, and its text sums up the lesser checks that pass"
UNITS = Choice(("US", "SI"), {"imperial": "US", "inch-pound": "US", "metric": "SI"})


class CalculationCall(Call):
    """The base of each calculation's `Input`. One that has a drawing takes `drawing` too."""

    units: System = argument(UNITS, f"Bare: {', '.join(USUAL_UNITS)} or as noted", required=True)
    code: Edition = argument(Code(), help="The edition", default=DEFAULT_EDITION.name)
    detail: Detail = argument(DETAIL, help=DETAIL_HELP, default="steps", stated=False)
    drawing: bool | None = argument(Flag(), help="Add a PNG")

    takes = "units code detail"
