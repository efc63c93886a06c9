"""The website's files."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from wingwall.calculation.results import TerminalResult
from wingwall.calculation.value import Value
from wingwall.calculation.verdicts import CheckResult
from wingwall.formats.edition import Edition, Files
from wingwall.formats.website.derivations import derivations
from wingwall.formats.website.dialect import WebMarkdown
from wingwall.formats.writing import Written
from wingwall.manual.markdown import Markdown
from wingwall.manual.sections.calculations import anchors_of
from wingwall.manual.sections.shared_pages import OF_THE_CRITERIA, TITLES
from wingwall.manual.summary import Summary
from wingwall.notation.restating import places_in

_ASSETS = Path(__file__).with_name("assets")
_COPIED = ("site.css", "site.js", "stix-two-math.woff2", "stix-two-math.LICENSE")


@cache
def _layout() -> jinja2.Template:
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string((_ASSETS / "page.html.jinja").read_text(encoding="utf-8"))


class Website(Edition):
    dialect = WebMarkdown

    def chapter(self, terminal: TerminalResult, summary: Summary) -> Files:
        chapter, calculations, _ = self.documents(terminal, summary)
        files, pages = self.page_files(chapter) | self.page_files(calculations), [chapter.page, calculations.page]
        values = [value for case in terminal.cases for value in case.values.values()]
        checks = [check for case in terminal.cases for check in (*case.checks, *case.validity)]
        files |= self._derivations(terminal.id, f"{terminal.terminal.title}: derivations", pages, values, checks)
        return files | self._search_index(f"{terminal.id}/", pages)

    def places_of(self, written: Written) -> Mapping[str, str]:
        assert isinstance(written.page, WebMarkdown)
        return dict.fromkeys(written.page.anchors_in(written.text), written.name)

    def places_for(self, terminal: TerminalResult) -> Mapping[str, str]:
        if self.templates.overrides:
            return super().places_for(terminal)
        return dict.fromkeys(anchors_of(terminal), f"{terminal.id}/calculations")

    def criteria(self) -> Files:
        files: Files = {f"html/{name}": (_ASSETS / name).read_bytes() for name in _COPIED}
        if self.project.logo:
            files[f"html/{self.project.logo.name}"] = self.project.logo.content
        pages = []
        for name in OF_THE_CRITERIA:
            written = self.shared_page(name)
            files |= self.page_files(written)
            pages.append(written.page)
        return files | self._derivations("", "Derivations", pages, [], []) | self._search_index("", pages)

    def page_files(self, written: Written) -> Files:
        name, page, text = written
        assert isinstance(page, WebMarkdown)
        body = page.html(text)
        return self._framed(page, page.sections[0].title if page.sections else name, body)

    def _framed(self, page: WebMarkdown, title: str, body: str) -> Files:
        name = page.name
        html = _layout().render(
            body=Markup(places_in(self.notation, self.project.every_axis, body)),
            title=title,
            outline=[each for each in page.sections if each.level == 2],
            name=name,
            up="../" * name.count("/"),
            manual=self.project.manual,
            logo=self.project.logo and self.project.logo.name,
            pages={"index": "Summary", **TITLES},
            chapters={quote(each.id): each.title for each in self.project.terminals.values()},
        )
        return {f"html/{name}.html": html.encode()} | {f"html/{path}": figure for path, figure in page.files.items()}

    def _derivations(
        self,
        folder: str,
        title: str,
        linking: Sequence[Markdown],
        values: list[Value],
        checks: list[CheckResult],
    ) -> Files:
        name = f"{folder}/trace".lstrip("/")
        page = WebMarkdown(self.notation, name)
        pages = [other for other in linking if isinstance(other, WebMarkdown)]
        printed = {value.id: value for other in pages for value in other.values}
        found = (self.trace.get(each) or printed.get(each) for other in pages for each in other.linked)
        values = [*values, *filter(None, found)]
        return self._framed(page, title, derivations(page, title, values, checks))

    def _search_index(self, folder: str, pages: Sequence[Markdown]) -> Files:
        """A script, since a page that is opened from disk may not fetch data."""
        entries = [
            [
                f"{quote(page.name)}.html#{quote(each.anchor)}",
                page.sections[0].title,
                each.title,
                " ".join(dict.fromkeys(each.words)),
            ]
            for page in pages
            if isinstance(page, WebMarkdown)
            for each in page.sections
        ]
        return {f"html/{folder}search.js": f"wingwallIndex({json.dumps(entries)});\n".encode()}
