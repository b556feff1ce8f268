"""The least modulus and the least moment of inertia of a hull girder, whatever its loading."""

from hullproof.rules.materials import material_factor
from hullproof.rules.particulars import RULE_LENGTHS, rule_particulars
from hullproof.rules.ur_s11 import wave_coefficient
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import scalar

CSR_NET_SHARE_OF_MINIMA = 0.9


def minimum_section_modulus(
    *, length: Quantity, breadth: Quantity, block_coefficient: float, yield_stress: Quantity
) -> Quantity:
    """The least midship modulus of a ship in unrestricted service, in cm^3 with L and B in m.

        Z = C L^2 B (Cb + 0.7) k

    Valid for 90 m <= L <= 500 m. Source: UR S7 Rev.4, S7.1, which excludes CSR ships. This is its value for a new
    ship; it allows 0.9 of that in service.

    The CSR asks 0.9 times this of the net section. That is at second hand, from the program KonstantinosRekoumis/CSR.
    The earlier CSR for tankers takes Cb as at least 0.7 here (Sec 8/1.2.2.2). Whether today's does is unconfirmed.
    """
    L, B, Cb = rule_particulars(length, breadth, block_coefficient)
    return quantity(wave_coefficient(length=length) * L**2 * B * (Cb + 0.7) * material_factor(yield_stress), "cm^3")


def minimum_inertia(*, length: Quantity, breadth: Quantity, block_coefficient: float) -> Quantity:
    """The least moment of inertia amidships, in cm^4 with L and B in m.

        I = 3 C L^3 B (Cb + 0.7)

    Valid for 90 m <= L <= 500 m. Source: UR S11 Rev.10, S11.3.1.2. The CSR asks 0.9 times this of the net
    section, over the midship 0.4 L. The 0.9 is at second hand, from the program KonstantinosRekoumis/CSR.

    >>> round(minimum_inertia(length=quantity("220 m"), breadth=quantity("32 m"), block_coefficient=0.8).m_as("m^4"), 1)
    153.9
    """
    L, B, Cb = rule_particulars(length, breadth, block_coefficient)
    return quantity(3 * wave_coefficient(length=length) * L**3 * B * (Cb + 0.7), "cm^4")


def ur_s11a_minimum_inertia(*, length: Quantity, moment: Quantity) -> Quantity:
    """The least net moment of inertia of a containership, in m^4 with L in m and the total moment in kN m.

        I = 1.55e-7 L |Ms + Mw|

    Valid for 90 m <= L <= 500 m, from 0.2 L to 0.75 L. Source: UR S11A (June 2015), S11A.3.2.
    """
    L, M = scalar(length, "m", "length", RULE_LENGTHS), scalar(moment, "kN*m", "moment")
    return quantity(1.55e-7 * L * abs(M), "m^4")
