from math import exp, log, sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats

from hullproof import loads, reliability
from hullproof.units import quantity

means = st.floats(1e3, 1e4)
covs = st.floats(0.05, 0.4)


def solve(expression, **variables):
    return reliability.form(limit_state=reliability.LimitState(expression=expression, variables=variables))


@given(st.floats(10, 1000), st.floats(0.7, 2), st.floats(1e4, 1e9))
def test_gumbel_moments_against_quadrature(scale, shape, cycles):
    peaks = loads.LongTermWeibull(scale=quantity(scale, "MN*m"), shape=shape, mean_period=quantity("10 s"))
    extreme = loads.weibull_to_gumbel(peaks=peaks, reference_period=quantity(10 * cycles, "s"))
    mode, a = extreme.mode.m_as("MN*m"), extreme.scale.m_as("MN*m")

    def expectation(f):
        return integrate.quad(lambda z: f(mode + a * z) * exp(-z - exp(-z)), -6, 60, epsrel=1e-11)[0]

    mean = expectation(lambda x: x)
    assert extreme.mean.m_as("MN*m") == pytest.approx(mean, rel=1e-8)
    assert extreme.std.m_as("MN*m") == pytest.approx(sqrt(expectation(lambda x: (x - mean) ** 2)), rel=1e-8)
    # It is also close to the exact distribution of the largest of n peaks, F^n.
    x = mode + a * np.linspace(-5, 40, 4501)
    exact = x[0] + integrate.trapezoid(-np.expm1(cycles * np.log1p(-np.exp(-((x / scale) ** shape)))), x)
    assert mean == pytest.approx(exact, rel=0.01)


@given(means, covs, means, covs)
def test_form_is_exact_for_a_normal_margin(R, cov_R, S, cov_S):
    result = solve(
        "R - S",
        R=reliability.normal(mean=quantity(R, "MN*m"), cov=cov_R),
        S=reliability.normal(mean=quantity(S / 1000, "GN*m"), cov=cov_S),
    )
    spread = sqrt((R * cov_R) ** 2 + (S * cov_S) ** 2)
    assert result.beta == pytest.approx((R - S) / spread, abs=1e-6)
    assert result.failure_probability == pytest.approx(stats.norm.sf((R - S) / spread), rel=1e-4, abs=0)
    assert result.alpha == pytest.approx({"R": -R * cov_R / spread, "S": S * cov_S / spread}, abs=1e-6)


@given(means, covs, means, covs, st.sampled_from(["R - S", "R / S - 1", "log(R / S)", "R^2 - S^2"]))
def test_form_is_exact_for_a_lognormal_margin_however_it_is_written(R, cov_R, S, cov_S, expression):
    result = solve(expression, R=reliability.lognormal(mean=R, cov=cov_R), S=reliability.lognormal(mean=S, cov=cov_S))
    v_R, v_S = 1 + cov_R**2, 1 + cov_S**2
    assert result.beta == pytest.approx(log(R / S * sqrt(v_S / v_R)) / sqrt(log(v_R * v_S)), abs=1e-6)
    assert result.design_point["R"].magnitude == pytest.approx(result.design_point["S"].magnitude, rel=1e-6)
    assert sum(result.importance.values()) == pytest.approx(1)


VARIABLES = {
    "normal": (reliability.normal(mean=5, std=2), stats.norm(5, 2)),
    "lognormal": (reliability.lognormal(mean=exp(0.125), cov=sqrt(exp(0.25) - 1)), stats.lognorm(0.5)),
    "gumbel": (reliability.gumbel(mean=3 + np.euler_gamma, std=np.pi / sqrt(6)), stats.gumbel_r(3)),
    "gumbel_min": (reliability.gumbel_min(mean=-3 - np.euler_gamma, std=np.pi / sqrt(6)), stats.gumbel_l(-3)),
    "uniform": (reliability.uniform(lower=0, upper=3), stats.uniform(0, 3)),
    "exponential": (reliability.exponential(mean=2), stats.expon(scale=2)),
    "weibull": (reliability.weibull(scale=2, shape=1.5), stats.weibull_min(1.5, scale=2)),
}


@pytest.mark.parametrize("name", VARIABLES)
@given(u=st.floats(-12, 12))
def test_quantiles_keep_their_digits_in_both_tails(name, u):
    ours, theirs = VARIABLES[name]
    expected = theirs.isf(stats.norm.sf(u)) if u > 0 else theirs.ppf(stats.norm.cdf(u))
    assert ours.from_standard(np.array(u)) == pytest.approx(expected, rel=1e-9, abs=1e-13 * (name != "weibull"))
    assert (ours.mean.magnitude, ours.std.magnitude) == pytest.approx((theirs.mean(), theirs.std()))
