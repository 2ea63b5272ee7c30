"""The laps that a design places in bars longer than stock."""

import math
from itertools import pairwise

import pytest

from rcbeam.core.design import laps
from rcbeam.core.design.outcomes import NearMiss
from rcbeam.core.member.bar_schedule import bar_schedule
from rcbeam.core.member.check import survey_beam
from rcbeam.tools import check_beam, design_beam
from tests.by_hand import BARE, NO_8_BARS, cantilever, ld
from tests.cases import case, cases


def laps_in(beam, face):
    """Each overlap of the bars that run from end to end, found by following them from the left."""
    items = [item for item in beam["bars"] if item["face"] == face]
    chain = [next(item for item in items if "start" not in item)]
    while "end" in chain[-1]:
        last = chain[-1]
        onward = [item for item in items if item["callout"] == last["callout"] and item.get("end", 1e9) > last["end"]]
        chain.append(max((item for item in onward if item["start"] < last["end"]), key=lambda item: item["start"]))
    return [(after["start"], before["end"]) for before, after in pairwise(chain)]


def said(answer, id):
    return " ".join(warning.message for warning in answer.warnings if warning.id == id)


def longest_piece(answer):
    return max(entry.length.value for entry in answer.results.bar_schedule)


def test_a_lap_is_class_B_at_a_support_below_and_at_midspan_above():
    answer = design_beam(**NO_8_BARS, spans=[24] * 3, wu=0.5, support_width=12)
    beam = answer.results.beam
    (s,) = {zone["s"] for zone in beam["stirrups"]}
    ((bottom_start, bottom_end),), ((top_start, top_end),) = laps_in(beam, "bottom"), laps_in(beam, "top")
    assert 12 * (bottom_end - bottom_start) == 3 * math.ceil(1.3 * ld(2, 8) / 3)  # no stirrups stand in a support
    assert 12 * (top_end - top_start) == 3 * math.ceil(1.3 * ld(2, 8, s, top=True) / 3)
    assert min(abs((bottom_start + bottom_end) / 2 - support) for support in (24, 48)) <= 0.125
    assert abs((top_start + top_end) / 2 - 36) <= 0.125

    checked = check_beam(**beam)
    assert checked.status == "pass"
    assert sum(check.id == "lap" for check in checked.checks) >= 1
    assert f"from {bottom_start:g} ft to {bottom_end:g} ft" in said(answer, "laps")
    assert not said(answer, "provided_that")


@cases(
    case("within one stock length", spans=[19.5] * 3, count=0),
    case("two stock lengths", spans=[20] * 4, count=1),
    case("a third piece for the laps", spans=[19.5] * 6, count=2),
    case("two spans to a piece", spans=[25] * 20, count=9),
)
def test_there_are_as_few_laps_as_the_stock_allows(spans, count):
    answer = design_beam(**NO_8_BARS, spans=spans, wu=0.5)
    beam = answer.results.beam
    assert len(laps_in(beam, "bottom") if "bars" in beam else []) == count
    assert longest_piece(answer) <= 60
    assert bool(said(answer, "laps")) == bool(count)


@pytest.mark.parametrize("side", ["left", "right"])
def test_only_the_end_piece_of_a_lapped_bar_is_hooked(side):
    results = design_beam(**NO_8_BARS | {side: "fixed"}, spans=[20] * 6, wu=0.5, support_width=30).results
    (hooked,) = [item for item in results.beam["bars"] if "hooks" in item]
    assert (hooked["face"], hooked["hooks"]) == ("top", side)
    assert ("start" if side == "left" else "end") not in hooked


def test_a_bar_that_exceeds_the_stock_only_by_its_hooks_is_lapped():
    frame = {"spans": [28.3, 28.3], "columns": "28x28", "column_height": 10, "w_dead": 1.6, "w_live": 1.4}
    answer = design_beam(units="US", bw=18, h=30, fc=5000, fy=60000, bar_sizes=["#8"], **frame)
    assert 56.6 + (28 - 4) / 12 < 60
    assert laps_in(answer.results.beam, "top")
    assert longest_piece(answer) <= 60


def test_high_grade_bars_are_lapped_among_stirrups():
    beam = design_beam(**NO_8_BARS | {"fy": 80000}, spans=[24] * 3, wu=0.5, support_width=24).results.beam
    ((start, end),) = laps_in(beam, "bottom")
    assert all(end <= support - 1 or start >= support + 1 for support in (24, 48))
    assert min(abs((start + end) / 2 - support) for support in (24, 48)) <= 1 + 22 / 4


def test_a_single_span_is_lapped_where_the_moment_is_low():
    beam = design_beam(**NO_8_BARS | {"bw": 20, "h": 48}, spans=[64], wu=1, support_width=24).results.beam
    ((start, end),) = laps_in(beam, "bottom")
    assert end <= 64 / 4 or start >= 64 * 3 / 4


def test_all_of_a_girders_bars_are_not_lapped_at_midspan_to_save_a_lap():
    # Two stock lengths would just make it, and no laps within the end quarters would.
    beam = design_beam(**NO_8_BARS | {"bw": 24, "h": 72}, spans=[112], wu=0.3, support_width=24).results.beam
    first, second = laps_in(beam, "bottom")
    assert first[1] < 0.4 * 112
    assert second[0] > 0.6 * 112


def test_a_cantilever_is_lapped_toward_its_tip():
    job = NO_8_BARS | cantilever("left", 62) | {"bw": 24, "h": 60}
    ((start, _),) = laps_in(design_beam(**job, wu=0.2, support_width=60).results.beam, "top")
    assert start > 62 * 3 / 4


def test_bars_too_large_to_lap_are_coupled_at_stated_places():
    answer = design_beam(**NO_8_BARS | {"bar_sizes": ["#14"], "bw": 18, "h": 36}, spans=[36] * 2, wu=1)
    assert (answer.status, answer.results.beam["bottom"][1:]) == ("pass", "#14")
    assert "#14 exceed a stock length and cannot be lapped. Couple them at 36 ft." in said(answer, "laps")
    assert "mechanical splices" in answer.summary
    assert longest_piece(answer) <= 60


def test_integrity_bars_that_no_splice_may_shorten_are_ordered_long():
    job = NO_8_BARS | {"bw": 24, "h": 70, "integrity": "perimeter"}  # top splices must stand within 21 ft of midspan
    answer = design_beam(**job, spans=[126] * 2, wu=0.2, support_width=40)
    assert answer.status == "pass"
    assert longest_piece(answer) > 60
    assert "can be had" in answer.summary


def test_a_design_with_too_many_laps_for_check_beam_is_coupled(monkeypatch):
    monkeypatch.setattr(laps, "MOST_RUNS", 4)
    answer = design_beam(**NO_8_BARS, spans=[20] * 6, wu=0.5)
    assert len(answer.results.beam["bars"]) <= 4
    assert "mechanical splices" in answer.summary


def survey_of(**steel):
    """A beam that is given, as a design's would be before it is lapped."""
    answer = check_beam(**BARE | {"stirrups": "#3@8", "support_width": 16} | steel)
    assert answer.status == "pass"
    subject = answer._origin.subject
    return survey_beam(subject.sheet.scratch(), subject.analysis, subject.reinforcement.beam)


def spliced(survey):
    found = laps.with_laps(survey.sheet, survey)
    assert not isinstance(found, NearMiss)
    return found


def test_a_beam_within_the_stock_is_not_checked_again():
    survey = survey_of(spans=[24, 24], wu=1, bottom="2#8", top="2#8")
    assert spliced(survey) is survey


@cases(
    case("one callout", steel={"bottom": "2#8+1#7"}),
    case("two runs", steel={"bottom": "2#8", "bars": [{"face": "bottom", "callout": "1#7"}]}),
)
def test_two_sizes_are_lapped_together_and_scheduled_apart(steel):
    survey = spliced(survey_of(spans=[36, 36], wu=0.5, top="2#8", **steel))
    (lap,) = (lap for lap in survey.reinforcement.laps if lap.face == "bottom")
    assert (lap.lesser.callout, lap.greater.callout) == ("2#8+1#7", "2#8+1#7")
    counts = {"#8": 0, "#7": 0}
    for entry in bar_schedule(survey.sheet, survey):
        if entry.mark.startswith("B"):
            counts[entry.shape.bar.name] += entry.count
    assert counts == {"#8": 4, "#7": 2}


def test_laps_are_staggered_where_all_the_pairs_have_no_room():
    survey = spliced(survey_of(spans=[64], wu=1, h=48, bottom="8#8", top="2#8", side="4#4"))
    first, second = sorted(lap.ends for lap in survey.reinforcement.laps if lap.face == "bottom")
    assert {run.bars.callout for run in survey.beam.runs if run.face == "bottom"} == {"4#8"}
    assert first[1] < second[0]


def test_a_place_where_pairs_fit_side_by_side_is_preferred():
    crowding = [{"face": "bottom", "callout": "2#8", "start": 8, "end": 36}]  # over the first inner support
    survey = spliced(survey_of(spans=[24] * 3, wu=0.5, bw=12, bottom="2#8", top="2#8", bars=crowding))
    (lap,) = (lap for lap in survey.reinforcement.laps if lap.face == "bottom")
    assert lap.start < 48 * 12 < lap.end
