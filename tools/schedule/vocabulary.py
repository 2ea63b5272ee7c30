"""What a row may hold. The tools' own input models say so; only our result columns are listed here."""

import math
from functools import cache
from typing import Any, Literal

from rcbeam.core.engine.kinds import System
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.parsing.argument import Arg
from rcbeam.tools.parsing.problems import InputError, Refusal
from rcbeam.tools.parsing.units import find_unit

Mode = Literal["check", "design"]
RowKind = Literal["beam", "section", "frame"]

KIND_NAMES: dict[RowKind, str] = {"beam": "beam", "section": "section", "frame": "frame beam"}
STEEL = ("bottom", "top", "bars", "stirrups")
DESIGNED = ("bw", "h", *STEEL, "legs", "side", "paired_layers", "redistribution")  # as design_bw and so on
RESULTS = (
    "status", "max_ratio", "governing", "remedy", "not_checked", "warnings", "assumptions", "error",
    "strength_ratio", "deflection_ratio",
)  # fmt: skip
FRAME_RESULTS = ("row", "type", "end_zone", "provided_that", "frame_beam_call")
# A saved schedule may use these names for something else, so they count only where the cells bear them out.
ADDED_LATER = (
    "side", "columns", "column_height", "column_height_above", "stiffness", "method", "redistribution",
    "compatibility", "integrity", "joist", "paired_layers", "prices", "spans_are_clear",
)  # fmt: skip
# A saved schedule with a column such as Frame must still open.
_TOOLS_ADDED_LATER = ("design_section", "frame_beam", "one_way_slab", "bar_fit", "steel_limits")
_ADDED_LATER_TO_OTHER_TOOLS = ("Pu", "at", "clear_spacing", "column_depth", "tail_cover", "d_over_b", "slab_bars")

_ROUNDING_OF_AN_OUTPUT = 1e-5  # it has six significant figures
_NOT_PER_ROW = ("detail", "drawing")
_LOAD_DIMENSIONS = ("force", "moment", "force per length")
_FLOOR_LOAD_UNITS = ("psf", "ksf", "kPa", "kgf/m²", "tf/m²")


@cache
def arguments_for(kind: RowKind, mode: Mode) -> dict[str, Arg]:
    args = registry.load("frame_beam" if kind == "frame" else f"{mode}_{kind}").arguments.args
    left_out: tuple[str, ...] = (*_NOT_PER_ROW, *STEEL) if kind == "frame" and mode == "design" else _NOT_PER_ROW
    if kind == "section":
        left_out = (*left_out, "d")  # a column headed D is as often the overall depth
    return {name: arg for name, arg in args.items() if name not in left_out}


@cache
def arguments() -> dict[str, Arg]:
    """Of a whole beam or a section, in either mode."""
    sections = arguments_for("section", "design") | arguments_for("section", "check")
    return sections | arguments_for("beam", "design") | arguments_for("beam", "check")


def declared(name: str) -> Arg:
    """An argument of any row. Where a frame beam takes three values and others take one, it is that of the others."""
    return arguments().get(name) or arguments_for("frame", "check")[name]


@cache
def other_tools_arguments() -> dict[str, str]:
    """Those that no row takes, each with a tool that does. A column of such a name is refused as a slip."""
    tools = [tool for tool in reversed(registry.all_tools()) if isinstance(tool, Calculation)]
    tools = [tool for tool in tools if tool.name not in _TOOLS_ADDED_LATER]
    taken = {*arguments(), *_NOT_PER_ROW, *_ADDED_LATER_TO_OTHER_TOOLS}
    return {name: tool.name for tool in tools for name in tool.arguments.args if name not in taken}


@cache
def us_unit(name: str) -> str:
    """Empty for an argument that is not a quantity."""
    return "in" if name == "stirrups" else declared(name).reader.unit_note().partition("|")[0]


@cache
def dimension_of(name: str) -> str | None:
    unit = find_unit(us_unit(name))
    return unit.dimension if unit else None


@cache
def takes_numbers(name: str) -> bool:
    schema = declared(name).reader.schema()
    return name != "stirrups" and (
        bool(us_unit(name)) or schema.get("type") in ("number", "integer") or name == "eps_ty"
    )


def is_load_unit(spelling: str) -> bool:
    unit = find_unit(spelling, "weight")  # a column in lb is likelier a weight than a force
    return unit is not None and (unit.dimension in _LOAD_DIMENSIONS or unit.name in _FLOOR_LOAD_UNITS)


@cache
def is_load(name: str) -> bool:
    """A load on a beam, or an action on a section."""
    return name == "loads" or is_load_unit(us_unit(name))


def is_action(name: str) -> bool:
    return name in arguments_for("section", "check") and is_load(name)


def is_beam_load(name: str) -> bool:
    return name in arguments_for("beam", "check") and is_load(name)


def value_of(name: str, written: object, system: System) -> Any:
    """As the row's tool will read it, in lb-in or N-mm; None if it cannot."""
    try:
        return declared(name).reader.read(written, system, name)
    except (Refusal, InputError):
        return None


def agree(name: str, first: object, second: object, system: System) -> bool:
    """Whether two ways of writing an argument mean the same."""
    one = value_of(name, first, system)
    other = value_of(name, second, system)
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_ROUNDING_OF_AN_OUTPUT)
    return one is not None and bool(one == other)


def unit_for(dimension: str | None, spelling: str) -> str:
    """Empty unless it has that dimension. In a heading such as w_dead_kN_m, a slash cannot be written."""
    for each in (spelling, spelling.replace("_per_", "/"), spelling.replace("_", "/")):
        if (unit := find_unit(each, dimension)) and unit.dimension == dimension:
            return unit.name
    return ""
