"""The response along an environmental contour."""

from dataclasses import replace
from math import exp, log, pi, sqrt

import numpy as np
import pytest

from hullproof import loads
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.calls import said
from tests.loads.specimens import LONG_CRESTED, rao, share_under
from tests.waves.specimens import contour, joint_model


def test_a_contour_reports_the_variance_that_is_cut_off_at_its_governing_point():
    """That is its top, with a Tp of e^2 s, and it is the same at all seven headings."""
    top = contour(model=joint_model(period_kind="tp"), points=4)
    message = said(loads.contour_short_term_extreme, contour=top, rao=rao(w=[0.05, 1]), sea=LONG_CRESTED, fractile=0.5)
    assert f"would be {1 / share_under(1, exp(2)) - 1:.0%} higher" in message


def test_a_sea_state_shorter_than_a_cycle_counts_as_one():
    brief = contour(return_period="1000 s", sea_state_duration="1 s", points=4)
    found = loads.contour_short_term_extreme(contour=brief, rao=rao(w=[0, 90]), sea=LONG_CRESTED, fractile=0.5)
    assert found.design_value.m_as("m") == pytest.approx(2 * log(1000) / 4 * sqrt(2 * log(2)), rel=1e-6)


def regular_waves(w, amplitude=((1,), (2,))):
    """Three waves of 2, 6 and 4 m, at 0.5, 1 and 2 rad/s."""
    three = replace(contour(), hs=q([2, 6, 4], "m"), period=q(2 * pi / np.array([0.5, 1, 2]), "s"))
    return loads.contour_regular_waves(contour=three, rao=rao(w=w, headings=[0, 180], amplitude=amplitude))


def test_regular_waves_give_half_their_height_times_the_largest_amplitude_and_nothing_beyond_the_frequencies():
    assert regular_waves([0.5, 0.6, 0.7, 2]).along.m_as("m") == pytest.approx([2, 6, 4])
    assert regular_waves([0.6, 1.5]).along.m_as("m") == pytest.approx([0, 6, 0])


def test_a_governing_wave_beyond_the_frequencies_is_refused_though_one_heading_has_no_response():
    with pytest.raises(InputError, match="does not reach the frequency"):
        regular_waves([0.4, 0.9], amplitude=((0,), (2,)))


def test_the_wave_that_may_govern_is_the_one_with_the_largest_response():
    three = replace(contour(), hs=q([2, 4, 6], "m"), period=q(2 * pi / np.array([0.5, 1, 2]), "s"))
    with pytest.raises(InputError, match="does not reach the frequency"):
        loads.contour_regular_waves(contour=three, rao=rao(w=[0.4, 1.5], headings=[0, 180]))
