"""The balance of a wall-sided hull: in closed form where it is linear, and else on a very fine grid."""

from types import SimpleNamespace

import numpy as np
from scipy.integrate import cumulative_trapezoid, trapezoid
from scipy.optimize import fsolve

from tests.oracles.contours import screened
from tests.oracles.reading import at, oracle

POINTS = 20_001
TENTHS = range(2000, POINTS - 1, 2000)


def ship_of(inputs):
    hull = SimpleNamespace(**{name: float(value) for name, value in vars(inputs.particulars).items()})
    L, Cb, x = hull.length, hull.block_coefficient, np.linspace(0, hull.length, POINTS)
    breadth = hull.breadth * (1 - (abs(2 * x / L - 1) ** (Cb / (1 - Cb)) if Cb < 1 else 0 * x))
    rho = float(inputs.density)
    if inputs.mass == "uniform":
        mass = np.full(POINTS, rho * hull.breadth * Cb * float(inputs.draught))
    else:
        mass = np.interp(x, *([float(row.get(name)) for row in inputs.mass] for name in ("x", "mass_per_length")))
    return SimpleNamespace(L=L, D=hull.depth, x=x, breadth=breadth, mass=mass, rho=rho, g=float(inputs.gravity))


def balanced(ship, zeta=0, k=0):
    """Draught, trim, shear and moment. The buoyancy is the pressure on the bottom less that on the deck."""

    def load(position):
        surface = position[0] - position[1] * (ship.x / ship.L - 0.5) + zeta

        def head(z):
            depth = np.maximum(surface - z, 0)
            return depth - zeta * (1 - np.exp(-k * depth))

        return ship.g * (ship.mass - ship.rho * ship.breadth * (head(0) - head(ship.D)))

    def imbalance(position):
        return [trapezoid(load(position) * arm, ship.x) / 1e9 for arm in (1, ship.x / ship.L)]

    position = fsolve(imbalance, [ship.mass.mean() / ship.rho / ship.breadth.mean(), 0.1], xtol=1e-9, full_output=True)[
        0
    ]
    assert np.abs(imbalance(position)).max() < 1e-7
    shear = cumulative_trapezoid(load(position), ship.x, initial=0)
    return *position, shear, cumulative_trapezoid(shear, ship.x, initial=0)


def along(ship, values):
    return {at(ship.x[i], "m"): values[i] for i in TENTHS}


@oracle
def still_water_loads(inputs):
    ship = ship_of(inputs)
    draught, trim, shear, moment = balanced(ship)
    return {
        "draught": draught,
        "trim": trim,
        "displacement": trapezoid(ship.mass, ship.x),
        "sagging": moment.min(),
        "shear": along(ship, shear),
        "moment": along(ship, moment),
    }


def box_closed_form(ship, a, phase):
    """Shear and moment for a box on a wave of its own length. It trims under the antisymmetric part."""
    s, q, L = ship.x / ship.L, ship.rho * ship.g * ship.breadth[0] * a, ship.L
    t = 2 * np.pi * s
    shear = np.cos(phase) * np.sin(t) / (2 * np.pi) + np.sin(phase) * (
        (1 - np.cos(t)) / (2 * np.pi) + 3 * s * (s - 1) / np.pi
    )
    symmetric = (1 - np.cos(t)) / (4 * np.pi**2)
    antisymmetric = (t - np.sin(t)) / (4 * np.pi**2) + s * s * (s - 1.5) / np.pi
    return q * L * shear, q * L * L * (np.cos(phase) * symmetric + np.sin(phase) * antisymmetric)


def swept(inputs, height):
    """The ship, the phases, and the wave shear and moment at each."""
    ship, a = ship_of(inputs), float(height) / 2
    phases, k = (
        2 * np.pi * np.arange(inputs.phases) / inputs.phases,
        2 * np.pi / float(inputs.get("wavelength", ship.L)),
    )
    draught, _, *still = balanced(ship)
    is_box = inputs.particulars.block_coefficient == 1 and not inputs.get("wavelength")
    if is_box and not inputs.smith_correction and 1.4 * a < min(draught, ship.D - draught):  # with trim, at the ends
        loads = [box_closed_form(ship, a, phase) for phase in phases]
    else:
        waves = (a * np.cos(k * (ship.x - ship.L / 2) - phase) for phase in phases)
        loads = [np.array(balanced(ship, zeta, k * inputs.smith_correction)[2:]) - still for zeta in waves]
    return ship, phases, *np.swapaxes(loads, 0, 1)


@oracle
def design_wave(inputs):
    height = inputs.get("wave_height") or max(row.hs for row in screened(inputs.record)[0])
    ship, phases, shear, moment = swept(inputs, height)
    return {
        "wave_height": height,
        "hogging": moment.max(),
        "sagging": moment.min(),
        "shear": abs(shear).max(),
        "hogging_along": along(ship, moment.max(axis=0)),
        "sagging_along": along(ship, moment.min(axis=0)),
        "shear_along": along(ship, abs(shear).max(axis=0)),
        "midship_moment": {at(np.degrees(p), "deg"): M for p, M in zip(phases, moment[:, POINTS // 2], strict=True)},
    }


@oracle
def design_wave_by_site(inputs):
    moments = {site: swept(inputs, height)[3] for site, height in inputs.wave_heights.items()}
    return {"hogging": {s: M.max() for s, M in moments.items()}, "sagging": {s: M.min() for s, M in moments.items()}}
