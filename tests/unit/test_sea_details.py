"""Records, diagrams, joint models and contours on inputs small enough to work by hand."""

from math import exp, log

import numpy as np
import pytest

from hullproof import waves
from hullproof.errors import InputError
from hullproof.units import quantity as q
from hullproof.waves.estimators import likeliest_threshold, lowest_dip, weibull_by_moments, weibull_likelihood_fit
from hullproof.waves.record import screen_record
from tests.unit.specimens import (
    binned_record,
    contour,
    diagram,
    distributions,
    joint_model,
    making,
    record,
    said,
    scenarios,
)

counted = making(waves.scatter_from_record, hs_step="2 m", period_step="4 s")
probabilities = making(
    waves.scenario_probabilities,
    scenarios=scenarios(),
    scatter=diagram(),
    sectors=waves.HeadingSectors(start=q([90, 270], "deg"), share=[0.75, 0.25]),
    life="3 h",
    sea_state_duration="3 h",
)
CM, MINUTES, TURNS = q([200, 400], "cm"), q([0.1, 0.2], "min"), q([-0.25, 0.5], "turn")


def test_whatever_units_come_in_metres_seconds_and_degrees_are_kept():
    sea_states = waves.WaveRecord(hs=CM, period=MINUTES, period_kind="tz")
    table, events = diagram(hs=CM, period=MINUTES), scenarios(hs=CM, tz=MINUTES, heading=TURNS)
    for hs, period in ((sea_states.hs, sea_states.period), (table.hs, table.period), (events.hs, events.tz)):
        assert [*hs.magnitude, *period.magnitude] == pytest.approx([2, 4, 6, 12])
    for heading in (events.heading, waves.Rosette(heading=TURNS, weight=[1, 0]).heading):
        assert heading.magnitude.tolist() == [270, 180]
    assert joint_model(scale="200 cm").scale.magnitude == pytest.approx(2)


REFUSALS = {
    "period: has 2 values, but hs has 1": lambda: record([1], [7, 8]),
    "period: has 1 values, but hs has 2": lambda: diagram().probability_at(hs=CM, period=q([7], "s")),
    "heading: has 1 values": lambda: scenarios(heading=q([0], "deg")),
    "weight: has 1 values": lambda: waves.Rosette(heading=TURNS, weight=[1]),
    "period_kind: 'tm' is unknown": lambda: record(kind="tm"),
    "period_kind: 'tm02' is unknown": lambda: joint_model(period_kind="tm02"),
    "scatter: has tp across": lambda: probabilities(scatter=diagram(period_kind="tp")),
    "return_period: must be more than ten times": lambda: contour(return_period="10 h"),
    "tz_std: is so wide": lambda: waves.latin_hypercube_scenarios(
        waves=distributions(tz_mean="0.6 s"), count=2, seed=1
    ),  # the lower quartile is 0.674 deviations under the mean
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()


def test_screening_keeps_the_limits_and_names_the_fault_of_the_rest():
    hs, period = np.array([(30, 40), (0.5, 0.5), (1, 1), (30.1, 8), (1, 40.1), (1, -0.1), (1, 0), (0, 8)]).T
    kept = screen_record(hs, period, "tz", np.zeros(8, dtype=bool))
    assert kept.period.m_as("s").tolist() == [40, 0.5, 1]
    assert kept.dropped == {"missing": 0, "fill value or implausible": 3, "zero": 2, "repeated": 0}


def test_a_record_is_counted_in_cells_that_hold_their_lower_edges():
    table = counted(record=record([0.1, 1.9, 2, 5], [3, 3.9, 4, 13]))
    assert table.occurrences.tolist() == [[2, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1]]
    assert (table.hs.m_as("m").tolist(), table.period.m_as("s").tolist()) == ([1, 3, 5], [2, 6, 10, 14])


def test_a_record_in_one_cell_still_gives_two_rows_and_two_columns():
    assert counted(record=record([1], [1])).occurrences.tolist() == [[1, 0], [0, 0]]


def of_size(rows, columns):
    steps = {"hs_step": q(1 / 64, "m"), "period_step": q(1 / 32, "s")}
    return counted(record=record([1 / 64, (rows - 1) / 64], [1 / 32, (columns - 1) / 32]), **steps)


@pytest.mark.parametrize("shape", [(1000, 100), (100, 1000)])
def test_a_diagram_may_have_a_thousand_bins_a_side_and_a_hundred_thousand_cells(shape):
    assert of_size(*shape).occurrences.shape == shape


@pytest.mark.parametrize("shape", [(1001, 2), (2, 1001), (317, 316)])
def test_a_finer_diagram_is_refused(shape):
    with pytest.raises(InputError, match="hs_step: gives over 100,000 cells"):
        of_size(*shape)


@pytest.mark.parametrize(("hours", "short"), [(365 * 24 - 1, True), (365 * 24, False)])
def test_a_record_of_under_a_year_is_reported(hours, short):
    assert ("too few for rare storms" in said(counted, record=record([1] * hours, [8] * hours))) == short


def test_a_diagram_reaches_the_edges_of_its_outer_cells():
    p = diagram().probability_at(hs=q([1, 5, 5.1, 4], "m"), period=q([5, 9, 8, 9.1], "s"))
    assert p == pytest.approx([0.1, 0.4, 0, 0])


def test_two_rows_and_two_columns_are_enough_to_fit():
    fit = waves.fit_wave_distributions(scatter=diagram())  # 6 s for 0.4 of the time, and 8 s for 0.6
    assert (fit.tz_mean.m_as("s"), fit.tz_std.m_as("s")) == pytest.approx((7.2, 2 * 0.24**0.5))


def test_a_life_of_one_sea_state_leaves_the_cell_times_the_sector():
    assert probabilities() == pytest.approx([0.1 * 0.25, 0.4 * 0.75])


def test_scenarios_are_at_the_centres_of_their_strata_unless_placed_at_random():
    sample = making(waves.latin_hypercube_scenarios, waves=distributions(tz_mean="1 s"), count=2, seed=1)
    assert sorted(sample().tz.m_as("s")) == pytest.approx([1 - 0.67449, 1 + 0.67449], abs=1e-5)
    low, high = sorted(sample(waves=distributions(), placement="random").heading.m_as("deg"))
    assert 90 != low < 180 < high != 270


def test_a_scenario_beyond_all_probability_is_in_the_top_stratum():
    assert waves.strata_filled(scenarios=scenarios(hs=q([6, 99], "m")), waves=distributions())["hs"] == 1


def test_the_pierson_moskowitz_peak():
    """S = (5/16) Hs^2 exp(-1.25) / wp."""
    peak = waves.pierson_moskowitz(frequency=q("0.1 Hz"), hs=q("4 m"), tp=q("10 s"))
    assert peak.m_as("m^2/Hz") == pytest.approx(50 * exp(-1.25))


def test_a_contour_has_a_point_at_each_degree_and_its_top_at_the_return_value():
    assert contour().angle.m_as("deg") == pytest.approx(np.arange(360))
    assert contour().hs[0].m_as("m") == pytest.approx(2 * log(1000))


@pytest.mark.parametrize(("mean", "std"), [(9.8, 0.1), (-9.8, 0.1), (1, 3), (2, 0)])
def test_a_model_whose_periods_are_absurd_or_have_no_spread_gives_no_contour(mean, std):
    with pytest.raises(InputError, match="no usable period or spread"):  # |ln T| reaches |mean| + 3.09 std
        contour(model=joint_model(log_mean=(mean, 0, 1), log_std=(std, 0, 0)))


@pytest.mark.parametrize(
    ("size", "above", "reported"), [(10, 1, False), (10, 2, True), (450, 4, False), (480, 5, True)]
)
def test_storms_are_reported_at_over_ten_times_the_expected_number_but_one_alone_is_not(size, above, reported):
    storms = record([20] * above + [1] * (size - above), [exp(2)] * size)
    assert ("underestimates the storms" in said(waves.count_outside, contour=contour(), record=storms)) == reported


def test_a_sea_state_at_or_below_the_location_is_counted_by_itself():
    low = record([0.4, 0.5, 1], [exp(2)] * 3)
    counts = waves.count_outside(contour=contour(model=joint_model(location="0.5 m")), record=low)
    assert (counts.below_location, counts.outside, counts.above) == (2, 2, 0)


def fitted(mean, std, **more):
    return waves.fit_joint_model(record=binned_record(mean, std, **more), estimator="moments")


def test_the_period_curves_come_back_from_three_bins_of_fifty_or_more():
    bins = {"centres": (0.25, 0.75, 1.25), "counts": (200, 100, 50)}
    model = fitted(lambda h: 1 + 0.5 * h**0.4, lambda h: 0.05 + 0.2 * np.exp(-0.7 * h), **bins)
    assert [*model.log_mean, *model.log_std] == pytest.approx([1, 0.5, 0.4, 0.05, 0.2, -0.7], abs=1e-5)


def test_an_exponent_beyond_four_either_way_is_held_at_four():
    model = fitted(lambda h: 1 + 0.01 * h**4.5, lambda h: 0.1 + 0.5 * np.exp(-4.5 * h))
    assert (model.log_mean[2], model.log_std[2]) == (4, -4)


def test_a_spread_that_no_curve_of_the_family_follows_is_fitted_by_its_mean():
    model = fitted(lambda h: 2 + 0 * h, lambda h: np.where(np.abs(h - 1) < 0.5, 0.2, 0.1), counts=(200, 120, 80, 60))
    b0, b1, b2 = model.log_std
    assert b0 + b1 * np.exp(b2 * np.array([0.25, 1.75])) == pytest.approx([0.15, 0.15], abs=0.005)


def test_values_of_no_weight_do_not_move_a_weibull_fit():
    x = np.array([1.0, 2, 4])
    with_zero = weibull_likelihood_fit(np.append(0, x), np.array([0, 0.5, 0.3, 0.2]))
    assert with_zero == weibull_likelihood_fit(x, np.array([0.5, 0.3, 0.2]))


def test_a_sample_whose_deviation_is_its_mean_is_exponential_by_moments():
    assert weibull_by_moments(np.array([0.0, 6]), with_location=False) == pytest.approx((1, 3, 0))


@pytest.mark.parametrize("at", [0.7, 1, 1.4, 2.6, 3.3])
def test_the_lowest_dip_is_found_next_to_either_end_of_the_scan(at):
    assert lowest_dip(lambda x: (x - at) ** 2, np.arange(5.0)) == pytest.approx(at, abs=1e-6)


@pytest.mark.parametrize("costs", [[4, 3, 2, 1, 0], [2, 2, 2, 3, 4], [4, 3, 2, 2, 2]])
def test_a_cost_that_only_falls_or_levels_out_has_no_dip(costs):
    assert lowest_dip(lambda x: np.interp(x, range(5), costs), np.arange(5.0)) is None


@pytest.mark.parametrize(("gap", "found"), [(5e-7, False), (2e-6, True), (50, True), (200, False)])
def test_a_threshold_is_sought_from_a_millionth_to_a_hundred_deviations_under_the_least_value(gap, found):
    threshold = likeliest_threshold(lambda t: -(log(-t / gap) ** 2), np.array([0.0, 2]))
    assert threshold == (pytest.approx(-gap) if found else None)


def test_a_sea_state_that_lacks_either_value_is_missing():
    kept = screen_record(np.array([np.nan, 1, 2]), np.array([8, np.nan, 9]), "tz", np.zeros(3, dtype=bool))
    assert (kept.hs.m_as("m").tolist(), kept.dropped["missing"]) == ([2], 2)
