"""A result as one expression in its inputs, with no `say`."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from wingwall import limits
from wingwall.analysis.known_forms import Link, known_form
from wingwall.calculation.value import NOTHING, Value
from wingwall.equations.equation import Equation, Undefined
from wingwall.equations.functions import FUNCTIONS
from wingwall.equations.tree import Node, walk
from wingwall.equations.types import OffTheCurve
from wingwall.ordering import needs_first
from wingwall.problems import Text
from wingwall.project.ids import Id

_READABLE_NODES = 60
_READABLE_CHOICE = 20  # symbols, beside a min or a max: sympy takes a second over more, to give too long a form


class ClosedForm(NamedTuple):
    equation: Equation
    symbols: dict[str, Value]
    is_one_step: bool


def branch_taken(value: Value) -> Equation | None:
    """With no `say`. None for a value that is taken as it stands: a fact, a modifier, a statistic or a run's."""
    if (
        not value.formula
        or value.role == "modifier"
        or value.symbol.motion
        or not isinstance(value.unrounded_si, float)
    ):
        return None
    try:
        equation = value.formula.taken({name: operand.unrounded_si for name, operand in value.operands.items()})
    except (Undefined, OffTheCurve):
        return None
    return equation if any(value.operands[name].is_number for name in equation.names) else None


def symbol_names(
    chain: Sequence[Value], originals: Sequence[Value], beside: Mapping[str, Value] = NOTHING
) -> dict[Value, str]:
    """A fact goes by the name of the input that it feeds; two of one name take on their case's or their point's.

    `beside` are the inputs and steps that are printed with these, whose symbols must not be used for anything else.
    """
    named = {value: value for value in chain}
    for value in reversed(chain):
        if value.role == "input" and (source := value.passed_on) and source.role in ("fact", "modifier"):
            named[source] = value
    by_name: dict[str, list[Value]] = {}
    for value in originals:
        by_name.setdefault(named[value].name, []).append(named[value])
    names: dict[Value, str] = {}
    for value in originals:
        namesakes = list(by_name[named[value].name])
        own = beside.get(named[value].name)
        if own and own.key.case_id != named[value].key.case_id and own.origin is not value.origin:
            namesakes.append(own)
        name = ".".join([*_apart_from(named[value], namesakes), named[value].name])
        while name in names.values():
            name += "_"
        names[value] = name
    return names


def _apart_from(value: Value, namesakes: Sequence[Value]) -> list[str]:
    """As much of its id as tells it from the others of its name."""

    def holder(key: Id) -> str:
        return key.case or (key.path[-1] if key.path else key.owner or key.group or key.slip or key.terminal)

    holders = [holder(each.key) for each in namesakes]
    own = [holder(value.key)] if len(set(holders)) > 1 else []
    return own + [label for _, label in value.point.labels] if holders.count(holder(value.key)) > 1 else own


def _algebra_of(value: Value) -> Equation | None:
    """Its equation, unless that reads data or holds an integral or a root."""
    equation = branch_taken(value)
    return equation if equation and all(FUNCTIONS[call.function].on_arrays for call in equation.calls) else None


def chain_of(
    result: Value, expands: Callable[[Value], bool], beside: Mapping[str, Value] = NOTHING
) -> tuple[tuple[Link, ...], dict[str, Value]] | None:
    """None where the expression would be too long to hand to sympy."""

    @cache
    def equation_of(value: Value) -> Equation | None:
        return _algebra_of(value) if expands(value) else None

    @cache
    def needs(value: Value) -> list[Value]:
        equation = equation_of(value)
        return [value.operands[name].chosen for name in equation.names] if equation else []

    chain = needs_first([result], needs)
    names = symbol_names(chain, [value for value in chain if not needs(value)], beside)
    places = {value: place for place, value in enumerate(chain)}
    links: list[Link] = []
    sizes: list[int] = []
    for value in chain:
        equation, operands = equation_of(value), tuple(places[each] for each in needs(value))
        if equation and operands:
            size_of = dict(zip(equation.names, (sizes[place] for place in operands), strict=True))
            links.append((equation, operands))
            sizes.append(sum(size_of.get(name, 1) * count for name, count in equation.uses.items()))
        else:
            links.append(names[value])
            sizes.append(1)
        if sizes[-1] > limits.CLOSED_FORM_NODES:
            return None
    return tuple(links), {link: value for link, value in zip(links, chain, strict=True) if isinstance(link, str)}


@cache
def _simplified(links: tuple[Link, ...], signs: tuple[tuple[str, bool], ...]) -> Equation | None:
    calls = {call.function for link in links if not isinstance(link, str) for call in link[0].calls}
    if len(signs) > _READABLE_CHOICE and calls & {"min", "max"}:
        return None

    def simplify() -> Node | None:
        from wingwall.analysis.algebra import simplified

        return simplified(links, dict(signs))

    tree = known_form(repr((links, signs)), simplify, lambda tree: sum(1 for _ in walk(tree)) <= _READABLE_NODES)
    return Equation(Text.argument(""), tree) if tree else None


def closed_form(result: Value, beside: Mapping[str, Value] = NOTHING) -> ClosedForm | None:
    """Through the whole chain or, where that is too long to read, through the result's own case."""
    result = result.chosen
    reaches: list[Callable[[Value], bool]] = [
        lambda value: True,
        lambda value: value.key.case_id == result.key.case_id and value.role == "step",
    ]
    for expands in reaches:
        if not _algebra_of(result) or (found := chain_of(result, expands, beside)) is None:
            continue
        links, symbols = found
        steps = sum(not isinstance(link, str) and not link[0].reference for link in links)
        if any(not isinstance(value.unrounded_si, float) for value in symbols.values()):
            continue
        if equation := _simplified(links, tuple((name, each.unrounded_si > 0) for name, each in symbols.items())):
            return ClosedForm(equation, {name: symbols[name] for name in equation.names}, steps == 1)
    return None
