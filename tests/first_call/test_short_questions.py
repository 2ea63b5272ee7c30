"""Everyday questions that come with less data than a whole check needs. The values are plain arithmetic."""

import pytest

from rcbeam.tools import (
    InputError,
    bar_fit,
    calculation_report,
    design_flexural_steel,
    design_section,
    development_length,
    flexural_capacity,
    size_section,
    stirrup_layout,
)
from tests.verification.answers import look_up, warned

US = {"units": "US", "fc": 4000, "fy": 60000}
PUSHED = US | {"bar": "#8", "bar_cover": 2, "bar_spacing": 6}
TEE = US | {"bw": 12, "h": 24, "hf": 4, "beam_spacing": 8, "position": "interior", "Mu": 100}


def test_the_least_width_needs_no_web_and_is_one_that_fits():
    bars = {"units": "SI", "bars": "4Ø25", "stirrup": "Ø10", "cover": 40, "aggregate": 20}
    answer = bar_fit(**bars)
    assert (answer.status, answer.checks) == ("info", [])
    assert look_up(answer, "bw_one_layer") == pytest.approx(4 * 25 + 3 * 20 * 4 / 3 + 2 * 50)
    assert [bar_fit(**bars, bw=bw).status for bw in (279, 280)] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("changes", "lap"),
    [
        ({}, 30),
        ({"fy": 40000, "bar": "#4"}, 12),  # 20 diameters are only 10 in
        ({"fy": 80000}, 72 - 24),
        ({"fc": 2500}, 40),
        ({"units": "SI", "bar": "Ø25", "fc": 35, "fy": 420, "bar_cover": 50, "bar_spacing": 150}, 0.071 * 420 * 25),
        # Class B governs: 1.3 × 3/40 × 100,000/50 × 1.3/2.5, and then a third more.
        ({"fy": 100000, "fc": 2500}, 101.4 * 4 / 3),
    ],
)
def test_a_compression_lap(changes, lap):
    answer = development_length(**PUSHED | changes)
    assert answer.status == "info"
    assert look_up(answer, "lap_comp") == pytest.approx(lap)


def test_a_compression_lap_that_cannot_be_given_is_named():
    answer = development_length(**PUSHED | {"bar": "#14"})
    assert answer.results.lap_comp is None
    assert "a compression lap" in " ".join(answer.not_checked)


def test_an_embedment_that_is_too_short_for_a_lap_says_so():
    answer = development_length(**PUSHED, anchorage="compression", available=20)  # ℓdc is 19 in, and the lap 30
    assert "not a lap in compression, which needs 30 in" in answer.summary


@pytest.mark.parametrize(
    ("tool", "arguments", "blamed"),
    [
        (bar_fit, {"units": "US", "bars": "4#9", "max_layers": 2}, "bw"),
        (size_section, US | {"bw": 14, "span": 24, "support": "simple", "P_live": 9, "at": ["L/2", 12]}, "at"),
    ],
)
def test_what_is_still_needed_is_asked_for(tool, arguments, blamed):
    with pytest.raises(InputError) as refusal:
        tool(**arguments)
    assert refusal.value.problems[0].argument == blamed


@pytest.mark.parametrize(
    ("tool", "arguments", "figure"),
    [
        ("bar_fit", {"units": "SI", "bars": "4Ø25", "aggregate": 20}, "280 mm"),
        ("development_length", PUSHED, "30 in"),
    ],
)
def test_each_has_a_sheet(tool, arguments, figure):
    assert figure in calculation_report(tool=tool, arguments=arguments, format="markdown").markdown()


def test_what_a_short_question_has_no_use_for_is_named():
    assert "unused" in warned(bar_fit(units="US", bars="4#9", h=24))


def test_bars_that_need_paired_layers_are_sent_to_the_tool_that_lays_them():
    """Three Ø20 fit a layer, and are too few. Four leave one alone, and five are too many."""
    section = {"units": "SI", "bw": 250, "h": 500, "fc": 25, "fy": 500, "Mu": -185, "bar_sizes": ["Ø20"]}
    summary = design_flexural_steel(**section).summary
    assert "4Ø20 in 2 layers (2 + 2)" in summary
    assert "design_section" in summary
    assert "Widen" not in summary
    assert "top 4Ø20" in design_section(**section).summary


@pytest.mark.parametrize(("words", "figures"), [("midspan", 12), ("L/3", 8), (["L/3", "2L/3"], [8, 16])])
@pytest.mark.parametrize(
    ("tool", "more"),
    [(size_section, {"support": "simple"}), (stirrup_layout, {"h": 25, "d": 22, "As": 4, "stirrup": "#3"})],
)
def test_a_point_load_may_stand_at_a_share_of_the_span(tool, more, words, figures):
    beam = US | {"bw": 14, "span": 24, "P_live": 20} | more
    assert tool(**beam, at=words).results == tool(**beam, at=figures).results


@pytest.mark.parametrize(("tool", "more"), [(flexural_capacity, {"As": "4#8"}), (design_flexural_steel, {})])
@pytest.mark.parametrize(
    ("span", "may_be_deep"),
    [({"clear_span": 26}, False), ({"span": 26}, True), ({"clear_span": 26, "bending": "negative"}, True)],
)
def test_what_the_span_settled_is_not_listed_as_unchecked(tool, more, span, may_be_deep):
    unchecked = " ".join(tool(**TEE | more | span).not_checked)
    assert "effective width" not in unchecked
    assert ("whether the beam is deep" in unchecked) == may_be_deep


def test_a_beam_whose_depth_was_guessed_may_still_be_deep():
    section = {name: value for name, value in TEE.items() if name != "h"}
    answer = flexural_capacity(**section, As=3, d=21.5, clear_span=8.2)
    assert "whether the beam is deep" in " ".join(answer.not_checked)


def test_a_cover_may_be_given_as_its_parts():
    bar = {"units": "SI", "bar": "Ø20", "fc": 30, "fy": 420, "bar_spacing": 200}
    in_parts = development_length(**bar, bar_cover="25 mm + 10 mm")
    assert in_parts.results == development_length(**bar, bar_cover=35).results
