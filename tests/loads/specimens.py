"""Small valid inputs of `hullproof.loads`, each of which a test changes in one respect."""

from math import exp, pi

import numpy as np

from hullproof import loads, waves
from hullproof.loads.radiation import radiating_section
from hullproof.units import quantity as q
from tests.calls import making
from tests.hull.specimens import box_hull, mass
from tests.rules.specimens import SUEZMAX
from tests.waves.specimens import diagram

PEAKS = loads.regression_weibull(regression=loads.published_regression(revision="rec34_rev1"), **SUEZMAX)
still = making(loads.still_water_balance, hull=box_hull())
LONG_CRESTED = waves.SeaModel()
fits = making(loads.fit_load_distributions, loads=q([1, 2, 3, 4, 1, 2, 3, 4, 1, 4], "GN*m"), unit="GN*m")
exceedance = making(loads.scenario_exceedance, loads=q([0, -1, -2], "GN*m"), probabilities=[0.5, 0.25, 0.125])
fleet = making(
    loads.fit_weibull_regression,
    length=q([100, 200, 300, 250, 150], "m"),
    breadth=q([20, 30, 50, 45, 22], "m"),
    block_coefficient=[0.6, 0.8, 0.7, 0.85, 0.65],
    scale=q([1, 2, 3, 4, 5], "MN*m"),
    shape=[1.1, 1.2, 1.3, 1.25, 1.15],
    mean_period=q([7, 8, 9, 8, 7], "s"),
)
RHO, G = 1025, 9.81


def rao(w=(0.05, 9), headings=range(0, 181, 30), amplitude=1.0, **more):
    values = np.ones((len(headings), len(w))) * amplitude
    return loads.TransferFunction(frequency=q(w, "rad/s"), heading=q(headings, "deg"), amplitude=values, **more)


def on_wave(**changes):
    return making(loads.design_wave_loads, hull=box_hull(), mass=mass(), wave_height="1 m", phases=4)(**changes)


def strip(**changes):
    ship = {"hull": box_hull(), "mass": mass(), "draught": "5 m", "speed": "0 m/s", "panels": 4, "sections": 5}
    return making(loads.strip_theory, **ship, frequency="0.7 rad/s", heading="180 deg")(**changes)


def rare_loads(values):
    return loads.scenario_exceedance(loads=values, probabilities=[1e-7, 1e-8, 1e-9])


short_term = making(
    loads.short_term_response, hs="4 m", period="10 s", period_kind="tp", heading="180 deg", sea=LONG_CRESTED
)
long_term = making(loads.long_term_response, scatter=diagram(), sea=LONG_CRESTED, weight_by_cycle_rate=False)


def head_seas_only():
    """One sea state, met from ahead for half of the time. For the other half there is no response."""
    rosette = waves.Rosette(heading=q([0, 180], "deg"), weight=[1, 1])
    one_cell = diagram(occurrences=[[0, 0], [0, 1]], period_kind="tp")
    return long_term(rao=rao(w=[0, 50], headings=[0, 180], amplitude=[[0], [1]]), rosette=rosette, scatter=one_cell)


def share_under(w, Tp=10):
    """The Pierson-Moskowitz spectrum's share of the variance."""
    return exp(-1.25 * (2 * pi / Tp / w) ** 4)


def barge_section(panels=4):
    return radiating_section((10.0, 10.0), (0.0, 10.0), 5.0, panels)


def in_north_atlantic(rao, power=2):
    scatter = waves.rec34_scatter(revision="rec34_rev1")
    return loads.long_term_response(
        rao=rao, scatter=scatter, sea=waves.SeaModel(spreading_power=power), weight_by_cycle_rate=True
    )
