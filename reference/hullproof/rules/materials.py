"""The hull steels, and the factor by which the rules credit their strength."""

from hullproof.errors import InputError
from hullproof.units import Quantity
from hullproof.units.arguments import POSITIVE, scalar

_MATERIAL_FACTORS = {235: 1.0, 315: 0.78, 355: 0.72, 390: 0.68, 460: 0.62}


def material_factor(yield_stress: Quantity) -> float:
    """k: 1, 0.78, 0.72, 0.68 or 0.62, for a steel of 235, 315, 355, 390 or 460 MPa.

    Source: UR S4 Rev.4, up to 390 MPa. Its 0.66, for 390 MPa with a fatigue assessment, is not offered. The 0.62 is
    from UR S33 Rev.3, 1.4.1, which is for the upper deck region of a containership.
    """
    grade = round(scalar(yield_stress, "MPa", "yield_stress", POSITIVE))
    if grade not in _MATERIAL_FACTORS:
        raise InputError("must be that of a hull steel: 235, 315, 355, 390 or 460 MPa.", field="yield_stress")
    return _MATERIAL_FACTORS[grade]
