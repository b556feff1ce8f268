"""Physical units: one small pint registry, and a strict parser for what people type.

>>> round(quantity("9.4389 GNm").m_as("kN*m"))
9438900
>>> round(quantity(1, "Hz").m_as("rad/s"), 4)
6.2832
"""

from hullproof.units.registry import Quantity
from hullproof.units.text import quantity

__all__ = ["Quantity", "quantity"]
