"""Wave spectra, and the relations among their periods."""

from functools import lru_cache
from math import gamma as gamma_function
from math import log, pi, sqrt
from typing import Literal, TypeAlias

import numpy as np
from scipy import integrate

from hullproof.errors import choose
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, POSITIVE, FloatArray, array, scalar
from hullproof.waves.names import PeriodKind
from hullproof.waves.scatter import period_kind

PeriodRelation: TypeAlias = Literal["exact", "fitted"]
Normalisation: TypeAlias = Literal["exact", "fitted"]

PEAK_ENHANCEMENTS = (1.0, 7.0)


def jonswap(
    *, frequency: Quantity, hs: Quantity, tp: Quantity, gamma: float, normalisation: Normalisation = "exact"
) -> Quantity:
    """The JONSWAP spectral density.

        S(w) = a (5/16) Hs^2 wp^4 w^-5 exp(-1.25 (wp/w)^4) gamma^exp(-(w/wp - 1)^2 / (2 s^2))

    s is 0.07 up to the peak wp = 2 pi / Tp, and 0.09 above it. The "exact" factor a is found by quadrature, so that
    m0 = Hs^2/16. The "fitted" one is 1 - 0.287 ln(gamma). Valid for gamma from 1 to 7.
    Source: DNV-RP-C205, at second hand.

    >>> peak = jonswap(frequency=quantity("0.1 Hz"), hs=quantity("4 m"), tp=quantity("10 s"), gamma=1)
    >>> round(peak.m_as("m^2/Hz"), 3)
    14.325
    """
    w = array(frequency, "rad/s", "frequency", NOT_NEGATIVE)
    Hs, Tp = scalar(hs, "m", "hs", POSITIVE), scalar(tp, "s", "tp", POSITIVE)
    return quantity(
        Hs**2 * unit_spectrum(w, Tp, scalar(gamma, "", "gamma", PEAK_ENHANCEMENTS), normalisation), "m^2*s/rad"
    )


def pierson_moskowitz(*, frequency: Quantity, hs: Quantity, tp: Quantity) -> Quantity:
    """The Pierson-Moskowitz spectral density: JONSWAP with gamma = 1."""
    return jonswap(frequency=frequency, hs=hs, tp=tp, gamma=1.0)


def unit_spectrum(
    w: FloatArray, Tp: FloatArray | float, gamma: float, normalisation: Normalisation = "exact"
) -> FloatArray:
    """S(w) in SI units for Hs = 1 m."""
    wp = 2 * pi / Tp
    x = np.maximum(w / wp, 0.1)  # the density is zero long before that
    area = choose(
        {"exact": _shape_moment(0, gamma), "fitted": 1 / (1 - 0.287 * log(gamma))}, normalisation, "normalisation"
    )
    return np.asarray(_pm_shape(x) * _enhancement(x, gamma) / (16 * wp * area))


def _pm_shape(x: FloatArray) -> FloatArray:
    """Over x = w/wp, with an area of one."""
    return np.asarray(5 * x**-5 * np.exp(-1.25 * x**-4))


def _enhancement(x: FloatArray, gamma: float) -> FloatArray:
    return np.asarray(gamma ** np.exp(-((x - 1) ** 2) / (2 * np.where(x <= 1, 0.07, 0.09) ** 2)))


@lru_cache(maxsize=256)
def _shape_moment(n: int, gamma: float) -> float:
    """The n-th moment over x: Pierson-Moskowitz's in closed form, plus what the narrow peak adds."""

    def added(x: FloatArray) -> FloatArray:
        return x**n * _pm_shape(x) * (_enhancement(x, gamma) - 1)

    peak = sum(integrate.fixed_quad(added, a, b, n=60)[0] for a, b in ((0.4, 1.0), (1.0, 1.8)))
    return float(1.25 ** (n / 4) * gamma_function(1 - n / 4) + peak)


def period_over_tp(kind: PeriodKind, gamma: float, relation: PeriodRelation) -> float:
    """Tz/Tp, T0m1/Tp or 1."""
    g = scalar(gamma, "", "gamma", PEAK_ENHANCEMENTS)
    exact = {
        "tz": sqrt(_shape_moment(0, g) / _shape_moment(2, g)),
        "t0m1": _shape_moment(-1, g) / _shape_moment(0, g),
    }
    fitted = {
        "tz": 0.6673 + 0.05037 * g - 0.006230 * g**2 + 0.0003341 * g**3,
        "t0m1": 0.7757 + 0.0965 * sqrt(g) - 0.0144 * g,
    }
    return choose({"exact": exact, "fitted": fitted}, relation, "period_relation").get(kind, 1.0)


def convert_period(
    *, period: Quantity, kind: PeriodKind, to: PeriodKind, gamma: float, period_relation: PeriodRelation = "exact"
) -> Quantity:
    """One period of a JONSWAP sea from another: zero-crossing (tz), peak (tp) or energy (t0m1).

        "exact":   Tz = 2 pi sqrt(m0/m2),    T0m1 = 2 pi m_-1/m0,    with moments over all frequencies
        "fitted":  Tz/Tp = 0.6673 + 0.05037 g - 0.006230 g^2 + 0.0003341 g^3     (DNV-RP-C205)
                   T0m1/Tp = 0.7757 + 0.0965 sqrt(g) - 0.0144 g                  (IACS Rec. 34 Rev.2)

    T0m1 is not Tm01 = 2 pi m0/m1. Valid for gamma (g) from 1 to 7. The fits are at second hand.

    >>> round(convert_period(period=quantity("10 s"), kind="tz", to="tp", gamma=1).m_as("s"), 4)
    14.0772
    """
    Tp = array(period, "s", "period", POSITIVE) / period_over_tp(period_kind(kind, "kind"), gamma, period_relation)
    return quantity(Tp * period_over_tp(period_kind(to, "to"), gamma, period_relation), "s")
