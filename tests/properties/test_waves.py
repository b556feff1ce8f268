import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate

from hullproof import waves
from hullproof.units import quantity

heights, periods, gammas = st.floats(0.1, 20), st.floats(3, 20), st.floats(1, 7)
W = np.geomspace(0.02, 2000, 20_001)


@given(heights, periods, gammas, st.sampled_from(["tz", "tp", "t0m1"]))
def test_hs_and_the_period_come_back_from_every_spectrum(hs, period, gamma, kind):
    tp = waves.convert_period(period=quantity(period, "s"), kind=kind, to="tp", gamma=gamma)
    S = waves.jonswap(frequency=quantity(W, "rad/s"), hs=quantity(hs, "m"), tp=tp, gamma=gamma).m_as("m^2*s/rad")
    m = {n: integrate.simpson(W**n * S, x=W) for n in (-1, 0, 2)}
    found = {"tz": np.sqrt(m[0] / m[2]), "tp": 1 / W[np.argmax(S)], "t0m1": m[-1] / m[0]}[kind] * 2 * np.pi
    assert 4 * np.sqrt(m[0]) == pytest.approx(hs, rel=1e-6)
    assert found == pytest.approx(period, rel=1e-3 if kind == "tp" else 1e-5)


@given(heights, periods)
def test_a_spectrum_over_hertz_has_the_same_variance(hs, tp):
    f = W / (2 * np.pi)
    S = waves.pierson_moskowitz(frequency=quantity(f, "Hz"), hs=quantity(hs, "m"), tp=quantity(tp, "s"))
    assert integrate.simpson(S.m_as("m^2/Hz"), x=f) == pytest.approx(hs**2 / 16, rel=1e-6)


@given(st.floats(1, 5), st.sampled_from(["tz", "t0m1"]))
def test_the_published_period_fits_are_close_to_the_spectrums_own(gamma, kind):
    exact, fitted = (
        waves.convert_period(period=quantity("10 s"), kind=kind, to="tp", gamma=gamma, period_relation=relation)
        for relation in ("exact", "fitted")
    )
    assert fitted.magnitude == pytest.approx(exact.magnitude, rel=0.0025)


@given(st.floats(1, 200))
def test_spreading_integrates_to_one(power):
    angle = np.linspace(-180, 180, 7201)
    D = waves.cosine_spreading(angle=quantity(angle, "deg"), power=power).m_as("1/deg")
    assert integrate.simpson(D, x=angle) == pytest.approx(1, abs=1e-6)


@given(st.floats(0.5, 4), st.floats(0.8, 2.5), st.floats(1, 1000), st.sampled_from([1, 3, 6]))
def test_isorm_encloses_iform_and_both_grow_with_the_return_period(scale, shape, years, hours):
    model = waves.JointModel(
        scale=quantity(scale, "m"),
        shape=shape,
        location=quantity("0.3 m"),
        log_mean=(1, 0.6, 0.3),
        log_std=(0.05, 0.2, -0.2),
    )

    def contour(kind, years):
        return waves.environmental_contour(
            model=model, kind=kind, return_period=quantity(years, "year"), sea_state_duration=quantity(hours, "h")
        )

    iform, isorm = contour("iform", years), contour("isorm", years)
    assert iform.hs.max() < contour("iform", 2 * years).hs.max()
    # At each height of the IFORM contour, ISORM's periods reach further both ways.
    longer, shorter = slice(180, 0, -1), slice(180, None)
    for side, sign in ((longer, 1), (shorter, -1)):
        outer = np.interp(iform.hs.magnitude[side], isorm.hs.magnitude[side], isorm.period.magnitude[side])
        assert np.all(sign * (outer - iform.period.magnitude[side]) > 0)
    assert isorm.hs.min() <= iform.hs.min() < iform.hs.max() < isorm.hs.max()
