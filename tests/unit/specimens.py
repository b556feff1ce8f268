"""Small valid inputs of the engineering packages, each of which a test changes in one respect."""

import re
from itertools import pairwise

import numpy as np

from hullproof import loads, reliability, strength, waves
from hullproof.errors import collecting_warnings
from hullproof.units import quantity as q


def said(function, *arguments, **keywords):
    """The warnings of a call, as one text."""
    with collecting_warnings() as messages:
        function(*arguments, **keywords)
    return " ".join(messages)


def making(function, **defaults):
    """`function` with those arguments, unless others are given. Text that starts with a number is a quantity."""

    def make(**changes):
        given = defaults | changes
        return function(**{k: q(v) if isinstance(v, str) and v[0] in "-0123456789" else v for k, v in given.items()})

    return make


SHIP = {"length": "300 m", "breadth": "50 m", "block_coefficient": 0.8}

joint_model = making(
    waves.JointModel, scale="2 m", shape=1, location="0 m", log_mean=(2, 0, 1), log_std=(0.1, 0, 0)
)  # Hs is exponential, and ln T is normal whatever Hs is
contour = making(
    waves.environmental_contour, model=joint_model(), kind="iform", return_period="1000 h", sea_state_duration="1 h"
)
diagram = making(
    waves.ScatterDiagram, hs=q([2, 4], "m"), period=q([6, 8], "s"), period_kind="tz", occurrences=[[1, 2], [3, 4]]
)
distributions = making(waves.WaveDistributions, hs_shape=2, hs_scale="4 m", tz_mean="8 s", tz_std="1 s")
scenarios = making(waves.Scenarios, hs=q([2, 4], "m"), tz=q([6, 8], "s"), heading=q([0, 180], "deg"))


def record(hs=(1,), period=(8,), kind="tz"):
    return waves.WaveRecord(hs=q(np.array(hs, float), "m"), period=q(np.array(period, float), "s"), period_kind=kind)


def binned_record(mean, std, centres=(0.25, 0.75, 1.25, 1.75), counts=(200, 120, 80, 50)):
    """Sea states at those heights, whose ln T has exactly the mean and the deviation that the two functions give."""
    h = np.repeat(centres, counts)
    return record(h, np.exp(mean(h) + std(h) * (-1.0) ** np.arange(h.size)))


def rao(w=(0.05, 9), headings=range(0, 181, 30), amplitude=1.0, **more):
    values = np.ones((len(headings), len(w))) * amplitude
    return loads.TransferFunction(frequency=q(w, "rad/s"), heading=q(headings, "deg"), amplitude=values, **more)


flat_bars = making(
    strength.Stiffeners,
    count=4,
    side="left",
    profile="flat",
    web_height="200 mm",
    web_thickness="10 mm",
    yield_stress="315 MPa",
)


def tees(**changes):
    return flat_bars(**{"profile": "tee", "flange_breadth": "100 mm", "flange_thickness": "10 mm"} | changes)


def panel(start=(0, 0), end=(4, 0), **changes):
    """From one point to another, in metres."""
    ends = {key: q(x, "m") for key, x in zip(("y1", "z1", "y2", "z2"), (*start, *end), strict=True)}
    plate = {"name": f"from {start} to {end}", "thickness": "10 mm", "yield_stress": "315 MPa", "span": "2 m"}
    return making(strength.Panel, **ends, **plate)(**changes)


def outline(*points, half=False, **changes):
    """A section of like panels through the points."""
    return strength.Section(panels=[panel(a, b, **changes) for a, b in pairwise(points)], half=half)


def square(**changes):
    """A closed box, 4 m each way."""
    return outline((-2, 0), (2, 0), (2, 4), (-2, 4), (-2, 0), **changes)


box_hull = making(loads.hull_from_particulars, length="100 m", breadth="20 m", depth="10 m", block_coefficient=1)


def mass(x=(0, 100), tonnes_per_metre=(102.5, 102.5)):
    """By default, what floats `box_hull` level at 5 m."""
    return loads.MassDistribution(x=q(x, "m"), mass_per_length=q(tonnes_per_metre, "t/m"))


def on_wave(**changes):
    return making(loads.design_wave_loads, hull=box_hull(), mass=mass(), wave_height="1 m", phases=4)(**changes)


def strip(**changes):
    ship = {"hull": box_hull(), "mass": mass(), "draught": "5 m", "speed": "0 m/s", "panels": 4, "sections": 5}
    return making(loads.strip_theory, **ship, frequency="0.7 rad/s", heading="180 deg")(**changes)


def limit_state(expression, **more):
    """Over those of x, y and z that it uses, which are standard normal."""
    variables = {name: reliability.normal(mean=0, std=1) for name in "xyz" if re.search(rf"\b{name}\b", expression)}
    return reliability.LimitState(expression=expression, variables=variables, **more)
