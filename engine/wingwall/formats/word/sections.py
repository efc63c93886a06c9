"""Gives each chapter of a Word file a section, with its own running heads, and lists them in the contents.

Pages are numbered by chapter, as 7-1 and 7-2. The contents are then true however Word comes to fill the pages.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from xml.sax.saxutils import escape

_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PAPERS = {"letter": (12240, 15840), "a4": (11906, 16838)}  # in twentieths of a point
_SIDE = 1200
_CHAPTER = re.compile(r'<w:p>\s*<w:pPr>\s*<w:pStyle w:val="Heading1"\s*/>\s*</w:pPr>(.*?)</w:p>', re.S)
_SUBHEADING = re.compile(r'<w:pStyle w:val="Heading([23])"\s*/>.*?</w:pPr>', re.S)
_FIRST_BOOKMARK = 1_000_000  # past any of pandoc's
_TAB = "<w:r><w:tab/></w:r>"
SECTION = re.compile(r"<w:sectPr\b.*</w:sectPr>|<w:sectPr ?/>", re.S)


def text_width(paper: str) -> int:
    return _PAPERS[paper][0] - 2 * _SIDE


def section(paper: str, heads: str = "", numbering: str = "") -> str:
    width, height = _PAPERS[paper]
    return (
        f'<w:sectPr>{heads}<w:pgSz w:w="{width}" w:h="{height}"/><w:pgMar w:top="1300" w:right="{_SIDE}" '
        f'w:bottom="1300" w:left="{_SIDE}" w:header="650" w:footer="650" w:gutter="0"/>{numbering}</w:sectPr>'
    )


@dataclass(frozen=True)
class Sections:
    parts: dict[str, bytes]  # of the file, changed in place
    paper: str
    title: str  # at the left of every header
    footing: str  # at the left of every footer
    is_whole: bool  # a single chapter has plain page numbers, and no contents

    def divide(self) -> None:
        body = self.parts["word/document.xml"].decode()
        cover, *rest = _CHAPTER.split(body)
        headings, texts = rest[::2], rest[1::2]
        titles = ["".join(re.findall(r"<w:t\b[^>]*>([^<]*)</w:t>", each)) for each in headings]
        written = cover + _contents(titles) * (self.is_whole and bool(titles))
        ending = self._section(0, "", '<w:pgNumType w:fmt="lowerRoman"/><w:titlePg/>')
        for number, (heading, title, text) in enumerate(zip(headings, titles, texts, strict=True), 1):
            written += _paragraph("SectionEnd", "", ending)
            written += _paragraph("Heading1", _numbered(number, heading) if self.is_whole else heading)
            written += _with_section_numbers(text, [number] * self.is_whole)
            restart = '<w:pgNumType w:start="1"/>' if self.is_whole or number == 1 else ""
            ending = self._section(number, title, restart)
        last = written.rindex("<w:sectPr")
        self.parts["word/document.xml"] = (written[:last] + SECTION.sub(ending, written[last:])).encode()

    def _section(self, number: int, title: str, numbering: str) -> str:
        chapter = _run(f"{number}-") if self.is_whole and number else ""
        header = self._head("header", number, _run(escape(self.title)) + _TAB + _run(title))
        footer = self._head("footer", number, _run(escape(self.footing)) + _TAB + chapter + _field("PAGE", "1"))
        return section(self.paper, header + footer, numbering)

    def _head(self, kind: str, number: int, runs: str) -> str:
        """Adds a header or a footer to the file, and gives the reference to it."""
        name, tag = f"{kind}{number + 1}", {"header": "hdr", "footer": "ftr"}[kind]
        content_type = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
        self.parts[f"word/{name}.xml"] = (
            f'<w:{tag} xmlns:w="{_WORD}">{_paragraph("RunningHead", runs)}</w:{tag}>'.encode()
        )
        link = f'<Relationship Id="rId{name}" Type="{_RELATION}/{kind}" Target="{name}.xml"/>'
        self._add("word/_rels/document.xml.rels", link, "</Relationships>")
        self._add(
            "[Content_Types].xml", f'<Override PartName="/word/{name}.xml" ContentType="{content_type}"/>', "</Types>"
        )
        return f'<w:{kind}Reference w:type="default" r:id="rId{name}"/>'

    def _add(self, part: str, entry: str, before: str) -> None:
        self.parts[part] = self.parts[part].replace(before.encode(), (entry + before).encode())


def _run(escaped: str) -> str:
    return f'<w:r><w:t xml:space="preserve">{escaped}</w:t></w:r>'


def _paragraph(style: str, runs: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def _mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return _mark("begin") + code + _mark("separate")


def _field(instruction: str, shown: str) -> str:
    return _field_start(instruction) + _run(shown) + _mark("end")


def _numbered(number: int, heading: str) -> str:
    """The number is a field, so that Word too writes 7-1 if someone has it update the contents."""
    bookmark = f'w:id="{_FIRST_BOOKMARK + number}"'
    return (
        f'<w:bookmarkStart {bookmark} w:name="_Toc{_FIRST_BOOKMARK + number}"/>'
        f"{_field('SEQ chapter', str(number))}{_TAB}{heading}<w:bookmarkEnd {bookmark}/>"
    )


def _with_section_numbers(text: str, chapter: list[int]) -> str:
    """As in the PDF, so that a reference to a section holds in both."""
    counts = [0, 0]

    def numbered(opening: re.Match[str]) -> str:
        depth = int(opening[1]) - 1
        counts[:] = [counts[0] + 1, 0] if depth == 1 else [counts[0], counts[1] + 1]
        return opening[0] + _run(".".join(map(str, [*chapter, *counts[:depth]])) + " ")

    return _SUBHEADING.sub(numbered, text)


def _contents(titles: list[str]) -> str:
    entries = [
        f'<w:hyperlink w:anchor="_Toc{_FIRST_BOOKMARK + number}">'
        f"{_TAB.join(map(_run, (str(number), title, f'{number}-1')))}</w:hyperlink>"
        for number, title in enumerate(titles, 1)
    ]
    entries[0] = _field_start(r'TOC \o "1-1" \h \s chapter \d "-"') + entries[0]
    entries[-1] += _mark("end")
    return _paragraph("TOCHeading", _run("Contents")) + "".join(_paragraph("TOC1", entry) for entry in entries)
