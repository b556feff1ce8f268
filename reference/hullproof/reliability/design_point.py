"""The iteration that finds one design point from one start."""

from collections.abc import Callable
from math import sqrt
from typing import NamedTuple

import numpy as np

from hullproof.errors import ConvergenceError
from hullproof.units.arguments import FloatArray

Surface = Callable[[FloatArray], FloatArray]  # g for each row of standard normal values

MOST_ITERATIONS = 200
TOLERANCE = 1e-6  # on the length of a step in standard normal space
_DIFFERENCE = 1e-5
_STEP_LENGTHS = 0.5 ** np.arange(16)


class DesignPoint(NamedTuple):
    """A point of g = 0 whose unit normal `alpha` passes through the origin."""

    beta: float
    alpha: FloatArray
    iterations: int
    residual: float

    @property
    def u(self) -> FloatArray:
        return self.beta * self.alpha


def find_design_point(g: Surface, u: FloatArray) -> DesignPoint:
    """The Hasofer-Lind and Rackwitz-Fiessler iteration, with a line search.

        alpha = -grad g / |grad g|,    beta = alpha . u + g / |grad g|,    u -> beta alpha

    It stops when a step is shorter than 1e-6. A step under half of the shortest before it, and under half a unit, is
    converging by itself and needs no search. Beta is negative when the origin fails.
    """
    shortest = 1.0
    for iteration in range(1, MOST_ITERATIONS + 1):
        value, gradient = linearise(g, u)
        slope = _length(gradient)
        alpha = -gradient / slope
        beta = float(alpha @ u + value / slope)
        step = beta * alpha - u
        if (length := _length(step)) < TOLERANCE:
            return DesignPoint(beta, alpha, iteration, length)
        u = u + step if length < shortest / 2 else _line_search(g, u, step, slope)
        shortest = min(shortest, length)
    raise not_converged(f"it found no design point in {MOST_ITERATIONS} iterations")


def _length(vector: FloatArray) -> float:
    return sqrt(vector @ vector)


def linearise(g: Surface, u: FloatArray) -> tuple[float, FloatArray]:
    """The value and the gradient, by central differences."""
    offsets = _DIFFERENCE * np.eye(u.size)
    values = g(np.concatenate([u[None], u + offsets, u - offsets]))
    if not np.isfinite(values).all():
        raise not_converged("the limit state is not finite at a point that it reached")
    gradient = (values[1 : u.size + 1] - values[u.size + 1 :]) / (2 * _DIFFERENCE)
    steepest = np.abs(gradient).max()
    if not 1e-150 < steepest < 1e150 or abs(values[0]) > 1e100 * steepest:
        raise not_converged("the limit state has no usable slope at a point that it reached")
    return values[0], gradient


def _line_search(g: Surface, u: FloatArray, step: FloatArray, slope: float) -> FloatArray:
    """The point along the step with the lowest merit |u|^2 / 2 + c |g|. Any c > |u| / slope gives descent."""
    trials = u + _STEP_LENGTHS[:, None] * step
    c = 2 * max(_length(u), _length(u + step)) / slope
    with np.errstate(over="ignore", invalid="ignore"):
        merit = 0.5 * np.sum(trials**2, axis=1) + c * np.abs(g(trials))
    return np.asarray(trials[np.argmin(np.where(np.isnan(merit), np.inf, merit))])


def not_converged(why: str) -> ConvergenceError:
    """The error for a search that has no answer to give."""
    return ConvergenceError(
        f"FORM did not converge: {why}. Check that g can reach zero, and that it is smooth there.",
        field="limit_state",
    )
