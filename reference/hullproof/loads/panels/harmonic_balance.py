"""The periodic motion of a rigid ship in a steep wave that runs along it. All is in SI units, as in `girder`.

A history has a last axis for 2 N + 1 equally spaced instants of one period, which hold a mean and N harmonics. A motion
is a history of surge, heave and pitch. They are those of the mesh's origin in axes fixed to the earth, and may be
large. Wrenches are in axes that move with the ship.
"""

from math import inf, pi

import numpy as np
from scipy import optimize

from hullproof.errors import ConvergenceError
from hullproof.hull.sections import Strips
from hullproof.loads.afloat import Afloat
from hullproof.loads.contour_panels import ComplexArray
from hullproof.loads.panels.airy import AiryWave
from hullproof.loads.panels.girder import HEAVE, PITCH, SURGE, Girder
from hullproof.loads.panels.mesh import HullMesh
from hullproof.loads.panels.potentials import Potentials
from hullproof.loads.panels.stokes import StokesWave
from hullproof.loads.panels.whole_hull import whole_hull
from hullproof.units.arguments import FloatArray

HARMONICS = 16
_PLANE = [SURGE, HEAVE, PITCH]
_TOLERANCE = 1e-7  # of the wave's amplitude, in surge, in heave, and in pitch times half the length
_MOST_ITERATIONS = 30
_AWASH = 1e-3  # m of water


def resampled(history: FloatArray, instants: int) -> FloatArray:
    """The same mean and harmonics at more instants.

    >>> resampled(np.array([1, -0.5, -0.5]), 6).round(3)
    array([ 1. ,  0.5, -0.5, -1. , -0.5,  0.5])
    """
    return np.fft.irfft(np.fft.rfft(history, norm="forward"), instants, norm="forward")


def position(point: FloatArray, surge: float, heave: float, pitch: float) -> tuple[FloatArray, FloatArray]:
    """Where points of the ship are, in the earth's axes.

    X = surge + x cos(pitch) + z sin(pitch),    Z = heave - x sin(pitch) + z cos(pitch)
    """
    x, z, cos, sin = point[:, 0], point[:, 2], np.cos(pitch), np.sin(pitch)
    return surge + x * cos + z * sin, heave - x * sin + z * cos


class HarmonicBalance:
    """The wrench on a ship for any periodic motion in one wave, and the motion at which it vanishes.

    `linear_loads` are those of `panel_method` on the same mesh, per unit amplitude.

    The potentials are those of linear waves: of the wave's own length, and of 1 / n^2 of it for harmonic n. A harmonic
    too short for the mesh has the added mass of the shortest wave that it resolves, and no damping, since at high
    frequencies the one tends to a constant and the other to zero.
    """

    def __init__(self, ship: Afloat, mesh: HullMesh, wave: StokesWave, harmonics: int = HARMONICS) -> None:
        self._ship, self._wave, self._hull = ship, wave, whole_hull(ship)
        self.girder = girder = Girder(ship, mesh)
        self.phases = np.linspace(0, 2 * pi, 2 * harmonics + 1, endpoint=False)
        self._w = wave.w * np.arange(harmonics + 1)
        self._on_hull = girder.pressure_on(*self._hull)

        potentials, airy = Potentials(mesh, inf), AiryWave(wave.k, inf, 0.0 if wave.direction > 0 else pi)
        diffraction, limit = potentials.diffraction(airy), 2 * pi / mesh.shortest_wave
        radiation = [
            potentials.radiation(k) if k <= limit else potentials.radiation(limit).real.astype(complex)
            for k in wave.k * np.arange(1, harmonics + 1) ** 2
        ]
        radiation.insert(0, np.zeros_like(radiation[0]))  # the mean position radiates nothing
        self._added_mass = np.array([girder.of_panel_pressure(ship.rho * phi[:, _PLANE]) for phi in radiation])
        self._reaction = np.array(
            [girder.reaction(w, phi)[-1][np.ix_(_PLANE, _PLANE)] for w, phi in zip(self._w, radiation, strict=True)]
        )
        scattered = girder.of_panel_pressure(ship.rho * ship.g * wave.amplitude * diffraction)
        self._diffraction = (scattered[..., None] * np.exp(1j * self.phases)).real

        buoyancy = girder.aft(self._on_hull, ship.rho * ship.g * np.maximum(-self._hull.point[:, 2:], 0))
        self._still_water = buoyancy + self._of_translation(np.zeros(1), 0.0, ship.g)

        reaction = girder.reaction(np.sqrt(ship.g * wave.k), radiation[1])
        excitation = girder.excitation(airy, diffraction)
        self.linear_loads: ComplexArray = girder.response(reaction, excitation)[1]
        linear_motion = np.linalg.solve(reaction[-1][np.ix_(_PLANE, _PLANE)], -excitation[-1, _PLANE])
        self._start = np.outer(wave.amplitude * linear_motion, np.exp(1j * self.phases)).real

    def wrench(self, motion: FloatArray) -> FloatArray:
        """A history of that aft of each cut, less that in still water.

        Nothing in the water holds the ship against the mean force along the waves. An ideal mooring does, with a steady
        horizontal pull that is spread as the mass is.
        """
        pitch, (forward, up) = motion[2], self._derivative(motion[:2], 2)
        wrench = self._of_incident_wave(motion) + self._diffraction + self._of_radiation(motion) - self._still_water
        wrench += self._of_translation(pitch, forward, up + self._ship.g) + self._of_rotation(pitch)
        drift = np.mean(wrench[-1, SURGE] * np.cos(pitch) + wrench[-1, HEAVE] * np.sin(pitch))
        return np.asarray(wrench + self._of_translation(pitch, drift / self.girder.masses.sum(), 0.0))

    def solve(self) -> FloatArray:
        """The motion, with no mean surge, at which the wrench on the whole ship is zero at every instant.

        Newton's method, with Krylov steps, starts from the linear motion. Its residual is the motion that would take
        up the wrench if the ship were linear. Whether the periodic motion is stable is not examined.
        """
        scale = self._wave.amplitude * np.array([[1], [1], [2 / self._ship.length]])
        try:
            with np.errstate(over="raise", invalid="raise"):
                solution = optimize.newton_krylov(
                    lambda scaled: self._linear_error(scale * scaled) / scale,
                    self._start / scale,
                    f_tol=_TOLERANCE,
                    maxiter=_MOST_ITERATIONS,
                    rdiff=1e-6,
                )
        except (optimize.NoConvergence, FloatingPointError) as error:
            raise ConvergenceError(
                "gives the ship no periodic motion that could be found. Lower it, and check that the hull reaches up "
                "to its deck.",
                field="wave_height",
            ) from error
        return np.asarray(scale * solution)

    def deck_is_submerged(self, motion: FloatArray) -> bool:
        """Whether the undisturbed wave ever covers any of it."""
        x = self._ship.along.x
        deck = Strips(self._ship.sections, x).deck
        has_deck = np.isfinite(deck)
        return bool(np.any(self._heads(self.girder.on_centreline(x[has_deck], deck[has_deck]), motion) > _AWASH))

    def keel_is_dry(self, motion: FloatArray) -> bool:
        """Whether the undisturbed wave ever uncovers the line of the keel, between the perpendiculars."""
        x = self._ship.origin + self._ship.length * np.linspace(-0.5, 0.5, 101)
        return bool(np.any(self._heads(self.girder.on_centreline(x, self._ship.sections.z.min()), motion) < 0))

    def _heads(self, point: FloatArray, motion: FloatArray) -> FloatArray:
        """A history of the undisturbed wave's head at points that move with the ship. It is negative in the air."""
        instants = zip(motion.T, self.phases, strict=True)
        return np.column_stack([self._wave.head(*position(point, *pose), phase) for pose, phase in instants])

    def _of_incident_wave(self, motion: FloatArray) -> FloatArray:
        """The hydrostatic and the Froude-Krylov pressure, on as much of the hull as is wet."""
        heads = np.maximum(self._heads(self._hull.point, motion), 0)
        return self.girder.aft(self._on_hull, self._ship.rho * self._ship.g * heads)

    def _of_radiation(self, motion: FloatArray) -> FloatArray:
        """(n w)^2 times the complex added mass times the motion, for each harmonic n."""
        harmonics = np.einsum("ncij,jn->cin", self._added_mass, self._w**2 * np.fft.rfft(motion))
        return np.fft.irfft(harmonics, self.phases.size)

    def _of_translation(self, pitch: FloatArray, forward: FloatArray | float, up: FloatArray | float) -> FloatArray:
        """The inertia of an acceleration in the earth's axes. Weight is that of g upwards.

        f / m = -(forward cos(pitch) - up sin(pitch), 0, forward sin(pitch) + up cos(pitch))
        """
        cos, sin = np.cos(pitch), np.sin(pitch)
        return self.girder.of_body_force(
            -np.array([forward * cos - up * sin, 0 * cos, forward * sin + up * cos])[:, None]
        )

    def _of_rotation(self, pitch: FloatArray) -> FloatArray:
        """The inertia of pitching about the origin.

        f / m = (x, 0, z) (d pitch / dt)^2 - (z, 0, -x) d^2 pitch / dt^2
        """
        x, y, z = self.girder.centres.T[..., None]
        rate, acceleration = self._derivative(pitch, 1), self._derivative(pitch, 2)
        return self.girder.of_body_force(np.array([x, y, z]) * rate**2 - np.array([z, y, -x]) * acceleration)

    def _derivative(self, history: FloatArray, order: int) -> FloatArray:
        return np.fft.irfft((1j * self._w) ** order * np.fft.rfft(history), self.phases.size)

    def _linear_error(self, motion: FloatArray) -> FloatArray:
        """By how much the motion would be wrong, if the wrench that is left came of the linear reaction alone."""
        left = np.fft.rfft(self.wrench(motion)[-1, _PLANE]).T[..., None]
        mean = np.append(motion[0].sum(), np.linalg.solve(self._reaction[0, 1:, 1:], left[0, 1:]))
        harmonics = np.linalg.solve(self._reaction[1:], left[1:])[..., 0]
        return np.fft.irfft(np.vstack([mean, harmonics]).T, self.phases.size)
