"""The registry's tools over MCP: listed, called, and answered in both text and structured content."""

import time
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import anyio
from mcp import MCPError, types
from mcp.server import ServerRequestContext

from rcbeam.server import full_disk
from rcbeam.server.lanes import Lanes
from rcbeam.server.limits import OverLimit
from rcbeam.server.logs import log
from rcbeam.server.messages import INTERRUPTED, OUR_FAULT, unknown
from rcbeam.server.replies import answered, refused
from rcbeam.server.settings import Settings
from rcbeam.tools import InputError
from rcbeam.tools.framework import listing, registry
from rcbeam.tools.framework.files import is_disk_full
from rcbeam.tools.framework.tool import Cancelled, Context, Tool

_MILLISECONDS_IN_A_SECOND = 1000


class Calls:
    def __init__(self, settings: Settings, interrupted: Callable[[], bool]) -> None:
        self._names = settings.tools
        self._may_write = settings.files is not None
        self._lanes = Lanes(Path(settings.files) if settings.files else None, interrupted)

    def input_schema(self, name: str) -> Mapping[str, Any] | None:
        return registry.load(name).input_schema if name in self._names else None

    async def list_tools(self, _: ServerRequestContext[Any], __: object) -> types.ListToolsResult:
        return types.ListToolsResult(tools=[_listed(tool, self._may_write) for tool in listing.entries(self._names)])

    async def call_tool(
        self, request: ServerRequestContext[Any], params: types.CallToolRequestParams
    ) -> types.CallToolResult:
        if params.name not in self._names:
            raise MCPError(types.INVALID_PARAMS, unknown("tool", params.name, self._names))
        started = time.perf_counter()
        arguments = params.arguments or {}

        def record(status: str, **more: object) -> None:
            write = log.error if status == "error" else log.info
            write("call", tool=params.name, status=status, duration_ms=_milliseconds_since(started), **more)

        try:
            tool = registry.load(params.name)
            job = partial(_answer, tool, arguments)
            result = await self._lanes.run(tool, arguments, job, request.session.report_progress)
        except (InputError, OverLimit) as refusal:
            record("bad_input" if isinstance(refusal, InputError) else "over_limit")
            return refused(str(refusal))
        except anyio.get_cancelled_exc_class():
            record("cancelled")
            raise
        except Cancelled:
            record("cancelled")
            return refused(INTERRUPTED)
        except Exception as error:
            if is_disk_full(error):
                record("error", reason=str(error))
                full_disk.say_it_only_once()
                return refused(full_disk.MESSAGE)
            record("error", exc_info=True)
            return refused(f"{OUR_FAULT} The server's log has the details.")
        record(result.structured_content["status"])
        return result


def _milliseconds_since(started: float) -> float:
    return round((time.perf_counter() - started) * _MILLISECONDS_IN_A_SECOND, ndigits=2)


def _listed(tool: listing.Entry, may_write: bool) -> types.Tool:
    """The tool's entry in the list. Some hosts ask before running one that writes, so only one that can says so."""
    tool = tool if may_write else tool.without_a_folder()
    writes = tool.writes_files
    return types.Tool(
        name=tool.name,
        title=tool.name.replace("_", " ").capitalize(),
        description=tool.description,
        input_schema=tool.input_schema,
        output_schema=tool.output_schema,
        annotations=types.ToolAnnotations(
            read_only_hint=not writes,
            destructive_hint=writes,  # with `overwrite`
            idempotent_hint=True,
            open_world_hint=False,
        ),
    )


def _answer(tool: Tool[..., Any], arguments: Mapping[str, object], context: Context) -> types.CallToolResult:
    context.stop_if_cancelled()  # it may have waited its turn
    return answered(tool.run(arguments, context))
