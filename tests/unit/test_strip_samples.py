"""Strip theory beside the output files of PDStrip and VERES."""

import re

import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from hullproof import formats, loads
from hullproof.units import quantity as q
from tests.support import ROOT, SHARED, needs_shared

pytestmark = needs_shared


def pdstrip_at_rest():
    """For each wave: its frequency, its heading, and x, the complex shear and the complex moment at each cut."""
    for block in (SHARED / "samples/pdstrip/slender.out").read_text().split("Wave circ. frequency")[1:]:
        length, heading, speed = map(float, re.search(r"length\s+(\S+).*angle\s+(\S+)\s+speed\s+(\S+)", block).groups())
        forces, moments = (np.loadtxt(re.findall(rf"^ {name} (.*)", block, re.M)) for name in ("Force", "Moment"))
        if speed == 0:
            V, M = forces[:, 7] + 1j * forces[:, 8], moments[:, 3] + 1j * moments[:, 4]
            yield np.sqrt(2 * np.pi * 9.81 / length), heading, forces[:, 0] + 120, V, M


def test_pdstrips_quarter_point_moments_differ_by_what_its_shear_does_not_explain():
    """The ground for leaving those golden rows unjudged: the rest of PDStrip's moment is from lengthwise forces."""
    hull, T, cuts = formats.read_offsets(ROOT / "cases/pdstrip/slender-offsets.csv"), q("11 m"), [62.05, 177.95]
    w, heading, x, V, M = map(np.array, zip(*pdstrip_at_rest(), strict=True))
    shear = CubicSpline(np.r_[0, x[0], 240], np.pad(V, ((0, 0), (1, 1))), axis=1)
    integrated = np.abs([shear.integrate(0, cuts[0]), shear.integrate(cuts[1], 240)]).T
    reported = np.abs(CubicSpline(x[0], M, axis=1)(cuts))
    ship = {"hull": hull, "mass": loads.mass_like_buoyancy(hull=hull, draught=T), "draught": T, "speed": q("0 kn")}
    result = loads.strip_theory(**ship, frequency=q(w, "rad/s"), heading=q(heading, "deg"), stations=q(cuts, "m"))
    ours = np.abs(result.bending_moment.m_as("kN*m/m"))
    for rows in (heading == angle for angle in set(heading)):
        assert np.all(np.abs(ours - integrated)[rows] < 0.02 * integrated[rows].max(axis=0))
        assert np.any(np.abs(ours - reported)[rows] > 0.06 * reported[rows].max(axis=0))


def s175():
    """The hull, with a parabolic mass that has VERES's centre and a pitch gyradius of 42 m."""
    hull = formats.read_offsets(SHARED / "samples/veres/s175.mgf")
    x = np.linspace(0, 175, 71)
    arm = x - 84.95
    moments = np.array([[np.trapezoid(arm ** (i + j), x) for j in range(3)] for i in range(3)])
    per_length = np.polynomial.Polynomial(np.linalg.solve(moments, 24_610 * np.array([1, 0, 42.0**2])))(arm)
    return hull, loads.MassDistribution(x=q(x, "m"), mass_per_length=q(per_length, "t/m"))


def veres_motions():
    """The speeds, headings and frequencies, and the complex motions on those three axes and one for the mode."""
    numbers = np.array(" ".join((SHARED / "samples/veres/s175.re1").read_text().splitlines()[9:]).split(), dtype=float)
    speeds, headings, frequencies = numbers[:3].astype(int)
    by_speed = numbers[4:].reshape(speeds, -1)
    by_heading = by_speed[:, 5:].reshape(speeds, headings, -1)
    by_frequency = by_heading[..., 1:].reshape(speeds, headings, frequencies, -1)
    motions = by_frequency[..., 2::3] + 1j * by_frequency[..., 3::3]
    return by_speed[:, 0], by_heading[0, :, 0], by_frequency[0, 0, :, 0], motions


def test_veres_offsets_give_the_displacement_and_its_centre():
    """24,610 t and 2.55 m aft of amidships, from the files beside them. The wrong sense of x would give 90 m."""
    buoyancy = loads.mass_like_buoyancy(hull=s175()[0], draught=q("9.5 m"))
    x, m = buoyancy.x.magnitude, buoyancy.mass_per_length.magnitude
    assert buoyancy.total.m_as("t") == pytest.approx(24_610, rel=0.01)
    assert np.trapezoid(x * m, x) / np.trapezoid(m, x) == pytest.approx(84.95, abs=0.35)


@pytest.mark.parametrize("run", [0, 2, 4], ids=["at rest", "10 kn", "20 kn"])
def test_s175_motions_stay_near_those_of_veres_from_head_to_beam_seas(run):
    """A guard against change: the 0.06 was set after the comparison."""
    (hull, mass), (speeds, from_the_bow, w, motions) = s175(), veres_motions()
    waves = {"frequency": q(w, "rad/s"), "heading": q(180 - from_the_bow[:10, None], "deg")}
    ours = loads.strip_theory(hull=hull, mass=mass, draught=q("9.5 m"), speed=q(speeds[run], "m/s"), **waves)
    pitch, theirs = ours.pitch.magnitude, np.abs(motions[run, :10])
    assert np.abs(ours.heave.magnitude - (84.95 - ours.origin.magnitude) * pitch) == pytest.approx(
        theirs[..., 2], abs=0.06
    )
    assert np.abs(pitch) * 9.81 / w**2 == pytest.approx(theirs[..., 4] * 9.81 / w**2, abs=0.06)
