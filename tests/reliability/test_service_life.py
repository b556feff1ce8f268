"""Reliability over a service life."""

import numpy as np
import pytest

from hullproof import reliability
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.reliability.specimens import WAVES


def test_design_peaks_are_exceeded_once_in_a_hundred_million():
    peaks = reliability.peaks_from_design_moment(design_moment=q("-5 GN*m"), shape=0.9, mean_period=q("10 s"))
    assert np.exp(-((5 / peaks.scale.m_as("GN*m")) ** 0.9)) == pytest.approx(1e-8, rel=1e-10, abs=0)


def life(*shares):
    return reliability.service_life_reliability(
        resistance=reliability.ultimate_resistance(capacity=q("9 GN*m")),
        sense="hogging",
        extreme_wave_moment=WAVES,
        conditions=[reliability.LoadingCondition(still_water=q("2 GN*m"), share=share) for share in shares],
        still_water_cov=0.1,
    )


def test_rounded_shares_of_a_life_are_scaled_to_one_and_a_bad_one_is_named_by_its_number():
    assert life(0.333, 0.333, 0.333).beta == pytest.approx(life(1).conditions[0].beta, rel=1e-9)
    with pytest.raises(InputError, match=r"conditions\.2\.share"):
        life(0.5, 1.5)
