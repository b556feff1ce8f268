"""Panels, and integrals over them. All is in SI units, with z up from the waterline and x forward from mid-length.

A panel is a row of four corners, anticlockwise as seen from the water. The first two share an x, and so do the last
two, which are not aft of them. A triangle has a corner twice. The surface between the corners is bilinear.
"""

from typing import NamedTuple

import numpy as np

from hullproof.units.arguments import FloatArray

_GAUSS = (1 + np.array([-1, 1]) / np.sqrt(3)) / 2


class Quadrature(NamedTuple):
    """A row for each Gauss point: its place, its share of the area as a vector into the water, and its panel."""

    point: FloatArray
    area: FloatArray
    panel: np.ndarray


class MeshHydrostatics(NamedTuple):
    """The volume and its centre, and the waterplane's area and its second moments about the x and y axes."""

    volume: float
    x: float
    z: float
    waterplane: float
    transverse_inertia: float
    longitudinal_inertia: float


def both_sides(port: FloatArray) -> FloatArray:
    """The panels of the port side, and then their mirror images."""
    return np.concatenate([port, port[:, [1, 0, 3, 2]] * [1, -1, 1]])


def vector_areas(panels: FloatArray) -> FloatArray:
    """Each panel's area times its normal: half the cross product of its diagonals."""
    return np.asarray(np.cross(panels[:, 2] - panels[:, 0], panels[:, 3] - panels[:, 1]) / 2)


def diameters(panels: FloatArray) -> FloatArray:
    """The greatest distance between two corners of each panel."""
    return np.asarray(np.linalg.norm(panels[:, :, None] - panels[:, None], axis=-1).max(axis=(1, 2)))


def part_of(panels: FloatArray, start: FloatArray, end: FloatArray) -> FloatArray:
    """The part of each panel between two shares of the way from its aft edge to its fore edge."""
    aft, run = panels[:, :2], panels[:, [3, 2]] - panels[:, :2]
    return np.concatenate([aft + start[:, None, None] * run, (aft + end[:, None, None] * run)[:, ::-1]], axis=1)


def numbered_parts(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For things that are each in so many parts: the thing that each part is of, and the part's number in it.

    >>> numbered_parts(np.array([1, 3]))
    (array([0, 1, 1, 1]), array([0, 0, 1, 2]))
    """
    whole = np.repeat(np.arange(counts.size), counts)
    return whole, np.arange(whole.size) - (counts.cumsum() - counts)[whole]


def quadrature(panels: FloatArray, cuts: FloatArray | None = None) -> Quadrature:
    """2 by 2 Gauss points on each panel. One that `cuts` cross is parted there, and has four points on each part."""
    edges = np.concatenate([[-np.inf], np.unique([] if cuts is None else cuts), [np.inf]])
    aft, fore = panels[:, 0, 0], panels[:, 3, 0]
    first = np.searchsorted(edges, aft, side="right") - 1
    panel, number = numbered_parts(np.maximum(np.searchsorted(edges, fore) - first, 1))
    length, cell = (fore - aft)[panel], first[panel] + number
    start, end = (
        np.divide(edges[cell + side] - aft[panel], length, out=np.full(panel.size, float(side)), where=length > 0)
        for side in (0, 1)
    )
    a, b, c, d = part_of(panels[panel], start.clip(0, 1), end.clip(0, 1)).transpose(1, 0, 2)[:, :, None]
    u, v, twist = np.repeat(_GAUSS, 2)[:, None], np.tile(_GAUSS, 2)[:, None], (c - d) - (b - a)
    point = a + u * (b - a) + v * (d - a) + u * v * twist
    area = np.cross(b - a + v * twist, d - a + u * twist) / 4
    return Quadrature(point.reshape(-1, 3), area.reshape(-1, 3), np.repeat(panel, 4))


def mesh_hydrostatics(panels: FloatArray) -> MeshHydrostatics:
    """Those of the body that the panels and the waterplane enclose, by Gauss's theorem.

        integral of f over the volume = integral of f z n_z dS,    over the waterplane = -integral of f n_z dS

    for any f of x and y.
    """
    point, area, _ = quadrature(panels)
    (x, y, z), plan = point.T, -area[:, 2]
    volume = -z @ plan
    return MeshHydrostatics(
        volume, -x * z @ plan / volume, -z * z @ plan / volume / 2, plan.sum(), y**2 @ plan, x**2 @ plan
    )


def leak(panels: FloatArray) -> float:
    """How far the panels are from closing a body with the waterplane. It is zero for no gap, overlap or reversed panel.

    The integrals of x n_x, y n_y and z n_z are each the volume, and that of n_x is zero. This is the worst discrepancy,
    as a share of the volume.
    """
    point, area, _ = quadrature(panels)
    volumes = (point * area).sum(axis=0)
    return float(max(np.ptp(volumes), abs(area[:, 0].sum()) * np.ptp(point[:, 0])) / np.abs(volumes).max())
