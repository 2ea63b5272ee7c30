"""Which working gives way: first on a layout in which a formula takes a tenth of a page, and then on real sheets."""

import re
from itertools import accumulate

import pytest

from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.steps import Heading, Step
from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.answers.steps import Group, Line
from rcbeam.tools.framework import registry
from rcbeam.tools.report.fitting import fitted
from rcbeam.tools.report.parts import Part, Worth
from rcbeam.tools.report.thinning import Form, values_used
from rcbeam.tools.report.working import Working, working_of
from tests.tools.report.calls import HARD, call_of, document, pages_of


def part(title, rules, chain, purpose="", between=0, **worth):
    """It has steps `between`, which no formula uses, and then those that apply its `rules`."""
    clauses = [None] * between + ["shear"] * rules
    blank = {"formula": "x", "substitution": None, "unit": ""}
    steps = [
        WrittenStep(id=f"{title}{n}", title=title, value=n, clause=each, **blank) for n, each in enumerate(clauses)
    ]
    return Part(title, [Group(title, purpose, list(map(Line, steps)))], Worth(**worth), chain)


def layout(working):
    """A value alone takes a fifth of the room of a formula."""
    heights = (
        bool(group.purpose) / 10 + sum(0.02 if line.step.id in working.quoted else 0.1 for line in group.lines)
        for group in working.groups
    )
    return list(accumulate(heights, initial=1.05))


def within_two_pages(*parts):
    steps = [line.step for each in parts for line in each.lines]
    worked = {each.id: Step(each.id, "", Heading(), False, "", each.value, LENGTH, each.clause) for each in steps}
    return fitted(Working(parts, worked), 2, layout)


def forms(working):
    return [each.form for each in working.parts]


def test_what_fits_is_left_as_it_is():
    working = within_two_pages(part("Flexure", 8, 0, "To resist bending."))
    assert (working.groups[0].purpose, forms(working)) == ("To resist bending.", [Form.WHOLE])


def test_teaching_goes_before_any_step():
    working = within_two_pages(part("Flexure", 5, 0, "To resist bending."), part("Shear", 4, 1, "And shear."))
    assert (forms(working), working.groups[0].purpose) == ([Form.TERSE, Form.TERSE], "")


def test_a_part_is_thinned_before_it_is_left_out():
    working = within_two_pages(
        part("Flexure", 3, 0, between=2, governs=True), part("Deflection", 4, 1, between=20, is_of_strength=True)
    )
    assert forms(working) == [Form.TERSE, Form.OUTLINE]
    assert "given by their value" in working.opening
    assert "no room" not in working.opening


def test_a_detail_has_no_room_until_every_strength_has_its_outline():
    working = within_two_pages(
        part("Flexure", 5, 0, governs=True), part("Laps", 1, 1, ratio=0.2), part("Shear", 6, 2, ratio=2, governs=True)
    )
    assert forms(working) == [Form.VALUES, Form.LEFT_OUT, Form.OUTLINE]
    assert working.opening.endswith("no room here: Laps.")


def test_a_detail_without_room_for_its_outline_keeps_its_values():
    working = within_two_pages(part("Flexure", 7, 0, governs=True), part("Laps", 5, 1, ratio=0.2))
    assert forms(working) == [Form.TERSE, Form.VALUES]


def test_the_rest_of_a_chain_goes_with_its_head():
    working = within_two_pages(
        part("Laps", 30, 0, ratio=0.5), part("Their limits", 1, 0, ratio=0.1), part("Hooks", 6, 1, ratio=0.9)
    )
    assert [group.heading for group in working.groups] == ["Hooks"]


def test_one_part_stays_even_where_none_fits():
    working = within_two_pages(part("Shear", 60, 0), part("Flexure", 70, 1, governs=True))
    assert forms(working) == [Form.LEFT_OUT, Form.VALUES]


def real_working(name, form):
    tool, arguments, _ = HARD[name]
    working = working_of(registry.load(tool).run(arguments | {"detail": "steps"}), full=False)
    return working.in_forms([form] * len(working.parts))


def printed(working):
    return [line for group in working.groups for line in group.lines]


@pytest.mark.parametrize("name", ["failing", "tee", "twisted"])
def test_an_outline_gives_every_value_that_its_formulas_take_from_another_step(name):
    whole, outline = real_working(name, Form.WHOLE), real_working(name, Form.OUTLINE)
    found, given = ({abs(each.worked[line.step.id].value) for line in printed(each)} for each in (whole, outline))
    formulas = [line for line in printed(outline) if line.step.id not in outline.quoted]
    assert len(formulas) < 0.7 * len(printed(whole))
    assert found.intersection(values_used(formulas, outline.worked)) - {0, 1} <= given


@pytest.mark.parametrize("form", [Form.TERSE, Form.OUTLINE, Form.VALUES])
def test_each_form_names_the_loads_that_govern(form):
    principles = " ".join(line.principle for line in printed(real_working("checked", form)))
    assert re.search(r"1\.2D \+ 1\.6L.*spans 1, 3", principles)


def test_no_note_of_an_outline_points_above():
    working = real_working("checked", Form.TERSE)
    with_a_gap = working.in_forms([Form.OUTLINE, *forms(working)[1:]])
    notes = [" ".join(line.step.note or "" for line in printed(each)) for each in (working, with_a_gap)]
    assert ["above." in each for each in notes] == [True, False]


def test_a_beam_that_fails_everywhere_keeps_the_working_of_each_strength_and_of_deflection():
    working = " ".join(pages_of(document(call_of("failing"), "pdf"))).partition("Working, with the clauses")[2]
    # The moments each way, the shear and the deflection, as the table of checks has them.
    answer = registry.load("check_beam").run(HARD["failing"][1])
    worst = [
        max((check for check in answer.checks if check.id == id and word in check.title), key=lambda each: each.ratio)
        for id, word in (("flexure", "sagging"), ("flexure", "hogging"), ("shear", ""), ("deflection", ""))
    ]
    for check in worst:
        assert f"{check.demand:.4g} {check.unit}" in working
        assert f"{check.limit:.4g} {check.unit}" in working
