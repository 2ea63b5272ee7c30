"""What the page asks of the server. A request rides on a call of a listed tool, so the list does not grow."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mcp import MCPError, types

from rcbeam.server.view.resource import TOOLS

# The page sends it in both places, since hosts drop one or the other.
_META_KEY = "rcbeam/view"
_ARGUMENT = "_view"
_WANTS = ("scene", "scene and steps", "sheet")

# For each tool that may choose steel: the result that is a whole call, and the tool that checks it.
DESIGNS = {
    "design_beam": ("beam", "check_beam"),
    "design_section": ("section", "check_section"),
    "one_way_slab": ("slab", "one_way_slab"),
    "frame_beam": ("beam", "frame_beam"),
}


class ToolCall(NamedTuple):
    tool: str
    arguments: Mapping[str, Any]


class Request(NamedTuple):
    """`call` is apart from the `carrier`'s arguments, of which a host may drop some, and so change a verdict."""

    wants: str
    call: ToolCall
    carrier: ToolCall


def request_in(params: types.CallToolRequestParams) -> Request | None:
    """None for an ordinary call. A tool carries requests about itself, and about the check of its design."""
    given = params.arguments or {}
    written = (params.meta or {}).get(_META_KEY) or given.get(_ARGUMENT)
    if written is None or params.name not in TOOLS:
        return None
    _, checker = DESIGNS.get(params.name, ("", params.name))
    carrier = ToolCall(params.name, {name: value for name, value in given.items() if name != _ARGUMENT})
    match written:
        case {"wants": wants, "tool": tool, "arguments": dict(arguments)}:
            if wants in _WANTS and tool in (params.name, checker):
                return Request(wants, ToolCall(tool, arguments), carrier)
    raise MCPError(types.INVALID_PARAMS, f"{_ARGUMENT} is for the view alone. Leave it out, or open the view again.")
