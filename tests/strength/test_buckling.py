"""The critical stresses of a panel."""

from math import pi

import pytest

from hullproof import strength
from hullproof.units import quantity as q
from tests.strength.specimens import E, panel


def euler(K, t, width):
    return K * pi**2 * E / (12 * 0.91) * (t / width) ** 2


@pytest.mark.parametrize(("span", "K"), [(1, (1 + 1 / 16) ** 2), (2, 1.25**2), (4, 4)])
def test_a_wide_plate_buckles_across_its_frames(span, K):
    stress = strength.critical_stresses(panel=panel(span=q(span, "m")))["plate"]
    assert stress.m_as("MPa") == pytest.approx(euler(K, 10, 1000 * span), rel=1e-9)
