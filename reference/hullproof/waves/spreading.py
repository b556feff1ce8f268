"""Directional spreading of wave energy."""

from math import pi, sqrt

import numpy as np
from scipy.special import gamma

from hullproof.units import Quantity, quantity
from hullproof.units.arguments import FloatArray, array, scalar

SPREADING_POWERS = (1.0, 200.0)


def cosine_spreading(*, angle: Quantity, power: float) -> Quantity:
    """The share of the energy per unit angle, at an angle from the mean direction.

        D(a) = Gamma(n/2 + 1) / (sqrt(pi) Gamma(n/2 + 1/2)) cos(a)^n    within 90 deg, and zero beyond

    n is the power itself, not half of it. Valid for n from 1 to 200. Source: DNV-RP-C205, at second hand.

    >>> round(cosine_spreading(angle=quantity("0 deg"), power=2).m_as("1/rad") * pi, 12)
    2.0
    """
    n = scalar(power, "", "power", SPREADING_POWERS)
    return quantity(spreading_density(array(angle, "rad", "angle"), n), "1/rad")


def spreading_density(a: FloatArray, n: float) -> FloatArray:
    """D(a) per radian."""
    return np.asarray(gamma(n / 2 + 1) / (sqrt(pi) * gamma(n / 2 + 0.5)) * np.maximum(np.cos(a), 0) ** n)
