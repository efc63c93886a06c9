"""A slip's drawings, as figures for a page."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property

from wingwall.calculation.drawn import DrawingResult
from wingwall.calculation.results import SlipResult
from wingwall.manual.drawings.layout import lay_out
from wingwall.manual.drawings.lettering import phrase_text
from wingwall.manual.drawings.sheet import POINTS_PER_INCH, Sheet
from wingwall.manual.drawings.svg import svg_of
from wingwall.manual.figures.figure import Figure
from wingwall.notation.numbers import Notation
from wingwall.notation.values import in_a_sentence


@dataclass(frozen=True, kw_only=True)
class DrawingFigure(Figure):
    sheet: Sheet

    @cached_property
    def svg(self) -> bytes:
        return svg_of(self.sheet)

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.svg).hexdigest()[:16]

    @property
    def words(self) -> str:
        return " ".join(line for each in self.sheet.words for line in each.lines)


def drawings_of(slip: SlipResult, notation: Notation, unlike: SlipResult | None = None) -> dict[str, Figure]:
    """By id, for `Markdown.figure`. With `unlike`, only those that differ from that other slip's."""
    notation = Notation(notation.system, is_brief=True, has_twins=notation.has_twins)  # one file serves every page
    shown = {each.digest for each in _results(unlike)} if unlike and unlike is not slip else set()
    results = (each for each in _results(slip) if each.digest not in shown)
    return {each.drawing.id: _figure_at(slip, each, notation) for each in results}


def _figure_at(slip: SlipResult, result: DrawingResult, notation: Notation) -> DrawingFigure:
    """Laid out once, for the chapter and the calculations in every format."""
    kept = slip.kept.setdefault("drawings", {})
    key = result.drawing.id, notation.system, notation.has_twins
    if key not in kept:
        kept[key] = _figure(f"{slip.slip.id}.{result.drawing.id}", result, notation)
    figure: DrawingFigure = kept[key]
    return figure


def _results(slip: SlipResult) -> list[DrawingResult]:
    return [slip.sketch] if slip.sketch else list(slip.drawings.values())


def caption_of(result: DrawingResult, notation: Notation) -> str:
    sentences = [phrase_text(result.title, notation), phrase_text(result.note, notation)]
    if result.left_out:
        sentences.append(f"Left out, for want of a value: {'; '.join(map(in_a_sentence, result.left_out))}")
    return " ".join(each if each.endswith((".", "?", "!")) else f"{each}." for each in sentences if each)


def _figure(name: str, result: DrawingResult, notation: Notation) -> DrawingFigure:
    sheet = lay_out(result, notation)
    height = (sheet.top - sheet.bottom) / POINTS_PER_INCH
    return DrawingFigure(name, caption_of(result, notation), [], height, sheet=sheet)
