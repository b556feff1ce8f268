"""The rules' table entries, ties, zeros and branch points, by hand from the formulas."""

import pytest

from hullproof import rules
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.unit.specimens import SHIP, making, said

capacity = making(rules.csr_ultimate_capacity, still_water_a="0 MN*m", still_water_b="0 MN*m")
modulus = making(rules.required_section_modulus, still_water="75 MN*m", wave_moment="100 MN*m", yield_stress="235 MPa")
harsh = making(rules.dnv_wave_moment, rule_moment="0.5 GN*m", long_term="0.4 GN*m", environment="harsh")


@pytest.mark.parametrize(("grade", "k"), [(235, 1), (315, 0.78), (355, 0.72), (390, 0.68)])
def test_a_moment_of_175_mnm_needs_a_modulus_of_the_material_factor(grade, k):
    assert modulus(yield_stress=q(grade, "MPa")).m_as("m^3") == pytest.approx(k)


@pytest.mark.parametrize("changes", [{"still_water": "0 MN*m"}, {"wave_moment": "0 MN*m"}])
def test_either_moment_of_the_required_modulus_may_be_zero(changes):
    moments = {"still_water": "-175 MN*m", "wave_moment": "-175 MN*m"} | changes
    assert modulus(**moments).m_as("m^3") == pytest.approx(1)


@pytest.mark.parametrize(("wave", "gamma_R"), [(0.5, 1.21), (-0.5, 1.1)])
def test_the_required_capacity_with_no_still_water_moment(wave, gamma_R):
    check = capacity(wave_moment=q(wave, "MN*m"))
    required = [check.required_a.m_as("MN*m"), check.required_b.m_as("MN*m")]
    assert required == pytest.approx([gamma_R * gamma_W * 1.05 * 0.5 for gamma_W in (1.2, 1.3)])


def test_a_tie_goes_to_the_ordinary_case():
    assert capacity(wave_moment="1 MN*m", wave_factors=rules.WaveFactors(a=1.2, b=1.2)).governing == "A"
    assert rules.Severity(on_site=0.8, transit=0.8).governs == "on_site"
    assert rules.ClassMoment(calculation=q("1 GN*m"), floor=q("1 GN*m")).governs == "calculation"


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


@pytest.mark.parametrize(("Cb", "raised"), [(0.59, True), (0.6, False), (0.8, False)])
def test_a_block_coefficient_that_is_raised_to_the_rules_least_is_reported(Cb, raised):
    assert ("is taken as 0.6" in said(making(rules.ur_s11_wave_moment, **SHIP), block_coefficient=Cb)) == raised


@pytest.mark.parametrize(("L", "drop"), [(299, 0.001), (300.5, 0), (349.5, 0), (350.375, 0.000125)])
def test_the_wave_coefficient_at_the_ends_of_its_plateau(L, drop):
    assert rules.wave_coefficient(length=q(L, "m")) == pytest.approx(10.75 - drop, abs=1e-12)


def test_a_wall_sided_bow_has_no_flare():
    areas = {"deck_area": q("900 m^2"), "waterplane_area": q("900 m^2")}
    assert rules.bow_flare_coefficient(length=q("250 m"), deck_height=q("10 m"), **areas) == 0
