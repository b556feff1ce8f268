"""Reading the columns of a table, whether it came from a file or is a DataFrame."""

from collections.abc import Collection, Hashable, Mapping
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np

from hullproof.errors import InputError, suggestion
from hullproof.units import Quantity
from hullproof.units.arguments import ANY, FloatArray, Range, array
from hullproof.units.headings import column_unit, split_heading
from hullproof.units.registry import spell

if TYPE_CHECKING:
    import pandas as pd


class Columns(Protocol):
    """Named columns, each with the text of its unit."""

    @property
    def names(self) -> list[str]: ...

    @property
    def units(self) -> list[str]: ...

    def has_optional(self, name: str, known: Collection[str]) -> bool: ...

    def texts(self, name: str) -> list[str]: ...

    def place(self, row: int) -> str:
        """The row at that position, in words."""

    def quantity(self, name: str, like: str | None = None, valid: Range = ANY) -> Quantity: ...

    def refusal(self, problem: str, *, row: int | None = None, field: str | None = None) -> InputError:
        """An error that names the row at that position, or else the header."""


class FrameColumns:
    """The columns of a DataFrame, and the levels of its index that have one of the `known` names."""

    def __init__(self, frame: "pd.DataFrame", known: Collection[str]) -> None:
        import pandas as pd

        if not isinstance(frame, pd.DataFrame):
            raise InputError(f"is a {type(frame).__name__}. Give a pandas DataFrame.", field="frame")
        if frame.empty:
            raise InputError("is empty. Give one or more rows.", field="frame")
        levels = [i for i, name in enumerate(frame.index.names) if split_heading(str(name))[0] in known]
        self.index, self.known = frame.index, known
        self.columns: list[Any] = [*(column for _, column in frame.items()), *map(frame.index.get_level_values, levels)]
        headings = [split_heading(str(column.name)) for column in self.columns]
        self.names, self.units = [name for name, _ in headings], [unit for _, unit in headings]

    def refusal(self, problem: str, *, row: int | None = None, field: str | None = None) -> InputError:
        place = ["frame", None if row is None else f"row {self.index[row]}", field]
        return InputError(problem, field=": ".join(filter(None, place)))

    def refuse_unknown(self) -> None:
        """A column that is passed over may be a misspelt one that bears on the answer."""
        for name in self.names:
            if name not in self.known:
                raise self.refusal(f"has a column '{name}', which would be ignored. {suggestion(name, self.known)}")

    def timestamps(self) -> list[Hashable] | None:
        """The first level of the index, or else the first column, that pandas holds as times. A gap is None."""
        levels = map(self.index.get_level_values, range(self.index.nlevels))
        for column in (column for column in (*levels, *self.columns) if column.dtype.kind == "M"):
            return [None if is_gap else time for time, is_gap in zip(column, column.isna(), strict=True)]
        return None

    def place(self, row: int) -> str:
        return f"row {self.index[row]} of the frame"

    def texts(self, name: str) -> list[str]:
        return [f"{cell:.12g}" if isinstance(cell, float) else str(cell) for cell in self.cells(name)]

    def has_optional(self, name: str, known: Collection[str] = ()) -> bool:
        return name in self.names

    def cells(self, name: str) -> Any:
        """A column as pandas holds it."""
        if (count := self.names.count(name)) != 1:
            remedy = "Rename one." if count else "Add it, with its unit in brackets."
            raise self.refusal(f"has {count or 'no'} column{'s' if count else ''} named '{name}'. {remedy}")
        return self.columns[self.names.index(name)]

    def with_gaps(self, name: str, like: str | None = None) -> Quantity:
        """A column of numbers in its own unit, with NaN where one is missing."""
        import pandas as pd

        cells = pd.Series(self.cells(name))
        try:
            unit = column_unit(name, self.units[self.names.index(name)], like)
        except InputError as error:
            raise self.refusal(error.problem, field=name) from None
        if cells.dtype.kind in "iuf":
            return Quantity(cells.to_numpy(dtype=float, na_value=np.nan, copy=True), unit)
        numbers: FloatArray = np.full(len(cells), np.nan)
        for row, (cell, is_missing) in enumerate(zip(cells, cells.isna(), strict=True)):
            if isinstance(cell, int | float | np.integer | np.floating) and not isinstance(cell, bool):
                numbers[row] = cell
            elif not is_missing:  # text is not parsed: "1,234" may be either of two numbers
                raise self.refusal(f"{cell!r} is not a real number. Convert the column.", row=row, field=name)
        return Quantity(numbers, unit)

    def quantity(self, name: str, like: str | None = None, valid: Range = ANY) -> Quantity:
        """A column with no gaps, which must be `valid` in the unit `like`."""
        column = self.with_gaps(name, like)
        if np.isnan(column.magnitude).any():
            row = int(np.isnan(column.magnitude).argmax())
            raise self.refusal("is missing. Fill it in, or drop the row.", row=row, field=name)
        return checked(self, name, column, like, valid)


def checked(table: Columns, name: str, column: Quantity, like: str | None, valid: Range) -> Quantity:
    """The column, if its least and its greatest value are `valid` in the unit `like`, or else in its own."""
    values, unit = column.magnitude, column.units
    for row in (int(values.argmin()), int(values.argmax())):
        try:
            array(Quantity(values[row], unit), spell(unit) if like is None else like, name, valid)
        except InputError as error:
            raise table.refusal(error.problem, row=row, field=name) from None
    return column


def grid_of(table: Columns, axes: Mapping[str, Quantity]) -> tuple[list[FloatArray], np.ndarray]:
    """For a table with a row for each pair of two variables: the values of each, and the row of each pair."""
    (down, i), (across, j) = (np.unique(values.magnitude, return_inverse=True) for values in axes.values())
    cell = i * across.size + j
    filled, first = np.unique(cell, return_index=True)
    if first.size < cell.size:
        again = int(np.setdiff1d(np.arange(cell.size), first)[0])
        raise table.refusal(f"repeats a {' and '.join(reversed([*axes]))}. Give each pair once.", row=again)
    if cell.size < down.size * across.size:
        row, column = divmod(int(np.setdiff1d(np.arange(cell.size + 1), filled)[0]), across.size)
        units = [spell(values.units) for values in axes.values()]
        raise table.refusal(
            f"has no row for {across[column]:g} {units[1]} at {down[row]:g} {units[0]}. Give every pair."
        )
    return [down, across], first.reshape(down.size, across.size)
