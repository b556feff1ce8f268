"""Fit distributions to scenario loads, and rank them by goodness of fit."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias, get_args

import numpy as np

from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose, inside, warn
from hullproof.loads.exceedance import one_sided
from hullproof.loads.families import FAMILIES, Fitted
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import FloatArray, array, scalar, vector
from hullproof.units.text import parse_unit
from hullproof.waves.record import bin_index

Statistic: TypeAlias = Literal["anderson_darling", "kolmogorov_smirnov", "aic"]


@dataclass(frozen=True, kw_only=True, repr=False)
class DistributionFit(Readable, Plottable):
    """One fitted distribution of the loads' magnitudes in `unit`. A lower statistic is a better fit."""

    name: str
    unit: str
    parameters: dict[str, float]
    anderson_darling: float
    kolmogorov_smirnov: float
    aic: float
    _fitted: Fitted = field(repr=False)

    def density(self, *, load: Quantity) -> Quantity:
        """The probability density at the magnitude of `load`."""
        x = np.abs(array(load, self.unit, "load"))
        return Quantity(self._fitted.family.pdf(x, *self._fitted.arguments) / quantity(1, self.unit))

    def plot_data(self) -> list[Plot]:
        low, high = self._fitted.family.ppf([0.005, 0.995], *self._fitted.arguments).clip(0)
        x = np.linspace(low, high, 200)
        curve = Trace(self.name, x, self.density(load=quantity(x, self.unit)).magnitude)
        return [Plot(self.name, f"Magnitude of the load [{self.unit}]", "Density", [curve])]


def anderson_darling(fitted: Fitted, x: FloatArray) -> float:
    """A^2 = -n - (1/n) sum((2i - 1) (ln F(x_i) + ln(1 - F(x_(n+1-i))))), for x in rising order."""
    i = np.arange(1, x.size + 1)
    logs = fitted.family.logcdf(x, *fitted.arguments) + fitted.family.logsf(x[::-1], *fitted.arguments)
    return float(-x.size - np.mean((2 * i - 1) * logs))


def kolmogorov_smirnov(fitted: Fitted, x: FloatArray) -> float:
    """D = max(i/n - F(x_i), F(x_i) - (i - 1)/n), for x in rising order."""
    i, F = np.arange(1, x.size + 1), fitted.family.cdf(x, *fitted.arguments)
    return float(max(np.max(i / x.size - F), np.max(F - (i - 1) / x.size)))


def fit_load_distributions(
    *, loads: Quantity, unit: str, bin_width: Quantity | None = None, rank_by: Statistic = "anderson_darling"
) -> list[DistributionFit]:
    """Fit 14 distributions to the magnitudes of the loads by maximum likelihood. The best comes first.

    They are the normal, logistic, and smallest and largest extreme value; and the exponential, lognormal,
    log-logistic, Weibull and gamma, each without and with a threshold. The parameters are those of the load
    as a number of `unit`. With `bin_width`, each load is first moved to the centre of its histogram bin
    (bins start at zero), which is the only way that the paper's parameters reproduce.

    A threshold is the highest local maximum of the likelihood; a family that has none is left out, with a
    warning. The exponential's is the unbiased estimate. The statistics rank the fits, but are no test of
    them, since the parameters come from the same data. Needs ten or more loads, at four or more values.
    Source: Paik et al. (2019), Eqs. 3, 11, 14 and 17. The paper names neither estimator nor statistic.
    """
    choose(dict.fromkeys(get_args(Statistic)), rank_by, "rank_by")
    with inside("unit"):
        parse_unit(unit)
    x = np.sort(np.abs(vector(one_sided(loads), unit, "loads")))
    if bin_width is not None:
        width = scalar(bin_width, unit, "bin_width", (1e-9 * x[-1], np.inf))
        x = (bin_index(x, width) + 0.5) * width
    if x.size < 10 or np.unique(x).size < 4:
        raise InputError(
            "are too few to fit. Give ten or more, at four or more different values or bins.", field="loads"
        )
    if x[0] == 0:
        raise InputError("include zero, which has no logarithm. Leave it out, or give bin_width.", field="loads")

    fits = {name: fit(x) for name, fit in FAMILIES.items()}
    if irregular := [name for name, fitted in fits.items() if fitted is None]:
        warn(f"Left out, because the likelihood has no maximum over the threshold: {', '.join(irregular)}.")
    ranked = [
        DistributionFit(
            name=name,
            unit=unit,
            parameters={key: float(value) for key, value in fitted.parameters.items()},
            anderson_darling=anderson_darling(fitted, x),
            kolmogorov_smirnov=kolmogorov_smirnov(fitted, x),
            aic=2 * len(fitted.parameters) - 2 * fitted.log_likelihood(x),
            _fitted=fitted,
        )
        for name, fitted in fits.items()
        if fitted is not None
    ]
    return sorted(ranked, key=lambda fit: getattr(fit, rank_by))
