"""One value in the trace, with everything that it rests on; and the field that it is one point of."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from wingwall.calculation.points import NOWHERE, Axes, Point
from wingwall.equations.equation import Formula
from wingwall.equations.types import Type
from wingwall.ordering import needs_first
from wingwall.problems import Position
from wingwall.project.facts import FAULTY, Basis
from wingwall.project.ids import Id
from wingwall.project.methods.method import Motion
from wingwall.project.modifiers.modifier import Choice
from wingwall.project.terminals.terminal import Say
from wingwall.units.amount import Amount
from wingwall.units.numbers import denoised
from wingwall.units.unit import Unit

Role = Literal["fact", "modifier", "input", "step", "governing"]
NOTHING: Mapping[Any, Any] = MappingProxyType({})


class Assumption(NamedTuple):
    subject: str
    reason: str


class Missing(NamedTuple):
    """Why a value has no number."""

    subject: str
    reason: str
    is_failure: bool = False  # the design ran off a curve; otherwise the value is merely open


# What a faulty value stands as, so that evaluation goes on and finds the other faults but no echoes.
FAULT = Missing("", FAULTY)
NOT_APPLICABLE = Missing("This case", "It does not apply here.")


@dataclass(frozen=True, slots=True, kw_only=True)
class Symbol:
    """What a value is, wherever it is taken."""

    title: str
    role: Role
    type: Type | None  # None for words
    unit: Unit
    digits: int | None = None
    limits: tuple[Amount | None, Amount | None] = (None, None)  # the least and greatest that an input takes
    subject: str = ""  # how an open item names it, if not by its title
    choice: Choice | None = None  # of a modifier
    motion: Motion | None = None  # of a step that makes a number of a run


class Contest(NamedTuple):
    """How the worst point was found. Among many points, it holds only those that were traced."""

    values: Mapping[Point, Value]
    scores: Mapping[Point, Value]  # of the step that governs
    least_wins: bool
    winner: Point
    leaders: Sequence[Point]  # each class's worst point
    conditions: tuple[Value, ...] = ()  # what decided where the case applies


@dataclass(frozen=True, slots=True, eq=False, repr=False, kw_only=True)
class Value:
    """A traced value. `si` is what later steps use: a float, a column or a curve, or None if missing."""

    key: Id
    symbol: Symbol
    basis: Basis
    position: Position | None

    si: Any = None
    computed_si: Any = None  # before its own `say`
    unrounded_si: Any = None  # with no `say` anywhere
    missing: Missing | None = None
    typed: Amount | None = None  # as the author wrote it, here or in what this merely refers to
    say: Say | None = None

    formula: Formula | None = None
    operands: Mapping[str, Value] = field(default_factory=lambda: NOTHING)
    contest: Contest | None = None  # where it stands for the value at a worst point
    assumptions: tuple[Assumption, ...] = ()
    is_trial: bool = False  # it follows from a value that is only being tried

    source: Field | None = None  # none for a fact, which is the same everywhere
    point: Point = NOWHERE

    @property
    def id(self) -> str:
        return str(self.key)

    @property
    def name(self) -> str:
        return self.key.name or self.key.owner

    @property
    def title(self) -> str:
        return self.symbol.title

    @property
    def role(self) -> Role:
        return "governing" if self.contest else self.symbol.role

    @property
    def type(self) -> Type | None:
        return self.symbol.type

    @property
    def unit(self) -> Unit:
        return self.symbol.unit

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
    def at(self) -> dict[str, str | float]:
        """The point that it is taken at. A place on a range is a number, in the unit of the range's start."""
        places: dict[str, str | float] = {}
        for axis, index in self.contest.winner if self.contest else self.point:
            number = float(axis.label(index)) if axis.range else None
            places[axis.id] = axis.label(index) if number is None else int(number) if number.is_integer() else number
        return dict(sorted(places.items()))

    @property
    def provisional(self) -> bool:
        return bool(self.assumptions)

    @property
    def is_number(self) -> bool:
        return isinstance(self.si, float)

    @property
    def chosen(self) -> Value:
        """The worst point's own value, where this stands for it."""
        return self.contest.values[self.contest.winner] if self.contest else self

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
    def first_missing(self) -> Value:
        """For one with no number: the value that was open or ran off its curve, here or upstream."""
        value = self.chosen
        while cause := next((each for each in value.operands.values() if each.missing is value.missing), None):
            value = cause.chosen
        return value

    @property
    def needs(self) -> list[Value]:
        if self.contest:
            return [*self.contest.values.values(), *self.contest.scores.values(), *self.contest.conditions]
        return list(self.operands.values())

    def declared(self, si: Any) -> float | None:
        return denoised(self.unit.from_si(si)) if isinstance(si, float) else None

    def __repr__(self) -> str:
        return f"<{self.id} = {f'{self.value} {self.unit}'.rstrip()}>"


class Lack(IntEnum):
    """Why a name gives nothing at a point. Of several causes, the greatest counts."""

    NONE = 0
    NOT_APPLICABLE = 1  # it is of a case that does not apply there
    NOT_RECORDED = 2
    FAULT = 3  # no `otherwise` may stand in for this


class Varying:
    """Something that may differ from point to point, over its own axes and no others."""

    axes: Axes = ()
    needs: Sequence[Varying] = ()
    may_lack = False

    def lack_at(self, point: Point) -> Lack:
        return Lack.NONE


class Field(Varying):  # not an ABC, whose isinstance() is slow
    """An input, a step or a name over all its points. A point's value is traced only when it is asked for."""

    symbols: Sequence[Symbol] = ()  # one for each type that it takes

    @abstractmethod
    def at(self, point: Point) -> Value:
        """`point` may have more axes than the field has."""


def merged(groups: Iterable[tuple[Assumption, ...]]) -> tuple[Assumption, ...]:
    filled = [group for group in groups if group]
    if len(filled) == 1:
        return filled[0]
    return tuple(dict.fromkeys(assumption for group in filled for assumption in group))


def upstream(values: Sequence[Value], stop_at: Collection[Value] = ()) -> list[Value]:
    """These values and all that they rest on, each after what it uses."""
    return needs_first(values, lambda value: () if value in stop_at else value.needs)


def facts_of_axes_behind(values: Iterable[Value]) -> list[Value]:
    """Those that these values use, and that those use in turn, each after its own."""

    def used_by(value: Value) -> list[Value]:
        return [each for each in value.operands.values() if each.key.group == "axes"]

    return needs_first([each for value in values for each in used_by(value)], used_by)
