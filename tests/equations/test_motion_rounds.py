"""What a run gives, for each way in which its rounds can come out. The rounds are scripted."""

import math

import numpy as np
import pytest

from motions import pure_system
from wingwall.equations.motion import refining
from wingwall.equations.motion.agreement import Readings
from wingwall.equations.motion.outcome import Failure
from wingwall.equations.motion.simulation import simulate_one

JOLT, READ_AT = 0.25, (0.5, 0.75)


@pytest.fixture
def outcome_of(monkeypatch):
    """Each round is the value of final(x), whose terms are of size 1, or the cause of a failure at its own number."""

    def outcome(script, jolted=()):
        system = pure_system({"x": (0, 1)}, 1, "highest(x)", "final(x)")

        def attempt(number):
            entry, failure = script[number], None
            if isinstance(entry, str):
                entry, failure = math.nan, Failure(entry, number, system.run.duration, entry)
            readings = Readings(np.array([1, entry]), np.ones(2), np.ones(2))
            return refining._Attempt(failure, readings, np.array(READ_AT), JOLT if number in jolted else math.nan)

        monkeypatch.setattr(refining, "_attempts", lambda model, cases, jobs: {job: attempt(job[1]) for job in jobs})
        return simulate_one(system, {})

    return outcome


@pytest.mark.parametrize(
    ("script", "value", "error", "last"),
    [
        ([0.5001, 0.5], 0.5, 1e-4, 1),
        ([0.6, 0.5, 0.5002], 0.5002, 2e-4, 2),
        ([0.9, 0.8, 0.7, 0.5, 0.5001], 0.5001, 1e-4, 4),
        (["undefined", 0.5, 0.5001], 0.5001, 1e-4, 2),
        ([0.5, "off_the_curve", 0.5, 0.5001], 0.5001, 1e-4, 3),
        (["blows_up", "undefined", 0.5, 0.5001], 0.5001, 1e-4, 3),
        ([5e-5, 4e-5, 3e-5, 2e-5, 1e-5, 1.0001e-5], 1.0001e-5, 1e-9, 5),  # what is small has one more round
        ([6e-8, 5e-8, 4e-8, 3e-8, 1e-8], 0, 3e-8, 4),  # the error of a zero counts what was dropped
        ([3e-8, 1e-8, "too_much_work"], 0, 3e-8, 1),
        ([0.5, 0.4, 3e-8, 1e-8, "too_much_work"], 0, 3e-8, 3),
    ],
)
def test_a_number_comes_from_the_last_two_rounds(outcome_of, script, value, error, last):
    outcome = outcome_of(script)
    assert (outcome.failure, outcome.values, outcome.round) == (None, {"highest(x)": 1, "final(x)": value}, last)
    assert outcome.errors == pytest.approx({"highest(x)": 0, "final(x)": error}, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("script", "cause", "time"),
    [
        (["undefined", "undefined"], "undefined", 1),
        (["undefined", "blows_up", "blows_up"], "blows_up", 2),
        ([0.5, "too_much_work"], "too_much_work", 1),
        ([0.6, 0.5, "too_much_work"], "too_much_work", 2),
        ([1e-8, 0.5, 2e-8, "too_much_work"], "too_much_work", 3),
        ([3e-8, 1e-8, "undefined", "undefined"], "undefined", 3),
        ([0.9, 0.8, 0.7, 0.6, "undefined"], "undefined", 4),
        ([0.9, 0.8, 0.7, "undefined", 0.6], "undefined", 3),
        ([0.9, 0.8, 0.7, 0.6, 0.5], "unsettled", READ_AT[1]),
        ([6e-5, 5e-5, 4e-5, 3e-5, 2e-5, 1e-5], "unsettled", READ_AT[1]),
    ],
)
def test_rounds_that_never_agree_give_no_number(outcome_of, script, cause, time):
    outcome = outcome_of(script)
    assert (outcome.values, outcome.failure.cause, outcome.failure.time) == ({}, cause, time)
    assert outcome.round == len(script) - 1


def test_what_does_not_settle_is_named_with_its_last_two_values(outcome_of):
    assert "final(x) does not settle to 0.1%: it is 0.6 and then 0.5" in outcome_of([9, 8, 7, 0.6, 0.5]).failure.what


@pytest.mark.parametrize(
    ("script", "jolted", "cause", "time", "words"),
    [
        ([9, 8, 7, 6, 5], [4], "blows_up", JOLT, "final(x) has no steady value"),
        ([9, 8, 7, 6, "undefined"], [3], "blows_up", JOLT, "highest(x) has no steady value"),
        ([9, 8, 7, "never_ends", "undefined"], [3], "undefined", 4, "undefined"),
        ([9, "undefined", "undefined"], [0], "undefined", 2, "undefined"),
    ],
)
def test_a_pole_that_was_stepped_over_is_blamed_only_at_the_last(outcome_of, script, jolted, cause, time, words):
    failure = outcome_of(script, jolted).failure
    assert (failure.cause, failure.time) == (cause, time)
    assert words in failure.what


@pytest.mark.parametrize(("observed", "expected"), [("highest(x)", 0), ("lowest(x)", 0), ("final(x)", 1e-8)])
def test_a_final_value_that_is_steady_stands_though_the_rest_of_its_history_fades(monkeypatch, observed, expected):
    def attempts(model, cases, jobs):
        readings = [Readings(*np.array([[1e-8], [span], [1]])) for span in (5e-7, 1e-7)]
        return {job: refining._Attempt(None, readings[job[1]], np.ones(1), math.nan) for job in jobs}

    monkeypatch.setattr(refining, "_attempts", attempts)
    assert simulate_one(pure_system({"x": (0, 1)}, 1, observed), {}).values == {observed: expected}
