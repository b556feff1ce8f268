"""Sums over frequency and heading, and the warnings when a transfer function is too short or coarse for them."""

import warnings

import numpy as np
import pytest

from hullproof import waves
from hullproof.errors import MethodWarning
from hullproof.loads.spectral import heading_widths, response_moments
from hullproof.units import quantity as q
from tests.calls import said
from tests.loads.specimens import LONG_CRESTED, in_north_atlantic, long_term, rao, share_under, short_term


def test_each_heading_stands_for_half_of_the_gap_on_either_side():
    assert heading_widths(np.array([0, 15, *range(45, 360, 45)])).tolist() == [30, 22.5, 37.5] + [45] * 6


def test_spread_waves_come_from_their_own_side_and_keep_all_their_energy_between_coarse_headings():
    headings = np.arange(0, 360, 45)
    lopsided = rao(w=[0, 50], headings=headings, amplitude=np.where(headings <= 180, 1, 0)[:, None])
    response = short_term(rao=lopsided, heading="90 deg", sea=waves.SeaModel(spreading_power=1))
    assert response.std.m_as("m") == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize(("power", "headings", "reported"), [(2, [0], False), (1, [0], True), (1, [0, 11], True)])
def test_a_spreading_that_the_headings_miss_by_three_per_cent_is_reported(power, headings, reported):
    """At 45 degrees, cos^2 sums to one exactly. Cos sums to 0.948 on a heading, and to 1.006 at 11 degrees off it."""
    rosette = waves.Rosette(heading=q(headings, "deg"), weight=[1] * len(headings))
    coarse, sea = rao(headings=range(0, 181, 45)), waves.SeaModel(spreading_power=power)
    assert ("too far apart" in said(long_term, rao=coarse, sea=sea, rosette=rosette)) == reported


def test_the_variance_beyond_the_frequencies_is_that_of_the_end_values():
    cut = rao(w=[0.5, 0.7, 1], amplitude=[3, 4, 5])
    moments = response_moments(cut, LONG_CRESTED, np.array([10.0]), np.array([180.0]), 9.81)
    assert moments.below.item() == pytest.approx(9 * share_under(0.5) / 16)
    assert moments.above.item() == pytest.approx(25 * (1 - share_under(1)) / 16)


def test_a_short_term_response_reports_the_variance_that_is_cut_off():
    assert f"above 1 rad/s, the variance in the governing sea states would be {1 / share_under(1) - 1:.0%}" in said(
        short_term, rao=rao(w=[0.05, 0.5, 1])
    )


@pytest.mark.parametrize(
    ("amplitude", "reported"),
    [
        ([1, 10, 1, 1, 1], True),
        ([1, 1, 6.9, 10, 6.9], True),
        ([1, 1, 7, 10, 1], False),
        ([1, 1, 1, 10, 7], False),
        ([10, 1, 1, 1, 1], False),
        ([1, 1, 1, 1, 10], False),
    ],
)
def test_a_peak_whose_neighbours_are_both_under_seven_tenths_of_it_is_reported(amplitude, reported):
    assert ("rests on one" in said(short_term, rao=rao(w=[0.1, 0.5, 0.6, 0.7, 9], amplitude=amplitude))) == reported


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
        in_north_atlantic(transfer_function, power).design_value(probability=1e-8)


def test_a_transfer_function_that_covers_the_sea_gives_no_warning():
    with warnings.catch_warnings(action="error"):
        assert in_north_atlantic(rao()).design_value(probability=1e-8) > q("15 m")
