"""Why a run failed, in words, and at which part of which equation."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from wingwall import limits
from wingwall.equations.evaluation import Values
from wingwall.equations.motion.memory import oscillators_for, top_frequency
from wingwall.equations.motion.model import Model
from wingwall.equations.motion.outcome import Cause, Failure
from wingwall.equations.motion.program import Batch, Program
from wingwall.equations.motion.stepping import Stop
from wingwall.equations.motion.tape import Constant, Instruction, Place, Variable
from wingwall.equations.motion.watching import Instant
from wingwall.equations.printing import Printer
from wingwall.equations.tree import Call
from wingwall.equations.types import OffTheCurve
from wingwall.problems import Refusal
from wingwall.units.numbers import rounded

_SMOOTHING = "smooth any force that flips at an instant, as in u / sqrt(u^2 + u_0^2), or soften the stiffest spring"
_BLOWING_UP = f"check the signs in the rates, and look for a divisor that nears zero; or {_SMOOTHING}"
# A stable equation overflows too, if it is too stiff for the shortest step.
_OUT_OF_HAND = "blows up, or changes too abruptly to follow"


def failure_at(place: Place, cause: Cause, time: float, what: str, hint: str = "") -> Failure:
    return Failure(cause, time, place.equation, what, hint=hint, span=place.node.span)


def before_starting(model: Model, constants: dict[int, Any], values: Values) -> Failure | None:
    tape = model.tape
    for entry in (tape.duration, *tape.starts, *(memory.stretch for memory in tape.memories)):
        if not math.isfinite(constants[entry]):
            return _of_constant(model, entry, values, 0.0)
    duration = constants[tape.duration]
    if duration <= 0:
        return Failure("undefined", 0.0, model.system.run.duration, "'for' is not above zero", hint="check its values")
    for memory in tape.memories:
        place, damping, stretch = _place_of(model, memory.row), constants[memory.damping], constants[memory.stretch]
        if stretch <= 0:
            return failure_at(place, "undefined", 0.0, "the stretch is not above zero", "check its values")
        if damping.xs[0] < 0:
            return failure_at(place, "undefined", 0.0, "the damping has a negative frequency", "start it from zero")
        if oscillators_for(min(top_frequency(damping) * stretch * duration, 1e12)) > limits.MEMORY_OSCILLATORS:
            what = f"this memory needs over {limits.MEMORY_OSCILLATORS:,} oscillators"
            return failure_at(place, "too_much_work", 0.0, what, "shorten 'for', or end the curve at a lower frequency")
    return None


def of_stop(model: Model, stop: Stop, constants: dict[int, Any], values: Values) -> Failure | None:
    run = model.system.run
    if stop.reason == "undefined":
        return of_undefined(model, Instant(stop.time, stop.variables), constants, values)
    if stop.reason == "stalled":
        return _blowing_up(model, stop.worst, stop.time)
    if stop.reason == "work":
        what = f"the run needs over {limits.RUN_STEPS:,} steps"
        return Failure("too_much_work", stop.time, run.duration, what, hint=f"end it sooner, or {_SMOOTHING}")
    if run.until and stop.reason == "until at the start":
        hint = "write a condition that is false at first, as x < 0 is where x starts at 0"
        return Failure("undefined", 0.0, run.until, f"{run.until.text} holds before anything has moved", hint=hint)
    if run.until and stop.reason == "for":
        what = f"'for' has run out and {run.until.text} has not come"
        return Failure(
            "never_ends", stop.time, run.until, what, hint="lengthen 'for', or check that it can come at all"
        )
    return None


def of_straying(model: Model, instant: Instant, stray: int) -> Failure:
    place = model.tape.strays[stray][1]
    assert isinstance(place.node, Call)
    curve, x = map(Printer(), place.node.arguments)
    return failure_at(place, "off_the_curve", instant.time, f"{x} runs off the curve of {curve}")


def of_unsettled(model: Model, index: int, time: float, values: tuple[float, float]) -> Failure:
    observation = model.system.observations[index]
    what = f"{observation.text} does not settle to 0.1%: it is {' and then '.join(map(rounded, values))} in SI units"
    hint = "look for a divisor that passes through zero, or a motion that the least change upsets"
    return Failure("unsettled", time, observation.equation, what, hint=hint, span=observation.call.span)


def of_jolt(model: Model, index: int, time: float) -> Failure:
    """The steps went over a pole, and came down somewhere else each round."""
    observation = model.system.observations[index]
    what = f"{observation.text} has no steady value, because a rate {_OUT_OF_HAND}"
    return Failure("blows_up", time, observation.equation, what, hint=_BLOWING_UP, span=observation.call.span)


def of_undefined(model: Model, instant: Instant, constants: dict[int, Any], values: Values) -> Failure:
    """Follow what has no value back to the first operation whose operands had one."""
    tape = model.tape
    numbers = [
        index for index, each in enumerate(tape.entries) if not isinstance(each, Constant) or each.form == "number"
    ]
    worked = Program.giving(tape, numbers)(Batch([constants]), np.array([0]), instant.variables[:, None])[:, 0]
    found = dict(zip(numbers, worked, strict=True))
    lacking = {index for index, value in found.items() if not math.isfinite(value)}
    wanted = [*tape.named.values(), *tape.rates, tape.until, *tape.observed]
    index = next((index for index in wanted if index in lacking), None)
    if index is None:  # the arithmetic of the step itself overflowed
        return _blowing_up(model, int(abs(instant.variables).argmax()), instant.time)
    while isinstance(entry := tape.entries[index], Instruction) and lacking & {entry.first, entry.second}:
        index = entry.first if entry.first in lacking else entry.second
    if isinstance(entry, Constant):
        return _of_constant(model, index, values, instant.time)
    if isinstance(entry, Variable):
        return _blowing_up(model, entry.row, instant.time)
    first, second = found.get(entry.first, 0.0), found[entry.second]
    is_overflow = {"/": second != 0, "^": first > 0}.get(entry.operation, entry.operation in ("+", "-", "*", "exp"))
    if is_overflow:
        return failure_at(tape.places[index], "blows_up", instant.time, f"this {_OUT_OF_HAND}", _BLOWING_UP)
    words = {"/": "division by zero", "^": "this power is not defined for this value"}
    what = words.get(entry.operation, f"{entry.operation} is not defined for this value")
    hint = "check these values, or cover the case with piecewise"
    return failure_at(tape.places[index], "undefined", instant.time, what, hint)


def _of_constant(model: Model, index: int, values: Values, time: float) -> Failure:
    entry, place = model.tape.entries[index], model.tape.places[index]
    assert isinstance(entry, Constant)
    try:
        entry.evaluate(values)
    except Refusal as refusal:
        return Failure("undefined", time, place.equation, refusal.message, hint=refusal.hint, span=refusal.span)
    except OffTheCurve as off:
        return failure_at(place, "off_the_curve", time, str(off))
    return failure_at(place, "undefined", time, "this has no value", "check what it is worked from")


def _place_of(model: Model, row: int) -> Place:
    return model.tape.places[model.tape.entries.index(Variable(row))]


def _blowing_up(model: Model, row: int, time: float) -> Failure:
    states = model.system.states
    if row >= len(states):
        return failure_at(_place_of(model, row), "blows_up", time, f"this {_OUT_OF_HAND}", _BLOWING_UP)
    what = f"{states[row].name} {_OUT_OF_HAND}"
    return Failure("blows_up", time, states[row].rate.otherwise, what, hint=_BLOWING_UP)
