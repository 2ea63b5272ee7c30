"""What a student needs of these explanations, on calls that no snapshot holds."""

import math
import re

import pytest

from rcbeam.tools.answers.steps import explanation
from tests.calculator import assert_steps_can_be_redone
from tests.tools.calculations.branches import METRIC_WEB, WEB
from tests.verification.answers import call, look_up
from tests.verification.calls import EDITIONS, SYSTEMS, seeded_calls

TOOLS = (
    "shear_capacity", "stirrup_spacing", "cracked_moment_of_inertia", "stirrup_layout", "max_uniform_load",
    "torsion_design", "crack_control", "deflection", "development_length",
)  # fmt: skip
QUADRATIC = re.compile(r"which is (.+) kd² \+ (.+) kd − (.+) = 0\.")


def drawn(tool, count=2):
    return [
        call(tool, arguments)
        for code in EDITIONS
        for units in SYSTEMS
        for arguments in seeded_calls(tool, code, units, count)
    ]


def steps_text(tool, arguments):
    return call(tool, arguments).markdown().partition("## Steps")[2]


def number(text):
    digits, _, power = text.replace(",", "").partition(" × 10")
    return float(digits) * 10 ** int(power.translate(str.maketrans("⁻³⁶⁹", "-369")) or 0)


@pytest.mark.parametrize("tool", TOOLS)
def test_every_line_stands_in_a_group_with_a_purpose(tool):
    for answer in drawn(tool):
        assert_steps_can_be_redone(answer)
        groups = explanation(answer.steps)
        assert all(group.heading and group.purpose for group in groups), answer.inputs
        assert len({group.heading for group in groups}) == len(groups), answer.inputs


def test_the_printed_quadratic_has_kd_for_its_root_and_the_first_moments_balance():
    for answer in drawn("cracked_moment_of_inertia", count=5):
        a, b, c = map(number, QUADRATIC.search(answer.markdown()).groups())
        assert (math.sqrt(b**2 + 4 * a * c) - b) / (2 * a) == pytest.approx(answer.results.kd.value, rel=1e-3)
        assert look_up(answer, "step:Q_compression") == pytest.approx(look_up(answer, "step:Q_tension"), rel=1e-5)


@pytest.mark.parametrize(
    ("arguments", "test"),
    [
        (WEB | {"Vu": 100}, "> 4 × √f'c × bw × d = 4 × √4000 × 14 × 22 / 1000 = 77.92 kip, so s_depth = d / 4 ="),
        (WEB | {"Vu": 60}, "≤ 4 × √f'c × bw × d = 4 × √4000 × 14 × 22 / 1000 = 77.92 kip, so s_depth = d / 2 ="),
        (WEB | {"Vu": 100, "fc": 12_000, "code": "ACI 318-11"}, "≤ 4 × min(√f'c, 100) × bw × d ="),
        (METRIC_WEB | {"Vu": 200}, "≤ 0.33 × √f'c × bw × d ="),
        (METRIC_WEB | {"Vu": 200, "code": "ACI 318-99"}, "≤ 1 / 3 × √f'c × bw × d ="),
    ],
)
def test_the_spacing_is_halved_by_the_editions_own_test(arguments, test):
    assert test in steps_text("stirrup_spacing", arguments)


def test_a_conclusion_never_contradicts_a_check_that_passes_on_its_limit():
    phi_Vn = 0.75 * (2 * math.sqrt(4000) * 14 * 22 + 0.22 * 60_000 * 22 / 8) / 1000
    answers = [call("shear_capacity", WEB | {"s": 8, "Vu": phi_Vn * times}) for times in (0.99, 1.00005, 1.01)]
    found = [(answer.status, look_up(answer, "step:strong_in_shear")) for answer in answers]
    assert found == [("pass", True), ("pass", None), ("fail", False)]


@pytest.mark.parametrize("length", ["span", "clear_span"])
def test_a_layout_calls_its_length_ln_whichever_was_given(length):
    assert "Vu,face = wu × ℓn / 2 = 7 × 24 / 2 = 84 kip" in steps_text("stirrup_layout", WEB | {length: 24, "wu": 7})


def test_a_layout_says_what_steel_it_assumed_where_its_stirrups_stop():
    answer = call("stirrup_layout", WEB | {"clear_span": 24, "wu": 7})
    rho_w = 200 / 60_000
    phi_Vc = 0.75 * 8 * math.sqrt(2 / 3.2) * rho_w ** (1 / 3) * math.sqrt(4000) * 14 * 22 / 1000
    assert look_up(answer, "step:V_allowed_stop") == pytest.approx(phi_Vc, rel=1e-5)
    assert look_up(answer, "x_no_stirrups") == pytest.approx(12 - phi_Vc / 7, rel=1e-5)
    assert any("As,min" in assumption for assumption in answer.assumptions)
