"""One case at one slip. Only what depends on the vessel is worked once for each class."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from types import MappingProxyType

from wingwall.calculation.checks import off_curve_failures, run_check
from wingwall.calculation.ledger import FAULT, Slot
from wingwall.calculation.results import ByVessel, Candidate, CaseResult, CheckResult, PlotResult
from wingwall.calculation.scope import Scope
from wingwall.calculation.selection import rank_candidates
from wingwall.calculation.value import Contest, Missing, Value, merged, pick
from wingwall.calculation.what_if import WhatIf
from wingwall.equations.equation import Formula
from wingwall.problems import InputError, Refusal, Text, nearest
from wingwall.project.cases import Case, Plot, require_number
from wingwall.project.facts import FAULTY, Basis, Given
from wingwall.project.methods import Check, Input, Step
from wingwall.project.terminals import CaseUse, Say
from wingwall.units.numbers import at_most, rounded, same

_PLOT_INTERVALS = 60


def givens_of(case: Case, use: CaseUse | None) -> dict[str, Given]:
    defaults = {name: each.default for name, each in case.method.inputs.items() if each.default}
    return defaults | case.given | (use.given if use else {})


def run_case(case: Case, use: CaseUse | None, scope: Scope) -> CaseResult:
    says, problems = dict(use.say) if use else {}, scope.ledger.problems
    for key, say in list(says.items()):
        vessel = key.rpartition(".")[0]
        if vessel and not scope.vessels:
            del says[key]  # the lack of any class is the fault
        elif vessel and vessel not in scope.vessels:
            message = f"{scope.id} has no vessel class '{vessel}'"
            problems.error(say.key.position, message, nearest(vessel, scope.vessels))
            del says[key]
    run = _Run(case, use, scope, says)
    # A plain name is the governing class's, and which class that is shows only once the case is worked.
    pending = [name for name in says if isinstance(run.values.get(name), dict) and name not in run.said]
    if pending and run.contest:
        for name in pending:
            if (own := f"{run.contest.winner}.{name}") in says:
                problems.error(says[name].key.position, f"{name} and {own} are the same value", "remove one")
            says[own] = says.pop(name)
        run = _Run(case, use, scope, says)
    return run.result()


class _Run:
    def __init__(self, case: Case, use: CaseUse | None, scope: Scope, says: Mapping[str, Say]) -> None:
        self.case, self.method, self.scope, self.ledger, self.says = (
            case,
            case.method,
            scope,
            scope.ledger,
            says,
        )
        self.id = f"{scope.id}.{case.id}" if scope.id else case.id
        self.place = use.position if use else case.position
        self.givens = givens_of(case, use)
        self.values: dict[str, Value | ByVessel] = {}
        self.said: set[str] = set()
        self.candidates: list[Candidate] = []
        self._said_by_vessel = {key.rpartition(".")[2] for key in says if "." in key}

        for name, wanted in self.method.inputs.items():
            if name in self.givens or not case.selection or name not in case.selection.among:
                self._give(wanted, self.givens.get(name))
        if case.selection:
            self._select()
        for name, step in self.method.steps.items():
            if self._any_varies(step.formula.names):
                self.values[name] = {each: self._step(step, each, True) for each in scope.vessels}
            elif name in self._said_by_vessel:
                self.values[name] = {each: self._step(step, each, False) for each in scope.vessels}
            else:
                self.values[name] = self._step(step, None, False)
        self.contest = self._contest()

    def _slot(self, symbol: Input | Step, vessel: str | None, basis: Basis) -> Slot:
        name, is_step = symbol.name, isinstance(symbol, Step)
        value_id = f"{self.id}.{vessel}.{name}" if vessel else f"{self.id}.{name}"
        return Slot(
            value_id, name, symbol.title, "step" if is_step else "input", symbol.type, symbol.unit, basis,
            name.position, symbol.digits, vessel, None, f"{symbol.title} ({self.case.id}.{name})",
        )  # fmt: skip

    def _say(self, name: str, vessel: str | None, varies: bool) -> Say | None:
        if not self.says:
            return None
        if not varies and name in self.says:
            self.said.add(name)
        return self.says.get(f"{vessel}.{name}") or (None if varies else self.says.get(name))

    def _give(self, wanted: Input, given: Given | None) -> None:
        name = wanted.name
        if given is None:
            message = f"{self.id} is given no {name} ({wanted.title})"
            hint = f"add it under `given`, or as {name}=VALUE for `calc`; {{open: REASON}} leaves it open"
            self.ledger.problems.error(self.place, message, hint)
            self.values[name] = self.ledger.faulty()
            return
        varies = any(
            self.scope.varies(used) for each in given.alternatives() if each.equation for used in each.equation.names
        )
        if self.scope.vessels and (varies or name in self._said_by_vessel):
            self.values[name] = {each: self._input(wanted, given, each, varies) for each in self.scope.vessels}
        else:
            self.values[name] = self._input(wanted, given, None, False)

    def _input(self, wanted: Input, given: Given, vessel: Text | None, varies: bool) -> Value:
        slot = self._slot(wanted, vessel, given.basis)
        slot.limits = (wanted.least, wanted.greatest)
        try:
            value = self._bound(slot, wanted, self.ledger.trials.get(slot.id, given), vessel, varies)
        except InputError as error:
            self.ledger.problems.add(*error.problems)
            return self.ledger.absent(slot, FAULT)
        if value.is_number:
            self._keep_within_limits(value, wanted)
        return value

    def _bound(self, slot: Slot, wanted: Input, given: Given, vessel: Text | None, varies: bool) -> Value:
        given, equation, operands = self.scope.bind(slot, given, vessel, wanted.is_fender)
        slot.basis, slot.position, say = given.basis, given.position, self._say(wanted.name, vessel, varies)
        if equation:
            formula = given.formula if equation is given.equation and given.formula else Formula(equation)
            assuming = merged(map(self.scope.assuming, equation.names))
            return self.ledger.worked(slot, formula, operands, say, assuming)
        if given.amount and given.written:
            try:
                return self.ledger.stated(slot, require_number(given.amount, wanted), say)
            except Refusal as refusal:
                raise InputError(refusal.located(given.written)) from None
        return self.ledger.absent(slot, FAULT if given.open == FAULTY else Missing(slot.subject, given.open or ""))

    def _keep_within_limits(self, value: Value, wanted: Input) -> None:
        if wanted.is_whole and not same(value.si, round(value.si)):
            message = f"{value.id} is {rounded(value.si)}, but it must be a whole number"
            self.ledger.problems.error(value.origin.position, message, "check the value")
        for word, limit in (("least", wanted.least), ("greatest", wanted.greatest)):
            if limit and not (at_most(limit.si, value.si) if word == "least" else at_most(value.si, limit.si)):
                found = f"{rounded(limit.unit.from_si(value.si), 6)} {limit.unit}".rstrip()
                message = f"{value.id} is {found}, but the {word} that {self.method.id} takes is {limit}"
                place = value.say.written.position if value.say else value.origin.position
                self.ledger.problems.error(place, message, "check the value and its unit")

    def _any_varies(self, names: Iterable[str]) -> bool:
        return any(isinstance(self.values.get(name.partition(".")[0]), dict) for name in names)

    def _meaning(self, name: str, vessel: str | None) -> Value:
        found = self.values.get(name)
        if found is None:
            owner, _, fact = name.partition(".")
            if owner not in self.method.inputs:
                return self.scope.meaning(name, None)
            return self.scope.fender_fact(self.method.inputs[owner], self._meaning(owner, vessel), fact)
        return found[vessel or ""] if isinstance(found, dict) else found

    def _step(self, step: Step, vessel: str | None, varies: bool) -> Value:
        operands = {name: self._meaning(name, vessel) for name in step.formula.names}
        slot = self._slot(step, vessel, step.basis)
        return self.ledger.worked(slot, step.formula, operands, self._say(step.name, vessel, varies))

    def _plain_inputs(self, vessel: str | None) -> dict[str, Value]:
        return {name: self._meaning(name, vessel) for name in self.method.inputs if name in self.values}

    def _select(self) -> None:
        """Only where the slip names none of its own: the first input of `among` decides."""
        assert self.case.selection
        among, inputs = self.case.selection.among, self.method.inputs
        first = self._plain_inputs(next(iter(self.scope.vessels), None)).get(next(iter(among)))
        if first and (first.missing is None or first.missing is FAULT):
            for name in among.keys() - self.values.keys():
                self._give(inputs[name], None)
            for name in among:
                if (missing := self._meaning(name, next(iter(self.scope.vessels), None)).missing) not in (None, FAULT):
                    message = f"{self.id} has its own {first.name}, but no {name} ({inputs[name].title})"
                    self.ledger.problems.error(
                        self.scope.position or self.place, message, missing.reason if missing else ""
                    )
            return
        # A value that the slip does give is kept, and only the others are chosen.
        free = [name for name in among if name not in self.values or self._is_open(name)]
        vessels: list[Text | None] = [*self.scope.vessels] if self._any_varies(self.values) else [None]
        fixed = [{k: v for k, v in self._plain_inputs(each).items() if k not in free} for each in vessels]
        options = {
            name: [(given, self._input(inputs[name], given, None, False)) for given in among[name]] for name in free
        }
        self.candidates = rank_candidates(self.case, fixed, options, self.scope)
        best = self.candidates[0]
        for name in free:
            reason = "No candidate passes every check." if best.faults else "An input that ranks them is open."
            usable = not best.faults and best.score is not None
            self._give(inputs[name], best.choices[name] if usable else Given(self.place, Basis(), open=reason))

    def _is_open(self, name: str) -> bool:
        return self._meaning(name, next(iter(self.scope.vessels), None)).missing is not None

    def _contest(self) -> Contest | None:
        if not self._any_varies(self.values):
            return None
        scores = {str(each): self._meaning(self.case.governs, each) for each in self.scope.vessels}
        winner = pick({vessel: score.si for vessel, score in scores.items()}, self.case.least_governs)
        return Contest(MappingProxyType(scores), self.case.least_governs, winner)

    def _governing(self, name: str, by_vessel: ByVessel, contest: Contest) -> Value:
        unrounded = pick({each: score.unrounded_si for each, score in contest.scores.items()}, contest.least_wins)
        rivals = [*by_vessel.values(), *contest.scores.values()]
        return self.ledger.alias(
            by_vessel[contest.winner],
            id=f"{self.id}.{name}",
            role="governing",
            unrounded_si=by_vessel[unrounded].unrounded_si,
            assumptions=merged([*(each.assumptions for each in by_vessel.values()), self.scope.assuming("vessel")]),
            formula=None,
            operands=MappingProxyType(by_vessel),
            contest=contest,
            is_trial=any(each.is_trial for each in rivals),
        )

    def _checks(self, checks: list[Check], kind: str) -> list[CheckResult]:
        results = []
        for check in checks:
            names = check.condition.names
            for vessel in self.scope.vessels if self._any_varies(names) else [None]:
                check_id = ".".join(filter(None, (self.id, vessel, kind, check.name)))
                operands = {name: self._meaning(name, vessel) for name in names}
                results.append(run_check(check_id, check, vessel, operands, self.ledger.problems))
        return results

    def _plot(self, plot: Plot) -> PlotResult:
        vessel = self.contest.winner if self.contest else None
        lines: dict[str, Value] = {}
        for label, given in plot.lines.items():
            wanted = self.method.symbols[plot.show]
            slot = self._slot(wanted, None, given.basis)
            slot.id, slot.title = f"{self.id}.plots.{plot.id}.{len(lines) + 1}", label
            try:
                as_input = Input(wanted.name, label, wanted.unit, wanted.type, False, None, None, None, None)
                lines[label] = self._bound(slot, as_input, given, None, True)
            except InputError as error:
                self.ledger.problems.add(*error.problems)
        varied, shown = self._meaning(plot.vary, vessel), self._meaning(plot.show, vessel)
        while (source := varied.passed_on) and source.role != "fact":
            varied = source  # so that whatever else was worked from it moves too
        start, width, what_if = plot.start.si, plot.end.si - plot.start.si, WhatIf([shown], [varied])
        xs = [start + width * index / _PLOT_INTERVALS for index in range(_PLOT_INTERVALS + 1)]
        return PlotResult(plot, xs, [what_if.at({varied: x}).get(shown, shown.si) for x in xs], lines)

    def result(self) -> CaseResult:
        values: dict[str, Value] = {}
        for name in self.method.symbols:
            found = self.values[name]
            if isinstance(found, dict):
                assert self.contest
                values[name] = self._governing(name, found, self.contest)
                continue
            values[name] = found
            for vessel in self.scope.vessels if self.contest else ():
                self.ledger.values[f"{self.id}.{vessel}.{name}"] = found
        checks = self._checks(self.method.checks, "checks")
        checks += off_curve_failures(self.id, values.values(), checks)
        used = {name.partition(".")[0] for name in names_in(self.givens.values())}
        return CaseResult(
            self.id,
            self.case,
            MappingProxyType(values),
            checks,
            self._checks(self.method.validity, "validity"),
            [result for case_id, result in self.scope.cases.items() if case_id in used],
            self.candidates,
            [self._plot(plot) for plot in self.case.plots],
        )


def names_in(givens: Iterable[Given]) -> list[str]:
    return [name for given in givens for each in given.alternatives() if each.equation for name in each.equation.names]
