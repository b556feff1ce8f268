"""Calibrating the wave factors to a target probability."""

import pytest
from scipy import stats

from hullproof import reliability, rules
from hullproof.errors import ConvergenceError, MethodWarning
from tests.calls import making, said
from tests.reliability.specimens import suezmax, tanker


def probability_with(ship, a):
    required = ship.capacity_check(wave_factors=rules.WaveFactors(a=a, b=a + 0.1)).required
    return ship.reliability(capacity=required).form.failure_probability


@pytest.mark.parametrize("factor", [0.51, 2.49])
def test_the_factor_that_gave_a_probability_is_found_from_it(factor):
    ship = tanker()
    calibrate = making(reliability.calibrate_wave_factors, fleet=[ship], objective="beta")
    target = probability_with(ship, factor)
    assert calibrate(target_probability=target).wave_factors.a == pytest.approx(factor, rel=1e-5)
    assert said(calibrate, target_probability=target) == ""


@pytest.mark.parametrize("factor", [0.49, 2.51])
def test_a_factor_outside_a_half_to_two_and_a_half_is_not_sought(factor):
    target = probability_with(tanker(), factor)
    with pytest.raises(ConvergenceError, match="no factor from 0.5 to 2.5"):
        reliability.calibrate_wave_factors(fleet=[tanker()], target_probability=target, objective="beta")


def test_two_factors_meet_the_target_for_two_ships_that_each_have_their_own_governing_scenario():
    """The still-water moments put their kinks at gaps of 2500 / 5250 and of zero."""
    fleet, target = [tanker(a=-3000, b=-500, manual=-3000), tanker(a=-2100, b=-2100, manual=-3000)], 1e-3
    calibrate = making(reliability.calibrate_wave_factors, fleet=fleet, objective="beta", vary="separately")
    best = calibrate(target_probability=target)
    assert best.betas == pytest.approx([stats.norm.isf(target)] * 2, abs=1e-5)
    assert best.wave_factors.b - best.wave_factors.a == pytest.approx(900 / 5250, abs=1e-5)  # both need one capacity
    assert said(calibrate, target_probability=target) == ""


def test_the_penalty_is_the_sum_of_the_squared_misses():
    fleet = [tanker(), tanker(a=-4000)]
    best = reliability.calibrate_wave_factors(fleet=fleet, target_probability=1e-3, objective="beta")
    assert best.penalty == pytest.approx(sum((beta - stats.norm.isf(1e-3)) ** 2 for beta in best.betas))


@pytest.mark.parametrize("objective", ["probability", "beta"])
def test_one_ship_is_calibrated_exactly_to_the_target(objective):
    with pytest.warns(MethodWarning, match="governs no ship"):
        best = reliability.calibrate_wave_factors(
            fleet=[suezmax()], target_probability=1e-4, objective=objective, vary="separately"
        )
    assert reliability.failure_probability(beta=best.betas[0]) == pytest.approx(1e-4, rel=1e-4)


def test_a_target_out_of_reach_is_not_reported_as_an_optimum():
    with pytest.raises(ConvergenceError, match="no factor"):
        reliability.calibrate_wave_factors(fleet=[suezmax()], target_probability=1e-14, objective="beta")
