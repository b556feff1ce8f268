"""The joint distribution of significant wave height and period."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from scipy import optimize
from scipy.special import log_ndtr, ndtri_exp

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose, warn
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, POSITIVE, FloatArray, scalar, vector, whole
from hullproof.waves.estimators import lowest_dip, weibull_by_likelihood, weibull_by_moments
from hullproof.waves.names import PeriodKind
from hullproof.waves.record import WaveRecord, bin_index
from hullproof.waves.scatter import period_kind

Estimator: TypeAlias = Literal["moments", "likelihood"]
Three: TypeAlias = tuple[float, float, float]

BIN_WIDTH = quantity("0.5 m")
FEWEST_IN_BIN = 50


@dataclass(frozen=True, kw_only=True, repr=False)
class JointModel(Readable):
    """Hs is three-parameter Weibull, and the period T given Hs = h is lognormal. h is in m and T in s.

        F(h) = 1 - exp(-((h - location) / scale)^shape)
        mean of ln T = a0 + a1 h^a2,    deviation of ln T = b0 + b1 exp(b2 h)

    `log_mean` is (a0, a1, a2) and `log_std` is (b0, b1, b2). Source: DNV-RP-C205, at second hand.
    """

    scale: Quantity
    shape: float
    location: Quantity
    log_mean: Three
    log_std: Three
    period_kind: PeriodKind = "tz"

    def __post_init__(self) -> None:
        object.__setattr__(self, "scale", quantity(scalar(self.scale, "m", "scale", POSITIVE), "m"))
        object.__setattr__(self, "location", quantity(scalar(self.location, "m", "location", NOT_NEGATIVE), "m"))
        scalar(self.shape, "", "shape", (0.1, 100.0))
        period_kind(self.period_kind, "period_kind")
        for name in ("log_mean", "log_std"):
            if vector(getattr(self, name), "", name).size != 3:
                raise InputError("must be three numbers.", field=name)


def _conditional(model: JointModel, h: FloatArray) -> tuple[FloatArray, FloatArray]:
    (a0, a1, a2), (b0, b1, b2) = model.log_mean, model.log_std
    with np.errstate(over="ignore", divide="ignore"):
        return a0 + a1 * h**a2, b0 + b1 * np.exp(b2 * h)


def from_standard(model: JointModel, u1: FloatArray, u2: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Hs in m and the period in s, by the inverse Rosenblatt transformation."""
    h = model.location.magnitude + model.scale.magnitude * (-log_ndtr(-u1)) ** (1 / model.shape)
    mu, sigma = _conditional(model, h)
    if not np.all((sigma > 0) & (np.abs(mu) + np.abs(sigma * u2) < 10)):
        raise InputError(
            f"the period's model gives no usable period or spread somewhere between Hs = {h.min():.3g} and "
            f"{h.max():.3g} m. Check its coefficients, or fit a longer record."
        )
    return h, np.exp(mu + sigma * u2)


def to_standard(model: JointModel, h: FloatArray, T: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The Rosenblatt transformation. An Hs at or below the location, which the model rules out, has u1 = -inf."""
    reduced = np.maximum(h - model.location.magnitude, 0) / model.scale.magnitude
    mu, sigma = _conditional(model, h)
    return -ndtri_exp(-(reduced**model.shape)), (np.log(T) - mu) / sigma


def fit_joint_model(
    *, record: WaveRecord, estimator: Estimator, bin_width: Quantity = BIN_WIDTH, fewest_in_bin: int = FEWEST_IN_BIN
) -> JointModel:
    """Fit the joint model to a record.

    The estimator of the Weibull distribution decides the answer. "moments" matches the mean, variance and
    skewness, and so follows the storms. "likelihood" follows the bulk, and can halve a 20-year Hs. A negative
    location would give negative heights, so it is set to zero and the fit repeated, with a warning.

    The sea states are then put in bins of Hs from zero. Each bin with `fewest_in_bin` or more gives the mean
    and the deviation (over n) of ln T at its centre, and the two curves are fitted to those by unweighted
    least squares, with a0, a1, b0 and b1 not negative. It needs three such bins.
    """
    fit = choose({"moments": weibull_by_moments, "likelihood": weibull_by_likelihood}, estimator, "estimator")
    h, ln_T = record.hs.magnitude, np.log(record.period.magnitude)
    width = scalar(bin_width, "m", "bin_width", (0.01, 10.0))
    bins = bin_index(h, width)
    counts = np.bincount(bins)
    used = np.flatnonzero(counts >= whole(fewest_in_bin, "fewest_in_bin", (2, 10**9)))
    if used.size < 3:
        raise InputError(
            f"has only {used.size} bins of Hs with {fewest_in_bin} or more sea states, and three are needed. Give a "
            "longer record, or a smaller bin_width.",
            field="record",
        )
    centres = (used + 0.5) * width
    means, stds = np.array([(ln_T[bins == i].mean(), ln_T[bins == i].std()) for i in used]).T

    weibull = fit(h, with_location=True)
    if weibull.location < 0:
        warn(f"The Weibull location came out at {weibull.location:.3g} m. It is set to zero, and the fit repeated.")
        weibull = fit(h, with_location=False)
    return JointModel(
        scale=quantity(weibull.scale, "m"),
        shape=weibull.shape,
        location=quantity(weibull.location, "m"),
        log_mean=_fit_curve(lambda a2: centres**a2, means),
        log_std=_fit_curve(lambda b2: np.exp(b2 * centres), stds),
        period_kind=record.period_kind,
    )


def _fit_curve(term: Callable[[float], FloatArray], y: FloatArray) -> Three:
    """Least squares of y = c0 + c1 term(c2). For each c2 from -4 to 4 the rest is linear, so none needs a start."""

    def linear(c2: float) -> tuple[FloatArray, float]:
        return optimize.nnls(np.column_stack([np.ones_like(y), term(c2)]), y)

    scan = np.linspace(-4, 4, 160)
    candidates = [scan[0], scan[-1], lowest_dip(lambda c2: linear(c2)[1], scan)]
    c2 = min((float(c) for c in candidates if c is not None), key=lambda c2: linear(c2)[1])
    c0, c1 = linear(c2)[0]
    return float(c0), float(c1), c2 if c1 > 0 else 0.0
