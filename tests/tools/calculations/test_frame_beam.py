"""The figures in the comments were worked from the provisions with a calculator."""

import json
import random
import re

import pytest

from rcbeam.tools import InputError, calculation_report, frame_beam, review_calculation
from tests.calculator import assert_steps_can_be_redone
from tests.cases import case, cases, seeds
from tests.tools.calculations.branches import SI, US, explanation
from tests.verification.answers import failures, look_up, titled, warned, worst
from tests.verification.checker.frame_jobs import seeded_frame
from tests.verification.wild import any_value

ACTIONS = {"Mu_neg": [480, 90, 480], "Mu_pos": [200, 220, 200], "Vu": [70, 50, 70]}
BARE = US | {"frame": "special", "clear_span": 24, "bw": 20, "h": 28, "fc": 5000, "wu": 3.3} | ACTIONS
SPECIAL = BARE | {"d": 25.5, "top": "6#8", "bottom": "4#8", "stirrups": ["#4@6", "#4@12", "#4@6"], "legs": 4}
SERVICE = {"wu": None, "w_dead": 2, "w_live": 1, "live_factor": 0.5, "SDS": 1, "self_weight": "none"}
INTERMEDIATE = US | {
    "frame": "intermediate", "clear_span": 22, "bw": 16, "h": 24, "d": 21.5, "top": "4#8", "bottom": "3#7", "wu": 2.848,
    "Mu_neg": [240, 40, 240], "Mu_pos": [60, 120, 60], "Vu": [38, 22, 38],
}  # fmt: skip
GRAVITY = SI | {
    "frame": "gravity", "clear_span": 6, "bw": 300, "h": 550,
    "Mu_neg": [180, 0, 140], "Mu_pos": [0, 130, 0], "Vu": [140, 10, 120],
}  # fmt: skip


def run(beam, **changes):
    return frame_beam.run(beam | changes)


def figures(answer, *names):
    return [look_up(answer, name) for name in names]


def without_the_sections(markdown):
    """check_section's snapshots have their working. The shear that is shown is kept, since a frame changes it."""
    parts = re.split(r"(?m)^(?=### )", markdown)
    return "".join(
        part for part in parts if not re.match(r"### (Left end|Both ends|Middle|Right end)\. (?!Shear)", part)
    )


@cases(
    case("special", code="318-19", arguments=SPECIAL | SERVICE | {"column_depth": 24}, shown_by={"Vc_hoop_zone": 0}),
    case(
        "special-keeps-Vc",
        code="318-99",
        arguments=SPECIAL
        | {"wu": None, "w_dead": 4, "w_live": 1.5, "concrete": "sand-lightweight", "wc": 115, "fc": 4000},
        shown_by={"step:sway_dominates_left": False, "warning:span_hinge": True},
    ),
    case(
        "special-designed-with-slab",
        code="318-25",
        arguments=BARE
        | {"fy": 80_000, "bf": 60, "hf": 5, "position": "interior", "slab_steel": "4#4", "wu": None, "Vg": [40, 32]},
        shown_by={"status": "pass"},
    ),
    case(
        "special-fails",
        code="318-11",
        arguments=SPECIAL
        | {
            "top": ["6#8", "2#6", "3#8"],
            "bottom": ["2#8", "4#8", "6#9"],
            "legs": 2,
            "wu": 0.5,
            "Vu": 30,
            "mpr_compression_steel": True,
        },
        shown_by={"check:moment_ratio": False, "check:hoop_legs": False},
    ),
    case("intermediate", code="318-14", arguments=INTERMEDIATE | {"Vu_2E": [50, 30, 60]}, shown_by={"ends.0.Ve": 50}),
    case("ordinary", code="318-19", arguments=GRAVITY | {"frame": "ordinary"}, shown_by={"Ve": None}),
    case("gravity-no-design", code="318-14", arguments=GRAVITY | {"Vu": [700, None, 120]}, shown_by={"status": "fail"}),
)
def test_explanation(code, arguments, shown_by, file_snapshot):
    markdown = explanation("frame_beam", code, arguments | {"detail": "steps"}, shown_by)
    assert without_the_sections(markdown) == file_snapshot("md")


# The capacity shear.


def test_a_special_frame():
    # Mpr = 4.74 × 75 × (25.5 − 4.182 / 2) / 12 and 3.16 × 75 × (25.5 − 2.788 / 2) / 12; wu = 1.4 × 2 + 0.5 × 1.
    # Ve = (693.5 + 476.1) / 24 + 3.3 × 12; s = 0.75 × 0.8 × 60 × 25.5 / Ve; ℓdh = 60,000 / (65 √5000).
    expected = {
        "ends.0.Mpr_neg": 693.5, "ends.1.Mpr_pos": 476.1, "ends.0.Mn_neg": 564.7, "V_sway": 48.73, "Ve": 88.33,
        "Vc_hoop_zone": 0, "s_hoop_strength": 10.39, "s_hoop_max": 6, "hoop_zone": 56, "end_zone": 72, "s_lap_max": 4,
        "ldh": 13.05, "column_depth_min": 20, "places.0.Av_s_required": 88.33 / 0.75 / 60 / 25.5,
    }  # fmt: skip
    answer = run(SPECIAL | SERVICE)
    assert figures(answer, *expected) == pytest.approx(list(expected.values()), rel=1e-3)
    assert answer.status == "pass"


def test_taiwans_examination_of_2025():
    """A structural engineer's paper, with the figures of a public solution. Its bars are 0.6% smaller than ours."""
    answer = frame_beam(
        units="SI", frame="special", clear_span=9, bw=600, h=760, d=670, top="8#32", bottom="6#32", wu="2 t/m",
        fc="280 kgf/cm2", fy="4200 kgf/cm2", fyt="2800 kgf/cm2",
    )  # fmt: skip
    found = figures(answer, "ends.0.Mpr_neg", "ends.0.Mpr_pos", "Ve", "Vc_hoop_zone", "s_hoop_max", "hoop_zone")
    assert found == pytest.approx([1845.6, 1459.2, 455.4, 0, 150, 1520], rel=0.01)


def test_an_intermediate_frame_uses_Mn_and_keeps_Vc():
    # Ve = (312.2 + 184.6) / 22 + 2.848 × 11; Vc = 2 √4000 × 16 × 21.5; hoops at d/4.
    found = figures(run(INTERMEDIATE), "ends.0.Mn_neg", "ends.0.Mn_pos", "Ve", "Vc_hoop_zone", "s_hoop_max")
    assert found == pytest.approx([312.2, 184.6, 53.91, 43.51, 5.375], rel=1e-3)


@cases(
    case("the analysis shear is a floor", beam=SPECIAL | {"Vu": 95}, Ve=95),
    case("the doubled earthquake is a ceiling", beam=INTERMEDIATE | {"Vu_2E": 45}, Ve=45),
    case("but not in a special frame", beam=SPECIAL | {"Vu_2E": 75}, Ve=88.33),
    case("face shears", beam=SPECIAL | {"wu": None, "Vg": [20, 45]}, Ve=48.73 + 45),
    # 0.75 × (1.4 × 2 + 1.7 × 1) = 3.375 kip/ft.
    case("318-99 has its own combination", beam=SPECIAL | SERVICE | {"code": "318-99"}, Ve=48.73 + 3.375 * 12),
    # 20 × 28 / 144 × 0.150 = 0.583 kip/ft more of dead load.
    case("self-weight", beam=SPECIAL | SERVICE | {"self_weight": None}, Ve=88.33 + 1.4 * 0.5833 * 12),
    # Mpr = 5.54 × 75 × (25.5 − 4.888 / 2) / 12 = 798.3.
    case("slab bars", beam=SPECIAL | {"slab_steel": "4#4"}, Ve=(798.3 + 476.1) / 24 + 39.6),
    # Mpr = 3.16 × 75 × (25.5 − 0.929 / 2) / 12 = 494.4.
    case("a flange", beam=SPECIAL | {"bf": 60, "hf": 5}, Ve=(693.5 + 494.4) / 24 + 39.6),
)
def test_the_capacity_shear(beam, Ve):
    assert look_up(run(beam), "Ve") == pytest.approx(Ve, rel=1e-3)


def test_the_other_sway_governs_an_end_that_is_strong_in_sagging():
    # The left end's own sway gives 2 × 245.8 / 24 = 20.5 kip; the other gives 2 × 693.5 / 24 = 57.8, less 6 of gravity.
    mirrored = {"top": ["2#8", "6#8", "6#8"], "bottom": ["6#8", "6#8", "2#8"], "wu": 0.5, "Vu": 10}
    assert figures(run(SPECIAL | mirrored), "ends.0.Ve", "ends.1.Ve") == pytest.approx([51.79, 63.79], rel=1e-3)


def test_compression_steel_adds_a_few_percent_and_only_on_request():
    plain, counted = run(SPECIAL), run(SPECIAL, mpr_compression_steel=True)
    assert 1 < look_up(counted, "Ve") / look_up(plain, "Ve") < 1.07
    assert any("mpr_compression_steel" in line for line in plain.assumptions)


def test_Vc_is_kept_where_gravity_causes_most_of_the_shear():
    assert look_up(run(SPECIAL, wu=4.2), "Vc_hoop_zone") == pytest.approx(2 * 5000**0.5 * 20 * 25.5 / 1000, rel=1e-4)


@cases(case("318-14", code="318-14", fyt=60), case("318-19", code="318-19", fyt=80))
def test_only_a_recent_special_frame_counts_grade_80_hoops(code, fyt):
    s = look_up(run(SPECIAL, code=code, fyt=80_000), "s_hoop_strength")
    assert s == pytest.approx(0.75 * 0.8 * fyt * 25.5 / 88.33, rel=1e-3)


def test_point_loads_keep_the_gravity_shear_high_in_the_middle():
    def middle(Vu):
        return worst(run(SPECIAL, wu=None, Vg=39.6, Vu=Vu), "capacity_shear", "Middle").demand

    assert middle([70, 30, 70]) == pytest.approx(48.73 + 39.6 / 2, rel=1e-3)
    assert middle([70, 66, 70]) == pytest.approx(48.73 + 39.6 - 4, rel=1e-3)


def test_a_hinge_within_the_span_is_a_condition_of_the_pass():
    # Vg = 72 kip, so the shear is zero (72 − 48.73) / 6 = 3.88 ft from the face; hoops reach 2h = 56 in past that.
    answer = run(SPECIAL, wu=6, column_depth=24)
    assert "hoops at 6 in or less continue to 102.6 in from each face" in answer.summary
    assert answer.status == "pass"


def test_close_stirrups_in_the_middle_are_said_to_be_that_hinges_hoops():
    answer = run(SPECIAL, wu=6, column_depth=24, stirrups="#4@6")
    assert "provided that" not in answer.summary
    assert any("middle stirrups are hoops too" in line for line in answer.assumptions)


@cases(
    case("a leg too few", change={"bottom": ["4#8", "8#6", "4#8"], "stirrups": "#4@4"}, words="with 5 legs"),
    # Ve = 48.73 + 36 kip where the end hoops stop, and φVs = 0.75 × 0.44 × 60 × 25.5 / 6 = 84.15 kip.
    case("reliance on Vc", change={"stirrups": ["#4@6", "#3@6", "#4@6"]}, words="carry 84.73 kip without Vc"),
    case("stronger bars in the middle", change={"wu": 9, "bottom": ["4#8", "6#10", "4#8"]}, words="hoops at 6 in"),
)
def test_what_a_hinge_within_the_span_still_needs(change, words):
    answer = run(SPECIAL | {"wu": 6, "column_depth": 30}, **change)
    assert answer.status == "pass"
    assert words in answer.summary


def test_a_point_load_may_carry_the_hinge_to_midspan():
    girder = SPECIAL | {"wu": None, "Vg": 52, "column_depth": 24, "stirrups": ["#4@6", "#4@10", "#4@6"]}
    assert "continue all along" in run(girder, Vu=[90, 88, 90]).summary
    assert "span_hinge" not in warned(run(girder, Vu=[90, 40, 90]))


def test_a_design_has_the_hoops_for_a_hinge_within_the_span():
    answer = run(BARE, wu=9, column_depth=30)
    assert answer.status == "pass"
    assert "span_hinge" in warned(answer)
    assert "provided that" not in answer.summary
    assert float(answer.results.places[1].stirrups.split("@")[1]) <= look_up(answer, "s_hoop_max")


def test_the_stronger_sway_takes_Vc_from_both_ends():
    # At the right, Ve = 32.1 + 36 kip. The other sway's 61.6 kip is over half of that, and reverses the shear there.
    uneven = {"top": ["8#8", "3#8", "3#8"], "bottom": ["4#8"] * 3, "Mu_neg": [480, 90, 200], "Vu": [70, 40, 50]}
    answer = run(SPECIAL | uneven, wu=3, detail="steps")
    assert figures(answer, "step:sway_dominates_left", "step:sway_dominates_right") == [True, True]


def test_the_capacity_shear_meets_the_shallower_face_whatever_the_moments():
    layered = SPECIAL | {"d": None, "top": "12#8", "bottom": "6#8", "legs": 5}
    strengths = [
        [check.limit for check in run(layered, Mu_neg=Mu_neg).checks if check.id == "capacity_shear"]
        for Mu_neg in (400, 0)
    ]
    assert strengths[0] == strengths[1]


@pytest.mark.parametrize("nothing", [{"wu": 0}, {"wu": None, "Vg": 0}])
def test_a_gravity_load_of_zero_gets_no_verdict(nothing):
    answer = run(SPECIAL | nothing)
    assert answer.verdict_is_withheld
    assert look_up(answer, "V_sway") == pytest.approx(48.73, rel=1e-3)


@pytest.mark.parametrize("code", ["318-99", "318-19"])
def test_just_enough_legs_do_not_govern(code):
    answer = run(SPECIAL, code=code, stirrups=["#4@5", "#4@10", "#4@5"])
    assert figures(answer, "check:hoop_legs", "governing") == [True, "flexure"]


@cases(
    case("by the column's depth", code="318-19", column_depth=20, width=30),  # 60 − 2 × 0.75 × 20
    case("by the beam's depth", code="318-99", column_depth=20, width=24),  # 60 − 2 × 0.75 × 24
    case("a square column will do", code="318-19", column_depth=24, width=None),
)
def test_a_wide_beam_needs_a_wide_column(code, column_depth, width):
    answer = run(BARE, code=code, bw=60, h=24, column_depth=column_depth)
    assert answer.status == "pass"
    assert re.findall(r"columns are at least (\d+) in wide", answer.summary) == ([str(width)] if width else [])


def test_the_summary_does_not_offer_the_detailing_limit_as_enough():
    assert "Confinement alone needs hoops at 6 in or less" in run(SPECIAL).summary


# The actions.


@cases(
    case("midspan's is raised", Vu=[140, 10, 120], middle=75),
    case("the greatest is kept", Vu=[140, 150, 120], middle=150),
    case("none is interpolated", Vu=[140, None, 120], middle=75),
    case("signs do not count", Vu=[-140, -10, 120], middle=75),
)
def test_the_shear_in_the_middle(Vu, middle):
    assert look_up(run(GRAVITY, Vu=Vu), "places.1.Vu") == pytest.approx(middle)


@pytest.mark.parametrize("name", ACTIONS)
def test_without_an_action_there_is_no_verdict(name):
    answer = run(BARE, **{name: None})
    assert answer.verdict_is_withheld
    assert re.match(f"No verdict: .*Give {name};", answer.summary)
    assert answer.results.Ve


@pytest.mark.parametrize("Vu", [[140, None, 120], [None, 10, 120]])
def test_a_shear_that_is_missing_from_a_place_is_a_condition_of_the_pass(Vu):
    assert "provided that the" in run(GRAVITY, Vu=Vu).summary


def test_compression_adds_no_strength_and_much_of_it_makes_a_column():
    shears = [worst(run(SPECIAL, Nu=Nu), "capacity_shear", "Middle").limit for Nu in (None, 200, -50)]
    assert shears[0] == shears[1] > shears[2]
    assert look_up(run(SPECIAL, Nu=200), "Vc_hoop_zone") == 0
    assert failures(run(SPECIAL, Nu=[0, 281, 0])) == {"flexure"}  # 0.1 × 5 × 20 × 28 = 280 kip


def test_hoops_that_pass_the_quarter_point_meet_the_middles_bars_and_torque():
    short = SPECIAL | {"clear_span": 16, "wu": 1, "stirrups": "#4@5", "top": ["6#8", "6#6", "6#8"], "Tu": [0, 30, 0]}
    answer = run(short)
    assert figures(answer, "end_zone", "s_hoop_max") == [56, 4.5]
    assert answer.results.places[0].Al_required


def test_the_steel_required():
    # Rn = 180e6 / (0.9 × 300 × 490²) gives As = 1036 mm²; As,min = 490; (140 / 0.75 − 132.2) / (0.42 × 490) = 0.264.
    left, mid, _ = run(GRAVITY, d=490, Mu_neg=[180, 30, 140]).results.places
    assert (left.As_top_required.value, left.Av_s_required.value) == pytest.approx((1036, 0.2645), rel=2e-3)
    assert (left.As_bottom_required.value, left.Mu_neg.value) == (0, -180)
    assert mid.As_top_required.value == pytest.approx(4 / 3 * 163.6, rel=2e-3)


# The steel.


def test_a_design_opens_by_naming_what_was_chosen_and_keeps_what_was_given():
    answer = run(BARE, top="6#8")
    assert re.match(r"Chose bottom [^;]+; stirrups [^;]+ legs\. Design found", answer.summary)
    assert answer.results.beam["top"] == ["6#8"] * 3
    assert run(SPECIAL).summary.startswith("Passes")


@pytest.mark.parametrize("given", ["top", "bottom", "stirrups"])
def test_the_rest_is_designed_round_whatever_is_given(given):
    answer = run(BARE, legs=4, **{given: SPECIAL[given]})
    assert (answer.status, run(answer.results.beam).status) == ("pass", "pass")


@pytest.mark.parametrize("seed", seeds(quick=10, swept=200))
def test_bars_of_one_size_run_through_each_face(seed):
    answer = frame_beam.run(seeded_frame(seed))
    for face in ("top", "bottom"):
        along = [re.findall(r"(\d+)([#Ø]\d+)", each) for each in answer.results.beam[face]]
        assert len({groups[0][1] for groups in along}) == 1
        assert len({size for groups in along for _, size in groups}) <= 2
        through = min(int(groups[0][0]) for groups in along)
        most = max(sum(int(count) for count, _ in groups) for groups in along)
        assert answer.status == "fail" or through >= max(2, most / 4)


def test_the_bars_added_at_a_support_are_a_size_smaller_where_that_will_do():
    # At d = 490, 210 kN·m needs 1245 mm², and 150 needs 863. 2Ø25 have 982, with a Ø20 1296, and 3Ø25 1473.
    answer = run(GRAVITY, bw=250, d=490, Mu_neg=[210, 0, 150], bar_sizes=["Ø20", "Ø25"])
    assert answer.results.beam["top"] == ["2Ø25+1Ø20", "2Ø25", "2Ø25"]
    assert run(answer.results.beam).status == "pass"


def test_chosen_bars_may_lie_three_and_two_and_are_checked_again_so():
    beam = US | {"frame": "gravity", "clear_span": 24, "bw": 12, "h": 24, "Mu_neg": 290, "Mu_pos": 100, "Vu": 30}
    answer = run(beam, bar_sizes=["#8"])
    assert (answer.results.places[0].top, "(3 + 2)" in answer.summary) == ("5#8", True)
    assert run(answer.results.beam).checks == answer.checks
    assert "(4 + 1)" in run(beam, top="5#8").summary


LIGHT = SI | {"frame": "special", "clear_span": 4, "bw": 300, "h": 400, "Mu_neg": 40, "Mu_pos": 30, "Vu": 60, "wu": 15}


def test_thin_bars_are_a_last_resort_and_the_answer_says_why():
    usual, thin = run(LIGHT, column_depth=400), run(LIGHT, column_depth=300)  # 20 × 16 = 320 mm
    assert (usual.results.places[0].top, "thin_bars" in warned(usual)) == ("2Ø16", False)
    assert (thin.status, thin.results.places[0].top[1:]) == ("pass", "Ø12")
    assert any(each.id == "thin_bars" and "joint depth" in each.message for each in thin.warnings)
    assert run(LIGHT, column_depth=300, bar_sizes=["Ø16"]).status == "fail"


def test_stirrups_stand_at_whole_steps_unless_told_otherwise():
    # d = 400 − 40 − 10 − 8 = 342 mm, so d/4 = 85.5 and d/2 = 171.
    assert run(LIGHT).results.beam["stirrups"] == ["Ø10@75", "Ø10@150", "Ø10@75"]
    assert run(LIGHT, increment=10).results.beam["stirrups"] == ["Ø10@80", "Ø10@170", "Ø10@80"]


def test_a_finer_step_saves_a_shallow_beam_unless_the_increment_was_given():
    shallow = LIGHT | {"h": 250, "Mu_neg": 30, "Mu_pos": 20, "Vu": 40}  # d/4 is under 50 mm
    answer = run(shallow)
    assert (answer.status, answer.results.places[0].stirrups) == ("pass", "Ø10@40")
    assert any("Stirrups stand at 40 mm" in assumption for assumption in answer.assumptions)
    assert "hoop_spacing" in failures(run(shallow, increment=25))


def test_a_design_chooses_bars_that_suit_the_column():
    assert look_up(answer := run(BARE, column_depth=18), "column_depth_min") <= 18
    assert answer.status == "pass"


def test_a_design_adds_compression_steel():
    answer = run(GRAVITY, bw=230, h=450, fc=20, fy=500, Mu_neg=[190, 0, 100], Mu_pos=[0, 60, 0], Vu=90)
    assert answer.status == "pass"
    assert answer.results.places[0].As_bottom_required.value > 0


@cases(
    case("a deep beam", given={"clear_span": 2}, failing={"deep_beam"}),
    case("too great a shear", given={"Vu": 700}, failing={"shear", "section_size"}),
    case("too little cover", given={"cover": 25}, failing={"cover"}),
)
def test_the_nearest_attempt_fails_only_for_what_steel_cannot_mend(given, failing):
    answer = run(GRAVITY | given)
    assert failures(answer) - {"leg_spacing"} == failing
    assert answer.summary.startswith("No design was found. The nearest attempt has top")


def test_absent_steel_is_not_designed():
    answer = run(SPECIAL, top=["6#8", "none", "6#8"], stirrups="none", legs=None)
    assert failures(answer) >= {"flexure", "frame_steel", "capacity_shear", "hoop_spacing"}
    assert (answer.results.places[1].top, answer.results.legs) == (None, None)


def test_a_single_leg_is_no_hoop():
    assert failures(run(INTERMEDIATE, code="318-14", stirrups="#5@5", legs=1)) == {"hoop_spacing"}


def test_each_place_may_have_its_own_legs():
    answer = run(SPECIAL, legs=None, stirrups=["4L-#4@6", "#4@10", "#4@6 (4 legs)"])
    assert answer.results.beam["stirrups"] == ["#4@6", "#4@10 (2 legs)", "#4@6"]
    assert run(answer.results.beam).checks == answer.checks


def test_bars_that_change_size_must_be_spliced():
    assert "two top bars are spliced" in run(SPECIAL, top=["6#8", "4#7", "6#8"]).summary


def test_a_hook_that_would_not_fit_the_column_is_a_condition_of_the_pass():
    # ℓdh = 60,000 × 0.75 / (65 √3000) = 12.64 in, and 2 in of cover: the 15 in that 20db asks for would just do.
    light = SPECIAL | {"fc": 3000, "top": "7#6", "bottom": "5#6", "stirrups": "#4@4", "Mu_neg": 250, "column_depth": 15}
    assert "hooks" not in run(light).summary
    assert "at least 15.14 in deep, for their hooks" in run(light, cover=2).summary


def test_what_lies_outside_the_beam_is_named():
    unchecked = " ".join(run(SPECIAL).not_checked)
    assert all(topic in unchecked for topic in ("strong column", "joint shear", "deflection", "development", "laps"))
    assert "columns are at least 20 in deep" in run(SPECIAL).summary


# The arguments.


@cases(
    case("no gravity load", given={"wu": None}, argument="wu"),
    case("live load alone", given={"wu": None, "w_live": 1}, argument="wu"),
    case("two gravity loads", given={"Vg": 40}, argument="Vg"),
    case("dead load without SDS", given={"wu": None, "w_dead": 2}, argument="SDS"),
    case("weight on a factored load", given={"self_weight": "section"}, argument="self_weight"),
    case("two values", given={"Vu": [70, 70]}, argument="Vu"),
    case("thousands or places", given={"Mu_neg": "480,190,480"}, argument="Mu_neg"),
    case("a bad item", given={"Mu_pos": [200, "lots", 200]}, argument="Mu_pos[1]"),
    case("a gap in the steel", given={"top": ["6#8", None, "6#8"]}, argument="top[1]"),
    case("no bars at all", given={"top": "none", "bottom": ["4#8", "none", "4#8"]}, argument="bottom"),
    case("less with more earthquake", given={"frame": "intermediate", "Vu_2E": 60}, argument="Vu_2E"),
    case("legs twice", given={"stirrups": "2L-#4@6"}, argument="legs"),
    case("d outside", given={"d": 28}, argument="d"),
    case("d from the wrong face", given={"d": 2.5}, argument="d"),
    case("half a flange", given={"hf": 5}, argument="bf"),
)
def test_bad_input_is_named(given, argument):
    with pytest.raises(InputError) as refusal:
        run(SPECIAL | given)
    assert [problem.argument for problem in refusal.value.problems] == [argument]


@pytest.mark.parametrize("written", ["70; 50; 70", "70, 50, 70", "70,50,70", "[70, 50, 70]", ["70 kip", 50, "70"]])
def test_three_values_may_be_written_as_text(written):
    assert run(SPECIAL, Vu=written).results == run(SPECIAL).results


@pytest.mark.parametrize(("beam", "idle"), [
    (GRAVITY, {"wu": 30, "column_depth": 400, "slab_steel": 300, "mpr_compression_steel": True, "Vu_2E": 200}),
    (SPECIAL, {"SDS": 1, "live_factor": 0.5, "bar_sizes": ["#8"], "increment": 1, "compatibility": True, "wc": 150}),
    (SPECIAL | SERVICE | {"code": "318-99", "SDS": None, "live_factor": None}, {"SDS": 1, "live_factor": 0.5}),
])  # fmt: skip
def test_an_argument_that_has_no_bearing_is_named(beam, idle):
    answer = run(beam | idle)
    (message,) = (warning.message for warning in answer.warnings if warning.id == "unused")
    assert set(message.removesuffix(".").split(": ")[1].split(", ")) == idle.keys()
    assert answer.checks == run(beam).checks


def wild_value(reader, chance, units):
    if not hasattr(reader, "places"):
        return any_value(reader, chance, units)
    item = getattr(reader.item, "item", reader.item)
    gap = "none" if item is not reader.item else None
    return [gap if chance.random() < 0.15 else any_value(item, chance, units) for _ in reader.places]


@pytest.mark.parametrize("seed", seeds(quick=25, swept=1500))
def test_any_input_gives_a_sound_answer_or_a_clear_error(seed):
    chance, arguments, args = random.Random(seed), seeded_frame(seed), frame_beam.arguments.args
    for name in chance.sample(
        [name for name in args if name not in ("units", "code", "drawing")], chance.randint(1, 3)
    ):
        arguments[name] = wild_value(args[name].reader, chance, arguments["units"])
    try:
        answer = frame_beam.run(arguments | {"detail": "steps"})
    except InputError as error:
        problems = error.problems
    else:
        problems = []
        assert_steps_can_be_redone(answer)
        json.dumps(answer.model_dump(mode="json"), allow_nan=False)
        assert run(arguments, detail="summary").results == answer.results
        assert answer.status == "fail" or run(answer.results.beam).status == answer.status
    assert all(problem.message.startswith(problem.argument) for problem in problems)


# Inside other tools.


@pytest.mark.parametrize("format", ["markdown", "html", "pdf"])
def test_it_makes_a_calculation_sheet(format):
    report = calculation_report(tool="frame_beam", arguments=BARE, format=format)
    assert report.status == "pass"


@cases(
    # (564.7 + 384.9) / 24 + 39.6
    case("no overstrength", claims={"Ve": 79.17}, words="not at 1.25 fy"),
    case("φ on Mpr", claims={"ends.0.Mpr_neg": 624.2}, words="multiplied by φ"),
    case("no gravity load", claims={"ends.0.Ve": 48.73}, words="gravity load was left out"),
    case("no vertical effect", claims={"Ve": 48.73 + 2.9 * 12}, words="vertical effect"),
    case("Vc counted", claims={"Vc_hoop_zone": 72.12}, words="Vc was counted"),
)
def test_a_review_names_the_usual_mistakes(claims, words):
    assert words in review_calculation(tool="frame_beam", arguments=SPECIAL | SERVICE, claims=claims).markdown()


SHORT = {"units": "US", "fc": 4000, "fy": 60000, "frame": "special", "clear_span": 12, "bw": 14, "h": 28, "wu": 1}
SHORT |= {"Mu_neg": 100, "Mu_pos": 100, "Vu": 30, "top": "3#8", "bottom": "3#8", "stirrups": "#4@6 (3 legs)"}


def test_end_hoops_that_reach_the_middle_work_at_its_depth():
    answer = frame_beam(**SHORT | {"bottom": ["3#8", "8#8", "3#8"]})
    d = 28 - 2.5 - 2 * 3 / 8  # five bars and then three, 2 in apart
    assert titled(answer, "Left end: capacity shear").limit == pytest.approx(0.75 * 0.6 * 60 * d / 6, rel=1e-4)


def test_an_end_without_its_hogging_moment_is_a_condition():
    assert "no hogging at the right end" in frame_beam(**SHORT | {"Mu_neg": [100, None, None]}).summary
