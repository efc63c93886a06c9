"""The trace's values, arranged by terminal, slip and case."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from wingwall.calculation.drawn import DrawingResult
from wingwall.calculation.points import NOWHERE, Axes, Point, classes_among, every_point
from wingwall.calculation.traced import Traced
from wingwall.calculation.value import Assumption, Field, Value, merged
from wingwall.calculation.verdicts import CheckResult
from wingwall.calculation.worst import Ranking
from wingwall.project.cases.case import Case, Plot
from wingwall.project.facts import Given
from wingwall.project.ids import Id
from wingwall.project.terminals.terminal import Slip, Terminal

if TYPE_CHECKING:
    from wingwall.evidence.approaches import Approaches

_PLOT_INTERVALS = 60


class Shortfall(NamedTuple):
    cause: str  # the name of a check, or why a step has no value
    utilisation: float | None


class Candidate(NamedTuple):
    choices: dict[str, Given]
    score: float | None  # the worst over all the points, in SI units
    faults: tuple[Shortfall, ...]


@dataclass(frozen=True, eq=False)
class PlotResult:
    plot: Plot
    lines: dict[str, Value]
    varied: Value | None = None  # none in a plot of histories
    shown: tuple[Value, ...] = ()

    @cached_property
    def xs(self) -> list[float]:
        assert self.plot.span
        start, end = (each.si for each in self.plot.span)
        return [start + (end - start) * index / _PLOT_INTERVALS for index in range(_PLOT_INTERVALS + 1)]

    @cached_property
    def ys(self) -> list[list[float | None]]:
        """For each step that is shown."""
        import numpy as np

        from wingwall.calculation.what_if import WhatIf

        assert self.varied
        found = WhatIf(self.shown, [self.varied]).at({self.varied: np.array(self.xs)})
        return [[y if y == y else None for y in found[each].tolist()] for each in self.shown]


class CaseFields(NamedTuple):
    """One input or step, in each way that it can be named."""

    own: Traced
    at_a_point: Field  # CASE.X
    worst: Field  # CASE.worst.X
    governing: Field  # CASE.governing.X


@dataclass(frozen=True, eq=False, kw_only=True)
class CaseResult:
    key: Id
    case: Case
    ranking: Ranking
    fields: Mapping[str, CaseFields]
    values: Mapping[str, Value]  # at the governing point
    checks: list[CheckResult]  # for each class, at its worst point for that check
    validity: list[CheckResult]
    uses: list[CaseResult]
    candidates: list[Candidate]  # best first; empty where nothing was selected
    plots: list[PlotResult]
    operands_of: Callable[[tuple[str, ...]], Mapping[str, Field]]  # for any of its method's equations
    kept: dict[str, Any] = field(default_factory=dict, init=False)  # by its readers, for as long as it lasts

    @property
    def id(self) -> str:
        return str(self.key)

    @property
    def result(self) -> Value:
        return self.values[self.case.governs]

    @property
    def axes(self) -> Axes:
        return self.ranking.axes

    @property
    def applies(self) -> bool:
        """At any point."""
        return bool(self.ranking.traced)

    @cached_property
    def point(self) -> Point:
        """The one that governs."""
        return self.ranking.winner_within(NOWHERE) or NOWHERE

    @property
    def named_point(self) -> Point:
        """The same, for a reader. With no result none governs, unless this case itself ran off a curve there."""
        missing = self.result.missing
        is_known = not missing or (missing.is_failure and self.result.first_missing.key.case_id == self.key)
        return self.point if is_known else NOWHERE

    @property
    def vessel(self) -> str | None:
        return self.point.vessel

    @property
    def leaders(self) -> list[Point]:
        """The worst point of each class to which the case applies."""
        return self.ranking.leaders

    @property
    def classes(self) -> list[Point]:
        """Each vessel class, if the case depends on them."""
        return list(every_point(classes)) if (classes := classes_among(self.axes)) else []

    @property
    def nearest_miss(self) -> Candidate | None:
        """Where a selection finds that no candidate passes, the one whose worst check fails by the least."""
        if not self.candidates or not self.candidates[0].faults:
            return None
        return min(self.candidates, key=lambda each: max(round(use, 9) if use else math.inf for _, use in each.faults))

    @property
    def failed(self) -> list[CheckResult]:
        return [check for check in self.checks if check.outcome == "fail"]

    @property
    def outside(self) -> list[CheckResult]:
        """The limits of validity that this case oversteps."""
        return [limit for limit in self.validity if limit.outcome == "fail"]

    @property
    def open_conditions(self) -> list[Value]:
        """The values with no number that keep its `when` from being told."""
        applicability = self.ranking.applicability
        used = [each for point in self.ranking.undecided if applicability for each in applicability.values_used(point)]
        return [value for value in dict.fromkeys(used) if value.missing]

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        return merged(value.assumptions for value in self.values.values())

    @property
    def said(self) -> list[Value]:
        """Each value that has a say, at whatever point."""
        adopting = (each.own for each in self.fields.values() if each.own.says)
        return [value for own in adopting for value in self._traced_values(own) if value.say]

    def own_values(self) -> Iterator[Value]:
        """Each traced value once, with no stand-ins for a worst point."""
        for fields in self.fields.values():
            yield from self._traced_values(fields.own)

    def _traced_values(self, own: Traced) -> Iterable[Value]:
        return dict.fromkeys(map(own.at, self.ranking.traced))


class Percentile(NamedTuple):
    """A percentile that a case takes, and how sure the sample lets one be of it."""

    case: CaseResult
    user: Value
    column: Value
    rank: float
    bounds: tuple[Value, Value] | None
    confidence: float


@dataclass(frozen=True, eq=False, kw_only=True)
class SlipResult:
    key: Id
    slip: Slip
    vessels: list[str]
    facts: Mapping[str, Value]
    modifiers: Mapping[str, Value]
    axis_facts: Mapping[Id, Traced]  # those that its cases use
    cases: Mapping[str, CaseResult]  # each after those that it uses
    percentiles: list[Percentile]
    kept: dict[str, Any] = field(default_factory=dict)  # what is worked out from it, and wanted again
    drawings: Mapping[str, DrawingResult]
    sketch: DrawingResult | None  # the one built in, for a project with no drawings

    @property
    def id(self) -> str:
        return str(self.key)


@dataclass(frozen=True, eq=False)
class TerminalResult:
    terminal: Terminal
    facts: Mapping[str, Value]
    slips: Mapping[str, SlipResult]
    approaches: Approaches | None

    @property
    def id(self) -> str:
        return self.terminal.id

    @property
    def cases(self) -> list[CaseResult]:
        return [case for slip in self.slips.values() for case in slip.cases.values()]
