"""The trace: every value by id, and the same values arranged by terminal, slip and case."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from wingwall.calculation.value import Assumption, Value, merged
from wingwall.problems import Problem, Text, nearest, refused
from wingwall.project.cases import Case, Plot
from wingwall.project.facts import Given
from wingwall.project.methods import Check
from wingwall.project.project import Project
from wingwall.project.terminals import Slip, Terminal

if TYPE_CHECKING:
    from wingwall.calculation.samples import SampleResult
    from wingwall.evidence.approaches import Approaches

Outcome = Literal["pass", "fail", "open"]
ByVessel = dict[str, Value]


@dataclass(frozen=True, eq=False)
class CheckResult:
    id: str
    title: str
    check: Check | None  # None where a value ran off its curve and no check of the method says so
    vessel: str | None
    operands: Mapping[str, Value]
    outcome: Outcome
    utilisation: float | None = None
    needs_say: bool = False  # it would fail with no `say`


class Candidate(NamedTuple):
    choices: dict[str, Given]
    score: float | None  # the worst over the vessel classes, in SI units
    faults: tuple[tuple[str, float | None], ...]  # each failed check's name, with its worst utilisation


class PlotResult(NamedTuple):
    plot: Plot
    xs: list[float]
    ys: list[float | None]
    lines: dict[str, Value]


@dataclass(frozen=True, eq=False)
class CaseResult:
    id: str
    case: Case
    values: Mapping[str, Value]  # a governing value for each name that depends on the vessel
    checks: list[CheckResult]
    validity: list[CheckResult]
    uses: list[CaseResult]
    candidates: list[Candidate]  # best first; empty where nothing was selected
    plots: list[PlotResult]

    @property
    def result(self) -> Value:
        return self.values[self.case.governs]

    @property
    def vessel(self) -> str | None:
        return next((value.contest.winner for value in self.values.values() if value.contest), None)

    @property
    def failed(self) -> list[CheckResult]:
        return [check for check in self.checks if check.outcome == "fail"]

    @property
    def outside(self) -> list[CheckResult]:
        """The limits of validity that this case oversteps."""
        return [limit for limit in self.validity if limit.outcome == "fail"]

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        return merged(value.assumptions for value in self.values.values())

    def own_values(self) -> Iterator[Value]:
        """Each value once, with no governing stand-ins."""
        for value in self.values.values():
            yield from value.operands.values() if value.contest else (value,)


class Percentile(NamedTuple):
    """A percentile that a case takes, and how sure the sample lets one be of it."""

    case: CaseResult
    user: Value
    column: Value
    rank: float
    bounds: tuple[Value, Value] | None
    confidence: float


@dataclass(frozen=True, eq=False)
class SlipResult:
    id: str
    slip: Slip
    vessels: list[str]
    facts: Mapping[str, Value]
    modifiers: Mapping[str, Value]
    cases: Mapping[str, CaseResult]  # each after those that it uses
    percentiles: list[Percentile]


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


@dataclass(frozen=True, eq=False, repr=False)
class Trace(Mapping[str, Value]):
    """Maps an id such as `edmonds_1993.main.throat.E_d` to its traced value."""

    project: Project
    terminals: Mapping[str, TerminalResult]
    samples: Mapping[str, SampleResult]
    by_id: Mapping[str, Value]
    warnings: tuple[Problem, ...] = ()
    says_set_aside: list[str] = field(default_factory=list)

    def __getitem__(self, value_id: str) -> Value:
        return self.by_id[value_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self.by_id)

    def __len__(self) -> int:
        return len(self.by_id)

    def find(self, written: Text) -> Value:
        """The value for an id that a person typed, who may leave off `vessels.` and the like."""
        scope, _, rest = written.partition(".")
        for value_id in (written, f"{scope}s.{rest}", f"vessels.{written}", f"samples.{written}"):
            if value_id in self.by_id:
                return self.by_id[value_id]
        ending = [each for each in self.by_id if each.endswith(f".{written}")]
        related = [each for each in self.by_id if each.startswith(f"{scope}.")] or self.by_id
        hint = f"did you mean '{ending[0]}'?" if ending else nearest(written, related)
        raise refused(written.position, f"there is no value '{written}'", hint)

    def failed_checks(self) -> list[CheckResult]:
        return [check for terminal in self.terminals.values() for case in terminal.cases for check in case.failed]
