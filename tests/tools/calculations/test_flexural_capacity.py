from tests.cases import case, cases
from tests.tools.calculations.branches import (
    BEAM,
    METRIC,
    SI,
    TEE,
    explanation,
)


@cases(
    case("rectangle", code="318-19", arguments=BEAM | {"As": "3#9", "Mu": 180}, shown_by={"status": "pass"}),
    case("balanced-limit", code="318-99", arguments=BEAM | {"As": 4}, shown_by={"status": "info"}),
    case("transition", code="318-19", arguments=BEAM | {"As": 4}, shown_by={"control": "transition"}),
    case("tension-steel-elastic", code="318-14", arguments=METRIC | {"As": 5000}, shown_by={"control": "compression"}),
    case("block-in-flange", code="318-11", arguments=TEE | {"As": 5, "Mu": 600}, shown_by={"behavior": "rectangular"}),
    case("block-in-web", code="318-25", arguments=TEE | {"As": 10.12, "Mu": 1300}, shown_by={"check:strength": False}),
    case("block-in-web-elastic", code="318-19", arguments=TEE | {"As": 18}, shown_by={"step:yields": False}),
    case(
        "compression-steel-yields",
        code="318-14",
        arguments=METRIC | {"As": 3600, "As_comp": 900, "d_comp": 50},
        shown_by={"step:comp_yields": True},
    ),
    case(
        "compression-steel-elastic",
        code="318-19",
        arguments=BEAM | {"As": 4, "As_comp": 2, "d_comp": 2.5},
        shown_by={"step:comp_yields": False},
    ),
    case(
        "layers",
        code="318-25",
        arguments=SI | {"bw": 300, "layers": [{"As": "3Ø25", "depth": y} for y in (600, 330, 60)]},
        shown_by={"step:yields_2": True},
    ),
    case(
        "flange-in-tension",
        code="318-99",
        arguments=TEE | {"As": 2, "Mu": -250, "bending": "negative", "determinate": True},
        shown_by={"check:min_steel": False},
    ),
    case("min-steel-relief", code="318-19", arguments=BEAM | {"As": 0.6, "Mu": 30}, shown_by={"check:min_steel": True}),
    case(
        "depths-from-callouts",
        code="318-11",
        arguments=SI | {"bw": 300, "h": 650, "As": "6Ø25", "As_comp": "2Ø16"},
        shown_by={"check:bar_fit": True},
    ),
    case(
        "axial-tension",
        code="318-19",
        arguments=BEAM | {"h": 20, "As": 3, "As_comp": 1, "d_comp": 2.5, "Mu": 200, "Nu": -40},
        shown_by={"status": "fail"},
    ),
)
def test_explanation(code, arguments, shown_by, file_snapshot):
    assert explanation("flexural_capacity", code, arguments, shown_by) == file_snapshot("md")
