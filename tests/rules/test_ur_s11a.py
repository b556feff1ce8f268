"""UR S11A's nonlinear factors and bow flare, at their limits."""

from hullproof import rules
from hullproof.units import quantity as q


def test_a_wall_sided_bow_has_no_flare():
    areas = {"deck_area": q("900 m^2"), "waterplane_area": q("900 m^2")}
    assert rules.bow_flare_coefficient(length=q("250 m"), deck_height=q("10 m"), **areas) == 0


def test_ur_s11a_nonlinear_factors_have_limits():
    full = {"length": q("480 m"), "breadth": q("70 m"), "draught": q("20 m"), "block_coefficient": 0.9}
    ship = rules.ur_s11a_wave_moment(**full, waterplane_coefficient=0.95, bow_flare=0)
    assert (ship.hogging_factor, ship.sagging_factor) == (1.1, 1.0)
