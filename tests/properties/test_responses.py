from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullproof import loads, waves
from hullproof.units import quantity

NORTH_ATLANTIC = waves.rec34_scatter(revision="rec34_rev1")
HEADINGS = np.arange(0, 181, 15)
seas = st.builds(waves.SeaModel, gamma=st.floats(1, 7), spreading_power=st.none() | st.floats(1, 10))


@st.composite
def transfer_functions(draw):
    amplitude = np.random.default_rng(draw(st.integers(0, 999))).uniform(1, 900, (HEADINGS.size, 12))
    return loads.TransferFunction(
        frequency=quantity(np.linspace(0.1, 2, 12), "rad/s"),
        heading=quantity(HEADINGS, "deg"),
        amplitude=quantity(amplitude, "MN*m/m"),
        speed=quantity(draw(st.floats(0, 20)), "kn"),
    )


def long_term(rao, sea, weighted, scatter=NORTH_ATLANTIC):
    return loads.long_term_response(rao=rao, scatter=scatter, sea=sea, weight_by_cycle_rate=weighted)


@given(transfer_functions(), seas, st.booleans(), st.floats(0.1, 10), st.floats(0.1, 1.5))
def test_the_response_is_linear_in_the_transfer_function_and_in_hs(rao, sea, weighted, a, b):
    scaled = long_term(
        replace(rao, amplitude=a * rao.amplitude), sea, weighted, replace(NORTH_ATLANTIC, hs=b * NORTH_ATLANTIC.hs)
    )
    expected = a * b * long_term(rao, sea, weighted).design_value(probability=1e-8).magnitude
    assert scaled.design_value(probability=1e-8).magnitude == pytest.approx(expected, rel=1e-9)


@given(transfer_functions(), seas, st.booleans(), st.floats(0.01, 1e4))
def test_the_design_value_rises_with_the_return_period_and_is_exceeded_as_often_as_asked(rao, sea, weighted, years):
    response = long_term(rao, sea, weighted)
    p, rarer = (response.probability_of(return_period=quantity(n, "year")) for n in (years, 1.01 * years))
    design = response.design_value(probability=p)
    assert design < response.design_value(probability=rarer)
    assert response.exceedance(load=design) == pytest.approx(p, rel=1e-9, abs=0)
    assert response.contributions(load=design).sum() == pytest.approx(1)


@given(transfer_functions(), seas, st.floats(0, 180), st.floats(1e-14, 0.1))
def test_one_sea_state_gives_the_rayleigh_distribution_on_either_side(rao, sea, heading, p):
    only = waves.ScatterDiagram(
        hs=quantity([5, 6], "m"), period=quantity([9, 10], "s"), period_kind="tp", occurrences=[[1, 0], [0, 0]]
    )
    rosette = waves.Rosette(heading=quantity([-heading], "deg"), weight=[1])
    design = loads.long_term_response(
        rao=rao, scatter=only, sea=sea, rosette=rosette, weight_by_cycle_rate=True
    ).design_value(probability=p)
    short = loads.short_term_response(
        rao=rao, hs=quantity("5 m"), period=quantity("9 s"), period_kind="tp", heading=quantity(heading, "deg"), sea=sea
    )
    assert short.exceedance(load=design) == pytest.approx(p, rel=1e-6, abs=0)


@given(st.floats(0, 360), st.floats(1, 7))
def test_cosine_squared_spreading_against_its_closed_form(heading, gamma):
    """For H = |cos b| over all frequencies, m0 = (Hs^2/16) (1/2 + cos(2 heading)/4)."""
    beta = np.arange(0, 181, 5)
    amplitude = np.abs(np.cos(np.radians(beta)))[:, None] * np.ones(2)
    rao = loads.TransferFunction(
        frequency=quantity([0, 50], "rad/s"), heading=quantity(beta, "deg"), amplitude=amplitude
    )
    response = loads.short_term_response(
        rao=rao,
        hs=quantity("4 m"),
        period=quantity("10 s"),
        period_kind="tp",
        heading=quantity(heading, "deg"),
        sea=waves.SeaModel(gamma=gamma, spreading_power=2),
    )
    assert response.std.m_as("m") ** 2 == pytest.approx(0.5 + np.cos(2 * np.radians(heading)) / 4, rel=2e-4)
