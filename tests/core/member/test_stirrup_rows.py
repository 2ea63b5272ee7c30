"""Stirrups set out through zones in any order of spacing, as point loads, torques and tips leave them."""

import random
from dataclasses import replace
from itertools import pairwise

import pytest

from rcbeam.core.member.model import StirrupZone
from rcbeam.core.member.stirrup_rows import stirrup_rows
from rcbeam.tools import check_beam
from tests.by_hand import BARE, cantilever
from tests.cases import seeds

OVERHANGS = BARE | {"spans": [5, 20, 3], "left": "free", "right": "free", "support_width": 12}
SLACK = 1e-6
COVER, TO_STIRRUPS_CENTRE = 1.5, 1.6875


def random_zones(draw, beam):
    for span in beam.geometry.each_span:
        start, end = beam.geometry.ends_of(span)
        cuts = {draw.randrange(int(start) + 3, int(end), 3) for _ in range(draw.randint(0, 4))}
        for ends in pairwise(sorted({start, end, *cuts})):
            s = draw.choice([2, 2.5, 3, 4, 6, 7.5, 10, 12, 24])
            yield StirrupZone(replace(beam.zones[0].stirrups, s=s), *ends)


def allowed(zones, start, end):
    return min(zone.stirrups.s for zone in zones if zone.start < end - SLACK and zone.end > start + SLACK)


@pytest.mark.parametrize("seed", seeds(quick=2, swept=20))
def test_no_gap_is_wider_than_a_zone_that_it_touches_allows(seed):
    subject = check_beam(**OVERHANGS, wu=1, bottom="2#8", top="2#8", stirrups="#3@8")._origin.subject
    beam, draw = subject.reinforcement.beam, random.Random(seed)
    for _ in range(100):
        zones = tuple(random_zones(draw, beam))
        rows = stirrup_rows(subject.sheet, replace(beam, zones=zones))
        assert {row.stirrups.s for row in rows} <= {zone.stirrups.s for zone in zones}
        for span in range(3):
            places = [x for row in rows if row.span == span for x in row.places(beam.geometry)]
            assert all(0 < b - a <= allowed(zones, a, b) + SLACK for a, b in pairwise(places))
            left, right = beam.geometry.faces(span)
            for gap, face, is_tip in ((places[0] - left, left, span == 0), (right - places[-1], right - 1, span == 2)):
                half = allowed(zones, face, face + 1) / 2
                least, most = (COVER, max(half, TO_STIRRUPS_CENTRE)) if is_tip else (0, half)
                assert least - SLACK <= gap <= most + SLACK


@pytest.mark.parametrize("inches", range(60, 68))
def test_a_cantilever_of_any_length_keeps_its_spacing_and_its_cover(inches):
    job = BARE | cantilever("left", inches / 12) | {"wu": 1, "top": "2#8", "stirrups": "#3@7"}
    subject = check_beam(**job)._origin.subject
    beam = subject.reinforcement.beam
    rows = stirrup_rows(subject.sheet, beam)
    places = [x for row in rows for x in row.places(beam.geometry)]
    assert {row.stirrups.s for row in rows} == {7}
    assert 0.5 <= places[0] <= 3.5
    assert TO_STIRRUPS_CENTRE - SLACK <= inches - places[-1] <= 3.5 + SLACK
    assert all(2 <= b - a <= 7 + SLACK for a, b in pairwise(places))
