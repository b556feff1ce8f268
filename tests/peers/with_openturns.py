"""Reliability cases solved by OpenTURNS. Nothing here imports hullproof."""

from itertools import product
from statistics import fmean

import numpy as np
import openturns as ot
from scipy import optimize

from tests.oracles import flattened
from tests.oracles import hull_girder as girder
from tests.oracles.extremes import peaks
from tests.oracles.reading import Table, read_case
from tests.oracles.rules import required_capacities

ot.Log.Show(ot.Log.NONE)


def solve(path):
    method, inputs = read_case(path)
    return dict(flattened(globals()[method](inputs)))


def marginal(variable):
    mean = float(variable.mean)
    std = float(variable.get("std") or variable.cov * abs(mean))
    if variable.distribution == "normal":
        return ot.Normal(mean, std)
    return {"lognormal": ot.LogNormalMuSigma, "gumbel": ot.GumbelMuSigma}[variable.distribution](
        mean, std
    ).getDistribution()


def failure_event(expression, variables, scale=1e9):
    """The event g < 0. `scale` brings g near one, for the optimiser's absolute tolerances."""
    random = {name: x for name, x in variables.items() if isinstance(x, Table)}
    constants = {name: float(x) for name, x in variables.items() if name not in random}
    g = ot.SymbolicFunction([*constants, *random], [f"({expression}) / {scale}"])
    if constants:
        g = ot.ParametricFunction(g, range(len(constants)), list(constants.values()))
    joint = ot.JointDistribution([marginal(x) for x in random.values()])
    return list(random), joint, ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(joint)), ot.Less(), 0.0)


def optimiser(start):
    solver = ot.AbdoRackwitz()
    solver.setStartingPoint(start)
    solver.setMaximumIterationNumber(1000)
    for kind in ("Absolute", "Relative", "Residual", "Constraint"):
        getattr(solver, f"setMaximum{kind}Error")(1e-10)
    return solver


def first_order(expression, variables):
    names, joint, event = failure_event(expression, variables)
    algorithm = ot.FORM(optimiser(joint.getMean()), event)
    algorithm.run()
    result = algorithm.getResult()
    beta = result.getGeneralisedReliabilityIndex()
    alpha = np.array(result.getStandardSpaceDesignPoint()) / beta
    return {
        "beta": beta,
        "failure_probability": result.getEventProbability(),
        **{f"design_point.{name}": x for name, x in zip(names, result.getPhysicalSpaceDesignPoint(), strict=True)},
        "alpha": dict(zip(names, alpha, strict=True)),
        "importance": dict(zip(names, alpha**2, strict=True)),
    }


def form(inputs):
    return first_order(inputs.limit_state, vars(inputs.variables))


def sorm(inputs):
    _, joint, event = failure_event(inputs.limit_state, vars(inputs.variables))
    algorithm = ot.SORM(optimiser(joint.getMean()), event)
    algorithm.run()
    result = algorithm.getResult()
    return {
        "beta": result.getHasoferReliabilityIndex(),
        "breitung": result.getEventProbabilityBreitung(),
        "hohenbichler": result.getEventProbabilityHohenbichler(),
    }


def normal(mean, std):
    return Table(distribution="normal", mean=mean, std=std)


def fpso_reliability(inputs):
    given, outputs = girder.fpso_reliability(inputs), {}
    steel = given["mean_yield_stress"]
    for age, (sense, sign) in product(inputs.ages, girder.SENSES.items()):
        year = girder.year_of(age)
        wave = Table(
            distribution="gumbel", mean=given[f"wave_mean.{sense}"][year], std=given[f"wave_std.{sense}"][year]
        )
        loads = {"a": normal(1, inputs.still_water_cov), "b": normal(1, 0.1), "W": wave}
        for limit, resistance in {
            "ultimate": {"R1": normal(1.05, 0.105), "R2": age.get(f"ultimate_{sense}")},
            "yield": {
                "R1": normal(age.modulus_mean, age.modulus_variance**0.5),
                "R2": normal(steel, steel * inputs.yield_cov),
            },
        }.items():
            p = 0.0
            for condition in inputs.conditions:
                own = {"S": sign * condition.still_water, "r": condition.get("wave_ratio", 1.0)}
                result = first_order("R1 * R2 - a * S - b * r * W", resistance | loads | own)
                p += float(condition.share) * result["failure_probability"]
            outputs.setdefault(f"beta.{limit}.{sense}", {})[year] = -ot.Normal().computeQuantile(p)[0]
    return outputs


def hull_girder(inputs, ship, capacity, weibull):
    wave = girder.extreme_moment(inputs, weibull)
    steel_mean, steel_cov = {"mild": (1.14, 0.08), "high_tensile": (1.10, 0.06)}[ship.steel]
    model = {"closed_form": (1.2, 0.24), "strip_theory": (0.9, 0.135), "panel_method": (1.0, 0.1)}[inputs.load_method]
    variables = {
        "M_u": capacity,
        "chi_u": normal(1, 0.1),
        "chi_ys": Table(distribution="lognormal", mean=steel_mean, cov=steel_cov),
        "chi_sw": normal(1, 0.1),
        "M_sw": normal(-0.7 * ship.loading_manual_moment, -0.2 * ship.loading_manual_moment),
        "chi_w": normal(*model),
        "chi_nl": normal(1, 0.1),
        "M_w": Table(distribution="gumbel", mean=wave["wave_mean"], std=wave["wave_std"]),
    }
    result = first_order("chi_u * chi_ys * M_u - chi_sw * M_sw - chi_w * chi_nl * M_w", variables)
    return result | {name: float(value) for name, value in wave.items()}


def one_tanker(inputs, ship, capacity):
    result = hull_girder(inputs, ship, capacity, peaks(inputs, ship))
    x = Table(**{name.removeprefix("design_point."): value for name, value in result.items()})
    share = Table(**result["importance"])
    return result | {
        "component_importance": {
            "waves": share.chi_w + share.chi_nl + share.M_w,
            "capacity": share.chi_u + share.chi_ys,
            "still_water": share.chi_sw + share.M_sw,
        },
        "rational_factors": {
            "still_water": x.chi_sw * x.M_sw / -ship.still_water_a,
            "wave": x.chi_w * x.chi_nl * x.M_w / -ship.wave_moment,
            "resistance": 1 / (x.chi_u * x.chi_ys),
        },
    }


def tanker_reliability(inputs):
    return one_tanker(inputs, inputs, max(required_capacities(inputs, inputs.wave_factors)))


def fleet(inputs, factors):
    return {ship.name: one_tanker(inputs, ship, max(required_capacities(ship, factors))) for ship in inputs.ships}


def fleet_reliability(inputs):
    ships = fleet(inputs, inputs.wave_factors)
    outputs = {"beta": {ship: result["beta"] for ship, result in ships.items()}}
    for name in ("beta", "failure_probability"):
        outputs[f"mean_{name}"] = fmean(result[name] for result in ships.values())
    for family, name in (("rational_factor", "rational_factors"), ("importance", "component_importance")):
        for part in next(iter(ships.values()))[name]:
            outputs[f"{family}.{part}"] = {ship: result[name][part] for ship, result in ships.items()}
    parts = ("still_water", "wave", "resistance")
    outputs["mean_rational_factors"] = {part: fmean(outputs[f"rational_factor.{part}"].values()) for part in parts}
    return outputs


def calibrate_wave_factors(inputs):
    """Least squares from several starts, on OpenTURNS's betas."""
    target = float(inputs.target_probability)

    def factors(x):
        return Table(a=x[0], b=x[1] if inputs.vary == "separately" else x[0] + 0.1)

    def misses(x):
        results = fleet(inputs, factors(x)).values()
        if inputs.objective == "beta":
            return [result["beta"] + ot.Normal().computeQuantile(target)[0] for result in results]
        return [result["failure_probability"] / target - 1 for result in results]

    starts = [[1.0, 1.2], [1.2, 1.3], [1.2, 1.1]] if inputs.vary == "separately" else [[1.0], [1.3]]
    best = min((optimize.least_squares(misses, x, diff_step=1e-5) for x in starts), key=lambda found: found.cost)
    betas = {name: result["beta"] for name, result in fleet(inputs, factors(best.x)).items()}
    return {
        "wave_factor_a": factors(best.x).a,
        "wave_factor_b": factors(best.x).b,
        "beta": betas,
        "penalty": 2 * best.cost,
    }
