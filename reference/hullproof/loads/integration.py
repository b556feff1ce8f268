"""Integrals along a hull, from its aft end to each of some cuts."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from hullproof.errors import InputError
from hullproof.hull.mass import MassDistribution
from hullproof.hull.offsets import Sections
from hullproof.units.arguments import FloatArray

CELLS = 200

Values = TypeVar("Values", np.float64, np.complex128)


class AlongTheHull:
    """Two Gauss points in each cell. Cells end at every station, mass point and cut, and are L/200 at the most."""

    def __init__(self, sections: Sections, mass: MassDistribution, cuts: FloatArray) -> None:
        (aft, fore), x_mass = sections.x[[0, -1]], mass.x.magnitude
        if x_mass[0] < aft - 1e-9 * (fore - aft) or x_mass[-1] > fore + 1e-9 * (fore - aft):
            raise InputError(
                f"runs from {x_mass[0]:g} to {x_mass[-1]:g} m, but the hull only from {aft:g} to {fore:g} m. Give both "
                "the same origin, and the hull a station at each end of the mass.",
                field="mass",
            )
        edges = np.unique(
            np.concatenate([np.linspace(aft, fore, CELLS + 1), cuts, sections.x, np.clip(x_mass, aft, fore)])
        )
        half = np.diff(edges)[:, None] / 2
        self.x: FloatArray = (edges[:-1, None] + half * (1 + np.array([-1, 1]) / np.sqrt(3))).ravel()
        self.dx: FloatArray = np.repeat(half, 2)
        self.mass: FloatArray = np.interp(self.x, x_mass, mass.mass_per_length.magnitude, left=0, right=0)

    def neighbours(self, stations: FloatArray, x: FloatArray | None = None) -> tuple[np.ndarray, FloatArray]:
        """For each point, or each given x: the station behind it, and its share of the way to the next."""
        x = self.x if x is None else x
        behind = np.clip(np.searchsorted(stations, x) - 1, 0, stations.size - 2)
        return behind, (x - stations[behind]) / np.diff(stations)[behind]

    def between(self, stations: FloatArray, values: NDArray[Values], x: FloatArray | None = None) -> NDArray[Values]:
        """Values at the stations, along the last axis, interpolated linearly."""
        behind, share = self.neighbours(stations, x)
        return np.asarray(values[..., behind] * (1 - share) + values[..., behind + 1] * share)

    def integral(self, values: NDArray[Values], cuts: FloatArray) -> NDArray[Values]:
        """The integral of values at the points, along the last axis, up to each cut."""
        running = np.cumsum(values * self.dx, axis=-1)
        return np.asarray(np.concatenate([0 * running[..., :1], running], axis=-1)[..., np.searchsorted(self.x, cuts)])

    def moment(self, values: NDArray[Values], cuts: FloatArray) -> NDArray[Values]:
        """The second integral: the moment about each cut of what is aft of it."""
        arm, cut_arm = self.x - self.x.mean(), cuts - self.x.mean()
        return np.asarray(cut_arm * self.integral(values, cuts) - self.integral(values * arm, cuts))
