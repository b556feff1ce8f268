"""Inputs that `hullproof.rules` refuses, each under the message that it gives."""

import pytest

from hullproof import rules
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.rules.specimens import SUEZMAX

CONTAINERSHIP = {
    "length": q("300 m"),
    "breadth": q("48 m"),
    "draught": q("14 m"),
    "block_coefficient": 0.7,
    "waterplane_coefficient": 0.88,
}
TANK = {"breadth": q("60 m"), "tank_length": q("50 m"), "draught": q("21 m")}
HOGGING = {"rule_moment": q("5 GNm"), "long_term": q("4 GNm")}

REFUSALS = {
    "length: 89 m is outside": lambda: rules.wave_coefficient(length=q("89 m")),
    "breadth: .* from 33.3333 to 60 m": lambda: rules.ur_s11a_wave_moment(**CONTAINERSHIP | {"breadth": q("61 m")}),
    "draught: .* from 8 to 24 m": lambda: rules.ur_s11a_wave_moment(**CONTAINERSHIP | {"draught": q("7 m")}),
    "position: 1.2": lambda: rules.ur_s11_wave_moment(**SUEZMAX, position=1.2),
    "position: -0.1": lambda: rules.ur_s11a_wave_shear(**CONTAINERSHIP, bow_flare=1, position=-0.1),
    "position: 1.1": lambda: rules.ur_s11a_wave_moment(**CONTAINERSHIP, position=1.1),
    "position: 50": lambda: rules.csr_wave_shear(**SUEZMAX, position=50),
    "position: -1": lambda: rules.csr_minimum_still_water_moment(**SUEZMAX, position=-1),
    "side_volume: is missing": lambda: rules.csr_minimum_still_water_shear(**TANK, centre_volume=q("3e4 m^3")),
    "centre_volume: is missing": lambda: rules.csr_minimum_still_water_shear(**TANK, side_volume=q("2e4 m^3")),
    "tank_length: -50 m": lambda: rules.csr_minimum_still_water_shear(**TANK | {"tank_length": q("-50 m")}),
    "deck_area: is smaller": lambda: rules.bow_flare_coefficient(
        length=q("300 m"), deck_area=q("1 m^2"), waterplane_area=q("2 m^2"), deck_height=q("9 m")
    ),
    "still_water_b: has the opposite sign": lambda: rules.csr_ultimate_capacity(
        still_water_a=q("1 Nm"), still_water_b=q("-1 Nm"), wave_moment=q("1 Nm")
    ),
    "breadth: 480 m": lambda: rules.ur_s11_wave_moment(**SUEZMAX | {"breadth": q("480 m")}),
    "block_coefficient: 0.084": lambda: rules.ur_s11_wave_moment(**SUEZMAX | {"block_coefficient": 0.084}),
    "waterline_length: 32.5 m": lambda: rules.rule_length(
        length_between_perpendiculars=q("320 m"), waterline_length=q("32.5 m")
    ),
    "wave_moment: is zero": lambda: rules.csr_ultimate_capacity(
        still_water_a=q("1 Nm"), still_water_b=q("1 Nm"), wave_moment=q("0 Nm")
    ),
    "nonlinear_factor: is needed for hogging": lambda: rules.dnv_wave_moment(**HOGGING, environment="harsh"),
    "nonlinear_factor: applies only": lambda: rules.dnv_wave_moment(
        **HOGGING, environment="benign", nonlinear_factor=1
    ),
    "north_atlantic: must have the sign": lambda: rules.abs_wave_moment(**HOGGING, north_atlantic=q("-4 GNm")),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()
