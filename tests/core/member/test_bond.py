import math

import pytest
from pytest import approx  # noqa: PT013

from rcbeam.tools import (
    check_beam,
)
from tests.by_hand import BARE, DB, GRADE_60, ROOT_FC, SIDES, bars, cantilever, depth, ld, phi_Mn
from tests.cases import case, cases
from tests.verification.answers import titled, worst


def test_Ktr_from_the_stirrups_in_the_old_form_and_the_new():
    beam = GRADE_60 | {"bw": 14, "h": 24, "spans": [9], "left": "fixed", "right": "free", "wu": 1, "support_width": 18}
    for code, Ktr in [("318-19", 40 * 0.22 / (9 * 4)), ("318-99", 0.22 * 60_000 / (1500 * 9 * 4))]:
        checks = check_beam(**beam, code=code, top="4#8", stirrups="#3@9").checks
        cb = (14 - 2 * 2.375) / 3 / 2
        ld = 0.075 * 60_000 / math.sqrt(4000) * 1.3 / (cb + Ktr)
        assert [check.demand for check in checks if "anchorage" in check.title] == [approx(ld, rel=1e-5)]


def near(expected):
    return approx(expected, rel=1e-3)


@pytest.mark.parametrize("side", SIDES)
def test_bars_in_a_narrow_fixed_end_count_as_far_as_they_are_embedded(side):
    answer = check_beam(**BARE | cantilever(side, 9), wu=2, top="3#8", stirrups="#3@8", support_width=18)
    needed, flexure = ld(3, 8, s=8, top=True), worst(answer, "flexure")
    anchorage = titled(answer, "anchorage of the top")
    assert (anchorage.demand, anchorage.limit) == near((needed, 16.5))
    assert (flexure.demand, flexure.limit) == near((81, phi_Mn(2.37 * 16.5 / needed, depth(8))))


@pytest.mark.parametrize("side", SIDES)
@cases(
    case("sparser beyond", zones=[(0, 2, 9), (2, 9, 10)], s=10),
    case("sparser at the support", zones=[(0, 2, 10), (2, 9, 9)], s=10),
    case("sparser past the length", zones=[(0, 6, 9), (6, 9, 10)], s=9),
    case("partly bare", zones=[(0, 2, 9)], s=math.inf),
)
def test_Ktr_is_from_the_sparsest_stirrups_along_the_length(side, zones, s):
    if side == "right":
        zones = [(9 - end, 9 - start, spacing) for start, end, spacing in zones]
    stirrups = [{"stirrup": "#3", "start": start, "end": end, "s": spacing} for start, end, spacing in zones]
    answer = check_beam(**BARE | cantilever(side, 9), wu=1, top="4#8", stirrups=stirrups, support_width=18)
    assert titled(answer, "anchorage of the top").demand == near(ld(4, 8, s, top=True))


@pytest.mark.parametrize(("h", "top"), [(14.3, False), (14.5, True)])
def test_a_top_bar_has_over_a_foot_of_concrete_below_it(h, top):
    answer = check_beam(**BARE | cantilever("left", 9) | {"h": h}, wu=1, top="3#8", support_width=18)
    assert titled(answer, "anchorage of the top").demand == near(ld(3, 8, top=top))


@pytest.mark.parametrize("side", SIDES)
def test_bars_stop_at_the_cover_from_a_free_tip(side):
    tip = {"case": "dead", "P": 60, "at": 9 if side == "left" else 0}
    beam = BARE | cantilever(side, 9) | {"loads": [tip], "support_width": 60, "stirrups": "#3@8"}
    steel = check_beam(**beam, top="3#8")._origin.subject.reinforcement
    inches_from_tip = 20
    x = 108 - inches_from_tip if side == "left" else inches_from_tip
    assert steel.share(steel.placed, x) == near(inches_from_tip / (ld(3, 8, s=8, top=True) + 1.5))


@pytest.mark.parametrize("spare", [-1, 1])
def test_compression_bars_count_only_past_their_development_length(spare):
    reach = (60000 * DB[8] / (50 * ROOT_FC) + spare) / 12
    top = bars("top", "3#8", 12 - reach, 12 + reach)
    steel = check_beam(
        **BARE, spans=[24], wu=2, bottom="4#9", bars=[top], stirrups="#3@8"
    )._origin.subject.reinforcement
    assert (steel.cross_section(0, "bottom", 144).compression is not None) == (spare > 0)


def test_small_bars_need_a_foot_however_well_they_are_confined():
    beam = BARE | cantilever("left", 9) | {"h": 12, "fc": 8000, "wu": 0.2, "top": "2#4", "support_width": 10.5}
    answer = check_beam(**beam)
    anchorage, steel = titled(answer, "anchorage of the top"), answer._origin.subject.reinforcement
    assert (anchorage.demand, anchorage.limit, steel.share(steel.placed, 0)) == near((12, 9, 9 / 12))
