import json
from pathlib import Path

import pytest
from hypothesis import strategies as st

from rcbeam.tools import InputError, review_calculation
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.framework.registry import CALCULATIONS
from rcbeam.tools.review.working import Working
from tests.calculator import assert_steps_can_be_redone
from tests.cases import sampled

# a = 4.412, c = 5.190, εt = 0.007115, Mn = 229.4, φMn = 206.5
BEAM = {"units": "US", "bw": 12, "h": 20, "d": 17.5, "As": 3, "fc": 4000, "fy": 60000}
# 1.051 Structural Engineering Design, Quiz 1 review, example 10, which prints 1155 kip-ft for 1655
TEE = {"units": "US", "code": "318-99", "bw": 14, "bf": 30, "hf": 7, "d": 36, "fc": 3000, "fy": 50000, "As": 12.48}


def review(claims, arguments=BEAM, tool="flexural_capacity", **options):
    return review_calculation(tool=tool, arguments=arguments, claims=claims, **options)


def verdicts(answer):
    return [(claim.name, claim.verdict) for claim in answer.results.claims]


def problems(**call):
    with pytest.raises(InputError) as caught:
        review_calculation.run({"tool": "flexural_capacity", "arguments": BEAM, "claims": {"a": 4.41}, **call})
    return {problem.argument: problem.message for problem in caught.value.problems}


def figures_of(answer):
    """Every result and step of an answer, as a claim."""

    def walk(value, path):
        if isinstance(value, dict) and "value" in value:
            yield path, value["value"]
        elif isinstance(value, dict | list):
            for key, item in value.items() if isinstance(value, dict) else enumerate(value):
                yield from walk(item, f"{path}.{key}".lstrip("."))
        elif value is not None:
            yield path, value

    return {step.id: step.value for step in answer.steps} | dict(walk(answer.results.model_dump(mode="json"), ""))


def test_the_misprint_in_the_course_notes(file_snapshot):
    answer = review({"Mn": 1155, "a": 9.48}, TEE)
    assert (answer.status, answer.results.first_wrong) == ("fail", "Mn")
    assert "It may be a slip in copying: 1155 is 1655 with one" in answer.results.claims[1].likely_cause
    assert_steps_can_be_redone(answer)
    assert answer.markdown() == file_snapshot("md")


@pytest.mark.parametrize("name", CALCULATIONS)
def test_right_answers_rounded_to_three_digits_raise_no_alarm(name):
    tool = registry.load(name)
    figures = figures_of(tool.run({**tool.example, "detail": "steps"}))
    rounded = [(id, float(f"{value:.3g}") if isinstance(value, float) else value) for id, value in figures.items()]
    for start in range(0, len(rounded), 100):
        answer = review(dict(rounded[start : start + 100]), tool.example, name, detail="summary")
        assert answer.status == "pass"
        remarks = {(claim.verdict, (claim.likely_cause or "A choice")[:8]) for claim in answer.results.claims}
        assert remarks == {("right", "A choice")}  # rounded, our own area of bars is another choice


def test_claims_are_marked_in_calculation_order():
    claims = {"phi_Mn": 111, "control": "tension", "c": 5.19, "behavior": "rectangular", "a": 4.41, "d": 17.5}
    assert [name for name, _ in verdicts(review(claims))] == ["d", "a", "behavior", "c", "control", "phi_Mn"]


def test_an_error_of_unknown_cause_is_carried_forward_and_told_from_a_fresh_one(file_snapshot):
    Mn = 3 * 60 * (17.5 - 6.37 / 2) / 12
    answer = review({"a": 6.37, "c": round(6.37 / 0.85, 2), "Mn": round(Mn, 1), "As_min": 0.7}, detail="summary")
    assert verdicts(answer) == [
        ("a", "wrong"),
        ("c", "carried_forward"),
        ("Mn", "carried_forward"),
        ("As_min", "right"),
    ]
    assert answer.results.claims[0].likely_cause == "No known cause fits."
    assert answer.results.claims[2].carried_from == "a"

    answer = review({"a": 6.37, "Mn": round(Mn, 1), "phi": 0.9, "phi_Mn": round(Mn * 0.9 * 12)}, detail="summary")
    assert "factor of 12" in answer.results.claims[3].likely_cause
    assert answer.markdown() == file_snapshot("md")


def test_a_second_mistake_is_found_on_top_of_the_first():
    a = 3 * 60 / (4 * 12)
    Mn = 3 * 60 * (20 - a / 2) / 12
    answer = review({"a": a, "Mn": round(Mn, 1), "phi_Mn": round(0.9 * Mn, 1)})
    assert verdicts(answer) == [("a", "wrong"), ("Mn", "wrong"), ("phi_Mn", "carried_forward")]
    assert "h was used" in answer.results.claims[1].likely_cause


def test_a_misprint_that_was_not_carried_leaves_the_rest_right():
    assert verdicts(review({"a": 4.14, "Mn": 229.4})) == [("a", "wrong"), ("Mn", "right")]


def test_a_miscopied_input_is_carried_forward():
    answer = review({"d": 15.7, "Mn": round(3 * 60 * (15.7 - 4.412 / 2) / 12, 1)})
    assert verdicts(answer) == [("d", "wrong"), ("Mn", "carried_forward")]


def test_rounding_that_grows_past_the_tolerance_is_named():
    web = {"units": "US", "bw": 12, "d": 21.5, "fc": 4000, "fyt": 60000, "stirrup": "#3", "Vu": 27}
    answer = review({"Vc": 32.5, "Vs_required": 27 / 0.75 - 32.5}, web, "stirrup_spacing")  # Vc = 32.63
    assert verdicts(answer) == [("Vc", "right"), ("Vs_required", "wrong")]
    assert "rounding of earlier values" in answer.results.claims[1].likely_cause


def test_a_wrong_word_gets_a_cause_only_on_evidence():
    assert "rectangle of width bf" in review({"behavior": "Rectangular"}, TEE).results.claims[0].likely_cause
    assert review({"control": "compression-controlled"}).results.claims[0].likely_cause == "No known cause fits."
    answer = review({"block_in_web": False, "a": round(12.48 * 50 / (0.85 * 3 * 30), 2)}, TEE)
    assert verdicts(answer) == [("block_in_web", "wrong"), ("a", "carried_forward")]


def test_a_path_into_the_results_takes_its_steps_place():
    tool = registry.load("max_uniform_load")  # φVn = 0.75 (31.55 + 59.4) in the first zone, over 10 − 1.5 ft
    answer = review(
        {"wu_max": round(61.7 / 8.5, 2), "zones[0].phi_Vn": 61.7, "zones.0.Vs": 59.4}, tool.example, tool.name
    )
    assert verdicts(answer) == [("zones.0.Vs", "right"), ("zones.0.phi_Vn", "wrong"), ("wu_max", "carried_forward")]


@pytest.mark.parametrize("written", ["2,753 kip-in", "311 kNm", "229.4", {"value": 229.4, "unit": "kip-ft"}])
def test_a_claim_may_be_in_any_accepted_form(written):
    assert review({"Mn": written}).status == "pass"


def test_arguments_and_claims_may_be_json_text():
    assert review(json.dumps({"yields": "yes", "rho": "1.43%"}), json.dumps(BEAM)).status == "pass"


def test_the_tolerance_is_kept():
    assert [review({"Mn": 233}, tolerance=each).status for each in (None, 0.02, "2%")] == ["fail", "pass", "pass"]


def test_right_arithmetic_on_a_failing_beam_does_not_read_as_safe(file_snapshot):
    answer = review({"phi_Mn": 206.5}, {**BEAM, "Mu": 250}, detail="summary")
    assert (answer.status, answer.results.calculation_status) == ("pass", "fail")
    assert answer.summary.startswith("The beam FAILS.")
    assert [check.id for check in answer.results.calculation_failures] == ["strength"]
    assert [(check.id, check.ok) for check in answer.checks] == [("claims", True)]
    assert answer.markdown() == file_snapshot("md")


def test_detail_inside_the_arguments_counts_unless_it_is_overruled():
    terse = {**BEAM, "detail": "summary"}
    assert review({"eps_tc": 0.00507}, terse).steps == []
    overruled = review({"a": 4.41}, terse, detail="steps")
    assert overruled.steps
    assert [warning.id for warning in overruled.warnings] == ["unused"]


def test_an_unknown_name_is_listed_beside_the_other_problems():
    found = problems(claims={"phi_Mnn": 1, "Asf": 1, "a": "4 ksi", "control": "ductile", "yields": 3}, tolerance=5)
    assert set(found) == {"claims.phi_Mnn", "claims.Asf", "claims.a", "claims.control", "claims.yields", "tolerance"}
    assert "Did you mean phi_Mn? The valid names are phi_Mn, Mn," in found["claims.phi_Mnn"]
    assert "eps_tc" in found["claims.phi_Mnn"]
    assert "does not apply" in found["claims.Asf"]


@pytest.mark.parametrize("claims", [{}, {f"x{i}": 1 for i in range(101)}, [1], "Mn = 3"])
def test_there_must_be_some_claims_and_not_too_many(claims):
    assert set(problems(claims=claims)) == {"claims"}


@pytest.mark.parametrize("value", [True, float("nan"), 1e300, "much", [1]])
def test_a_claim_that_is_no_number_is_refused(value):
    assert set(problems(claims={"Mn": value})) == {"claims.Mn"}


def test_the_inner_calls_problems_are_listed_with_the_outer_ones():
    found = problems(arguments={**BEAM, "fc": 4}, code="318-14", detail="all")
    assert set(found) == {"arguments.fc", "code", "detail"}
    assert "belongs inside arguments" in found["code"]


def test_only_a_calculation_can_be_reviewed():
    assert set(CALCULATIONS) == {tool.name for tool in registry.all_tools() if isinstance(tool, Calculation)}
    assert ", ".join(CALCULATIONS) in problems(tool="review_calculation")["tool"]


@pytest.mark.sweep
def test_the_work_is_bounded_however_many_claims_are_wrong(monkeypatch):
    runs, changed = [], Working.changed
    monkeypatch.setattr(Working, "changed", lambda *call: runs.append(1) or changed(*call))
    tool = registry.load("check_section")
    numbers = [(id, value) for id, value in figures_of(tool.run(tool.example)).items() if isinstance(value, float)]
    answer = review({id: value * (1.37 + i / 70) for i, (id, value) in enumerate(numbers)}, tool.example, tool.name)
    assert 400 <= len(runs) <= 800
    assert "reached its limit" in answer.results.claims[-2].likely_cause


@sampled(st.sampled_from(CALCULATIONS), st.data(), quick=5, swept=25)
def test_any_wrong_numbers_get_an_answer(name, data):
    tool = registry.load(name)
    figures = figures_of(tool.run({**tool.example, "detail": "steps"}))
    numbers = sorted(id for id, value in figures.items() if isinstance(value, float) and abs(value) > 1e-6)
    factors = st.sampled_from([0, -1, 1e-6, 0.03, 0.5, 1.2, 3, 500, 1e6, 1e12])
    wrong = data.draw(st.dictionaries(st.sampled_from(numbers), factors, min_size=1, max_size=3))
    answer = review({id: figures[id] * factor for id, factor in wrong.items()}, tool.example, name, detail="summary")
    assert all(claim.likely_cause for claim in answer.results.claims)


def test_the_example_in_the_docs():
    page = (Path(__file__).parents[3] / "docs" / "review.md").read_text(encoding="utf-8")
    example = page.split("```python\n")[1].split("```")[0]
    assert "assert" in example
    exec(example, {})
