"""Forms that a first call is likely to take, and that can mean only one thing."""

import pytest

from rcbeam.tools import (
    InputError,
    analyze_beam,
    check_beam,
    check_section,
    compare_options,
    design_beam,
    development_length,
    find_limit,
    max_uniform_load,
    one_way_slab,
    steel_limits,
)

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
    ("units", "grade", "fy"),
    [("US", "Grade 60", 60000), ("SI", "grade 420", 420), ("SI", "Grade 500", 500), ("SI", "Grade 60", 413.685)],
)
def test_a_grade_of_bar(units, grade, fy):
    assert steel_limits(units=units, fc="4 ksi", fy=grade).inputs["fy"]["value"] == fy


def test_a_grade_of_strand_is_not_taken_for_megapascals():
    with pytest.raises(InputError, match="fy"):
        steel_limits(units="SI", fc=28, fy="Grade 270")


def test_a_comparison_may_be_asked_to_show_the_status_that_it_shows_anyway():
    answer = compare_options.run(compare_options.example | {"show": ["status", "Mn"]})
    assert [list(row.values) for row in answer.results.rows] == [["Mn"]] * 3


def test_loads_at_the_third_points():
    loads = [{"case": "live", "P": 25, "at": at} for at in ("L/3", "2L/3")]
    assert analyze_beam(**BEAM, spans=[28], loads=loads).results.Mu_pos.value == pytest.approx(1.6 * 25 * 28 / 3, 1e-5)


@pytest.mark.parametrize(("spans", "at", "fault"), [([20], "4L/3", "whole span"), ([20, 30], "L/3", "Give span_no")])
def test_a_share_must_lie_in_one_span(spans, at, fault):
    with pytest.raises(InputError, match=fault):
        analyze_beam(**BEAM, spans=spans, loads=[AT_MIDSPAN | {"at": at}])


@pytest.mark.parametrize(
    ("units", "name", "written", "value"),
    [
        ("US", "q_live", "50 psf + 15 psf", 65),
        ("US", "q_dead", '2" x 120 pcf + 5 psf', 25),
        ("US", "w_dead", "1.2 klf+10 ft*55 psf", 1.75),
        ("SI", "w_dead", "9 kN/m + 230 mm × 3 m × 19 kN/m³", 22.11),
        ("SI", "w_dead", "0,15 m x 2,5 m x 1800 kg/m3", 675 * 9.80665 / 1000),
        ("SI", "w_dead", "+1.2e+1 kN/m", 12),
    ],
)
def test_a_load_in_parts(units, name, written, value):
    answer = analyze_beam(**BEAM | {"units": units, name: written}, spans=[8], tributary_width=3)
    assert answer.inputs[name]["value"] == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("written", "fault"),
    [
        ("500 + 200 plf", "no unit"),
        ("1.2 x 500 plf", "no unit"),
        ("1 klf +", "no unit"),
        ("1 klf + 50 psf", "does not come to kip/ft"),
        ("8 in x 120 pcf", "does not come to kip/ft"),
        ("1 klf + 5 kip", "cannot be read"),
    ],
)
def test_parts_that_make_no_load(written, fault):
    with pytest.raises(InputError, match=fault):
        analyze_beam(**BEAM | {"w_dead": written}, spans=[20])


CLEAR = {"units": "SI", "spans_are_clear": True, "wu": 10}


def test_a_clear_span_gains_half_of_each_support():
    answer = analyze_beam(**CLEAR, spans=[4.2], support_width=[200, 400])
    assert answer.results.Mu_pos.value == pytest.approx(10 * 4.5**2 / 8)
    assert any("4.5 m between centres" in each for each in answer.assumptions)


def test_clear_spans_between_columns_and_to_a_tip():
    frame = {"right": "free", "columns": "400x400", "column_height": 3, "bw": 300, "h": 500}
    between_centres = analyze_beam(units="SI", wu=10, spans=[6.4, 1.7], **frame).results
    assert analyze_beam(**CLEAR, spans=[6, 1.5], **frame).results == between_centres


def test_no_support_is_assumed_beside_a_clear_span():
    with pytest.raises(InputError, match="support_width is missing"):
        analyze_beam(**CLEAR, spans=[4.2])
    cantilever = analyze_beam(**CLEAR, spans=[2], left="fixed", right="free")
    assert cantilever.results.Mu_neg.value == pytest.approx(-10 * 2**2 / 2)


@pytest.mark.parametrize(
    ("spans", "place", "far_end"),
    [([2], {"P": 9, "at": 2}, "2.2 m"), ([2], {"w": 9, "end": 2}, "2.2 m"), ([6, 2], {"P": 9, "at": 8}, "8.6 m"),
     ([6, 2], {"P": 9, "at": 2, "span_no": 2}, "2.2 m")],
)  # fmt: skip
def test_a_load_meant_for_the_tip_of_a_clear_span_does_not_fall_short(spans, place, far_end):
    overhang = CLEAR | {"spans": spans, "left": "fixed", "right": "free", "loads": [place | {"case": "factored"}]}
    with pytest.raises(InputError, match=f"The far end is {far_end}"):
        analyze_beam(**overhang, support_width=400)
    assert analyze_beam(**overhang, support_width=0).status == "info"


def test_a_slab_by_coefficients_takes_the_clear_span_given():
    slab = {"units": "US", "h": 6, "fc": 4000, "fy": 60000, "qu": 240, "method": "coefficients", "support_width": 12}
    answer = one_way_slab(**slab, spans=[11] * 4, spans_are_clear=True)
    assert answer.results.Mu_neg.value == pytest.approx(-0.240 * 11**2 / 10)
    assert any("12 ft between centres" in each for each in answer.assumptions)


def test_a_design_from_a_clear_span_is_checked_on_the_same_span():
    design = design_beam(**CLEAR, spans=[4.2], support_width=300, bw=250, h=400, fc=28, fy=420)
    [flexure] = [check for check in check_beam(**design.results.beam).checks if check.id == "flexure"]
    assert flexure.demand == pytest.approx(10 * 4.5**2 / 8)


SECTION = {"units": "US", "bw": 12, "h": 20, "bottom": "3#9", "stirrups": "#3@8", "fc": 4000, "fy": 60000, "Mu": 150}


def test_a_section_at_a_given_depth():
    answer = check_section(**SECTION, Vu=30, d=17)
    assert answer.results.phi_Mn_pos.value == pytest.approx(0.9 * 180 * (17 - 4.412 / 2) / 12, rel=1e-4)
    assert answer.results.phi_Vn.value == pytest.approx(0.75 * (2 * 4000**0.5 * 12 / 1000 + 13.2 / 8) * 17, rel=1e-4)
    assert "lie at d" not in answer.summary


def test_a_depth_that_the_bars_do_not_reach_is_a_condition():
    answer = check_section(**SECTION | {"cover": 2.5}, d=17.5)
    assert answer.status == "pass"
    assert "lie at d = 17.5 in, though their cover and layers give 16.56 in" in answer.summary
    with pytest.raises(InputError, match="inside the concrete"):
        check_section(**SECTION, d=20)


@pytest.mark.parametrize(("d", "left"), [(18.5, 20 - 18.5 - 0.564 - 0.375), (19.9, 0)])
def test_a_depth_that_leaves_too_little_cover_fails(d, left):
    [check] = [each for each in check_section(**SECTION, d=d).checks if not each.ok]
    assert (check.id, check.demand, check.limit) == ("cover", 1.5, pytest.approx(left))


def test_layers_at_a_given_depth_are_said_to_count_there():
    answer = check_section(**SECTION | {"bottom": "6#6"}, d=17)
    assert any("Every layer of the bottom bars" in each for each in answer.assumptions)


def test_a_comparison_of_sections_shows_phi_Mn_for_both_signs():
    answer = compare_options(tool="check_section", arguments=SECTION, options=[{"d": 17.5}], show=["phi_Mn"])
    [row] = answer.results.rows
    assert list(row.values) == ["phi_Mn_pos", "phi_Mn_neg"]
    assert row.values["phi_Mn_pos"]["value"] == pytest.approx(206.47, rel=1e-4)


TEXTBOOK = {"units": "US", "bw": 12, "d": 17.5, "fc": 4000, "fy": 60000, "span": 18}


def test_the_load_from_flexure_alone():
    answer = max_uniform_load(**TEXTBOOK, As=3, w_dead=1, self_weight="none")
    wu = 8 * 206.47 / 18**2  # φMn = 0.9 × 180 × (17.5 − 2.206) / 12
    assert answer.status == "info"
    assert answer.results.w_live_max.value == pytest.approx((wu - 1.2) / 1.6, rel=1e-4)
    assert answer.results.wu_shear.value == pytest.approx(0.75 * 4000**0.5 * 0.210 / (9 - 17.5 / 12), rel=1e-4)
    assert "flexure alone" in answer.summary
    assert "needs_stirrups" in [warning.id for warning in answer.warnings]


@pytest.mark.parametrize("steel", [{}, {"As": 3, "stirrup": "#3"}])
def test_a_load_needs_steel_and_stirrups_need_their_zones(steel):
    with pytest.raises(InputError, match="zones is missing"):
        max_uniform_load(**TEXTBOOK, **steel)


LAP = {"units": "SI", "fc": 30, "fy": 420, "bar_cover": 50, "clear_spacing": 60, "anchorage": "lap"}


@pytest.mark.parametrize(("available", "status"), [(800, "fail"), (950, "pass")])
def test_a_lap_of_bars_at_a_clear_spacing(available, status):
    answer = development_length(**LAP, bar="Ø20", available=available)
    assert answer.results.lap_B.value == pytest.approx(1.3 * 420 / (1.1 * 30**0.5 * 2) * 20, rel=1e-4)  # cb = 80 / 2
    assert answer.status == status


def test_no_lap_is_long_enough_for_a_bar_that_may_not_be_lapped():
    assert development_length(**LAP, bar="#14US", available=9000).status == "fail"


def test_a_spacing_is_given_in_one_way():
    with pytest.raises(InputError, match="Keep one"):
        development_length(**LAP, bar="Ø20", bar_spacing=80)


def test_a_beam_s_summary_gives_its_deflection_and_says_which():
    uncracked = {"bw": 12, "h": 24, "fc": 4000, "fy": 60000, "Ec": 3.6e6, "top": "3#7", "stirrups": "#3@7"}
    tip_load = [{"case": "live", "P": 2, "at": 8}]
    answer = check_beam(**BEAM, **uncracked, spans=[8], left="fixed", right="free", loads=tip_load)
    assert "live-load deflection 0.04 at 8 ft (0.01185 in against" in answer.summary  # 2 × 96³ / (3 × 3600 × 13,824)


@pytest.mark.parametrize(("h", "words"), [(6, "(the table's least over h) of 1.00"), (5.5, "a deflection ratio of")])
def test_a_slab_s_summary_tells_a_thickness_from_a_deflection(h, words):
    slab = {"units": "US", "spans": [10], "fc": 4000, "fy": 60000, "q_dead": 20, "q_live": 50}  # ℓ/20 = 6 in
    assert words in one_way_slab(**slab, h=h).summary
