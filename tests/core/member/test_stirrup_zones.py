from pytest import approx  # noqa: PT013

from rcbeam.tools import check_beam
from tests.by_hand import BARE, SIMPLE, depth, phi_Vn
from tests.cases import case, cases

BEAM = BARE | {"spans": [24], "wu": 4, "bottom": "4#9"}


def zones(*rows):
    return [{"stirrup": "#3", "start": start, "end": end, "s": s} for start, end, s in rows]


def shear_checks(answer):
    return sorted((check.at.value, check.demand, check.limit) for check in answer.checks if check.id == "shear")


def test_the_weaker_zone_covers_the_space_between_two():
    answer = check_beam(**BEAM, stirrups=zones((0, 4, 6), (4.5, 19.5, 10), (20, 24, 6)))
    x, Vu, limit = shear_checks(answer)[1]
    assert (abs(x - 12), Vu, limit) == approx((8, 32, phi_Vn(depth(9), 10)), rel=1e-4)


@cases(
    case("each short of its face", given=(23.4, 24.6), meeting=24),
    case("both left of the centre", given=(23.6, 23.8), meeting=23.8),
    case("both right of the centre", given=(24.2, 24.4), meeting=24.2),
    case("touching left of the centre", given=(23.7, 23.7), meeting=23.7),
    case("touching right of the centre", given=(24.3, 24.3), meeting=24.3),
)
def test_zones_meet_over_a_support_without_overlap_or_gap(given, meeting):
    beam = BEAM | {"spans": [24, 24], "top": "4#9", "support_width": 12}
    steel = check_beam(**beam, stirrups=zones((0.6, given[0], 6), (given[1], 47.4, 8)))._origin.subject.reinforcement
    assert [x / 12 for zone in steel.zones.each for x in (zone.start, zone.end)] == approx([0, meeting, meeting, 48])


def test_zones_may_be_measured_from_stirrup_to_stirrup():
    def zones(first, gap):
        both = [{"stirrup": "#3", "s": 8, "start": first, "end": 3}, {"stirrup": "#3", "s": 9, "start": 3 + gap}]
        return check_beam(**SIMPLE | {"stirrups": both, "support_width": 12}).status

    assert [zones(0.5 + 4 / 12, 8 / 12), zones(0.5 + 5 / 12, 0), zones(0, 10 / 12)] == ["pass", "fail", "fail"]
    assert zones(0, 9 / 12) == "pass"
