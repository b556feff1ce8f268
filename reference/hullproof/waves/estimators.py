"""Estimators of the Weibull distribution, and the search for a threshold that other families share."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import optimize, stats
from scipy.special import gamma

from hullproof.errors import InputError
from hullproof.units.arguments import FloatArray


class Weibull(NamedTuple):
    """F(x) = 1 - exp(-((x - location) / scale)^shape)."""

    shape: float
    scale: float
    location: float = 0.0


def weibull_likelihood_fit(x: FloatArray, weights: FloatArray) -> Weibull:
    """The likeliest two-parameter Weibull, of shape k, for weights w that sum to one.

        sum(w x^k ln x) / sum(w x^k) - 1/k = sum(w ln x),    scale = sum(w x^k)^(1/k)

    scipy's own fit takes no weights.
    """
    x, w = x[weights > 0], weights[weights > 0]
    ln_y = np.log(x / x.max())  # so that y^k cannot overflow

    def score(ln_k: float) -> float:
        terms = w * np.exp(np.exp(ln_k) * ln_y)
        return float(terms @ ln_y / terms.sum() - np.exp(-ln_k) - w @ ln_y)

    k = float(np.exp(optimize.brentq(score, -7, 40, xtol=1e-14)))
    return Weibull(k, float(x.max() * (w @ np.exp(k * ln_y)) ** (1 / k)))


def lowest_dip(cost: Callable[[float], float], scan: FloatArray) -> float | None:
    """Where `cost` has its lowest local minimum inside the scan, or None if it only falls towards the ends."""
    costs = [cost(x) for x in scan]
    dips = [i for i in range(1, scan.size - 1) if costs[i - 1] > costs[i] < costs[i + 1]]
    if not dips:
        return None
    i = min(dips, key=costs.__getitem__)
    bounds = scan[i - 1], scan[i + 1]
    return float(optimize.minimize_scalar(cost, bounds=bounds, method="bounded", options={"xatol": 1e-8}).x)


def likeliest_threshold(log_likelihood: Callable[[float], float], x: FloatArray) -> float | None:
    """The highest local maximum of a profile likelihood over the threshold, or None if it has none.

    A general optimiser is no use here: the likelihood can grow without bound as the threshold nears the
    least value. So the gap below that value is scanned from 1e-6 to 100 deviations.
    """
    least, spread = float(x.min()), float(x.std())
    log_gap = lowest_dip(lambda log_gap: -log_likelihood(least - spread * 10**log_gap), np.linspace(-6, 2, 25))
    return None if log_gap is None else least - spread * 10**log_gap


def weibull_by_likelihood(x: FloatArray, *, with_location: bool) -> Weibull:
    """The likeliest Weibull distribution of a sample."""
    values, counts = np.unique(x, return_counts=True)
    weights = counts / x.size
    if not with_location:
        return weibull_likelihood_fit(values, weights)

    def profile(location: float) -> float:
        k, scale, _ = weibull_likelihood_fit(values - location, weights)
        return float(np.log(k / scale) + (k - 1) * weights @ np.log((values - location) / scale) - 1)

    location = likeliest_threshold(profile, x)
    if location is None:
        raise InputError("the likelihood has no maximum over the Weibull location. Use 'moments'.", field="estimator")
    return weibull_likelihood_fit(values - location, weights)._replace(location=location)


def weibull_by_moments(x: FloatArray, *, with_location: bool) -> Weibull:
    """The Weibull distribution with the sample's mean, variance and (with a location) skewness. All divide by n."""

    def moments(k: float) -> tuple[float, float, float]:
        g1, g2, g3 = gamma(1 + np.arange(1, 4) / k)
        return g1, np.sqrt(g2 - g1**2), (g3 - 3 * g1 * g2 + 2 * g1**3) / (g2 - g1**2) ** 1.5

    def mismatch(k: float) -> float:
        mean, std, skewness = moments(k)
        return float(skewness - sample_skewness if with_location else std / mean - sample_std / sample_mean)

    sample_mean, sample_std, sample_skewness = x.mean(), x.std(), stats.skew(x)
    if mismatch(0.1) * mismatch(100) > 0:
        raise InputError("no Weibull distribution has the moments of these wave heights.", field="estimator")
    k = optimize.brentq(mismatch, 0.1, 100, xtol=1e-13)
    mean, std, _ = moments(k)
    scale = float(sample_std / std)
    return Weibull(k, scale, float(sample_mean - scale * mean) if with_location else 0.0)
