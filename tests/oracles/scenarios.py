"""The scenario method, by direct sums."""

from collections import Counter
from itertools import product

from mpmath import diff, erfinv, exp, findroot, floor, fsum, log, mpf, ncdf, pi, sqrt

from tests.oracles.contours import screened
from tests.oracles.reading import at, oracle


def totals(cells, axis):
    sums = {}
    for place, count in cells.items():
        sums[place[axis]] = sums.get(place[axis], 0) + count
    return sums


@oracle
def scatter_totals(inputs):
    if not inputs.scatter.get("record"):
        return {"total": fsum(inputs.scatter.cells.values())}
    kept, _ = screened(inputs.scatter.record)
    outputs = {"total": len(kept)}
    for name, column, step, unit in (("hs", "hs", "hs_step", "m"), ("period", "tz", "period_step", "s")):
        width = inputs.scatter.get(step)
        outputs[f"{name}_totals"] = Counter(at((floor(row.get(column) / width) + 0.5) * width, unit) for row in kept)
    return outputs


@oracle
def fit_wave_distributions(inputs):
    cells = inputs.scatter.cells
    heights, periods, n = totals(cells, 0), totals(cells, 1), fsum(cells.values())

    def likelihood(k, s):
        return fsum(count * (log(k / s) + (k - 1) * log(h / s) - (h / s) ** k) for h, count in heights.items()) / n

    k, s = findroot(lambda k, s: [diff(likelihood, (k, s), order) for order in ((1, 0), (0, 1))], (2, 4))
    mean = fsum(T * count for T, count in periods.items()) / n
    square = fsum(T**2 * count for T, count in periods.items()) / n
    return {
        "hs_shape": k,
        "hs_scale": s,
        "tz_mean": mean,
        "tz_std": sqrt(square - mean**2),
        "heading_density": 1 / mpf(360),
    }


@oracle
def wavelength(inputs):
    return {"wavelength": {i: inputs.gravity * T * T / (2 * pi) for i, T in enumerate(inputs.periods, start=1)}}


@oracle
def heading_shares(inputs):
    return {"share": {name: count / fsum(inputs.occurrences.values()) for name, count in inputs.occurrences.items()}}


@oracle
def lifetime_cycles(inputs):
    cycles = inputs.reference_period * inputs.get("exposure", 1) / inputs.mean_period
    return {"cycles": cycles, "probability": 1 / cycles}


@oracle
def wave_scenarios(inputs):
    outputs = {"strata_filled": dict.fromkeys(["hs", "tz", "heading"], inputs.count)}
    if inputs.placement == "centre":
        p = {i: (i - mpf("0.5")) / inputs.count for i in range(1, inputs.count + 1)}
        outputs |= {
            "sorted_hs": {i: inputs.hs_scale * (-log(1 - p[i])) ** (1 / inputs.hs_shape) for i in p},
            "sorted_tz": {i: inputs.tz_mean + inputs.tz_std * sqrt(2) * erfinv(2 * p[i] - 1) for i in p},
            "sorted_heading": {i: 360 * p[i] for i in p},
        }
    return outputs


@oracle
def scenario_strata(inputs):
    cdfs = {
        "hs": lambda row: 1 - exp(-((row.hs / inputs.hs_scale) ** inputs.hs_shape)),
        "tz": lambda row: ncdf(row.tz, inputs.tz_mean, inputs.tz_std),
        "heading": lambda row: row.heading / 360,
    }
    n = len(inputs.scenarios)
    filled = {name: len({floor(n * F(row)) for row in inputs.scenarios}) for name, F in cdfs.items()}
    return {"strata_filled": filled, "sorted_heading": {i: 360 * (i - mpf("0.5")) / n for i in range(1, n + 1)}}


@oracle
def scenario_probabilities(inputs):
    cells = inputs.scatter.cells  # centres are 1 m and 1 s apart, so each has a unit hat function
    total, p = fsum(cells.values()), {}
    for row in inputs.scenarios:
        hs = max(row.hs, mpf("0.5"))
        corners = product(*([floor(x - 0.5) + 0.5, floor(x - 0.5) + 1.5] for x in (hs, row.tz)))
        sea = fsum(cells[h, T] * (1 - abs(hs - h)) * (1 - abs(row.tz - T)) for h, T in corners) / total
        (share,) = (sector.share for sector in inputs.sectors if 0 < (row.heading - sector.start) % 360 <= 30)
        p[row.scenario] = sea * share * inputs.sea_state_duration / inputs.life
    return {"probability": p, "total_probability": fsum(p.values())}


def design_values(inputs, p):
    x = inputs.loads
    above = {i: fsum(p[j] for j in x if abs(x[j]) > abs(x[i])) for i in x}

    def load_at(level):
        lower = max((i for i in x if above[i] > level), key=lambda i: abs(x[i]))
        upper = min((i for i in x if above[i] <= level), key=lambda i: abs(x[i]))
        return (x[lower] * (level - above[upper]) + x[upper] * (above[lower] - level)) / (above[lower] - above[upper])

    outputs = {"design_value": load_at(inputs.probability), "total_probability": fsum(p.values())}
    if inputs.get("band"):
        outputs |= {"band_low": load_at(max(inputs.band)), "band_high": load_at(min(inputs.band))}
    if inputs.get("rule_value"):
        outputs["ratio_to_rule"] = outputs["design_value"] / inputs.rule_value
    return outputs | {"cumulative": {i: outputs["total_probability"] - above[i] for i in x}, "exceedance": above}


@oracle
def scenario_exceedance(inputs):
    return design_values(inputs, inputs.probabilities)


@oracle
def scenario_design_value(inputs):
    return design_values(inputs, scenario_probabilities(inputs)["probability"])
