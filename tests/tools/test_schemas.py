"""What a host is told about each tool, and the limits within which hosts show it to a model."""

import copy
import json
import re

import pytest
from jsonschema import Draft202012Validator

from rcbeam.tools import InputError
from rcbeam.tools.framework import listing, registry

UNPORTABLE = {"$ref", "$defs", "oneOf", "allOf", "not", "if"}
# Codex removes the descriptions from a schema of over 5,000 bytes, and only then its structure.
MAY_LOSE_DESCRIPTIONS = {"check_beam", "design_beam"}


@pytest.fixture(params=registry.NAMES)
def tool(request):
    return registry.load(request.param)


def schemas_in(schema):
    yield schema
    for inner in (*schema.get("properties", {}).values(), *schema.get("anyOf", ()), schema.get("items")):
        if inner is not None:
            yield from schemas_in(inner)


def one_line_each(schema):
    """JSON that a diff shows well: a line to each argument or result."""
    lines = [f"    {json.dumps({name: each}, ensure_ascii=False)[1:-1]}" for name, each in schema["properties"].items()]
    rest = json.dumps({key: value for key, value in schema.items() if key != "properties"}, ensure_ascii=False)
    return rest[:-1] + ', "properties": {\n' + ",\n".join(lines) + "\n  }}"


def test_schema(tool, file_snapshot):
    parts = {
        "description": json.dumps(tool.description, ensure_ascii=False),
        "arguments": one_line_each(tool.input_schema),
        "results": one_line_each(tool.output_schema["properties"]["results"]),
    }
    text = "{\n" + ",\n".join(f'  "{name}": {part}' for name, part in parts.items()) + "\n}\n"
    assert json.loads(text)["arguments"] == tool.input_schema
    assert text == file_snapshot("json")


def test_the_answer_round_the_results(file_snapshot):
    shells = {
        one_line_each(tool.output_schema | {"properties": tool.output_schema["properties"] | {"results": {}}})
        for tool in registry.all_tools()
    }
    assert len(shells) == 1
    assert shells.pop() + "\n" == file_snapshot("json")


@pytest.mark.parametrize("side", ["input_schema", "output_schema"])
def test_schemas_are_plain_enough_for_every_host(tool, side):
    schema = getattr(tool, side)
    Draft202012Validator.check_schema(schema)
    assert schema["type"] == "object"
    assert "anyOf" not in schema
    for each in schemas_in(schema):
        assert not UNPORTABLE & each.keys()
        assert "anyOf" in each or isinstance(each["type"], str)
        assert each.get("type") != "array" or "items" in each
        assert set(each.get("required", ())) <= set(each.get("properties", ()))


def test_arguments_are_flat(tool):
    """An object is an item of a list, a bag of another tool's names, or the list of prices."""
    assert {name for name, each in tool.input_schema["properties"].items() if "properties" in each} <= {"prices"}


def compact(schema):
    return json.dumps(schema, separators=(",", ":"), ensure_ascii=False)


def without_descriptions(schema):
    bare = copy.deepcopy(schema)
    for each in schemas_in(bare):
        each.pop("description", None)
    return bare


def test_a_tool_is_within_the_hosts_limits(tool):
    schema = without_descriptions(tool.input_schema) if tool.name in MAY_LOSE_DESCRIPTIONS else tool.input_schema
    assert len(tool.description) <= 2000
    assert len(compact(schema).encode()) <= 5000


@pytest.mark.parametrize("has_folder", [True, False])
@pytest.mark.parametrize(("names", "room"), [(registry.NAMES, 72_000), (registry.ESSENTIAL, 28_000)])
def test_a_set_of_tools_leaves_the_model_room(names, room, has_folder):
    entries = [entry if has_folder else entry.without_a_folder() for entry in map(listing.entry_of, names)]
    assert sum(len(compact(entry.input_schema)) + len(entry.description) for entry in entries) <= room


def test_the_essential_tools_point_only_to_one_another():
    words = re.findall(r"\w+_\w+", str([listing.entry_of(name)[:3] for name in registry.ESSENTIAL]))
    assert {word for word in words if word in registry.NAMES} == set(registry.ESSENTIAL)


def test_the_description_names_what_is_needed_beyond_the_required_arguments(tool):
    """Hosts refuse a schema that says "one of these" at its root, so the description has to."""
    required = {name: tool.example[name] for name in tool.input_schema.get("required", ())}
    also_needed = re.findall(r"\w+", tool.purpose.partition("Also needs")[2])
    try:
        tool.arguments.read(required)
    except InputError as error:
        missing = {problem.argument for problem in error.problems}
    else:
        missing = set()
    assert missing <= set(also_needed)


def test_without_a_folder_every_path_says_so(tool):
    entry = listing.entry_of(tool.name)
    for name, schema in entry.without_a_folder().input_schema["properties"].items():
        assert ("no folder" in schema.get("description", "")) == name.endswith("_path")
    assert "no folder" not in compact(entry.input_schema)


def test_the_example_in_the_description_runs_and_keeps_to_both_schemas(tool):
    example = json.loads(tool.description.rpartition("\nExample: ")[2])
    Draft202012Validator(tool.input_schema).validate(example)
    Draft202012Validator(tool.output_schema).validate(tool.run(example).model_dump(mode="json"))


def test_the_same_call_gives_the_same_bytes(tool):
    def everything(answer):
        return answer.model_dump_json(), answer.markdown(), [each.data for each in answer.attachments]

    assert everything(tool.run(tool.example)) == everything(tool.run(dict(reversed(tool.example.items()))))
