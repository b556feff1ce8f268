"""Mass distributions."""

import pytest

from hullproof import loads
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.hull.specimens import hull, mass


def test_a_uniform_mass_runs_from_end_to_end_however_light_the_hull():
    even = loads.uniform_mass(hull=hull([0, 0.1, 0.1], [0, 0, 0.1], [0, 0.01, 0.01]), draught=q("0.1 m"))
    assert even.x.m_as("m").tolist() == [0, 0.1]
    assert even.total.m_as("kg") == pytest.approx(1025 * 0.02 * 0.1 * 0.1 / 2)


def test_a_mass_may_have_ten_thousand_points_and_no_more():
    assert mass(range(10_000), [1] * 10_000).total.m_as("t") == pytest.approx(9999)
    with pytest.raises(InputError, match="10,000"):
        mass(range(10_001), [1] * 10_001)
