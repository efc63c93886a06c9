"""Word, with real heading styles, tables and editable equations."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from wingwall.formats.bound.edition import Bound, PrintMarkdown, Volume, convert, run_pandoc
from wingwall.formats.word.sections import SECTION, Sections, section, text_width
from wingwall.manual.latex_boxes import with_level_scripts
from wingwall.manual.line_breaks import displayed
from wingwall.manual.markdown import EQUATION_NUMBER, text
from wingwall.problems import refused

_GAP = "\xa0" * 8
_NOTHING = "\\text{\u200b}"
_LONE_BRACKET = re.compile(r"\\text\{[^{}]*\}|\\left.|\\right.|([][()])")


class WordMarkdown(PrintMarkdown):
    def for_pandoc(self, latex: str) -> str:
        """LibreOffice cannot read an operator with nothing before it, nor a bracket with no partner on its line."""
        latex = super().for_pandoc(latex).replace(r"\text{}", _NOTHING)
        return _LONE_BRACKET.sub(lambda found: rf"\text{{{found[1]}}}" if found[1] else found[0], latex)

    def equation(self, left: str, rights: Sequence[str]) -> str:
        """A whole equation on each line, since LibreOffice misreads aligned ones; pandoc drops \\tag."""
        left, set_out = displayed(left, [with_level_scripts(self.restated(right)) for right in rights])
        lines = [
            rf"\text{{{_GAP * indent}}} {latex}" if indent else f"{left or _NOTHING} {latex}"
            for latex, indent in set_out
        ]
        lines[-1] += rf" \text{{{_GAP}({EQUATION_NUMBER})}}"
        return "\n\n".join(f"```math\n{self.for_pandoc(line)}\n```" for line in lines)

    def finish(self, page: str, prefix: str = "") -> str:
        # As text, a name keeps its underscores and stays upright.
        page = re.sub(r"(\]\(own-\w+)\.svg\)", r"\1.png)", page)
        return re.sub(r"(?<!\\)\\mathrm\{", r"\\text{", super().finish(page, prefix))


class Word(Bound):
    dialect = WordMarkdown
    ending, picture_kind = "docx", "png"

    def bind(self, volume: Volume, folder: Path) -> bytes:
        manual, logo = self.project.manual, self.project.logo
        (folder / "styles.docx").write_bytes(_reference(folder, manual.paper))
        for drawn in sorted(folder.glob("own-*.svg")):
            _rasterise(drawn)
        rows = self.title_block(volume)
        block = volume.pages[0][0].table("", ["Manual", manual.title], rows)
        cover = [f"![]({logo.name})" if logo else "", f"###### {text(volume.title)}", block]
        pages = [page.finish(each, volume.prefix_of(number)) for number, (page, each) in enumerate(volume.pages, 1)]
        markdown = "\n\n".join([*cover, *pages])
        parts = _unpacked(convert(markdown, "docx", folder, "--reference-doc=styles.docx"))
        body = parts["word/document.xml"].replace(b'<m:jc m:val="center"', b'<m:jc m:val="left"')
        parts["word/document.xml"] = body.replace(b"<w:tr><w:tc>", b"<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>")
        footing = " · ".join(
            filter(None, (manual.document_number, volume.standing.name, f"Inputs {volume.fingerprint}"))
        )
        Sections(parts, manual.paper, manual.title, footing, volume.is_whole).divide()
        return _packed(parts)


def _rasterise(svg: Path) -> None:
    """pandoc puts an SVG picture in Word only with a program that few have."""
    import typst

    source = svg.with_suffix(".typ")
    source.write_text(f'#set page(width: auto, height: auto, margin: 0pt)\n#image("{svg.name}", width: 6.5in)')
    try:
        typst.compile(source, output=svg.with_suffix(".png"), format="png", ppi=200, ignore_system_fonts=True)
    except typst.TypstError as error:
        raise refused(None, f"an SVG picture in the prose cannot be drawn: {error}", "export it as a .png") from None


def _unpacked(docx: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(docx)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _packed(parts: Mapping[str, bytes | str]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _reference(folder: Path, paper: str) -> bytes:
    """pandoc's own reference document, with our styles and page."""
    plain = _unpacked(run_pandoc(folder, "--print-default-data-file=reference.docx"))
    parts = {name: content.decode() for name, content in plain.items()}
    ours = Path(__file__).with_name("styles.xml").read_text(encoding="utf-8")
    ours = ours.replace("TEXT_WIDTH", str(text_width(paper)))
    styles = parts["word/styles.xml"]
    for style_id in re.findall(r'w:styleId="(\w+)"', ours):
        styles = re.sub(rf'<w:style [^>]*w:styleId="{style_id}".*?</w:style>', "", styles, flags=re.S)
    parts["word/styles.xml"] = styles.replace("</w:styles>", f"{ours}</w:styles>")
    parts["word/document.xml"] = SECTION.sub(section(paper), parts["word/document.xml"])
    return _packed(parts)
