"""The balance and strip theory on hulls that trim, have a tunnel, or have many stations."""

from math import pi

import numpy as np
import pytest

from hullproof import formats, loads
from hullproof.errors import MethodWarning
from hullproof.loads.contour_panels import HEAVE, wetted_panels
from hullproof.loads.radiation import RadiatingSection
from hullproof.units import quantity as q
from tests.hull.specimens import box_hull, floating_at, hull, mass
from tests.support import ROOT

RHO_G = 1025 * 9.81


def strip(ship, weight, draught, lengths, **more):
    frequency = q(np.sqrt(2 * pi * 9.81 / np.array(lengths)), "rad/s")
    waves = {"speed": q("0 m/s"), "frequency": frequency, "heading": q("180 deg")}
    return loads.strip_theory(hull=ship, mass=weight, draught=q(draught, "m"), **waves, **more)


def test_the_thrust_on_a_level_box_hogs_it_evenly():
    still = loads.still_water_balance(hull=box_hull(), mass=mass(), moment_height=q("4 m"))
    assert still.moment.magnitude == pytest.approx(RHO_G * 20 * 5**2 / 2 * (4 - 5 / 3))


def test_a_trimmed_box_against_the_pressure_on_its_bottom_and_its_end():
    """The moment about (x, z0) of the pressure on the two faces aft of x, and of the weight along the true vertical."""
    weight, z0, kg = loads.MassDistribution(x=q([0, 100], "m"), mass_per_length=q([130, 75], "t/m"), vcg=q("8 m")), 4, 8
    still = loads.still_water_balance(
        hull=box_hull(), mass=weight, moment_height=q(z0, "m"), stations=q([30, 70, 100], "m")
    )
    slope = still.trim.magnitude / 100
    aft = still.draught.magnitude + 50 * slope

    def thrust(h):
        return RHO_G * 20 * h**2 / 2 * (z0 - h / 3)

    def moment(cut):
        x = np.linspace(0, cut, 20_001)
        down = 9.81e3 * (130 - 0.55 * x)
        return np.trapezoid((down - RHO_G * 20 * (aft - slope * x)) * (cut - x) - slope * down * (z0 - kg), x) + thrust(
            aft
        )

    assert still.moment.magnitude == pytest.approx([moment(30), moment(70), moment(100)], rel=1e-6)
    assert moment(100) == pytest.approx(thrust(aft - 100 * slope), rel=1e-6)  # which the fore end takes


def test_the_lengthwise_pressure_on_the_issc_ship_is_that_on_the_benchmarks_mesh():
    """There, the moment is 3,624 MN m with it and 3,275 without."""
    ship = {"hull": formats.read_offsets(ROOT / "cases/issc6750/offsets.csv"), "stations": q([123.796], "m")}
    ship["mass"] = formats.read_mass(ROOT / "cases/issc6750/mass.csv")
    moments = [loads.still_water_balance(**ship, moment_height=z).moment.m_as("MN*m") for z in (None, q("16.67 m"))]
    assert np.diff(moments, axis=0).item() == pytest.approx(349, rel=0.01)


def test_a_mass_that_overhangs_the_hull_is_carried_by_it():
    weight = mass((-2, 100))
    with pytest.warns(MethodWarning, match="reaches 2 m beyond the hull"):
        still = loads.still_water_balance(hull=box_hull(), mass=weight, stations=q([0, 100], "m"))
    assert still.moment.magnitude == pytest.approx([9.81 * 102.5e3 * 2, 0], abs=1)
    waves = strip(box_hull(), weight, still.draught.magnitude, [100], trim=still.trim, stations=q([-2, 50, 100], "m"))
    assert np.abs(waves.bending_moment.magnitude[0, [0, 2]]).max() < 1e-9 * abs(waves.bending_moment.magnitude[0, 1])


def test_a_trimmed_box_has_the_wave_loads_of_a_level_one_with_a_raked_keel():
    x = np.repeat(np.linspace(0, 100, 21), 2)
    top, keel = np.tile([0, 1], 21), x / 25
    weight, lengths = floating_at(7, 3), [60, 100, 180]
    trimmed = strip(hull(x, 10 * top, 0 * x + 10), weight, 5, lengths, trim=q("4 m"))
    raked = strip(hull(x, keel + 10 * top, 0 * x + 10), weight, 7, lengths)
    assert trimmed.bending_moment.magnitude == pytest.approx(raked.bending_moment.magnitude, rel=1e-9)


def test_further_stations_on_the_same_lines_do_not_move_the_wave_loads():
    corners = [0, 15, 45, 255, 270, 285, 300], [0, 18, 27, 27, 24, 15, 0]
    weight = mass(corners[0], 36.9 * np.array(corners[1]))

    def moments(x):
        ship = hull(np.repeat(x, 2), np.tile([0, 18], len(x)), np.repeat(np.interp(x, *corners), 2))
        return np.abs(strip(ship, weight, 18, [210, 300, 450], panels=8).bending_moment.magnitude)

    assert moments(np.r_[0, 15, 45, 255:300.1:0.25]) == pytest.approx(moments(np.r_[0, 15, 45, 255:300.1:5]), rel=0.01)


def added_mass_and_damping(y, z, K):
    section = RadiatingSection(wetted_panels(np.array(y, float), np.array(z, float), 2.0, 160))
    potential, far = (of_modes[HEAVE] for of_modes in section.solve(K))
    return -2 * (potential * section.panels.normal.imag) @ section.panels.length, far


@pytest.mark.parametrize("K", [0.1, 0.45, 0.8])
@pytest.mark.parametrize("roof", [1, 3], ids=["tunnel", "twin hulls"])
def test_the_damping_of_a_twin_section_is_the_energy_of_its_waves(roof, K):
    coefficient, far = added_mass_and_damping([0, 3, 3, 5, 5], [roof, roof, 0, 0, 5], K)
    assert -coefficient.imag == pytest.approx(abs(far) ** 2, rel=0.02, abs=0.003)


def test_deep_twin_bodies_far_apart_have_twice_the_added_mass_of_one():
    one, _ = added_mass_and_damping([1, 1], [-42, -40], 1.0)
    two, _ = added_mass_and_damping([99, 101, 101, 99, 99], [-42, -42, -40, -40, -42], 1.0)
    assert two.real == pytest.approx(2 * one.real, rel=0.02)
