from itertools import pairwise

import numpy as np
import pytest

from hullproof.strength.shear_flow import unit_shear_flow
from tests.strength.specimens import flat_bars, panel, section

pytestmark = pytest.mark.filterwarnings("ignore::hullproof.errors.MethodWarning")


def cells(seed, *, half, stiffened):
    """A hull with a round bilge, and decks and bulkheads that cross. Some stop short, and its rows run either way."""
    rng = np.random.default_rng(seed)
    b, depth = rng.uniform(8, 25), rng.uniform(10, 25)
    port = 0 if half else -rng.uniform(8, 25)
    ends = [((port, 0), (b - 2, 0)), ((b, 2), (b, depth)), ((b, depth), (port, depth)), ((port, 0), (port, depth))]
    ends += [((y, 0), (y, depth * rng.choice([0.5, 1]))) for y in rng.choice(np.arange(1, b - 3), 2, replace=False)]
    ends += [((port + rng.choice([0, 0.5]), z), (b, z)) for z in rng.choice(np.arange(3, depth - 1), 2, replace=False)]
    panels = [panel((b - 2, 0), (b, 2), radius="2 m")]
    for pair in ends:
        bars = flat_bars(count=int(rng.integers(1, 9)), side=str(rng.choice(["left", "right"]))) if stiffened else None
        panels.append(panel(*pair[:: rng.choice([-1, 1])], thickness=f"{rng.uniform(8, 30)} mm", stiffeners=bars))
    return section(*panels, half=half)


@pytest.mark.parametrize("half", [True, False])
@pytest.mark.parametrize("seed", range(3))
def test_flows_sum_to_the_upward_force_and_no_other(seed, half):
    """By Gauss's rule between the joints, which is exact for a parabola."""
    hull, force = cells(seed, half=half, stiffened=False), 0
    flow, (nodes, weights) = unit_shear_flow(hull), np.polynomial.legendre.leggauss(3)
    for number, strake in enumerate(hull.strakes):
        for a, b in pairwise([0, *hull.joints.junctions(number, 10), strake.line.length]):
            for station, weight in zip(a + (b - a) * (nodes + 1) / 2, weights * (b - a) / 2, strict=True):
                force += weight * flow.at(strake, station) * strake.line.direction(station)
    assert force == pytest.approx(1j, abs=2e-4)


@pytest.mark.parametrize("half", [True, False])
@pytest.mark.parametrize("seed", range(10))
def test_shares_sum_to_one(seed, half):
    hull = cells(seed, half=half, stiffened=True)
    assert sum(map(unit_shear_flow(hull).share, hull.strakes)) == pytest.approx(1, abs=2e-3)
