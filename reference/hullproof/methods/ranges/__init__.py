"""Each method's valid range, as a way to draw inputs from it. The modules mirror the engineering."""

from hullproof.methods.ranges import buckling, conversion, criteria, hull, loads, reliability, rules, strength, waves
from hullproof.methods.ranges.declaration import RANGES

__all__ = ["RANGES", "buckling", "conversion", "criteria", "hull", "loads", "reliability", "rules", "strength", "waves"]
