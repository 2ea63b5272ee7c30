"""What an explanation says must be true of the case at hand, and no number may come from nowhere."""

import re

import pytest

from rcbeam import tools

BEAM = {"units": "US", "bw": 12, "fc": 4000, "fy": 60_000}
WEB = {"units": "US", "bw": 14, "fc": 4000, "fyt": 60_000, "stirrup": "#3"}
HOGGING_T = {"bf": 48, "hf": 4, "d": 20, "bending": "negative"}


def working(answer):
    return answer.markdown().partition("## Steps")[2]


def last_line_under(heading, answer):
    group = working(answer).partition(f"### {heading}\n")[2].partition("###")[0]
    return re.sub(r"^\d+\. ", "", group.strip().splitlines()[-1])


def test_the_layer_that_refutes_a_trial_is_one_that_stays_elastic():
    """Neither layer of 8#9 yields in the trial, but the outer one does once c is solved for."""
    text = working(tools.flexural_capacity(**BEAM, h=24, As="8#9", As_comp="2#4"))
    assert "Stress in tension layer 1, which yields" in text
    assert "The strain in tension layer 2 would then be" in text


def test_equal_steel_at_both_faces_is_not_said_to_outweigh_itself():
    text = working(tools.flexural_capacity(**BEAM, h=24, As="2#5", As_comp="2#5"))
    assert "would leave the concrete nothing to carry" in text


@pytest.mark.parametrize(
    ("tool", "given"),
    [
        (tools.flexural_capacity, {"As": 3}),
        (tools.flexural_capacity, {"As": 3, "As_comp": 1, "d_comp": 2.5}),
        (tools.design_flexural_steel, {"Mu": 200}),
        (tools.cracked_moment_of_inertia, {"As": 3}),
    ],
)
def test_a_flange_in_tension_is_said_once_to_be_left_out(tool, given):
    assert working(tool(**BEAM, **HOGGING_T, **given)).count("The flange is in tension") == 1


@pytest.mark.parametrize(
    ("given", "conclusion"),
    [
        ({"As": 3}, "Minimum steel, which As meets"),
        ({"As": 0.5}, "Minimum steel, which As falls short of"),
        ({"As": 0.5, "Mu": 30}, "Steel that the code accepts in place of the minimum, which As meets"),
        ({"As": 0.5, "Mu": 40}, "Steel that the code accepts in place of the minimum, which As falls short of"),
        ({"As": 4.6, "code": "ACI 318-14"}, "Least εt that a beam may have, which this section meets"),
        ({"As": 5, "code": "ACI 318-99"}, "Maximum steel, which As stays within"),
        ({"As": 5.2, "code": "ACI 318-99"}, "Maximum steel, which As exceeds"),
    ],
)
def test_the_limits_on_steel_end_with_whether_they_are_met(given, conclusion):
    """As,min is 0.8 in². The most is 4.95 in² at εt = 0.004, and 5.13 in² at 0.75 of the balanced steel."""
    answer = tools.flexural_capacity(**BEAM, d=20, **given)
    assert last_line_under("Limits on the steel", answer).startswith(conclusion)


@pytest.mark.parametrize(
    ("given", "strength", "spacing"),
    [
        ({"stirrups": "#3@8", "Mu": 250}, "is enough for", "stays within"),
        ({"stirrups": "#3@14", "Mu": 300}, "falls short of", "exceeds"),
    ],
)
def test_a_section_check_sets_each_demand_beside_its_strength(given, strength, spacing):
    text = working(tools.check_section(**BEAM, h=24, bottom="4#8", top="2#6", Vu=45, **given))
    assert f"Design moment strength, which {strength} Mu = {given['Mu']} kip-ft" in text
    assert f"Design shear strength, which {strength} Vu = 45 kip" in text
    assert f"Spacing that the depth allows, which s {spacing}" in text


def test_the_root_and_the_lightweight_factor_are_given_before_they_are_used():
    before, _, after = working(tools.shear_capacity(**WEB, d=22, s=8, Vu=50)).partition("2 × 1 × 63.25")
    assert "√f'c = √4000 = 63.25 psi" in before
    assert "λ is 1" in before
    assert "λ is 1" not in after


def test_lightweight_concrete_is_not_called_normalweight():
    assert "normalweight" not in working(tools.shear_capacity(**WEB, d=22, s=8, concrete="all-lightweight"))


def test_a_trial_without_stirrups_shows_the_factors_that_it_uses():
    text = working(tools.stirrup_spacing(**WEB, d=40, As=2, Vu=24))
    assert "λs = √(2 / (1 + d / 10))" in text
    assert "ρw = As / (bw × d)" in text


@pytest.mark.parametrize(("As", "is_used"), [(3, False), (4.6, True)])
def test_the_yield_strain_to_classify_by_is_shown_only_where_it_is_used(As, is_used):
    assert ("εty" in working(tools.flexural_capacity(**BEAM, d=20, As=As, code="ACI 318-14"))) == is_used


@pytest.mark.parametrize(("given", "is_shown"), [({}, True), ({"d_comp": 2.5}, False)])
def test_a_greater_depth_is_worked_only_where_no_steel_will_do(given, is_shown):
    assert ("d_req" in working(tools.design_flexural_steel(**BEAM, d=17.5, Mu=300, **given))) == is_shown


@pytest.mark.parametrize(("Ma", "is_cracked"), [(10, False), (80, True)])
def test_only_a_cracked_member_is_said_to_be_stiffened_between_its_cracks(Ma, is_cracked):
    text = working(tools.cracked_moment_of_inertia(**BEAM, h=20, d=17.5, As=3, Ma=Ma))
    assert ("Once cracked" in text) == is_cracked


def test_tension_controlled_steel_cites_its_own_clause():
    steps = {step.id: step for step in tools.steel_limits(**BEAM, d=20, code="ACI 318-14").steps}
    assert steps["As_tension_controlled"].clause == "Table 21.2.2"
    assert steps["As_max"].clause == "9.3.3.1"


def test_a_symbol_that_is_its_own_formula_is_written_once():
    answer = tools.development_length(units="US", bar="#8", fc=4000, fy=60_000, bar_cover=1.875, bar_spacing=3.6)
    assert "`(cb + Ktr) / db = (1.8 + 0) / 1 = 1.8`" in working(answer)


def test_a_limit_that_has_had_its_outcome_is_not_worked_again_without_it():
    answer = tools.check_section(**BEAM, h=24, bottom="4#8", top="2#6", stirrups="#4@6", Mu=150, Vu=45, Tu=20)
    assert working(answer).count("s_depth = d / 2") == 1


def test_the_layers_that_an_axial_tension_leaves_are_told_apart():
    assert "As = As,left,1 + As,left,2" in working(tools.flexural_capacity(**BEAM, h=24, As="6#9", Mu=300, Nu=-20))


def test_factors_that_convert_units_are_explained_once_and_only_where_there_are_some():
    in_si = tools.flexural_capacity(units="SI", bw=300, d=500, fc=28, fy=420, As=1500)
    assert working(in_si).count("converts units: a power of 1000") == 1
    assert working(tools.flexural_capacity(**BEAM, d=20, As=3)).count("converts units: 1000 for lb and kip") == 1
    assert "converts units" not in working(tools.steel_limits(**BEAM, d=20))


def test_a_flange_thickened_as_the_remedy_says_passes():
    """Half of this web is 5.06145 in, which four digits would round down."""
    tee = {"units": "US", "position": "isolated", "bw": 10.1229, "bf": 30}
    (thin,) = tools.effective_flange_width(**tee, hf=3).checks
    hf = float(re.search(r"to ([\d.]+) in", thin.remedy)[1])
    assert hf >= tee["bw"] / 2
    assert tools.effective_flange_width(**tee, hf=hf).checks[0].ok
