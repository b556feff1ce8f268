"""The wetted contours of a hull's sections, and the lines that join two of them.

A point is y + i z in metres, with z up from the waterline. A contour is one line from the centreline to the waterline,
with the water on its right. Between a bulb and the stem above it, it runs along the centreline, and across a dry tunnel
it runs along the waterline. A section with nothing under water has an empty contour.
"""

from itertools import pairwise, product
from math import ceil, inf, sqrt

import numpy as np
import shapely

from hullproof.hull.outlines import Outline, area_of, as_pairs, closed

_FAIRNESS = 1 / 50  # of a panel's girth, or of a small section's size: how far a panel may stray from the offsets


def points_of(geometry: shapely.Geometry) -> Outline:
    """The vertices of a shape in the plane of a section."""
    return np.asarray(shapely.get_coordinates(geometry) @ np.array([1, 1j]))


def wetted_contour(outline: Outline, tiny: float) -> tuple[Outline, float]:
    """A section's contour, and the area of both sides that it leaves out. Lengths under `tiny` are taken as zero.

    What is left out touches neither the hull, the centreline nor the waterline, as a twin rudder may not.
    """
    y, z = (np.where(np.abs(part) < tiny, 0.0, part) for part in (outline.real, outline.imag))
    nothing, far = np.empty(0, dtype=complex), 2 * np.abs(outline).max()
    if z.min() >= 0 or not y.any() or not np.ptp(z):
        return nothing, 0.0
    section = shapely.make_valid(
        shapely.polygons(as_pairs(closed(y + 1j * z))), method="structure", keep_collapsed=False
    )
    not_sea = shapely.box(-far, -far, far, far).difference(shapely.box(0, -far, far, 0))
    joined, *apart = sorted(shapely.get_parts(shapely.union(section, not_sea)), key=lambda part: -part.area)
    ring = points_of(shapely.orient_polygons(joined).exterior)[:-1]
    shore = np.roll(ring, -np.argmin(np.abs(ring + 1j * far)))
    shore = shore[: np.argmin(np.abs(shore - far)) + 1]
    shore = shore.real + 1j * np.where(shore.imag > -tiny, 0.0, shore.imag)
    first, last = np.flatnonzero(shore.real > 0)[0] - 1, np.flatnonzero(shore.imag < 0)[-1] + 1
    contour = shore[first : last + 1]
    return contour if area_of(contour) > tiny**2 else nothing, 2 * sum(part.area for part in apart)


def divided(contour: Outline, girth: float) -> Outline:
    """Points of the contour that keep its knuckles and its curves, and are at most `girth` apart."""
    if not contour.size:
        return contour
    line = shapely.LineString(as_pairs(contour))
    corners = points_of(shapely.simplify(line, _FAIRNESS * min(girth, sqrt(area_of(contour)))))
    along = np.append(0, np.abs(np.diff(contour)).cumsum())
    at_corners = along[np.abs(contour - corners[:, None]).argmin(axis=1)]
    steps = [np.linspace(a, b, ceil((b - a) / girth - 1e-9), endpoint=False) for a, b in pairwise(at_corners)]
    return np.asarray(np.interp(np.concatenate([*steps, along[-1:]]), along, contour))


def rulings(aft: Outline, fore: Outline) -> tuple[Outline, Outline]:
    """The two ends of each straight line of the shell between two contours, in order from the keel.

    Each line moves on from the last by a point of one contour, or of both. Dynamic programming finds the set with the
    least sum of squared lengths, each weighted by the girth that it moves on by. Towards an empty contour the breadth
    tapers to nothing at each height, so that the area is linear in x, as `Hull` has it.

    >>> rulings(np.array([-1j, 1 - 1j, 2 - 1j, 2]), np.array([-1j, 2 - 1j, 2]))[1][2:].real
    array([2., 2.])
    """
    if not (aft.size and fore.size):
        return (aft, aft - aft.real) if aft.size else (fore - fore.real, fore)
    a, b, squares = aft.tolist(), fore.tolist(), (np.abs(aft[:, None] - fore) ** 2).tolist()
    best: dict[tuple[int, int], tuple[float, tuple[int, int]]] = {(0, 0): (0.0, (0, 0))}
    for i, j in [*product(range(len(a)), range(len(b)))][1:]:
        best[i, j] = inf, (0, 0)
        for m, n in ((i - 1, j - 1), (i - 1, j), (i, j - 1)):
            if min(m, n) >= 0:
                girth = abs(a[i] - a[m]) + abs(b[j] - b[n])
                best[i, j] = min(best[i, j], (best[m, n][0] + girth * (squares[i][j] + squares[m][n]), (m, n)))
    path = [(len(a) - 1, len(b) - 1)]
    while path[-1] != (0, 0):
        path.append(best[path[-1]][1])
    on_aft, on_fore = np.array(path[::-1]).T
    return aft[on_aft], fore[on_fore]
