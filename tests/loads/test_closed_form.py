"""The closed-form bending moment."""

from math import pi, sqrt

import mpmath
import numpy as np
import pytest

from hullproof import loads
from hullproof.units import quantity as q
from tests.calls import making
from tests.loads.specimens import RHO, G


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
