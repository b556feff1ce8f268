import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import stats

from hullproof import loads, waves
from hullproof.loads.families import FAMILIES
from hullproof.units import quantity

NORTH_ATLANTIC = waves.WaveDistributions(
    hs_shape=1.914, hs_scale=quantity("3.854 m"), tz_mean=quantity("8.862 s"), tz_std=quantity("1.638 s")
)
# Few distinct loads, so that ties are common.
tables = st.lists(st.tuples(st.integers(1, 12), st.floats(1e-13, 1e-6)), min_size=2, max_size=30)
signs = st.sampled_from([1, -1])


def curve_of(table, sign=1):
    x, p = np.array(table).T
    return loads.scenario_exceedance(loads=quantity(sign * x, "GN*m"), probabilities=p)


@given(tables, signs)
def test_exceedance_never_rises_with_load(table, sign):
    curve = curve_of(table, sign)
    in_order = curve.exceedance[np.argsort(np.abs(curve.loads.magnitude))]
    assert np.all(np.diff(in_order) <= 0)
    assert in_order[-1] == 0
    assert curve.exceedance + curve.cumulative == pytest.approx(sum(p for _, p in table), rel=1e-12, abs=0)


@given(tables, st.data())
def test_exceedance_ignores_the_order_of_scenarios(table, data):
    order = data.draw(st.permutations(range(len(table))))
    shuffled = curve_of([table[i] for i in order])
    assert shuffled.exceedance == pytest.approx(curve_of(table).exceedance[order], rel=1e-12, abs=0)


@given(tables, st.floats(0.01, 0.49), signs)
def test_design_value_rises_as_the_probability_falls_and_as_scenarios_are_added(table, share, sign):
    curve = curve_of(table, sign)
    assume(curve.exceedance.any())
    p = share * curve.exceedance.max()
    design = sign * curve.design_value(probability=p)
    assert design > sign * curve.design_value(probability=2 * p) > 0
    assert sign * curve_of(table * 2, sign).design_value(probability=p) > design


@given(st.integers(1, 400), st.integers(0, 2**32), st.sampled_from(["centre", "random"]))
def test_one_sample_in_each_stratum(count, seed, placement):
    sample = waves.latin_hypercube_scenarios(waves=NORTH_ATLANTIC, count=count, seed=seed, placement=placement)
    for p in (
        1 - np.exp(-((sample.hs.m_as("m") / 3.854) ** 1.914)),
        stats.norm.cdf(sample.tz.m_as("s"), 8.862, 1.638),
        sample.heading.m_as("deg") / 360,
    ):
        assert np.sort(np.floor(p * count)).tolist() == list(range(count))


def test_a_seed_fixes_the_sample_and_another_changes_it():
    def tz(seed):
        return waves.latin_hypercube_scenarios(waves=NORTH_ATLANTIC, count=50, seed=seed).tz.magnitude.tolist()

    assert tz(1) == tz(1) != tz(2)


@given(st.integers(0, 2**32))
def test_the_sum_of_probabilities_grows_with_the_number_of_scenarios(seed):
    def total(count):
        return waves.scenario_probabilities(
            scenarios=waves.latin_hypercube_scenarios(waves=NORTH_ATLANTIC, count=count, seed=seed),
            scatter=waves.rec34_scatter(revision="rec34_rev1"),
            sectors=waves.HeadingSectors(start=quantity([0, 180], "deg"), share=np.array([0.5, 0.5])),
            life=quantity("25 year"),
            sea_state_duration=quantity("3 hour"),
        ).sum()

    assert total(4000) / total(400) == pytest.approx(10, rel=0.15)


@pytest.mark.parametrize("name", sorted(set(FAMILIES) - {"exponential", "exponential_2p"}))
@pytest.mark.parametrize("seed", range(3))
def test_no_nearby_parameters_are_likelier(name, seed):
    x = np.sort(1 + np.random.default_rng(seed).gamma(4, 0.5, size=150))
    fitted = FAMILIES[name](x)
    free = [i for i, value in enumerate(fitted.arguments) if value != 0]
    for i in free:
        for factor in (0.999, 1.001):
            nearby = [value * (factor if j == i else 1) for j, value in enumerate(fitted.arguments)]
            assert fitted.family.logpdf(x, *nearby).sum() < fitted.log_likelihood(x)
