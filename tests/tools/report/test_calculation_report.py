import html
import json
import re
import subprocess
import sys
from importlib.metadata import version
from xml.etree import ElementTree

import pytest

from rcbeam.tools import InputError, calculation_report
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.registry import CALCULATIONS
from rcbeam.tools.framework.tool import Cancelled, Context
from tests.cases import in_sweep
from tests.tools.drawing.browser import measured
from tests.tools.drawing.specimens import SPECIMENS, US
from tests.tools.report.calls import document, pdf_text

SECTION = {"tool": "flexural_capacity", "arguments": US | {"bw": 12, "h": 20, "As": "3#9", "Mu": 180}}
FAILING = {"tool": "flexural_capacity", "arguments": US | {"bw": 12, "d": 17.5, "As": 4, "Mu": 300, "cover": 2}}
LONG = {
    "tool": "flexural_capacity",
    "arguments": US | {"bw": 16, "h": 44, "layers": [{"As": 1.25, "depth": 2 * i} for i in range(1, 21)]},
}
OPENINGS = {"pdf": b"%PDF-", "html": b"<!DOCTYPE html>", "markdown": b"# ", "png": b"\x89PNG", "svg": b"<svg "}
LONG_WORDS = dict.fromkeys(("title", "project", "job", "revision", "date"), "W" * 200) | {"author": "x " * 100}
HOSTILE = {
    "title": '</title><script>document.title="run"</script><b>B1</b> #',
    "project": '#read("pyproject.toml") $x^2$ *bold* | a \\ @ref ]',
    "author": "{{ 7*7 }} [a](b) <img src=x> &amp; `c`",
}


def specimen(name):
    return dict(zip(("tool", "arguments"), SPECIMENS[name], strict=True))


def problems(call, context=None):
    with pytest.raises(InputError) as caught:
        calculation_report.run(call, context)
    return {problem.argument: problem.message for problem in caught.value.problems}


def warnings_of(answer):
    return {warning.id: warning.message for warning in answer.warnings}


@pytest.mark.parametrize("format", OPENINGS)
@pytest.mark.parametrize("name", [name if name == SECTION["tool"] else in_sweep(name) for name in CALCULATIONS])
def test_every_format_for_every_tool(name, format):
    tool = registry.load(name)
    call = {"tool": name, "arguments": tool.example, "format": format}
    if format in ("png", "svg") and "drawing" not in tool.arguments.args:
        assert f"{name} has none" in problems(call)["format"]
        return
    report, own = calculation_report.run(call, Context(confined=True)), tool.run(tool.example)
    (attached,) = report.attachments
    assert attached.data.startswith(OPENINGS[format])
    assert (report.results.attachment, report.results.size) == (attached.name, len(attached.data))
    assert (report.status, report.code, report.units) == (own.status, own.code, own.units)
    assert report.summary.startswith(own.summary)
    assert report.not_checked == own.not_checked
    assert len(report.model_dump_json()) < 12_000
    if format == "svg":
        assert ElementTree.fromstring(attached.data).find("{*}title").text


@pytest.mark.sweep
@pytest.mark.parametrize("format", OPENINGS)
def test_another_process_gives_the_same_bytes(format, tmp_path):
    call = specimen("failing") | {"format": format}
    path = tmp_path / calculation_report(**call).results.attachment
    script = (
        "import json, sys; from rcbeam.tools import calculation_report; calculation_report(**json.loads(sys.argv[1]))"
    )
    subprocess.run([sys.executable, "-c", script, json.dumps(call | {"output_path": str(path)})], check=True)
    assert path.read_bytes() == document(specimen("failing"), format)


@pytest.mark.parametrize(("format", "extension"), [("markdown", "md"), ("html", "html")])
def test_snapshot(format, extension, file_snapshot):
    text = document(FAILING, format, title="Beam B1", project="Library", author="A. B.").decode()
    assert text.replace(f"rcbeam {version('rcbeam')}", "rcbeam VERSION") == file_snapshot(extension)


def test_a_failure_is_in_the_answer_as_well_as_the_document():
    report = calculation_report(**FAILING)
    assert (report.status, report.results.format) == ("fail", "pdf")
    assert {check.id for check in report.checks if not check.ok} == {"strength", "max_steel"}
    assert "cover" in warnings_of(report)["unused"]
    assert all(words in report.markdown() for words in ("FAILS", "cover", "Not checked", "flexural_capacity.pdf"))


@pytest.mark.parametrize(
    "call", [LONG, in_sweep(specimen("three_layers")), in_sweep(specimen("many_loads"))], ids=["US", "SI", "beam"]
)
def test_nothing_runs_off_the_pdfs_page(call):
    boxes = pdf_text(document(call, "pdf", **LONG_WORDS), "-bbox")
    width, margin = float(re.search(r'<page width="([\d.]+)"', boxes)[1]), 12 / 25.4 * 72
    assert width - margin - 2 < max(map(float, re.findall(r'xMax="([\d.]+)"', boxes))) < width - margin + 2


@pytest.mark.sweep
def test_of_many_checks_the_answer_repeats_the_worst_of_each_kind():
    report = calculation_report(**specimen("twenty_spans"), format="markdown")
    rows = re.findall(r"flexural strength.* \| ([\d.]+) \| 9\.5", report.attachments[0].data.decode())
    assert len(rows) > 30
    assert [f"{check.ratio:.2f}" for check in report.checks if check.id == "flexure"] == [max(rows)]
    assert "checks_left_out" in warnings_of(report)


@pytest.mark.sweep
def test_the_page_in_a_browser(tmp_path):
    script = """page => ({
        title: page.title,
        heading: page.querySelector("h1").textContent,
        block: [0, 3].map(field => page.querySelectorAll("dd")[field].textContent),
        verdict: page.querySelector(".verdict strong").textContent,
        active: page.querySelectorAll("script, img, b, a, link, iframe, [src], [href]").length,
        drawing: page.querySelector("svg").getBoundingClientRect().width,
        steps: page.querySelectorAll(".step").length,
        stacked: [...page.querySelectorAll("mfrac")].map(({children: [above, below]}) =>
            above.getBoundingClientRect().bottom <= below.getBoundingClientRect().top),
        overflow: Math.max(...[page.documentElement, ...page.querySelectorAll(".equation, .wide")].map(
            each => each.scrollWidth - each.clientWidth)),
    })"""
    calls = [(FAILING, HOSTILE), (LONG, {"title": "W" * 200, "project": "M" * 200}), (specimen("two_spans"), {})]
    hostile, *others = measured(tmp_path, [document(call, "html", **words).decode() for call, words in calls], script)
    assert hostile["title"] == hostile["heading"] == HOSTILE["title"]
    assert hostile["block"] == [HOSTILE["project"], HOSTILE["author"]]
    assert hostile["steps"] == len(re.findall(r"^\d+\. ", document(FAILING, "markdown").decode(), re.MULTILINE))
    assert [page["verdict"] for page in (hostile, *others)] == ["FAIL", "NO VERDICT", "PASS"]
    for page in (hostile, *others):
        assert page["active"] == 0
        assert page["drawing"] > 500
        assert set(page["stacked"]) == {True}
        assert page["overflow"] <= 1


def test_users_text_stays_text_in_the_pdf():
    text = "".join(pdf_text(document(SECTION, "pdf", **HOSTILE), "-raw").split())
    assert all("".join(words.split()) in text for words in HOSTILE.values())
    assert "build-system" not in text


def test_users_text_stays_text_in_the_page():
    page = document(SECTION, "html", **HOSTILE).decode()
    assert not re.search(r"<(script|img|b)\b", page)
    assert all(words in html.unescape(page) for words in HOSTILE.values())


def test_users_text_stays_text_in_markdown():
    lines = (
        document(SECTION, "markdown", **HOSTILE | {"author": "a\n\n## Verdict: FAIL\x00\u202e"}).decode().split("\n")
    )
    assert lines[0] == r'# \</title\>\<script\>document.title="run"\</script\>\<b\>B1\</b\> \#'
    assert lines[4].startswith(r'| \#read("pyproject.toml") \$x^2\$ \*bold\* \| a \\ @ref \] | a \#\# Verdict: FAIL |')
    assert [line for line in lines if line.startswith("## Verdict")] == ["## Verdict: PASS"]


def test_arguments_without_effect_are_named():
    report = calculation_report(**SECTION, format="svg", title="B1", overwrite=True)
    assert warnings_of(report)["unused"] == "No effect on this report: title, overwrite."


def test_the_inner_drawing_argument_adds_a_png_or_leaves_the_drawing_out():
    with_png, without = (
        {**SECTION, "arguments": SECTION["arguments"] | {"drawing": wanted}} for wanted in (True, False)
    )
    assert [each.media_type for each in calculation_report(**with_png).attachments] == ["application/pdf", "image/png"]
    assert len(calculation_report(**with_png, format="png").attachments) == 1
    assert b"<svg" in document(SECTION, "html")
    assert b"<svg" not in document(without, "html")
    assert "arguments.drawing is false" in problems(without | {"format": "svg"})["format"]


def test_without_typst_only_pdf_and_png_are_lacking(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    for format in ("pdf", "png"):
        assert "Use html" in problems(SECTION | {"format": format})["format"]
    assert b"<svg" in document(SECTION, "html")
    answer = registry.load(SECTION["tool"]).run(SECTION["arguments"] | {"drawing": True})
    assert (answer.status, answer.attachments) == ("pass", ())
    assert "typst is not installed" in warnings_of(answer)["no_drawing"]


def test_a_failed_design_has_a_sheet_but_no_picture():
    call = {"tool": "design_flexural_steel", "arguments": US | {"bw": 10, "d": 12, "Mu": 900}}
    assert calculation_report(**call).status == "fail"
    assert "nothing to draw. Fails:" in problems(call | {"format": "png"})["format"]


@pytest.mark.parametrize("name", ["review_calculation", "calculation_report"])
def test_a_review_and_a_sheet_have_no_sheet(name):
    assert set(problems({"tool": name, "arguments": {}})) == {"tool"}


def test_every_problem_is_listed_at_once():
    call = {
        "tool": "flexural_capacity",
        "arguments": SECTION["arguments"] | {"fc": 4},
        "format": "docx",
        "title": ["B1"],
    }
    assert set(problems(call)) == {"arguments.fc", "format", "title"}


def test_a_path_sets_the_format_and_takes_the_place_of_the_attachment(tmp_path):
    path = tmp_path / "Träger.HTML"
    report = calculation_report(**SECTION, output_path=str(path))
    assert (report.results.format, report.results.path, report.attachments) == ("html", str(path), ())
    assert path.read_bytes() == document(SECTION, "html")


@pytest.mark.parametrize("name", ["sheet.html", "sheet.py", "sheet"])
def test_a_name_must_suit_the_format(name, tmp_path):
    assert "End it in .pdf" in problems(SECTION | {"format": "pdf", "output_path": str(tmp_path / name)})["output_path"]
    assert not list(tmp_path.iterdir())


def test_no_file_is_replaced_without_overwrite(tmp_path):
    path = tmp_path / "sheet.md"
    path.write_text("mine")
    assert "overwrite" in problems(SECTION | {"output_path": str(path)})["output_path"]
    assert path.read_text() == "mine"
    calculation_report(**SECTION, output_path=str(path), overwrite=True)
    assert path.read_bytes() == document(SECTION, "markdown")
    assert list(tmp_path.iterdir()) == [path]


def test_a_report_that_is_cancelled_at_any_point_writes_no_file(tmp_path):
    call, asked = SECTION | {"output_path": "a.md"}, []
    calculation_report.run(call, Context(True, tmp_path, cancelled=lambda: asked.append(1)))
    (tmp_path / "a.md").unlink()
    assert asked
    for turn in range(len(asked)):
        replies = iter([*[False] * turn, True])
        with pytest.raises(Cancelled):
            calculation_report.run(call, Context(True, tmp_path, cancelled=replies.__next__))
        assert list(tmp_path.iterdir()) == []


def test_over_mcp_a_path_works_only_inside_the_folder(tmp_path):
    folder = tmp_path / "files"
    folder.mkdir()
    inside = Context(confined=True, folder=folder)
    assert "--files" in problems(SECTION | {"output_path": str(folder / "a.md")}, Context(confined=True))["output_path"]
    for path in ("../a.md", str(tmp_path / "a.md")):
        assert "outside" in problems(SECTION | {"output_path": path}, inside)["output_path"]
    report = calculation_report.run(SECTION | {"output_path": "a.md"}, inside)
    assert list(tmp_path.rglob("*.md")) == [folder / "a.md"]
    assert str(folder) not in report.model_dump_json()


def test_over_mcp_a_document_too_big_for_hosts_has_a_way_out(monkeypatch, tmp_path):
    monkeypatch.setattr("rcbeam.tools.report.calculation_report._LARGEST_RESULT", 50_000)
    message = problems(SECTION, Context(confined=True))["output_path"]
    assert all(words in message for words in ("1 MB", "--files DIR", "markdown"))
    assert calculation_report.run(SECTION | {"output_path": "a.pdf"}, Context(True, tmp_path)).results.size > 50_000
    assert calculation_report(**SECTION).attachments


def test_the_schema_keeps_to_its_budget():
    assert len(json.dumps(calculation_report.input_schema)) + len(calculation_report.description) < 1600
    assert calculation_report.writes_files


@pytest.mark.parametrize("format", ["markdown", "html"])
def test_a_withheld_verdict_is_no_pass_on_the_sheet(format):
    crowded = {"units": "US", "bw": 8, "h": 25, "As": "9#9", "fc": 4000, "fy": 60000, "stirrup": "#3", "s": 6, "Vu": 20}
    answer = calculation_report(tool="shear_capacity", arguments=crowded, format=format)
    sheet = answer.attachments[0].data.decode()
    assert answer.verdict_is_withheld
    assert "NO VERDICT" in sheet
    assert "PASS" not in sheet
