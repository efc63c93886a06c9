"""The pint registry of our own definitions, and what it says each unit name means."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from wingwall.units.dimension import SCALE_READING, Dimension

if TYPE_CHECKING:
    import pint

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

    return pint.UnitRegistry(str(Path(__file__).with_name("definitions.txt")))


@cache
def named_units() -> dict[str, NamedUnit]:
    """Every spelling. Only exact ones count: pint alone would read `kNs` as the plural of `kN`."""
    units = registry()
    return {spelling: _define(units.get_name(spelling)) for spelling in units if "Δ" not in spelling}


@cache
def _define(name: str) -> NamedUnit:
    units = registry()
    symbol = name if name.startswith("delta_") else units.get_symbol(name)
    offset = float(units.Quantity(0.0, name).to_root_units().magnitude)
    step: Any = units.Quantity(1.0, f"delta_{name}" if offset else name).to_root_units()
    powers = Dimension(*(int(step.dimensionality.get(base, 0)) for base in _BASES))
    return NamedUnit(symbol, name, float(step.magnitude), offset, SCALE_READING if offset else powers)
