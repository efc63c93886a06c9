"""Differential equations with all that is worked out along them and observed of them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from wingwall.equations.equation import Equation, Formula
from wingwall.equations.functions.motion import OBSERVERS
from wingwall.equations.printing import Printer
from wingwall.equations.tree import Call, Number, free_names
from wingwall.problems import InputError, Refusal, SourceFile, Text
from wingwall.units.amount import read_amount, starts_with_number

CLOCK = "time"


@dataclass(frozen=True)
class State:
    name: str
    start: Equation
    rate: Formula


@dataclass(frozen=True)
class Run:
    duration: Equation  # `for`
    until: Equation | None = None


@dataclass(frozen=True)
class Observation:
    """One call of highest, lowest or final, and the equation in which it stands."""

    call: Call
    equation: Equation = field(compare=False)

    @cached_property
    def text(self) -> str:
        return Printer()(self.call)

    @classmethod
    def all_in(cls, formula: Formula) -> list[Observation]:
        calls = [(call, equation) for equation in formula.equations() for call in equation.calls]
        return [cls(call, equation) for call, equation in calls if call.function in OBSERVERS]


@dataclass(frozen=True)
class System:
    """Made by `sort_steps`, which refuses what makes no sense. Each history stands after those that it uses."""

    states: tuple[State, ...]
    histories: tuple[tuple[str, Formula], ...]
    run: Run
    observations: tuple[Observation, ...]
    has_clock: bool = True  # false where the method has its own use for the name `time`

    @cached_property
    def varying(self) -> tuple[str, ...]:
        clock = [CLOCK] if self.has_clock else []
        return (*clock, *(state.name for state in self.states), *(name for name, _ in self.histories))

    def equations(self) -> Iterator[Equation]:
        for state in self.states:
            yield state.start
            yield from state.rate.equations()
        for _, formula in self.histories:
            yield from formula.equations()
        yield self.run.duration
        if self.run.until:
            yield self.run.until

    @cached_property
    def constants(self) -> tuple[str, ...]:
        """The names that must come from outside."""
        names = [name for equation in self.equations() for name in equation.names]
        names += [use.name for observation in self.observations for use in free_names(observation.call)]
        return tuple(name for name in dict.fromkeys(names) if name not in self.varying)

    @cached_property
    def parts(self) -> dict[tuple[str, str], str]:
        """The text of all that decides the motion, by its kind and whose it is."""
        return {
            **{("start", state.name): state.start.text for state in self.states},
            **{("rate", state.name): state.rate.text for state in self.states},
            **{("equation", name): formula.text for name, formula in self.histories},
            ("for", ""): self.run.duration.text,
            ("until", ""): self.run.until.text if self.run.until else "",
        }

    @cached_property
    def kept(self) -> dict[str, Any]:
        """What `simulation` keeps between calls."""
        return _kept_for(self, self.run.duration.written.position.file)


@lru_cache(maxsize=8)
def _kept_for(system: System, file: SourceFile) -> dict[str, Any]:
    """It outlasts a reloading that leaves the file as it was. Another file has its own, as a failure points into it."""
    return {}


def quantity_or_equation(written: Text) -> Equation:
    """A start or a duration may be typed as an input is, as in `20 s`, or be an equation."""
    try:
        return Equation(written)
    except InputError as error:
        if not starts_with_number(written):
            raise
        try:
            amount = read_amount(written)
        except Refusal:
            raise error from None
    return Equation(written, Number(amount.digits or repr(amount.magnitude), amount.unit, span=(0, len(written))))
