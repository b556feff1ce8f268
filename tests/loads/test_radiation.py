"""The potential of a heaving section."""

from math import atan, log

import numpy as np
import pytest

from hullproof.loads.radiation import _rankine
from tests.loads.specimens import barge_section


def test_the_integral_of_the_logarithm_over_a_panel():
    """From 1 m above the middle of a panel 2 m long."""
    potential, _ = _rankine(np.array([1j]), np.array([-1 + 0j]), np.array([1 + 0j]))
    assert potential == pytest.approx([log(2) - 2 + 2 * atan(1)])


@pytest.mark.parametrize("K", [0.003, 0.02, 0.1])
def test_the_spline_of_potentials_follows_a_direct_solution(K):
    assert barge_section().potentials(np.array([K]))[0] == pytest.approx(barge_section().solve(K)[0], rel=2e-3)


def test_waves_too_short_for_the_longest_panel_take_the_potential_of_the_shortest_that_is_not():
    section = barge_section(6)
    limit = section.solve(2 / section.panels.length.max())[0]
    assert section.potentials(np.array([50.0]))[0] == pytest.approx(limit)
