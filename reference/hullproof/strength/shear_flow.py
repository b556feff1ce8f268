"""The shear flow in a section's plating under a vertical force of 1. A point is y + i z, in mm."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import spsolve

from hullproof.errors import InputError, warn
from hullproof.strength.joints import REACH
from hullproof.strength.lines import Line, Points
from hullproof.strength.section import Section
from hullproof.strength.strakes import Longitudinal, Strake
from hullproof.strength.welds import Spot, welds_of
from hullproof.units.arguments import FloatArray

Indices = NDArray[np.intp]

_SAME_STATION = 0.01  # mm
_ECCENTRICITY = 0.01  # of the breadth. In a box, the torque then adds about that share to the flow in a side
_MOST_NAMES = 6


class _StrakeFlow(NamedTuple):
    """Along each segment of a strake, q = first + slope s + bend s^2, where s is measured from the segment's start."""

    starts: FloatArray
    stops: FloatArray
    first: FloatArray
    slope: FloatArray
    bend: FloatArray
    share: float

    def extreme(self, start: float, stop: float) -> float:
        """The flow of the greatest magnitude, with its sign. At a single station, both sides of a node count."""
        start, stop = np.clip(sorted((start, stop)), 0, self.stops[-1])
        margin = _SAME_STATION if stop - start > 4 * _SAME_STATION else -_SAME_STATION
        within = (self.stops > start + margin) & (self.starts < stop - margin)
        peak = np.divide(-self.slope, 2 * self.bend, out=np.zeros(self.bend.size), where=self.bend != 0)
        low, high = np.clip([[start], [stop]], self.starts, self.stops) - self.starts
        s = np.array([low, high, np.clip(peak, low, high)])
        q = (self.first + s * (self.slope + s * self.bend))[:, within]
        return float(q.flat[np.abs(q).argmax()])


@dataclass(frozen=True)
class ShearFlow:
    """The unit shear flow qv of a section, in 1/mm. Under a force F, plating of thickness t has tau = F qv / t.

    A strake is one of the section's, or the same one of a thinned copy. A station is a distance along its line, in mm.
    """

    _flows: Mapping[tuple[int, Line], _StrakeFlow]

    def at(self, strake: Strake, station: float) -> float:
        """Positive along the strake's line, for an upward force. Where it steps, the side of the larger magnitude."""
        return self._flows[strake.number, strake.line].extreme(station, station)

    def largest(self, strake: Strake, start: float = 0, stop: float | None = None) -> float:
        """The greatest magnitude between two stations, or else in the whole strake."""
        return abs(self._flows[strake.number, strake.line].extreme(start, np.inf if stop is None else stop))

    def share(self, strake: Strake) -> float:
        """The part of the force that the strake carries, with its longitudinals."""
        return self._flows[strake.number, strake.line].share


class _Network(NamedTuple):
    """The plating as straight segments between nodes, and the longitudinals as areas that hang on nodes."""

    strake: Indices  # of each segment, in rising order
    nodes: Indices  # this and the next two have a row for the segments' starts, and one for their ends
    stations: FloatArray
    points: Points
    thickness: FloatArray
    bar_strake: Indices
    bar_node: Indices
    bar_area: FloatArray
    bar_centre: Points  # at the height of its centroid, over or under its foot
    bar_rise: FloatArray  # from its foot to there

    @property
    def length(self) -> FloatArray:
        return np.asarray(self.stations[1] - self.stations[0])


def unit_shear_flow(section: Section) -> ShearFlow:
    """The shear flow qv of a thin-walled section, open or of many cells, under a vertical force of 1 and no twist.

    The plating is cut into straight segments at every joint and longitudinal, and an arc into 64. Along one of length l
    and thickness t, from node i to node k, the flow falls as the bending stress takes it up:

        dq/ds = -t g,    g = (z - z_NA) / I
        q_i = q_m + t l (2 g_i + g_k) / 6,    q_k = q_m - t l (g_i + 2 g_k) / 6,    q_m = t (u_k - u_i) / l

    The flows at each node balance, with A g taken out by a longitudinal of area A whose centroid is at z. That fixes
    the warping u of the nodes. As u has one value at each, the integral of q/t round every cell is zero. This is the
    condition of UR S11A (June 2015), Annex 1, which reaches the same flows by slitting the cells.

    Plates are lines and longitudinals are points, with no inertia of their own. Ends within 50 mm of a plate are joined
    to it, and so are plates that cross. A section in separate pieces is refused. One that is not symmetric is free to
    bend sideways, and the force acts through its shear centre. From the centroid,

        g = (z - y Iyz / Iyy) / (I - Iyz^2 / Iyy),    Iyy = integral of y^2 dA,    Iyz = integral of y z dA
    """
    net = _network(section)
    _refuse_pieces(net, section.strakes)
    (g_i, g_k), g_bar = _stress_gradients(net)
    t, length = net.thickness, net.length
    drawn = t * length * np.array([2 * g_i + g_k, g_i + 2 * g_k]) / 6
    mean = _mean_flows(net, drawn, net.bar_area * g_bar)
    _warn_of_torque(net, mean)
    count = len(section.strakes)
    shares = np.bincount(net.strake, mean * (net.points[1] - net.points[0]).imag, count)
    shares += np.bincount(net.bar_strake, net.bar_area * g_bar * net.bar_rise, count)
    segments = np.array([*net.stations, mean + drawn[0], -t * g_i, -t * (g_k - g_i) / (2 * length)])
    by_strake = np.split(segments, np.searchsorted(net.strake, np.arange(1, count)), axis=1)
    return ShearFlow(
        {
            (strake.number, strake.line): _StrakeFlow._make([*own, share])
            for strake, own, share in zip(section.strakes, by_strake, shares.tolist(), strict=True)
        }
    )


def _network(section: Section) -> _Network:
    strakes, welds = section.strakes, welds_of(section.joints)
    bars = [(i, bar) for i, strake in enumerate(strakes) for bar in strake.longitudinals]
    feet, welded = [Spot(i, bar.station) for i, bar in bars], [spot for weld in welds for spot in weld]
    facets = [Spot(i, station) for i, strake in enumerate(strakes) for station in strake.line.stations.tolist()]
    owner, station, cut = _cuts([*feet, *welded, *facets])
    node = _pieces(cut[len(feet) : len(feet) + len(welded)].reshape(-1, 2).T, owner.size)
    along = np.split(station, np.flatnonzero(np.diff(owner)) + 1)
    point = np.concatenate([strake.line.point(own) for strake, own in zip(strakes, along, strict=True)])
    ends = np.flatnonzero(np.diff(owner) == 0) + np.array([[0], [1]])
    t = np.array([strake.panel.thickness.magnitude for strake in strakes])
    area, rise = np.array([_area_and_rise(bar, t[i]) for i, bar in bars]).reshape(-1, 2).T
    foot = cut[: len(feet)]
    return _Network(
        strake=owner[ends[0]],
        nodes=node[ends],
        stations=station[ends],
        points=point[ends],
        thickness=t[owner[ends[0]]],
        bar_strake=owner[foot],
        bar_node=node[foot],
        bar_area=area,
        bar_centre=point[foot] + 1j * rise,
        bar_rise=rise,
    )


def _cuts(spots: Sequence[Spot]) -> tuple[Indices, FloatArray, Indices]:
    """The line and the station of each distinct spot, in order, and which of them each of the given ones is."""
    line, station = (np.array(column) for column in zip(*spots, strict=True))
    order = np.lexsort((station, line))
    is_new = np.r_[True, (np.diff(line[order]) > 0) | (np.diff(station[order]) > _SAME_STATION)]
    return line[order][is_new], station[order][is_new], (np.cumsum(is_new) - 1)[np.argsort(order)]


def _pieces(pairs: Indices, count: int) -> Indices:
    """A label for each of `count` things, shared by those that the two rows of `pairs` link."""
    links = sparse.coo_matrix((np.ones(pairs.shape[1]), (pairs[0], pairs[1])), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1], dtype=np.intp)


def _area_and_rise(bar: Longitudinal, plate_thickness: float) -> tuple[float, float]:
    """A longitudinal's area, and the height of its centroid over its foot."""
    _, hw, tw, bf, tf = bar.kind.size
    area = hw * tw + bf * tf
    return area, bar.web.imag * (plate_thickness / 2 + (hw * tw * hw / 2 + bf * tf * (hw + tf / 2)) / area)


def _refuse_pieces(net: _Network, strakes: Sequence[Strake]) -> None:
    """No shear reaches a loose piece, so it cannot take the bending stress that the section's inertia gives it."""
    piece = _pieces(net.nodes, net.nodes.max() + 1)[net.nodes[0]]
    is_loose = piece != np.bincount(piece, net.thickness * net.length).argmax()
    if not is_loose.any():
        return
    loose, held = ({strakes[i].number for i in net.strake[chosen].tolist()} for chosen in (is_loose, ~is_loose))
    if loose & held:
        raise InputError(
            "is a half that does not reach the centreline, so no shear passes to its mirror image. Carry its bottom or "
            "a deck to y = 0.",
            field="section",
        )
    names = [f"'{strakes[number].panel.name}'" for number in sorted(loose)]
    raise InputError(
        f"is in separate pieces: nothing joins {', '.join(names[:_MOST_NAMES])}"
        f"{' and others' * (len(names) > _MOST_NAMES)} to the rest, so the shear flow cannot be found. Bring an end "
        f"within {REACH:g} mm of the plating that it is welded to. Leave out a member that only pillars or transverse "
        "structure carry.",
        field="section",
    )


def _stress_gradients(net: _Network) -> tuple[FloatArray, FloatArray]:
    """The rate g at which the bending stress changes along the ship, at the segments' ends and the longitudinals."""
    plate = net.thickness * net.length
    # Simpson's rule is exact for the second moments of a straight segment.
    points = np.concatenate([*net.points, net.points.mean(axis=0), net.bar_centre])
    areas = np.concatenate([plate / 6, plate / 6, 2 * plate / 3, net.bar_area])
    points -= np.average(points, weights=areas)
    y, z = points.real, points.imag
    lever = z - y * (areas @ (y * z)) / (areas @ y**2 + 1)  # 1 mm^4 keeps a lone upright plate finite
    if np.ptp(lever) < 1e-3 * np.ptp(z):
        raise InputError("is one sloping plane, which cannot carry a vertical force. Add the rest.", field="section")
    g = lever / (areas @ (lever * z))
    return g[: 2 * plate.size].reshape(2, -1), g[3 * plate.size :]


def _mean_flows(net: _Network, drawn: FloatArray, drawn_by_bars: FloatArray) -> FloatArray:
    """Each segment's mean flow, such that every node is supplied with what the segments and longitudinals draw."""
    count, segments, stiffness = net.nodes.max() + 1, np.arange(net.strake.size), net.thickness / net.length
    signs = np.repeat([-1.0, 1.0], segments.size)
    difference = sparse.csc_matrix((signs, (np.tile(segments, 2), net.nodes.ravel())))[:, 1:]  # u = 0 at node 0
    load = np.bincount(net.nodes.ravel(), drawn.ravel(), count) + np.bincount(net.bar_node, drawn_by_bars, count)
    warping = spsolve((difference.T @ sparse.diags(stiffness) @ difference).tocsc(), load[1:])
    return np.asarray(stiffness * (difference @ warping))


def _warn_of_torque(net: _Network, mean: FloatArray) -> None:
    """Weight and buoyancy act at the middle of the breadth, and twist the ship if its shear centre is elsewhere."""
    y = net.points.real
    start, end = net.points - (y.min() + y.max()) / 2
    offset = float(mean @ (start.conj() * end).imag)
    if abs(offset) > max(_ECCENTRICITY * np.ptp(y), REACH):
        warn(
            f"The section's shear centre is {abs(offset) / 1000:.2f} m from the middle of its breadth. The shear flow "
            "is that of a force through the shear centre, and leaves out the torsion of a force that acts elsewhere."
        )
