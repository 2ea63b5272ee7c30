"""The one list of tools, which feeds MCP, the shell, the Python API and the reference."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rcbeam.tools.framework.tool import Tool

# Each tool with its room. It lives there in the module of its name, and is loaded on first use.
_ROOMS = {
    "check_beam": "calculations",
    "design_beam": "calculations",
    "analyze_beam": "calculations",
    "one_way_slab": "calculations",
    "flexural_capacity": "calculations",
    "design_flexural_steel": "calculations",
    "effective_flange_width": "calculations",
    "shear_capacity": "calculations",
    "stirrup_spacing": "calculations",
    "cracked_moment_of_inertia": "calculations",
    "check_section": "calculations",
    "design_section": "calculations",
    "frame_beam": "calculations",
    "stirrup_layout": "calculations",
    "max_uniform_load": "calculations",
    "size_section": "calculations",
    "crack_control": "calculations",
    "deflection": "calculations",
    "torsion_design": "calculations",
    "development_length": "calculations",
    "bar_fit": "calculations",
    "steel_limits": "calculations",
    "find_limit": "explore",
    "compare_options": "explore",
    "review_calculation": "review",
    "calculation_report": "report",
    "check_schedule": "schedule",
}
NAMES = tuple(_ROOMS)
CALCULATIONS = tuple(name for name, room in _ROOMS.items() if room == "calculations")

# For a host with little room: everyday questions, in under 28,000 characters of descriptions and schemas.
ESSENTIAL = (
    "check_beam", "design_beam", "one_way_slab", "flexural_capacity", "check_section", "design_section",
    "find_limit", "compare_options", "review_calculation", "calculation_report",
)  # fmt: skip


def load(name: str) -> "Tool[..., Any]":
    tool: Tool[..., Any] = getattr(import_module(f"rcbeam.tools.{_ROOMS[name]}.{name}"), name)
    return tool


def all_tools() -> "list[Tool[..., Any]]":
    return [load(name) for name in NAMES]


def result_class_name(name: str) -> str:
    return f"{name.title().replace('_', '')}Result"
