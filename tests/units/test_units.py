from math import pi

import pint
import pytest

from hullproof import rules, waves
from hullproof.errors import InputError
from hullproof.methods import METHODS
from hullproof.units import quantity
from hullproof.units.arguments import scalar, vector
from hullproof.units.registry import SPELLINGS, spell

FOREIGN = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        *((f"2 {moment}", 2e3, "N*m") for moment in ("kNm", "kN.m", "kN-m", "kN·m", "kN m", "kN * m", "(kN m)")),
        ("2 Nm", 2, "N*m"),
        ("2 MNm", 2e6, "N*m"),
        ("2GNm", 2e9, "N*m"),
        ("2 tf m", 19613.3, "N*m"),
        ("36 kn", 18.52, "m/s"),
        ("2 t", 2000, "kg"),
        ("1.025 t/m³", 1025, "kg/m^3"),
        ("235 N/mm2", 235e6, "Pa"),
        ("9.81 m s-2", 9.81, "m/s^2"),
        ("1 kg/(m s**2)", 1, "Pa"),
        ("−1.5D+02 m", -150, "m"),
        ("180°", pi, "rad"),
        ("4.5 %", 0.045, ""),
        ("1 year", 31_557_600, "s"),
        ("1 Hz", 2 * pi, "rad/s"),
        ("1 m^2/Hz", 1 / (2 * pi), "m^2*s/rad"),
        ("2 1/s", 2, "s^-1"),
    ],
)
def test_spellings(text, value, unit):
    assert scalar(quantity(text), unit, "x") == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("3 ton", "Write 't'"),
        ("3 mt", "Write 't'"),
        ("3 MT", "Write 't'"),
        ("3 kt", "'kn'"),
        ("3 KN", "Did you mean 'kN'"),
        ("3 ms", "not a known unit"),
        ("10,985 MN*m", "ambiguous"),
        ("10 985 MN*m", "ambiguous"),
        ("9**9**9 m", "not a unit"),
        ("3 m + 2 m", "not a unit"),
        ("nan m", "does not start with a number"),
        ("1e999 m", "not a number"),
    ],
)
def test_traps_are_refused_with_a_remedy(text, remedy):
    with pytest.raises(InputError, match=remedy):
        quantity(text)


@pytest.mark.parametrize("name", sorted({spell(unit) for unit in SPELLINGS.values()} - {"Hz", "short_ton"}))
def test_every_unit_is_printed_as_pints_default_registry_defines_it(name):
    assert scalar(FOREIGN.Quantity(1, name), name, "x") == pytest.approx(1, rel=1e-12)


def test_declared_output_units_are_readable_by_pints_default_registry():
    for unit in {output.unit for method in METHODS.values() for output in method.outputs.values()} - {None}:
        assert scalar(FOREIGN.Quantity(1, unit), unit, "x") == pytest.approx(1)


def test_a_quantity_from_the_users_own_registry_is_converted():
    assert rules.wave_coefficient(length=FOREIGN.Quantity(0.2, "km")) == pytest.approx(9.75)
    assert scalar(FOREIGN.Quantity(1, "mHz"), "rad/s", "x") == pytest.approx(2e-3 * pi)
    assert scalar(FOREIGN.Quantity(60, "rpm"), "Hz", "x") == pytest.approx(1)
    assert scalar(FOREIGN.Quantity(1, "m**2/Hz"), "m^2*s/rad", "x") == pytest.approx(1 / (2 * pi))


@pytest.mark.parametrize("unit", ["ton", "mt"])
def test_a_foreign_ton_is_refused(unit):
    with pytest.raises(InputError, match="mass: .*not the tonne"):
        scalar(FOREIGN.Quantity(1, unit), "kg", "mass")


@pytest.mark.parametrize(
    ("value", "unit", "message"),
    [
        (305, "m", "has no unit, but must be a length"),
        (180, "deg", "has no unit, but must be an angle"),
        (quantity("1 1/s"), "rad/s", "must be a frequency"),
        (quantity("3 kN"), "N*m", "must be a moment"),
        (quantity("3 m"), "", "Leave the unit out"),
        ("305 m", "m", "not a number or a quantity"),
        (True, "", "not a number"),
        (float("nan"), "", "must be finite"),
        (quantity([1, 2], "m"), "m", "single value"),
        ([quantity("1 m"), quantity("2 m")], "m", "list of quantities"),
    ],
)
def test_arguments_are_checked(value, unit, message):
    with pytest.raises(InputError, match=f"^x: .*{message}"):
        scalar(value, unit, "x")


def test_an_empty_list_is_refused():
    with pytest.raises(InputError, match="one or more"):
        vector([], "", "x")


def test_a_heading_of_180_radians_is_refused():
    with pytest.raises(InputError, match="heading: 10313.* deg is outside"):
        waves.Scenarios(hs=quantity([3], "m"), tz=quantity([8], "s"), heading=quantity([180], "rad"))


@pytest.mark.parametrize("unit", ["ft", "inch", "nmi"])
@pytest.mark.parametrize("limit", ["90 m", "500 m"])
def test_a_limit_is_valid_in_any_unit(limit, unit):
    assert rules.wave_coefficient(length=quantity(limit).to(unit)) > 7.7
