"""The envelopes and capacities that drawings show."""

import pytest
from pytest import approx  # noqa: PT013

from rcbeam.core.member.stations import capacities, demands
from rcbeam.tools import analyze_beam, check_beam
from tests.by_hand import BARE, bars, depth, ld, phi_Mn, phi_Vn


def test_the_envelope_of_two_equal_spans():
    answer = analyze_beam(units="US", self_weight="none", spans=[20, 20], w_dead=1, w_live=2, detail="steps")
    loads = [(1.4, 1.4), (4.4, 4.4), (4.4, 1.2), (1.2, 4.4), (1.2, 1.2)]
    first_span = answer.results.envelope[:11]
    assert [point.at.value for point in first_span] == list(range(0, 21, 2))
    for point in first_span:
        x = point.at.value
        reactions = [(w, 10 * w - (w + other) * 20 / 16) for w, other in loads]
        moments, shears = [R * x - w * x**2 / 2 for w, R in reactions], [R - w * x for w, R in reactions]
        assert (point.M_max.value, point.M_min.value) == approx((max(moments), min(moments)), abs=1e-3)
        assert (point.V_max.value, point.V_min.value) == approx((max(shears), min(shears)), abs=1e-3)


@pytest.fixture
def beam():
    zones = [{"stirrup": "#3", "s": 5, "end": 7}, {"stirrup": "#3", "s": 10, "start": 7, "end": 20}]
    runs = [bars("bottom", "2#8", 5, 19), bars("top", "3#6", 0, 9)]
    loads = [{"case": "dead", "P": 30, "at": 10}]
    return check_beam(
        **BARE, spans=[24], loads=loads, bottom="2#8", bars=runs, stirrups=zones, support_width=12
    )._origin.subject


def test_stations_are_even_and_stand_on_both_sides_of_each_change(beam):
    found = demands(beam.analysis, 0, 4, beam.reinforcement)
    assert [each.x / 12 for each in found] == approx(
        [0, 5, 5, 6, 7, 7, 9, 9, 10, 10, 12, 18, 19, 19, 20, 20, 24], abs=0.01
    )
    assert (found[8].V_max, found[9].V_min) == approx((24_500, -17_500))


def test_capacities_follow_the_steel(beam):
    over_support, developing, middle, bare = capacities(
        beam.sheet, beam.analysis, beam.reinforcement, 0, [3, 70, 150, 260]
    )
    d = depth(8)
    assert middle.phi_Mn_pos / 12_000 == approx(phi_Mn(3.16, d), rel=1e-5)
    assert developing.phi_Mn_pos / 12_000 == approx(phi_Mn(1.58 * (1 + 10 / ld(4, 8, s=10)), d), rel=0.01)
    assert developing.phi_Mn_neg / 12_000 == approx(phi_Mn(1.32, depth(6)), rel=0.01)
    assert middle.phi_Mn_neg == 0
    assert (over_support.phi_Vn, middle.phi_Vn) == approx((1000 * phi_Vn(d, 5), 1000 * phi_Vn(d, 10)))
    assert (over_support.Vu, middle.Vu) == approx((24_500, 17_500))
    assert (middle.shear_ok, bare.shear_ok) == (True, False)
