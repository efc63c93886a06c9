"""A checked tree becomes a function of plain SI floats, which is 500 times faster than pint."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

from wingwall.equations.functions import FUNCTIONS
from wingwall.equations.tree import Call, Comparison, Name, Negation, Node, Not, Number, Operation, free_names
from wingwall.problems import Refusal
from wingwall.units.numbers import at_most, same

Values = Mapping[str, Any]
Compiled = Callable[[Values], Any]

COMPARE: dict[str, Callable[[float, float], bool]] = {
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    "<": lambda left, right: not at_most(right, left),
    ">": lambda left, right: not at_most(left, right),
    "==": same,
    "!=": lambda left, right: not same(left, right),
}
# 1 ft - 12 in must be zero, not the last bit of a unit conversion.
CANCELLED = 1e-15


def _add(left: float, right: float) -> float:
    total = left + right
    return 0.0 if abs(total) <= CANCELLED * abs(left) else total


_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


def compiled(node: Node) -> Compiled:
    match node:
        case Number():
            si = node.si
            return lambda values: si
        case Name(name):
            return operator.itemgetter(name)
        case Not(operand):
            condition = compiled(operand)
            return lambda values: not condition(values)
        case Negation(operand):
            inner = compiled(operand)
            return lambda values: -inner(values)
        case Operation("and" | "or" as word, left, right):
            parts, combine = [compiled(left), compiled(right)], all if word == "and" else any
            return lambda values: combine(part(values) for part in parts)
        case Operation("-", Number("1" | "1.0"), Call("exp") as growth):
            return _call(growth, lambda x: -math.expm1(x))  # a tiny chance would otherwise lose its digits
        case Operation():
            return _arithmetic(node)
        case Comparison():
            pairs = [(compiled(left), COMPARE[mark], compiled(right)) for left, mark, right in node.pairs()]
            return lambda values: all(holds(left(values), right(values)) for left, holds, right in pairs)
        case Call():
            return _call(node, FUNCTIONS[node.function].evaluate)
    return lambda values: math.pi


def _arithmetic(node: Operation) -> Compiled:
    apply, left, right = _ARITHMETIC[node.operator], compiled(node.left), compiled(node.right)

    def evaluate(values: Values) -> float:
        try:
            result = apply(left(values), right(values))
        except (ArithmeticError, ValueError) as error:
            raise _undefined(node, "this power", error) from None
        if result - result:  # infinite; a later division or min would hide it
            raise _undefined(node, "", OverflowError())
        return result

    return evaluate


def _call(node: Call, apply: Callable[..., float]) -> Compiled:
    arguments = [compiled(argument) for argument in node.arguments]
    if node.variable:
        arguments[:2] = [partial(_as_a_function, arguments[0], node.variable)]

    def evaluate(values: Values) -> float:
        try:
            result = apply(*[argument(values) for argument in arguments])
        except (ArithmeticError, ValueError) as error:
            raise _undefined(node, node.function, error) from None
        except Refusal as refusal:
            refusal.span = refusal.span or node.span
            raise
        if result - result:
            raise _undefined(node, "", OverflowError())
        return result

    return _remembering(node, evaluate) if node.variable else evaluate


def _as_a_function(body: Compiled, variable: str, values: Values) -> Callable[[float], float]:
    own = dict(values)

    def at(x: float) -> Any:
        own[variable] = x
        return body(own)

    return at


def _remembering(node: Call, evaluate: Compiled) -> Compiled:
    """An integral within a root is asked for at the same points, whatever else in the root changes."""
    names = tuple(dict.fromkeys(use.name for use in free_names(node)))

    @lru_cache(maxsize=256)
    def at(*arguments: Any) -> Any:
        return evaluate(dict(zip(names, arguments, strict=True)))

    return lambda values: at(*[values[name] for name in names])


def _undefined(node: Node, what: str, error: Exception) -> Refusal:
    message = f"{what} is not defined for this value"
    if isinstance(error, ZeroDivisionError):
        message = "division by zero"
    elif isinstance(error, OverflowError):
        message = "the result is too large to compute"
    return Refusal(message, "check these values, or cover the case with piecewise", node.span)
