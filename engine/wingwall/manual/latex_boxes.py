"""Our own LaTeX, read into boxes that know how wide they print. Widths are in ems, and err on the wide side."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

# Where a line may break, from the most willing to the least. The last is within a number, such as 1.2 × 10⁵.
_OPERATORS = (
    r" \\quad\\text\{or\}\\quad ",
    r" \\quad\\text\{and\}\\quad ",
    r",\\ |,\\quad ",
    r" \\text\{ such that \} ",
    r" (?:=|\\[lg][et]|\\ne) ",
    r"\\ (?=\\left\()",
    r" [-+] ",
    r" (?:\\times|\\cdot) (?!10\^)",
    r" \\times ",
)
_TOKEN = re.compile(
    r"\d[\d.]*|"
    + "|".join(f"({each})" for each in _OPERATORS)
    + r"|\\(?:text|mathrm)\{[^{}]*\}|\\(?:left|right)(?:\\[a-zA-Z]+|\\?.)|\\[a-zA-Z]+|\\.|\{,\}|.",
    re.S,
)
WORD = re.compile(r"(\\(?:text|mathrm))\{([^{}]*)\}")
_SCRIPT_SIZE = 0.75
_SIGNS = {r"\,": 0.17, "\\ ": 0.34, r"\quad": 1.0, " ": 0.0, "{,}": 0.28, r"\cdot": 0.3, r"\int": 1.2, r"\%": 0.85}
_NAMED_FUNCTION = re.compile(r"\\(?:arc)?(?:sin|cos|tan|exp|ln|log|min|max)")


class Box(NamedTuple):
    kind: Literal["sign", "operator", "brackets", "fraction", "root", "script", "group"]
    latex: str
    width: float
    inner: tuple[Row, ...] = ()
    marks: tuple[str, ...] = ()  # the two brackets, or a script's ^ or _
    rank: int = 0  # of an operator: the lowest is broken at first


Row = Sequence[Box]


def latex_of(row: Row) -> str:
    return "".join([box.latex for box in row])


def width_of(row: Row) -> float:
    return sum([box.width for box in row])


def _letter_width(letter: str) -> float:
    if letter in "MWm%" or letter > "\u2000":
        return 1.05
    if letter in ".,′ilj ()/":
        return 0.39 if letter in "()/" else 0.33
    return 0.5 if letter.isdigit() else 0.8 if letter.isupper() or letter in "w-+=" else 0.55


@lru_cache(maxsize=4096)
def sign(latex: str) -> Box:
    if word := WORD.fullmatch(latex):
        width = sum(map(_letter_width, word[2].replace("\\", "")))
    elif latex[0].isdigit():
        width = sum(map(_letter_width, latex))
    elif _NAMED_FUNCTION.fullmatch(latex):
        width = 0.17 + sum(map(_letter_width, latex[1:]))
    else:
        width = _SIGNS.get(latex, 0.75 if len(latex) > 1 else _letter_width(latex) + 0.05 * latex.isalpha())
    return Box("sign", latex, width)


@cache
def _operator(latex: str, rank: int) -> Box:
    words = sum(sign(each[0]).width for each in WORD.finditer(latex))
    own = 0.8 if latex[0] != " " or "cdot" in latex else 1.35
    return Box("operator", latex, (words or own) + latex.count(r"\quad"), rank=rank)


def brackets(opening: str, row: Row, closing: str) -> Box:
    latex = rf"\left{opening}{latex_of(row)}\right{closing}"
    each = 0.8 if r"\frac" in latex else 0.45
    return Box("brackets", latex, width_of(row) + 2 * each, (row,), (opening, closing))


def fraction(above: Row, below: Row) -> Box:
    latex = rf"\frac{{{latex_of(above)}}}{{{latex_of(below)}}}"
    return Box("fraction", latex, max(width_of(above), width_of(below)) + 0.3, (above, below))


def root(row: Row) -> Box:
    return Box("root", rf"\sqrt{{{latex_of(row)}}}", width_of(row) + 1.1, (row,))


def script(mark: str, row: Row) -> Box:
    return Box("script", f"{mark}{{{latex_of(row)}}}", width_of(row) * _SCRIPT_SIZE + 0.06, (row,), (mark,))


def group(row: Row) -> Box:
    return Box("group", f"{{{latex_of(row)}}}", width_of(row), (row,))


def holding(box: Box, rows: Sequence[Row]) -> Box:
    """The same kind of box round other contents."""
    match box.kind:
        case "brackets":
            return brackets(box.marks[0], rows[0], box.marks[1])
        case "fraction":
            return fraction(*rows)
        case "root":
            return root(*rows)
        case "script":
            return script(box.marks[0], *rows)
        case "group":
            return group(*rows)
    return box


def boxes(latex: str) -> Row:
    return _row(_TOKEN.finditer(latex))[0]


def _row(tokens: Iterator[re.Match[str]]) -> tuple[Row, str]:
    """Up to the token that closes it, which comes second."""
    row: list[Box] = []
    for token in tokens:
        if (latex := token[0]) == "}" or latex.startswith(r"\right"):
            return row, latex
        row.append(_box(token, tokens))
    return row, ""


def _box(token: re.Match[str], tokens: Iterator[re.Match[str]]) -> Box:
    latex = token[0]
    if token.lastindex:
        return _operator(latex, token.lastindex)
    if latex.startswith(r"\left"):
        row, closing = _row(tokens)
        return brackets(latex.removeprefix(r"\left"), row, closing.removeprefix(r"\right"))
    match latex:
        case "{":
            return group(_row(tokens)[0])
        case r"\frac":
            return fraction(_argument(tokens), _argument(tokens))
        case r"\sqrt":
            return root(_argument(tokens))
        case "^" | "_":
            return script(latex, _argument(tokens))
    return sign(latex)


def _argument(tokens: Iterator[re.Match[str]]) -> Row:
    box = _box(next(tokens), tokens)
    return box.inner[0] if box.kind == "group" else [box]


def with_level_scripts(latex: str) -> str:
    """A fraction in an exponent is written with a slash, since a stacked one is too small to read."""
    return latex_of(_levelled(boxes(latex), False)) if r"\frac" in latex and "^" in latex else latex


def _levelled(row: Row, is_script: bool) -> Row:
    def enclosed(part: Row) -> Row:
        is_simple = re.fullmatch(r"[\d.]+|\\?[a-zA-Z]+", latex_of(part))
        return part if is_simple else [brackets("(", part, ")")]

    levelled: list[Box] = []
    for box in row:
        inner = [_levelled(each, is_script or box.kind == "script") for each in box.inner]
        if is_script and box.kind == "fraction":
            slashed = [*enclosed(inner[0]), sign("/"), *enclosed(inner[1])]
            levelled += slashed if len(row) == 1 else [brackets("(", slashed, ")")]
        else:
            levelled.append(holding(box, inner))
    return levelled
