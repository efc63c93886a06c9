"""A run that fails says why, when, and at which part of which equation."""

import math

import numpy as np
import pytest

from motions import curve, pure_system
from wingwall.equations.motion.simulation import histories, simulate, simulate_one
from wingwall.evidence.curves import RatedPoint
from wingwall.units.unit import ONE

RAMP, FLAT = curve([(0, 0), (1, 1)]), curve([(0, 1), (1, 1)])


def failure_of(rate, run=10, start=0, observed="final(x)", **constants):
    return simulate_one(pure_system({"x": (start, rate)}, run, observed), constants).failure


def part_of(failure):
    return failure.equation.text[slice(*failure.span)]


@pytest.mark.parametrize(
    ("changes", "cause", "words"),
    [
        ({"a": -1.0}, "undefined", "sqrt"),
        ({"b": 0.0}, "undefined", "stretch is not above zero"),
        ({"B": curve([(-1, 1), (1, 1)])}, "undefined", "negative frequency"),
        ({"b": 1e4}, "too_much_work", "oscillators"),
        ({"c": RatedPoint(1, 1, 1, ONE, ONE)}, "undefined", "straight between its points"),
    ],
)
def test_a_run_that_its_constants_forbid_fails_at_no_time(changes, cause, words):
    given = {"a": 1.0, "b": 1.0, "B": FLAT, "c": RAMP} | changes
    failure = failure_of("lookup(c, x) + memory(B, x, b)", start="sqrt(a)", **given)
    assert (failure.cause, failure.time) == (cause, 0)
    assert words in failure.what


@pytest.mark.parametrize(
    ("history", "cause", "time", "part"),
    [
        ("1 + x^(-1)", "undefined", 0, "x^(-1)"),
        ("1 + (2 - x)^0.5", "undefined", 2, "(2 - x)^0.5"),
        ("1 + 0.5^(-200 * x)", "blows_up", 1024 / 200, "0.5^(-200 * x)"),
        ("1 + 1e308 / (1 - x / 20)", "blows_up", 20 * (1 - 1 / 1.7976931), "1e308 / (1 - x / 20)"),
        ("1 + exp(100 * x)", "blows_up", math.log(1.7976931e308) / 100, "exp(100 * x)"),
        ("ln(7 - x) + sqrt(3.3 - x)", "undefined", 3.3, "sqrt(3.3 - x)"),
    ],
)
def test_the_first_operation_without_a_value_is_blamed(history, cause, time, part):
    failure = failure_of("1", observed=f"final({history})")
    assert (failure.cause, failure.time, part_of(failure)) == (cause, pytest.approx(time, rel=1e-5), part)


@pytest.mark.parametrize("rate", ["-1e15 * (x - 1)", "-1e15 * (x^3 - 1)"])
def test_a_stable_run_that_is_too_stiff_is_not_flatly_said_to_blow_up(rate):
    failure = failure_of(rate)
    assert "or changes too abruptly to follow" in failure.message
    assert "soften the stiffest spring" in failure.hint


def test_the_state_that_overflows_is_named():
    failure = simulate_one(pure_system({"y": (1, "-y"), "x": ("1e308", "1e307")}, 10, "final(y)"), {}).failure
    assert (failure.cause, failure.time) == ("blows_up", pytest.approx(7.976931, rel=1e-5))
    assert failure.what.startswith("x blows up")


def test_each_run_leaves_its_own_curve_at_its_own_time():
    """x = a sin t. The third run is off for only a three-hundredth of a radian, and the last leaves by the start."""
    system = pure_system({"x": (0, "u"), "u": ("a", "-x")}, 6, "final(lookup(c, x / 9) + lookup(c, x))")
    sizes = np.array([0.5, 2, 1 + 1e-6, 1 - 1e-4, -4])
    wall = curve([(-1.5, 0), (1, 1)])
    failures = simulate(system, {"a": sizes, "c": wall}).failures
    assert [each and (each.cause, part_of(each)) for each in failures] == [
        None if abs(size) < 1 else ("off_the_curve", "lookup(c, x)") for size in sizes
    ]
    assert failures[1].time == pytest.approx(math.asin(1 / 2), rel=1e-5)
    assert failures[4].time == pytest.approx(math.asin(1.5 / 4), rel=1e-5)
    assert failures[2].time == pytest.approx(math.asin(1 / (1 + 1e-6)), abs=1e-3)


@pytest.mark.parametrize("width", [1e-6, 1e6])
def test_leaving_a_curve_does_not_depend_on_its_unit(width):
    system = pure_system({"x": (0, "a")}, 1, "final(lookup(c, x))")
    given = {"c": curve([(0, 0), (width, 1)])}
    speeds = width * np.array([1, 1 + 1e-7] * 4) * np.repeat(1 + 1e-13 * np.arange(4), 2)
    assert [bool(each) for each in simulate(system, given | {"a": speeds}).failures] == [False, True] * 4


def test_each_run_loses_its_value_at_its_own_time():
    system = pure_system({"x": (0, 1)}, 10, "final(x)", unused="sqrt(a - x) + asin(x / 11) / [rad]")
    edges = np.array([*np.linspace(0.01, 9.99, 23), -1, 10.5])
    failures = simulate(system, {"a": edges}).failures
    assert [each.time for each in failures[:-1]] == pytest.approx(np.maximum(edges[:-1], 0), abs=1e-5)
    assert failures[-1] is None


def test_an_until_without_a_value_is_no_end():
    for until, time in (("sqrt(x - 1) > 5", 0), ("sqrt(3 - x) > 5", 3)):
        failure = failure_of("1", run=(10, until))
        assert (failure.cause, failure.time) == ("undefined", pytest.approx(time, abs=1e-5))


def test_the_state_that_stalls_the_steps_is_named():
    """From 1 s on it chatters too fast for the shortest step, but never overflows."""
    flipping = [{"when": "t < 1", "equation": "0"}, {"when": "x > 0", "equation": "-1e12"}, {"equation": "1e12"}]
    system = pure_system({"y": (1, "-y"), "x": (1, "F")}, 3, "final(y)", F=flipping)
    failure = simulate_one(system, {}).failure
    assert (failure.cause, failure.time) == ("blows_up", pytest.approx(1, rel=1e-4))
    assert failure.what.startswith("x blows up")


def test_a_pole_that_the_steps_pass_over_gives_no_number():
    failure = failure_of("1 / (t - 3)^2")
    assert (failure.cause, failure.time) == ("blows_up", pytest.approx(3, rel=1e-4))


def test_the_histories_of_a_run_that_fails_at_once_hold_no_more_than_its_start():
    system = pure_system({"x": (2, "sqrt(a * x)")}, "b", "final(x)")
    unstarted, stopped = (histories(system, {"a": -1.0, "b": duration}) for duration in (0.0, 1.0))
    assert (unstarted.times.tolist(), unstarted.values["x"].tolist()) == ([], [])
    assert (stopped.times.tolist(), stopped.values["x"].tolist()) == ([0], [2])


def test_the_tip_of_a_corner_between_two_samples_can_leave_a_curve():
    system = pure_system({"x": (0, 1)}, 10, "final(lookup(c, b - abs(x - a)))")
    tips, given = np.linspace(0.5, 9.5, 19), {"b": np.array([[0.9999], [1.0001]]), "c": curve([(-10, 0), (1, 1)])}
    within, past = simulate(system, given | {"a": tips}).failures
    assert not within.any()
    assert [each.time for each in past] == pytest.approx(tips - 1e-4, abs=1e-5)


def test_a_jump_in_a_rate_is_not_blamed_for_a_peak_without_bound():
    jumping = [{"when": "t < 1", "equation": "0"}, {"equation": "1"}]
    system = pure_system({"x": (0, "v")}, 10, "highest(1 / (t - 3.3))", v=jumping)
    failure = simulate_one(system, {}).failure
    assert (failure.cause, failure.time) == ("unsettled", pytest.approx(3.3))
