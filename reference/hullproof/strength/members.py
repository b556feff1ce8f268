"""A section as the rules check it for buckling: its plates between their supports, and its longitudinals.

Lengths are in mm. Of a half section, a run of plating that lies wholly in the mirror image is left out.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullproof.strength.bays import Run, Strip, Support
from hullproof.strength.joints import REACH
from hullproof.strength.lines import Points
from hullproof.strength.panels import Panel, Scantlings
from hullproof.strength.section import Section
from hullproof.strength.strakes import Strake


class Plate(NamedTuple):
    """An elementary plate panel, made of `strips`. `edges` has the stiffener at each edge along the ship, or None.

    Strips of several thicknesses count as the thinnest. Between longitudinals the thicker ones count as narrower, but
    a plate that is wider than its span keeps its width. Source: UR S11A (June 2015), Annex 2, 1.2.
    """

    strips: list[Strip]
    scantlings: Scantlings
    edges: tuple[Scantlings | None, ...]
    middle: tuple[Strake, float]
    has_free_edge: bool
    is_whole_run: bool

    @property
    def thinnest(self) -> Strake:
        return min((strip.strake for strip in self.strips), key=lambda strake: strake.panel.thickness.magnitude)

    @property
    def panel(self) -> Panel:
        """That of its thinnest strip."""
        return self.thinnest.panel

    @property
    def width(self) -> float:
        return sum(strip.width for strip in self.strips)

    @property
    def radius(self) -> float | None:
        """The largest, if it is round like a bilge and has no free edge."""
        if self.has_free_edge or not self.panel.is_round:
            return None
        return max(1 / abs(strip.strake.line.curvature) for strip in self.strips)

    @property
    def heights(self) -> tuple[float, float]:
        """Its lowest and its highest."""
        z = np.concatenate([strip.heights for strip in self.strips])
        return float(z.min()), float(z.max())


class Stiffener(NamedTuple):
    """A longitudinal with its plating. `plates` are the places in the section's list of the two beside it."""

    strake: Strake
    station: float
    foot: complex
    scantlings: Scantlings
    plates: tuple[int, int]

    @property
    def panel(self) -> Panel:
        return self.strake.panel


class Members(NamedTuple):
    """The plates and the longitudinals of a section."""

    plates: list[Plate]
    stiffeners: list[Stiffener]


def members_of(section: Section) -> Members:
    """Divide the section at its supports."""
    members, joints = Members([], []), section.joints
    free_ends = joints.ends[joints.distance.min(axis=2) >= REACH]
    for run in section.runs:
        if any(leg.strake is section.strakes[leg.strake.number] for leg in run.legs):
            first = len(members.plates)
            members.plates.extend(_plate(run, *pair, free_ends) for pair in pairwise(run.supports))
            for i, support in enumerate(run.supports):
                if bar := support.longitudinal:
                    beside = max(first + i - 1, first), min(first + i, len(members.plates) - 1)
                    members.stiffeners.append(
                        Stiffener(support.strake, bar.station, bar.foot, run.stiffener(support), beside)
                    )
    return members


def _plate(run: Run, first: Support, last: Support, free_ends: Points) -> Plate:
    width, middle, bay = last.station - first.station, (first.station + last.station) / 2, run.bay(first, last)
    centre, *_ = run.strips(middle, last.station)
    station = min((centre.start, centre.stop), key=lambda s: abs(centre.strake.line.point(s) - run.at(middle)[0]))
    bare_edges = [run.at(support.station)[0] for support in (first, last) if not support.longitudinal]
    return Plate(
        strips=run.strips(first.station, last.station),
        scantlings=bay._replace(s=width) if width > bay.span else bay,
        edges=tuple(run.stiffener(support) if support.longitudinal else None for support in (first, last)),
        middle=(centre.strake, station),
        has_free_edge=any((np.abs(free_ends - edge) < 1).any() for edge in bare_edges),
        is_whole_run=len(run.supports) == 2,
    )


def stacked(scantlings: Sequence[Scantlings]) -> Scantlings:
    """Many members' scantlings as one, with an array in each field."""
    return Scantlings._make(map(np.array, zip(*scantlings, strict=True)))
