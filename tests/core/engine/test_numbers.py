import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbeam.core.engine.kinds import MOMENT, RATIO, STRESS
from rcbeam.core.engine.numbers import book_number, plain, readable, rounded_safely, six_digits, with_unit


@pytest.mark.parametrize(("value", "text"), [
    (5.88235, "5.882"), (17.5, "17.5"), (-0.0, "0"), (29e6, "29000000"), (123456.7, "123457"),
    (0.0000123456, "0.00001235"), (-7.6e-8, "-0.000000076"),
])  # fmt: skip
def test_plain_has_four_digits_and_no_exponent(value, text):
    assert plain(value) == text


@pytest.mark.parametrize(
    ("value", "text"), [(9999, "9999"), (10_000, "10,000"), (-60_000.4, "-60,000"), (1 / 3, "0.3333")]
)
def test_readable_groups_thousands_from_five_digits(value, text):
    assert readable(value) == text


@pytest.mark.parametrize(("value", "down", "up"), [
    (3.76549, 3.765, 3.766), (12_345.6, 12_340, 12_350), (0.012341, 0.01234, 0.01235), (0.1 + 0.2, 0.3, 0.3),
    (0.7 - 0.4, 0.3, 0.3), (0, 0, 0),
])  # fmt: skip
def test_a_limit_is_rounded_to_the_side_that_passes(value, down, up):
    assert (rounded_safely(value, up=False), rounded_safely(value, up=True)) == pytest.approx((down, up))


def test_a_quantity_is_shown_in_its_output_unit():
    shown = [with_unit(2.4e6, MOMENT, "US"), with_unit(2.4e6, MOMENT, "SI"), with_unit(6e4, STRESS, "US")]
    assert [*shown, with_unit(0.85977, RATIO, "SI", 3)] == ["200 kip-ft", "2.4 kN·m", "60,000 psi", "0.86"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (17.5625, "17.56"),
        (40_836.5, "40,840"),
        (62_345, "62,345"),
        (845_255_726, "845.3 × 10⁶"),
        (-999_960_000, "-1 × 10⁹"),
        (0.000_012_345_6, "12.35 × 10⁻⁶"),
    ],
)
def test_a_computed_value_has_four_digits_and_a_power_of_ten_where_it_is_long(value, text):
    assert book_number(value) == text


@given(st.floats(allow_nan=False) | st.integers(-(10**8), 10**8).map(lambda digits: digits / 10**4))
def test_six_digits_are_those_that_printing_gives(value):
    assert six_digits(value) == float(f"{value:.6g}")
