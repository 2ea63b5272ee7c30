"""What a student reads of flexure: the book's method, the branch that applies, and equations that hold."""

import math
import re

import pytest

from tests.cases import case, cases
from tests.tools.calculations.branches import BEAM, METRIC, SECTION, SI, SLAB, TEE, US
from tests.verification.answers import call, look_up

RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def steps_text(tool, arguments):
    return call(tool, arguments).markdown().partition("## Steps")[2]


def sides_at(equation, c):
    """Both sides of a printed equation, as a student would key them in."""
    text = re.sub(r"10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda power: "10**" + power[1].translate(RAISED), equation)
    text = re.sub(r"(?<=\d) c", " * c", text).replace("²", "**2").replace("×", "*").replace("−", "-").replace(",", "")
    return [eval(side, {"__builtins__": {}, "c": c}) for side in text.split(" = ")]


def test_a_design_goes_by_Rn_and_rho():
    answer = call("design_flexural_steel", US | {"bw": 12, "d": 21.5, "Mu": 200})
    assert look_up(answer, "step:Rn") == pytest.approx(480.7, rel=1e-3)
    assert look_up(answer, "step:rho") == pytest.approx(0.008677, rel=1e-3)


def test_the_two_couples_of_a_tee_carry_its_moment():
    answer = call("design_flexural_steel", TEE | {"Mu": 1100})
    Asf, Asw, a = (look_up(answer, f"step:{id}") for id in ("Asf", "Asw", "a"))
    assert Asf == pytest.approx(0.85 * 4 * (30 - 14) * 4 / 60, rel=1e-4)
    assert 0.9 * 60 * (Asf * (30 - 4 / 2) + Asw * (30 - a / 2)) / 12 == pytest.approx(1100, rel=1e-4)


def test_a_size_for_a_given_ratio_reports_that_ratio_and_not_the_final_sections():
    assert call("size_section", US | {"Mu": 200, "rho": 0.01}).results.rho == 0.01


@cases(
    case("compression steel", arguments=BEAM | {"As": 4, "As_comp": 2, "d_comp": 2.5}),
    case("tension steel", arguments=METRIC | {"As": 5000}),
    case("both", arguments=BEAM | {"As": 9, "As_comp": 1, "d_comp": 5}),
    case("top bars below the axis", arguments=BEAM | {"As": 0.8, "As_comp": 2, "d_comp": 3}),
    case("top bars that yield in tension", arguments=TEE | {"As": 1, "As_comp": 0.4, "d_comp": 4}),
    case("block in the web", arguments=TEE | {"As": 18}),
    case("nothing deducted", arguments=BEAM | {"As": 4, "As_comp": 2, "d_comp": 3, "deduct_displaced_concrete": False}),
    case(
        "tension layer in the block",
        arguments=SI | {"bw": 300, "layers": [{"As": 16_000, "depth": 600}, {"As": 900, "depth": 320}]},
    ),
)
def test_the_equation_in_c_and_its_quadratic_hold_at_the_root(arguments):
    answer = call("flexural_capacity", arguments)
    (root,) = (step for step in answer.steps if step.id == "c")
    _, _, in_numbers, _, quadratic = root.principle.split("\n\n")

    compression, tension = sides_at(in_numbers, root.value)
    assert compression == pytest.approx(tension, rel=2e-3)
    assert sides_at(quadratic, 0.998 * root.value)[0] < 0 < sides_at(quadratic, 1.002 * root.value)[0]
    assert look_up(answer, "step:C") == pytest.approx(look_up(answer, "step:T"), rel=1e-5)
    assert look_up(answer, "step:T") == pytest.approx(tension / 1000, rel=2e-3)
    assert "Trial" not in answer.markdown()


@cases(
    case("ordinary", code="318-19", fc=28, beta1=0.85, test="f'c ≤ 28 MPa, so β1 = 0.85`"),
    case("on the line", code="318-19", fc=35, beta1=0.8, test="> 28 MPa, so β1 = 0.85 − 0.05"),
    case("the table's last row", code="318-19", fc=55, beta1=0.65, test="f'c ≥ 55 MPa, so β1 = 0.65`"),
    case("before that row existed", code="318-11", fc=55, beta1=0.85 - 0.05 * 27 / 7, test="> 28 MPa, so"),
    case("where the line ends", code="318-11", fc=60, beta1=0.65, test="≥ 56 MPa, so β1 = 0.65`"),
    case("the older line", code="318-99", fc=57, beta1=0.85 - 0.05 * 27 / 7, test="> 30 MPa, so"),
)
def test_beta1_shows_only_the_branch_that_applies(code, fc, beta1, test):
    answer = call("steel_limits", SI | {"fc": fc, "code": f"ACI {code}"})
    assert math.isclose(answer.results.beta1, beta1, rel_tol=1e-5)
    (line,) = (line for line in answer.markdown().splitlines() if "f'c" in line and "so β1" in line)
    assert test in line
    assert "shallowest" not in answer.markdown()
    assert "deepest" not in answer.markdown()


@pytest.mark.parametrize(("fy", "is_capped"), [(60_000, False), (80_000, False), (100_000, True)])
def test_the_cap_on_fy_is_shown_only_where_it_binds(fy, is_capped):
    assert ("min(fy, 80000)" in steps_text("flexural_capacity", BEAM | {"As": 2, "fy": fy})) == is_capped


def test_a_flange_is_measured_on_the_clear_span_where_the_edition_says_so():
    floor = SLAB | {"span": 22, "clear_span": 20, "position": "interior"}
    assert "2 × ℓn / 8 = 12 + 2 × 20 × 12 / 8" in steps_text("effective_flange_width", floor)
    assert "ℓn" not in steps_text("effective_flange_width", floor | {"code": "ACI 318-11"})


def test_a_section_check_says_each_thing_once():
    lines = re.findall(r"^\d+\. (.*)", steps_text("check_section", SECTION | {"Mu": 250, "Vu": 45}), re.MULTILINE)
    assert len(lines) == len(set(lines))
    assert 30 < len(lines) <= 42
