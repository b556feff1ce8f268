"""The six loads of strip theory: against statics, against their own closure, and against PDStrip."""

from functools import partial

import numpy as np
import pytest

from hullproof import loads
from hullproof.errors import InputError
from hullproof.loads.responses import LOADS, MOTIONS
from hullproof.units import quantity as q
from tests.loads.six_load_tables import HULLS, differences
from tests.support import needs_shared

L, T = 100.0, 6.0
LATERAL = ("sway", "roll", "yaw", "horizontal_shear", "torsion", "horizontal_moment")


def ship(transom=0.1):
    """Fuller aft than forward, with that share cut off its stern."""
    u, v = np.meshgrid(np.linspace(2 * transom - 1, 1, 15), np.linspace(1, 0, 7), indexing="ij")
    x, z, y = L * (u + 1) / 2, T * (1 - v), 8 * (1 - u**4) * (1 - 0.2 * u) * (1 - v**4)
    hull = loads.Hull(x=q(x.ravel(), "m"), z=q(z.ravel(), "m"), half_breadth=q(y.ravel(), "m"))
    return {"hull": hull, "mass": loads.mass_like_buoyancy(hull=hull, draught=q(T, "m")), "draught": q(T, "m")}


def solve(heading=120, wavelengths=(50, 100, 200), **changes):
    given = {
        "frequency": q(np.sqrt(2 * np.pi * 9.81 / np.array(wavelengths)), "rad/s"),
        "heading": q(heading, "deg"),
        "speed": q("0 kn"),
        "stations": q([30, 55, 80], "m"),
        "mass_height": q("5.5 m"),
        "roll_gyradius": q("5.6 m"),
    }
    return loads.strip_theory(**ship() | given | changes)


def si(result, name):
    return result.of(response=name).magnitude


def near(expected, share):
    return pytest.approx(expected, abs=share * np.abs(expected).max())


@pytest.mark.parametrize("knots", [0, 12])
def test_every_load_closes_just_inside_both_ends(knots):
    """But for the pressure on the transom, which is the axial force there and has a moment."""
    result = solve(stations=q([10.01, 30, 55, 80, 99.99], "m"), speed=q(knots, "kn"), roll_damping=0.1)
    for name in LOADS:
        load, ends = np.abs(si(result, name)), [-1] if name in ("axial", "bending_moment") else [0, -1]
        if not (knots and name in ("horizontal_shear", "torsion")):  # under way, the stem has a point force
            assert load[:, ends].max() < 0.01 * load.max(), name


def test_raising_the_axis_moves_two_moments_by_statics_and_nothing_else():
    low, high = (solve(axis_height=q(h, "m"), speed=q("8 kn"), roll_damping=0.05) for h in (1, 7))
    moved = {"bending_moment": -6 * si(low, "axial"), "torsion": 6 * si(low, "horizontal_shear")}
    for name in MOTIONS | LOADS:
        assert si(high, name) == near(si(low, name) + moved.get(name, 0), 1e-9), name


def test_the_axis_is_at_the_centre_of_buoyancy_unless_it_is_given():
    assert solve().axis_height.m_as("m") == pytest.approx(7 * T / 12, rel=0.02)


@pytest.mark.parametrize("heading", [35, 90, 160])
def test_in_a_long_wave_the_ship_moves_with_the_water_and_carries_no_load(heading):
    result, k = solve(heading, [50_000]), 2 * np.pi / 50_000
    cos, sin = np.cos(np.radians(heading)), np.sin(np.radians(heading))
    orbit = {"surge": -1j * cos, "sway": -1j * sin, "heave": 1, "roll": -1j * k * sin, "pitch": 1j * k * cos}
    for name, expected in orbit.items():
        assert si(result, name)[0] == pytest.approx(expected, abs=0.03 * (k if name in ("roll", "pitch") else 1)), name
    for name in ("horizontal_shear", "torsion", "horizontal_moment"):
        assert np.abs(si(result, name)).max() < 0.01 * np.abs(si(solve(heading), name)).max(), name


def test_a_wave_from_the_other_side_mirrors_the_lateral_responses():
    port, starboard = solve(120), solve(240)
    for name in MOTIONS | LOADS:
        assert si(starboard, name) == near(si(port, name) * (-1 if name in LATERAL else 1), 1e-9), name


def test_the_roll_resonance_is_as_wide_as_the_stated_damping_makes_it():
    """Its half-power width is 2 zeta. With GM = 0.4 m the roll is slow, so that the waves damp it little."""
    KM, wavelengths = loads.hydrostatics(hull=ship()["hull"], draught=q(T, "m")).km, np.geomspace(300, 1500, 600)
    result = solve(90, wavelengths, mass_height=KM - q("0.4 m"), roll_damping=0.05)
    w, roll = result.frequency.magnitude, np.abs(si(result, "roll")) * wavelengths
    assert np.ptp(w[roll > roll.max() / np.sqrt(2)]) / w[roll.argmax()] == pytest.approx(2 * 0.05, rel=0.15)


def test_a_mass_that_is_high_aft_and_low_forward_twists_the_hull_as_it_rolls():
    x = ship()["mass"].x.m_as("m")
    even, tilted = (solve(90, [300], mass_height=q(5.5 + slope * (52.6 - x), "m")) for slope in (0, 0.05))
    assert np.abs(si(tilted, "torsion") - si(even, "torsion"))[0, 1] > 0.2 * np.abs(si(even, "torsion")).max()


def test_the_lengthwise_forces_leave_the_moment_nearly_alone_when_mass_and_axis_are_at_kb():
    six, vertical = solve(180, mass_height=q(7 * T / 12, "m")), solve(180, mass_height=None, roll_gyradius=None)
    assert si(six, "bending_moment") == near(si(vertical, "bending_moment"), 0.02)
    assert (vertical.torsion, list(vertical.to_frame())[-1]) == (None, "bending_moment [MN*m/m]")
    with pytest.raises(InputError, match="roll_gyradius: is missing, and the torsion needs it"):
        vertical.of(response="torsion")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"mass_height": None}, "mass_height: is missing"),
        ({"roll_gyradius": None}, "roll_gyradius: is missing"),
        ({"mass_height": q("9 m")}, "mass_height: gives GM = -"),
        ({"mass_height": q([4, 5], "m")}, "one for each of the mass's 15 points"),
        ({"roll_gyradius": q("0.35 m")}, "roll_gyradius: "),
        ({"axis_height": q("-6 m")}, "axis_height: "),
        ({"roll_damping": 5}, "roll_damping: "),
    ],
)
def test_bad_input_is_refused_by_name(changes, message):
    with pytest.raises(InputError, match=message):
        solve(**changes)


PER_CENT = dict(zip([*MOTIONS, *LOADS], [6, 6, 3, 6, 3, 3, 10, 6, 6, 6, 3, 10], strict=True))


@needs_shared
@pytest.mark.parametrize("hull", HULLS)
@pytest.mark.parametrize("speed", [0, 2.57])
def test_every_curve_of_pdstrip_is_met(hull, speed):
    """With its phase, a curve has one point more. The axial force in beam seas is met only in amplitude."""
    strips = partial(loads.strip_theory, speed=q(speed, "m/s"), diffraction_frequency="wave")
    for response, heading, of_amplitude, with_phase in differences(strips, "pdstrip", hull, speed):
        assert of_amplitude <= PER_CENT[response], (response, heading)
        assert with_phase <= PER_CENT[response] + 1 or (response, heading) == ("axial", 90), (response, heading)
