"""FORM, on surfaces with one design point, several or none."""

from math import sqrt

import numpy as np
import pytest

from hullproof import reliability
from hullproof.errors import ConvergenceError
from hullproof.reliability.design_point import linearise
from tests.calls import said
from tests.reliability.specimens import STANDARD, form


@pytest.mark.parametrize("sign", ["", "-"])
@pytest.mark.parametrize(("second", "reported"), [(4.1, True), (4.3, False)])
def test_a_second_design_point_is_reported_if_it_adds_one_per_cent(sign, second, reported):
    """Phi(-4.2) is a hundredth of Phi(-3)."""
    expression = f"{sign}min(3 - x, {second} + x)"
    assert [abs(other.beta) for other in form(expression).others] == pytest.approx([second])
    assert ("second design point" in said(form, expression)) == reported


def test_failure_that_is_seen_nearer_than_any_design_point_is_not_passed_over():
    with pytest.raises(ConvergenceError, match="g is zero within 2.5 of the origin, .* is at 2.6"):
        form("-1 if x + 1000 * abs(y) < -2.499 else 2.6 - x")  # only one ray meets it
    assert form("2.4995 - x").beta == pytest.approx(2.4995)


def test_design_points_under_a_unit_apart_are_told_apart():
    assert [other.beta for other in form("min(0.3 - x, 0.4 + x)").others] == pytest.approx([0.4])


def test_a_saddle_beyond_the_rays_is_left_for_the_nearer_point_beside_it():
    """On x = 12 - y^2 / 8 the nearest points are at x = 4, y = 8; twice as far here."""
    assert form("24 - x - y^2 / 16").beta == pytest.approx(2 * sqrt(80))


def test_form_takes_no_more_iterations_than_plain_full_steps_where_those_converge():
    variables = {"R": reliability.lognormal(mean=5, cov=0.1), "S": reliability.gumbel(mean=2, std=0.4)}
    limit_state = reliability.LimitState(expression="R - S", variables=variables)
    u, step, plain = np.zeros(2), np.ones(2), 0
    while np.linalg.norm(step) >= 1e-6:
        value, gradient = linearise(limit_state.at, u)
        step = gradient * (gradient @ u - value) / (gradient @ gradient) - u
        u, plain = u + step, plain + 1
    assert reliability.form(limit_state=limit_state, search=False).iterations <= plain + 1


@pytest.mark.parametrize("expression", ["1 + x^2", "exp(x)", "sqrt(x - 50)", "9^9^9 - x", "2 + sin(x)", "1 + 0 * x"])
def test_form_raises_where_there_is_no_design_point(expression):
    with pytest.raises(ConvergenceError, match="FORM did not converge"):
        reliability.form(limit_state=reliability.LimitState(expression=expression, variables={"x": STANDARD}))


@pytest.mark.parametrize(
    ("expression", "beta", "second"),
    [
        ("min(4000 + 600 * x, 4500 + 1650 * y)", 4500 / 1650, 4000 / 600),  # the medians lead to the wrong branch
        ("10 + x - abs(3 * y)", 10**0.5, 10**0.5),  # they lie on a ridge
        ("115 + 20 * x - 25 * y^2", 4.44**0.5, 4.44**0.5),  # they lead to a saddle
        ("3 - x * y", 6**0.5, 6**0.5),  # they have no slope
    ],
)
def test_form_finds_the_nearest_design_point_and_the_next(expression, beta, second):
    limit_state = reliability.LimitState(expression=expression, variables={"x": STANDARD, "y": STANDARD})
    result = reliability.form(limit_state=limit_state)
    assert (result.beta, result.others[0].beta) == pytest.approx((beta, second))


def test_form_does_not_return_a_far_point_when_it_has_seen_failure_nearer():
    step = reliability.LimitState(expression="5 - x if y < 2 else -1", variables={"x": STANDARD, "y": STANDARD})
    with pytest.raises(ConvergenceError, match="g is zero within 2 of the origin, but .* at 5"):
        reliability.form(limit_state=step)
