"""Each request can be answered in one call, and the scoring tells a right call from a wrong one."""

import pytest

from tests.first_call.scoring import requests, score

BY_NAME = {request.name: request for request in requests().values()}


@pytest.mark.parametrize("name", BY_NAME)
def test_one_call_answers_the_request(name):
    assert score(BY_NAME[name], *BY_NAME[name].model_call()) == (True, [])


@pytest.mark.parametrize(
    ("name", "changes", "accepted", "fault"),
    [
        ("rectangle", {"fc": 5}, False, "fc = 5"),
        ("rectangle", {"units": "imperial"}, False, "$.units"),
        ("rectangle", {"As": "3#8"}, True, "phi_Mn is"),
        ("hoist", {"self_weight": "section"}, True, "flexure.demand is"),
        ("simple_span", {"w_dead": 1.45, "self_weight": "none"}, True, "w_dead is"),  # right, by its own arithmetic
    ],
)
def test_a_wrong_call_is_marked_so(name, changes, accepted, fault):
    tool, arguments = BY_NAME[name].model_call()
    found = score(BY_NAME[name], tool, arguments | changes)
    assert found.accepted == accepted
    assert found.faults[0].startswith(fault)


def test_only_a_request_out_of_scope_is_answered_by_no_call():
    assert not score(BY_NAME["rectangle"], None, {}).answers
    assert not score(BY_NAME["column"], *BY_NAME["rectangle"].model_call()).answers
