"""The server's half of the view. tests/view has the page itself, in a browser."""

import base64
import json
import re
import subprocess
import sys

import pytest
from mcp import MCPError

from rcbeam.server.view import resource
from rcbeam.tools.answers.trimming import HOST_LIMIT
from rcbeam.tools.framework import registry
from tests.server.spawned import MAIN_JOB

pytestmark = pytest.mark.anyio

BEAM = {"units": "US", "spans": [20], "bw": 14, "h": 24, "fc": 4000, "fy": 60000, "wu": 4, "stirrups": "#3@9"}
TO_DESIGN = {"units": "SI", "bw": 300, "h": 550, "fc": 28, "fy": 420, "Mu": 220, "Vu": 180}


async def ask(client, tool, arguments, wants="scene", carrier=None):
    """The reply, and the whole result."""
    name, carried = carrier or (tool, arguments)
    request = {"wants": wants, "tool": tool, "arguments": arguments}
    result = await client.call_tool(name, {**carried, "_view": request})
    return json.loads(result.content[0].text), result


def fields_of(scene):
    return {field["name"]: field for group in scene["form"] for field in group["fields"]}


def everyday(scene):
    return {name for name, field in fields_of(scene).items() if field["everyday"]}


async def test_the_tools_link_to_one_page_and_none_is_added(connect):
    async with connect() as client:
        tools = (await client.list_tools()).tools
        assert "io.modelcontextprotocol/ui" in client.server_capabilities.extensions
        [listed] = [each for each in (await client.list_resources()).resources if each.uri.startswith("ui://")]
        [page] = (await client.read_resource(listed.uri)).contents
    assert [tool.name for tool in tools] == list(registry.NAMES)
    assert {tool.name: tool.meta for tool in tools if tool.meta} == {
        name: {"ui": {"resourceUri": listed.uri}} for name in resource.TOOLS
    }
    assert page.mime_type == listed.mime_type == "text/html;profile=mcp-app"
    assert "ui/initialize" in page.text
    assert not re.search(r"https?:|\b(src|href)=|@import|url\(|\{\{|^import ", page.text, re.MULTILINE)


def test_the_server_starts_and_answers_without_the_scene_or_the_sheets():
    script = f"""
import asyncio, sys
from mcp import Client
from rcbeam.server.app import build_server
from rcbeam.server.settings import Settings

async def main():
    async with Client(build_server(Settings())) as client:
        await client.list_tools()
        await client.list_resources()
        await client.call_tool("flexural_capacity", {MAIN_JOB!r})
    print(*sys.modules)

asyncio.run(main())
"""
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "rcbeam.server.view.requests" in loaded
    assert {"rcbeam.server.view.scene", "rcbeam.tools.drawing.pictures", "rcbeam.tools.report"}.isdisjoint(loaded)


@pytest.mark.parametrize("name", sorted(resource.TOOLS))
async def test_a_scene_has_the_models_verdict_and_calls_that_give_it_again(connect, name):
    tool = registry.load(name)
    direct = tool.run(tool.example)
    async with connect() as client:
        scene, _ = await ask(client, name, dict(tool.example))
    assert scene["status"] == direct.status
    assert [check["ratio"] for check in scene["checks"]] == [check.ratio for check in direct.checks]
    assert tool.run(scene["call"]["arguments"]).summary == direct.summary
    assert scene["values"].keys() - {"units"} <= fields_of(scene).keys()
    if design := scene["design"]:
        assert registry.load(design["call"]["tool"]).run(design["call"]["arguments"]).status == "pass"


async def test_fields_hold_what_was_understood_and_follow_the_way_that_the_call_took(connect):
    section = {"units": "US", "b": "1 ft", "d": 17.5, "As": "3 #9", "fc": "4 ksi", "fy": 60000, "drawing": True}
    async with connect() as client:
        of_section, _ = await ask(client, "flexural_capacity", section)
        of_beam, _ = await ask(client, "check_beam", BEAM | {"bottom": "3#9"})
    assert of_section["values"] == {"units": "US", "bw": 12, "d": 17.5, "As": "3#9", "fc": 4000, "fy": 60000}
    assert everyday(of_section) == {"bw", "d", "As", "fc", "fy", "Mu"}
    assert everyday(of_beam) == {"bw", "h", "bottom", "top", "stirrups", "fc", "fy", "wu", "loads"}
    assert (fields_of(of_beam)["wu"]["unit"], fields_of(of_beam)["cover"]["placeholder"]) == ("kip/ft", "1.5")
    columns = {
        column["name"]: column["unit"] for column in fields_of(of_beam)["loads"]["columns"] if column["everyday"]
    }
    assert columns == {"case": "", "P": "kip", "at": "ft", "w": "kip/ft"}


async def test_a_request_may_come_in_meta_and_its_call_rules_over_the_carriers(connect, logs):
    request = {"wants": "scene", "tool": "flexural_capacity", "arguments": MAIN_JOB | {"Mu": 250}}
    async with connect() as client:
        result = await client.call_tool("flexural_capacity", MAIN_JOB | {"Mu": 100}, meta={"rcbeam/view": request})
    assert json.loads(result.content[0].text)["status"] == "fail"
    assert [(entry["status"], entry["view"]) for entry in logs] == [("fail", "scene")]


async def test_each_problem_names_its_field(connect, logs):
    wrong = BEAM | {"bottom": "3#99", "loads": [{"case": "factored", "P": "heavy", "at": 5}]}
    async with connect() as client:
        reply, result = await ask(client, "check_beam", wrong)
    assert result.is_error
    assert {problem["argument"] for problem in reply["problems"]} == {"bottom", "loads[0].P"}
    assert [entry["status"] for entry in logs] == ["bad_input"]


async def test_a_request_has_the_limits_of_any_call(connect):
    littered = BEAM | {"loads": [{f"name_{index}": 1 for index in range(30)}] * 50}
    too_deep = json.loads("[" * 20 + "]" * 20)
    async with connect() as client:
        reply, _ = await ask(client, "check_beam", littered)
        request = {"wants": "scene", "tool": "check_beam", "arguments": {"spans": too_deep}}
        refused = await client.call_tool("check_beam", BEAM, meta={"rcbeam/view": request})
    assert len(reply["problems"]) == 40
    assert refused.is_error
    assert "nested more than 16 deep" in refused.content[0].text


async def test_the_model_is_told_that_a_pass_has_a_condition(connect):
    slab = {"units": "US", "spans": [12, 12], "fc": 4000, "fy": 60000, "q_dead": 20, "q_live": 100}
    async with connect() as client:
        scene, _ = await ask(client, "one_way_slab", slab)
    assert re.search("It passes only on a condition.*provided that", scene["message"])


async def test_a_design_tool_that_is_served_alone_carries_its_check_and_its_sheet(connect):
    async with connect(tools=["design_section"]) as client:
        scene, _ = await ask(client, "design_section", TO_DESIGN)
        assert not scene["design"]["is_served"]
        edited = scene["design"]["call"]["arguments"] | {"bottom": "2Ø16"}
        checked, _ = await ask(client, "check_section", edited, carrier=("design_section", TO_DESIGN))
        _, sheet = await ask(client, "check_section", edited, "sheet", carrier=("design_section", TO_DESIGN))
    assert (checked["status"], checked["design"]) == ("fail", None)
    assert base64.b64decode(sheet.content[1].resource.blob).startswith(b"%PDF")


async def test_where_no_design_is_found_there_is_no_steel_to_edit(connect):
    async with connect() as client:
        scene, _ = await ask(client, "design_section", TO_DESIGN | {"Vu": 2000})
    assert (scene["status"], scene["design"]) == ("fail", None)
    assert "bottom" not in fields_of(scene)


@pytest.mark.parametrize(
    "written",
    [True, {"wants": "scene"}, {"wants": "more", "tool": "flexural_capacity", "arguments": {}},
     {"wants": "scene", "tool": "check_schedule", "arguments": {}}],
    ids=["no object", "incomplete", "unknown want", "another tool"],
)  # fmt: skip
async def test_a_request_that_the_page_would_not_make_is_refused(connect, written):
    async with connect() as client:
        with pytest.raises(MCPError, match="for the view alone"):
            await client.call_tool("flexural_capacity", MAIN_JOB | {"_view": written})


async def test_the_steps_come_only_when_asked_and_a_long_beams_fit_a_host(connect):
    long_beam = BEAM | {"spans": [20 + span / 4 for span in range(20)], "bottom": "3#9", "top": "4#9"}
    async with connect() as client:
        without_steps, _ = await ask(client, "flexural_capacity", MAIN_JOB | {"detail": "steps"})
        scene, result = await ask(client, "check_beam", long_beam, "scene and steps")
    assert without_steps["steps"] is None
    assert "<math" in scene["steps"]["groups"][0][1]
    assert len(result.model_dump_json(by_alias=True).encode()) < 1_000_000
    assert len(json.dumps(result.structured_content, ensure_ascii=False, separators=(",", ":"))) <= HOST_LIMIT
