"""Each argument's valid range: a value just beyond either end is refused, and the message states the range."""

import pytest

from hullproof import waves
from tests.calls import TURN, arguments_of, assert_count, assert_range, making
from tests.waves.specimens import contour, distributions, joint_model, record

RANGES = {
    "Rosette": (making(waves.Rosette, weight=[1]), {"heading": TURN}),
    "JointModel": (joint_model, {"shape": (0.1, 100)}),
    "fit_joint_model": (
        making(waves.fit_joint_model, record=record(), estimator="moments"),
        {"bin_width": (0.01, 10, "m")},
    ),
    "SeaModel": (waves.SeaModel, {"gamma": (1, 7), "spreading_power": (1, 200)}),
}


@pytest.mark.parametrize(("name", "argument"), arguments_of(RANGES))
def test_a_value_just_outside_its_range_is_refused(name, argument):
    assert_range(*RANGES[name], argument)


COUNTS = {
    "points": (contour, 4, 10_000),
    "fewest_in_bin": (making(waves.fit_joint_model, record=record(), estimator="moments"), 2, 10**9),
    "count of scenarios": (making(waves.latin_hypercube_scenarios, waves=distributions(), seed=1), 1, 10**6),
}


@pytest.mark.parametrize("name", COUNTS)
def test_a_count_just_outside_its_range_is_refused(name):
    assert_count(*COUNTS[name], name)
