"""Curves as a run reads them, alone and many together, against numpy's interpolation."""

import numpy as np
import pytest

from motions import curve
from wingwall.equations.motion.curves import Shelf, polyline_of
from wingwall.problems import Refusal

SHORT = [(2, 1), (3, 5), (4.5, 2), (7, 3)]
LINE = [(-3, 4), (5, -1)]
LONG = [(1 + index / 50, 2 + np.sin(index)) for index in range(300)]


def exact(points, x):
    xs, ys = np.array(points, float).T
    held = np.clip(x, xs[0], xs[-1])
    passed = np.append(xs[xs < held], held)
    heights = np.interp(passed, xs, ys)
    return {
        "lookup": heights[-1],
        "area": np.diff(passed) @ (heights[1:] + heights[:-1]) / 2,
        "peak": heights.max(),
        "stray": (abs(x - (xs[0] + xs[-1]) / 2) / np.ptp(xs)) - 0.5,
    }


@pytest.mark.parametrize("reading", ["lookup", "area", "peak", "stray"])
@pytest.mark.parametrize("curves", [[SHORT], [LINE, SHORT], [LONG], [SHORT, LONG, LINE]], ids=len)
def test_a_curve_is_read_between_on_and_past_its_points(curves, reading):
    places = [-4, -3, 1, 1.01, 1.03, 2, 2.5, 3, 4, 5, 6.95, 6.97, 6.99, 7, 8]
    runs = [(points, float(x)) for x in places for points in curves]
    lines = [polyline_of(curve(points)) for points, _ in runs]
    alone = [getattr(line, reading)(x) for line, (_, x) in zip(lines, runs, strict=True)]
    assert alone == pytest.approx([exact(points, x)[reading] for points, x in runs], abs=1e-12)
    assert getattr(Shelf.of(lines), reading)(np.array([x for _, x in runs])).tolist() == alone


def test_one_point_is_no_curve():
    with pytest.raises(Refusal, match="straight between its points"):
        polyline_of(curve([(1, 1)]))


def zeros_of(line):
    pieces = zip(line.xs, line.xs[1:], line.ys, line.ys[1:], strict=False)
    return [x0 + (x1 - x0) * y0 / (y0 - y1) for x0, x1, y0, y1 in pieces if y0 * y1 <= 0]


@pytest.mark.parametrize(
    ("heights", "turns"),
    [
        ([0, 1, 3], []),
        ([0, 1, 3, 2], [5]),
        ([0, 0, 1, 0, 0], [2, 5, 10]),
        ([0, 1, 2, 1, 1, 3, 0, -1, 4, 2], [5, 10, 17, 26, 50, 65]),
    ],
)
def test_every_turn_of_a_curve_is_marked_so_that_no_step_passes_it_unseen(heights, turns):
    marks = polyline_of(curve((1 + index**2, height) for index, height in enumerate(heights))).turns
    assert zeros_of(marks["odd turns"]) == pytest.approx(turns[::2])
    assert zeros_of(marks["even turns"]) == pytest.approx(turns[1::2])
    counts = np.array([marks["count of turns"].lookup(x) for x in turns])
    assert (counts[2:] - counts[:-2] > 1).all()  # a step, which may gain 1, cannot span two zeros of one zigzag
