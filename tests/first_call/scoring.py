"""Whether a reader's first call for a request is accepted, and whether it answers the question."""

import json
import shutil
import tempfile
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import pytest
from jsonschema import Draft202012Validator

from rcbeam.tools import InputError
from rcbeam.tools.answers.results import worst_of_each_kind
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Context

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
TOLERANCE = 0.01


@dataclass(frozen=True)
class Request:
    """The fields are explained at the head of requests.toml."""

    name: str
    words: str
    tools: str = ""
    call: str = "{}"
    passes: str = ""
    finds: dict = field(default_factory=dict)

    def model_call(self):
        return next(iter(self.tools.split()), None), json.loads(self.call)


class Score(NamedTuple):
    accepted: bool
    faults: list[str]

    @property
    def answers(self):
        return not self.faults


def requests():
    """By the number that a reader knows each by, since its name would be a hint."""
    written = tomllib.loads(Path(__file__).with_name("requests.toml").read_text(encoding="utf-8"))
    return {number: Request(name, **fields) for number, (name, fields) in enumerate(written.items(), 1)}


def score(request, tool, arguments):
    """`tool` is None where the reader made no call."""
    if tool is None:
        return Score(False, ["No call was made."]) if request.tools else Score(True, [])
    if tool not in registry.NAMES:
        return Score(False, [f"There is no tool {tool}."])
    # Some hosts hold a call to the schema, which is stricter than the tool.
    if errors := list(Draft202012Validator(registry.load(tool).input_schema).iter_errors(arguments)):
        return Score(False, [f"{error.json_path}: {error.message}" for error in errors])
    try:
        answer = run(tool, arguments)
    except InputError as error:
        return Score(False, [problem.message for problem in error.problems])
    if tool not in request.tools.split():
        return Score(True, [f"It calls {tool}, and should call {' or '.join(request.tools.split()) or 'nothing'}."])
    return Score(True, [*not_passed(request, answer), *not_found(request, answer)])


def run(tool, arguments):
    """As on a server whose folder holds the manual's examples."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(EXAMPLES, folder, dirs_exist_ok=True)
        return registry.load(tool).run(arguments, Context(confined=True, folder=Path(folder).resolve()))


def not_passed(request, answer):
    """Both calls are compared as they were understood, so "4 ksi" is 4000."""
    tool, arguments = request.model_call()
    wanted = registry.load(tool).arguments.read(arguments).echo()
    for name in request.passes.split():
        if answer.inputs.get(name) != wanted[name]:
            yield f"{name} is {answer.inputs.get(name)}, and should be {wanted[name]}."


def not_found(request, answer):
    checks = {check.id: check.model_dump() for check in worst_of_each_kind(answer.checks)}
    facts = checks | answer.results.model_dump(mode="json") | {"status": answer.status}
    for paths, wanted in request.finds.items():
        found = [value_at(facts, path) for path in paths.split("|")]
        if not any(agrees(value, wanted) for value in found):
            yield f"{paths} is {' or '.join(map(str, found))}, and should be {wanted}."


def value_at(value, path):
    for step in path.split("."):
        if isinstance(value, list):
            value = {str(index): item for index, item in enumerate(value)}
        value = value.get(step) if isinstance(value, dict) else None
    return value["value"] if isinstance(value, dict) else value


def agrees(value, wanted):
    """A list is a range."""
    if isinstance(wanted, list):
        return value is not None and wanted[0] <= value <= wanted[1]
    return value == (wanted if isinstance(wanted, str) else pytest.approx(wanted, rel=TOLERANCE))
