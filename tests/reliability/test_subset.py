"""Subset simulation's levels and error."""

from math import sqrt

import numpy as np
import pytest
from scipy import stats

from hullproof import reliability
from hullproof.errors import ConvergenceError
from hullproof.reliability import subset
from tests.calls import making
from tests.reliability.specimens import limit_state


def test_subset_simulation_counts_a_level_for_each_tenth_and_has_students_interval_over_25_runs():
    result = reliability.subset_simulation(limit_state=limit_state("2.75 - x"), samples=25_000, seed=1)  # Pf is 0.003
    assert result.evaluations == pytest.approx(3 * 25_000, rel=0.02)
    assert result.upper / result.failure_probability - 1 == pytest.approx(stats.t.isf(0.025, 24) * result.cov)


def test_the_error_of_subset_simulation_is_the_standard_error_of_its_runs(monkeypatch):
    runs = iter(np.arange(1, 26) / 1000)  # 1 to n has a sample variance of n (n + 1) / 12
    monkeypatch.setattr(subset, "_one_run", lambda *_: (next(runs), 1))
    result = reliability.subset_simulation(limit_state=limit_state("x"), samples=25_000, seed=1)
    assert (result.failure_probability, result.cov) == pytest.approx((0.013, sqrt(26 / 12) / 13))


def test_subset_simulation_leaves_a_plateau_behind():
    result = reliability.subset_simulation(limit_state=limit_state("min(1, 3 - x)"), samples=25_000, seed=1)
    assert result.failure_probability == pytest.approx(stats.norm.sf(3), rel=0.15)


def test_subset_simulation_reaches_twenty_levels():
    deep = making(reliability.subset_simulation, samples=25_000, seed=1)
    assert deep(limit_state=limit_state("8.3 - x")).failure_probability == pytest.approx(stats.norm.sf(8.3), rel=0.5)
    with pytest.raises(ConvergenceError, match="did not reach"):
        deep(limit_state=limit_state("10 - x"))
