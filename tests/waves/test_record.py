"""Which sea states a record keeps."""

import numpy as np
import pytest

from hullproof.errors import InputError
from hullproof.waves.record import screen_record
from tests.waves.specimens import record


def test_screening_keeps_the_limits_and_names_the_fault_of_the_rest():
    hs, period = np.array([(30, 40), (0.5, 0.5), (1, 1), (30.1, 8), (1, 40.1), (1, -0.1), (1, 0), (0, 8)]).T
    kept = screen_record(hs, period, "tz", np.zeros(8, dtype=bool))
    assert kept.period.m_as("s").tolist() == [40, 0.5, 1]
    assert kept.dropped == {"missing": 0, "fill value or implausible": 3, "zero": 2, "repeated": 0}


def test_a_sea_state_that_lacks_either_value_is_missing():
    kept = screen_record(np.array([np.nan, 1, 2]), np.array([8, np.nan, 9]), "tz", np.zeros(3, dtype=bool))
    assert (kept.hs.m_as("m").tolist(), kept.dropped["missing"]) == ([2], 2)


@pytest.mark.parametrize(
    ("hs", "period", "message"), [(30.01, 8, "hs: .* 0 to 30 m"), (1, 40.01, "period: .* 0 to 40 s")]
)
def test_a_sea_state_beyond_any_on_record_is_refused(hs, period, message):
    with pytest.raises(InputError, match=message):
        record([hs], [period])
