"""What people call the wave height and the periods, as column names are matched."""

import re

from hullproof.waves.scatter import PeriodKind

NDBC_HEADER = re.compile(r"#?\s*(YY|YYYY)\s+MM\s+DD\s+hh\s", re.IGNORECASE)

HEIGHTS = ("hs", "hm0", "swh", "significant_wave_height", "significant_wave_height_0")

_PERIOD_NAMES: dict[PeriodKind, tuple[str, ...]] = {
    "tz": ("tz", "tm02", "t02", "zero_up_crossing_period", "zero_crossing_period"),
    "tp": ("tp", "peak_period", "peak_period_0"),
    "t0m1": ("t0m1", "te", "tm_10", "energy_period", "energy_period_0"),
}
PERIODS = {name: kind for kind, names in _PERIOD_NAMES.items() for name in names}
