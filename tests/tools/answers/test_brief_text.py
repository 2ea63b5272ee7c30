"""The text of `detail: summary` is short, and loses nothing that bears on the verdict."""

import pytest

from rcbeam.tools import check_beam, design_beam
from rcbeam.tools.answers.markdown import escaped

PASSING = check_beam.example | {"spans": [20, 20, 20], "top": "4#9"}
FAILING = PASSING | {"top": "2#6", "stirrups": "#3@20"}


def rows_of(answer):
    return [line for line in answer.markdown().splitlines() if line.startswith("| ")][2:]


def test_a_passing_beam_has_a_row_for_each_main_kind_and_for_what_governs():
    answer = check_beam(**PASSING)
    assert len(answer.checks) > 40
    kinds = [row.partition(") |")[0].rpartition("(")[2] for row in rows_of(answer)]
    assert sorted(kinds) == sorted(["flexure", "shear", "deflection", answer.results.governing])
    assert f"{len(answer.checks) - 4} more checks pass" in answer.markdown()
    assert len(answer.markdown()) < 3000


@pytest.mark.parametrize("arguments", [PASSING, FAILING, check_beam.example])
def test_every_failure_caution_and_kind_of_check_stays(arguments):
    answer = check_beam(**arguments)
    text = answer.markdown()
    failures = [check for check in answer.checks if not check.ok]
    assert bool(failures) == (arguments is FAILING)
    assert text.count("**FAILS.**") == len(failures)
    for words in (*answer.assumptions, *answer.not_checked, *(warning.message for warning in answer.warnings)):
        assert escaped(words) in text
    assert all(check.id in text for check in answer.checks)


@pytest.mark.parametrize("asking", [{"detail": "steps"}, {"show_span": 2}])
def test_every_check_has_its_row_on_request(asking):
    answer = check_beam(**PASSING | asking)
    assert len(rows_of(answer)) == len(answer.checks)


def test_a_design_leads_with_its_size_and_tells_of_layers_once():
    answer = design_beam(**design_beam.example | {"bw": 250, "h": 600})
    assert answer.summary.startswith("Design found: 250 mm × 600 mm, at a strength ratio of")
    assert answer.summary.count("layers") == 1
    assert "layers" in [warning.id for warning in answer.warnings]
