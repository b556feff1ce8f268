"""The regression of long-term loads on a ship's particulars."""

from dataclasses import astuple

import pytest

from hullproof import loads
from tests.loads.specimens import fleet

TABLE_5 = {  # of Parunov et al. (2024): A0 to A3 and R, for the mean period, the shape and the scale
    "rec34_rev1": [
        (7.3653, 0.0103, 0.0075, 0.8778, 0.9900),
        (1.2016, -0.00045, -0.00044, -0.06187, 0.9600),
        (0.0091, 1.056e-5, -0.000106, 0.002007, 0.4396),
    ],
    "rec34_rev2": [
        (7.2198, 0.0069, 0.0035, 0.5510, 0.9905),
        (1.3338, -0.0012, -0.0009, -0.1327, 0.9854),
        (0.0101, -8.4695e-6, -6.0718e-5, -0.0005, 0.8522),
    ],
}


def test_five_ships_are_enough_for_a_regression():
    assert astuple(fleet().shape) == pytest.approx((1, 0.001, 0, 0, 1), abs=1e-9)


@pytest.mark.parametrize("revision", TABLE_5)
def test_the_published_regression_is_the_papers_table(revision):
    found = loads.published_regression(revision=revision)
    assert [astuple(model) for model in (found.mean_period, found.shape, found.scale)] == TABLE_5[revision]
