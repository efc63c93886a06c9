"""A method's checks and limits of validity, applied to traced values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from wingwall.calculation.ledger import evaluate_or_none, undefined_problem
from wingwall.calculation.results import CheckResult
from wingwall.calculation.value import Value
from wingwall.equations.equation import Formula, Undefined, run
from wingwall.equations.types import OffTheCurve
from wingwall.problems import Problems
from wingwall.project.methods import Check
from wingwall.units.dimension import SCALE_READING


def run_check(
    check_id: str, check: Check, vessel: str | None, operands: Mapping[str, Value], problems: Problems
) -> CheckResult:
    if any(operand.missing for operand in operands.values()):
        return CheckResult(check_id, check.title, check, vessel, operands, "open")
    adopted = {name: operand.si for name, operand in operands.items()}
    try:
        holds = run(check.condition, adopted)
    except OffTheCurve:
        return CheckResult(check_id, check.title, check, vessel, operands, "fail")
    except Undefined as undefined:
        problems.add(undefined_problem(undefined, check_id, operands))
        return CheckResult(check_id, check.title, check, vessel, operands, "open")
    # A ratio of temperatures depends on the scale, and so means nothing.
    has_ratio = all(operand.unit.dimension != SCALE_READING for operand in operands.values())
    ratio = check.condition.utilisation(adopted) if has_ratio else None
    unrounded = {name: operand.unrounded_si for name, operand in operands.items()}
    needs_say = bool(holds) and unrounded != adopted and not evaluate_or_none(Formula(check.condition), unrounded)
    return CheckResult(check_id, check.title, check, vessel, operands, "pass" if holds else "fail", ratio, needs_say)


def off_curve_failures(case_id: str, values: Iterable[Value], checks: list[CheckResult]) -> list[CheckResult]:
    """Running off a curve fails the case, even where its method has no check that says so."""
    failed = {check.vessel for check in checks if check.outcome == "fail"}
    results = []
    for governing in values:
        for value in governing.operands.values() if governing.contest else (governing,):
            if value.missing and value.missing.is_failure and not failed & {None, value.vessel}:
                failed.add(value.vessel)
                check_id = ".".join(filter(None, (case_id, value.vessel, "checks.within_curve")))
                title = f"{value.missing.subject} stays on its curve"
                results.append(CheckResult(check_id, title, None, value.vessel, {value.name: value}, "fail"))
    return results
