"""A plan of the two ways that a vessel strikes the wing walls."""

from __future__ import annotations

import math

from wingwall.manual.figures.figure import Figure, Layer, Panel

_INK, _VESSEL, _MOTION = 5, 0, 1
_GAP = 0.10  # half of the opening between the walls, in wall lengths
Point = tuple[float, float]


def _layer(kind: str, points: list[Point], label: str = "", style: int = _INK) -> Layer:
    return Layer(kind, [x for x, _ in points], [y for _, y in points], label, style)  # type: ignore[arg-type]


def plan_sketch(name: str, angle: float, angle_text: str) -> Figure:
    """The vessel comes from the left. `angle` is between a wall and the centreline, in radians."""
    sine, cosine = math.sin(angle), math.cos(angle)

    def on_wall(along: float, off: float = 0.0, side: int = 1) -> Point:
        return -along * cosine + off * sine, side * (_GAP + along * sine + off * cosine)

    def bow(contact: Point, radius: float) -> tuple[Point, Layer]:
        x, y = contact[0] - radius * sine, contact[1] - radius * cosine
        turns = [math.pi * (step / 24 - 0.5) for step in range(25)]
        nose = [(x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns]
        return (x, y), _layer("shape", [(-1.9, y - radius), *nose, (-1.9, y + radius)], style=_VESSEL)

    arc = [(-0.42 * math.cos(angle * step / 12), -_GAP - 0.42 * math.sin(angle * step / 12)) for step in range(13)]
    walls = [
        *(
            _layer("shape", [on_wall(0, 0, s), on_wall(1, 0, s), on_wall(1, 0.07, s), on_wall(0, 0.07, s)])
            for s in (1, -1)
        ),
        _layer("faint", [(-2.0, 0), (0.35, 0)]),
        _layer("text", [on_wall(0.62, 0.42)], "Wing wall"),
    ]
    contact = on_wall(0.22)
    radius = min(contact[1] / max(cosine, 1e-9), 0.9)
    (x, _), in_throat = bow(contact, radius)
    glancing = on_wall(0.68)
    (_, y), on_one_wall = bow(glancing, radius)
    throat = [
        in_throat,
        *walls,
        _layer("points", [contact, on_wall(0.22, 0, -1)], style=_MOTION),
        _layer("arrow", [(-1.6, 0), (x, 0)], style=_MOTION),
        _layer("text", [(-1.15, 0.13)], "Total velocity", _MOTION),
    ]
    single = [
        on_one_wall,
        *walls,
        _layer("points", [glancing], style=_MOTION),
        _layer("arrow", [on_wall(0.68, -0.4), glancing], style=_MOTION),
        _layer("text", [(glancing[0] - 0.85, y + 0.08)], "Normal velocity", _MOTION),
        _layer("faint", [(0, -_GAP), (-0.62, -_GAP), *arc]),
        _layer("text", [(-0.62 * math.cos(angle / 2), -_GAP - 0.62 * math.sin(angle / 2))], angle_text),
    ]
    caption = f"Cases i and ii in plan, with the walls at {angle_text} to the centreline. Only that angle is to scale."
    titles = ("Case i: in the throat", "Case ii: on one wall")
    panels = [Panel(layers, title=title, kind="sketch") for layers, title in zip((throat, single), titles, strict=True)]
    return Figure(name, caption, panels, 2.4)
