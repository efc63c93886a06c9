"""Evaluation on numpy arrays, for sweeps and derived columns. A point with no value becomes NaN."""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from wingwall.equations.evaluation import Values, compiled
from wingwall.equations.functions import FUNCTIONS
from wingwall.equations.tree import Call, Comparison, Name, Negation, Node, Operation, free_names
from wingwall.equations.types import OffTheCurve
from wingwall.problems import Refusal
from wingwall.units.numbers import NOISE

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "and": operator.and_,
    "or": operator.or_,
}


def _at_most(left: Any, right: Any) -> Any:
    return left <= right + NOISE * np.abs(right)


_COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "<=": _at_most,
    ">=": lambda left, right: _at_most(right, left),
    "<": lambda left, right: left < right - NOISE * np.abs(right),
    ">": lambda left, right: left > right + NOISE * np.abs(right),
    "==": lambda left, right: _at_most(left, right) & _at_most(right, left),
    "!=": lambda left, right: np.abs(left - right) > NOISE * np.abs(right),
}


def on_arrays(node: Node, values: Values) -> Any:
    """Call this under `np.errstate(all="ignore")`, and treat an infinite result as no value."""
    names = list(dict.fromkeys(name.name for name in free_names(node)))
    varying = [name for name in names if isinstance(values[name], np.ndarray)]
    if not varying:
        result = _at_point(node)(values)
        return np.bool_(result) if isinstance(result, bool) else result
    match node:
        case Name(name):
            return values[name]
        case Negation(operand):
            return -on_arrays(operand, values)
        case Operation(mark, left, right):
            return _OPERATORS[mark](on_arrays(left, values), on_arrays(right, values))
        case Comparison():
            tests = [_COMPARE[m](on_arrays(a, values), on_arrays(b, values)) for a, m, b in node.pairs()]
            return reduce(operator.and_, tests)
        case Call(function, arguments) if apply := FUNCTIONS[function].on_arrays:
            return apply(np, *(finite(on_arrays(argument, values)) for argument in arguments))
    # Integrals, roots and curves have no array form.
    evaluate = _at_point(node)
    return np.vectorize(lambda *point: evaluate({**values, **dict(zip(varying, point, strict=True))}), [float])(
        *(values[name] for name in varying)
    )


def finite(values: Any) -> Any:
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values) if infinite.any() else values


def _at_point(node: Node) -> Callable[[Values], Any]:
    evaluate = compiled(node)
    names = [name.name for name in free_names(node)]

    def forgiving(values: Values) -> Any:
        if any(values[name] is None or values[name] != values[name] for name in names):
            return False if isinstance(node, Comparison) else math.nan
        try:
            return evaluate(values)
        except (Refusal, OffTheCurve):
            return False if isinstance(node, Comparison) else math.nan

    return forgiving
