"""Forms that a first call is likely to take, and that can mean only one thing."""

import pytest

from rcbeam.tools import InputError, analyze_beam, compare_options, find_limit, steel_limits

BEAM = {"units": "US", "w_dead": 0, "self_weight": "none"}
AT_MIDSPAN = {"case": "live", "P": 10, "at": "midspan"}


def test_a_load_at_midspan():
    answer = analyze_beam(**BEAM, spans=[24], loads=[AT_MIDSPAN])
    assert answer.results.Mu_pos.value == pytest.approx(1.6 * 10 * 24 / 4)


def test_midspan_is_that_of_the_span_that_is_named():
    in_words = analyze_beam(**BEAM, spans=[20, 30], loads=[AT_MIDSPAN | {"span_no": 2}])
    assert in_words.results == analyze_beam(**BEAM, spans=[20, 30], loads=[AT_MIDSPAN | {"at": 35}]).results


def test_of_several_spans_none_is_assumed():
    with pytest.raises(InputError, match=r"loads\[0\].at = midspan could be in any of 2 spans. Give span_no."):
        analyze_beam(**BEAM, spans=[20, 30], loads=[AT_MIDSPAN])


def test_the_load_stays_at_midspan_while_the_span_is_varied():
    steel = {"bw": 12, "h": 22, "fc": 4000, "fy": 60000, "bottom": "3#8", "stirrups": "#3@9"}
    arguments = BEAM | steel | {"loads": [AT_MIDSPAN | {"P": 25}]}
    answer = find_limit(tool="check_beam", arguments=arguments, vary="spans", find="max", checks="flexure")
    phi_Mn = 0.9 * 2.37 * 60 * (19.625 - 2.37 * 60 / (1.7 * 4 * 12)) / 12
    assert answer.results.value.value == pytest.approx(4 * phi_Mn / (1.6 * 25), rel=0.003)
    assert "held_fixed" not in [warning.id for warning in answer.warnings]


@pytest.mark.parametrize("at", ["midspan", 12])
def test_a_place_keeps_its_meaning_in_other_units(at):
    arguments = BEAM | {"spans": [24], "loads": [AT_MIDSPAN | {"at": at}]}
    [row] = compare_options(tool="analyze_beam", arguments=arguments, options=[{"units": "SI"}]).results.rows
    assert row.values["Mu_pos"]["value"] == pytest.approx(96 * 1.35582, rel=1e-4)


@pytest.mark.parametrize(
    ("units", "grade", "fy"), [("US", "Grade 60", 60000), ("SI", "grade 420", 420), ("SI", "Grade 60", 413.685)]
)
def test_a_grade_of_bar(units, grade, fy):
    assert steel_limits(units=units, fc="4 ksi", fy=grade).inputs["fy"]["value"] == fy


def test_a_grade_of_strand_is_not_taken_for_megapascals():
    with pytest.raises(InputError, match="fy"):
        steel_limits(units="SI", fc=28, fy="Grade 270")


def test_a_comparison_may_be_asked_to_show_the_status_that_it_shows_anyway():
    answer = compare_options.run(compare_options.example | {"show": ["status", "Mn"]})
    assert [list(row.values) for row in answer.results.rows] == [["Mn"]] * 3
