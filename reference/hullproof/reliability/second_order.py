"""The second-order reliability method (SORM)."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg, stats

from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.reliability.design_point import Surface, linearise
from hullproof.reliability.first_order import FormResult
from hullproof.units.arguments import FloatArray

_DIFFERENCE = 1e-3


@dataclass(frozen=True, kw_only=True, repr=False)
class SormResult(Readable):
    """Two estimates of the failure probability, and the principal curvatures: positive away from the safe side."""

    breitung: float
    hohenbichler: float
    curvatures: tuple[float, ...]


def sorm(*, design: FormResult) -> SormResult:
    """Correct a converged FORM result for the curvatures k of the limit state at its design point.

        Breitung:       Pf = Phi(-beta) product of (1 + beta k)^(-1/2)
        Hohenbichler:   Pf = Phi(-beta) product of (1 + k phi(beta) / Phi(-beta))^(-1/2)

    Both are asymptotic for a large beta, and see only this one design point. For a negative beta they are
    applied to the safe side. A kink at the design point is refused, and so is a curvature too strong for them.
    """
    g, alpha = design.limit_state.at, np.array(list(design.alpha.values()))
    u, tangents = design.beta * alpha, linalg.null_space(alpha[None, :]).T
    slope = np.linalg.norm(linearise(g, u)[1])
    coarse, curvatures = (
        np.linalg.eigvalsh(_hessian(g, u, tangents, h) / slope) for h in (2 * _DIFFERENCE, _DIFFERENCE)
    )
    if not np.allclose(coarse, curvatures, rtol=0.02, atol=0.01):
        raise InputError(
            "has no curvature at the design point, so SORM does not apply. Sample it.", field="limit_state"
        )

    beta, k = abs(design.beta), curvatures * (1 if design.beta >= 0 else -1)
    tail = stats.norm.sf(beta)

    def corrected(factor: float) -> float:
        p = tail * np.exp(-0.5 * np.sum(np.log1p(factor * k))) if np.all(factor * k > -1) else np.inf
        if p > 1:
            raise InputError("curves too strongly towards the origin for SORM. Sample it.", field="limit_state")
        return float(p if design.beta >= 0 else 1 - p)

    return SormResult(
        breitung=corrected(beta),
        hohenbichler=corrected(np.exp(stats.norm.logpdf(beta) - stats.norm.logsf(beta))),
        curvatures=tuple(curvatures.tolist()),
    )


def _hessian(g: Surface, u: FloatArray, directions: FloatArray, h: float) -> FloatArray:
    """The second derivatives along each pair of directions, by central differences."""
    n, hessian = len(directions), np.zeros((len(directions), len(directions)))
    for i in range(n):
        for sign_i, sign_j in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            hessian[i] += sign_i * sign_j * g(u + h * (sign_i * directions[i] + sign_j * directions)) / (4 * h * h)
    return np.nan_to_num(hessian, nan=1 / h**2, posinf=1 / h**2, neginf=1 / h**2)
