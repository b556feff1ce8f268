"""Wave scenarios: their distributions, strata and probabilities."""

import pytest

from hullproof import waves
from hullproof.units import quantity as q
from tests.calls import making
from tests.waves.specimens import diagram, distributions, probabilities, scenarios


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
