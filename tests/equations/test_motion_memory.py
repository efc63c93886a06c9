"""Memories against their convolutions in closed form."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy.special import sici

from motions import curve, pure_system
from wingwall.equations.motion.curves import polyline_of
from wingwall.equations.motion.memory import _oscillators
from wingwall.equations.motion.simulation import histories, simulate

FLAT = curve([(0, 1), (1, 1)])


def kernel(points, times):
    """∫ B(ω) cos ωt dω, piece by straight piece."""
    total = 0
    for (low, first), (high, last) in pairwise(points):
        total += (last * np.sin(high * times) - first * np.sin(low * times)) / times
        total += (last - first) / (high - low) * (np.cos(high * times) - np.cos(low * times)) / times**2
    return total


@pytest.mark.parametrize("turn", [64, 700])
@pytest.mark.parametrize("points", [[(0, 1), (1, 1)], [(0.2, 3), (0.5, -1), (1, 2)]], ids=len)
def test_the_oscillators_give_the_kernel_to_the_end_of_the_run(points, turn):
    """Two rounds share their oscillators, so an error in these would not show in the estimate."""
    frequencies, weights = _oscillators(polyline_of(curve(points)), turn)
    times = np.linspace(0.5, turn, 300)
    assert np.cos(np.outer(times, frequencies)) @ weights == pytest.approx(kernel(points, times), abs=3e-9)


def test_a_velocity_that_jumps_is_remembered_without_the_steps_that_were_refused():
    """Each jump gives (2/π) Si of the time since."""
    velocity = [{"when": "t < a", "equation": "1"}, {"equation": "-2"}]
    system = pure_system({"x": (0, "v")}, 10, "final(memory(B, v))", v=velocity)
    jumps = np.array([2.5, 7.0])
    (found,) = simulate(system, {"a": jumps, "B": FLAT}).values.values()
    assert found == pytest.approx(2 / math.pi * (sici(10)[0] - 3 * sici(10 - jumps)[0]), rel=1e-4)


def test_runs_that_end_at_different_times_each_keep_their_own_memory():
    """The longer ones outlast the oscillators with which they are first tried."""
    system = pure_system({"x": (0, 1)}, (90, "x > a"), "final(q)", q="memory(B, 1, b)")
    ends, stretches = np.array([3.0, 80, 20, 55, 9]), np.array([0.5, 2, 1, 2, 2])
    found = simulate(system, {"a": ends, "b": stretches, "B": FLAT}).values["final(q)"]
    assert found == pytest.approx(2 / math.pi * sici(ends * stretches)[0], rel=1e-4)
    traced = histories(system, {"a": 55.0, "b": 2.0, "B": FLAT})
    assert traced.times[-1] == pytest.approx(55)
    assert traced.values["q"] == pytest.approx(2 / math.pi * sici(2 * traced.times)[0], abs=1e-4)


def test_hundreds_of_runs_each_remember_their_own_velocity():
    """For a velocity of a t, the integral of the steady one's: (2/π) a (t Si(t) + cos t - 1)."""
    system = pure_system({"u": (0, "a")}, 5, "final(memory(B, u))")
    gains = np.arange(1.0, 301)
    (found,) = simulate(system, {"a": gains, "B": FLAT}).values.values()
    assert found == pytest.approx(2 / math.pi * gains * (5 * sici(5)[0] + math.cos(5) - 1), rel=1e-5)


@pytest.mark.parametrize("turn", [64, 64.01])
def test_a_run_has_oscillators_enough_for_its_very_end(turn):
    found = simulate(pure_system({"x": (0, 1)}, turn, "final(memory(B, 1))"), {"B": FLAT})
    assert found.values["final(memory(B, 1))"] == pytest.approx(2 / math.pi * sici(turn)[0], rel=1e-4)


@pytest.mark.parametrize("run", ["a", (70, "x > a")], ids=["from the start", "once it outlasts them"])
def test_a_short_run_gives_the_same_beside_one_that_needs_more_oscillators(run):
    alone, together = (
        simulate(pure_system({"x": (0, 1)}, run, "final(q)", q="memory(B, 1)"), {"a": np.array(ends), "B": FLAT})
        for ends in ([20.1], [68.0, 20.1])
    )
    assert alone.values["final(q)"][-1] == together.values["final(q)"][-1]
