"""What the sheet of one calculation says, and in how many pages."""

import re
from datetime import date
from functools import cache
from importlib.metadata import version

import pytest

from rcbeam.tools import calculation_report
from rcbeam.tools.framework import registry
from tests.cases import in_sweep
from tests.tools.report.calls import HARD, TITLE_BLOCK, US, call_of, document, pages_of, pdf_text
from tests.tools.report.program_names import text_of_page

QUICK = ("failing", "twisted", "tee")
EVERY_HARD_CALL = [name if name in QUICK else in_sweep(name) for name in HARD]


@cache
def answer_to(name):
    tool, arguments, _ = HARD[name]
    return registry.load(tool).run(arguments | {"detail": "steps"})


def markdown(call, **more):
    return document(call, "markdown", **more).decode()


def rows_under(heading, text):
    table = text.partition(f"# {heading}\n\n")[2].partition("\n\n")[0]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]


def steps_in(text):
    return len(re.findall(r"^\d+\. ", text, re.MULTILINE))


@pytest.mark.parametrize("name", EVERY_HARD_CALL)
def test_a_brief_pdf_keeps_to_its_pages_and_hides_no_failure(name):
    pdf = document(call_of(name), "pdf", **TITLE_BLOCK)
    pages = pages_of(pdf)
    answer = answer_to(name)
    assert len(pages) <= HARD[name][2]
    assert "Working, with the clauses" in " ".join(pages)
    table = pdf_text(pdf, "-layout").partition("\nChecks")[2].partition("A ratio above 1 fails")[0]
    assert table.count("FAILS") == sum(not check.ok for check in answer.checks)
    assert {"pass": "PASS", "fail": "FAIL", "info": "NO VERDICT"}[answer.status] in pages[0]


def test_the_paper_suits_the_units():
    sizes = [
        re.search(r'<page width="(\d+)', pdf_text(document(call_of(name), "pdf"), "-bbox"))[1]
        for name in ("rectangle", "tee")
    ]
    assert sizes == ["612", "595"]


def test_page_one_settles_a_beam_and_every_page_says_whose_it_is():
    first, *others = pages = pages_of(document(call_of("checked"), "pdf", **TITLE_BLOCK))
    strength_ratio = answer_to("checked").results.strength_ratio
    settled = ["PASS", "Flexural strength", f"{strength_ratio:.2f}", "B1: 3#8", "T1: 4#9", "Sections at the faces"]
    assert [words for words in [*TITLE_BLOCK.values(), *settled] if words not in first] == []
    later = ["Loads and reactions", "Steel required and steel provided", "Immediate deflection", "Checks", "Working,"]
    places = [" ".join(pages).index(words) for words in later]
    assert places == sorted(places)
    for number, page in enumerate(others, 2):
        assert "Beam B1, second floor Library extension · Job 2417 · Rev. B · 3 May 2026" in page
        assert f"rcbeam {version('rcbeam')} · ACI 318-19 · PASS Page {number} of {len(pages)}" in page


def test_working_that_has_no_room_is_named_and_the_failing_working_stays():
    text = " ".join(pages_of(document(call_of("twisted"), "pdf")))
    left_out, working = re.search(r"no room here: (.*?)\. (.*)", text).groups()
    assert "Skin steel" in left_out
    assert "Torsion: closed stirrups" in working
    assert "no room" not in markdown(call_of("twisted"))


@pytest.mark.parametrize("name", ["failing", "frame", in_sweep("floor_designed")])
def test_a_brief_sheet_has_the_ratio_of_every_check(name):
    table = markdown(call_of(name)).partition("## Checks")[2].partition("A ratio above")[0]
    printed = re.findall(r"\| (\d+\.\d{2,4}) \| [^|]+ \| (?:ok|\*\*FAILS)|\((\d\.\d\d)\)", table)
    expected = sorted(check.ratio for check in answer_to(name).checks)
    assert sorted(float(own or other) for own, other in printed) == pytest.approx(expected, abs=0.0051)


@pytest.mark.parametrize("name", ["floor_failing", "frame", "twisted"])
def test_a_brief_sheet_has_every_caution_of_the_full_one(name):
    brief, full = (markdown(call_of(name), length=length) for length in ("brief", "full"))
    answer = answer_to(name)

    def items(heading, text):
        return re.findall(r"^- .*", text.partition(f"## {heading}\n")[2].partition("\n## ")[0], re.MULTILINE)

    assert len(items("Assumptions", brief)) == len(answer.assumptions) - 1  # the title block has the code
    assert len(items("Not checked", brief)) == len(answer.not_checked)
    assert all(items(heading, brief) == items(heading, full) for heading in ("Warnings", "Assumptions", "Not checked"))


def test_a_proviso_and_a_warning_are_each_said_once():
    arguments = US | {"bw": 12, "h": 24, "bottom": "4#8", "stirrups": "#3@8", "Mu": 272, "Vu": 45}
    text = markdown({"tool": "check_section", "arguments": arguments})
    assert text.count("hanger bars are added at the top") == 1
    assert text.count("This pass rests on the assumed") == 1


def test_the_full_sheet_has_every_step_and_a_summary_has_none():
    call = call_of("checked")
    steps = answer_to("checked").steps
    assert steps_in(markdown(call, length="full")) == sum(not step.follows for step in steps)
    assert 0 < steps_in(markdown(call)) < sum(not step.folded for step in steps)
    assert "## Working" not in markdown(call | {"arguments": call["arguments"] | {"detail": "summary"}})


def test_a_minimum_and_a_maximum_both_read_required_and_provided():
    text = markdown(call_of("section"))
    rows = {row[0]: row[1:3] for row in rows_under("Checks", text)}
    assert "| Check | Required | Provided |" in text
    assert rows["Least concrete strength"] == ["≥ 2500 psi", "4000 psi"]
    assert rows["Stirrup spacing"] == ["≤ 10.81 in", "8 in"]  # d/2, with d = 24 − 1.5 − 0.375 − 0.5


def test_a_ratio_that_fails_never_prints_as_one():
    arguments = US | {"bw": 12, "d": 17.5, "As": 3, "Mu": 206.8}  # φMn = 0.9 × 180 × (17.5 − 2.206) / 12 = 206.5
    assert rows_under("Checks", markdown({"tool": "flexural_capacity", "arguments": arguments}))[0][3] == "1.002"


def test_without_figures_the_reactions_are_a_table():
    arguments = US | {"spans": [20], "bw": 12, "h": 24, "w_dead": 1, "w_live": 2, "self_weight": "none"}
    text = markdown({"tool": "check_beam", "arguments": arguments | {"bottom": "4#8", "stirrups": "#3@8"}})
    assert [row[1:4] for row in rows_under("Reactions", text)] == [["10", "20", "44"]] * 2


@pytest.mark.parametrize(
    ("arguments", "length"),
    [
        (
            US | {"spans": [24, 24], "bw": 14, "h": 24, "w_dead": 1.2, "w_live": 1.3, "support_width": 16},
            r"\d+'-\d+[¼½¾]?\"",
        ),
        (
            {"units": "SI", "fc": 30, "fy": 420, "spans": [7, 7], "bw": 300, "h": 600, "wu": 55, "support_width": 400},
            r"\d+ mm",
        ),
    ],
    ids=["US", "SI"],
)
def test_a_design_gives_each_mark_with_its_place_from_a_face(arguments, length):
    rows = rows_under("Bar schedule", markdown({"tool": "design_beam", "arguments": arguments}))
    schedule = registry.load("design_beam").run(arguments).results.bar_schedule
    assert [row[:3] for row in rows] == [[each.mark, str(each.count), each.bar] for each in schedule]
    assert all(re.fullmatch(length, row[3]) for row in rows)
    assert any(re.search(rf"Top: \d from {length} left of the left face of support 2", row[5]) for row in rows)


@pytest.mark.parametrize("format", ["markdown", "html"])
def test_the_title_block_prints_what_it_is_given(format):
    sheet = document(call_of("rectangle"), format, **TITLE_BLOCK | {"date": date(2026, 5, 3), "revision": 0})
    text = text_of_page(sheet) if format == "html" else sheet.decode()
    assert all(words in text for words in ("Library extension", "2417", "A. B.", "C. D.", "2026-05-03", "Revision"))
    assert str(date.today().year) not in markdown(call_of("rectangle")).partition("## Verdict")[0]


def test_a_picture_has_no_use_for_a_length():
    report = calculation_report(**call_of("rectangle"), format="svg", length="full", job="1")
    assert [warning.message for warning in report.warnings] == ["No effect on this report: length, job."]


def in_feet(taped):
    feet, inches, part = re.fullmatch(r"""(?:(\d+)'-)?(\d+)([¼½¾]?)\"""", taped).groups()
    return int(feet or 0) + (int(inches) + " ¼½¾".index(part or " ") / 4) / 12


def test_laps_are_set_out_from_a_face():
    call = {"tool": "design_beam", "arguments": HARD["checked"][1] | dict.fromkeys(("bottom", "top", "stirrups"))}
    said = [each.message for each in registry.load("design_beam").run(call["arguments"]).warnings if each.id == "laps"]
    expected = [float(x) for x in re.findall(r"([\d.]+) ft", " ".join(said))]
    warnings = markdown(call).partition("## Warnings")[2].partition("##")[0]
    places = re.findall(r"""(\S+) (\w+) of the (\w+) face of support (\d) for (\S+")""", warnings)
    sign = {"left": -1, "right": 1}
    found = []
    for distance, way, face, support, length in places:
        start = (0, 24, 52, 76)[int(support) - 1] + sign[face] * 8 / 12 + sign[way] * in_feet(distance)
        found += [start, start + in_feet(length)]
    assert expected
    assert found == pytest.approx(expected, abs=0.25 / 12)


def test_of_places_that_tie_page_one_names_the_first():
    assert all(row[3].startswith("Span 1") for row in rows_under_verdict(markdown(call_of("checked")))[:2])


def rows_under_verdict(text):
    table = text.partition("| Governing check")[2].partition("\n\n")[0]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]
