"""Wave spectra against their closed forms."""

from math import exp

import pytest

from hullproof import waves
from hullproof.units import quantity as q


def test_the_pierson_moskowitz_peak():
    """S = (5/16) Hs^2 exp(-1.25) / wp."""
    peak = waves.pierson_moskowitz(frequency=q("0.1 Hz"), hs=q("4 m"), tp=q("10 s"))
    assert peak.m_as("m^2/Hz") == pytest.approx(50 * exp(-1.25))
