"""Each argument's valid range: a value just beyond either end is refused, and the message states the range."""

import pytest

from hullproof import strength
from tests.calls import arguments_of, assert_count, assert_range, making
from tests.strength.specimens import flat_bars, panel, square, tees

THICKNESSES, STEELS = (0.5, 200, "mm"), (100, 1000, "MPa")
HISTORY = {"stress_range": "200 MPa", "exceeded_once_in": 1e8, "shape": 1, "cycles": 1e8}

RANGES = {
    "SNCurve": (
        making(strength.SNCurve, m1=3, log_a1=12),
        {"m1": (1, 20), "log_a1": (1, 60), "knee_cycles": (1e3, 1e12)},
    ),
    "fatigue_damage": (
        making(strength.fatigue_damage, curve=strength.dnv_curve(detail="D"), **HISTORY),
        {"shape": (0.3, 5), "exceeded_once_in": (2, 1e15), "stress_range": (0.001, 10_000, "MPa")},
    ),
    "tees": (
        tees,
        {
            "web_thickness": THICKNESSES,
            "web_height": (20, 5000, "mm"),
            "flange_thickness": THICKNESSES,
            "flange_breadth": (10, 2000, "mm"),
            "yield_stress": STEELS,
        },
    ),
    "flat bars": (flat_bars, {"flange_thickness": (0, 0, "mm"), "flange_breadth": (0, 0, "mm")}),
    "Panel": (panel, {"thickness": THICKNESSES, "span": (100, 50_000, "mm"), "yield_stress": STEELS}),
    "modulus_statistics": (
        making(strength.modulus_statistics, section=square(), time="0 year", correlation=0),
        {"cov": (0, 0.5)},
    ),
}


@pytest.mark.parametrize(("name", "argument"), arguments_of(RANGES))
def test_a_value_just_outside_its_range_is_refused(name, argument):
    assert_range(*RANGES[name], argument)


COUNTS = {
    "count of stiffeners": (flat_bars, 1, 500),
}


@pytest.mark.parametrize("name", COUNTS)
def test_a_count_just_outside_its_range_is_refused(name):
    assert_count(*COUNTS[name], name)
