"""The steel required and provided at a station, against hand formulas. Kips and inches."""

import math

import pytest

from rcbeam.core.member.steel_along import steel_at
from rcbeam.tools import check_beam
from tests.by_hand import BARE, bars, depth, ld, phi_Mn

D = depth(8)


def along(**beam):
    """The beam's answer, and a function of a face and a place in its first span."""
    answer = check_beam(**BARE | {"spans": [24], "stirrups": "#3@6"} | beam, detail="summary")
    subject = answer._origin.subject
    return answer, lambda face, x: steel_at(subject.sheet, subject.analysis, subject.reinforcement, 0, face, x)


def moment(wu, x):
    return wu / 12 * x * (288 - x) / 2


def by_Rn(Mu, d=D):
    Rn = Mu / (0.9 * 14 * d**2)
    return 0.85 * 4 / 60 * (1 - math.sqrt(1 - 2 * Rn / (0.85 * 4))) * 14 * d


@pytest.mark.parametrize("x", [6, 24, 72, 144])
def test_the_need_is_that_of_the_textbook_with_the_minimum_or_a_third_more(x):
    _, at = along(wu=3, bottom="4#8")
    As = by_Rn(moment(3, x))
    steel = at("bottom", x)
    assert steel.for_strength.As == pytest.approx(As)
    assert steel.required == pytest.approx(max(As, min(200 / 60000 * 14 * D, 4 / 3 * As)))
    assert steel.provided == pytest.approx(3.16)
    assert at("top", x).required == 0


def test_a_bar_is_provided_from_its_end_and_developed_by_degrees():
    _, at = along(wu=1, bars=[bars("bottom", "3#8", 3, 21)])
    bare, near_the_end = at("bottom", 24), at("bottom", 36 + ld(3, 8, 6) / 4)
    assert (bare.provided, bare.for_strength.As) == (0, pytest.approx(by_Rn(moment(1, 24))))
    assert not bare.is_strong_enough
    assert (near_the_end.provided, near_the_end.developed) == pytest.approx((2.37, 2.37 / 4))


def test_lapped_bars_count_once():
    _, at = along(wu=1, bars=[bars("bottom", "2#8", end=14), bars("bottom", "2#8", start=10)])
    assert at("bottom", 144).provided == pytest.approx(1.58)


def test_a_section_that_passes_only_with_its_top_bars_is_not_shown_short():
    wu = 1.003 * phi_Mn(3.16, D) * 8 / 24**2
    answer, at = along(wu=wu, bottom="4#8", top="4#8")
    assert by_Rn(moment(wu, 144)) > 3.16
    assert all(check.ok for check in answer.checks if check.id == "flexure")
    assert 3.1 < at("bottom", 144).required < 3.16


def test_beyond_the_reach_of_tension_steel_the_need_is_a_lower_bound():
    # Tension-controlled at εt = εty + 0.003; the rest of the moment on a lever arm of d.
    answer, at = along(wu=9, bottom="4#8", eps_ty="fy/Es")
    a = 0.85 * D * 0.003 / (0.006 + 60 / 29000)
    As = 0.85 * 4 * 14 * a / 60
    rest = moment(9, 144) / 0.9 - As * 60 * (D - a / 2)
    assert answer.status == "fail"
    assert at("bottom", 144).for_strength == (pytest.approx(As + rest / (60 * D)), True)
