"""Limits against closed forms, and what the answer says of them."""

import json
import math
from decimal import Decimal
from itertools import count
from pathlib import Path

import pytest

from rcbeam.tools import InputError, find_limit, frame_beam, review_calculation
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Cancelled, Context
from tests.cases import case, cases, only_some, seeds
from tests.tools.explore.questions import WITH_A_VERDICT, WITHOUT_A_VERDICT, random_question, sound_call, with_value

MATERIALS = {"units": "US", "fc": 4000, "fy": 60000}
LOADED = MATERIALS | {"spans": [14], "bw": 12, "h": 18, "w_dead": 1, "w_live": 0.8}
BEAM = LOADED | {"bottom": "3#6", "stirrups": "#3@7"}
POINT_LOADED = BEAM | {"w_live": None, "loads": [{"case": "live", "P": "2 kip", "at": 7}]}
SECTION = MATERIALS | {"bw": 12, "d": 17.5, "As": 3, "Mu": 150}
TWO_FACES = MATERIALS | {"bw": 12, "h": 18, "top": "3#6", "bottom": "3#6", "Mu": -50}
SLAB = MATERIALS | {"spans": [10], "h": 6, "bottom": "#4@12", "q_dead": 20, "q_live": 50}
FRAME = MATERIALS | {
    "frame": "gravity", "clear_span": 20, "bw": 12, "h": 18, "top": "3#6", "bottom": "3#6", "stirrups": "#3@7",
    "Mu_neg": [50, 0, 60], "Mu_pos": 40, "Vu": 20,
}  # fmt: skip

# Of BEAM, in kip and ft: d = 18 − 1.5 − 0.375 − 0.375, and a = As fy / (0.85 f'c b).
D = 15.75
PHI_MN = 0.9 * 1.32 * 60 * (D - 1.32 * 60 / (0.85 * 4 * 12) / 2) / 12
DEAD = 1.2 * (1 + 0.15 * 1.5)
W_LIVE = (8 * PHI_MN / 14**2 - DEAD) / 1.6
SLAB_PHI_MN = 0.9 * 0.2 * 60 * (5 - 0.2 * 60 / (0.85 * 4 * 12) / 2) / 12


def limit(tool, arguments, vary, find, **others):
    return find_limit(tool=tool, arguments=arguments, vary=vary, find=find, **others)


def value_of(answer):
    return getattr(answer.results.value, "value", answer.results.value)


def warnings_of(answer):
    return {warning.id: warning.message for warning in answer.warnings}


def refusal(*question, **others):
    with pytest.raises(InputError) as error:
        limit(*question, **others)
    return {problem.argument: problem.message for problem in error.value.problems}


def holds(tool, arguments, checks="all"):
    """Whether the tool itself, called afresh, passes."""
    try:
        answer = registry.load(tool).run(arguments)
    except InputError:
        return False
    if checks == "all" or answer.status != "fail":
        return answer.status == "pass"
    strength = {"flexure", "shear", "torsion", "section_size", "capacity_shear", "development", "lap", "deep_beam"}
    return all(check.ok for check in answer.checks if check.id in strength)


@cases(
    case("the longest span", question=("check_beam", BEAM, "spans.0", "max"),
         expected=math.sqrt(8 * PHI_MN / (DEAD + 1.6 * 0.8)), unit="ft", governing="flexure"),
    case("the live load", question=("check_beam", BEAM, "w_live", "max"),
         expected=W_LIVE, unit="kip/ft", governing="flexure"),
    case("in psf", question=("check_beam", BEAM | {"w_live": None, "tributary_width": 8}, "q_live", "max"),
         expected=1000 * W_LIVE / 8, unit="psf", governing="flexure"),
    case("a point load", question=("check_beam", POINT_LOADED, "loads[0].P", "max"),
         expected=(PHI_MN - DEAD * 14**2 / 8) * 4 / 14 / 1.6, unit="kip", governing="flexure"),
    case("too deep a beam", question=("check_beam", BEAM, "h", "max"),
         expected=14 * 12 / 4, unit="in", governing="deep_beam"),
    case("the spacing in a callout", question=("check_beam", BEAM, "stirrups.s", "max"),
         expected=D / 2, unit="in", governing="max_spacing"),
    case("the weakest concrete", question=("flexural_capacity", SECTION | {"As": 2, "Mu": 141}, "fc", "min"),
         expected=1000 * 120 / (0.85 * 12 * 2 * (17.5 - 141 * 12 / 0.9 / 120)), unit="psi", governing="strength"),
    case("too strong a concrete", question=("flexural_capacity", SECTION | {"As": 0.8, "Mu": 58}, "fc", "max"),
         expected=(0.8 * 60000 / (3 * 12 * 17.5)) ** 2, unit="psi", governing="min_steel"),
    case("the least steel", question=("flexural_capacity", SECTION | {"As": "3#9"}, "As", "min"),
         expected=0.85 * 4 * 12 * (17.5 - math.sqrt(17.5**2 - 2 * 2000 / (0.85 * 4 * 12))) / 60, unit="in²",
         governing="strength"),
    case("a slab's live load", question=("one_way_slab", SLAB, "q_live", "max"),
         expected=(8000 * SLAB_PHI_MN / 10**2 - 1.2 * 95) / 1.6, unit="psf", governing="flexure"),
    case("one end of a frame's beam", question=("frame_beam", FRAME, "Mu_neg.0", "max"),
         expected=PHI_MN, unit="kip-ft", governing="flexure"),
    case("one of its places", question=("frame_beam", FRAME, "stirrups.mid.s", "max"),
         expected=D / 2, unit="in", governing="max_spacing"),
    case("all of its places", question=("frame_beam", FRAME, "stirrups.s", "max"),
         expected=D / 2, unit="in", governing="max_spacing"),
    case("a slab's bars", question=("one_way_slab", SLAB | {"bottom": "#4@8"}, "bottom.s", "max"),
         expected=12, unit="in", governing="bar_spacing"),
    case("in SI", expected=0.9 * 1500 * 420 * (500 - 1500 * 420 / (0.85 * 28 * 300) / 2) / 1e6, unit="kN·m",
         question=("flexural_capacity", {"units": "SI", "bw": 300, "d": 500, "As": 1500, "fc": 28, "fy": 420},
                   "Mu", "max"), governing="strength"),
)  # fmt: skip
def test_a_limit_agrees_with_its_closed_form(question, expected, unit, governing):
    answer = limit(*question)
    results = answer.results
    assert (answer.status, results.limited_by, results.governing) == ("info", "check", governing)
    assert results.value.unit == unit
    assert results.value.value == pytest.approx(expected, rel=0.002)
    assert holds(question[0], results.arguments)
    assert results.trials <= 16


@pytest.mark.parametrize("start", ["800 plf", {"value": 12, "unit": "kN/m"}, None, "", 0, 150, Decimal("0.5")], ids=str)
def test_the_limit_is_the_same_from_any_start(start):
    assert value_of(limit("check_beam", BEAM | {"w_live": start}, "w_live", "max")) == math.floor(1000 * W_LIVE) / 1000


@pytest.mark.parametrize("start", [None, 0, 8, "2 ft", 170])
def test_a_required_argument_may_be_omitted_or_fail_on_either_side(start):
    """The stirrups at 7 in need d = 14 in."""
    assert value_of(limit("check_beam", BEAM | {"h": start}, "h", "min")) == 14 + 2.25


def test_a_guessed_start_keeps_to_the_other_arguments():
    """The load at 40 ft rules out a span of ordinary length."""
    beam = BEAM | {
        "spans": None,
        "h": 36,
        "bottom": "4#8",
        "w_dead": 0.2,
        "loads": [{"case": "live", "P": 1, "at": 40}],
    }
    answer = limit("check_beam", beam, "spans.0", "max")
    assert value_of(answer) > 40
    assert answer.results.governing == "flexure"


def test_a_narrow_window_is_found_from_outside_it():
    """The stirrups need h ≥ 16.25 in, and a span of 65.2 in is deep beyond 16.3 in."""
    beam = BEAM | {"spans": ["65.2 in"], "h": 30, "w_dead": 9}
    assert [value_of(limit("check_beam", beam, "h", find)) for find in ("min", "max")] == [16.25, 16.3]


def test_equal_spans_vary_together():
    slab = SLAB | {"spans": "10; 10", "top": "#4@10"}
    answer = limit("one_way_slab", slab, "spans", "max")
    assert answer.results.arguments["spans"] == [value_of(answer)] * 2


def test_a_zone_of_stirrups_and_the_legs_of_a_callout():
    zones = [{"stirrup": "#3", "s": 4, "end": 3}, {"stirrup": "#3", "s": 5, "start": 3}]
    assert value_of(limit("check_beam", BEAM | {"stirrups": zones}, "stirrups.1.s", "max")) == D / 2
    legged = limit("check_beam", BEAM | {"stirrups": "3L-#3@4"}, "stirrups", "max")
    assert legged.results.arguments["stirrups"] == "#3@7.875 (3 legs)"


def test_a_limit_that_the_ratio_barely_feels_is_not_left_in_the_allowance():
    """a = 2 (17.5 − 150 × 12 / 0.9 / 120). The check's allowance alone would let f'c fall 0.2% below that."""
    exact = 1000 * 120 / (0.85 * 12 * 2 * (17.5 - 150 * 12 / 0.9 / 120))
    answer = limit("flexural_capacity", SECTION | {"As": 2, "fc": 8000}, "fc", "min")
    assert value_of(answer) == pytest.approx(exact, rel=0.0005)


def test_where_only_detailing_fails_a_rating_is_suggested():
    old = limit("check_beam", BEAM | {"stirrups": "#3@12"}, "fy", "min")
    weak = limit("check_beam", BEAM | {"w_dead": 9}, "w_live", "max")
    assert (old.status, weak.status) == ("fail", "fail")
    assert 'give checks: "strength"' in old.summary
    assert 'give checks: "strength"' not in weak.summary


def test_whole_numbers():
    """Vs = 85 / 0.75 − 2√4000 × 24 × 20 / 1000 = 52.6 kip, and each leg gives 0.11 × 60 × 20 / 8 = 16.5 kip."""
    web = {"units": "US", "bw": 24, "d": 20, "fc": 4000, "fyt": 60000, "stirrup": "#3", "s": 8, "Vu": 85}
    answer = limit("shear_capacity", web, "legs", "min")
    assert (answer.results.value, answer.results.arguments["legs"]) == (4, 4)


def test_a_value_counts_with_its_sign():
    hogging, sagging = (limit("check_section", TWO_FACES, "Mu", find) for find in ("min", "max"))
    assert -value_of(hogging) == value_of(sagging) == pytest.approx(PHI_MN, rel=0.02)
    assert "sign" not in warnings_of(hogging)
    assert 'use find: "min"' in sagging.summary


def test_the_least_depth_for_a_design():
    answer = limit("design_beam", LOADED | {"h": None, "bar_sizes": ["#7"]}, "h", "min")
    assert "a design is found" in answer.summary
    assert holds("design_beam", answer.results.arguments)
    assert not holds("design_beam", answer.results.arguments | {"h": 0.995 * value_of(answer)})


def test_a_design_must_meet_every_check():
    web = sound_call("stirrup_spacing")
    some, every = (limit("stirrup_spacing", web, "Vu", "max", checks=checks) for checks in (["materials"], "all"))
    assert some.results == every.results
    assert "checks has no effect" in some.summary


def test_the_accepted_range_is_not_called_a_limit():
    answer = limit("check_beam", BEAM, "w_live", "min")
    assert (value_of(answer), answer.results.limited_by, answer.results.governing) == (0, "range", None)
    assert answer.summary.startswith("No check limits w_live")
    assert "no_limit" in warnings_of(answer)


def test_nor_is_the_smallest_value_above_a_zero_that_gets_no_verdict():
    answer = limit("frame_beam", frame_beam.example, "wu", "min")
    assert (value_of(answer), answer.results.limited_by) == (0.001, "range")
    assert "no engineering limit. At 0 kN/m there is no verdict" in answer.summary


def test_a_span_stops_where_a_load_would_be_off_it():
    answer = limit("check_beam", POINT_LOADED | {"loads": [{"case": "live", "P": 1, "at": 9}]}, "spans.0", "min")
    assert (value_of(answer), answer.results.limited_by) == (9, "refusal")
    assert "no engineering limit" in answer.summary
    assert "The positions in loads stay as given" in answer.summary


def test_a_given_d_is_said_not_to_follow_h():
    assert "d, and does not follow h" in limit("flexural_capacity", SECTION | {"h": 20}, "h", "min").summary


def test_no_verdict_is_not_a_pass():
    """A load at 2 ft causes half the shear when 1.6 P × 12 / 14 equals the dead load's 7 × DEAD."""
    beam = POINT_LOADED | {"loads": [{"case": "live", "P": 1, "at": 2}]}
    answer = limit("check_beam", beam, "loads.0.P", "max", checks="strength")
    assert value_of(answer) == pytest.approx(7 * DEAD * 14 / 12 / 1.6, rel=0.002)
    assert (answer.results.limited_by, answer.results.governing) == ("no_verdict", None)
    assert not answer.verdict_is_withheld


def test_a_rating_names_the_detailing_that_falls_short(file_snapshot):
    answer = limit("check_beam", BEAM | {"stirrups": "#3@12"}, "w_live", "max", checks="strength")
    assert value_of(answer) == pytest.approx(W_LIVE, rel=0.001)
    assert answer.results.other_failures == ["max_spacing"]
    assert "provided that hanger bars" in warnings_of(answer)["provided_that"]
    assert answer.markdown() == file_snapshot("md")


def test_where_no_value_passes_the_answer_fails_and_says_why():
    answer = limit("check_beam", BEAM | {"stirrups": "#3@12"}, "fy", "min")
    assert (answer.status, answer.results.value, answer.results.arguments) == ("fail", None, None)
    assert answer.results.governing == "max_spacing"
    assert "Every one fails max_spacing" in answer.summary


def test_chosen_checks_alone_count_and_one_never_made_is_named():
    answer = limit("check_beam", BEAM, "w_live", "max", checks=["deflection", "lap"])
    assert (answer.results.governing, answer.results.other_failures) == ("deflection", ["flexure"])
    assert "listed no check of lap" in answer.summary


def test_a_check_that_is_listed_only_when_it_fails_can_be_chosen():
    answer = limit("check_beam", BEAM, "legs", "max", checks=["stirrup_anchorage"])
    assert (value_of(answer), answer.results.governing) == (3, "stirrup_anchorage")


def test_a_second_stretch_that_passes_is_told_of():
    """In a special frame a greater shear brings Vc back, once the earthquake causes less than half of it."""
    beam = frame_beam.example | {"top": "3Ø28", "bottom": "3Ø20", "stirrups": ["Ø10@115", "Ø10@250", "Ø10@110"]}
    answer = limit("frame_beam", beam, "Vu.0", "max")
    assert "passes again" in warnings_of(answer)["passes_beyond"]
    assert not holds("frame_beam", with_value(beam, "Vu.0", 1.005 * value_of(answer)))


def test_the_answer_is_that_of_the_tool_at_the_limit():
    answer = limit("check_beam", BEAM, "w_live", "max", detail="steps")
    there = registry.load("check_beam").run(answer.results.arguments | {"detail": "steps"})
    assert there.summary in answer.summary
    assert (answer.checks, answer.steps, answer.not_checked) == (there.checks, there.steps, there.not_checked)
    assert (answer.assumptions[1:], answer.warnings) == (there.assumptions, there.warnings)
    assert answer.steps
    assert not limit("flexural_capacity", SECTION, "Mu", "max").steps


def test_the_order_of_the_arguments_changes_no_byte():
    one, other = (limit("check_beam", dict(order(BEAM.items())), "h", "min") for order in (list, reversed))
    assert one.model_dump_json() == other.model_dump_json()


def test_the_arguments_that_come_back_are_json():
    answer = limit("check_beam", BEAM | {"spans": (Decimal(14),)}, "w_live", "max")
    assert json.loads(answer.model_dump_json())["results"]["arguments"] == BEAM | {"w_live": value_of(answer)}


@cases(
    case("a misspelling", vary="w_liv", says="Did you mean w_live?"),
    case("bars", vary="bottom", says="use compare_options"),
    case("a list of objects", vary="loads", says="as in loads.0.NAME"),
    case("an object", vary="loads.0", says="Name a number inside it"),
    case("past the list", vary="loads.1.P", says="runs from loads.0 to loads.0"),
    case("into a number", vary="h.0", says="h is one value"),
    case("into a callout", vary="stirrups.1.s", says="whose spacing is stirrups.s"),
    case("a list that is not given", vary="support_width.1", says="is not among the arguments"),
)
def test_what_cannot_be_varied_is_refused(vary, says):
    assert says in refusal("check_beam", POINT_LOADED, vary, "max")["vary"]


def test_unequal_spans_must_be_named_one_by_one():
    assert "from spans.0 to spans.1" in refusal("check_beam", BEAM | {"spans": [14, 16]}, "spans", "max")["vary"]


def test_every_problem_is_listed_at_once():
    problems = refusal("check_beam", BEAM | {"h": "9 ksi", "fy": None}, "h", "most", checks=["flexur"])
    assert problems.keys() == {"find", "checks[0]", "arguments.h", "arguments.fy"}


def test_checks_that_the_tool_never_makes_give_no_limit():
    assert (
        "It made materials, max_steel" in refusal("flexural_capacity", SECTION, "Mu", "max", checks="shear")["checks"]
    )


@pytest.mark.parametrize("tool", sorted(WITHOUT_A_VERDICT & set(registry.CALCULATIONS)))
def test_a_tool_without_a_verdict_is_refused(tool):
    vary = next(name for name in ("bw", "fc") if name in sound_call(tool))
    assert "get no verdict" in refusal(tool, sound_call(tool), vary, "min")["arguments"]


def test_a_call_without_a_demand_is_refused():
    assert "Give it a demand" in refusal("flexural_capacity", SECTION | {"Mu": None}, "fc", "min")["arguments"]


@pytest.mark.parametrize("tool", ["find_limit", "compare_options"])
def test_a_review_says_how_to_get_one_calculation_from_the_answer(tool):
    with pytest.raises(InputError, match="Run it first"):
        review_calculation(tool=tool, arguments=registry.load(tool).example, claims={"Mn": 1})


def test_a_fault_of_ours_at_one_value_is_no_pass(monkeypatch):
    tool = registry.load("flexural_capacity")
    work = tool.function
    monkeypatch.setattr(
        tool, "function", lambda given, sheet: work(given, sheet) if given.values["fc"] < 6000 else 1 / 0
    )
    answer = limit("flexural_capacity", SECTION, "fc", "max")
    assert (value_of(answer), answer.results.limited_by) == (5999, "refusal")
    assert "Please report" in answer.summary


def test_it_stops_between_trials_when_cancelled():
    asked = count()
    with pytest.raises(Cancelled):
        find_limit.run(find_limit.example, Context(cancelled=lambda: next(asked) > 3))


def test_the_manuals_examples():
    page = (Path(__file__).parents[3] / "docs" / "questions.md").read_text(encoding="utf-8")
    examples = [block.split("```")[0] for block in page.split("```python\n")[1:]]
    assert len(examples) == 2
    for example in examples:
        exec(example, {})


def assert_is_a_limit(question):
    answer = find_limit.run(question)
    assert answer.results.trials < 40
    if answer.status == "fail":
        assert not holds(question["tool"], question["arguments"], question["checks"])
        return
    value, arguments = value_of(answer), answer.results.arguments
    assert holds(question["tool"], arguments, question["checks"])
    if answer.results.limited_by != "range" and value:
        beyond = value + (0.005 if question["find"] == "max" else -0.005) * abs(value)
        beyond_it = with_value(arguments, question["vary"], beyond)
        checks = question["checks"] if answer.results.limited_by == "check" else "all"
        assert not holds(question["tool"], beyond_it, checks)


@pytest.mark.parametrize(
    "tool", only_some(WITH_A_VERDICT, quick=set(WITH_A_VERDICT) - {"design_beam", "design_section"})
)
def test_every_tool_with_a_verdict_has_a_limit(tool):
    arguments = sound_call(tool)
    vary = next(name for name in ("fc", "bw") if name in arguments)
    assert_is_a_limit({"tool": tool, "arguments": arguments, "vary": vary, "find": "min", "checks": "all"})


@pytest.mark.parametrize("seed", seeds(quick=6, swept=300))
def test_the_value_passes_and_half_a_percent_beyond_it_fails(seed):
    assert_is_a_limit(random_question(seed))
