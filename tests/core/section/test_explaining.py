import pytest

from rcbeam.core.editions import DEFAULT_EDITION
from rcbeam.core.engine.numbers import Spellings
from rcbeam.core.formulas import development, shear, stirrups, torsion
from rcbeam.core.section.explaining import as_it_applies, skip_idle_limit, topic
from rcbeam.core.sheet import Sheet


def printed(step):
    return step.trace.print(step.arguments, step.value, Spellings())[0]


@pytest.mark.parametrize(
    ("system", "d", "formula", "value"),
    [("US", 22, "d / 2", 11), ("US", 48, "d / 2", 24), ("US", 60, "min(d / 2, 24)", 24), ("SI", 60, "d / 2", 30)],
)
def test_a_cap_is_shown_only_where_it_binds(system, d, formula, value):
    sheet = Sheet(system, DEFAULT_EDITION)
    assert as_it_applies(sheet, stirrups.spacing_along, d=float(d)) == value
    assert printed(sheet.steps[0]) == formula


def test_the_plain_form_keeps_its_role():
    sheet = Sheet("US", DEFAULT_EDITION)
    as_it_applies(sheet, shear.capped_root.named("root", "A root", "ld_root_fc"), fc=4900.0)
    (step,) = sheet.steps
    assert (step.symbol, step.title, step.provision, step.value) == ("root", "A root", "ld_root_fc", 70)
    assert printed(step) == "sqrt(fc)"


def test_a_trial_keeps_the_limit():
    assert as_it_applies(Sheet("US", DEFAULT_EDITION).scratch(), stirrups.spacing_along, d=60.0) == 24


def test_a_floor_that_keeps_a_root_real_is_shown():
    sheet = Sheet("US", DEFAULT_EDITION)
    assert as_it_applies(sheet, torsion.axial_factor, Nu=-1e6, Ag=100.0, lam=1.0, root_fc=60.0) == 0
    assert "max(" in printed(sheet.steps[0])


@pytest.mark.parametrize(("d", "skipped", "formula"), [(30.0, True, "d / 2"), (20.0, False, "max(s_max_depth, 12)")])
def test_a_limit_that_changes_nothing_takes_over_the_working_before_it(d, skipped, formula):
    sheet = Sheet("US", DEFAULT_EDITION)
    sheet(development.at_least_a_foot, ld=as_it_applies(sheet, stirrups.spacing_along, d=d))
    assert skip_idle_limit(sheet) == skipped
    first, last = sheet.steps
    assert (first.folded, last.symbol, printed(last)) == (skipped, "ld", formula)


def test_a_topic_has_its_own_heading_only_outside_a_part():
    sheet = Sheet("US", DEFAULT_EDITION)
    assert topic(sheet, "Stirrups", "Why.").group == "Stirrups"
    assert topic(sheet.part("", "Shear"), "Stirrups", "Why.").group == "Shear"
