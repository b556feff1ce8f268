"""The response in one sea state."""

from dataclasses import dataclass
from math import sqrt

import numpy as np

from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.loads.spectral import check_frequencies, response_moments
from hullproof.loads.transfer import TransferFunction
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import GRAVITY, POSITIVE, PROBABILITY, FloatArray, array, g_of, scalar
from hullproof.units.registry import spell
from hullproof.waves.headings import degrees
from hullproof.waves.names import PeriodKind
from hullproof.waves.sea import SeaModel
from hullproof.waves.spectra import convert_period


@dataclass(frozen=True, kw_only=True, repr=False)
class ShortTermResponse(Readable):
    """A narrow-banded Gaussian response: its deviation sqrt(m0), and its mean period 2 pi sqrt(m0/m2)."""

    std: Quantity
    zero_crossing_period: Quantity

    def exceedance(self, *, load: Quantity) -> FloatArray:
        """The probability that one peak exceeds the magnitude of `load`, by the Rayleigh distribution.

            Q(x) = exp(-x^2 / (2 m0))

        Source: Kim et al. (2025), Eq. 2.
        """
        x = array(load, spell(self.std.units), "load")
        return np.asarray(np.exp(-(x**2) / (2 * self.std.magnitude**2)))

    def extreme(self, *, duration: Quantity, fractile: float) -> Quantity:
        """The load that the largest of the N = duration / Tz peaks stays under with the probability `fractile`.

            x = sqrt(-2 m0 ln(1 - fractile^(1/N)))

        The most probable largest value is at a fractile of about 0.37. It needs at least one peak.
        """
        N = scalar(duration, "s", "duration", POSITIVE) / self.zero_crossing_period.m_as("s")
        if N < 1:
            raise InputError("is shorter than one cycle of the response.", field="duration")
        return Quantity(float(extreme_over_std(np.array(N), fractile)) * self.std)


def extreme_over_std(N: FloatArray, fractile: float) -> FloatArray:
    """The fractile of the largest of N Rayleigh peaks, over the deviation."""
    ln_fractile = np.log(scalar(fractile, "", "fractile", PROBABILITY))
    return np.asarray(np.sqrt(-2 * np.log(-np.expm1(ln_fractile / N))))


def peak_periods(period: Quantity, kind: PeriodKind, sea: SeaModel) -> FloatArray:
    """Tp in s, as an array."""
    Tp = convert_period(period=period, kind=kind, to="tp", gamma=sea.gamma, period_relation=sea.period_relation)
    return np.atleast_1d(Tp.magnitude)


def short_term_response(
    *,
    rao: TransferFunction,
    hs: Quantity,
    period: Quantity,
    period_kind: PeriodKind,
    heading: Quantity,
    sea: SeaModel,
    gravity: Quantity = GRAVITY,
) -> ShortTermResponse:
    """The response to one sea state from one mean heading. Source: Kim et al. (2025), Eqs. 1 and 2."""
    Hs, g = scalar(hs, "m", "hs", POSITIVE), g_of(gravity)
    Tp = peak_periods(quantity(scalar(period, "s", "period"), "s"), period_kind, sea)
    moments = response_moments(rao, sea, Tp, degrees(quantity(scalar(heading, "deg", "heading"), "deg"), "heading"), g)
    if not moments.cycle_rate.any():
        raise InputError("has no response in this sea state. Check its headings and frequencies.", field="rao")
    check_frequencies(rao, moments, np.ones((1, 1)))
    return ShortTermResponse(
        std=quantity(Hs * sqrt(moments.m0.item()), rao.response_unit),
        zero_crossing_period=quantity(1 / moments.cycle_rate.item(), "s"),
    )
