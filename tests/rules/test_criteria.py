"""What the methods for the rules' criteria refuse or warn of, and the ends of their formulas."""

import json

import pytest

from hullproof.rules.ultimate import required_ultimate_moment, ur_s11a_factors
from tests.support import ROOT

SHIP = 'length = "220 m"; breadth = "32 m"; block_coefficient = 0.65'
SAGGING = 'still_water = "-900 MN*m"; wave_moment = "-2000 MN*m"'
BOX = 'section = "section.csv"; half = false; rule = "ur_s11"'


@pytest.fixture
def run(hullproof, write):
    def run(method, inputs):
        box = (ROOT / "cases/synthetic/box-section.csv").read_text(encoding="utf-8")
        write("section.csv", box.replace("13,315", "13,275"))
        case = "\n".join([f'method = "{method}"', "[inputs]", *inputs.split("; ")])
        return hullproof("run", write("case.toml", case), "--json")

    return run


@pytest.mark.parametrize(
    ("method", "inputs", "message"),
    [
        ("rule_minima", f'{SHIP}; rule = "ur_s11a"', "moment: must be given"),
        ("rule_minima", f'{SHIP}; rule = "ur_s11a"; moment = "4 GN*m"; modulus = "20 m^3"', "modulus: has no part"),
        ("rule_minima", f'{SHIP}; rule = "csr"; modulus = "20 m^3"', "yield_stress: is missing"),
        (
            "rule_bending_stress",
            f'{SAGGING}; rule = "ur_s11"; harbour = true; yield_stress = "235 MPa"',
            "only for the",
        ),
        ("rule_ultimate_check", 'rule = "csr"; still_water = "1 GN*m"; wave_moment = "-2 GN*m"', "opposite sign"),
        ("rule_ultimate_check", 'rule = "csr"; still_water = "1 GN*m"; wave_moment = "0 GN*m"', "is zero"),
        ("rule_ultimate_check", f'{SAGGING}; rule = "ur_s11a"; empty_hold = true', "rule: must be csr"),
        ("rule_ultimate_check", f'{SAGGING}; rule = "csr"; full_load = "800 MN*m"', "only for sagging at sea"),
        ("rule_section_modulus", BOX, "section.deck.yield_stress: must be that of a hull steel"),
        ("rule_shear_stress", f'{BOX}; still_water = "1 MN"; wave_shear = "1 MN"', "section.deck.yield_stress"),
    ],
)
def test_refusal(run, method, inputs, message):
    assert message in " ".join(run(method, inputs).err.split())


def test_the_csrs_least_modulus_of_a_fine_ship_comes_with_a_warning(run):
    (warning,) = json.loads(run("rule_minima", f'{SHIP}; rule = "csr"; yield_stress = "315 MPa"').out)["warnings"]
    assert "block coefficient as 0.7" in warning


def test_a_factor_for_a_scenario_that_the_rule_lacks_comes_with_a_warning(run):
    factors = "factors = { still_water = 1, wave = 1.2, capacity = 1.1, wave_b = 1.3 }"
    (warning,) = json.loads(run("rule_ultimate_check", f'{SAGGING}; rule = "kr_fpso"; {factors}').out)["warnings"]
    assert "wave_b has no part" in warning


def test_a_moment_that_stays_of_the_other_sense_requires_nothing():
    assert required_ultimate_moment(-900, 500, *ur_s11a_factors(hogging=False)) == 0


@pytest.mark.parametrize(
    ("method", "inputs"),
    [
        ("yield_check", SAGGING),
        ("conversion_modulus", f'{SHIP}; severity = {{ on_site = 1, transit = 1 }}; still_water_sagging = "-1 GN*m"'),
    ],
)
def test_steel_of_460_mpa_has_a_material_factor_of_0_62(run, method, inputs):
    strong, mild = (run(method, f'{inputs}; yield_stress = "{R} MPa"').outputs["required_modulus"] for R in (460, 235))
    assert strong / mild == pytest.approx(0.62)
