"""Inputs that `hullproof.hull` refuses, each under the message that it gives."""

import pytest

from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.hull.specimens import box_hull, hull, mass, prism

REFUSALS = {
    "half_breadth: has 1 values": lambda: hull([0, 9], [0, 1], [1]),
    "mass_per_length: has 1 values": lambda: mass(tonnes_per_metre=[1]),
    "the station at 2 m has only one offset": lambda: hull([0, 1, 1, 2, 3], [0, 0, 1, 0, 1], [1] * 5),
    "has over 2,000 stations": lambda: prism([0, 1], [1, 1], range(2001)),
    "or 1,000 offsets at one": lambda: hull([0, 0] + [9] * 1001, range(1003), [1] * 1003),
    "depth: 9 m": lambda: box_hull().wall_sided_to(depth=q("9 m")),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()
