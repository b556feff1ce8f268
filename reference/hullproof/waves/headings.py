"""How often waves come from each direction. 180 deg is head seas."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hullproof.display.frames import Tabular
from hullproof.errors import InputError
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import NOT_NEGATIVE, UNIT_INTERVAL, FloatArray, same_length, vector


def degrees(heading: Quantity, name: str) -> FloatArray:
    """Headings from 0 up to 360 deg, rounded so that a change of units cannot move one off a sector's edge.

    More than a full turn is refused, since it is most likely degrees typed as radians.
    """
    return np.round(np.round(vector(heading, "deg", name, (-360.0, 360.0)), 9) % 360, 9)


def shares_of(occurrences: ArrayLike, name: str = "occurrences") -> FloatArray:
    """Each count as a share of their sum. Source: Paik et al. (2019), Table 5."""
    counts = vector(occurrences, "", name, NOT_NEGATIVE)
    if not counts.any():
        raise InputError("is zero throughout. Give at least one value above zero.", field=name)
    return np.asarray(counts / counts.sum())


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class HeadingSectors(Tabular):
    """Sectors that cover the circle: each runs from its `start` to the next, and holds a `share` of the time.

    The shares are used as given, so that a printed table keeps its rounding. They must sum to 1 within 0.01.
    """

    start: Quantity
    share: FloatArray

    _headings = ("start [deg]", "share")

    def __post_init__(self) -> None:
        start, share = degrees(self.start, "start"), vector(self.share, "", "share", UNIT_INTERVAL)
        same_length(start=start, share=share)
        if np.unique(start).size != start.size:
            raise InputError("has the same direction twice. Give each sector once.", field="start")
        if abs(share.sum() - 1) > 0.01:
            raise InputError(f"sums to {share.sum():.4g}. The sectors' shares must sum to 1.", field="share")
        order = np.argsort(start)
        object.__setattr__(self, "start", quantity(start[order], "deg"))
        object.__setattr__(self, "share", share[order])

    def share_at(self, *, heading: Quantity) -> FloatArray:
        """The share of the sector that holds each heading. One on an edge takes the sector that ends there."""
        return self.share[np.searchsorted(self.start.m_as("deg"), degrees(heading, "heading"), side="left") - 1]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Rosette(Tabular):
    """Mean wave headings, each with a `weight` on any scale. The weights are scaled to sum to one."""

    heading: Quantity
    weight: FloatArray

    _headings = ("heading [deg]", "weight")

    def __post_init__(self) -> None:
        heading, weight = degrees(self.heading, "heading"), shares_of(self.weight, "weight")
        same_length(heading=heading, weight=weight)
        if np.unique(heading).size != heading.size:
            raise InputError("has the same direction twice. Give each once; 0 deg is 360 deg.", field="heading")
        object.__setattr__(self, "heading", quantity(heading, "deg"))
        object.__setattr__(self, "weight", weight)
