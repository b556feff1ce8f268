"""A hull's shape, as a table of offsets."""

from dataclasses import dataclass

import numpy as np

from hullproof.display.frames import Tabular
from hullproof.errors import InputError
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import (
    NOT_NEGATIVE,
    POSITIVE,
    FloatArray,
    same_length,
    scalar,
    vector,
)

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_STATIONS = 161
_MOST_STATIONS, _MOST_OFFSETS = 2000, 1000


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Hull(Tabular):
    """A symmetric hull, as a table of offsets: the half breadth at each station x and height z.

    x runs forward and z up from the baseline. A section is straight between its offsets, flat below the
    lowest, and closed by a watertight deck at the highest. Offsets at one height keep their order. Between
    stations, the area under any waterline is linear in x.
    """

    x: Quantity
    z: Quantity
    half_breadth: Quantity

    _headings = ("x [m]", "z [m]", "half_breadth [m]")

    def __post_init__(self) -> None:
        x, z = vector(self.x, "m", "x"), vector(self.z, "m", "z")
        y = vector(self.half_breadth, "m", "half_breadth", NOT_NEGATIVE)
        same_length(x=x, z=z, half_breadth=y)
        stations, counts = np.unique(x, return_counts=True)
        if stations.size < 2 or not y.any() or not np.ptp(z):
            raise InputError("needs two or more stations, with some breadth and some height.", field="x")
        if stations.size > _MOST_STATIONS or counts.max() > _MOST_OFFSETS:
            raise InputError(f"has over {_MOST_STATIONS:,} stations, or {_MOST_OFFSETS:,} offsets at one. Give fewer.")
        if counts[1:-1].min(initial=2) < 2:
            lone = stations[1:-1][np.argmin(counts[1:-1])]
            raise InputError(f"the station at {lone:g} m has only one offset. Check its x.", field="x")
        order = np.concatenate([ascending(np.flatnonzero(x == station), z, "z") for station in stations])
        for name, values in {"x": x, "z": z, "half_breadth": y}.items():
            object.__setattr__(self, name, quantity(values[order], "m"))

    @property
    def length(self) -> Quantity:
        """From the first station to the last."""
        return quantity(np.ptp(self.x.magnitude), "m")

    def wall_sided_to(self, *, depth: Quantity) -> "Hull":
        """The same hull, with each section that ends lower carried straight up to a deck at that height."""
        x, z, y = self.x.magnitude, self.z.magnitude, self.half_breadth.magnitude
        D = scalar(depth, "m", "depth", (z.max(), np.inf))
        tops = np.append(np.diff(x) > 0, True)
        return Hull(
            x=quantity(np.append(x, x[tops]), "m"),
            z=quantity(np.append(z, np.full(tops.sum(), D)), "m"),
            half_breadth=quantity(np.append(y, y[tops]), "m"),
        )


def ascending(rows: np.ndarray, values: FloatArray, name: str) -> np.ndarray:
    """The rows, sorted by their values. Equal values keep their order, so with those the rest must have one."""
    rows = rows[::-1] if values[rows[0]] > values[rows[-1]] else rows
    if np.any(np.diff(values[rows]) < 0) and np.unique(values[rows]).size < rows.size:
        raise InputError(
            f"goes both up and down, and has a value twice, from data row {rows.min() + 1} on. List the rows in "
            "order, and do not close an outline.",
            field=name,
        )
    return rows[np.argsort(values[rows], kind="stable")]


def hull_from_particulars(*, length: Quantity, breadth: Quantity, depth: Quantity, block_coefficient: float) -> Hull:
    """A wall-sided hull with a flat bottom, alike fore and aft, that has the block coefficient at any draught.

        half breadth = (B/2) (1 - |u|^p),    p = Cb / (1 - Cb),    u from -1 to 1 along the length

    Cb = 1 is a box. It stands in for a hull whose lines are not known, and has no flare or bilge. Valid for Cb
    from 0.5 to 1.
    """
    L, B = scalar(length, "m", "length", POSITIVE), scalar(breadth, "m", "breadth", POSITIVE)
    D, Cb = scalar(depth, "m", "depth", POSITIVE), scalar(block_coefficient, "", "block_coefficient", (0.5, 1.0))
    u = np.sin(np.linspace(-np.pi / 2, np.pi / 2, _STATIONS))  # closer towards the ends
    y = B / 2 * (1 - np.abs(u) ** (Cb / (1 - Cb)) if Cb < 1 else np.ones_like(u))
    return Hull(
        x=quantity(np.repeat(L * (u + 1) / 2, 2), "m"),
        z=quantity(np.tile([0, D], u.size), "m"),
        half_breadth=quantity(np.repeat(y, 2), "m"),
    )


@dataclass(frozen=True, eq=False)
class Sections:
    """Sections in SI units: a row of offsets for each x, with the top one repeated to fill the row."""

    x: FloatArray
    z: FloatArray
    y: FloatArray

    @classmethod
    def of(cls, hull: Hull) -> "Sections":
        x, first, counts = np.unique(hull.x.magnitude, return_index=True, return_counts=True)
        rows = first[:, None] + np.minimum(np.arange(max(2, counts.max())), counts[:, None] - 1)
        return cls(x, hull.z.magnitude[rows], hull.half_breadth.magnitude[rows])

    def take(self, index: np.ndarray) -> "Sections":
        return Sections(self.x[index], self.z[index], self.y[index])

    def _wetted(self, level: FloatArray) -> tuple[FloatArray, FloatArray]:
        """For each straight piece, its height under the water and the half breadth's gain over that height."""
        height = np.diff(self.z)
        wet = np.clip(level[:, None] - self.z[:, :-1], 0, height)
        return wet, np.diff(self.y) * wet / np.where(height > 0, height, 1)

    def area(self, level: FloatArray) -> FloatArray:
        """The area under each section's water level: zero for a dry keel, and no more under a submerged deck."""
        wet, gain = self._wetted(level)
        return np.asarray(np.sum(wet * (2 * self.y[:, :-1] + gain), axis=1))

    def decayed_area(self, level: FloatArray, k: float) -> FloatArray:
        """The same area, with each strip weighted by exp(-k times its depth)."""
        wet, gain = (part[..., None] for part in self._wetted(level))
        t = (1 + _NODES) / 2
        depth = np.maximum(level[:, None, None] - self.z[:, :-1, None] - t * wet, 0)
        return np.asarray(np.sum(_WEIGHTS * wet * (self.y[:, :-1, None] + t * gain) * np.exp(-k * depth), axis=(1, 2)))
