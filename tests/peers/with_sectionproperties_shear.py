"""Shear stresses from sectionproperties' warping analysis of the steel's outline. Nothing here imports hullproof.

Poisson's ratio is zero, as in the rule's method. At 0.3, the box of three cells has 7 % more flow in its sides and 7 %
less in its bulkheads. A solid mesh has peaks at its corners, so stresses are read at the plating's mid-thickness, away
from the joints.
"""

from functools import cache

import numpy as np
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry

from tests.oracles import flattened
from tests.oracles.reading import read_case
from tests.oracles.sections import panels_of
from tests.peers.section_drawings import drawn_as_designed
from tests.peers.with_sectionproperties import GRID, knuckles, members

PLAIN_EDGE, STIFFENED_EDGE = 250, 100  # mm, the longest side of an element along a plate


@cache
def warped(path):
    inputs = read_case(path)[1]
    if any(row.get("stiffeners_at") for row in inputs.section):
        parts = drawn_as_designed(inputs)[0]
    else:
        parts = [*members(panels_of(inputs), inputs.half), *knuckles(panels_of(inputs), inputs.half)]
    steel = shapely.union_all([shape for shape, _ in parts if shape.area], grid_size=GRID)
    edge = STIFFENED_EDGE if any(row.get("profile") for row in inputs.section) else PLAIN_EDGE
    section = Section(Geometry(steel.simplify(0.01).segmentize(edge)).create_mesh(0, coarse=True))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return section


def unit_stresses(path, points):
    """The shear stress under an upward force of 1 N, as tau_y + i tau_z in MPa, at points y + i z in mm."""
    stresses = warped(path).get_stress_at_points([(point.real, point.imag) for point in points], vy=1)
    return np.array([complex(*stress[1:]) for stress in stresses])


def solve(path):
    """The flow in each straight panel at the neutral axis. That is its largest, unless a joint in it adds more."""
    inputs, axis, flows = read_case(path)[1], warped(path).get_c()[1], {}
    for row, p in zip(inputs.section, panels_of(inputs), strict=True):
        if (p.start.imag - axis) * (p.end.imag - axis) < 0 and not row.get("radius"):
            point = p.start + (p.end - p.start) * (axis - p.start.imag) / (p.end - p.start).imag
            t = p.t - 1e3 * float(inputs.get("net_share", 0) * row.get("corrosion_addition", 0))
            flows[p.name] = 1e3 * t * abs(unit_stresses(path, [point])[0])
    return dict(flattened({"unit_flow": flows}))
