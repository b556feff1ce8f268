"""The permissible stresses of the hull girder, in MPa for mild steel. Divide each by the material factor k."""

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from hullproof.errors import InputError
from hullproof.units.arguments import FloatArray

Rule: TypeAlias = Literal["ur_s11", "ur_s11a", "csr"]

CSR_HEADING_FACTOR = 1.05


class StressLimits(NamedTuple):
    """The permissible stresses, and the factor on the seagoing wave load that goes with them."""

    amidships: float
    at_ends: float
    shear: float
    wave_factor: float

    def bending(self, position: float | FloatArray) -> FloatArray:
        """At x/L: that of the ends up to 0.1 and from 0.9, that amidships from 0.3 to 0.7, and linear between."""
        limits = [self.at_ends, self.amidships, self.amidships, self.at_ends]
        return np.asarray(np.interp(position, [0.1, 0.3, 0.7, 0.9], limits))


def stress_limits(rule: Rule, *, harbour: bool = False) -> StressLimits:
    """The limits on the stress from the still-water load plus f times the wave load.

        rule              bending amidships    at the ends    shear                 f       scantlings
        UR S11            175                                 110                   1       gross
        UR S11A           235/1.24                            235/(1.13 sqrt(3))    1       net
        CSR at sea        190                  140            120                   1.05    net
        CSR in harbour    143                  105            105                   0       net

    UR S11 gives no bending stress outside 0.3 L to 0.7 L, and UR S11A none outside 0.2 L to 0.75 L. The one amidships
    is returned there. Source: UR S11 Rev.10, S11.3.1.1 and S11.4; UR S11A (June 2015), S11A.3.3.

    The CSR's limits are those of the earlier CSR for tankers, Tables 8.1.3 and 8.1.4, as the Korean Register reprints
    it. That for bulk carriers has the 120 too. Of Pt 1 Ch 5 Sec 1 (January 2019), only the 140 and f were seen, in the
    TensorFEM project's transcription. That its other limits are the same, and that f scales the shear force too, is
    unconfirmed. The CSR's corrections of the shear for local loads, in a tanker's longitudinal bulkheads and at a bulk
    carrier's transverse ones, are not made.
    """
    if rule == "csr":
        return StressLimits(143, 105, 105, 0) if harbour else StressLimits(190, 140, 120, CSR_HEADING_FACTOR)
    if harbour:
        raise InputError("is only for the CSR, since the other rules have no limits in harbour.", field="harbour")
    if rule == "ur_s11a":
        return StressLimits(235 / 1.24, 235 / 1.24, 235 / (1.13 * 3**0.5), 1)
    return StressLimits(175, 175, 110, 1)
