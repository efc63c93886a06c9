"""Each operation of a run: its value on floats and on arrays, and the size of the terms that it is made from."""

import math

import numpy as np
import pytest

from motions import curve, pure_system
from wingwall.equations.motion.curves import Shelf, polyline_of
from wingwall.equations.motion.operations import OPERATIONS, Sized
from wingwall.equations.motion.simulation import simulate

NAN = math.nan


def each_form(name, a, b):
    operation, filled = OPERATIONS[name], np.empty(1)
    with np.errstate(all="ignore"):
        (operation.in_place or operation.into)(np.array([a]), np.array([b]), filled)
        return [operation.on_floats(a, b), operation.on_arrays(np.array([a]), np.array([b]))[0], filled[0]]


@pytest.mark.parametrize(
    ("mark", "below", "same", "above"),
    [("<", 1, 0, 0), ("<=", 1, 1, 0), ("==", 0, 1, 0), ("!=", 1, 0, 1), (">=", 0, 1, 1), (">", 0, 0, 1)],
)
def test_a_comparison_overlooks_only_rounding(mark, below, same, above):
    for b in (-1e9, 1e-9, 1e9):
        for share, expected in ((-1e-10, below), (-1e-14, same), (0, same), (1e-14, same), (1e-10, above)):
            assert each_form(mark, b + share * abs(b), b) == [expected] * 3
    assert [each_form(mark, a, 0.0) for a in (-1e-300, 0.0, 1e-300)] == [[below] * 3, [same] * 3, [above] * 3]


@pytest.mark.parametrize("name", ["<", ">=", "==", "!=", "min", "max", "^", "/", "atan2"])
def test_nothing_hides_an_operand_that_has_no_value(name):
    for a, b in ((NAN, 0.0 if name == "^" else 1.0), (1.0, NAN)):
        assert np.isnan(each_form(name, a, b)).all()


@pytest.mark.parametrize(("name", "a", "b"), [("/", 1e300, 1e-300), ("^", 10.0, 400.0), ("exp", 800.0, 800.0)])
def test_an_overflow_has_no_value(name, a, b):
    assert np.isnan(each_form(name, a, b)).all()


@pytest.mark.parametrize(("truth", "a", "expected"), [(1.0, 3.0, 3), (0.0, 3.0, 0), (0.0, NAN, 0), (NAN, 3.0, NAN)])
def test_a_branch_counts_only_where_it_is_taken(truth, a, expected):
    assert each_form("when", truth, a) == pytest.approx([expected] * 3, nan_ok=True)


@pytest.mark.parametrize(
    ("name", "a", "b", "expected"),
    [
        ("+", (2, 50), (3, 700), 700),
        ("-", (2, 900), (3, 700), 900),
        ("*", (-2, 50), (3, 700), 2 * 700),
        ("*", (2, 900), (-3, 700), 3 * 900),
        ("/", (2, 50), (-4, 700), 50 / 4),
        ("/", (2, 50), (1e-9, 2000), 50 / 2),  # the divisor counts as at least a thousandth of its terms
        ("^", (-3, 50), (4, 4), 50 * 3**3),
        ("^", (4, 50), (1.5, 1.5), 50 * 2),
        ("^", (4, 49), (0.5, 0.5), 7),
        ("^", (4, 49), (-1, 1), 0),
        ("sqrt", (4, 49), (4, 49), 7),
        ("abs", (-4, 49), (-4, 49), 49),
        ("sin", (0, 0.3), (0, 0.3), 0.3),
        ("sin", (0, 49), (0, 49), 1),
        ("exp", (-9, 49), (-9, 49), 0),
        ("max", (2, 50), (3, 7), 7),
        ("min", (2, 50), (3, 7), 50),
        ("when", (1, 1), (3, 7), 7),
        ("when", (0, 1), (3, 7), 0),
        ("lookup", None, (1, 7), 2 * 7),
        ("area", None, (1, 7), 3 * 7),
    ],
)
def test_the_size_of_a_results_terms(name, a, b, expected):
    """Each operand is a value and the size of its terms. Too great a size would pass a true result off as zero."""
    falling = Sized(Shelf.of([polyline_of(curve([(0, 5), (2, 1)]))]), 0.0)
    a, b = (Sized(*np.array(each, float)[:, None]) if each else falling for each in (a, b))
    operation = OPERATIONS[name]
    assert operation.size(operation.on_arrays(a.value, b.value), a, b) == pytest.approx(expected)


@pytest.mark.parametrize("count", [1, 8])
@pytest.mark.parametrize(
    ("condition", "seconds"),
    [
        ("t < 1 or t > 7", 4),
        ("t < 2 or t < 5", 5),
        ("not (2 < t < 5)", 7),
        ("t > 3 or sqrt(3 - t) > 1", 9),
        ("round_down(t, 2) == 4", 2),
        ("round_down(t, 2) != 4", 8),
    ],
)
def test_a_condition_holds_for_as_long_as_it_should(condition, seconds, count):
    system = pure_system({"y": (0, "h")}, 10, "final(y)", h=[{"when": condition, "equation": "a"}, {"equation": "0"}])
    gains = np.arange(1.0, count + 1)
    assert simulate(system, {"a": gains}).values["final(y)"] == pytest.approx(gains * seconds, rel=5e-4)
