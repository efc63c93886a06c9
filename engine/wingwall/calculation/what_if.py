"""Part of a trace worked again with some values changed. Any `say` downstream of them is set aside."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from wingwall.calculation.ledger import evaluate_or_none
from wingwall.calculation.value import Value, pick
from wingwall.ordering import needs_first


def upstream(values: Sequence[Value], stop_at: Collection[Value] = ()) -> list[Value]:
    """These values and all that they rest on, each after what it uses."""
    return needs_first(values, lambda value: () if value in stop_at else value.needs)


class WhatIf:
    def __init__(self, targets: Sequence[Value], varied: Collection[Value]) -> None:
        moved = dict.fromkeys(varied)
        for value in upstream(targets, varied):
            if (value.formula or value.contest) and any(need in moved for need in value.needs):
                moved[value] = None
        self.affected = [value for value in moved if value not in varied]

    @property
    def says_set_aside(self) -> list[Value]:
        return [value for value in self.affected if value.say and not value.contest]

    def at(self, point: Mapping[Value, Any]) -> dict[Value, Any]:
        """The varied and the affected values in SI units, with None for one that has no value there."""
        now = dict(point)
        for value in self.affected:
            if value.contest:
                scores = {vessel: now.get(score, score.si) for vessel, score in value.contest.scores.items()}
                winner = value.operands[pick(scores, value.contest.least_wins)]
                now[value] = now.get(winner, winner.si)
            elif value.formula:
                numbers = {name: now.get(operand, operand.si) for name, operand in value.operands.items()}
                now[value] = evaluate_or_none(value.formula, numbers)
        return now
