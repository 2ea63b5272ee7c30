"""The MCP server, without a transport."""

from collections.abc import Callable
from importlib.metadata import version
from typing import Any

from mcp.server import Server
from mcp.server.apps import EXTENSION_ID

from rcbeam.server.calls import Calls
from rcbeam.server.guides import Guides
from rcbeam.server.settings import Settings


def build_server(settings: Settings, interrupted: Callable[[], bool] = lambda: False) -> Server[Any]:
    """The server, for any transport. Once `interrupted` is true, the calls that are running stop."""
    calls = Calls(settings, interrupted)
    guides = Guides(settings)
    server = Server(
        "rcbeam",
        version=version("rcbeam"),
        title="Reinforced-concrete beams to ACI 318",
        instructions=guides.instructions(),
        get_tool_input_schema=calls.input_schema,
        on_list_tools=calls.list_tools,
        on_call_tool=calls.call_tool,
        on_list_prompts=guides.list_prompts,
        on_get_prompt=guides.get_prompt,
        on_list_resources=guides.list_resources,
        on_list_resource_templates=guides.list_resource_templates,
        on_read_resource=guides.read_resource,
    )
    server.extensions[EXTENSION_ID] = {}  # MCP Apps, for the view
    return server
