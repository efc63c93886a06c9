"""Ranks a case's candidates, by working its method on plain numbers with no trace."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import product
from typing import Any

from wingwall.calculation.ledger import evaluate
from wingwall.calculation.results import Candidate
from wingwall.calculation.scope import Scope
from wingwall.calculation.value import Value
from wingwall.equations.equation import Undefined, run
from wingwall.equations.types import OffTheCurve
from wingwall.project.cases import Case
from wingwall.project.facts import Given
from wingwall.project.methods import Method
from wingwall.units.numbers import denoised


def _plain(method: Method, inputs: Mapping[str, Value], scope: Scope) -> dict[str, Any]:
    """These inputs' numbers, with the fenders' facts and the tables that the method names."""
    values = {name: value.si for name, value in inputs.items()}
    for name in method.outside_names:
        owner, _, fact = name.partition(".")
        if owner in inputs:
            values[name] = scope.fender_fact(method.inputs[owner], inputs[owner], fact).si
        elif owner not in method.inputs:
            values[name] = scope.meaning(name, None).si
    return values


def _work(method: Method, values: dict[str, Any]) -> str | None:
    """Fills in the steps, and says why if one of them has no value."""
    trouble = None
    for name, step in method.steps.items():
        values[name] = None
        if None not in [values[used] for used in step.formula.names]:
            try:
                values[name] = evaluate(step.formula, values)
            except (OffTheCurve, Undefined) as error:
                trouble = trouble or f"{step.title}: {error}"
    return trouble


def rank_candidates(
    case: Case, fixed: list[dict[str, Value]], options: Mapping[str, list[tuple[Given, Value]]], scope: Scope
) -> list[Candidate]:
    """`fixed` has the other inputs for each vessel class. Those that pass for all come first, best first."""
    assert case.selection
    method, least = case.method, case.selection.least
    shared = [_plain(method, inputs, scope) for inputs in fixed]
    key = (
        case,
        *(tuple(values.items()) for values in shared),
        *(v.si for each in options.values() for _, v in each),
    )
    if key not in scope.ledger.selections:
        choices = [
            [(name, given, _plain(method, {name: value}, scope)) for given, value in each]
            for name, each in options.items()
        ]
        candidates = []
        for combination in product(*choices):
            own = {used: number for *_, values in combination for used, number in values.items()}
            chosen = {name: given for name, given, _ in combination}
            candidates.append(_judge(method, least, chosen, [values | own for values in shared]))
        candidates.sort(key=lambda each: (bool(each.faults), each.score is None, denoised(each.score or 0.0)))
        scope.ledger.selections[key] = candidates
    ranked: list[Candidate] = scope.ledger.selections[key]
    return ranked


def _judge(method: Method, least: str, choices: dict[str, Given], by_vessel: list[dict[str, Any]]) -> Candidate:
    faults: dict[str, float | None] = {}
    troubles = [_work(method, values) for values in by_vessel]
    for check in method.checks:
        for values in by_vessel:
            if None in [values[name] for name in check.condition.names]:
                continue
            try:
                if not run(check.condition, values):
                    ratio = check.condition.utilisation(values)
                    faults[check.name] = ratio and max(ratio, faults.get(check.name) or 0)
            except (OffTheCurve, Undefined):
                faults[check.name] = None
    if not faults:
        faults = dict.fromkeys(filter(None, troubles))
    scores = [values[least] for values in by_vessel]
    return Candidate(choices, None if None in scores else max(scores), tuple(faults.items()))
