"""Maximum-likelihood fits of the 14 distributions that Paik et al. (2019) name, to plain positive numbers.

Parameters are named as in the paper: the location and scale of a lognormal or a log-logistic are those
of ln(x - threshold).
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy import stats

from hullproof.units.arguments import FloatArray
from hullproof.waves.estimators import likeliest_threshold, weibull_likelihood_fit


@dataclass(frozen=True)
class Fitted:
    """A scipy family with its positional arguments, and the same parameters by the paper's names."""

    family: Any
    arguments: tuple[float, ...]
    parameters: dict[str, float]

    def log_likelihood(self, x: FloatArray) -> float:
        return float(np.sum(self.family.logpdf(x, *self.arguments)))


def _location_scale(family: Any, x: FloatArray) -> Fitted:
    # Mean and deviation are both brought to one. Near a mean of zero, scipy's logistic fit stalls at its start.
    origin, spread = x.mean() - x.std(), x.std()
    location, scale = family.fit((x - origin) / spread)
    location, scale = origin + spread * location, spread * scale
    return Fitted(family, (location, scale), {"location": location, "scale": scale})


def _lognormal(x: FloatArray, threshold: float = 0.0) -> Fitted:
    mu, sigma = stats.norm.fit(np.log(x - threshold))
    return Fitted(stats.lognorm, (sigma, threshold, np.exp(mu)), {"location": mu, "scale": sigma})


def _loglogistic(x: FloatArray, threshold: float = 0.0) -> Fitted:
    mu, sigma = _location_scale(stats.logistic, np.log(x - threshold)).arguments
    return Fitted(stats.fisk, (1 / sigma, threshold, np.exp(mu)), {"location": mu, "scale": sigma})


def _weibull(x: FloatArray, threshold: float = 0.0) -> Fitted:
    shape, scale, _ = weibull_likelihood_fit(x - threshold, np.full(x.size, 1 / x.size))
    return Fitted(stats.weibull_min, (shape, threshold, scale), {"shape": shape, "scale": scale})


def _gamma(x: FloatArray, threshold: float = 0.0) -> Fitted:
    shape, _, scale = stats.gamma.fit(x - threshold, floc=0)
    return Fitted(stats.gamma, (shape, threshold, scale), {"shape": shape, "scale": scale})


def _exponential(x: FloatArray) -> Fitted:
    return Fitted(stats.expon, (0.0, x.mean()), {"scale": x.mean()})


def _exponential_with_threshold(x: FloatArray) -> Fitted:
    """The unbiased estimates. The likeliest threshold is the least value, where F = 0 and A^2 is infinite."""
    scale = (x.mean() - x.min()) * x.size / (x.size - 1)
    threshold = x.min() - scale / x.size
    return Fitted(stats.expon, (threshold, scale), {"scale": scale, "threshold": threshold})


def _with_threshold(fit: Callable[[FloatArray, float], Fitted], x: FloatArray) -> Fitted | None:
    threshold = likeliest_threshold(lambda threshold: fit(x, threshold).log_likelihood(x), x)
    if threshold is None:
        return None
    fitted = fit(x, threshold)
    return Fitted(fitted.family, fitted.arguments, fitted.parameters | {"threshold": threshold})


FAMILIES: dict[str, Callable[[FloatArray], Fitted | None]] = {
    "normal": partial(_location_scale, stats.norm),
    "lognormal": _lognormal,
    "lognormal_3p": partial(_with_threshold, _lognormal),
    "logistic": partial(_location_scale, stats.logistic),
    "loglogistic": _loglogistic,
    "loglogistic_3p": partial(_with_threshold, _loglogistic),
    "exponential": _exponential,
    "exponential_2p": _exponential_with_threshold,
    "weibull": _weibull,
    "weibull_3p": partial(_with_threshold, _weibull),
    "smallest_extreme_value": partial(_location_scale, stats.gumbel_l),
    "largest_extreme_value": partial(_location_scale, stats.gumbel_r),
    "gamma": _gamma,
    "gamma_3p": partial(_with_threshold, _gamma),
}
