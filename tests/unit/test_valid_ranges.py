"""Each argument's valid range: a value just beyond either end is refused, and the message states the range."""

from math import inf, sqrt

import numpy as np
import pytest

from hullproof import loads, reliability, rules, strength, waves
from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.unit import specimens as a
from tests.unit.specimens import SHIP, making

SEVERITIES, THICKNESSES, STEELS, TURN = (0.01, 3), (0.5, 200, "mm"), (100, 1000, "MPa"), (-360, 360, "deg")
HOGGING = {"rule_moment": "5 GN*m", "long_term": "4 GN*m", "environment": "harsh"}
SAGGING = HOGGING | {"rule_moment": "-5 GN*m", "long_term": "-4 GN*m"}
AT_REST = {"speed": "0 kn", "frequency": "0.5 rad/s", "heading": "180 deg"}
HISTORY = {"stress_range": "200 MPa", "exceeded_once_in": 1e8, "shape": 1, "cycles": 1e8}
SAMPLING = {"limit_state": a.limit_state("1 - x"), "samples": 25_000, "seed": 1}


def gumbel_of_peaks(shape):
    peaks = loads.LongTermWeibull(scale=q("1 GN*m"), shape=shape, mean_period=q("10 s"))
    return loads.weibull_to_gumbel(peaks=peaks, reference_period=q("1 year"))


def published_weibull(**changes):
    regression = loads.published_regression(revision="rec34_rev1")
    return making(loads.regression_weibull, **SHIP, regression=regression)(**changes)


def yield_stress(yield_cov):
    return reliability.yield_stress_distribution(nominal=q("315 MPa"), cov=yield_cov)


# For each function, with valid arguments: the least and the greatest value of an argument, and their unit.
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
    "ur_s11a": (
        making(rules.ur_s11a_wave_moment, **SHIP, draught="14 m", waterplane_coefficient=0.9),
        {"block_coefficient": (0.55, 0.9), "waterplane_coefficient": (0.55, 1)},
    ),
    "Rosette": (making(waves.Rosette, weight=[1]), {"heading": TURN}),
    "JointModel": (a.joint_model, {"shape": (0.1, 100)}),
    "fit_joint_model": (
        making(waves.fit_joint_model, record=a.record(), estimator="moments"),
        {"bin_width": (0.01, 10, "m")},
    ),
    "SeaModel": (waves.SeaModel, {"gamma": (1, 7), "spreading_power": (1, 200)}),
    "closed_form_moment": (
        making(loads.closed_form_moment, **SHIP, **AT_REST, draught="15 m"),
        {
            "breadth": (15, 150, "m"),
            "draught": (1.5, 60, "m"),
            "block_coefficient": (0.3, 1),
            "speed": (0, 0.3 * sqrt(9.81 * 300), "m/s"),
            "frequency": (0.001, 1000, "rad/s"),
            "heading": TURN,
        },
    ),
    "weibull_to_gumbel": (gumbel_of_peaks, {"shape": (0.2, 10)}),
    "regression_weibull": (
        published_weibull,
        {"length": (90, 400, "m"), "breadth": (14, 70, "m"), "block_coefficient": (0.5, 0.9)},
    ),
    "fit_load_distributions": (
        making(loads.fit_load_distributions, loads=q([1, 2, 4], "GN*m"), unit="GN*m"),
        {"bin_width": (4e-9, inf, "GN*m")},
    ),
    "hull_from_particulars": (a.box_hull, {"block_coefficient": (0.5, 1)}),
    "uniform_mass": (making(loads.uniform_mass, hull=a.box_hull()), {"draught": (1e-6, 10, "m")}),
    "design_wave_loads": (a.on_wave, {"wavelength": (10, inf, "m"), "wave_height": (1e-7, 100 / 7, "m")}),
    "strip_theory": (
        a.strip,
        {
            "draught": (0.01, 10, "m"),
            "speed": (0, 0.45 * sqrt(9.81 * 100), "m/s"),
            "stations": (0, 100, "m"),
            "frequency": (0.001, 1000, "rad/s"),
            "heading": TURN,
        },
    ),
    "SNCurve": (
        making(strength.SNCurve, m1=3, log_a1=12),
        {"m1": (1, 20), "log_a1": (1, 60), "knee_cycles": (1e3, 1e12)},
    ),
    "fatigue_damage": (
        making(strength.fatigue_damage, curve=strength.dnv_curve(detail="D"), **HISTORY),
        {"shape": (0.3, 5), "exceeded_once_in": (2, 1e15), "stress_range": (0.001, 10_000, "MPa")},
    ),
    "tees": (
        a.tees,
        {
            "web_thickness": THICKNESSES,
            "web_height": (20, 5000, "mm"),
            "flange_thickness": THICKNESSES,
            "flange_breadth": (10, 2000, "mm"),
            "yield_stress": STEELS,
        },
    ),
    "flat bars": (a.flat_bars, {"flange_thickness": (0, 0, "mm"), "flange_breadth": (0, 0, "mm")}),
    "Panel": (a.panel, {"thickness": THICKNESSES, "span": (100, 50_000, "mm"), "yield_stress": STEELS}),
    "modulus_statistics": (
        making(strength.modulus_statistics, section=a.square(), time="0 year", correlation=0),
        {"cov": (0, 0.5)},
    ),
    "weibull": (making(reliability.weibull, scale=1), {"shape": (0.1, 1000)}),
    "peaks_from_design_moment": (
        making(reliability.peaks_from_design_moment, design_moment="5 GN*m", mean_period="10 s"),
        {"shape": (0.2, 10)},
    ),
    "yield_stress_distribution": (yield_stress, {"yield_cov": (0.001, 0.2)}),
    "monte_carlo": (making(reliability.monte_carlo, **SAMPLING), {"confidence": (0.5, 0.999999)}),
}
COUNTS = {
    "points": (a.contour, 4, 10_000),
    "fewest_in_bin": (making(waves.fit_joint_model, record=a.record(), estimator="moments"), 2, 10**9),
    "count of scenarios": (making(waves.latin_hypercube_scenarios, waves=a.distributions(), seed=1), 1, 10**6),
    "phases": (a.on_wave, 4, 720),
    "sections": (a.strip, 5, 500),
    "panels": (a.strip, 4, 100),
    "count of stiffeners": (a.flat_bars, 1, 500),
    "samples by Monte Carlo": (making(reliability.monte_carlo, **SAMPLING), 100, 10**8),
    "samples by subsets": (making(reliability.subset_simulation, **SAMPLING), 25_000, 10**7),
}


@pytest.mark.parametrize(("name", "argument"), [(name, key) for name, (_, keys) in RANGES.items() for key in keys])
def test_a_value_just_outside_its_range_is_refused(name, argument):
    function, ranges = RANGES[name]
    low, high, unit = (*ranges[argument], "")[:3]
    stated = f"at least {low:g}" if high == inf else "0" if high == 0 else f"from {low:g} to {high:g}"
    for value in filter(np.isfinite, (low - 1e-9 * (abs(low) or 1), high + 1e-9 * (high or 1))):
        with pytest.raises(InputError) as refusal:
            function(**{argument: q(value, unit) if unit else value})
        assert refusal.value.field == argument
        assert refusal.value.problem.endswith(f"It must be {stated} {unit}".strip() + ".")


@pytest.mark.parametrize("name", COUNTS)
def test_a_count_just_outside_its_range_is_refused(name):
    (function, low, high), argument = COUNTS[name], name.split()[0]
    for value in (low - 1, high + 1):
        with pytest.raises(InputError, match=f"{argument}: is {value}. .* from {low} to {high:,}\\."):
            function(**{argument: value})


@pytest.mark.parametrize(
    ("hs", "period", "message"), [(30.01, 8, "hs: .* 0 to 30 m"), (1, 40.01, "period: .* 0 to 40 s")]
)
def test_a_sea_state_beyond_any_on_record_is_refused(hs, period, message):
    with pytest.raises(InputError, match=message):
        a.record([hs], [period])
