"""Sets out a long equation so that it never has to be shrunk.

It breaks at operators and commas, the outermost first. What cannot break, such as a fraction's numerator, is given a
name and written out after the word "where". Widths are in ems.
"""

from __future__ import annotations

import re
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import inf
from typing import NamedTuple

from wingwall.manual.latex_boxes import WORD, Box, Row, boxes, holding, latex_of, sign, width_of

PAGE = 37.0  # what an A4 page leaves beside an equation's number
CELL = 15.0  # about a third of a table
_LONGEST_LEFT = 9.0
_INDENT = 2.0
_MARGIN = 2.0  # for the operator before a term, and the brackets round it
_NAME = 7.0  # a part no wider than its name stays in place
_BARS = (r"\mathrm{abs}(", ")")  # on a line of its own, a bar would not say whether it opens or closes
_FIGURES_ALIKE = str.maketrans("123456789", "0" * 9)
_OPERATOR = re.compile(r"(?:[-+=]|\\times|\\cdot|\\[lg][et]|\\ne) ")  # which is spaced as one only after something


class Piece(NamedTuple):
    """Whole LaTeX, which a line may start or end with."""

    latex: str
    width: float
    starts_line: bool = False


class Line(NamedTuple):
    latex: str
    indent: int  # none for one that starts with the equation's own =


class _Parts:
    """The parts of one expression that have been named, and are still to be written out."""

    def __init__(self, room: float) -> None:
        self.room = room - _MARGIN
        self.waiting: deque[tuple[Box, Row]] = deque()
        self._names: dict[tuple[str, str], Box] = {}
        self._counts: Counter[str] = Counter()

    def narrowed(self, row: Row) -> Row:
        """With no box too wide but brackets and words, which can break."""
        narrowed: list[Box] = []
        for box in row:
            if box.width <= self.room or not box.inner:
                narrowed.append(box)
            elif box.kind == "brackets":
                narrowed.append(holding(box, [self.narrowed(box.inner[0])]))
            elif box.kind == "group":
                narrowed += self.narrowed(box.inner[0])
            else:
                is_limit = r"\int" in (each.latex for each in narrowed[-2:])
                parts = zip(_roles(box, is_limit), box.inner, strict=True)
                narrowed.append(holding(box, [self._fitted(role, part) for role, part in parts]))
        return narrowed

    def _fitted(self, role: str, part: Row) -> Row:
        if width_of(part) <= max(self.room - 1.1, _NAME):
            return part
        key = role, latex_of(part)
        if key not in self._names:
            self._counts[role] += 1
            number = f" {self._counts[role]}" if self._counts[role] > 1 else ""
            self._names[key] = sign(rf"\text{{{role}{number}}}")
            self.waiting.append((self._names[key], part))
        return [self._names[key]]


def _roles(box: Box, is_limit: bool) -> tuple[str, ...]:
    if box.kind != "script":
        return ("numerator", "denominator") if box.kind == "fraction" else ("radicand",)
    upper, lower = ("upper limit", "lower limit") if is_limit else ("exponent", "subscript")
    return (upper if box.marks == ("^",) else lower,)


def _clauses(latex: str, room: float, stack_room: float) -> Iterator[list[Piece]]:
    """The expression, and then each of its named parts."""
    parts = _Parts(stack_room)
    yield _pieces(parts.narrowed(boxes(latex)), room)
    word = "where"
    while parts.waiting:
        name, row = parts.waiting.popleft()
        label = Piece(name.latex.replace("{", f"{{{word} "), 3.0 + name.width)
        yield _glued([label], _glued([Piece(" = ", 1.35)], _pieces(parts.narrowed(row), room), room), room)
        word = "and"


def _pieces(row: Row, room: float) -> list[Piece]:
    if width_of(row) <= room - _MARGIN:
        return [Piece(latex_of(row), width_of(row))]
    rank = min((box.rank for box in row if box.rank), default=0)
    if not rank:
        return _of_a_term(row, room)
    pieces: list[Piece] = []
    was_broken = False
    for operator, term in _terms(row, rank):
        own = _pieces(term, room)
        is_broken = sum(piece.width for piece in own) > room
        if operator and operator.latex[0] == ",":  # a comma ends a line, and any other operator starts one
            pieces = _glued(pieces, [Piece(operator.latex, operator.width)], room)
        elif operator:
            own = _glued([Piece(operator.latex, operator.width)], own, inf if operator.width < _MARGIN else room)
        # The lines of a broken term hold nothing else, so that the eye can find its ends.
        is_apart = was_broken or (is_broken and sum(piece.width for piece in pieces) > room / 3)
        pieces += [own[0]._replace(starts_line=is_apart), *own[1:]]
        was_broken = is_broken
    return pieces


def _terms(row: Row, rank: int) -> list[tuple[Box | None, list[Box]]]:
    terms: list[tuple[Box | None, list[Box]]] = [(None, [])]
    for box in row:
        if box.rank == rank:
            terms.append((box, []))
        else:
            terms[-1][1].append(box)
    return terms


def _of_a_term(row: Row, room: float) -> list[Piece]:
    """With no operator of its own, it can break only within its brackets or a long name."""
    pieces: list[Piece] = []
    for box in row:
        own = [Piece(box.latex, box.width)]
        name = pieces[-1].width if pieces else 0  # of a function, which keeps its opening bracket
        if box.kind == "brackets" and (len(inner := _pieces(box.inner[0], room)) > 1 or name + box.width > room):
            marks = _BARS if box.marks[0] == "|" else box.marks
            opening, closing = (Piece(mark, _width(mark)) for mark in marks)
            pieces, own = _glued(pieces, [opening], room), _glued(inner, [closing], room)
        elif box.width > room - _MARGIN and (word := WORD.fullmatch(box.latex)):
            own = _of_a_word(word[1], word[2], room - _MARGIN)
        # A script is never parted from what it stands on.
        pieces = _glued(pieces, own, inf if box.kind == "script" else room)
    return pieces


def _of_a_word(command: str, word: str, room: float) -> list[Piece]:
    """Between its syllables, which a dot or an underscore ends."""
    runs, longest = [""], max(int(room) - 1, 1)
    for syllable in re.findall(rf"[^.\\]{{0,{longest}}}(?:\.|\\.)|[^.\\]{{1,{longest}}}", word):
        if runs[-1] and sign(f"{command}{{{runs[-1]}{syllable}}}").width > room:
            runs.append("")
        runs[-1] += syllable
    return [Piece(box.latex, box.width) for box in (sign(f"{command}{{{run}}}") for run in runs)]


def _glued(before: list[Piece], after: list[Piece], room: float) -> list[Piece]:
    """The two pieces that meet become one, if there is room."""
    if not before or not after or before[-1].width + after[0].width > room:
        return before + after
    last, first = before[-1], after[0]
    return [*before[:-1], Piece(last.latex + first.latex, last.width + first.width, last.starts_line), *after[1:]]


def _trimmed(piece: Piece) -> str:
    return re.sub(r"^\\ |(?:\\ |\\quad )$", "", piece.latex).strip()


def _lines(pieces: Sequence[Piece], room: float) -> list[str]:
    lines: list[Piece] = []
    for piece in pieces:
        lines = _glued(lines, [piece], 0 if piece.starts_line else room)
    return [_trimmed(line) for line in lines]


@lru_cache(maxsize=4096)
def _width(latex: str) -> float:
    return width_of(boxes(latex))


def displayed(left: str, rights: Sequence[str]) -> tuple[str, list[Line]]:
    """What stands left of the first =, and the lines right of it. A long left side takes lines of its own."""
    lines: list[Line] = []
    if _width(left) > _LONGEST_LEFT:
        lines, left = [Line(each, 0) for clause in _clauses(left, PAGE, PAGE) for each in _lines(clause, PAGE)], ""
    room = PAGE - _width(left) - _INDENT
    return left, lines + [line for right in rights for line in _right_side(right, room)]


def _right_side(right: str, room: float) -> tuple[Line, ...]:
    """Every figure is as wide as any other, so a line fits if one of the same pattern did."""
    pattern = right.translate(_FIGURES_ALIKE)
    return (Line(f"= {right}", 0),) if _fits_as_it_is(pattern, room) else _broken(right, room)


@lru_cache(maxsize=16384)
def _fits_as_it_is(latex: str, room: float) -> bool:
    row = boxes(latex)
    return width_of(row) <= room - _MARGIN and _trimmed(Piece(latex_of(row), 0)) == latex


@lru_cache(maxsize=16384)
def _broken(right: str, room: float) -> tuple[Line, ...]:
    expression, *parts = _clauses(right, room, room)
    first, *others = _lines(expression, room)
    lines = [Line(f"= {first}", 0), *(Line(each, 1) for each in others)]
    for part in parts:
        first, *others = _lines(part, room)
        lines += [Line(first, 1), *(Line(each, 2) for each in others)]
    return tuple(lines)


@lru_cache(maxsize=16384)
def flowing(latex: str, room: float, stack_room: float) -> tuple[tuple[str, ...], ...]:
    """For running text, which wraps between pieces: those of the expression, and then those of each named part.

    A fraction or a root may be as wide as `stack_room` before its parts are named.
    """
    if len(latex) <= room or width_of(boxes(latex)) <= room:
        return ((latex,),)
    clauses = (_lines(clause, room) for clause in _clauses(latex, room, stack_room))
    return tuple(tuple("{} " * bool(_OPERATOR.match(piece)) + piece for piece in pieces) for pieces in clauses)
