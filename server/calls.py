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
from rcbeam.server.lanes import Lanes, SendProgress
from rcbeam.server.limits import OverLimit
from rcbeam.server.logs import log
from rcbeam.server.messages import INTERRUPTED, OUR_FAULT, unknown
from rcbeam.server.replies import answered, refused
from rcbeam.server.settings import Settings
from rcbeam.server.view.requests import Request, request_in
from rcbeam.server.view.resource import link_from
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
        of_the_view = request_in(params)
        report = request.session.report_progress

        def record(status: str, **more: object) -> None:
            write = log.error if status == "error" else log.info
            if of_the_view:
                more["view"] = of_the_view.wants
            write("call", tool=params.name, status=status, duration_ms=_milliseconds_since(started), **more)

        try:
            if of_the_view:
                result = await self._reply_to_the_view(of_the_view, report)
            else:
                result = await self._run(registry.load(params.name), params.arguments or {}, report)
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
        record("bad_input" if result.is_error else result.structured_content["status"])
        return result

    async def _run(
        self, tool: Tool[..., Any], arguments: Mapping[str, object], report: SendProgress
    ) -> types.CallToolResult:
        return await self._lanes.run(tool, arguments, partial(_answer, tool, arguments), report)

    async def _reply_to_the_view(self, request: Request, report: SendProgress) -> types.CallToolResult:
        def job(context: Context) -> types.CallToolResult:
            from rcbeam.server.view.replies import reply_to  # here, so that the server starts without the drawings

            return reply_to(request, self._names, context)

        both_calls = {"call": request.call.arguments, "carrier": request.carrier.arguments}
        return await self._lanes.run_for_the_view(both_calls, job, report)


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
        _meta=link_from(tool.name),
    )


def _answer(tool: Tool[..., Any], arguments: Mapping[str, object], context: Context) -> types.CallToolResult:
    context.stop_if_cancelled()  # it may have waited its turn
    return answered(tool.run(arguments, context))
