"""Shear and bending from the hydrostatic balance of a hull, in still water or poised on a wave."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi

import numpy as np
from scipy import optimize

from hullproof.errors import ConvergenceError, InputError, warn
from hullproof.loads.hull import Hull, MassDistribution, Sections
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import GRAVITY, SEA_WATER_DENSITY, FloatArray, g_of, rho_of, scalar, whole

CELLS = 200
STEEPEST_TRIM = 0.2  # the steepest wave alone gives 0.14
STEEPEST_WAVE = 1 / 7


@dataclass(frozen=True, kw_only=True, eq=False)
class Balance:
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


@dataclass(frozen=True, kw_only=True, eq=False)
class DesignWaveLoads:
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


class _Girder:
    """The hull and its mass at the integration points: two in each cell between stations, mass points and cuts."""

    def __init__(self, hull: Hull, mass: MassDistribution, density: Quantity, gravity: Quantity) -> None:
        self.rho, self.g = rho_of(density), g_of(gravity)
        sections, x_mass = Sections.of(hull), mass.x.magnitude
        aft, fore = sections.x[[0, -1]]
        self.L = fore - aft
        if x_mass[0] < aft - 1e-9 * self.L or x_mass[-1] > fore + 1e-9 * self.L:
            raise InputError(
                f"runs from {x_mass[0]:g} to {x_mass[-1]:g} m, but the hull only from {aft:g} to {fore:g} m. Give both "
                "the same origin, and the hull a station at each end of the mass.",
                field="mass",
            )
        self.cuts = np.linspace(aft, fore, CELLS + 1)
        edges = np.unique(np.concatenate([self.cuts, sections.x, np.clip(x_mass, aft, fore)]))
        half = np.diff(edges)[:, None] / 2
        self.x = (edges[:-1, None] + half * (1 + np.array([-1, 1]) / np.sqrt(3))).ravel()
        self.dx = np.repeat(half, 2)
        self.xi = (self.x - (aft + fore) / 2) / self.L  # from -1/2 to 1/2

        station = np.clip(np.searchsorted(sections.x, self.x) - 1, 0, sections.x.size - 2)
        self.behind, self.ahead = sections.take(station), sections.take(station + 1)
        self.share_ahead = (self.x - self.behind.x) / (self.ahead.x - self.behind.x)
        self.mass = np.interp(self.x, x_mass, mass.mass_per_length.magnitude, left=0, right=0)
        self.keel, self.deck = sections.z.min(), sections.z.max()

        weight, most = self.mass @ self.dx, self._buoyancy(np.full(self.x.size, self.deck), self.x * 0, None) @ self.dx
        if weight > most * (1 + 1e-3):
            raise InputError(
                f"is {weight / 1e3:,.0f} t, but the whole hull displaces only {most / 1e3:,.0f} t. Check its unit, and "
                "that the hull reaches up to its deck.",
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

        def load(position: FloatArray) -> FloatArray:  # kg at each point, downwards
            buoyancy = self._buoyancy(position[0] - position[1] * self.xi, zeta, k * smith)
            return np.asarray((self.mass - buoyancy) * self.dx)

        def residual(position: FloatArray) -> FloatArray:
            net = load(position) / (self.mass @ self.dx)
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
        aft_of_cut = np.searchsorted(self.x, self.cuts)
        shear = np.append(0, np.cumsum(force))[aft_of_cut]
        xi_cuts = np.linspace(-0.5, 0.5, CELLS + 1)
        level = draught - trim * self.xi + zeta
        return Balance(
            x=quantity(self.cuts, "m"),
            shear=quantity(shear, "N"),
            moment=quantity(self.L * (shear * xi_cuts - np.append(0, np.cumsum(force * self.xi))[aft_of_cut]), "N*m"),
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
