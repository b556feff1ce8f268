"""Wave records: NDBC's standard meteorological files, and tables such as those of ec-benchmark."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from hullproof.errors import inside
from hullproof.formats.grid import Grid, read_grid
from hullproof.formats.ndbc import ndbc_header, ndbc_table
from hullproof.formats.tables import Table, table_in
from hullproof.formats.text import AnyPath, as_path
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray
from hullproof.waves.names import FIXED_UNITS, HEIGHTS, PERIODS, PeriodKind
from hullproof.waves.record import WaveRecord, in_unit_but_for_fills, record_in_columns
from hullproof.waves.times import row_times

_MISSING = {"", "-", "mm", "na", "n/a", "#n/a", "nan", "null", "none"}


def read_record(path: AnyPath, kind: PeriodKind | None = None) -> WaveRecord:
    """Read a record with that kind of period, or else with the first of Tz, Tp and T0m1 that has any values."""
    return record_in(read_grid(as_path(path)), kind)


def record_in(grid: Grid, kind: PeriodKind | None = None) -> WaveRecord:
    """The record in a file's cells."""
    path, header = grid.path, ndbc_header(grid)
    table = ndbc_table(grid, header) if header else table_in(grid, [*HEIGHTS, *PERIODS])
    units = [unit or FIXED_UNITS.get(name, "") for name, unit in zip(table.names, table.units, strict=True)]
    table = replace(table, units=units)
    with inside(file=path):
        return record_in_columns(table, partial(_values, table), row_times(table), kind, path.name)


def _values(table: Table, name: str, unit: str) -> FloatArray:
    """A column in that unit, with NaN where a value is missing."""
    given, cells = table.unit(name, unit), table.texts(name)
    numbers: dict[str, float] = {}  # a long record repeats few values
    for cell, row in zip(cells, table.rows, strict=True):
        if cell not in numbers:
            missing = cell.lower() in _MISSING
            numbers[cell] = math.nan if missing else float(table.grid.number_text(cell, row.line, name))
    return in_unit_but_for_fills(Quantity(np.array([numbers[cell] for cell in cells]), given), unit)
