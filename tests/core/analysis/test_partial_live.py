"""Shear with live load on part of a span, against every placing of it in a solver that shares nothing with ours."""

import random
from itertools import product

import pytest
from pytest import approx  # noqa: PT013

from rcbeam.tools import check_beam
from tests.by_hand import BARE
from tests.calculator import assert_steps_can_be_redone
from tests.macaulay import macaulay
from tests.verification.answers import failures

STEEL = {"bottom": "4#9", "top": "4#9", "stirrups": "#3@6"}


def worst_shear(answer, span, x):
    return answer._origin.subject.analysis.worst_shear(span, 12 * x, 12 * x).value / 1000


def test_midspan_has_the_shear_of_live_load_on_half_the_span():
    beam = BARE | STEEL | {"spans": [24], "w_dead": 1, "w_live": 2}
    assert worst_shear(check_beam(**beam), 0, 12) == approx(1.6 * 2 * 24 / 8)
    assert worst_shear(check_beam(**beam, pattern_live=False), 0, 12) == approx(0, abs=1e-9)


def test_stirrups_are_needed_between_two_live_point_loads_since_one_may_be_absent():
    zones = [{"stirrup": "#3", "s": 6, "end": 8.5}, {"stirrup": "#3", "s": 6, "start": 15.5}]

    def girder(case):
        loads = [{"case": case, "P": 28, "at": at} for at in (8, 16)]
        return check_beam(**BARE, spans=[24], loads=loads, bottom="5#9", top="2#6", stirrups=zones, detail="steps")

    assert "min_stirrups" not in failures(girder("dead"))
    (check,) = (check for check in girder("live").checks if check.id == "min_stirrups")
    assert (check.ok, check.demand) == (False, approx(1.6 * 28 / 3, rel=1e-5))
    assert_steps_can_be_redone(girder("live"))


@pytest.mark.parametrize("seed", range(8))
def test_the_worst_placing_of_live_load_is_found_on_any_beam(seed):
    rng = random.Random(seed)
    spans, right = [rng.randint(10, 24), rng.randint(10, 24)], rng.choice(["pin", "fixed", "free"])
    span, x = rng.randrange(2), rng.uniform(0.2, 0.8)
    x, length = x * spans[span], spans[span]
    w, w_end = rng.uniform(0.5, 2), rng.uniform(0.5, 2)
    there = w + (w_end - w) * x / length
    points = [{"P": rng.uniform(-10, 20), "at": at} for at in (rng.uniform(1, length - 1), length)]
    halves = [{"w": w, "w_end": there, "end": x}, {"w": there, "w_end": w_end, "start": x}]
    pieces = [{"case": "live", "span_no": span + 1} | each for each in (*points, *halves)]
    pieces.append({"case": "live", "span_no": 2 - span, "w": 1})
    beam = {"spans": spans, "left": rng.choice(["pin", "fixed"]), "right": right}
    dead = {"case": "dead", "w": 0.4}

    at, shears = sum(spans[:span]) + x, []
    for present in product((False, True), repeat=len(pieces)):
        loads = [dead, *(piece for piece, on in zip(pieces, present, strict=True) if on)]
        _, V, _ = macaulay(beam | {"loads": loads}, lambda load: 1.2 if load["case"] == "dead" else 1.6)
        shears.append(abs(V(at)))
    shears.append(abs(macaulay(beam | {"loads": [dead]}, lambda load: 1.4)[1](at)))

    whole = {"case": "live", "span_no": span + 1, "w": w, "w_end": w_end}
    answer = check_beam(**BARE | STEEL | beam, loads=[dead, *pieces[:2], whole, pieces[-1]])
    assert worst_shear(answer, span, at) == approx(max(shears), rel=1e-6)
