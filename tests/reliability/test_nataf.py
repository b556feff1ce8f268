"""Correlated variables."""

from math import log

import pytest

from hullproof import reliability
from hullproof.reliability.nataf import normal_correlation
from tests.reliability.specimens import limit_state


def test_the_normal_correlation_of_two_lognormals():
    variable = reliability.lognormal(mean=1, cov=0.5)
    assert normal_correlation(variable, variable, 0.6) == pytest.approx(log(1 + 0.6 * 0.25) / log(1.25))


def test_importance_with_correlation_is_that_of_the_coefficients():
    result = reliability.form(limit_state=limit_state("3 - x - 2 * y", correlations={("x", "y"): 0.5}))
    assert result.importance == pytest.approx({"x": 0.2, "y": 0.8})
