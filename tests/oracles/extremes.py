"""The regression, the Gumbel extreme, and reliability problems that have a closed form."""

from mpmath import exp, fsum, log, lu_solve, matrix, ncdf, quad, sqrt

from tests.oracles.reading import oracle


def peaks(inputs, ship):
    """The Weibull scale and shape, and the mean period."""
    terms = [1, ship.length, ship.breadth, ship.block_coefficient]
    Y = {name: fsum(a * x for a, x in zip(A, terms, strict=True)) for name, A in vars(inputs.regression).items()}
    return Y["scale"] * inputs.density * inputs.gravity * ship.length**2 * ship.breadth, Y["shape"], Y["mean_period"]


def gumbel(inputs, scale, shape, period):
    """The mode is the load exceeded once in n cycles, and the scale is the inverse of the hazard rate there."""
    n = inputs.reference_period * inputs.exposure / period
    mode = scale * log(n) ** (1 / shape)
    return n, mode, 1 / (shape / scale * (mode / scale) ** (shape - 1))


@oracle
def weibull_regression(inputs):
    table = {ship.name: peaks(inputs, ship) for ship in inputs.ships}
    columns = {
        name: {ship: row[i] for ship, row in table.items()} for i, name in enumerate(("scale", "shape", "mean_period"))
    }
    return columns | {"most_probable_extreme": {ship: gumbel(inputs, *row)[1] for ship, row in table.items()}}


@oracle
def weibull_to_gumbel(inputs):
    n, mode, scale = gumbel(inputs, inputs.scale, inputs.shape, inputs.mean_period)
    first, second = (quad(lambda z, k=k: z**k * exp(-z - exp(-z)), [-6, 0, 5, 90]) for k in (1, 2))
    return {
        "cycles": n,
        "mode": mode,
        "scale": scale,
        "mean": mode + scale * first,
        "std": scale * sqrt(second - first**2),
    }


@oracle
def fit_weibull_regression(inputs):
    X = matrix([[1, ship.length, ship.breadth, ship.block_coefficient] for ship in inputs.ships])
    weight = inputs.density * inputs.gravity
    outputs = {"correlation": {}}
    for name in ("mean_period", "shape", "scale"):
        Y = matrix([s.get(name) / (weight * s.length**2 * s.breadth if name == "scale" else 1) for s in inputs.ships])
        A, mean = lu_solve(X.T * X, X.T * Y), fsum(Y) / len(Y)
        outputs[name] = {f"a{i}": A[i] for i in range(4)}
        outputs["correlation"][name] = sqrt(fsum((y - mean) ** 2 for y in X * A) / fsum((y - mean) ** 2 for y in Y))
    for name in ("length", "breadth", "block_coefficient"):
        values = [ship.get(name) for ship in inputs.ships]
        outputs[f"{name}s"] = {"least": min(values), "greatest": max(values)}
    return outputs


@oracle
def failure_probability(inputs):
    p, n = {name: ncdf(-beta) for name, beta in inputs.betas.items()}, len(inputs.betas)
    return {
        "failure_probability": p,
        "mean_beta": fsum(inputs.betas.values()) / n,
        "mean_failure_probability": fsum(p.values()) / n,
    }


@oracle
def form(inputs):
    """R - S with both normal or both lognormal, whose limit state is a plane in standard normal space."""
    assert inputs.limit_state == "R - S"
    R, S = inputs.variables.R, inputs.variables.S
    if R.distribution == "lognormal":
        spreads = [sqrt(log(1 + x.cov**2)) for x in (R, S)]
        centres, back = [log(x.mean / sqrt(1 + x.cov**2)) for x in (R, S)], exp
    else:
        spreads, centres, back = [R.std, S.std], [R.mean, S.mean], lambda x: x
    if inputs.get("correlations"):  # of two lognormals, whose logarithms have this covariance
        covariance = log(1 + inputs.correlations[0].value * R.cov * S.cov)
        beta = (centres[0] - centres[1]) / sqrt(spreads[0] ** 2 + spreads[1] ** 2 - 2 * covariance)
        return {"beta": beta, "failure_probability": ncdf(-beta)}
    variance = spreads[0] ** 2 + spreads[1] ** 2
    beta = (centres[0] - centres[1]) / sqrt(variance)
    point = back((centres[0] * spreads[1] ** 2 + centres[1] * spreads[0] ** 2) / variance)
    return {
        "beta": beta,
        "failure_probability": ncdf(-beta),
        "design_point.R": point,
        "design_point.S": point,
        "alpha": {"R": -spreads[0] / sqrt(variance), "S": spreads[1] / sqrt(variance)},
        "importance": {"R": spreads[0] ** 2 / variance, "S": spreads[1] ** 2 / variance},
    }
