"""The trace's results as rows, for a terminal, a spreadsheet or a program."""

from __future__ import annotations

from collections.abc import Iterator

from wingwall.calculation.results import CaseResult, Trace
from wingwall.calculation.value import Value
from wingwall.ordering import needs_first
from wingwall.units.dimension import VELOCITY


def inputs_and_steps(trace: Trace) -> Iterator[tuple[str, Value]]:
    """Each under its plain id, and then under the id of each vessel class."""
    for slip in (slip for terminal in trace.terminals.values() for slip in terminal.slips.values()):
        for case in slip.cases.values():
            vessels = slip.vessels if case.vessel else []
            for name, value in case.values.items():
                yield value.id, value
                yield from ((each, trace[each]) for each in (f"{case.id}.{vessel}.{name}" for vessel in vessels))


def numbers_by_id(trace: Trace) -> dict[str, Value]:
    return {value_id: value for value_id, value in inputs_and_steps(trace) if value.is_number}


def velocity_of(case: CaseResult) -> Value | None:
    """The velocity that the case names, or else the last one worked out on the way to its result."""
    if case.case.velocity:
        return case.values[case.case.velocity]
    steps, result = case.case.method.steps, case.case.governs
    used = needs_first([result], lambda name: steps[name].formula.names if name in steps else ())
    values = [case.values[name] for name in reversed(used[:-1]) if name in case.values]
    found = [each for each in values if each.type and each.type.kind == "number" and each.unit.dimension == VELOCITY]
    return found[0] if found and case.result.unit.dimension != VELOCITY else None
