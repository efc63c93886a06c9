"""A case's closed form and sensitivities, found once for all the formats and systems of units that print them."""

from __future__ import annotations

from collections.abc import Sequence

from wingwall.analysis.closed_form import ClosedForm, closed_form
from wingwall.analysis.sensitivity import Sensitivity, sensitivities_of
from wingwall.calculation.results import CaseResult

Analysed = tuple[ClosedForm | None, list[Sensitivity]]


def analysed(cases: Sequence[CaseResult]) -> dict[CaseResult, Analysed]:
    """A slip's cases cost far less together."""
    waiting = [case for case in cases if "analysis" not in case.kept]
    found = sensitivities_of({case.result: case.values for case in waiting})
    for case in waiting:
        case.kept["analysis"] = closed_form(case.result, case.values), found[case.result]
    return {case: case.kept["analysis"] for case in cases}
