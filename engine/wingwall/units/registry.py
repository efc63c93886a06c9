"""The pint registry of our own definitions, and what it says each unit name means.

Importing pint, and numpy with it, takes longer than building a small manual. So pint's reading of
definitions.txt is kept in resolved.json, which `make units` writes and which is used only while it is current.
"""

from __future__ import annotations

import json
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from wingwall.units.dimension import SCALE_READING, Dimension

if TYPE_CHECKING:
    import pint

_DEFINITIONS = Path(__file__).with_name("definitions.txt")
_RESOLVED = Path(__file__).with_name("resolved.json")
_BASES = ("[mass]", "[length]", "[time]", "[angle]", "[temperature]")


class NamedUnit(NamedTuple):
    symbol: str
    pint_name: str
    factor: float
    offset: float
    dimension: Dimension


@cache
def registry() -> pint.UnitRegistry[Any]:
    import pint

    return pint.UnitRegistry(str(_DEFINITIONS))


@cache
def named_units() -> dict[str, NamedUnit]:
    """By every spelling."""
    return stored_units() or resolve_units()


def stored_units() -> dict[str, NamedUnit] | None:
    with suppress(OSError, ValueError):
        stamp, *rows = json.loads(_RESOLVED.read_bytes())
        if stamp == _stamp():
            return {row[0]: NamedUnit._make([*row[1:-1], Dimension(*row[-1])]) for row in rows}
    return None


def resolve_units() -> dict[str, NamedUnit]:
    """Only exact spellings count: pint alone would read `kNs` as the plural of `kN`."""
    units = registry()
    return {spelling: _define(units.get_name(spelling)) for spelling in units if "Δ" not in spelling}


def store_units() -> None:
    rows = [json.dumps([spelling, *unit]) for spelling, unit in sorted(resolve_units().items())]
    _RESOLVED.write_text("[" + ",\n".join([str(_stamp()), *rows]) + "]\n", encoding="utf-8")


def _stamp() -> int:
    return zlib.crc32(_DEFINITIONS.read_text(encoding="utf-8").encode())


def _define(name: str) -> NamedUnit:
    units = registry()
    symbol = name if name.startswith("delta_") else units.get_symbol(name)
    offset = float(units.Quantity(0.0, name).to_root_units().magnitude)
    step: Any = units.Quantity(1.0, f"delta_{name}" if offset else name).to_root_units()
    powers = Dimension(*(int(step.dimensionality.get(base, 0)) for base in _BASES))
    return NamedUnit(symbol, name, float(step.magnitude), offset, SCALE_READING if offset else powers)
