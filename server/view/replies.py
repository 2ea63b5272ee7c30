"""The server's reply to the page: JSON in a text block, which is the one part of a result that every host passes on."""

import json
from collections.abc import Collection

from mcp import types

from rcbeam.server.replies import binary_block
from rcbeam.server.view.requests import Request, ToolCall
from rcbeam.server.view.scene import scene_of
from rcbeam.tools import InputError
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.trimming import shown_to_host
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.problems import MOST_PROBLEMS, Problem
from rcbeam.tools.parsing.readers import Json

# The view has its own steps and drawing, and shows the whole beam.
_OF_PRESENTATION = ("detail", "drawing", "show_span")
_SHEET_TOO_LARGE = "It is too large to pass through the chat. Ask the assistant to save it as a file."


def reply_to(request: Request, served: Collection[str], context: Context) -> types.CallToolResult:
    """`served` are the tools that the server lists."""
    context.stop_if_cancelled()  # the user may have typed on while it waited its turn
    call = _member_alone(request.call)
    with_steps = request.wants == "scene and steps"
    try:
        answer = _answer(call, context, with_steps=with_steps)
        if request.wants == "sheet":
            blocks = [_text({}), *_sheet(call, context)]
        else:
            blocks = [_text(scene_of(call, answer, served, context, with_steps=with_steps))]
    except InputError as error:
        return _refusal(error)

    # Clients hold a result to its tool's schema, so a design that carries a check must give its own data.
    if request.carrier.tool != call.tool:
        answer = _answer(_member_alone(request.carrier), context, with_steps=False)
    data = shown_to_host(answer.model_copy(update={"steps": []})).data
    return types.CallToolResult(content=blocks, structured_content=data)


def _refusal(error: InputError) -> types.CallToolResult:
    problems = [{"argument": each.argument, "message": each.message} for each in error.problems[:MOST_PROBLEMS]]
    return types.CallToolResult(content=[_text({"problems": problems})], is_error=True)


def _member_alone(call: ToolCall) -> ToolCall:
    return ToolCall(call.tool, {name: value for name, value in call.arguments.items() if name not in _OF_PRESENTATION})


def _answer(call: ToolCall, context: Context, *, with_steps: bool) -> Answer:
    detail = "steps" if with_steps else "summary"
    answer: Answer = registry.load(call.tool).run({**call.arguments, "detail": detail}, context)
    return answer


def _sheet(call: ToolCall, context: Context) -> list[types.ContentBlock]:
    """The PDF, whether or not the server lists calculation_report. Nothing is written to a file."""
    try:
        report = registry.load("calculation_report").run({**call._asdict(), "format": "pdf"}, context)
    except InputError as error:
        is_too_large = error.problems[0].argument == "output_path"
        raise InputError([Problem("", _SHEET_TOO_LARGE)] if is_too_large else error.problems) from None
    return [binary_block(attachment) for attachment in report.attachments]


def _text(reply: Json) -> types.ContentBlock:
    return types.TextContent(text=json.dumps(reply, ensure_ascii=False, separators=(",", ":")))
