"""The potentials of a section that heaves, sways or rolls in deep water, by sources on its panels (Frank's method).

The time factor is exp(i w t), and K = w^2/g. Points are complex, y + i z, and so are the time phasors: the two
never meet, since the real part over the plane is taken first.
"""

from functools import lru_cache
from math import ceil, floor, log, pi

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import expi

from hullproof.loads.contour_panels import HEAVE, ROLL, SWAY, ComplexArray, Panels, wetted_panels
from hullproof.units.arguments import FloatArray

_LATTICE = log(1.35)  # the step in ln K between solutions
_SHORTEST_WAVE = 2.0  # K times the longest panel, beyond which the panels no longer follow the wave


class RadiatingSection:
    """Sources of constant strength on each panel and on its mirror image, which has the other sign in sway and roll.

        G = ln(r/r') - 2 Re P(s) + 2 pi i Re exp(s),    P(s) = -exp(s) Ei(-s),    s = K (z + z') - i K (y - y')

    r' is the distance to the source's image above the surface. G is integrated over each panel in closed form.
    A rigid lid on the waterline inside the section takes away the irregular frequencies, at which the water
    that is not there would slosh.
    """

    def __init__(self, panels: Panels) -> None:
        self.panels, self.count = panels, panels.start.size
        self._solutions: dict[int, ComplexArray] = {}
        lids = [_lid(inner, outer, self.count / panels.length.sum() / 2) for inner, outer in panels.waterlines]
        start = np.concatenate([panels.start, *(lid[:-1] for lid in lids)])
        end = np.concatenate([panels.end, *(lid[1:] for lid in lids)])
        self.field = np.asarray((start + end) / 2, dtype=np.complex128)[:, None]
        start, end = np.append(start, -end.conj()), np.append(end, -start.conj())  # and the other side
        self.tangent = (end - start) / np.abs(end - start)
        self.nodes, index = np.unique(np.append(start, end), return_inverse=True)
        self.first, self.last = np.split(index, 2)
        self.log_distance = np.log(1j * (self.field - self.nodes.conj()))  # ln(-s), less ln K, which cancels

        potential, slope = _rankine(self.field, start, end)
        image_potential, image_slope = _rankine(self.field, start.conj(), end.conj())
        self.normal = panels.normal[:, None]
        velocity = (self.normal * slope[: self.count]).real
        np.fill_diagonal(velocity, pi)
        self.rankine_potential = potential - image_potential
        self.rankine_velocity = velocity - (self.normal * image_slope[: self.count]).real

    def solve(self, K: float) -> tuple[ComplexArray, ComplexArray]:
        """For a unit velocity in each of `Panels.modes`: a row of potentials, and their amplitude far away to port."""
        s = -1j * K * (self.field - self.nodes.conj())
        wave = np.exp(s)
        P = -wave * expi(-s)

        def across(values: ComplexArray) -> ComplexArray:  # from the start of each panel to its end, times its tangent
            return np.asarray((values[:, self.last] - values[:, self.first]) * self.tangent)

        n, hull, lid = self.normal, slice(self.count), slice(self.count, None)
        potential = self.rankine_potential + (2j * pi * across(wave).imag - 2 * across(P + self.log_distance).imag) / K
        velocity = self.rankine_velocity + 2 * (n * across(P[hull])).real - 2j * pi * (n * across(wave[hull])).real
        through_lid = (K * potential - 2 * pi * np.eye(*potential.shape))[lid]  # from below
        far = 2 * pi * across(np.exp(1j * K * self.nodes.conj())[None, :]) / K
        wanted = np.pad(self.panels.modes, ((0, 0), (0, len(through_lid)))).T
        strengths = []
        for mirror, modes in ((1, [HEAVE]), (-1, [SWAY, ROLL])):
            own, other = np.split(np.vstack([velocity, through_lid]), 2, axis=1)
            strength = np.linalg.solve(own + mirror * other, wanted[:, modes])
            strengths.append(np.vstack([strength, mirror * strength]))
        strength = np.hstack(strengths)
        return (potential[hull] @ strength).T, far[0] @ strength

    def potentials(self, K: FloatArray) -> ComplexArray:
        """Those of `solve` for each wave number, by a spline through solutions at fixed steps of ln K.

        So a ship under way, which meets every wave at another frequency, costs no more than one at rest. Waves
        too short for the panels take the potential of the shortest that is not, which is near its limit.
        """
        unit = _SHORTEST_WAVE / self.panels.length.max()
        steps = np.minimum(np.log(K / unit) / _LATTICE, 0)
        lattice = np.arange(floor(steps.min()) - 2, min(0, ceil(steps.max()) + 2) + 1)
        for step in set(lattice.tolist()) - self._solutions.keys():
            self._solutions[step] = self.solve(unit * np.exp(step * _LATTICE))[0]
        return np.asarray(CubicSpline(lattice, np.array([self._solutions[step] for step in lattice]))(steps))


@lru_cache(maxsize=128)
def radiating_section(
    y: tuple[float, ...], z: tuple[float, ...], draught: float, panels: int
) -> RadiatingSection | None:
    """The section with those offsets, or None if it is dry. Equal sections share their solutions."""
    wetted = wetted_panels(np.array(y), np.array(z), draught, panels)
    return RadiatingSection(wetted) if wetted.start.size else None


def _lid(inner: float, outer: float, per_metre: float) -> ComplexArray:
    """The ends of its panels, from the outside in. They are closer near the shell."""
    share = np.sin(np.linspace(pi / 2, -pi / 2 if inner else 0, ceil(per_metre * (outer - inner)) + 1))
    return np.asarray((outer + inner + (outer - inner) * share) / 2 if inner else outer * share, dtype=complex)


def _rankine(field: ComplexArray, start: ComplexArray, end: ComplexArray) -> tuple[FloatArray, ComplexArray]:
    """The integral of ln r over each panel, and the complex derivative that gives its gradient."""
    length = np.abs(end - start)
    tangent = (end - start) / length
    near, far = (field - start) / tangent, (field - end) / tangent
    return (near * np.log(near) - far * np.log(far)).real - length, np.log(near / far) / tangent
