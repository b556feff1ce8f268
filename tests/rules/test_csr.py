"""The CSR still-water minimum and capacity check, by hand from the formulas."""

import pytest

from hullproof import rules
from hullproof.units import quantity as q
from tests.rules.specimens import SUEZMAX, capacity


@pytest.mark.parametrize(("wave", "gamma_R"), [(0.5, 1.21), (-0.5, 1.1)])
def test_the_required_capacity_with_no_still_water_moment(wave, gamma_R):
    check = capacity(wave_moment=q(wave, "MN*m"))
    required = [check.required_a.m_as("MN*m"), check.required_b.m_as("MN*m")]
    assert required == pytest.approx([gamma_R * gamma_W * 1.05 * 0.5 for gamma_W in (1.2, 1.3)])


def test_the_csr_still_water_minimum_can_take_csrs_own_wave_moment():
    own, s11 = (rules.csr_minimum_still_water_moment(**SUEZMAX, wave_rule=rule).sagging for rule in ("csr", "ur_s11"))
    assert (own / s11).magnitude == pytest.approx(0.05168 / 0.05185)
