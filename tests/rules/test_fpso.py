"""The class societies' wave moments for an FPSO: table entries, zeros and limits."""

import pytest

from hullproof import rules
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.calls import making

harsh = making(rules.dnv_wave_moment, rule_moment="0.5 GN*m", long_term="0.4 GN*m", environment="harsh")


@pytest.mark.parametrize(
    ("navigation", "n"),
    {"unrestricted": 1, "summer_zone": 0.9, "tropical_zone": 0.8, "coastal_area": 0.8, "sheltered_area": 0.65}.items(),
)
def test_the_floor_of_each_navigation_notation(navigation, n):
    moment = rules.bv_wave_moment(rule_moment=q("0.5 GN*m"), long_term=q("0.1 GN*m"), navigation=navigation)
    assert moment.design_value.m_as("GN*m") == pytest.approx(0.5 * n)


def test_a_small_ship_in_hogging_is_treated_like_a_large_one():
    assert harsh(nonlinear_factor=0.5).calculation.m_as("GN*m") == pytest.approx(0.2)
    with pytest.raises(InputError, match="nonlinear_factor: is needed"):
        harsh()


def test_a_long_term_moment_of_zero_is_refused():
    with pytest.raises(InputError, match="long_term: .* not zero"):
        harsh(long_term="0 GN*m", nonlinear_factor=1)


@pytest.mark.parametrize(
    ("L", "hs", "expected"), [(200, 8, "benign"), (200, 8.1, "harsh"), (201, 10, "benign"), (201, 10.1, "harsh")]
)
def test_the_limits_of_a_benign_site(L, hs, expected):
    assert rules.environment_class(length=q(L, "m").to("ft"), hs=q(hs, "m").to("ft")) == expected
