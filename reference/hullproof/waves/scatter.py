"""Scatter diagrams: how often each sea state occurs."""

import re
from dataclasses import dataclass
from importlib import resources
from typing import TYPE_CHECKING, Literal, Self, TypeAlias, get_args

import numpy as np
from scipy.interpolate import RegularGridInterpolator

from hullproof.display.columns import FrameColumns, grid_of
from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose, warn
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, POSITIVE, FloatArray, array, rising, same_length, vector
from hullproof.units.headings import column_heading, split_heading
from hullproof.waves.names import HEIGHTS, PERIODS, PeriodKind, sea_state_columns

if TYPE_CHECKING:
    import pandas as pd

Revision: TypeAlias = Literal["rec34_rev1", "rec34_rev2"]

_MOST_BINS = 1000
_MOST_CELLS = 100_000


def check_size(rows: float, columns: float) -> None:
    """Refuse a diagram so fine that a sum over its sea states would not fit in memory."""
    if max(rows, columns) > _MOST_BINS or rows * columns > _MOST_CELLS:
        raise InputError(f"gives over {_MOST_CELLS:,} cells, or over {_MOST_BINS:,} along a side. Take larger steps.")


def period_kind(kind: str, name: str) -> PeriodKind:
    """`kind`, if it is the zero-crossing (tz), peak (tp) or energy (t0m1) period."""
    kinds: dict[str, PeriodKind] = {known: known for known in get_args(PeriodKind)}
    return choose(kinds, kind, name)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ScatterDiagram(Readable, Plottable):
    """Occurrences on any scale, with a row for each Hs and a column for each period (the cells' centres)."""

    hs: Quantity
    period: Quantity
    period_kind: PeriodKind
    occurrences: FloatArray

    def __post_init__(self) -> None:
        hs, period = rising(self.hs, "m", "hs", POSITIVE), rising(self.period, "s", "period", POSITIVE)
        occurrences = array(self.occurrences, "", "occurrences", NOT_NEGATIVE)
        period_kind(self.period_kind, "period_kind")
        if occurrences.shape != (hs.size, period.size) or not occurrences.any():
            raise InputError(
                f"must have {hs.size} rows of {period.size} values, not all of them zero.", field="occurrences"
            )
        object.__setattr__(self, "hs", quantity(hs, "m"))
        object.__setattr__(self, "period", quantity(period, "s"))
        object.__setattr__(self, "occurrences", occurrences)

    @property
    def probabilities(self) -> FloatArray:
        """The occurrences, scaled so that they sum to one."""
        return np.asarray(self.occurrences / self.occurrences.sum())

    def require_tz(self) -> None:
        """Refuse a diagram over another kind of period, for a method that is defined in Tz."""
        if self.period_kind != "tz":
            raise InputError(
                f"has {self.period_kind} across, but this method is defined in tz. Give a diagram in tz.",
                field="scatter",
            )

    def probability_at(self, *, hs: Quantity, period: Quantity) -> FloatArray:
        """The probability of a cell centred on each given sea state, by bilinear interpolation.

        Beyond the outermost centres the value is held to the edge of the cell, and is zero further out.
        """
        points = vector(hs, "m", "hs", POSITIVE), vector(period, "s", "period", POSITIVE)
        same_length(hs=points[0], period=points[1])
        grid = self.hs.m_as("m"), self.period.m_as("s")
        held, covered = [], np.ones(points[0].size, dtype=bool)
        for x, centres in zip(points, grid, strict=True):
            held.append(np.clip(x, centres[0], centres[-1]))
            covered &= (x >= 1.5 * centres[0] - 0.5 * centres[1]) & (x <= 1.5 * centres[-1] - 0.5 * centres[-2])
        if not covered.all():
            warn(
                f"{np.sum(~covered)} of the {covered.size} sea states lie outside the diagram, and get no probability."
            )
        return np.where(covered, RegularGridInterpolator(grid, self.probabilities)(np.column_stack(held)), 0.0)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each cell. The period's column is named after its kind."""
        places = {"hs [m]": self.hs.magnitude[:, None], column_heading(self.period_kind, "s"): self.period.magnitude}
        return frame_of(places | {"occurrences": self.occurrences})

    @classmethod
    def from_frame(cls, frame: "pd.DataFrame") -> Self:
        """From the columns that `to_frame` gives, or from their pivot table. Every cell must be there, if only as zero.

        In a pivot table or a crosstab, the index and the columns have names such as "hs [m]" and "tz [s]". A gap is
        zero there, and margins are skipped. An interval, as from `pandas.cut`, stands for its middle.
        """
        frame = _in_rows(frame)
        columns = FrameColumns(frame, (*HEIGHTS, *PERIODS, "occurrences"))
        columns.refuse_unknown()
        height, (period, *others) = sea_state_columns(columns)
        if others:
            raise columns.refusal("has several kinds of period. Keep one.")
        axes = {
            name: Quantity(columns.quantity(name, unit, POSITIVE).to(unit))
            for name, unit in ((height, "m"), (period, "s"))
        }
        (hs, periods), rows = grid_of(columns, axes)
        check_size(hs.size, periods.size)
        counts = columns.quantity("occurrences", "", NOT_NEGATIVE).magnitude
        return cls(
            hs=quantity(hs, "m"), period=quantity(periods, "s"), period_kind=PERIODS[period], occurrences=counts[rows]
        )

    def plot_data(self) -> list[Plot]:
        hs, period, p, symbol = (
            self.hs.magnitude,
            self.period.magnitude,
            self.probabilities,
            self.period_kind.capitalize(),
        )
        rows, columns = np.nonzero(p)
        exceeding = np.cumsum(p.sum(axis=1)[::-1])[::-1]
        return [
            Plot("Cells that occur", f"{symbol} [s]", "Hs [m]", [Trace("", period[columns], hs[rows], "points")]),
            Plot("Heights", "Hs [m]", "share in this row or above", [Trace("", hs, exceeding)], log_y=True),
            Plot("Periods", f"{symbol} [s]", "share", [Trace("", period, p.sum(axis=0), "histogram")]),
        ]


def _in_rows(frame: "pd.DataFrame") -> "pd.DataFrame":
    """A row for each cell, with each interval replaced by its middle."""
    import pandas as pd

    if not isinstance(frame, pd.DataFrame):
        return frame
    if split_heading(str(frame.columns.name))[0] in (*HEIGHTS, *PERIODS):
        cells = frame.drop(index="All", errors="ignore").drop(columns="All", errors="ignore").fillna(0)
        frame = cells.melt(value_name="occurrences", ignore_index=False).reset_index()
    elif re.search(r"\] *[/\\]", str(frame.index.name)):
        raise InputError("is laid out as a file is. Give that file to formats.read_scatter.", field="frame")
    elif any(split_heading(str(name))[0] in (*HEIGHTS, *PERIODS) for name in frame.index.names):
        frame = frame.reset_index()
    return frame.astype(object).map(lambda cell: cell.mid if isinstance(cell, pd.Interval) else cell)


def rec34_scatter(*, revision: Revision) -> ScatterDiagram:
    """The North Atlantic diagram of IACS Rec. 34, per 100,000 sea states: Rev.1 in Tz, or Rev.2 in T0m1.

    >>> round(float(rec34_scatter(revision="rec34_rev1").occurrences.sum()), 1)
    99999.8
    """
    kinds: dict[str, PeriodKind] = {"rec34_rev1": "tz", "rec34_rev2": "t0m1"}
    kind = choose(kinds, revision, "revision")
    text = (resources.files("hullproof.waves") / "data" / f"{revision}.csv").read_text(encoding="utf-8")
    table = np.loadtxt(text.splitlines(), delimiter=",")
    return ScatterDiagram(
        hs=quantity(table[1:, 0], "m"), period=quantity(table[0, 1:], "s"), period_kind=kind, occurrences=table[1:, 1:]
    )
