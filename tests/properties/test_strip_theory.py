"""What a correct strip theory must do, whatever the hull."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hullproof import loads
from hullproof.errors import InputError, MethodWarning
from hullproof.loads.contour_panels import HEAVE, ROLL, SWAY, wetted_panels
from hullproof.loads.radiation import RadiatingSection
from hullproof.units import quantity as q

pytestmark = pytest.mark.filterwarnings("ignore:The ship keeps pace")
RESPONSES = ("heave", "pitch", "shear", "bending_moment")
WAVELENGTHS = np.array([0.5, 0.75, 1, 1.25, 2])
few, headings, froudes = settings(max_examples=8, deadline=None), st.floats(0, 180), st.floats(0, 0.3)

ARC = np.linspace(0, np.pi / 2, 61)
SECTIONS = {  # y and z, for a draught of 1
    "semicircle": (np.sin(ARC), 1 - np.cos(ARC)),
    "rectangle": ([1.5, 1.5], [0, 1]),
    "wedge": ([0, 0.5], [0, 1]),
    "bulb with a neck": ([0, 0.25, 0.3, 0.2, 0.05, 0.08], [0, 0.15, 0.35, 0.6, 0.8, 1]),
    "bulb under water": ([0, 0.2, 0.28, 0.2, 0, 0], [0, 0.1, 0.3, 0.5, 0.6, 1]),
}


def section(name, panels=60):
    return RadiatingSection(wetted_panels(*(np.array(values, dtype=float) for values in SECTIONS[name]), 1.0, panels))


def added_mass(section, K, mode=HEAVE):
    """A - i b/w, over the density."""
    return -(section.solve(K)[0][mode] * section.panels.modes[mode]) @ (2 * section.panels.length)


def ship(L=100.0, stations=21, transom=0.0):
    """A hull that is fuller aft than forward. With `transom`, that share of it is cut off the stern."""
    u, v = np.meshgrid(np.linspace(2 * transom - 1, 1, stations), np.linspace(1, 0, 9), indexing="ij")
    y = 0.08 * L * (1 - u**4) * (1 - 0.2 * u) * (1 - v**4)
    x, z, T = L * (u + 1) / 2, 0.06 * L * (1 - v), q(0.06 * L, "m")
    hull = loads.Hull(x=q(x.ravel(), "m"), z=q(z.ravel(), "m"), half_breadth=q(y.ravel(), "m"))
    return {"hull": hull, "mass": loads.mass_like_buoyancy(hull=hull, draught=T), "draught": T}


def solve(heading=180.0, froude=0.0, wavelengths=WAVELENGTHS, L=100.0, **changes):
    waves = {"frequency": q(np.sqrt(2 * np.pi * 9.81 / (L * wavelengths)), "rad/s"), "heading": q(heading, "deg")}
    return loads.strip_theory(**ship(L) | waves | {"speed": q(froude * np.sqrt(9.81 * L), "m/s")} | changes)


def largest_change(one, other):
    pairs = [(getattr(one, name).magnitude, getattr(other, name).magnitude) for name in RESPONSES]
    return max(np.abs(a - b).max() / np.abs(b).max() for a, b in pairs)


@pytest.mark.parametrize("K", [0.1, 0.5, 1, 2])
@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("mode", [HEAVE, SWAY, ROLL])
def test_damping_is_the_energy_of_the_radiated_waves(name, K, mode):
    """B = rho w |phi far away|^2. Constant panels miss that by the order of their length."""
    body = section(name)
    A, far = added_mass(body, K, mode), body.solve(K)[1][mode]
    assert -A.imag == pytest.approx(abs(far) ** 2, rel=0.03, abs=1e-3 * abs(A) + 1e-6)


def test_in_long_waves_a_swaying_semicircle_is_half_of_a_circle_in_open_water():
    assert added_mass(section("semicircle"), 1e-4, SWAY).real == pytest.approx(np.pi / 2, rel=0.015)


def test_a_semicircles_added_mass_goes_to_its_displacement_in_short_waves():
    """The first two terms of the expansion are 1 - 4/(3 pi K)."""
    assert added_mass(section("semicircle"), 20).real / (np.pi / 2) == pytest.approx(1 - 4 / (60 * np.pi), abs=0.015)


def test_a_rectangle_has_no_spike_at_its_irregular_frequency():
    """Without the lid there is one at K = (pi/B) coth(pi T/B)."""
    body, irregular = section("rectangle", 20), np.pi / 3 / np.tanh(np.pi / 3)
    A = np.array([added_mass(body, K) for K in irregular * np.linspace(0.9, 1.1, 41)])
    assert np.all(np.diff(A.real) > 0)
    assert np.all(np.diff(-A.imag) < 0)


def test_the_spline_over_frequency_follows_the_solutions():
    body, K = section("rectangle", 20), np.geomspace(0.003, 3, 11)
    assert body.potentials(K) == pytest.approx(np.array([body.solve(k)[0] for k in K]), abs=0.005)


@few
@given(headings, froudes, st.sampled_from([0, 0.1]))
def test_the_loads_close_at_both_ends(heading, froude, transom):
    """Just inside the ends, where nothing forces them to."""
    x = np.array([100 * transom + 0.01, 30, 50, 70, 99.99])
    result = solve(heading, froude, **ship(transom=transom), stations=q(x, "m"))
    for load in np.abs([result.shear.magnitude, result.bending_moment.magnitude]):
        assert load[:, [0, -1]].max() < 0.01 * load.max()


@few
@given(headings, froudes)
def test_the_shear_is_the_slope_of_the_moment(heading, froude):
    result = solve(heading, froude, stations=q([31.9, 32, 32.1], "m"))
    V, M = result.shear.magnitude[:, 1], result.bending_moment.magnitude
    assert (M[:, 2] - M[:, 0]) / 0.2 == pytest.approx(V, abs=0.002 * np.abs(V).max())


@few
@given(headings)
def test_the_ship_follows_a_long_wave(heading):
    result, k = solve(heading, wavelengths=np.array([2000.0])), 2 * np.pi / 200_000
    assert result.heave.magnitude == pytest.approx([1], abs=0.002)
    assert result.pitch.m_as("rad/m") / k == pytest.approx([1j * np.cos(np.radians(heading))], abs=0.02)


@few
@given(headings, froudes)
def test_port_and_starboard_agree(heading, froude):
    assert largest_change(solve(heading, froude), solve(360 - heading, froude)) < 1e-9


@few
@given(headings, froudes, st.sampled_from([0.03, 3.0]))
def test_froude_scaling_holds(heading, froude, scale):
    one, other = solve(heading, froude), solve(heading, froude, L=100 * scale)
    for name, power in zip(RESPONSES, (0, -1, 2, 3), strict=True):
        expected = getattr(one, name).magnitude * scale**power
        assert getattr(other, name).magnitude == pytest.approx(expected, abs=1e-5 * np.abs(expected).max())


def test_more_panels_converge():
    *coarse, fine = (solve(150, 0.15, **ship(stations=7), panels=count) for count in (10, 20, 40, 80))
    changes = [largest_change(result, fine) for result in coarse]
    assert changes == sorted(changes, reverse=True)
    assert changes[1] < 0.02


def test_more_sections_converge():
    *coarse, fine = (solve(150, 0.15, **ship(stations=count), sections=count) for count in (11, 21, 41, 161))
    changes = [largest_change(result, fine) for result in coarse]
    assert changes == sorted(changes, reverse=True)
    assert changes[2] < 0.02


def test_zero_encounter_frequency_gives_a_warning_and_finite_loads():
    with pytest.warns(MethodWarning, match="keeps pace"):
        result = solve(0, 0.25, wavelengths=np.array([0.3, 2 * np.pi * 0.25**2, 0.5]))
    assert np.all(np.abs(result.bending_moment.m_as("MN*m/m")) < 100)


@pytest.mark.parametrize(
    ("factor", "message"), [(lambda x: 1.05, r"\+5\.0%"), (lambda x: 1 + (x - 47.6) / 500, r"\+1\.\d+ m forward")]
)
def test_a_mass_that_does_not_balance_is_refused_with_the_amount(factor, message):
    mass = ship()["mass"]
    with pytest.raises(InputError, match=message):
        solve(mass=loads.MassDistribution(x=mass.x, mass_per_length=mass.mass_per_length * factor(mass.x.magnitude)))


def test_a_grid_of_waves_makes_a_transfer_function():
    grid = solve(np.arange(0, 181, 30)[:, None], wavelengths=WAVELENGTHS[::-1], stations=q([25, 50], "m"))
    rao, head_seas = grid.transfer_function(response="bending_moment", station=1), solve().bending_moment[::-1, 0]
    row = rao.heading.magnitude.tolist().index(180)
    assert rao.amplitude[row].m_as("N*m/m") == pytest.approx(np.abs(head_seas.magnitude), rel=1e-3)
    assert rao.phase[row].m_as("rad") == pytest.approx(np.angle(head_seas.magnitude), abs=1e-3)
    with pytest.raises(InputError, match="must be a column"):
        solve().transfer_function(response="heave")


@given(st.floats(0, 2 * np.pi))
def test_four_phases_are_the_largest_of_four_crest_positions(phase):
    H, hs = 7 * np.exp(1j * phase), q([4.0], "m")
    response = type(hs)(np.array([H]), "MN")
    found = loads.scenario_amplitudes(response=response, hs=hs, peak="four_phases").m_as("MN*m")
    assert found == pytest.approx([2 * max((H * 1j**quarter).real for quarter in range(4))])
    with pytest.raises(InputError, match="gives phases"):
        loads.scenario_amplitudes(response=abs(response), hs=hs, peak="four_phases")
