"""The long-term response, against closed forms."""

from math import log, sqrt

import pytest

from hullproof import loads
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.loads.specimens import head_seas_only, rao


def test_two_levels_give_the_weibull_distribution_through_both():
    """Q = exp(-x^2 / 2) / 2, since m0 is 1."""
    x = [sqrt(-2 * log(2 * Q)) for Q in (1e-2, 1e-4)]
    assert head_seas_only().weibull(levels=[1e-2, 1e-4]).shape == pytest.approx(log(2) / log(x[1] / x[0]), rel=1e-6)


def test_a_return_period_must_hold_ten_cycles():
    response = head_seas_only()
    assert response.probability_of(return_period=10 * response.mean_period) == pytest.approx(0.1)
    with pytest.raises(InputError, match="return_period: .* at least"):
        response.probability_of(return_period=9.9 * response.mean_period)


def test_the_speed_may_be_a_tenth_of_a_knot_off_the_recommendations():
    assert loads.rec34_response(rao=rao(speed=q("0.099 kn")), revision="rec34_rev1")[1] == 1e-8
    with pytest.raises(InputError, match="rao: is for 0.101 kn"):
        loads.rec34_response(rao=rao(speed=q("0.101 kn")), revision="rec34_rev1")
