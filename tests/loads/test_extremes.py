"""The Gumbel limit of Weibull peaks."""

from math import log

import pytest

from hullproof import loads
from hullproof.units import quantity as q


def test_a_hundred_cycles_are_enough_for_the_gumbel_limit():
    peaks = loads.LongTermWeibull(scale=q("1 GN*m"), shape=1, mean_period=q("10 s"))
    assert loads.weibull_to_gumbel(peaks=peaks, reference_period=q("1000 s")).mode.magnitude == pytest.approx(log(100))
