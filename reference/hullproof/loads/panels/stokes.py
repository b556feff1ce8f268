"""A steep regular wave in deep water. All is in SI units, with z up from the still water."""

from math import pi, sqrt
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from hullproof.units.arguments import FloatArray


class StokesWave(NamedTuple):
    """Stokes's wave of the third order. To that order, its potential in deep water has only a first harmonic.

    `amplitude` is that of this harmonic's pressure over rho g, at z = 0. There is a crest at x = 0 when w t = 0.
    `direction` is 1 for a wave that travels forward, and -1 for one that travels aft.
    """

    k: float
    w: float
    amplitude: float
    direction: float
    g: float

    def head(self, x: FloatArray | float, z: FloatArray | float, phase: float) -> FloatArray:
        """The whole pressure over rho g when w t = `phase`, by Bernoulli's equation.

            p / (rho g) = -z + A exp(k z) cos(w t - direction k x) - u^2 / (2 g),    u = (g k / w) A exp(k z)

        It falls all the way up, so the water is where it is positive, and no stretching is needed above z = 0.
        """
        decayed = self.amplitude * np.exp(self.k * z)
        velocity_head = self.g * (self.k / self.w * decayed) ** 2 / 2
        return np.asarray(decayed * np.cos(phase - self.direction * self.k * x) - velocity_head - z)

    def elevation(self, phase: float) -> float:
        """The height at which the pressure is zero, at x = 0."""
        reach = 1 / self.k
        return float(brentq(lambda z: float(self.head(0.0, z, phase)), -reach, reach, xtol=1e-13 * self.amplitude))


def stokes_wave(height: float, length: float, direction: float, g: float) -> StokesWave:
    """The wave of that length whose surface has that height from trough to crest.

        w^2 = g k (1 + (k H / 2)^2)

    Its error is of the order of (k H / 2)^4, and it does not exist beyond H / length = 1/7. Source: Stokes's
    expansion, at second hand.

    >>> wave = stokes_wave(14.9, 286.6, -1, 9.81)
    >>> round(2 * pi / wave.w, 2), round(wave.elevation(0), 1), round(wave.elevation(pi), 1)
    (13.37, 8.0, -6.9)
    """
    k = 2 * pi / length
    w = sqrt(g * k * (1 + (k * height / 2) ** 2))

    def excess(amplitude: float) -> float:
        wave = StokesWave(k, w, amplitude, direction, g)
        return wave.elevation(0) - wave.elevation(pi) - height

    return StokesWave(k, w, brentq(excess, height / 4, 0.6 * height, xtol=1e-13 * height), direction, g)
