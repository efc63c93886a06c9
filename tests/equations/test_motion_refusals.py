"""Runs that would be worked wrongly if they were let through, and their near neighbours that are sound."""

import pytest

from motions import method, pure_system
from wingwall.equations.equation import Equation
from wingwall.equations.motion.simulation import simulate_one
from wingwall.equations.motion.sorting import require_no_history
from wingwall.problems import InputError, Text

HISTORIES = {
    "smooth": "a * x",
    "capped": "a * min(x, 3)",
    "doubled": "a * capped + 0 * x",
    "stepped": [{"when": "x < 3", "equation": "0"}, {"equation": "1"}],
}


def ending(until):
    return pure_system({"x": (0, 1)}, (10, until), "final(x)", **HISTORIES)


@pytest.mark.parametrize("until", ["x == 3", "3 == smooth", "x == min(a, 3)", "x > 9 or abs(x) == 3"])
def test_an_until_that_would_hold_only_for_an_instant_is_refused(until):
    with pytest.raises(InputError, match="only for an instant"):
        ending(until)


@pytest.mark.parametrize("until", ["min(x, 3) == 3", "doubled == 3", "stepped == 1", "x == max(x, 3)"])
def test_an_until_may_ask_for_a_level(until):
    assert simulate_one(ending(until), {"a": 1.0}).values["final(x)"] == pytest.approx(3)


def test_each_branch_of_a_rate_has_its_dimension_checked():
    text = """
        states: {x: {unit: m, start: 0 m, rate: [{when: "x < 1 [m]", equation: "2 [m/s]"}, {equation: "1 [m/s]"}]}}
        run: {for: 2 s}
        steps: {end: {equation: final(x), unit: m}}
    """
    assert method(text).numbers["end"].evaluate({}) == pytest.approx(2.5, rel=1e-4)
    with pytest.raises(InputError, match="the rate of x"):
        method(text.replace("2 [m/s]", "2 [m]"))


def test_a_check_may_use_what_does_not_change():
    check = Equation(Text.argument("a < x"))
    require_no_history(check, None)
    with pytest.raises(InputError, match="'x' changes during the run"):
        require_no_history(check, ending("x > 3"))


def test_a_start_may_be_typed_in_feet_and_inches():
    states = "states: {x: {unit: m, start: 3 ft 1 in, rate: '0 [m/s]'}}"
    still = method(states + "\nrun: {for: 2 s}\nsteps: {end: {equation: final(x), unit: m}}")
    assert still.numbers["end"].evaluate({}) == pytest.approx(37 * 0.0254)


def test_a_grid_is_not_read_at_what_changes():
    with pytest.raises(InputError, match="a grid cannot be read"):
        method("""
            inputs: {g: {type: grid}}
            states: {x: {start: "0", rate: "lookup(g, x, 1) / [s]"}}
            run: {for: 2 s}
        """)
