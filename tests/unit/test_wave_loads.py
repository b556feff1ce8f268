"""Warnings and refusals of the spectral, contour, balance and FPSO rule code."""

import warnings
from dataclasses import replace

import numpy as np
import pytest

from hullproof import loads, rules, waves
from hullproof.errors import InputError, MethodWarning
from hullproof.units import quantity as q

MODEL = waves.JointModel(
    scale=q("2 m"), shape=1.4, location=q("0.5 m"), log_mean=(1, 0.6, 0.35), log_std=(0.05, 0.2, -0.2)
)
BOX = loads.hull_from_particulars(length=q("100 m"), breadth=q("20 m"), depth=q("10 m"), block_coefficient=1)
HOGGING = {"rule_moment": q("5 GNm"), "long_term": q("4 GNm")}


def rao(w=(0.05, 9), headings=range(0, 181, 30), amplitude=1.0, speed="0 kn"):
    values = np.ones((len(headings), len(w))) * amplitude
    return loads.TransferFunction(frequency=q(w, "rad/s"), heading=q(headings, "deg"), amplitude=values, speed=q(speed))


def long_term(rao, power=2):
    scatter = waves.rec34_scatter(revision="rec34_rev1")
    return loads.long_term_response(
        rao=rao, scatter=scatter, sea=waves.SeaModel(spreading_power=power), weight_by_cycle_rate=True
    )


def short_term(rao, heading=180):
    state = {"hs": q("4 m"), "period": q("10 s"), "period_kind": "tp"}
    return loads.short_term_response(rao=rao, **state, heading=q(heading, "deg"), sea=waves.SeaModel())


def contour(model=MODEL, years=20):
    return waves.environmental_contour(
        model=model, kind="iform", return_period=q(years, "year"), sea_state_duration=q("1 h")
    )


def record(hs, kind="tz"):
    periods = 5 + np.sqrt(hs) + np.random.default_rng(1).uniform(0, 2, len(hs))
    return waves.WaveRecord(hs=q(hs, "m"), period=q(periods, "s"), period_kind=kind)


def mass(x, tonnes_per_metre):
    return loads.MassDistribution(x=q(x, "m"), mass_per_length=q(tonnes_per_metre, "t/m"))


REFUSALS = {
    "rao: has a gap of 180 deg": lambda: long_term(rao(headings=[0, 180])),
    "rao: has no heading of 90 deg": lambda: short_term(rao(headings=[0, 180]), 90),
    "rao: has no response in this": lambda: short_term(rao(w=[0.001, 0.002])),
    "rao: has no response in any": lambda: long_term(rao(w=[0.001, 0.002])),
    "rao: has no response along": lambda: loads.contour_short_term_extreme(
        contour=contour(), rao=rao(w=[0.001, 0.002]), sea=waves.SeaModel(), fractile=0.9
    ),
    "rao: does not reach the frequency": lambda: loads.contour_regular_waves(contour=contour(), rao=rao(w=[0.8, 2])),
    "rao: is for 0 kn, but rec34_rev2 takes 5 kn": lambda: loads.rec34_response(rao=rao(), revision="rec34_rev2"),
    "amplitude: must have 7 rows": lambda: rao(amplitude=0),
    "probability: 1e-200 is outside": lambda: long_term(rao()).design_value(probability=1e-200),
    "load: is too large": lambda: long_term(rao()).contributions(load=q("9 km")),
    "levels: must be two": lambda: long_term(rao()).weibull(levels=[1e-8, 1e-8]),
    "duration: is shorter": lambda: short_term(rao()).extreme(duration=q("3 s"), fractile=0.5),
    "gamma: 0.5": lambda: waves.SeaModel(gamma=0.5),
    "heading: has the same direction twice": lambda: waves.Rosette(heading=q([0, 360], "deg"), weight=[1, 1]),
    "weight: is zero throughout": lambda: waves.Rosette(heading=q([0], "deg"), weight=[0]),
    "hs: 99 m is outside": lambda: record([1, 99.0]),
    "hs_step: gives over": lambda: waves.scatter_from_record(
        record=record([1, 2]), hs_step=q("1e-6 m"), period_step=q("1 s")
    ),
    "record: has only 2 bins": lambda: waves.fit_joint_model(record=record([0.2, 0.7] * 60), estimator="moments"),
    "estimator: the likelihood has no maximum": lambda: waves.fit_joint_model(
        record=record(0.1 + np.random.default_rng(1).weibull(0.7, 3000) / 2), estimator="likelihood"
    ),
    "estimator: no Weibull": lambda: waves.fit_joint_model(
        record=record([1] * 50 + [2] * 50 + [9] * 2000), estimator="moments"
    ),
    "record: has tp, but the model is in tz": lambda: waves.count_outside(contour=contour(), record=record([1], "tp")),
    "location: -0.1 m": lambda: replace(MODEL, location=q("-0.1 m")),
    "log_std: must be three": lambda: replace(MODEL, log_std=(1, 2)),
    "no usable period or spread": lambda: contour(replace(MODEL, log_std=(-0.1, 0.2, -0.2))),
    "return_period: must be more than ten times": lambda: contour(years=1e-3),
    "mass: is 30,000 t, but the whole hull displaces only 20,500 t": lambda: loads.still_water_balance(
        hull=BOX, mass=mass([0, 100], [300, 300])
    ),
    "mass: runs from -50 to 50 m": lambda: loads.still_water_balance(hull=BOX, mass=mass([-50, 50], [100, 100])),
    "mass: the hull finds no balance": lambda: loads.still_water_balance(hull=BOX, mass=mass([0, 10], [1500, 1500])),
    "wave_height: 15 m": lambda: loads.design_wave_loads(
        hull=BOX, mass=mass([0, 100], [99, 99]), wave_height=q("15 m")
    ),
    "depth: 9 m": lambda: BOX.wall_sided_to(depth=q("9 m")),
    "nonlinear_factor: is needed for hogging": lambda: rules.dnv_wave_moment(**HOGGING, environment="harsh"),
    "nonlinear_factor: applies only": lambda: rules.dnv_wave_moment(
        **HOGGING, environment="benign", nonlinear_factor=1
    ),
    "north_atlantic: must have the sign": lambda: rules.abs_wave_moment(**HOGGING, north_atlantic=q("-4 GNm")),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()


@pytest.mark.parametrize(
    ("transfer_function", "power", "message"),
    [
        (rao(w=[0.05, 0.7]), 2, "cut off response energy.* above 0.7 rad/s"),
        (rao(w=[0.45, 9]), 2, "cut off response energy.* below 0.45 rad/s"),
        (rao(w=[0.1, 0.5, 0.6, 0.7, 3], amplitude=np.array([0, 1, 9, 1, 0])), 2, "peak at 0.6 rad/s rests on one"),
        (rao(), 100, "headings are too far apart"),
    ],
)
def test_a_transfer_function_that_is_too_short_or_too_coarse_is_reported(transfer_function, power, message):
    with pytest.warns(MethodWarning, match=message):
        long_term(transfer_function, power).design_value(probability=1e-8)


def test_a_transfer_function_that_covers_the_sea_gives_no_warning():
    with warnings.catch_warnings(action="error"):
        assert long_term(rao()).design_value(probability=1e-8) > q("15 m")


def test_head_seas_shorten_the_period_and_following_seas_lengthen_it():
    head, beam, following = (short_term(rao(w=[0.3, 0.9], speed="10 kn"), heading) for heading in (180, 90, 0))
    assert head.zero_crossing_period < beam.zero_crossing_period < following.zero_crossing_period
    assert head.std == beam.std == following.std


@pytest.mark.parametrize("estimator", ["moments", "likelihood"])
def test_a_negative_location_never_gives_a_negative_hs(estimator):
    hs = np.random.default_rng(2).normal(3, 1.1, 4000)
    with pytest.warns(MethodWarning, match="set to zero"):
        model = waves.fit_joint_model(record=record(hs[hs > 0.01]), estimator=estimator)
    assert model.location == q("0 m")
    assert (model.scale.m_as("m"), contour(model).hs.min() > q("0 m")) == (pytest.approx(3.37, abs=0.05), True)


def test_a_dry_keel_and_a_submerged_deck_are_reported():
    ship = {"mass": mass([0, 100], [102.5, 102.5]), "wave_height": q("12 m"), "phases": 4}
    with pytest.warns(MethodWarning, match="keel comes out"), pytest.warns(MethodWarning, match="deck is under water"):
        low = loads.design_wave_loads(hull=BOX, **ship)
    high = loads.design_wave_loads(hull=BOX.wall_sided_to(depth=q("20 m")), **ship)
    assert not any(balance.deck_is_submerged for balance in high.on_wave)
    assert high.wave_moment.min() < low.wave_moment.min()
