import pytest

from rcbeam.tools import max_uniform_load
from tests.cases import case, cases
from tests.tools.calculations.branches import (
    METRIC_WEB,
    WEB,
    ZONES,
    explanation,
)


@cases(
    case(
        "zones", code="318-99", arguments=WEB | ZONES | {"zone_check": "d_inside"}, shown_by={"governed_by": "zone 1"}
    ),
    case(
        "flexure-governs",
        code="318-19",
        arguments=WEB | ZONES | {"h": 25, "As": "3#9", "w_dead": 1},
        shown_by={"governed_by": "flexure"},
    ),
    case(
        "bare-middle",
        code="318-25",
        arguments=METRIC_WEB | {"clear_span": 6, "zones": [{"start": 0, "end": 1.5, "s": 150}]},
        shown_by={"governed_by": "no stirrups"},
    ),
)
def test_explanation(code, arguments, shown_by, file_snapshot):
    assert explanation("max_uniform_load", code, arguments, shown_by) == file_snapshot("md")


def test_lightweight_concrete_needs_no_unit_weight_where_nothing_is_weighed():
    web = {"units": "US", "bw": 14, "h": 24, "d": 21, "fc": 4000, "fy": 60000, "concrete": "all-lightweight"}
    answer = max_uniform_load(**web, clear_span=20, stirrup="#3", zones=[{"start": 0, "end": 10, "s": 8}])
    phi_Vn = 0.75 * (2 * 0.75 * 4000**0.5 * 14 * 21 + 0.22 * 60000 * 21 / 8) / 1000
    assert answer.results.wu_max.value == pytest.approx(phi_Vn / (10 - 21 / 12), rel=1e-4)
