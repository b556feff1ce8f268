"""A hull at rest in still water with its mass, as every seakeeping method starts from it. All is in SI units."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullproof.errors import InputError
from hullproof.hull.mass import MassDistribution
from hullproof.hull.offsets import Hull
from hullproof.hull.sections import Sections, Strips, gauss_points, water_level
from hullproof.loads.integration import AlongTheHull, girder_ends
from hullproof.units import Quantity
from hullproof.units.arguments import FloatArray, Range, g_of, rho_of, scalar, vector

_STEEPEST_TRIM = 0.05  # of the length
_MASS_TOLERANCE, _CENTRE_TOLERANCE = 0.01, 0.002
_GYRADII = (0.1, 0.7)  # of the breadth. A ship's is 0.3 to 0.45
_MOST_DAMPING = 0.5


class Inertia(NamedTuple):
    """What six degrees of freedom need, beyond the mass per length. Heights are above the baseline.

    `height` and `gyradius` have a value for each point of `Afloat.along`. The gyradius is about the mass's own centre
    there, and a strip has no pitch or yaw inertia of its own. `roll_stiffness` is the whole ship's, in N m/rad.
    """

    height: FloatArray
    gyradius: FloatArray
    vcg: float
    axis: float
    roll_stiffness: float
    roll_damping: float


@dataclass(frozen=True, kw_only=True, eq=False)
class Afloat:
    """`draught` is at `origin`, midway between the perpendiculars, and `trim` is by the stern.

    The loads are wanted at the `cuts`, and must vanish at `fore_end`, beyond the hull and its mass.
    """

    hull: Hull
    sections: Sections
    mass: MassDistribution
    draught: float
    trim: float
    cuts: FloatArray
    fore_end: float
    along: AlongTheHull
    rho: float
    g: float
    inertia: Inertia | None = None

    @property
    def length(self) -> float:
        return float(np.ptp(self.hull.perpendiculars.magnitude))

    @property
    def origin(self) -> float:
        return float(self.hull.perpendiculars.magnitude.mean())

    def level(self, x: FloatArray) -> FloatArray:
        """The height of the water."""
        return water_level(self.hull, x, self.draught, self.trim)

    @cached_property
    def areas(self) -> FloatArray:
        """Under water, at each point of `along`."""
        return Strips(self.sections, self.along.x)(Sections.area, self.level(self.along.x))


def afloat(
    *,
    hull: Hull,
    mass: MassDistribution,
    draught: Quantity,
    trim: Quantity | None,
    stations: Quantity | None,
    density: Quantity,
    gravity: Quantity,
) -> Afloat:
    """Check the arguments, and that the mass floats the hull so. Without `stations`, the one cut is at mid-length."""
    rho, g, sections = rho_of(density), g_of(gravity), Sections.of(hull)
    L, origin = np.ptp(hull.perpendiculars.magnitude), hull.perpendiculars.magnitude.mean()
    T = scalar(draught, "m", "draught", (sections.z.min() + 1e-4 * L, sections.z.max()))
    by_stern = 0.0 if trim is None else scalar(trim, "m", "trim", (-_STEEPEST_TRIM * L, _STEEPEST_TRIM * L))
    aft, fore = girder_ends(sections, mass)
    cuts = np.array([origin]) if stations is None else vector(stations, "m", "stations", (aft, fore))
    along = AlongTheHull(sections, mass, cuts)
    if fault := imbalance(hull, mass, T, by_stern, rho):
        raise InputError(fault, field="mass")
    return Afloat(
        hull=hull,
        sections=sections,
        mass=mass,
        draught=T,
        trim=by_stern,
        cuts=cuts,
        fore_end=fore,
        along=along,
        rho=rho,
        g=g,
    )


def with_any_inertia(
    ship: Afloat,
    mass_height: Quantity | None,
    roll_gyradius: Quantity | None,
    axis_height: Quantity | None,
    roll_damping: float | None,
) -> Afloat:
    """Any one of these asks for six degrees of freedom."""
    heights = {"mass_height": mass_height, "roll_gyradius": roll_gyradius, "axis_height": axis_height}
    if all(given is None for given in (*heights.values(), roll_damping)):
        return ship
    return replace(ship, inertia=inertia_of(ship, **heights, roll_damping=roll_damping))


def inertia_of(
    ship: Afloat,
    *,
    mass_height: Quantity | None,
    roll_gyradius: Quantity | None,
    axis_height: Quantity | None,
    roll_damping: float | None,
) -> Inertia:
    """The height and the gyradius are each one value, or one for each point of the mass.

    Without `mass_height` the mass's own `vcg` is taken, and without `axis_height` the centre of buoyancy's, KB.
    """
    z, breadth, x = ship.sections.z, 2 * ship.sections.y.max(), ship.along.x
    heights = (z.min(), z.min() + 3 * np.ptp(z))

    def along(values: Quantity | None, name: str, valid: Range) -> FloatArray:
        if values is None:
            raise InputError("is missing. Six loads need both mass_height and roll_gyradius.", field=name)
        given, points = vector(values, "m", name, valid), ship.mass.x.magnitude
        if given.size not in (1, points.size):
            raise InputError(f"must be one value, or one for each of the mass's {points.size} points.", field=name)
        return np.asarray(np.interp(x, points, np.broadcast_to(given, points.shape)))

    height = along(ship.mass.vcg if mass_height is None else mass_height, "mass_height", heights)
    gyradius = along(roll_gyradius, "roll_gyradius", (_GYRADII[0] * breadth, _GYRADII[1] * breadth))
    strips, level, dx = Strips(ship.sections, x), ship.level(x), ship.along.dx
    volume, KG = ship.areas @ dx, float(np.average(height, weights=ship.along.mass * dx))
    KB = float((ship.areas * level - strips(Sections.depth_moment, level)) @ dx / volume)
    if (GM := KB + strips(Sections.waterline, level, 2) @ dx / volume - KG) <= 0:
        raise InputError(f"gives GM = {GM:.2f} m, so the ship does not float upright. Lower it.", field="mass_height")
    return Inertia(
        height=height,
        gyradius=gyradius,
        vcg=KG,
        axis=KB if axis_height is None else scalar(axis_height, "m", "axis_height", heights),
        roll_stiffness=float(ship.rho * ship.g * volume * GM),
        roll_damping=scalar(roll_damping or 0.0, "", "roll_damping", (0.0, _MOST_DAMPING)),
    )


def added_roll_damping(ship: Afloat, inertia: Inertia, added_inertia: FloatArray) -> FloatArray:
    """That of viscosity and bilge keels per length, in N s, with a row for each added inertia and a column for each x.

        B = 2 zeta sqrt(C (I + A))

    zeta is the share of critical damping, C the roll stiffness, and I and A the mass's and the water's moments of
    inertia about the centre of gravity. B is spread along the hull as the buoyancy is, which is our assumption.
    """
    own = ship.along.mass * (inertia.gyradius**2 + (inertia.height - inertia.vcg) ** 2) @ ship.along.dx
    B = 2 * inertia.roll_damping * np.sqrt(inertia.roll_stiffness * (own + np.maximum(added_inertia, 0)))
    return np.outer(B, ship.areas / (ship.areas @ ship.along.dx))


def imbalance(hull: Hull, mass: MassDistribution, draught: float, trim: float, rho: float) -> str:
    """Why the mass does not float the hull at that draught and trim, in SI units. It is empty if it does."""
    sections, L = Sections.of(hull), np.ptp(hull.perpendiculars.magnitude)
    x, dx = gauss_points(sections.x)
    buoyancy = rho * Strips(sections, x)(Sections.area, water_level(hull, x, draught, trim)) * dx
    total, displacement = mass.total.m_as("kg"), max(buoyancy.sum(), 1e-9)
    offset = mass.lcg.m_as("m") - buoyancy @ x / displacement
    if abs(total / displacement - 1) <= _MASS_TOLERANCE and abs(offset) <= _CENTRE_TOLERANCE * L:
        return ""
    return (
        f"does not balance the hull at this draught. It is {total / 1e3:.6g} t against a displacement of "
        f"{displacement / 1e3:.6g} t ({total / displacement - 1:+.1%}), and its centre is {offset:+.3g} m forward "
        f"of the buoyancy's ({offset / L:+.2%} of the length). Correct the mass or the draught."
    )
