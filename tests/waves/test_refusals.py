"""Inputs that `hullproof.waves` refuses, each under the message that it gives."""

from dataclasses import replace

import numpy as np
import pytest

from hullproof import waves
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.waves.specimens import (
    CM,
    SITE,
    TURNS,
    contour,
    diagram,
    distributions,
    joint_model,
    noisy_record,
    probabilities,
    record,
    scenarios,
    sectors,
    site_contour,
)

WIDE_SEA = waves.WaveDistributions(hs_shape=2, hs_scale=q("4 m"), tz_mean=q("8 s"), tz_std=q("6 s"))

REFUSALS = {
    "scatter: has t0m1": lambda: waves.fit_wave_distributions(scatter=waves.rec34_scatter(revision="rec34_rev2")),
    "scatter: has no spread": lambda: waves.fit_wave_distributions(scatter=diagram(occurrences=[[1, 1], [0, 0]])),
    "hs: must be two or more different": lambda: diagram(hs=q([1, 1], "m")),
    "occurrences: must have 2 rows": lambda: diagram(occurrences=[[1, 1]]),
    "period_kind: 'tm01' is unknown": lambda: diagram(period_kind="tm01"),
    "share: sums to 0.9": lambda: sectors([0, 90], [0.5, 0.4]),
    "start: has the same direction": lambda: sectors([0, 360], [0.5, 0.5]),
    "share: has 1 values": lambda: sectors([0, 90], [1.0]),
    "count: is 0": lambda: waves.latin_hypercube_scenarios(waves=WIDE_SEA, count=0, seed=1),
    "tz_std: is so wide that a sampled period is negative": lambda: waves.latin_hypercube_scenarios(
        waves=WIDE_SEA, count=99, seed=1
    ),
    "period: has 2 values, but hs has 1": lambda: record([1], [7, 8]),
    "period: has 1 values, but hs has 2": lambda: diagram().probability_at(hs=CM, period=q([7], "s")),
    "heading: has 1 values": lambda: scenarios(heading=q([0], "deg")),
    "weight: has 1 values": lambda: waves.Rosette(heading=TURNS, weight=[1]),
    "period_kind: 'tm' is unknown": lambda: record(kind="tm"),
    "period_kind: 'tm02' is unknown": lambda: joint_model(period_kind="tm02"),
    "scatter: has tp across": lambda: probabilities(scatter=diagram(period_kind="tp")),
    "return_period: must be more than ten times": lambda: contour(return_period="10 h"),
    "tz_std: is so wide": lambda: waves.latin_hypercube_scenarios(
        waves=distributions(tz_mean="0.6 s"), count=2, seed=1
    ),  # the lower quartile is 0.674 deviations under the mean
    "gamma: 0.5": lambda: waves.SeaModel(gamma=0.5),
    "heading: has the same direction twice": lambda: waves.Rosette(heading=q([0, 360], "deg"), weight=[1, 1]),
    "weight: is zero throughout": lambda: waves.Rosette(heading=q([0], "deg"), weight=[0]),
    "hs: 99 m is outside": lambda: noisy_record([1, 99.0]),
    "hs_step: gives over": lambda: waves.scatter_from_record(
        record=noisy_record([1, 2]), hs_step=q("1e-6 m"), period_step=q("1 s")
    ),
    "record: has only 2 bins": lambda: waves.fit_joint_model(record=noisy_record([0.2, 0.7] * 60), estimator="moments"),
    "estimator: the likelihood has no maximum": lambda: waves.fit_joint_model(
        record=noisy_record(0.1 + np.random.default_rng(1).weibull(0.7, 3000) / 2), estimator="likelihood"
    ),
    "estimator: no Weibull": lambda: waves.fit_joint_model(
        record=noisy_record([1] * 50 + [2] * 50 + [9] * 2000), estimator="moments"
    ),
    "record: has tp, but the model is in tz": lambda: waves.count_outside(
        contour=site_contour(), record=noisy_record([1], "tp")
    ),
    "location: -0.1 m": lambda: replace(SITE, location=q("-0.1 m")),
    "log_std: must be three": lambda: replace(SITE, log_std=(1, 2)),
    "no usable period or spread": lambda: site_contour(replace(SITE, log_std=(-0.1, 0.2, -0.2))),
    "return_period: must be more than ten times the sea state": lambda: site_contour(years=1e-3),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()
