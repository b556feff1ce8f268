"""What a method returns, and the plain form in which any tool's answer is compared."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np

from hullproof.display.plots import Plot
from hullproof.methods.declaration.fields import stack
from hullproof.reliability import LimitState
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, own
from hullproof.units.registry import spell
from hullproof.units.text import parse_unit


@dataclass(frozen=True, eq=False)
class Series:
    """A table (`at` is labels) or a curve (`at` is an array), with the name of what `at` is."""

    name: str
    at: Sequence[str] | Quantity | FloatArray
    values: Quantity | FloatArray | Sequence[float]


Value: TypeAlias = Quantity | float | str | Series


def keyed(name: str, values: Mapping[str, float] | Mapping[str, Quantity]) -> Series:
    """A table, from its values by label."""
    column: list[float | Quantity] = list(values.values())
    return Series(name, list(values), stack(column) if column else [])


@dataclass(frozen=True, eq=False)
class Answer:
    """A method's outputs and plots. An output of None is one that these inputs do not give.

    `limit_states` are those that a beta came from, so that it can be checked by sampling.
    """

    outputs: Mapping[str, Value | None]
    plots: Sequence[Plot] = ()
    limit_states: Mapping[str, LimitState] = field(default_factory=dict)


@dataclass(frozen=True)
class Abscissa:
    """The labels of a table, or the positions along a curve."""

    name: str
    value: tuple[str, ...] | tuple[float, ...]
    unit: str


@dataclass(frozen=True)
class Output:
    """A number, a word, or a tuple of numbers with its abscissa."""

    value: float | str | tuple[float, ...]
    unit: str
    at: Abscissa | None = None

    def as_json(self) -> dict[str, Any]:
        plain = {"value": self.value, "unit": self.unit}
        return plain | {"at": vars(self.at)} if self.at else plain

    def points(self) -> list[tuple[str, float | str]]:
        """Each value with its place, written as a golden table writes it. A single value's place is ""."""
        if not isinstance(self.value, tuple) or self.at is None:
            return [("", self.value)] if not isinstance(self.value, tuple) else []
        unit = self.at.unit
        places = [x if isinstance(x, str) else f"{x:.10g} {unit}".strip() for x in self.at.value]
        return list(zip(places, self.value, strict=True))


def to_output(value: Value, unit: str | None) -> Output:
    """A method's value in its declared unit. With None for that, it keeps the unit that it has."""
    if isinstance(value, str):
        return Output(value, "")
    given = own(value.values if isinstance(value, Series) else value, "output")
    unit = spell(given.units) if unit is None else unit
    magnitude = np.asarray(given.m_as(parse_unit(unit)), dtype=float) + 0.0  # no negative zero
    if not isinstance(value, Series):
        return Output(float(magnitude), unit)
    if isinstance(value.at, Sequence):
        at = Abscissa(value.name, tuple(value.at), "")
    else:
        positions = own(value.at, "output")
        at = Abscissa(value.name, tuple(positions.magnitude.tolist()), spell(positions.units))
    return Output(tuple(magnitude.tolist()), unit, at)
