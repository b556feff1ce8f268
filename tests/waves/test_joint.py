"""Fitting the joint model of height and period to a record."""

import numpy as np
import pytest

from hullproof import waves
from hullproof.errors import MethodWarning
from hullproof.units import quantity as q
from tests.waves.specimens import noisy_record, record, site_contour


def binned_record(mean, std, centres=(0.25, 0.75, 1.25, 1.75), counts=(200, 120, 80, 50)):
    """Sea states at those heights, whose ln T has exactly the mean and the deviation that the two functions give."""
    h = np.repeat(centres, counts)
    return record(h, np.exp(mean(h) + std(h) * (-1.0) ** np.arange(h.size)))


def fitted(mean, std, **more):
    return waves.fit_joint_model(record=binned_record(mean, std, **more), estimator="moments")


def test_the_period_curves_come_back_from_three_bins_of_fifty_or_more():
    bins = {"centres": (0.25, 0.75, 1.25), "counts": (200, 100, 50)}
    model = fitted(lambda h: 1 + 0.5 * h**0.4, lambda h: 0.05 + 0.2 * np.exp(-0.7 * h), **bins)
    assert [*model.log_mean, *model.log_std] == pytest.approx([1, 0.5, 0.4, 0.05, 0.2, -0.7], abs=1e-5)


def test_an_exponent_beyond_four_either_way_is_held_at_four():
    model = fitted(lambda h: 1 + 0.01 * h**4.5, lambda h: 0.1 + 0.5 * np.exp(-4.5 * h))
    assert (model.log_mean[2], model.log_std[2]) == (4, -4)


def test_a_spread_that_no_curve_of_the_family_follows_is_fitted_by_its_mean():
    model = fitted(lambda h: 2 + 0 * h, lambda h: np.where(np.abs(h - 1) < 0.5, 0.2, 0.1), counts=(200, 120, 80, 60))
    b0, b1, b2 = model.log_std
    assert b0 + b1 * np.exp(b2 * np.array([0.25, 1.75])) == pytest.approx([0.15, 0.15], abs=0.005)


@pytest.mark.parametrize("estimator", ["moments", "likelihood"])
def test_a_negative_location_never_gives_a_negative_hs(estimator):
    hs = np.random.default_rng(2).normal(3, 1.1, 4000)
    with pytest.warns(MethodWarning, match="set to zero"):
        model = waves.fit_joint_model(record=noisy_record(hs[hs > 0.01]), estimator=estimator)
    assert model.location == q("0 m")
    assert (model.scale.m_as("m"), site_contour(model).hs.min() > q("0 m")) == (pytest.approx(3.37, abs=0.05), True)
