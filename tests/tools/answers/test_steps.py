import math
import pickle

import pytest

from rcbeam.core.editions import EDITIONS
from rcbeam.core.engine.expression import coef, sqrt
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Decision, Force, Length, Stress
from rcbeam.core.sheet import Sheet
from rcbeam.tools import check_section
from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.answers.steps import explanation, grouped, steps_markdown
from rcbeam.tools.answers.symbols import TABLES, algebra, arithmetic
from rcbeam.tools.answers.working import written_steps


@formula("is_ordinary", "Is the concrete ordinary?")
def is_ordinary(*, fc: Stress) -> Decision:
    return fc <= coef(us=4000, si=28)


@formula("is_high", "Is Vs high?")
def is_high(*, Vs: Force, fc: Stress, bw: Length, d: Length) -> Decision:
    return Vs > coef(us=4, si=0.33) * sqrt(fc) * bw * d


@pytest.fixture
def sheet():
    return Sheet("US", EDITIONS["ACI 318-19"])


def steps_of(sheet):
    return written_steps(sheet, sheet.identified_steps())


def text_of(sheet):
    return [line for line in steps_markdown(explanation(steps_of(sheet))).splitlines() if line]


def given(sheet, name, value=1):
    return sheet.note(name, "Value", value, "Given.")


def test_a_group_opens_with_its_purpose_and_a_principle_stands_before_its_step(sheet):
    forces = sheet.part("pos", "Sagging moment").under("Forces", "Find the depth of the block.")
    given(forces, "T")
    forces.say("They balance:")
    forces.say(lambda: "C = T.")
    given(forces, "a")
    given(forces.under("Strength", "Take moments."), "Mn")
    assert text_of(sheet) == [
        "### Sagging moment: forces",
        "Find the depth of the block.",
        "1. Value: `T = 1` Given.",
        "They balance: C = T.",
        "2. Value: `a = 1` Given.",
        "### Sagging moment: strength",
        "Take moments.",
        "3. Value: `Mn = 1` Given.",
    ]
    assert [step.id for step in steps_of(sheet)] == ["T_pos", "a_pos", "Mn_pos"]


@pytest.mark.parametrize(
    ("fc", "reason"),
    [(4000, "f'c ≤ 4000 psi"), (3000, "f'c = 3000 psi ≤ 4000 psi"), (4000.4, "f'c = 4000.4 psi > 4000 psi")],
)
def test_a_step_shares_the_line_of_the_decision_that_it_follows_from(sheet, fc, reason):
    sheet(is_ordinary, fc=fc)
    given(sheet.so(), "beta1", 0.85)
    assert text_of(sheet) == [f"1. Value: `{reason}, so β1 = 0.85` Given."]


def test_a_step_is_never_joined_to_another_decision_than_its_own(sheet):
    sheet(is_ordinary, fc=3000)
    sheet(is_high, Vs=1000, fc=3600, bw=10, d=20)
    sheet(is_ordinary, fc=3000)
    given(sheet.so(), "beta1", 0.85)
    assert text_of(sheet)[-1] == "3. Value: `β1 = 0.85` Given."


def test_a_decision_states_what_holds_with_both_sides_in_one_unit(sheet):
    sheet(is_high, Vs=20_000, fc=3600, bw=10, d=20)
    assert text_of(sheet) == [
        "1. Is Vs high? No: `Vs = 20 kip ≤ 4 × √f'c × bw × d = 4 × √3600 × 10 × 20 / 1000 = 48 kip`"
    ]


def test_folded_steps_stay_in_the_data_and_their_principle_in_the_text(sheet):
    sheet.say("Suppose that the steel yields.")
    for name in ("a", "c", "eps_t"):
        given(sheet, name)
    sheet.discard(0, keeping=["eps_t"])
    given(sheet.aside(), "rho")
    given(sheet.under("Limits", "Nobody asked.").aside(), "As_b")
    assert text_of(sheet) == ["Suppose that the steel yields.", "1. Trial: Value: `εt = 1` Given."]
    assert sum(len(group.lines) for group in grouped(steps_of(sheet))) == 5


def test_a_folded_step_is_shown_where_it_is_needed_after_all(sheet):
    given(sheet.aside(), "d")
    given(sheet, "a")
    given(sheet, "d")
    assert text_of(sheet) == ["1. Value: `a = 1` Given.", "2. Value: `d = 1` Given."]


def test_a_principle_outlives_the_repeat_that_it_stood_before(sheet):
    given(sheet, "d")
    sheet.say("Take moments.")
    given(sheet, "d")
    given(sheet, "Mn")
    assert text_of(sheet)[1:] == ["Take moments.", "2. Value: `Mn = 1` Given."]


def test_a_second_group_repeats_only_its_conclusion(sheet):
    for face in ("bottom", "top"):
        part = sheet.part(face, face)
        part.say("Cover comes first.")
        given(part, "cc")
        given(part, "y")
    assert text_of(sheet)[-2:] == ["### top", "3. Value: `y = 1` Given."]


@pytest.mark.parametrize(
    ("substitution", "shown"),
    [
        ("3 * 845300000", "3 × 845.3 × 10⁶"),
        ("3 / 845300000", "3 / (845.3 × 10⁶)"),
        ("3 / 1000000", "3 / 10⁶"),
        ("2500000^2", "(2.5 × 10⁶)²"),
        ("1000000^2", "(10⁶)²"),
        ("0.0000125 + 0.000125 + 999999", "12.5 × 10⁻⁶ + 0.000125 + 999999"),
        ("sqrt(28) * sqrt(2 + 3) - (-4)", "√28 × √(2 + 3) − (−4)"),
    ],
)
def test_arithmetic_is_written_as_a_book_has_it(substitution, shown):
    assert arithmetic(substitution) == shown


def test_subscripts_are_written_as_a_book_has_them():
    assert algebra("phi_Mn_pos + As_min + s_max + Av_s_min") == "φMn,pos + As,min + s_max + (Av/s)min"


def test_steps_are_what_validation_would_make_of_them():
    steps = check_section(**check_section.example).steps
    assert steps == [WrittenStep.model_validate(step.model_dump(), strict=True) for step in steps]
    assert pickle.loads(pickle.dumps(steps)) == steps


def test_a_step_that_is_no_number_is_our_fault_and_never_an_answer(sheet):
    given(sheet, "a", math.nan)
    with pytest.raises(ArithmeticError):
        steps_of(sheet)


def test_no_name_is_in_two_tables_of_symbols():
    names = [name for table in TABLES for name in table]
    assert len(names) == len(set(names))


def test_a_sentence_is_said_once_even_beside_another(sheet):
    sheet.say("Forces balance.")
    sheet.note("a", "First", 1.0, "Given.")
    sheet.say("Forces balance.")
    sheet.say("Strains are linear.")
    sheet.note("b", "Second", 2.0, "Given.")
    (group,) = explanation(steps_of(sheet))
    assert [line.principle for line in group.lines] == ["Forces balance.", "Strains are linear."]
