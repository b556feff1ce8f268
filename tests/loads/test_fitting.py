"""Fitting distributions to a sample of loads."""

from math import exp

import numpy as np
import pytest

from hullproof import loads
from hullproof.units import quantity as q
from tests.calls import said
from tests.loads.specimens import fits


def test_ten_loads_at_four_values_are_fitted_and_the_families_left_out_are_named():
    found, message = {fit.name: fit for fit in fits()}, said(fits)
    assert found["exponential"].density(load=q("-2500 MN*m")).m_as("1/(GN*m)") == pytest.approx(exp(-1) / 2.5)
    left_out = message.partition("threshold: ")[2].rstrip(".").split(", ")
    assert (len(found) + len(left_out), found.keys() & left_out) == (14, set())


def test_a_load_on_a_bins_edge_goes_into_the_upper_bin():
    edges = q(np.arange(1, 13) * 0.1, "GNm")
    fits = loads.fit_load_distributions(loads=edges.to("tf*m"), unit="GNm", bin_width=q("100 MNm"), rank_by="aic")
    assert {fit.name: fit for fit in fits}["normal"].parameters["location"] == pytest.approx(0.7)
    assert [fit.aic for fit in fits] == sorted(fit.aic for fit in fits)
