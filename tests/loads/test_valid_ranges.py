"""Each argument's valid range: a value just beyond either end is refused, and the message states the range."""

from math import inf, sqrt

import pytest

from hullproof import loads
from hullproof.units import quantity as q
from tests.calls import TURN, arguments_of, assert_count, assert_range, making
from tests.loads.specimens import on_wave, strip
from tests.rules.specimens import SHIP

AT_REST = {"speed": "0 kn", "frequency": "0.5 rad/s", "heading": "180 deg"}


def gumbel_of_peaks(shape):
    peaks = loads.LongTermWeibull(scale=q("1 GN*m"), shape=shape, mean_period=q("10 s"))
    return loads.weibull_to_gumbel(peaks=peaks, reference_period=q("1 year"))


def published_weibull(**changes):
    regression = loads.published_regression(revision="rec34_rev1")
    return making(loads.regression_weibull, **SHIP, regression=regression)(**changes)


RANGES = {
    "closed_form_moment": (
        making(loads.closed_form_moment, **SHIP, **AT_REST, draught="15 m"),
        {
            "breadth": (15, 150, "m"),
            "draught": (1.5, 60, "m"),
            "block_coefficient": (0.3, 1),
            "speed": (0, 0.3 * sqrt(9.81 * 300), "m/s"),
            "frequency": (0.001, 1000, "rad/s"),
            "heading": TURN,
        },
    ),
    "weibull_to_gumbel": (gumbel_of_peaks, {"shape": (0.2, 10)}),
    "regression_weibull": (
        published_weibull,
        {"length": (90, 400, "m"), "breadth": (14, 70, "m"), "block_coefficient": (0.5, 0.9)},
    ),
    "fit_load_distributions": (
        making(loads.fit_load_distributions, loads=q([1, 2, 4], "GN*m"), unit="GN*m"),
        {"bin_width": (4e-9, inf, "GN*m")},
    ),
    "design_wave_loads": (on_wave, {"wavelength": (10, inf, "m"), "wave_height": (1e-7, 100 / 7, "m")}),
    "strip_theory": (
        strip,
        {
            "draught": (0.01, 10, "m"),
            "speed": (0, 0.45 * sqrt(9.81 * 100), "m/s"),
            "stations": (0, 100, "m"),
            "frequency": (0.001, 1000, "rad/s"),
            "heading": TURN,
        },
    ),
}


@pytest.mark.parametrize(("name", "argument"), arguments_of(RANGES))
def test_a_value_just_outside_its_range_is_refused(name, argument):
    assert_range(*RANGES[name], argument)


COUNTS = {
    "phases": (on_wave, 4, 720),
    "sections": (strip, 5, 500),
    "panels": (strip, 4, 100),
}


@pytest.mark.parametrize("name", COUNTS)
def test_a_count_just_outside_its_range_is_refused(name):
    assert_count(*COUNTS[name], name)
