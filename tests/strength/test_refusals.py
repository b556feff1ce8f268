"""Inputs that `hullproof.strength` refuses, each under the message that it gives."""

import pytest

from hullproof import strength
from hullproof.errors import InputError
from tests.strength.specimens import fence, flat_bars, panel, section, square

REFUSALS = {
    "side: 'port' is unknown": lambda: flat_bars(side="port"),
    "corrosion_rate: -1 mm": lambda: flat_bars(corrosion_rate="-1 mm/year"),
    "corrosion_rate: -2 mm": lambda: panel(corrosion_rate="-2 mm/year"),
    "y2: leaves plating narrower": lambda: panel(end=(0.019, 0)),
    "the same name, twice": lambda: square(name="plate"),
    "the same panel": lambda: section(panel(end=(0, 4)), panel((0, 4), (0, 0))),
    "half: is true, but a panel has y < 0": lambda: square(half=True),
    "panels: has over 1,000 panels": lambda: strength.Section(panels=[panel()] * 1001, half=False),
    "panels: has over .* 10,000 stiffeners": lambda: fence(21, 10_001),
    "panels: has no depth": lambda: strength.Section(panels=[panel()] * 1000, half=False),
    "log_a2: does not meet .* 15.333": lambda: strength.SNCurve(m1=3, log_a1=12, m2=5, log_a2=15.3),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_refusal(message):
    with pytest.raises(InputError, match=message):
        REFUSALS[message]()
