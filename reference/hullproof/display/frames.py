"""Curves and tables as pandas DataFrames, with each unit in its column's name. pandas is loaded when it is used."""

from collections.abc import Mapping
from dataclasses import MISSING, fields
from typing import TYPE_CHECKING, Any, ClassVar, Self

import numpy as np

from hullproof.display.columns import FrameColumns
from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.units import quantity
from hullproof.units.arguments import array, own
from hullproof.units.headings import column_heading, split_heading
from hullproof.units.registry import spell

if TYPE_CHECKING:
    import pandas as pd

ANY_UNIT = "any"


def frame_of(columns: Mapping[str, Any]) -> "pd.DataFrame":
    """The arrays under those headings, broadcast against each other, with a row for each element."""
    import pandas as pd

    arrays = np.broadcast_arrays(*columns.values())
    return pd.DataFrame({name: values.flatten() for name, values in zip(columns, arrays, strict=True)})


class Tabular(Readable):
    """A dataclass whose arrays are the columns of one table.

    `_headings` has a heading for each, such as "x [m]". A load that may be of any dimension has "[any]".
    """

    _headings: ClassVar[tuple[str, ...]]

    def to_frame(self) -> "pd.DataFrame":
        """The table, with each unit in its column's name."""
        columns = {}
        for name, unit in map(split_heading, self._headings):
            values = own(getattr(self, name), name)
            unit = spell(values.units) if unit == ANY_UNIT else unit
            columns[column_heading(name, unit)] = array(values, unit, name)
        return frame_of(columns)

    @classmethod
    def from_frame(cls, frame: "pd.DataFrame", **others: Any) -> Self:
        """From the columns that `to_frame` gives, in any units. The fields that are not columns are keywords."""
        units = dict(map(split_heading, cls._headings))
        columns = FrameColumns(frame, units)
        columns.refuse_unknown()
        for field in fields(cls):  # type: ignore[arg-type]
            if field.name not in {*units, *others} and field.default is field.default_factory is MISSING:
                raise InputError("is not a column. Give it to from_frame as a keyword.", field=field.name)
        return cls(**{name: _field(columns, name, unit) for name, unit in units.items()}, **others)


def _field(columns: FrameColumns, name: str, unit: str) -> Any:
    if unit == ANY_UNIT:
        return columns.quantity(name)
    values = array(columns.quantity(name, unit), unit, name)
    return quantity(values, unit) if unit else values
