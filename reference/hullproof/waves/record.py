"""A record of sea states, with what was dropped from it and why."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from hullproof.display.columns import Columns, FrameColumns
from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose, inside, warn
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, FloatArray, same_length, scalar, vector
from hullproof.units.headings import column_heading, split_heading
from hullproof.waves.names import FIXED_UNITS, HEIGHTS, PERIODS, PeriodKind, sea_state_columns
from hullproof.waves.scatter import ScatterDiagram, check_size, period_kind
from hullproof.waves.times import is_time_column, row_times

if TYPE_CHECKING:
    import pandas as pd

# Beyond any sea on record, and below the fill values (99, 999, 9999) that data files use.
HIGHEST_HS = 30.0
LONGEST_PERIOD = 40.0
HOURS_IN_A_YEAR = 8760


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class WaveRecord(Readable, Plottable):
    """Sea states in any order. An Hs over 30 m or a period over 40 s is refused: one fill value ruins a fit."""

    hs: Quantity
    period: Quantity
    period_kind: PeriodKind
    dropped: Mapping[str, int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        hs, period = vector(self.hs, "m", "hs", POSITIVE), vector(self.period, "s", "period", POSITIVE)
        vector(self.hs, "m", "hs", (0, HIGHEST_HS))
        vector(self.period, "s", "period", (0, LONGEST_PERIOD))
        same_length(hs=hs, period=period)
        period_kind(self.period_kind, "period_kind")
        object.__setattr__(self, "hs", quantity(hs, "m"))
        object.__setattr__(self, "period", quantity(period, "s"))

    def to_frame(self) -> "pd.DataFrame":
        """A row for each sea state. The period's column is named after its kind."""
        return frame_of({"hs [m]": self.hs.magnitude, column_heading(self.period_kind, "s"): self.period.magnitude})

    @classmethod
    def from_frame(cls, frame: "pd.DataFrame", *, period_kind: PeriodKind | None = None) -> "WaveRecord":
        """From columns such as "hs [m]" and "tz [s]", screened as the rows of a file are. Other columns are ignored.

        Repeated rows are found by the first index or column of timestamps, or else by columns named as in a file.
        """
        levels = [split_heading(str(name))[0] for name in getattr(getattr(frame, "index", None), "names", ())]
        columns = FrameColumns(frame, (*HEIGHTS, *PERIODS, *filter(is_time_column, levels)))
        columns.units = [
            unit or FIXED_UNITS.get(name, "") for name, unit in zip(columns.names, columns.units, strict=True)
        ]
        kind = period_kind and choose({kind: kind for kind in PERIODS.values()}, period_kind, "period_kind")

        def values(name: str, unit: str) -> FloatArray:
            return in_unit_but_for_fills(columns.with_gaps(name, unit), unit)

        return record_in_columns(columns, values, columns.timestamps() or row_times(columns), kind, "the frame")

    def plot_data(self) -> list[Plot]:
        hs = self.hs.magnitude
        heights, counts = np.unique(np.round(hs, 2).astype(np.float64), return_counts=True)
        exceeding = np.cumsum(counts[::-1])[::-1] / hs.size
        cloud = Trace("", self.period.magnitude, hs, "cloud")
        return [
            Plot("Sea states", f"{self.period_kind.capitalize()} [s]", "Hs [m]", [cloud]),
            Plot("Heights", "Hs [m]", "share at or above", [Trace("", heights, exceeding)], log_y=True),
        ]


def record_in_columns(
    table: Columns,
    values: Callable[[str, str], FloatArray],
    times: Sequence[Hashable] | None,
    kind: PeriodKind | None,
    source: str,
) -> WaveRecord:
    """The record with that kind of period, or else with the first kind that has any usable values.

    `values` gives a column in a unit, with NaN for a gap, and `source` names the table in warnings.
    """
    height, periods = sea_state_columns(table, kind)
    hs, refusals = values(height, "m"), []
    for name in periods:
        period = values(name, "s")
        try:
            record = screen_record(hs, period, PERIODS[name], _repeated(times, hs, period, source))
        except InputError as error:
            refusals.append(error)
        else:
            if any(record.dropped.values()):
                warn(f"Of the {hs.size:,} rows of {source}, these were dropped: {tally(record.dropped)}.")
            return record
    raise refusals[0]


def in_unit_but_for_fills(column: Quantity, unit: str) -> FloatArray:
    """A fill value is one in any unit, so it is left as it is for the screening to find."""
    values, factor = column.magnitude, scalar(Quantity(1.0, column.units), unit, "")
    return np.asarray(np.where(np.isin(values, (99, 99.9, 99.99)) & (factor > 0.1), values, values * factor))


def _repeated(times: Sequence[Hashable] | None, hs: FloatArray, period: FloatArray, source: str) -> np.ndarray:
    """The rows whose time and values come again, as when two overlapping files are joined."""
    if times is None or len(set(times)) == hs.size:
        return np.zeros(hs.size, dtype=bool)
    import pandas as pd

    rows = pd.DataFrame({"time": np.fromiter(times, dtype=object), "hs": hs, "period": period}).dropna()
    again = rows.duplicated(keep="last")
    if rows["time"].nunique() < 0.9 * (~again).sum():  # as with dates that lack their hours: equal values are chance
        warn(f"Different sea states in {source} share a time, so repeated rows were not looked for.")
        return np.zeros(hs.size, dtype=bool)
    return np.isin(np.arange(hs.size), rows.index[again])


def screen_record(hs: FloatArray, period: FloatArray, kind: PeriodKind, repeated: np.ndarray) -> WaveRecord:
    """The usable sea states among raw values in m and s. Each other one is counted under its first fault.

    missing:                     Hs or the period is blank, or is a word such as MM or NaN
    fill value or implausible:   either is negative, or Hs is over 30 m, or the period over 40 s
    zero:                        either is zero
    repeated:                    a later row has the same time and the same values
    """
    faults = {
        "missing": np.isnan(hs) | np.isnan(period),
        "fill value or implausible": (hs < 0) | (hs > HIGHEST_HS) | (period < 0) | (period > LONGEST_PERIOD),
        "zero": (hs == 0) | (period == 0),
        "repeated": repeated,
    }
    kept, dropped = np.ones(hs.size, dtype=bool), {}
    for reason, faulty in faults.items():
        dropped[reason] = int(np.sum(kept & faulty))
        kept &= ~faulty
    if not kept.any():
        why = tally(dropped) or "no rows"
        raise InputError(f"has no sea state with both hs and {kind} ({why}). Check its columns and units.")
    return WaveRecord(hs=quantity(hs[kept], "m"), period=quantity(period[kept], "s"), period_kind=kind, dropped=dropped)


def tally(dropped: Mapping[str, int]) -> str:
    """What was dropped, in words."""
    return ", ".join(f"{count:,} {reason}" for reason, count in dropped.items() if count)


def warn_if_short(record: WaveRecord) -> None:
    """For whatever rests on its storms."""
    if (count := record.hs.magnitude.size) < HOURS_IN_A_YEAR:
        warn(f"The record's {count:,} sea states are fewer than a year's hours: too few for rare storms.")


def bin_index(x: FloatArray, width: float) -> np.ndarray:
    """The bin of each value. Bins start at zero and hold their lower edge, whatever unit the value came in."""
    return np.floor(np.round(x / width, 9)).astype(np.int64)


def scatter_from_record(*, record: WaveRecord, hs_step: Quantity, period_step: Quantity) -> ScatterDiagram:
    """Count the sea states in cells that start at zero and hold their lower edges."""
    steps = scalar(hs_step, "m", "hs_step", POSITIVE), scalar(period_step, "s", "period_step", POSITIVE)
    values = record.hs.magnitude, record.period.magnitude
    with inside("hs_step"):
        check_size(float(values[0].max()) / steps[0] + 1, float(values[1].max()) / steps[1] + 1)
    warn_if_short(record)
    rows, columns = (bin_index(x, step) for x, step in zip(values, steps, strict=True))
    counts = np.zeros((max(2, rows.max() + 1), max(2, columns.max() + 1)))
    np.add.at(counts, (rows, columns), 1)
    return ScatterDiagram(
        hs=quantity((np.arange(counts.shape[0]) + 0.5) * steps[0], "m"),
        period=quantity((np.arange(counts.shape[1]) + 0.5) * steps[1], "s"),
        period_kind=record.period_kind,
        occurrences=counts,
    )
