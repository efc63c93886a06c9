"""What PDF and Word share: pages converted by pandoc, and bound singly or as one manual."""

from __future__ import annotations

import hashlib
import os
import re
import subprocess
import tempfile
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import pypandoc

from wingwall.calculation.results import TerminalResult
from wingwall.calculation.trace import Trace
from wingwall.equations.printing import Shown
from wingwall.formats.edition import Documents, Edition, Files
from wingwall.formats.writing import Written
from wingwall.manual.figures.drawing import fallback_in
from wingwall.manual.figures.figure import Figure
from wingwall.manual.figures.fonts import Fallback
from wingwall.manual.latex_boxes import with_level_scripts
from wingwall.manual.line_breaks import CELL
from wingwall.manual.markdown import FIGURE_NUMBER, Markdown, text
from wingwall.manual.pictures import picture_of
from wingwall.manual.sections.overview_pages import OF_THE_TERMINALS
from wingwall.manual.sections.shared_pages import OF_THE_CRITERIA
from wingwall.manual.short.standing import Standing
from wingwall.manual.summary import Summary
from wingwall.manual.templating import Templates
from wingwall.problems import Position, Problem, SourceFile, refused
from wingwall.project.ids import Id
from wingwall.review.text import fingerprint


class PrintMarkdown(Markdown):
    has_plain_symbols = False
    index_title = "Summary"
    math_room = (CELL, CELL + 4)

    def math(self, latex: str) -> str:
        return super().math(with_level_scripts(latex))

    def equation(self, left: str, rights: Sequence[str]) -> str:
        return self.for_pandoc(super().equation(left, [with_level_scripts(right) for right in rights]))

    def _typeset(self, latex: str) -> str:
        return super()._typeset(self.for_pandoc(latex))

    def for_pandoc(self, latex: str) -> str:
        """It drops the empty group before an operator, and sets a thousands mark as a comma in a list."""
        latex = re.sub(
            r"\d+(?:\{,\}\d+)+(?:\.\d+)?", lambda number: rf"\text{{{number[0].replace('{,}', ',')}}}", latex
        )
        return re.sub(r"(?<!\S)\{\} ", r"\\text{} ", latex)

    def anchor(self, key: Id) -> str:
        return ""

    def link(self, label: str, page: str, heading: str = "") -> str:
        return label

    def web_link(self, label: str, address: str) -> str:
        is_worth_printing = address.startswith(("http://", "https://")) and label != text(address)
        return f"{label} ({text(address)})" if is_worth_printing else label

    def contents(self, titles: dict[str, str]) -> list[str]:
        return []  # a bound manual has its own

    def _both(self, first: str, second: str | None, shown: Shown, value_id: str) -> str:
        """A number stays on the line with its unit."""
        return super()._both(first.replace(" ", "\xa0"), second and second.replace(" ", "\xa0"), shown, value_id)

    def finish(self, page: str, prefix: str = "") -> str:
        # Typst and Word would space out the dot within a unit.
        return super().finish(page, prefix).replace(r"}{\cdot}\text{", "·")

    def _own_picture(self, name: str, caption: str) -> str:
        return f"![{caption}](own-{name})"

    def _picture(self, figure: Figure, caption: str) -> str:
        return f"![{caption}]({figure.digest})\n\n**Figure {FIGURE_NUMBER}.** {caption}"


class Volume(NamedTuple):
    title: str
    pages: list[tuple[Markdown, str]]
    fingerprint: str
    is_whole: bool
    standing: Standing
    has_contents: bool = True

    def prefix_of(self, number: int) -> str:
        """In the whole manual, tables and figures are numbered by chapter."""
        return f"{number}-" * self.is_whole


class Bound(Edition, ABC):
    dialect = PrintMarkdown
    ending = ""
    picture_kind = ""

    def __init__(self, trace: Trace, templates: Templates) -> None:
        super().__init__(trace, templates)
        self._chapters: dict[str, Documents] = {}
        self._pictures: dict[str, bytes] = {}
        self._boxed: set[str] = set()

    @abstractmethod
    def bind(self, volume: Volume, folder: Path) -> bytes:
        """`folder` holds the pictures, and nothing else of the project."""

    def chapter(self, terminal: TerminalResult, summary: Summary) -> Files:
        chapter, calculations, standing = self._chapters[terminal.id] = self.documents(terminal, summary)
        title, inputs = terminal.terminal.title, fingerprint(terminal)
        volumes = {
            chapter.name: Volume(title, [chapter[1:]], inputs, False, standing, has_contents=False),
            calculations.name: Volume(f"{title}: calculations", [calculations[1:]], inputs, False, standing),
        }
        return {f"{name}.{self.ending}": self._bound(volume) for name, volume in volumes.items()}

    def places_of(self, written: Written) -> Mapping[str, str]:
        return {}

    def places_for(self, terminal: TerminalResult) -> Mapping[str, str]:
        return {}

    def criteria(self) -> Files:
        return {}

    def overview(self, summaries: Sequence[Summary]) -> Files:
        """The manual's two volumes, when every chapter has been built."""
        if len(self._chapters) < len(summaries):
            return {}
        standing, title = self.signing.of_the_whole(summaries), self.project.manual.title
        shared = {name: self.writer.shared(name, {}) for name in OF_THE_CRITERIA}
        shared |= {name: self.writer.overview(name, summaries, standing) for name in OF_THE_TERMINALS}
        documents = [self._chapters[each["id"]] for each in summaries]
        prints = [fingerprint(terminal) for terminal in self.trace.terminals.values()]
        whole = hashlib.sha256(" ".join([*prints, self.signing.shared_print]).encode()).hexdigest()[:16]

        def volume(name: str, *pages: Written) -> bytes:
            filled = [each[1:] for each in pages if _has_a_body(each)]
            return self._bound(Volume(name, filled, whole, True, standing, has_contents=len(filled) > 2))

        closing = [shared[name] for name in ("open_items", "appendices", "sources")]
        return {
            f"manual.{self.ending}": volume(
                title, shared["index"], shared["front"], *(each.chapter for each in documents), *closing
            ),
            f"calculations.{self.ending}": volume(
                f"{title}: calculations",
                shared["methods"],
                shared["evidence"],
                *(each.calculations for each in documents),
            ),
        }

    def _bound(self, volume: Volume) -> bytes:
        with tempfile.TemporaryDirectory(prefix="wingwall-") as name:
            folder = Path(name)
            for figure in (figure for page, _ in volume.pages for figure in page.figures.values()):
                if figure.digest not in self._pictures:
                    self._pictures[figure.digest] = picture_of(figure, self.picture_kind)
                (folder / f"{figure.digest}.{self.picture_kind}").write_bytes(self._pictures[figure.digest])
                if self.picture_kind != "svg":
                    self.warn_of_boxes(fallback_in(figure))
            for path, content in (each for page, _ in volume.pages for each in page.pictures.items()):
                (folder / f"own-{PurePosixPath(path).name}").write_bytes(content)
            if logo := self.project.logo:
                (folder / logo.name).write_bytes(logo.content)
            return self.bind(volume, folder)

    def warn_of_boxes(self, fallback: Fallback) -> None:
        """Once for each character, at the first file that has it."""
        missing = "".join(char for char in fallback.missing if char not in self._boxed)
        if missing:
            self._boxed.update(missing)
            place = _first_use(missing[0], (tree.position.file for tree in self.project.snapshot.trees.values()))
            self.warnings.append(Problem(place, *fallback._replace(missing=missing).complaint(), "warning"))

    def title_block(self, volume: Volume) -> list[tuple[str, str]]:
        manual = self.project.manual
        rows: list[tuple[str, str | None]] = [
            ("Issued by", manual.organisation),
            ("Document number", manual.document_number),
        ]
        if issue := volume.standing.issue:
            rows += [("Status", f"{volume.standing.name}, {issue.date}"), ("Issued for", issue.note)]
            rows += [("Prepared by", issue.prepared), ("Checked by", issue.checked), ("Approved by", issue.approved)]
        else:
            rows.append(("Status", "Draft, not signed"))
        earlier = [each for each in volume.standing.history if each is not issue]
        rows += [(f"Issue {each.id}", f"{each.date}. {each.note}") for each in reversed(earlier)]
        return [
            *((label, str(value)) for label, value in rows if value),
            ("Fingerprint of the inputs", volume.fingerprint),
        ]


def _has_a_body(written: Written) -> bool:
    return written.text.partition("\n")[2].strip() not in ("", "There are none.", "The project has no samples.")


def _first_use(char: str, files: Iterable[SourceFile]) -> Position | None:
    for file in files:
        if char in file.text:
            return file.position_at(file.text.index(char))
    return None


@cache
def _pandoc() -> str:
    """The one that the extra installs, whatever else is on the path."""
    bundled = Path(pypandoc.__file__).parent / "files" / "pandoc"
    return next((str(path) for path in (bundled, bundled.with_suffix(".exe")) if path.exists()), None) or str(
        pypandoc.get_pandoc_path()
    )


def run_pandoc(folder: Path, *arguments: str, given: str = "") -> bytes:
    done = subprocess.run(
        [_pandoc(), f"--data-dir={folder}", *arguments],
        input=given.encode(),
        capture_output=True,
        cwd=folder,
        env=os.environ | {"SOURCE_DATE_EPOCH": "315532800"},  # the same inputs give the same bytes
        check=False,
    )
    if done.returncode:
        message = f"pandoc cannot convert the manual: {done.stderr.decode(errors='replace').strip()[:500]}"
        raise refused(None, message, "if the project overrides a template, check the math in it")
    return done.stdout


def convert(markdown: str, target: str, folder: Path, *arguments: str) -> bytes:
    reader = "commonmark+pipe_tables+tex_math_dollars+tex_math_gfm-raw_html"
    options = [
        f"--from={reader}",
        f"--to={target}",
        f"--lua-filter={Path(__file__).with_name('layout.lua')}",
        "--fail-if-warnings",
    ]
    return run_pandoc(folder, *options, "--wrap=none", "--output=-", *arguments, given=markdown)
