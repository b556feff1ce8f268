"""The marginal distributions of wave height, period and heading."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, scalar
from hullproof.waves.estimators import weibull_likelihood_fit
from hullproof.waves.scatter import ScatterDiagram


@dataclass(frozen=True, kw_only=True, repr=False)
class WaveDistributions(Readable):
    """Hs is two-parameter Weibull, Tz is normal, and the heading is uniform over the circle."""

    hs_shape: float
    hs_scale: Quantity
    tz_mean: Quantity
    tz_std: Quantity


def marginals(waves: WaveDistributions) -> dict[str, Any]:
    """The scipy distributions of ``hs`` in m, ``tz`` in s and ``heading`` in deg."""
    return {
        "hs": stats.weibull_min(
            scalar(waves.hs_shape, "", "hs_shape", POSITIVE), scale=scalar(waves.hs_scale, "m", "hs_scale", POSITIVE)
        ),
        "tz": stats.norm(
            scalar(waves.tz_mean, "s", "tz_mean", POSITIVE), scalar(waves.tz_std, "s", "tz_std", POSITIVE)
        ),
        "heading": stats.uniform(0, 360),
    }


def fit_wave_distributions(*, scatter: ScatterDiagram) -> WaveDistributions:
    """Fit Hs and Tz by maximum likelihood, with each cell's occurrences placed at its centre.

        f(Hs) = (k/s) (Hs/s)^(k-1) exp(-(Hs/s)^k),    Tz ~ normal(mean, std),    f(heading) = 1/360 per deg

    The deviation divides by the total, not by one less. Source: Paik et al. (2019), Eq. 2; the paper names
    no estimator, and this one reproduces its figures.

    >>> from hullproof.waves import rec34_scatter
    >>> round(fit_wave_distributions(scatter=rec34_scatter(revision="rec34_rev1")).hs_shape, 3)
    1.914
    """
    scatter.require_tz()
    p_hs, p_tz = scatter.probabilities.sum(axis=1), scatter.probabilities.sum(axis=0)
    if min(np.count_nonzero(p_hs), np.count_nonzero(p_tz)) < 2:
        raise InputError("has no spread to fit. It needs two or more rows and columns in use.", field="scatter")
    shape, scale, _ = weibull_likelihood_fit(scatter.hs.m_as("m"), p_hs)
    tz = scatter.period.m_as("s")
    mean = np.sum(p_tz * tz)
    return WaveDistributions(
        hs_shape=shape,
        hs_scale=quantity(scale, "m"),
        tz_mean=quantity(mean, "s"),
        tz_std=quantity(np.sqrt(np.sum(p_tz * (tz - mean) ** 2)), "s"),
    )
