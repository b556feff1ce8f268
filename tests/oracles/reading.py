"""A case file as plain SI numbers, read without hullproof. The peers' tests use it too."""

import csv
import re
import tomllib
from pathlib import Path
from types import SimpleNamespace

from mpmath import mp, mpf

mp.dps = 30

ROOT = Path(__file__).parents[2]
BUILT_IN = ROOT / "reference/hullproof/waves/data"
ORACLES = {}
DEFAULTS = {  # as the manual gives them
    "gravity": "9.81 m/s^2",
    "density": "1025 kg/m^3",
    "exposure": 1,
    "decay": "effective",
    "wave_rule": "ur_s11",
    "wave_factors": {"a": mpf("1.2"), "b": mpf("1.3")},
    "positions": [mpf(i) / 20 for i in range(21)],
    "shear_stresses": {},
}
SI = {
    **dict.fromkeys(
        ["", "m", "m^2", "s", "deg", "1/deg", "m/s^2", "kg/m^3", "rad/s", "m/m", "m/s", "m^2*s/rad", "kg/m"], "1"
    ),
    **dict.fromkeys(["m^3", "m^4", "m^6", "1/m"], "1"),
    "mm": "0.001",
    "mm/year": mpf("0.001") / 31557600,
    "cm^3": "1e-6",
    "kPa": "1000",
    "MPa": "1e6",
    "GN*m^2": "1e9",
    "MN/m": "1e6",
    "t": "1000",
    "t/m": "1000",
    "t*m": "1000",
    "t*m/cm": "1e5",
    "kn": mpf(1852) / 3600,
    "MN*m/m": "1e6",
    "%": "0.01",
    "hour": "3600",
    "day": "86400",
    "year": "31557600",
    "MN": "1e6",
    "MN*m": "1e6",
    "GN*m": "1e9",
}


def oracle(function):
    """Register the oracle of the method that has this function's name."""
    ORACLES[function.__name__] = function
    return function


class Table(SimpleNamespace):
    def get(self, name, default=None):
        return getattr(self, name, default)


def number(text):
    found = re.fullmatch(r"(-?[\d.]+(?:e[-+]?\d+)?) ?(.*)", text)
    return mpf(found[1]) * mpf(SI[found[2]]) if found and found[2] in SI else text


def read_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(line for line in file if not line.startswith("#"))
    columns = [re.fullmatch(r"(.*?)(?: \[(.*)\])?", cell).groups("") for cell in header]
    return [
        Table(
            **{
                name: cell if name in ("name", "scenario") else number(f"{cell} {unit}".strip())
                for (name, unit), cell in zip(columns, row, strict=True)
                if cell
            }
        )
        for row in rows
    ]


def read_scatter(path):
    """The `cells` {(hs, period): occurrences} and the `kind` of period."""
    lines = [line.split(",") for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    (corner, *periods), *rows = lines
    cells = {(mpf(hs), mpf(T)): mpf(n) for hs, *counts in rows for T, n in zip(periods, counts, strict=True)}
    kind = {"rec34_rev1": "tz", "rec34_rev2": "t0m1"}.get(path.stem) or corner.split()[-2].lower()
    return Table(cells=cells, kind=kind)


def read_rao(rows):
    """The frequencies, {heading: amplitudes} for both sides of the ship, and the speed."""
    frequencies = sorted({row.frequency for row in rows})
    given = {(row.heading, row.frequency): row.amplitude for row in rows}
    amplitudes = {
        side % 360: [given[b, w] for w in frequencies] for b in {b for b, _ in given} for side in (b, 360 - b)
    }
    return Table(frequencies=frequencies, amplitudes=dict(sorted(amplitudes.items())), speed=rows[0].get("speed", 0))


def read_case(path):
    def plain(value, key=""):
        if isinstance(value, dict) and "column" in value:
            rows = read_rows(path.parent / value["file"])
            return {row.get("scenario") or row.name: row.get(value["column"]) for row in rows}
        if isinstance(value, dict):
            return Table(**{name: plain(item, name) for name, item in value.items()})
        if isinstance(value, list):
            return [plain(item) for item in value]
        if key == "scatter" and isinstance(value, str):
            return read_scatter(path.parent / value if value.endswith(".csv") else BUILT_IN / f"{value}.csv")
        if isinstance(value, str) and key not in ("name", "limit_state", "case_name"):
            return read_rows(path.parent / value) if value.endswith(".csv") else number(value)
        return value

    case = tomllib.loads(path.read_text(encoding="utf-8"), parse_float=mpf)
    return case["method"], plain(DEFAULTS | case["inputs"] | {"case_name": path.stem})


def at(value, unit=""):
    """A place on a curve, as a golden table writes it."""
    return f"{float(value):.10g} {unit}".strip()
