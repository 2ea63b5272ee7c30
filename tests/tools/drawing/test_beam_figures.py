"""The figures of whole beams and slabs, by what they mean."""

import re
from collections import Counter

import pytest

from rcbeam.tools.drawing.pictures import figures_of, png_of
from rcbeam.tools.framework import registry
from tests.tools.drawing.looking import answer_of, figure, hatched, labels, svg_of
from tests.tools.drawing.specimens import US

LONG_DESIGN = {"spans": [24] * 3, "bw": 18, "h": 40, "w_dead": 2, "w_live": 3, "support_width": 16, "legs": 4}


def run(tool, **arguments):
    return registry.load(tool).run(US | arguments)


def labels_in(answer, name):
    return labels(figure(answer, name).svg)


def test_a_design_is_drawn_under_the_marks_of_its_schedule():
    answer = run("design_beam", **LONG_DESIGN)
    found = labels_in(answer, "member")
    drawn_bars = Counter()
    for mark, count, size in re.findall(r"([BTK]\d+): (\d+)(#\d+)", " ".join(found)):
        drawn_bars[mark, size] += int(count)
    results = answer.results
    assert drawn_bars == {(entry.mark, entry.bar): entry.count for entry in results.bar_schedule if entry.place}
    zones = [label for label in found if label.startswith("S1 + 2 S2: ")]
    assert sorted(int(label.split()[4]) for label in zones) == sorted(row.count for row in results.stirrup_schedule)


def test_couplers_are_drawn_where_they_stand():
    found = labels_in(run("design_beam", **LONG_DESIGN | {"bar_sizes": ["#14"], "legs": 2}), "member")
    assert found.count("Couplers") == 2
    assert not any(label.startswith("lap") for label in found)


def test_a_lap_that_was_given_is_dimensioned():
    pieces = [{"face": "bottom", "callout": "2#8", "end": 8}, {"face": "bottom", "callout": "2#8", "start": 4}]
    answer = run("check_beam", span=20, support_width=12, bw=12, h=20, wu=1, bars=pieces, stirrups="#3@8")
    assert {"B1: 2#8", "B2: 2#8", "7'-6\"", "lap 4'-0\""} <= set(labels_in(answer, "member"))


def test_the_hatched_stretch_is_where_the_moment_exceeds_the_strength():
    # φMn = 0.9 × 94.8 × (17.625 − 2.324 / 2) / 12 = 117.1 kip-ft, and 3 x (20 − x) / 2 reaches it at x = 5.316 ft.
    answer = run("check_beam", span=20, bw=12, h=20, wu=3, bottom="2#8", stirrups="#3@8")
    for name in ("envelopes", "steel"):
        assert hatched(figure(answer, name).svg) == [pytest.approx((5.316 / 20, 14.684 / 20), abs=0.01)]
    assert {"150", "117.1"} <= set(labels_in(answer, "envelopes"))
    assert "flexure" in labels_in(answer, "member")


def test_twenty_spans_are_drawn_five_at_a_time_in_a_small_png():
    members = [each for each in figures_of(answer_of("twenty_spans")) if each.name == "member"]
    titles = [[label for label in labels(each.svg) if label.startswith("Spans")] for each in members]
    assert titles == [["Spans 1–5"], ["Spans 6–10"], ["Spans 11–15"], ["Spans 16–20"]]
    assert len(png_of(svg_of("twenty_spans"))) <= 400_000
