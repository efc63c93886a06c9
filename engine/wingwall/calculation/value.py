"""One value in the trace, with everything that it rests on."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from wingwall.equations.equation import Formula
from wingwall.equations.types import Type
from wingwall.problems import Position
from wingwall.project.facts import Basis
from wingwall.project.modifiers import Choice
from wingwall.project.terminals import Say
from wingwall.units.amount import Amount
from wingwall.units.numbers import denoised, same
from wingwall.units.unit import Unit

Role = Literal["fact", "modifier", "input", "step", "governing"]
NOTHING: Mapping[str, Any] = MappingProxyType({})


class Assumption(NamedTuple):
    subject: str
    reason: str


class Missing(NamedTuple):
    """Why a value has no number."""

    subject: str
    reason: str
    is_failure: bool = False  # the design ran off a curve; otherwise the value is merely open


class Contest(NamedTuple):
    """How the governing vessel class was found."""

    scores: Mapping[str, Value]  # the case's `governs` value, by vessel class
    least_wins: bool
    winner: str


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Value:
    """A traced value. `si` is what later steps use: a float, a column or a curve, or None if missing."""

    id: str
    name: str
    title: str
    role: Role
    type: Type | None  # None for words
    unit: Unit
    si: Any
    computed_si: Any  # before its own `say`
    unrounded_si: Any  # with no `say` anywhere
    basis: Basis
    position: Position | None
    assumptions: tuple[Assumption, ...] = ()
    formula: Formula | None = None
    operands: Mapping[str, Value] = field(default_factory=lambda: NOTHING)  # of a governing value: by vessel
    typed: Amount | None = None  # as the author wrote it, here or in what this merely refers to
    say: Say | None = None
    digits: int | None = None
    missing: Missing | None = None
    vessel: str | None = None
    contest: Contest | None = None
    choice: Choice | None = None
    limits: tuple[Amount | None, Amount | None] = (None, None)  # the least and greatest that an input takes
    is_trial: bool = False  # it follows from a value that is only being tried

    @property
    def value(self) -> float | None:
        """What later steps use, in the declared unit."""
        return self.declared(self.si)

    @property
    def computed(self) -> float | None:
        return self.declared(self.computed_si)

    @property
    def unrounded(self) -> float | None:
        return self.declared(self.unrounded_si)

    @property
    def quantity(self) -> Any:
        """`value` as a pint quantity."""
        return None if self.value is None else self.unit.quantity(self.value)

    @property
    def provisional(self) -> bool:
        return bool(self.assumptions)

    @property
    def is_number(self) -> bool:
        return isinstance(self.si, float)

    @property
    def chosen(self) -> Value:
        """The governing class's own value, where this stands for it."""
        return self.operands[self.contest.winner] if self.contest else self

    @property
    def passed_on(self) -> Value | None:
        """The value that this one merely gives another name."""
        reference = self.formula and not self.formula.branches and self.formula.otherwise.reference
        return self.operands[reference] if reference else None

    @property
    def origin(self) -> Value:
        """Where the number that this value carries was typed, adopted or worked out."""
        value = self.chosen
        while not value.say and (source := value.passed_on):
            value = source.chosen
        return value

    @property
    def needs(self) -> list[Value]:
        return [*self.operands.values(), *(self.contest.scores.values() if self.contest else ())]

    def declared(self, si: Any) -> float | None:
        return denoised(self.unit.from_si(si)) if isinstance(si, float) else None

    def __repr__(self) -> str:
        return f"<{self.id} = {f'{self.value} {self.unit}'.rstrip()}>"


def merged(groups: Iterable[tuple[Assumption, ...]]) -> tuple[Assumption, ...]:
    filled = [group for group in groups if group]
    if len(filled) == 1:
        return filled[0]
    return tuple(dict.fromkeys(assumption for group in filled for assumption in group))


def pick(scores: Mapping[str, float | None], least_wins: bool) -> str:
    """The first of equals. One with no number wins, since it may be the worst."""
    best = next(iter(scores))
    for vessel, score in scores.items():
        leader = scores[best]
        if score is None or leader is None:
            best = best if leader is None else vessel
        elif not same(score, leader) and (score < leader) == least_wins:
            best = vessel
    return best
