"""The sea: spectra, scatter diagrams, records, joint models, contours and sampled scenarios."""

from hullproof.waves.contours import Contour, ContourCounts, count_outside, environmental_contour
from hullproof.waves.dispersion import wavelength
from hullproof.waves.headings import HeadingSectors, Rosette
from hullproof.waves.joint import JointModel, fit_joint_model
from hullproof.waves.marginals import WaveDistributions, fit_wave_distributions
from hullproof.waves.record import WaveRecord, scatter_from_record
from hullproof.waves.scatter import ScatterDiagram, rec34_scatter
from hullproof.waves.scenarios import Scenarios, latin_hypercube_scenarios, scenario_probabilities, strata_filled
from hullproof.waves.sea import Rec34Procedure, SeaModel, rec34_procedure
from hullproof.waves.spectra import convert_period, jonswap, pierson_moskowitz
from hullproof.waves.spreading import cosine_spreading

__all__ = [
    "Contour",
    "ContourCounts",
    "HeadingSectors",
    "JointModel",
    "Rec34Procedure",
    "Rosette",
    "ScatterDiagram",
    "Scenarios",
    "SeaModel",
    "WaveDistributions",
    "WaveRecord",
    "convert_period",
    "cosine_spreading",
    "count_outside",
    "environmental_contour",
    "fit_joint_model",
    "fit_wave_distributions",
    "jonswap",
    "latin_hypercube_scenarios",
    "pierson_moskowitz",
    "rec34_procedure",
    "rec34_scatter",
    "scatter_from_record",
    "scenario_probabilities",
    "strata_filled",
    "wavelength",
]
