"""Functions of a column of measurements."""

from collections.abc import Sequence

from wingwall.equations.functions.function import Function, amount, exactly, expect
from wingwall.equations.types import FAMILIES, Family, Type
from wingwall.units.dimension import NUMBER


def _like_column(types: Sequence[Type]) -> Type:
    for found in types[1:]:
        expect(found, "number", NUMBER)
    return Type(expect(types[0], "column"))


def _count(types: Sequence[Type]) -> Type:
    expect(types[0], "column")
    return Type()


def _against_a_value(types: Sequence[Type]) -> Type:
    expect(types[1], "number", amount(types[0], "column"))
    return Type()


def _of_counts(types: Sequence[Type]) -> Type:
    for found in types:
        expect(found, "column", NUMBER)
    return Type()


def _fitted(family: Family) -> list[Function]:
    return [
        Function(
            f"{family}_exceedance(column, x)",
            _against_a_value,
            lambda column, value: column.fitted(family).exceedance(value),
            exactly(2),
        ),
        Function(
            f"{family}_value(column, chance)",
            _like_column,
            lambda column, chance: column.fitted(family).exceeded_with(chance),
            exactly(2),
        ),
    ]


STATISTICS = [
    Function("count(column)", _count, lambda column: float(column.count())),
    Function("mean(column)", _like_column, lambda column: column.mean()),
    Function("stdev(column)", lambda types: Type(amount(types[0], "column")), lambda column: column.stdev()),
    Function("percentile(column, n)", _like_column, lambda column, n: column.percentile(n), exactly(2)),
    Function(
        "percentile_low(column, n, confidence)",
        _like_column,
        lambda column, n, confidence: column.percentile_bounds(n, confidence)[0],
        exactly(3),
    ),
    Function(
        "percentile_high(column, n, confidence)",
        _like_column,
        lambda column, n, confidence: column.percentile_bounds(n, confidence)[1],
        exactly(3),
    ),
    Function(
        "chi_squared(observed, expected)",
        _of_counts,
        lambda observed, expected: observed.chi_squared(expected),
        exactly(2),
    ),
    Function(
        "chi_squared_normal(column, bin_width)",
        _against_a_value,
        lambda column, width: column.chi_squared_normal(width),
        exactly(2),
    ),
    *(function for family in FAMILIES for function in _fitted(family)),
]
