"""The iteration towards one design point."""

import numpy as np
import pytest

from hullproof.errors import ConvergenceError
from hullproof.reliability.design_point import find_design_point, linearise
from tests.reliability.specimens import form


def test_a_plane_takes_one_step_and_one_more_to_confirm_it():
    assert form("3 - x - y", search=False).iterations == 2
    assert form("x + y", search=False).iterations == 1


def test_the_iteration_gives_up_after_two_hundred_steps():
    calls = []

    def never_zero(u):
        calls.append(len(u))
        return np.exp(-u[:, 0])

    with pytest.raises(ConvergenceError, match="no design point in 200 iterations"):
        find_design_point(never_zero, np.zeros(1))
    assert calls.count(3) == 200  # a value and a central difference


@pytest.mark.parametrize(
    ("g", "message"),
    [
        (lambda u: np.where(u[:, 0] < 0, np.nan, 1), "not finite"),
        (lambda u: 1e-160 * u[:, 0], "no usable slope"),
        (lambda u: 1e160 * u[:, 0], "no usable slope"),
        (lambda u: np.where(u[:, 0] == 0, -1e111, 1e10 * u[:, 0]), "no usable slope"),
    ],
)
def test_a_surface_with_no_usable_tangent_is_refused(g, message):
    with pytest.raises(ConvergenceError, match=message):
        linearise(g, np.zeros(1))


def test_a_tangent_is_usable_on_any_sensible_scale():
    value, gradient = linearise(lambda u: 1e60 * (3 - u[:, 0]), np.zeros(1))
    assert (value, *gradient) == pytest.approx((3e60, -1e60))
