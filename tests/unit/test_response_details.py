"""Transfer functions, spectral sums, fits and regressions at their edges, against closed forms and the papers."""

from dataclasses import astuple, replace
from math import exp, log, pi, sqrt

import numpy as np
import pytest

from hullproof import loads, waves
from hullproof.errors import InputError
from hullproof.loads.spectral import heading_widths, response_moments
from hullproof.loads.transfer import between_headings, both_sides
from hullproof.units import quantity as q
from tests.unit.specimens import SHIP, contour, diagram, joint_model, making, rao, said

LONG_CRESTED = waves.SeaModel()
short_term = making(
    loads.short_term_response, hs="4 m", period="10 s", period_kind="tp", heading="180 deg", sea=LONG_CRESTED
)
long_term = making(loads.long_term_response, scatter=diagram(), sea=LONG_CRESTED, weight_by_cycle_rate=False)
fits = making(loads.fit_load_distributions, loads=q([1, 2, 3, 4, 1, 2, 3, 4, 1, 4], "GN*m"), unit="GN*m")
exceedance = making(loads.scenario_exceedance, loads=q([0, -1, -2], "GN*m"), probabilities=[0.5, 0.25, 0.125])
fleet = making(
    loads.fit_weibull_regression,
    length=q([100, 200, 300, 250, 150], "m"),
    breadth=q([20, 30, 50, 45, 22], "m"),
    block_coefficient=[0.6, 0.8, 0.7, 0.85, 0.65],
    scale=q([1, 2, 3, 4, 5], "MN*m"),
    shape=[1.1, 1.2, 1.3, 1.25, 1.15],
    mean_period=q([7, 8, 9, 8, 7], "s"),
)
REV1 = loads.published_regression(revision="rec34_rev1")

REFUSALS = {
    "probabilities: has 1 values": lambda: exceedance(probabilities=[0.1]),
    "probability: 0.375 is above the curve": lambda: exceedance().design_value(probability=0.375),
    "rank_by: 'bic' is unknown": lambda: fits(rank_by="bic"),
    "^unit: ": lambda: fits(unit="nonsense"),
    "shape: has 1 values": lambda: fleet(shape=[1]),
    "regression: gives a period": lambda: making(loads.regression_weibull, **SHIP)(
        regression=replace(REV1, shape=loads.LinearModel(0, 0, 0, 0))
    ),
    "response: has 1 values": lambda: loads.scenario_amplitudes(response=q([1], "N/m"), hs=q([1, 2], "m")),
    "probability: 1e-100 is outside": lambda: long_term(rao=rao()).load_at(probability=1e-100),
    "probability: 0.5 is outside .* to 0.5": lambda: head_seas_only().load_at(probability=0.5),
    "rao: has a gap of 46 deg": lambda: long_term(rao=rao(headings=[0, 44, 90, 135, 180])),
    "rao: has no heading of 60 deg": lambda: between_headings(np.array([0.0, 44, 90]), np.array([0.0, 60])),
    "has over 5,000 frequencies": lambda: rao(w=range(5001)),
    "or 721 headings": lambda: rao(headings=np.arange(722) / 4),
    "heading: has one direction twice": lambda: rao(headings=[0, 360], amplitude=[[1, 100], [1.11, 100]]),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()


def head_seas_only():
    """One sea state, met from ahead for half of the time. For the other half there is no response."""
    rosette = waves.Rosette(heading=q([0, 180], "deg"), weight=[1, 1])
    one_cell = diagram(occurrences=[[0, 0], [0, 1]], period_kind="tp")
    return long_term(rao=rao(w=[0, 50], headings=[0, 180], amplitude=[[0], [1]]), rosette=rosette, scatter=one_cell)


def test_two_levels_give_the_weibull_distribution_through_both():
    """Q = exp(-x^2 / 2) / 2, since m0 is 1."""
    x = [sqrt(-2 * log(2 * Q)) for Q in (1e-2, 1e-4)]
    assert head_seas_only().weibull(levels=[1e-2, 1e-4]).shape == pytest.approx(log(2) / log(x[1] / x[0]), rel=1e-6)


def test_a_return_period_must_hold_ten_cycles():
    response = head_seas_only()
    assert response.probability_of(return_period=10 * response.mean_period) == pytest.approx(0.1)
    with pytest.raises(InputError, match="return_period: .* at least"):
        response.probability_of(return_period=9.9 * response.mean_period)


def test_the_extreme_of_one_cycle_is_the_rayleigh_fractile():
    response = loads.ShortTermResponse(std=q("2 m"), zero_crossing_period=q("8 s"))
    assert response.extreme(duration=q("8 s"), fractile=0.5).m_as("m") == pytest.approx(2 * sqrt(2 * log(2)))


def test_a_hundred_cycles_are_enough_for_the_gumbel_limit():
    peaks = loads.LongTermWeibull(scale=q("1 GN*m"), shape=1, mean_period=q("10 s"))
    assert loads.weibull_to_gumbel(peaks=peaks, reference_period=q("1000 s")).mode.magnitude == pytest.approx(log(100))


def test_a_transfer_function_may_be_as_large_as_its_limits():
    assert rao(w=range(5000)).amplitude.shape == (7, 5000)
    assert rao(headings=np.arange(721) / 4).amplitude.shape == (721, 2)


def test_one_direction_may_be_given_twice_within_a_thousandth_of_the_largest_amplitude():
    assert rao(headings=[0, 360], amplitude=[[1, 100], [1.09, 100]]).amplitude.magnitude.tolist() == [[1, 100]]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ([0, 90, 180], [0, 90, 180, 270]),
        ([0, 180, 270], [0, 90, 180, 270]),
        ([0, 90, 180, 300], [0, 90, 180, 300]),
        ([0.5, 180.5], [0.5, 180.5]),
    ],
)
def test_headings_are_mirrored_only_if_all_are_on_one_side(given, expected):
    assert both_sides(rao(headings=given))[0].tolist() == expected


def test_headings_are_interpolated_across_north_and_over_a_gap_of_45_degrees():
    weights = between_headings(np.array([15.0, 180, 330]), np.array([0.0, 345]))
    assert weights == pytest.approx(np.array([[2, 0, 1], [1, 0, 2]]) / 3)


def test_each_heading_stands_for_half_of_the_gap_on_either_side():
    assert heading_widths(np.array([0, 15, *range(45, 360, 45)])).tolist() == [30, 22.5, 37.5] + [45] * 6


def test_spread_waves_come_from_their_own_side_and_keep_all_their_energy_between_coarse_headings():
    headings = np.arange(0, 360, 45)
    lopsided = rao(w=[0, 50], headings=headings, amplitude=np.where(headings <= 180, 1, 0)[:, None])
    response = short_term(rao=lopsided, heading="90 deg", sea=waves.SeaModel(spreading_power=1))
    assert response.std.m_as("m") == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize(("power", "headings", "reported"), [(2, [0], False), (1, [0], True), (1, [0, 11], True)])
def test_a_spreading_that_the_headings_miss_by_three_per_cent_is_reported(power, headings, reported):
    """At 45 degrees, cos^2 sums to one exactly. Cos sums to 0.948 on a heading, and to 1.006 at 11 degrees off it."""
    rosette = waves.Rosette(heading=q(headings, "deg"), weight=[1] * len(headings))
    coarse, sea = rao(headings=range(0, 181, 45)), waves.SeaModel(spreading_power=power)
    assert ("too far apart" in said(long_term, rao=coarse, sea=sea, rosette=rosette)) == reported


def share_under(w, Tp=10):
    """The Pierson-Moskowitz spectrum's share of the variance."""
    return exp(-1.25 * (2 * pi / Tp / w) ** 4)


def test_the_variance_beyond_the_frequencies_is_that_of_the_end_values():
    cut = rao(w=[0.5, 0.7, 1], amplitude=[3, 4, 5])
    moments = response_moments(cut, LONG_CRESTED, np.array([10.0]), np.array([180.0]), 9.81)
    assert moments.below.item() == pytest.approx(9 * share_under(0.5) / 16)
    assert moments.above.item() == pytest.approx(25 * (1 - share_under(1)) / 16)


def test_a_short_term_response_reports_the_variance_that_is_cut_off():
    assert f"above 1 rad/s, the variance in the governing sea states would be {1 / share_under(1) - 1:.0%}" in said(
        short_term, rao=rao(w=[0.05, 0.5, 1])
    )


def test_a_contour_reports_the_variance_that_is_cut_off_at_its_governing_point():
    """That is its top, with a Tp of e^2 s, and it is the same at all seven headings."""
    top = contour(model=joint_model(period_kind="tp"), points=4)
    message = said(loads.contour_short_term_extreme, contour=top, rao=rao(w=[0.05, 1]), sea=LONG_CRESTED, fractile=0.5)
    assert f"would be {1 / share_under(1, exp(2)) - 1:.0%} higher" in message


def test_a_sea_state_shorter_than_a_cycle_counts_as_one():
    brief = contour(return_period="1000 s", sea_state_duration="1 s", points=4)
    found = loads.contour_short_term_extreme(contour=brief, rao=rao(w=[0, 90]), sea=LONG_CRESTED, fractile=0.5)
    assert found.design_value.m_as("m") == pytest.approx(2 * log(1000) / 4 * sqrt(2 * log(2)), rel=1e-6)


@pytest.mark.parametrize(
    ("amplitude", "reported"),
    [
        ([1, 10, 1, 1, 1], True),
        ([1, 1, 6.9, 10, 6.9], True),
        ([1, 1, 7, 10, 1], False),
        ([1, 1, 1, 10, 7], False),
        ([10, 1, 1, 1, 1], False),
        ([1, 1, 1, 1, 10], False),
    ],
)
def test_a_peak_whose_neighbours_are_both_under_seven_tenths_of_it_is_reported(amplitude, reported):
    assert ("rests on one" in said(short_term, rao=rao(w=[0.1, 0.5, 0.6, 0.7, 9], amplitude=amplitude))) == reported


def regular_waves(w, amplitude=((1,), (2,))):
    """Three waves of 2, 6 and 4 m, at 0.5, 1 and 2 rad/s."""
    three = replace(contour(), hs=q([2, 6, 4], "m"), period=q(2 * pi / np.array([0.5, 1, 2]), "s"))
    return loads.contour_regular_waves(contour=three, rao=rao(w=w, headings=[0, 180], amplitude=amplitude))


def test_regular_waves_give_half_their_height_times_the_largest_amplitude_and_nothing_beyond_the_frequencies():
    assert regular_waves([0.5, 0.6, 0.7, 2]).along.m_as("m") == pytest.approx([2, 6, 4])
    assert regular_waves([0.6, 1.5]).along.m_as("m") == pytest.approx([0, 6, 0])


def test_a_governing_wave_beyond_the_frequencies_is_refused_though_one_heading_has_no_response():
    with pytest.raises(InputError, match="does not reach the frequency"):
        regular_waves([0.4, 0.9], amplitude=((0,), (2,)))


def test_sagging_loads_may_include_zero_and_a_probability_on_a_scenario_gives_its_load():
    curve = exceedance()
    assert curve.design_value(probability=0.125) == q("-1 GN*m")
    assert said(curve.design_value, probability=0.125) == ""


def test_a_scenarios_load_is_a_magnitude():
    found = loads.scenario_amplitudes(response=np.array([-3, 3 - 4j]) * q("1 N/m"), hs=q([2, 4], "m"))
    assert found.m_as("N") == pytest.approx([3, 10])


def test_ten_loads_at_four_values_are_fitted_and_the_families_left_out_are_named():
    found, message = {fit.name: fit for fit in fits()}, said(fits)
    assert found["exponential"].density(load=q("-2500 MN*m")).m_as("1/(GN*m)") == pytest.approx(exp(-1) / 2.5)
    left_out = message.partition("threshold: ")[2].rstrip(".").split(", ")
    assert (len(found) + len(left_out), found.keys() & left_out) == (14, set())


def test_five_ships_are_enough_for_a_regression():
    assert astuple(fleet().shape) == pytest.approx((1, 0.001, 0, 0, 1), abs=1e-9)


TABLE_5 = {  # of Parunov et al. (2024): A0 to A3 and R, for the mean period, the shape and the scale
    "rec34_rev1": [
        (7.3653, 0.0103, 0.0075, 0.8778, 0.9900),
        (1.2016, -0.00045, -0.00044, -0.06187, 0.9600),
        (0.0091, 1.056e-5, -0.000106, 0.002007, 0.4396),
    ],
    "rec34_rev2": [
        (7.2198, 0.0069, 0.0035, 0.5510, 0.9905),
        (1.3338, -0.0012, -0.0009, -0.1327, 0.9854),
        (0.0101, -8.4695e-6, -6.0718e-5, -0.0005, 0.8522),
    ],
}


@pytest.mark.parametrize("revision", TABLE_5)
def test_the_published_regression_is_the_papers_table(revision):
    found = loads.published_regression(revision=revision)
    assert [astuple(model) for model in (found.mean_period, found.shape, found.scale)] == TABLE_5[revision]


def test_a_transfer_function_keeps_its_phases_in_degrees_in_the_order_of_its_headings():
    phased = rao(headings=[180, 0], phase=q([[0.5, 0.25], [0, -0.25]], "turn"))
    assert phased.phase.magnitude == pytest.approx(np.array([[0, -90], [180, 90]]))
    assert rao().phase is None


def test_the_speed_may_be_a_tenth_of_a_knot_off_the_recommendations():
    assert loads.rec34_response(rao=rao(speed=q("0.099 kn")), revision="rec34_rev1")[1] == 1e-8
    with pytest.raises(InputError, match="rao: is for 0.101 kn"):
        loads.rec34_response(rao=rao(speed=q("0.101 kn")), revision="rec34_rev1")


def test_the_wave_that_may_govern_is_the_one_with_the_largest_response():
    three = replace(contour(), hs=q([2, 4, 6], "m"), period=q(2 * pi / np.array([0.5, 1, 2]), "s"))
    with pytest.raises(InputError, match="does not reach the frequency"):
        loads.contour_regular_waves(contour=three, rao=rao(w=[0.4, 1.5], headings=[0, 180]))
