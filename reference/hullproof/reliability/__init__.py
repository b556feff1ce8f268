"""Structural reliability: random variables, limit states, FORM and the calibration of partial factors."""

from hullproof.reliability.calibration import Calibration, CsrTanker, calibrate_wave_factors
from hullproof.reliability.distributions import (
    RandomVariable,
    exponential,
    gumbel,
    gumbel_min,
    lognormal,
    normal,
    uniform,
    weibull,
)
from hullproof.reliability.first_order import FormResult, failure_probability, form
from hullproof.reliability.limit_state import LimitState
from hullproof.reliability.tanker import (
    RationalFactors,
    TankerReliability,
    rational_factors,
    tanker_reliability,
    wave_model_uncertainty,
)

__all__ = [
    "Calibration",
    "CsrTanker",
    "FormResult",
    "LimitState",
    "RandomVariable",
    "RationalFactors",
    "TankerReliability",
    "calibrate_wave_factors",
    "exponential",
    "failure_probability",
    "form",
    "gumbel",
    "gumbel_min",
    "lognormal",
    "normal",
    "rational_factors",
    "tanker_reliability",
    "uniform",
    "wave_model_uncertainty",
    "weibull",
]
