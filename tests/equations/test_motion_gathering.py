"""Runs that are gathered from many pieces of work, or remembered, are still each their own."""

import numpy as np
import pytest

from motions import curve, pure_system
from wingwall.equations.motion import simulation
from wingwall.equations.motion.gathering import rehearse
from wingwall.equations.motion.simulation import histories, simulate, simulate_one


@pytest.fixture
def batches(monkeypatch):
    """The size of each that is solved."""
    sizes, solve = [], simulation.solve
    monkeypatch.setattr(simulation, "solve", lambda model, runs: sizes.append(len(runs)) or solve(model, runs))
    return sizes


@pytest.mark.parametrize("times", [1, 2, 3])
def test_a_rehearsal_solves_one_batch_each_time_over(batches, times):
    system = pure_system({"x": ("a", 10)}, 1, "final(x)")

    def chain(start, links=4):
        for _ in range(links):
            start = simulate_one(system, {"a": start}).values["final(x)"]
        return start

    rehearse([lambda start=start: chain(start) for start in (1.0, 2.0, 3.0)], times)
    assert [chain(start, times) for start in (1.0, 2.0, 3.0)] == pytest.approx(np.array([1, 2, 3]) + 10 * times)
    assert batches == [3] * times


def test_histories_that_are_traced_together_are_each_their_own():
    """x = sin(a t) / a. The second fails as it passes 0.5."""
    system = pure_system({"x": (0, "u"), "u": (1, "-a^2 * x")}, 3, "highest(lookup(c, x))")
    points = [{"a": pace, "c": curve([(-0.5, 0), (0.5, 1)])} for pace in (3.0, 1.0, 7.0)]
    rehearse([lambda point=point: histories(system, point) for point in points], 2)
    for point, end in zip(points, (3, np.pi / 6, 3), strict=True):
        found, pace = histories(system, point), point["a"]
        assert (found.times[0], found.times[-1]) == (0, pytest.approx(end, abs=0.02))
        assert np.diff(found.times).max() < 0.02
        assert found.values["x"] == pytest.approx(np.sin(pace * found.times) / pace, abs=1e-5)


def test_a_run_is_told_apart_by_its_curves_points_and_its_arrays_shape():
    system = pure_system({"x": (0, "a * lookup(c, t)")}, 1, "final(x)")
    for height in (2, 4):
        for shape in ((2, 1), (1, 2)):
            gains, wall = np.reshape([1.0, 3.0], shape), curve([(0, 0), (1, height)])
            found = simulate(system, {"a": gains, "c": np.array([wall])}).values["final(x)"]
            assert found == pytest.approx(gains * height / 2)


def test_only_the_runs_that_were_asked_for_longest_ago_are_forgotten(batches, monkeypatch):
    monkeypatch.setattr(simulation, "_REMEMBERED", 3)
    system = pure_system({"x": ("a", 1)}, 1, "final(x)")
    for starts in ([1, 2], [3], [1], [4], [1, 3, 4], [2], [5, 6, 7, 8], [8, 7, 6, 5]):
        assert simulate(system, {"a": np.array(starts, float)}).values["final(x)"] == pytest.approx(np.add(starts, 1))
    assert batches == [2, 1, 1, 1, 4]
