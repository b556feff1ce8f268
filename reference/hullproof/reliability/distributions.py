"""Random variables, each with its map x = F^-1(Phi(u)) from a standard normal u.

The maps use the logarithm of Phi, never 1 - Phi, so that they keep their digits in both far tails.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import log, log1p, pi, sqrt

import numpy as np
from scipy.special import gamma, log_ndtr, ndtr

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, warn
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, FloatArray, own, scalar
from hullproof.units.registry import spell


@dataclass(frozen=True, repr=False)
class RandomVariable(Readable):
    """A distribution with a unit. `from_standard` maps standard normal values to magnitudes in that unit."""

    distribution: str
    mean: Quantity
    std: Quantity
    from_standard: Callable[[FloatArray], FloatArray] = field(repr=False, compare=False)


def _unit_of(value: Quantity | float, name: str) -> str:
    return spell(own(value, name).units)


def _moments(mean: Quantity | float, std: Quantity | float | None, cov: float | None) -> tuple[float, float, str]:
    """The mean, the deviation and their unit. A CoV applies to the mean's magnitude: sagging is negative."""
    unit = _unit_of(mean, "mean")
    mu = scalar(mean, unit, "mean")
    if std is not None and cov is None:
        return mu, scalar(std, unit, "std", POSITIVE), unit
    if cov is None or std is not None:
        raise InputError("give the spread as either std or cov, and not both.", field="std")
    if mu == 0:
        raise InputError("means nothing when the mean is zero. Give std.", field="cov")
    return mu, abs(mu) * scalar(cov, "", "cov", POSITIVE), unit


def normal(*, mean: Quantity | float, std: Quantity | float | None = None, cov: float | None = None) -> RandomVariable:
    """The normal distribution: x = mean + std u.

    >>> normal(mean=quantity("-1484 MN*m"), cov=0.25).std.m_as("MN*m")
    371.0
    """
    mu, sigma, unit = _moments(mean, std, cov)
    return RandomVariable("normal", quantity(mu, unit), quantity(sigma, unit), lambda u: mu + sigma * u)


def lognormal(
    *, mean: Quantity | float, std: Quantity | float | None = None, cov: float | None = None
) -> RandomVariable:
    """The lognormal distribution, by the mean and deviation of the variable itself, not of its logarithm.

    x = exp(lambda + zeta u),    zeta^2 = ln(1 + cov^2),    lambda = ln(mean) - zeta^2 / 2
    """
    mu, sigma, unit = _moments(mean, std, cov)
    scalar(mean, unit, "mean", POSITIVE)
    zeta = sqrt(log1p((sigma / mu) ** 2))
    lam = log(mu) - zeta**2 / 2
    return RandomVariable("lognormal", quantity(mu, unit), quantity(sigma, unit), lambda u: np.exp(lam + zeta * u))


def gumbel(*, mean: Quantity | float, std: Quantity | float | None = None, cov: float | None = None) -> RandomVariable:
    """The Gumbel distribution of a largest value, by its mean (not its mode) and deviation.

    x = mode - scale ln(-ln Phi(u)),    scale = std sqrt(6) / pi,    mode = mean - 0.5772 scale
    """
    mu, sigma, unit = _moments(mean, std, cov)
    if mu < 0:
        warn(
            "A Gumbel variable with a negative mean has its long tail towards zero. For an extreme sagging "
            "moment, use gumbel_min."
        )
    return RandomVariable("gumbel", quantity(mu, unit), quantity(sigma, unit), lambda u: mu + sigma * _gumbel(u))


def gumbel_min(
    *, mean: Quantity | float, std: Quantity | float | None = None, cov: float | None = None
) -> RandomVariable:
    """The Gumbel distribution of a smallest value, such as an extreme sagging moment: `gumbel` mirrored."""
    mu, sigma, unit = _moments(mean, std, cov)
    return RandomVariable("gumbel_min", quantity(mu, unit), quantity(sigma, unit), lambda u: mu - sigma * _gumbel(-u))


def _gumbel(u: FloatArray) -> FloatArray:
    """The Gumbel variable of mean 0 and deviation 1."""
    return np.asarray(-sqrt(6) / pi * (np.euler_gamma + np.log(-log_ndtr(u))))


def uniform(*, lower: Quantity | float, upper: Quantity | float) -> RandomVariable:
    """The uniform distribution: x = lower + (upper - lower) Phi(u)."""
    unit = _unit_of(lower, "lower")
    a, b = scalar(lower, unit, "lower"), scalar(upper, unit, "upper")
    if b <= a:
        raise InputError("must be above lower.", field="upper")
    return RandomVariable(
        "uniform", quantity((a + b) / 2, unit), quantity((b - a) / sqrt(12), unit), lambda u: a + (b - a) * ndtr(u)
    )


def exponential(*, mean: Quantity | float) -> RandomVariable:
    """The exponential distribution: x = -mean ln Phi(-u)."""
    unit = _unit_of(mean, "mean")
    mu = scalar(mean, unit, "mean", POSITIVE)
    return RandomVariable("exponential", quantity(mu, unit), quantity(mu, unit), lambda u: -mu * log_ndtr(-u))


def weibull(*, scale: Quantity | float, shape: float) -> RandomVariable:
    """The two-parameter Weibull distribution: x = scale (-ln Phi(-u))^(1/shape), for shapes of 0.1 to 1000."""
    unit = _unit_of(scale, "scale")
    s, k = scalar(scale, unit, "scale", POSITIVE), scalar(shape, "", "shape", (0.1, 1000.0))
    mu, sigma = s * gamma(1 + 1 / k), s * sqrt(gamma(1 + 2 / k) - gamma(1 + 1 / k) ** 2)
    return RandomVariable(
        "weibull", quantity(mu, unit), quantity(sigma, unit), lambda u: s * (-log_ndtr(-u)) ** (1 / k)
    )
