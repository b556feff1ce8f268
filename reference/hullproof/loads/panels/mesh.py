"""The wetted hull and a lid inside it, as panels. `surface` gives the axes and the form of a panel."""

from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from itertools import pairwise
from math import ceil, sqrt

import numpy as np
import shapely

from hullproof.errors import InputError, warn
from hullproof.hull.outlines import Outline, as_pairs, closed
from hullproof.hull.stations import telling_stations
from hullproof.loads.afloat import Afloat
from hullproof.loads.panels.closure import exact_hydrostatics
from hullproof.loads.panels.contours import divided, points_of, rulings, wetted_contour
from hullproof.loads.panels.surface import (
    both_sides,
    diameters,
    leak,
    mesh_hydrostatics,
    numbered_parts,
    part_of,
    vector_areas,
)
from hullproof.units.arguments import FloatArray

_ASPECT = 1.5  # a panel's greatest length, over its greatest girth
_TINY = 1e-6  # of the hull's length
_TRIALS, _NEAR_ENOUGH = 6, 0.05  # in the search for the size that gives the number of panels asked for
_LID_MARGIN = 0.02  # of the waterline's breadth, on each side
_DIAMETERS_IN_A_WAVE = 4
_MOST_LEAK, _MOST_VOLUME_ERROR, _MOST_WATERPLANE_ERROR = 1e-5, 0.02, 0.02
_NO_PANELS = np.empty((0, 4, 3))


@dataclass(frozen=True, eq=False)
class HullMesh:
    """The panels of the port side. Those of the `lid` lie in the waterplane, inside the hull, and face down."""

    shell: FloatArray
    lid: FloatArray

    @cached_property
    def wetted(self) -> FloatArray:
        """The shell of both sides."""
        return both_sides(self.shell)

    @cached_property
    def fingerprint(self) -> bytes:
        return sha256(self.shell.tobytes() + self.lid.tobytes()).digest()

    @property
    def shortest_wave(self) -> float:
        """The least wavelength that panels of constant pressure resolve: four times the largest one's diameter."""
        return _DIAMETERS_IN_A_WAVE * float(diameters(self.shell).max())


def mesh_of(ship: Afloat, panels: int) -> HullMesh:
    """About that many panels on both sides of the wetted hull, or more if its shape needs them.

    The shell is ruled between the contours of neighbouring stations, and an end with area is closed by a flat face.
    With trim, each section is lowered by its own draught, as in `Sections`. The mesh does not depend on the mass or the
    cuts. It is refused unless it is closed, and has the sections' volume and waterplane within 2 %.
    """
    sections, level = ship.sections, ship.level(ship.sections.x)
    x, outlines = sections.x - ship.origin, sections.y + 1j * (sections.z - level[:, None])
    contours, apart = zip(*(wetted_contour(outline, _TINY * np.ptp(x)) for outline in outlines), strict=True)

    def with_girth(girth: float) -> HullMesh:
        chosen = telling_stations(sections, level, ceil(np.ptp(x) / (_ASPECT * girth)) + 1)
        return _lofted(ship, x[chosen], [divided(contours[i], girth) for i in chosen], girth)

    wetted_area = 2 * np.trapezoid([np.abs(np.diff(contour)).sum() for contour in contours], x)
    girth, trials = sqrt(wetted_area / panels), []
    for _ in range(_TRIALS):
        trials.append(with_girth(girth))
        excess = len(trials[-1].wetted) / panels
        if abs(excess - 1) < _NEAR_ENOUGH:
            break
        girth *= sqrt(excess)
    mesh = min(trials, key=lambda trial: abs(len(trial.wetted) - panels))
    check_mesh(mesh, ship)
    if (left_out := np.trapezoid(apart, x)) > 0:
        warn(f"The panels leave out {left_out:.3g} m^3 that stands apart from the hull in its sections, as rudders do.")
    return mesh


def check_mesh(mesh: HullMesh, ship: Afloat) -> None:
    """Refuse a mesh that is not closed, or is not of this hull."""
    ours, exact = mesh_hydrostatics(mesh.wetted), exact_hydrostatics(ship)
    volume, waterplane = ours.volume / exact.volume - 1, ours.waterplane / exact.waterplane - 1
    if not leak(mesh.wetted) < _MOST_LEAK:
        raise InputError("gives panels that do not close. Check its sections, or use strip theory.", field="hull")
    if abs(volume) > _MOST_VOLUME_ERROR or abs(waterplane) > _MOST_WATERPLANE_ERROR:
        raise InputError(
            f"cannot be meshed truly: the panels differ from its sections by {volume:+.1%} in volume and "
            f"{waterplane:+.1%} in waterplane. Take more panels, give more stations where the shape changes fast, or "
            "leave out parts that stand apart from the hull.",
            field="hull",
        )


def _lofted(ship: Afloat, x: FloatArray, contours: list[Outline], girth: float) -> HullMesh:
    shell = [_end_face(x[0], contours[0], girth)[:, ::-1], _end_face(x[-1], contours[-1], girth)]
    lid = [_NO_PANELS]
    for ends, (aft, fore) in zip(pairwise(x), pairwise(contours), strict=True):
        if aft.size or fore.size:
            lines = rulings(aft, fore)
            if _folds(*lines):
                raise InputError(
                    f"changes its shape too much between x = {ends[0] + ship.origin:g} and {ends[1] + ship.origin:g} m "
                    "for panels to join the sections. Give more stations there.",
                    field="hull",
                )
            shell.append(_ruled(ends, *lines))
            lid += _lid(ends, *lines, _ASPECT * girth)
    panels = np.concatenate(shell)
    is_wetted = panels[..., 1].any(axis=1) & panels[..., 2].any(axis=1)  # not in the centreplane or the waterplane
    return HullMesh(*(_shortened(part, _ASPECT * girth) for part in (panels[is_wetted], np.concatenate(lid))))


def _ruled(ends: tuple[float, float], aft: Outline, fore: Outline) -> FloatArray:
    """A panel between each two neighbouring lines, which run from the points `aft` to the points `fore`."""
    corners = np.column_stack([aft[:-1], aft[1:], fore[1:], fore[:-1]])
    return np.stack([np.broadcast_to(np.repeat(ends, 2), corners.shape), corners.real, corners.imag], axis=-1)


def _folds(aft: Outline, fore: Outline) -> bool:
    """Whether the ruled shell passes through itself, at a quarter, a half or three quarters of the way."""
    between = aft + np.array([[0.25], [0.5], [0.75]]) * (fore - aft)
    return not shapely.is_simple(shapely.linestrings(as_pairs(between))).all()


def _shortened(panels: FloatArray, length: float) -> FloatArray:
    """The panels that have any area, each in equal parts no longer than that."""
    panels = panels[np.linalg.norm(vector_areas(panels), axis=1) > (_TINY * length) ** 2]
    runs = np.linalg.norm(panels[:, [3, 2]] - panels[:, :2], axis=-1).max(axis=1)
    counts = np.ceil(runs / length - 1e-9).astype(int).clip(min=1)
    panel, number = numbered_parts(counts)
    return part_of(panels[panel], number / counts[panel], (number + 1) / counts[panel])


def _end_face(x: float, contour: Outline, girth: float) -> FloatArray:
    """The flat face inside a contour, facing forward: the cells of a grid, in triangles where they are not convex."""
    if contour.size < 2 or not (contour.real.any() and contour.imag.any()):
        return _NO_PANELS
    face = shapely.make_valid(shapely.Polygon(as_pairs(closed(contour))), method="structure", keep_collapsed=False)
    y, z = (np.linspace(a, b, ceil((b - a) / girth - 1e-9) + 1) for a, b in np.reshape(face.bounds, (2, 2)).T)
    grid = shapely.box(y[:-1, None], z[:-1], y[1:, None], z[1:]).ravel()
    cells = shapely.simplify(shapely.get_parts(shapely.intersection(face, grid)), _TINY * girth)
    cells = cells[shapely.area(cells) > 0]
    is_convex = np.isclose(shapely.area(cells), shapely.area(shapely.convex_hull(cells)), rtol=1e-9, atol=0)
    is_panel = is_convex & (shapely.get_num_coordinates(cells) <= 5)
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(cells[~is_panel]))
    corners = np.array([points_of(cell)[:4] for cell in shapely.orient_polygons([*cells[is_panel], *triangles])])
    return np.stack([np.full(corners.shape, x), corners.real, corners.imag], axis=-1)


def _lid(ends: tuple[float, float], aft: Outline, fore: Outline, breadth: float) -> list[FloatArray]:
    """Panels of about that breadth on each stretch of the waterplane that is inside the hull all along a bay."""
    is_afloat = (aft.imag == 0) & (fore.imag == 0)
    lines = np.column_stack([aft.real, fore.real])
    inner = lines[:-1][is_afloat[:-1] & ~is_afloat[1:]]  # where the shell goes under
    outer = lines[1:][~is_afloat[:-1] & is_afloat[1:]]
    strips = []
    for a, b in zip(inner if is_afloat[0] else [np.zeros(2), *inner], outer, strict=True):
        shares = np.linspace(_LID_MARGIN * a.any(), 1 - _LID_MARGIN, ceil((b - a).max() / breadth) + 1)
        strips.append(_ruled(ends, *(a + shares[:, None] * (b - a) + 0j).T))
    return strips
