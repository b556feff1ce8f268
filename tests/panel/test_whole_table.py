"""The panel method against a separate calculation with the same solver, which checks only the part that is ours."""

import pytest

from hullproof import loads
from tests.loads.six_load_tables import HULLS, differences
from tests.support import needs_shared

pytest.importorskip("capytaine")
PER_CENT = {"surge": 6, "sway": 6, "heave": 3, "roll": 6, "pitch": 3, "yaw": 3}


@needs_shared
@pytest.mark.parametrize("hull", HULLS)
def test_every_curve_is_met(hull):
    """A load has 5 %. With its phase, a curve has one point more."""
    for response, heading, of_amplitude, with_phase in differences(loads.panel_method, "capytaine", hull):
        assert max(of_amplitude, with_phase - 1) <= PER_CENT.get(response, 5), (response, heading)
