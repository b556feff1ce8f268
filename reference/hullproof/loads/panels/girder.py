"""From pressures and inertia to motions and sectional loads. All is in SI units, in the axes of `surface`.

A motion is three displacements and three rotations about the mesh's origin. A wrench is three forces and three moments
about it. Forces are resolved in axes that move with the ship, so the still-water pressure stays as it is, and the
weight tilts.
"""

from math import atan, cos, sin

import numpy as np
from scipy.sparse import csr_array

from hullproof.loads.afloat import Afloat, added_roll_damping
from hullproof.loads.contour_panels import ComplexArray
from hullproof.loads.panels.airy import AiryWave
from hullproof.loads.panels.closure import exact_hydrostatics
from hullproof.loads.panels.mesh import HullMesh
from hullproof.loads.panels.surface import MeshHydrostatics, mesh_hydrostatics, quadrature
from hullproof.units.arguments import FloatArray

SURGE, SWAY, HEAVE, ROLL, PITCH, YAW = range(6)


def displacement_at(point: FloatArray) -> FloatArray:
    """For each point, the 3 by 6 matrix from a motion to the point's displacement.

        u = translation + rotation x r

    Its transpose turns a force at the point into a wrench.
    """
    turned = np.cross(np.eye(3), point[:, None]).transpose(0, 2, 1)
    return np.concatenate([np.broadcast_to(np.eye(3), turned.shape), turned], axis=2)


def balanced_masses(ship: Afloat, mesh: MeshHydrostatics) -> FloatArray:
    """The mass at each point of `ship.along`, scaled so that it floats the mesh as it lies.

        m' = m (a + b x),    sum of m' = rho V,    sum of m' x = rho V x_B

    Without this, the loads would not vanish as the waves grow long. `Closure` gives the size of the change.
    """
    m, powers = ship.along.mass * ship.along.dx, np.vander(ship.along.x - ship.origin, 2, increasing=True)
    factors = np.linalg.solve(powers.T * m @ powers, ship.rho * mesh.volume * np.array([1, mesh.x]))
    return np.asarray(m * (powers @ factors))


class Girder:
    """A rigid ship, and the wrench on what is aft of each of its cuts. A last cut, beyond the bow, takes in all of it.

    Without `ship.inertia`, the mass and the axis are at the height of the centre of buoyancy, and only surge, heave and
    pitch are free. The mass is a line of `masses` at the `centres`.
    """

    def __init__(self, ship: Afloat, mesh: HullMesh) -> None:
        self._ship, inertia, cuts = ship, ship.inertia, ship.cuts - ship.origin
        self._free = [*range(6)] if inertia else [SURGE, HEAVE, PITCH]
        buoyancy = exact_hydrostatics(ship)
        KB = buoyancy.z + float(ship.level(np.asarray(buoyancy.x + ship.origin)))
        height, vcg, axis = (inertia.height, inertia.vcg, inertia.axis) if inertia else (KB, KB, KB)
        self._at_centre = displacement_at(self.on_centreline(np.array([ship.origin]), vcg))[0]
        self.axis_height, self._at_axis = axis, self.on_centreline(ship.cuts, axis)

        self._ends, self._end_of_cut = np.unique(
            np.append(np.where(ship.cuts < ship.fore_end, cuts, np.inf), np.inf), return_inverse=True
        )
        self._point, area, self._panel = quadrature(mesh.wetted, cuts)
        self._on_shell = self.pressure_on(self._point, area)

        centres = self.on_centreline(ship.along.x, height)
        m, at_centres = balanced_masses(ship, mesh_hydrostatics(mesh.wetted)), displacement_at(centres)
        unit_forces = [self._gathering(centres[:, 0], at_centres[:, i]) for i in range(3)]
        self.centres, self.masses, self._unit_forces = centres, m, unit_forces
        self._torque = self._gathering(centres[:, 0], np.tile(np.eye(6)[ROLL], (m.size, 1)))
        self._mass = self.of_body_force(at_centres.transpose(1, 0, 2))
        if inertia:
            self._mass[..., ROLL] += self.aft(self._torque, m * inertia.gyradius**2)

        self._restoring = self.aft(self._on_shell, -ship.rho * ship.g * displacement_at(self._point)[:, 2])
        self._restoring[..., PITCH] += self.aft(unit_forces[0], m * ship.g)
        self._restoring[..., ROLL] -= self.aft(unit_forces[1], m * ship.g)

    def reaction(self, w: float, radiation: ComplexArray) -> ComplexArray:
        """The wrench aft of each cut, with a last axis for each unit motion.

            on the shell    p = rho w^2 phi - rho g (heave + y roll - x pitch)
            on a mass       f = w^2 m u + m g (pitch, -roll, 0)
            about x         w^2 m r^2 roll - i w B roll

        phi is the `radiation` potential per unit velocity, r the roll gyradius, and B the `added_roll_damping`.
        """
        ship = self._ship
        added_mass = self.of_panel_pressure(ship.rho * radiation)
        reaction = np.asarray(w**2 * (self._mass + added_mass) + self._restoring)
        if ship.inertia:
            about_centre = np.append(-self._at_centre[:, ROLL], [1, 0, 0])
            added_inertia = about_centre @ added_mass[-1].real @ about_centre
            B = added_roll_damping(ship, ship.inertia, np.array([added_inertia]))[0]
            reaction[..., ROLL] -= 1j * w * self.aft(self._torque, B * ship.along.dx)
        return reaction

    def excitation(self, wave: AiryWave, diffraction: ComplexArray) -> ComplexArray:
        """The wrench aft of each cut, from the incident and the diffracted pressure on the fixed hull."""
        head = wave.head(self._point) + diffraction[self._panel]
        return self.aft(self._on_shell, self._ship.rho * self._ship.g * head)

    def response(self, reaction: ComplexArray, excitation: ComplexArray) -> tuple[ComplexArray, ComplexArray]:
        """The six motions, and a row for each of the six loads, as `ShipResponses` has them.

        reaction motion + excitation = 0 on the whole ship,    load = -(reaction motion + excitation) aft of a cut
        """
        motion, free = np.zeros(6, dtype=complex), self._free
        motion[free] = np.linalg.solve(reaction[-1][np.ix_(free, free)], -excitation[-1, free])
        return np.append(self._at_centre @ motion, motion[ROLL:]), self.loads(reaction @ motion + excitation)

    def loads(self, wrench: np.ndarray) -> np.ndarray:
        """A row for each of the six loads that hold the wrench aft of each cut.

        They are moved to the axis, and turned through the angle of trim to lie along the baseline.
        """
        force, moment = np.split(-wrench[:-1], 2, axis=1)
        angle = atan(self._ship.trim / self._ship.length)
        axes = np.array([[cos(angle), 0, sin(angle)], [0, 1, 0], [-sin(angle), 0, cos(angle)]])
        return np.concatenate([axes @ force.T, axes @ (moment - np.cross(self._at_axis, force)).T])

    def of_panel_pressure(self, pressure: np.ndarray) -> np.ndarray:
        """The wrench aft of each cut, from a pressure on each wetted panel. Any further axis is kept."""
        return self.aft(self._on_shell, pressure[self._panel])

    def of_body_force(self, per_mass: FloatArray) -> FloatArray:
        """The same, from a force per unit mass, with axes for x, y and z, for the `centres`, and for the cases."""
        parts = zip(self._unit_forces, self.masses[:, None] * per_mass, strict=True)
        return np.asarray(np.sum([self.aft(unit_force, force) for unit_force, force in parts], axis=0))

    def pressure_on(self, point: FloatArray, area: FloatArray) -> csr_array:
        """The matrix with which `aft` integrates a pressure at each point, on its area as a vector into the water."""
        return self._gathering(point[:, 0], -np.einsum("pij,pi->pj", displacement_at(point), area))

    def aft(self, gathering: csr_array, scales: np.ndarray) -> np.ndarray:
        """The wrench aft of each cut. Any further axis of the `scales` is kept."""
        between_cuts = (gathering @ scales).reshape(self._ends.size, 6, *scales.shape[1:])
        return np.asarray(between_cuts.cumsum(axis=0)[self._end_of_cut])

    def on_centreline(self, x: FloatArray, height: FloatArray | float) -> FloatArray:
        """Points in the mesh's axes, from the ship's x and a height above the baseline."""
        return np.column_stack([x - self._ship.origin, 0 * x, height - self._ship.level(x)])

    def _gathering(self, x: FloatArray, wrenches: FloatArray) -> csr_array:
        """The matrix that scales a wrench at each x, and adds up those between each two cuts."""
        rows = 6 * np.searchsorted(self._ends, x, side="right")[:, None] + np.arange(6)
        columns = np.repeat(np.arange(x.size), 6)
        return csr_array((wrenches.ravel(), (rows.ravel(), columns)), shape=(6 * self._ends.size, x.size))
