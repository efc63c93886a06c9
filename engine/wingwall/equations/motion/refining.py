"""Working each run again and again, more finely, until two rounds agree. Their difference is its error estimate."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from wingwall.equations.evaluation import Values
from wingwall.equations.motion import failures
from wingwall.equations.motion.agreement import Readings, agreeing, negligible, only_the_small_differ, residual
from wingwall.equations.motion.memory import turns_to_try
from wingwall.equations.motion.model import Model
from wingwall.equations.motion.outcome import Failure, Outcome
from wingwall.equations.motion.path import Path
from wingwall.equations.motion.peaks import Fineness
from wingwall.equations.motion.program import Batch, UnfitConstant, constants_of
from wingwall.equations.motion.stepping import Precision, Stop, integrate
from wingwall.equations.motion.watching import Watched, cut_at_until, watch

# The longest step shortens by no round factor, so that two rounds do not look at the same instants.
_SHORTENING = 0.61
_TOLERANCES = np.array([3e-6, 3e-7, 2e-8, 1e-9, 5e-11, 2e-12])  # of each round; the last is only for small results
_BATCH = 700  # more would be little quicker, and their steps take about 80 MB

Job = tuple[int, int]  # a case, and a round


class Case(NamedTuple):
    values: Values
    constants: dict[int, Any]
    turns: list[float]  # for which to size its memories


class _Attempt(NamedTuple):
    failure: Failure | None
    readings: Readings
    times: Any
    jolt: float


def solve(model: Model, runs: Sequence[Values]) -> list[Outcome]:
    outcomes: dict[int, Outcome] = {}
    groups: dict[tuple[object, ...], dict[int, Case]] = defaultdict(dict)  # a batch shares its damping curves
    with np.errstate(all="ignore"):
        for index, values in enumerate(runs):
            case = prepared(model, values)
            if isinstance(case, Failure):
                outcomes[index] = Outcome(failure=case)
            else:
                groups[tuple(case.constants[memory.damping] for memory in model.tape.memories)][index] = case
        for cases in groups.values():
            outcomes |= _refined(model, cases)
    return [outcomes[index] for index in range(len(runs))]


def prepared(model: Model, values: Values) -> Case | Failure:
    try:
        constants = constants_of(model.tape, values)
    except UnfitConstant as unfit:
        place, refusal = model.tape.places[unfit.entry], unfit.refusal
        return failures.failure_at(place, "undefined", 0.0, refusal.message, refusal.hint)
    if failure := failures.before_starting(model, constants, values):
        return failure
    duration, may_end = constants[model.tape.duration], model.system.run.until is not None
    return Case(values, constants, turns_to_try(model.tape.memories, constants, duration, may_end))


def followed(model: Model, batch: Batch, rounds: Sequence[int], turn: float) -> tuple[Path, list[Stop], Watched | None]:
    """Each run of the batch, at the precision of its round."""
    precision = Precision(_TOLERANCES[list(rounds)], np.array([_SHORTENING**each for each in rounds]), turn)
    path, stops = integrate(model, batch, precision)
    if not len(path.runs):
        return path, stops, None
    cut_at_until(model, batch, path, np.array([stop.reason == "until" for stop in stops]))
    sizes = np.array([stop.sizes for stop in stops]).T
    return path, stops, watch(model, batch, path, Fineness(precision.tolerance, sizes))


def _refined(model: Model, cases: dict[int, Case]) -> dict[int, Outcome]:
    outcomes: dict[int, Outcome] = {}
    # Every run needs two rounds, and they cost less together.
    attempts = _attempts(model, cases, [(index, number) for number in (0, 1) for index in cases])
    for number in range(1, len(_TOLERANCES)):
        waiting = [index for index in cases if index not in outcomes]
        if number > 1:
            attempts |= _attempts(model, cases, [(index, number) for index in waiting])
        for index in waiting:
            if outcome := _outcome(model, [attempts[index, each] for each in range(number + 1)]):
                outcomes[index] = outcome
    return outcomes


def _outcome(model: Model, rounds: Sequence[_Attempt]) -> Outcome | None:
    number, failure = len(rounds) - 1, rounds[-1].failure
    if number > 1 and failure and failure.cause == "too_much_work":  # so the round before is the last
        earlier = _settled(model, rounds[-3], rounds[-2], number - 1, is_last=True)
        if earlier and not earlier.failure:
            return earlier
    coarse, fine, spare = rounds[-2], rounds[-1], len(_TOLERANCES) - len(rounds)
    outcome = _settled(model, coarse, fine, number, is_last=spare <= 1)
    is_unsettled = outcome and outcome.failure and outcome.failure.cause == "unsettled"
    return None if spare and is_unsettled and only_the_small_differ(coarse.readings, fine.readings) else outcome


def _attempts(model: Model, cases: dict[int, Case], jobs: Sequence[Job]) -> dict[Job, _Attempt]:
    attempts: dict[Job, _Attempt] = {}
    for turn in sorted({turn for index, _ in jobs for turn in cases[index].turns}):
        waiting = [job for job in jobs if job not in attempts and turn in cases[job[0]].turns]
        attempts |= _in_batches(model, cases, waiting, turn, _BATCH) if waiting else {}
    return attempts


def _in_batches(
    model: Model, cases: dict[int, Case], jobs: Sequence[Job], turn: float, most: int
) -> dict[Job, _Attempt]:
    """A run that outlasts its memories is left out."""
    attempts, postponed = {}, []
    at_once = math.ceil(len(jobs) / math.ceil(len(jobs) / most))
    for start in range(0, len(jobs), at_once):
        indexes, rounds = zip(*jobs[start : start + at_once], strict=True)
        stops, watched = followed(model, Batch([cases[index].constants for index in indexes]), rounds, turn)[1:]
        for run, (index, number, stop) in enumerate(zip(indexes, rounds, stops, strict=True)):
            if stop.reason == "outlasted":
                continue
            if stop.reason == "postponed" or not watched:
                postponed.append((index, number))
                continue
            sizes = np.fmax(stop.sizes, watched.spans[:, run])
            failure = _first_failure(model, cases[index], stop, watched, run)
            values, times, spans = (each[:, run] for each in (watched.values, watched.times, watched.spans))
            attempts[index, number] = _Attempt(failure, Readings(values, spans, sizes), times, stop.jolt)
    if postponed:
        attempts |= _in_batches(model, cases, postponed, turn, max(1, at_once // 4))
    return attempts


def _first_failure(model: Model, case: Case, stop: Stop, watched: Watched, run: int) -> Failure | None:
    """Whatever comes after the first is of no meaning: a run that has left its curve may well never end."""
    found = [failures.of_straying(model, *watched.strayed[run])] if run in watched.strayed else []
    if run in watched.undefined:
        found.append(failures.of_undefined(model, watched.undefined[run], case.constants, case.values))
    found += filter(None, [failures.of_stop(model, stop, case.constants, case.values)])
    return min(found, key=lambda failure: failure.time, default=None)


def _settled(model: Model, coarse: _Attempt, fine: _Attempt, number: int, is_last: bool) -> Outcome | None:
    """A failure too must be seen twice, unless a finer round could only make it worse."""
    if fine.failure and is_last and not coarse.failure and np.isfinite(coarse.jolt) and len(coarse.times):
        return Outcome(failure=failures.of_jolt(model, 0, coarse.jolt), round=number)  # a stage fell on the very pole
    if fine.failure:
        is_confirmed = coarse.failure and coarse.failure.cause == fine.failure.cause
        is_final = is_confirmed or is_last or fine.failure.cause == "too_much_work"
        return Outcome(failure=fine.failure, round=number) if is_final else None
    if coarse.failure:
        return Outcome(failure=coarse.failure, round=number) if is_last else None
    was, now = coarse.readings, fine.readings
    is_extreme = np.array([each.call.function != "final" for each in model.system.observations], bool)
    is_zero = residual(was, now, is_extreme)
    is_zero |= negligible(was, now, may_end=model.system.run.until is not None, is_last=is_last)
    is_settled = is_zero | agreeing(was, now)
    if is_settled.all():
        texts = [observation.text for observation in model.system.observations]
        values = np.where(is_zero, 0.0, now.values) + 0.0
        errors = abs(now.values - was.values) + abs(now.values - values)
        return Outcome(
            values=dict(zip(texts, values.tolist(), strict=True)),
            errors=dict(zip(texts, errors.tolist(), strict=True)),
            round=number,
        )
    if not is_last:
        return None
    index = int(is_settled.argmin())
    if np.isfinite(fine.jolt):
        return Outcome(failure=failures.of_jolt(model, index, fine.jolt), round=number)
    pair = float(was.values[index]), float(now.values[index])
    return Outcome(failure=failures.of_unsettled(model, index, float(fine.times[index]), pair), round=number)
