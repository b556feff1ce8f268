import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hullproof import loads
from hullproof.units import quantity

RHO_G = 1025 * 9.81


def box(L, B, D):
    return loads.hull_from_particulars(
        length=quantity(L, "m"), breadth=quantity(B, "m"), depth=quantity(D, "m"), block_coefficient=1
    )


def flared(rake):
    """200 m long, with V-shaped sections, and a keel that rises towards the bow."""
    x = np.repeat(np.linspace(0, 200, 11), 3)
    z = np.tile([0.0, 8, 20], 11) + np.tile([1.0, 0, 0], 11) * rake * (x / 200) ** 4
    y = np.tile([4.0, 14, 18], 11) * (1 - 0.9 * np.abs(x / 100 - 1) ** 3)
    return loads.Hull(x=quantity(x, "m"), z=quantity(z, "m"), half_breadth=quantity(y, "m"))


@settings(max_examples=20)
@given(st.floats(0, 7), st.lists(st.floats(120, 260), min_size=2, max_size=8), st.floats(0.1, 25), st.booleans())
def test_shear_and_moment_close_at_both_ends(rake, masses, height, smith):
    mass = loads.MassDistribution(
        x=quantity(np.linspace(5, 190, len(masses)), "m"), mass_per_length=quantity(masses, "t/m")
    )
    result = loads.design_wave_loads(
        hull=flared(rake), mass=mass, wave_height=quantity(height, "m"), phases=4, smith_correction=smith
    )
    for balance in (result.still_water, *result.on_wave):
        for curve in (balance.shear.magnitude, balance.moment.magnitude):
            assert np.abs(curve[[0, -1]]).max() < 1e-6 * np.abs(curve).max()


@settings(max_examples=20)
@given(st.floats(50, 400), st.floats(0.05, 0.08), st.floats(0.01, 1))
def test_a_box_against_the_closed_form(L, draught_over_length, share):
    B, T = L / 5, L * draught_over_length
    hull, a = box(L, B, 3 * T), share * 0.04 * L
    mass = loads.uniform_mass(hull=hull, draught=quantity(T, "m"))
    moment = loads.design_wave_loads(hull=hull, mass=mass, wave_height=quantity(2 * a, "m"), phases=4).wave_moment
    expected = RHO_G * B * L**2 * a / (2 * np.pi**2)
    assert moment.m_as("N*m")[[0, 2], 100] == pytest.approx([expected, -expected], rel=1e-6)  # a crest amidships hogs


@given(st.floats(2, 25))
def test_the_smith_correction_of_a_low_wave_is_the_decay_at_the_keel(T):
    hull = box(300, 60, 30)
    ship = {
        "hull": hull,
        "mass": loads.uniform_mass(hull=hull, draught=quantity(T, "m")),
        "wave_height": quantity("1 mm"),
    }
    plain, smith = (
        loads.design_wave_loads(**ship, phases=4, smith_correction=on).wave_moment.max() for on in (False, True)
    )
    assert (smith / plain).magnitude == pytest.approx(np.exp(-2 * np.pi * T / 300), rel=1e-4)


@given(st.floats(0, 7), st.floats(8, 19))
def test_a_mass_like_the_buoyancy_floats_level_and_unloaded(rake, T):
    hull = flared(rake)
    still = loads.still_water_balance(hull=hull, mass=loads.mass_like_buoyancy(hull=hull, draught=quantity(T, "m")))
    assert (still.draught.m_as("m"), still.trim.m_as("m")) == pytest.approx((T, 0), abs=1e-7)
    assert np.abs(still.moment.m_as("MN*m")).max() < 1e-4
