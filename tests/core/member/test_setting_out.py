"""Cut-offs from the faces of supports. The supports' faces are at 8; 232 and 248; 472 and 488 in."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbeam.core.analysis.model import SIDES, Geometry, Side
from rcbeam.core.member.setting_out import set_out

GEOMETRY = Geometry((240.0, 240.0, 60.0), right="free", support_width=16.0)


def measured(face, tips, side):
    return set_out(GEOMETRY, tips[side], side, "US", tips if face == "top" else None)


@pytest.mark.parametrize(
    ("face", "tips", "side", "expected"),
    [
        pytest.param("top", (170.1, 300), Side.LEFT, (232, 62), id="past a face, rounded up"),
        pytest.param("bottom", (40.2, 200), Side.LEFT, (8, 32), id="short of a face, rounded down"),
        pytest.param("bottom", (0, 238), Side.RIGHT, (232, 6), id="into a support, from the face that it enters"),
        pytest.param("bottom", (236, 400), Side.LEFT, (248, 12), id="through a support's centre line"),
        pytest.param("top", (170, 400), Side.RIGHT, (248, 152), id="top bar past midspan, from its own support"),
        pytest.param("bottom", (0, 400), Side.RIGHT, (472, 72), id="bottom bar, from the nearer face"),
        pytest.param("bottom", (300, 530), Side.RIGHT, (488, 42), id="in an overhang, never from its tip"),
    ],
)
def test_an_end_is_measured_from_a_face(face, tips, side, expected):
    assert measured(face, tips, side) == expected


@given(st.floats(8, 500), st.floats(1, 40), st.sampled_from(["top", "bottom"]), st.sampled_from(SIDES))
def test_rounding_never_shortens_a_bar_and_adds_under_a_quarter_inch(start, length, face, side):
    tips = start, start + length
    origin, distance = measured(face, tips, side)
    as_built = origin + distance if tips[side] > origin else origin - distance
    assert origin in (8, 232, 248, 472, 488)
    assert -1e-6 <= (as_built - tips[side]) * side.outward < 0.25
