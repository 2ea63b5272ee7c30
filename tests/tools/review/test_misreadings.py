"""Mistakes that are on no list, and how a review speaks of them."""

import pytest

from rcbeam.tools import review_calculation

# a = 4.412, c = 5.190, εt = 0.007115, Mn = 229.4, φMn = 206.5
BEAM = {"units": "US", "bw": 12, "h": 20, "d": 17.5, "As": "3#9", "fc": 4000, "fy": 60000}
SERVICE = {"units": "US", "bw": 12, "h": 20, "d": 17, "As": 3, "fc": 4000}
SPAN = {"units": "US", "span": 22, "support": "simple", "wu": 4, "fc": 4000, "fy": 60000, "bw": 12, "h": 26}


def causes(claims, arguments=BEAM, tool="flexural_capacity"):
    answer = review_calculation(tool=tool, arguments=arguments, claims=claims, detail="summary")
    return [claim.likely_cause for claim in answer.results.claims]


def test_a_mistake_is_said_with_the_formula_as_it_was_worked_and_as_it_is():
    assert causes({"eps_t": 0.01012}) == [
        "The term c was left out: εt was worked as 0.003 × d / c, but it is 0.003 × (d − c) / c."
    ]


def test_a_mistake_is_found_in_a_step_that_was_not_claimed():
    (cause,) = causes({"Mcr": 7.5 * 4000**0.5 * 8000 / 20 / 12000}, SERVICE, "cracked_moment_of_inertia")
    assert "yt was worked as h, but it is h / 2. That makes yt = 20 in, not 10 in" in cause


def test_a_mistake_of_method_is_never_taken_for_a_slip_of_the_pen():
    _, cause = causes({"a": 4.41, "phi_Mn": 236})  # which is 206 but for one digit
    assert cause.startswith("The term a / 2 was left out")


def test_a_number_that_was_worked_on_with_is_not_taken_for_a_slip_of_the_pen():
    assert "slip in copying" in causes({"Mn": 289.4})[0]
    assert causes({"Mn": 289.4, "phi_Mn": 260.5})[0] == "No known cause fits."


def test_a_step_that_a_right_claim_rests_on_is_not_blamed():
    Mn = 3 * 60 * (17.5 - 3 * 60 * 0.85 / (4 * 12) / 2) / 12
    assert "divided" in causes({"Mn": round(Mn, 1)})[0]
    assert causes({"c": 5.19, "Mn": round(Mn, 1)})[1] == "No known cause fits."


@pytest.mark.parametrize("divisor", [12, 10, 2])
def test_a_moment_by_the_wrong_coefficient(divisor):
    (cause,) = causes({"Mu": 4 * 22**2 / divisor}, SPAN, "size_section")
    assert f"² / {divisor}, but" in cause


def test_a_moment_from_an_analysis_is_set_beside_its_own_coefficient():
    (cause,) = causes({"Mu_neg": -4 * 20**2 / 12}, {"units": "US", "spans": [20, 20], "wu": 4}, "analyze_beam")
    assert "Mu was worked as −wu × ℓ² / 12, but it is −wu × ℓ² / 8." in cause


def test_a_hogging_moment_without_its_sign_has_its_cause_too():
    slab = {"units": "US", "spans": [12, 12, 12], "support_width": 12, "method": "coefficients", "qu": 300}
    (cause,) = causes({"Mu_neg": 0.3 * 11**2 / 12}, slab | {"fc": 4000, "fy": 60000, "h": 6}, "one_way_slab")
    assert "ℓn² / 12, but" in cause


def test_a_mistake_that_both_the_list_and_a_rule_find_is_named_once():
    web = {"units": "US", "bw": 14, "d": 22.5, "fc": 4000, "fy": 60000, "stirrup": "#3"}
    at_the_face = review_calculation(
        tool="stirrup_layout", arguments=web | {"clear_span": 24, "wu": 5}, claims={"Vu": 5 * 24 / 2}
    )
    assert at_the_face.results.claims[0].likely_cause.startswith("The shear was taken at the face")

    claims = {"Vc": 39.84, "Vs": 25.12, "s": 11.82}  # 0.22 × 60 × 22.5 / 25.12, which is past d/2
    past_the_limit = review_calculation(tool="stirrup_spacing", arguments=web | {"Vu": 55}, claims=claims)
    assert past_the_limit.results.claims[2].likely_cause.count("overlooked") == 1
