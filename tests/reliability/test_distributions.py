"""Random variables, against scipy and closed forms."""

import numpy as np
import pytest
from scipy import stats

from hullproof import reliability
from hullproof.errors import MethodWarning
from hullproof.units import quantity
from tests.calls import said
from tests.reliability.specimens import form


@pytest.mark.parametrize(
    ("make", "arguments", "same"),
    [
        (reliability.uniform, {"lower": 2, "upper": 5}, stats.uniform(2, 3)),
        (reliability.exponential, {"mean": 3}, stats.expon(scale=3)),
        (reliability.weibull, {"scale": 3, "shape": 1.7}, stats.weibull_min(1.7, scale=3)),
    ],
)
def test_a_variable_has_the_moments_and_the_fractiles_of_its_distribution(make, arguments, same):
    variable, u = make(**arguments), np.array([-2, 0.5, 3])
    assert (variable.mean.magnitude, variable.std.magnitude) == pytest.approx((same.mean(), same.std()))
    assert variable.from_standard(u) == pytest.approx(same.ppf(stats.norm.cdf(u)))


def test_variables_and_results_are_equal_if_their_numbers_are():
    assert reliability.normal(mean=2, std=1) == reliability.normal(mean=2, cov=0.5)
    assert form("3 - x") == form("3 - x")


@pytest.mark.parametrize(("mean", "reported"), [(-0.5, True), (0, False), (0.5, False)])
def test_a_gumbel_variable_with_a_negative_mean_is_reported(mean, reported):
    assert ("use gumbel_min" in said(reliability.gumbel, mean=mean, std=1)) == reported


def test_a_sagging_mean_with_a_cov_has_a_positive_deviation():
    sagging = reliability.gumbel_min(mean=quantity("-4 GN*m"), cov=0.1)
    assert sagging.std == quantity("0.4 GN*m")
    assert np.diff(sagging.from_standard(np.array([-3.0, 0, 3]))).tolist() == pytest.approx([1.95, 0.705], abs=0.01)
    with pytest.warns(MethodWarning, match="gumbel_min"):
        reliability.gumbel(mean=quantity("-4 GN*m"), cov=0.1)
