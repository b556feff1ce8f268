"""Hull-girder loads: exceedance curves, fitted distributions and lifetime extremes."""

from hullproof.loads.exceedance import ExceedanceCurve, scenario_exceedance
from hullproof.loads.extremes import GumbelExtreme, LongTermWeibull, cycle_count, weibull_to_gumbel
from hullproof.loads.fitting import DistributionFit, fit_load_distributions
from hullproof.loads.regression import (
    LinearModel,
    WeibullRegression,
    fit_weibull_regression,
    published_regression,
    regression_weibull,
)

__all__ = [
    "DistributionFit",
    "ExceedanceCurve",
    "GumbelExtreme",
    "LinearModel",
    "LongTermWeibull",
    "WeibullRegression",
    "cycle_count",
    "fit_load_distributions",
    "fit_weibull_regression",
    "published_regression",
    "regression_weibull",
    "scenario_exceedance",
    "weibull_to_gumbel",
]
