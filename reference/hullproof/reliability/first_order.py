"""The first-order reliability method (FORM)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.linalg import norm
from scipy.special import ndtr

from hullproof.errors import ConvergenceError
from hullproof.reliability.limit_state import LimitState
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, scalar

Surface = Callable[[FloatArray], FloatArray]

MOST_ITERATIONS = 200
TOLERANCE = 1e-6  # on the length of a step in standard normal space
_DIFFERENCE = 1e-5
_STEP_LENGTHS = 0.5 ** np.arange(16)


@dataclass(frozen=True, kw_only=True)
class FormResult:
    """A converged design point. `alpha` is the unit normal there, towards failure, so u* = beta alpha."""

    beta: float
    design_point: dict[str, Quantity]
    alpha: dict[str, float]
    iterations: int
    residual: float

    @property
    def failure_probability(self) -> float:
        return failure_probability(beta=self.beta)

    @property
    def importance(self) -> dict[str, float]:
        """The importance factors alpha^2, which sum to one."""
        return {name: cosine**2 for name, cosine in self.alpha.items()}


def failure_probability(*, beta: float) -> float:
    """The notional failure probability, for the same reference period as beta.

        Pf = Phi(-beta)

    >>> round(failure_probability(beta=3.09), 5)
    0.001
    """
    return float(ndtr(-scalar(beta, "", "beta")))


def form(*, limit_state: LimitState) -> FormResult:
    """Find the point of g = 0 nearest to the origin of standard normal space.

        alpha = -grad g / |grad g|,    beta = alpha . u + g / |grad g|,    u -> beta alpha

    This is the Hasofer-Lind and Rackwitz-Fiessler iteration, with a line search. It starts at the medians
    and stops when a step is shorter than 1e-6. Beta is negative when the medians fail. No convergence
    raises `ConvergenceError`.

    >>> from hullproof.reliability import normal
    >>> margin = {"R": normal(mean=4, std=1), "S": normal(mean=2, std=1)}
    >>> round(form(limit_state=LimitState(expression="R - S", variables=margin)).beta, 6)
    1.414214
    """
    g, names = limit_state.at, limit_state.names
    u = np.zeros(len(names))
    for iteration in range(1, MOST_ITERATIONS + 1):
        value, gradient = _linearise(g, u)
        alpha = -gradient / norm(gradient)
        beta = alpha @ u + value / norm(gradient)
        step = beta * alpha - u
        if norm(step) < TOLERANCE:
            return FormResult(
                beta=float(beta),
                design_point=limit_state.point(beta * alpha),
                alpha=dict(zip(names, alpha.tolist(), strict=True)),
                iterations=iteration,
                residual=float(norm(step)),
            )
        u = _line_search(g, u, step, float(norm(gradient)))
    raise _not_converged(f"it found no design point in {MOST_ITERATIONS} iterations")


def _linearise(g: Surface, u: FloatArray) -> tuple[float, FloatArray]:
    """The value and the gradient, by central differences."""
    offsets = _DIFFERENCE * np.eye(u.size)
    values = g(np.vstack([u, u + offsets, u - offsets]))
    if not np.isfinite(values).all():
        raise _not_converged("the limit state is not finite at a point that it reached")
    gradient = (values[1 : u.size + 1] - values[u.size + 1 :]) / (2 * _DIFFERENCE)
    if not 1e-150 < np.abs(gradient).max() < 1e150:
        raise _not_converged("the limit state has no usable slope at a point that it reached")
    return values[0], gradient


def _line_search(g: Surface, u: FloatArray, step: FloatArray, slope: float) -> FloatArray:
    """The point along the step with the lowest merit |u|^2 / 2 + c |g|. Any c > |u| / slope gives descent."""
    trials = u + _STEP_LENGTHS[:, None] * step
    c = 2 * max(norm(u), norm(u + step)) / slope
    with np.errstate(over="ignore", invalid="ignore"):
        merit = 0.5 * np.sum(trials**2, axis=1) + c * np.abs(g(trials))
    return np.asarray(trials[np.argmin(np.where(np.isnan(merit), np.inf, merit))])


def _not_converged(why: str) -> ConvergenceError:
    return ConvergenceError(
        f"FORM did not converge: {why}. Check that g can reach zero, and that it is smooth there.", field="limit_state"
    )
