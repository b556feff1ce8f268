"""The wave scenarios of Paik et al. (2019): how they are sampled, and the probability of each."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.stats import qmc

from hullproof.display.frames import Tabular
from hullproof.display.plots import Plot, Plottable, Trace
from hullproof.errors import InputError, choose
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, SEEDS, FloatArray, same_length, scalar, vector, whole
from hullproof.waves.headings import HeadingSectors, degrees
from hullproof.waves.marginals import WaveDistributions, marginals
from hullproof.waves.scatter import ScatterDiagram

MOST_SCENARIOS = 1_000_000


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Scenarios(Tabular, Plottable):
    """Wave events, as three arrays of equal length."""

    hs: Quantity
    tz: Quantity
    heading: Quantity

    _headings = ("hs [m]", "tz [s]", "heading [deg]")

    def __post_init__(self) -> None:
        hs, tz = vector(self.hs, "m", "hs", POSITIVE), vector(self.tz, "s", "tz", POSITIVE)
        heading = degrees(self.heading, "heading")
        same_length(hs=hs, tz=tz, heading=heading)
        object.__setattr__(self, "hs", quantity(hs, "m"))
        object.__setattr__(self, "tz", quantity(tz, "s"))
        object.__setattr__(self, "heading", quantity(heading, "deg"))

    def plot_data(self) -> list[Plot]:
        points = Trace("scenarios", self.tz.magnitude, self.hs.magnitude, "points")
        return [Plot("Scenarios", "Tz [s]", "Hs [m]", [points])]


def latin_hypercube_scenarios(
    *, waves: WaveDistributions, count: int, seed: int, placement: Literal["centre", "random"] = "centre"
) -> Scenarios:
    """Sample `count` scenarios, one in each of the `count` equally likely strata of each variable.

        x_i = F^-1((rank_i - 1 + r_i) / count),    r_i = 1/2 ("centre") or uniform on 0 to 1 ("random")

    The ranks of the three variables are shuffled independently, so Hs and Tz are uncorrelated, and a
    scenario may be steeper than a real sea can be. Source: Paik et al. (2019), Section 2 and Figure 6.
    """
    count = whole(count, "count", (1, MOST_SCENARIOS))
    scramble = choose({"centre": False, "random": True}, placement, "placement")
    sampler = qmc.LatinHypercube(d=3, scramble=scramble, rng=whole(seed, "seed", SEEDS))
    hs, tz, heading = (F.ppf(p) for F, p in zip(marginals(waves).values(), sampler.random(count).T, strict=True))
    if tz.min() <= 0:
        raise InputError(
            "is so wide that a sampled period is negative. Take fewer scenarios, or check tz_mean.", field="tz_std"
        )
    return Scenarios(hs=quantity(hs, "m"), tz=quantity(tz, "s"), heading=quantity(heading, "deg"))


def strata_filled(*, scenarios: Scenarios, waves: WaveDistributions) -> dict[str, int]:
    """For hs, tz and heading, how many of the n equally likely strata hold one of the n scenarios.

    A Latin hypercube fills all n.
    """
    filled = {}
    for name, F in marginals(waves).items():
        x = getattr(scenarios, name).magnitude
        filled[name] = np.unique(np.minimum(np.floor(F.cdf(x) * x.size), x.size - 1)).size
    return filled


def scenario_probabilities(
    *,
    scenarios: Scenarios,
    scatter: ScatterDiagram,
    sectors: HeadingSectors,
    life: Quantity,
    sea_state_duration: Quantity,
) -> FloatArray:
    """The probability that the paper gives to each scenario.

        p = P(Hs, Tz) x share(heading) x sea_state_duration / life

    P is interpolated bilinearly between the centres of the scatter diagram's cells. It is held to the edge of
    the outermost cells, and is zero beyond. A heading on a sector's edge takes the sector that ends there. The sum
    of p grows in proportion to the number of scenarios, and to the sizes of a cell and of a sector.
    Source: Paik et al. (2019), Eqs. 4 and 5.
    """
    scatter.require_tz()
    T_life = scalar(life, "hour", "life", POSITIVE)
    T_state = scalar(sea_state_duration, "hour", "sea_state_duration", POSITIVE)
    if T_state > T_life:
        raise InputError("is longer than the life. Check that they are not swapped.", field="sea_state_duration")
    P = scatter.probability_at(hs=scenarios.hs, period=scenarios.tz)
    return P * sectors.share_at(heading=scenarios.heading) * T_state / T_life
