"""Shear and bending from the hydrostatic balance of a hull, in still water or poised on a wave."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi
from typing import TYPE_CHECKING

import numpy as np
from scipy import optimize

from hullproof.display.frames import Tabular, frame_of
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.display.reprs import Readable
from hullproof.errors import ConvergenceError, InputError, warn
from hullproof.hull.mass import MassDistribution
from hullproof.hull.offsets import Hull, Sections
from hullproof.loads.integration import CELLS, AlongTheHull
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import (
    GRAVITY,
    SEA_WATER_DENSITY,
    FloatArray,
    g_of,
    rho_of,
    scalar,
    whole,
)

if TYPE_CHECKING:
    import pandas as pd

STEEPEST_TRIM = 0.2  # the steepest wave alone gives 0.14
STEEPEST_WAVE = 1 / 7


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Balance(Tabular, Plottable):
    """A hull at rest, and its loads at 201 equally spaced points.

    `draught` is the mean water level above the baseline at mid-length. `trim` is the draught aft less that
    forward. Hogging is positive, and so is a shear force from a downward resultant aft of the section.
    """

    x: Quantity
    shear: Quantity
    moment: Quantity
    water_level: Quantity
    draught: Quantity
    trim: Quantity
    keel_is_dry: bool
    deck_is_submerged: bool

    _headings = ("x [m]", "shear [N]", "moment [N*m]", "water_level [m]")

    def plot_data(self) -> list[Plot]:
        shear = Trace("shear", self.x.magnitude, self.shear.m_as("MN"), output="shear")
        moment = Trace("moment", self.x.magnitude, self.moment.m_as("MN*m"), output="moment")
        return [
            Plot("Shear force", "x [m]", "Shear [MN]", [shear]),
            Plot("Bending moment", "x [m]", "Moment [MN m]", [moment]),
        ]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class DesignWaveLoads(Readable, Plottable):
    """The balance in still water, and on the wave at each phase. Phase 0 has a crest at mid-length."""

    still_water: Balance
    phase: Quantity
    on_wave: tuple[Balance, ...]

    @property
    def wave_moment(self) -> Quantity:
        """Total less still-water moment, with a row for each phase."""
        return quantity([b.moment.magnitude - self.still_water.moment.magnitude for b in self.on_wave], "N*m")

    @property
    def wave_shear(self) -> Quantity:
        """Total less still-water shear force, with a row for each phase."""
        return quantity([b.shear.magnitude - self.still_water.shear.magnitude for b in self.on_wave], "N")

    def to_frame(self) -> "pd.DataFrame":
        """The wave loads, with a row for each phase and each point along the hull."""
        places = {"phase [deg]": self.phase.m_as("deg")[:, None], "x [m]": self.still_water.x.m_as("m")}
        return frame_of(
            places | {"wave_shear [N]": self.wave_shear.magnitude, "wave_moment [N*m]": self.wave_moment.magnitude}
        )

    def plot_data(self) -> list[Plot]:
        x, M = self.still_water.x.magnitude, self.wave_moment.m_as("GN*m")
        envelope = [
            Trace("hogging", x, M.max(axis=0), output="hogging_along"),
            Trace("sagging", x, M.min(axis=0), output="sagging_along"),
        ]
        midship = Trace("moment", self.phase.magnitude, M[:, x.size // 2], output="midship_moment")
        return [
            Plot("Envelope of the wave moment", "x [m]", "Moment [GN m]", envelope),
            Plot("Wave moment amidships", "Phase [deg]", "Moment [GN m]", [midship]),
        ]


class _Girder:
    """A hull with its mass, ready to be floated on one water surface after another."""

    def __init__(self, hull: Hull, mass: MassDistribution, density: Quantity, gravity: Quantity) -> None:
        self.rho, self.g, sections = rho_of(density), g_of(gravity), Sections.of(hull)
        self.L, self.cuts = np.ptp(sections.x), np.linspace(sections.x[0], sections.x[-1], CELLS + 1)
        self.along = AlongTheHull(sections, mass, self.cuts)
        self.xi = (self.along.x - self.cuts.mean()) / self.L  # from -1/2 to 1/2
        station, self.share_ahead = self.along.neighbours(sections.x)
        self.behind, self.ahead = sections.take(station), sections.take(station + 1)
        self.keel, self.deck = sections.z.min(), sections.z.max()

        self.weight = self.along.mass @ self.along.dx
        most = self._buoyancy(np.full(self.xi.size, self.deck), 0 * self.xi, None) @ self.along.dx
        if self.weight > most * (1 + 1e-3):
            raise InputError(
                f"is {self.weight / 1e3:,.0f} t, but the whole hull displaces only {most / 1e3:,.0f} t. Check its "
                "unit, and that the hull reaches up to its deck. Offsets that end lower need a depth.",
                field="mass",
            )

    def _buoyancy(self, mean_level: FloatArray, elevation: FloatArray, smith_k: float | None) -> FloatArray:
        """Displaced mass per length."""
        level = mean_level + elevation
        behind, ahead = (
            side.area(level) - (smith_k * elevation * side.decayed_area(level, smith_k) if smith_k else 0)
            for side in (self.behind, self.ahead)
        )
        return np.asarray(self.rho * (behind + self.share_ahead * (ahead - behind)))

    def balance(self, amplitude: float, k: float, phase: float, smith: bool) -> Balance:
        """Solve for the draught and trim at which the net force and moment vanish, then integrate the load."""

        def elevation(xi: FloatArray) -> FloatArray:
            return np.asarray(amplitude * np.cos(k * self.L * xi - phase))

        zeta, depth = elevation(self.xi), self.deck - self.keel

        def load(position: FloatArray) -> FloatArray:  # in kg/m, downwards
            buoyancy = self._buoyancy(position[0] - position[1] * self.xi, zeta, k * smith)
            return np.asarray(self.along.mass - buoyancy)

        def residual(position: FloatArray) -> FloatArray:
            net = load(position) * self.along.dx / self.weight
            return np.array([net.sum(), net @ self.xi])

        level_keel = optimize.brentq(
            lambda T: residual(np.array([T, 0]))[0] - 1.1e-3,
            self.keel - amplitude,
            self.deck + 2 * amplitude + depth,
            xtol=1e-3 * depth,
        )
        draught, trim = position = optimize.root(residual, [level_keel, 0], options={"xtol": 1e-12}).x
        if np.abs(residual(position)).max() > 1e-8 or abs(trim) > STEEPEST_TRIM * self.L:
            raise ConvergenceError(
                "the hull finds no balance within a trim of a fifth of its length. Check the centre of gravity, and "
                "that the hull reaches up to its deck.",
                field="mass",
            )

        force = self.g * load(position)
        xi_cuts = np.linspace(-0.5, 0.5, CELLS + 1)
        level = draught - trim * self.xi + zeta
        return Balance(
            x=quantity(self.cuts, "m"),
            shear=quantity(self.along.integral(force, self.cuts), "N"),
            moment=quantity(self.along.moment(force, self.cuts), "N*m"),
            water_level=quantity(draught - trim * xi_cuts + elevation(xi_cuts), "m"),
            draught=quantity(draught, "m"),
            trim=quantity(trim, "m"),
            keel_is_dry=bool(np.any(level < self.keel)),
            deck_is_submerged=bool(
                np.any(level > np.maximum(self.behind.z[:, -1], self.ahead.z[:, -1]) + 1e-3 * depth)
            ),
        )


def still_water_balance(
    *, hull: Hull, mass: MassDistribution, density: Quantity = SEA_WATER_DENSITY, gravity: Quantity = GRAVITY
) -> Balance:
    """Float the hull, and integrate weight less buoyancy from the aft end.

        q = g (m - rho A),    V = integral of q dx,    M = integral of V dx

    A is the section's area under the water. The hull is rigid and upright, and its sections are taken as
    vertical, so the height of the centre of gravity plays no part. Valid for a trim up to L/5.
    """
    balance = _Girder(hull, mass, density, gravity).balance(0.0, 0.0, 0.0, smith=False)
    _report_extent([balance])
    return balance


def design_wave_loads(
    *,
    hull: Hull,
    mass: MassDistribution,
    wave_height: Quantity,
    wavelength: Quantity | None = None,
    phases: int = 72,
    smith_correction: bool = False,
    density: Quantity = SEA_WATER_DENSITY,
    gravity: Quantity = GRAVITY,
) -> DesignWaveLoads:
    """Poise the hull on a frozen sine wave in head seas, at equally spaced phases, with sinkage and trim free.

        zeta = (H/2) cos(k (x - x_mid) - phase),    k = 2 pi / wavelength
        buoyancy per length = rho g integral of b(z) (1 - k zeta exp(-k depth)) dz    over the wetted height

    The exponential is the Smith correction, with the depth taken from the wave's own surface, so that the
    pressure there is zero. Without it the pressure is hydrostatic. A dry section has no buoyancy, and a
    submerged one gains no more. The wavelength is by default the hull's length. There is no inertia and no
    diffraction. Valid up to a steepness of 1/7. Source: Kim et al. (2025), Section 3.3.
    """
    girder = _Girder(hull, mass, density, gravity)
    length = girder.L if wavelength is None else scalar(wavelength, "m", "wavelength", (girder.L / 10, np.inf))
    H = scalar(wave_height, "m", "wave_height", (1e-9 * length, STEEPEST_WAVE * length))
    phase = np.linspace(0, 2 * pi, whole(phases, "phases", (4, 720)), endpoint=False)
    if phases < 24:
        warn(f"With {phases} phases, the largest load can be missed by {1 - np.cos(pi / phases):.0%}. Take 24 or more.")
    on_wave = tuple(girder.balance(H / 2, 2 * pi / length, angle, smith_correction) for angle in phase)
    _report_extent(on_wave)
    return DesignWaveLoads(
        still_water=girder.balance(0.0, 0.0, 0.0, smith=False),
        phase=quantity(np.degrees(phase), "deg"),
        on_wave=on_wave,
    )


def _report_extent(balances: Sequence[Balance]) -> None:
    if any(balance.keel_is_dry for balance in balances):
        warn("Part of the keel comes out of the water. Slamming is not included.")
    if any(balance.deck_is_submerged for balance in balances):
        warn("Part of the deck is under water, and gives no more buoyancy. Check that the hull reaches up to its deck.")
