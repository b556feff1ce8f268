"""Small valid inputs of `hullproof.waves`, each of which a test changes in one respect."""

import numpy as np

from hullproof import waves
from hullproof.units import quantity as q
from tests.calls import making

joint_model = making(
    waves.JointModel, scale="2 m", shape=1, location="0 m", log_mean=(2, 0, 1), log_std=(0.1, 0, 0)
)  # Hs is exponential, and ln T is normal whatever Hs is
diagram = making(
    waves.ScatterDiagram, hs=q([2, 4], "m"), period=q([6, 8], "s"), period_kind="tz", occurrences=[[1, 2], [3, 4]]
)
distributions = making(waves.WaveDistributions, hs_shape=2, hs_scale="4 m", tz_mean="8 s", tz_std="1 s")
scenarios = making(waves.Scenarios, hs=q([2, 4], "m"), tz=q([6, 8], "s"), heading=q([0, 180], "deg"))
CM, MINUTES, TURNS = q([200, 400], "cm"), q([0.1, 0.2], "min"), q([-0.25, 0.5], "turn")
SITE = waves.JointModel(
    scale=q("2 m"), shape=1.4, location=q("0.5 m"), log_mean=(1, 0.6, 0.35), log_std=(0.05, 0.2, -0.2)
)
contour = making(
    waves.environmental_contour, model=joint_model(), kind="iform", return_period="1000 h", sea_state_duration="1 h"
)


def record(hs=(1,), period=(8,), kind="tz"):
    return waves.WaveRecord(hs=q(np.array(hs, float), "m"), period=q(np.array(period, float), "s"), period_kind=kind)


def sectors(start, share):
    return waves.HeadingSectors(start=q(start, "deg"), share=np.array(share))


probabilities = making(
    waves.scenario_probabilities,
    scenarios=scenarios(),
    scatter=diagram(),
    sectors=waves.HeadingSectors(start=q([90, 270], "deg"), share=[0.75, 0.25]),
    life="3 h",
    sea_state_duration="3 h",
)


def site_contour(model=SITE, years=20):
    return waves.environmental_contour(
        model=model, kind="iform", return_period=q(years, "year"), sea_state_duration=q("1 h")
    )


def noisy_record(hs, kind="tz"):
    periods = 5 + np.sqrt(hs) + np.random.default_rng(1).uniform(0, 2, len(hs))
    return waves.WaveRecord(hs=q(hs, "m"), period=q(periods, "s"), period_kind=kind)
