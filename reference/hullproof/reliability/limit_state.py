"""A limit state g(X), and the same function over standard normal space."""

import keyword
import unicodedata
from collections.abc import Mapping

import numpy as np

from hullproof.errors import InputError, inside
from hullproof.reliability.distributions import RandomVariable
from hullproof.reliability.expression import parse_expression
from hullproof.reliability.nataf import cholesky_factor
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, own, scalar
from hullproof.units.registry import spell


class LimitState:
    """An expression in named random variables and constants. Failure is g < 0.

    The expression may hold numbers, ``pi``, ``+ - * /``, ``^`` or ``**``, the functions
    ``abs sqrt exp log log10 sin cos tan min max``, and ``a if x < y else b``. It is checked for dimensions, and
    is never executed as code. A variable that it does not use is refused, since that is a term forgotten.
    `correlations` are Pearson's, between pairs of random variables, and are joined by the Nataf model.

    >>> from hullproof.reliability import normal
    >>> LimitState(expression="R - S", variables={"R": normal(mean=4, std=1), "S": 2}).names
    ('R',)
    """

    def __init__(
        self,
        *,
        expression: str,
        variables: Mapping[str, RandomVariable | Quantity | float],
        correlations: Mapping[tuple[str, str], float] | None = None,
    ) -> None:
        self.expression, self.variables = expression, dict(variables)
        self._random = {name: x for name, x in variables.items() if isinstance(x, RandomVariable)}
        self.names = tuple(self._random)
        typical = {
            name: x.mean if isinstance(x, RandomVariable) else own(x, f"variables.{name}")
            for name, x in variables.items()
        }
        for name in variables:
            if not name.isidentifier() or keyword.iskeyword(name) or unicodedata.normalize("NFKC", name) != name:
                raise InputError("cannot be used in an expression. Give it another name.", field=f"variables.{name}")
        with inside("limit_state"):
            self._term = parse_expression(expression, {name: x.units for name, x in typical.items()})
        if unused := [name for name in variables if name not in self._term.names]:
            raise InputError("is not in the limit state. Use it, or take it out.", field=f"variables.{unused[0]}")
        if not self._random:
            raise InputError("has no random variable. Give at least one a distribution.", field="variables")
        self._cholesky = cholesky_factor(self._random, correlations) if correlations else None
        self._to_si = {name: float(Quantity(1.0, x.units).to_root_units().magnitude) for name, x in typical.items()}
        self._constants = {
            name: scalar(x, spell(x.units), f"variables.{name}") * self._to_si[name]
            for name, x in typical.items()
            if name not in self._random
        }

    def __repr__(self) -> str:
        return f"LimitState(expression={self.expression!r}, random={self.names})"

    def _correlated(self, u: FloatArray) -> FloatArray:
        return u if self._cholesky is None else self._cholesky @ u

    def importance(self, alpha: FloatArray) -> dict[str, float]:
        """Each random variable's share, from the unit normal of g = 0 in independent standard space."""
        normal = alpha if self._cholesky is None else np.linalg.solve(self._cholesky.T, alpha)
        return dict(zip(self.names, (normal**2 / (normal @ normal)).tolist(), strict=True))

    def at(self, u: FloatArray) -> FloatArray:
        """The values of g in SI units, for rows `u` of standard normal values in the order of `names`."""
        with np.errstate(all="ignore"):  # whoever calls decides what a value that is not finite means
            random = {
                name: self._to_si[name] * variable.from_standard(column)
                for (name, variable), column in zip(self._random.items(), self._correlated(u.T), strict=True)
            }
            return np.asarray(self._term.evaluate(self._constants | random), dtype=float)

    def point(self, u: FloatArray) -> dict[str, Quantity]:
        """The random variables' values at one point of standard normal space."""
        return {
            name: Quantity(float(variable.from_standard(value)), variable.mean.units)
            for (name, variable), value in zip(self._random.items(), self._correlated(u), strict=True)
        }
