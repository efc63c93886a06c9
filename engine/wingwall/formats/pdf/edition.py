"""PDF, through Typst."""

from __future__ import annotations

import json
from functools import cached_property
from pathlib import Path

import typst

from wingwall.formats.bound.edition import Bound, Volume, convert
from wingwall.manual.figures.fonts import fallback_for, font_folder
from wingwall.manual.markdown import Markdown
from wingwall.problems import refused

_CHAPTER_NUMBER = "\ue005"  # as layout.lua knows it


class Pdf(Bound):
    ending, picture_kind = "pdf", "svg"

    @cached_property
    def _converted(self) -> dict[Markdown, bytes]:
        return {}

    def _body_of(self, volume: Volume, folder: Path) -> bytes:
        """Each page is converted once, for its own file and for the whole manual."""
        bodies = []
        for number, (page, written) in enumerate(volume.pages, 1):
            if page not in self._converted:
                self._converted[page] = convert(page.finish(written, _CHAPTER_NUMBER), "typst", folder)
            bodies.append(self._converted[page].replace(_CHAPTER_NUMBER.encode(), volume.prefix_of(number).encode()))
        return b"\n".join(bodies)

    def bind(self, volume: Volume, folder: Path) -> bytes:
        manual, logo = self.project.manual, self.project.logo
        # Users' words reach Typst as data, never as markup.
        about = {
            "title": volume.title,
            "manual": manual.title,
            "number": manual.document_number or "",
            "fingerprint": volume.fingerprint,
            "block": self.title_block(volume),
            "logo": logo and logo.name,
            "whole": volume.is_whole,
            "contents": volume.has_contents,
            "status": volume.standing.name,
            "paper": "a4" if manual.paper == "a4" else "us-letter",
        }
        (folder / "about.json").write_text(json.dumps(about), encoding="utf-8")
        body = self._body_of(volume, folder)
        (folder / "manual.typ").write_bytes(Path(__file__).with_name("manual.typ").read_bytes() + b"\n" + body)
        words = [figure.words for page, _ in volume.pages for figure in page.figures.values()]
        fallback = fallback_for(f"{about} {body.decode()} {words}")
        self.warn_of_boxes(fallback)
        fonts = font_folder(fallback, folder / "fonts")
        try:
            pdf = typst.compile(folder / "manual.typ", root=folder, font_paths=[fonts], ignore_system_fonts=True)
        except typst.TypstError as error:
            hint = "check the logo, and any template that the project overrides"
            raise refused(None, f"Typst cannot set {volume.title}: {error}", hint) from None
        assert isinstance(pdf, bytes)
        return pdf
