"""A record of sea states, with what was dropped from it and why."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from hullproof.errors import InputError, inside, warn
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, FloatArray, same_length, scalar, vector
from hullproof.waves.scatter import PeriodKind, ScatterDiagram, check_size, period_kind

# Beyond any sea on record, and below the fill values (99, 999, 9999) that data files use.
HIGHEST_HS = 30.0
LONGEST_PERIOD = 40.0
HOURS_IN_A_YEAR = 8760


@dataclass(frozen=True, kw_only=True, eq=False)
class WaveRecord:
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


def screen_record(hs: FloatArray, period: FloatArray, kind: PeriodKind, repeated: np.ndarray) -> WaveRecord:
    """The usable sea states among raw values in m and s. Each other one is counted under its first fault."""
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
        raise InputError(f"has no sea state with both hs and {kind} ({tally(dropped)}). Check its columns and units.")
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
