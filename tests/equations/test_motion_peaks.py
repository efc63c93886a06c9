"""Extremes wherever they fall among the samples. The path is x = t, so all the error is the search's."""

import numpy as np
import pytest

from motions import pure_system
from wingwall.equations.motion.simulation import histories, simulate

# From the very start, through the first and last steps, to the very end.
PLACES = np.array([0, 1e-4, 2e-3, 0.01, *np.linspace(0.05, 9.95, 41), 9.99, 9.998, 10 - 1e-4, 10])


def observed(*texts, **constants):
    return list(simulate(pure_system({"x": (0, 1)}, 10, *texts), constants).values.values())


@pytest.mark.parametrize("size", [1e-6, 1e6])
@pytest.mark.parametrize("shape", ["(x - a)^2", "abs(x - a)", "max(x - a, 30 * (a - x))", "max(30 * (x - a), a - x)"])
def test_a_peak_is_found_wherever_it_stands(shape, size):
    highest, lowest = observed(f"highest(b * (3 - {shape}))", f"lowest(b * ({shape} + 3))", a=PLACES, b=size)
    assert np.array([highest, lowest]) / size == pytest.approx(3, rel=2e-5)


def test_the_higher_of_two_peaks_wins_though_its_samples_are_lower():
    (highest,) = observed("highest(max(1 - (x - 5)^2 / 1000, 1.001 - abs(x - a)))", a=PLACES)
    assert highest == pytest.approx(1.001, rel=1e-5)


def test_a_level_history_and_a_plateau_have_their_height():
    level, plateau, floor = observed("highest(0 * x - a)", "highest(min(x, a))", "lowest(max(x, a))", a=PLACES)
    assert np.array([-level, plateau, floor]) == pytest.approx(np.tile(PLACES, (3, 1)), rel=1e-9)


def test_a_history_has_a_point_at_each_extreme():
    system = pure_system({"x": (0, 1)}, 10, "highest(h)", "lowest(h)", h="abs(x - 7.123) - abs(x - 2.345) + x / 2")
    found = histories(system, {})
    assert found.times[[found.values["h"].argmax(), found.values["h"].argmin()]] == pytest.approx([2.345, 7.123], 1e-5)


def test_a_throw_that_tops_out_before_the_first_sample_still_rises():
    """Both rounds would agree on the height at the start."""
    speeds = np.geomspace(1e-3, 0.1, 9)
    found = simulate(pure_system({"x": (0, "u"), "u": ("a", -1)}, (100, "x < -1"), "highest(x)"), {"a": speeds})
    assert found.values["highest(x)"] == pytest.approx(speeds**2 / 2, rel=1e-3)
