"""Hull-girder loads: the hydrostatic balance, strip theory, short- and long-term response, and extremes."""

from hullproof.hull.hydrostatics import Hydrostatics, hydrostatics
from hullproof.hull.mass import MassDistribution, mass_like_buoyancy, uniform_mass
from hullproof.hull.offsets import Hull, hull_from_particulars
from hullproof.loads.balance import Balance, DesignWaveLoads, design_wave_loads, still_water_balance
from hullproof.loads.closed_form import closed_form_moment
from hullproof.loads.contour_response import ContourResponse, contour_regular_waves, contour_short_term_extreme
from hullproof.loads.exceedance import ExceedanceCurve, scenario_exceedance
from hullproof.loads.extremes import GumbelExtreme, LongTermWeibull, cycle_count, weibull_to_gumbel
from hullproof.loads.fitting import DistributionFit, fit_load_distributions
from hullproof.loads.long_term import LongTermResponse, long_term_response, rec34_response
from hullproof.loads.panels import nonlinear_design_wave, panel_method
from hullproof.loads.regression import (
    LinearModel,
    WeibullRegression,
    fit_weibull_regression,
    published_regression,
    regression_weibull,
)
from hullproof.loads.responses import ShipResponses
from hullproof.loads.scenario_waves import scenario_amplitudes
from hullproof.loads.short_term import ShortTermResponse, short_term_response
from hullproof.loads.strip import strip_theory
from hullproof.loads.transfer import TransferFunction

StripResponses = ShipResponses  # as version 1 names it

__all__ = [
    "Balance",
    "ContourResponse",
    "DesignWaveLoads",
    "DistributionFit",
    "ExceedanceCurve",
    "GumbelExtreme",
    "Hull",
    "Hydrostatics",
    "LinearModel",
    "LongTermResponse",
    "LongTermWeibull",
    "MassDistribution",
    "ShipResponses",
    "ShortTermResponse",
    "StripResponses",
    "TransferFunction",
    "WeibullRegression",
    "closed_form_moment",
    "contour_regular_waves",
    "contour_short_term_extreme",
    "cycle_count",
    "design_wave_loads",
    "fit_load_distributions",
    "fit_weibull_regression",
    "hull_from_particulars",
    "hydrostatics",
    "long_term_response",
    "mass_like_buoyancy",
    "nonlinear_design_wave",
    "panel_method",
    "published_regression",
    "rec34_response",
    "regression_weibull",
    "scenario_amplitudes",
    "scenario_exceedance",
    "short_term_response",
    "still_water_balance",
    "strip_theory",
    "uniform_mass",
    "weibull_to_gumbel",
]
