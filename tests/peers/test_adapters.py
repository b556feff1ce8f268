"""Each adapter keeps the properties, units included. The tox environment of its name runs the catalogue."""

import pytest

from hullproof.methods import METHODS
from hullproof.verification.properties import breaches
from hullproof.verification.tools.adapter import AdapterTool
from tests.verification.stand_ins import problems

OFFERED = {
    "openturns": ["form", "sorm"],
    "pystra": ["form", "sorm"],
    "snoopy": ["wave_spectrum", "short_term_response", "long_term_response"],
    "virocon": ["environmental_contour"],
    "waveresponse": ["wave_spreading", "short_term_response"],
}


@pytest.mark.parametrize(("name", "method"), [(name, method) for name in OFFERED for method in OFFERED[name]])
def test_properties(name, method):
    trends = [trend for trend in METHODS[method].trends if (name, trend.output) != ("snoopy", "extreme")]
    for trend in [None, *trends]:
        assert breaches(AdapterTool(name), problems(method), trend) == []
