"""When two rounds agree, and when a result is given as zero, by the rules in docs/motion.md and in any unit."""

import numpy as np
import pytest

from wingwall.equations.motion.agreement import Readings, agreeing, negligible, only_the_small_differ, residual

pytestmark = pytest.mark.parametrize("size", [1e-9, 1e9])


def rounds(size, values, spans=(1, 1)):
    """The coarse and the fine, from shares of the size of the terms."""
    return [Readings(*size * np.array([[value], [span], [1]])) for value, span in zip(values, spans, strict=True)]


@pytest.mark.parametrize(
    ("values", "expected"), [((1.0004, 1), True), ((-0.9996, -1), True), ((1.0006, 1), False), ((0, 0), True)]
)
def test_rounds_agree_to_half_a_thousandth(size, values, expected):
    assert agreeing(*rounds(size, values)).tolist() == [expected]


@pytest.mark.parametrize(
    ("coarse", "fine", "expected"),
    [
        (5e-7, 1e-7, True),
        (9.5e-6, 9e-7, True),  # a tenth of the tolerance leaves a tenth
        (1.05e-5, 1e-7, False),
        (5e-6, 1.1e-6, False),  # over a millionth
        (1.105e-7, 1e-7, True),
        (1.095e-7, 1e-7, False),  # it keeps its first figure
        (1e-7, 1.9e-7, True),
        (1e-7, 2.1e-7, False),  # the finer round may have met an event
        (1e-14, 5e-13, True),  # unless both are only rounding
        (1e-14, 5e-12, False),
        (1.05e-13, 1e-13, True),
        (1e-13, 1e-13, False),  # rounds that agree give their number, however small
    ],
)
def test_a_residual_is_under_a_millionth_and_unsteady(size, coarse, fine, expected):
    assert residual(*rounds(size, (coarse, fine), (coarse, fine)), np.array([True])).tolist() == [expected]


@pytest.mark.parametrize("is_extreme", [True, False])
def test_a_span_that_fades_makes_a_residual_only_of_an_extreme(size, is_extreme):
    assert residual(*rounds(size, (1e-8, 1e-8), (5e-7, 1e-7)), np.array([is_extreme])).tolist() == [is_extreme]


@pytest.mark.parametrize(
    ("values", "may_end", "is_last", "expected"),
    [
        ((9e-8, 1e-8), False, True, True),
        ((2e-7, 1e-8), False, True, False),
        ((1e-8, 2e-7), False, True, False),
        ((1e-8, 1e-8), False, True, False),
        ((9e-8, 1e-8), True, False, False),  # a finer round may yet follow it
        ((5e-13, 1e-13), True, False, True),  # `until` brought it to zero
        ((5e-13, 1e-13), False, False, False),
    ],
)
def test_a_small_value_is_zero_only_once_no_round_can_follow_it(size, values, may_end, is_last, expected):
    assert negligible(*rounds(size, values), may_end=may_end, is_last=is_last).tolist() == [expected]


@pytest.mark.parametrize(("other", "expected"), [(1e-5, True), (1e-3, False)])
def test_the_finest_round_is_only_for_what_is_small(size, other, expected):
    coarse, fine = (Readings(*size * np.array([[1, each * other], [1, 1], [1, 1]])) for each in (2, 1))
    assert only_the_small_differ(coarse, fine) is expected
