"""Instructions, prompts and reference pages, through a real client in memory."""

import re

import pytest
from mcp import MCPError, types

from rcbeam import prompts
from rcbeam.server.serve import read_flags
from rcbeam.tools.framework import registry

pytestmark = pytest.mark.anyio


async def test_the_instructions_reach_the_client(connect):
    async with connect() as client:
        assert client.instructions == prompts.instructions()


async def test_every_prompt_is_listed_and_filled_with_its_arguments(connect):
    async with connect() as client:
        listed = (await client.list_prompts()).prompts
        assert [each.name for each in listed] == [prompt.name for prompt in prompts.prompts()] != []
        for each in listed:
            given = {argument.name: f"my {argument.name} text" for argument in each.arguments if argument.required}
            [message] = (await client.get_prompt(each.name, given)).messages
            assert message.role == "user"
            assert all(text in message.content.text for text in given.values())


async def test_a_prompt_that_cannot_be_filled_says_why(connect):
    async with connect() as client:
        with pytest.raises(MCPError, match="There is no prompt"):
            await client.get_prompt("nothing")
        with pytest.raises(MCPError, match="colour") as error:
            await client.get_prompt(prompts.prompts()[0].name, {"colour": "grey"})
    assert error.value.code == types.INVALID_PARAMS


async def test_every_page_is_listed_and_read_as_markdown(connect):
    async with connect() as client:
        listed = [each for each in (await client.list_resources()).resources if not each.uri.startswith("ui://")]
        assert [each.uri for each in listed] == [f"rcbeam://reference/{page.name}" for page in prompts.pages()] != []
        for each in listed:
            [page] = (await client.read_resource(each.uri)).contents
            assert page.mime_type == each.mime_type == "text/markdown"
            assert page.text.startswith(f"# {each.title}\n")
            assert "{{" not in page.text
        assert (await client.list_resource_templates()).resource_templates == []


async def test_only_a_listed_page_can_be_read(connect):
    async with connect() as client:
        with pytest.raises(MCPError, match="There is no resource") as error:
            await client.read_resource("rcbeam://reference/../instructions")
    assert (error.value.code, error.value.data) == (types.INVALID_PARAMS, {"uri": "rcbeam://reference/../instructions"})


async def test_the_essential_set_sends_a_model_to_no_tool_that_it_lacks(connect):
    _, settings = read_flags(["--tools", "essential"])
    async with connect(tools=settings.tools) as client:
        assert tuple(tool.name for tool in (await client.list_tools()).tools) == registry.ESSENTIAL
        texts = {"instructions": client.instructions}
        for prompt in (await client.list_prompts()).prompts:
            given = {argument.name: "my own words" for argument in prompt.arguments}
            texts[prompt.name] = (await client.get_prompt(prompt.name, given)).messages[0].content.text
        for page in (await client.list_resources()).resources:
            texts[page.name] = (await client.read_resource(page.uri)).contents[0].text
    assert "check_a_beam" in texts
    assert "design_from_an_export" not in texts
    named = set(re.findall(r"\w+_\w+|(?<=`)\w+(?=`)", " ".join(texts.values())))
    assert named & set(registry.NAMES) == set(registry.ESSENTIAL)


@pytest.mark.parametrize("has_folder", [True, False])
async def test_the_paths_in_the_list_say_whether_there_is_a_folder(connect, has_folder, tmp_path):
    async with connect(tools=["check_schedule"], files=str(tmp_path) if has_folder else None) as client:
        [tool] = (await client.list_tools()).tools
    assert ("no folder" in tool.input_schema["properties"]["input_path"]["description"]) != has_folder
