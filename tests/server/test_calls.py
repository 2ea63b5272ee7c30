"""Tools, through a real client in memory."""

import base64
import json

import jsonschema
import pytest
from mcp import MCPError, types

from rcbeam.tools import InputError, calculation_report, check_beam, flexural_capacity
from rcbeam.tools.answers.answer import Attachment
from rcbeam.tools.answers.trimming import HOST_LIMIT
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.problems import Problem
from tests.cases import in_sweep
from tests.server.spawned import MAIN_JOB

pytestmark = pytest.mark.anyio


async def test_every_tool_is_listed_and_answers_its_example_as_python_does(connect):
    async with connect() as client:
        listed = (await client.list_tools()).tools
        assert [each.name for each in listed] == list(registry.NAMES)
        for each, tool in zip(listed, registry.all_tools(), strict=True):
            example = json.loads(each.description.rpartition("Example: ")[2])
            jsonschema.validate(example, each.input_schema)
            result, direct = await client.call_tool(each.name, example), tool.run(example, Context(confined=True))
            assert result.content[0].text == direct.markdown()
            assert result.structured_content == direct.model_dump(mode="json")  # the client checked its schema


@pytest.mark.parametrize("has_folder", [True, False])
async def test_only_the_tools_that_can_write_files_say_so(connect, has_folder, tmp_path):
    async with connect(files=str(tmp_path) if has_folder else None) as client:
        hints = {tool.name: tool.annotations for tool in (await client.list_tools()).tools}
    writers = {"calculation_report", "check_schedule"} if has_folder else set()
    assert {name for name, hint in hints.items() if not hint.read_only_hint} == writers
    assert {name for name, hint in hints.items() if hint.destructive_hint} == writers
    assert not any(hint.open_world_hint for hint in hints.values())


async def test_a_beam_that_fails_is_an_answer(connect, logs):
    async with connect() as client:
        result = await client.call_tool("flexural_capacity", MAIN_JOB | {"Mu": 250})
    assert not result.is_error
    assert result.structured_content["status"] == "fail"
    [entry] = logs
    assert entry.pop("duration_ms") > 0
    assert entry == {"event": "call", "log_level": "info", "tool": "flexural_capacity", "status": "fail"}


@pytest.mark.parametrize("arguments", [MAIN_JOB | {"fc": 4, "width": 12}, {}, None], ids=["wrong", "empty", "absent"])
async def test_bad_input_is_a_tool_error_in_text_alone(connect, arguments, logs):
    with pytest.raises(InputError) as direct:
        flexural_capacity(**arguments or {})
    async with connect() as client:
        result = await client.call_tool("flexural_capacity", arguments)
    assert (result.is_error, result.structured_content) == (True, None)
    assert [block.text for block in result.content] == [str(direct.value)]
    assert logs[0]["status"] == "bad_input"


async def test_a_fault_is_logged_and_its_details_are_kept_from_the_caller(connect, stand_in, logs):
    stand_in("check_beam", lambda context: {}["a private detail"])
    async with connect() as client:
        result = await client.call_tool("check_beam", MAIN_JOB)
    assert result.is_error
    assert "says nothing about the beam" in result.content[0].text
    assert "private" not in result.model_dump_json()
    assert (logs[0]["status"], logs[0]["log_level"], logs[0]["exc_info"]) == ("error", "error", True)


async def test_an_unknown_tool_is_a_protocol_error_with_the_nearest_name(connect):
    async with connect() as client:
        with pytest.raises(MCPError, match="Did you mean flexural_capacity") as error:
            await client.call_tool("flexure_capacity", {})
    assert error.value.code == types.INVALID_PARAMS


async def test_a_tool_that_was_not_selected_is_neither_listed_nor_called(connect):
    async with connect(tools=["deflection"]) as client:
        assert [tool.name for tool in (await client.list_tools()).tools] == ["deflection"]
        with pytest.raises(MCPError, match="The tools are deflection"):
            await client.call_tool("flexural_capacity", MAIN_JOB)


async def test_attachments_become_images_and_embedded_resources(connect, stand_in):
    attachments = [
        Attachment("a.png", "image/png", b"\x89PNG"),
        Attachment("a b.pdf", "application/pdf", b"%PDF\xff"),
        Attachment("a.svg", "image/svg+xml", b"<svg/>"),
        Attachment("a.html", "text/html", "φ".encode()),
    ]
    stand_in("calculation_report", lambda context: None, attachments)
    async with connect() as client:
        _, png, pdf, svg, html = (await client.call_tool("calculation_report", MAIN_JOB)).content
    assert (png.type, png.mime_type, base64.b64decode(png.data)) == ("image", "image/png", b"\x89PNG")
    assert (pdf.resource.uri, base64.b64decode(pdf.resource.blob)) == ("rcbeam://attachment/a%20b.pdf", b"%PDF\xff")
    assert (svg.resource.text, html.resource.text, html.resource.mime_type) == ("<svg/>", "φ", "text/html")


@pytest.mark.parametrize("format", [in_sweep("html"), "markdown"])
async def test_a_long_document_is_attached_whole_and_leaves_room_for_the_verdict(connect, format):
    call = {
        "tool": "check_beam",
        "arguments": check_beam.example | {"spans": [24] * 20},
        "format": format,
        "length": "full",
    }
    async with connect() as client:
        verdict, document = (await client.call_tool("calculation_report", call)).content
    assert len(verdict.text) <= HOST_LIMIT
    assert base64.b64decode(document.resource.blob) == calculation_report(**call).attachments[0].data


async def test_a_long_answer_is_shortened(connect):
    async with connect() as client:
        result = await client.call_tool("check_beam", check_beam.example | {"spans": [24] * 20, "detail": "steps"})
    data = json.dumps(result.structured_content, ensure_ascii=False, separators=(",", ":"))
    assert max(len(result.content[0].text), len(data)) <= HOST_LIMIT
    assert "checks are left out" in result.content[0].text


async def test_a_long_refusal_is_shortened(connect, stand_in):
    def refuse(context):
        raise InputError(Problem("bw", f"{number} {'is wrong. ' * 500}") for number in range(20))

    stand_in("check_beam", refuse)
    async with connect() as client:
        [block] = (await client.call_tool("check_beam", MAIN_JOB)).content
    assert len(block.text) <= HOST_LIMIT
    assert block.text.endswith("Mend these first.")


@pytest.mark.parametrize("has_folder", [True, False])
async def test_an_attached_report_says_how_to_get_it_as_a_file(connect, has_folder, tmp_path):
    async with connect(files=str(tmp_path) if has_folder else None) as client:
        result = await client.call_tool("calculation_report", calculation_report.example | {"format": "markdown"})
    summary = result.structured_content["summary"]
    assert "output_path" in summary
    assert ("--files DIR" in summary) != has_folder


async def test_a_drawing_comes_as_an_image(connect):
    async with connect() as client:
        result = await client.call_tool("flexural_capacity", MAIN_JOB | {"h": 20, "drawing": True})
    assert base64.b64decode(result.content[1].data).startswith(b"\x89PNG")


async def test_a_path_works_only_inside_the_operators_folder(connect, tmp_path):
    folder = tmp_path / "files"
    folder.mkdir()

    async def is_refused(path, **settings):
        report = {"tool": "flexural_capacity", "arguments": MAIN_JOB, "format": "markdown", "output_path": str(path)}
        async with connect(**settings) as client:
            return (await client.call_tool("calculation_report", report)).is_error

    assert await is_refused(folder / "no flag.md")
    assert await is_refused("../outside.md", files=str(folder))
    assert not await is_refused("inside.md", files=str(folder))
    assert list(tmp_path.rglob("*.md")) == [folder / "inside.md"]
