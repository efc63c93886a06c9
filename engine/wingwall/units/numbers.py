"""Printing numbers as an engineer rounds them, and comparing them without binary noise."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

DEFAULT_DIGITS = 4
FULL_DIGITS = 15
# Unit conversion leaves an error of a few parts in 1e16. Numbers this close are the same number.
NOISE = 1e-12


def same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=NOISE)


def at_most(first: float, second: float) -> bool:
    return first <= second or same(first, second)


def denoised(number: float) -> float:
    """Drop the last bits, which only record a trip through SI units."""
    return float(f"{number:.15g}") + 0.0


@lru_cache(maxsize=4096)
def rounded(number: float, digits: int | None = None) -> str:
    """Significant figures, with halves rounded away from zero.

    With no `digits`, four are shown but a whole number is never cut short. Trailing zeros are kept
    only where they stand for something dropped: 25 is exact, and 25.00 is not.
    """
    figures = digits or DEFAULT_DIGITS
    clean = f"{number:.{max(13, figures)}g}"
    if "e" not in clean and len(clean.lstrip("-0.").replace(".", "")) <= figures:
        return clean if number else "0"
    exact = Decimal(clean)
    size = exact.adjusted()
    if digits is None and size < 9:
        figures = max(figures, size + 1)
    shown = Context(prec=figures, rounding=ROUND_HALF_UP).plus(exact)
    if shown == exact:
        shown = shown.normalize()
    return f"{shown:f}" if -5 < size < 9 else f"{shown:e}".replace("e+", "e")


def percent(fraction: float, signed: bool = False) -> str:
    """One decimal, or two figures where that would show nothing."""
    size = abs(fraction) * 100
    text = f"{size:.1f}" if size >= 0.1 or size == 0 else rounded(size, 2)
    return f"{'-' if fraction < 0 else '+' if signed else ''}{text}%"
