"""Strip theory's panels, limits and warnings, and its equations assembled a second way for a barge."""

from dataclasses import replace
from math import atan, log, pi, sqrt

import mpmath
import numpy as np
import pytest
from scipy.integrate import cumulative_simpson

from hullproof import loads
from hullproof.errors import InputError
from hullproof.loads.contour_panels import wetted_panels
from hullproof.loads.radiation import _rankine, heaving_section
from hullproof.loads.strip import _pairs
from hullproof.units import quantity as q
from tests.unit.specimens import making, mass, said, strip

RHO, G = 1025, 9.81
SLOWEST = 0.1 * sqrt(G / 100)


def corners(y, z, draught, count):
    panels = wetted_panels(np.array(y, float), np.array(z, float), draught, count)
    assert panels.start.size == panels.end.size
    return [*panels.start[:1], *panels.end]


def test_a_side_is_cut_finer_towards_its_ends_in_proportion_to_its_length():
    """A girth of 8 m in four panels: three for the bottom of 6 m, at cosines of 60 degrees, and one for the side."""
    assert corners([6, 6], [0, 5], 2, 4) == pytest.approx([-2j, 1.5 - 2j, 4.5 - 2j, 6 - 2j, 6])


@pytest.mark.parametrize(("draught", "half_breadth"), [(3, 3.5), (5.5, 4.75), (6, 5), (6 + 1e-6, 5)])
def test_a_flared_side_is_cut_at_the_waterline(draught, half_breadth):
    panels = wetted_panels(np.array([2.0, 5]), np.array([0.0, 6]), draught, 4)
    assert (panels.end[-1], panels.half_breadth) == pytest.approx((half_breadth, half_breadth))


def test_a_submerged_section_is_closed_by_its_deck_and_has_no_waterline():
    assert corners([1, 1], [0, 1], 2, 3) == pytest.approx([-2j, 1 - 2j, 1 - 1j, -1j])
    assert wetted_panels(np.ones(2), np.array([0.0, 1]), 2, 3).half_breadth == 0
    assert wetted_panels(np.ones(2), np.array([0.0, 1]), -1, 3).half_breadth == 0


@pytest.mark.parametrize(("y", "z"), [([0, 100], [0, 1]), ([0, 1], [0, 100])])
def test_a_section_wetted_by_under_a_millionth_of_its_size_is_dry(y, z):
    assert corners(y, z, 0.5e-4, 4) == []


def test_a_side_of_one_metre_is_kept():
    assert corners([1, 1], [0, 9], 1, 2) == pytest.approx([-1j, 1 - 1j, 1])


@pytest.mark.parametrize(("offsets", "step"), [(15, 2), (22, 3), (8, 1)])
def test_a_dense_section_is_thinned_to_twice_the_count_and_keeps_its_bilge_and_its_deck(offsets, step):
    z = np.arange(offsets) / offsets
    y = 0.5 + z**2 / 4
    kept = (y + 1j * (z - 2))[::step]
    assert corners(y, z, 2, 4)[:-2] == pytest.approx([-2j, *kept])
    assert corners(y, z, 2, 4)[-1] == pytest.approx(1j * (z[-1] - 2))


def test_one_offset_too_many_is_dropped():
    z = np.arange(9) / 9
    assert len(corners(0.5 + z**2 / 4, z, 2, 4)[1:-2]) == 8


def test_the_integral_of_the_logarithm_over_a_panel():
    """From 1 m above the middle of a panel 2 m long."""
    potential, _ = _rankine(np.array([1j]), np.array([-1 + 0j]), np.array([1 + 0j]))
    assert potential == pytest.approx([log(2) - 2 + 2 * atan(1)])


def barge_section(panels=4):
    return heaving_section((10.0, 10.0), (0.0, 10.0), 5.0, panels)


@pytest.mark.parametrize("K", [0.003, 0.02, 0.1])
def test_the_spline_of_potentials_follows_a_direct_solution(K):
    assert barge_section().potentials(np.array([K]))[0] == pytest.approx(barge_section().solve(K)[0], rel=2e-3)


def test_waves_too_short_for_the_longest_panel_take_the_potential_of_the_shortest_that_is_not():
    section = barge_section(6)
    limit = section.solve(2 / section.panels.length.max())[0]
    assert section.potentials(np.array([50.0]))[0] == pytest.approx(limit)


def running_integral(f, x):
    """In two parts, since scipy 1.15 takes only real values."""
    return cumulative_simpson(f.real, x=x, initial=0) + 1j * cumulative_simpson(f.imag, x=x, initial=0)


def barge(w, heading, U):
    """The box's heave and pitch, and its shear and moment at a quarter length, by Simpson's rule over the force."""
    k, b, x = w**2 / G, np.radians(heading), np.linspace(-50, 50, 2001)
    we, section = w - k * U * np.cos(b), barge_section()
    psi = section.potentials(np.array([max(abs(we), SLOWEST) ** 2 / G]))[0]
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
    assert _pairs(q(np.full(20_000, 0.7), "rad/s"), q("180 deg"))[1].size == 20_000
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


@pytest.mark.parametrize("keL", [1e-3, 0.04, 0.049, 0.051, 0.5, 1, 2 * pi])
def test_the_closed_form_keeps_its_digits_in_long_waves(keL):
    """A box at rest in head seas, against the formula in 40 digits."""
    k, box = keL / 100, {"length": "100 m", "breadth": "20 m", "draught": "5 m", "block_coefficient": 1}
    found = making(loads.closed_form_moment, **box, speed="0 kn", heading="180 deg")(frequency=q(sqrt(G * k), "rad/s"))
    with mpmath.workdps(40):
        x = mpmath.mpf(keL)
        shape = float((1 - mpmath.cos(x / 2) - x / 4 * mpmath.sin(x / 2)) / x**2)
    expected = RHO * G * 20 * 100**2 * np.exp(-5 * k) * (1 - 5 * k) * shape
    assert found.m_as("N*m/m") == pytest.approx(expected, rel=1e-8)
