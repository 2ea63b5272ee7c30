import pytest

from tests.cases import case, cases
from tests.tools.calculations.branches import (
    BEAM,
    METRIC,
    SI,
    TEE,
    US,
    explanation,
)


@cases(
    case(
        "rectangle-from-h", code="318-19", arguments=SI | {"bw": 300, "h": 550, "Mu": 250}, shown_by={"status": "pass"}
    ),
    case(
        "tee-from-service-moments",
        code="318-99",
        arguments=TEE | {"M_dead": 370, "M_live": 350},
        shown_by={"behavior": "flanged"},
    ),
    case("tee-in-flange", code="318-11", arguments=TEE | {"Mu": 500}, shown_by={"behavior": "rectangular"}),
    case(
        "minimum-governs", code="318-25", arguments=METRIC | {"Mu": -40}, shown_by={"warning:min_steel_governs": True}
    ),
    case(
        "compression-steel",
        code="318-14",
        arguments=US | {"bw": 16, "h": 29, "d": 26, "d_comp": 3, "Mu": 850},
        shown_by={"step:beyond_target": True},
    ),
    case(
        "steel-at-d-elastic",
        code="318-14",
        arguments=US | {"fy": 80_000, "bw": 12, "d": 14, "dt": 20, "Mu": 209},
        shown_by={"step:fs": pytest.approx(77_500, rel=0.01)},  # at c = 7.4 in
    ),
    case("no-solution", code="318-19", arguments=BEAM | {"Mu": 300}, shown_by={"As_required": None}),
)
def test_explanation(code, arguments, shown_by, file_snapshot):
    assert explanation("design_flexural_steel", code, arguments, shown_by) == file_snapshot("md")
