"""The fields of one case at one slip, as they are put together. Nothing is worked yet."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from wingwall import limits
from wingwall.calculation.applicability import Applicability, prove_when
from wingwall.calculation.binding import BoundInput
from wingwall.calculation.ledger import Ledger, Slot
from wingwall.calculation.points import Axes, in_order, size_of
from wingwall.calculation.results import Candidate
from wingwall.calculation.says import SayPlacer
from wingwall.calculation.scope import Scope
from wingwall.calculation.traced import Traced
from wingwall.calculation.value import Field, Symbol, Varying
from wingwall.equations.motion.observer import Observer
from wingwall.ordering import needs_first
from wingwall.problems import Position, refused
from wingwall.project.cases.case import Case
from wingwall.project.cases.fender_facts import own_fender
from wingwall.project.facts import FAULTY, Basis, Given
from wingwall.project.ids import Id, reference
from wingwall.project.methods.method import Input, Step
from wingwall.project.vocabulary import WORST


@dataclass
class Assembly:
    case: Case
    key: Id
    position: Position  # where the slip asks for the case
    scope: Scope
    ledger: Ledger
    says: SayPlacer
    fields: dict[str, Traced] = field(default_factory=dict)
    applicability: Applicability | None = None
    candidates: list[Candidate] = field(default_factory=list)
    following: dict[str, Given] = field(default_factory=dict)  # the inputs that follow from a fender's facts
    _outside: dict[str, Field] = field(default_factory=dict)

    @property
    def axes(self) -> Axes:
        return in_order(*(each.axes for each in (*self.fields.values(), self.applicability) if each))

    def operands_of(self, names: tuple[str, ...]) -> dict[str, Field]:
        return {name: self.fields.get(name) or self._from_outside(name) for name in names}

    def _from_outside(self, name: str) -> Field:
        if name not in self._outside:
            owner, inputs = reference(name).scope, self.case.method.inputs
            self._outside[name] = (
                self.scope.fact_of_fender(inputs[owner], self.fields[owner], reference(name).rest)
                if owner in inputs
                else self.scope.field(name)
            )
        return self._outside[name]

    def slot_of(self, declared: Input | Step, basis: Basis) -> Slot:
        symbols, name = self.ledger.symbols, declared.name
        if (self.case, name) not in symbols:
            symbols[self.case, name] = self._symbol_of(declared)
        return Slot(self.key._replace(name=name), symbols[self.case, name], basis, name.position)

    def _symbol_of(self, declared: Input | Step) -> Symbol:
        return Symbol(
            title=declared.title,
            role="step" if isinstance(declared, Step) else "input",
            type=declared.type,
            unit=declared.unit,
            digits=declared.digits,
            limits=(None, None) if isinstance(declared, Step) else (declared.least, declared.greatest),
            subject=f"{declared.title} ({self.case.id}.{declared.name})",
            motion=self.case.method.motion if isinstance(getattr(declared, "formula", None), Observer) else None,
        )

    def bound(self, wanted: Input, given: Given, is_single: bool = False) -> BoundInput:
        binding = self.scope.binding(given, wanted.is_fender, self.scope.single if is_single else self._named)
        return BoundInput(self.slot_of(wanted, given.basis), self.ledger, binding, wanted)

    def _named(self, name: str) -> Field:
        wanted = own_fender(name, self.case.method, self.scope.project.cases)
        if wanted and wanted.name in self.fields:
            return self.scope.answered(lambda: self._from_outside(name))
        return self.scope.field(name)

    def fenders_named_by(self, given: Given) -> set[str]:
        """The case's own inputs whose facts it uses."""
        found = (own_fender(name, self.case.method, self.scope.project.cases) for name in given.names)
        return {wanted.name for wanted in found if wanted}

    def following_from(self, fenders: Mapping[str, Given]) -> dict[str, BoundInput]:
        """The inputs that follow from a fender, as they would be with these. The trace keeps nothing of them."""
        ledger, inputs = self.ledger.scratch(), self.case.method.inputs
        says = SayPlacer([], self.scope.place, self.scope.fleet, ledger.problems)
        trial = replace(self, ledger=ledger, says=says, fields=dict(self.fields), _outside={})
        for name, given in fenders.items():
            trial.give(inputs[name], given)
        fields = {name: trial.bound(inputs[name], given) for name, given in self.following.items()}
        for each in fields.values():
            trial.add(each)
        return fields

    def give(self, wanted: Input, given: Given | None) -> None:
        if given is None:
            message = f"{self.key} is given no {wanted.name} ({wanted.title})"
            hint = f"add it under `given`, or as {wanted.name}=VALUE for `calc`; {{open: REASON}} leaves it open"
            self.ledger.problems.error(self.position, message, hint)
        self.add(self.bound(wanted, given or Given(self.position, Basis(), open=FAULTY)))

    def add(self, new: Traced) -> None:
        fleet, (asked, shared_says) = self.scope.fleet, self.ledger.by_class
        if fleet and (new.key in asked or (new.key in shared_says and fleet in new.axes)):
            as_written = tuple(axis for axis in new.axes if axis is not fleet)
            new.adopt(self.says.of(new.key.name, as_written).all_along(fleet))
        else:
            new.adopt(self.says.of(new.key.name, new.axes))
        self.fields[new.key.name] = new


def applicability_of(assembly: Assembly) -> Applicability | None:
    when = assembly.case.when
    dependent = [each for each in assembly.fields.values() if isinstance(each, BoundInput) and _may_not_apply(each)]
    if when is None:
        return Applicability(None, {}, dependent) if dependent else None
    operands = {name: assembly.scope.field(name) for name in when.equation.names}
    prove_when(when, operands)
    return Applicability(when, operands, dependent)


def _may_not_apply(given: Varying) -> bool:
    sources = needs_first(
        [given] if given.may_lack else [], lambda each: [need for need in each.needs if need.may_lack]
    )
    return any(isinstance(each, Applicability) for each in sources)


def require_few_enough_points(assembly: Assembly) -> None:
    axes = assembly.axes
    if not axes:
        return
    points, numbers = size_of(axes), sum(size_of(each.axes) for each in assembly.fields.values())
    if len(axes) > limits.CASE_AXES:
        excess = f"{len(axes)} axes, and the limit is {limits.CASE_AXES}"
    elif points > limits.CASE_POINTS:
        excess = f"{points:,} points, and the limit is {limits.CASE_POINTS:,}"
    elif numbers > limits.CASE_NUMBERS:
        excess = f"{numbers:,} numbers over all its steps, and the limit is {limits.CASE_NUMBERS:,}"
    else:
        return
    sizes = " × ".join(f"{axis.id} {axis.size:,}" for axis in axes)
    largest = max(axes, key=lambda axis: axis.size)
    hint = f"take a coarser step or fewer points, or use CASE.{WORST}.X in place of a whole axis"
    raise refused(largest.position, f"{assembly.key} has {excess}: {sizes}", hint)
