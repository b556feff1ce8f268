"""The partial safety factors of the hull girder's ultimate strength, by each rule. Moments are in any one unit."""

from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from hullproof.rules.csr import CSR_WAVE_FACTORS
from hullproof.rules.stresses import CSR_HEADING_FACTOR

UltimateRule: TypeAlias = Literal["ur_s11a", "csr", "kr_fpso", "dnv_fpso"]
Values: TypeAlias = Any  # a number, or an array of them

CSR_HARBOUR_SHARE = 0.4
CSR_EMPTY_HOLD_FACTOR = 1.25


class PartialFactors(NamedTuple):
    """gamma_S, gamma_W, gamma_M and gamma_DB of one load scenario. `share` brings the seagoing wave moment to it."""

    still_water: float
    wave: Values
    capacity: float
    double_bottom: Values = 1.0
    share: float = 1.0


def required_ultimate_moment(still_water: Values, wave: Values, factors: PartialFactors) -> Values:
    """The least ultimate moment. Both moments are positive in the sense of the wave's.

    Mu = gamma_M gamma_DB (gamma_S Ms + gamma_W f Mw), and not under zero
    """
    load = factors.still_water * still_water + factors.wave * factors.share * wave
    return factors.capacity * factors.double_bottom * np.maximum(load, 0)


def ur_s11a_factors(*, hogging: bool) -> list[PartialFactors]:
    """gamma_S = 1, gamma_W = 1.2 and gamma_M = 1.05. gamma_DB is 1.15 in hogging, and 1 in sagging.

    Valid from L = 150 m, without whipping. Source: UR S11A (June 2015), S11A.5.2 and S11A.5.4.
    """
    return [PartialFactors(1.0, 1.2, 1.05, 1.15 if hogging else 1.0)]


def csr_factors(*, hogging: bool, harbour: bool = False, empty_hold: Values = False) -> list[PartialFactors]:
    """Scenario A, with the permissible still-water moment; and B, with that of a tanker's homogeneous full load.

        gamma_S = 1,    gamma_W = 1.2 in A and 1.3 in B,    gamma_M = 1.1,    f = 1.05 at sea and 0.4 in harbour
        gamma_DB = 1 in sagging, and 1.1 in hogging; but 1.25 at a hold that a BC-A bulk carrier may leave empty

    Valid from L = 150 m. A bulk carrier has no scenario B, and has a check when flooded, which is not offered.
    Source: Parunov et al. (2024), Eq. 1 and Table 3, for sagging at sea. The scenarios, gamma_M and the 1.05 are in the
    part of CSR (January 2019), Pt 1 Ch 5 Sec 2, at imorules.com. gamma_DB and the 0.4 are at second hand, from the
    TensorFEM project's transcription and from Mathematical Problems in Engineering (2019), article 2098492, Table 1.
    The rule's Table 1 calls the harbour's loads static, so the 0.4 may ask for more than the rule does.
    """
    double_bottom = np.where(empty_hold, CSR_EMPTY_HOLD_FACTOR, 1.1) if hogging else 1.0
    share = CSR_HARBOUR_SHARE if harbour else CSR_HEADING_FACTOR
    return [PartialFactors(1.0, wave, 1.1, double_bottom, share) for wave in (CSR_WAVE_FACTORS.a, CSR_WAVE_FACTORS.b)]


def kr_fpso_factors(still_water: Values, wave: Values) -> list[PartialFactors]:
    """gamma_S = 1 and gamma_M = 1.15. gamma_W is 1.2 if Ms is 20 to 50 % of Ms + Mw, and else 1.3.

    The rule gives them for sagging, over the midship 0.4 L. They are used in hogging too.
    Source: Korean Register, Guidance for Floating Production Units (2025), Ch 5, 302, at second hand.
    """
    total = still_water + wave
    return [PartialFactors(1.0, np.where((0.2 * total <= still_water) & (still_water <= 0.5 * total), 1.2, 1.3), 1.15)]


def dnv_fpso_factors() -> list[PartialFactors]:
    """Combination A has gamma_S = 1.2 and gamma_W = 0.7, and B has 1 and 1.15. gamma_M = 1.15.

    Source: DNV-OS-C102, from memory and unconfirmed.
    """
    return [PartialFactors(1.2, 0.7, 1.15), PartialFactors(1.0, 1.15, 1.15)]
