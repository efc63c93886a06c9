"""Breaks a long line of LaTeX before an operator that stands outside every bracket."""

import re

_LINE = 66  # characters across a printed page, roughly
_PIECE = re.compile(r"\\left|\\right|\\[{}]|[{}]| (?:[-+]|\\times|\\cdot) (?!10\^)")
_UNSEEN = re.compile(r"\\(?:left|right|text|mathrm|,)|[{}_^ ]")


def _width(term: str) -> float:
    """Of one term. A fraction counts for a little over half of its two parts."""
    seen = re.sub(r"\\[a-z]+", "xx", _UNSEEN.sub("", term))
    return len(seen) * (0.6 if r"\frac" in term else 1)


def broken(latex: str) -> list[str]:
    if len(latex) <= _LINE:
        return [latex]
    cuts, depth = [0], 0
    for piece in _PIECE.finditer(latex):
        depth += (piece[0] in ("{", r"\left")) - (piece[0] in ("}", r"\right"))
        if depth == 0 and piece[0][0] == " ":
            cuts.append(piece.start())
    lines, width = [""], 0.0
    for start, end in zip(cuts, [*cuts[1:], len(latex)], strict=True):
        term = latex[start:end]
        if lines[-1] and width + _width(term) > _LINE:
            lines.append("")
            width = 0
        lines[-1] += term
        width += _width(term)
    return [line.strip() for line in lines]
