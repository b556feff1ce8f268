"""Heave, pitch and the vertical loads in regular waves, by linear strip theory."""

from math import sqrt
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from hullproof.errors import choose, warn
from hullproof.hull.mass import MassDistribution
from hullproof.hull.offsets import Hull
from hullproof.hull.stations import telling_stations
from hullproof.loads.afloat import afloat
from hullproof.loads.contour_panels import ComplexArray
from hullproof.loads.radiation import HeavingSection, heaving_section
from hullproof.loads.responses import ShipResponses, responses_of, wave_pairs
from hullproof.units import Quantity
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY, FloatArray, scalar, whole

DiffractionFrequency: TypeAlias = Literal["encounter", "wave"]

HIGHEST_FROUDE = 0.45
SLOWEST_ENCOUNTER = 0.1  # times sqrt(g/L)


class _Waves(NamedTuple):
    """Columns, with a row for each wave."""

    w: FloatArray
    k: FloatArray
    cos: FloatArray
    sin: FloatArray
    encounter: FloatArray
    diffracted: FloatArray  # the frequency of the potential that gives the diffraction
    slowest: float


def strip_theory(
    *,
    hull: Hull,
    mass: MassDistribution,
    draught: Quantity,
    speed: Quantity,
    frequency: Quantity,
    heading: Quantity,
    trim: Quantity | None = None,
    stations: Quantity | None = None,
    diffraction_frequency: DiffractionFrequency = "encounter",
    panels: int = 20,
    sections: int = 61,
    density: Quantity = SEA_WATER_DENSITY,
    gravity: Quantity = GRAVITY,
) -> ShipResponses:
    """The strip theory of Salvesen, Tuck and Faltinsen, for a rigid, upright hull in deep water.

        w(x) = heave - x pitch,    D = i w_e - U d/dx,    w_e = w - k U cos(heading)
        momentum   m = A Dw + rho integral of psi dphi_0/dn dl,    A = -rho integral of psi n_z dl = a - i b/w_e
        force      f = -D m - rho g B w + w_e^2 mass w - integral of p_0 n_z dl

    psi is the section's heave potential at the encounter frequency, and phi_0 and p_0 belong to the incident wave.
    Heave and pitch make the force and the moment of f vanish, and the loads are its integrals from the aft end.
    The flow leaves a transom cleanly. There is no surge, no lengthwise force, no viscosity and no flare.
    With `diffraction_frequency` "wave", the psi of the diffraction integral is that at the wave's own frequency,
    which is the choice that reproduces PDStrip under way. At rest the two are the same.

    `frequency` and `heading` are broadcast together. Without `stations`, the loads are at mid-length. A section's
    added mass grows without bound as w_e goes to zero, so under 0.1 sqrt(g/L) that value's is used, with a
    warning. `draught` is at mid-length, and `trim` is by the stern: each section is taken at its own draught. Of a
    hull with more stations than `sections`, that many are solved, and as many more as keep its shape within 0.1 %.

    Valid up to a Froude number of 0.45 and a trim of L/20. The mass must be within 1 % of the displacement, with its
    centre within 0.2 % of the length from the buoyancy's: `still_water_balance` gives that draught and trim.
    Source: Salvesen, Tuck and Faltinsen (1970), at second hand.
    """
    ship = afloat(hull=hull, mass=mass, draught=draught, trim=trim, stations=stations, density=density, gravity=gravity)
    rho, g, offsets, L, origin, along = ship.rho, ship.g, ship.sections, ship.length, ship.origin, ship.along
    level, cuts, fore = ship.level(offsets.x), ship.cuts, ship.fore_end
    U = scalar(speed, "m/s", "speed", (0.0, HIGHEST_FROUDE * sqrt(g * L)))
    w, beta = wave_pairs(frequency, heading)
    waves = _waves(w.reshape(-1, 1), np.radians(beta).reshape(-1, 1), U, g, L, diffraction_frequency)

    chosen = telling_stations(offsets, level, whole(sections, "sections", (5, 500)))
    used, count = offsets.take(chosen), whole(panels, "panels", (4, 100))
    outlines = zip(used.y.round(9), used.z, level[chosen].tolist(), strict=True)
    solvers = [heaving_section(tuple(y), tuple(z), local_draught, count) for y, z, local_draught in outlines]
    at_stations = np.stack([_section_terms(solver, waves, rho, g) for solver in solvers], axis=-1)

    def momentum_and_force(x: FloatArray, mass_per_length: FloatArray) -> tuple[ComplexArray, ComplexArray]:
        """For unit heave, unit pitch and the wave, along the first axis. The force lacks its U dm/dx."""
        stiffness, A, diffraction, pressure = (along.between(used.x, term, x) for term in at_stations)
        s, wave = 1j * waves.encounter, np.exp(-1j * waves.k * waves.cos * (x - origin))
        restoring = -(stiffness + s * s * mass_per_length)
        m = np.array([A * s, A * (U - s * (x - origin)), diffraction * wave])
        return m, np.array([restoring, -restoring * (x - origin), pressure * wave]) - s * m

    m, f = momentum_and_force(along.x, along.mass)
    ends = np.append(cuts, fore)
    m_ends, m_aft = momentum_and_force(ends, 0 * ends)[0], momentum_and_force(offsets.x[:1], np.zeros(1))[0]
    m_ends[..., ends >= offsets.x[-1]] = 0  # the water ahead of the bow is at rest
    shear = -(along.integral(f, ends) + U * (m_ends - m_aft * (ends >= offsets.x[0])))
    moment = -(along.moment(f, ends) + U * along.integral(m - m_aft * (along.x >= offsets.x[0]), ends))

    at_bow = np.array([shear[..., -1], moment[..., -1] / L]).transpose(2, 0, 1)  # both must vanish
    heave, pitch = np.linalg.solve(at_bow[..., :2], -at_bow[..., 2:]).transpose(1, 0, 2)

    V, M = ((heave * load[0] + pitch * load[1] + load[2])[:, :-1] for load in (shear, moment))
    return responses_of(ship, w, beta, U, {"heave": heave, "pitch": pitch, "shear": V, "bending_moment": M})


def _waves(w: FloatArray, beta: FloatArray, U: float, g: float, L: float, diffraction: DiffractionFrequency) -> _Waves:
    k, slowest = w**2 / g, SLOWEST_ENCOUNTER * sqrt(g / L)
    encounter = w - k * U * np.cos(beta)
    if np.any((np.abs(encounter) < slowest) & (w > 2 * slowest)):
        warn("The ship keeps pace with some of these waves. Strip theory does not hold near zero encounter frequency.")
    diffracted = choose({"encounter": encounter, "wave": w}, diffraction, "diffraction_frequency")
    return _Waves(w, k, np.cos(beta), np.sin(beta), encounter, diffracted, slowest)


def _section_terms(section: HeavingSection | None, waves: _Waves, rho: float, g: float) -> ComplexArray:
    """Stiffness, complex added mass, diffraction momentum and Froude-Krylov force, for a crest on the centreline."""
    if section is None:
        return np.zeros((4, waves.w.size), dtype=complex)

    def psi(w: FloatArray) -> ComplexArray:  # a negative frequency is that of a wave which the ship overtakes
        potentials = section.potentials(np.maximum(w.ravel() ** 2, waves.slowest**2) / g)
        return np.where(w < 0, potentials.conj(), potentials)

    point, normal, dl = section.panels.middle, section.panels.normal, 2 * section.panels.length
    decay, across = np.exp(waves.k * point.imag), waves.k * waves.sin * point.real
    incident_velocity = 1j * waves.w * decay * (normal.imag * np.cos(across) - waves.sin * normal.real * np.sin(across))
    return np.array(
        [
            np.full(waves.w.size, 2 * rho * g * section.panels.half_breadth),
            -rho * (psi(waves.encounter) * normal.imag) @ dl,
            rho * (psi(waves.diffracted) * incident_velocity) @ dl,
            -rho * g * (decay * np.cos(across) * normal.imag) @ dl,
        ]
    )
