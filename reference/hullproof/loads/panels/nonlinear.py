"""Hogging and sagging in a steep regular wave, by a weakly nonlinear panel method."""

from dataclasses import dataclass, replace
from math import ceil, cos, pi, radians
from typing import TYPE_CHECKING

import numpy as np

from hullproof.display.frames import frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, warn
from hullproof.hull.mass import MassDistribution
from hullproof.hull.offsets import Hull
from hullproof.loads.afloat import Afloat, afloat, inertia_of
from hullproof.loads.balance import STEEPEST_WAVE
from hullproof.loads.panels.closure import Closure, closure_of
from hullproof.loads.panels.girder import HEAVE, PITCH
from hullproof.loads.panels.harmonic_balance import HarmonicBalance, resampled
from hullproof.loads.panels.mesh import HullMesh, mesh_of
from hullproof.loads.panels.method import DEFAULT_PANELS, FEWEST_PANELS, MOST_PANELS, or_more_panels
from hullproof.loads.panels.stokes import stokes_wave
from hullproof.loads.panels.surface import mesh_hydrostatics
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import GRAVITY, POSITIVE, SEA_WATER_DENSITY, scalar, whole

if TYPE_CHECKING:
    import pandas as pd

HEAD_SEAS = quantity(180.0, "deg")
_PHASES = 360
_LOWEST_WAVE, _LONGEST_WAVE = 1e-6, 100  # of the ship's length
_TESTED_STEEPNESS, _TESTED_LENGTHS = 0.052, (0.75, 1.75)  # of the model tests; the lengths are over the ship's
_ROUNDING = 1.01  # of those limits
_ANY_GYRADIUS = 0.35  # of the breadth. Nothing rolls, so it has no effect


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class NonlinearWaveLoads(Readable, Plottable):
    """The wave loads at each station, without those of still water, in the axes and with the signs of `ShipResponses`.

    `hogging` and `sagging` are the greatest and the least moment in one `period`, and `positive_shear` and
    `negative_shear` those of the shear force. `linear_moment` and `linear_shear` are the amplitudes that `panel_method`
    gives for half the wave's height.

    `bending_moment` and `shear` have a row for each `phase`, which is zero when a crest passes the mean position of
    mid-length. `heave` and `pitch` are those of the waterline there. `panels` and `closure` are the mesh's.
    """

    stations: Quantity
    axis_height: Quantity
    hogging: Quantity
    sagging: Quantity
    linear_moment: Quantity
    positive_shear: Quantity
    negative_shear: Quantity
    linear_shear: Quantity
    period: Quantity
    phase: Quantity
    bending_moment: Quantity
    shear: Quantity
    heave: Quantity
    pitch: Quantity
    keel_is_dry: bool
    deck_is_submerged: bool
    panels: int
    closure: Closure

    def to_frame(self) -> "pd.DataFrame":
        """The extremes and the linear amplitudes, with a row for each station."""
        units = dict.fromkeys(("hogging", "sagging", "linear_moment"), "MN*m")
        units |= dict.fromkeys(("positive_shear", "negative_shear", "linear_shear"), "MN")
        loads = {f"{name} [{unit}]": getattr(self, name).m_as(unit) for name, unit in units.items()}
        return frame_of({"station [m]": self.stations.m_as("m")} | loads)

    def plot_data(self) -> list[Plot]:
        x, worst = self.stations.m_as("m"), np.argmax((self.hogging - self.sagging).magnitude)
        moments = {"hogging": self.hogging, "sagging": self.sagging, "linear amplitude": self.linear_moment}
        envelope = [Trace(name, np.sort(x), M.m_as("GN*m")[np.argsort(x)]) for name, M in moments.items()]
        history = Trace("moment", self.phase.m_as("deg"), self.bending_moment.m_as("GN*m")[:, worst])
        return [
            Plot("Envelope of the wave moment", "x [m]", "Moment [GN m]", envelope),
            Plot(f"Wave moment at x = {x[worst]:g} m", "Phase [deg]", "Moment [GN m]", [history]),
        ]


def nonlinear_design_wave(
    *,
    hull: Hull,
    mass: MassDistribution,
    draught: Quantity,
    wave_height: Quantity,
    wavelength: Quantity,
    heading: Quantity = HEAD_SEAS,
    mass_height: Quantity | None = None,
    axis_height: Quantity | None = None,
    trim: Quantity | None = None,
    stations: Quantity | None = None,
    panels: int = DEFAULT_PANELS,
    density: Quantity = SEA_WATER_DENSITY,
    gravity: Quantity = GRAVITY,
) -> NonlinearWaveLoads:
    """The periodic loads on a rigid ship at rest in a regular head or following wave, in deep water.

        p = max(p_Stokes, 0) on the hull where it is at each instant
          + p_diffracted + p_radiated on the hull as it floats in still water
        load = -(integral of -p n dS + inertia + weight) over what is aft of the station, less that in still water

    p_Stokes is the whole pressure in an undisturbed Stokes wave of the third order, hydrostatics included. The other
    two are linear, and are those of `panel_method`. Surge, heave and pitch have a mean and 16 harmonics, which make
    the loads vanish at the fore end throughout the period. An ideal mooring, spread as the mass is, stops the drift.

    The hull is closed by a watertight deck at the top of its offsets. Where the wave covers the deck, its undisturbed
    pressure bears down on it. There is no slamming, no flow of green water, no whipping and no viscosity.

    `wave_height` is from trough to crest. The other arguments are those of `panel_method`: without `mass_height` and
    `axis_height`, both are at KB. The water's thrust along the hull makes the moment depend on the axis.

    In low waves the loads are those of `panel_method`, as nearly as its mesh follows the sections: p_Stokes is
    integrated over the sections themselves. Stations far apart where the shape changes fast can leave a few per cent.

    Valid for heights up to 5.2 % of the wavelength, and wavelengths of 0.75 to 1.75 ship lengths, and it warns beyond
    them. That is the range of six model tests of one containership in head seas, in which it gives 0.84 to 0.97 of the
    measured hogging and 0.97 to 1.13 of the sagging. At 10.5 % it gives only 0.59 of the hogging. Its mean moment sags
    too much, as it has no second-order pressure from the waves that the ship makes. Source: the nonlinear Froude-Krylov
    method, at second hand. The tests are those of the ISSC 2021 Loads benchmark.
    """
    ship = afloat(hull=hull, mass=mass, draught=draught, trim=trim, stations=stations, density=density, gravity=gravity)
    ship = _with_heights(ship, mass_height, axis_height)
    length = scalar(wavelength, "m", "wavelength", (ship.length / _LONGEST_WAVE, _LONGEST_WAVE * ship.length))
    height, direction = _height_of(wave_height, length, ship), _direction_of(heading)
    _check_freeboard(ship)
    mesh = mesh_of(ship, whole(panels, "panels", (FEWEST_PANELS, MOST_PANELS)))
    _check_resolution(mesh, length)
    closure = closure_of(mesh_hydrostatics(mesh.wetted), ship)
    closure.warn_if_poor()

    wave = stokes_wave(height, length, direction, ship.g)
    balance = HarmonicBalance(ship, mesh, wave)
    motion = balance.solve()
    loads = np.stack([balance.girder.loads(wrench) for wrench in np.moveaxis(balance.wrench(motion), -1, 0)], axis=-1)
    V, M = resampled(loads[HEAVE], _PHASES).T, resampled(loads[PITCH], _PHASES).T
    _, heave, pitch = resampled(motion, _PHASES)
    linear = np.abs(balance.linear_loads) * height / 2
    result = NonlinearWaveLoads(
        stations=quantity(ship.cuts, "m"),
        axis_height=quantity(balance.girder.axis_height, "m"),
        hogging=quantity(M.max(axis=0), "N*m"),
        sagging=quantity(M.min(axis=0), "N*m"),
        linear_moment=quantity(linear[PITCH], "N*m"),
        positive_shear=quantity(V.max(axis=0), "N"),
        negative_shear=quantity(V.min(axis=0), "N"),
        linear_shear=quantity(linear[HEAVE], "N"),
        period=quantity(2 * pi / wave.w, "s"),
        phase=quantity(np.linspace(0, 360, _PHASES, endpoint=False), "deg"),
        bending_moment=quantity(M, "N*m"),
        shear=quantity(V, "N"),
        heave=quantity(heave, "m"),
        pitch=quantity(pitch, "rad"),
        keel_is_dry=balance.keel_is_dry(motion),
        deck_is_submerged=balance.deck_is_submerged(motion),
        panels=len(mesh.wetted),
        closure=closure,
    )
    for reservation in _reservations(result, height / length, length / ship.length, direction):
        warn(reservation)
    return result


def _with_heights(ship: Afloat, mass_height: Quantity | None, axis_height: Quantity | None) -> Afloat:
    if mass_height is None and axis_height is None:
        return ship
    if mass_height is None and ship.mass.vcg is None:
        raise InputError("is missing, and axis_height needs it. Give it, or give the mass a vcg.", field="mass_height")
    gyradius = quantity(_ANY_GYRADIUS * 2 * ship.sections.y.max(), "m")
    inertia = inertia_of(
        ship, mass_height=mass_height, roll_gyradius=gyradius, axis_height=axis_height, roll_damping=None
    )
    return replace(ship, inertia=inertia)


def _height_of(wave_height: Quantity, length: float, ship: Afloat) -> float:
    height = scalar(wave_height, "m", "wave_height", POSITIVE)
    if height > STEEPEST_WAVE * length:
        raise InputError(
            f"is {height:g} m, but a wave {length:g} m long breaks at a seventh of its length. Lower it.",
            field="wave_height",
        )
    if height < _LOWEST_WAVE * ship.length:
        raise InputError(f"is {height:g} m, which is lost in rounding. Use panel_method.", field="wave_height")
    return height


def _direction_of(heading: Quantity) -> float:
    beta = scalar(heading, "deg", "heading", (-360.0, 360.0))
    if abs(beta - 180 * round(beta / 180)) > 1e-6:
        raise InputError(
            f"is {beta:g} deg. Take 180 deg for head seas or 0 deg for following seas, or use panel_method.",
            field="heading",
        )
    return round(cos(radians(beta)))


def _check_freeboard(ship: Afloat) -> None:
    if ship.draught >= ship.sections.z.max() - _LOWEST_WAVE * ship.length:
        raise InputError(
            "ends at the waterline. Give offsets up to the deck, or carry them up with wall_sided_to.", field="hull"
        )


def _check_resolution(mesh: HullMesh, length: float) -> None:
    if length < mesh.shortest_wave:
        least = ceil(10 * mesh.shortest_wave) / 10
        raise InputError(
            f"is {length:g} m, which is too short for these {len(mesh.wetted):,} panels. Take {least:g} m or more"
            f"{or_more_panels(mesh, length)}.",
            field="wavelength",
        )


def _reservations(result: NonlinearWaveLoads, steepness: float, relative_length: float, direction: float) -> list[str]:
    """What a reviewer should be told of this result."""
    shortest, longest = _TESTED_LENGTHS
    applies = {
        f"The wave's height is {steepness:.1%} of its length. The method is validated only up to "
        f"{_TESTED_STEEPNESS:.1%}, and beyond that it can understate hogging badly.": steepness
        > _ROUNDING * _TESTED_STEEPNESS,
        f"The wave is {relative_length:.3g} ship lengths long. The method is validated only from {shortest:g} to "
        f"{longest:g}.": not shortest / _ROUNDING <= relative_length <= longest * _ROUNDING,
        "The method has been compared with model tests only in head seas.": direction > 0,
        "Part of the keel comes out of the water. Slamming is not included.": result.keel_is_dry,
        "The wave covers part of the deck, and presses on it as if undisturbed. Check that the hull reaches up to "
        "its deck.": result.deck_is_submerged,
    }
    return [message for message, is_so in applies.items() if is_so]
