"""The extremes of a path, wherever between two samples they fall.

The search is by golden section, which needs no smoothness: the peak of a buckling fender is a corner.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from wingwall.equations.motion.model import Model
from wingwall.equations.motion.path import Path
from wingwall.equations.motion.program import Batch

_GOLDEN = (3 - 5**0.5) / 2
_LEAST_NARROWINGS, _MOST_NARROWINGS = 2, 40  # of the interval about a peak, each to 0.618 of the last


class Samples(NamedTuple):
    steps: Any
    shares: Any
    values: Any  # a row for each watched quantity
    firsts: Any  # of each run
    lasts: Any


class Fineness(NamedTuple):
    """How closely to find the peaks of each run."""

    tolerance: Any
    sizes: Any  # of the terms of each observed quantity


class Peaks(NamedTuple):
    rows: Any
    signs: Any  # -1 for a least value
    values: Any
    steps: Any
    shares: Any


def _room(places: Any, heights: Any) -> Any:
    """How far a peak could stand above the middle of three points: twice what either slope would gain, carried on."""
    back, on = places[1] - places[0], places[2] - places[1]
    return 2 * np.maximum((heights[1] - heights[0]) / back * on, (heights[1] - heights[2]) / on * back)


def _candidates(model: Model, path: Path, samples: Samples) -> tuple[Any, Any, Any]:
    """Rows, signs and threes of samples, in which the middle one is highest and might hide the highest point of all."""
    times, firsts, lasts = path.times(samples.steps, samples.shares), samples.firsts, samples.lasts
    found = [(firsts[:0], times[:0], np.empty((3, 0), int))]
    is_first = np.zeros(len(times), bool)
    is_first[firsts] = True
    # A run opens with a step of no length. As a side of a peak, that would pass for a plateau and end the search.
    is_apart = np.diff(times) > 0
    has_before, has_after = np.append(False, is_apart), np.append(is_apart, False)
    before, after = np.empty((2, len(times)))
    for row, sign in model.extremes:
        heights = sign * samples.values[row]
        before[1:], after[:-1] = heights[:-1], heights[1:]
        before[firsts], after[lasts] = heights[firsts], heights[lasts]
        is_standing_out = (heights > before) | (heights > after) | is_first
        middles = np.flatnonzero((heights >= before) & (heights >= after) & is_standing_out)
        tops = np.array([middles - has_before[middles], middles, middles + has_after[middles]])
        best = np.fmax.reduceat(heights, firsts)[firsts.searchsorted(tops[1], "right") - 1]
        tops = tops[:, ~(heights[tops[1]] + _room(times[tops], heights[tops]) < best)]
        found.append((np.full(tops.shape[1], row), np.full(tops.shape[1], sign), tops))
    rows, signs, tops = (np.concatenate(parts, axis=-1) for parts in zip(*found, strict=True))
    return rows, signs, tops


def find_peaks(model: Model, batch: Batch, path: Path, samples: Samples, fineness: Fineness) -> Peaks:
    rows, signs, threes = _candidates(model, path, samples)
    origins = samples.steps[threes[0]]
    places = samples.steps[threes] - origins + samples.shares[threes]  # in steps from the origin's start
    heights = signs * samples.values[rows, threes]
    furthest, runs = np.maximum(np.ceil(places[2]) - 1, 0), path.runs[origins]
    sizes = np.vstack([fineness.sizes, np.ones((len(model.tape.strays), len(batch.runs)))])[rows, runs]
    enough = fineness.tolerance[runs] * np.maximum(abs(heights[1]), sizes / 100)

    def instants(which: Any, offsets: Any) -> tuple[Any, Any]:
        whole = np.minimum(np.floor(offsets), furthest[which])
        return origins[which] + whole.astype(int), offsets - whole

    open_ones = everyone = np.arange(len(rows))
    for narrowing in range(_MOST_NARROWINGS):
        if narrowing >= _LEAST_NARROWINGS:
            # A side that has no width is the start or the end of the run; one that is level is a plateau.
            spans, drops = np.diff(places[:, open_ones], axis=0), heights[1, open_ones] - heights[::2, open_ones]
            room = np.where(
                (spans == 0).any(axis=0), drops.max(axis=0), _room(places[:, open_ones], heights[:, open_ones])
            )
            # Of a stray, all that is asked is whether it passes zero.
            is_safe = (rows[open_ones] >= len(model.tape.observed)) & (heights[1, open_ones] + 10 * room < 0)
            open_ones = open_ones[(room > enough[open_ones]) & ~is_safe & ~((drops == 0) & (spans > 0)).any(axis=0)]
        if not len(open_ones):
            break
        low, middle, high = places[:, open_ones]
        side = np.where(high - middle > middle - low, 2, 0)
        trial = middle + _GOLDEN * (places[side, open_ones] - middle)
        found = path.read(model.watched, batch, *instants(open_ones, trial))
        height = signs[open_ones] * found[rows[open_ones], np.arange(len(open_ones))]
        is_higher = height > heights[1, open_ones]
        for three, new in ((places, trial), (heights, height)):
            three[np.where(is_higher, 2 - side, side), open_ones] = np.where(is_higher, three[1, open_ones], new)
            three[1, open_ones] = np.where(is_higher, new, three[1, open_ones])
    return Peaks(rows, signs, signs * heights[1], *instants(everyone, places[1]))
