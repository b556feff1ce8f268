"""The 14 fits, as roots of the likelihood equations, with every density written out."""

import math
from collections import Counter

import mpmath
from mpmath import diff, exp, findroot, floor, fsum, gammainc, log, mpf, ncdf
from scipy.optimize import minimize

from tests.oracles.reading import SI, oracle

# For the standardised variable z: ln f(z), which takes `math` or `mpmath`, and F(z).
STANDARD = {
    "normal": (lambda z, m: -z * z / 2 - m.log(2 * m.pi) / 2, ncdf),
    "logistic": (lambda z, m: -abs(z) - 2 * m.log(1 + m.exp(-abs(z))), lambda z: 1 / (1 + exp(-z))),
    "smallest_extreme_value": (lambda z, m: z - m.exp(z), lambda z: -mpmath.expm1(-exp(z))),
    "largest_extreme_value": (lambda z, m: -z - m.exp(-z), lambda z: exp(-exp(-z))),
}


def log_density(family, x, a, b, threshold=0, m=mpmath):
    y = x - threshold
    if family in STANDARD:
        return STANDARD[family][0]((y - a) / b, m) - m.log(b)
    if family.startswith("log"):
        return log_density(family[3:], m.log(y), a, b, m=m) - m.log(y)
    if family == "weibull":
        return m.log(a / b) + (a - 1) * m.log(y / b) - (y / b) ** a
    return (a - 1) * m.log(y / b) - y / b - m.log(b * m.gamma(a))


def cdf(family, x, a, b, threshold=0):
    y = x - threshold
    if family in STANDARD:
        return STANDARD[family][1]((y - a) / b)
    if family.startswith("log"):
        return cdf(family[3:], log(y), a, b)
    return 1 - exp(-((y / b) ** a)) if family == "weibull" else gammainc(a, 0, y / b, regularized=True)


def likeliest(family, counts, start):
    """A simplex search in floats, then Newton's method. None if the threshold runs into the least value."""

    def cost(theta):
        try:
            return -sum(n * log_density(family, float(x), *map(float, theta), m=math) for x, n in counts.items())
        except (ValueError, OverflowError):
            return math.inf

    rough = minimize(cost, [*map(float, start)], method="Nelder-Mead", options={"xatol": 1e-9, "maxfev": 4000}).x
    if len(rough) == 3 and min(counts) - rough[2] < 1e-7:
        return None

    def likelihood(*theta):
        return fsum(n * log_density(family, x, *theta) for x, n in counts.items())

    orders = [[int(i == j) for i in range(len(rough))] for j in range(len(rough))]
    return list(findroot(lambda *theta: [diff(likelihood, theta, n) for n in orders], [*rough], tol=1e-24))


@oracle
def fit_load_distributions(inputs):
    unit = mpf(SI[inputs.unit])
    x = sorted(abs(load) / unit for load in inputs.loads.values())
    if inputs.get("bin_width"):
        x = [(floor(value * unit / inputs.bin_width) + 0.5) * inputs.bin_width / unit for value in x]
    n, counts, mean = len(x), Counter(x), fsum(x) / len(x)

    shifted = n * (mean - x[0]) / (n - 1)
    fits = {"exponential": ("gamma", [1, mean], 1), "exponential_2p": ("gamma", [1, shifted, x[0] - shifted / n], 2)}
    for family in (*STANDARD, "lognormal", "loglogistic", "weibull", "gamma"):
        fits[family] = family, likeliest(family, counts, [1, 1]), 2
        if family not in STANDARD and (theta := likeliest(family, counts, [*fits[family][1], -0.05])):
            fits[f"{family}_3p"] = family, theta, 3

    outputs = {"anderson_darling": {}, "kolmogorov_smirnov": {}, "aic": {}}
    for name, (family, theta, k) in fits.items():
        with mpmath.workdps(80):  # 1 - F in the far tail
            F = [cdf(family, value, *theta) for value in x]
            terms = ((2 * i + 1) * log(F[i]) + (2 * (n - i) - 1) * log(1 - F[i]) for i in range(n))
            outputs["anderson_darling"][name] = -n - fsum(terms) / n
        outputs["kolmogorov_smirnov"][name] = max(abs(F[i] - mpf(i + side) / n) for i in range(n) for side in (0, 1))
        outputs["aic"][name] = 2 * k - 2 * fsum(log_density(family, value, *theta) for value in x)
        names = ("shape" if family in ("weibull", "gamma") else "location", "scale", "threshold")
        outputs[f"parameters.{name}"] = dict(list(zip(names, theta, strict=False))[-k:])
    ranked = sorted(fits, key=outputs[inputs.rank_by].get)
    return outputs | {"best": ranked[0], "rank": {name: i + 1 for i, name in enumerate(ranked)}}
