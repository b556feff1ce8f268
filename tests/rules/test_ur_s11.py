"""UR S11's wave coefficient and block coefficient, at their branch points."""

import pytest

from hullproof import rules
from hullproof.units import quantity as q
from tests.calls import making, said
from tests.rules.specimens import SHIP


@pytest.mark.parametrize(("Cb", "raised"), [(0.59, True), (0.6, False), (0.8, False)])
def test_a_block_coefficient_that_is_raised_to_the_rules_least_is_reported(Cb, raised):
    assert ("is taken as 0.6" in said(making(rules.ur_s11_wave_moment, **SHIP), block_coefficient=Cb)) == raised


@pytest.mark.parametrize(("L", "drop"), [(299, 0.001), (300.5, 0), (349.5, 0), (350.375, 0.000125)])
def test_the_wave_coefficient_at_the_ends_of_its_plateau(L, drop):
    assert rules.wave_coefficient(length=q(L, "m")) == pytest.approx(10.75 - drop, abs=1e-12)
