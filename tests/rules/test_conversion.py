"""The section modulus that a converted tanker needs."""

import pytest

from hullproof import rules
from hullproof.units import quantity as q
from tests.calls import making

modulus = making(rules.required_section_modulus, still_water="75 MN*m", wave_moment="100 MN*m", yield_stress="235 MPa")


@pytest.mark.parametrize(("grade", "k"), [(235, 1), (315, 0.78), (355, 0.72), (390, 0.68)])
def test_a_moment_of_175_mnm_needs_a_modulus_of_the_material_factor(grade, k):
    assert modulus(yield_stress=q(grade, "MPa")).m_as("m^3") == pytest.approx(k)


@pytest.mark.parametrize("changes", [{"still_water": "0 MN*m"}, {"wave_moment": "0 MN*m"}])
def test_either_moment_of_the_required_modulus_may_be_zero(changes):
    moments = {"still_water": "-175 MN*m", "wave_moment": "-175 MN*m"} | changes
    assert modulus(**moments).m_as("m^3") == pytest.approx(1)
