"""What a method returns, and the plain form in which any tool's answer is compared."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from hullproof.display.plots import Plot
from hullproof.methods.declaration.fields import Inputs, stack
from hullproof.reliability import LimitState
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, own
from hullproof.units.registry import spell
from hullproof.units.text import parse_unit


class Axis(NamedTuple):
    """What an output runs over: the labels of a table, whose `unit` is None, or the positions along a curve.

    A `name` that depends on the inputs is a function of them.
    """

    name: str | Callable[[Any], str]
    unit: str | None

    def named_for(self, inputs: Inputs) -> str:
        return self.name if isinstance(self.name, str) else self.name(inputs)


def by(name: str) -> Axis:
    """The axis of a table, which has a value for each label."""
    return Axis(name, None)


def along(name: str | Callable[[Any], str], unit: str = "") -> Axis:
    """The axis of a curve."""
    return Axis(name, unit)


@dataclass(frozen=True, eq=False)
class Series:
    """The values of a table (`at` is labels) or of a curve (`at` is an array)."""

    at: Sequence[str] | Quantity | FloatArray
    values: Quantity | FloatArray | Sequence[float]


Value: TypeAlias = Quantity | float | str | Series


def keyed(values: Mapping[str, float] | Mapping[str, Quantity]) -> Series:
    """A table, from its values by label."""
    column: list[float | Quantity] = list(values.values())
    return Series(list(values), stack(column) if column else [])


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


def to_output(value: Value, unit: str | None, axis: Axis | None, inputs: Inputs) -> Output:
    """A method's value in its declared unit, and on its declared axis. With None for the unit, it keeps its own."""
    assert isinstance(value, Series) == (axis is not None), "a table or a curve, and nothing else, declares an axis"
    if isinstance(value, str):
        return Output(value, "")
    given = own(value.values if isinstance(value, Series) else value, "output")
    unit = spell(given.units) if unit is None else unit
    magnitude = np.asarray(given.m_as(parse_unit(unit)), dtype=float) + 0.0  # no negative zero
    if not (isinstance(value, Series) and axis):
        return Output(float(magnitude), unit)
    places = value.at if axis.unit is None else own(value.at, "output").m_as(parse_unit(axis.unit)).tolist()
    return Output(tuple(magnitude.tolist()), unit, Abscissa(axis.named_for(inputs), tuple(places), axis.unit or ""))
