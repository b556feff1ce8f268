"""The nonlinear design wave beside linear theory, hydrostatics, Stokes's expansion and model tests."""

from dataclasses import replace
from functools import cache, partial

import numpy as np
import pytest

from hullproof import loads
from hullproof.errors import ConvergenceError, InputError, collecting_warnings
from hullproof.formats.hulls import read_offsets
from hullproof.formats.mass import read_mass
from hullproof.hull.offsets import hull_of
from hullproof.loads.afloat import afloat
from hullproof.loads.panels import harmonic_balance, nonlinear, nonlinear_design_wave, panel_method
from hullproof.loads.panels.girder import HEAVE, PITCH, SURGE
from hullproof.loads.panels.mesh import mesh_of
from hullproof.loads.panels.stokes import stokes_wave
from hullproof.loads.panels.whole_hull import whole_hull
from hullproof.units import quantity as q
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY
from tests.panel.specimens import BARGE, BOX, CASES, HULLS, RHO, G, deep_water, floating, ship

pytest.importorskip("capytaine")

CUT, KG = 123.796, q("16.67 m")
TAPERED = hull_of(
    {20 * u: BOX + 2j * (1 - u) for u in np.linspace(0, 1, 11)}
    | {70 + 30 * u: BOX - u * BOX.real for u in np.linspace(0, 1, 11)}
)


@cache
def containership():
    return {
        "hull": replace(read_offsets(CASES / "issc6750/offsets.csv"), length_between_perpendiculars=q("286.6 m")),
        "mass": read_mass(CASES / "issc6750/mass.csv"),
        "draught": q("11.98 m"),
    }


def issc(height=14.9, length=286.6, **changes):
    wave = {"wave_height": q(height, "m"), "wavelength": q(length, "m")}
    given = containership() | wave | {"mass_height": KG, "stations": q([CUT], "m"), "panels": 800}
    return nonlinear_design_wave(**given | changes)


def barge(**changes):
    wave = {"wave_height": q("3 m"), "wavelength": q("100 m"), "panels": 200}
    return nonlinear_design_wave(**floating() | wave | changes)


def peaks(result):
    return np.concatenate([result.hogging.m_as("MN*m"), result.sagging.m_as("MN*m")])


def test_the_wave_has_the_profile_of_stokes_expansion():
    """It is a cos(t) + k a^2 cos(2 t) / 2 + 3 k^2 a^3 cos(3 t) / 8, to terms of the order of (k a)^3 a."""
    wave, t = stokes_wave(2.0, 100.0, -1, G), np.linspace(0, 2 * np.pi, 16, endpoint=False)
    eta = np.array([wave.elevation(phase) for phase in t])
    k, a = wave.k, 2 * np.mean(eta * np.cos(t))
    expected = a * np.cos(t) + k * a**2 * np.cos(2 * t) / 2 + 3 * k**2 * a**3 * np.cos(3 * t) / 8
    assert eta == pytest.approx(expected, abs=2 * (k * a) ** 3 * a)
    assert np.ptp(eta) == pytest.approx(2.0)


@pytest.mark.parametrize(("heading", "trim"), [(180, 0.0), (0, 0.0), (180, 2.0)])
def test_a_low_wave_gives_the_linear_loads_and_motions_in_size_and_phase(heading, trim):
    """The one integrates the undisturbed pressure over the sections, and the other over the panels."""
    given = floating(TAPERED, 5.0, trim) | {"heading": q(heading, "deg"), "panels": 600}
    given |= {"stations": q([25, 50, 75], "m"), "mass_height": q("6 m"), "axis_height": q("4 m")}
    found = nonlinear_design_wave(**given, wave_height=q("2 mm"), wavelength=q("100 m"))
    linear = panel_method(**given, frequency=deep_water(100), roll_gyradius=q("7 m"))
    turning = 1e-3 * np.exp(1j * found.phase.m_as("rad"))
    for name in ("bending_moment", "shear", "heave", "pitch"):
        expected = np.multiply.outer(turning, getattr(linear, name).magnitude[0]).real
        assert getattr(found, name).magnitude == pytest.approx(expected, abs=0.01 * expected.max()), name
    assert found.linear_moment.magnitude == pytest.approx(1e-3 * np.abs(linear.bending_moment.magnitude[0]))
    assert found.linear_shear.magnitude == pytest.approx(1e-3 * np.abs(linear.shear.magnitude[0]))


def test_the_loads_close_at_both_ends_at_every_instant():
    found = issc(stations=q([-5.85, CUT, 297.5], "m"))
    for history in (found.bending_moment, found.shear):
        aft, cut, fore = np.abs(history.magnitude).max(axis=0)
        assert max(aft, fore) < 1e-5 * cut


def test_a_frozen_wave_on_the_whole_hull_gives_the_hydrostatic_design_wave():
    """Its vertical pressure alone, with the bow's flare in the crest and the ship where `design_wave_loads` puts it."""
    given = containership()
    poised = loads.design_wave_loads(hull=given["hull"], mass=given["mass"], wave_height=q("14.9 m"), phases=4)
    x = poised.still_water.x
    at_rest = afloat(**given, trim=None, stations=x, density=SEA_WATER_DENSITY, gravity=GRAVITY)
    point, area = whole_hull(at_rest)
    along, z = point[:, 0] + at_rest.origin, point[:, 2] + at_rest.draught

    def sagging_of_buoyancy(balance):
        head = np.maximum(np.interp(along, x.magnitude, balance.water_level.magnitude) - z, 0)
        return np.maximum(x.magnitude[:, None] - along, 0) @ (-RHO * G * head * area[:, 2])

    found = [sagging_of_buoyancy(poised.still_water) - sagging_of_buoyancy(balance) for balance in poised.on_wave]
    expected = poised.wave_moment.magnitude
    assert np.array(found) == pytest.approx(expected, abs=2e-3 * np.abs(expected).max())


@pytest.mark.parametrize("name", HULLS)
def test_the_whole_hull_is_closed_and_holds_the_volume_of_the_sections(name):
    at_rest = ship(HULLS[name], 5.0, 1.0)
    point, area = whole_hull(at_rest)
    volume = np.trapezoid(at_rest.sections.area(at_rest.sections.top), at_rest.sections.x)
    assert area.sum(axis=0) == pytest.approx(0, abs=1e-9 * volume)
    assert (point * area).sum(axis=0) == pytest.approx([volume, 0, volume], rel=1e-4)


def test_a_very_long_wave_gives_the_hydrostatic_moment():
    """The barge rides the surface, where gravity is g (1 - k a cos(w t)) and the curvature is k^2 a cos(w t).

    The one scales the still-water moment, and the other hogs a box by rho g B L^4 / 384 times itself.
    """
    hull, length, ka = BARGE.wall_sided_to(depth=q("15 m")), 10_000, 0.005
    mass = loads.MassDistribution(x=q([0, 50, 100], "m"), mass_per_length=q([205, 0, 205], "t/m"))
    given = {"hull": hull, "mass": mass, "stations": q([50], "m")}
    still = loads.still_water_balance(**given, moment_height=q("2.5 m")).moment.magnitude
    found = barge(**given, wavelength=q(length, "m"), wave_height=q(ka * length / np.pi, "m"))
    on_crest = ka * (2 * np.pi / length * RHO * G * 20 * 100**4 / 384 - still)
    expected = np.outer(np.cos(found.phase.m_as("rad")), on_crest)
    assert found.bending_moment.magnitude == pytest.approx(expected, abs=0.01 * expected.max())


def test_weight_and_inertia_in_large_motions_are_those_of_the_path_of_each_mass(monkeypatch):
    """Out of the water, beside second differences of each mass's place in the earth's axes."""
    at_rest, wave = ship(), stokes_wave(3.0, 100.0, -1, G)
    balance = harmonic_balance.HarmonicBalance(at_rest, mesh_of(at_rest, 200), wave)
    for name in ("_of_incident_wave", "_of_radiation"):
        monkeypatch.setattr(balance, name, lambda _: 0.0)
    for name in ("_diffraction", "_still_water"):
        monkeypatch.setattr(balance, name, 0.0)

    def pose(t):
        return np.array([2 * np.sin(t), 3 * np.cos(t), 0.3 * np.sin(t + 1)])

    girder, step, expected = balance.girder, 1e-3, []
    is_aft = girder.centres[:, 0] < 0
    (x, _, z), m = girder.centres[is_aft].T, girder.masses[is_aft]
    for t in balance.phases:
        before, now, after = (
            (x + 1j * z) * np.exp(-1j * pose(u)[2]) + complex(*pose(u)[:2]) for u in t + step * np.r_[-1:2]
        )
        force = -m * (wave.w**2 * (before - 2 * now + after) / step**2 + 1j * G) * np.exp(1j * pose(t)[2])
        expected.append([force.real.sum(), force.imag.sum(), z @ force.real - x @ force.imag])
    found = balance.wrench(pose(balance.phases))[0, [SURGE, HEAVE, PITCH]].T
    assert (np.abs(found - expected).max(axis=0) < 1e-5 * np.abs(expected).max(axis=0)).all()


def test_a_hull_that_is_alike_fore_and_aft_has_the_same_moments_in_head_and_following_seas():
    head = barge(stations=q([30], "m"), wave_height=q("8 m"))
    following = barge(stations=q([70], "m"), wave_height=q("8 m"), heading=q("0 deg"))
    assert peaks(following) == pytest.approx(peaks(head), rel=1e-4)
    assert following.positive_shear.magnitude == pytest.approx(-head.negative_shear.magnitude, rel=1e-4)


def test_twice_the_harmonics_and_twice_the_grid_change_little(monkeypatch):
    usual = peaks(issc())
    monkeypatch.setattr(nonlinear, "HarmonicBalance", partial(harmonic_balance.HarmonicBalance, harmonics=32))
    monkeypatch.setattr(harmonic_balance, "whole_hull", partial(whole_hull, cells=400, bands=40))
    assert peaks(issc()) == pytest.approx(usual, rel=1e-3)


def test_twice_the_panels_change_little():
    assert peaks(issc(panels=1500)) == pytest.approx(peaks(issc()), rel=0.01)


@pytest.mark.parametrize(
    ("length", "height", "period", "hogging", "sagging"),
    [
        pytest.param(286.6, 6.02, 13.52, 1427, -1892, id="179"),
        pytest.param(286.6, 14.90, 13.37, 3493, -5949, id="118"),
        pytest.param(214.9, 11.18, 11.58, 2470, -3764, id="123"),
        pytest.param(358.2, 18.63, 14.95, 3876, -6843, id="124"),
        pytest.param(429.9, 22.35, 16.37, 3889, -6804, id="125"),
        pytest.param(501.5, 26.08, 17.69, 3909, -6624, id="145"),
    ],
)
def test_the_issc_ship_is_within_a_quarter_of_its_model_tests(length, height, period, hogging, sagging):
    """Mean peaks in MN m of the runs of the ISSC 2021 Loads benchmark that are up to 5.2 % steep."""
    with collecting_warnings() as said:
        found = issc(height, length)
    assert peaks(found) == pytest.approx([hogging, sagging], rel=0.25)
    assert found.period.m_as("s") == pytest.approx(period, abs=0.02)
    assert not any("validated" in message for message in said)


def test_a_covered_deck_is_pressed_down():
    """With a crest at each end, more freeboard gives more buoyancy there, and so more sagging."""
    low, high = (barge(hull=BARGE.wall_sided_to(depth=q(D, "m")), wave_height=q("10 m")) for D in (10, 20))
    assert (low.deck_is_submerged, high.deck_is_submerged) == (True, False)
    assert high.sagging < low.sagging


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, []),
        ({"wave_height": q("12 m")}, ["validated only up to 5.2%", "keel", "deck"]),
        ({"wavelength": q("200 m")}, ["2 ship lengths"]),
        ({"heading": q("360 deg")}, ["only in head seas"]),
    ],
)
def test_it_warns_beyond_its_validation(changes, words):
    with collecting_warnings() as said:
        barge(**changes)
    assert len(said) == len(words)
    assert all(word in message for word, message in zip(words, said, strict=True))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"wave_height": q("15 m")}, "wave_height: .*breaks"),
        ({"wave_height": q("1e-9 m")}, "wave_height: .*panel_method"),
        ({"wave_height": q("-1 m")}, "wave_height"),
        ({"wavelength": q("10 s")}, "wavelength"),
        ({"wavelength": q("22 m")}, "wavelength: .*raise panels"),
        ({"heading": q("135 deg")}, "heading: .*180 deg"),
        ({"axis_height": q("3 m")}, "mass_height: .*vcg"),
        ({"hull": hull_of({0: BOX.real + BOX.imag * 0.5j, 100: BOX.real + BOX.imag * 0.5j})}, "hull: .*wall_sided_to"),
    ],
)
def test_bad_input_is_refused_by_name(changes, message):
    with pytest.raises(InputError, match=message):
        barge(**changes)


def test_the_mass_gives_its_own_height_when_an_axis_is_named():
    own = barge(mass=replace(floating()["mass"], vcg=q("6 m")), axis_height=q("4 m"))
    assert peaks(own) == pytest.approx(peaks(barge(mass_height=q("6 m"), axis_height=q("4 m"))))
    assert (own.axis_height.m_as("m"), barge().axis_height.m_as("m")) == pytest.approx((4, 2.5))


def test_an_iteration_that_does_not_converge_gives_no_result(monkeypatch):
    monkeypatch.setattr(harmonic_balance, "_MOST_ITERATIONS", 1)
    with pytest.raises(ConvergenceError, match=r"wave_height: .*no periodic motion"):
        barge(wave_height=q("10 m"))


def test_the_result_shows_itself_as_a_table_and_as_plots():
    found = barge(stations=q([50, 25], "m"))
    assert found.to_frame()["sagging [MN*m]"].tolist() == pytest.approx(found.sagging.m_as("MN*m"))
    assert [plot.title for plot in found.plot_data()] == ["Envelope of the wave moment", "Wave moment at x = 50 m"]
    assert "hogging" in repr(found)
