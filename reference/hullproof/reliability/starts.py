"""Where to start looking for design points. The same limit state always gets the same starts."""

import numpy as np
from numpy.linalg import norm

from hullproof.reliability.design_point import Surface
from hullproof.units.arguments import FloatArray

MOST_STARTS = 8
_RANDOM_RAYS = 200
_RADII = np.linspace(0, 10, 41)
_APART = np.cos(np.radians(30))


def _directions(count: int, dimensions: int) -> FloatArray:
    rays = np.random.default_rng(0).standard_normal((count, dimensions))
    return np.asarray(rays / norm(rays, axis=1, keepdims=True))


def ray_crossings(g: Surface, dimensions: int) -> FloatArray:
    """The first point past g = 0 on each ray that has one within a radius of 10, nearest first.

    The rays are both ways along each axis, and 200 more in scattered directions.
    """
    rays = np.vstack([np.eye(dimensions), -np.eye(dimensions), _directions(_RANDOM_RAYS, dimensions)])
    values = g((rays[:, None, :] * _RADII[:, None]).reshape(-1, dimensions)).reshape(len(rays), -1)
    crossed = np.sign(values) * np.sign(values[:, :1]) < 0
    rays, radii = rays[crossed.any(axis=1)], _RADII[np.argmax(crossed[crossed.any(axis=1)], axis=1)]
    order = np.argsort(radii, kind="stable")
    return np.asarray(rays[order] * radii[order, None])


def spread_out(crossings: FloatArray) -> list[FloatArray]:
    """The nearest crossings that are at least 30 deg from each other."""
    chosen: list[FloatArray] = []
    while len(crossings) and len(chosen) < MOST_STARTS:
        chosen.append(crossings[0])
        crossings = crossings[crossings @ chosen[-1] < _APART * norm(crossings, axis=1) * norm(chosen[-1])]
    return chosen


def nudged(u: FloatArray) -> FloatArray:
    """A point half a unit from `u`, in no special direction."""
    return np.asarray(u + 0.5 * _directions(1, u.size)[0])
