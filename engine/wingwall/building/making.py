"""The middle stages of a build, for one share of it: evaluate, lay out and draw. Nothing is written."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from wingwall.analysis.known_forms import KNOWN_FORMS
from wingwall.building.cache import CRITERIA_PART, OVERVIEW_PART
from wingwall.building.drawing import Drawer
from wingwall.building.plan import Plan, Progress
from wingwall.building.shares import Share
from wingwall.calculation.evaluation import evaluate
from wingwall.calculation.results import SlipResult, TerminalResult
from wingwall.calculation.runs import histories_of
from wingwall.equations.motion.gathering import rehearse
from wingwall.formats.catalogue import FORMATS
from wingwall.formats.edition import Files
from wingwall.formats.signing import Signing
from wingwall.manual.summary import Summary
from wingwall.manual.templating import Templates
from wingwall.problems import Problem, Problems

Parts = dict[str, dict[str, bytes]]  # the files of each


@dataclass
class Made:
    parts: dict[str, Parts] = field(default_factory=dict)  # by format
    summaries: dict[str, Summary] = field(default_factory=dict)
    trace_warnings: list[Problem] = field(default_factory=list)
    format_warnings: list[Problem] = field(default_factory=list)
    forms: dict[str, str] = field(default_factory=lambda: KNOWN_FORMS)  # so that a worker's come back

    def add(self, other: Made) -> None:
        for name, parts in other.parts.items():
            self.parts.setdefault(name, {}).update(parts)
        self.summaries |= other.summaries
        self.forms |= other.forms
        self.trace_warnings += other.trace_warnings
        self.format_warnings += other.format_warnings


class Maker:
    def __init__(self, share: Share, problems: Problems, progress: Progress) -> None:
        self.share, self.progress = share, progress
        self.trace = trace = evaluate(share.project, problems, {*share.terminals, *share.project.quoted_terminals})
        templates = Templates.of(share.project.templates)
        self._editions = {plan.format: FORMATS[plan.format].edition(trace, templates) for plan in share.plans}
        self._drawer = Drawer(share.project.root, share.compare_only)
        _run_ahead([trace.terminals[each] for each in share.terminals])
        signing = Signing(trace, templates)
        summaries = {each: signing.summary(trace.terminals[each]) for each in share.terminals}
        self.made = Made({plan.format: {} for plan in share.plans}, summaries, list(trace.warnings))

    def chapters(self) -> None:
        share = self.share
        for plan in share.plans:
            stale = [each for each in share.wanted if each in self.made.summaries and each not in plan.current]
            for each in self.progress(stale, f"Writing chapters ({plan.format})"):
                files = self._editions[plan.format].chapter(self.trace.terminals[each], self.made.summaries[each])
                self._keep(plan, each, files)

    def criteria(self) -> None:
        for plan in self.share.plans:
            if CRITERIA_PART not in plan.current:
                self._keep(plan, CRITERIA_PART, self._editions[plan.format].criteria())

    def overview(self) -> None:
        """Once the summaries of the other shares have been added."""
        summaries = [summary_of(each, self.made.summaries, self.share.plans) for each in self.share.project.terminals]
        for plan in self.progress(self.share.plans, "Gathering the manual"):
            self._keep(plan, OVERVIEW_PART, self._editions[plan.format].overview(summaries))

    def _keep(self, plan: Plan, part: str, files: Files) -> None:
        edition = self._editions[plan.format]
        self.made.parts[plan.format][part] = self._drawer.drawn(plan, files)
        self.made.format_warnings += [each for each in edition.warnings if each not in self.made.format_warnings]


def _slips_with_runs(terminals: Iterable[TerminalResult]) -> list[SlipResult]:
    slips = (slip for terminal in terminals for slip in terminal.slips.values())
    return [slip for slip in slips if any(case.case.method.motion for case in slip.cases.values())]


def _run_ahead(terminals: Sequence[TerminalResult]) -> None:
    """The pages would ask for their runs one slip at a time."""
    if slips := _slips_with_runs(terminals):
        from wingwall.analysis.assumptions import weigh

        weigh(_slips_with_runs(each for each in terminals if each.terminal.is_a_place))
        plotted = [
            case for slip in slips for case in slip.cases.values() if any(not each.plot.span for each in case.plots)
        ]
        rehearse(partial(histories_of, case) for case in plotted)


def summary_of(terminal: str, fresh: Mapping[str, Summary], plans: Sequence[Plan]) -> Summary:
    summary = fresh.get(terminal) or plans[0].current[terminal]["summary"]
    assert summary
    return summary


def make_elsewhere(share: Share, has_shared_pages: bool) -> Made:
    """For a worker."""
    maker = Maker(share, Problems(), lambda items, _: items)
    maker.chapters()
    if has_shared_pages:
        maker.criteria()
        maker.overview()
    return maker.made
