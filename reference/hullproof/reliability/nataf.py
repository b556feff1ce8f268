"""Correlated random variables, by the Nataf model."""

from collections.abc import Mapping

import numpy as np
from scipy import optimize

from hullproof.errors import InputError, choose
from hullproof.reliability.distributions import RandomVariable
from hullproof.units.arguments import FloatArray, scalar

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(40)
_WEIGHTS = _WEIGHTS / _WEIGHTS.sum()


def normal_correlation(first: RandomVariable, second: RandomVariable, rho: float) -> float:
    """The correlation r of two standard normals z that gives the variables the Pearson correlation rho.

        rho = E[(x1(z1) - mean1) (x2(z2) - mean2)] / (std1 std2),    z2 = r z1 + sqrt(1 - r^2) u

    The expectation is by Gauss-Hermite quadrature. Not every rho can be reached by two given distributions.
    """

    def reduced(variable: RandomVariable, z: FloatArray) -> FloatArray:
        return np.asarray((variable.from_standard(z) - variable.mean.magnitude) / variable.std.magnitude)

    def pearson(r: float) -> float:
        z2 = r * _NODES[:, None] + np.sqrt(1 - r * r) * _NODES
        return float(_WEIGHTS * reduced(first, _NODES) @ reduced(second, z2) @ _WEIGHTS)

    if not pearson(-1) < rho < pearson(1):
        raise InputError(
            f"{rho:g} cannot be reached. For these two it must lie between {pearson(-1):.3f} and {pearson(1):.3f}.",
            field="correlations",
        )
    return float(optimize.brentq(lambda r: pearson(r) - rho, -1, 1, xtol=1e-13))


def cholesky_factor(
    variables: Mapping[str, RandomVariable], correlations: Mapping[tuple[str, str], float]
) -> FloatArray:
    """The lower triangle L that turns independent standard normals u into correlated ones, z = L u."""
    index, matrix = {name: i for i, name in enumerate(variables)}, np.eye(len(variables))
    for (a, b), rho in correlations.items():
        i, j = choose(index, a, "correlations"), choose(index, b, "correlations")
        if (b, a) in correlations:
            raise InputError(f"has '{a}' with '{b}' twice, or with itself. Give each pair once.", field="correlations")
        matrix[i, j] = matrix[j, i] = normal_correlation(variables[a], variables[b], scalar(rho, "", "correlations"))
    try:
        return np.asarray(np.linalg.cholesky(matrix), dtype=float)
    except np.linalg.LinAlgError:
        raise InputError("contradict each other: no variables can have them all.", field="correlations") from None
