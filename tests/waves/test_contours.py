"""Environmental contours, and the sea states that lie outside them."""

from math import exp, log

import numpy as np
import pytest

from hullproof import waves
from hullproof.errors import InputError
from tests.calls import said
from tests.waves.specimens import contour, joint_model, record


def test_a_contour_has_a_point_at_each_degree_and_its_top_at_the_return_value():
    assert contour().angle.m_as("deg") == pytest.approx(np.arange(360))
    assert contour().hs[0].m_as("m") == pytest.approx(2 * log(1000))


@pytest.mark.parametrize(("mean", "std"), [(9.8, 0.1), (-9.8, 0.1), (1, 3), (2, 0)])
def test_a_model_whose_periods_are_absurd_or_have_no_spread_gives_no_contour(mean, std):
    with pytest.raises(InputError, match="no usable period or spread"):  # |ln T| reaches |mean| + 3.09 std
        contour(model=joint_model(log_mean=(mean, 0, 1), log_std=(std, 0, 0)))


@pytest.mark.parametrize(
    ("size", "above", "reported"), [(10, 1, False), (10, 2, True), (450, 4, False), (480, 5, True)]
)
def test_storms_are_reported_at_over_ten_times_the_expected_number_but_one_alone_is_not(size, above, reported):
    storms = record([20] * above + [1] * (size - above), [exp(2)] * size)
    assert ("underestimates the storms" in said(waves.count_outside, contour=contour(), record=storms)) == reported


def test_a_sea_state_at_or_below_the_location_is_counted_by_itself():
    low = record([0.4, 0.5, 1], [exp(2)] * 3)
    counts = waves.count_outside(contour=contour(model=joint_model(location="0.5 m")), record=low)
    assert (counts.below_location, counts.outside, counts.above) == (2, 2, 0)
