"""Scatter diagrams, their fitted distributions, and simple facts about waves."""

from operator import attrgetter

import numpy as np

from hullproof import loads, waves
from hullproof.display.plots import Plot, Trace
from hullproof.methods.declaration.fields import Gravity, Inputs, Length, Number, Time
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Series, along, by
from hullproof.methods.declaration.sources import Scatter
from hullproof.methods.declaration.tabular import Numbers, Times
from hullproof.methods.declaration.trends import scales
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray
from hullproof.waves.headings import shares_of
from hullproof.waves.marginals import marginals
from hullproof.waves.names import PeriodKind

AXES = {"hs": ("Hs", "m"), "tz": ("Tz", "s"), "heading": ("Heading", "deg")}


class Sea(Inputs):
    scatter: Scatter
    """The scatter diagram."""

    @property
    def period_kind(self) -> PeriodKind:
        return self.scatter.period_kind


@method(
    outputs={
        "total": Out("", "Sum of all occurrences, on the diagram's own scale."),
        "hs_totals": Out("", "Sum of each row.", along("hs", "m")),
        "period_totals": Out("", "Sum of each column.", along(attrgetter("period_kind"), "s")),
    },
    principal=["total", "hs_totals", "period_totals"],
)
def scatter_totals(inputs: Sea) -> Answer:
    """The sums of a scatter diagram, which show whether it was copied whole."""
    scatter = inputs.scatter
    return Answer(
        {
            "total": scatter.occurrences.sum(),
            "hs_totals": Series(scatter.hs, scatter.occurrences.sum(axis=1)),
            "period_totals": Series(scatter.period, scatter.occurrences.sum(axis=0)),
        }
    )


class Distributions(Inputs):
    hs_shape: Number
    """Weibull shape of Hs."""
    hs_scale: Length
    """Weibull scale of Hs."""
    tz_mean: Time
    """Mean of Tz."""
    tz_std: Time
    """Standard deviation of Tz."""


def density_plot(name: str, fitted: waves.WaveDistributions, data: Trace) -> Plot:
    """The density of hs, tz or heading over a histogram."""
    (symbol, unit), F = AXES[name], marginals(fitted)[name]
    x = np.linspace(max(F.ppf(1e-4), 0), F.isf(1e-4), 150)
    curve = Trace("distribution", x, F.pdf(x))
    return Plot(f"Distribution of {symbol}", f"{symbol} [{unit}]", f"Density [1/{unit}]", [curve, data])


@method(
    outputs={
        "hs_shape": Out("", "Weibull shape of Hs."),
        "hs_scale": Out("m", "Weibull scale of Hs."),
        "tz_mean": Out("s", "Mean of Tz."),
        "tz_std": Out("s", "Standard deviation of Tz."),
        "heading_density": Out("1/deg", "The uniform density of the heading."),
    },
    principal=["hs_shape", "hs_scale", "tz_mean", "tz_std"],
    formulas=[waves.fit_wave_distributions],
)
def fit_wave_distributions(inputs: Sea) -> Answer:
    """The Weibull distribution of Hs and the normal distribution of Tz, fitted to a scatter diagram."""
    scatter = inputs.scatter
    fitted = waves.fit_wave_distributions(scatter=scatter)

    def histogram(centres: FloatArray, axis: int) -> Trace:
        return Trace("scatter diagram", centres, scatter.probabilities.sum(axis) / np.gradient(centres), "histogram")

    uniform = marginals(fitted)["heading"].pdf
    halves = np.array([90.0, 270.0])
    return Answer(
        vars(fitted) | {"heading_density": quantity(uniform(180), "1/deg")},
        [
            density_plot("hs", fitted, histogram(scatter.hs.m_as("m"), 1)),
            density_plot("tz", fitted, histogram(scatter.period.m_as("s"), 0)),
            density_plot("heading", fitted, Trace("assumed", halves, uniform(halves), "histogram")),
        ],
    )


class Periods(Gravity):
    periods: Times
    """Periods of regular waves."""


@method(
    outputs={"wavelength": Out("m", "Length of each wave.", by("wave"))},
    principal=["wavelength"],
    formulas=[waves.wavelength],
    trends=[scales("wavelength", "periods", power=2)],
)
def wavelength(inputs: Periods) -> Answer:
    """The deep-water wavelength for each period."""
    lengths = waves.wavelength(period=inputs.periods.values, gravity=inputs.gravity)
    return Answer({"wavelength": Series(inputs.periods.labels, lengths)})


class Observations(Inputs):
    occurrences: Numbers
    """Observations in each sector."""


@method(outputs={"share": Out("%", "Share of each sector.", by("sector"))}, principal=["share"], formulas=[shares_of])
def heading_shares(inputs: Observations) -> Answer:
    """The share of the time in each heading sector, from counts."""
    counts = inputs.occurrences
    return Answer({"share": Series(counts.labels, shares_of(counts.numbers))})


class Exposure(Inputs):
    reference_period: Time
    """The period that the result is for. A year is 365.25 days."""
    exposure: Number = 1.0
    """Share of that time spent at sea in the loading condition."""


class Cycles(Exposure):
    mean_period: Time
    """Mean time from one load peak to the next."""


@method(
    outputs={"cycles": Out("", "Number of load peaks."), "probability": Out("", "Probability of the largest.")},
    principal=["cycles"],
    formulas=[loads.cycle_count],
)
def lifetime_cycles(inputs: Cycles) -> Answer:
    """The number of load peaks in a ship's life, and the probability level that goes with it."""
    cycles = loads.cycle_count(**dict(inputs))
    return Answer({"cycles": cycles, "probability": 1 / cycles})
