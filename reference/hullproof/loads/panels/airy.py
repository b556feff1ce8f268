"""A regular wave of unit amplitude in water of any depth. All is in SI units, and time goes as exp(i w t)."""

from math import cos, inf, sin, sqrt, tanh
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from hullproof.loads.contour_panels import ComplexArray
from hullproof.units.arguments import FloatArray


def wave_number(w: float, depth: float, g: float) -> float:
    """The root k of the dispersion relation.

        w^2 = g k tanh(k h)

    The depth h may be infinite. Source: linear wave theory.

    >>> round(wave_number(0.5, 20.0, 9.81), 5)
    0.03903
    """
    deep = w**2 / g
    if depth == inf:
        return deep
    return float(brentq(lambda k: k * tanh(k * depth) - deep, deep / 2, 2 * (deep + sqrt(deep / depth)), xtol=1e-15))


class AiryWave(NamedTuple):
    """It has a crest at x = y = 0, and travels towards `heading`, in radians from the x axis towards port.

        p / (rho g) = cosh(k (z + h)) / cosh(k h) exp(-i k (x cos(heading) + y sin(heading)))

    Valid for small waves over a level sea bed. Source: linear wave theory.
    """

    k: float
    depth: float
    heading: float

    def head(self, point: FloatArray) -> ComplexArray:
        """The pressure over rho g, at each row of x, y and z."""
        downward, reflected = self._parts(point)
        return downward + reflected

    def gradient(self, point: FloatArray) -> ComplexArray:
        """That of the head, with a row for each point."""
        downward, reflected = self._parts(point)
        level = -1j * (downward + reflected)
        return self.k * np.column_stack([cos(self.heading) * level, sin(self.heading) * level, downward - reflected])

    def _parts(self, point: FloatArray) -> tuple[ComplexArray, ComplexArray]:
        """The two exponentials of the cosh, in a form that does not overflow in deep water."""
        (x, y, z), k, h = point.T, self.k, self.depth
        wave = np.exp(-1j * k * (x * cos(self.heading) + y * sin(self.heading))) / (1 + np.exp(-2 * k * h))
        return wave * np.exp(k * z), wave * np.exp(-k * (z + 2 * h))
