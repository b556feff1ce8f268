"""What the methods share that give a rule's load along the length: positions, outputs and plots."""

from collections.abc import Mapping

import numpy as np

from hullproof.display.plots import Plot, Trace
from hullproof.methods.declaration.method import Out
from hullproof.methods.declaration.outputs import Answer, Series, along
from hullproof.methods.declaration.tabular import Numbers
from hullproof.rules import ContainershipMoment, HogSag, ShearLimits
from hullproof.units import Quantity
from hullproof.units.arguments import UNIT_INTERVAL, FloatArray, vector

MIDSHIP_MOMENTS = {
    "hogging": Out("GN*m", "Hogging moment amidships (positive)."),
    "sagging": Out("GN*m", "Sagging moment amidships (negative)."),
}
MOMENTS_ALONG = {
    "hogging_along": Out("GN*m", "Hogging moment at each position.", along("position")),
    "sagging_along": Out("GN*m", "Sagging moment at each position.", along("position")),
}
SHEAR_ALONG = {
    "positive": Out("MN", "Positive shear force at each position.", along("position")),
    "negative": Out("MN", "Negative shear force at each position.", along("position")),
}


def stations(positions: Numbers | None) -> FloatArray:
    """The positions x/L that were given, or else every 0.05 L."""
    return vector(positions.values if positions else np.arange(21) / 20, "", "positions", UNIT_INTERVAL)


def with_moments_along(
    midship: Mapping[str, Quantity | float | None],
    x: FloatArray,
    moments: HogSag | ContainershipMoment,
    title: str = "Wave bending moment",
) -> Answer:
    """The `midship` outputs, and a curve for each sense of the `moments` at x."""
    senses = {"hogging_along": moments.hogging, "sagging_along": moments.sagging}
    curves = {name: moment for name, moment in senses.items() if moment is not None}
    return with_curves(midship, x, curves, title, "Moment", "GN*m")


def shear_along(x: FloatArray, shear: ShearLimits) -> Answer:
    """A curve for each sign of the wave `shear` force at x."""
    return with_curves({}, x, vars(shear), "Wave shear force", "Shear force", "MN")


def with_curves(
    midship: Mapping[str, Quantity | float | None],
    x: FloatArray,
    curves: Mapping[str, Quantity],
    title: str,
    load: str,
    unit: str,
) -> Answer:
    """The `midship` outputs, and the `curves` at x with their plot."""
    traces = [Trace(name.removesuffix("_along"), x, curve.m_as(unit), output=name) for name, curve in curves.items()]
    plot = Plot(f"{title} along the length", "x / L from the aft end", f"{load} [{unit.replace('*', ' ')}]", traces)
    return Answer({**midship, **{name: Series(x, curve) for name, curve in curves.items()}}, [plot])
