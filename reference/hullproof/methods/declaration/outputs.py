"""What a method returns, and the plain form in which any tool's answer is compared."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np

from hullproof.display.columns import FrameColumns
from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot
from hullproof.display.reprs import brief
from hullproof.methods.declaration.fields import Inputs, stack
from hullproof.reliability import LimitState
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, own
from hullproof.units.headings import column_heading
from hullproof.units.registry import spell
from hullproof.units.text import parse_unit

if TYPE_CHECKING:
    import pandas as pd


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


@dataclass(frozen=True, repr=False)
class Output:
    """A number, a word, or a tuple of numbers with its abscissa."""

    value: float | str | tuple[float, ...]
    unit: str
    at: Abscissa | None = None
    name: str = field(default="value", compare=False)

    def __repr__(self) -> str:
        return f"Output({self.summary})"

    @property
    def summary(self) -> str:
        value = repr(self.value) if isinstance(self.value, str) else brief(np.asarray(self.value), self.unit)
        return " ".join(filter(None, [f"{self.name}:", value, f"at each {self.at.name}" if self.at else ""]))

    def to_frame(self) -> "pd.DataFrame":
        """The places and the values, with each unit in its column's name. A single value has one row."""
        places = {column_heading(self.at.name, self.at.unit): self.at.value} if self.at else {}
        return frame_of(places | {column_heading(self.name, self.unit): self.value})

    @classmethod
    def from_frame(cls, frame: "pd.DataFrame") -> "Output":
        """A table or a curve, from the two columns that `to_frame` gives."""
        columns = FrameColumns(frame, ())
        if len(columns.names) != 2:
            raise columns.refusal("must have two columns: the places, and the values.")
        (axis, name), (axis_unit, unit) = columns.names, columns.units
        is_curve = columns.cells(axis).dtype.kind in "iuf"
        places = columns.quantity(axis).magnitude.tolist() if is_curve else map(str, columns.cells(axis))
        return cls(
            tuple(columns.quantity(name).magnitude.tolist()), unit, Abscissa(axis, tuple(places), axis_unit), name
        )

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


def to_output(name: str, value: Value, unit: str | None, axis: Axis | None, inputs: Inputs) -> Output:
    """A method's value in its declared unit, and on its declared axis. With None for the unit, it keeps its own."""
    assert isinstance(value, Series) == (axis is not None), "a table or a curve, and nothing else, declares an axis"
    if isinstance(value, str):
        return Output(value, "", name=name)
    given = own(value.values if isinstance(value, Series) else value, "output")
    unit = spell(given.units) if unit is None else unit
    magnitude = np.asarray(given.m_as(parse_unit(unit)), dtype=float) + 0.0  # no negative zero
    if not (isinstance(value, Series) and axis):
        return Output(float(magnitude), unit, name=name)
    places = value.at if axis.unit is None else own(value.at, "output").m_as(parse_unit(axis.unit)).tolist()
    return Output(
        tuple(magnitude.tolist()), unit, Abscissa(axis.named_for(inputs), tuple(places), axis.unit or ""), name
    )
