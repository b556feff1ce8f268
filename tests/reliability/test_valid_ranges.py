"""Each argument's valid range: a value just beyond either end is refused, and the message states the range."""

import pytest

from hullproof import reliability
from hullproof.units import quantity as q
from tests.calls import arguments_of, assert_count, assert_range, making
from tests.reliability.specimens import limit_state

SAMPLING = {"limit_state": limit_state("1 - x"), "samples": 25_000, "seed": 1}


def yield_stress(yield_cov):
    return reliability.yield_stress_distribution(nominal=q("315 MPa"), cov=yield_cov)


RANGES = {
    "weibull": (making(reliability.weibull, scale=1), {"shape": (0.1, 1000)}),
    "peaks_from_design_moment": (
        making(reliability.peaks_from_design_moment, design_moment="5 GN*m", mean_period="10 s"),
        {"shape": (0.2, 10)},
    ),
    "yield_stress_distribution": (yield_stress, {"yield_cov": (0.001, 0.2)}),
    "monte_carlo": (making(reliability.monte_carlo, **SAMPLING), {"confidence": (0.5, 0.999999)}),
}


@pytest.mark.parametrize(("name", "argument"), arguments_of(RANGES))
def test_a_value_just_outside_its_range_is_refused(name, argument):
    assert_range(*RANGES[name], argument)


COUNTS = {
    "samples by Monte Carlo": (making(reliability.monte_carlo, **SAMPLING), 100, 10**8),
    "samples by subsets": (making(reliability.subset_simulation, **SAMPLING), 25_000, 10**7),
}


@pytest.mark.parametrize("name", COUNTS)
def test_a_count_just_outside_its_range_is_refused(name):
    assert_count(*COUNTS[name], name)
