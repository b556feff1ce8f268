"""Wave records: NDBC's standard meteorological files, and tables such as those of ec-benchmark."""

import math
from collections.abc import Hashable
from dataclasses import replace
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside, warn
from hullproof.formats.grid import Grid, read_grid
from hullproof.formats.names import HEIGHTS, PERIODS
from hullproof.formats.ndbc import ndbc_header, ndbc_table
from hullproof.formats.tables import Table, table_in
from hullproof.formats.times import row_times
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, scalar
from hullproof.waves.record import WaveRecord, screen_record, tally
from hullproof.waves.scatter import PeriodKind

_MISSING = {"", "-", "mm", "na", "n/a", "#n/a", "nan", "null", "none"}
# The WPTO hindcast's columns have no unit in the file, but a fixed one.
_FIXED_UNITS = {"significant_wave_height_0": "m", "peak_period_0": "s", "energy_period_0": "s"}


def read_record(path: Path, kind: PeriodKind | None = None) -> WaveRecord:
    """Read a record with that kind of period, or else with the first of Tz, Tp and T0m1 that has any values."""
    return record_in(read_grid(path), kind)


def record_in(grid: Grid, kind: PeriodKind | None = None) -> WaveRecord:
    """The record in a file's cells."""
    path, header = grid.path, ndbc_header(grid)
    table = ndbc_table(grid, header) if header else table_in(grid, [*HEIGHTS, *PERIODS])
    units = [unit or _FIXED_UNITS.get(name, "") for name, unit in zip(table.names, table.units, strict=True)]
    table = replace(table, units=units)
    heights = [name for name in table.names if name in HEIGHTS]
    periods = [name for wanted in ("tz", "tp", "t0m1") for name in table.names if PERIODS.get(name) == wanted]
    periods = [name for name in periods if kind in (None, PERIODS[name])]
    if len(heights) != 1 or not periods or len({PERIODS[name] for name in periods}) < len(periods):
        raise InputError(
            f"needs one column 'hs [m]', and one whose name says its kind of period: '{kind or 'tz'} [s]'"
            f"{'' if kind else ', tp or t0m1'}. Rename the columns.",
            file=path,
            line=table.header_line,
        )

    hs, times, refusals = _values(table, heights[0], "m"), row_times(table), []
    for name in periods:
        period = _values(table, name, "s")
        try:
            with inside(file=path):
                record = screen_record(hs, period, PERIODS[name], _repeated(times, hs, period, path))
        except InputError as error:
            refusals.append(error)
        else:
            if any(record.dropped.values()):
                warn(f"Of the {hs.size:,} rows of {path.name}, these were dropped: {tally(record.dropped)}.")
            return record
    raise refusals[0]


def _values(table: Table, name: str, unit: str) -> FloatArray:
    """A column in that unit, with NaN where a value is missing."""
    factor = scalar(Quantity(1.0, table.unit(name, unit)), unit, name)
    cells = table.texts(name)
    numbers: dict[str, float] = {}  # a long record repeats few values
    for cell, row in zip(cells, table.rows, strict=True):
        if cell not in numbers:
            missing = cell.lower() in _MISSING
            numbers[cell] = math.nan if missing else float(table.grid.number_text(cell, row.line, name))
    values = np.array([numbers[cell] for cell in cells])
    # A fill value is one in any unit, so it is left as it is for the screening to find.
    return np.where(np.isin(values, (99, 99.9, 99.99)) & (factor > 0.1), values, values * factor)


def _repeated(times: list[Hashable] | None, hs: FloatArray, period: FloatArray, path: Path) -> np.ndarray:
    """The rows whose time and values come again, as when two overlapping files are joined."""
    if times is None or (distinct := len(set(times))) == hs.size:
        return np.zeros(hs.size, dtype=bool)
    filled = np.flatnonzero(~np.isnan(hs + period)).tolist()
    keys = list(zip(times, hs.tolist(), period.tolist(), strict=True))
    last = {keys[i]: i for i in filled}
    if distinct < 0.9 * len(last):  # as with dates that lack their hours, where equal values are chance
        warn(f"Different sea states in {path.name} share a time, so repeated rows were not looked for.")
        return np.zeros(hs.size, dtype=bool)
    repeated = np.ones(hs.size, dtype=bool)
    repeated[list(last.values())] = False
    return repeated
