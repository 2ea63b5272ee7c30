"""What was once public stays. Additions pass; `python -m tests.compatibility.record` makes them permanent."""

import json

import pytest

from rcbeam.server.cli import main
from tests.compatibility.interface import breaks, current, never_null, of_arguments, saved_calls
from tests.compatibility.record import recorded, written

NUMBER = {"type": "number"}


def test_nothing_recorded_is_removed_renamed_or_newly_required():
    assert list(breaks(recorded(), current())) == []


def test_the_record_and_the_saved_calls_cover_every_recorded_tool():
    assert len(recorded()["tools"]) >= 20
    assert {name for name, _ in saved_calls()} >= set(recorded()["tools"]), "add a call of each to calls.jsonl"


@pytest.mark.parametrize("command", ["tools", "--help", "--version"])
def test_the_commands_stay(command, capsys):
    assert main([command]) == 0
    assert "rcbeam" in capsys.readouterr().out


def test_the_bundle_command_stays(tmp_path):
    assert main(["bundle", str(tmp_path / "rcbeam.mcpb")]) == 0


def interface(required=("bw",), in_zone=("s",), faces=("top", "bottom"), **changes):
    zone = {"type": "object", "properties": {"s": NUMBER, "end": NUMBER}, "required": in_zone}
    properties = {
        "bw": {"anyOf": [NUMBER, {"type": "string"}]},
        "face": {"type": "string", "enum": faces},
        "zones": {"type": "array", "items": zone},
    } | changes
    schema = {"type": "object", "properties": {k: v for k, v in properties.items() if v}, "required": required}
    found = {}
    for heading, names in of_arguments("tool", schema):
        found.setdefault(heading, set()).update(names)
    return found


@pytest.mark.parametrize(
    ("changed", "complaint"),
    [
        (interface(face=None, side={"type": "string"}), "tool arguments: face=bottom is gone"),
        (interface(faces=["top"]), "tool arguments: face=bottom is gone"),
        (interface(bw=NUMBER), "tool arguments: bw:string is gone"),
        (interface(required=["bw", "face"]), "tool requires face, which it did not"),
        (interface(required=["bw", "h"], h=NUMBER), "tool requires h, which it did not"),
        (interface(in_zone=["s", "end"]), "tool zones[] requires end, which it did not"),
    ],
)
def test_a_break_is_caught(changed, complaint):
    assert complaint in breaks(json.loads(written(interface())), changed)


@pytest.mark.parametrize(
    "changed", [interface(h=NUMBER), interface(faces=["top", "bottom", "side"]), interface(required=[], in_zone=[])]
)
def test_additions_and_relaxations_are_allowed(changed):
    assert list(breaks(json.loads(written(interface())), changed)) == []


def test_a_result_that_may_be_null_is_told_from_one_that_never_is():
    row = {"type": "object", "properties": {"s": NUMBER, "end": {"anyOf": [NUMBER, {"type": "null"}]}}}
    results = {"type": "object", "properties": {"zones": {"type": "array", "items": row}}}
    assert list(never_null(results)) == ["zones", "zones[].s"]
