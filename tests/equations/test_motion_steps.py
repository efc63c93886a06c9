"""Single rounds, whose faults a later round would hide, and the limit on their steps."""

import math

import numpy as np
import pytest
from scipy.special import sici

from motions import curve, pure_system
from wingwall import limits
from wingwall.equations.motion import stepping
from wingwall.equations.motion.model import Model
from wingwall.equations.motion.program import Batch
from wingwall.equations.motion.refining import followed, prepared
from wingwall.equations.motion.simulation import simulate, simulate_one

SWING = {"x": (0, "u"), "u": (1, "-x")}


def first_round(system, **constants):
    model = Model.of(system)
    case = prepared(model, constants)
    with np.errstate(all="ignore"):
        path, (stop,), watched = followed(model, Batch([case.constants]), [0], case.turns[-1])
    return path, stop, watched


def test_a_plain_swing_settles_in_two_rounds_within_its_estimate():
    system = pure_system(SWING, (20, "x < -0.5"), "highest(x)", "lowest(u)", "final(t)", "final(x^2 + u^2 - 1)")
    outcome = simulate_one(system, {})
    values, errors = (np.array(list(each.values())) for each in (outcome.values, outcome.errors))
    assert outcome.round == 1
    assert (abs(values - [1, -1, 7 * math.pi / 6, 0]) <= errors).all()
    assert errors.max() < 1e-4


def test_a_round_knows_the_greatest_size_of_each_history_and_of_its_terms():
    """Both are at the start, and a millionth of that by the end."""
    _, stop, watched = first_round(pure_system({"y": (1, "-y")}, 14, "final(-y)", "final(300 * exp(-t) - 298 * y)"))
    assert watched.spans[:, 0] == pytest.approx([1, 2])
    assert stop.sizes == pytest.approx([1, 300])


def test_no_step_spans_over_a_radian_of_a_wave():
    path, *_ = first_round(pure_system({"x": (0, 1)}, 6, "final(2 + sin(x^2 * [rad]) / 1000)"))
    assert ((path.starts + path.lengths) ** 2 - path.starts**2).max() <= 1


def test_no_step_turns_the_quickest_memory_further_than_its_series_holds():
    """At rest, so that no error shortens the steps."""
    system = pure_system({"x": (0, 0)}, 30, "final(memory(B, x) + memory(B, x, 2))")
    path, *_ = first_round(system, B=curve([(0, 1), (2, 1)]))
    assert (4 * path.lengths.max()) ** 16 / math.factorial(16) < 1e-8


def test_the_quicker_of_two_memories_is_the_first_to_be_outlasted():
    system = pure_system({"x": (0, 1)}, (20, "x > 15"), "final(memory(B, 1) + memory(B, 1, 8))")
    (found,) = simulate_one(system, {"B": curve([(0, 1), (1, 1)])}).values.values()
    assert found == pytest.approx(2 / math.pi * (sici(15)[0] + sici(120)[0]), rel=1e-4)


@pytest.mark.parametrize(
    ("rate", "area"),
    [
        ("1 / (1 + ((t - 6.7) / 1e-3)^2)^2", math.pi / 2),
        ("(1 + ((t - 6.7) / 1e-3)^2)^(-2)", math.pi / 2),
        ("((1 / (((t - 6.7) / 1e-3)^2 + 1))^2)^2", 5 * math.pi / 16),
        ("2^(-((t - 6.7) / 1e-3)^2)", math.sqrt(math.pi / math.log(2))),
        ("(1 - ((t - 6.7) / 10)^2)^1e8", math.sqrt(math.pi)),
    ],
)
def test_one_round_finds_a_narrow_pulse_on_a_level(rate, area):
    *_, watched = first_round(pure_system({"y": (1, rate)}, 10, "final(y)"))
    assert watched.values[0, 0] - 1 == pytest.approx(area * 1e-3, rel=0.2)


@pytest.mark.parametrize(("run", "earliest", "latest"), [(600, 30, 150), ((1e5, "x > 2"), 30, 150), (1e5, 3, 30)])
def test_a_run_is_given_up_early_only_if_it_has_no_until_and_is_hopeless(monkeypatch, run, earliest, latest):
    """A step of a swing is a tenth to a half of a radian; the early verdict comes at a fifth of the limit."""
    monkeypatch.setattr(limits, "RUN_STEPS", 300)
    failure = simulate_one(pure_system(SWING, run, "final(x)"), {}).failure
    assert failure.cause == "too_much_work"
    assert earliest < failure.time < latest


def test_a_run_that_uses_every_step_allowed_fails_for_its_work(monkeypatch):
    monkeypatch.setattr(limits, "RUN_STEPS", 10)
    assert simulate_one(pure_system({"x": (0, 1)}, (9, "x < 0"), "final(x)"), {}).failure.cause == "too_much_work"


def test_a_run_that_is_postponed_gives_what_it_would_have(monkeypatch):
    def outcomes():
        found = simulate(pure_system({"x": (0, "u"), "u": (1, "-a * x")}, 9, "final(x)"), {"a": np.array([0.0, 1, 4])})
        return found.values["final(x)"].tolist(), found.errors["final(x)"].tolist()

    together = outcomes()
    assert together[0] == pytest.approx([9, math.sin(9), math.sin(18) / 2], rel=1e-4)
    for numbers in (300, 3000):
        monkeypatch.setattr(stepping, "_NUMBERS_KEPT", numbers)
        assert outcomes() == together
    assert simulate_one(pure_system(SWING, 30, "final(x)"), {}).values["final(x)"] == pytest.approx(math.sin(30), 1e-4)


def test_the_unit_of_length_makes_no_difference():
    """A coast into a narrow ridge that takes a fifth of the energy. A power of two scales without rounding."""
    ridge = "-100 * a * max(0, 1 - abs(x - 7.3 * a) / (a / 1000))"
    system = pure_system({"x": (0, "u"), "u": ("a", ridge), "w": (0, "abs(u - a)")}, 9, "final(u)", "highest(w)")
    units = 2.0 ** np.array([-60, 0, 60])
    speeds, lags = (each / units for each in simulate(system, {"a": units}).values.values())
    assert speeds == pytest.approx(0.8**0.5, rel=1e-4)
    assert len(set(speeds)) == len(set(lags)) == 1


def test_zero_has_no_sign():
    assert str(simulate_one(pure_system({"x": (0, 0)}, 1, "final(a * x)"), {"a": -1.0}).values["final(a * x)"]) == "0.0"
