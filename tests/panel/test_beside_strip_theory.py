"""The two methods share no hydrodynamics, so each checks the other where both hold."""

from math import pi

import numpy as np
import pytest

from hullproof import loads
from hullproof.loads.responses import LOADS, MOTIONS
from hullproof.units import quantity as q

pytest.importorskip("capytaine")


def gaps(scale):
    """Of each complex response, over its peak. The breadth and the draught are scaled, and the length is not."""
    u, v = np.meshgrid(np.linspace(-1, 1, 31), np.linspace(1, 0, 9), indexing="ij")
    x, z, y = 120 * (u + 1), 11 * scale * (1 - v), 16 * scale * (1 - u**4) * (1 - 0.15 * u) * (1 - v**4)
    hull = loads.Hull(x=q(x.ravel(), "m"), z=q(z.ravel(), "m"), half_breadth=q(y.ravel(), "m"))
    heights = {"draught": 11, "mass_height": 11.5, "roll_gyradius": 12, "axis_height": 3}
    given = {name: q(height * scale, "m") for name, height in heights.items()} | {"hull": hull, "roll_damping": 0.1}
    given |= {"mass": loads.mass_like_buoyancy(hull=hull, draught=given["draught"]), "stations": q([60, 120, 180], "m")}
    given |= {"frequency": q(np.sqrt(2 * pi * 9.81 / np.array([170, 240, 360])), "rad/s"), "heading": q("130 deg")}
    strips, panels = loads.strip_theory(**given, speed=q("0 kn")), loads.panel_method(**given)
    pairs = ((strips.of(response=name).magnitude, panels.of(response=name).magnitude) for name in MOTIONS | LOADS)
    return np.array([np.abs(a - b).max() / np.abs(b).max() for a, b in pairs])


def test_they_come_together_as_the_hull_grows_slender():
    """With a high mass, a low axis and roll damping. Surge is near from the start."""
    full, slender = gaps(1), gaps(1 / 8)
    assert np.all(slender[1:] < full[1:] / 2)
    assert slender.max() < 0.15
