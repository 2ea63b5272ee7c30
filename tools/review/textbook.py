"""Which calculations gain a textbook's steps, such as jd and φVs, so that those can be claimed."""

from collections.abc import Mapping

from rcbeam.core.section import textbook
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.framework.common import CalculationCall

_EXTRAS = {
    "flexural_capacity": textbook.OF_FLEXURAL_STRENGTH,
    "design_flexural_steel": textbook.OF_FLEXURAL_DESIGN,
    "check_section": textbook.OF_A_SECTION_CHECK,
    "shear_capacity": textbook.OF_SHEAR_STRENGTH,
    "stirrup_spacing": textbook.OF_SHEAR_DESIGN,
    "stirrup_layout": textbook.OF_A_CRITICAL_SECTION,
}


def with_textbook_steps(
    tool: str, given: CalculationCall, steps: dict[str, Step], overrides: Mapping[str, float]
) -> dict[str, Step]:
    if tool not in _EXTRAS:
        return steps
    return textbook.with_extras(
        steps, _EXTRAS[tool], given.values, lambda suffix: Sheet(given.system, given.code, overrides, suffix=suffix)
    )


def carried_on(
    tool: str, given: CalculationCall, steps: Mapping[str, Step], overrides: Mapping[str, float]
) -> dict[str, float]:
    """The overrides, with what those of a textbook's steps lead to."""
    led_to = textbook.led_to(Sheet(given.system, given.code, steps=None), steps, overrides) if tool in _EXTRAS else {}
    return led_to | dict(overrides)
