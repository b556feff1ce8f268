"""The sea: scatter diagrams, their distributions, headings and sampled scenarios."""

from hullproof.waves.dispersion import wavelength
from hullproof.waves.headings import HeadingSectors
from hullproof.waves.marginals import WaveDistributions, fit_wave_distributions
from hullproof.waves.scatter import ScatterDiagram, rec34_scatter
from hullproof.waves.scenarios import Scenarios, latin_hypercube_scenarios, scenario_probabilities, strata_filled

__all__ = [
    "HeadingSectors",
    "ScatterDiagram",
    "Scenarios",
    "WaveDistributions",
    "fit_wave_distributions",
    "latin_hypercube_scenarios",
    "rec34_scatter",
    "scenario_probabilities",
    "strata_filled",
    "wavelength",
]
