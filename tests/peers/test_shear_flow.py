"""The shear flow beside sectionproperties, with its sign, in the middle of every bay of plating."""

from itertools import pairwise

import numpy as np
import pytest

from hullproof.catalogue.case import load_case
from hullproof.strength.shear_flow import unit_shear_flow
from tests.peers.with_sectionproperties_shear import unit_stresses
from tests.support import ROOT, catalogue

CASES = [catalogue()[f"synthetic/shear-{name}"].case.path for name in ("three-cells", "bulker", "cambered", "hopper")]


@pytest.mark.filterwarnings("ignore:The section")
@pytest.mark.parametrize("case", [*CASES, ROOT / "tests/peers/data/unsymmetric.toml"], ids=lambda path: path.stem)
def test_flow_is_within_half_a_percent_of_the_largest(case):
    """A bay under 300 mm wide is all within the disturbance of its edges."""
    section = load_case(case).inputs.chosen()
    flow = unit_shear_flow(section)
    largest = max(map(flow.largest, section.strakes))
    for number, strake in enumerate(section.strakes):
        line, feet = strake.line, [bar.station for bar in strake.longitudinals]
        edges = sorted([0, line.length, *feet, *section.joints.junctions(number, 10)])
        middles = np.array([(a + b) / 2 for a, b in pairwise(edges) if b - a > 300])
        theirs = (unit_stresses(case, line.point(middles)) / line.direction(middles)).real
        ours = [flow.at(strake, station) for station in middles]
        assert ours == pytest.approx(theirs * strake.panel.thickness.m, abs=0.005 * largest), strake.panel.name
