"""The arrows between the rooms, and what must load only when used."""

import ast
import re
import subprocess
import sys
from graphlib import TopologicalSorter

import pytest

from tests.imports import TOP_ROOMS, is_in, libraries_of, our_imports, trees

MAY_IMPORT = {
    "core": {"core"},
    "prompts": {"prompts"},
    "tools": {"tools", "core"},
    "server": {"server", "tools", "prompts"},
}
# From the ground up. A room imports from its own floor and from those below.
FLOORS = {
    "core": [
        {"numerics", "records", "engine"},
        {"bars", "model", "formulas"},
        {"editions"},
        {"checks", "sheet", "steps", "requirements"},
        {"section"},
        {"analysis"},
        {"member"},
        {"design"},
        {"span"},
    ],
    "tools": [
        {"parsing"},
        {"answers"},
        {"drawing"},
        {"framework"},
        {"calculations"},
        {"explore", "review", "report", "schedule"},
        {"reference"},
        {"__init__"},
    ],
}
KEPT_APART = ("tools.explore", "tools.review", "tools.report", "tools.schedule")
ON_DEMAND = {"typst", "jinja2", "openpyxl", "defusedxml", "rich"}
# As in `sheet(formula)`, `sheet.quiet()(formula)` and `sheet.evaluate(formula)`.
CALLEE_IS_A_SHEET = re.compile(r"(.*\.)?sheet(\.\w+\(.*\))*|.*\.evaluate")


def modules_in(room):
    return [module for module in trees() if is_in(module, room)]


def arrows_from(room):
    return [(module, imported) for module in modules_in(room) for imported in sorted(our_imports(module))]


def floor_of(module):
    top, room, *_ = f"{module}.__init__".split(".")
    floors = [number for number, rooms in enumerate(FLOORS[top]) if room in rooms]
    assert floors, f"give {top}.{room} a place in FLOORS"
    return floors[0]


def packages_loaded_by(code):
    script = f"import sys\n{code}\nprint(*sys.modules, file=sys.stderr)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8", check=True)
    return {module.partition(".")[0] for module in done.stderr.split()}


@pytest.mark.parametrize("room", MAY_IMPORT)
def test_a_room_imports_only_along_the_arrows(room):
    arrows = arrows_from(room)
    assert arrows
    assert [(module, other) for module, other in arrows if other.partition(".")[0] not in MAY_IMPORT[room]] == []


@pytest.mark.parametrize("room", FLOORS)
def test_no_inner_room_imports_from_a_floor_above_it(room):
    inside = [(module, other) for module, other in arrows_from(room) if is_in(other, room)]
    assert [(module, other) for module, other in inside if floor_of(other) > floor_of(module)] == []


@pytest.mark.parametrize("room", KEPT_APART)
def test_explore_review_report_and_schedule_do_not_import_each_other(room):
    others = [other for other in KEPT_APART if other != room]
    assert [arrow for arrow in arrows_from(room) if any(is_in(arrow[1], other) for other in others)] == []


@pytest.mark.parametrize("room", TOP_ROOMS)
def test_no_modules_import_each_other_in_a_cycle(room):
    TopologicalSorter({module: our_imports(module) for module in modules_in(room)}).prepare()


def test_the_tools_import_no_formula():
    assert [(module, other) for module, other in arrows_from("tools") if is_in(other, "core.formulas")] == []


def test_the_tools_work_no_formula_on_a_sheet():
    worked = [
        f"{module}, line {node.lineno}"
        for module in modules_in("tools")
        for node in ast.walk(trees()[module])
        if isinstance(node, ast.Call) and node.args and CALLEE_IS_A_SHEET.fullmatch(ast.unparse(node.func))
    ]
    assert worked == []


@pytest.mark.parametrize("room", ["core", "prompts"])
def test_the_core_and_the_prompts_need_only_the_standard_library(room):
    assert libraries_of(room) == set()


def test_the_tools_never_import_mcp():
    assert [library for library in libraries_of("tools") if library.startswith("mcp")] == []


def test_the_shell_lists_and_calculates_without_the_server_or_the_renderers():
    loaded = packages_loaded_by(
        "from rcbeam.server.cli import main\n"
        "assert main(['tools']) == 0\n"
        "assert main('flexural_capacity units=US bw=12 d=17.5 As=3#9 fc=4000 fy=60000'.split()) == 0"
    )
    assert "pydantic" in loaded
    assert loaded & {"mcp", "structlog", "uvicorn", *ON_DEMAND} == set()


def test_the_server_lists_its_tools_without_the_renderers():
    loaded = packages_loaded_by(
        "import asyncio, rcbeam.server.stdio, rcbeam.server.http\n"
        "from rcbeam.server.calls import Calls\n"
        "from rcbeam.server.settings import Settings\n"
        "assert asyncio.run(Calls(Settings(), lambda: False).list_tools(None, None)).tools"
    )
    assert "mcp" in loaded
    assert loaded & ON_DEMAND == set()
