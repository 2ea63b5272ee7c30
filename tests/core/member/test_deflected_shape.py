"""The curves that drawings show, against the closed forms of elastic beams. Kips and inches."""

import pytest

from rcbeam.core.member.deflected_shape import deflected_spans
from rcbeam.core.member.stiffening_bars import in_service
from rcbeam.tools import check_beam
from tests.by_hand import BARE, EC, SIDES, branson, cantilever, depth

STEEL = {"bottom": "4#9", "top": "4#9", "stirrups": "#3@6"}
UNCRACKED = EC * 14 * 24**3 / 12
W = 0.12 / 12  # of live load: too little to crack any of these beams


def curves(**beam):
    subject = check_beam(**BARE | STEEL | beam, detail="summary")._origin.subject
    spans = subject.analysis.geometry.each_span
    return deflected_spans(subject.sheet.scratch(), subject.analysis, in_service(subject.reinforcement), spans)


def simple_span(w, L, x):
    return w * x * (L**3 - 2 * L * x**2 + x**3) / 24


def test_a_simple_span():
    (span,) = curves(spans=[20], w_live=0.12)
    for x in (0, 30, 120, 200, 240):
        assert span.at(x) == pytest.approx(simple_span(W, 240, x) / UNCRACKED, abs=1e-9)


@pytest.mark.parametrize("side", SIDES)
def test_a_cantilever(side):
    (span,) = curves(**cantilever(side, 10), w_live=0.12)
    for x in (0, 30, 90, 120):  # from the root
        expected = W * x**2 * (6 * 120**2 - 4 * 120 * x + x**2) / 24 / UNCRACKED
        assert span.at(x if side == "left" else 120 - x) == pytest.approx(expected, abs=1e-9)


def test_of_two_spans_the_loaded_one_sags_and_lifts_the_other():
    first, second = curves(spans=[20, 20], w_live=0.12)
    assert (first.worst.situation.pattern, second.worst.situation.pattern) == ((0,), (1,))
    for x in (40, 113, 200):  # from the outer end. The support's moment is wL²/16
        lift = W * 240**2 / 16 * x * (240**2 - x**2) / (6 * 240) / UNCRACKED
        assert first.at(x) == pytest.approx(simple_span(W, 240, x) / UNCRACKED - lift)
        assert second.at(480 - x, first.worst.situation) == pytest.approx(-lift)


def test_an_overhang_turns_with_the_span_behind_it():
    _, overhang = curves(spans=[20, 10], right="free", w_live=0.12)
    L, a = 240, 120
    for x in (0, 40, 120):
        expected = W * x * (4 * a**2 * L + 6 * a**2 * x - 4 * a * x**2 + x**3) / 24 / UNCRACKED
        assert overhang.at(L + x) == pytest.approx(expected, abs=1e-9)


def test_after_attachment_each_load_has_its_own_cracked_stiffness_and_dead_load_creeps():
    (span,) = curves(code="318-14", spans=[24], w_dead=1.2, w_live=1.3, use="damageable")
    Ie_dead, Ie_total = (branson(w * 24**2 / 8, 4, 4, depth(9)) for w in (1.2, 2.5))
    creep = 2 / (1 + 50 * 4 / (14 * depth(9)))
    for x in (50, 144):
        dead = simple_span(1.2 / 12, 288, x) / (EC * Ie_dead)
        total = simple_span(2.5 / 12, 288, x) / (EC * Ie_total)
        assert span.at(x) == pytest.approx(total - dead + creep * dead, rel=1e-4)
