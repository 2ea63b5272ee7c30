"""Which working gives way, on a layout in which every line takes a tenth of a page."""

from itertools import accumulate

from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.answers.steps import Group, Line
from rcbeam.tools.report.fitting import fitted
from rcbeam.tools.report.working import Part, Working, Worth


def part(title, lines, chain, purpose="", **worth):
    blank = {"formula": None, "substitution": None, "clause": None, "unit": ""}
    steps = [WrittenStep(id=f"{title}{number}", title=title, value=number, **blank) for number in range(lines)]
    return Part(title, [Group(title, purpose, list(map(Line, steps)))], Worth(**worth), chain)


def layout(working):
    return list(accumulate(((len(group.lines) + bool(group.purpose)) / 10 for group in working.groups), initial=1.05))


def within_two_pages(*parts):
    return fitted(Working(parts, {}), 2, layout)


def titles(working):
    return [each.title for each in working.parts]


def test_what_fits_is_left_as_it_is():
    working = within_two_pages(part("Flexure", 8, 0, "To resist bending."))
    assert (working.groups[0].purpose, working.left_out) == ("To resist bending.", ())


def test_teaching_goes_before_any_step():
    working = within_two_pages(part("Flexure", 5, 0, "To resist bending."), part("Shear", 4, 1, "And shear."))
    assert (titles(working), working.groups[0].purpose) == (["Flexure", "Shear"], "")


def test_a_failure_stays_and_a_small_part_fills_the_room():
    working = within_two_pages(
        part("Flexure", 5, 0, governs=True), part("Laps", 2, 1, ratio=0.2), part("Shear", 6, 2, shows_a_failure=True)
    )
    assert titles(working) == ["Laps", "Shear"]
    assert working.opening.endswith("no room here: Flexure.")


def test_the_rest_of_a_chain_goes_with_its_head():
    working = within_two_pages(
        part("Hogging", 6, 0, ratio=0.5), part("Its limits", 1, 0, ratio=0.1), part("Sagging", 6, 1, ratio=0.9)
    )
    assert titles(working) == ["Sagging"]


def test_one_part_stays_even_where_none_fits():
    assert titles(within_two_pages(part("Shear", 12, 0), part("Flexure", 15, 1, governs=True))) == ["Flexure"]
