"""Six motions and six sectional loads in regular waves, by a linear panel method."""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil, inf, pi, radians, sqrt, tanh

import numpy as np

from hullproof.errors import InputError
from hullproof.hull.mass import MassDistribution
from hullproof.hull.offsets import Hull
from hullproof.loads.afloat import afloat, with_any_inertia
from hullproof.loads.panels.airy import AiryWave, wave_number
from hullproof.loads.panels.closure import Closure, closure_of
from hullproof.loads.panels.girder import Girder
from hullproof.loads.panels.mesh import HullMesh, mesh_of
from hullproof.loads.panels.potentials import SHALLOWEST, Potentials
from hullproof.loads.panels.surface import mesh_hydrostatics
from hullproof.loads.responses import LOADS, MOTIONS, ShipResponses, responses_of, wave_pairs
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import GRAVITY, POSITIVE, SEA_WATER_DENSITY, scalar, whole

DEFAULT_PANELS, FEWEST_PANELS, MOST_PANELS = 1500, 200, 6000
_LEAST_DEPTH = 1.1  # of the deepest draught
_ROUNDING, _SPARE_PANELS = 1.005, 1.2  # margins, so that the advice of a refusal works as it is printed
_VERTICAL = ("heave", "pitch", "shear", "bending_moment")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class PanelResponses(ShipResponses):
    """`ShipResponses`, with the number of `panels` on the wetted hull, what they resolve, and how well they close."""

    panels: int
    shortest_wavelength: Quantity
    closure: Closure


def panel_method(
    *,
    hull: Hull,
    mass: MassDistribution,
    draught: Quantity,
    frequency: Quantity,
    heading: Quantity,
    mass_height: Quantity | None = None,
    roll_gyradius: Quantity | None = None,
    axis_height: Quantity | None = None,
    roll_damping: float | None = None,
    trim: Quantity | None = None,
    stations: Quantity | None = None,
    water_depth: Quantity | None = None,
    panels: int = DEFAULT_PANELS,
    density: Quantity = SEA_WATER_DENSITY,
    gravity: Quantity = GRAVITY,
    progress: Callable[[int, int], None] | None = None,
) -> PanelResponses:
    """Linear radiation and diffraction in three dimensions, for a rigid, upright hull at rest.

        p = p_incident + p_diffracted + p_radiated - rho g (heave + y roll - x pitch)
        load = -(integral of -p n dS + inertia + tilted weight), over what is aft of the station

    The motions make the six loads vanish at the fore end. Capytaine, which is the extra "panel", gives the radiated and
    the diffracted pressure on about as many `panels` as are asked for. There is no mooring, and no viscosity but
    `roll_damping`, a share of the critical. The mass is scaled to float the mesh, and `closure` says by how much.

    `frequency` and `heading` are broadcast together. Without `stations`, the loads are at mid-length. Without
    `water_depth`, the water is deep. `draught` is at mid-length, and `trim` is by the stern: the motions are then in
    level axes, and the loads along and across the baseline. Without any of `mass_height`, `roll_gyradius`,
    `axis_height` and `roll_damping`, the mass and the axis are at KB, and only the vertical responses are given.

    `progress` is called with the number of frequencies that are done and the number in all. Solutions are kept by mesh,
    depth, frequency and heading, so another mass or other stations cost little.

    Valid for waves at least four panel diameters long, a depth of 1.1 draughts or more, k h over 0.1, and a trim up to
    L/20. The mass must balance the hull, as for `strip_theory`. Source: linear potential theory.
    """
    ship = afloat(hull=hull, mass=mass, draught=draught, trim=trim, stations=stations, density=density, gravity=gravity)
    ship = with_any_inertia(ship, mass_height, roll_gyradius, axis_height, roll_damping)
    w, beta = wave_pairs(frequency, heading)
    depth = inf if water_depth is None else scalar(water_depth, "m", "water_depth", POSITIVE)
    mesh = mesh_of(ship, whole(panels, "panels", (FEWEST_PANELS, MOST_PANELS)))
    _check_depth(mesh, depth, w.min(), ship.g)
    _check_resolution(mesh, depth, w.max(), ship.g)
    closure = closure_of(mesh_hydrostatics(mesh.wetted), ship)
    closure.warn_if_poor()

    girder, potentials, frequencies = Girder(ship, mesh), Potentials(mesh, depth), np.unique(w).tolist()
    motions, loads = np.empty((6, w.size), dtype=complex), np.empty((6, w.size, ship.cuts.size), dtype=complex)
    for done, omega in enumerate(frequencies, start=1):
        k = wave_number(omega, depth, ship.g)
        reaction = girder.reaction(omega, potentials.radiation(k))
        for i in np.flatnonzero(w == omega):
            wave = AiryWave(k, depth, radians(beta.flat[i] % 360))
            motions[:, i], loads[:, i] = girder.response(
                reaction, girder.excitation(wave, potentials.diffraction(wave))
            )
        if progress:
            progress(done, len(frequencies))

    found = dict(zip(MOTIONS, motions, strict=True)) | dict(zip(LOADS, loads, strict=True))
    responses = responses_of(ship, w, beta, 0.0, found if ship.inertia else {name: found[name] for name in _VERTICAL})
    return PanelResponses(
        **vars(responses),
        panels=len(mesh.wetted),
        shortest_wavelength=quantity(mesh.shortest_wave, "m"),
        closure=closure,
    )


def or_more_panels(mesh: HullMesh, wavelength: float) -> str:
    """The end of a refusal of too short a wave: how many panels would resolve it, if so many are allowed."""
    needed = 100 * ceil(_SPARE_PANELS * len(mesh.wetted) * (mesh.shortest_wave / wavelength) ** 2 / 100)
    return f", or raise panels to about {needed:,}" if needed <= MOST_PANELS else ""


def _frequency_of(k: float, depth: float, g: float) -> float:
    return sqrt(g * k * tanh(k * depth))


def _check_depth(mesh: HullMesh, depth: float, lowest: float, g: float) -> None:
    if depth < (least := -_LEAST_DEPTH * mesh.shell[..., 2].min()) * (1 - 1e-9):
        raise InputError(
            f"is {depth:g} m. It must be at least {least:.4g} m, which is {_LEAST_DEPTH:g} times the deepest draught.",
            field="water_depth",
        )
    if wave_number(lowest, depth, g) * depth <= SHALLOWEST:
        raise InputError(
            f"{lowest:.3g} rad/s gives a wave too long for {depth:g} m of water. Keep above "
            f"{_ROUNDING * _frequency_of(SHALLOWEST / depth, depth, g):.3g} rad/s.",
            field="frequency",
        )


def _check_resolution(mesh: HullMesh, depth: float, highest: float, g: float) -> None:
    wavelength, shortest = 2 * pi / wave_number(highest, depth, g), mesh.shortest_wave
    if wavelength < shortest:
        limit = _frequency_of(2 * pi / shortest, depth, g) / _ROUNDING
        raise InputError(
            f"{highest:.3g} rad/s gives a wave {wavelength:.3g} m long, and these {len(mesh.wetted):,} panels resolve "
            f"none under {shortest:.3g} m. Keep under {limit:.3g} rad/s{or_more_panels(mesh, wavelength)}.",
            field="frequency",
        )
