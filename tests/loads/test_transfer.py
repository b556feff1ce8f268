"""Transfer functions: their sizes, headings and phases."""

import numpy as np
import pytest

from hullproof.loads.transfer import between_headings, both_sides
from hullproof.units import quantity as q
from tests.loads.specimens import rao


def test_a_transfer_function_may_be_as_large_as_its_limits():
    assert rao(w=range(5000)).amplitude.shape == (7, 5000)
    assert rao(headings=np.arange(721) / 4).amplitude.shape == (721, 2)


def test_one_direction_may_be_given_twice_within_a_thousandth_of_the_largest_amplitude():
    assert rao(headings=[0, 360], amplitude=[[1, 100], [1.09, 100]]).amplitude.magnitude.tolist() == [[1, 100]]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ([0, 90, 180], [0, 90, 180, 270]),
        ([0, 180, 270], [0, 90, 180, 270]),
        ([0, 90, 180, 300], [0, 90, 180, 300]),
        ([0.5, 180.5], [0.5, 180.5]),
    ],
)
def test_headings_are_mirrored_only_if_all_are_on_one_side(given, expected):
    assert both_sides(rao(headings=given))[0].tolist() == expected


def test_headings_are_interpolated_across_north_and_over_a_gap_of_45_degrees():
    weights = between_headings(np.array([15.0, 180, 330]), np.array([0.0, 345]))
    assert weights == pytest.approx(np.array([[2, 0, 1], [1, 0, 2]]) / 3)


def test_a_transfer_function_keeps_its_phases_in_degrees_in_the_order_of_its_headings():
    phased = rao(headings=[180, 0], phase=q([[0.5, 0.25], [0, -0.25]], "turn"))
    assert phased.phase.magnitude == pytest.approx(np.array([[0, -90], [180, 90]]))
    assert rao().phase is None
