"""Main particulars, as the rules define them."""

from hullproof.errors import warn
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, Range, scalar

RULE_LENGTHS: Range = (90.0, 500.0)


def rule_length(*, length_between_perpendiculars: Quantity, waterline_length: Quantity) -> Quantity:
    """The rule (scantling) length.

        L = Lpp, but not under 0.96 Lwl and not over 0.97 Lwl

    Both are on the waterline at the scantling draught. Lpp stands for the distance from the fore side of the stem
    to the after side of the rudder post, or with no post, to the centre of the rudder stock. For a ship with no
    stock, the rule takes 0.97 Lwl: give Lwl for both. An Lwl outside 0.9 to 1.2 Lpp is refused as a slip.
    Source: UR S2 Rev.2, S2.1, which excludes CSR ships. Paik et al. (2019) take 0.97 Lwl, which is what it gives
    for their four ships.

    >>> L = rule_length(length_between_perpendiculars=quantity("309.3 m"), waterline_length=quantity("317.9 m"))
    >>> round(L.m_as("m"), 3)
    308.363
    """
    Lpp = scalar(length_between_perpendiculars, "m", "length_between_perpendiculars", POSITIVE)
    Lwl = scalar(waterline_length, "m", "waterline_length", (0.9 * Lpp, 1.2 * Lpp))
    return quantity(min(max(Lpp, 0.96 * Lwl), 0.97 * Lwl), "m")


def rule_particulars(length: Quantity, breadth: Quantity, block_coefficient: float) -> tuple[float, float, float]:
    """L and B in metres, and Cb, which is not taken below 0.6 (UR S11 Rev.10, S11.2.2.1; UR S7 Rev.4, S7.1).

    Proportions that no ship has are refused. Those limits are ours, and not the rule's.
    """
    L = scalar(length, "m", "length", RULE_LENGTHS)
    B = scalar(breadth, "m", "breadth", (L / 20, L / 2))
    return L, B, rule_block_coefficient(block_coefficient)


def rule_block_coefficient(block_coefficient: float) -> float:
    """Cb, which is not taken below 0.6 (UR S11 Rev.10, S11.2.2.1). One outside 0.3 to 1 is refused as a slip."""
    Cb = scalar(block_coefficient, "", "block_coefficient", (0.3, 1.0))
    if Cb < 0.6:
        warn(f"The block coefficient of {Cb:g} is taken as 0.6, the least that the rule allows.")
    return max(Cb, 0.6)
