"""The manual in one format. This one is Markdown; the others build on it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from wingwall.calculation.results import TerminalResult
from wingwall.calculation.trace import Trace
from wingwall.formats.signing import Signing
from wingwall.formats.writing import Writer, Written
from wingwall.manual.figures.figure import Figure
from wingwall.manual.long_pages import in_parts
from wingwall.manual.markdown import Markdown, anchor_of
from wingwall.manual.sections import overview_pages, shared_pages
from wingwall.manual.short.standing import Standing
from wingwall.manual.summary import Summary
from wingwall.manual.templating import Templates
from wingwall.problems import Problem
from wingwall.review.text import trace_text
from wingwall.units.systems import System

Files = dict[str, bytes | Figure]  # by path within output/; a figure is drawn only if it has changed
Document = Literal["chapter", "calculations"]


class Documents(NamedTuple):
    """A terminal's."""

    chapter: Written
    calculations: Written
    standing: Standing


class Edition:
    """Each method gives the files of one part, which can be built without the others."""

    dialect: type[Markdown] = Markdown

    def __init__(self, trace: Trace, templates: Templates, only: System | None = None) -> None:
        """`only` is the one system to print, whatever the manual says."""
        self.trace, self.project, self.templates = trace, trace.project, templates
        self.warnings: list[Problem] = []
        self.writer, self.signing = Writer.of(trace, templates, self.dialect, only), Signing(trace, templates, only)
        self.notation = self.writer.full

    def chapter(self, terminal: TerminalResult, summary: Summary) -> Files:
        documents = self.documents(terminal, summary)
        files = self.page_files(documents.chapter) | self.page_files(documents.calculations)
        return files | {f"{terminal.id}/trace.txt": trace_text(terminal, self.notation).encode()}

    def criteria(self) -> Files:
        """The pages that no terminal's file affects."""
        files: Files = {}
        for name in shared_pages.OF_THE_CRITERIA:
            files |= self.page_files(self.shared_page(name))
        return files

    def overview(self, summaries: Sequence[Summary]) -> Files:
        files: Files = {}
        for name in overview_pages.OF_THE_TERMINALS:
            files |= self.page_files(self.writer.overview(name, summaries, self.signing.of_the_whole(summaries)))
        return files

    def documents(self, terminal: TerminalResult, summary: Summary) -> Documents:
        standing = self.signing.of_chapter(terminal, summary)
        calculations = self.writer.calculations(terminal, summary, standing)
        targets = self._chapter_targets(terminal, self.places_of(calculations))
        return Documents(self.writer.chapter(terminal, summary, standing, targets), calculations, standing)

    def document(self, terminal: TerminalResult, summary: Summary, name: Document) -> Files:
        """One of a terminal's pages, without the others."""
        standing = self.signing.of_chapter(terminal, summary)
        if name == "calculations":
            return self.page_files(self.writer.calculations(terminal, summary, standing))
        targets = self._chapter_targets(terminal, self.places_for(terminal))
        return self.page_files(self.writer.chapter(terminal, summary, standing, targets))

    def shared_page(self, name: str) -> Written:
        return self.writer.shared(name, self._quoted_targets() if name in ("front", "appendices") else {})

    def _chapter_targets(self, terminal: TerminalResult, places: Mapping[str, str]) -> dict[str, tuple[str, str]]:
        return self._quoted_targets(terminal.id) | _targets(places, terminal)

    def _quoted_targets(self, but: str = "") -> dict[str, tuple[str, str]]:
        """Where the values stand that prose quotes from other chapters."""
        targets: dict[str, tuple[str, str]] = {}
        for terminal in (self.trace.terminals[each] for each in sorted(self.project.quoted_terminals - {but})):
            targets |= _targets(self.places_for(terminal), terminal)
        return targets

    def places_for(self, terminal: TerminalResult) -> Mapping[str, str]:
        """As `places_of` its calculations, where those are not otherwise wanted."""
        return self.places_of(self.writer.plain_calculations(terminal))

    def places_of(self, written: Written) -> Mapping[str, str]:
        """The file, with no ending, that holds each of a page's anchors."""
        parts = in_parts(written.name, written.page.finish(written.text))
        marks = {each: f'id="{anchor_of(each)}"' for each in written.page.anchors}
        return {each: name for name, part in parts.items() for each, mark in marks.items() if mark in part}

    def page_files(self, written: Written) -> Files:
        parts = in_parts(written.name, written.page.finish(written.text))
        return {f"{name}.md": part.encode() for name, part in parts.items()} | written.page.files


def _targets(places: Mapping[str, str], terminal: TerminalResult) -> dict[str, tuple[str, str]]:
    """The page and the anchor for each id. A case that is as at the first slip is printed only there."""
    first, targets = next(iter(terminal.slips)), {}
    for case in terminal.cases if places else ():
        pairs = [(each.key, each.chosen.key) for each in case.values.values()]
        is_printed = case.id in places
        for key, worked in [(case.key, case.key), *pairs]:
            printed = str(worked if is_printed else worked._replace(slip=first))
            if printed in places:
                targets[str(key)] = targets[str(worked)] = places[printed], printed
    return targets
