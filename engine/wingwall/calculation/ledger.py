"""Makes each value of a trace, and keeps them by id."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from types import MappingProxyType
from typing import Any, NamedTuple

from wingwall.calculation.by_class import AS_WRITTEN, ByClass
from wingwall.calculation.points import NOWHERE, Point
from wingwall.calculation.value import FAULT, NOTHING, Assumption, Field, Missing, Symbol, Value, merged
from wingwall.equations.equation import Formula, Undefined
from wingwall.equations.types import OffTheCurve, Type
from wingwall.problems import Position, Problem, Problems, Refusal
from wingwall.project.entry import Entry
from wingwall.project.facts import Basis, Given
from wingwall.project.ids import Id
from wingwall.project.ranges import Span
from wingwall.project.terminals.terminal import Say
from wingwall.units.amount import Amount, require_dimension
from wingwall.units.numbers import at_most, percent, rounded
from wingwall.units.unit import ONE

STALE_SAY = 0.05
_LARGEST = 1e290  # leaves room to convert it to any unit
TRIED = Basis(assumed="Tried on the command line; no file has this value.")


@dataclass(slots=True)
class Slot:
    """Who a value is, before its number is known."""

    key: Id
    symbol: Symbol
    basis: Basis
    position: Position | None
    say: Say | None = None
    source: Field | None = None
    point: Point = NOWHERE

    @property
    def subject(self) -> str:
        return self.symbol.subject or self.symbol.title


class _Number(NamedTuple):
    """What a value comes to, before its own `say`."""

    computed: Any = None
    unrounded: Any = None
    typed: Amount | None = None
    missing: Missing | None = None


def faulty(key: Id = Id(), missing: Missing = FAULT, title: str = "") -> Value:  # noqa: B008
    symbol = Symbol(title=title, role="fact", type=Type(), unit=ONE)
    return Value(key=key, symbol=symbol, basis=Basis(), position=None, missing=missing)


class Ledger:
    def __init__(
        self, problems: Problems, trials: Mapping[Id, Given] = NOTHING, by_class: ByClass = AS_WRITTEN
    ) -> None:
        self.problems, self.trials, self.by_class = problems, trials, by_class
        self.values: dict[str, Value] = {}  # but for those at single points of a grid, which are too many
        self.says_set_aside: list[str] = []
        self.proved: set[object] = set()  # equations, with the types that they were checked against
        self.symbols: dict[object, Symbol] = {}  # of each case's inputs and steps, which are the same at every slip
        self.types_found: dict[object, Type] = {}  # the same for drawings, whose values declare no unit
        self._entries: dict[Id, Value] = {}
        self._told: set[object] = set()

    def scratch(self) -> Ledger:
        """For a trial run, whose values and problems are thrown away."""
        ledger = Ledger(Problems(), self.trials, self.by_class)
        ledger.proved, ledger.symbols = self.proved, self.symbols
        return ledger

    def entry(self, entry: Entry | None) -> Value:
        """A fact, a column or a curve."""
        if entry is None:
            return faulty()
        if entry.key not in self._entries:
            subject = f"{entry.title} ({entry.key})" if entry.amount else ""
            symbol = Symbol(title=entry.title, role="fact", type=entry.type, unit=entry.unit, subject=subject)
            members = {name: self.entry(member) for name, member in entry.members.items()}
            self._entries[entry.key] = self._record(
                Slot(entry.key, symbol, entry.basis, entry.position),
                _Number(entry.data, entry.data, entry.amount),
                formula=Formula(entry.derivation) if entry.derivation else None,
                operands=members if entry.derivation else NOTHING,
            )
        return self._entries[entry.key]

    def stated(self, slot: Slot, amount: Amount) -> Value:
        return self._record(slot, _Number(amount.si, amount.si, amount))

    def found(self, slot: Slot, number: float, operands: Mapping[str, Value]) -> Value:
        """A statistic that no equation of the language expresses."""
        return self._record(slot, _Number(float(number), float(number)), operands=operands)

    def absent(self, slot: Slot, missing: Missing) -> Value:
        return self._record(slot, _Number(missing=missing))

    def worked(
        self, slot: Slot, formula: Formula, operands: Mapping[str, Value], assuming: tuple[Assumption, ...] = ()
    ) -> Value:
        missing = None
        for operand in operands.values():
            if operand.missing and (missing is None or operand.missing is FAULT):
                missing = operand.missing
        is_replaced = self.trials and slot.symbol.role != "input" and slot.key in self.trials
        number = _Number(missing=missing) if missing or is_replaced else self._evaluated(slot, formula, operands)
        return self._record(slot, number, formula=formula, operands=operands, assuming=assuming)

    def _evaluated(self, slot: Slot, formula: Formula, operands: Mapping[str, Value]) -> _Number:
        adopted = {name: operand.si for name, operand in operands.items()}
        unrounded = {name: operand.unrounded_si for name, operand in operands.items()}
        result = typed = missing = None
        try:
            result = evaluate(formula, adopted)
            if isinstance(result, float) and abs(result) > _LARGEST * min(1, slot.symbol.unit.factor):
                raise Undefined(formula.otherwise, Refusal("the result is too large to compute", "check the values"))
        except OffTheCurve as beyond:
            missing = Missing(slot.subject, str(beyond), is_failure=True)
        except Undefined as undefined:
            self._report(undefined, slot, operands)
            result, missing = None, FAULT
        if not formula.branches and (reference := formula.otherwise.reference):
            source = operands[reference]
            typed = source.say.amount if source.say else source.typed
            if typed and slot.symbol.role == "step" and typed.unit != slot.symbol.unit:
                typed = None  # a step's result is in its declared unit, even if it only names a value
        return _Number(result, result if unrounded == adopted else evaluate_or_none(formula, unrounded), typed, missing)

    def _report(self, undefined: Undefined, slot: Slot, operands: Mapping[str, Value]) -> None:
        """A failed run is told once at a slip, and not for every point and every step that observes it."""
        fault = slot.key.place, undefined.equation, undefined.refusal.span, undefined.refusal.hint
        if slot.symbol.motion is None or fault not in self._told:
            self._told.add(fault)
            self.problems.add(undefined_problem(undefined, slot.key, operands))

    def _record(
        self,
        slot: Slot,
        number: _Number,
        *,
        formula: Formula | None = None,
        operands: Mapping[str, Value] = NOTHING,
        assuming: tuple[Assumption, ...] = (),
    ) -> Value:
        basis, say, is_trial = slot.basis, slot.say, False
        if self.trials:
            is_trial = slot.key in self.trials or any(operand.is_trial for operand in operands.values())
            if tried := self._tried(slot):
                number, basis, formula, operands = _Number(tried.si, tried.si, tried), TRIED, None, NOTHING
            elif number.computed is None:
                number = number._replace(missing=number.missing or FAULT)
            if say and is_trial:
                self.says_set_aside.append(str(slot.key))
                say = None
        if basis.assumed:
            assuming = (*assuming, Assumption(slot.subject, basis.assumed))
        if basis.range and slot.symbol.type and not is_trial and not number.missing:
            self._keep_within(basis.range, number.computed, slot, slot.symbol.type)
        if operands:
            assuming = merged([*(operand.assumptions for operand in operands.values()), assuming])
        if say and not self._is_current(say, slot, number.computed, number.missing):
            say = None
        value = Value(
            key=slot.key,
            symbol=slot.symbol,
            basis=basis,
            position=slot.position,
            si=say.amount.si if say else number.computed,
            computed_si=number.computed,
            unrounded_si=number.unrounded,
            missing=number.missing,
            typed=number.typed,
            say=say,
            formula=formula,
            operands=MappingProxyType(operands),
            assumptions=assuming,
            is_trial=is_trial,
            source=slot.source,
            point=slot.point,
        )
        return self.keep(value)

    def _keep_within(self, span: Span, number: Any, slot: Slot, kind: Type) -> None:
        if not isinstance(number, float):
            self.problems.error(span.position, f"{slot.key.name} is not one number, and so has no range", "remove it")
        elif fault := span.fault_for(number, kind.dimension, slot.key.name):
            self.problems.add(fault)

    def keep(self, value: Value) -> Value:
        if not value.key.point:
            self.values[value.id] = value
        return value

    def _tried(self, slot: Slot) -> Amount | None:
        trial = self.trials.get(slot.key)
        if trial and trial.written and trial.amount and slot.symbol.type:
            with self.problems.caught(trial.written):
                return require_dimension(trial.amount, slot.symbol.type.dimension, slot.key.name)
        return None

    def _is_current(self, say: Say, slot: Slot, computed: Any, missing: Missing | None) -> bool:
        if missing:
            if missing is not FAULT and not missing.is_failure:
                message = f"{slot.key} is open, so there is nothing to round"
                self.problems.error(say.written.position, message, "give the missing input, or remove this")
            return False
        # In the unit of the say, or 20 °C would be within 5% of 30 °C.
        unit = say.amount.unit
        said, found = say.amount.magnitude, unit.from_si(computed)
        if at_most(abs(said - found), STALE_SAY * abs(found)):
            return True
        gap = f", {percent(abs(said / found - 1))} away" if found else ""
        message = f"this say is stale: {slot.key} now computes as {f'{rounded(found)} {unit}'.rstrip()}{gap}"
        hint = f"a say may be at most {STALE_SAY:.0%} from the computed value; update it or remove it"
        self.problems.error(say.written.position, message, hint)
        return False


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


def undefined_problem(undefined: Undefined, whose: Id, operands: Mapping[str, Value]) -> Problem:
    used = {name: operands[name] for name in undefined.equation.names if name in operands}
    numbers = [
        f"{name} = {rounded(value.value, 6)} {value.unit}".rstrip()
        for name, value in used.items()
        if value.value is not None
    ]
    problem = undefined.refusal.located(undefined.equation.written)
    given = f", with {', '.join(numbers)}" if numbers else ""
    return replace(problem, message=f"{problem.message}, in {whose}{given}")
