"""Makes each value of a trace, and keeps them by id."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from types import MappingProxyType
from typing import Any

from wingwall.calculation.value import NOTHING, Assumption, Missing, Role, Value, merged
from wingwall.equations.equation import Formula, Undefined
from wingwall.equations.types import OffTheCurve, Type
from wingwall.problems import Position, Problem, Problems, Refusal
from wingwall.project.facts import FAULTY, Basis, Given
from wingwall.project.library import Entry
from wingwall.project.modifiers import Choice
from wingwall.project.terminals import Say
from wingwall.units.amount import Amount, require_dimension
from wingwall.units.numbers import at_most, percent, rounded
from wingwall.units.unit import ONE, Unit

STALE_SAY = 0.05
_LARGEST = 1e290  # leaves room to convert it to any unit
# What a faulty value stands as, so that evaluation goes on and finds the other faults but no echoes.
FAULT = Missing("", FAULTY)
TRIED = Basis(assumed="Tried on the command line; no file has this value.")


@dataclass(slots=True)
class Slot:
    """Who a value is, before its number is known."""

    id: str
    name: str
    title: str
    role: Role
    type: Type | None
    unit: Unit
    basis: Basis
    position: Position | None
    digits: int | None = None
    vessel: str | None = None
    choice: Choice | None = None
    subject: str = ""  # how an open item names it, if not by its title
    limits: tuple[Amount | None, Amount | None] = (None, None)


class Ledger:
    def __init__(self, problems: Problems, trials: Mapping[str, Given] = NOTHING) -> None:
        self.problems, self.trials = problems, trials
        self.values: dict[str, Value] = {}
        self.says_set_aside: list[str] = []
        self.proved: set[object] = set()  # equations, with the types that they were checked against
        self.selections: dict[Any, Any] = {}  # many terminals share one

    def faulty(self, name: str = "") -> Value:
        return Value(name, name, name, "fact", Type(), ONE, None, None, None, Basis(), None, missing=FAULT)

    def entry(self, entry: Entry | None) -> Value:
        """A fact, a column or a curve."""
        if entry is None:
            return self.faulty()
        if entry.id not in self.values:
            name = entry.id.rpartition(".")[2]
            slot = Slot(entry.id, name, entry.title, "fact", entry.type, entry.unit, entry.basis, entry.position)
            if entry.amount:
                slot.subject = f"{entry.title} ({entry.id})"
            members = {name: self.entry(member) for name, member in entry.members.items()}
            operands = members if entry.derivation else NOTHING
            formula = Formula(entry.derivation) if entry.derivation else None
            self._record(slot, entry.data, entry.data, formula, operands, entry.amount)
        return self.values[entry.id]

    def stated(self, slot: Slot, amount: Amount, say: Say | None = None) -> Value:
        return self._record(slot, amount.si, amount.si, None, NOTHING, amount, say)

    def found(self, slot: Slot, number: float, operands: Mapping[str, Value]) -> Value:
        """A statistic that no equation of the language expresses."""
        return self._record(slot, float(number), float(number), None, operands)

    def absent(self, slot: Slot, missing: Missing) -> Value:
        return self._record(slot, None, None, None, NOTHING, missing=missing)

    def worked(
        self,
        slot: Slot,
        formula: Formula,
        operands: Mapping[str, Value],
        say: Say | None = None,
        also_assuming: tuple[Assumption, ...] = (),
    ) -> Value:
        adopted, unrounded, missing = {}, {}, None
        for name, operand in operands.items():
            adopted[name], unrounded[name] = operand.si, operand.unrounded_si
            if operand.missing and (missing is None or operand.missing is FAULT):
                missing = operand.missing
        result = exact = typed = None
        if missing is None and (slot.role == "input" or slot.id not in self.trials):
            try:
                result = evaluate(formula, adopted)
                if isinstance(result, float) and abs(result) > _LARGEST * min(1, slot.unit.factor):
                    raise Undefined(
                        formula.otherwise, Refusal("the result is too large to compute", "check the values")
                    )
            except OffTheCurve as beyond:
                missing = Missing(slot.subject or slot.title, str(beyond), is_failure=True)
            except Undefined as undefined:
                self.problems.add(undefined_problem(undefined, slot.id, operands))
                result, missing = None, FAULT
            exact = result if unrounded == adopted else evaluate_or_none(formula, unrounded)
            if not formula.branches and (reference := formula.otherwise.reference):
                source = operands[reference]
                typed = source.say.amount if source.say else source.typed
        return self._record(slot, result, exact, formula, operands, typed, say, missing, also_assuming)

    def _record(
        self,
        slot: Slot,
        computed: Any,
        unrounded: Any,
        formula: Formula | None,
        operands: Mapping[str, Value],
        typed: Amount | None = None,
        say: Say | None = None,
        missing: Missing | None = None,
        assumptions: tuple[Assumption, ...] = (),
    ) -> Value:
        basis, is_trial = slot.basis, False
        if self.trials:
            is_trial = slot.id in self.trials or any(operand.is_trial for operand in operands.values())
            if tried := self._tried(slot):
                computed = unrounded = tried.si
                basis, formula, operands, typed, missing = TRIED, None, NOTHING, tried, None
            elif computed is None:
                missing = missing or FAULT
            if say and is_trial:
                self.says_set_aside.append(slot.id)
                say = None
        if basis.assumed:
            assumptions = (*assumptions, Assumption(slot.subject or slot.title, basis.assumed))
        if operands:
            assumptions = merged([*(operand.assumptions for operand in operands.values()), assumptions])
        if say and not self._is_current(say, slot, computed, missing):
            say = None
        value = Value(
            slot.id, slot.name, slot.title, slot.role, slot.type, slot.unit,
            say.amount.si if say else computed, computed, unrounded,
            basis, slot.position, assumptions, formula, MappingProxyType(operands), typed, say,
            slot.digits, missing, slot.vessel, None, slot.choice, slot.limits, is_trial,
        )  # fmt: skip
        self.values[slot.id] = value
        return value

    def _tried(self, slot: Slot) -> Amount | None:
        trial = self.trials.get(slot.id)
        if trial and trial.written and trial.amount and slot.type:
            with self.problems.caught(trial.written):
                return require_dimension(trial.amount, slot.type.dimension, slot.name)
        return None

    def _is_current(self, say: Say, slot: Slot, computed: Any, missing: Missing | None) -> bool:
        if missing:
            if missing is not FAULT and not missing.is_failure:
                message = f"{slot.id} is open, so there is nothing to round"
                self.problems.error(say.written.position, message, "give the missing input, or remove this")
            return False
        # In the unit of the say, or 20 °C would be within 5% of 30 °C.
        unit = say.amount.unit
        said, found = say.amount.magnitude, unit.from_si(computed)
        if at_most(abs(said - found), STALE_SAY * abs(found)):
            return True
        gap = f", {percent(abs(said / found - 1))} away" if found else ""
        message = f"this say is stale: {slot.id} now computes as {f'{rounded(found)} {unit}'.rstrip()}{gap}"
        hint = f"a say may be at most {STALE_SAY:.0%} from the computed value; update it or remove it"
        self.problems.error(say.written.position, message, hint)
        return False

    def alias(self, value: Value, **changes: Any) -> Value:
        copy = replace(value, **changes)
        self.values[copy.id] = copy
        return copy


def evaluate(formula: Formula, values: Mapping[str, Any]) -> Any:
    if formula.is_iterative:
        return _remembered(formula, tuple(values[name] for name in formula.names))
    return formula.evaluate(values)


@lru_cache(maxsize=16384)
def _remembered(formula: Formula, arguments: tuple[Any, ...]) -> float:
    return formula.evaluate(dict(zip(formula.names, arguments, strict=True)))


def evaluate_or_none(formula: Formula, values: Mapping[str, Any]) -> Any:
    if any(values[name] is None for name in formula.names):
        return None
    try:
        return evaluate(formula, values)
    except (OffTheCurve, Undefined):
        return None


def undefined_problem(undefined: Undefined, whose: str, operands: Mapping[str, Value]) -> Problem:
    used = [operands[name] for name in undefined.equation.names if name in operands]
    numbers = [
        f"{name} = {rounded(value.value, 6)} {value.unit}".rstrip()
        for name, value in zip(undefined.equation.names, used, strict=False)
        if value.value is not None
    ]
    problem = undefined.refusal.located(undefined.equation.written)
    given = f", with {', '.join(numbers)}" if numbers else ""
    return replace(problem, message=f"{problem.message}, in {whose}{given}")
