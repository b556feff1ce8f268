"""A section as the rules check it for buckling: its plates between their supports, and its longitudinals.

Lengths are in mm. Of a half section, only the members on the side that is given are listed.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullproof.strength.bays import Run, Strip, Support
from hullproof.strength.joints import REACH
from hullproof.strength.panels import Panel, Scantlings
from hullproof.strength.section import Section
from hullproof.strength.strakes import Strake


class Plate(NamedTuple):
    """An elementary plate panel, made of `strips`. `edges` has the stiffener at each long edge, or None."""

    strips: list[Strip]
    scantlings: Scantlings
    edges: tuple[Scantlings | None, ...]
    middle: tuple[Strake, float]
    has_free_edge: bool

    @property
    def panel(self) -> Panel:
        """That of its thinnest strip."""
        return min((strip.strake.panel for strip in self.strips), key=lambda panel: panel.thickness.magnitude)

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
    members = Members([], [])
    for run in section.runs:
        if any(leg.strake is section.strakes[leg.strake.number] for leg in run.legs):
            first = len(members.plates)
            members.plates.extend(_plate(section, run, *pair) for pair in pairwise(run.supports))
            for i, support in enumerate(run.supports):
                if bar := support.longitudinal:
                    beside = max(first + i - 1, first), min(first + i, len(members.plates) - 1)
                    members.stiffeners.append(
                        Stiffener(support.strake, bar.station, bar.foot, run.stiffener(support), beside)
                    )
    return members


def _plate(section: Section, run: Run, first: Support, last: Support) -> Plate:
    strips, middle = run.strips(first.station, last.station), (first.station + last.station) / 2
    (centre, *_), joints = run.strips(middle, last.station), section.joints
    station = min((centre.start, centre.stop), key=lambda s: abs(centre.strake.line.point(s) - run.at(middle)[0]))
    free_ends = joints.ends[joints.distance.min(axis=2) >= REACH]
    return Plate(
        strips,
        run.bay(first, last),
        tuple(run.stiffener(support) if support.longitudinal else None for support in (first, last)),
        (centre.strake, station),
        any(not s.longitudinal and (np.abs(free_ends - run.at(s.station)[0]) < 1).any() for s in (first, last)),
    )


def stacked(scantlings: Sequence[Scantlings]) -> Scantlings:
    """Many members' scantlings as one, with an array in each field."""
    return Scantlings._make(map(np.array, zip(*scantlings, strict=True)))
