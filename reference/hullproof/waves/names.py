"""The kinds of period, and what people call them and the wave height in a table."""

from typing import Literal, TypeAlias

from hullproof.display.columns import Columns

PeriodKind: TypeAlias = Literal["tz", "tp", "t0m1"]

HEIGHTS = ("hs", "hm0", "swh", "significant_wave_height", "significant_wave_height_0")

_PERIOD_NAMES: dict[PeriodKind, tuple[str, ...]] = {
    "tz": ("tz", "tm02", "t02", "zero_up_crossing_period", "zero_crossing_period"),
    "tp": ("tp", "peak_period", "peak_period_0"),
    "t0m1": ("t0m1", "te", "tm_10", "energy_period", "energy_period_0"),
}
PERIODS = {name: kind for kind, names in _PERIOD_NAMES.items() for name in names}


def sea_state_columns(table: Columns, kind: PeriodKind | None = None) -> tuple[str, list[str]]:
    """The name of the column of Hs, and those of the periods of that kind, or else of Tz, Tp and T0m1 in turn."""
    heights = [name for name in table.names if name in HEIGHTS]
    periods = [name for wanted in _PERIOD_NAMES for name in table.names if PERIODS.get(name) == wanted]
    periods = [name for name in periods if kind in (None, PERIODS[name])]
    if len(heights) != 1 or not periods or len({PERIODS[name] for name in periods}) < len(periods):
        raise table.refusal(
            f"needs exactly one column 'hs [m]', and one whose name says its kind of period: '{kind or 'tz'} [s]'"
            f"{'' if kind else ', tp or t0m1'}. Rename the columns."
        )
    return heights[0], periods


# The WPTO hindcast's columns have no unit in the file, but a fixed one.
FIXED_UNITS = {"significant_wave_height_0": "m", "peak_period_0": "s", "energy_period_0": "s"}
