import pytest

from wingwall.units.dimension import ENERGY, FORCE, MASS, VELOCITY, Dimension, difference_hint
from wingwall.units.numbers import at_most, denoised, percent, rounded, same
from wingwall.units.registry import resolve_units, stored_units
from wingwall.units.systems import counterpart, in_system
from wingwall.units.unit import read_unit


@pytest.mark.parametrize(
    ("number", "digits", "shown"),
    [
        (4.55, 2, "4.6"),
        (-4.55, 2, "-4.6"),
        (2.5, 1, "3"),
        (457.134, None, "457.1"),
        (457.134, 2, "460"),
        (33028.3, None, "33028"),
        (123456789.4, None, "123456789"),
        (1234567890.0, None, "1.235e9"),
        (25.0, None, "25"),
        (2.00004, None, "2.000"),
        (9.99996, None, "10.00"),
        (0.1 + 0.2, None, "0.3"),
        (-0.0, None, "0"),
        (0.00012345, None, "0.0001235"),
        (1.23456e-5, None, "1.235e-5"),
        (1e-7, None, "1e-7"),
        (1.00000000000001, 15, "1.00000000000001"),
    ],
)
def test_rounding(number, digits, shown):
    assert rounded(number, digits) == shown


def test_per_cents():
    assert [percent(0.0751), percent(-0.0751), percent(0.02, True), percent(0.000123), percent(0)] == [
        "7.5%", "-7.5%", "+2.0%", "0.012%", "0.0%",
    ]  # fmt: skip


def test_only_the_last_bits_count_as_noise():
    assert same(0.1 + 0.2, 0.3)
    assert at_most(0.1 + 0.2, 0.3)
    assert not at_most(1 + 1e-10, 1)
    assert (denoised(0.1 + 0.2), denoised(1.00000000000001)) == (0.3, 1.00000000000001)


@pytest.mark.parametrize(
    ("us", "si"),
    [
        ("ft*kip", "kN*m"),
        ("ft/s", "m/s"),
        ("long_ton", "t"),
        ("in", "mm"),
        ("kip/ft", "kN/m"),
        ("degF", "degC"),
        ("lbm/ft^3", "kg/m^3"),
    ],
)
def test_counterparts(us, si):
    assert (in_system(read_unit(us), "si").text, in_system(read_unit(si), "us").text) == (si, us)
    assert counterpart(read_unit(us), "us") is read_unit(si)
    assert counterpart(read_unit("deg"), "us") is None


def test_a_counterpart_never_changes_the_dimension():
    for spelling in resolve_units():
        unit = read_unit(spelling)
        assert {in_system(unit, system).dimension for system in ("us", "si")} == {unit.dimension}


def test_the_stored_units_are_what_pint_reads():
    stored, fresh = stored_units(), resolve_units()
    assert stored, "run `make units`"
    assert {name: tuple(unit) for name, unit in stored.items()} == {
        name: (*unit[:2], pytest.approx(unit.factor, rel=1e-14), pytest.approx(unit.offset), unit.dimension)
        for name, unit in fresh.items()
    }


@pytest.mark.parametrize(
    ("unit", "si"),
    [
        ("mile", 1609.344), ("yd", 0.9144), ("short_ton", 907.18474), ("slug", 14.593903), ("mph", 0.44704),
        ("kph", 1 / 3.6), ("kgf", 9.80665), ("ltf", 9964.0164), ("hp", 745.69987), ("psi", 6894.7573),
        ("psf", 47.880259), ("ksi", 6894757.3), ("pcf", 157.08746), ("bar", 1e5), ("year", 31_557_600),
    ],
)  # fmt: skip
def test_conversion_factors_are_those_of_nist_sp_811(unit, si):
    assert read_unit(unit).factor == pytest.approx(si, rel=1e-7)


def test_a_hint_names_the_missing_factor():
    assert difference_hint(ENERGY, MASS.times(VELOCITY)) == "it lacks a factor of velocity"
    assert difference_hint(FORCE, ENERGY) == "it has a factor of length too many"
    assert str(Dimension(mass=2, time=-1)) == "mass^2*time^-1"
