"""Each argument's valid range: a value just beyond either end is refused, and the message states the range."""

import pytest

from hullproof import rules
from tests.calls import arguments_of, assert_range, making
from tests.rules.specimens import SHIP

SEVERITIES = (0.01, 3)
HOGGING = {"rule_moment": "5 GN*m", "long_term": "4 GN*m", "environment": "harsh"}
SAGGING = HOGGING | {"rule_moment": "-5 GN*m", "long_term": "-4 GN*m"}

RANGES = {
    "environment_class": (making(rules.environment_class, hs="9 m"), {"length": (100, 500, "m")}),
    "wave_period_range": (rules.wave_period_range, {"hs": (0.1, 30, "m")}),
    "Severity": (making(rules.Severity, on_site=1, transit=1), {"on_site": SEVERITIES, "transit": SEVERITIES}),
    "renewal_thickness": (making(rules.renewal_thickness, reassessed="20 mm"), {"wastage": (0, 0.5)}),
    "dnv in hogging": (making(rules.dnv_wave_moment, **HOGGING), {"nonlinear_factor": (0.5, 2)}),
    "dnv in sagging": (making(rules.dnv_wave_moment, **SAGGING), {"nonlinear_factor": (1, 2)}),
    "rule_length": (
        making(rules.rule_length, length_between_perpendiculars="200 m"),
        {"waterline_length": (180, 240, "m")},
    ),
    "ur_s11": (
        making(rules.ur_s11_wave_moment, **SHIP),
        {"length": (90, 500, "m"), "breadth": (15, 150, "m"), "block_coefficient": (0.3, 1)},
    ),
    "csr_horizontal_wave_moment": (
        making(rules.csr_horizontal_wave_moment, length="300 m", draught="20 m", block_coefficient=0.8),
        {"length": (90, 500, "m"), "draught": (3, 60, "m"), "block_coefficient": (0.3, 1)},
    ),
    "ur_s11a": (
        making(rules.ur_s11a_wave_moment, **SHIP, draught="14 m", waterplane_coefficient=0.9),
        {"block_coefficient": (0.55, 0.9), "waterplane_coefficient": (0.55, 1)},
    ),
}


@pytest.mark.parametrize(("name", "argument"), arguments_of(RANGES))
def test_a_value_just_outside_its_range_is_refused(name, argument):
    assert_range(*RANGES[name], argument)
