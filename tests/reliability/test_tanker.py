"""The moments of a CSR tanker."""

import pytest

from hullproof.errors import InputError
from hullproof.units import quantity as q
from tests.reliability.specimens import tanker


def test_the_manuals_moment_may_be_one_per_cent_under_the_full_loads_and_none_may_be_zero():
    assert tanker(b=-100, manual=-99).loading_manual_moment == q("-99 MN*m")
    with pytest.raises(InputError, match="still_water_a: must be negative"):
        tanker(a=0)
