"""An equation as its author wrote it, and a step's choice among equations."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from wingwall.equations.checking import require_type, type_of
from wingwall.equations.evaluation import Compiled, Values, compiled
from wingwall.equations.latex import LatexPrinter
from wingwall.equations.parsing import parse
from wingwall.equations.printing import Printed, Printer, Shown
from wingwall.equations.tree import Call, Name, Node, Number, free_names, walk
from wingwall.equations.types import Type
from wingwall.problems import InputError, Position, Refusal, Text
from wingwall.units.unit import Unit


class Equation:
    """Faults come out as `InputError`, placed at the part of the text that causes them."""

    def __init__(self, written: Text, tree: Node | None = None) -> None:
        self.written = written
        try:
            self.tree = tree or parse(written)
        except Refusal as refusal:
            raise InputError(refusal.located(written)) from None
        self.names = tuple(dict.fromkeys(use.name for use in free_names(self.tree)))
        self._layouts: dict[object, list[str]] = {}

    @classmethod
    def naming(cls, name: str, position: Position) -> Equation:
        return cls(Text.at(name, position), Name(name, span=(0, len(name))))

    @cached_property
    def evaluate(self) -> Compiled:
        return compiled(self.tree)

    @cached_property
    def text(self) -> str:
        return Printer()(self.tree)

    @cached_property
    def latex(self) -> str:
        return LatexPrinter()(self.tree)

    @cached_property
    def on_arrays(self) -> Callable[[Values], Any]:
        """NaN where there is no value. A condition gives 1 or 0."""
        from wingwall.equations.arrays import compiled_for_arrays

        return compiled_for_arrays(self.tree)

    @cached_property
    def uses(self) -> Counter[str]:
        """How often each name stands in it. Its other parts count under no name."""
        return Counter(node.name if isinstance(node, Name) else "" for node in walk(self.tree))

    @cached_property
    def calls(self) -> list[Call]:
        return [node for node in walk(self.tree) if isinstance(node, Call)]

    @property
    def units(self) -> list[Unit]:
        """Those that stand in it."""
        return [node.unit for node in walk(self.tree) if isinstance(node, Number)]

    @property
    def variables(self) -> list[str]:
        """Those of its integrals and roots."""
        return [call.variable for call in self.calls if call.variable]

    @cached_property
    def reference(self) -> str | None:
        """The name, if the equation is nothing more."""
        return self.tree.name if isinstance(self.tree, Name) else None

    def with_numbers(self, printer: type[Printer], numbers: Mapping[str, Shown]) -> str:
        """The layout depends only on which numbers need brackets, so it is kept for the next time."""
        printed = {name: printer.of_number(shown) for name, shown in numbers.items()}
        key = (printer, *[(name, each.binding) for name, each in printed.items()])
        if (parts := self._layouts.get(key)) is None:
            marks = {name: Printed(f"\0{name}\0", each.binding) for name, each in printed.items()}
            parts = self._layouts[key] = printer(marks)(self.tree).split("\0")
        return "".join([printed[part].text if index % 2 else part for index, part in enumerate(parts)])

    def position_of(self, name: str) -> Position:
        return self.written.part(*next(use.span for use in free_names(self.tree) if use.name == name))

    def type_given(self, names: Mapping[str, Type]) -> Type:
        try:
            return type_of(self.tree, names)
        except Refusal as refusal:
            raise InputError(refusal.located(self.written)) from None

    def require(self, names: Mapping[str, Type], wanted: Type, name: str, unit_text: str = "") -> None:
        try:
            require_type(self.tree, names, wanted, name, unit_text)
        except Refusal as refusal:
            raise InputError(refusal.located(self.written)) from None

    def __eq__(self, other: object) -> bool:
        """By text, so that what is remembered of an equation outlasts a reloading of its file."""
        return isinstance(other, Equation) and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)

    def __repr__(self) -> str:
        return f"Equation({self.text!r})"


@dataclass(frozen=True)
class Formula:
    """The first branch whose condition holds gives the value; `otherwise` does when none holds."""

    otherwise: Equation
    branches: tuple[tuple[Equation, Equation], ...] = ()

    def equations(self) -> Iterator[Equation]:
        for branch in self.branches:
            yield from branch
        yield self.otherwise

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for equation in self.equations() for name in equation.names))

    @cached_property
    def is_iterative(self) -> bool:
        """It holds an integral or a root, and so is slow."""
        return any(equation.variables for equation in self.equations())

    @cached_property
    def text(self) -> str:
        branches = [f"{equation.text} when {condition.text}" for condition, equation in self.branches]
        return "; ".join([*branches, f"otherwise {self.otherwise.text}"]) if branches else self.otherwise.text

    def tested(self, values: Values) -> list[tuple[Equation, bool]]:
        """The conditions that were tried, up to the first that held."""
        outcomes = []
        for condition, _ in self.branches:
            outcomes.append((condition, bool(condition.evaluate(values))))
            if outcomes[-1][1]:
                break
        return outcomes

    def taken(self, values: Values) -> Equation:
        for condition, equation in self.branches:
            if run(condition, values):
                return equation
        return self.otherwise

    def evaluate(self, values: Values) -> float:
        return run(self.taken(values) if self.branches else self.otherwise, values)

    def on_arrays(self, values: Values) -> Any:
        """NaN where there is no value."""
        import numpy as np

        result = self.otherwise.on_arrays(values)
        for condition, equation in reversed(self.branches):
            holds = condition.on_arrays(values)
            result = np.where(holds == 1, equation.on_arrays(values), np.where(holds == 0, result, np.nan))
        return result


class Undefined(Exception):
    """An equation has no value for these numbers. The caller knows whose numbers they are."""

    def __init__(self, equation: Equation, refusal: Refusal) -> None:
        super().__init__(refusal.message)
        self.equation, self.refusal = equation, refusal


def run(equation: Equation, values: Values) -> float:
    try:
        result: float = equation.evaluate(values)
    except Refusal as refusal:
        raise Undefined(equation, refusal) from None
    return result
