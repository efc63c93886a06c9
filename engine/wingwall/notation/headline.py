"""What stands beside a case's result in a table."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from wingwall.calculation.results import CaseResult
from wingwall.calculation.value import Value
from wingwall.equations.motion.observer import Observer
from wingwall.ordering import needs_first
from wingwall.project.cases.case import Case
from wingwall.units.dimension import VELOCITY


def velocity_of(case: CaseResult) -> Value | None:
    """The velocity that the case names, or else the last on the way to its result, if just one is last."""
    if case.case.velocity:
        return case.values[case.case.velocity]
    if case.result.unit.dimension == VELOCITY:
        return None
    velocities = frozenset(name for name, value in case.values.items() if _is_velocity(value))
    last = _last_on_the_way(case.case, velocities)
    return case.values[last[0]] if len(last) == 1 else None


@lru_cache(maxsize=256)
def _last_on_the_way(case: Case, velocities: frozenset[str]) -> list[str]:
    method = case.method

    def needs(name: str) -> Sequence[str]:
        formula = method.steps[name].formula if name in method.steps else None
        if isinstance(formula, Observer):  # a velocity in a rate, as for smoothing, is not what the run starts from
            return [*formula.own_names, *(each for state in formula.system.states for each in state.start.names)]
        return formula.names if formula else ()

    used = [name for name in needs_first([case.governs], needs) if name in velocities]
    earlier = set(needs_first([each for name in used for each in needs(name)], needs))
    return [name for name in used if name not in earlier]


def _is_velocity(value: Value) -> bool:
    return bool(value.type and value.type.kind == "number" and value.unit.dimension == VELOCITY)
