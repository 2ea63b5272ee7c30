"""The page as hosts find it: one resource, which some tools link to. It is put together when it is first read."""

from functools import cache
from importlib.metadata import version
from importlib.resources import files
from typing import Any

from mcp import types
from mcp.server.apps import APP_MIME_TYPE

URI = "ui://rcbeam/view.html"
TOOLS = frozenset(
    (
        "check_beam", "design_beam", "analyze_beam", "one_way_slab", "frame_beam",
        "check_section", "design_section", "flexural_capacity", "design_flexural_steel", "size_section",
        "shear_capacity", "stirrup_spacing", "stirrup_layout", "torsion_design", "max_uniform_load",
        "cracked_moment_of_inertia", "deflection", "crack_control",
    )
)  # fmt: skip

# Each needs those before it.
_SCRIPTS = ("elements", "host", "server", "verdict", "drawing", "result", "form", "actions", "main")
_FRAMING = {"ui": {"prefersBorder": True}}


def link_from(tool: str) -> dict[str, Any] | None:
    """The `_meta` of a tool's entry in the list. Every host gets it: over HTTP we cannot tell which have views."""
    return {"ui": {"resourceUri": URI}} if tool in TOOLS else None


def listed() -> types.Resource:
    description = "The page that a host with MCP Apps shows beside an answer. It holds nothing for a model to read."
    return types.Resource(
        uri=URI, name="view", title="The view", description=description, mime_type=APP_MIME_TYPE, _meta=_FRAMING
    )


def contents() -> types.TextResourceContents:
    return types.TextResourceContents(uri=URI, mime_type=APP_MIME_TYPE, text=_page(), _meta=_FRAMING)


@cache
def _page() -> str:
    from rcbeam.tools.report.markup import working_style  # here, so that the server starts without the sheets

    return (
        _source("page.html")
        .replace("{{version}}", version("rcbeam"))
        .replace("/* the styles */", working_style() + _source("page.css"))
        .replace("/* the scripts */", "\n".join(_source(f"{name}.js") for name in _SCRIPTS))
    )


def _source(name: str) -> str:
    return (files(__package__) / "page" / name).read_text(encoding="utf-8")
