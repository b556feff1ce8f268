"""S-N curves, and the fatigue life that remains."""

import pytest

from hullproof import strength
from hullproof.errors import MethodWarning
from hullproof.units import quantity as q
from tests.calls import making, said


def test_a_life_that_is_exactly_used_up_is_reported():
    lives = {"tanker_service": "10 year", "tanker_fatigue_life": "20 year", "site_period": "20 year"}
    life = making(strength.remaining_fatigue_life, **lives, site_damage=0.5)
    assert "no fatigue life remains" in said(life, transit_damage=0.5)


def test_the_knee_of_the_d_curve():
    knee = strength.dnv_curve(detail="D").knee_range
    assert knee.m_as("MPa") == pytest.approx(10 ** ((12.164 - 7) / 3), rel=1e-12)


def test_a_detail_that_is_used_up_has_no_life_left():
    with pytest.warns(MethodWarning, match="already 1.1 on arrival"):
        life = strength.remaining_fatigue_life(
            tanker_service=q("25 year"),
            tanker_fatigue_life=q("25 year"),
            transit_damage=0.1,
            site_damage=0.4,
            site_period=q("20 year"),
        )
    assert life == q("0 year")
