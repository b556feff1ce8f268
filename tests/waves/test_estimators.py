"""Weibull estimators, and the search for a threshold."""

from math import log

import numpy as np
import pytest

from hullproof.waves.estimators import likeliest_threshold, lowest_dip, weibull_by_moments, weibull_likelihood_fit


def test_values_of_no_weight_do_not_move_a_weibull_fit():
    x = np.array([1.0, 2, 4])
    with_zero = weibull_likelihood_fit(np.append(0, x), np.array([0, 0.5, 0.3, 0.2]))
    assert with_zero == weibull_likelihood_fit(x, np.array([0.5, 0.3, 0.2]))


def test_a_sample_whose_deviation_is_its_mean_is_exponential_by_moments():
    assert weibull_by_moments(np.array([0.0, 6]), with_location=False) == pytest.approx((1, 3, 0))


@pytest.mark.parametrize("at", [0.7, 1, 1.4, 2.6, 3.3])
def test_the_lowest_dip_is_found_next_to_either_end_of_the_scan(at):
    assert lowest_dip(lambda x: (x - at) ** 2, np.arange(5.0)) == pytest.approx(at, abs=1e-6)


@pytest.mark.parametrize("costs", [[4, 3, 2, 1, 0], [2, 2, 2, 3, 4], [4, 3, 2, 2, 2]])
def test_a_cost_that_only_falls_or_levels_out_has_no_dip(costs):
    assert lowest_dip(lambda x: np.interp(x, range(5), costs), np.arange(5.0)) is None


@pytest.mark.parametrize(("gap", "found"), [(5e-7, False), (2e-6, True), (50, True), (200, False)])
def test_a_threshold_is_sought_from_a_millionth_to_a_hundred_deviations_under_the_least_value(gap, found):
    threshold = likeliest_threshold(lambda t: -(log(-t / gap) ** 2), np.array([0.0, 2]))
    assert threshold == (pytest.approx(-gap) if found else None)
