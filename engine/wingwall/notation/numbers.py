"""How a traced value is shown: in which unit, and to how many figures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

from wingwall.calculation.runs import observed_by
from wingwall.calculation.value import Value
from wingwall.equations.equation import Equation, Undefined, run
from wingwall.equations.motion.observer import Observer
from wingwall.equations.printing import Shown
from wingwall.equations.tree import Call, Name, Negation, Node, Number, Operation, exact_constant
from wingwall.equations.types import OffTheCurve
from wingwall.problems import Refusal
from wingwall.units.amount import Amount
from wingwall.units.dimension import ANGLE
from wingwall.units.numbers import DEFAULT_DIGITS, FULL_DIGITS, rounded, same
from wingwall.units.systems import System, counterpart, in_system
from wingwall.units.unit import ONE, Unit, unit_of

BRIEF_DIGITS = 3


class Condition(NamedTuple):
    equation: Equation
    numbers: dict[str, Shown]
    holds: bool


@dataclass(slots=True)
class Working:
    """An equation with numbers that reproduce its printed result."""

    equation: Equation
    numbers: dict[str, Shown]
    result: Shown
    conditions: list[Condition]
    error: float | None = None  # of what it takes from a run, as a share
    zeros: tuple[tuple[str, Shown], ...] = ()  # what the run cannot tell from zero, each with its estimated error

    def conversion(self, only: System | None = None) -> tuple[Unit, float] | None:
        """The unit that a calculator's answer comes out in, and the factor from there to the result's.

        `only` is the system in which the equation's constants are restated.
        """
        units = tuple((name, shown.unit) for name, shown in self.numbers.items())
        return _conversion(self.equation, units, self.result.unit, only)


class Notation:
    """`is_brief` is for a reader: three figures, and marks between the thousands."""

    def __init__(self, system: System, is_brief: bool = False, has_twins: bool = True) -> None:
        self.system, self.is_brief, self.has_twins = system, is_brief, has_twins
        # A chapter and its trace show the same values, and one value is shown wherever it is used.
        self.working = lru_cache(maxsize=4096)(self._working)
        self.adopted = lru_cache(maxsize=4096)(self._adopted)

    @property
    def only(self) -> System | None:
        """The system in which even what was typed in the other is printed."""
        return None if self.has_twins else self.system

    def unit(self, declared: Unit) -> Unit:
        return in_system(declared, self.only) if self.only else declared

    def figures(self, stated: int | None, more: int = 0) -> int | None:
        """None stands for four, with no whole number cut short."""
        return _digits(min(stated or BRIEF_DIGITS, BRIEF_DIGITS) if self.is_brief else stated, more)

    def _shown(self, si: float, unit: Unit, digits: int | None) -> Shown:
        return _shown(si, unit, digits, self.is_brief)

    def number(self, si: float, unit: Unit, digits: int | None = None) -> Shown:
        return self._shown(si, in_system(unit, self.system), self.figures(digits))

    def typed(self, amount: Amount, more: int = 0) -> Shown:
        """As it was typed, unless only the other system is printed."""
        unit = self.unit(amount.unit)
        if unit == amount.unit and amount.digits:
            return Shown(amount.digits, unit, amount.reading, self.is_brief)
        return self._shown(amount.si, unit, self.figures(None, more))._replace(reading=amount.reading)

    def computed(self, value: Value, more: int = 0) -> Shown:
        """Before its own `say`. A typed value stays as it was typed."""
        if value.typed:
            return self.typed(value.typed, more)
        return self._shown(
            value.computed_si, in_system(value.unit, self.system), self.figures(value.symbol.digits, more)
        )

    def _adopted(self, value: Value, more: int = 0) -> Shown:
        return self.typed(value.say.amount, more) if value.say else self.computed(value, more)

    def twin(self, si: float, shown: Shown, digits: int | None = None) -> Shown | None:
        """The same quantity in the other system, unless both use this unit."""
        unit = counterpart(shown.unit, self.system) if self.has_twins else None
        return self._shown(si, unit, self.figures(digits)) if unit else None

    def _working(self, value: Value) -> Working | None:
        if not value.formula or not isinstance(value.computed_si, float):
            return None
        if isinstance(value.formula, Observer):
            return self._of_a_run(value, value.formula)
        formula, conditions = value.formula, []
        equation = formula.otherwise
        if formula.branches:
            exact = {name: operand.si for name, operand in value.operands.items()}
            conditions = [self.condition(each, value.operands) for each, _ in formula.tested(exact)]
            equation = formula.taken(exact)
        result = self.computed(value)
        if equation.reference:
            return Working(equation, {}, result, conditions)
        # An integral or a root is no work for a calculator, and is slow to try again.
        wanted = None if formula.is_iterative else (result, self.figures(value.symbol.digits))
        return Working(equation, self._numbers(equation, value.operands, wanted), result, conditions)

    def _of_a_run(self, value: Value, formula: Observer) -> Working:
        observed, exact = observed_by(value), {name: operand.si for name, operand in value.operands.items()}
        operands, result = {**value.operands, **observed.values}, self.computed(value)
        conditions = [self.condition(formula.plain(each), operands) for each, _ in formula.tested(exact)]
        equation = formula.plain(formula.taken(exact))
        numbers = (
            {} if equation.reference else self._numbers(equation, operands, (result, self.figures(value.symbol.digits)))
        )
        zeros = tuple((text, self.number(each.si, each.unit, 1)) for text, each in observed.zeros.items())
        return Working(equation, numbers, result, conditions, observed.error, zeros)

    def condition(self, equation: Equation, operands: Mapping[str, Value]) -> Condition:
        holds = bool(_attempt(equation, {name: operands[name].si for name in equation.names}))
        return Condition(equation, self._numbers(equation, operands, holds), holds)

    def _numbers(self, equation: Equation, operands: Mapping[str, Value], wanted: Any) -> dict[str, Shown]:
        """With as few figures as give what is `wanted`: a printed result, or a condition's outcome."""
        numbers: dict[str, Shown] = {}
        for more in range(FULL_DIGITS - DEFAULT_DIGITS + 1):
            values, is_exact = {}, True
            for name in equation.names:
                operand = operands[name]
                values[name] = operand.si
                if isinstance(operand.si, float):
                    shown = numbers[name] = self.adopted(operand, more)
                    values[name] = shown.unit.to_si(float(shown.digits))
                    is_exact = is_exact and values[name] == operand.si
            if wanted is None or is_exact or _reproduces(_attempt(equation, values), wanted):
                break
        return numbers

    def unrounded_working(self, equation: Equation, operands: dict[str, Value], value: Value) -> Working:
        """A closed form's, over values with no `say`."""

        def bare(each: Value) -> Value:
            stays = each.typed if each.typed and same(each.typed.si, each.unrounded_si) else None
            return replace(each, si=each.unrounded_si, computed_si=each.unrounded_si, say=None, typed=stays)

        result = self.number(value.unrounded_si, value.unit, value.symbol.digits)
        plain = {name: bare(operand) for name, operand in operands.items()}
        return Working(
            equation, self._numbers(equation, plain, (result, self.figures(value.symbol.digits))), result, []
        )


@lru_cache(maxsize=8192)
def _shown(si: float, unit: Unit, digits: int | None, is_grouped: bool) -> Shown:
    return Shown(rounded(unit.from_si(si), digits), unit, is_grouped=is_grouped)


def typed(amount: Amount, more: int = 0) -> Shown:
    return Shown(amount.digits or rounded(amount.magnitude, _digits(None, more)), amount.unit, amount.reading)


def _digits(stated: int | None, more: int) -> int | None:
    return min((stated or DEFAULT_DIGITS) + more, FULL_DIGITS) if more else stated


def _attempt(equation: Equation, values: dict[str, Any]) -> Any:
    try:
        return run(equation, values)
    except (Undefined, OffTheCurve):
        return None


def _reproduces(found: Any, wanted: Any) -> bool:
    if found is None or isinstance(wanted, bool):
        return found is not None and bool(found) == wanted
    shown, digits = wanted
    return float(rounded(shown.unit.from_si(found), digits)) == float(shown.digits)


@cache
def _conversion(
    equation: Equation, units: tuple[tuple[str, Unit], ...], result: Unit, only: System | None
) -> tuple[Unit, float] | None:
    try:
        natural = _natural_unit(equation.tree, dict(units), only)
    except Refusal:  # a power too large for a unit
        return None
    if natural is None or result.offset or natural.dimension != result.dimension:
        return None
    return None if same(natural.factor, result.factor) else (natural, natural.factor / result.factor)


def _natural_unit(node: Node, units: dict[str, Unit], only: System | None) -> Unit | None:
    """None where unlike units are added or compared, so that no one factor will do."""
    match node:
        case Name(name):
            return None if name not in units or units[name].offset else units[name]
        case Number(unit=unit):
            return None if unit.offset else in_system(unit, only) if only else unit
        case Negation(operand):
            return _natural_unit(operand, units, only)
    parts = [_natural_unit(child, units, only) for child in node.children]
    known = [part for part in parts if part is not None]
    if len(known) < len(parts):
        return None
    match node:
        case Operation("*" | "/" as mark):
            sign = 1 if mark == "*" else -1
            return unit_of([*known[0].factors, *((symbol, sign * power) for symbol, power in known[1].factors)])
        case Operation("^", _, exponent) if (power := exact_constant(exponent)) is not None:
            return unit_of((symbol, own * power) for symbol, own in known[0].factors)
        case Call("sqrt"):
            return unit_of((symbol, own * Fraction(1, 2)) for symbol, own in known[0].factors)
        case Operation("+" | "-") | Call("min" | "max" | "abs" | "round_up" | "round_down"):
            return known[0] if len(set(known)) == 1 else None
        case Call("sin" | "cos" | "tan"):
            return ONE if known[0].dimension == ANGLE else None
    is_inverse = isinstance(node, Call) and node.function.startswith("a")
    return ONE if set(known) <= {ONE} and not is_inverse else None
