"""Part of a trace worked again with some values changed. Any `say` downstream of them is set aside."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cache, cached_property
from typing import Any

import numpy as np

from wingwall.calculation.arrays import choose, plain, put, spread
from wingwall.calculation.fields import FactOfFender, Fixed
from wingwall.calculation.points import size_of
from wingwall.calculation.survey import Layer, Part, Survey
from wingwall.calculation.traced import Traced
from wingwall.calculation.value import Value, upstream
from wingwall.equations.arrays import at_most
from wingwall.ordering import needs_first

_CHUNK = 1 << 17  # numbers in an array: few enough to stay in the processor's cache


class WhatIf:
    """Each worst point is found again, and so is where each case applies. What was selected stays so."""

    def __init__(self, targets: Sequence[Value], varied: Collection[Value], rounds: bool = True) -> None:
        self.targets, self.varied = targets, varied
        self.parts = {each: Part(each.source or Fixed(each), each.point) for each in targets}
        self.steady = Survey(rounds)  # for whatever does not move
        self.needs_of: Callable[[Part], list[Part]] = cache(lambda part: part.needs)  # each is asked for several times
        self._moved: dict[Part, bool] = {}
        self._by_source: dict[object, list[Value]] = {}
        self._facts_of_fenders = [each for each in varied if each.key.group in ("fenders", "methods")]
        for value in varied:
            self._by_source.setdefault(value.source or value, []).append(value)

    def varied_in(self, part: Part) -> list[Value]:
        field, held = part
        if isinstance(field, FactOfFender):
            return [each for each in self._facts_of_fenders if np.any(_where_it_is(each, part, self.steady))]
        own = self._by_source.get(field.value if isinstance(field, Fixed) else field, ())
        return [each for each in own if each.point.agrees_with(held)] if own else []

    def is_moved(self, part: Part) -> bool:
        if part not in self._moved:
            for each in needs_first([part], lambda each: () if each in self._moved else self.needs_of(each)):
                if each not in self._moved:
                    self._moved[each] = any(map(self._moved.get, self.needs_of(each))) or bool(self.varied_in(each))
        return self._moved[part]

    def reaches(self, value: Value) -> bool:
        """Whether it is varied or follows from what is, though it need be no target."""
        return self.is_moved(Part(value.source or Fixed(value), value.point))

    def moves(self, target: Value) -> bool:
        return target not in self.varied and self.is_moved(self.parts[target])

    @cached_property
    def _moving_parts(self) -> list[Part]:
        def needs(part: Part) -> list[Part]:
            is_replaced = isinstance(part.field, Traced) and self.varied_in(part) and part.held.axes == part.field.axes
            return [] if is_replaced else list(filter(self.is_moved, self.needs_of(part)))

        return needs_first(filter(self.is_moved, self.parts.values()), needs)

    @cached_property
    def in_use(self) -> set[Value]:
        """The varied values that reach a target."""
        return {value for part in self._moving_parts for value in self.varied_in(part)}

    @cached_property
    def largest_grid(self) -> int:
        """The most points that any one value is worked at, for each variation."""
        sizes = [size_of(set(field.axes) - set(held.axes)) for field, held in self._moving_parts]
        return max(sizes, default=1)

    @property
    def moves_a_run(self) -> bool:
        return any(isinstance(field, Traced) and field.symbol.motion for field, _ in self._moving_parts)

    @cached_property
    def affected(self) -> list[Value]:
        """The traced values that move, each after what it uses."""
        moved = dict.fromkeys(self.varied)
        for value in upstream(self.targets, self.varied):
            if (value.formula or value.contest) and any(need in moved for need in value.needs):
                moved[value] = None
        return [value for value in moved if value not in self.varied]

    @property
    def says_set_aside(self) -> list[Value]:
        said = [
            field.at(point)
            for field, held in self._moving_parts
            if isinstance(field, Traced)
            for point in field.says
            if point.agrees_with(held) and self.is_moved(Part(field, point))
        ]
        return [value for value in dict.fromkeys(said) if value.say and value not in self.varied]

    def at(self, numbers: Mapping[Value, Any], within_limits: bool = False) -> dict[Value, Any]:
        """Each target in SI units, for arrays of the varied values that broadcast together. NaN is no value."""
        return self._in_chunks(numbers, lambda chunk: _Changed(self, chunk, within_limits=within_limits))

    def scaled(self, factors: Mapping[Value, Any]) -> dict[Value, Any]:
        """The same, with each varied value multiplied by a factor once whatever it follows from has moved."""
        return self._in_chunks(factors, lambda chunk: _Changed(self, chunk, are_factors=True))

    def _in_chunks(
        self, arrays: Mapping[Value, Any], survey_of: Callable[[dict[Value, Any]], Survey]
    ) -> dict[Value, Any]:
        shape = np.broadcast_shapes(*map(np.shape, arrays.values()))
        flat = {
            value: np.reshape(array, -1) if np.shape(array) == shape else np.broadcast_to(array, shape).flat
            for value, array in arrays.items()
        }
        results = {target: np.empty(math.prod(shape)) for target in self.targets}
        stride = max(1, _CHUNK // self.largest_grid)
        # The last chunk's arrays are kept a moment longer, or their memory would go back to the system each time.
        recent: deque[Survey] = deque(maxlen=2)
        for start in range(0, math.prod(shape), stride):
            survey = survey_of({value: each[start : start + stride] for value, each in flat.items()})
            recent.append(survey)
            for target, result in results.items():
                result[start : start + stride] = np.reshape(survey.layer(self.parts[target]).numbers, -1)
        return {target: result.reshape(shape) for target, result in results.items()}


def _where_it_is(fact: Value, part: Part, survey: Survey) -> Any:
    """The points at which the fender is the one that has this fact."""
    assert isinstance(part.field, FactOfFender)
    return np.equal(survey.of_each_fact(part.field, part.held, lambda found: float(found is fact)), 1)


class _Changed(Survey):
    def __init__(
        self, what_if: WhatIf, changes: Mapping[Value, Any], within_limits: bool = False, are_factors: bool = False
    ) -> None:
        super().__init__(what_if.steady.rounds)
        self.what_if, self.changes = what_if, changes
        self.within_limits, self.are_factors = within_limits, are_factors

    def _needs_of(self, part: Part) -> list[Part]:
        return self.what_if.needs_of(part)

    def _known(self, part: Part) -> Layer | None:
        return None if self.what_if.is_moved(part) else self.what_if.steady.layer(part)

    def _adjusted(self, part: Part, layer: Layer) -> Layer:
        (field, held), numbers = part, layer.numbers
        for point in field.adjusted_points if isinstance(field, Traced) else ():
            assert isinstance(field, Traced)
            stays = point not in field.says or not self.what_if.is_moved(Part(field, point))
            if stays and point.agrees_with(held):
                numbers = put(numbers, held, point, self._number_of(field.at(point)))
        for value in self.what_if.varied_in(part):
            old, new = 1.0 if self.are_factors else numbers, self.changes[value]
            if isinstance(field, FactOfFender):
                changed = np.where(_where_it_is(value, part, self), spread(new, (), field.axes), old)
            else:
                changed = put(old, held, value.point, new)
            numbers = numbers * changed if self.are_factors else changed
        if self.within_limits and isinstance(field, Traced):
            least, greatest = field.symbol.limits
            if least and not at_most(least.si, np.min(numbers)):
                numbers = choose(plain(at_most(least.si, numbers)), numbers, np.nan)
            if greatest and not at_most(np.max(numbers), greatest.si):
                numbers = choose(plain(at_most(numbers, greatest.si)), numbers, np.nan)
        return layer._replace(numbers=numbers)
