"""The variables that a limit state may have."""

import pytest

from hullproof import reliability
from hullproof.errors import InputError
from tests.reliability.specimens import STANDARD


@pytest.mark.parametrize(
    ("expression", "variables", "message"),
    [
        ("x", {"x": STANDARD, "y": 1}, "variables.y: is not in the limit state"),
        ("x", {"x": 1}, "no random variable"),
        ("x", {"x": STANDARD, "lambda": 1}, "another name"),
    ],
)
def test_limit_state_refusals(expression, variables, message):
    with pytest.raises(InputError, match=message):
        reliability.LimitState(expression=expression, variables=variables)
