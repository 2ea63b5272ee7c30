"""Tables 6.5.2 and 6.5.4 row by row, their conditions, and the diagrams that they imply."""

import pytest
from pytest import approx  # noqa: PT013

from rcbeam.tools import InputError, analyze_beam, check_beam, design_beam, one_way_slab
from tests.cases import case, cases
from tests.verification.answers import look_up, warned

# Every clear span is 20 ft, so wu·ℓn² = 1200 kip-ft and wu·ℓn/2 = 30 kip.
BEAM = {"units": "US", "method": "coefficients", "spans": [21, 21, 21], "support_width": 12, "wu": 3}
FRAME = {"bw": 12, "h": 20, "columns": "12x12", "column_height": 12, "support_width": None}


@cases(
    case("pinned ends", changes={}, end_span=(None, 11, 10), inner_span=(11, 16, 11)),
    case("an edge beam", changes={"left": "spandrel"}, end_span=(24, 14, 10), inner_span=(11, 16, 11)),
    case("columns", changes=FRAME, end_span=(16, 14, 10), inner_span=(11, 16, 11)),
    case("a fixed end", changes={"left": "fixed"}, end_span=(12, 14, 10), inner_span=(11, 16, 11)),
    case("two spans", changes={"spans": [21, 21]}, end_span=(None, 11, 9), inner_span=(9, 11, None)),
    # ΣIc/ℓc = 2 × 8,640/6 against Ib/ℓ = 6,859/21, which is 8.8 times; with h = 20 it is 7.6 times.
    case(
        "stiff columns",
        changes=FRAME | {"h": 19, "columns": "12x60", "column_height": 6},
        end_span=(12, 14, 12),
        inner_span=(12, 16, 12),
    ),
    case(
        "not quite stiff",
        changes=FRAME | {"columns": "12x60", "column_height": 6},
        end_span=(16, 14, 10),
        inner_span=(11, 16, 11),
    ),
)
def test_each_moment_has_its_coefficient(changes, end_span, inner_span):
    spans = analyze_beam(**BEAM | changes).results.spans
    for row, divisors in zip(spans, (end_span, inner_span), strict=False):
        expected = [1200 / divisor if divisor else 0 for divisor in divisors]
        assert [-row.Mu_left_face.value, row.Mu_pos.value, -row.Mu_right_face.value] == approx(expected, rel=1e-5)
        assert (row.Mu_left, row.Mu_right, row.Vu_left) == (row.Mu_left_face, row.Mu_right_face, row.Vu_left_face)


def test_shears_and_reactions():
    results = analyze_beam(**BEAM).results
    shears = [V.value for span in results.spans for V in (span.Vu_left_face, span.Vu_right_face)]
    assert shears == approx([30, 34.5, 30, 30, 34.5, 30])
    assert [support.Ru_max.value for support in results.supports[:2]] == approx([30 + 1.5, 34.5 + 30 + 3])


def test_hogging_takes_the_mean_of_the_two_clear_spans():
    spans = analyze_beam(**BEAM | {"spans": [21, 25, 21]}).results.spans
    assert (spans[0].Mu_right_face.value, spans[1].Mu_left_face.value) == approx((-3 * 22**2 / 10, -3 * 22**2 / 11))


@pytest.mark.parametrize(("span", "divisor"), [(10, 12), (10.5, 10)])
def test_a_slab_of_short_spans_takes_a_twelfth(span, divisor):
    slab = one_way_slab(units="US", fc=4000, fy=60000, method="coefficients", spans=[span] * 3, qu=300)
    assert look_up(slab, "supports.1.Mu") == approx(-0.3 * span**2 / divisor)


@pytest.mark.parametrize(("left", "inflections"), [("spandrel", (0.108, 0.098)), ("column", (0.164, 0.098))])
def test_the_inflections_of_an_end_span(left, inflections):
    """Hogging ends where x(1 − x)/2 = (1 − x)/C + x/10. Sagging lasts √(8/14), and ends 0.146 from the inner face."""
    analysis = analyze_beam(**BEAM | (FRAME if left == "column" else {"left": left}))._origin.subject.analysis
    found = (analysis.in_tension("top")[0][1], analysis.in_tension("bottom")[0][0])
    assert [(x - 6) / 240 for x in found] == approx(inflections, abs=1e-3)


@pytest.mark.parametrize(("end", "passes"), [(27.7, False), (28, True)])
def test_top_bars_must_pass_the_implied_inflection(end, passes):
    # In the inner span x(1 − x)/2 = 1/11 at x = 0.239, or 26.28 ft. The bars run d = 1.47 ft past that.
    bars = [{"face": "top", "callout": "3#6", "start": 12, "end": end}, {"face": "top", "callout": "3#6", "start": 33}]
    answer = check_beam(**BEAM | {"wu": 2}, bw=12, h=20, fc=4000, fy=60000, bottom="3#6", bars=bars, stirrups="#3@8")
    assert look_up(answer, "check:development") is passes


SERVICE = {"wu": None, "self_weight": "none", "w_dead": 1}


@cases(
    case("one span", changes={"spans": [21]}, words=["spans", "two spans"]),
    case("unequal spans", changes={"spans": [20, 24.1]}, words=["spans", "20%"]),
    case("a cantilever", changes={"right": "free"}, words=["right", "cantilever"]),
    case("a point load", changes={"loads": [{"case": "factored", "P": 5, "at": 4}]}, words=["loads", "uniform"]),
    case(
        "load on one span",
        changes={"loads": [{"case": "factored", "w": 1, "span_no": 1}]},
        words=["loads", "every span"],
    ),
    case("uplift", changes=SERVICE | {"loads": [{"case": "wind", "w": -1}]}, words=["loads", "downward"]),
    case("heavy live load", changes=SERVICE | {"w_live": 3.1}, words=["w_live", "3 times", "3.1"]),
    case("heavy snow", changes=SERVICE | {"loads": [{"case": "snow", "w": 3.1}]}, words=["loads", "3 times"]),
    case("redistribution", changes={"redistribution": 10}, words=["redistribution", "not permitted"]),
)
def test_a_beam_outside_the_conditions_is_refused(changes, words):
    with pytest.raises(InputError) as refusal:
        analyze_beam(**BEAM | changes)
    assert [word for word in words if word not in str(refusal.value)] == []


def test_the_conditions_hold_on_their_limits():
    assert analyze_beam(**BEAM | SERVICE | {"spans": [20, 24], "w_live": 3}).status == "info"


def test_a_chosen_size_must_be_heavy_enough_for_the_live_load():
    job = BEAM | {"wu": None, "fc": 4000, "fy": 60000, "w_dead": 0.5}
    assert design_beam(**job, w_live=1.6).status == "pass"
    with pytest.raises(InputError, match="w_live does not suit"):
        design_beam(**job, w_live=4)


def test_a_factored_load_cannot_prove_the_condition_on_live_load():
    answer = design_beam(**BEAM, fc=4000, fy=60000)
    assert "provided_that" in warned(answer)
    assert "at most three times the dead load" in answer.summary


def test_one_load_may_be_given_span_by_span():
    def loads(*sizes):
        return [{"case": "factored", "w": w, "span_no": number} for number, w in enumerate(sizes, 1)]

    assert look_up(analyze_beam(**BEAM, loads=loads(1, 1, 1)), "Mu_neg") == approx(-4 * 400 / 10)
    with pytest.raises(InputError, match="the same on every span"):
        analyze_beam(**BEAM, loads=loads(1, 2, 1))
