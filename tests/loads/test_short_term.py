"""The response in one sea state."""

from math import log, sqrt

import pytest

from hullproof import loads
from hullproof.units import quantity as q
from tests.loads.specimens import rao, short_term


def test_the_extreme_of_one_cycle_is_the_rayleigh_fractile():
    response = loads.ShortTermResponse(std=q("2 m"), zero_crossing_period=q("8 s"))
    assert response.extreme(duration=q("8 s"), fractile=0.5).m_as("m") == pytest.approx(2 * sqrt(2 * log(2)))


def test_head_seas_shorten_the_period_and_following_seas_lengthen_it():
    head, beam, following = (
        short_term(rao=rao(w=[0.3, 0.9], speed=q("10 kn")), heading=q(heading, "deg")) for heading in (180, 90, 0)
    )
    assert head.zero_crossing_period < beam.zero_crossing_period < following.zero_crossing_period
    assert head.std == beam.std == following.std
