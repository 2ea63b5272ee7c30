"""The sheets of a schedule, a limit and a comparison."""

import re
from pathlib import Path

import pytest

from rcbeam.tools import InputError, calculation_report, check_schedule
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Context
from tests.tools.report.calls import document, pages_of
from tests.tools.report.program_names import program_names

COMMON = {"units": "US", "common": {"fc": 4000, "fy": 60000, "stirrups": "#3@8", "top": "2#5"}}
HEADER = "mark,bw,h,bottom,Mu,Vu\n"
ROWS = "B_1,12,24,4#8,250,45\nB2,12,20,3#8,200,30\nB3,12,wide,3#8,100,30\n"
EXPORT = {
    "units": "SI",
    "mode": "design",
    "input_path": str(Path(__file__).parents[3] / "docs" / "examples" / "export.csv"),
    "common": {"frame": "special", "fy": 420, "column_depth": 500},
    "gravity_combination": "1.4D+L",
}


def schedule(**arguments):
    return {"tool": "check_schedule", "arguments": COMMON | arguments}


def row_of(mark, text):
    return next(line for line in text.partition("## Beams")[2].splitlines() if f"| {mark} |" in line)


def test_each_row_has_its_size_steel_actions_and_verdict():
    report = calculation_report(**schedule(csv=HEADER + ROWS), format="markdown")
    text = report.attachments[0].data.decode()
    assert report.status == "fail"
    assert all(words in row_of("B_1", text) for words in ("12 × 24 in", "4#8", "#3@8", "Mu = 250 kip-ft", "| ok |"))
    assert all(words in row_of("B2", text) for words in ("**FAILS**", "Add tension steel"))
    assert all(words in row_of("B3", text) for words in ("NOT CHECKED", '"wide"'))
    assert "- Concrete strength, f'c: 4000 psi" in text


def test_the_worst_row_leads_page_one():
    (page,) = pages_of(document(schedule(csv=HEADER + ROWS), "pdf"))
    assert re.search(r"FAIL .* B2 Row 3: flexure 1\.\d\d FAILS B_1 Row 2", page)


def test_a_sheet_has_every_row_where_an_answer_has_a_page(tmp_path):
    rows = "".join(f"B{number},12,24,4#8,{100 + number},30\n" for number in range(120))
    call = schedule(csv=HEADER + rows, max_rows=5, offset=3, output_path="all.csv") | {"format": "markdown"}
    report = calculation_report.run(call, Context(confined=True, folder=tmp_path))
    text = report.attachments[0].data.decode()
    assert len(re.findall(r"^\| \d+ \| B\d+ \|", text, re.MULTILINE)) == 120
    assert "arguments.offset, arguments.max_rows, arguments.output_path" in report.warnings[-1].message
    assert list(tmp_path.iterdir()) == []


def test_its_file_is_confined_as_the_schedules_own_is(tmp_path):
    folder = tmp_path / "files"
    folder.mkdir()
    for place in (folder, tmp_path):
        (place / "beams.csv").write_text(HEADER + ROWS)

    def run(path, context):
        return calculation_report.run(schedule(input_path=path) | {"format": "markdown"}, context)

    assert run("beams.csv", Context(True, folder)).status == "fail"
    with pytest.raises(InputError, match="outside the folder"):
        run("../beams.csv", Context(True, folder))
    with pytest.raises(InputError, match="--files"):
        run(str(folder / "beams.csv"), Context(confined=True))


def test_a_row_without_a_verdict_is_no_pass():
    call = schedule(csv="mark,bw,h,bottom,Mu,Vu,Remarks\nB1,12,24,4#8,200,30,add 10 kip point load\n")
    assert check_schedule(**call["arguments"]).status == "info"
    text = document(call, "markdown").decode()
    assert "## Verdict: NO VERDICT" in text
    assert "| NO VERDICT |" in row_of("B1", text)


def test_an_export_gives_its_steel_by_place_and_in_full_its_combinations():
    call = {"tool": "check_schedule", "arguments": EXPORT}
    brief, full = (document(call, "markdown", length=length).decode() for length in ("brief", "full"))
    row = check_schedule(**EXPORT).results.rows[0]
    assert " / ".join(place.stirrups for place in row.places) in row_of("Roof B1", brief)
    assert row.places[0].combinations.Mu_neg in full.partition("### Roof B1, row 1")[2]
    assert program_names(full.replace(EXPORT["input_path"], "")) == []


def test_a_designed_row_gives_its_further_bars_with_their_units():
    beam = {"mark": "B1", "spans": [20, 22], "bw": 12, "h": 24, "w_dead": 1.5, "w_live": 1.5, "fc": 4000, "fy": 60000}
    call = {"tool": "check_schedule", "arguments": {"units": "US", "mode": "design", "beams": [beam]}}
    row = row_of("B1", document(call, "markdown").decode())
    assert "see below" in row
    assert re.search(r"from [\d.]+ ft, to [\d.]+ ft", row)


def test_many_results_of_a_comparison_stand_in_tables_that_fit():
    show = ["Mn", "phi_Mn", "phi", "a", "c", "eps_t", "rho", "As_min"]
    arguments = registry.load("compare_options").example | {"show": show}
    headers = re.findall(
        r"^\| Option \|.*",
        document({"tool": "compare_options", "arguments": arguments}, "markdown").decode(),
        re.MULTILINE,
    )
    assert [header.count("|") - 2 for header in headers[1:]] == [6, 2]


def test_a_limit_has_the_sheet_of_the_member_at_that_limit():
    example = registry.load("find_limit").example
    limit = registry.load("find_limit").run(example).results.value
    text = document({"tool": "find_limit", "arguments": example}, "markdown").decode()
    assert f"at which all checks hold is {limit.value:g} {limit.unit}" in text
    assert f"- Service live load, wL: {limit.value:g} {limit.unit}" in text
    assert "## Working" in text


def test_a_comparison_has_a_row_for_each_option_and_a_bad_one_spoils_no_other():
    arguments = {
        "tool": "flexural_capacity",
        "arguments": {"units": "US", "bw": 12, "d": 17.5, "As": 3, "fc": 4000, "fy": 60000, "Mu": 200},
        "options": [{}, {"d": "400 mm"}, {"d": "deep"}],
        "show": ["phi_Mn"],
    }
    text = document({"tool": "compare_options", "arguments": arguments}, "markdown").decode()
    first, second, third = re.findall(r"^\| \d \|.*", text, re.MULTILINE)
    assert all(words in first for words in ("As given", "206.5 kip-ft", "| ok |"))
    assert all(words in second for words in ("Effective depth 15.748 in", "**FAILS**"))
    assert "NOT CHECKED" in third


def test_the_problems_of_any_tool_say_where_they_stand():
    with pytest.raises(InputError) as caught:
        calculation_report(**schedule(csv=HEADER + ROWS, mode="guess"), length="short")
    assert {problem.argument for problem in caught.value.problems} == {"arguments.mode", "length"}


def sheet_of_marks(*marks, **more):
    weak = {"bw": 12, "h": 24, "bottom": "2#5", "Mu": 200}
    beams = [weak | {"mark": mark} | more for mark in marks]
    arguments = {"units": "US", "common": {"fc": 4000, "fy": 60000}, "beams": beams}
    return document({"tool": "check_schedule", "arguments": arguments}, "markdown").decode()


@pytest.mark.parametrize("mark", ["B1 (left)", "w_dead", "B2 fc"])
def test_the_verdict_quotes_a_mark_as_it_is(mark):
    assert mark in sheet_of_marks(mark).partition("## Verdict")[2].split("\n\n")[1]


def test_a_mark_is_not_mathematics():
    assert "$x$" not in sheet_of_marks("$x$")
