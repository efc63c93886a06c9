"""The website with its unit switch. Each page is written once in each system, and the two are woven into one file.

A worked equation is thus worked afresh in each, with as many figures as give its result.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Sequence
from itertools import zip_longest

from wingwall.calculation.results import TerminalResult
from wingwall.calculation.trace import Trace
from wingwall.formats.edition import Document, Edition, Files
from wingwall.formats.website.edition import Website
from wingwall.manual.summary import Summary
from wingwall.manual.templating import Templates
from wingwall.units.systems import System

_MAIN = re.compile(r'(?<=<main id="main">\n)(.*)(?=</main>)', re.S)
_CONTAINER = re.compile(r"<(/?)(?:div|ul|ol|blockquote|p|pre|h\d)\b")
_LINE = re.compile(r"(<(td|th|li|p|h\d)\b[^>]*>)(.*)(</\2>\n)")
_PICTURE = re.compile(r'<img src="([^"?]*)[^>]*>')
_ANCHOR = re.compile(r'<span class="anchor"[^>]*></span>')

Systems = tuple[System, System]  # the manual's own, and the other


class SwitchedWebsite(Edition):
    def __init__(self, trace: Trace, templates: Templates) -> None:
        super().__init__(trace, templates)
        own = trace.project.system
        self._systems: Systems = own, "si" if own == "us" else "us"
        printed = self._systems if trace.project.manual.second_units else (own,)
        self._sites = [Website(trace, templates, only=system) for system in printed]
        self.warnings = self._sites[0].warnings

    def chapter(self, terminal: TerminalResult, summary: Summary) -> Files:
        return self._woven(lambda site: site.chapter(terminal, summary))

    def document(self, terminal: TerminalResult, summary: Summary, name: Document) -> Files:
        return self._woven(lambda site: site.document(terminal, summary, name))

    def criteria(self) -> Files:
        return self._woven(Website.criteria)

    def overview(self, summaries: Sequence[Summary]) -> Files:
        return self._woven(lambda site: site.overview(summaries))

    def _woven(self, write: Callable[[Website], Files]) -> Files:
        files, *others = map(write, self._sites)
        for name, other in others[0].items() if others else ():
            own = files.get(name)
            if isinstance(own, bytes) and isinstance(other, bytes) and own != other:
                weave = _woven_index if name.endswith(".js") else _woven_page
                files[name] = weave(own.decode(), other.decode(), self._systems).encode()
        return files


def _woven_index(own: str, other: str, _: Systems) -> str:
    """A search finds a number in either system."""
    entries, others = (json.loads(each[each.index("(") + 1 : each.rindex(")")]) for each in (own, other))
    for entry, twin in zip(entries, others, strict=False):
        entry[-1] += f" {twin[-1]}" * (twin[-1] != entry[-1])
    return f"wingwallIndex({json.dumps(entries)});\n"


def _woven_page(own: str, other: str, systems: Systems) -> str:
    before, body, after = _MAIN.split(own)
    pictures = {found[1]: found[0] for found in _PICTURE.finditer(body)}  # figures keep the manual's own units
    twin = _PICTURE.sub(lambda found: pictures.get(found[1], ""), _MAIN.split(other)[1])
    woven = (
        _woven_block(*blocks, systems)
        for sections in zip_longest(_sections(body), _sections(twin), fillvalue=[""])
        for blocks in zip_longest(*sections, fillvalue="")
    )
    return before + "".join(woven) + after


def _sections(body: str) -> list[list[str]]:
    """The outermost blocks, grouped by heading, so that one block too many puts only its own section out of step."""
    sections: list[list[str]] = [[]]
    depth = 0
    for line in re.findall(r".*\n|.+", body):
        if depth == 0:
            if re.match(r"<h\d", line):
                sections.append([])
            sections[-1].append("")
        sections[-1][-1] += line
        depth += sum(-1 if closes else 1 for closes in _CONTAINER.findall(line))
    return sections


def _woven_block(own: str, other: str, systems: Systems) -> str:
    """Cell by cell and item by item or, where the two differ in shape, each whole."""
    if own == other:
        return own
    pairs = zip_longest(own.splitlines(keepends=True), other.splitlines(keepends=True), fillvalue="")
    lines = [_woven_line(*pair, systems) for pair in pairs]
    if all(lines):
        return "".join(lines)
    wholes = (
        f'<div class="{system}">{_ANCHOR.sub("", block)}</div>\n'
        for system, block in zip(systems, (own, other), strict=True)
        if block
    )
    return "".join([*_ANCHOR.findall(own), *wholes])


def _woven_line(own: str, other: str, systems: Systems) -> str:
    """Empty where they are not the same kind of element."""
    if own == other:
        return own
    first, second = _LINE.fullmatch(own), _LINE.fullmatch(other)
    if not first or not second or first[2] != second[2]:
        return ""
    anchors = _ANCHOR.findall(first[3])  # each must be there whichever is shown
    spans = (
        f'<span class="{system}">{_ANCHOR.sub("", each[3])}</span>'
        for system, each in zip(systems, (first, second), strict=True)
    )
    return first[1] + "".join([*anchors, *spans]) + first[4]
