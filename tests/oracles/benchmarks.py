"""Failure probabilities by closed form or quadrature. Each problem is written out again here, by its case's name."""

from functools import reduce
from math import pi, sqrt

import numpy as np
from numpy import abs as size
from numpy import exp, maximum, minimum, sin, where
from scipy import stats
from scipy.special import ndtr

from tests.oracles.reading import oracle

R2 = sqrt(2)
U = np.linspace(-8.5, 8.5, 17_001)
WEIGHT = stats.norm.pdf(U) * (U[1] - U[0])


def lognormal(mean, std):
    return stats.lognorm(sqrt(np.log(1 + (std / mean) ** 2)), scale=mean / sqrt(1 + (std / mean) ** 2))


def gumbel(mean, std):
    return stats.gumbel_r(mean - np.euler_gamma * std * sqrt(6) / pi, std * sqrt(6) / pi)


def at_standard(distribution, u):
    return where(u > 0, distribution.isf(ndtr(-u)), distribution.ppf(ndtr(u)))


def rp55(a, b):
    d = size(2 * ndtr(a) - 2 * ndtr(b))
    return minimum(0.2 + 0.6 * d**4 - d / R2, 5 / R2 - 2.2 - d)


# The limit states that two standard normal variables describe.
PLANE = {
    "r-s": lambda a, b: (4 + a) - (2 + b),
    "axial-beam": lambda a, b: 300 / sqrt(1.01) * exp(sqrt(np.log(1.01)) * a) - (75_000 + 5000 * b) / (100 * pi),
    "four-branch": lambda a, b: minimum(3 + 0.1 * (a - b) ** 2 - size(a + b) / R2, 7 / R2 - size(a - b)),
    "rp22": lambda a, b: 2.5 - (a + b) / R2 + 0.1 * (a - b) ** 2,
    "rp24": lambda a, b: 2.5 - 0.2357 * 3 * (a - b) + 0.00463 * 81 * ((a + b) ** 2) ** 2,
    "rp25": lambda a, b: maximum(a * a - 8 * b + 16, -16 * a + b + 32),
    "rp28": lambda a, b: (78064 + 11710 * a) * (0.0104 + 0.00156 * b) - 146.14,
    "rp31": lambda a, b: 2 - b + 256 * a**4,
    "rp33": lambda a, b: minimum(3 * sqrt(3) - R2 * a - b, 3 - b),  # x1 + x2 = sqrt(2) a
    "rp35": lambda a, b: minimum(2 - b + exp(-0.1 * a * a) + (0.2 * a) ** 4, 4.5 - a * b),
    "rp53": lambda a, b: sin(2.5 * (1.5 + a)) + 2 - ((1.5 + a) ** 2 + 4) * (1.5 + b) / 20,
    "rp55": rp55,
    "rp57": lambda a, b: minimum(maximum(3 - a * a + b**3, 2 - a - 8 * b), (a + 3) ** 2 + (b + 3) ** 2 - 4),
    "rp75": lambda a, b: 3 - a * b,
    "rp89": lambda a, b: minimum(8 - a * a - b, 6 - a / 5 - b),
    "rp110": lambda a, b: minimum(where(a <= 3.5, 0.85 - 0.1 * a, 4 - a), where(b <= 2, 2.3 - b, 0.5 - 0.1 * b)),
    "rp111": lambda a, b: 12.5 - size(a * b),
}


def crossings(f, rows, grid):
    """For f(row, x): where it fails along the grid, and the row and exact x of each change."""
    fails = f(rows[:, None], grid[None, :]) < 0
    row, cell = np.nonzero(fails[:, 1:] != fails[:, :-1])
    low, high, starts_failed = grid[cell], grid[cell + 1], fails[row, cell]
    for _ in range(35):
        same = (f(rows[row], (low + high) / 2) < 0) == starts_failed
        low, high = where(same, (low + high) / 2, low), where(same, high, (low + high) / 2)
    return fails, row, low, starts_failed


def over_the_plane(g):
    """The inner integral is exact between the roots, and the outer is by the midpoint rule."""
    a = U[:-1] + (U[1] - U[0]) / 2
    fails, row, root, leaves = crossings(g, a, np.linspace(-9, 9, 451))
    given_a = fails[:, 0] + np.bincount(row, where(leaves, -1, 1) * ndtr(-root), a.size)
    return given_a @ stats.norm.pdf(a) * (U[1] - U[0])


def nearest_point(g):
    """The signed distance to g = 0, from rays a tenth of a degree apart."""
    radii = crossings(
        lambda t, r: g(r * np.cos(t), r * sin(t)), np.radians(np.arange(3600) / 10), np.linspace(0, 8, 401)
    )[2]
    return radii.min() * np.sign(g(np.array(0.0), np.array(0.0)))


def expectation(f, *variables):
    """By a product of Gauss-Hermite rules. Each variable is a distribution, and its number of nodes."""
    rules = [np.polynomial.hermite_e.hermegauss(nodes) for _, nodes in variables]
    x = np.meshgrid(
        *(at_standard(d, u) for (d, _), (u, _) in zip(variables, rules, strict=True)), indexing="ij", sparse=True
    )
    return np.sum(reduce(np.multiply.outer, [w / w.sum() for _, w in rules]) * f(*x))


def rp8():
    def beyond(a, b, c, d, x6):
        return lognormal(50, 10).sf((a + 2 * b + 2 * c + d) / 5 - x6)

    return expectation(beyond, *[(lognormal(120, 12), 8)] * 4, (lognormal(40, 8), 30))


def rp14():
    x3 = at_standard(gumbel(1500, 350), U)

    def beyond(x1, x2, x4):
        x5 = np.sqrt(maximum((x1 * pi * x2**3 / 32)[..., None] ** 2 - (x3 * x4[..., None] / 4) ** 2, 0))
        return stats.norm.sf(x5, 250_000, 35_000) @ WEIGHT

    return expectation(beyond, (stats.uniform(70, 10), 40), (stats.norm(39, 0.1), 3), (stats.norm(400, 0.1), 2))


def rp38():
    def beyond(x2, x3, x4, x5, x6, x7):
        ratio = (x4**2 - 4 * x5 * x6 * x7**2 + x4 * (x6 + 4 * x5 + 2 * x6 * x7)) / (x4 * x5 * (x4 + x6 + 2 * x6 * x7))
        return stats.norm.sf(155_900 * 2 * x3**3 / x2**3 / ratio, 350, 35)

    means = zip((50.8, 3.81, 173, 9.38, 33.1, 0.036), (40, 40, 4, 14, 4, 2), strict=True)
    return expectation(beyond, *((stats.norm(mean, mean / 10), nodes) for mean, nodes in means))


def rp60():
    load = at_standard(lognormal(1200, 480), U)
    F1, F2, F3, F4 = (lognormal(mean, mean / 10).cdf for mean in (2200, 2100, 2300, 2000))
    either, either_half = (1 - (1 - F2(x)) * (1 - F3(x)) for x in (load, load / 2))
    second = F4(load / 2) * either + (F4(load) - F4(load / 2)) * either_half
    return (1 - (1 - F1(load)) * (1 - second)) @ WEIGHT


def rp77():
    a = U[:-1] + (U[1] - U[0]) / 2
    return where(a <= 1, ndtr((4 + a - 10) / sqrt(1.25)), ndtr(-4 - a)) @ stats.norm.pdf(a) * (U[1] - U[0])


def hull_girder():
    def beyond(xys, xsw, Msw, xw, xnl, Mw):
        return stats.norm.cdf((xsw * Msw + xw * xnl * Mw) / (xys * 10985), 1, 0.1)

    tenth = stats.norm(1, 0.1)
    others = (tenth, 4), (stats.norm(1484, 424), 6), (stats.norm(1.2, 0.24), 20), (tenth, 12), (gumbel(4300, 430), 30)
    return expectation(beyond, (lognormal(1.1, 0.066), 8), *others)


SPECIAL = {
    "rp8": rp8,
    "rp14": rp14,
    "rp38": rp38,
    "rp54": lambda: stats.gamma.cdf(8.951, 20),
    "rp60": rp60,
    "rp63": lambda: stats.chi2.cdf(10 * (4.5 + U), 99) @ WEIGHT,
    "rp77": rp77,
    "rp107": lambda: ndtr(-5),
    "sampling-hull-girder": hull_girder,
}


@oracle
def sampled_reliability(inputs):
    """The exact probability, which the estimate and both ends of its interval are set against."""
    name = inputs.case_name
    p = over_the_plane(PLANE[name]) if name in PLANE else SPECIAL[name]()
    reach = stats.norm.isf((1 - float(inputs.confidence)) / 2) * 0.05  # the half width at a CoV of 5 %
    outputs = {"failure_probability": p, "lower": p * (1 - reach), "upper": p * (1 + reach), "cov": 0.025}
    return outputs | ({"beta": nearest_point(PLANE[name])} if name in PLANE else {})


@oracle
def sorm(inputs):
    """A paraboloid at a distance b, with the one curvature k."""
    assert inputs.limit_state == "b - x + k * y^2 / 2"
    b, k = float(inputs.variables.b), float(inputs.variables.k)
    factors = {"breitung": b, "hohenbichler": stats.norm.pdf(b) / ndtr(-b)}
    return {"beta": b, "curvatures": {1: k}} | {name: ndtr(-b) / sqrt(1 + k * c) for name, c in factors.items()}
