"""The equations of strip theory: the loads that each motion and the wave cause, and the motions that close them.

All is in SI units. A load has an axis for its causes, which are the unit motions and last the wave; then one for the
waves; and then one for the places: the cuts, and last the fore end.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from hullproof.loads.afloat import Afloat, Inertia, added_roll_damping
from hullproof.loads.contour_panels import HEAVE, ROLL, SWAY, ComplexArray
from hullproof.loads.strips import StripsAlong, Waves
from hullproof.units.arguments import FloatArray

Along: TypeAlias = Callable[[FloatArray], ComplexArray]


@dataclass(frozen=True, eq=False)
class Seaway:
    """A ship at the speed U in some waves."""

    ship: Afloat
    strips: StripsAlong
    waves: Waves
    U: float

    @property
    def s(self) -> ComplexArray:
        """The derivative in time."""
        return np.asarray(1j * self.waves.encounter, dtype=np.complex128)

    @property
    def ends(self) -> FloatArray:
        return np.append(self.ship.cuts, self.ship.fore_end)

    def of_wave(self, term: ComplexArray, x: FloatArray) -> ComplexArray:
        """A strip's term for a crest on its centreline, with the phase that the wave has at each x."""
        return self.strips.at(term, x) * np.exp(-1j * self.waves.k * self.waves.cos * (x - self.ship.origin))

    def integrals(self, force: ComplexArray, momentum: Along) -> tuple[ComplexArray, ComplexArray]:
        """The resultant aft of each place, and its second integral, of a force per length less D times a momentum.

        The flow leaves the stern with the momentum that it has there, and the water ahead of the bow is at rest.
        """
        along, ends, (aft, fore) = self.ship.along, self.ends, self.ship.sections.x[[0, -1]]
        m, m_aft = momentum(along.x), momentum(np.array([aft]))
        f, m_ends = force - self.s * m, momentum(ends) * (ends < fore)
        return (
            along.integral(f, ends) + self.U * (m_ends - m_aft * (ends >= aft)),
            along.moment(f, ends) + self.U * along.integral(m - m_aft * (along.x >= aft), ends),
        )


def vertical(sea: Seaway) -> dict[str, ComplexArray]:
    """Heave and pitch, with the vertical shear force and bending moment.

        w(x) = heave - x pitch,    D = i w_e - U d/dx,    w_e = w - k U cos(heading)
        momentum   m = A Dw + rho integral of psi dphi_0/dn dl,    A = -rho integral of psi n_z dl = a - i b/w_e
        force      f = -D m - rho g B w + w_e^2 mass w - integral of p_0 n_z dl

    psi is the section's heave potential at the encounter frequency, and phi_0 and p_0 belong to the incident wave.
    Where the mass has its heights, the lengthwise forces add surge, the axial force and their own moment.
    """
    ship, terms, s, x = sea.ship, sea.strips.at_stations, sea.s, sea.ship.along.x

    def momentum(x: FloatArray) -> ComplexArray:
        A = sea.strips.at(terms.added_mass[HEAVE, HEAVE], x)
        return np.array([A * s, A * (sea.U - s * (x - ship.origin)), sea.of_wave(terms.diffraction[HEAVE], x)])

    restoring = -(sea.strips.at(terms.stiffness[HEAVE], x) + s * s * ship.along.mass)
    force = np.array([restoring, -restoring * (x - ship.origin), sea.of_wave(terms.froude_krylov[HEAVE], x)])
    upwards, turning = sea.integrals(force, momentum)
    if not ship.inertia:
        return _closed(["heave", "pitch"], {"shear": -upwards, "bending_moment": -turning})
    forwards, about_axis = lengthwise(sea, ship.inertia)
    upwards, turning = (np.concatenate([0 * load[:1], load]) for load in (upwards, turning))  # surge causes neither
    return _closed(
        ["surge", "heave", "pitch"], {"axial": -forwards, "shear": -upwards, "bending_moment": -turning - about_axis}
    )


def lengthwise(sea: Seaway, inertia: Inertia) -> tuple[ComplexArray, ComplexArray]:
    """The forward force aft of each place, and its moment about the axis, from surge, heave, pitch and the wave.

        on the mass     f = mass (g pitch + w_e^2 (surge + (z - KG) pitch))
        on the hull     F = integral of p over the cut - integral of dp/dx over the volume aft of it
                        p = p_0 - rho g (heave - x pitch)

    In the ship's axes, the weight and the buoyancy both lean as it pitches. Radiation and diffraction have no
    lengthwise part, so surge has no added mass.
    """
    ship, terms, s, along = sea.ship, sea.strips.at_stations, sea.s, sea.ship.along

    def weighted(order: int) -> ComplexArray:  # by that power of the height above the axis
        def pressure(x: FloatArray) -> ComplexArray:
            still = ship.rho * ship.g * sea.strips.at(terms.area[order], x)
            return np.array([0 * still, -still, still * (x - ship.origin), sea.of_wave(terms.thrust[order], x)])

        none, per_heave, _, of_wave = pressure(along.x)
        slope = np.array([none, none, -per_heave, -1j * sea.waves.k * sea.waves.cos * of_wave])
        mass = along.mass * (inertia.height - inertia.axis) ** order
        on_mass = np.array([-s * s * mass, none, (ship.g - s * s * (inertia.height - inertia.vcg)) * mass, none])
        on_cut = pressure(sea.ends) * (sea.ends < ship.sections.x[-1])
        return np.asarray(on_cut + along.integral(on_mass - slope, sea.ends))

    return weighted(0), weighted(1)


def lateral(sea: Seaway, inertia: Inertia) -> dict[str, ComplexArray]:
    """Sway, roll and yaw, with the horizontal shear force, the torsion and the horizontal moment.

        v(x) = sway + x yaw + (KG - h) roll,    which is the motion of the axis, at the height h
        momentum   m_j = A_j2 Dv + A_j4 D roll + rho integral of psi_j dphi_0/dn dl,    for sway (2) and roll (4)
        on the mass     f = mass (w_e^2 (v - (z - h) roll) - g roll),    q = -(z - h) f + w_e^2 mass k^2 roll
        on the hull     f = -D m_2 + rho g A roll - integral of p_0 n_2 dl
                        q = -D m_4 - (rho g (B^3/12 + A (zB - h)) + i w_e b) roll - integral of p_0 n_4 dl

    q is the moment about the axis, k the roll gyradius, b the added roll damping, and zB the centroid of the area A.
    As is usual in strip theory, the lengthwise pressure has no part in the horizontal moment.
    """
    ship, terms, s, along, x = sea.ship, sea.strips.at_stations, sea.s, sea.ship.along, sea.ship.along.x
    above, KG = inertia.height - inertia.axis, inertia.vcg - inertia.axis

    def momentum(mode: int) -> Along:
        def of(x: FloatArray) -> ComplexArray:
            A2, A4 = sea.strips.at(terms.added_mass[mode, SWAY:], x)
            diffracted = sea.of_wave(terms.diffraction[mode], x)
            return np.array([A2 * s, (A2 * KG + A4) * s, A2 * (s * (x - ship.origin) - sea.U), diffracted])

        return of

    pull = -s * s * along.mass
    f = np.array([pull, pull * (KG - above) - ship.g * along.mass, pull * (x - ship.origin), 0 * pull])
    q, about_centre = -above * f, np.array([KG, 1])
    added_inertia = sea.strips.at(
        np.einsum("j,jkwx,k->wx", about_centre, terms.added_mass[SWAY:, SWAY:], about_centre), x
    )
    q[1] += pull * inertia.gyradius**2 - s * added_roll_damping(ship, inertia, added_inertia.real @ along.dx)
    for force, mode in ((f, SWAY), (q, ROLL)):
        force[1] -= sea.strips.at(terms.stiffness[mode], x)
        force[3] += sea.of_wave(terms.froude_krylov[mode], x)
    (to_port, turning), (twisting, _) = sea.integrals(f, momentum(SWAY)), sea.integrals(q, momentum(ROLL))
    return _closed(
        ["sway", "roll", "yaw"], {"horizontal_shear": -to_port, "torsion": -twisting, "horizontal_moment": turning}
    )


def _closed(motions: Sequence[str], loads: Mapping[str, ComplexArray]) -> dict[str, ComplexArray]:
    """The motions that make every load vanish at the fore end, and the loads at the cuts with them."""
    at_bow = np.array([load[..., -1] for load in loads.values()]).transpose(2, 0, 1)
    found = np.linalg.solve(at_bow[..., :-1], -at_bow[..., -1:]).transpose(1, 0, 2)
    at_cuts = {name: (np.sum(found * load[:-1], axis=0) + load[-1])[:, :-1] for name, load in loads.items()}
    return dict(zip(motions, found, strict=True)) | at_cuts
