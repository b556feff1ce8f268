"""The whole hull, deck and all, as points and areas for a pressure that is the same across the breadth.

All is in SI units, in the axes of `surface`. With b(x, z) the breadth inside the hull, the two sides together have

    n_x dS = -(db/dx) dx dz,    n_z dS = -(db/dz) dx dz

A flat bottom, a deck and a transom are steps in b. So the offsets are taken as `Sections` has them, with no panels.
"""

from typing import NamedTuple

import numpy as np

from hullproof.hull.sections import CELLS, Sections, Strips
from hullproof.loads.afloat import Afloat
from hullproof.units.arguments import FloatArray

BANDS = 20
_SIDES = np.array([-1, 1])  # the lower and the upper Gauss point of a band


class WholeHull(NamedTuple):
    """A row for each point on the centreplane, and for the area that its pressure acts on, as a vector outwards."""

    point: FloatArray
    area: FloatArray


def whole_hull(ship: Afloat, cells: int = CELLS, bands: int = BANDS) -> WholeHull:
    """On a grid of at least so many `cells` along the hull, and so many `bands` on each side of the waterline.

    Cells end at every station and cut, and have the pressure of their middle. In a band, the pressure is linear between
    two Gauss points. The bands are thinnest at the waterline, so that the lowest waves are resolved too.
    """
    stations = ship.sections.x
    aft, fore = stations[[0, -1]]
    edges = np.unique(np.concatenate([stations, ship.cuts.clip(aft, fore), np.linspace(aft, fore, cells + 1)]))
    middles, levels, grading = (edges[:-1] + edges[1:]) / 2, ship.level(edges), np.linspace(0, 1, bands + 1) ** 2
    lowest, highest = ship.sections.z.min() - levels.max(), ship.sections.z.max() - levels.min()
    z = np.append(lowest * grading[:0:-1], highest * grading)

    faces, _ = _band_integrals(ship, edges, z)
    _, widening = _band_integrals(ship, middles, z)
    x = np.concatenate([[aft], middles, [fore]]) - ship.origin  # the two end faces are cells of no length
    along = -np.diff(faces, axis=0, prepend=0, append=0)
    up = -np.pad(np.diff(edges)[:, None] * widening, ((1, 1), (0, 0)))
    heights = ((z[:-1] + z[1:])[:, None] + np.diff(z)[:, None] * _SIDES / np.sqrt(3)).ravel() / 2

    point = np.column_stack([np.repeat(x, heights.size), np.zeros(up.size), np.tile(heights, x.size)])
    area = np.column_stack([along.ravel(), np.zeros(up.size), up.ravel()])
    is_shell = np.linalg.norm(area, axis=1) > 1e-10 * np.abs(area).max()
    return WholeHull(point[is_shell], area[is_shell])


def _band_integrals(ship: Afloat, x: FloatArray, z: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The integrals of f b dz and of f db over the bands between the z, with a row for each x and a column for each f.

        f = 1/2 -/+ sqrt(3) (z - z_middle) / h

    is 1 at one Gauss point of a band of height h, and 0 at the other. Both follow by parts from the section's breadth,
    area and moment at the edges of the band.
    """
    strips, level = Strips(ship.sections, x), ship.level(x)
    b, A, S = (
        np.column_stack([strips(integral, level + height) for height in z])[..., None]
        for integral in (Sections.waterline, Sections.area, Sections.depth_moment)
    )
    b[:, [0, -1]] = 0
    slope = _SIDES * np.sqrt(3) / np.diff(z)[:, None]
    f_below, f_above = (1 - _SIDES * np.sqrt(3)) / 2, (1 + _SIDES * np.sqrt(3)) / 2

    def by_parts(values: FloatArray, integral: FloatArray) -> FloatArray:
        ends = f_above * values[:, 1:] - f_below * values[:, :-1]
        return np.asarray(ends - slope * np.diff(integral, axis=1)).reshape(x.size, -1)

    return by_parts(A, S), by_parts(b, A)
