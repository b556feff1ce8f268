"""Each argument's valid range: a value just beyond either end is refused, and the message states the range."""

import pytest

from hullproof import loads
from tests.calls import arguments_of, assert_range, making
from tests.hull.specimens import box_hull

RANGES = {
    "hull_from_particulars": (box_hull, {"block_coefficient": (0.5, 1)}),
    "uniform_mass": (making(loads.uniform_mass, hull=box_hull()), {"draught": (1e-6, 10, "m")}),
}


@pytest.mark.parametrize(("name", "argument"), arguments_of(RANGES))
def test_a_value_just_outside_its_range_is_refused(name, argument):
    assert_range(*RANGES[name], argument)
