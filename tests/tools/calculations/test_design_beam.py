import pytest

from rcbeam.tools import InputError, design_beam

JOB = {"units": "US", "spans": [24], "fc": 4000, "fy": 60000, "w_dead": 1.2, "w_live": 1.3}


def test_contradicting_depths_are_refused():
    with pytest.raises(InputError, match="h_max"):
        design_beam(**JOB, h=30, h_max=24)


def test_explanation(file_snapshot):
    assert design_beam(**design_beam.example, detail="steps").markdown() == file_snapshot("md")


def test_the_summary_opens_with_the_bars_of_each_span_and_support():
    answer = design_beam(**JOB | {"spans": [24, 18, 24]}, bw=14, h=24, bar_sizes="#8")
    # By the three-moment equation: 209 kip-ft in an end span, and as much over a support. 3#8 give 211.
    bars = "Bottom: 3#8 in spans 1 and 3; 2#8 in span 2. Top: 2#8 at supports 1 and 4; 3#8 at supports 2 and 3"
    assert answer.summary.startswith("Design found: 14 in × 24 in, at a strength ratio")
    assert f". {bars}; 2#8 run through. #3 stirrups" in answer.summary
    assert [span.bottom for span in answer.results.spans] == ["3#8", "2#8", "3#8"]
    assert [support.top for support in answer.results.supports] == ["2#8", "3#8", "3#8", "2#8"]


def test_the_summary_places_the_bars_that_uplift_needs():
    job = JOB | {"spans": [30, 30], "w_dead": 0, "w_live": 0, "loads": [{"case": "wind", "w": -2}]}
    answer = design_beam(**job, self_weight="none", bw=14, h=22, bar_sizes="#6")
    # wℓ²/8 = 225 kip-ft sags over the support, and 9wℓ²/128 = 127 hogs in the spans. 3#6 give 112, and 6#6 give 215.
    assert " in spans 1 and 2; 7#6 (in layers of 5 + 2) at support 2." in answer.summary
    assert "; 4#6 in spans 1 and 2; 2#6 run through." in answer.summary
    assert "7#6" not in [span.bottom for span in answer.results.spans]


def test_the_summary_gives_many_like_spans_as_a_range():
    answer = design_beam(**JOB | {"spans": [24, 18, 18, 18, 18, 24]}, bw=14, h=24, bar_sizes="#8")
    assert "Bottom: 3#8 in spans 1 and 6; 2#8 in spans 2 to 5." in answer.summary
