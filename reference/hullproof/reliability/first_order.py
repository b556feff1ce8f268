"""The first-order reliability method (FORM)."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np
from numpy.linalg import norm
from scipy.special import ndtr

from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import ConvergenceError, warn
from hullproof.reliability.design_point import DesignPoint, find_design_point, not_converged
from hullproof.reliability.limit_state import LimitState
from hullproof.reliability.starts import nudged, ray_crossings, spread_out
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, scalar
from hullproof.units.registry import spell

if TYPE_CHECKING:
    import pandas as pd

_SAME_POINT = 1e-2
_WORTH_A_WARNING = 0.01


@dataclass(frozen=True, kw_only=True, repr=False)
class FormResult(Readable, Plottable):
    """A converged design point. `alpha` is the unit normal there, towards failure, so u* = beta alpha.

    `importance` is alpha^2, which sums to one. With correlation, alpha depends on the order of the variables,
    so the normal is first taken back to the correlated standard variables. `others` are the further design
    points that the search found, nearest first.
    """

    beta: float
    design_point: dict[str, Quantity]
    alpha: dict[str, float]
    importance: dict[str, float]
    iterations: int
    residual: float
    limit_state: LimitState = field(repr=False, compare=False)
    others: tuple["FormResult", ...] = ()

    @property
    def failure_probability(self) -> float:
        return failure_probability(beta=self.beta)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each random variable. They differ in their units, so those have a column."""
        point = self.design_point
        columns = {
            "variable": list(point),
            "design_point": [x.magnitude for x in point.values()],
            "unit": [spell(x.units) for x in point.values()],
        }
        return frame_of(columns | {name: [getattr(self, name)[x] for x in point] for name in ("alpha", "importance")})

    def plot_data(self) -> list[Plot]:
        bars = Trace("importance", list(self.importance), list(self.importance.values()), "bars", "importance")
        return [Plot("Importance factors", "", "alpha squared", [bars])]


def failure_probability(*, beta: float) -> float:
    """The notional failure probability, for the same reference period as beta.

        Pf = Phi(-beta)

    >>> round(failure_probability(beta=3.09), 5)
    0.001
    """
    return float(ndtr(-scalar(beta, "", "beta")))


def form(*, limit_state: LimitState, search: bool = True) -> FormResult:
    """Find the point of g = 0 nearest to the origin of standard normal space. Beta is its signed distance.

    One start, at the medians, can end on a saddle or on the wrong branch without any sign of it. So with
    `search`, g is also sampled along rays from the origin, and the iteration is started again where they
    first cross g = 0. The nearest design point found is the result, and a second one that matters gives a
    warning. No search can prove that none was missed: check by sampling.

    It raises `ConvergenceError` if no start converges, or if g = 0 was seen nearer than any design point.

    >>> from hullproof.reliability import normal
    >>> margin = {"R": normal(mean=4, std=1), "S": normal(mean=2, std=1)}
    >>> round(form(limit_state=LimitState(expression="R - S", variables=margin)).beta, 6)
    1.414214
    """
    medians = np.zeros(len(limit_state.names))
    points = _search(limit_state, medians) if search else [find_design_point(limit_state.at, medians)]
    if len(points) > 1 and ndtr(-abs(points[1].beta)) > _WORTH_A_WARNING * ndtr(-abs(points[0].beta)):
        warn(
            f"There is a second design point, at beta = {points[1].beta:.3f} beside {points[0].beta:.3f}. FORM counts "
            "only the first, so check its probability by sampling."
        )
    return _result(limit_state, points[0], tuple(_result(limit_state, point) for point in points[1:]))


def _search(limit_state: LimitState, medians: FloatArray) -> list[DesignPoint]:
    """The distinct design points from all starts, nearest first."""
    g, failures = limit_state.at, []
    points: list[DesignPoint] = []

    def start_at(u: FloatArray) -> None:
        try:
            point = find_design_point(g, u)
        except ConvergenceError as failure:
            failures.append(failure)
        else:
            if all(norm(point.u - known.u) > _SAME_POINT for known in points):
                points.append(point)

    crossings = ray_crossings(g, medians.size)
    for start in [medians, *spread_out(crossings)]:
        start_at(start)
    if not points:
        raise failures[0]
    start_at(nudged(min(points, key=_distance).u))  # from beside a saddle, the iteration leaves it
    points.sort(key=_distance)
    if len(crossings) and norm(crossings[0]) < _distance(points[0]) - 1e-3:
        raise not_converged(
            f"g is zero within {norm(crossings[0]):.3g} of the origin, but the nearest design point found is at "
            f"{_distance(points[0]):.3g}"
        )
    return points


def _distance(point: DesignPoint) -> float:
    return round(abs(point.beta), 6)  # of equally near points, the first found stays first


def _result(limit_state: LimitState, point: DesignPoint, others: tuple[FormResult, ...] = ()) -> FormResult:
    return FormResult(
        beta=point.beta,
        design_point=limit_state.point(point.u),
        alpha=dict(zip(limit_state.names, point.alpha.tolist(), strict=True)),
        importance=limit_state.importance(point.alpha),
        limit_state=limit_state,
        iterations=point.iterations,
        residual=point.residual,
        others=others,
    )
