"""The deep-water dispersion relation."""

from math import pi

from hullproof.units import Quantity, quantity
from hullproof.units.arguments import GRAVITY, POSITIVE, array, g_of


def wavelength(*, period: Quantity, gravity: Quantity = GRAVITY) -> Quantity:
    """The length of a regular wave.

        lambda = g T^2 / (2 pi)

    Valid in water deeper than half a wavelength. Source: Paik et al. (2019), Eq. 1, who put Tz for T and
    take g = 9.8 m/s^2.

    >>> round(wavelength(period=quantity("10 s")).m_as("m"), 2)
    156.13
    """
    T = array(period, "s", "period", POSITIVE)
    g = g_of(gravity)
    return quantity(g * T**2 / (2 * pi), "m")
