"""Structural reliability: limit states, FORM, SORM, sampling, and the hull-girder models that use them."""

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
from hullproof.reliability.sampling import SampledProbability, importance_sampling, monte_carlo
from hullproof.reliability.second_order import SormResult, sorm
from hullproof.reliability.service_life import (
    LifeReliability,
    LoadingCondition,
    Resistance,
    peaks_from_design_moment,
    service_life_reliability,
    ultimate_resistance,
    yield_resistance,
    yield_stress_distribution,
)
from hullproof.reliability.subset import subset_simulation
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
    "LifeReliability",
    "LimitState",
    "LoadingCondition",
    "RandomVariable",
    "RationalFactors",
    "Resistance",
    "SampledProbability",
    "SormResult",
    "TankerReliability",
    "calibrate_wave_factors",
    "exponential",
    "failure_probability",
    "form",
    "gumbel",
    "gumbel_min",
    "importance_sampling",
    "lognormal",
    "monte_carlo",
    "normal",
    "peaks_from_design_moment",
    "rational_factors",
    "service_life_reliability",
    "sorm",
    "subset_simulation",
    "tanker_reliability",
    "ultimate_resistance",
    "uniform",
    "wave_model_uncertainty",
    "weibull",
    "yield_resistance",
    "yield_stress_distribution",
]
