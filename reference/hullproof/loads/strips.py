"""What the water does to each strip of a hull, per length. All is in SI units, and time goes as exp(i w t)."""

from typing import NamedTuple

import numpy as np

from hullproof.hull.stations import telling_stations
from hullproof.loads.afloat import Afloat
from hullproof.loads.contour_panels import HEAVE, SWAY, ComplexArray, Panels
from hullproof.loads.radiation import RadiatingSection, radiating_section
from hullproof.units.arguments import FloatArray


class Waves(NamedTuple):
    """Columns, with a row for each wave. A section's potentials are never solved under the frequency `slowest`."""

    w: FloatArray
    k: FloatArray
    cos: FloatArray
    sin: FloatArray
    encounter: FloatArray
    diffracted: FloatArray  # the frequency of the potential that gives the diffraction
    slowest: float


class Strip(NamedTuple):
    """The last axis is for the waves, and any before it are for heave, sway and roll. Moments are about the axis.

    Those of the wave are for a crest on the centreline. The last two have an integral over the area, and its moment.
    """

    added_mass: ComplexArray  # a - i b/w, by the force's mode and the motion's
    diffraction: ComplexArray  # a momentum
    froude_krylov: ComplexArray
    stiffness: ComplexArray  # the force of the still water against unit heave, and that and its moment against roll
    thrust: ComplexArray  # of the wave's pressure
    area: ComplexArray


class StripsAlong:
    """The strips at the stations that tell the hull's shape, and linearly between them."""

    def __init__(self, ship: Afloat, waves: Waves, *, sections: int, panels: int) -> None:
        used = ship.sections.take(telling_stations(ship.sections, ship.level(ship.sections.x), sections))
        self.ship, self.x, levels = ship, used.x, ship.level(used.x)
        solvers = [
            radiating_section(tuple(y), tuple(z), level, panels)
            for y, z, level in zip(used.y.round(9), used.z, levels.tolist(), strict=True)
        ]
        axes = (ship.inertia.axis if ship.inertia else 0.0) - levels
        strips = [_strip(solver, waves, axis, ship) for solver, axis in zip(solvers, axes, strict=True)]
        self.at_stations = Strip(*(np.stack(terms, axis=-1) for terms in zip(*strips, strict=True)))
        self._carry_to_knife_edges(np.array([solver is not None for solver in solvers]), used.z.min(axis=1) < levels)

    def _carry_to_knife_edges(self, has_breadth: np.ndarray, has_draught: np.ndarray) -> None:
        """A station with a draught and no breadth, as at a stem, is a plate. Sideways it acts as its neighbour does."""
        for i in np.flatnonzero(has_draught & ~has_breadth):
            if beside := [j for j in (i - 1, i + 1) if 0 <= j < self.x.size and has_breadth[j]]:
                for term in (self.at_stations.added_mass, self.at_stations.diffraction):
                    term[SWAY:, ..., i] = term[SWAY:][..., beside].mean(axis=-1)

    def at(self, term: ComplexArray, x: FloatArray) -> ComplexArray:
        """A term of `at_stations`, or a part of one, at each x."""
        return self.ship.along.between(self.x, term, x)


def _strip(section: RadiatingSection | None, waves: Waves, axis: float, ship: Afloat) -> Strip:
    """One section, with its `axis` that far above the water. A mode has the normal n and the potential psi.

        added mass    -rho integral of psi_k n_j dl
        diffraction    rho integral of psi_j dphi_0/dn dl
        Froude-Krylov  -integral of p_0 n_j dl,    p_0 = rho g exp(k z - i k y sin(heading))

    Heave takes the part of the incident wave that is even in y, and sway and roll the odd part.
    """
    count, rho, g = waves.w.size, ship.rho, ship.g
    if section is None:
        return Strip(np.zeros((3, 3, count), dtype=complex), *np.zeros((3, 3, count)), *np.zeros((2, 2, count)))
    to_axis = np.array([[1, 0, 0], [0, 1, 0], [0, axis, 1]])

    def psi(w: FloatArray) -> ComplexArray:  # a negative frequency is that of a wave which the ship overtakes
        potentials = to_axis @ section.potentials(np.maximum(w.ravel() ** 2, waves.slowest**2) / g)
        return np.asarray(np.where(w[..., None] < 0, potentials.conj(), potentials).swapaxes(0, 1))

    panels, radiated = section.panels, psi(waves.encounter)
    point, normal, dl, modes = panels.middle, panels.normal, 2 * panels.length, to_axis @ panels.modes
    decay, across = np.exp(waves.k * point.imag), waves.k * waves.sin * point.real
    even, odd = decay * np.cos(across), -1j * decay * np.sin(across)
    wave, other_part = np.array([even, odd, odd]), np.array([odd, even, even])
    incident_velocity = waves.w * (1j * normal.imag * wave + waves.sin * normal.real * other_part)
    added_mass = -rho * np.einsum("jp,kwp->jkw", modes * dl, radiated)
    added_mass[HEAVE, SWAY:] = added_mass[SWAY:, HEAVE] = 0  # by symmetry
    area = _over_area(panels, axis, point.real)
    inner, outer = panels.waterlines.T
    stiffness = rho * g * np.array([2 * panels.half_breadth, -area[0], 2 * np.sum(outer**3 - inner**3) / 3 + area[1]])
    diffracted = radiated if waves.diffracted is waves.encounter else psi(waves.diffracted)
    return Strip(
        added_mass=added_mass,
        diffraction=rho * (diffracted * incident_velocity) @ dl,
        froude_krylov=-rho * g * (wave * modes[:, None]) @ dl,
        stiffness=np.outer(stiffness, np.ones(count)),
        thrust=_over_area(panels, axis, rho * g * decay * point.real * np.sinc(across / np.pi)),
        area=np.outer(area, np.ones(count)),
    )


def _over_area(panels: Panels, axis: float, outwards: FloatArray) -> ComplexArray:
    """A field's integral and its moment, by Green's theorem, from its integral from the centreline to each panel."""
    dz = 2 * panels.length * panels.normal.real
    return np.array([outwards @ dz, outwards * (panels.middle.imag - axis) @ dz])
