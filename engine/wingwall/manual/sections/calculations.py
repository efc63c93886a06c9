"""A terminal's calculations, laid out for its template."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, TypedDict

from markupsafe import Markup

from wingwall.calculation.results import CaseResult, SlipResult, TerminalResult
from wingwall.calculation.sameness import moved, same_say
from wingwall.calculation.trace import Trace
from wingwall.calculation.value import Value
from wingwall.calculation.verdicts import by_check, worst
from wingwall.manual.drawings.figures import drawings_of
from wingwall.manual.markdown import Markdown, sentence, text
from wingwall.manual.sections import worked
from wingwall.manual.sections.case import CaseSection, CaseWriter, worst_heading
from wingwall.manual.sections.common import VesselTables, source_rows, unit_rows, vessel_tables
from wingwall.manual.sections.points import AxisSection, axis_sections
from wingwall.manual.sections.roses import RoseSection, rose_sections
from wingwall.manual.sections.rows import Rows, marked
from wingwall.manual.sections.site_evidence import LandingsSection, TracksSection, landings_section, tracks_section
from wingwall.manual.summary import Summary
from wingwall.notation.headline import velocity_of
from wingwall.notation.points import point_title
from wingwall.notation.status import flags, is_rounded


class SlipSection(NamedTuple):
    title: str
    note: str | None
    facts: Rows
    modifiers: Rows
    axes: list[AxisSection]
    rules: list[worked.Step]
    plan: Markup
    parts: dict[str, list[CaseSection]]
    comparison: Rows
    repeats: list[str]  # cases that are the same as at the first slip


class CalculationsPage(TypedDict):
    """The variables of calculations.md.jinja."""

    title: str
    note: str | None
    notices: list[str]
    criteria: Rows
    governing_heading: str
    worst_heading: str
    site: Rows
    roses: list[RoseSection]
    vessels: VesselTables
    vessels_assumed: str | None
    evidence: LandingsSection
    tracks: TracksSection | None
    slips: list[SlipSection]
    checks: Rows
    open_items: list[list[str]]
    units: list[str]
    sources: Rows


def calculations_of(terminal: TerminalResult, summary: Summary, trace: Trace, page: Markdown) -> CalculationsPage:
    slips, repeated, writer = list(terminal.slips.values()), _repeated(terminal), CaseWriter(page, trace)
    whole = _Calculations(terminal=terminal, trace=trace, page=page, cases=writer, slips=slips, repeated=repeated)
    return whole.laid_out(summary)


def anchors_of(terminal: TerminalResult) -> list[str]:
    """The ids of the cases, inputs and steps that the shipped template works, without writing the page."""
    repeated = _repeated(terminal)
    cases = [case for case in terminal.cases if case not in repeated]
    values = [value.chosen for case in cases if case.applies for value in case.values.values()]
    return [*(case.id for case in cases), *(value.id for value in values)]


def _repeated(terminal: TerminalResult) -> set[CaseResult]:
    first, *others = terminal.slips.values()
    if others and "repeated" not in first.kept:
        pairs = ((case, first.cases.get(name)) for slip in others for name, case in slip.cases.items())
        first.kept["repeated"] = {case for case, at_the_first in pairs if _is_same(case, at_the_first)}
    return set(first.kept.get("repeated", ()))


def _is_same(case: CaseResult, other: CaseResult | None) -> bool:
    if other is None or len(own := list(case.own_values())) != len(theirs := list(other.own_values())):
        return False
    return _is_same_grid(case, other) and all(
        (a.point.labels, a.basis, a.formula, a.missing) == (b.point.labels, b.basis, b.formula, b.missing)
        and not moved(a, b)
        and same_say(a, b)
        and a.unrounded == b.unrounded
        for a, b in zip(own, theirs, strict=True)
    )


def _is_same_grid(case: CaseResult, other: CaseResult) -> bool:
    grids = case.ranking.grid, other.ranking.grid
    return not all(grids) or all(a.tobytes() == b.tobytes() for a, b in zip(*filter(None, grids), strict=True))


@dataclass(frozen=True, kw_only=True)
class _Calculations:
    terminal: TerminalResult
    trace: Trace
    page: Markdown
    cases: CaseWriter
    slips: list[SlipResult]
    repeated: set[CaseResult]  # cases that are the same as at the first slip

    def laid_out(self, summary: Summary) -> CalculationsPage:
        page, terminal, project = self.page, self.terminal, self.trace.project
        vessels = list(dict.fromkeys(vessel for slip in self.slips for vessel in slip.vessels))
        recorded = set(terminal.facts).union(*(slip.facts for slip in self.slips))
        unrecorded = [
            marked(text(fact.title), "not recorded", "")
            for name, fact in project.known_facts.site.items()
            if fact.is_always_shown and name not in recorded
        ]
        return {
            "title": terminal.terminal.title,
            "note": terminal.terminal.note,
            "notices": list(project.manual.notices),
            "criteria": [row for slip in self.slips for row in self._criteria(slip)],
            "governing_heading": "Governing point"
            if any(each.ranking.grid for each in terminal.cases)
            else "Governing vessel",
            "worst_heading": worst_heading(each for case in terminal.cases for each in case.checks),
            "site": [self._fact(value) for value in terminal.facts.values()] + unrecorded,
            "roses": rose_sections(page, terminal),
            "vessels": vessel_tables(page, self.trace, vessels),
            "vessels_assumed": terminal.terminal.assumed.get("vessels"),
            "evidence": landings_section(page, terminal, self.trace, self.repeated),
            "tracks": tracks_section(page, terminal),
            "slips": [self._slip(slip) for slip in self.slips],
            "checks": [row for slip in self.slips for row in self._checks(slip)],
            "open_items": [[item["kind"], item["subject"], item["reason"]] for item in summary["open_items"]],
            # These come last, since they list what the rest of the page has used.
            "units": unit_rows(page),
            "sources": source_rows(page, project, page.sources),
        }

    def _slip_cell(self, slip: SlipResult) -> str:
        return text(slip.slip.title) if len(self.slips) > 1 else ""

    def _criteria(self, slip: SlipResult) -> Rows:
        rows = []
        for case in slip.cases.values():
            fenders = [case.values[name] for name, each in case.case.method.inputs.items() if each.is_fender]
            if case.case.part != "criteria" and not case.failed and not fenders:
                continue
            result, velocity = case.result, velocity_of(case)
            found = self.page.value(result)
            if case.case.part != "criteria" or (velocity is None and result.unit.text):
                found = f"{text(result.title)}: {found}"
            if fenders and not fenders[0].missing:
                others = (
                    [name for name in case.case.selection.among if name != fenders[0].name]
                    if case.case.selection
                    else []
                )
                counts = "".join(f", {text(name)} = {self.page.value(case.values[name])}" for name in others)
                found = f"{self.page.value(fenders[0])}{counts}. {found}"
            state = [
                (f"**{flag.text}**" if flag.is_alarming else flag.text) + f": {text(flag.detail)}" * bool(flag.detail)
                for flag in flags(case)
            ]
            rows.append(
                marked(
                    self._slip_cell(slip),
                    text(case.case.title),
                    text(point_title(case.named_point)),
                    self.page.value(velocity) if velocity else "",
                    found,
                    self.page.unrounded(result) if is_rounded(result) else "",
                    "; ".join(state),
                )
            )
        return rows

    def _fact(self, value: Value) -> list[Markup]:
        return marked(text(value.title), self.page.value(value), worked.grounds(self.page, value.basis))

    def _slip(self, slip: SlipResult) -> SlipSection:
        page, parts = self.page, dict[str, list[CaseSection]]()
        first = self.slips[0]
        cases = [case for case in slip.cases.values() if case not in self.repeated]
        for case, section in zip(cases, self.cases.sections(cases), strict=True):
            parts.setdefault("criteria" if case.case.part == "working" else case.case.part, []).append(section)

        def is_new(value: Value, earlier: Value | None) -> bool:
            return slip is first or earlier is None or moved(value, earlier) or value.basis != earlier.basis

        plan = Markup("\n\n").join(map(page.figure, drawings_of(slip, page.notation, unlike=first).values()))
        rules = [
            value
            for name, value in slip.modifiers.items()
            if value.formula and is_new(value, first.modifiers.get(name))
        ]
        inputs = (value.passed_on for case in slip.cases.values() for value in case.own_values())
        in_use = [value for value in inputs if value and value.role == "modifier"]
        return SlipSection(
            title=slip.slip.title,
            note=slip.slip.note,
            facts=[self._fact(value) for name, value in slip.facts.items() if is_new(value, first.facts.get(name))],
            modifiers=[self._modifier(value) for value in dict.fromkeys([*in_use, *slip.modifiers.values()])],
            axes=axis_sections(page, slip, cases),
            rules=[worked.step(page, value) for value in rules],
            plan=plan,
            parts=parts,
            comparison=self._comparison(slip),
            repeats=[case.case.title for case in slip.cases.values() if case in self.repeated],
        )

    def _modifier(self, value: Value) -> list[Markup]:
        assert value.symbol.choice
        choice = value.symbol.choice
        condition = sentence(choice.when) if choice.when else ""
        if choice.range:
            condition += " From {} to {}.".format(*map(self.page.notation.typed, choice.range))
        reason = "Worked out below." if value.formula else worked.grounds(self.page, value.basis)
        return marked(text(value.title), text(choice.name), condition, self.page.value(value), reason)

    def _comparison(self, slip: SlipResult) -> Rows:
        """The other methods, beside the first criterion of the same kind."""
        others = [case for case in slip.cases.values() if case.case.part == "comparison" and case.result.is_number]
        alike = [
            case
            for case in slip.cases.values()
            if others
            and case.case.part == "criteria"
            and case.case.role != "comparison"
            and case.result.type == others[0].result.type
            and case.result.si
        ]
        rows = []
        for case in [*alike[:1], *others]:
            velocity, result = velocity_of(case), case.result
            ratio = f"{result.si / alike[0].result.si:.2f}" if alike and result.type == alike[0].result.type else ""
            source = self.page.cite(case.case.source) if case.case.source else ""
            rows.append(
                marked(
                    text(case.case.title),
                    self.page.value(velocity) if velocity else "",
                    self.page.value(result),
                    ratio,
                    source,
                )
            )
        return rows

    def _checks(self, slip: SlipResult) -> Rows:
        return [
            marked(
                self._slip_cell(slip),
                text(case.case.title),
                sentence(check.title),
                worked.worst_point(check),
                worked.use(self.page, check),
                worked.outcome(check),
            )
            for case in slip.cases.values()
            if case not in self.repeated
            for check in map(worst, by_check(case.checks))
        ]
