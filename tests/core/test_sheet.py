from dataclasses import fields

import pytest

from rcbeam.core.editions import EDITIONS
from rcbeam.core.engine.kinds import AREA, FORCE
from rcbeam.core.formulas.flexure import design_moment
from rcbeam.core.sheet import Sheet


@pytest.fixture
def sheet():
    return Sheet("US", EDITIONS["ACI 318-19"])


def test_a_step_returns_its_value_under_its_symbol(sheet):
    value = sheet(design_moment, phi=0.5, Mn=10)
    assert (value, value.symbol, list(sheet.identified_steps())) == (5, "phi_Mn", ["phi_Mn"])


def test_ids_are_unique_and_a_repeat_is_dropped(sheet):
    for value in (1, 2):
        sheet.note("a", "Block", value, "Tried.")
    sheet.discard(0)
    for value in (3, 3, 4):
        sheet.note("a", "Block", value, "Solved.")
    sheet.part("pos", "Sagging").part("Nu", "Axial").note("a", "Block", 5, "Solved.")
    values = {id: step.value for id, step in sheet.identified_steps().items()}
    assert values == {"a_trial": 1, "a_2_trial": 2, "a": 3, "a_2": 4, "a_pos_Nu": 5}


def test_only_the_marked_steps_become_a_trial(sheet):
    marks = [(sheet.mark(), sheet.note(name, "Step", 1, "Given."))[0] for name in "abc"]
    sheet.discard(marks[1], marks[2])
    assert list(sheet.identified_steps()) == ["a", "b_trial", "c"]


def test_an_override_is_carried_into_later_steps():
    sheet = Sheet("US", EDITIONS["ACI 318-19"], {"phi": 1.0})
    assert sheet(design_moment, phi=sheet.note("phi", "Factor", 0.9, "Given."), Mn=10) == 10


@pytest.mark.parametrize(("demand", "doubted"), [
    (0, False), (0.99, True), (1, False), (-50, False), (2000, False), (2001, True), (-2001, True),
])  # fmt: skip
def test_a_demand_far_from_its_capacity_draws_a_warning(sheet, demand, doubted):
    sheet.doubt_units("Vu", demand, 100, FORCE)
    assert [id for id, _ in sheet.warnings] == ["units"] * doubted


def test_following_a_remedy_to_the_letter_passes(sheet):
    assert (sheet.show_limit(3.7659, AREA), sheet.show_limit(3761.1, FORCE, least=True)) == ("3.765 in²", "3.762 kip")


def test_a_quiet_sheet_shares_its_cautions_and_a_scratch_sheet_nothing(sheet):
    for name, other in (("quiet", sheet.quiet()), ("scratch", sheet.scratch())):
        assert other(design_moment, phi=0.5, Mn=other.note("Mn", "Moment", 10, "Given.")) == 5
        other.assume(name)
    assert (sheet.steps, sheet.assumptions) == ([], ["quiet"])


def test_a_formula_can_be_evaluated_without_a_step(sheet):
    assert (sheet.evaluate(design_moment, phi=0.5, Mn=10), sheet.steps) == (5, [])


def test_only_the_warnings_named_are_ignored(sheet):
    for id in ("units", "layers"):
        sheet.ignoring("units").part("pos", "Sagging").warn(id, "Mind this.")
    assert sheet.warnings == [("layers", "Mind this.")]


def test_a_copy_shares_every_field(sheet):
    copy = sheet.tagged("")
    assert copy is not sheet
    assert all(getattr(copy, each.name) is getattr(sheet, each.name) for each in fields(Sheet))
