"""The places at which shear passes from one plate of a section to another. Lengths are in mm."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np

from hullproof.strength.joints import REACH, Joints
from hullproof.strength.lines import Line

_ONE_JOINT = 4 * REACH  # the longest way through the steel between two places of the same joint


class Spot(NamedTuple):
    """A station on one of the lines."""

    line: int
    station: float


Weld: TypeAlias = tuple[Spot, Spot]
_Ways: TypeAlias = dict[Spot, list[tuple[float, Spot]]]


def welds_of(joints: Joints) -> list[Weld]:
    """Join each end to the plates within its reach, the nearest first, and then the plates that cross.

    What meets a plate within reach of its end, or of an earlier joint, meets it there. So a girder that is a little out
    of line with the bulkhead over it does not pass its shear through a sliver of the plate between them.
    Two places that the steel already joins nearby get no weld, which would let the shear bypass a short row.
    """
    stations = [[0.0, length] for length in joints.lengths.tolist()]

    def settled(spot: Spot) -> Spot:
        nearest = min(stations[spot.line], key=lambda station: abs(station - spot.station))
        if abs(nearest - spot.station) < REACH:
            return Spot(spot.line, nearest)
        stations[spot.line].append(spot.station)
        return spot

    contacts = [(settled(one), settled(other)) for one, other in (*_abutments(joints), *_crossings(joints.lines))]
    ways: _Ways = defaultdict(list)

    def connect(one: Spot, other: Spot, length: float) -> None:
        ways[one].append((length, other))
        ways[other].append((length, one))

    for line, own in enumerate(stations):
        for start, stop in pairwise(sorted(own)):
            connect(Spot(line, start), Spot(line, stop), stop - start)
    welds = []
    for one, other in contacts:
        if not _are_joined(ways, one, other):
            connect(one, other, 0.0)
            welds.append((one, other))
    return welds


def _abutments(joints: Joints) -> Iterator[Weld]:
    """Each end, with the nearest place on each line within its reach, in the order of their gaps."""
    touching = joints.distance < REACH
    for i, end, j in np.argwhere(touching)[np.argsort(joints.distance[touching], kind="stable")].tolist():
        station = min(max(joints.place[i, end, j].real, 0.0), joints.lengths[j])
        yield Spot(i, end * float(joints.lengths[i])), Spot(j, float(station))


def _crossings(lines: Sequence[Line]) -> Iterator[Weld]:
    """Where one line passes through another. An arc may do so twice."""
    points = [line.points for line in lines]
    starts, stops = np.concatenate([own[:-1] for own in points]), np.concatenate([own[1:] for own in points])
    owner = np.repeat(np.arange(len(lines)), [own.size - 1 for own in points])
    is_curved = np.array([bool(line.curvature) for line in lines])[owner]
    middles, radii = (starts + stops) / 2, np.abs(stops - starts) / 2
    for i, line in enumerate(lines):
        # Each pair is tried once, and it is an arc's facets that are tried against a straight line.
        is_due = is_curved & (owner > i) if line.curvature else is_curved | (owner > i)
        near = np.flatnonzero(is_due & (np.abs(middles - (line.start + line.end) / 2) < radii + line.length / 2))
        before, after = line.place(np.array([starts[near], stops[near]])).imag
        through = (before < 0) != (after < 0)
        for k, share in zip(near[through], before[through] / (before - after)[through], strict=True):
            point = starts[k] + share * (stops[k] - starts[k])
            if 0 < (station := float(line.place(point).real)) < line.length:
                yield Spot(i, station), Spot(int(owner[k]), float(lines[owner[k]].place(point).real))


def _are_joined(ways: _Ways, one: Spot, other: Spot) -> bool:
    """Whether a short way leads from one to the other, by Dijkstra's search."""
    queue, seen = [(0.0, one)], set()
    while queue and other not in seen:
        gone, spot = heappop(queue)
        if spot not in seen:
            seen.add(spot)
            for length, onward in ways[spot]:
                if gone + length < _ONE_JOINT:
                    heappush(queue, (gone + length, onward))
    return other in seen
