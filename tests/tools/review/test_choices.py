"""The limits are worked here by hand, so that an inadequate choice is known to be one."""

from math import sqrt

import pytest

from rcbeam.tools import design_flexural_steel, review_calculation, size_section
from rcbeam.tools.review import choosable
from tests.cases import case, cases

STEEL = {"units": "US", "fc": 4000, "fy": 60000}
WEB = STEEL | {"bw": 14, "d": 22.5, "Vu": 55, "stirrup": "#3"}
S_REQUIRED = 0.22 * 60 * 22.5 / (55 / 0.75 - 2 * sqrt(4000) * 14 * 22.5 / 1000)  # 8.87
MOMENT = STEEL | {"bw": 12, "d": 21.5, "Mu": 200}  # As = 2.239
SPAN = STEEL | {"span": 22, "support": "simple", "w_dead": 1, "w_live": 2}
LONGER = SPAN | {"span": 24, "w_dead": 1.2, "w_live": 1.8}  # 14 × 27 needs 3.44 in²
FLOOR = {"w_live": None, "q_live": 180, "beam_spacing": 10, "position": "interior"}
IN_A_SLAB = MOMENT | {"hf": 4, "beam_spacing": 10, "position": "interior", "span": 24}
METRIC_WEB = {"units": "SI", "fc": 28, "fy": 420, "bw": 300, "d": 500, "Vu": 220, "stirrup": "Ø10"}  # s ≤ 208
SECTION = STEEL | {"bw": 12, "h": 24, "Mu": 200, "Vu": 45}
SLAB = STEEL | {"spans": [12], "q_dead": 20, "q_live": 100}
BEAM = STEEL | {"spans": [22], "w_dead": 1, "w_live": 1.5}
TORQUE = STEEL | {"bw": 16, "h": 26, "d": 23.5, "stirrup": "#4", "Tu": 30, "Vu": 60}  # s ≤ 7.08, Aℓ ≥ 1.171
LAYOUT = STEEL | {"bw": 14, "d": 22, "stirrup": "#3", "clear_span": 24, "wu": 7}  # s ≤ 5.19 at d
FRAME = STEEL | {
    "frame": "special", "clear_span": 24, "bw": 18, "h": 26, "Mu_neg": 250, "Mu_pos": 150, "Vu": 40, "wu": 2.5,
}  # fmt: skip


def review(tool, arguments, **claims):
    return review_calculation(tool=tool, arguments=arguments, claims=claims, detail="summary")


def verdicts(answer):
    return {claim.name: claim.verdict for claim in answer.results.claims}


@cases(
    case("closer stirrups", tool="stirrup_spacing", given=WEB, claims={"s_provided": 7}),
    case("between ours and the limit", tool="stirrup_spacing", given=WEB, claims={"s_provided": 8.75}),
    case("larger stirrups", tool="stirrup_spacing", given=WEB, claims={"stirrups": "#4@11"}),
    case("stirrups where none are needed", tool="stirrup_spacing", given=WEB | {"Vu": 9}, claims={"s_provided": 11}),
    case("a layout", tool="stirrup_layout", given=LAYOUT, claims={"zones.0.s": 4, "zones.1.s": 8}),
    case("torsion", tool="torsion_design", given=TORQUE, claims={"s_provided": 6, "Al_provided": 1.2}),
    case("an area", tool="design_flexural_steel", given=MOMENT, claims={"As_provided": 2.5}),
    case("bars", tool="design_flexural_steel", given=MOMENT, claims={"As": "3#9"}),
    case("two layers", tool="design_flexural_steel", given=MOMENT, claims={"bars": "8#5"}),
    case("a bare spacing", tool="stirrup_spacing", given=WEB, claims={"Vc": 39.8, "Vs": 33.5, "s": 7}),
    case("a bare spacing along a span", tool="stirrup_layout", given=LAYOUT, claims={"spacing": 4.5}),
    case("a bare spacing in mm", tool="stirrup_spacing", given=METRIC_WEB, claims={"s": 125}),
    case("a size and bars", tool="size_section", given=LONGER, claims={"b": 14, "h": 27, "bars": "4#9"}),
    case("a size and an area", tool="size_section", given=LONGER, claims={"b": 14, "h": 27, "As": 4.0}),
    case("on a clear span", tool="size_section", given=LONGER | {"clear_span": 23}, claims={"h": 27, "As": "3#10"}),
    case("in proportion", tool="size_section", given=LONGER | {"d_over_b": 1.75}, claims={"b": 14, "h": 27}),
    case("under a floor", tool="size_section", given=LONGER | FLOOR, claims={"b": 14, "h": 27, "bars": "4#9"}),
    case("bars in a slab's T", tool="design_flexural_steel", given=IN_A_SLAB, claims={"bars": "3#9"}),
    case("a size", tool="size_section", given=SPAN, claims={"bw": 14, "h": 27}),
    case("a size by d", tool="size_section", given=SPAN, claims={"b": 14, "d": 24, "ρ": 0.011}),
    case("a cage", tool="design_section", given=SECTION, claims={"bottom": "3#9", "stirrups": "#3@8"}),
    case("a slab", tool="one_way_slab", given=SLAB, claims={"h": 8, "bottom": "#5@10", "shrinkage_bars": "#4@12"}),
    case("a beam", tool="design_beam", given=BEAM, claims={"bw": 14, "h": 26, "bottom": "3#9", "stirrups": "#3@9"}),
    case("a frame", tool="frame_beam", given=FRAME, claims={"stirrups": "#4@4", "legs": 3}),
)
def test_an_adequate_choice_is_right(tool, given, claims):
    answer = review(tool, given, **claims)
    assert (answer.status, answer.results.calculation_status) == ("pass", "pass")
    assert set(verdicts(answer).values()) == {"right"}
    assert "is adequate" in answer.summary


@cases(
    case(
        "within 1% of enough", tool="stirrup_spacing", given=WEB, claims={"s_provided": S_REQUIRED * 1.005}, why="Shear"
    ),
    case("past d/2", tool="stirrup_spacing", given=WEB | {"Vu": 35}, claims={"s_provided": 12}, why="spacing"),
    case("too close to build", tool="stirrup_spacing", given=WEB, claims={"s_provided": 0.5}, why="cannot be built"),
    case("a web too small", tool="stirrup_spacing", given=WEB | {"Vu": 190}, claims={"s_provided": 2}, why="web"),
    case("a layout", tool="stirrup_layout", given=LAYOUT, claims={"zones.0.s": 5.5}, why="Shear"),
    case("a later zone", tool="stirrup_layout", given=LAYOUT, claims={"zones.1.s": 11}, why="Spacing"),
    case("torsion's stirrups", tool="torsion_design", given=TORQUE, claims={"s_provided": 7.1}, why="Spacing"),
    case("torsion's bars", tool="torsion_design", given=TORQUE, claims={"Al_provided": 1.165}, why="torsion"),
    case("too little steel", tool="design_flexural_steel", given=MOMENT, claims={"As_provided": 2.23}, why="strength"),
    case("too much steel", tool="design_flexural_steel", given=MOMENT, claims={"As_provided": 6}, why="steel"),
    case("bars that do not fit", tool="design_flexural_steel", given=MOMENT, claims={"bars": "21#4"}, why="Width"),
    case("too shallow", tool="size_section", given=SPAN, claims={"bw": 30, "h": 16}, why="Minimum depth"),
    case("a weak cage", tool="design_section", given=SECTION, claims={"bottom": "2#8"}, why="flexural strength"),
    case("a thin slab", tool="one_way_slab", given=SLAB, claims={"h": 3.5}, why="fails"),
    case("a slab's bars", tool="one_way_slab", given=SLAB, claims={"spans.0.bottom": "#3@12"}, why="fails"),
    case("shrinkage bars", tool="one_way_slab", given=SLAB, claims={"shrinkage_bars": "#3@12"}, why="Shrinkage"),
    case("a beam's bars", tool="design_beam", given=BEAM, claims={"spans.0.bottom": "2#6"}, why="flexural strength"),
    case("a frame's hoops", tool="frame_beam", given=FRAME, claims={"stirrups": "#3@10"}, why="fails"),
    case("no callout", tool="design_section", given=SECTION, claims={"bottom": "plenty"}, why="cannot be built"),
)
def test_an_inadequate_choice_is_wrong_and_fails_the_beam(tool, given, claims, why):
    answer = review(tool, given, **claims)
    assert (answer.status, answer.results.calculation_status) == ("fail", "fail")
    assert set(verdicts(answer).values()) == {"wrong"}
    assert why.lower() in answer.results.claims[0].likely_cause.lower()
    assert "The beam passes" not in answer.summary


def test_the_other_claims_are_marked_on_the_size_that_was_chosen():
    wu = 1.2 * (1 + 0.15 * 14 * 27 / 144) + 1.6 * 2
    answer = review("size_section", SPAN, Mu=wu * 22**2 / 8, wu=wu, d=24.5, bw=14, h=27)
    assert answer.status == "pass"
    assert [claim.name for claim in answer.results.claims][:2] == ["bw", "h"]
    assert "bw = 14 in, h = 27 in" in answer.summary


def test_a_strength_is_that_of_the_bars_that_were_chosen():
    def strength(As):
        return 0.9 * As * 60 * (21.5 - As * 60 / (3.4 * 12) / 2) / 12

    assert review("design_flexural_steel", MOMENT, bars="3#9", phi_Mn=strength(3)).status == "pass"
    of_ours = design_flexural_steel(**MOMENT).results.bar_options[0].phi_Mn.value
    assert review("design_flexural_steel", MOMENT, bars="3#9", phi_Mn=of_ours).results.first_wrong == "phi_Mn"


def flexure_of(As):
    a = As * 60 / (3.4 * 12)
    Mn = As * 60 * (21.5 - a / 2) / 12
    return {"a": a, "c": a / 0.85, "eps_t": 0.003 * (21.5 * 0.85 / a - 1), "Mn": Mn, "phiMn": 0.9 * Mn}


@pytest.mark.parametrize(("bars", "As"), [("3#8", 2.37), ("4#9", 4.0)], ids=["our own", "others"])
def test_the_check_of_the_bars_is_marked_on_them(bars, As):
    answer = review("design_flexural_steel", MOMENT, As_required=2.24, bars=bars, **flexure_of(As))
    assert answer.status == "pass"
    assert "Marked on the steel chosen: a, c, εt, Mn, φMn." in answer.summary


@pytest.mark.parametrize("s", [8.5, 7], ids=["our own", "another"])
def test_the_check_of_the_stirrups_is_marked_on_them(s):
    Vs, Vc = 0.22 * 60 * 22.5 / s, 2 * sqrt(4000) * 14 * 22.5 / 1000
    assert review("stirrup_spacing", WEB, s_provided=s, Vs=Vs, phiVs=0.75 * Vs, phiVn=0.75 * (Vc + Vs)).status == "pass"
    assert review("stirrup_spacing", WEB, s_provided=s, phiVn=0.75 * Vc).results.first_wrong == "phi_Vn"


def test_what_was_worked_for_the_steel_required_is_said_to_be():
    required = flexure_of(2.239)
    answer = review("design_flexural_steel", MOMENT, bars="4#9", a=required["a"], c=required["c"])
    assert answer.status == "pass"
    assert "Marked on the steel required, not that chosen: a, c." in answer.summary
    assert "The claim a is read as that of the steel required (claims)" in answer.assumptions


@pytest.mark.parametrize(
    ("bars", "name", "due"), [("4#9", "eps_t", "0.00632"), ("3#9", "Mn", "289.4"), ("3#8", "Mn", "234.1")]
)
def test_a_check_of_the_steel_required_does_not_pass_for_that_of_the_bars(bars, name, due):
    answer = review("design_flexural_steel", MOMENT, bars=bars, **{name: flexure_of(2.239)[name]})
    assert (answer.status, answer.results.unmarked[0].name) == ("info", name)
    assert due in answer.results.unmarked[0].reason


def test_an_error_in_the_check_of_the_bars_is_followed_on_them():
    answer = review("design_flexural_steel", MOMENT, bars="4#9", a=5.882, c=5.882, eps_t=0.003 * (21.5 / 5.882 - 1))
    assert verdicts(answer) == {"bars": "right", "a": "right", "c": "wrong", "eps_t": "carried_forward"}


def test_a_bare_spacing_is_said_to_be_taken_as_a_choice():
    said = "The claim s has the look of a choice; as s_required it would be wrong (claims)"
    assert said in review("stirrup_spacing", WEB, s=7).assumptions
    assert review("stirrup_spacing", WEB, Vs=42.4, s=7).results.first_wrong is None  # what 7 in provides
    assert review("stirrup_spacing", WEB, Vs_required=42.4, s=7).results.first_wrong == "Vs_required"


def test_a_refusal_that_is_not_about_the_choice_is_not_blamed_on_it(monkeypatch):
    monkeypatch.setattr(choosable.slab_flange, "TAKES", "")  # the span then reaches a tool that refuses it
    answer = review("size_section", LONGER, b=14, h=27, bars="4#9")
    assert (answer.status, answer.results.calculation_status) == ("info", "pass")
    assert "flexural_capacity cannot check" in answer.results.unmarked[0].reason


def test_only_the_choice_that_fails_is_blamed():
    answer = review("design_section", SECTION, bottom="3#9", stirrups="#3@16")
    assert verdicts(answer) == {"bottom": "right", "stirrups": "wrong"}
    assert "max_spacing" in {check.id for check in answer.results.calculation_failures}


def test_our_own_nearest_attempt_is_not_right():
    assert review("size_section", SPAN | {"bw": 8, "w_live": 60}, h=60).results.claims[0].verdict == "wrong"


def test_our_own_choice_is_right_where_the_problem_itself_fails_the_beam():
    wide = WEB | {"bw": 30, "Vu": 90}  # s ≤ 8.58, but two legs are 26.6 in apart, which is more than d
    answer = review("stirrup_spacing", wide, s_provided=8.5)
    assert (answer.status, answer.results.calculation_status) == ("pass", "fail")

    too_strong = LONGER | {"bw": 30, "h": 20, "fy": 100_000, "code": "318-14"}  # ℓ/16 × 1.4 = 25.2 in, and fy ≤ 80 ksi
    ours = size_section(**too_strong).results.bar_options[0].callout
    answer = review("size_section", too_strong, bars=ours)
    assert (answer.status, answer.results.calculation_status) == ("pass", "fail")


def test_a_choice_that_cannot_be_checked_withholds_the_pass():
    answer = review("design_beam", BEAM | {"spans": [20, 20], "bw": 14, "h": 24}, **{"supports.1.top": "6#9"})
    assert (answer.status, answer.results.unmarked[0].name) == ("info", "supports.1.top")


@pytest.mark.parametrize("given", [MOMENT, STEEL | {"bw": 12, "h": 24, "Mu": -260}], ids=["by d", "by h, hogging"])
def test_each_of_our_own_options_is_adequate(given):
    for option in design_flexural_steel(**given).results.bar_options:
        assert review("design_flexural_steel", given, bars=option.callout).status == "pass"
