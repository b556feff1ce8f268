"""The reliability of an FPSO's hull girder over its service life, by the model of Georgiadis and Samuelides."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import log

import numpy as np
from scipy.special import log_ndtr, logsumexp, ndtri, ndtri_exp

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.loads.extremes import GumbelExtreme, LongTermWeibull
from hullproof.reliability.distributions import RandomVariable, gumbel, normal
from hullproof.reliability.first_order import FormResult, failure_probability, form
from hullproof.reliability.limit_state import LimitState
from hullproof.strength.smith import SIGNS, Sense
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import FRACTION, NOT_NEGATIVE, POSITIVE, scalar


@dataclass(frozen=True, repr=False)
class Resistance(Readable):
    """A bending resistance: the product of these random variables and constants."""

    factors: Mapping[str, RandomVariable | Quantity]


@dataclass(frozen=True, kw_only=True, repr=False)
class LoadingCondition(Readable):
    """A still-water moment, hogging positive, and the share of the life spent in it.

    `wave_ratio` is its own wave moment over the one that all the conditions are given.
    """

    still_water: Quantity
    share: float
    wave_ratio: float = 1.0


@dataclass(frozen=True, kw_only=True, repr=False)
class LifeReliability(Readable):
    """One limit state in one sense of bending: FORM for each loading condition, and the beta of their sum."""

    conditions: tuple[FormResult, ...]
    beta: float
    reference_period: Quantity

    @property
    def failure_probability(self) -> float:
        return failure_probability(beta=self.beta)


def peaks_from_design_moment(*, design_moment: Quantity, shape: float, mean_period: Quantity) -> LongTermWeibull:
    """The Weibull distribution of peaks that has the magnitude of `design_moment` at a probability of 1e-8.

        scale = M / (ln 1e8)^(1/shape)

    Source: Georgiadis and Samuelides, Eq. 10.
    """
    M, k = abs(scalar(design_moment, "MN*m", "design_moment")), scalar(shape, "", "shape", (0.2, 10.0))
    return LongTermWeibull(scale=quantity(M / log(1e8) ** (1 / k), "MN*m"), shape=k, mean_period=mean_period)


def ultimate_resistance(*, capacity: Quantity) -> Resistance:
    """The ultimate moment, times a normal model factor of mean 1.05 and CoV 0.1.

    Source: Georgiadis and Samuelides, Eq. 18 and Table 7.
    """
    M_u = quantity(scalar(capacity, "MN*m", "capacity", POSITIVE), "MN*m")
    return Resistance({"eta_u": normal(mean=1.05, cov=0.1), "M_u": M_u})


def yield_stress_distribution(*, nominal: Quantity, cov: float) -> RandomVariable:
    """The normal distribution that has the nominal yield stress as its 1 % fractile.

        mean = nominal / (1 - 2.326 cov)

    Valid for a CoV up to 0.2. Source: Georgiadis and Samuelides, Section 5.4.1.

    >>> round(yield_stress_distribution(nominal=quantity("315 MPa"), cov=0.08).mean.m_as("MPa"), 1)
    387.0
    """
    mean = scalar(nominal, "MPa", "yield_stress", POSITIVE) / (
        1 + ndtri(0.01) * scalar(cov, "", "yield_cov", (0.001, 0.2))
    )
    return normal(mean=quantity(mean, "MPa"), cov=cov)


def yield_resistance(*, modulus_mean: Quantity, modulus_variance: Quantity, yield_stress: RandomVariable) -> Resistance:
    """The first-yield moment: a normal section modulus, times the yield stress.

    Source: Georgiadis and Samuelides, Eqs. 16 and 17.
    """
    mean = quantity(scalar(modulus_mean, "m^3", "modulus_mean", POSITIVE), "m^3")
    std = quantity(scalar(modulus_variance, "m^6", "modulus_variance", NOT_NEGATIVE) ** 0.5, "m^3")
    return Resistance({"Z": normal(mean=mean, std=std) if std.magnitude else mean, "sigma_y": yield_stress})


def service_life_reliability(
    *,
    resistance: Resistance,
    sense: Sense,
    extreme_wave_moment: GumbelExtreme,
    conditions: Sequence[LoadingCondition],
    still_water_cov: float,
) -> LifeReliability:
    """FORM for each loading condition with the largest wave moment of the whole life, and their weighted sum.

        g = R - eta_sw M_sw - eta_wv M_wv,    Pf = sum(share_i Pf_i),    beta = -Phi^-1(Pf)

    eta_sw and eta_wv are normal with a mean of 1, and eta_wv has a CoV of 0.1. M_wv is Gumbel. A still-water
    moment of the other sense relieves the load. The resistance is that at the end of the life, and the result
    is for the whole of it, not for a year. The shares must sum to one.
    Source: Georgiadis and Samuelides, Eqs. 17 to 19.
    """
    sign = choose(SIGNS, sense, "sense")
    shares = np.array([scalar(c.share, "", f"conditions.{i}.share", FRACTION) for i, c in enumerate(conditions, 1)])
    if abs(shares.sum() - 1) > 0.005:
        raise InputError(f"have shares that sum to {shares.sum():.4g}. They must sum to 1.", field="conditions")
    variables = {
        **resistance.factors,
        "eta_sw": normal(mean=1.0, cov=scalar(still_water_cov, "", "still_water_cov", FRACTION)),
        "eta_wv": normal(mean=1.0, cov=0.1),
    }
    expression = f"{' * '.join(resistance.factors)} - eta_sw * M_sw - eta_wv * M_wv"
    results = []
    for i, condition in enumerate(conditions, 1):
        M_sw = quantity(sign * scalar(condition.still_water, "MN*m", "still_water"), "MN*m")
        ratio = scalar(condition.wave_ratio, "", f"conditions.{i}.wave_ratio", POSITIVE)
        M_wv = gumbel(mean=ratio * extreme_wave_moment.mean, std=ratio * extreme_wave_moment.std)
        limit_state = LimitState(expression=expression, variables={**variables, "M_wv": M_wv, "M_sw": M_sw})
        results.append(form(limit_state=limit_state, search=False))
    ln_pf = logsumexp([log_ndtr(-result.beta) for result in results], b=shares / shares.sum())
    return LifeReliability(
        conditions=tuple(results), beta=float(-ndtri_exp(ln_pf)), reference_period=extreme_wave_moment.reference_period
    )
