"""A slab's bars and strengths along it, against hand formulas. Pounds and inches."""

import math

import pytest

from rcbeam.core.member.slab_model import Place
from rcbeam.core.member.slab_stations import LaidSlab
from rcbeam.tools import one_way_slab
from tests.by_hand import GRADE_60, ROOT_FC

D = 6 - 0.75 - 0.25


@pytest.fixture(scope="module")
def answer():
    bars = {"bottom": "#4@12", "top": "#4@8"}
    return one_way_slab(**GRADE_60, code="318-14", spans=[12, 12], support_width=16, h=6, qu=300, **bars)


@pytest.fixture(scope="module")
def slab(answer):
    subject = answer._origin.subject
    return LaidSlab(subject.sheet, subject.analysis, subject.slab)


def phi_Mn(As):
    return 0.9 * As * 60000 * (D - As * 60 / (1.7 * 4 * 12))


def test_bars_lie_where_the_results_and_the_assumptions_say(answer, slab):
    reach = 12 * answer.results.supports[1].reach_left.value
    assert slab.stretches == {
        Place("bottom", 0): (0, 136 + 6),
        Place("bottom", 1): (152 - 6, 288),
        Place("top", 1): pytest.approx((136 - reach, 152 + reach)),
    }


def test_strengths_are_those_of_the_bars_that_are_there(slab):
    in_the_span, at_the_support = slab.capacities(0, [40, 140])
    assert (in_the_span.phi_Mn_pos, in_the_span.phi_Mn_neg) == pytest.approx((phi_Mn(0.2), 0))
    assert at_the_support.phi_Mn_neg == pytest.approx(phi_Mn(0.3))
    assert at_the_support.phi_Vn == pytest.approx(0.75 * 2 * ROOT_FC * 12 * D)
    assert at_the_support.Vu == pytest.approx(25 * (5 / 8 * 144 - 8 - D))  # at d from the face


def test_the_steel_required_is_for_strength_or_the_minimum(slab):
    Rn = 25 * 144**2 / 8 / (0.9 * 12 * D**2)
    As = 0.85 * 4 / 60 * (1 - math.sqrt(1 - 2 * Rn / 3400)) * 12 * D
    over_the_support = slab.steel_at(0, "top", 144)
    assert (over_the_support.required, over_the_support.provided) == pytest.approx((As, 0.3))
    assert slab.steel_at(0, "bottom", 10).required == pytest.approx(0.0018 * 12 * 6)
