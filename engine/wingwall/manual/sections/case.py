"""A design case, laid out for the chapter's template."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup

from wingwall.calculation.points import NOWHERE
from wingwall.calculation.results import Candidate, CaseResult
from wingwall.calculation.trace import Trace
from wingwall.calculation.value import Value, facts_of_axes_behind
from wingwall.calculation.verdicts import CheckResult, by_check, worst
from wingwall.equations.latex import symbol
from wingwall.manual.figures.figure import Figure
from wingwall.manual.figures.of_cases import figures_of
from wingwall.manual.markdown import Markdown, sentence, text
from wingwall.manual.sections import worked
from wingwall.manual.sections.givens import as_written
from wingwall.manual.sections.points import (
    PointsTable,
    class_table,
    plotted_axis,
    points_table,
    says_elsewhere,
    tie_remark,
    where_it_applies,
)
from wingwall.manual.sections.rows import SIDE_BY_SIDE, Grid, Rows, marked
from wingwall.notation.points import point_title
from wingwall.notation.status import utilisation_text
from wingwall.notation.values import in_a_sentence, words
from wingwall.project.facts import Given

if TYPE_CHECKING:
    from wingwall.analysis.of_cases import Analysed


class Analysis(NamedTuple):
    equation: Markup
    remarks: Markup
    sensitivities: Markup
    is_one_step: bool


class Choosing(NamedTuple):
    tried: int
    passed: int
    ranked_by: str
    grid: Grid
    legend: Markup


class CaseSection(NamedTuple):
    title: str
    notes: list[str]
    method: str
    vessel: str
    point: str  # the governing one, where there is more to it than the vessel class
    has_result: bool  # without one, the point is shown but does not govern
    tie: str
    applies: Markup
    has_contest: bool
    least_governs: bool
    governs: Markup
    inputs: Rows
    anchor: Markup
    run: Markup  # where its differential equations stand
    steps: list[worked.Step]
    classes: Grid | None
    points: PointsTable | None
    says: Rows  # at the other points
    checks: Rows
    limits: Rows
    worst_heading: str
    choosing: Choosing | None
    figures: list[Markup]
    analysis: Analysis | None


def worst_heading(checks: Iterable[CheckResult]) -> str:
    return "Worst point" if any(each.point.beyond_its_class for each in checks) else "Worst class"


def _has_numbers(result: CaseResult) -> bool:
    """At some point. A value that is missing is not equal to itself."""
    scores = result.ranking.grid[0] if result.ranking.grid else None
    return scores is None or bool((scores == scores).any())


class CaseWriter:
    def __init__(self, page: Markdown, trace: Trace) -> None:
        self.page, self.trace = page, trace

    def sections(self, results: Sequence[CaseResult]) -> list[CaseSection]:
        analyses = {}
        if self.trace.project.manual.analysis and (numbers := [each for each in results if each.result.is_number]):
            from wingwall.analysis.of_cases import analysed

            analyses = analysed(numbers)
        return [self._section(each, analyses.get(each)) for each in results]

    def _section(self, result: CaseResult, analysis: Analysed | None) -> CaseSection:
        page, case = self.page, result.case
        values = [value.chosen for value in result.values.values()] if result.applies else []
        facts = [each for each in facts_of_axes_behind(values) if self._needs_working(each)]
        steps = [*facts, *(value for value in values if value.role == "step" or self._needs_working(value))]
        methods = page.link("methods", "methods")
        run = f"The equations of its run are those of “{text(case.method.title)}”, among the {methods}."
        return CaseSection(
            anchor=Markup(page.anchor(result.key)),
            run=Markup(run if case.method.motion and result.applies else ""),
            title=case.title,
            notes=[note for note in (case.note, case.method.note) if note],
            method=case.method.title,
            vessel=point_title(result.named_point.of_its_class),
            point=point_title(result.point) if result.point.beyond_its_class else "",
            has_result=not result.result.missing,
            tie=tie_remark(result),
            applies=where_it_applies(page, result),
            has_contest=result.result.contest is not None,
            least_governs=case.least_governs,
            governs=Markup(page.math(symbol(case.governs))),
            inputs=[self._input(value) for value in values if value.role == "input"],
            steps=[self._step(each, case.least_governs and each is result.result.chosen) for each in steps],
            classes=class_table(page, result),
            points=points_table(page, result),
            says=says_elsewhere(page, result),
            checks=self.check_rows(result.checks),
            limits=self.check_rows(result.validity),
            worst_heading=worst_heading(result.checks),
            choosing=self._choosing(result) if result.candidates else None,
            figures=[page.figure(figure) for figure in self._figures(result)],
            analysis=self._analysis(result, analysis) if analysis else None,
        )

    def _step(self, value: Value, least_governs: bool) -> worked.Step:
        step = worked.step(self.page, value, least_governs)
        return step._replace(title=step.title + Markup(self.page.anchor(value.key)))

    def _figures(self, result: CaseResult) -> list[Figure]:
        figures = figures_of(result, self.trace, self.page.notation)
        if result.applies and (axis := plotted_axis(result)) and _has_numbers(result):
            from wingwall.manual.figures.of_axes import range_figure

            figures.insert(0, range_figure(result, axis, self.page.notation))
        return figures

    @staticmethod
    def _needs_working(value: Value) -> bool:
        return bool(value.say or (value.formula and not value.passed_on))

    def check_rows(self, checks: list[CheckResult]) -> Rows:
        """Each check at its worst point, and for every class that fails it."""
        shown = [each for group in by_check(checks) for each in group if each is worst(group) or each.outcome == "fail"]
        return [worked.check_row(self.page, each) for each in shown]

    def _input(self, value: Value) -> list[Markup]:
        page = self.page
        source = value.passed_on
        if value.missing and not source:
            whence = sentence(value.missing.reason)
        elif source:
            whence = " ".join([self._whence(source), *worked.reasons(self.page, value.basis)])
        else:
            whence = "Worked out below." if self._needs_working(value) else worked.grounds(page, value.basis)
        anchor = "" if self._needs_working(value) else page.anchor(value.key)
        return marked(page.math(symbol(value.name)), text(value.title) + anchor, page.value(value), whence)

    def _whence(self, source: Value) -> str:
        key = source.key
        if key.group == "axes":
            if not key.owner:
                return sentence(f"The {in_a_sentence(source.title)} of this point")
            if source.passed_on:
                return f"{sentence(source.title)} {self._whence(source.passed_on)}"
            whence = "Worked out below." if source.formula else worked.grounds(self.page, source.basis)
            return f"{sentence(source.title)} {whence}"
        if source.role == "fact":
            is_column = source.type and source.type.kind == "column"
            label = self.trace.project.library.vessels[key.owner].title if key.group == "vessels" else ""
            label = label or (source.title if is_column else "")
            return " ".join(filter(None, (label and sentence(label), worked.grounds(self.page, source.basis))))
        if source.role == "modifier":
            return f"The modifier {text(source.name)}."
        point = source.contest.winner if source.contest else NOWHERE
        case, where = self.trace.case_of(key).case, ""
        if point.beyond_its_class:
            score = f"{'least' if case.least_governs else 'largest'} {self.page.math(symbol(case.governs))}"
            where = f", at the point of {score} ({text(point_title(point))})"
        return f"{self.page.math(symbol(source.name))} of “{text(case.title)}”{where}."

    def option(self, given: Given) -> str:
        fender = self.trace.project.library.fenders.get(given.written or "")
        return fender.title if fender else as_written(self.page, given)

    def _choosing(self, result: CaseResult) -> Choosing:
        """The first input down the side, and the others across the top."""
        assert result.case.selection
        method, candidates, among = result.case.method, result.candidates, result.case.selection.among
        score, (first, *others) = method.symbols[result.case.selection.least], candidates[0].choices

        def cell(rank: int, candidate: Candidate) -> str:
            if candidate.faults:
                return "fails " + ", ".join(
                    f"{text(name)} {utilisation_text(ratio)}".rstrip() for name, ratio in candidate.faults
                )
            shown = "open" if candidate.score is None else words(self.page.notation.number(candidate.score, score.unit))
            return f"**1st: {shown}**" if rank == 1 else f"{rank}: {shown}"

        def heading(candidate: Candidate) -> str:
            return ", ".join(
                f"{self.page.math(symbol(name))} = {text(self.option(candidate.choices[name]))}" for name in others
            )

        cells = {(each.choices[first], heading(each)): cell(rank, each) for rank, each in enumerate(candidates, 1)}
        in_order = sorted(candidates, key=lambda each: [among[name].index(each.choices[name]) for name in others])
        columns = list(dict.fromkeys(map(heading, in_order)))
        header = marked(text(method.inputs[first].title), *(column or "Outcome" for column in columns))
        rows = [
            marked(text(self.option(given)), *(cells[given, column] for column in columns)) for given in among[first]
        ]
        if len(columns) > SIDE_BY_SIDE + 1:
            header = marked(header[0], "With", "Outcome")
            rows = [marked(text(self.option(given)), column, found) for (given, column), found in cells.items()]
        failed = {name for each in candidates for name, _ in each.faults}
        legend = " ".join(
            f"*{text(each.name)}:* {sentence(each.title)}"
            for each in (*method.checks, *result.case.selection.checks)
            if each.name in failed
        )
        passed = sum(not each.faults for each in candidates)
        return Choosing(len(candidates), passed, score.title.lower(), Grid(header, rows), Markup(legend))

    def _analysis(self, result: CaseResult, analysis: Analysed) -> Analysis:
        page, value = self.page, result.result.chosen
        (form, found), equation, remarks = analysis, "", []
        if form and not form.is_one_step and isinstance(value.unrounded_si, float):
            working = page.notation.unrounded_working(form.equation, form.symbols, value)
            equation = worked.working_math(page, value.name, working, value.unrounded_si, value.symbol.digits)
            remarks = worked.conversion_remark(self.page, working)
        effects = [
            f"{', '.join(page.math(symbol(each.symbol)) for each in group)}: {change}"
            for change, group in groupby(
                sorted(
                    found,
                    key=lambda each: (-round(abs(each.elasticity or 0), 2), (each.elasticity or 0) < 0),
                ),
                lambda each: "a jump" if each.elasticity is None else f"{round(each.elasticity, 2):+g}%",
            )
        ]
        return Analysis(
            Markup(equation),
            Markup(" ".join(remarks)),
            Markup("; ".join(effects)),
            bool(form and form.is_one_step),
        )
