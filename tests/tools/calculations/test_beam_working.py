"""The working of whole beams, slabs and frame beams: that it is true, short enough, and says each thing once."""

import random
import re

import pytest

from rcbeam.core.member.working import part_of, worked_parts
from rcbeam.tools import analyze_beam, check_beam, design_beam, frame_beam, one_way_slab
from rcbeam.tools.answers.steps import explanation, steps_markdown
from rcbeam.tools.answers.trimming import shown_to_host
from tests.calculator import assert_steps_can_be_redone
from tests.cases import seeds
from tests.random_beams import EDITIONS, random_loading
from tests.random_floors import floor_beam, slab

STEEL = {"bw": 14, "h": 24, "fc": 4000, "fy": 60000, "top": "4#8", "bottom": "3#8", "stirrups": "#3@8"}
PLAIN = {"units": "US", "self_weight": "none", "w_dead": 1, "w_live": 2, "detail": "steps"}


def two_spans(seed):
    """An everyday beam with cut-off bars and stirrup zones. It may be a T, have point loads, or fail."""
    draw = random.Random(seed)
    si = seed % 2
    foot, inch, line, force = (0.3, 25, 14.6, 4.4) if si else (1, 1, 1, 1)
    first, second = (draw.randint(16, 28) * foot for _ in range(2))
    bar, stirrup = ("Ø25", "Ø10") if si else ("#8", "#3")
    hooks = draw.choice([{}, {"hooks": "both"}])
    beam = {
        "units": "SI" if si else "US", "code": draw.choice(EDITIONS), "spans": [first, second],
        "bw": 14 * inch, "h": 26 * inch, "fc": 28 if si else 4000, "fy": 420 if si else 60000,
        "support_width": 20 * inch, "left": draw.choice(["pin", "pin", "fixed"]),
        "w_dead": draw.uniform(0.6, 2) * line, "w_live": draw.uniform(0.6, 2) * line,
        "use": draw.choice(["floor", "damageable"]), "sustained_live": draw.choice([0, 0.3]),
        "bars": [
            {"face": "bottom", "callout": f"2{bar}", **hooks},
            {"face": "bottom", "callout": f"2{bar}", "start": 0.1 * first, "end": 0.8 * first},
            {"face": "bottom", "callout": f"2{bar}", "start": first + 0.2 * second, "end": first + 0.9 * second},
            {"face": "top", "callout": f"3{bar}", **hooks},
            {"face": "top", "callout": f"3{bar}", "start": 0.7 * first, "end": first + 0.3 * second},
        ],
        "stirrups": [
            {"stirrup": stirrup, "s": 10 * inch, "end": 0.65 * first},
            {"stirrup": stirrup, "s": 6 * inch, "start": 0.65 * first, "end": first + 0.35 * second},
            {"stirrup": stirrup, "s": 10 * inch, "start": first + 0.35 * second},
        ],
    }  # fmt: skip
    if draw.random() < 0.6:
        beam |= {"hf": 5 * inch, "position": draw.choice(["interior", "edge"]), "beam_spacing": 10 * foot}
    beam["loads"] = [
        {"case": case, "span_no": number, "P": draw.randint(4, 12) * force, "at": draw.uniform(0.3, 0.7) * length}
        for number, length in enumerate(beam["spans"], 1)
        for case in ("dead", "live")
        if draw.random() < 0.4
    ]
    return beam


def on_columns(seed, *, twisted=False):
    """The same beam in a frame. A `twisted` one also has a line load and a point load off its centre line."""
    foot, inch, line, force = (0.3, 25, 14.6, 4.4) if seed % 2 else (1, 1, 1, 1)
    beam = two_spans(seed) | {"left": None, "support_width": None, "detail": "steps"}
    beam |= {"columns": f"{20 * inch}x{20 * inch}", "column_height": 12 * foot}
    if twisted:
        beam["loads"] += [
            {"case": "dead", "w": 0.6 * line, "e": 10 * inch},
            {"case": "live", "P": 9 * force, "at": 8 * foot, "e": 10 * inch},
        ]
    return beam


def text_of_steps(answer):
    return answer.markdown().partition("## Steps")[2]


def values_of(answer):
    return {step.id: step.value for step in answer.steps}


@pytest.mark.parametrize("seed", seeds(quick=12, swept=100))
def test_the_text_of_a_two_span_beam_reaches_a_host_whole(seed):
    answer = check_beam(**two_spans(seed), detail="steps")
    assert shown_to_host(answer).text == answer.markdown()


@pytest.mark.parametrize("seed", [14, 20, 29, 30, 56])  # among the longest
@pytest.mark.parametrize("twisted", [False, True])
def test_so_does_that_of_one_on_columns_with_what_fails_or_governs_worked(seed, twisted):
    answer = check_beam(**on_columns(seed, twisted=twisted))
    assert shown_to_host(answer).text == answer.markdown()
    steps = {step.id: step for step in answer.steps}
    parts = worked_parts(answer._origin.subject.findings)
    for part in parts:
        if not all(check.ok for check in part.checks) and f"ratio{part.suffix}" in steps:
            assert not steps[f"ratio{part.suffix}"].folded, part.suffix
    face = max(("bottom", "top"), key=lambda face: steps[f"ratio_flexure_{face}"].value)
    assert not any(steps[id].folded for id in (f"Mn_flexure_{face}", "phi_Vn_shear", "delta_total_deflection"))


def test_a_long_working_quotes_the_lesser_face_and_a_short_one_works_both():
    assert "only quoted" in text_of_steps(check_beam(**on_columns(14, twisted=True)))
    short = text_of_steps(check_beam(**PLAIN | STEEL, spans=[20, 24]))
    assert "only quoted" not in short
    assert short.count("Nominal moment") == 2


@pytest.mark.parametrize(
    "beam", [PLAIN | STEEL | {"w_live": 1, "spans": [20] * 9}, on_columns(79, twisted=True)], ids=["nine spans", "two"]
)
def test_a_long_text_loses_rows_of_passing_checks_before_any_step(beam):
    answer = check_beam(**beam)
    text = shown_to_host(answer).text
    assert text == answer.markdown() or "checks are left out, all passing" in text
    assert text.endswith(text_of_steps(answer))


def test_a_uniform_load_that_is_listed_is_seen_to_join_the_others():
    answer = analyze_beam(**PLAIN, spans=[20], loads=[{"case": "dead", "w": 0.6}])
    assert "wD = 1 kip/ft + 0.6 kip/ft = 1.6 kip/ft" in text_of_steps(answer)


def test_no_decision_is_left_without_what_follows_from_it():
    answer = one_way_slab(units="US", spans=[12, 12], fc=4000, fy=60000, q_dead=20, q_live=80, detail="steps")
    assert text_of_steps(answer).count("f'c ≤ 4000 psi") == 1


@pytest.mark.parametrize("seed", seeds(quick=6, swept=50))
@pytest.mark.parametrize("draw", [two_spans, lambda seed: random_loading(seed) | STEEL], ids=["everyday", "any loads"])
def test_each_part_arrives_at_the_check_that_the_solver_gave(draw, seed):
    """The equations of the working are not the solver's, so their agreement tests both."""
    answer = check_beam(**draw(seed), detail="steps")
    assert_steps_can_be_redone(answer)
    values = values_of(answer)
    parts = [part for part in worked_parts(answer._origin.subject.findings) if f"ratio{part.suffix}" in values]
    assert parts
    for part in parts:
        assert values[f"ratio{part.suffix}"] == pytest.approx(part.checks[0].ratio, rel=1e-5, abs=1e-9), part.suffix
        assert part_of(answer._origin.steps[f"ratio{part.suffix}"], parts) is part


@pytest.mark.parametrize("seed", seeds(quick=6, swept=50))
def test_the_worked_figures_of_a_floor_beam_are_its_results(seed):
    job = {name: value for name, value in floor_beam(seed).items() if name in analyze_beam.arguments.args}
    answer = analyze_beam(**job | {"bw": job.get("bw", "14 in"), "h": "26 in"}, detail="steps")
    values, results = values_of(answer), answer.results
    assert values["Mu_pos"] == pytest.approx(results.Mu_pos.value, rel=1e-5)
    assert abs(values.get("Mu_neg", 0)) == pytest.approx(-results.Mu_neg.value, rel=1e-5)
    assert values["Vu_max"] == pytest.approx(results.Vu_max.value, rel=1e-5)
    for number, support in enumerate(results.supports, 1):
        assert values[f"Ru_max_support{number}"] == pytest.approx(support.Ru_max.value, rel=1e-5)


def test_two_equal_spans_are_worked_as_the_tables_have_them():
    # With 4.4 on one span and 1.2 on the other, M = −(4.4 + 1.2) × 20² / 16. With 4.4 on both, M = −4.4 × 20² / 8.
    answer = analyze_beam(**PLAIN, spans=[20, 20])
    steps = {step.id: step for step in answer.steps}
    assert (steps["M_right_pos"].value, steps["M_right_neg"].value) == pytest.approx((-140, -220))
    assert steps["x_pos"].value == pytest.approx(10 - 140 / 88)
    assert steps["R_D_support2"].value == pytest.approx(1.25 * 20)
    assert all(steps[id].substitution for id in ("M_right_pos", "M_right_neg", "x_pos", "R_D_support2"))


def test_the_gains_and_the_deflection_of_a_simple_span_are_worked():
    # At d = 21.625 in from a pin, the live load left off gives 1.6 × 2 × d² / (2ℓ); its torque is 0.5 ft times as much
    # for each of the same load. EIΔ = 5wℓ⁴/384.
    loads = [{"case": "live", "w": 2, "e": 6}]
    answer = check_beam(**PLAIN | STEEL | {"w_live": 0}, spans=[20], loads=loads)
    steps = {step.symbol: step for step in reversed(answer.steps)}
    gain = 1.6 * 2 * (21.625 / 12) ** 2 / 40
    expected = {
        "V_gain": gain,
        "T_gain": gain / 2,
        "EI_delta_dead": 5 * 20**4 / 384,
        "EI_delta_total": 15 * 20**4 / 384,
    }
    assert {name: abs(steps[name].value) for name in expected} == pytest.approx(expected, rel=1e-5)
    assert all(steps[name].substitution for name in expected)


def test_explanation_of_a_tip_whose_bending_and_turning_take_different_inertias(file_snapshot):
    beam = PLAIN | STEEL | {"top": "3#8", "bottom": "4#8", "w_dead": 1.3, "w_live": 0}
    answer = check_beam(**beam, spans=[22, 8], right="free", loads=[{"case": "live", "P": 20, "at": 30}])
    assert_steps_can_be_redone(answer)
    assert "EI_delta_turn" in next(step.formula for step in answer.steps if step.id == "delta_dead_deflection")
    groups = [group for group in explanation(answer.steps) if "deflection" in group.heading]
    assert steps_markdown(groups) + "\n" == file_snapshot("md")


def test_explanation_of_three_spans_with_a_point_load(file_snapshot):
    loads = [{"case": "live", "span_no": 2, "P": 10, "at": 8}]
    answer = analyze_beam(**PLAIN, spans=[18, 24, 20], left="fixed", loads=loads, show_span=2)
    assert_steps_can_be_redone(answer)
    assert steps_markdown(explanation(answer.steps)) + "\n" == file_snapshot("md")


def test_a_detail_that_holds_is_not_worked_again_but_one_that_fails_is():
    def headings(**changes):
        answer = check_beam(**PLAIN | STEEL | changes, spans=[20, 24])
        assert any(step.id.endswith("_min_stirrups") for step in answer.steps)
        return [group.heading for group in explanation(answer.steps)]

    zones = [{"stirrup": "#3", "s": 8, "start": 6}, {"stirrup": "#3", "s": 10, "end": 6}]
    assert not any(
        "minimum stirrups" in heading or "stirrup spacing" in heading for heading in headings(stirrups=zones)
    )
    zones[1]["s"] = 13
    assert any("stirrup spacing" in heading or "minimum stirrups" in heading for heading in headings(stirrups=zones))


FRAME = {
    "units": "US", "frame": "gravity", "clear_span": 24, "bw": 16, "h": 26, "fc": 4000, "fy": 60000,
    "top": "4#9", "bottom": "4#8", "stirrups": "#3@8", "Mu_neg": [300, 20, 200], "Mu_pos": [50, 200, 50],
    "Vu": [40, 20, 55], "detail": "steps",
}  # fmt: skip


def sections_shown(answer):
    found = (re.match(r"(.+)\. (Sagging|Hogging|Shear)", group.heading) for group in explanation(answer.steps))
    return {match.groups() for match in found if match}


def test_a_frame_beam_shows_each_kind_of_working_where_it_governs_or_fails():
    governing = {("Left end", "Hogging"), ("Middle", "Sagging"), ("Right end", "Shear")}
    assert sections_shown(frame_beam(**FRAME)) == governing
    assert sections_shown(frame_beam(**FRAME | {"Mu_neg": [500, 20, 450]})) == governing | {("Right end", "Hogging")}


ANSWERS = {
    "check_beam": lambda: check_beam(**two_spans(0), detail="steps"),
    "design_beam": lambda: design_beam(**design_beam.example, detail="steps"),
    "analyze_beam": lambda: analyze_beam(**analyze_beam.example, columns="20x20", column_height=12, detail="steps"),
    "one_way_slab": lambda: one_way_slab(**slab(0)),
    "frame_beam": lambda: frame_beam(**FRAME | {"frame": "special", "wu": 3}),
}  # fmt: skip


@pytest.mark.parametrize("tool", ANSWERS)
def test_every_group_has_a_purpose_and_no_formula_names_an_argument(tool):
    answer = ANSWERS[tool]()
    assert [group.heading for group in explanation(answer.steps) if not (group.heading and group.purpose)] == []
    formulas = " ".join(re.findall(r"`([^`]*)`", answer.markdown().partition("## Steps")[2]))
    assert not re.findall(r"\b(?:spans?|[a-z]{4,}[_,][a-z]{4,})\b", formulas)
