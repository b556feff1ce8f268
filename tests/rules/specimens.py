"""Small valid inputs of `hullproof.rules`, each of which a test changes in one respect."""

from hullproof import rules
from hullproof.units import quantity as q
from tests.calls import making

SHIP = {"length": "300 m", "breadth": "50 m", "block_coefficient": 0.8}
SUEZMAX = {"length": q("263 m"), "breadth": q("48 m"), "block_coefficient": 0.84}
capacity = making(rules.csr_ultimate_capacity, still_water_a="0 MN*m", still_water_b="0 MN*m")
