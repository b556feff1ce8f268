"""The edges of the formulas that no shipped case reaches."""

from dataclasses import replace

import numpy as np
import pytest

from hullproof import loads, reliability, rules, strength, waves
from hullproof.errors import ConvergenceError, InputError, MethodWarning
from hullproof.units import quantity as q

REV1 = waves.rec34_scatter(revision="rec34_rev1")
SUEZMAX = {"length": q("263 m"), "breadth": q("48 m"), "block_coefficient": 0.84}
PEAKS = loads.regression_weibull(regression=loads.published_regression(revision="rec34_rev1"), **SUEZMAX)
CONTAINERSHIP = {
    "length": q("300 m"),
    "breadth": q("48 m"),
    "draught": q("14 m"),
    "block_coefficient": 0.7,
    "waterplane_coefficient": 0.88,
}


def tanker(years=1, **changes):
    moments = {"still_water_a": -2716, "still_water_b": -2120, "wave_moment": -5763, "loading_manual_moment": -2120}
    return reliability.CsrTanker(
        **{name: q(value, "MN*m") for name, value in (moments | changes).items()},
        extreme_wave_moment=loads.weibull_to_gumbel(peaks=PEAKS, reference_period=q(years, "year"), exposure=0.425),
        steel="high_tensile",
        load_method="closed_form",
    )


def sectors(start, share):
    return waves.HeadingSectors(start=q(start, "deg"), share=np.array(share))


def curve(values):
    return loads.scenario_exceedance(loads=values, probabilities=[1e-7, 1e-8, 1e-9])


def fleet_fit(n, breadth):
    L = np.linspace(100, 300, n)
    ships = {"block_coefficient": 0.6 + L**3 / 1e8, "scale": q(L, "MN*m"), "shape": L * 0 + 1, "mean_period": q(L, "s")}
    return loads.fit_weibull_regression(length=q(L, "m"), breadth=q(breadth(L), "m"), **ships)


def diagram(hs=(1, 2), occurrences=((1, 2), (3, 4)), kind="tz"):
    return waves.ScatterDiagram(hs=q(hs, "m"), period=q([6, 8], "s"), period_kind=kind, occurrences=occurrences)


WIDE_SEA = waves.WaveDistributions(hs_shape=2, hs_scale=q("4 m"), tz_mean=q("8 s"), tz_std=q("6 s"))
REFUSALS = {
    "length: 89 m is outside": lambda: rules.wave_coefficient(length=q("89 m")),
    "breadth: .* from 33.3333 to 60 m": lambda: rules.ur_s11a_wave_moment(**CONTAINERSHIP | {"breadth": q("61 m")}),
    "draught: .* from 8 to 24 m": lambda: rules.ur_s11a_wave_moment(**CONTAINERSHIP | {"draught": q("7 m")}),
    "position: 1.2": lambda: rules.ur_s11_wave_moment(**SUEZMAX, position=1.2),
    "deck_area: is smaller": lambda: rules.bow_flare_coefficient(
        length=q("300 m"), deck_area=q("1 m^2"), waterplane_area=q("2 m^2"), deck_height=q("9 m")
    ),
    "still_water_b: has the opposite sign": lambda: rules.csr_ultimate_capacity(
        still_water_a=q("1 Nm"), still_water_b=q("-1 Nm"), wave_moment=q("1 Nm")
    ),
    "loading_manual_moment: is smaller": lambda: tanker(loading_manual_moment=-2.12),
    "density: 1.025 kg/m": lambda: loads.regression_weibull(
        regression=fleet_fit(8, lambda L: 3 * L**0.5), **SUEZMAX, density=q("1.025 kg/m^3")
    ),
    "breadth: 48 m .* from 10 to 17.3": lambda: loads.regression_weibull(regression=fleet_fit(8, np.sqrt), **SUEZMAX),
    "breadth: 480 m": lambda: rules.ur_s11_wave_moment(**SUEZMAX | {"breadth": q("480 m")}),
    "block_coefficient: 0.084": lambda: rules.ur_s11_wave_moment(**SUEZMAX | {"block_coefficient": 0.084}),
    "waterline_length: 32.5 m": lambda: rules.rule_length(
        length_between_perpendiculars=q("320 m"), waterline_length=q("32.5 m")
    ),
    "wave_moment: is zero": lambda: rules.csr_ultimate_capacity(
        still_water_a=q("1 Nm"), still_water_b=q("1 Nm"), wave_moment=q("0 Nm")
    ),
    "loading_manual_moment: must be negative": lambda: tanker(loading_manual_moment=1),
    "same reference period": lambda: reliability.calibrate_wave_factors(
        fleet=[tanker(), tanker(years=25)], target_probability=1e-3
    ),
    "scatter: has t0m1": lambda: waves.fit_wave_distributions(scatter=waves.rec34_scatter(revision="rec34_rev2")),
    "scatter: has no spread": lambda: waves.fit_wave_distributions(scatter=diagram(occurrences=[[1, 1], [0, 0]])),
    "hs: must be two or more different": lambda: diagram(hs=[1, 1]),
    "occurrences: must have 2 rows": lambda: diagram(occurrences=[[1, 1]]),
    "period_kind: 'tm01' is unknown": lambda: diagram(kind="tm01"),
    "share: sums to 0.9": lambda: sectors([0, 90], [0.5, 0.4]),
    "start: has the same direction": lambda: sectors([0, 360], [0.5, 0.5]),
    "share: has 1 values": lambda: sectors([0, 90], [1.0]),
    "count: is 0": lambda: waves.latin_hypercube_scenarios(waves=WIDE_SEA, count=0, seed=1),
    "tz_std: is so wide": lambda: waves.latin_hypercube_scenarios(waves=WIDE_SEA, count=99, seed=1),
    "loads: are of both signs": lambda: curve(q([1, -2, 3], "GNm")),
    "loads: have no unit": lambda: curve([1, 2, 3]),
    "probability: 1e-06 is above the curve": lambda: curve(q([1, 2, 3], "GNm")).design_value(probability=1e-6),
    "loads: are too few": lambda: loads.fit_load_distributions(loads=q([1, 2] * 9, "GNm"), unit="GNm"),
    "loads: include zero": lambda: loads.fit_load_distributions(loads=q(range(12), "GNm"), unit="GNm"),
    "only 5.* cycles": lambda: loads.weibull_to_gumbel(peaks=PEAKS, reference_period=q("1 min")),
    "do not fix four coefficients": lambda: fleet_fit(8, lambda L: L / 6),
    "Give five or more": lambda: fleet_fit(4, np.sqrt),
    "length: 310 m .* from 100 to 300 m": lambda: loads.regression_weibull(
        regression=fleet_fit(8, np.sqrt), **SUEZMAX | {"length": q("310 m")}
    ),
    "regression: gives a period, shape or scale": lambda: loads.regression_weibull(
        regression=replace(loads.published_regression(revision="rec34_rev2"), shape=loads.LinearModel(1, -1, 0, 0)),
        **SUEZMAX,
    ),
    "either std or cov": lambda: reliability.normal(mean=1, std=1, cov=1),
    "cov: means nothing": lambda: reliability.normal(mean=0, cov=1),
    "mean: -1 is outside": lambda: reliability.lognormal(mean=-1, std=1),
    "std: has no unit": lambda: reliability.gumbel(mean=q("4 GNm"), std=0.4),
    "std: is a quantity in 1/GN/m": lambda: reliability.gumbel(mean=q("4 GNm"), std=q("3 1/GNm")),
    "upper: must be above": lambda: reliability.uniform(lower=1, upper=1),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()


@pytest.mark.parametrize(("Lpp", "expected"), [(90, 96), (96.5, 96.5), (99, 97)])
def test_rule_length_is_held_between_its_limits(Lpp, expected):
    length = rules.rule_length(length_between_perpendiculars=q(Lpp, "m"), waterline_length=q("100 m"))
    assert length.m_as("m") == pytest.approx(expected)


def test_ur_s11a_nonlinear_factors_have_limits():
    full = {"length": q("480 m"), "breadth": q("70 m"), "draught": q("20 m"), "block_coefficient": 0.9}
    ship = rules.ur_s11a_wave_moment(**full, waterplane_coefficient=0.95, bow_flare=0)
    assert (ship.hogging_factor, ship.sagging_factor) == (1.1, 1.0)


def test_the_csr_still_water_minimum_can_take_csrs_own_wave_moment():
    own, s11 = (rules.csr_minimum_still_water_moment(**SUEZMAX, wave_rule=rule).sagging for rule in ("csr", "ur_s11"))
    assert (own / s11).magnitude == pytest.approx(0.05168 / 0.05185)


def test_a_heading_on_an_edge_takes_the_sector_that_ends_there():
    rose = sectors([195, 345, 15], [0.5, 0.2, 0.3])
    headings = q([0, 15, 15.1, 195, 345, 345.1, 360, -10], "deg")
    for unit in ("deg", "rad"):
        assert rose.share_at(heading=headings.to(unit)).tolist() == [0.2, 0.2, 0.3, 0.3, 0.5, 0.2, 0.2, 0.2]


def test_a_sea_state_beyond_the_diagram_has_no_probability():
    with pytest.warns(MethodWarning, match="2 of the 4 sea states lie outside"):
        p = diagram().probability_at(hs=q([2.4, 2.6, 1.5, 1], "m"), period=q([8, 8, 7, 4.9], "s"))
    assert p == pytest.approx([0.4, 0, 0.25, 0])


@pytest.mark.parametrize(
    ("L", "hs", "expected"), [(200, 8, "benign"), (200, 8.1, "harsh"), (201, 10, "benign"), (201, 10.1, "harsh")]
)
def test_the_limits_of_a_benign_site(L, hs, expected):
    assert rules.environment_class(length=q(L, "m").to("ft"), hs=q(hs, "m").to("ft")) == expected


def test_a_detail_that_is_used_up_has_no_life_left():
    with pytest.warns(MethodWarning, match="already 1.1 on arrival"):
        life = strength.remaining_fatigue_life(
            tanker_service=q("25 year"),
            tanker_fatigue_life=q("25 year"),
            transit_damage=0.1,
            site_damage=0.4,
            site_period=q("20 year"),
        )
    assert life == q("0 year")


def test_rev2_diagram_is_whole():
    rev2 = waves.rec34_scatter(revision="rec34_rev2")
    assert (rev2.period_kind, rev2.occurrences.sum()) == ("t0m1", pytest.approx(100_000, abs=0.005))


def test_the_scenario_method_warns_of_its_weaknesses():
    with pytest.warns(MethodWarning, match="grows with the number of scenarios"):
        exceedance = curve(q([1, 2, 3], "GNm"))
    with pytest.warns(MethodWarning, match="the sample caps this value"):
        assert exceedance.design_value(probability=5e-10) == q("2.5 GNm")


def test_a_load_on_a_bins_edge_goes_into_the_upper_bin():
    edges = q(np.arange(1, 13) * 0.1, "GNm")
    fits = loads.fit_load_distributions(loads=edges.to("tf*m"), unit="GNm", bin_width=q("100 MNm"), rank_by="aic")
    assert {fit.name: fit for fit in fits}["normal"].parameters["location"] == pytest.approx(0.7)
    assert [fit.aic for fit in fits] == sorted(fit.aic for fit in fits)


@pytest.mark.parametrize("objective", ["probability", "beta"])
def test_one_ship_is_calibrated_exactly_to_the_target(objective):
    with pytest.warns(MethodWarning, match="governs no ship"):
        best = reliability.calibrate_wave_factors(
            fleet=[tanker()], target_probability=1e-4, objective=objective, vary="separately"
        )
    assert reliability.failure_probability(beta=best.betas[0]) == pytest.approx(1e-4, rel=1e-4)


def test_a_target_out_of_reach_is_not_reported_as_an_optimum():
    with pytest.raises(ConvergenceError, match="no factor"):
        reliability.calibrate_wave_factors(fleet=[tanker()], target_probability=1e-14, objective="beta")
