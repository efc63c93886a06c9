"""A drawing as it stands on paper, in points and with y upward. The SVG, PNG and DXF files all come from this."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from wingwall.calculation.drawn import XY, Mark
from wingwall.manual.drawings.lettering import DESCENT, LINE_HEIGHT, width_of

POINTS_PER_INCH = 72
WIDTH = 6.5 * POINTS_PER_INCH
PEN_WIDTHS = {"hair": 0.3, "thin": 0.45, "centre": 0.45, "medium": 0.85, "thick": 1.4}
PATTERNS = {"solid": (), "dashed": (3.5, 1.8), "centre": (12, 2, 2, 2)}  # ink and gap in turn
HATCH_SPACING = 3.0
INKS = {
    "black": "#222222",
    "grey": "#707070",
    "blue": "#0072b2",
    "red": "#c04a00",
    "green": "#007a59",
    "brown": "#7d5a2f",
}
TINTS = {
    "black": "#dcdcdc",
    "grey": "#eeeeee",
    "blue": "#e3f0f8",
    "red": "#fbe3d3",
    "green": "#dcf1ea",
    "brown": "#efe4d3",
}


class Stroke(NamedTuple):
    points: tuple[XY, ...]
    pen: str = "hair"
    pattern: str = "solid"
    is_closed: bool = False
    fill: str = "none"  # or tint, or solid


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, centre: XY, width: float, height: float) -> Box:
        return cls(centre[0] - width / 2, centre[1] - height / 2, centre[0] + width / 2, centre[1] + height / 2)

    @property
    def centre(self) -> XY:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def nearest_to(self, point: XY) -> XY:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.bottom), self.top)


class Words(NamedTuple):
    """Centred lines, which are always level."""

    lines: tuple[str, ...]
    centre: XY
    covers_lines: bool = False  # there was no clear place, so it has a white ground

    @property
    def box(self) -> Box:
        return Box.around(self.centre, *size_of(self.lines))

    def baselines(self) -> list[tuple[str, XY]]:
        first = self.box.top - LINE_HEIGHT + DESCENT
        return [(line, (self.centre[0], first - index * LINE_HEIGHT)) for index, line in enumerate(self.lines)]


def size_of(lines: tuple[str, ...]) -> tuple[float, float]:
    return max(map(width_of, lines)), LINE_HEIGHT * len(lines)


class Item(NamedTuple):
    mark: Mark | None  # none for the scale bar and the key
    strokes: list[Stroke]
    words: list[Words]

    @property
    def colour(self) -> str:
        return self.mark.look.layer.colour if self.mark else "black"


class Scale(NamedTuple):
    points_per_metre: float
    origin: XY  # the point of the full-size drawing that is at (0, 0) on paper

    def on_paper(self, point: XY) -> XY:
        size, (left, bottom) = self
        return round((point[0] - left) * size, 3), round((point[1] - bottom) * size, 3)

    def at_full_size(self, point: XY) -> XY:
        return point[0] / self.points_per_metre + self.origin[0], point[1] / self.points_per_metre + self.origin[1]


@dataclass(frozen=True, eq=False)
class Sheet:
    scale: Scale
    items: list[Item]
    bottom: float
    top: float

    @property
    def words(self) -> list[Words]:
        return [each for item in self.items for each in item.words]
