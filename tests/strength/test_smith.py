"""The moment-curvature curve by Smith's method."""

import numpy as np
import pytest

from hullproof import strength
from hullproof.units import quantity as q
from tests.calls import making, said
from tests.strength.specimens import E, flat_bars, outline, square


def test_the_curve_of_a_buckling_box_starts_at_zero_and_runs_in_steps_of_one_per_cent_to_three_times_first_yield():
    box = square(stiffeners=flat_bars())
    curve = strength.moment_curvature(section=box, sense="sagging")
    assert curve.curvature.m_as("1/m") == pytest.approx(-315 / E / 2 * np.arange(301) / 100, rel=1e-9)
    assert curve.moment[0] == q("0 MN*m")
    assert curve.neutral_axis[0].m_as("m") == pytest.approx(2)
    assert curve.neutral_axis[300] < q("1.9 m")  # away from the buckled deck


def test_a_curve_with_no_peak_runs_on_to_a_hundred_times_first_yield_in_a_hundred_steps():
    curve = strength.moment_curvature(section=outline((0, 0), (0, 4)), sense="hogging", buckling=False)
    further = curve.curvature.m_as("1/m")[300:] / (315 / E / 2)
    assert further == pytest.approx(3 * (100 / 3) ** (np.arange(101) / 100))
    assert curve.ultimate_moment.m_as("N*mm") == pytest.approx(315 * 10 * 4000**2 / 4, rel=1e-3)


def test_the_ultimate_moment_reports_unsupported_ends_only_if_they_can_buckle():
    bent = making(strength.moment_curvature, section=outline((0, 0), (0, 4)), sense="hogging")
    assert ["No other panel supports" in said(bent, buckling=on) for on in (True, False)] == [True, False]
