"""What keeps a step short of an event that its error estimate cannot see. Values are at its start, middle and end."""

import math

import numpy as np
import pytest

from wingwall.equations.motion.corners import off_the_turns
from wingwall.equations.motion.pacing import stride_of_crests, stride_of_phases
from wingwall.equations.motion.switches import resolved_share

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")  # a run works under np.errstate
UNITS = pytest.mark.parametrize("size", [-1e-6, 1e6])


def of_one_run(threes):
    return np.array(threes, float).T[..., None]


def test_the_phase_that_travels_furthest_sets_the_stride_even_if_it_comes_back():
    assert stride_of_phases(of_one_run([(5, 5.1, 5.2), (7, 9, 8), (math.nan,) * 3])).tolist() == [3]


@UNITS
@pytest.mark.parametrize(
    ("base", "noise", "stride"),
    [
        ((0.96, 1, 0.96), 0, 2),  # its hundredth power falls by about e^(2^2) to either side
        ((0.96, 1, 0.96), 0.03, 1),
        ((0.92, 0.98, 1), 0, 2**0.5),
        ((0.5, 0.76, 1), 0, 0),  # the crest is far off
        ((1, 0.96, 1), 0, 0),  # a trough
    ],
)
def test_a_step_is_short_across_the_crest_of_a_high_power(size, base, noise, stride):
    bases = size * of_one_run([base, (3, 3, 3)])
    assert stride_of_crests(bases, 100.0, abs(size) * noise) == pytest.approx([stride])


@UNITS
@pytest.mark.parametrize(
    ("switches", "noise", "share"),
    [
        ([(9, 10, 11)], 0, 1),
        ([(5, 3, 5)], 0, 0.5),  # it bends by over half of what is left, so it may dip through zero
        ([(5, 3.5, 5)], 0, 1),
        ([(1, 4, 9)], 0, 0.5),
        ([(1, 4, 7.5)], 0, 1),
        ([(5, 3, 5)], 1.5, 1),  # the bend may be only rounding
        ([(0, 1, 2)], 0, 1),
        ([(0, 1, 0)], 0, 0.5),
        ([(0, -1, 2)], 0, 0.5),
        ([(2, -1, 0)], 0, 0.5),
        ([(0, 0, 2)], 0, 1),
        ([(0.1, -0.1, 0.1)], 0.2, 1),
        ([(-1, 2.2, 2)], 0, 0.5),
        ([(-1, 1.8, 2)], 0, 1),
        ([(-1, 1, 3), (-2, 2, 6)], 0, 1),  # two that cross together
        ([(-1, 1, 3), (-3, -1, 1), (5, 3, 5)], 0, 0.5),
        ([(-1, 4, 9), (-3, 2, 7), (5, 3, 5)], 0, 0.2),
    ],
)
def test_a_step_is_refused_if_a_switch_could_have_crossed_and_come_back(size, switches, noise, share):
    """The run stands between two whose switches are far from zero."""
    start, middle, end = size * np.pad(of_one_run(switches), [(0, 0), (0, 0), (1, 1)], constant_values=50)
    found = resolved_share(start, middle, end, np.full_like(start, abs(size) * noise))
    assert found == pytest.approx([1, share, 1])


@UNITS
def test_only_a_turn_that_is_at_hand_counts_as_passed(size):
    start, end = size * np.array([[1.0, 1, 1, 1], [100, 100, 2, -1]])
    assert off_the_turns(start, end, [1, 2, 3]).tolist() == [size, 0, size, size]
