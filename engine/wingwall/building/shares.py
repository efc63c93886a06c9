"""A build's work, dealt out among the cores. The files are the same however it is dealt."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

from wingwall.building.plan import Plan
from wingwall.building.workers import can_fork, cores
from wingwall.formats.catalogue import FORMATS
from wingwall.problems import Problems
from wingwall.project.loading import read_project
from wingwall.project.project import Project
from wingwall.project.snapshot import Snapshot
from wingwall.project.terminals.terminal import Terminal

# Work is counted in cases at slips.
_WORTH_A_FORK, _WORTH_A_NEW_PROCESS = 60, 150
_A_RUN = 25  # more, for a case with differential equations
# In dealing, it is counted in what one more vessel class adds to a slip.
_A_SLIP, _A_RUN_AT_A_SLIP, _SHARED_PAGES = 4, 3, 3


@dataclass(frozen=True)
class Share:
    """The first share of a build also makes the shared pages of its formats, as does any that has every terminal."""

    project: Project
    plans: list[Plan]
    terminals: list[str]  # to evaluate
    wanted: list[str]  # all the terminals whose chapters the build is asked for
    compare_only: bool

    def __reduce__(self) -> tuple[Any, ...]:
        """A project cannot be pickled, so it is read again from the same bytes."""
        snapshot = self.project.snapshot
        return _read_again, (Snapshot(snapshot.root, snapshot.names, snapshot.files), vars(self) | {"project": None})


def _read_again(snapshot: Snapshot, fields: dict[str, Any]) -> Share:
    fields["project"] = read_project(snapshot, Problems())
    return Share(**fields)


def dealt(whole: Share) -> list[Share]:
    """By terminal; but by format where one binds every chapter into a volume."""
    terminals = whole.project.terminals
    with_runs = {name for name, case in whole.project.cases.items() if case.method.motion}
    slips = [slip for each in whole.terminals for slip in terminals[each].slips.values()]
    work = sum(max(1, len(slip.cases)) + _A_RUN * len(with_runs & slip.cases.keys()) for slip in slips)
    count = min(cores(), work * len(whole.plans) // (_WORTH_A_FORK if can_fork() else _WORTH_A_NEW_PROCESS))
    if count < 2:
        return [whole]
    if any(FORMATS[plan.format].is_bound for plan in whole.plans):
        return [replace(whole, plans=plans) for plans in _by_format(whole.plans, count)]
    # Terminals that take the same vessels have many runs in common, so they are kept together.
    alike = sorted(whole.terminals, key=lambda each: list(map(str, terminals[each].vessels)))
    costs = {each: _cost_of(terminals[each], with_runs) for each in alike}
    befores = accumulate((costs[each] for each in alike), initial=_SHARED_PAGES)
    total = _SHARED_PAGES + sum(costs.values()) + 1  # so that not even an empty terminal falls past the last hand
    owners = {
        each: int(count * (before + costs[each] / 2) / total) for each, before in zip(alike, befores, strict=False)
    }
    return [
        replace(whole, terminals=[each for each in whole.terminals if owners[each] == hand])
        for hand in sorted(set(owners.values()))
    ]


def _cost_of(terminal: Terminal, with_runs: set[str]) -> int:
    runs = sum(len(with_runs & slip.cases.keys()) for slip in terminal.slips.values())
    return len(terminal.slips) * (_A_SLIP + len(terminal.vessels)) + runs * _A_RUN_AT_A_SLIP


def _by_format(plans: Sequence[Plan], count: int) -> list[list[Plan]]:
    """The dearest first, each to the lightest hand."""
    hands: list[list[Plan]] = [[] for _ in range(count)]
    for plan in sorted(plans, key=lambda each: -FORMATS[each.format].cost):
        min(hands, key=lambda hand: sum(FORMATS[each.format].cost for each in hand)).append(plan)
    return [hand for hand in hands if hand]
