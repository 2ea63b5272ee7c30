"""What a host is shown of a long answer."""

import json
import re

import jsonschema
import pytest

from rcbeam.tools import analyze_beam, check_beam, design_beam, review_calculation
from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.answers.steps import explanation
from rcbeam.tools.answers.trimming import BRIEF, HOST_LIMIT, shown_to_host
from rcbeam.tools.framework import registry
from tests.cases import only_some

LOADED = {"units": "US", "fc": 4000, "fy": 60000, "w_dead": 1.2, "w_live": 1.3}
BEAM = LOADED | {"bw": 14, "h": 24, "bottom": "4#9", "top": "4#9", "stirrups": "#3@6"}
ONE_SPAN = LOADED | {"spans": [20], "support_width": 16, "w_live": 1.8, "w_dead": 1.5, "detail": "steps"}
SHORT_BEAM = ONE_SPAN | {"bw": 14, "h": 24, "bottom": "5#9", "stirrups": "#4@6", "spans": [24], "support_width": 0}
SHORT_BEAM |= {"w_dead": 1, "w_live": 0, "loads": [{"case": "dead", "P": 20, "at": 3}]}
SHORT_DESIGN = ONE_SPAN | {"spans": [26], "bw": 30, "h": 24, "w_dead": None, "w_live": None, "wu": 3}
TWENTY_SPANS = [20 + number % 7 for number in range(20)]
HOPELESS = BEAM | {"spans": TWENTY_SPANS, "w_live": 20, "bottom": "2#4", "stirrups": "#3@20"}
CASES = ["dead", "live", "roof_live", "snow", "wind"]
MANY_LOADS = [
    {"case": CASES[number % 5], "w": "0.31 kN/m", "w_end": "0.17 kN/m", "start": f"{number / 2} m", "end": "101 m"}
    for number in range(200)
]
LONG_CALLS = {
    "one span's steps": (design_beam, ONE_SPAN),
    "failures everywhere": (check_beam, HOPELESS | {"detail": "steps"}),
    "a long design": (design_beam, LOADED | {"spans": TWENTY_SPANS, "support_width": 16}),
    "a design that repeats its loads": (design_beam, LOADED | {"spans": TWENTY_SPANS, "loads": MANY_LOADS}),
    "many loads": (
        analyze_beam,
        {"units": "US", "self_weight": "none", "spans": TWENTY_SPANS, "loads": MANY_LOADS, "detail": "steps"},
    ),
    "a review": (
        review_calculation,
        {"tool": "check_beam", "arguments": HOPELESS | {"loads": MANY_LOADS}, "claims": {"max_ratio": 1}},
    ),
}


def warnings_of(data):
    return {warning["id"]: warning["message"] for warning in data["warnings"]}


def compact(data):
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def without_prose(step):
    return {name: value for name, value in step.items() if name not in ("purpose", "principle", "sides", "sides_unit")}


def worst_ratios(checks):
    ranked = sorted(checks, key=lambda check: check["ratio"] or 0)
    return {check["id"]: check["ratio"] for check in ranked if check["ratio"]}


@pytest.mark.parametrize("name", only_some(LONG_CALLS, quick=["one span's steps", "failures everywhere"]))
def test_a_long_answer_fits_and_keeps_its_verdict_and_its_fields(name):
    tool, arguments = LONG_CALLS[name]
    answer = tool.run(arguments)
    whole, shown = answer.model_dump(mode="json"), shown_to_host(answer)
    assert len(json.dumps(whole)) > HOST_LIMIT
    assert not {"steps_left_out", "checks_left_out", "inputs_left_out"} & warnings_of(whole).keys()
    assert len(shown.text) <= HOST_LIMIT
    assert len(compact(shown.data)) <= HOST_LIMIT
    jsonschema.validate(shown.data, tool.output_schema)
    for name in ("status", "summary", "assumptions", "not_checked"):
        assert shown.data[name] == whole[name]
    assert shown.data["results"].keys() == whole["results"].keys()
    assert shown.data["inputs"].keys() == whole["inputs"].keys()
    assert shown.data["warnings"][: len(whole["warnings"])] == whole["warnings"] != shown.data["warnings"]
    assert worst_ratios(shown.data["checks"]) == worst_ratios(whole["checks"])
    assert answer.model_dump(mode="json") == whole


@pytest.mark.parametrize("name", registry.NAMES)
def test_a_short_answer_is_shown_as_it_is(name):
    tool = registry.load(name)
    answer = tool.run(tool.example)
    shown = shown_to_host(answer)
    assert (shown.text, shown.data) == (answer.markdown(), answer.model_dump(mode="json"))


def test_the_text_keeps_steps_for_which_the_data_has_no_room():
    answer = design_beam(**ONE_SPAN)
    shown = shown_to_host(answer)
    assert shown.text == answer.markdown()
    assert len(shown.data["steps"]) < len(answer.steps)
    assert "left out" in warnings_of(shown.data)["steps_left_out"]
    assert len(shown.data["checks"]) == len(answer.checks)


def test_the_data_loses_its_prose_before_any_step_and_without_a_warning():
    answer = check_beam(**SHORT_BEAM)
    whole, shown = answer.model_dump(mode="json"), shown_to_host(answer)
    assert len(compact(whole)) > HOST_LIMIT >= len(compact(shown.data))
    assert shown.text == answer.markdown()
    assert shown.data | {"steps": None} == whole | {"steps": None}
    assert [without_prose(step) for step in shown.data["steps"]] == [without_prose(step) for step in whole["steps"]]
    assert shown.data["steps"][0]["purpose"], "no more goes than must, and the last goes first"


def test_steps_that_only_repeat_or_prove_go_before_a_step_of_the_calculation():
    answer = design_beam(**SHORT_DESIGN)
    data = shown_to_host(answer).data
    kept = {step["id"] for step in data["steps"]}
    gone = [step for step in answer.steps if step.id not in kept]
    assert "cost" in {step.id for step in gone}
    repeats = {"ratio", "pieces", "ordinary_strength", "T", "C", "M", "R0", *data["results"]}
    assert {step.symbol or step.id for step in gone} <= repeats
    assert {"max_ratio", "T_flexure_bottom", "Vc_shear"} <= kept
    assert any(step.get("folded") for step in data["steps"])
    assert warnings_of(data)["steps_left_out"].startswith(f"{len(gone)} steps")


def test_the_data_loses_its_folded_steps_before_any_that_a_reader_needs():
    answer = check_beam(**BEAM, spans=[24, 24], detail="steps")
    data = shown_to_host(answer).data
    kept = [WrittenStep(**step) for step in data["steps"]]
    assert not any(step.folded for step in kept)
    groups = [group for group in explanation(answer.steps) if any(step.heading == group.heading for step in kept)]
    assert groups[-1].heading.startswith(("Span", "Support"))
    needed = {line.step.id for group in groups for line in group.lines if line.step.symbol != "ratio"}
    assert needed <= {step.id for step in kept}

    last, count = map(int, re.search(r"last (\d+) of (\d+) steps", warnings_of(data)["steps_left_out"]).groups())
    assert count == len(answer.steps)
    assert answer.steps[-last].heading
    assert f" {count - last - len(kept)} steps that" in warnings_of(data)["steps_left_out"]
    assert all(step.keys() >= {"id", "title", "formula", "substitution", "value", "unit"} for step in data["steps"])


def test_an_everyday_summary_is_brief_at_the_cost_of_passing_checks_alone():
    passing = shown_to_host(check_beam(**BEAM, spans=[24] * 5))
    assert len(json.dumps(passing.data)) <= BRIEF
    assert "all passing" in warnings_of(passing.data)["checks_left_out"]
    answer = check_beam(**HOPELESS | {"spans": [24] * 5})
    failures = [check for check in shown_to_host(answer).data["checks"] if not check["ok"]]
    assert len(failures) == sum(not check.ok for check in answer.checks)


def test_failures_that_are_left_out_are_counted():
    answer = check_beam(**HOPELESS)
    data = shown_to_host(answer).data
    hidden = sum(not check.ok for check in answer.checks) - sum(not check["ok"] for check in data["checks"])
    assert f", {hidden} of them failing" in warnings_of(data)["checks_left_out"]


def test_a_long_schedule_goes_before_the_beam_does():
    answer = design_beam(**LOADED, spans=[24])
    answer.results.beam["loads"] = MANY_LOADS
    answer.results.bar_schedule *= 12_000 // len(answer.results.model_dump_json(include={"bar_schedule"}))
    answer.results.stirrup_schedule *= 12_000 // len(answer.results.model_dump_json(include={"stirrup_schedule"}))
    shown = shown_to_host(answer)
    assert shown.data["results"]["beam"] == answer.results.beam
    assert "_schedule was found" in warnings_of(shown.data)["results_left_out"]


def test_a_result_that_cannot_fit_is_attached_whole_and_never_cut():
    answer = design_beam(**LOADED, spans=[24])
    answer.results.beam["loads"] = MANY_LOADS * 3
    shown = shown_to_host(answer)
    [attached] = shown.attachments
    assert json.loads(attached.data) == answer.model_dump(mode="json")
    assert shown.data["results"]["beam"] is None
    assert shown.data["results"]["bar_schedule"]
    assert attached.name in warnings_of(shown.data)["results_left_out"]
    assert "too long to show" in shown.text
