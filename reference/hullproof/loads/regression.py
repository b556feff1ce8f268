"""The long-term wave bending moment from main particulars, by the regression of Parunov et al. (2024)."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.loads.extremes import LongTermWeibull
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import (
    FRACTION,
    GRAVITY,
    POSITIVE,
    SEA_WATER_DENSITY,
    FloatArray,
    g_of,
    rho_of,
    same_length,
    scalar,
    span,
    vector,
)
from hullproof.waves.scatter import Revision


@dataclass(frozen=True, repr=False)
class LinearModel(Readable):
    """Y = a0 + a1 L + a2 B + a3 Cb with L and B in m, and its multiple correlation R where that is known."""

    a0: float
    a1: float
    a2: float
    a3: float
    correlation: float | None = None

    def at(self, L: float, B: float, Cb: float) -> float:
        return self.a0 + self.a1 * L + self.a2 * B + self.a3 * Cb


@dataclass(frozen=True, kw_only=True, repr=False)
class WeibullRegression(Readable):
    """Models of the mean period in s, the Weibull shape, and the Weibull scale over rho g L^2 B.

    They may be used only inside the spans of their fleet, each a least and a greatest value. The paper states
    none for its own, so the defaults are assumptions: the spans of the kinds of ship that it names.
    """

    mean_period: LinearModel
    shape: LinearModel
    scale: LinearModel
    lengths: Quantity = field(default_factory=lambda: quantity([90, 400], "m"))
    breadths: Quantity = field(default_factory=lambda: quantity([14, 70], "m"))
    block_coefficients: tuple[float, float] = (0.5, 0.9)


_TABLE_5 = {
    "rec34_rev1": WeibullRegression(
        mean_period=LinearModel(7.3653, 0.0103, 0.0075, 0.8778, correlation=0.9900),
        shape=LinearModel(1.2016, -0.00045, -0.00044, -0.06187, correlation=0.9600),
        scale=LinearModel(0.0091, 1.056e-5, -0.000106, 0.002007, correlation=0.4396),
    ),
    "rec34_rev2": WeibullRegression(
        mean_period=LinearModel(7.2198, 0.0069, 0.0035, 0.5510, correlation=0.9905),
        shape=LinearModel(1.3338, -0.0012, -0.0009, -0.1327, correlation=0.9854),
        scale=LinearModel(0.0101, -8.4695e-6, -6.0718e-5, -0.0005, correlation=0.8522),
    ),
}


def published_regression(*, revision: Revision) -> WeibullRegression:
    """The coefficients of Parunov et al. (2024), Table 5, for a revision of IACS Rec. 34.

    They were fitted to closed-form transfer functions of 25 ships. Some are printed with one or two digits,
    which leaves a Rev.2 moment uncertain by several per cent.
    """
    return choose(_TABLE_5, revision, "revision")


def regression_weibull(
    *,
    regression: WeibullRegression,
    length: Quantity,
    breadth: Quantity,
    block_coefficient: float,
    density: Quantity = SEA_WATER_DENSITY,
    gravity: Quantity = GRAVITY,
) -> LongTermWeibull:
    """The long-term distribution of the linear midship wave moment.

        Y = A0 + A1 L + A2 B + A3 Cb,    for Y = Tz, lambda and theta / (rho g L^2 B)

    L is the length between perpendiculars. Valid inside the regression's spans of L, B and Cb.
    Source: Parunov et al. (2024), Eqs. 3 and 10.

    >>> suezmax = regression_weibull(regression=published_regression(revision="rec34_rev1"),
    ...     length=quantity("263 m"), breadth=quantity("48 m"), block_coefficient=0.84)
    >>> round(suezmax.shape, 3), round(suezmax.scale.m_as("MN*m"))
    (1.01, 283)
    """
    L = scalar(length, "m", "length", span(regression.lengths, "m", "lengths"))
    B = scalar(breadth, "m", "breadth", span(regression.breadths, "m", "breadths"))
    Cb = scalar(
        block_coefficient, "", "block_coefficient", span(regression.block_coefficients, "", "block_coefficients")
    )
    rho_g = rho_of(density) * g_of(gravity)
    Tz, lam, theta = (model.at(L, B, Cb) for model in (regression.mean_period, regression.shape, regression.scale))
    if min(Tz, lam, theta) <= 0:
        raise InputError(
            "gives a period, shape or scale that is not above zero. This ship is too far from the fleet behind "
            "the coefficients: compute its loads directly.",
            field="regression",
        )
    return LongTermWeibull(scale=quantity(theta * rho_g * L**2 * B, "N*m"), shape=lam, mean_period=quantity(Tz, "s"))


def fit_weibull_regression(
    *,
    length: Quantity,
    breadth: Quantity,
    block_coefficient: ArrayLike,
    scale: Quantity,
    shape: ArrayLike,
    mean_period: Quantity,
    density: Quantity = SEA_WATER_DENSITY,
    gravity: Quantity = GRAVITY,
) -> WeibullRegression:
    """Fit the three linear models to a fleet by ordinary least squares. Each array has one value a ship.

        R = sqrt(1 - sum((Y - Y_fit)^2) / sum((Y - mean Y)^2))

    It needs five or more ships whose L, B and Cb vary independently. The result may be used only inside
    the fleet's spans of them. Source: Parunov et al. (2024), Eq. 10.
    """
    L, B = vector(length, "m", "length", POSITIVE), vector(breadth, "m", "breadth", POSITIVE)
    Cb = vector(block_coefficient, "", "block_coefficient", FRACTION)
    theta, lam = vector(scale, "N*m", "scale", POSITIVE), vector(shape, "", "shape", POSITIVE)
    Tz = vector(mean_period, "s", "mean_period", POSITIVE)
    same_length(length=L, breadth=B, block_coefficient=Cb, scale=theta, shape=lam, mean_period=Tz)
    X = np.column_stack([np.ones_like(L), L, B, Cb])
    if L.size < 5 or np.linalg.cond(X / X.max(axis=0)) > 1e8:
        raise InputError(
            "the ships do not fix four coefficients. Give five or more, whose length, breadth and block "
            "coefficient all vary, and not in step."
        )

    def fit(Y: FloatArray) -> LinearModel:
        A = np.linalg.lstsq(X, Y)[0]
        R = float(np.sqrt(max(0.0, 1 - np.var(Y - X @ A) / np.var(Y)))) if np.ptp(Y) > 0 else None
        return LinearModel(float(A[0]), float(A[1]), float(A[2]), float(A[3]), correlation=R)

    return WeibullRegression(
        mean_period=fit(Tz),
        shape=fit(lam),
        scale=fit(theta / (rho_of(density) * g_of(gravity) * L**2 * B)),
        lengths=quantity([L.min(), L.max()], "m"),
        breadths=quantity([B.min(), B.max()], "m"),
        block_coefficients=(float(Cb.min()), float(Cb.max())),
    )
