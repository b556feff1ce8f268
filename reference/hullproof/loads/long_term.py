"""The distribution of a response's peaks over all sea states and headings."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import log, sqrt
from typing import TYPE_CHECKING

import numpy as np
from scipy import optimize

from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.loads.extremes import LongTermWeibull, cycle_count
from hullproof.loads.short_term import peak_periods
from hullproof.loads.spectral import Moments, check_frequencies, heading_widths, response_moments
from hullproof.loads.transfer import TransferFunction, both_sides
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import (
    GRAVITY,
    PROBABILITY,
    FloatArray,
    array,
    g_of,
    scalar,
    vector,
)
from hullproof.units.headings import column_heading
from hullproof.waves.headings import Rosette
from hullproof.waves.scatter import Revision, ScatterDiagram
from hullproof.waves.sea import SeaModel, rec34_procedure

if TYPE_CHECKING:
    import pandas as pd

WEIBULL_LEVELS = (1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8)
_RAREST = 1e-100


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class LongTermResponse(Readable, Plottable):
    """A weighted sum of Rayleigh distributions: one for each heading, Hs and period. Loads are magnitudes."""

    rao: TransferFunction
    scatter: ScatterDiagram
    rosette: Rosette
    mean_period: Quantity
    _moments: Moments = field(repr=False)
    _cells: np.ndarray = field(repr=False)  # which of the cells have any weight and any response
    _variance: FloatArray = field(repr=False)
    _weight: FloatArray = field(repr=False)

    def _terms(self, x: float) -> FloatArray:
        return self._weight * np.exp(-(x**2) / (2 * self._variance))

    def exceedance(self, *, load: Quantity) -> FloatArray:
        """The probability that one peak exceeds `load`. It is summed as it is, never taken as 1 - F."""
        x = array(load, self.rao.response_unit, "load")
        return np.array([self._terms(value).sum() for value in x.flat]).reshape(x.shape)

    def load_at(self, *, probability: float) -> Quantity:
        """The load that one peak exceeds with that probability."""
        p = scalar(probability, "", "probability", PROBABILITY)
        if not _RAREST < p < self._weight.sum():
            raise InputError(
                f"{p:.3g} is outside the distribution, from {_RAREST:g} to {self._weight.sum():.3g}.",
                field="probability",
            )
        # No more than p exceeds this bound, since no term is wider than the widest.
        bound = sqrt(-2 * self._variance.max() * log(p))

        def miss(share: float) -> float:
            return log(max(self._terms(share * bound).sum(), 1e-300) / p)

        return quantity(bound * optimize.brentq(miss, 0, 1.001, xtol=1e-14), self.rao.response_unit)

    def design_value(self, *, probability: float) -> Quantity:
        """`load_at`, with a warning if the transfer function's frequencies do not cover what governs it."""
        load = self.load_at(probability=probability)
        check_frequencies(self.rao, self._moments, self.contributions(load=load).sum(axis=1))
        return load

    def probability_of(self, *, return_period: Quantity) -> float:
        """The probability of the load that is exceeded once in a return period.

            Q = Tz,avg / return_period

        Source: Kim et al. (2025), Eq. 4.
        """
        scalar(return_period, "s", "return_period", (10 * self.mean_period.m_as("s"), np.inf))
        return 1 / cycle_count(reference_period=return_period, mean_period=self.mean_period)

    def contributions(self, *, load: Quantity) -> FloatArray:
        """Each cell's share of the probability of exceeding `load`. The axes are heading, Hs and period."""
        terms, shares = self._terms(scalar(load, self.rao.response_unit, "load")), np.zeros(self._cells.shape)
        if not terms.any():
            raise InputError("is too large for any sea state to reach.", field="load")
        shares[self._cells] = terms / terms.sum()
        return shares

    def weibull(self, *, levels: Sequence[float] = WEIBULL_LEVELS) -> LongTermWeibull:
        """The two-parameter Weibull distribution nearest to this one at the given probabilities.

            ln(-ln Q) = shape (ln x - ln scale),    by least squares of ln(-ln Q) on ln x

        The levels are by default each power of ten from 1e-2 to 1e-8.
        """
        Q = np.unique(vector(levels, "", "levels", PROBABILITY))
        if Q.size < 2:
            raise InputError("must be two or more different probabilities.", field="levels")
        shape, intercept = np.polyfit(np.log([self.load_at(probability=p).magnitude for p in Q]), np.log(-np.log(Q)), 1)
        scale = quantity(np.exp(-intercept / shape), self.rao.response_unit)
        return LongTermWeibull(scale=scale, shape=float(shape), mean_period=self.mean_period)

    def to_frame(self) -> "pd.DataFrame":
        """The load at each power of ten of the probability that a peak exceeds it, from 1e-1 to 1e-10."""
        levels = [p for p in 10.0 ** -np.arange(1, 11) if p < self._weight.sum()]
        loads = [self.load_at(probability=p).magnitude for p in levels]
        return frame_of({"probability": levels, column_heading("load", self.rao.response_unit): loads})

    def distribution_plot(self, up_to: Quantity) -> Plot:
        """The distribution as far as that load, beside its Weibull fit. Internal."""
        unit, weibull = self.rao.response_unit, self.weibull()
        x = np.linspace(0, 1.1, 45) * scalar(up_to, unit, "up_to")
        curves = [
            Trace("long term", x, self.exceedance(load=quantity(x, unit))),
            Trace("Weibull fit", x, np.exp(-((x / weibull.scale.magnitude) ** weibull.shape))),
        ]
        return Plot("Long-term distribution", f"Response [{unit}]", "Probability of exceedance", curves, log_y=True)

    def plot_data(self) -> list[Plot]:
        return [self.distribution_plot(self.load_at(probability=min(WEIBULL_LEVELS)))]


def long_term_response(
    *,
    rao: TransferFunction,
    scatter: ScatterDiagram,
    sea: SeaModel,
    weight_by_cycle_rate: bool,
    rosette: Rosette | None = None,
    gravity: Quantity = GRAVITY,
) -> LongTermResponse:
    """Sum the short-term distributions over a scatter diagram's cell centres and a rosette's headings.

        Q(x) = sum of w_i exp(-x^2 / (2 m0_i))

        without weighting by cycle rate:   w_i = p_i,                        Tz,avg = sum(p_i Tz_i)
        with it:                           w_i = p_i (Tz,avg / Tz_i),        Tz,avg = 1 / sum(p_i / Tz_i)

    p_i is the probability of the sea state times that of the heading, and Tz_i is the response's own mean
    period. The paper does not weight. Without a rosette, all of the transfer function's headings count by the
    angle that they stand for. Source: Kim et al. (2025), Eqs. 3 and 4.
    """
    if rosette is None:
        beta, _ = both_sides(rao)
        rosette = Rosette(heading=quantity(beta, "deg"), weight=heading_widths(beta))
    Tp, g = peak_periods(scatter.period, scatter.period_kind, sea), g_of(gravity)
    moments = response_moments(rao, sea, Tp, rosette.heading.magnitude, g)

    p = rosette.weight[:, None, None] * scatter.probabilities
    variance = moments.m0[:, None, :] * scatter.hs.magnitude[:, None] ** 2
    rate = np.broadcast_to(moments.cycle_rate[:, None, :], p.shape)
    cells = (p > 0) & (rate > 0) & (variance > 1e-200)
    if not cells.any():
        raise InputError("has no response in any of these sea states. Check its headings and frequencies.", field="rao")
    p, rate = p[cells], rate[cells]
    mean_period = 1 / np.sum(p * rate) if weight_by_cycle_rate else np.average(1 / rate, weights=p)
    return LongTermResponse(
        rao=rao,
        scatter=scatter,
        rosette=rosette,
        mean_period=quantity(mean_period, "s"),
        _moments=moments,
        _cells=cells,
        _variance=variance[cells],
        _weight=p * rate * mean_period if weight_by_cycle_rate else p,
    )


def rec34_response(
    *, rao: TransferFunction, revision: Revision, gravity: Quantity = GRAVITY
) -> tuple[LongTermResponse, float]:
    """The long-term response by a revision of IACS Rec. 34, and the probability of its extreme.

    Cycles are weighted by their rate. The transfer function must be for the revision's speed, within 0.1 kn.
    """
    procedure = rec34_procedure(revision=revision)
    if abs(rao.speed - procedure.speed) > quantity("0.1 kn"):
        raise InputError(
            f"is for {rao.speed.m_as('kn'):.3g} kn, but {revision} takes {procedure.speed.m_as('kn'):g} kn. Give one "
            "for that speed, or state the choices yourself with long_term_response.",
            field="rao",
        )
    response = long_term_response(
        rao=rao, scatter=procedure.scatter, sea=procedure.sea, weight_by_cycle_rate=True, gravity=gravity
    )
    return response, procedure.probability or response.probability_of(return_period=Quantity(procedure.return_period))
