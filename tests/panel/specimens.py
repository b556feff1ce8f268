"""Small hulls of awkward shapes, each with a mass that floats it."""

import numpy as np

from hullproof import loads
from hullproof.hull.offsets import hull_of
from hullproof.hull.sections import Sections, Strips, water_level
from hullproof.loads.afloat import afloat
from hullproof.loads.panels import panel_method
from hullproof.units import quantity as q
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY
from tests.oracles.reading import ROOT

RHO, G = 1025, 9.81
CASES = ROOT / "cases"
BOX = np.array([0, 10, 10 + 10j])
STEM = np.array([0, 10j])
BULB = np.array([0, 1.5 + 1j, 1.5 + 2j, 3j])
TWIN_RUDDERS = np.array([1j, 4 + 1j, 5 + 1j, 5 + 2j, 4 + 2j, 4 + 1j, 1j, 3j, 10 + 3j, 10 + 10j])


def tunnel(roof):
    return np.array([roof * 1j, 3 + roof * 1j, 4, 7, 10 + 4j, 10 + 10j])


BARGE = hull_of({0: BOX, 100: BOX})
HULLS = {
    "box": BARGE,
    "transom and stem": hull_of({0: BOX + 2j, 20: BOX, 70: BOX, 100: STEM}),
    "dry overhang": hull_of({0: BOX + 8j, 5: BOX + 6j, 10: BOX, 100: BOX}),
    "bulb": hull_of({0: BOX, 88: BOX, 94: np.array([*BULB, 4j, 2 + 10j]), 98: BULB, 100: np.array([1j, 2j])}),
    "twin skegs": hull_of({3 * i: tunnel(7 - 0.69 * i) for i in range(11)} | {40: BOX, 100: BOX}),
    "catamaran": hull_of({0: tunnel(7), 100: tunnel(7)}),
    "wall-sided": loads.hull_from_particulars(
        length=q("100 m"), breadth=q("20 m"), depth=q("10 m"), block_coefficient=0.78
    ),
}


def floating(hull=BARGE, draught=5.0, trim=0.0):
    """The arguments for a hull whose mass is its buoyancy."""
    sections = Sections.of(hull)
    x = np.union1d(sections.x, np.linspace(*sections.x[[0, -1]], 101))
    areas = Strips(sections, x)(Sections.area, water_level(hull, x, draught, trim)).clip(min=0)
    mass = loads.MassDistribution(x=q(x, "m"), mass_per_length=q(RHO * areas, "kg/m"))
    return {"hull": hull, "mass": mass, "draught": q(draught, "m"), "trim": q(trim, "m")}


def ship(*hull_draught_and_trim, **changes):
    given = floating(*hull_draught_and_trim) | changes
    return afloat(**given, stations=None, density=SEA_WATER_DENSITY, gravity=GRAVITY)


def deep_water(*wavelengths):
    return q(np.sqrt(2 * np.pi * G / np.array(wavelengths)), "rad/s")


def vertical(**changes):
    return panel_method(**floating() | {"frequency": deep_water(100), "heading": q("135 deg"), "panels": 200} | changes)


def six(**changes):
    return vertical(**{"mass_height": q("5 m"), "roll_gyradius": q("7 m")} | changes)
