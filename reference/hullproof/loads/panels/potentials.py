"""The radiated and the diffracted waves on a mesh. This is the one module that uses Capytaine."""

import logging
from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, cached_property
from threading import Lock
from types import ModuleType
from typing import Any, TypeAlias

import numpy as np

from hullproof.errors import ConvergenceError, InputError
from hullproof.loads.contour_panels import ComplexArray
from hullproof.loads.panels.airy import AiryWave
from hullproof.loads.panels.mesh import HullMesh
from hullproof.loads.panels.surface import quadrature
from hullproof.units.arguments import FloatArray

SHALLOWEST = 0.1  # k h: Capytaine has no Green function at or under it
CACHE_BYTES = 128 * 2**20

_Key: TypeAlias = tuple[bytes, float, float, float | None]  # mesh, depth, wave number, and the heading of a diffraction


class _Solutions:
    """Those that were used last, up to `CACHE_BYTES`."""

    def __init__(self) -> None:
        self._kept: OrderedDict[_Key, ComplexArray] = OrderedDict()
        self._lock = Lock()
        self.bytes = 0

    def get(self, key: _Key, solve: Callable[[], ComplexArray]) -> ComplexArray:
        with self._lock:
            if key not in self._kept:
                self._kept[key] = solve()
                self._kept[key].setflags(write=False)
                self.bytes += self._kept[key].nbytes
            self._kept.move_to_end(key)
            solution = self._kept[key]
            while self.bytes > CACHE_BYTES:
                self.bytes -= self._kept.popitem(last=False)[1].nbytes
            return solution

    def clear(self) -> None:
        with self._lock:
            self._kept.clear()
            self.bytes = 0


SOLUTIONS = _Solutions()


class Potentials:
    """Potentials on the wetted panels, each constant over a panel, from Green's theorem by the direct method.

        phi / 2 + integral of phi dG/dn dS = integral of G dphi/dn dS

    G is the Green function of the free surface and the sea bed. The same equation on the lid removes the irregular
    frequencies. The matrices of the last wave number are kept, so ask for all headings of one before the next.
    Source: Capytaine's direct solver, which gives both integrals as matrices.
    """

    def __init__(self, mesh: HullMesh, depth: float) -> None:
        self._mesh, self._depth, self._gauss = mesh, depth, quadrature(mesh.wetted)

    def radiation(self, k: float) -> ComplexArray:
        """A column for unit velocity in each of the six motions, about the mesh's origin: dphi/dn = (n, r x n)."""

        def solve() -> ComplexArray:
            point, area, _ = self._gauss
            return np.column_stack([self._solve(k, flux) for flux in (*area.T, *np.cross(point, area).T)])

        return SOLUTIONS.get((self._mesh.fingerprint, self._depth, k, None), solve)

    def diffraction(self, wave: AiryWave) -> ComplexArray:
        """The pressure over rho g of the wave that the fixed hull scatters, which cancels the flow through it."""

        def solve() -> ComplexArray:
            return self._solve(wave.k, -np.sum(wave.gradient(self._gauss.point) * self._gauss.area, axis=1))

        return SOLUTIONS.get((self._mesh.fingerprint, self._depth, wave.k, wave.heading), solve)

    def _solve(self, k: float, flux: FloatArray | ComplexArray) -> ComplexArray:
        """From dphi/dn dS at each Gauss point. Capytaine's time goes as exp(-i w t), which conjugates both ways."""
        shell, lid = len(self._mesh.shell), len(self._mesh.lid)
        velocity = flux.reshape(-1, 4).sum(axis=1) / self._areas
        on_all_panels = np.pad(velocity.reshape(2, shell), ((0, 0), (0, lid))).ravel().astype(complex)
        with _quietly():
            engine, panels = self._engine_and_panels
            try:
                S, D = engine.build_matrices(
                    panels,
                    panels,
                    free_surface=0.0,
                    water_depth=self._depth,
                    wavenumber=k,
                    adjoint_double_layer=False,
                    diagonal_term_in_double_layer=True,
                )
            except _capytaine().green_functions.abstract_green_function.GreenFunctionEvaluationError as error:
                raise ConvergenceError(
                    f"gives a wave {2 * np.pi / k:.4g} m long, for which Capytaine finds no Green function on this "
                    "mesh and in this depth. Change the frequency or the number of panels a little.",
                    field="frequency",
                ) from error
            potential = engine.linear_solver(D, S @ on_all_panels.conj()).conj()
        return np.asarray(potential.reshape(2, -1)[:, :shell].ravel())

    @cached_property
    def _areas(self) -> FloatArray:
        return np.asarray(np.linalg.norm(self._gauss.area.reshape(-1, 4, 3).sum(axis=1), axis=1))

    @cached_property
    def _engine_and_panels(self) -> tuple[Any, Any]:
        engine = _capytaine().DefaultMatrixEngine(green_function=_green_function())
        return engine, symmetric_mesh(np.concatenate([self._mesh.shell, self._mesh.lid]))


def symmetric_mesh(port: FloatArray) -> Any:
    """Capytaine's mesh of those panels and then their mirror images, in the same order."""
    vertices, corners = np.unique(port.reshape(-1, 3).round(9), axis=0, return_inverse=True)
    faces = [[*dict.fromkeys(face)] for face in corners.reshape(-1, 4).tolist()]
    half = _capytaine().Mesh(vertices, faces, auto_clean=False, auto_check=False)
    return _capytaine().ReflectionSymmetricMesh(half, plane="xOz")


@cache
def _green_function() -> Any:
    return _capytaine().Delhommeau()


def _capytaine() -> ModuleType:
    remedy = 'Install it with: pip install "hullproof[panel]"'
    try:
        import capytaine
    except ImportError as error:
        raise InputError(f"The panel method needs Capytaine, which cannot be imported. {remedy}") from error
    if int(capytaine.__version__.split(".")[0]) < 3:
        raise InputError(f"The panel method needs Capytaine 3 or later, not {capytaine.__version__}. {remedy}")
    module: ModuleType = capytaine
    return module


@contextmanager
def _quietly() -> Iterator[None]:
    """Drop Capytaine's log. On import it would also set up the root logger, unless that has a handler."""
    logger, sink = logging.getLogger("capytaine"), logging.NullHandler()
    level = logger.level
    logger.setLevel(logging.CRITICAL + 1)
    logging.root.addHandler(sink)
    try:
        yield
    finally:
        logging.root.removeHandler(sink)
        logger.setLevel(level)
