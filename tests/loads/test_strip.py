"""Strip theory's limits and warnings, and its equations assembled a second way for a barge."""

from dataclasses import replace
from math import sqrt

import numpy as np
import pytest
from scipy.integrate import cumulative_simpson

from hullproof import loads
from hullproof.errors import InputError
from hullproof.loads.contour_panels import HEAVE
from hullproof.loads.responses import wave_pairs
from hullproof.units import quantity as q
from tests.calls import making, said
from tests.hull.specimens import mass
from tests.loads.specimens import RHO, G, barge_section, strip

SLOWEST = 0.1 * sqrt(G / 100)


def running_integral(f, x):
    """In two parts, since scipy 1.15 takes only real values."""
    return cumulative_simpson(f.real, x=x, initial=0) + 1j * cumulative_simpson(f.imag, x=x, initial=0)


def barge(w, heading, U):
    """The box's heave and pitch, and its shear and moment at a quarter length, by Simpson's rule over the force."""
    k, b, x = w**2 / G, np.radians(heading), np.linspace(-50, 50, 2001)
    we, section = w - k * U * np.cos(b), barge_section()
    psi = section.potentials(np.array([max(abs(we), SLOWEST) ** 2 / G]))[0, HEAVE]
    psi, dl = np.tile(psi if we > 0 else psi.conj(), 2), np.tile(section.panels.length, 2)
    point, n = (np.append(side, -side.conj()) for side in (section.panels.middle, section.panels.normal))
    incident, along = np.exp(k * point.imag - 1j * k * np.sin(b) * point.real), np.exp(-1j * k * np.cos(b) * x)
    A = -RHO * (psi * n.imag) @ dl
    diffraction = RHO * (psi * 1j * w * (n.imag - 1j * np.sin(b) * n.real) * incident) @ dl

    def load(heave, pitch, wave):
        rise = heave - x * pitch
        m = A * (1j * we * rise + U * pitch) + wave * diffraction * along
        dm_dx = -A * 1j * we * pitch - 1j * k * np.cos(b) * wave * diffraction * along
        pressure = -wave * RHO * G * (incident * n.imag) @ dl * along
        f = -1j * we * m + U * dm_dx + (we**2 * 102_500 - RHO * G * 20) * rise + pressure
        shear = -running_integral(f, x)
        moment = running_integral(shear, x)
        return np.array([shear[-1] + U * m[-1], moment[-1], shear[500], moment[500]])  # the bow starts the momentum

    columns = np.transpose([load(*unit) for unit in np.eye(3)])
    motions = np.linalg.solve(columns[:2, :2], -columns[:2, 2])
    return [*motions, *columns[2:] @ [*motions, 1]]


@pytest.mark.parametrize(
    ("w", "heading", "U"), [(0.7, 180, 6), (0.9, 120, 6), (0.6, 30, 4), (1.2, 0, 12), (1, 0, 9.7)], ids=str
)
def test_a_barge_under_way_in_head_oblique_and_following_seas(w, heading, U):
    waves = {"frequency": q(w, "rad/s"), "heading": q(heading, "deg"), "speed": q(U, "m/s")}
    found = strip(**waves, stations="25 m", hull=wedge(2, taper=0))
    values = [getattr(found, name).magnitude.item() for name in ("heave", "pitch", "shear", "bending_moment")]
    assert values == pytest.approx(barge(w, heading, U), rel=1e-6)


@pytest.mark.parametrize(
    ("w", "encounter", "reported"),
    [(1, 0.9, True), (1, -0.9, True), (1, 1.1, False), (1, -1.1, False), (1.9 * SLOWEST, 1.9, False)],
)
def test_keeping_pace_with_one_wave_is_reported(w, encounter, reported):
    """`encounter` is a multiple of 0.1 sqrt(g/L)."""
    speed = q((w - encounter * SLOWEST) * G / w**2, "m/s")
    assert ("keeps pace" in said(strip, frequency=q([w, 0.5], "rad/s"), heading="0 deg", speed=speed)) == reported


def test_a_wave_that_is_slow_by_itself_is_not_reported():
    assert said(strip, frequency=q(0.5 * SLOWEST, "rad/s")) == ""


@pytest.mark.parametrize("sign", [1, -1])
def test_the_mass_may_be_off_by_one_per_cent_and_its_centre_by_a_fifth_of_one(sign):
    def floated(excess, shift):  # a linear mass whose ends are 1 -/+ r of its mean has its centre r L / 6 forward
        r = sign * 6 * shift
        return strip(mass=mass(tonnes_per_metre=102.5 * (1 + sign * excess) * np.array([1 - r, 1 + r])))

    assert floated(0.0099, 0.00199).heave.magnitude == pytest.approx(strip().heave.magnitude, rel=0.05)
    for excess, shift in ((0.0101, 0), (0, 0.00201)):
        with pytest.raises(InputError, match="mass: does not balance"):
            floated(excess, shift)


def test_twenty_thousand_waves_are_the_most_and_one_the_least():
    assert wave_pairs(q(np.full(20_000, 0.7), "rad/s"), q("180 deg"))[1].size == 20_000
    for count in (0, 20_001):
        with pytest.raises(InputError, match=f"gives {count:,} waves"):
            strip(frequency=q(np.full(count, 0.7), "rad/s"))


def wedge(stations, taper=5):
    x = np.repeat(np.linspace(0, 100, stations), 2)
    return loads.Hull(x=q(x, "m"), z=q([0, 10] * stations, "m"), half_breadth=q(10 - taper * x / 100, "m"))


def wedge_moment(stations, **choices):
    ship = {"hull": wedge(stations), "mass": mass(tonnes_per_metre=(102.5, 51.25)), "draught": "5 m"}
    run = making(loads.strip_theory, **ship, speed="0 m/s", frequency="0.7 rad/s", heading="180 deg")
    return run(**choices).bending_moment.magnitude.item()


def test_a_hull_with_too_many_stations_is_thinned_evenly_from_end_to_end():
    assert wedge_moment(9, sections=5, panels=4) == pytest.approx(wedge_moment(5, sections=5, panels=4), rel=1e-7)


def test_the_defaults_are_twenty_panels_and_61_sections():
    assert wedge_moment(2) == wedge_moment(2, panels=20)
    assert wedge_moment(63, panels=4) == wedge_moment(63, panels=4, sections=61)


def test_a_transfer_function_is_of_the_first_station_and_needs_a_whole_grid():
    w, beta = q([0.5, 0.7], "rad/s"), q([[90], [180]], "deg")
    grid = strip(frequency=w, heading=beta, stations=q([25, 50], "m"))
    rao = grid.transfer_function(response="shear")
    assert rao.amplitude.m_as("N/m")[1, 1] == pytest.approx(abs(barge(0.7, 180, 0)[2]), rel=1e-6)
    for uneven in ({"frequency": q([[0.5, 0.7], [0.5, 0.8]], "rad/s")}, {"heading": q([[90, 90], [180, 170]], "deg")}):
        with pytest.raises(InputError, match="must be a column"):
            replace(grid, **uneven).transfer_function(response="shear")
