"""A sheet speaks as an engineer does, and never by the program's names."""

import json
from pathlib import Path

import pytest

from rcbeam.core.checks import CheckId
from rcbeam.tools import InputError
from rcbeam.tools.framework import registry
from rcbeam.tools.report.labels import known_label
from rcbeam.tools.report.words import default_in, plain
from tests.cases import in_sweep
from tests.tools.report.calls import call_of, document
from tests.tools.report.program_names import program_names, text_of_page

WITH_A_SHEET = [name for name in registry.NAMES if name not in ("review_calculation", "calculation_report")]
CALLS = Path(__file__).parents[2] / "compatibility" / "calls.jsonl"


def names_in(schema):
    for name, inner in schema.get("properties", {}).items():
        yield name
        yield from names_in(inner)
    for inner in [*schema.get("anyOf", ()), *filter(None, [schema.get("items")])]:
        yield from names_in(inner)


@pytest.mark.parametrize("name", registry.CALCULATIONS)
def test_every_argument_and_result_has_a_row_in_labels_csv(name):
    tool = registry.load(name)
    results = {
        name: schema
        for name, schema in tool.output_schema["properties"]["results"]["properties"].items()
        if name not in ("beam", "section", "slab")  # these are calls, which no sheet prints
    }
    names = {*names_in(tool.arguments.schema(whole=True)), *names_in({"properties": results})} - {"value", "unit"}
    assert [name for name in sorted(names) if not known_label(name)] == []


def test_every_check_and_tool_has_a_row_in_labels_csv():
    assert [id for id in CheckId if not known_label(id, "check")] == []
    assert [name for name in registry.NAMES if not known_label(name, "tool")] == []


@pytest.mark.parametrize(
    "text",
    [
        "deduct_displaced_concrete = true",
        "epoxy = false",
        "- use = floor",
        "The stirrups have 2 legs (legs)",
        "torsion (give Tu)",
        "The greatest spans.0",
    ],
)
def test_the_search_finds_a_program_name(text):
    assert program_names(text)


@pytest.mark.parametrize("name", WITH_A_SHEET)
def test_no_tools_sheet_has_a_program_name(name):
    call = {"tool": name, "arguments": registry.load(name).example}
    assert program_names(document(call, "markdown", length="full").decode()) == []


@pytest.mark.parametrize(
    "name", ["floor_failing", *map(in_sweep, ["floor_designed", "slab", "frame_failing", "twisted_failing"])]
)
def test_no_page_or_figure_has_a_program_name(name):
    assert program_names(text_of_page(document(call_of(name), "html", length="full"))) == []


@pytest.mark.sweep
def test_no_remedy_or_warning_of_any_recorded_call_has_a_program_name():
    found = []
    for call in map(json.loads, CALLS.read_text(encoding="utf-8").splitlines()):
        is_a_search = call["tool"] == "design_beam" and not {"bw", "h"} <= call["arguments"].keys()  # and so is slow
        if call["tool"] in WITH_A_SHEET and "input_path" not in call["arguments"] and not is_a_search:
            try:
                text = document({"tool": call["tool"], "arguments": call["arguments"]}, "markdown").decode()
            except InputError:
                continue
            found += program_names(text)
    assert found == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Concrete weighs 150 pcf (wc)", "Concrete weighs 150 pcf"),
        ("Strength: axial force (give Nu); torsion (give Tu)", "Strength: axial force; torsion"),
        ("Allow other bar_sizes.", "Allow other bar sizes."),
        ("Give support_width, or hook them.", "Give the support width, or hook them."),
        ("M_dead includes the self-weight", "The service dead moment includes the self-weight"),
        ("For compression steel, use design_section.", "For compression steel, use the section design."),
        (
            "No effect on this answer: determinate, fy.",
            "No effect on this answer: statically determinate, steel yield strength.",
        ),
        ("Worst: B_2, max_spacing at 1.20.", "Worst: B_2, stirrup spacing at 1.20."),
        ("The greatest value of loads.0.P is 9 kip.", "The greatest value of point load of load 1 is 9 kip."),
        ('The column "w_dead" of spans.csv is not used.', 'The column "w_dead" of spans.csv is not used.'),
        ("The top 6#9 stand in 2 layers (3 + 3).", "The top 6#9 stand in 2 layers (3 + 3)."),
    ],
)
def test_a_sentence_in_plain_words(text, expected):
    assert plain(text) == expected


@pytest.mark.parametrize(
    ("assumption", "expected"),
    [
        ("deduct_displaced_concrete = true", ("deduct_displaced_concrete", "yes")),
        ("Es = 29,000,000 psi: rows 2-3, 7", ("Es", "29,000,000 psi (rows 2-3, 7)")),
        ("Options 1, 3: left = pin", ("left", "pinned (options 1, 3)")),
        ("d = 22.5 in, that of 4#8 in one layer (d)", None),
    ],
)
def test_a_default_is_told_from_a_sentence(assumption, expected):
    assert default_in(assumption) == expected


def test_the_row_of_a_table_keeps_its_letter():
    assert plain("Concrete shear strength, row (a): minimum stirrups").count("(a)") == 1


def test_an_argument_that_is_an_ordinary_word_is_reworded():
    wide = {"units": "US", "fc": 4000, "fy": 60000, "bw": 6, "h": 18, "bf": 60, "hf": 4, "bottom": "2#5", "joist": True}
    remedies = [check.remedy for check in registry.load("check_section").run(wide | {"Mu": 20, "Vu": 5}).checks]
    (remedy,) = (each for each in remedies if each and "leave joist out" in each)
    assert "treat this as a joist" in plain(remedy)
