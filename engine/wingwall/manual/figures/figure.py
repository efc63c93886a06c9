"""A figure as plain data. Its digest tells whether a drawing on disk is still current."""

from __future__ import annotations

import hashlib
import json
import math
import textwrap
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise, product
from typing import Any, Literal

from wingwall.equations.latex import unit_words
from wingwall.units.unit import Unit


@dataclass(frozen=True)
class Layer:
    kind: Literal[
        "line",
        "faint",
        "points",
        "ring",
        "bins",
        "bars",
        "spans",
        "leftward",
        "rightward",
        "area",
        "across",
        "up",
        "petals",
    ]
    xs: list[float] = field(default_factory=list)
    ys: list[float | None] = field(default_factory=list)
    label: str = ""
    style: int = 0


@dataclass(frozen=True)
class Panel:
    layers: list[Layer]
    x_label: str = ""
    y_label: str = ""
    title: str = ""
    kind: Literal["plot", "log", "plan", "polar", "rose", "periods"] = "plot"
    categories: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Figure:
    name: str
    caption: str
    panels: list[Panel]
    height: float = 3.0  # inches

    @property
    def words(self) -> str:
        """All that it prints, for finding fonts."""
        return str(self.panels)

    @cached_property
    def digest(self) -> str:
        return _digest_of(json.dumps([self.height, self.panels], default=vars))


@lru_cache(maxsize=64)  # many chapters share a figure
def _digest_of(data: str) -> str:
    """To five figures, so that the last bits of another machine's arithmetic do not count."""
    height, panels = json.loads(data)
    for panel in panels:
        for layer, side in product(panel["layers"], ("xs", "ys")):
            layer[side] = _steady(layer[side], is_logarithmic=panel["kind"] in ("log", "periods"))
    return hashlib.sha256(json.dumps([*_steady([height]), panels]).encode()).hexdigest()[:16]


def _steady(numbers: list[Any], is_logarithmic: bool = False) -> list[Any]:
    """What is left of a force as it passes zero is only rounding, in proportion to the greatest that it has been."""
    greatest = max((abs(each) for each in numbers if each and math.isfinite(each)), default=1)
    decimals = 14 if is_logarithmic else 9 - math.floor(math.log10(greatest))
    return [f"{round(each, decimals) + 0:.5g}" if isinstance(each, float) else each for each in numbers]


def category_lines(category: str) -> list[str]:
    return textwrap.wrap(category, 44) or [""]


def height_of_rows(categories: list[str]) -> float:
    """In inches. The rows are evenly spaced, so that no two labels touch."""
    lines = [len(category_lines(each)) for each in categories]
    return len(categories) * (0.02 + 0.15 * max(map(sum, pairwise([1, *lines, 1]))) / 2)


def axis_label(title: str, unit: Unit) -> str:
    return f"{title} ({unit_words(unit)})" if unit.text else title
