"""Distributions, searches, samplers and the calibration at their edges, against closed forms and scipy."""

import tracemalloc
from math import log, radians, sqrt

import numpy as np
import pytest
from scipy import stats

from hullproof import loads, reliability, rules
from hullproof.errors import ConvergenceError, InputError
from hullproof.reliability import subset
from hullproof.reliability.design_point import find_design_point, linearise
from hullproof.reliability.expression import parse_expression
from hullproof.reliability.nataf import normal_correlation
from hullproof.reliability.sampling import check_draws, normal_interval
from hullproof.reliability.starts import nudged, ray_crossings, spread_out
from hullproof.units import quantity as q
from hullproof.units.text import parse_unit
from tests.unit.specimens import limit_state, making, said

METRE = parse_unit("m")


def form(expression, search=True):
    return reliability.form(limit_state=limit_state(expression), search=search)


def sorm(expression):
    return reliability.sorm(design=form(expression, search=False))


@pytest.mark.parametrize(
    ("make", "arguments", "same"),
    [
        (reliability.uniform, {"lower": 2, "upper": 5}, stats.uniform(2, 3)),
        (reliability.exponential, {"mean": 3}, stats.expon(scale=3)),
        (reliability.weibull, {"scale": 3, "shape": 1.7}, stats.weibull_min(1.7, scale=3)),
    ],
)
def test_a_variable_has_the_moments_and_the_fractiles_of_its_distribution(make, arguments, same):
    variable, u = make(**arguments), np.array([-2, 0.5, 3])
    assert (variable.mean.magnitude, variable.std.magnitude) == pytest.approx((same.mean(), same.std()))
    assert variable.from_standard(u) == pytest.approx(same.ppf(stats.norm.cdf(u)))


def test_variables_and_results_are_equal_if_their_numbers_are():
    assert reliability.normal(mean=2, std=1) == reliability.normal(mean=2, cov=0.5)
    assert form("3 - x") == form("3 - x")


@pytest.mark.parametrize(("mean", "reported"), [(-0.5, True), (0, False), (0.5, False)])
def test_a_gumbel_variable_with_a_negative_mean_is_reported(mean, reported):
    assert ("use gumbel_min" in said(reliability.gumbel, mean=mean, std=1)) == reported


def test_the_normal_correlation_of_two_lognormals():
    variable = reliability.lognormal(mean=1, cov=0.5)
    assert normal_correlation(variable, variable, 0.6) == pytest.approx(log(1 + 0.6 * 0.25) / log(1.25))


def test_importance_with_correlation_is_that_of_the_coefficients():
    result = reliability.form(limit_state=limit_state("3 - x - 2 * y", correlations={("x", "y"): 0.5}))
    assert result.importance == pytest.approx({"x": 0.2, "y": 0.8})


def test_an_expression_may_be_as_long_and_as_deep_as_its_limits_and_no_more():
    assert parse_expression("2".ljust(10_000), {}).evaluate({}) == 2
    assert parse_expression("+".join("1" * 200), {}).evaluate({}) == 200
    assert parse_expression("x0", {f"x{i}": METRE for i in range(200)}).unit == METRE
    for text, units, message in (
        ("2".ljust(10_001), {}, "longer than 10,000"),
        ("+".join("1" * 201), {}, "more than 200 deep"),
        ("x0", {f"x{i}": METRE for i in range(201)}, "more than 200 variables"),
    ):
        with pytest.raises(InputError, match=message):
            parse_expression(text, units)


def test_powers_and_roots_of_a_unit():
    assert parse_expression("sqrt(a)", {"a": METRE**4}).unit == METRE**2
    assert parse_expression("a^100", {"a": METRE}).unit == METRE**100
    for text in ("a^101", "a^-101"):
        with pytest.raises(InputError, match="a small, plain number"):
            parse_expression(text, {"a": METRE})


def test_a_syntax_error_is_quoted_with_fifteen_characters_on_either_side():
    with pytest.raises(InputError, match=r"near '2 \+ 3 \+ 4 \+ 5 \? 6 \+ 7 \+ 8 \+ 9 '"):
        parse_expression("0 + 1 + 2 + 3 + 4 + 5 ? 6 + 7 + 8 + 9 + 10", {})
    with pytest.raises(InputError, match=r"near '1 \? 2'"):
        parse_expression("1 ? 2", {})


@pytest.mark.parametrize(("length", "whole"), [(80, True), (81, False)])
def test_a_part_of_over_eighty_characters_is_quoted_by_its_end(length, whole):
    text = "a" * (length - 2) + ".b"
    with pytest.raises(InputError) as refusal:
        parse_expression(text, {})
    assert refusal.value.problem.startswith(f"'{text}'" if whole else f"'...{text[-77:]}'")


def test_a_plane_takes_one_step_and_one_more_to_confirm_it():
    assert form("3 - x - y", search=False).iterations == 2
    assert form("x + y", search=False).iterations == 1


def test_the_iteration_gives_up_after_two_hundred_steps():
    calls = []

    def never_zero(u):
        calls.append(len(u))
        return np.exp(-u[:, 0])

    with pytest.raises(ConvergenceError, match="no design point in 200 iterations"):
        find_design_point(never_zero, np.zeros(1))
    assert calls.count(3) == 200  # a value and a central difference


@pytest.mark.parametrize(
    ("g", "message"),
    [
        (lambda u: np.where(u[:, 0] < 0, np.nan, 1), "not finite"),
        (lambda u: 1e-160 * u[:, 0], "no usable slope"),
        (lambda u: 1e160 * u[:, 0], "no usable slope"),
        (lambda u: np.where(u[:, 0] == 0, -1e111, 1e10 * u[:, 0]), "no usable slope"),
    ],
)
def test_a_surface_with_no_usable_tangent_is_refused(g, message):
    with pytest.raises(ConvergenceError, match=message):
        linearise(g, np.zeros(1))


def test_a_tangent_is_usable_on_any_sensible_scale():
    value, gradient = linearise(lambda u: 1e60 * (3 - u[:, 0]), np.zeros(1))
    assert (value, *gradient) == pytest.approx((3e60, -1e60))


@pytest.mark.parametrize("sign", ["", "-"])
@pytest.mark.parametrize(("second", "reported"), [(4.1, True), (4.3, False)])
def test_a_second_design_point_is_reported_if_it_adds_one_per_cent(sign, second, reported):
    """Phi(-4.2) is a hundredth of Phi(-3)."""
    expression = f"{sign}min(3 - x, {second} + x)"
    assert [abs(other.beta) for other in form(expression).others] == pytest.approx([second])
    assert ("second design point" in said(form, expression)) == reported


def test_failure_that_is_seen_nearer_than_any_design_point_is_not_passed_over():
    with pytest.raises(ConvergenceError, match="g is zero within 2.5 of the origin, .* is at 2.6"):
        form("-1 if x + 1000 * abs(y) < -2.499 else 2.6 - x")  # only one ray meets it
    assert form("2.4995 - x").beta == pytest.approx(2.4995)


def test_design_points_under_a_unit_apart_are_told_apart():
    assert [other.beta for other in form("min(0.3 - x, 0.4 + x)").others] == pytest.approx([0.4])


def test_a_saddle_beyond_the_rays_is_left_for_the_nearer_point_beside_it():
    """On x = 12 - y^2 / 8 the nearest points are at x = 4, y = 8; twice as far here."""
    assert form("24 - x - y^2 / 16").beta == pytest.approx(2 * sqrt(80))


def test_each_ray_gives_its_first_quarter_step_past_zero_within_a_radius_of_ten():
    radii = np.linalg.norm(ray_crossings(lambda u: 2 - np.linalg.norm(u, axis=1).round(9), 3), axis=1)
    assert radii == pytest.approx([2.25] * (6 + 200))
    assert ray_crossings(lambda u: 0.9 - np.linalg.norm(u, axis=1), 2)[:4].tolist() == [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
    ]
    assert [len(ray_crossings(lambda u, r=r: r - np.abs(u[:, 0]), 1)) for r in (0.1, 9.9, 10.1)] == [202, 202, 0]


def test_starts_are_thirty_degrees_apart_and_at_most_eight():
    def kept(angles):
        points = np.array([(np.cos(radians(a)), np.sin(radians(a))) for a in angles])
        return [np.degrees(np.arctan2(y, x)) % 360 for x, y in spread_out(points)]

    assert kept([0, 29.5, 30.5, 90]) == pytest.approx([0, 30.5, 90])
    assert kept(range(0, 360, 36)) == pytest.approx(range(0, 8 * 36, 36))


def test_a_nudge_is_half_a_unit_long():
    assert np.linalg.norm(nudged(np.ones(3)) - 1) == pytest.approx(0.5)


@pytest.mark.parametrize("beta", [0.5, 3])
def test_breitungs_formula_on_a_parabola_from_the_safe_side_and_from_the_failed_one(beta):
    g, expected = f"{beta} - x + 0.2 * y^2", stats.norm.sf(beta) / sqrt(1 + 0.4 * beta)
    assert (sorm(g).breitung, 1 - sorm(f"-({g})").breitung) == pytest.approx((expected, expected), rel=1e-6)


def test_a_parabola_through_the_origin_is_corrected_on_its_failed_side():
    assert sorm("-x + 0.2 * y^2").hohenbichler == pytest.approx(0.5 / sqrt(1 + 0.4 * stats.norm.pdf(0) / 0.5))


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("3 - x - 0.25 * y^2 + 0.1 * z^2", "curves too strongly"),  # 1 + beta k is -0.5 one way
        ("0.1 - x - 0.53 * y^2", "curves too strongly"),  # Hohenbichler's would be 1.6
        ("3 - x + 0.0001 * abs(y)", "has no curvature"),
        ("3 - x + 0 * sqrt(1e-8 - y^2)", "has no curvature"),
        ("3 - x + (exp(1000) if y > 0.0005 else 0)", "has no curvature"),
        ("3 - x - (exp(1000) if y > 0.0005 else 0)", "has no curvature"),
    ],
)
def test_sorm_refuses_what_it_cannot_correct(expression, message):
    with pytest.raises(InputError, match=message):
        sorm(expression)


def monte_carlo(expression, samples=100):
    return reliability.monte_carlo(limit_state=limit_state(expression), samples=samples, seed=1)


def test_the_interval_is_where_the_binomial_tails_are_two_and_a_half_per_cent():
    result = monte_carlo("0.5 - x")
    p, count = result.failure_probability, round(100 * result.failure_probability)
    tails = stats.binom.sf(count - 1, 100, result.lower), stats.binom.cdf(count, 100, result.upper)
    assert tails == pytest.approx((0.025, 0.025))
    assert result.cov == pytest.approx(sqrt((1 - p) / (100 * p)))


def test_every_sample_is_counted_and_a_margin_of_zero_is_safe():
    always, never = monte_carlo("x - 99"), monte_carlo("0 * x")
    assert (always.failure_probability, always.lower, always.upper) == pytest.approx((1, 0.025**0.01, 1))
    assert (never.failure_probability, never.lower) == (0, 0)


@pytest.mark.parametrize(("error", "reported"), [(0.05, False), (0.051, True)])
def test_a_cov_of_over_a_tenth_is_reported(error, reported):
    assert ("Take more samples" in said(normal_interval, 0.5, error, 2, 0.95, 100)) == reported


def test_an_interval_stays_between_zero_and_one():
    result = normal_interval(0.5, 0.3, 2, 0.95, 100)
    assert (result.lower, result.upper) == (0, 1)


def test_the_draws_may_reach_their_limit():
    check_draws(5, 4, 20)
    with pytest.raises(InputError, match="Take 5 or fewer"):
        check_draws(6, 4, 20)


@pytest.mark.parametrize(
    ("sampler", "samples", "variables", "most"),
    [(reliability.monte_carlo, 10**8, 21, "2,000,000,000"), (reliability.subset_simulation, 10**7, 21, "200,000,000")],
)
def test_too_many_random_numbers_are_refused(sampler, samples, variables, most):
    names = {f"x{i}": reliability.normal(mean=0, std=1) for i in range(variables)}
    with pytest.raises(InputError, match=f"is over {most}\\."):
        sampler(
            limit_state=reliability.LimitState(expression="+".join(names), variables=names), samples=samples, seed=1
        )


def test_importance_sampling_of_a_plane_has_its_known_variance():
    """The mean square of the weights is exp(beta^2) Phi(-2 beta)."""
    result = reliability.importance_sampling(design=form("0.5 - x"), samples=50_000, seed=1)
    p = stats.norm.sf(0.5)
    assert result.failure_probability == pytest.approx(p, rel=0.02)
    assert result.cov == pytest.approx(sqrt((np.exp(0.25) * stats.norm.sf(1) / p**2 - 1) / 50_000), rel=0.02)
    assert result.upper / result.failure_probability - 1 == pytest.approx(1.959964 * result.cov)


def test_importance_sampling_shares_its_samples_half_by_probability_and_half_equally():
    tails = stats.norm.sf([2, 3])
    near, far = (tails / tails.sum() + 0.5) / 2
    x = np.append(np.arange(2.0005, 9, 0.001), -np.arange(3.0005, 9, 0.001))
    mean_square = 0.001 * np.sum(stats.norm.pdf(x) ** 2 / (near * stats.norm.pdf(x - 2) + far * stats.norm.pdf(x + 3)))
    result = reliability.importance_sampling(design=form("min(2 - x, 3 + x)"), samples=50_000, seed=1)
    assert result.cov == pytest.approx(sqrt((mean_square / tails.sum() ** 2 - 1) / 50_000), rel=0.02)


def test_importance_sampling_about_the_origin_has_the_standard_error_of_a_share():
    result = reliability.importance_sampling(design=form("1e-9 - x", search=False), samples=100, seed=1)
    p = result.failure_probability
    assert result.cov * p == pytest.approx(sqrt(p * (1 - p) / 99))


def test_monte_carlo_does_not_hold_all_its_samples_at_once():
    tracemalloc.start()
    try:
        monte_carlo("3 - x - y - z", samples=600_000)
        assert tracemalloc.get_traced_memory()[1] < 8 * 3 * 600_000 / 3
    finally:
        tracemalloc.stop()


def test_importance_sampling_counts_a_margin_of_zero_as_safe_and_needs_a_beta_above_zero():
    flat = form("0 if x > 1.5 else 0.5 - x", search=False)
    found = reliability.importance_sampling(design=flat, samples=20_000, seed=1).failure_probability
    assert found == pytest.approx(stats.norm.sf(0.5) - stats.norm.sf(1.5), rel=0.03)
    with pytest.raises(InputError, match="needs a positive beta"):
        reliability.importance_sampling(design=form("x", search=False), samples=100, seed=1)


def test_subset_simulation_counts_a_level_for_each_tenth_and_has_students_interval_over_25_runs():
    result = reliability.subset_simulation(limit_state=limit_state("2.75 - x"), samples=25_000, seed=1)  # Pf is 0.003
    assert result.evaluations == pytest.approx(3 * 25_000, rel=0.02)
    assert result.upper / result.failure_probability - 1 == pytest.approx(stats.t.isf(0.025, 24) * result.cov)


def test_the_error_of_subset_simulation_is_the_standard_error_of_its_runs(monkeypatch):
    runs = iter(np.arange(1, 26) / 1000)  # 1 to n has a sample variance of n (n + 1) / 12
    monkeypatch.setattr(subset, "_one_run", lambda *_: (next(runs), 1))
    result = reliability.subset_simulation(limit_state=limit_state("x"), samples=25_000, seed=1)
    assert (result.failure_probability, result.cov) == pytest.approx((0.013, sqrt(26 / 12) / 13))


def test_subset_simulation_leaves_a_plateau_behind():
    result = reliability.subset_simulation(limit_state=limit_state("min(1, 3 - x)"), samples=25_000, seed=1)
    assert result.failure_probability == pytest.approx(stats.norm.sf(3), rel=0.15)


def test_subset_simulation_reaches_twenty_levels():
    deep = making(reliability.subset_simulation, samples=25_000, seed=1)
    assert deep(limit_state=limit_state("8.3 - x")).failure_probability == pytest.approx(stats.norm.sf(8.3), rel=0.5)
    with pytest.raises(ConvergenceError, match="did not reach"):
        deep(limit_state=limit_state("10 - x"))


def test_design_peaks_are_exceeded_once_in_a_hundred_million():
    peaks = reliability.peaks_from_design_moment(design_moment=q("-5 GN*m"), shape=0.9, mean_period=q("10 s"))
    assert np.exp(-((5 / peaks.scale.m_as("GN*m")) ** 0.9)) == pytest.approx(1e-8, rel=1e-10, abs=0)


WAVES = loads.GumbelExtreme(mode=q("4000 MN*m"), scale=q("300 MN*m"), cycles=1e6, reference_period=q("1 year"))


def life(*shares):
    return reliability.service_life_reliability(
        resistance=reliability.ultimate_resistance(capacity=q("9 GN*m")),
        sense="hogging",
        extreme_wave_moment=WAVES,
        conditions=[reliability.LoadingCondition(still_water=q("2 GN*m"), share=share) for share in shares],
        still_water_cov=0.1,
    )


def test_rounded_shares_of_a_life_are_scaled_to_one_and_a_bad_one_is_named_by_its_number():
    assert life(0.333, 0.333, 0.333).beta == pytest.approx(life(1).conditions[0].beta, rel=1e-9)
    with pytest.raises(InputError, match=r"conditions\.2\.share"):
        life(0.5, 1.5)


def tanker(a=-2700, b=-2100, manual=None):
    moments = {"still_water_a": a, "still_water_b": b, "wave_moment": -5000, "loading_manual_moment": manual or b}
    return reliability.CsrTanker(
        **{name: q(value, "MN*m") for name, value in moments.items()},
        extreme_wave_moment=WAVES,
        steel="mild",
        load_method="panel_method",
    )


def test_the_manuals_moment_may_be_one_per_cent_under_the_full_loads_and_none_may_be_zero():
    assert tanker(b=-100, manual=-99).loading_manual_moment == q("-99 MN*m")
    with pytest.raises(InputError, match="still_water_a: must be negative"):
        tanker(a=0)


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


def test_form_takes_no_more_iterations_than_plain_full_steps_where_those_converge():
    variables = {"R": reliability.lognormal(mean=5, cov=0.1), "S": reliability.gumbel(mean=2, std=0.4)}
    limit_state = reliability.LimitState(expression="R - S", variables=variables)
    u, step, plain = np.zeros(2), np.ones(2), 0
    while np.linalg.norm(step) >= 1e-6:
        value, gradient = linearise(limit_state.at, u)
        step = gradient * (gradient @ u - value) / (gradient @ gradient) - u
        u, plain = u + step, plain + 1
    assert reliability.form(limit_state=limit_state, search=False).iterations <= plain + 1
