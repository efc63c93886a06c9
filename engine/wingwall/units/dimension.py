"""Dimensions, with exact powers so that V^0.89 never fails by a rounding error."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

Power = int | Fraction


def simplest(power: Power) -> Power:
    return int(power) if power.denominator == 1 else power


def power_text(power: Power) -> str:
    decimal = f"{float(power):g}"
    return decimal if Fraction(decimal) == power and "e" not in decimal else f"({power})"


class Dimension(NamedTuple):
    mass: Power = 0
    length: Power = 0
    time: Power = 0
    angle: Power = 0
    temperature: Power = 0
    scale_reading: Power = 0  # °C or °F: a point on a scale, which only subtraction turns into an amount

    def times(self, other: Dimension) -> Dimension:
        return Dimension(*(simplest(mine + theirs) for mine, theirs in zip(self, other, strict=True)))

    def over(self, other: Dimension) -> Dimension:
        return self.times(other.raised(-1))

    def raised(self, power: Power) -> Dimension:
        return Dimension(*(simplest(mine * power) for mine in self))

    @property
    def is_named(self) -> bool:
        return self in _NAMES

    @property
    def example_unit(self) -> str:
        return _NAMES[self][1] if self in _NAMES else self._product(("kg", "m", "s", "rad", "K", "degC"))

    def __str__(self) -> str:
        return _NAMES[self][0] if self in _NAMES else self._product(self._fields)

    def _product(self, names: tuple[str, ...]) -> str:
        factors = [(name, power) for name, power in zip(names, self, strict=True) if power]
        return "*".join(name if power == 1 else f"{name}^{power_text(power)}" for name, power in factors)


NUMBER = Dimension()
MASS = Dimension(mass=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
TEMPERATURE_DIFFERENCE = Dimension(temperature=1)
SCALE_READING = Dimension(scale_reading=1)
AREA = Dimension(length=2)
VELOCITY = Dimension(length=1, time=-1)
ACCELERATION = Dimension(length=1, time=-2)
FORCE = Dimension(1, 1, -2)
ENERGY = Dimension(1, 2, -2)
LINE_LOAD = Dimension(1, 0, -2)
PRESSURE = Dimension(1, -1, -2)
RATE = Dimension(time=-1)

_NAMES = {
    NUMBER: ("a pure number", ""),
    MASS: ("mass", "long_ton"),
    LENGTH: ("length", "ft"),
    TIME: ("time", "s"),
    ANGLE: ("angle", "deg"),
    TEMPERATURE_DIFFERENCE: ("temperature difference", "K"),
    SCALE_READING: ("temperature", "degC"),
    AREA: ("area", "ft^2"),
    Dimension(length=3): ("volume", "ft^3"),
    VELOCITY: ("velocity", "ft/s"),
    ACCELERATION: ("acceleration", "ft/s^2"),
    FORCE: ("force", "kip"),
    ENERGY: ("energy", "ft*kip"),
    LINE_LOAD: ("force per length", "kip/ft"),
    PRESSURE: ("pressure", "ksf"),
    RATE: ("rate", "1/day"),
    Dimension(1, 1, -1): ("momentum", "kip*s"),
    Dimension(1, 2, -3): ("power", "kW"),
    Dimension(1, -3): ("density", "t/m^3"),
}


def difference_hint(wanted: Dimension, found: Dimension) -> str:
    """What would turn `found` into `wanted`."""
    lacking, surplus = wanted.over(found), found.over(wanted)
    if lacking.is_named and lacking != RATE:
        return f"it lacks a factor of {lacking}"
    if surplus.is_named:
        return f"it has a factor of {surplus} too many"
    return f"multiplying by {lacking} would give {wanted}"
