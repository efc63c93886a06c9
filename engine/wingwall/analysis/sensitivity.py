"""How much a result moves for each per cent more of an input, through the whole chain and with no `say`.

It is a small step upward of the whole calculation. A derivative would be wrong wherever two candidates, two branches
or two points tie, which in a design is often.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from wingwall.analysis.closed_form import symbol_names
from wingwall.calculation.points import size_of
from wingwall.calculation.traced import Along
from wingwall.calculation.value import Value
from wingwall.calculation.what_if import WhatIf
from wingwall.calculation.worst import Worst
from wingwall.ordering import needs_first

_NUDGE, _LARGER = 1e-7, 10
_NUDGES = (_NUDGE, _NUDGE * _LARGER)
_MOST_TOGETHER = 50_000  # inputs, times the points of the largest case
_NOISE = 1e-9
_MOST_RUNS = 100  # past this, a build would wait on them; `sweep` does it on asking
_NUDGE_OF_A_RUN = 0.01  # a run is good only to 0.1%, so a smaller step would measure its error
_LEAST_SHOWN = 0.005


class Sensitivity(NamedTuple):
    symbol: str
    value: Value
    elasticity: float | None  # None where the result jumps, or runs off a curve


def _numbers_used(value: Value) -> list[Value]:
    """None for a value that is taken as it stands: a fact, a modifier or a statistic."""
    if value.role == "modifier":
        return []
    first = [value.chosen] if value.contest else []
    return [each for each in (*first, *value.needs) if isinstance(each.unrounded_si, float)]


class _Chain(NamedTuple):
    """A result, with all that it is worked from."""

    result: Value
    values: list[Value]
    inputs: list[Value]

    @classmethod
    def of(cls, result: Value, used_by: Callable[[Value], list[Value]]) -> _Chain:
        if not result.unrounded_si or not isinstance(result.unrounded_si, float) or result.unit.offset:
            return cls(result, [], [])
        values = needs_first([result], used_by)
        ends = [each for each in values if not used_by(each) and each is not result.chosen]
        return cls(result, values, list(filter(_is_an_input, ends)))

    @property
    def has_a_run(self) -> bool:
        return any(each.symbol.motion for each in self.values)


Elasticities = dict[Value, float | None]  # by input


def sensitivities_of(results: Mapping[Value, Mapping[str, Value]]) -> dict[Value, list[Sensitivity]]:
    """Of several results, each with the values printed beside it. What they have in common is worked once.

    The largest come first. Inputs that do not move a result are left out.
    """
    used_by = cache(_numbers_used)
    chains = [_Chain.of(result, used_by) for result in results]
    found = _together([chain for chain in chains if chain.inputs and not chain.has_a_run])
    listed = {}
    for chain in chains:
        elasticities = found[chain.result] if chain.result in found else _alone(chain)
        listed[chain.result] = _listed(chain, elasticities, results[chain.result])
    return listed


def _together(chains: Sequence[_Chain]) -> dict[Value, Elasticities]:
    """Nothing, where trying every input on every result would be the slower way."""
    if len(chains) < 2:
        return {}
    inputs = list(dict.fromkeys(each for chain in chains for each in chain.inputs))
    what_if = WhatIf([chain.result for chain in chains], inputs, rounds=False)
    if what_if.moves_a_run or len(inputs) * what_if.largest_grid > _MOST_TOGETHER:
        return {}
    return _nudged(what_if, inputs, _NUDGES)


def _alone(chain: _Chain) -> Elasticities:
    result, values, inputs = chain
    # The count below is exact, but slow to make.
    searched = [each.source for each in values if each.contest and each.symbol.motion]
    grids = [size_of(each.field.axes) for each in searched if isinstance(each, Worst) and not each.axes]
    if not inputs or len(inputs) * max(grids, default=0) > _MOST_RUNS:
        return {}
    what_if = WhatIf([result], inputs, rounds=False)
    if chain.has_a_run and len(inputs) * what_if.largest_grid > _MOST_RUNS:
        return {}
    return _nudged(what_if, inputs, (_NUDGE_OF_A_RUN,) if chain.has_a_run else _NUDGES)[result]


def _nudged(what_if: WhatIf, inputs: Sequence[Value], nudges: Sequence[float]) -> dict[Value, Elasticities]:
    # One variation with nothing changed, and then each input's own.
    factors = np.ones((len(inputs), 1 + len(inputs) * len(nudges)))
    for place, own in enumerate(factors):
        own[1 + place * len(nudges) :][: len(nudges)] += nudges
    elasticities = {}
    for result, found in what_if.scaled(dict(zip(inputs, factors, strict=True))).items():
        changes = ((found[1:] - found[0]) / result.unrounded_si).reshape(len(inputs), -1).tolist()
        elasticities[result] = {value: _elasticity(*own) for value, own in zip(inputs, changes, strict=True)}
    return elasticities


def _listed(chain: _Chain, elasticities: Elasticities, beside: Mapping[str, Value]) -> list[Sensitivity]:
    own = {value: elasticities[value] for value in chain.inputs if value in elasticities}
    moving = [value for value, each in own.items() if each is None or abs(each) >= _LEAST_SHOWN]
    names = symbol_names(chain.values, moving, beside)
    listed = [Sensitivity(names[value], value, own[value]) for value in moving]
    return sorted(listed, key=lambda each: -round(abs(each.elasticity or 0), 2))


def _is_an_input(value: Value) -> bool:
    """A place on a range is none, since the range is searched; nor is a temperature, of which 1% means nothing."""
    return not (value.contest or isinstance(value.source, Along) or value.unit.offset)


def _elasticity(near: float, far: float | None = None) -> float | None:
    """A smooth result moves a tenth as far for a tenth of the step. A run takes only the one step."""
    if far is None:
        return near / _NUDGE_OF_A_RUN if near == near else None
    is_a_jump = abs(near) > 2 * abs(far) / _LARGER and abs(near) > _NOISE
    return None if is_a_jump or near != near or far != far else near / _NUDGE
