"""The exceedance curve of a set of scenarios, and the design value on it (Paik et al. 2019)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hullproof.display.frames import Tabular
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.errors import InputError, warn
from hullproof.units import Quantity
from hullproof.units.arguments import PROBABILITY, UNIT_INTERVAL, FloatArray, own, same_length, scalar, vector
from hullproof.units.registry import spell


def one_sided(loads: Quantity) -> Quantity:
    """`loads`, if they have a unit and are all of one sign."""
    given = own(loads, "loads")
    if given.unitless:
        raise InputError("have no unit. Give them one, such as 'GN*m'.", field="loads")
    x = vector(given, spell(given.units), "loads")
    if x.min() < 0 < x.max():
        raise InputError("are of both signs. Treat hogging and sagging one at a time.", field="loads")
    return Quantity(x, given.units)


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class ExceedanceCurve(Tabular, Plottable):
    """For each scenario in the given order: its load, and the summed probability up to it and above it."""

    loads: Quantity
    cumulative: FloatArray
    exceedance: FloatArray

    _headings = ("loads [any]", "cumulative", "exceedance")

    @property
    def total_probability(self) -> float:
        return float(self.cumulative.max())

    def design_value(self, *, probability: float) -> Quantity:
        """The load whose exceedance is `probability`, by linear interpolation in both load and probability.

        Source: Paik et al. (2019), Section 2, Step 4. The curve is not extrapolated.
        """
        p = scalar(probability, "", "probability", PROBABILITY)
        _, order = np.unique(np.abs(self.loads.magnitude), return_index=True)
        x, Q = self.loads.magnitude[order], self.exceedance[order]
        if p >= Q[0]:
            raise InputError(
                f"{p:.3g} is above the curve, which starts at {Q[0]:.3g}. Ask for a lower one.", field="probability"
            )
        i = int(np.argmax(p >= Q))  # the first point at or below p; the last has Q = 0
        if Q[i] == 0:
            warn(
                f"The load at {p:.3g} lies between the two largest scenarios. The curve falls to zero at the "
                "largest, so the sample caps this value."
            )
        return Quantity(float(x[i - 1] + (x[i] - x[i - 1]) * (Q[i - 1] - p) / (Q[i - 1] - Q[i])), self.loads.units)

    def plot_data(self) -> list[Plot]:
        x, Q = np.abs(self.loads.magnitude), self.exceedance
        order = np.argsort(x)
        fine = np.union1d(
            x, np.linspace(x.min(), x[Q > 0].max(initial=x.min()), 300)
        )  # straight lines bend on a log axis
        traces = [
            Trace("exceedance", fine, np.interp(fine, x[order], Q[order])),
            Trace("", x, Q, "cloud", output="exceedance"),
        ]
        x_label = f"Magnitude of the load [{spell(self.loads.units)}]"
        return [Plot("Exceedance curve", x_label, "Probability of exceedance", traces, log_y=True)]


def scenario_exceedance(*, loads: Quantity, probabilities: ArrayLike) -> ExceedanceCurve:
    """The exceedance curve of scenario loads, which may be any load effect, all of one sign.

        Q(x) = sum of p_i over the scenarios with |x_i| > |x|

    The inequality is strict, so equal loads share one exceedance and the order cannot matter.
    Source: Paik et al. (2019), Section 2, Steps 1 to 3.
    """
    loads = one_sided(loads)
    x, p = np.abs(loads.magnitude), vector(probabilities, "", "probabilities", UNIT_INTERVAL)
    same_length(loads=x, probabilities=p)
    _, level = np.unique(x, return_inverse=True)
    p_level = np.bincount(level, weights=p).astype(float)
    from_the_top = np.cumsum(p_level[::-1])[::-1]  # not total minus cumulative, which cancels in the tail
    warn(
        f"The {x.size} scenario probabilities sum to {p.sum():.3g}. As published, the design value grows with the "
        "number of scenarios, and with the sizes of the diagram's cells and of the heading sectors (the paper has "
        "100 scenarios, 1 m by 1 s, and 30 deg). It is not a converged long-term load."
    )
    return ExceedanceCurve(
        loads=loads, cumulative=np.cumsum(p_level)[level], exceedance=np.append(from_the_top[1:], 0.0)[level]
    )
