"""Monte Carlo and importance sampling, against their known variances."""

import tracemalloc
from math import sqrt

import numpy as np
import pytest
from scipy import stats

from hullproof import reliability
from hullproof.errors import InputError
from hullproof.reliability.sampling import check_draws, normal_interval
from tests.calls import said
from tests.reliability.specimens import form, limit_state


def monte_carlo(expression, samples=100):
    return reliability.monte_carlo(limit_state=limit_state(expression), samples=samples, seed=1)


def test_the_interval_is_where_the_binomial_tails_are_two_and_a_half_per_cent():
    result = monte_carlo("0.5 - x")
    p, count = result.failure_probability, round(100 * result.failure_probability)
    tails = stats.binom.sf(count - 1, 100, result.lower), stats.binom.cdf(count, 100, result.upper)
    assert tails == pytest.approx((0.025, 0.025))
    assert result.cov == pytest.approx(sqrt((1 - p) / (100 * p)))


def test_every_sample_is_counted_and_a_margin_of_zero_is_safe():
    always, never = monte_carlo("x - 99"), monte_carlo("0 * x")
    assert (always.failure_probability, always.lower, always.upper) == pytest.approx((1, 0.025**0.01, 1))
    assert (never.failure_probability, never.lower) == (0, 0)


@pytest.mark.parametrize(("error", "reported"), [(0.05, False), (0.051, True)])
def test_a_cov_of_over_a_tenth_is_reported(error, reported):
    assert ("Take more samples" in said(normal_interval, 0.5, error, 2, 0.95, 100)) == reported


def test_an_interval_stays_between_zero_and_one():
    result = normal_interval(0.5, 0.3, 2, 0.95, 100)
    assert (result.lower, result.upper) == (0, 1)


def test_the_draws_may_reach_their_limit():
    check_draws(5, 4, 20)
    with pytest.raises(InputError, match="Take 5 or fewer"):
        check_draws(6, 4, 20)


@pytest.mark.parametrize(
    ("sampler", "samples", "variables", "most"),
    [(reliability.monte_carlo, 10**8, 21, "2,000,000,000"), (reliability.subset_simulation, 10**7, 21, "200,000,000")],
)
def test_too_many_random_numbers_are_refused(sampler, samples, variables, most):
    names = {f"x{i}": reliability.normal(mean=0, std=1) for i in range(variables)}
    with pytest.raises(InputError, match=f"is over {most}\\."):
        sampler(
            limit_state=reliability.LimitState(expression="+".join(names), variables=names), samples=samples, seed=1
        )


def test_importance_sampling_of_a_plane_has_its_known_variance():
    """The mean square of the weights is exp(beta^2) Phi(-2 beta)."""
    result = reliability.importance_sampling(design=form("0.5 - x"), samples=50_000, seed=1)
    p = stats.norm.sf(0.5)
    assert result.failure_probability == pytest.approx(p, rel=0.02)
    assert result.cov == pytest.approx(sqrt((np.exp(0.25) * stats.norm.sf(1) / p**2 - 1) / 50_000), rel=0.02)
    assert result.upper / result.failure_probability - 1 == pytest.approx(1.959964 * result.cov)


def test_importance_sampling_shares_its_samples_half_by_probability_and_half_equally():
    tails = stats.norm.sf([2, 3])
    near, far = (tails / tails.sum() + 0.5) / 2
    x = np.append(np.arange(2.0005, 9, 0.001), -np.arange(3.0005, 9, 0.001))
    mean_square = 0.001 * np.sum(stats.norm.pdf(x) ** 2 / (near * stats.norm.pdf(x - 2) + far * stats.norm.pdf(x + 3)))
    result = reliability.importance_sampling(design=form("min(2 - x, 3 + x)"), samples=50_000, seed=1)
    assert result.cov == pytest.approx(sqrt((mean_square / tails.sum() ** 2 - 1) / 50_000), rel=0.02)


def test_importance_sampling_about_the_origin_has_the_standard_error_of_a_share():
    result = reliability.importance_sampling(design=form("1e-9 - x", search=False), samples=100, seed=1)
    p = result.failure_probability
    assert result.cov * p == pytest.approx(sqrt(p * (1 - p) / 99))


def test_monte_carlo_does_not_hold_all_its_samples_at_once():
    tracemalloc.start()
    try:
        monte_carlo("3 - x - y - z", samples=600_000)
        assert tracemalloc.get_traced_memory()[1] < 8 * 3 * 600_000 / 3
    finally:
        tracemalloc.stop()


def test_importance_sampling_counts_a_margin_of_zero_as_safe_and_needs_a_beta_above_zero():
    flat = form("0 if x > 1.5 else 0.5 - x", search=False)
    found = reliability.importance_sampling(design=flat, samples=20_000, seed=1).failure_probability
    assert found == pytest.approx(stats.norm.sf(0.5) - stats.norm.sf(1.5), rel=0.03)
    with pytest.raises(InputError, match="needs a positive beta"):
        reliability.importance_sampling(design=form("x", search=False), samples=100, seed=1)
