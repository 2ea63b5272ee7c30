"""Today's public interface, as sets of names under headings, and the ways in which it may break a recorded one."""

import asyncio
import json
from collections import defaultdict
from pathlib import Path

import rcbeam.tools
from rcbeam import prompts
from rcbeam.server import guides, http, serve, settings, shell
from rcbeam.tools.answers.trimming import shown_to_host
from rcbeam.tools.framework import registry
from rcbeam.tools.parsing import units

HERE = Path(__file__).parent
RECORD = HERE / "record.json"
REQUIRED = " requires"  # under such a heading it is an addition that breaks callers, and not a removal


def saved_calls():
    for line in (HERE / "calls.jsonl").read_text(encoding="utf-8").splitlines():
        call = json.loads(line)
        if "input_path" in call["arguments"]:
            call["arguments"]["input_path"] = str(HERE / call["arguments"]["input_path"])
        yield call["tool"], call["arguments"]


def current():
    found = defaultdict(set)
    for heading, names in (*_declared(), *_served(), *_answered()):
        found[heading].update(names)
    return found


def breaks(recorded, now):
    for heading, names in recorded.items():
        if heading.endswith(REQUIRED):
            yield from (f"{heading} {name}, which it did not" for name in sorted(now.get(heading, set()) - set(names)))
        else:
            yield from (f"{heading}: {name} is gone" for name in sorted(set(names) - now.get(heading, set())))


def _declared():
    yield "exports", [name for name in rcbeam.tools.__all__ if hasattr(rcbeam.tools, name)]
    yield "tools", registry.NAMES
    for dimension, spellings in units.spellings().items():
        yield f"units of {dimension}", [each for name, others in spellings.items() for each in (name, *others)]
    for tool in registry.all_tools():
        yield from of_arguments(tool.name, tool.arguments.schema(whole=True))
        fields = dict(tool.output_schema["properties"])
        results = fields.pop("results")
        yield f"{tool.name} results", of_results(results)
        yield f"{tool.name} results that are never null", never_null(results)
    yield "fields of every answer", of_results(tool.output_schema | {"properties": fields})


def of_arguments(tool, schema):
    for path, each in _walk(schema):
        yield f"{tool} arguments", _forms(path, each)
        if "properties" in each:
            yield f"{tool} {path}".rstrip() + REQUIRED, each.get("required", ())


def of_results(schema):
    """A result that a reader could count on is marked with `!`."""
    for path, each in _walk(schema):
        is_quantity = each.get("properties", {}).keys() == {"value", "unit"}
        if not path.endswith((".value", ".unit")) or path.startswith("steps"):
            yield from [f"{path}:quantity"] if is_quantity else _forms(path, each)
            yield from (f"{path}.{name}!".lstrip(".") for name in each.get("required", ()) if not is_quantity)


def never_null(schema):
    """A typed caller uses these without a test for None."""
    for path, each in _walk(schema):
        if each.get("properties", {}).keys() != {"value", "unit"}:
            for name, inner in each.get("properties", {}).items():
                if all(member["type"] != "null" for member in inner.get("anyOf", [inner])):
                    yield f"{path}.{name}".lstrip(".")


def _walk(schema, path=""):
    for member in schema.get("anyOf", [schema]):
        yield path, member
        for name, inner in member.get("properties", {}).items():
            yield from _walk(inner, f"{path}.{name}".lstrip("."))
        if "items" in member:
            yield from _walk(member["items"], f"{path}[]")


def _forms(path, schema):
    if not path or schema["type"] == "null":
        return []
    return [f"{path}={word}" for word in schema.get("enum", ())] or [f"{path}:{schema['type']}"]


def _served():
    for command, parser in (("rcbeam serve", serve.parser()), ("rcbeam TOOL", shell.parser("TOOL"))):
        yield f"{command} flags", [flag for action in parser._actions for flag in action.option_strings]
        yield command + REQUIRED, [flag for each in parser._actions if each.required for flag in each.option_strings]
    yield "environment", [settings.TOKEN_VARIABLE]
    yield "routes", [route.path for route in http.build_app(settings.Settings(), secret="").routes]
    yield (
        "resources",
        [
            str(each.uri)
            for each in asyncio.run(guides.Guides(settings.Settings()).list_resources(None, None)).resources
        ],
    )
    for prompt in prompts.prompts():
        yield f"prompt {prompt.name} arguments", [argument.name for argument in prompt.arguments]
        yield f"prompt {prompt.name}{REQUIRED}", [argument.name for argument in prompt.arguments if argument.required]


def _answered():
    """Ids and units are in no schema: they are what the saved calls bring out."""
    for name, arguments in saved_calls():
        try:
            answer = registry.load(name).run(arguments)
        except Exception as error:
            error.add_note(f"In the saved call of {name}: {arguments}")
            raise
        yield from of_answer(name, answer)
        yield f"{name} warnings", [each["id"] for each in shown_to_host(answer).data["warnings"]]


def of_answer(name, answer):
    # A design's steps are check_beam's, and which of them appear depends on the steel that it happens to choose.
    for part in ("checks", "warnings", *["steps"] * (answer.tool != "design_beam")):
        yield f"{name} {part}", [each.id for each in getattr(answer, part)]
    results = answer.results.model_dump(mode="json")
    yield f"{name} units", _units_in(results)
    if name == "check_schedule":
        yield "schedule rows that are read", [row["mark"] for row in results["rows"] if row["status"] != "error"]


def _units_in(value, path=""):
    if isinstance(value, dict) and value.keys() == {"value", "unit"}:
        yield f"{path} in {value['unit']}"
    elif isinstance(value, dict):
        for name, inner in value.items():
            yield from _units_in(inner, f"{path}.{name}".lstrip("."))
    elif isinstance(value, list):
        for inner in value:
            yield from _units_in(inner, f"{path}[]")
