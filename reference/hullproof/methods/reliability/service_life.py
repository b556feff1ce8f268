"""The reliability of an FPSO over its service life (Georgiadis and Samuelides, Section 5)."""

from typing import Annotated, Any, Literal

import numpy as np
from pydantic import WrapValidator
from scipy import stats

from hullproof import loads, reliability, rules
from hullproof.display.plots import Plot, Trace
from hullproof.errors import InputError, inside
from hullproof.methods.declaration.fields import (
    Inputs,
    Kind,
    Measure,
    Modulus,
    Moment,
    Number,
    Stress,
    Time,
    one_of,
    stack,
)
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Series, Value, along
from hullproof.methods.declaration.tabular import Rows
from hullproof.methods.rules.design_loads import RuleShip
from hullproof.strength.smith import Sense
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, FloatArray, vector

_SENSES: tuple[Sense, Sense] = ("hogging", "sagging")


class Age(Inputs):
    service_life: Time
    """The time on site."""
    ultimate_hogging: Moment
    """The ultimate moment in hogging at its end."""
    ultimate_sagging: Moment
    """The same in sagging, as a magnitude."""
    modulus_mean: Modulus | None = None
    """The mean of the least section modulus at its end. First yield needs it."""
    modulus_variance: Annotated[Quantity, Measure("m^6")] | None = None
    """Its variance."""


class Condition(Inputs):
    name: str
    """The loading condition."""
    still_water: Moment
    """Its still-water moment, hogging positive."""
    share: Number
    """The share of the life spent in it."""
    wave_ratio: Number | None = None
    """Its own wave moment over the one that all the conditions are given. Without it, 1."""

    def build(self) -> reliability.LoadingCondition:
        ratio = 1.0 if self.wave_ratio is None else self.wave_ratio
        return reliability.LoadingCondition(still_water=self.still_water, share=self.share, wave_ratio=ratio)


def _formula_or_number(value: object, as_number: Any) -> Any:
    return None if value == "formula" else as_number(value)


class WaveMoments(Inputs):
    hogging: Moment
    """In hogging."""
    sagging: Moment
    """In sagging (negative)."""


class FpsoLife(RuleShip):
    severity: Number | None = None
    """The site's severity factor for the vertical bending moment."""
    wave_moments: WaveMoments | None = None
    """Or the wave moments at a probability of 1e-8, in place of that factor times UR S11's."""
    mean_period: Time
    """The site's mean wave period, which sets the number of cycles."""
    weibull_shape: Annotated[Number | None, WrapValidator(_formula_or_number), Kind("a pure number, or formula")]
    """Shape of the long-term distribution of the wave moment."""
    yield_stress: Stress | None = None
    """The nominal yield stress, taken as the 1 % fractile. Without it, there is no beta for first yield."""
    yield_cov: Number | None = None
    """Its coefficient of variation."""
    still_water_cov: Number
    """The coefficient of variation of the still-water model factor."""
    ages: Annotated[list[Age], Rows()]
    """The section at the end of each service life, in rising order."""
    conditions: Annotated[list[Condition], Rows()]
    """The loading conditions. Each is combined with both a hogging and a sagging wave."""
    sense: Literal["hogging", "sagging"] | None = None
    """Give it for only that sense of bending."""

    def as_stated(self) -> dict[str, Any]:
        return super().as_stated() | {"weibull_shape": self.weibull_shape or "formula"}


@method(
    outputs={
        "beta.*": Out(
            "",
            "Beta over each whole service life: ultimate or yield, then hogging or sagging.",
            along("service_life", "year"),
        ),
        "failure_probability.*": Out(
            "",
            "The same as a probability; and for ultimate or yield alone, hogging plus sagging.",
            along("service_life", "year"),
        ),
        "condition_beta.*": Out("", "Beta of each loading condition by itself.", along("service_life", "year")),
        "weakest": Out("", "The limit state and the sense with the lowest beta."),
        "trend": Out("", "Whether every beta falls with the service life: falls, or mixed."),
        "weibull_shape": Out("", "The shape used."),
        "mean_yield_stress": Out("MPa", "The mean of the yield stress."),
        "wave_mean.*": Out(
            "MN*m",
            "Mean of the largest wave moment in each service life, as a magnitude.",
            along("service_life", "year"),
        ),
        "wave_std.*": Out("MN*m", "Its standard deviation.", along("service_life", "year")),
    },
    principal=["beta.*"],
    steps=["weibull_shape mean_yield_stress", "wave_*", "condition_beta.*"],
    formulas=[
        reliability.service_life_reliability,
        reliability.ultimate_resistance,
        reliability.yield_resistance,
        reliability.yield_stress_distribution,
        reliability.peaks_from_design_moment,
        rules.abs_conversion_wave_moment,
        rules.rule_weibull_shape,
        loads.weibull_to_gumbel,
    ],
)
def fpso_reliability(inputs: FpsoLife) -> Answer:
    """The reliability of an FPSO's hull girder over its service life, at first yield and at collapse."""
    years = vector(stack([age.service_life for age in inputs.ages]), "year", "ages.service_life", POSITIVE)
    if np.any(np.diff(years) <= 0):
        raise InputError("must be in rising order of service_life.", field="ages")
    shape = rules.rule_weibull_shape(length=inputs.length) if inputs.weibull_shape is None else inputs.weibull_shape
    steel = _steel(inputs)
    limits = ("ultimate", "yield") if steel else ("ultimate",)
    extremes = _extremes(inputs, shape)
    results = {
        f"{limit}.{sense}": [
            _life(inputs, age, limit, sense, wave, steel)
            for age, wave in zip(inputs.ages, extremes[sense], strict=True)
        ]
        for limit in limits
        for sense in _SENSES
        if sense in extremes
    }

    def curve(values: Any) -> Series:
        return Series(quantity(years, "year"), stack(list(values)))

    betas = {name: np.array([life.beta for life in lives]) for name, lives in results.items()}
    probabilities = {name: np.array([life.failure_probability for life in lives]) for name, lives in results.items()}
    outputs: dict[str, Value | None] = {
        "weakest": min(betas, key=lambda name: betas[name].min()).replace(".", " "),
        "weibull_shape": shape,
        "mean_yield_stress": steel.mean if steel else None,
        **{f"beta.{name}": curve(values) for name, values in betas.items()},
        **{f"failure_probability.{name}": curve(values) for name, values in probabilities.items()},
    }
    if years.size > 1:
        outputs["trend"] = "falls" if all(np.all(np.diff(values) < 0) for values in betas.values()) else "mixed"
    for limit in () if inputs.sense else limits:
        both = probabilities[f"{limit}.hogging"] + probabilities[f"{limit}.sagging"]
        outputs[f"failure_probability.{limit}"] = curve(np.minimum(both, 1))
    for name, lives in results.items():
        for i, condition in enumerate(inputs.conditions):
            outputs[f"condition_beta.{name}.{condition.name}"] = curve(life.conditions[i].beta for life in lives)
    for sense, waves in extremes.items():
        outputs |= {
            f"wave_{moment}.{sense}": curve(getattr(wave, moment) for wave in waves) for moment in ("mean", "std")
        }
    at_the_end = {
        f"{name}.{condition.name}": design.limit_state
        for name, lives in results.items()
        for condition, design in zip(inputs.conditions, lives[-1].conditions, strict=True)
    }
    return Answer(outputs, _plots(years, betas, probabilities, extremes), at_the_end)


def _steel(inputs: FpsoLife) -> reliability.RandomVariable | None:
    moduli = [value for age in inputs.ages for value in (age.modulus_mean, age.modulus_variance)]
    if len({value is None for value in (inputs.yield_stress, inputs.yield_cov, *moduli)}) > 1:
        raise InputError(
            "goes with yield_cov, and with each age's modulus_mean and modulus_variance. Give all or none.",
            field="yield_stress",
        )
    if inputs.yield_stress is None or inputs.yield_cov is None:
        return None
    return reliability.yield_stress_distribution(nominal=inputs.yield_stress, cov=inputs.yield_cov)


def _design_moments(inputs: FpsoLife) -> dict[str, Quantity]:
    one_of(inputs, "severity", "wave_moments")
    if inputs.wave_moments:
        return dict(inputs.wave_moments)
    return vars(rules.abs_conversion_wave_moment(**inputs.pick(RuleShip), severity=inputs.severity or 0.0))


def _extremes(inputs: FpsoLife, shape: float) -> dict[str, list[loads.GumbelExtreme]]:
    extremes = {}
    for sense, moment in _design_moments(inputs).items():
        if inputs.sense not in (None, sense):
            continue
        peaks = reliability.peaks_from_design_moment(design_moment=moment, shape=shape, mean_period=inputs.mean_period)
        extremes[sense] = [
            loads.weibull_to_gumbel(peaks=peaks, reference_period=age.service_life) for age in inputs.ages
        ]
    return extremes


def _life(
    inputs: FpsoLife,
    age: Age,
    limit: str,
    sense: Sense,
    wave: loads.GumbelExtreme,
    steel: reliability.RandomVariable | None,
) -> reliability.LifeReliability:
    with inside("ages"):
        if limit == "ultimate" or steel is None or age.modulus_mean is None or age.modulus_variance is None:
            resistance = reliability.ultimate_resistance(capacity=getattr(age, f"ultimate_{sense}"))
        else:
            resistance = reliability.yield_resistance(
                modulus_mean=age.modulus_mean, modulus_variance=age.modulus_variance, yield_stress=steel
            )
    return reliability.service_life_reliability(
        resistance=resistance,
        sense=sense,
        extreme_wave_moment=wave,
        conditions=[condition.build() for condition in inputs.conditions],
        still_water_cov=inputs.still_water_cov,
    )


def _plots(
    years: FloatArray,
    betas: dict[str, FloatArray],
    probabilities: dict[str, FloatArray],
    extremes: dict[str, list[loads.GumbelExtreme]],
) -> list[Plot]:
    sense, waves = next(iter(extremes.items()))
    x_label = "Service life [year]"
    by_beta = [Trace(name.replace(".", ", "), years, values, output=f"beta.{name}") for name, values in betas.items()]
    by_probability = [Trace(name.replace(".", ", "), years, values) for name, values in probabilities.items()]
    x = np.linspace(0.8 * waves[0].mode.magnitude, 1.4 * waves[-1].mode.magnitude, 120)
    densities = [
        Trace(f"{life:g} years", x, stats.gumbel_r.pdf(x, wave.mode.magnitude, wave.scale.magnitude))
        for life, wave in zip(years, waves, strict=True)
    ]
    return [
        Plot("Reliability index over the whole life", x_label, "beta", by_beta),
        Plot("Failure probability over the whole life", x_label, "Probability", by_probability, log_y=True),
        Plot(f"The largest {sense} wave moment", "Moment [MN m]", "Density", densities),
    ]
