"""From the long-term distribution of load peaks to the largest load in a period."""

from dataclasses import dataclass
from math import log, pi, sqrt

import numpy as np

from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import FRACTION, POSITIVE, own, scalar
from hullproof.units.registry import spell

FEWEST_CYCLES = 100


@dataclass(frozen=True, kw_only=True, repr=False)
class LongTermWeibull(Readable):
    """Load peaks with F(x) = 1 - exp(-(x/scale)^shape), one every `mean_period` on average."""

    scale: Quantity
    shape: float
    mean_period: Quantity


@dataclass(frozen=True, kw_only=True, repr=False)
class GumbelExtreme(Readable):
    """The largest magnitude in the `reference_period`, with F(x) = exp(-exp(-(x - mode)/scale)).

        mean = mode + 0.5772 scale,    std = pi scale / sqrt(6)

    Source: Parunov et al. (2024), Eqs. 4, 8 and 9. Euler's constant is taken unrounded.
    """

    mode: Quantity
    scale: Quantity
    cycles: float
    reference_period: Quantity

    @property
    def mean(self) -> Quantity:
        return Quantity(self.mode + np.euler_gamma * self.scale)

    @property
    def std(self) -> Quantity:
        return Quantity(pi / sqrt(6) * self.scale)


def cycle_count(*, reference_period: Quantity, mean_period: Quantity, exposure: float = 1.0) -> float:
    """The number of load cycles. Its inverse is the probability of the largest one.

        n = exposure x T / Tz

    `exposure` is the share of the time spent at sea in the loading condition. A year is 365.25 days.
    Source: Parunov et al. (2024), Eq. 7; Paik et al. (2019), Section 2.

    >>> cycle_count(reference_period=quantity("9125 day"), mean_period=quantity("10 s"))
    78840000.0
    """
    T = scalar(reference_period, "s", "reference_period", POSITIVE)
    Tz = scalar(mean_period, "s", "mean_period", POSITIVE)
    return scalar(exposure, "", "exposure", FRACTION) * T / Tz


def weibull_to_gumbel(*, peaks: LongTermWeibull, reference_period: Quantity, exposure: float = 1.0) -> GumbelExtreme:
    """The Gumbel distribution of the largest of n independent Weibull peaks of scale theta and shape lambda.

        mode = theta (ln n)^(1/lambda),    scale = (theta/lambda) (ln n)^((1 - lambda)/lambda)

    It is the limit for large n, so fewer than 100 cycles are refused. Valid for shapes of 0.2 to 10.
    Source: Parunov et al. (2024), Eqs. 5 and 6.

    >>> peaks = LongTermWeibull(scale=quantity("300 MN*m"), shape=1.0, mean_period=quantity("10 s"))
    >>> round(weibull_to_gumbel(peaks=peaks, reference_period=quantity("1e9 s")).mode.m_as("MN*m"))
    5526
    """
    unit = spell(own(peaks.scale, "scale").units)
    theta = scalar(peaks.scale, unit, "scale", POSITIVE)
    lam = scalar(peaks.shape, "", "shape", (0.2, 10.0))
    n = cycle_count(reference_period=reference_period, mean_period=peaks.mean_period, exposure=exposure)
    if n < FEWEST_CYCLES:
        raise InputError(
            f"holds only {n:.3g} cycles. The Gumbel limit needs {FEWEST_CYCLES} or more.", field="reference_period"
        )
    return GumbelExtreme(
        mode=quantity(theta * log(n) ** (1 / lam), unit),
        scale=quantity(theta / lam * log(n) ** ((1 - lam) / lam), unit),
        cycles=n,
        reference_period=own(reference_period, "reference_period"),
    )
