"""The panel method beside limits, identities, another calculation and model tests."""

import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from hullproof import loads
from hullproof.errors import InputError, MethodWarning
from hullproof.formats.hulls import read_offsets
from hullproof.formats.mass import read_mass
from hullproof.hull.offsets import hull_of
from hullproof.loads.afloat import inertia_of
from hullproof.loads.panels import potentials
from hullproof.loads.panels.airy import AiryWave, wave_number
from hullproof.loads.panels.girder import HEAVE, Girder
from hullproof.loads.panels.mesh import mesh_of
from hullproof.loads.responses import LOADS
from hullproof.units import quantity as q
from tests.oracles.reading import ROOT
from tests.panel.specimens import BOX, CASES, HULLS, RHO, G, deep_water, floating, ship, six, vertical

capytaine = pytest.importorskip("capytaine")


def all_loads(responses):
    return np.array([getattr(responses, name).magnitude for name in LOADS])


def assert_loads_agree(ours, theirs, share):
    for name in LOADS:
        a, b = getattr(ours, name).magnitude, getattr(theirs, name).magnitude
        assert np.abs(a - b).max() <= share * np.abs(b).max(), name


def test_the_full_form_hull_agrees_with_a_separate_calculation():
    """Capytaine 3.0.0 on 1,152 panels of the exact shape, with another mesher and another integration of the loads."""
    expected = {
        "surge": (0.2764, 85.9),
        "sway": (0.59616, -96.5),
        "heave": (0.89698, -5.2),
        "roll": (0.035133, -96.4),
        "pitch": (0.010799, -95.7),
        "yaw": (0.0056071, 0.6),
        "axial": (6999.2e3, -30.6),
        "horizontal_shear": (4046.8e3, 84.3),
        "shear": (3291e3, -4.6),
        "torsion": (48826e3, -7.5),
        "bending_moment": (162420e3, -16.2),
        "horizontal_moment": (122960e3, -111.9),
    }
    found = six(
        **floating(read_offsets(CASES / "pdstrip/full-form-offsets.csv"), 18.0),
        mass_height=q("9.643 m"),
        axis_height=q("9.643 m"),
        roll_gyradius=q("18.9 m"),
        frequency=deep_water(300),
        heading=q("120 deg"),
        stations=q([75], "m"),
        panels=1200,
    )
    for name, (amplitude, phase) in expected.items():
        value = getattr(found, name).magnitude.item()
        assert value == pytest.approx(amplitude * np.exp(1j * np.radians(phase)), rel=0.05), name


def test_the_containership_is_within_15_per_cent_of_the_model_tests():
    """First harmonics of runs 118, 124 and 125 of the ISSC 2021 Loads benchmark, in MN m/m."""
    found = six(
        hull=read_offsets(CASES / "issc6750/offsets.csv"),
        mass=read_mass(CASES / "issc6750/mass.csv"),
        draught=q("11.98 m"),
        mass_height=q("16.67 m"),
        roll_gyradius=q("14 m"),
        frequency=deep_water(286.6, 358.25, 429.9),
        heading=q("180 deg"),
        stations=q([123.796], "m"),
        panels=800,
    )
    assert np.abs(found.bending_moment.m_as("MN*m/m")[:, 0]) == pytest.approx([587.6, 551.1, 469.0], rel=0.15)


@pytest.mark.parametrize(("name", "trim"), [("box", 0.0), ("bulb", 0.0), ("twin skegs", 1.5)])
def test_in_a_long_wave_the_ship_moves_as_the_water_does_and_bears_no_load(name, trim):
    k, cos, sin = 2 * np.pi / 1e5, np.cos(np.radians(135)), np.sin(np.radians(135))
    found = six(**floating(HULLS[name], 5.0, trim), frequency=deep_water(1e5, 100), panels=400)
    motions = [found.surge, found.sway, found.heave, found.roll / k, found.pitch / k]
    assert [motion.magnitude[0] for motion in motions] == pytest.approx(
        [-1j * cos, -1j * sin, 1, -1j * sin, 1j * cos], abs=0.02
    )
    assert abs(found.bending_moment[0, 0]) < 0.005 * abs(found.bending_moment[1, 0])


def test_in_a_long_wave_over_a_sea_bed_the_ship_surges_as_the_water_does():
    k, depth = 0.15 / 200, 200
    found = six(frequency=q(np.sqrt(G * k * np.tanh(k * depth)), "rad/s"), water_depth=q(depth, "m"))
    assert abs(found.surge.magnitude[0]) == pytest.approx(np.sqrt(0.5) / np.tanh(k * depth), rel=0.02)


def test_finite_depth_tends_to_deep_water():
    assert_loads_agree(six(water_depth=q("300 m")), six(), 0.005)
    assert abs(six(water_depth=q("8 m")).bending_moment / six().bending_moment - 1) > 0.1


@pytest.mark.parametrize("depth", [np.inf, 12.0])
def test_heave_damping_is_the_energy_that_the_exciting_force_implies(depth):
    """B = k / (8 pi rho g c_g) times the integral of |F|^2 over the headings (Haskind and Newman)."""
    w, afloat = 0.7, ship()
    mesh, k = mesh_of(afloat, 500), wave_number(w, depth, G)
    girder, solved = Girder(afloat, mesh), potentials.Potentials(mesh, depth)
    waves = [AiryWave(k, depth, heading) for heading in np.radians(np.arange(7.5, 180, 15))]
    forces = np.array([girder.excitation(wave, solved.diffraction(wave))[-1, HEAVE] for wave in waves])
    group_velocity = w / (2 * k) * (1 + (2 * k * depth / np.sinh(2 * k * depth) if depth < np.inf else 0))
    damping = -girder.reaction(w, solved.radiation(k))[-1, HEAVE, HEAVE].imag / w
    assert damping == pytest.approx(k * np.mean(np.abs(forces) ** 2) / (4 * RHO * G * group_velocity), rel=0.03)


def test_the_lid_removes_the_first_irregular_frequency_of_a_box():
    afloat, k_inside = ship(), np.pi * np.hypot(1 / 100, 1 / 20)
    mesh, k = mesh_of(afloat, 600), k_inside / np.tanh(5 * k_inside) * np.array([0.99, 1.01, 1.03])

    def kink(mesh):
        solved, girder = potentials.Potentials(mesh, np.inf), Girder(afloat, mesh)
        damping = [girder.reaction(1.0, solved.radiation(each))[-1, HEAVE, HEAVE].imag for each in k]
        return abs(np.diff(damping, 2).item() / damping[0])

    assert kink(mesh) < 0.05
    assert kink(replace(mesh, lid=mesh.lid[:0])) > 0.5


def test_the_loads_vanish_at_both_ends_of_a_trimmed_and_damped_barge():
    found = np.abs(all_loads(six(**floating(trim=1.5), roll_damping=0.1, stations=q([0, 30, 100], "m"))))[:, 0]
    assert np.all(found[:, [0, 2]] < 1e-9 * found[:, [1]])


def test_a_trimmed_barge_is_a_level_one_with_a_sloping_bottom_in_turned_axes():
    slope, cut = 0.03, q([50], "m")
    trimmed = six(**floating(trim=100 * slope), stations=cut)
    sloping = floating(hull_of({0: BOX - 50j * slope, 100: BOX + 50j * slope}))
    heights = q(5 + slope * (sloping["mass"].x.magnitude - 50), "m")
    level = six(
        **sloping | {"mass": floating(trim=100 * slope)["mass"]}, mass_height=heights, axis_height=trimmed.axis_height
    )
    along_the_baseline = np.array([1, 0, slope]) / np.hypot(1, slope)
    force, moment = np.split(all_loads(level).ravel(), 2)
    assert trimmed.axial.magnitude.item() == pytest.approx(force @ along_the_baseline, rel=1e-3)
    assert trimmed.torsion.magnitude.item() == pytest.approx(moment @ along_the_baseline, rel=1e-3)
    assert trimmed.bending_moment.magnitude.item() == pytest.approx(moment[1], rel=1e-3)


def test_a_load_does_not_depend_on_the_other_stations_or_their_order():
    alone, among = (all_loads(six(stations=q(x, "m"))) for x in ([31.3], [80, 31.3, 31.4, 2, 31.3]))
    assert among[..., [1]] == pytest.approx(alone, rel=1e-3)
    assert among[..., [4]] == pytest.approx(alone, rel=1e-3)


def test_waves_from_the_other_side_reverse_the_lateral_loads():
    found = all_loads(six(heading=q([135, -135], "deg"), stations=q([30], "m")))[..., 0]
    assert found[:, 1] == pytest.approx(found[:, 0] * [1, -1, 1, -1, 1, -1])


def test_raising_the_axis_moves_the_moments_by_the_forces():
    low, high = (six(axis_height=q(z, "m"), stations=q([30], "m")) for z in (2, 7))
    assert high.bending_moment.magnitude == pytest.approx(low.bending_moment.magnitude - 5 * low.axial.magnitude)
    assert high.torsion.magnitude == pytest.approx(low.torsion.magnitude + 5 * low.horizontal_shear.magnitude)


def test_added_damping_is_that_share_of_the_critical():
    """The moment per unit roll about G is w^2 (I + A) - C - i w B, and the critical B is 2 sqrt(C (I + A))."""
    w, mesh, heights = 0.4, mesh_of(ship(), 200), {"mass_height": q("8 m"), "roll_gyradius": q("7 m")}
    radiation, about_centre = potentials.Potentials(mesh, np.inf).radiation(w**2 / G), np.array([0, 3, 0, 1, 0, 0])

    def moment(share):
        afloat = replace(ship(), inertia=inertia_of(ship(), **heights, axis_height=None, roll_damping=share))
        return about_centre @ Girder(afloat, mesh).reaction(w, radiation)[-1] @ about_centre

    C = RHO * G * 100 * 20 * 5 * (2.5 + 20**2 / (12 * 5) - 8)
    critical = 2 * np.sqrt(C * (moment(0).real + C) / w**2)
    assert moment(0.1) - moment(0) == pytest.approx(-1j * w * 0.1 * critical)


def test_without_the_mass_height_the_vertical_responses_are_those_of_a_mass_at_kb():
    few, every = vertical(), six(mass_height=q("2.5 m"))
    assert few.bending_moment.magnitude == pytest.approx(every.bending_moment.magnitude)
    assert few.pitch.magnitude == pytest.approx(every.pitch.magnitude)
    assert few.surge is few.torsion is few.axis_height is None


def test_each_frequency_is_solved_once_for_all_headings_masses_and_stations(monkeypatch):
    potentials.SOLUTIONS.clear()
    evaluate, solved, steps = capytaine.Delhommeau.evaluate, [], []

    def counted(*arguments, **keywords):
        solved.append(keywords["wavenumber"])
        return evaluate(*arguments, **keywords)

    monkeypatch.setattr(capytaine.Delhommeau, "evaluate", counted)
    waves = {"frequency": deep_water(100, 150), "heading": q([[90], [135], [180]], "deg")}
    six(**waves, progress=lambda *step: steps.append(step))
    six(**waves, mass_height=q("6 m"), stations=q([12, 34], "m"))
    assert solved == pytest.approx(2 * np.pi / np.array([150, 100]))
    assert steps == [(1, 2), (2, 2)]


def test_the_kept_solutions_are_bounded(monkeypatch):
    expected = six(frequency=deep_water(100, 150, 200))
    monkeypatch.setattr(potentials, "CACHE_BYTES", 30_000)
    assert_loads_agree(six(frequency=deep_water(100, 150, 200)), expected, 1e-9)
    assert 0 < potentials.SOLUTIONS.bytes <= 30_000


def test_poor_closure_is_warned_of_and_kept_in_the_result():
    hull = read_offsets(CASES / "issc6750/offsets.csv")
    with pytest.warns(MethodWarning, match="close poorly"):
        found = vertical(**floating(hull, 8.0, 3.0), frequency=deep_water(300), panels=300)
    assert found.closure.weight < -0.01
    assert isinstance(found, loads.ShipResponses)
    assert "bending_moment" in repr(found)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"frequency": deep_water(15)}, "frequency: .*resolve none under.*raise panels to about"),
        ({"frequency": deep_water(1)}, r"frequency: .*Keep under [\d.]+ rad/s\.$"),
        ({"water_depth": q("5.2 m")}, "water_depth: .*at least 5.5 m"),
        ({"water_depth": q("10 m"), "frequency": q("0.05 rad/s")}, "frequency: .*too long for 10 m"),
        ({"panels": 10}, "panels: "),
        ({"roll_damping": 0.1}, "mass_height: is missing"),
    ],
)
def test_refusals_say_what_to_do(changes, message):
    with pytest.raises(InputError, match=message):
        vertical(**changes)


def test_the_number_of_panels_that_a_refusal_advises_is_enough():
    with pytest.raises(InputError) as refusal:
        vertical(frequency=deep_water(15))
    advised = int(refusal.value.problem.split()[-1].strip(".").replace(",", ""))
    assert vertical(frequency=deep_water(15), panels=advised).shortest_wavelength <= q("15 m")


def test_capytaine_is_loaded_late_prints_nothing_and_leaves_the_logging_alone():
    script = (
        "import logging, sys; from tests.panel.specimens import vertical; assert 'capytaine' not in sys.modules; "
        "vertical(); assert not logging.root.handlers"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, timeout=300)
    assert (run.returncode, run.stdout, run.stderr) == (0, "", "")
