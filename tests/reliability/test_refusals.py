"""Inputs that `hullproof.reliability` refuses, each under the message that it gives."""

import pytest

from hullproof import reliability
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.reliability.specimens import suezmax

REFUSALS = {
    "loading_manual_moment: is smaller": lambda: suezmax(loading_manual_moment=-2.12),
    "loading_manual_moment: must be negative": lambda: suezmax(loading_manual_moment=1),
    "same reference period": lambda: reliability.calibrate_wave_factors(
        fleet=[suezmax(), suezmax(years=25)], target_probability=1e-3
    ),
    "either std or cov": lambda: reliability.normal(mean=1, std=1, cov=1),
    "cov: means nothing": lambda: reliability.normal(mean=0, cov=1),
    "mean: -1 is outside": lambda: reliability.lognormal(mean=-1, std=1),
    "std: has no unit": lambda: reliability.gumbel(mean=q("4 GNm"), std=0.4),
    "std: is a quantity in 1/GN/m": lambda: reliability.gumbel(mean=q("4 GNm"), std=q("3 1/GNm")),
    "upper: must be above": lambda: reliability.uniform(lower=1, upper=1),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()
