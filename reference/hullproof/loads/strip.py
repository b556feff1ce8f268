"""Motions and sectional loads in regular waves, by linear strip theory."""

from math import sqrt
from typing import Literal, TypeAlias

import numpy as np

from hullproof.errors import choose, warn
from hullproof.hull.mass import MassDistribution
from hullproof.hull.offsets import Hull
from hullproof.loads.afloat import afloat, with_any_inertia
from hullproof.loads.responses import ShipResponses, responses_of, wave_pairs
from hullproof.loads.strip_loads import Seaway, lateral, vertical
from hullproof.loads.strips import StripsAlong, Waves
from hullproof.units import Quantity
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY, FloatArray, scalar, whole

DiffractionFrequency: TypeAlias = Literal["encounter", "wave"]

HIGHEST_FROUDE = 0.45
SLOWEST_ENCOUNTER = 0.1  # times sqrt(g/L)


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
    mass_height: Quantity | None = None,
    roll_gyradius: Quantity | None = None,
    axis_height: Quantity | None = None,
    roll_damping: float | None = None,
    diffraction_frequency: DiffractionFrequency = "encounter",
    panels: int = 20,
    sections: int = 61,
    density: Quantity = SEA_WATER_DENSITY,
    gravity: Quantity = GRAVITY,
) -> ShipResponses:
    """The strip theory of Salvesen, Tuck and Faltinsen, for a rigid, upright hull in deep water.

    Each section has the flow that it would have alone in two dimensions. The motions are those that make the loads
    vanish at the fore end, and the loads are the integrals of the forces from the aft end. The flow leaves a transom
    cleanly. There is no viscosity and no flare.

    With `mass_height` and `roll_gyradius`, it gives six motions and six loads. Each of the two is one value, or one for
    each point of the mass. The loads are then about `axis_height`, or else KB, and `roll_damping` is a share of the
    critical damping, beyond that of the waves. Without them, there is no lateral motion and no lengthwise force.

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
    ship = with_any_inertia(ship, mass_height, roll_gyradius, axis_height, roll_damping)
    U = scalar(speed, "m/s", "speed", (0.0, HIGHEST_FROUDE * sqrt(ship.g * ship.length)))
    w, beta = wave_pairs(frequency, heading)
    waves = _waves(w.reshape(-1, 1), np.radians(beta).reshape(-1, 1), U, ship.g, ship.length, diffraction_frequency)
    strips = StripsAlong(
        ship, waves, sections=whole(sections, "sections", (5, 500)), panels=whole(panels, "panels", (4, 100))
    )
    sea = Seaway(ship, strips, waves, U)
    return responses_of(ship, w, beta, U, vertical(sea) | (lateral(sea, ship.inertia) if ship.inertia else {}))


def _waves(w: FloatArray, beta: FloatArray, U: float, g: float, L: float, diffraction: DiffractionFrequency) -> Waves:
    k, slowest = w**2 / g, SLOWEST_ENCOUNTER * sqrt(g / L)
    encounter = w - k * U * np.cos(beta)
    if np.any((np.abs(encounter) < slowest) & (w > 2 * slowest)):
        warn("The ship keeps pace with some of these waves. Strip theory does not hold near zero encounter frequency.")
    diffracted = choose({"encounter": encounter, "wave": w}, diffraction, "diffraction_frequency")
    return Waves(w, k, np.cos(beta), np.sin(beta), encounter, diffracted, slowest)
