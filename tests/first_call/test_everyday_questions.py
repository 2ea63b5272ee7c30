"""Questions that users ask in one breath, and that one call answers. The figures are worked by hand."""

import pytest

from rcbeam.tools import (
    InputError,
    calculation_report,
    compare_options,
    design_flexural_steel,
    development_length,
    find_limit,
    flexural_capacity,
    max_uniform_load,
    size_section,
)

US = {"units": "US", "fc": 4000, "fy": 60000}
SI = {"units": "SI", "fc": 28, "fy": 420}
TEE = US | {"bw": 12, "d": 20, "As": "6#8", "hf": 4.5, "beam_spacing": 9, "position": "interior", "clear_span": 24}
HOOK = US | {"bar": "#7", "bar_cover": 2, "bar_spacing": 6, "hook_side_cover": 2.5, "hook_in_column": True}
SIZE = SI | {"Mu": 320, "rho": 0.012}
STRIP = US | {"bw": 12, "h": 8, "slab_bars": "#5@9", "cover": 0.75}
BEAM = US | {"bw": 12, "h": 20, "d": 17.5, "As": 3}  # φMn = 0.9 × 180 × (17.5 − 2.206) / 12 = 206.47


def sheet_of(tool, arguments):
    [attached] = calculation_report(tool=tool, arguments=arguments, format="markdown").attachments
    return attached.data.decode()


@pytest.mark.parametrize(("code", "bf"), [("ACI 318-19", 12 + 288 / 4), ("ACI 318-11", 288 / 4)])
def test_a_flange_with_its_strength(code, bf):
    answer = flexural_capacity(**TEE, code=code)
    T = 4.74 * 60
    assert answer.results.bf.value == pytest.approx(bf)
    assert answer.results.phi_Mn.value == pytest.approx(0.9 * T * (20 - T / (1.7 * 4 * bf)) / 12, rel=1e-4)
    assert f"bf = {bf:g} in" in answer.summary


def test_an_edge_flange_with_its_steel():
    slab = {"hf": 120, "position": "edge", "clear_span": 6.6, "beam_spacing": "2.7 m + 300 mm"}
    answer = design_flexural_steel(**SI, **slab, bw=300, d=490, Mu=260)
    bf = 300 + 6600 / 12
    a = 490 - (490**2 - 2 * 260e6 / (0.9 * 0.85 * 28 * bf)) ** 0.5
    assert answer.inputs["beam_spacing"]["value"] == pytest.approx(3)
    assert answer.results.bf.value == pytest.approx(bf)
    assert answer.results.As_required.value == pytest.approx(0.85 * 28 * bf * a / 420, rel=1e-4)


@pytest.mark.parametrize(("tool", "steel"), [(flexural_capacity, {}), (design_flexural_steel, {"As": None})])
@pytest.mark.parametrize(
    ("clear_span", "bending", "status"),
    [(7, "positive", "fail"), (9, "positive", "pass"), (7, "negative", "pass"), (3, "negative", "fail")],
)
def test_a_flange_s_span_may_show_a_deep_beam(tool, steel, clear_span, bending, status):
    answer = tool(**TEE | {"As": "4#8"} | steel | {"clear_span": clear_span}, h=24, Mu=100, bending=bending)
    assert answer.status == status  # 4h = 8 ft, and half of that for a cantilever
    assert [check.id for check in answer.checks if not check.ok] == ["deep_beam"] * (status == "fail")


@pytest.mark.parametrize(("position", "times"), [("interior", 0), ("edge", 1)])
def test_only_an_edge_beam_needs_the_slab_to_restrain_it(position, times):
    assert sum("sideways" in each for each in flexural_capacity(**TEE | {"position": position}).assumptions) == times


@pytest.mark.parametrize("code", ["ACI 318-11", "ACI 318-14", "ACI 318-25"])
@pytest.mark.parametrize(("tail_cover", "factor", "status"), [(2, 0.7, "pass"), (1.5, 1, "fail")])
def test_a_hook_s_credit_for_cover_needs_two_inches_behind_it(code, tail_cover, factor, status):
    answer = development_length(**HOOK, code=code, column_depth=16, tail_cover=tail_cover)
    assert answer.results.ldh.value == pytest.approx(factor * 60000 * 0.875 / (50 * 4000**0.5), rel=1e-4)
    assert answer.status == status


def test_a_hook_gains_no_room_from_too_little_cover():
    answer = development_length(**HOOK, column_depth=13, tail_cover=0.5)
    assert [check.id for check in answer.checks if not check.ok] == ["cover"]


def test_a_comparison_of_longest_spans_leads_with_them():
    answer = compare_options(tool="max_uniform_load", arguments=BEAM, options=[{"wu": 4}, {"wu": 1}])
    assert "span_max = 20.32 ft; 40.64 ft" in answer.summary  # √(8 × 206.47 / wu)


def test_bars_that_lie_above_the_given_depth_say_so():
    answer = design_flexural_steel(**SI, bw=800, h=320, d=270, Mu=210, bar_sizes=["Ø18"])
    assert "chosen for d = 261 mm" in answer.summary  # 320 − 40 − 10 − 9


@pytest.mark.parametrize(("column_depth", "status"), [(14, "fail"), (14.5, "pass")])
def test_a_hook_in_a_column(column_depth, status):
    answer = development_length(**HOOK, column_depth=column_depth, tail_cover=2)
    ldh = 60000 * (4000 / 15000 + 0.6) / (55 * 4000**0.5) * 0.875**1.5  # 12.24
    [check] = [each for each in answer.checks if each.id == "length"]
    assert (check.demand, check.limit) == pytest.approx((ldh, column_depth - 2), rel=1e-4)
    assert answer.status == status


@pytest.mark.parametrize(("d_over_b", "bw", "h"), [(1.75, 300, 600), (1, 450, 500)])
def test_a_size_at_a_proportion(d_over_b, bw, h):
    results = size_section(**SIZE, d_over_b=d_over_b).results
    bd2 = 320e6 / (0.9 * 0.012 * 420 * (1 - 0.012 * 420 / (1.7 * 28)))
    exact = (bd2 / d_over_b**2) ** (1 / 3)
    assert (results.bw_at_ratio.value, results.d_at_ratio.value) == pytest.approx((exact, d_over_b * exact), rel=1e-3)
    assert (results.bw.value, results.h.value) == (bw, h)


@pytest.mark.parametrize("placed", [{}, {"cover": None, "bar_cover": 0.75}, {"cover": None, "d": 6.9375}])
def test_the_strengths_of_a_strip(placed):
    answer = flexural_capacity(**STRIP | placed)
    As, d = 0.31 * 12 / 9, 8 - 0.75 - 0.625 / 2
    assert answer.results.phi_Mn.value == pytest.approx(0.9 * As * 60 * (d - As * 60 / (1.7 * 4 * 12)) / 12, rel=1e-4)
    Vc = 8 * (As / (12 * d)) ** (1 / 3) * 4000**0.5 * 12 * d / 1000
    assert answer.results.phi_Vc.value == pytest.approx(0.75 * Vc, rel=1e-4)
    assert (answer.status, answer.warnings) == ("info", [])


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({"slab_bars": "#4@12"}, []),  # 0.20 in² is over a slab's 0.173, though under a beam's 0.28
        ({"slab_bars": "#3@9"}, ["min_steel"]),  # 0.147 in², and a slab has no relief at 4/3 of the need
        ({"slab_bars": "#6@14"}, ["bar_spacing"]),  # crack control allows 12 in
        ({"cover": 0.5}, ["cover"]),
        ({"Mu": 12.5}, ["strength"]),
    ],
)
def test_a_strip_is_held_to_the_rules_for_a_slab(changes, failing):
    answer = flexural_capacity(**STRIP | {"Mu": 2} | changes)
    assert [check.id for check in answer.checks if not check.ok] == failing
    assert answer.status == ("fail" if failing else "pass")


def test_the_widest_spacing_in_a_strip():
    answer = find_limit(tool="flexural_capacity", arguments=STRIP | {"Mu": 12.3385}, vary="slab_bars.s", find="max")
    assert answer.results.value.value == pytest.approx(9, rel=0.003)


@pytest.mark.parametrize(
    ("loads", "wu"),
    [
        ({"w_dead": 1, "w_live": 1}, 1.2 * 1.25 + 1.6),
        ({"w_dead": 2, "w_live": 0, "self_weight": "none"}, 1.4 * 2),
        ({"wu": 4}, 4),
    ],
)
def test_the_longest_span(loads, wu):
    answer = max_uniform_load(**BEAM, **loads)
    assert answer.results.span_max.value == pytest.approx((8 * 206.47 / wu) ** 0.5, rel=1e-4)
    assert answer.status == "info"
    assert "Deflection is not checked" in answer.summary


@pytest.mark.parametrize(
    ("tool", "arguments", "fault"),
    [
        (flexural_capacity, TEE | {"position": None}, "position is missing"),
        (flexural_capacity, TEE | {"clear_span": None}, "span is missing"),
        (flexural_capacity, TEE | {"hf": None}, "hf is missing"),
        (flexural_capacity, TEE | {"bf": 90}, "cannot be given with beam_spacing"),
        (flexural_capacity, TEE | {"bf": 90, "beam_spacing": None}, "beam_spacing is missing"),
        (flexural_capacity, TEE | {"position": "isolated"}, "has no slab"),
        (flexural_capacity, STRIP | {"cover": None}, "cover is missing"),
        (flexural_capacity, STRIP | {"h": None}, "h is missing"),
        (flexural_capacity, STRIP | {"As": 1}, "cannot be given with slab_bars"),
        (flexural_capacity, STRIP | {"slab_bars": "none"}, "gives no bars"),
        (flexural_capacity, STRIP | {"cover": 7.5}, "no room for the bars"),
        (development_length, HOOK | {"column_depth": 18}, "tail_cover is missing"),
        (development_length, HOOK | {"column_depth": 18, "tail_cover": 2, "anchorage": "lap"}, "is for a hook"),
        (development_length, HOOK | {"column_depth": 18, "tail_cover": 2, "available": 9}, "Keep one"),
        (size_section, SIZE | {"d_over_b": 2, "bw": 300}, "cannot be given with d_over_b"),
        (max_uniform_load, BEAM | {"wu": 4, "span": 20}, "Leave span out"),
        (max_uniform_load, BEAM | {"w_live": 1}, "w_dead is missing"),
        (max_uniform_load, BEAM | {"wu": 0}, "no load"),
    ],
)
def test_nothing_that_matters_is_assumed(tool, arguments, fault):
    with pytest.raises(InputError, match=fault):
        tool(**arguments)


@pytest.mark.parametrize(
    ("tool", "arguments", "words"),
    [
        ("flexural_capacity", TEE, "Beam spacing"),
        ("flexural_capacity", STRIP, "Slab bars"),
        ("development_length", HOOK | {"column_depth": 18, "tail_cover": 2}, "Cover behind the hook"),
        ("size_section", SIZE | {"d_over_b": 2}, "Ratio of depth to width"),
        ("max_uniform_load", BEAM | {"wu": 4}, "Longest span"),
    ],
)
def test_each_has_a_sheet(tool, arguments, words):
    assert words in sheet_of(tool, arguments)


def test_the_symbol_for_the_live_load_that_is_left():
    sheet = sheet_of("max_uniform_load", BEAM | {"span": 18, "w_dead": 1})
    assert "wL,max = " in sheet
    assert "given,max" not in sheet
