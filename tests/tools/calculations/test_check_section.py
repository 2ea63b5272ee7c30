import pytest

from rcbeam.tools import check_section
from tests.cases import case, cases
from tests.tools.calculations.branches import (
    SECTION,
    SI,
    explanation,
)


@cases(
    case("passes", code="318-19", arguments=SECTION | {"Mu": 250, "Vu": 45}, shown_by={"status": "pass"}),
    case(
        "both-signs",
        code="318-14",
        arguments=SI | {"bw": 300, "h": 600, "bottom": "3Ø20", "top": "2Ø16", "Mu_pos": 150, "Mu_neg": -150},
        shown_by={"governing": "flexure"},
    ),
    case(
        "torsion",
        code="318-11",
        arguments=SECTION | {"top": "3#6", "stirrups": "#4@6", "Mu": 200, "Vu": 30, "Tu": 14},
        shown_by={"check:torsion": True},
    ),
)
def test_explanation(code, arguments, shown_by, file_snapshot):
    assert explanation("check_section", code, arguments, shown_by) == file_snapshot("md")


@pytest.mark.parametrize("moment", [{"Mu": 150}, {"Mu": -150}, {}])
def test_an_axial_tension_lowers_the_strength_of_both_signs(moment):
    # The pull takes 40 / (0.9 × 60) of the 2.4 in² and adds 40 × (20.06 − 12) / 12; without it φMn is 203.7 kip-ft.
    section = {"bw": 18, "h": 24, "cover": 3, "top": "4#7", "bottom": "4#7", "stirrups": "#4@10"}
    results = check_section(units="US", fc=3500, fy=60000, Vu=35, Nu=-40, **section, **moment).results
    left = 2.4 - 40 / (0.9 * 60)
    without_top_bars = 0.9 * left * 60 * (20.06 - left * 60 / (0.85 * 3.5 * 18) / 2) / 12 + 40 * 8.06 / 12
    assert results.phi_Mn_pos == results.phi_Mn_neg
    assert results.phi_Mn_neg.value == pytest.approx(without_top_bars, rel=0.05)


@pytest.mark.parametrize(("d", "Mu", "is_a_condition"), [(21.8, 281, True), (21.8, 250, False), (21.625, 279, False)])
def test_a_pass_that_needs_a_rounded_up_depth_says_so(d, Mu, is_a_condition):
    # The bars lie at 21.625 in, where φMn = 0.9 × 3.16 × 60 × (21.625 − 3.983 / 2) / 12 = 279.2 kip-ft.
    answer = check_section(units="US", fc=4000, fy=60000, bw=14, h=24, d=d, bottom="4#8", stirrups="#3@9", Mu=Mu, Vu=30)
    assert answer.status == "pass"
    assert ("their cover and layers give" in answer.summary) == is_a_condition
