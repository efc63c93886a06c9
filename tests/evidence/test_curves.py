from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wingwall.equations.types import OffTheCurve
from wingwall.evidence.curves import Curve, in_series, side_by_side
from wingwall.problems import Refusal
from wingwall.units.unit import ONE

sizes = st.integers(1, 400).map(lambda n: n / 8)
steps = st.lists(st.tuples(sizes, sizes), min_size=1, max_size=6)
shares = st.floats(0.001, 1)


def curve(*points):
    return Curve.through([(0, 0), *points], ONE, ONE)


any_curves = steps.map(lambda rows: curve(*zip(accumulate(x for x, _ in rows), (y for _, y in rows), strict=True)))
rising_curves = steps.map(lambda rows: curve(*zip(*map(accumulate, zip(*rows, strict=True)), strict=True)))


@given(any_curves, shares)
def test_area_and_deflection_invert_each_other(unit, share):
    assert unit.reach(unit.area(share * unit.extent())) == pytest.approx(share * unit.extent())
    assert unit.area(unit.reach(share * unit.area())) == pytest.approx(share * unit.area())


@given(any_curves, shares)
def test_area_and_peak_agree_with_a_fine_grid(unit, share):
    end = share * unit.extent()
    xs = np.union1d([end], [x for x in unit.xs if x < end])
    ys = np.interp(xs, unit.xs, unit.ys)
    assert (unit.area(end), unit.peak(end)) == pytest.approx((np.sum(np.diff(xs) * (ys[1:] + ys[:-1]) / 2), ys.max()))


@given(st.lists(rising_curves, min_size=2, max_size=3), shares)
def test_units_in_series_carry_equal_force(units, share):
    whole = in_series(units)
    force = whole.at(share * whole.extent())
    deflections = [np.interp(force, unit.ys, unit.xs) for unit in units]
    assert sum(deflections) == pytest.approx(share * whole.extent())
    assert sum(map(Curve.area, units, deflections)) == pytest.approx(whole.area(share * whole.extent()))
    assert whole.peak() == min(unit.peak() for unit in units)


@given(any_curves, shares)
def test_so_does_a_buckling_unit_on_a_stiff_pile(unit, share):
    x = share * unit.extent()
    assert in_series([curve((1, 1000)), unit]).at(x + unit.at(x) / 1000) == pytest.approx(unit.at(x))


@given(st.lists(any_curves, min_size=2, max_size=3), shares)
def test_units_side_by_side_add_their_forces(units, share):
    x = share * min(unit.extent() for unit in units)
    assert side_by_side(units).at(x) == pytest.approx(sum(unit.at(x) for unit in units))


def test_a_pile_that_gives_out_first_ends_the_assembly():
    assert in_series([curve((1, 10), (2, 8)), curve((1, 4), (2, 5))]).points == [(0, 0), (1.4, 4), (2.5, 5)]


def test_a_snap_through_is_refused():
    with pytest.raises(Refusal, match="snap through"):
        in_series([curve((1, 10), (2, 1)), curve((10, 20))])


def test_nothing_is_extrapolated():
    for beyond in (lambda unit: unit.reach(1.001), lambda unit: unit.area(1.001), lambda unit: unit.peak(-0.1)):
        with pytest.raises(OffTheCurve):
            beyond(curve((1, 2)))
