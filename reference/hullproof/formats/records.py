"""Wave records: NDBC's standard meteorological files, and tables such as those of ec-benchmark."""

import math
import re
from pathlib import Path

import numpy as np

from hullproof.errors import InputError, inside, warn
from hullproof.formats.grid import Grid, Row, read_grid
from hullproof.formats.names import HEIGHTS, PERIODS
from hullproof.formats.tables import Table, table_in
from hullproof.formats.text import read_text
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, scalar
from hullproof.waves.record import WaveRecord, screen_record, tally
from hullproof.waves.scatter import PeriodKind

_MISSING = {"", "-", "mm", "na", "n/a", "#n/a", "nan", "null", "none"}
_TIME = ("time", "date", "datetime", "timestamp", "time_index", "year", "month", "day", "hour", "minute")
NDBC_HEADER = re.compile(r"\s*#?\s*(YY|YYYY)\s+MM\s+DD\s+hh\s", re.IGNORECASE)
# The WPTO hindcast's columns have no unit in the file, but a fixed one.
_FIXED_UNITS = {"significant_wave_height_0": "m", "peak_period_0": "s", "energy_period_0": "s"}


def read_record(path: Path, kind: PeriodKind | None = None) -> WaveRecord:
    """Read a record with that kind of period, or else with the first of Tz, Tp and T0m1 that has any values."""
    is_text = path.suffix.lower() not in (".xlsx", ".xlsm")
    text = read_text(path) if is_text else ""
    table = _ndbc_table(path, text) if NDBC_HEADER.match(text) else table_in(read_grid(path), [*HEIGHTS, *PERIODS])
    heights = [name for name in table.names if name in HEIGHTS]
    periods = [name for wanted in ("tz", "tp", "t0m1") for name in table.names if PERIODS.get(name) == wanted]
    periods = [name for name in periods if kind in (None, PERIODS[name])]
    if len(heights) != 1 or not periods or len({PERIODS[name] for name in periods}) < len(periods):
        raise InputError(
            f"needs one column 'hs [m]', and one whose name says its kind of period: '{kind or 'tz'} [s]'"
            f"{'' if kind else ', tp or t0m1'}.",
            file=path,
            line=table.header_line,
        )

    hs, refusals = _values(table, heights[0], "m"), []
    for name in periods:
        period = _values(table, name, "s")
        try:
            with inside(file=path):
                record = screen_record(hs, period, PERIODS[name], _repeated(table, hs, period))
        except InputError as error:
            refusals.append(error)
        else:
            if any(record.dropped.values()):
                warn(f"Of the {hs.size:,} rows of {path.name}, these were dropped: {tally(record.dropped)}.")
            return record
    raise refusals[0]


def _ndbc_table(path: Path, text: str) -> Table:
    """WVHT is Hs, APD is Tz and DPD is Tp. The columns before the wind are the time."""
    header, *body = (Row(i, line.split()) for i, line in enumerate(text.split("\n"), start=1) if line.strip())
    names = " ".join(header.cells).lstrip("# ").lower().split()
    clock = 5 if names[4] == "mm" else 4
    rows = [row for row in body if not row.cells[0].startswith("#")]
    for row in rows:
        if len(row.cells) != len(names):
            raise InputError(f"has {len(row.cells)} values, but the header has {len(names)}.", file=path, line=row.line)
    names = [
        *_TIME[5 : 5 + clock],
        *({"wvht": "hs", "apd": "tz", "dpd": "tp"}.get(name, name) for name in names[clock:]),
    ]
    return Table(Grid(path, rows, [], None), header.line, names, ["m" if name == "hs" else "s" for name in names], rows)


def _values(table: Table, name: str, unit: str) -> FloatArray:
    """A column in that unit, with NaN where a value is missing."""
    given = table.unit(name, default=_FIXED_UNITS.get(name, ""))
    with inside(file=table.path):
        factor = scalar(Quantity(1.0, given), unit, name)
    cells = table.texts(name)
    numbers: dict[str, float] = {}  # a long record repeats few values
    for cell, row in zip(cells, table.rows, strict=True):
        if cell not in numbers:
            missing = cell.lower() in _MISSING
            numbers[cell] = math.nan if missing else float(table.grid.number_text(cell, row.line, name))
    values = np.array([numbers[cell] for cell in cells])
    # A fill value is one in any unit, so it is left as it is for the screening to find.
    return np.where(np.isin(values, (99, 99.9, 99.99)) & (factor > 0.1), values, values * factor)


def _repeated(table: Table, hs: FloatArray, period: FloatArray) -> np.ndarray:
    """The rows whose time and values were there before, as when two overlapping files are joined."""
    clock = [table.texts(name) for name in _TIME if name in table.names]
    repeated = np.full(hs.size, bool(clock))
    if clock:
        keys = list(zip(*clock, hs.tolist(), period.tolist(), strict=True))
        repeated[list(dict(zip(keys, range(hs.size), strict=True)).values())] = False
    return repeated
